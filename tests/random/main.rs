//! Seeded random goals: the engine agrees with a brute-force matcher, and Coq accepts its answers.

#[path = "../common/mod.rs"]
mod common;
mod goal;

use common::Coq;
use goal::{Atom, Goal, Value};
use specular_reify::syntax::{Entry, Id, LemmaKind, Node, Sort, Symbol};
use specular_reify::{DEFAULT_BUDGET, Problem, Status};

fn name(value: &Value) -> String {
    match value {
        Value::Constant(number) => format!("c{number}"),
        Value::Opened(number) => format!("x{number}"),
        Value::Witness(number) => format!("y{number}"),
        Value::Evar(number) => format!("e{number}"),
        Value::Apply(inner) => format!("(f {})", name(inner)),
    }
}

fn opened(value: &Value) -> bool {
    matches!(value, Value::Opened(_))
}

fn witness(value: &Value) -> bool {
    matches!(value, Value::Witness(_))
}

fn evar(value: &Value) -> bool {
    matches!(value, Value::Evar(_))
}

#[derive(Default)]
struct Table {
    nodes: Vec<Node>,
    evars: Vec<(String, Id)>,
}

impl Table {
    fn add(&mut self, node: Node) -> Id {
        self.nodes.push(node);
        self.nodes.len() as Id - 1
    }

    fn call(&mut self, name: &str, arguments: &[Id]) -> Id {
        let (family, variant, slots) = (name.to_string(), String::new(), Vec::new());
        let symbol = Symbol { family, variant, name: name.into(), sort: Sort::Constant, slots, value: None };
        let head = self.add(Node::Symbol(Box::new(symbol)));
        if arguments.is_empty() { head } else { self.add(Node::App([&[head], arguments].concat().into())) }
    }

    fn evar(&mut self, name: String, ty: &str) -> Id {
        if let Some(known) = self.evars.iter().find(|known| known.0 == name) {
            return known.1;
        }
        let ty = self.call(ty, &[]);
        let id = self.add(Node::Evar { name: name.clone(), ty, hidden: Vec::new() });
        self.evars.push((name, id));
        id
    }

    fn value(&mut self, value: &Value, binders: &[Value]) -> Id {
        match (value, binders.iter().rev().position(|binder| binder == value)) {
            (_, Some(index)) => self.add(Node::Rel(index as u32)),
            (Value::Evar(_), _) => self.evar(name(value), "value"),
            (Value::Apply(inner), _) => {
                let inner = self.value(inner, binders);
                self.call("f", &[inner])
            }
            _ => self.call(&name(value), &[]),
        }
    }

    fn side(&mut self, atoms: &[Atom], binders: &[Value], has_frame: bool) -> Id {
        let mut side = if has_frame { self.evar("F".into(), "assertion") } else { self.call("emp", &[]) };
        for atom in atoms.iter().rev() {
            let arguments: Vec<Id> = atom.iter().map(|value| self.value(value, binders)).collect();
            let atom = self.call(&format!("p{}", atom.len()), &arguments);
            side = self.call("star", &[atom, side]);
        }
        for binder in binders.iter().rev() {
            let ty = self.call("value", &[]);
            let predicate = self.add(Node::Lambda(name(binder), ty, side));
            side = self.call("ex", &[predicate]);
        }
        side
    }

    fn law(&mut self, class: &str, arguments: &[&str]) -> (LemmaKind, Entry) {
        let arguments: Vec<Id> = arguments.iter().map(|argument| self.call(argument, &[])).collect();
        let (proof, statement) = (self.call(&format!("proof of {class}"), &[]), self.call(class, &arguments));
        (LemmaKind::Law, Entry { name: class.into(), proof, statement })
    }
}

fn problem(goal: &Goal) -> Problem {
    let mut table = Table::default();
    let sides = [
        table.side(&goal.left, &goal.leaves(opened), false),
        table.side(&goal.right, &goal.leaves(witness), goal.has_frame),
    ];
    let goal = table.call("entails", &sides);
    let lemmas = vec![
        table.law("Logic.SepLogic", &["assertion", "entails", "star", "emp"]),
        table.law("Logic.SepExists", &["assertion", "entails", "star", "value", "ex"]),
    ];
    Problem { nodes: table.nodes, goal, budget: DEFAULT_BUDGET, lemmas, facts: Vec::new(), answers: Vec::new() }
}

/// Stars nested at random.
fn nested(atoms: &[String], random: &mut fastrand::Rng) -> String {
    match atoms {
        [] => "emp".into(),
        [atom] => atom.clone(),
        _ => {
            let (left, right) = atoms.split_at(random.usize(1..atoms.len()));
            format!("({} ∗ {})", nested(left, random), nested(right, random))
        }
    }
}

/// The statement, and the tactic that makes its evars.
fn statement(goal: &Goal, seed: u64) -> (String, String) {
    let random = &mut fastrand::Rng::with_seed(seed);
    let mut side = |atoms: &[Atom], binders: Vec<Value>, frame: Option<String>| {
        let atom =
            |atom: &Atom| atom.iter().fold(format!("p{}", atom.len()), |text, value| format!("{text} {}", name(value)));
        let body = nested(&atoms.iter().map(atom).chain(frame).collect::<Vec<_>>(), random);
        binders.iter().rev().fold(body, |body, binder| format!("(∃ {} : V, {body})", name(binder)))
    };
    let left = side(&goal.left, goal.leaves(opened), None);
    let right = side(&goal.right, goal.leaves(witness), goal.has_frame.then(|| "F".into()));
    let mut evars: Vec<String> = goal.leaves(evar).iter().map(|evar| format!("exists {} : V, ", name(evar))).collect();
    evars.extend(goal.has_frame.then(|| "exists F : hprop, ".into()));
    (format!("{}({left} ⊢ {right})", evars.concat()), format!("do {} eexists", evars.len()))
}

#[test]
fn the_engine_agrees_with_brute_force() {
    let mut held = 0;
    const GOALS: u64 = 5000;
    for seed in 0..GOALS {
        let goal = Goal::random(seed);
        let report = problem(&goal).analyze(false).expect("a well-formed problem");
        let expected = if goal.holds() { Status::Solved } else { Status::Residual };
        assert_eq!(report.status, expected, "seed {seed}: {}", statement(&goal, seed).0);
        held += u64::from(goal.holds());
    }
    assert!((GOALS / 5..GOALS * 4 / 5).contains(&held), "{held} goals hold: the sample is lopsided");
}

/// A goal that holds must be solved. One that does not must be refused, and what `sep_cancel` leaves of it
/// must pass Qed once a false hypothesis closes it.
#[test]
fn coq_accepts_the_answers() {
    let mut source = String::from(
        "From Specular Require Import Heap.
         Section Random.
         Context (V : Type) (c0 c1 c2 : V) (f : V -> V) (p0 : hprop) (p1 : V -> hprop) (p2 : V -> V -> hprop).
         Variant excuse : Type := Excuse (_ : forall P Q, P ⊢ Q).\n",
    );
    for seed in 0..500 {
        let goal = Goal::random(seed);
        let (statement, setup) = statement(&goal, seed);
        let (premise, proof) = match goal.holds() {
            true => ("", "sep_solve"),
            false => ("(any : excuse)", "assert_fails sep_solve; sep_cancel; destruct any as [any]; apply any"),
        };
        source += &format!(
            "Lemma seed_{seed} {premise} : {statement}.\nProof. {setup}. {proof}. Unshelve. all: first [exact c0 | exact emp]. Qed.\n"
        );
    }
    for coq in [Coq::V8_16, Coq::V8_20] {
        coq.compile(&format!("{source}End Random.\n")).success();
    }
}
