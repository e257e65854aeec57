//! The arithmetic prover against evaluation on concrete values. Each case is fixed by its seed.

mod formula;
mod terms;

use fastrand::Rng;
use formula::{Expr, Formula, Operator, Relation, SORTS, Sort, Valuation, situation};
use num_bigint::BigInt;
use specular_engine::Term;
use std::collections::{HashMap, HashSet};
use terms::{Bench, follows, with_prover};

fn show(facts: &[Formula]) -> String {
    facts.iter().map(|fact| format!("{fact} -> ")).collect()
}

fn offset(sort: Sort, variable: usize, by: impl Into<BigInt>) -> Expr {
    Expr::binary(sort, Operator::Add, Expr::Variable(sort, variable), Expr::Literal(sort, by.into()))
}

/// The distinct subterms of all the proofs, which is their size with sharing.
fn shared_size(bench: &Bench, proofs: &[Term]) -> usize {
    let mut seen = HashSet::new();
    proofs.iter().for_each(|&proof| bench.cx.store.walk(proof, |part| seen.insert(part)));
    seen.len()
}

#[test]
fn what_is_proved_is_true_and_what_is_refuted_is_false() {
    let (mut proved, mut refuted) = ([0; 4], [0; 4]);
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let (valuation, facts, sort) = situation(rng);
        with_prover(|bench| {
            facts.iter().for_each(|fact| bench.assume(fact));
            assert_eq!(bench.prover.contradiction(&mut bench.cx), None, "seed {seed}: {}False", show(&facts));
            for _ in 0..12 {
                let goal = Formula::random(rng, sort);
                let (is_proved, is_refuted) = (bench.prove(&goal).is_some(), bench.refutes(&goal));
                let is_wrong = if goal.holds(&valuation) { is_refuted } else { is_proved };
                assert!(!is_wrong, "seed {seed}: {}{goal} at {valuation:?}", show(&facts));
                proved[sort as usize] += usize::from(is_proved);
                refuted[sort as usize] += usize::from(is_refuted);
            }
        });
    }
    assert!(proved.iter().chain(&refuted).all(|&count| count > 500), "too few verdicts: {proved:?} {refuted:?}");
}

#[test]
fn it_does_not_matter_whether_a_term_or_a_fact_is_met_first() {
    let mut differences = Vec::new();
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let (valuation, facts, sort) = situation(rng);
        let goal = Formula::true_of(rng, sort, &valuation);
        if follows(&facts, &goal, true) != follows(&facts, &goal, false) {
            differences.push(format!("seed {seed}: {}{goal}", show(&facts)));
        }
    }
    assert!(differences.is_empty(), "{differences:#?}");
}

#[test]
fn a_fact_proves_itself_and_contradicts_its_negation() {
    for seed in 0..1000 {
        let (_, facts, _) = situation(&mut Rng::with_seed(seed));
        with_prover(|bench| {
            facts.iter().for_each(|fact| bench.assume(fact));
            let mark = bench.prover.mark();
            for fact in &facts {
                assert!(bench.prove(fact).is_some(), "seed {seed}: {}{fact}", show(&facts));
                bench.assume(&Formula { negated: !fact.negated, ..fact.clone() });
                assert!(bench.prover.contradiction(&mut bench.cx).is_some(), "seed {seed}: {}{fact}", show(&facts));
                bench.prover.undo(mark);
            }
        });
    }
}

/// Variables lie in groups at known offsets from a base. Two sums are provably equal exactly when they are
/// equal for every base, and provably different exactly when they are different for every base.
#[test]
fn offsets_are_decided_completely() {
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let sort = SORTS[rng.usize(..4)];
        let places: Vec<(usize, BigInt)> = (0..8).map(|_| (rng.usize(..2), sort.number(rng))).collect();
        let sum = |rng: &mut Rng, variable, by: BigInt| match rng.u8(..3) {
            0 => Expr::binary(sort, Operator::Add, Expr::Literal(sort, by), Expr::Variable(sort, variable)),
            1 if matches!(sort, Sort::Z | Sort::Word) => {
                Expr::binary(sort, Operator::Sub, Expr::Variable(sort, variable), Expr::Literal(sort, sort.fit(-by)))
            }
            1 if sort == Sort::Nat => (0..by.iter_u32_digits().sum())
                .fold(Expr::Variable(sort, variable), |rest, _: u32| Expr::Succ(Box::new(rest))),
            _ => offset(sort, variable, by),
        };
        let mut facts = Vec::new();
        for a in 0..places.len() {
            if let Some(b) = rng.choice((0..a).filter(|&b| places[b].0 == places[a].0).collect::<Vec<_>>()) {
                let (high, low) = if places[a].1 >= places[b].1 { (a, b) } else { (b, a) };
                let mut sides = [Expr::Variable(sort, high), sum(rng, low, &places[high].1 - &places[low].1)];
                rng.shuffle(&mut sides);
                facts.push(Formula { sort, relation: Relation::Equal, negated: false, sides });
            }
        }
        rng.shuffle(&mut facts);
        with_prover(|bench| {
            facts.iter().for_each(|fact| bench.assume(fact));
            for _ in 0..20 {
                let [(a, j), (b, k)] = [(); 2].map(|()| (rng.usize(..places.len()), sort.number(rng)));
                let is_related = places[a].0 == places[b].0;
                let is_equal = is_related && sort.fit(&places[a].1 + &j) == sort.fit(&places[b].1 + &k);
                let goal = Formula::equation(sort, sum(rng, a, j), sum(rng, b, k));
                let case = format!("seed {seed}: {}{goal}", show(&facts));
                assert_eq!(bench.prove(&goal).is_some(), is_equal, "{case}");
                assert_eq!(bench.key(&goal.sides[0]) == bench.key(&goal.sides[1]), is_equal, "{case}");
                let is_apart = bench.prove(&Formula { negated: true, ..goal }).is_some();
                assert_eq!(is_apart, is_related && !is_equal, "{case}");
            }
        });
    }
}

#[test]
fn closed_statements_are_decided() {
    fn closed(expr: &Expr, valuation: &Valuation) -> Expr {
        match expr {
            Expr::Variable(sort, _) => Expr::Literal(*sort, expr.value(valuation)),
            Expr::Binary(sort, operator @ (Operator::Add | Operator::Sub), left, right) => {
                Expr::binary(*sort, *operator, closed(left, valuation), closed(right, valuation))
            }
            Expr::Succ(part) => Expr::Succ(Box::new(closed(part, valuation))),
            Expr::Binary(sort, ..) | Expr::Cast(_, sort, _) | Expr::Literal(sort, _) => {
                let value = expr.value(valuation);
                Expr::Literal(*sort, if *sort == Sort::Nat { value % 50 } else { value })
            }
        }
    }
    for seed in 0..2000 {
        let rng = &mut Rng::with_seed(seed);
        let (valuation, sort) = (Valuation::random(rng), SORTS[rng.usize(..4)]);
        let mut goal = Formula::random(rng, sort);
        goal.sides = goal.sides.each_ref().map(|side| closed(side, &valuation));
        assert_eq!(with_prover(|bench| bench.prove(&goal).is_some()), goal.holds(&valuation), "seed {seed}: {goal}");
    }
}

#[test]
fn words_cancel_odd_factors_only() {
    for factor in [2_u32, 3, 4, 6, 7, 1 << 31, u32::MAX] {
        let scaled = |variable| {
            let factor = Expr::Literal(Sort::Word, factor.into());
            Expr::binary(Sort::Word, Operator::Mul, factor, Expr::Variable(Sort::Word, variable))
        };
        with_prover(|bench| {
            bench.assume(&Formula::equation(Sort::Word, scaled(0), scaled(1)));
            let goal = Formula::equation(Sort::Word, Expr::Variable(Sort::Word, 0), Expr::Variable(Sort::Word, 1));
            assert_eq!(bench.prove(&goal).is_some(), factor % 2 == 1, "{factor}");
        });
    }
}

#[test]
fn truncated_subtraction_needs_its_side_condition() {
    for sort in [Sort::Nat, Sort::N] {
        let [a, b] = [0, 1].map(|index| Expr::Variable(sort, index));
        let difference = Expr::binary(sort, Operator::Sub, a.clone(), b.clone());
        let goal = Formula::equation(sort, Expr::binary(sort, Operator::Add, difference, b.clone()), a.clone());
        with_prover(|bench| {
            assert_eq!(bench.prove(&goal), None);
            bench.assume(&Formula { sort, relation: Relation::Below, negated: false, sides: [b, a] });
            assert!(bench.prove(&goal).is_some());
            bench.prover.undo(0);
            assert_eq!(bench.prove(&goal), None);
        });
    }
}

/// Facts come and go, with a new valuation after each undo. Keys must stay right for as long as the version
/// stays, and no proof may use a fact that has gone.
#[test]
fn backtracking_leaves_nothing_behind() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let sort = SORTS[rng.usize(..4)];
        let probes: Vec<Expr> = (0..8).map(|_| Expr::random(rng, sort, 1)).collect();
        with_prover(|bench| {
            let (mut facts, mut keys) = (Vec::new(), HashMap::new());
            for _ in 0..8 {
                let valuation = Valuation::random(rng);
                facts.truncate(facts.iter().take_while(|fact: &&Formula| fact.holds(&valuation)).count());
                bench.prover.undo(facts.len());
                for _ in 0..rng.usize(..3) {
                    facts.push(Formula::true_of(rng, sort, &valuation));
                    bench.assume(&facts[facts.len() - 1]);
                }
                for _ in 0..4 {
                    let probe = rng.usize(..probes.len());
                    let (key, version) = (bench.key(&probes[probe]), bench.prover.version(&mut bench.cx));
                    assert_eq!(*keys.entry((version, probe)).or_insert(key), key, "seed {seed}: {}", probes[probe]);
                    let goal = Formula::random(rng, sort);
                    let is_proved = bench.prove(&goal).is_some();
                    assert!(!is_proved || goal.holds(&valuation), "seed {seed}: {}{goal}", show(&facts));
                }
            }
        });
    }
}

#[test]
fn certificates_for_a_chain_of_addresses_grow_linearly() {
    let size = |sort, length: usize, shuffled| {
        let mut links: Vec<usize> = (0..length).collect();
        if shuffled {
            Rng::with_seed(1).shuffle(&mut links);
        }
        with_prover(|bench| {
            for &i in &links {
                bench.assume(&Formula::equation(sort, Expr::Variable(sort, i + 1), offset(sort, i, 4)));
            }
            let goals = (1..=length).map(|i| Formula::equation(sort, Expr::Variable(sort, i), offset(sort, 0, 4 * i)));
            let proofs: Vec<Term> = goals.map(|goal| bench.prove(&goal).expect("a proof")).collect();
            shared_size(bench, &proofs)
        })
    };
    for (sort, shuffled) in [(Sort::Z, false), (Sort::Z, true), (Sort::Word, false), (Sort::Word, true)] {
        let (short, long) = (size(sort, 128, shuffled), size(sort, 1024, shuffled));
        assert!(long < 10 * short && long < 100 * 1024, "{sort:?}: {short} nodes for 128 links, {long} for 1024");
    }
}

#[test]
fn a_disequality_among_many_is_its_own_proof() {
    let is_not_null = |index| Formula {
        negated: true,
        ..Formula::equation(Sort::Nat, Expr::Variable(Sort::Nat, index), Expr::Literal(Sort::Nat, BigInt::ZERO))
    };
    with_prover(|bench| {
        (0..256).for_each(|index| bench.assume(&is_not_null(index)));
        for index in 0..256 {
            assert_eq!(bench.prove(&is_not_null(index)), Some(bench.cx.store.named(&format!("H{index}"))));
        }
    });
}
