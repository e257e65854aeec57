//! The goals of the suites that are stated over an abstract Iris logic.

use super::case::{Case, Contestant};

/// The plugin is loaded for every contestant, since it holds the clock.
const IMPORTS: &str = "From iris.proofmode Require Import proofmode environments.
From Specular Require Import Iris.
From Specular.Bench Require Import Reflective Stepwise.
";

const SECTION: &str = "Section Bench.
Context {PROP : bi} (pt : nat -> nat -> PROP).
";

const AAC_INSTANCES: &str = "\
Local Instance aac_assoc : AAC.Associative (≡@{PROP}) bi_sep := bi.sep_assoc.
Local Instance aac_comm : AAC.Commutative (≡@{PROP}) bi_sep := bi.sep_comm.
Local Instance aac_lift : AAC.AAC_lift (@bi_entails PROP) (≡@{PROP}).
Proof. split; apply _. Qed.
";

const LIST_HINTS: &str = "Context (sll : list nat -> nat -> PROP).
Hypothesis fold_nil : forall p, <affine> ⌜p = 0⌝ ⊢ sll [] p.
Hypothesis fold_cons : forall x l p,
  <affine> ⌜p <> 0⌝ ∗ (∃ q, pt p x ∗ pt (p + 4) q ∗ sll l q) ⊢ sll (x :: l) p.
";

/// Every run and every contestant gets the same goals.
fn seeded() -> fastrand::Rng {
    fastrand::Rng::with_seed(2013)
}

fn shuffled(mut atoms: Vec<String>) -> Vec<String> {
    seeded().shuffle(&mut atoms);
    atoms
}

fn numbered(count: usize, item: impl FnMut(usize) -> String) -> Vec<String> {
    (0..count).map(item).collect()
}

fn points_to(count: usize) -> Vec<String> {
    numbered(count, |i| format!("pt p{i} v{i}"))
}

fn binders(count: usize) -> String {
    let names = numbered(count, |i| format!("p{i} v{i}"));
    format!("({} : nat)", names.join(" "))
}

/// `a ∗ b ∗ …`. With the notation, Coq would spend far longer on inferring `PROP` in a large
/// statement than any contestant spends on its proof.
fn stars(atoms: &[String]) -> String {
    let Some((last, others)) = atoms.split_last() else {
        return "@bi_emp PROP".to_owned();
    };
    let opening = others.iter().map(|atom| format!("@bi_sep PROP ({atom}) ("));
    opening.collect::<String>() + last + &")".repeat(others.len())
}

fn entailment(left: &[String], right: &[String]) -> String {
    format!("@bi_entails PROP ({}) ({})", stars(left), stars(right))
}

/// Names `atoms` conjuncts. Iris refuses parentheses around a single one.
pub fn intro_pattern(atoms: usize) -> String {
    let names = numbered(atoms, |i| format!("H{i}")).join(" & ");
    if atoms > 1 { format!("({names})") } else { names }
}

/// The contestant's usual proof of an entailment with `atoms` atoms on the left.
fn cancellation(contestant: Contestant, atoms: usize, binders: String, statement: String) -> Case {
    let mut case = Case { preamble: format!("{IMPORTS}{SECTION}"), binders, statement, ..Case::default() };
    case.tactic = match contestant {
        // `Case::assumed` proves the floor's goals, and these are no programs.
        Contestant::Floor | Contestant::WpScript => String::new(),
        Contestant::Specular => "sep_solve.".to_owned(),
        Contestant::LtacReflective => {
            case.reify = Some("reflective_reify.".to_owned());
            "reflective_check.".to_owned()
        }
        Contestant::LtacStepwise => "stepwise_solve.".to_owned(),
        Contestant::Iframe => format!("solve [iIntros \"{}\"; iFrame].", intro_pattern(atoms)),
        Contestant::Aac => {
            let import = "From AAC_tactics Require Import AAC.\n";
            case.preamble = format!("{import}{}{AAC_INSTANCES}", case.preamble);
            "aac_reflexivity.".to_owned()
        }
    };
    case
}

fn shuffle_of(contestant: Contestant, binders: String, atoms: Vec<String>) -> Case {
    let goal = entailment(&atoms, &shuffled(atoms.clone()));
    cancellation(contestant, atoms.len(), binders, goal)
}

pub fn shuffle(size: usize, contestant: Contestant) -> Case {
    shuffle_of(contestant, binders(size), points_to(size))
}

/// The goal is asserted inside a proof of `True`: `eexists` would put a copy of it for each
/// evar into the term that `Qed` checks.
pub fn evars(size: usize, contestant: Contestant) -> Case {
    let right = shuffled(numbered(size, |i| format!("pt p{i} _")));
    let goal = entailment(&points_to(size), &right);
    Case {
        setup: format!("eassert ({goal}); [|exact I]."),
        ..cancellation(contestant, size, binders(size), "True".to_owned())
    }
}

pub fn failing(size: usize, contestant: Contestant) -> Case {
    let mut right = shuffled(points_to(size));
    if let Some(last) = right.last_mut() {
        *last = last.replace('v', "p");
    }
    let goal = entailment(&points_to(size), &right);
    let mut case = cancellation(contestant, size, binders(size), goal);
    // `Fail` accepts any error, so the contestant first shows that it works at all.
    let control = shuffle(2, contestant);
    let (binders, statement) = (control.binders, control.statement);
    case.preamble += &format!("Lemma control {binders} : {statement}.\nProof. ");
    case.preamble += &control.reify.unwrap_or_default();
    case.preamble += &format!(" {} Qed.\n", control.tactic);
    case.tactic = format!("Fail {}", case.tactic);
    case.fails = true;
    case
}

pub fn large_arguments(leaves: usize, contestant: Contestant) -> Case {
    const ATOMS: usize = 8;
    fn arithmetic(leaves: usize, random: &mut fastrand::Rng) -> String {
        if leaves <= 1 {
            return format!("v{}", random.u8(..ATOMS as u8));
        }
        let operator = if random.bool() { "Nat.add" } else { "Nat.mul" };
        let left = arithmetic(leaves / 2, random);
        let right = arithmetic(leaves - leaves / 2, random);
        format!("({operator} {left} {right})")
    }
    let mut random = seeded();
    let atom = |i| format!("pt p{i} {}", arithmetic(leaves, &mut random));
    shuffle_of(contestant, binders(ATOMS), numbered(ATOMS, atom))
}

/// The lemma's statement is the proof-mode goal itself, so no `iIntros` is checked at `Qed`.
pub fn proof_mode(size: usize, contestant: Contestant) -> Case {
    let mut spatial = "@Esnoc PROP (".repeat(size) + "@Enil PROP";
    for (i, atom) in points_to(size).iter().enumerate() {
        spatial += &format!(") (INamed \"H{i}\") ({atom})");
    }
    let statement = format!(
        "@envs_entails PROP (@Envs PROP (@Enil PROP) ({spatial}) 1%positive) ({})",
        stars(&shuffled(points_to(size)))
    );
    let mut case = cancellation(contestant, size, binders(size), statement);
    if contestant == Contestant::Iframe {
        case.tactic = "iFrame.".to_owned();
    }
    case
}

pub fn idle_hypotheses(count: usize, contestant: Contestant) -> Case {
    const ATOMS: usize = 16;
    const VARIABLES: usize = 32;
    // Each fact holds when a_i = i, so the context is consistent.
    let mut random = seeded();
    let facts = numbered(count, |i| {
        let low = random.u8(..VARIABLES as u8 - 1);
        let high = random.u8(low + 1..VARIABLES as u8);
        match i % 3 {
            0 => format!("(F{i} : a{low} < a{high})"),
            1 => format!("(F{i} : a{low} <> a{high})"),
            _ => format!("(F{i} : a{high} = a{low} + {})", high - low),
        }
    });
    let variables = numbered(VARIABLES, |i| format!("a{i}")).join(" ");
    let binders = format!("{} ({variables} : nat) {}", binders(ATOMS), facts.join(" "));
    shuffle_of(contestant, binders, points_to(ATOMS))
}

pub fn list(cells: usize, contestant: Contestant) -> Case {
    let cell = |i: usize| {
        let next = if i + 1 < cells { format!("p{}", i + 1) } else { "0".to_owned() };
        [format!("pt p{i} v{i}"), format!("pt (p{i} + 4) {next}")]
    };
    let left = shuffled((0..cells).flat_map(cell).collect());
    let values = numbered(cells, |i| format!("@cons nat v{i} (")).concat();
    let right = format!("sll ({values}@nil nat{}) p0", ")".repeat(cells));
    let non_null = numbered(cells, |i| format!("(N{i} : not (@eq nat p{i} 0))")).join(" ");
    let goal = entailment(&left, &[right]);
    let binders = format!("{} {non_null}", binders(cells));
    let mut case = cancellation(contestant, left.len(), binders, goal);
    case.preamble += LIST_HINTS;
    if contestant == Contestant::Specular {
        case.preamble += "Sep Hint Backward fold_nil fold_cons : lists.\n";
        case.tactic = "sep_solve with lists.".to_owned();
    } else if contestant == Contestant::LtacStepwise {
        case.preamble += "Local Hint Resolve fold_nil fold_cons : stepwise_backward.\n";
    }
    case
}

/// The hints are global lemmas, so that they do not also lengthen the goal's context.
pub fn idle_hints(count: usize, contestant: Contestant) -> Case {
    let mut hints = "Lemma idle (PROP : bi) : emp ⊢@{PROP} emp. Proof. done. Qed.\n".to_owned();
    for i in 0..count {
        let atom = format!("idle{i} PROP p");
        let (direction, sides) = match i % 2 {
            0 => ("Forward", format!("({atom}) (@bi_emp PROP)")),
            _ => ("Backward", format!("(@bi_emp PROP) ({atom})")),
        };
        hints += &format!(
            "Definition idle{i} (PROP : bi) (p : nat) : PROP := @bi_emp PROP.
Definition hint{i} (PROP : bi) (p : nat) : @bi_entails PROP {sides} := idle PROP.
Sep Hint {direction} hint{i} : lists.\n"
        );
    }
    let mut case = list(8, contestant);
    case.preamble.insert_str(IMPORTS.len(), &hints);
    case
}
