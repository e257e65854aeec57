//! The rules for an assertion that is wanted.

use super::state::{Driver, Effort, Position, Then};
use super::subproof::Case;
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::{self, Equal, bind_naturals};
use crate::rule::{Outcome, apply};
use crate::sequent::head_of;
use crate::verdict::Obstacle;
use crate::{Resource, Term, coq};

#[derive(Clone)]
pub struct Wanted {
    pub term: Term,
    pub connective: Connective,
    pub position: Position,
    /// Whether it is the goal of the innermost block.
    pub is_block: bool,
    /// Only the hypotheses from this one on are looked at.
    pub oldest: Resource,
}

pub type Rule<D> = fn(&mut D, &Wanted, Then<D, Part>) -> Outcome;

impl Driver<'_, '_> {
    pub fn wanted(&mut self, term: Term, position: Position) -> Wanted {
        let term = self.cx.shape(term);
        Wanted {
            term,
            connective: self.logic.connective(self.cx, term),
            position,
            is_block: false,
            oldest: Resource(0),
        }
    }

    /// `then` gets the atoms that make up `term`.
    pub fn prove(&mut self, term: Term, position: Position, then: Then<Self, Part>) -> bool {
        let wanted = self.wanted(term, position);
        self.prove_wanted(&wanted, &mut |driver, part| then(driver, Part { term, ..part }))
    }

    pub fn prove_wanted(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> bool {
        let rules = [
            Self::decompose,
            Self::look_up,
            Self::choose_side,
            Self::split_for,
            Self::modality,
            Self::focus,
            Self::new_block,
            Self::by_filed_laws,
            Self::by_assuming,
            Self::by_hints,
            Self::by_cancellation,
            Self::unless_present,
            Self::by_key,
            Self::by_reduction,
            Self::by_framing,
            Self::by_general_laws,
            Self::by_guessed_model,
            Self::give_up,
        ];
        self.by_rules(rules, wanted, then)
    }

    fn by_rules<const N: usize>(&mut self, rules: [Rule<Self>; N], wanted: &Wanted, then: Then<Self, Part>) -> bool {
        apply(self, rules, |driver, rule| rule(driver, wanted, then)).is_some()
    }

    /// Ends a rule: `from` entails its goal.
    pub fn conclude(&mut self, from: Part, goal: Term, proof: Term, then: Then<Self, Part>) -> bool {
        let part = self.derive(from, goal, proof);
        then(self, part)
    }

    /// Proves `goal` from a `premise` that entails it.
    pub fn prove_from(
        &mut self,
        goal: Term,
        (premise, proof): (Term, Term),
        at: Position,
        then: Then<Self, Part>,
    ) -> bool {
        self.prove(premise, at, &mut |driver, part| driver.conclude(part, goal, proof, then))
    }

    fn decompose(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let Wanted { term, position, .. } = *wanted;
        Outcome::committed(match &wanted.connective {
            Connective::Emp => then(self, self.emp()),
            Connective::Star(..) | Connective::Exists(..) | Connective::Pure(_) | Connective::List(_) => {
                self.prove_all(&[term], &[], position, &mut |driver, parts| then(driver, parts[0]))
            }
            Connective::TopWhen(law) => {
                let shares = self.shares_of_top(position);
                self.any(shares, |driver, share| driver.discard_into(wanted, law, &share, then))
            }
            Connective::Top(law) => {
                let shares = self.shares_of_top(position);
                self.any(shares, |driver, share| {
                    let from = driver.take_all(&share);
                    let proof = driver.cx.use_law(law, coq::Logic::sep_top, &[from.term]);
                    driver.conclude(from, term, proof, then)
                })
            }
            Connective::Unknown => {
                let shares = self.shares(position);
                self.any(shares, |driver, share| {
                    let atoms: Vec<Term> = share.iter().map(|&resource| driver.sequent[resource].term).collect();
                    let part = driver.take_all(&share);
                    match driver.logic.fill(driver.cx, term, &atoms) {
                        Some(Some(as_list)) => driver.conclude(part, term, as_list, then),
                        filled => filled.is_some() && then(driver, part),
                    }
                })
            }
            _ => {
                let Some(law) = self.lossless_right(term) else { return Outcome::Pass };
                self.attempt(|driver| driver.by_hypothesis(wanted, then)) || self.prove_from(term, law, position, then)
            }
        })
    }

    /// What a goal might take that does not say which hypotheses it wants.
    fn shares(&self, position: Position) -> Vec<Vec<Resource>> {
        let mut linear = self.hypotheses();
        linear.retain(|&resource| !self.is_reusable(resource));
        let mut shares = vec![self.rest(position), Vec::new(), linear.clone()];
        shares.extend(linear.into_iter().map(|resource| vec![resource]));
        shares.dedup();
        shares
    }

    /// What a top element might take.
    fn shares_of_top(&mut self, position: Position) -> Vec<Vec<Resource>> {
        let mut shares = vec![self.rest(position)];
        if position.takes_rest.is_none() && self.is_informed() {
            shares.extend(Some(self.undroppable(self.hypotheses())).filter(|all| !all.is_empty()));
        }
        shares
    }

    /// What a goal may as well be replaced by, and the proof of that.
    pub fn lossless_right(&mut self, shape: Term) -> Option<(Term, Term)> {
        let known = [(laws::Right::AT.lossless, self.lossless(true))];
        self.filed_law::<laws::Right>(shape, &known).map(|(law, proof)| (law.premise, proof))
    }

    /// Evidence that a hypothesis is the wanted assertion, for which metas get values.
    pub fn matches(&mut self, offered: Term, wanted: Term) -> Option<Equal> {
        if self.cx.unify(offered, wanted) {
            return Some(Equal::Same);
        }
        (head_of(self.cx, offered) == head_of(self.cx, wanted)).then_some(())?;
        let (asks_provers, prover, effort) = (self.asks_provers(), &mut self.prover, self.effort);
        self.cx.attempt(|cx| {
            bind_naturals(cx, offered, wanted);
            prover.equate(cx, offered, wanted, prover::Effort::BuiltIn).or_else(|| {
                (effort >= Effort::Informed).then_some(())?;
                let converted = cx.unify_arguments(offered, wanted).then_some(Equal::Same);
                converted.or_else(|| asks_provers.then(|| prover.equate(cx, offered, wanted, prover::Effort::Full))?)
            })
        })
    }

    /// `part` as the assertion `wanted` that it matches.
    pub fn rewritten(&mut self, part: Part, wanted: Term, equal: Equal) -> Part {
        self.log(Inference::Cancelled { left: part.term, right: wanted });
        let Equal::By(equation) = equal else { return Part { term: wanted, ..part } };
        let proof = self.logic.call(self.cx, coq::Logic::sep_equal, &[part.term, wanted, equation]);
        self.derive(part, wanted, proof)
    }

    /// The hypotheses that the index offers for `shape`. If some are spelt the same, the newest of those is enough.
    pub fn candidates(&mut self, shape: Term) -> Vec<Resource> {
        let index = &mut self.sequent.index;
        let same_head = index.with_head(self.cx, shape);
        let newest = index.all_exact(shape).next_back();
        let likeliest = newest.or_else(|| index.likeliest(self.cx, shape));
        let entries = match likeliest {
            Some(entry)
                if !self.cx.store.summary(shape).has_meta && self.sees(self.sequent.index.entry(entry).left) =>
            {
                vec![entry]
            }
            _ if same_head.count <= 1 => self.sequent.index.all(same_head),
            _ => {
                let narrowed = self.sequent.index.candidates(self.cx, &mut self.prover, shape);
                self.sequent.index.all(narrowed)
            }
        };
        let resources = entries.into_iter().map(|entry| self.sequent.index.entry(entry).left);
        resources.filter(|&resource| self.sees(resource)).collect()
    }

    pub fn by_hypothesis(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> bool {
        let (mut tried, mut has_matched) = (Vec::new(), false);
        let mut attempt = |driver: &mut Self, resource: Resource, has_matched: &mut bool| {
            let shape = driver.shape(resource);
            if resource < wanted.oldest || tried.contains(&shape) {
                return false;
            }
            tried.push(shape);
            let Some(equal) = driver.matches(shape, wanted.term) else { return false };
            if !driver.sequent[resource].is_free && !driver.is_duplicable(shape) {
                return false;
            }
            *has_matched = true;
            let part = driver.take(resource);
            let part = driver.rewritten(part, wanted.term, equal);
            then(driver, part)
        };
        // The newest goes first, since a block must use up its own.
        let candidates = self.candidates(wanted.term).into_iter().rev();
        if self.any(candidates, |driver, resource| attempt(driver, resource, &mut has_matched)) {
            return true;
        }
        if has_matched && self.cx.is_ground(wanted.term) {
            return false;
        }
        // One that is used up serves again if it can be copied, and a thorough match finds more than the index does.
        let head = head_of(self.cx, wanted.term);
        let others: Vec<Resource> = self
            .sequent
            .resources()
            .filter(|&resource| {
                let hypothesis = &self.sequent[resource];
                let is_due = if hypothesis.is_free { self.is_informed() } else { hypothesis.became.is_none() };
                is_due && head_of(self.cx, hypothesis.term) == head && self.sees(resource)
            })
            .collect();
        self.any(others, |driver, resource| attempt(driver, resource, &mut has_matched))
    }

    fn look_up(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        Outcome::or_pass(self.by_hypothesis(wanted, then))
    }

    fn choose_side(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let Connective::Or(ref law, first, second) = wanted.connective else { return Outcome::Pass };
        let sides = [(coq::Connectives::sep_or_left, first, second), (coq::Connectives::sep_or_right, second, first)];
        Outcome::or_pass(self.any(sides, |driver, (field, side, other)| {
            let is_choice = driver.effort < Effort::Lenient || driver.is_conceivable(other);
            let position = Position { is_strict: wanted.position.is_strict || is_choice, ..wanted.position };
            let proof = driver.cx.use_law(law, field, &[first, second]);
            driver.log(Inference::Reduced(side));
            driver.prove(side, position, &mut |driver, part| {
                let part = driver.absorb_rest(part, position).0;
                driver.conclude(part, wanted.term, proof, then)
            })
        }))
    }

    /// False if `assertion` has an atom of a kind that no hypothesis mentions and no hint gives.
    fn is_conceivable(&mut self, assertion: Term) -> bool {
        let hypotheses = self.hypotheses();
        self.logic.atoms(self.cx, assertion).into_iter().all(|atom| {
            !matches!(self.logic.connective(self.cx, atom), Connective::Atom)
                || self.has_hints_for(atom)
                || self.reduced(atom).is_some()
                || hypotheses.iter().any(|&resource| !self.occurrences(self.sequent[resource].term, atom).is_empty())
        })
    }

    fn modality(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        Outcome::or_pass(match wanted.connective {
            Connective::Monoidal(ref law, body) if wanted.is_block => self.under_modality(wanted, law, body, then),
            Connective::Update(_, body) if wanted.is_block => self.under_update(wanted, body, then),
            _ => false,
        })
    }

    fn new_block(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_plain =
            matches!(wanted.connective, Connective::Or(..) | Connective::Atom) && !self.is_program(wanted.term);
        if wanted.is_block || is_plain {
            return Outcome::Pass;
        }
        let mut conclude = |driver: &mut Self, (frame, proofs): (Part, Vec<Term>)| {
            driver.conclude(frame, wanted.term, proofs[0], then)
        };
        let is_proved =
            self.attempt(|driver| driver.branches(&[Case::of(wanted.term)], wanted.position, &mut conclude));
        match wanted.connective {
            Connective::Monoidal(ref law, body) if !is_proved && self.is_informed() => {
                self.outside_modality(wanted, laws::Monoidal::of(law).modality, body, then)
            }
            // The sides of a conjunction are blocks of their own, in which no update can be run.
            Connective::And(..) if !is_proved && self.is_informed() && self.is_in_update() => Outcome::Pass,
            _ => Outcome::committed(is_proved),
        }
    }

    fn is_in_update(&mut self) -> bool {
        matches!(self.logic.connective(self.cx, self.goal), Connective::Update(..))
    }

    /// No update can be run under a modality, so within an update the body may have to be proved where it stands.
    fn outside_modality(&mut self, wanted: &Wanted, modality: Term, body: Term, then: Then<Self, Part>) -> Outcome {
        let proof = self.is_in_update().then(|| self.modality_intro(modality, body)).flatten();
        Outcome::committed(
            proof.is_some_and(|proof| self.prove_from(wanted.term, (body, proof), wanted.position, then)),
        )
    }

    /// A proof that `body` entails itself under `modality`. The most general law comes last, and asks Coq least.
    pub fn modality_intro(&mut self, modality: Term, body: Term) -> Option<Term> {
        let (at, body, lemmas) =
            (laws::Transport::AT, self.cx.shape(body), self.lemmas::<laws::Transport>(Some(modality)));
        let known = [(at.outside, body), (at.inside, body)];
        lemmas.iter().rev().find_map(|lemma| Some(self.law_by::<laws::Transport>(lemma, modality, &known)?.1))
    }

    fn by_filed_laws(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        // The laws of an update only introduce it, and a block does better on a conjunction.
        if matches!(wanted.connective, Connective::Update(..))
            || (wanted.is_block && matches!(wanted.connective, Connective::And(..)))
        {
            return Outcome::Pass;
        }
        let lemmas = self.lemmas::<laws::Right>(Some(wanted.term));
        Outcome::or_pass(self.any(&*lemmas, |driver, lemma| {
            let Some((law, proof)) = driver.law_by::<laws::Right>(lemma, wanted.term, &[]) else { return false };
            let Some(position) = driver.serving(wanted) else { return false };
            driver.log(Inference::Reduced(law.premise));
            driver.prove_from(wanted.term, (law.premise, proof), position, then)
        }))
    }

    /// Gives some hypotheses to a law that says what is then left to prove. Those that need none are filed laws.
    fn by_assuming(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_due = self.is_informed() && !self.lemmas::<laws::Assume>(Some(wanted.term)).is_empty();
        let mut shares = if is_due { self.shares(wanted.position) } else { Vec::new() };
        shares.retain(|share| !share.is_empty());
        shares.dedup();
        Outcome::or_pass(self.any(shares, |driver, share| {
            let given = driver.take_all(&share);
            let known = [(laws::Assume::AT.hypotheses, given.term)];
            let Some((law, proof)) = driver.filed_law::<laws::Assume>(wanted.term, &known) else { return false };
            let Some(position) = driver.serving(wanted) else { return false };
            driver.log(Inference::Reduced(law.premise));
            driver.prove(law.premise, position, &mut |driver, premise| {
                let from = driver.star(premise, given);
                driver.conclude(from, wanted.term, proof, then)
            })
        }))
    }

    /// The position of a premise for `wanted`, unless the search is too deep or has come in a circle.
    pub fn serving(&mut self, wanted: &Wanted) -> Option<Position> {
        let position = self.beneath(wanted.term, wanted.position)?;
        self.deeper(position)
    }

    /// `position` with `term` as its nearest ancestor, unless that is one already.
    pub fn beneath(&mut self, term: Term, position: Position) -> Option<Position> {
        let (term, ancestors) = (self.cx.resolve(term), &mut self.notes.ancestors);
        let mut chain = std::iter::successors(position.ancestor, |&link| ancestors[link].1);
        chain.all(|link| ancestors[link].0 != term).then_some(())?;
        ancestors.push((term, position.ancestor));
        Some(Position { ancestor: Some(ancestors.len() - 1), ..position })
    }

    /// The later rules take the goal apart, which is no better than a hypothesis that is the goal.
    fn unless_present(&mut self, wanted: &Wanted, _: Then<Self, Part>) -> Outcome {
        let exact = self.sequent.index.exact(wanted.term).map(|entry| self.sequent.index.entry(entry).left);
        if exact.is_some_and(|resource| self.sees(resource)) { Outcome::Failed } else { Outcome::Pass }
    }

    pub(super) fn by_reduction(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_reducible = matches!(wanted.connective, Connective::Atom | Connective::Monoidal(..));
        let Some(reduct) = is_reducible.then(|| self.reduced(wanted.term)).flatten() else { return Outcome::Pass };
        let mut go_on = |driver: &mut Self, part| {
            let part = driver.unreduced(Part { term: reduct.term, ..part }, wanted.term, reduct);
            then(driver, part)
        };
        let inner = self.wanted(reduct.term, wanted.position);
        if self.shows_more::<laws::Right>(wanted.term, inner.term) {
            self.log(Inference::Reduced(reduct.term));
            return Outcome::or_pass(self.prove_wanted(&inner, &mut go_on));
        }
        // One atom for another explains nothing, and type-class search sees as much in the first.
        let inner = Wanted { position: Position { is_speculative: true, ..inner.position }, ..inner };
        let rules = [
            Self::look_up,
            Self::focus,
            Self::by_hints,
            Self::by_cancellation,
            Self::by_reduction,
            Self::by_guessed_model,
        ];
        Outcome::or_pass(self.by_rules(rules, &inner, &mut go_on))
    }

    /// A hypothesis that is a part of the goal, such as a fraction of it.
    fn by_framing(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_due = self.is_thorough() && matches!(wanted.connective, Connective::Atom);
        let hypotheses = if is_due { self.hypotheses() } else { Vec::new() };
        Outcome::or_pass(self.any(hypotheses, |driver, resource| {
            let shape = driver.shape(resource);
            let Some(framed) = driver.frame_by_law(shape, wanted.term) else { return false };
            let Some(position) = driver.serving(wanted) else { return false };
            let part = driver.take(resource);
            driver.log(Inference::Cancelled { left: shape, right: wanted.term });
            driver.prove(framed.rest, position, &mut |driver, rest| {
                let from = driver.star(rest, part);
                driver.conclude(from, wanted.term, framed.proof, then)
            })
        }))
    }

    fn by_general_laws(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let is_atom = matches!(wanted.connective, Connective::Atom);
        let lemmas = if is_atom { self.general_laws::<laws::Right>(wanted.term) } else { Default::default() };
        Outcome::or_pass(self.any(&*lemmas, |driver, lemma| {
            let Some((law, proof)) = driver.law_by::<laws::Right>(lemma, wanted.term, &[]) else { return false };
            let law = laws::Right { premise: driver.cx.beta_normal(law.premise), ..law };
            let is_progress = driver.is_progress(wanted.term, law.premise);
            let Some(position) = is_progress.then(|| driver.serving(wanted)).flatten() else { return false };
            driver.log(Inference::Reduced(law.premise));
            driver.prove_from(wanted.term, (law.premise, proof), position, then)
        }))
    }

    /// Whether the parts of `whole` show a modality or are smaller than it, or one has a hypothesis. Halving a fraction
    /// would else never end.
    fn is_progress(&mut self, whole: Term, parts: Term) -> bool {
        if let Connective::Monoidal(..) = self.logic.connective(self.cx, parts) {
            return true;
        }
        let parts = self.logic.atoms(self.cx, parts);
        parts.iter().all(|&part| self.cx.store.is_smaller_part(part, whole))
            || parts.iter().any(|&part| {
                let (part, mark) = (self.cx.resolve(part), self.cx.mark());
                let hypotheses = self.hypotheses().into_iter().map(|resource| self.sequent[resource].term);
                let offers: Vec<Term> = hypotheses.flat_map(|term| self.occurrences(term, part)).collect();
                let is_offered = offers
                    .into_iter()
                    .any(|offer| self.cx.store.summary(offer).loose == 0 && self.cx.unify(offer, part));
                self.cx.undo(mark);
                is_offered
            })
    }

    fn give_up(&mut self, wanted: &Wanted, _: Then<Self, Part>) -> Outcome {
        self.note_dead_end(wanted.term, Obstacle::Missing, wanted.position);
        Outcome::Failed
    }
}
