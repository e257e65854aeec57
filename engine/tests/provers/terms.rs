//! A prover with no Coq behind it, and terms to give it.

use crate::formula::{Expr, Formula, Sort};
use num_bigint::{BigInt, Sign};
use specular_engine::prover::{Effort, Prover};
use specular_engine::{Category, Context, Lemma, Oracle, Question, Store, Term};

struct Silent;

impl Oracle for Silent {
    fn ask(&mut self, _: &mut Store, _: Question) -> Option<Term> {
        None
    }

    fn facts(&mut self, _: &mut Store) -> Vec<Lemma> {
        Vec::new()
    }

    fn lemmas(&mut self, _: &mut Store, _: Category, _: Option<&str>) -> Vec<Lemma> {
        Vec::new()
    }

    fn has_tactic(&self) -> bool {
        false
    }
}

pub struct Bench<'a> {
    pub cx: Context<'a>,
    pub prover: Prover,
}

pub fn with_prover<R>(work: impl FnOnce(&mut Bench) -> R) -> R {
    work(&mut Bench { cx: Context::new(Store::default(), Vec::new(), &mut Silent), prover: Prover::default() })
}

/// Whether a new prover shows `goal`. If it is asked `early` as well, it meets the goal's terms before the facts.
pub fn follows(facts: &[Formula], goal: &Formula, early: bool) -> bool {
    with_prover(|bench| {
        let is_trivial = early && bench.prove(goal).is_some();
        facts.iter().for_each(|fact| bench.assume(fact));
        is_trivial || bench.prove(goal).is_some()
    })
}

impl Bench<'_> {
    fn literal(&mut self, sort: Sort, number: &BigInt) -> Term {
        let store = &mut self.cx.store;
        let constructor = match (sort, number.sign()) {
            (Sort::Word, _) => {
                let integer = self.literal(Sort::Z, number);
                return self.cx.store.call("Word.of_Z", &[integer]);
            }
            (Sort::Nat, _) => {
                let count = u32::try_from(number).expect("a small nat");
                return (0..count).fold(store.named("O"), |rest, _| store.call("S", &[rest]));
            }
            (Sort::N, Sign::NoSign) => return store.named("N0"),
            (Sort::Z, Sign::NoSign) => return store.named("Z0"),
            (Sort::N, _) => "Npos",
            (Sort::Z, Sign::Plus) => "Zpos",
            (Sort::Z, Sign::Minus) => "Zneg",
        };
        let digits = number.magnitude().to_radix_be(2).into_iter().skip(1);
        let digits = digits.fold(store.named("xH"), |rest, digit| store.call(["xO", "xI"][digit as usize], &[rest]));
        store.call(constructor, &[digits])
    }

    pub fn term(&mut self, expr: &Expr) -> Term {
        let (head, parts) = match expr {
            Expr::Variable(sort, index) => (sort.variable(*index), vec![]),
            Expr::Literal(sort, number) => return self.literal(*sort, number),
            Expr::Succ(part) => ("S".into(), vec![self.term(part)]),
            Expr::Cast(name, _, part) => (name.to_string(), vec![self.term(part)]),
            Expr::Binary(sort, operator, left, right) => {
                (operator.name(*sort), vec![self.term(left), self.term(right)])
            }
        };
        self.cx.store.call(&head, &parts)
    }

    pub fn statement(&mut self, formula: &Formula) -> Term {
        let [left, right] = formula.sides.each_ref().map(|side| self.term(side));
        let store = &mut self.cx.store;
        let ty = store.named(formula.sort.name());
        let positive = match formula.order() {
            Some(order) => store.call(&order, &[left, right]),
            None => store.call("eq", &[ty, left, right]),
        };
        if formula.negated { store.call("not", &[positive]) } else { positive }
    }

    pub fn assume(&mut self, formula: &Formula) {
        let (statement, proof) = (self.statement(formula), self.cx.store.named(&format!("H{}", self.prover.mark())));
        self.prover.assume(&mut self.cx, statement, proof);
    }

    pub fn prove(&mut self, formula: &Formula) -> Option<Term> {
        let goal = self.statement(formula);
        self.prover.prove(&mut self.cx, goal, Effort::BuiltIn)
    }

    pub fn refutes(&mut self, formula: &Formula) -> bool {
        let goal = self.statement(formula);
        self.prover.refutes(&mut self.cx, goal)
    }

    pub fn key(&mut self, expr: &Expr) -> Term {
        let term = self.term(expr);
        self.prover.key(&mut self.cx, term)
    }
}
