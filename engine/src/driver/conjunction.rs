//! Stars, existentials and pure assertions: their operands are proved most determined first.

use super::state::{Cut, Driver, Position, Then};
use crate::cancellation::{Conjunct, Conjuncts, Inference, Outline, Part, Reach, Writer};
use crate::laws;
use crate::logic::Connective;
use crate::{Category, Context, HintKind, Resource, Role, Term, coq, deep};

/// Among more conjuncts, the first that leaves no choice is taken without looking at the others.
const ALL_COMPARED: usize = 16;

/// The order in which conjuncts are proved.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// It gives metas their values.
    Equation,
    /// It has to be derived, perhaps from hypotheses that the others would take.
    Absent,
    /// A cell that is there. What it holds cannot be changed, as ghost state can.
    Cell,
    Determined,
    Ambiguous(usize),
    Vague,
    /// A ground premise of a hint, which is cheaper to test than its recursive atoms.
    Guard,
    /// An atom of a hint's premise that other hints derive.
    Recursive,
    /// It takes a block, which may use any hypothesis that is left.
    Compound,
    /// It is given its hypotheses beforehand, so it had better take those that are left.
    Assuming,
    Fact,
    Unknown,
    Top,
}

struct Conjunction {
    conjuncts: Vec<Conjunct>,
    /// The atoms of each conjunct, or in place of them a fact's proof, while `is_proved` says so.
    parts: Vec<Part>,
    is_proved: Vec<bool>,
}

impl Driver<'_, '_> {
    /// Proves the assertions and the `facts`, each of which comes with the meta that awaits its proof.
    pub fn prove_all(
        &mut self,
        assertions: &[Term],
        facts: &[(Term, Term)],
        position: Position,
        then: Then<Self, Vec<Part>>,
    ) -> bool {
        let mut found = Conjuncts::default();
        found.all.extend(facts.iter().map(|&(_, term)| Conjunct { term, is_fact: true }));
        let outline = |&assertion: &Term| found.outline(self.cx, self.logic, assertion, Reach::Exposed);
        let trees: Vec<Outline> = assertions.iter().map(outline).collect();
        let Conjuncts { all: conjuncts, witnesses } = found;
        self.derivation.variables.extend(witnesses);
        let (parts, is_proved) = (vec![self.emp(); conjuncts.len()], vec![false; conjuncts.len()]);
        self.prove_rest(&mut Conjunction { conjuncts, parts, is_proved }, position, &mut |driver, parts| {
            facts.iter().zip(parts).for_each(|(&(target, _), proof)| driver.cx.fill(target, proof.term));
            let whole = trees.iter().zip(assertions).map(|(tree, &term)| Part { term, ..tree.assemble(driver, parts) });
            let whole = whole.collect();
            then(driver, whole)
        })
    }

    fn prove_rest(
        &mut self,
        all: &mut Conjunction,
        position: Position,
        then: &mut dyn FnMut(&mut Self, &[Part]) -> bool,
    ) -> bool {
        let Some(next) = self.most_determined(all, position.hints.is_some()) else { return then(self, &all.parts) };
        all.is_proved[next] = true;
        let is_last =
            all.conjuncts.iter().zip(&all.is_proved).rev().all(|(other, &is_proved)| is_proved || other.is_fact);
        let (Conjunct { term, is_fact }, emp) = (all.conjuncts[next], self.emp());
        let (block, cut) = (self.block, Cut::Conjunct(self.cx.spent));
        let keeps_first = position.is_greedy && position.hints.is_none() && !is_fact && self.is_derived(term);
        let (before, mut outcomes) = (self.sequent.mark(), Vec::new());
        let mut go_on = |driver: &mut Self, part: Part| {
            if let Some(outcome) = driver.outcome(term, before) {
                if outcomes.contains(&outcome) {
                    return false;
                }
                outcomes.push(outcome);
            }
            all.parts[next] = part;
            let is_proved = driver.prove_rest(all, position, then);
            if keeps_first && !is_proved {
                driver.notes.cut.get_or_insert(cut);
                driver.notes.blocks[block].was_greedy = true;
            }
            is_proved
        };
        let is_proved = match is_fact {
            true => self.prove_fact(term, position, &mut |driver, proof| go_on(driver, Part { term: proof, ..emp })),
            false => self.prove(term, if is_last { position } else { position.before_others() }, &mut go_on),
        };
        self.notes.cut.take_if(|pending| keeps_first && *pending == cut);
        all.is_proved[next] = false;
        is_proved
    }

    /// Whether `atom` is ground and has backward hints.
    fn is_derived(&mut self, atom: Term) -> bool {
        let atom = self.cx.shape(atom);
        !self.cx.lemmas(Category::Hint(HintKind::Backward), Some(atom)).is_empty()
            && matches!(self.logic.connective(self.cx, atom), Connective::Atom)
            && self.cx.is_ground(atom)
    }

    /// All that the later conjuncts can tell of a proof of `term`, if it has added no hypothesis: the values of its
    /// metas, the block's goal, and what it has used up.
    fn outcome(&mut self, term: Term, before: crate::sequent::Mark) -> Option<([Term; 2], Vec<Resource>)> {
        let mut new = (before.hypotheses as u32..self.next_resource().0).map(Resource);
        (self.is_informed() && !new.any(|resource| self.sequent[resource].is_free)).then_some(())?;
        let mut used: Vec<Resource> = self.sequent.used_since(before).collect();
        used.sort_unstable();
        used.dedup();
        used.iter().all(|&resource| !self.cx.store.summary(self.sequent[resource].term).has_meta).then_some(())?;
        Some(([self.cx.resolve(term), self.goal], used))
    }

    fn most_determined(&mut self, all: &Conjunction, is_hint: bool) -> Option<usize> {
        let mut open = (0..all.conjuncts.len()).filter(|&at| !all.is_proved[at]).peekable();
        let (mut best, is_long) = (None, all.conjuncts.len() > ALL_COMPARED);
        while let Some(at) = open.next() {
            if best.is_none() && open.peek().is_none() {
                return Some(at);
            }
            let rank = self.rank(all.conjuncts[at], is_hint);
            if rank == Rank::Equation || (is_long && rank <= Rank::Determined) {
                return Some(at);
            }
            best = Some(best.map_or((rank, at), |best: (Rank, usize)| best.min((rank, at))));
        }
        best.map(|(_, at)| at)
    }

    fn rank(&mut self, Conjunct { term, is_fact }: Conjunct, is_hint: bool) -> Rank {
        if is_fact {
            return match self.is_binding(term) {
                // It compares the variables of atoms, which are better found by matching those.
                true if is_hint && self.is_between_variables(term) => Rank::Guard,
                true if is_hint && self.needs_arithmetic(term) => Rank::Fact,
                true => Rank::Equation,
                false if is_hint && self.cx.is_ground(term) => Rank::Guard,
                false => Rank::Fact,
            };
        }
        let shape = self.cx.shape(term);
        let is_ground = !self.cx.store.summary(shape).has_meta;
        match self.logic.connective(self.cx, shape) {
            Connective::Unknown => Rank::Unknown,
            Connective::Top(_) | Connective::TopWhen(_) => Rank::Top,
            Connective::Atom
                if is_hint && !self.cx.lemmas(Category::Hint(HintKind::Backward), Some(shape)).is_empty() =>
            {
                Rank::Recursive
            }
            Connective::Atom if self.lemmas::<laws::Right>(Some(shape)).is_empty() => {
                match (self.candidates(shape).len(), is_ground) {
                    (0, true) => Rank::Absent,
                    (0, false) => Rank::Vague,
                    (1, false) if self.is_resource(shape) => Rank::Cell,
                    (1, _) | (_, true) => Rank::Determined,
                    (count, false) => Rank::Ambiguous(count),
                }
            }
            _ if self.sequent.index.exact(shape).is_some() => Rank::Determined,
            _ if !self.lemmas::<laws::Assume>(Some(shape)).is_empty() => Rank::Assuming,
            _ => Rank::Compound,
        }
    }

    /// Whether `fact` has a successor against a sum, as in `n + 1 = S ?m`.
    fn needs_arithmetic(&mut self, fact: Term) -> bool {
        let (fact, store) = (self.cx.resolve(fact), &self.cx.store);
        store.as_call(fact, coq::eq).is_some_and(|[_, left, right]| {
            [(left, right), (right, left)].into_iter().any(|(side, other)| {
                store.as_call::<1>(side, coq::S).is_some() && store.head_role(other) == Some(Role::Constant)
            })
        })
    }

    fn is_between_variables(&mut self, fact: Term) -> bool {
        let fact = self.cx.resolve(fact);
        let sides = self.cx.store.as_call::<3>(fact, coq::eq);
        sides.is_some_and(|[_, sides @ ..]| sides.iter().all(|&side| self.cx.store.arguments(side).is_empty()))
    }

    /// Whether `fact` has an equation with a meta for a side, or a constructor around one.
    fn is_binding(&mut self, fact: Term) -> bool {
        let fact = self.cx.whnf(fact);
        if self.cx.is_ground(fact) {
            return false;
        }
        if let Some(sides) = self.cx.store.as_call::<2>(fact, coq::and) {
            return sides.into_iter().all(|side| self.cx.spend(1) && deep(|| self.is_binding(side)));
        }
        let Some([_, left, right]) = self.cx.store.as_call(fact, coq::eq) else { return false };
        [(left, right), (right, left)].into_iter().any(|(side, other)| {
            let side = self.cx.whnf(side);
            let is_constructed = matches!(self.cx.store.head_role(side), Some(Role::Constructor { .. }));
            self.cx.flex_head(side).is_some() || (is_constructed && self.cx.is_ground(other))
        })
    }
}

impl<'a> Writer<'a> for Driver<'_, 'a> {
    fn context(&mut self) -> &mut Context<'a> {
        self.cx
    }

    fn emp(&self) -> Part {
        Driver::emp(self)
    }

    fn star(&mut self, left: Part, right: Part) -> Part {
        Driver::star(self, left, right)
    }

    fn derive(&mut self, from: Part, conclusion: Term, proof: Term) -> Part {
        Driver::derive(self, from, conclusion, proof)
    }

    fn log(&mut self, inference: Inference) {
        Driver::log(self, inference);
    }
}
