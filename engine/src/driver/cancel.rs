//! The user's hints and the laws of cancellation, through the service that `cancellation` offers.

use super::assertion::Wanted;
use super::state::{Driver, Then};
use crate::cancellation::{Part, Taken, take};
use crate::logic::Connective;
use crate::rule::Outcome;
use crate::{Bunch, BunchId, Category, Certificate, Class, End, HintKind, Resource, Step, Term, deep};

/// One cancellation gets the remaining budget divided by this.
const SHARE: u64 = 8;

/// Which of the user's hints count.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hints {
    All,
    /// Those that the driver's own rules do not apply in every way that cancellation does.
    Wide,
}

impl Driver<'_, '_> {
    fn has_rules(&mut self, shape: Term, kind: HintKind, class: Class, which: Hints) -> bool {
        let hints = self.cx.lemmas(Category::Hint(kind), Some(shape));
        let has_laws = !self.cx.lemmas(Category::Law(class), Some(shape)).is_empty();
        if hints.is_empty() && !has_laws {
            return false;
        }
        let connective = self.logic.connective(self.cx, shape);
        // The driver itself applies the hints that conclude in an update.
        let has_hints = !matches!(connective, Connective::Update(..))
            && hints.iter().any(|hint| which == Hints::All || self.is_wide(hint, kind));
        let has_laws = has_laws
            && matches!(connective, Connective::Atom)
            && self.cx.lemmas(Category::Law(Class::Right), Some(shape)).is_empty();
        self.notes.has_met_wide_hint |= (has_hints || has_laws) && which == Hints::Wide;
        has_hints || has_laws
    }

    fn has_some_for(&mut self, atom: Term, which: Hints) -> bool {
        self.has_rules(atom, HintKind::Backward, Class::Backward, which)
            || self.hypotheses().into_iter().any(|resource| {
                let mut shape = self.shape(resource);
                if self.is_reusable(resource) {
                    shape = self.cx.store.arguments(shape).last().copied().unwrap_or(shape);
                }
                self.has_rules(shape, HintKind::Forward, Class::Forward, which)
            })
    }

    /// Whether a hint concludes `atom`, or applies to a hypothesis.
    pub fn has_hints_for(&mut self, atom: Term) -> bool {
        self.has_some_for(atom, Hints::All)
    }

    /// The hints for one atom may decide those for another, so a goal with any is first cancelled as a whole.
    pub fn cancel_all(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let atoms = [vec![goal.term], self.logic.atoms(self.cx, goal.term)].concat();
        let has_hints = self.has_some_for(goal.term, Hints::Wide)
            || atoms.into_iter().any(|atom| self.has_rules(atom, HintKind::Backward, Class::Backward, Hints::Wide));
        let takes_all = self
            .hypotheses()
            .iter()
            .all(|&resource| goal.position.takes_rest <= Some(resource) || self.is_reusable(resource));
        Outcome::or_pass(has_hints && self.cancel(goal, takes_all).is_some_and(|part| then(self, part)))
    }

    pub fn by_cancellation(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_due = !wanted.is_block && wanted.position.hints.is_none() && self.has_some_for(wanted.term, Hints::Wide);
        Outcome::or_pass(is_due && self.cancel(wanted, false).is_some_and(|part| then(self, part)))
    }

    /// Takes `wanted` out of the hypotheses. What hints leave of those that they open joins the others.
    pub fn cancel(&mut self, wanted: &Wanted, takes_all: bool) -> Option<Part> {
        let mut resources = self.hypotheses();
        let hypotheses: Vec<Term> = resources.iter().map(|&resource| self.sequent[resource].term).collect();
        let (fuel, spent, outer) = (self.cx.fuel, self.cx.spent, self.cx.scope.len());
        let taken = take(self.cx, self.logic, &hypotheses, wanted.term, takes_all, fuel / SHARE);
        self.cx.fuel = fuel.saturating_sub(self.cx.spent - spent);
        let Taken { certificate, inferences, variables } = taken?;
        let opened = self.cx.scope[outer..].to_vec();
        for local in opened {
            self.prover.assume_if_proof(self.cx, self.logic, local);
        }
        self.derivation.inferences.extend(inferences);
        for variable in variables {
            self.fix_scope(variable);
            self.derivation.variables.push(variable);
        }
        let first = self.next_resource();
        let mut renamed: Vec<Option<Resource>> = resources.drain(..).map(Some).collect();
        renamed.resize(certificate.atoms.len(), None);
        let mut splice = Splice { certificate: &certificate, renamed };
        for mut step in certificate.steps.iter().cloned() {
            let to = match &mut step {
                Step::Assume { from, to, .. } => {
                    *from = splice.renamed[from.0 as usize]?;
                    self.retire(*from);
                    to
                }
                Step::Rule { from, to, .. } | Step::Under { from, to, .. } => {
                    *from = splice.bunch(self, *from);
                    to
                }
            };
            *to = to.map(|bunch| splice.bunch(self, bunch));
            self.derivation.steps.push(step);
        }
        let part = match certificate.end {
            End::Close(bunch) => Part { nest: splice.bunch(self, bunch), term: wanted.term },
            End::Absurd(absurdity) => {
                let mut proved = None;
                self.absurd(wanted, absurdity, &mut |_, part| proved.replace(part).is_none());
                proved?
            }
        };
        self.open_from(first);
        Some(part)
    }
}

/// The resource of the driver for each atom of a certificate that has been produced.
struct Splice<'s> {
    certificate: &'s Certificate,
    renamed: Vec<Option<Resource>>,
}

impl Splice<'_> {
    /// An atom is produced where it first occurs, and taken where it occurs again.
    fn bunch(&mut self, driver: &mut Driver, bunch: BunchId) -> BunchId {
        match self.certificate.nests[bunch.0 as usize] {
            Bunch::Emp => BunchId(0),
            Bunch::Atom(atom) => match self.renamed[atom.0 as usize] {
                Some(resource) => driver.retire(resource).nest,
                None => {
                    let resource = driver.add(self.certificate.atoms[atom.0 as usize], None);
                    self.renamed[atom.0 as usize] = Some(resource);
                    driver.part(resource).nest
                }
            },
            Bunch::Star(left, right) => {
                let star = deep(|| Bunch::Star(self.bunch(driver, left), self.bunch(driver, right)));
                driver.bunch(star)
            }
        }
    }
}
