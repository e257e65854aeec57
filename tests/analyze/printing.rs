//! Printed goals parse back to the same term. Each form is tried in each operand of every other.

use std::fs;

use crate::common::{Coq, folder_with, run};
use crate::goals;

/// Each form has its sort, and a letter after `$` for the sort of each operand: Prop, assertion, number or list.
type Forms = &'static [(char, &'static str)];

const STANDARD: Forms = &[
    ('P', "$P -> $P"),
    ('P', "$P ∧ $P"),
    ('P', "$P ∨ $P"),
    ('P', "~ $P"),
    ('P', "exists x, x < $N ∧ $P"),
    ('P', "forall x, x < $N -> $P"),
    ('P', "$N = $N"),
    ('P', "$N <= $N"),
    ('P', "$L = $L"),
    ('P', "$H ⊢ $H"),
    ('P', "$H ⊣⊢ $H"),
    ('N', "$N + $N"),
    ('N', "$N - $N"),
    ('N', "$N * $N"),
    ('N', "S $N"),
    ('N', "add $N $N"),
    ('N', "match $N with O => $N | S y => y end"),
    ('N', "let z := $N in z"),
    ('L', "$N :: $L"),
    ('L', "$L ++ $L"),
    ('H', "$H ∗ $H"),
    ('H', "⌜$P⌝"),
    ('H', "∃ x, cell x ∗ $H"),
    ('H', "cell $N"),
];

const HEAP: Forms = &[
    ('P', "($H ∗ $H) h"),
    ('P', "⌜$P⌝ h"),
    ('P', "(∃ x, cell x ∗ $H)%hprop h"),
    ('H', "w ↦ (w + 4)%word"),
    ('H', "twice (star $H) $H"),
];

const IRIS: Forms = &[
    ('P', "⊢ $H -∗ $H"),
    ('P', "$N ≡ $N"),
    ('H', "$H -∗ $H"),
    ('H', "$H ∧ $H"),
    ('H', "$H ∨ $H"),
    ('H', "▷ $H"),
    ('H', "□ $H"),
    ('H', "<affine> $H"),
    ('H', "|==> $H"),
    ('H', "∀ x, cell x -∗ $H"),
    ('H', "twice (bi_sep $H) $H"),
];

/// The form with its operands in parentheses: `inner` at `position`, and names elsewhere.
fn fill(form: &str, position: usize, inner: &str) -> String {
    let mut pieces = form.split('$');
    let mut text = pieces.next().unwrap().to_owned();
    for (index, piece) in pieces.enumerate() {
        let name = format!("{}{}", &piece[..1], index % 2);
        text += &format!("({}){}", if index == position { inner } else { &name }, &piece[1..]);
    }
    text
}

fn statements(forms: &[(char, &str)]) -> Vec<String> {
    let mut statements = Vec::new();
    for &(sort, outer) in forms {
        for (position, operand) in outer.split('$').skip(1).enumerate() {
            for (_, inner) in forms.iter().filter(|form| operand.starts_with(form.0)) {
                let term = fill(outer, position, &fill(inner, usize::MAX, ""));
                statements.push(match sort {
                    'P' => term,
                    'H' => format!("({term}) ⊢ H0"),
                    _ => format!("({term}) = {sort}0"),
                });
            }
        }
    }
    statements
}

fn check(imports: &str, forms: Forms) {
    let header = format!(
        "{imports}
        Definition add (a b : nat) := a.
        Parameters (P0 P1 : Prop) (H0 H1 : T) (N0 N1 : nat) (L0 L1 : list nat) (cell : nat -> T).
        Parameter twice : (T -> T) -> T -> T.\n"
    );
    let mut statements = statements(&[STANDARD, forms].concat());
    // The binder has the name of a constant that its body mentions.
    statements.push("ltac:(let n := constr:(N0) in exact (H0 ⊢ ∃ N0, cell (N0 + n)))".into());
    let dumps = statements.iter().map(|statement| format!("Goal {statement}. sep_dump \"goals.sexp\". Abort.\n"));
    let folder = folder_with(&[("Dump.v", &(header.clone() + &String::from_iter(dumps)))]);
    run(Coq::V8_20.command(["coqc", "Dump.v"]).dir(folder.path())).success();
    let goals = goals(&fs::read_to_string(folder.path().join("goals.sexp")).unwrap(), &[]);
    assert_eq!(goals.len(), statements.len());

    let comparison = |(statement, goal): (&String, &serde_json::Value)| {
        let printed = goal["entailment"].as_str().unwrap();
        format!("Goal {statement}. lazymatch goal with |- ?G => constr_eq G ({printed}) end. Abort.\n")
    };
    let source = header + &String::from_iter(statements.iter().zip(&goals).map(comparison));
    let outcome = Coq::V8_20.compile(&source);
    let line =
        outcome.stderr.rsplit_once(", line ").and_then(|(_, rest)| rest.split(',').next()?.parse::<usize>().ok());
    assert_eq!(outcome.status, Some(0), "{:?}\n{}", line.and_then(|line| source.lines().nth(line - 1)), outcome.stderr);
}

#[test]
fn in_the_heap_logic() {
    let imports = r#"From Coq Require Import List. From Specular Require Import Heap.
        Infix "∧" := and (at level 80, right associativity) : type_scope.
        Infix "∨" := or (at level 85, right associativity) : type_scope.
        Notation "∃ x .. y , P" := (ex (fun x => .. (ex (fun y => P)) ..)) (at level 200, x binder, y binder, right associativity)
          : type_scope.
        Open Scope nat_scope. Notation T := hprop. Parameters (h : Memory.heap) (w : word)."#;
    check(imports, HEAP);
}

#[test]
fn in_iris() {
    let imports = "From iris.bi Require Import bi. From Specular Require Import Iris.
        Parameters (PROP : bi) (update : BiBUpd PROP). #[local] Existing Instance update.
        #[local] Instance : Equiv nat := eq. Notation T := (bi_car PROP).";
    check(imports, IRIS);
}
