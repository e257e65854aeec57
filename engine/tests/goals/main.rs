//! The tactics with no Coq: a goal as text in, the result as text out.

mod harness;
mod parse;

use harness::check;
use specular_engine::goal::Mode;

#[test]
fn cancellation() {
    check(
        Mode::Solve,
        r"P * Q * R |- R * P * Q => proved
        p a * q b |- exists x, exists y, q y * p x => proved, x := a, y := b
        [a = b] * p a |- p b => proved
        backward P * Q |- R; Q * P |- R => proved
        forward R |- P * Q; R |- Q * P => proved
        P * Q |- P * R => no R
        P * (P -* Q) |- Q => no Q",
    );
    check(
        Mode::Cancel,
        r"P * Q * R |- S * P => leaves Q * R |- S
        P * Q |- upd (R * P) => leaves Q |- upd R
        P |- P * [f a] => leaves f a",
    );
}

#[test]
fn connectives_in_the_goal() {
    check(
        Mode::Auto,
        r"P |- Q -* Q * P => proved
        P * Q |- (R -* P * R) * (S -* S * Q) => proved
        P * Q * R |- (P * Q /\ Q * P) * R => proved
        P * Q |- (P /\ Q) * top => left over Q
        P * Q |- (Q \/ P) * Q => proved
        P |- all x, p x -* exists y, p y * P => proved, y := x
        box P * Q |- box (P * P) * Q => proved
        P |- box P => no P from {}
        later P * Q |- later (Q * P) => proved
        later P |- P => no P from {later P}",
    );
}

#[test]
fn witnesses_see_only_their_scope() {
    check(
        Mode::Auto,
        r"emp |- exists y, all x, p x -* p y => no p ?y from {p x}
        P * (P -* exists x, p x) |- exists y, p y => proved, y := x
        p a \/ p b |- exists y, p y => proved, y := a, y := b
        p a * p b * q b |- exists x, (p x /\ p x) * q x * p a => proved, x := b
        emp |- exists x, emp => no witness x",
    );
}

#[test]
fn hypotheses_as_rules() {
    check(
        Mode::Auto,
        r"P * (Q -* R) * (P -* Q) |- R => proved
        P * (P -* P * Q) |- P * Q => proved
        box (all x, p x -* q x) * p a * p b |- q b * q a => proved
        P * (P -* Q \/ R) |- R \/ Q => proved
        (P /\ Q) * (Q -* R) |- R => proved
        upd P * (P -* upd Q) |- upd Q => proved
        upd P |- P => no P from {upd P}
        P * later (P -* Q) |- later Q => proved
        P * box (P -* [a = b]) |- P * [a = b] => proved
        P * (P -* [False]) |- Q => proved
        fact forall x, f x -> p x |- q x; fact f a; p a |- q a => proved
        forward R |- P * Q; R * (Q -* S) |- S * P => proved
        backward P -* Q * P |- R; Q |- R => proved
        (P -* Q) * R |- Q * R => no P from {R}",
    );
}

#[test]
fn only_facts_that_no_choice_rests_on_are_left() {
    check(
        Mode::Auto,
        r"P |- P * [f a] => leaves f a
        [f a] -* P |- P => leaves f a
        P |- [f a] * P \/ Q => leaves f a
        P |- [f a] * P \/ [f b] * P => no f a from {}
        P |- P * [False] => no False from {}",
    );
}

#[test]
fn rules_that_apply_without_end_stop() {
    check(
        Mode::Auto,
        r"box (P -* Q) * box (Q -* P) |- P => no P from {box (P -* Q); box (Q -* P)}
        box (all x, p (f x) -* p x) |- p a => gave up
        P * box (P -* P * P) |- Q => no Q from {P; box (P -* (P * P))}",
    );
}

#[test]
fn framing() {
    check(
        Mode::Frame,
        r"P * Q |- Q * P => proved
        P * Q * R |- (S * R) * P => leaves Q |- S
        P * Q |- upd (later (R * P)) => leaves Q |- upd (later R)
        later P * Q |- later (P * R) => leaves Q |- later R
        P * Q |- P * R \/ S * P => leaves Q |- R \/ S
        P * Q |- P * R \/ S => leaves P * Q |- (P * R) \/ S
        P * Q |- all x, p x -* P * q x => leaves Q |- all x, p x -* q x
        p a * Q |- exists x, exists y, p x * q x y * [f y] => leaves Q |- exists y, q a y * [f y], x := a
        P * Q |- P => leaves Q |- emp",
    );
}
