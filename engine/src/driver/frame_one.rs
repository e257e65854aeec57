//! Frames one hypothesis in a goal, wherever under its connectives that has a place for it.

use super::state::Driver;
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::Equal;
use crate::sequent::head_of;
use crate::{Class, Law, Node, Term, View, coq, deep};

/// How many definitions deep a hypothesis is compared with the goal.
const MOST_UNFOLDINGS: usize = 8;

/// A proof of `rest ∗ hypothesis ⊢ goal`.
#[derive(Clone, Copy)]
pub struct Framed {
    pub rest: Term,
    pub proof: Term,
    /// Whether the hypothesis is the goal, so that no proof is needed.
    pub is_exact: bool,
}

#[derive(Clone, Copy)]
pub struct Framing {
    pub hypothesis: Term,
    /// Whether to ask Coq, for definitions, conversions and instances.
    pub is_deep: bool,
    /// Whether arguments that the provers make equal count as the same.
    pub uses_facts: bool,
    /// Whether the hypothesis may choose the witness of an `∃`. It may not under a `∀` or a wand.
    pub may_choose: bool,
    /// Whether an atom with the key of the hypothesis will do.
    pub uses_keys: bool,
}

impl Driver<'_, '_> {
    pub fn frame_one(&mut self, framing: Framing, goal: Term) -> Option<Framed> {
        let (goal, mark) = (self.cx.shape(goal), self.cx.mark());
        let is_known = self.cx.flex_head(goal).is_none() && self.cx.spend(1);
        let framed =
            is_known.then(|| deep(|| self.frame_here(framing, goal).or_else(|| self.frame_inside(framing, goal))))?;
        if framed.is_none() {
            self.cx.undo(mark);
        }
        framed
    }

    /// The star that `hypothesis` is, or unfolds to.
    pub fn as_star(&mut self, mut hypothesis: Term) -> Option<Term> {
        for _ in 0..MOST_UNFOLDINGS {
            match self.logic.connective(self.cx, hypothesis) {
                Connective::Star(..) => return Some(hypothesis),
                Connective::Atom => hypothesis = self.cx.reduce(hypothesis)?,
                _ => break,
            }
        }
        None
    }

    pub fn frame_here(&mut self, framing: Framing, goal: Term) -> Option<Framed> {
        let mut shape = framing.hypothesis;
        for _ in 0..MOST_UNFOLDINGS {
            let is_alike = head_of(self.cx, shape) == head_of(self.cx, goal);
            let equal = match is_alike {
                _ if self.cx.unify(shape, goal) => Some(Equal::Same),
                true if framing.is_deep && framing.uses_facts => self.matches(shape, goal),
                true if framing.is_deep => self.cx.unify_arguments(shape, goal).then_some(Equal::Same),
                _ => None,
            };
            if let Some(equal) = equal {
                let entailment = match equal {
                    Equal::Same => self.logic.reflexivity(self.cx, goal),
                    Equal::By(equation) => self.logic.call(self.cx, coq::Logic::sep_equal, &[shape, goal, equation]),
                };
                let proof = self.logic.call(self.cx, coq::Rules::frame_here, &[framing.hypothesis, goal, entailment]);
                return Some(Framed { rest: self.logic.emp, proof, is_exact: equal == Equal::Same });
            }
            (framing.is_deep && matches!(self.logic.connective(self.cx, shape), Connective::Atom)).then_some(())?;
            shape = self.cx.reduce(shape)?;
        }
        None
    }

    fn frame_inside(&mut self, framing: Framing, goal: Term) -> Option<Framed> {
        let (hypothesis, inner) = (framing.hypothesis, Framing { may_choose: false, ..framing });
        let connective = match self.logic.connective(self.cx, goal) {
            pure @ (Connective::Pure(_) | Connective::Top(_)) => {
                self.logic.other_connective(self.cx, goal).unwrap_or(pure)
            }
            connective => connective,
        };
        let (rest, proof) = match connective {
            Connective::Star(first, second) => self.frame_in_star(framing, first, second)?,
            Connective::Exists(law, predicate) => match self.frame_in_exists(framing, &law, predicate, goal) {
                Some(found) => found,
                None => return self.frame_by_instance_under(framing, goal),
            },
            Connective::List(spread) => {
                let Framed { rest, proof, .. } = self.frame_one(framing, spread.stars)?;
                let from = self.logic.make_star(self.cx, rest, hypothesis);
                (rest, self.logic.transitivity(self.cx, [from, spread.stars, goal], [proof, spread.close]))
            }
            Connective::Atom if framing.uses_keys => return self.frame_by_key(hypothesis, goal),
            Connective::Forall(law, predicate) => {
                let laws::Forall { ty, quantifier, .. } = Record::of(&law);
                let (rests, proofs) = self.frame_under_binder(inner, ty, predicate)?;
                let arguments = [ty, quantifier, law.proof, hypothesis, predicate, rests, proofs];
                (
                    self.cx.store.app(quantifier, &[rests]),
                    self.logic.call(self.cx, coq::Rules::frame_forall, &arguments),
                )
            }
            Connective::Wand(law, premise, conclusion) => {
                let (wand, Framed { rest, proof, .. }) =
                    (laws::Wand::of(&law).wand, self.frame_shown(inner, conclusion)?);
                let arguments = [wand, law.proof, hypothesis, premise, conclusion, rest, proof];
                (
                    self.cx.store.app(wand, &[premise, rest]),
                    self.logic.call(self.cx, coq::Rules::frame_wand, &arguments),
                )
            }
            Connective::And(law, first, second) => {
                let sides = [first, second].map(|side| self.frame_shown(framing, side));
                self.frame_in_both(
                    coq::Rules::frame_and,
                    [laws::And::of(&law).and, law.proof],
                    hypothesis,
                    [first, second],
                    sides,
                )?
            }
            Connective::Or(law, first, second) => {
                let sides = [first, second].map(|side| self.frame_shown(framing, side));
                // The hypothesis must not be lost to a side that has no use for it, unless the other is then proved.
                let is_top = |driver: &mut Self, side: &Framed| driver.is_top(side.rest);
                (sides.iter().all(Option::is_some) || sides.iter().flatten().any(|side| is_top(self, side)))
                    .then_some(())?;
                self.frame_in_both(
                    coq::Rules::frame_or,
                    [laws::Or::of(&law).or, law.proof],
                    hypothesis,
                    [first, second],
                    sides,
                )?
            }
            Connective::Update(law, body) => {
                let Framed { rest, proof, .. } = self.frame_shown(framing, body)?;
                let proof = self.cx.use_law(&law, coq::Logic::sep_modality, &[rest, body, hypothesis, proof]);
                (self.cx.store.app(laws::Modality::of(&law).modality, &[rest]), proof)
            }
            Connective::Monoidal(law, body) => {
                let modality = laws::Monoidal::of(&law).modality;
                let (transport, outer) = self.transport(modality, hypothesis, body, framing)?;
                let Framed { rest, proof, .. } =
                    self.frame_shown(Framing { hypothesis: transport.inside, ..framing }, body)?;
                let arguments = [modality, law.proof, hypothesis, transport.inside, body, rest, outer, proof];
                (self.cx.store.app(modality, &[rest]), self.logic.call(self.cx, coq::Rules::frame_under, &arguments))
            }
            _ => {
                framing.is_deep.then_some(())?;
                return self.frame_by_law(hypothesis, goal).or_else(|| {
                    // Asking Coq for a definition is costly.
                    let reduct = self.may_hold_atoms(&connective).then(|| self.cx.reduce(goal))??;
                    self.frame_one(framing, reduct)
                });
            }
        };
        Some(self.tidied(Framed { rest, proof, is_exact: false }, hypothesis, goal))
    }

    fn may_hold_atoms(&mut self, connective: &Connective) -> bool {
        match connective {
            Connective::Pure(law) => {
                let rest = laws::Pure::of(law).rest;
                !matches!(self.logic.view(self.cx, rest), View::Emp) && !self.is_top(rest)
            }
            other => !matches!(other, Connective::Top(_)),
        }
    }

    /// A quick framing takes only a hypothesis that `body` mentions under a modality, since that may take a question.
    fn transport(
        &mut self,
        modality: Term,
        hypothesis: Term,
        body: Term,
        framing: Framing,
    ) -> Option<(laws::Transport, Term)> {
        let content = self.cx.store.arguments(hypothesis).last().copied();
        let is_mentioned =
            [Some(hypothesis), content].into_iter().flatten().any(|part| !self.occurrences(body, part).is_empty());
        (framing.is_deep || is_mentioned).then(|| self.law(modality, &[(laws::Transport::AT.outside, hypothesis)]))?
    }

    fn frame_in_star(&mut self, framing: Framing, first: Term, second: Term) -> Option<(Term, Term)> {
        let (is_first, Framed { rest, proof, .. }) = match self.frame_one(framing, first) {
            Some(framed) => (true, framed),
            None => (false, self.frame_one(framing, second)?),
        };
        if rest == self.logic.emp {
            let (lemma, other) =
                if is_first { (coq::Rules::frame_all_first, second) } else { (coq::Rules::frame_all_second, first) };
            return Some((other, self.logic.call(self.cx, lemma, &[framing.hypothesis, first, second, proof])));
        }
        let (lemma, [left, right]) = if is_first {
            (coq::Rules::frame_first, [rest, second])
        } else {
            (coq::Rules::frame_second, [first, rest])
        };
        let proof = self.logic.call(self.cx, lemma, &[framing.hypothesis, first, second, rest, proof]);
        Some((self.logic.make_star(self.cx, left, right), proof))
    }

    fn frame_in_exists(&mut self, framing: Framing, law: &Law, predicate: Term, goal: Term) -> Option<(Term, Term)> {
        let laws::Exists { ty, quantifier, .. } = Record::of(law);
        let (rests, proofs) = if framing.may_choose {
            let name = self.binder_name(predicate);
            let witness = self.cx.fresh_meta(name.clone(), ty);
            let (meta, body) = (self.cx.flex_head(witness)?, self.instantiate(predicate, witness));
            let framed = self.frame_one(framing, body)?;
            if self.cx.meta(meta).value.is_some() {
                self.log(crate::cancellation::Inference::Witness { name, value: witness });
                let (from, intro) = (
                    self.logic.make_star(self.cx, framed.rest, framing.hypothesis),
                    self.cx.use_law(law, coq::Logic::sep_exists_intro, &[predicate, witness]),
                );
                return Some((
                    framed.rest,
                    self.logic.transitivity(self.cx, [from, body, goal], [framed.proof, intro]),
                ));
            }
            // An evar of the user's cannot depend on a variable that stays bound.
            (!self.cx.under_evars().contains(&meta)).then_some(())?;
            let Framed { rest, proof, .. } = self.shown(framed, framing.hypothesis, body);
            let variable = self.cx.transient(&name, ty);
            self.cx.fill(witness, variable);
            (self.cx.lambda(&[variable], rest), self.cx.lambda(&[variable], proof))
        } else {
            self.frame_under_binder(framing, ty, predicate)?
        };
        let arguments = [ty, quantifier, law.proof, framing.hypothesis, predicate, rests, proofs];
        Some((self.cx.store.app(quantifier, &[rests]), self.logic.call(self.cx, coq::Rules::frame_exists, &arguments)))
    }

    /// The rest and the proof, as functions of the variable.
    fn frame_under_binder(&mut self, framing: Framing, ty: Term, predicate: Term) -> Option<(Term, Term)> {
        let name = self.binder_name(predicate);
        let under = |driver: &mut Self| {
            let variable = driver.cx.open_local(&name, ty);
            let body = driver.instantiate(predicate, variable);
            let Framed { rest, proof, .. } = driver.frame_shown(framing, body)?;
            Some((driver.cx.lambda(&[variable], rest), driver.cx.lambda(&[variable], proof)))
        };
        self.locals(under).1
    }

    /// A side that has no use for the hypothesis must be able to drop it.
    fn frame_in_both(
        &mut self,
        lemma: &str,
        [connective, law]: [Term; 2],
        hypothesis: Term,
        goals: [Term; 2],
        sides: [Option<Framed>; 2],
    ) -> Option<(Term, Term)> {
        sides.iter().any(Option::is_some).then_some(())?;
        let mut complete = |at: usize| sides[at].or_else(|| self.frame_unused(hypothesis, goals[at]));
        let (first, second) = (complete(0)?, complete(1)?);
        let arguments =
            [connective, law, hypothesis, goals[0], goals[1], first.rest, second.rest, first.proof, second.proof];
        Some((self.cx.store.app(connective, &[first.rest, second.rest]), self.logic.call(self.cx, lemma, &arguments)))
    }

    fn frame_unused(&mut self, hypothesis: Term, goal: Term) -> Option<Framed> {
        let proof = match self.logic.law(self.cx, Class::Drop, hypothesis) {
            Some(law) => {
                let drop = self.cx.use_law(&law, coq::Logic::sep_drop, &[]);
                self.logic.call(self.cx, coq::Rules::frame_dropped, &[hypothesis, goal, drop])
            }
            None => {
                let (_, absorbs) = self.law::<laws::Absorb>(goal, &[])?;
                self.cx.store.app(absorbs, &[hypothesis])
            }
        };
        Some(Framed { rest: goal, proof, is_exact: false })
    }

    /// Type-class search cannot choose our witnesses, so it is asked about the whole `∃` if it might frame a part.
    fn frame_by_instance_under(&mut self, framing: Framing, goal: Term) -> Option<Framed> {
        let hypothesis = framing.hypothesis;
        let is_due = framing.is_deep && framing.may_choose && {
            let alike = self.occurrences(goal, hypothesis);
            alike
                .into_iter()
                .any(|part| self.cx.store.summary(part).loose > 0 && self.has_frame_instance(hypothesis, part))
        };
        is_due.then(|| self.frame_by_laws(hypothesis, goal, true))?
    }

    pub fn frame_by_law(&mut self, hypothesis: Term, goal: Term) -> Option<Framed> {
        let is_due = self.lemmas::<laws::IrisFrame>(None).is_empty() || self.has_frame_instance(hypothesis, goal);
        self.frame_by_laws(hypothesis, goal, is_due).or_else(|| self.frame_with_witnesses(hypothesis, goal))
    }

    /// Type-class search cannot choose our witnesses, but the statement of an instance for these two heads can.
    fn frame_with_witnesses(&mut self, hypothesis: Term, goal: Term) -> Option<Framed> {
        (head_of(self.cx, hypothesis) != head_of(self.cx, goal) && !self.cx.is_ground(goal)).then_some(())?;
        let (at, unknowns) = (laws::IrisFrame::AT, self.cx.open_metas(goal));
        let (instances, mut found) = (self.lemmas::<laws::IrisFrame>(Some(goal)), None);
        self.any(instances.iter(), |driver, instance| {
            let conclusion = driver.cx.specialise(instance).conclusion;
            let patterns = driver.cx.store.spine(conclusion).1;
            let fits = patterns.len() > at.goal
                && driver.cx.flex_head(patterns[at.part]).is_none()
                && driver.cx.unify_all(&[patterns[at.part], patterns[at.goal]], &[hypothesis, goal])
                && driver.cx.open_metas(goal).iter().all(|meta| unknowns.contains(meta));
            let goal = driver.cx.shape(goal);
            found = fits.then(|| driver.frame_by_laws(hypothesis, goal, true)).flatten();
            found.is_some()
        });
        found
    }

    fn frame_by_laws(&mut self, hypothesis: Term, goal: Term, any_head: bool) -> Option<Framed> {
        let filed = self.lemmas::<laws::Frame>(Some(goal));
        let general = if any_head { self.lemmas::<laws::Frame>(None) } else { Default::default() };
        let known = [
            (laws::Frame::AT.entails, self.logic.entails),
            (laws::Frame::AT.part, hypothesis),
            (laws::Frame::AT.goal, goal),
        ];
        let law = filed.iter().chain(&*general).find_map(|lemma| self.cx.infer_law(lemma, &known, true))?;
        let rest = self.cx.beta_normal(laws::Frame::of(&law).rest);
        Some(Framed { rest, proof: law.proof, is_exact: false })
    }

    /// Whether an instance of Iris's `Frame` has the heads of both, other than the one that frames a goal whole.
    fn has_frame_instance(&mut self, hypothesis: Term, goal: Term) -> bool {
        let (at, instances) =
            (laws::IrisFrame::AT, [self.lemmas::<laws::IrisFrame>(Some(goal)), self.lemmas::<laws::IrisFrame>(None)]);
        instances.iter().flat_map(|lemmas| lemmas.iter()).any(|instance| {
            let store = &self.cx.store;
            let patterns = store.arguments(store.conclusion(instance.statement));
            let (Some(&part), Some(&whole)) = (patterns.get(at.part), patterns.get(at.goal)) else { return false };
            let is_variable = matches!(store.node(store.head(part)), Node::Bound(_));
            part != whole && (is_variable || head_of(self.cx, part) == head_of(self.cx, hypothesis))
        })
    }

    pub fn is_top(&mut self, assertion: Term) -> bool {
        let assertion = self.cx.shape(assertion);
        !matches!(self.logic.view(self.cx, assertion), View::Atom)
            && self.logic.law(self.cx, Class::Top, assertion).is_some()
    }

    /// Like [`Driver::frame_one`], for a rest that stays in the goal even if it is `emp`.
    fn frame_shown(&mut self, framing: Framing, goal: Term) -> Option<Framed> {
        let framed = self.frame_one(framing, goal)?;
        Some(self.shown(framed, framing.hypothesis, goal))
    }

    fn shown(&mut self, framed: Framed, hypothesis: Term, goal: Term) -> Framed {
        self.tidied_once(framed, hypothesis, goal).unwrap_or(framed)
    }

    fn tidied(&mut self, framed: Framed, hypothesis: Term, goal: Term) -> Framed {
        if framed.rest == self.logic.emp { framed } else { self.shown(framed, hypothesis, goal) }
    }

    fn tidied_once(&mut self, framed: Framed, hypothesis: Term, goal: Term) -> Option<Framed> {
        let rest = self.cx.shape(framed.rest);
        let (law, tidy) = self.filed_law::<laws::Tidy>(rest, &[])?;
        let proof =
            self.logic.call(self.cx, coq::Rules::on_left, &[law.tidy, rest, hypothesis, goal, tidy, framed.proof]);
        Some(Framed { rest: law.tidy, proof, is_exact: false })
    }
}
