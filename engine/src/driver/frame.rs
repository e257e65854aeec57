//! `sep_frame`: frames each hypothesis in turn, and leaves the rest of the goal in place.

use super::auto::Left;
use super::frame_one::{Framed, Framing};
use super::state::{Driver, Effort, Position};
use crate::cancellation::{Inference, Part};
use crate::logic::Connective;
use crate::rule::Backtrack;
use crate::verdict::Proof;
use crate::{Class, Context, Logic, Resource, Step, Term, View, coq, deep, laws};
use std::ops::RangeInclusive;

/// What is left of the entailment.
pub struct Residue {
    /// The hypotheses that were not framed, each with its name if it has one.
    pub hypotheses: Vec<(Option<Term>, Term)>,
    pub right: Term,
}

/// The stars at the top of the goal.
enum Spine {
    Conjunct(usize),
    Star(Term, Box<Spine>, Box<Spine>),
}

impl Spine {
    fn renumber(&mut self, next: &mut usize) {
        match self {
            Spine::Conjunct(at) => *at = std::mem::replace(next, *next + 1),
            Spine::Star(_, left, right) => deep(|| [left, right].into_iter().for_each(|side| side.renumber(next))),
        }
    }

    fn conjuncts(&self) -> RangeInclusive<usize> {
        let end = |is_last: bool| {
            let mut spine = self;
            loop {
                match spine {
                    Spine::Conjunct(at) => break *at,
                    Spine::Star(_, left, right) => spine = if is_last { right } else { left },
                }
            }
        };
        end(false)..=end(true)
    }
}

struct Conjunct {
    term: Term,
    /// Each hypothesis that was framed in it, and what that left.
    framed: Vec<(Part, Framed)>,
}

impl Conjunct {
    fn rest(&self) -> Term {
        self.framed.last().map_or(self.term, |(_, framed)| framed.rest)
    }
}

/// The first `fixed` hypotheses stay as they are. `leave` proves the residue, whose left side is nested as `left` is.
/// Gives nothing if no hypothesis is framed.
pub fn frame(
    cx: &mut Context,
    logic: Logic,
    (left, fixed): (&Left, usize),
    right: Term,
    budget: u64,
    leave: &mut dyn FnMut(&mut Context, Term, Residue) -> Term,
) -> Option<Proof> {
    // iFrame knows no fact, and a script that follows it expects what it leaves.
    let uses_facts = matches!(left, Left::Assertion(_)) || cx.oracle.has_tactic();
    let mut driver = Driver::new(cx, logic, if uses_facts { Effort::Thorough } else { Effort::Quick });
    let hypotheses = driver.assume(left);
    let mark = driver.mark();
    let proof = driver.entailment(hypotheses, right, &mut |driver, _, then| {
        let mut conjuncts = Vec::new();
        let mut spine = driver.spine(right, &mut conjuncts);
        driver.open_lists(fixed);
        let mut frame_all = |driver: &mut Driver, conjuncts: &mut Vec<Conjunct>, uses_keys| {
            let mut hypotheses: Vec<Resource> = driver.hypotheses().into_iter().skip(fixed).collect();
            // As for iFrame. The order decides which of two hypotheses gives a witness its value.
            if matches!(left, Left::Hypotheses(_)) {
                hypotheses.reverse();
            }
            for resource in hypotheses {
                driver.cx.fuel = budget.saturating_add(2 * conjuncts.len() as u64);
                driver.frame_hypothesis(resource, conjuncts, uses_facts, uses_keys);
                if !uses_keys && driver.sequent[resource].is_free && driver.frame_star(resource, &mut spine, conjuncts)
                {
                    spine.renumber(&mut 0);
                }
            }
        };
        frame_all(driver, &mut conjuncts, false);
        driver.cx.fuel = budget.max(1);
        driver.frame_by_hints(&mut conjuncts, fixed);
        frame_all(driver, &mut conjuncts, true);
        driver.cx.fuel = u64::MAX;
        conjuncts.iter().any(|conjunct| !conjunct.framed.is_empty())
            && driver.any([true, false], |driver, closes| {
                let mut rests = vec![None; conjuncts.len()];
                let residue = driver.residue(&spine, &spine, &conjuncts, &mut rests);
                let from = if closes {
                    driver.closing(residue)
                } else {
                    Some(driver.leaving(left, hypotheses, residue, leave))
                };
                let Some((from, proof)) = from else { return false };
                if let Some(proof) = proof {
                    let to = residue.unwrap_or(driver.emp());
                    driver.push(Step::Rule {
                        from: from.nest,
                        premise: from.term,
                        conclusion: to.term,
                        proof,
                        to: to.nest.into(),
                    });
                }
                let end = driver.reassemble(&spine, &conjuncts, &rests);
                // A goal is closed only if the hypotheses that are left can be dropped.
                let (end, is_done) =
                    driver.absorb_rest(end, Position { takes_rest: Some(Resource(0)), ..Position::default() });
                is_done && then(driver, end)
            })
    });
    if proof.is_none() {
        driver.undo(mark);
    }
    proof
}

impl Driver<'_, '_> {
    fn spine(&mut self, term: Term, conjuncts: &mut Vec<Conjunct>) -> Spine {
        match self.logic.connective(self.cx, term) {
            Connective::Star(left, right) if self.cx.admits(conjuncts.len()) => {
                deep(|| Spine::Star(term, self.spine(left, conjuncts).into(), self.spine(right, conjuncts).into()))
            }
            _ => {
                conjuncts.push(Conjunct { term, framed: Vec::new() });
                Spine::Conjunct(conjuncts.len() - 1)
            }
        }
    }

    fn open_lists(&mut self, fixed: usize) {
        let mut next = Resource(fixed as u32);
        while next < self.next_resource() && self.cx.admits(self.sequent.len()) {
            if let View::List(_) = self.logic.view(self.cx, self.sequent[next].term) {
                self.open(next);
            }
            next.0 += 1;
        }
    }

    fn frame_hypothesis(&mut self, resource: Resource, conjuncts: &mut [Conjunct], uses_facts: bool, uses_keys: bool) {
        let (hypothesis, emp) = (self.shape(resource), self.logic.emp);
        let depths: &[bool] = match uses_keys {
            false => &[false, true],
            true if self.lemmas::<laws::Key>(Some(hypothesis)).is_empty() => &[],
            true => &[false],
        };
        for &is_deep in depths {
            for conjunct in conjuncts.iter_mut().filter(|conjunct| conjunct.framed.is_empty() || conjunct.rest() != emp)
            {
                if let Some(framed) = self.frame_one(
                    Framing { hypothesis, is_deep, uses_facts, may_choose: true, uses_keys },
                    conjunct.rest(),
                ) {
                    self.log(Inference::Cancelled { left: hypothesis, right: conjunct.rest() });
                    self.sequent.consume(resource);
                    return conjunct.framed.push((self.part(resource), framed));
                }
            }
        }
    }

    /// Frames a hypothesis that is several conjuncts together, which then become one.
    fn frame_star(&mut self, resource: Resource, spine: &mut Spine, conjuncts: &mut Vec<Conjunct>) -> bool {
        let hypothesis = self.shape(resource);
        let star = (conjuncts.len() > 1).then(|| self.as_star(hypothesis)).flatten();
        let mut pending = Vec::from_iter(star.map(|star| (star, spine)));
        while let Some((star, spine)) = pending.pop().filter(|_| self.cx.spend(1)) {
            let Spine::Star(term, ..) = *spine else { continue };
            let mark = self.cx.mark();
            let framing =
                Framing { hypothesis: star, is_deep: false, uses_facts: false, may_choose: false, uses_keys: false };
            let is_untouched = |_: &Framed| conjuncts[spine.conjuncts()].iter().all(|part| part.framed.is_empty());
            if let Some(framed) = self.frame_here(framing, term).filter(is_untouched) {
                self.log(Inference::Cancelled { left: hypothesis, right: term });
                self.sequent.consume(resource);
                conjuncts.splice(spine.conjuncts(), [Conjunct { term, framed: vec![(self.part(resource), framed)] }]);
                *spine = Spine::Conjunct(0);
                return true;
            }
            self.cx.undo(mark);
            if let Spine::Star(_, left, right) = spine {
                pending.extend([(star, &mut **right), (star, &mut **left)]);
            }
        }
        false
    }

    /// Derives the atoms that are left and that hints give, and frames those.
    fn frame_by_hints(&mut self, conjuncts: &mut [Conjunct], fixed: usize) {
        let fixed = || (0..fixed as u32).map(Resource);
        fixed().for_each(|resource| self.sequent.consume(resource));
        for conjunct in conjuncts {
            let mut pending = vec![conjunct.rest()];
            while let Some(assertion) = pending.pop() {
                for atom in self.logic.atoms(self.cx, assertion) {
                    match self.logic.connective(self.cx, atom) {
                        Connective::Update(_, body) | Connective::Monoidal(_, body) => pending.push(body),
                        Connective::Atom if self.has_hints_for(atom) => {
                            self.attempt(|driver| driver.frame_derived(atom, conjunct));
                        }
                        _ => {}
                    }
                }
            }
        }
        fixed().for_each(|resource| self.sequent.set_free(resource, true));
    }

    fn frame_derived(&mut self, atom: Term, conjunct: &mut Conjunct) -> bool {
        let (wanted, before) = (self.wanted(atom, Position::default()), self.hypotheses());
        let Some(part) = self.cancel(&wanted, false) else { return false };
        let hypothesis = self.cx.shape(part.term);
        // A derivation that uses nothing has only guessed which hint is right.
        let is_safe = self.cx.is_ground(hypothesis) && before.iter().any(|&resource| !self.sequent[resource].is_free);
        let framing = Framing { hypothesis, is_deep: false, uses_facts: false, may_choose: true, uses_keys: false };
        let framed = is_safe.then(|| self.frame_one(framing, conjunct.rest())).flatten();
        conjunct.framed.extend(framed.map(|framed| (part, framed)));
        framed.is_some()
    }

    /// The goal that is left, if any. `rests` gets the atom of each conjunct in it. A unit goes if something was framed
    /// in the star `around` it.
    fn residue(
        &mut self,
        spine: &Spine,
        around: &Spine,
        conjuncts: &[Conjunct],
        rests: &mut [Option<Part>],
    ) -> Option<Part> {
        match *spine {
            Spine::Conjunct(at) => {
                let rest = self.cx.resolve(conjuncts[at].rest());
                let is_touched = || conjuncts[around.conjuncts()].iter().any(|near| !near.framed.is_empty());
                if rest == self.logic.emp && is_touched() {
                    return None;
                }
                let is_unit = conjuncts.len() > 1
                    && self.is_top(rest)
                    && is_touched()
                    && self.logic.law(self.cx, Class::Drop, rest).is_some();
                if is_unit {
                    rests[at] = self.top_from(self.emp(), rest).map(|proof| self.derive(self.emp(), rest, proof));
                    return None;
                }
                rests[at] = Some(self.reserve(rest));
                rests[at]
            }
            Spine::Star(_, ref left, ref right) => {
                match deep(|| {
                    (self.residue(left, spine, conjuncts, rests), self.residue(right, spine, conjuncts, rests))
                }) {
                    (Some(left), Some(right)) => Some(self.star(left, right)),
                    (left, right) => left.or(right),
                }
            }
        }
    }

    fn top_from(&mut self, from: Part, top: Term) -> Option<Term> {
        let law = self.logic.law(self.cx, Class::Top, top)?;
        Some(self.cx.use_law(&law, coq::Logic::sep_top, &[from.term]))
    }

    /// The hypotheses that give a trivial residue, and the proof of that.
    fn closing(&mut self, residue: Option<Part>) -> Option<(Part, Option<Term>)> {
        let Some(Part { term, .. }) = residue else { return Some((self.emp(), None)) };
        let term = self.cx.shape(term);
        if let Connective::Emp = self.logic.connective(self.cx, term) {
            return Some((self.emp(), Some(self.logic.reflexivity(self.cx, term))));
        }
        self.is_top(term).then_some(())?;
        let from = self.take_all(&self.hypotheses());
        Some((from, Some(self.top_from(from, term)?)))
    }

    fn leaving(
        &mut self,
        left: &Left,
        written: Part,
        residue: Option<Part>,
        leave: &mut dyn FnMut(&mut Context, Term, Residue) -> Term,
    ) -> (Part, Option<Term>) {
        let (resources, mut original) = (self.hypotheses(), Vec::new());
        self.resources_of(written.nest, &mut original);
        let name =
            |resource: Resource| self.sequent[resource].origin.name.filter(|_| resource.0 < original.len() as u32);
        let hypotheses = resources.iter().map(|&resource| (name(resource), self.sequent[resource].term)).collect();
        let mut parts = Vec::new();
        match left {
            Left::Assertion(_) => parts.extend(self.unframed(written.nest)),
            Left::Hypotheses(_) => original.clear(),
        }
        parts.extend(
            resources
                .iter()
                .filter(|resource| resource.0 >= original.len() as u32)
                .map(|&resource| self.part(resource)),
        );
        parts.extend(matches!(left, Left::Hypotheses(_)).then(|| self.emp()));
        resources.into_iter().for_each(|resource| self.sequent.consume(resource));
        let (from, right) = (self.stars(parts), residue.unwrap_or(self.emp()).term);
        (from, Some(leave(self.cx, from.term, Residue { hypotheses, right })))
    }

    /// What is left of a bunch of hypotheses.
    fn unframed(&mut self, bunch: crate::BunchId) -> Option<Part> {
        match self.notes.bunches[bunch.0 as usize] {
            crate::Bunch::Emp => None,
            crate::Bunch::Atom(resource) => self.sequent[resource].is_free.then(|| self.part(resource)),
            crate::Bunch::Star(left, right) => match deep(|| (self.unframed(left), self.unframed(right))) {
                (Some(left), Some(right)) => Some(self.star(left, right)),
                (left, right) => left.or(right),
            },
        }
    }

    /// Writes the steps from the residue back to the goal.
    fn reassemble(&mut self, spine: &Spine, conjuncts: &[Conjunct], rests: &[Option<Part>]) -> Part {
        match *spine {
            Spine::Conjunct(at) => {
                let (Conjunct { term, framed }, mut reached) = (&conjuncts[at], rests[at].unwrap_or(self.emp()));
                for (step, &(hypothesis, Framed { proof, is_exact, .. })) in framed.iter().enumerate().rev() {
                    let goal = step.checked_sub(1).map_or(*term, |earlier| framed[earlier].1.rest);
                    reached = if is_exact {
                        Part { term: goal, ..hypothesis }
                    } else {
                        let from = self.star(reached, hypothesis);
                        self.derive(from, goal, proof)
                    };
                }
                reached
            }
            Spine::Star(_, ref left, ref right) => {
                let (left, right) =
                    deep(|| (self.reassemble(left, conjuncts, rests), self.reassemble(right, conjuncts, rests)));
                self.star(left, right)
            }
        }
    }
}
