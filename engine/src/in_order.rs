//! Cancellation as a library's own tactic does it: in the order of the right side, with the first partner that fits, and
//! with no fact proved. A script that follows such a tactic depends on exactly the goals that it leaves.

use crate::cancellation::{Conjuncts, Draft, Finding, Inference, Part, Reach, Writer};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::{Equal, Pairing};
use crate::verdict::{Attempt, Failure, Manner, Proof, Verdict};
use crate::{Binder, Class, Context, HoleKind, Layer, Logic, Method, Opening, Step, Term, View, coq, deep};

/// Libraries name every variable that they open alike, and scripts use those names.
const VARIABLE: &str = "x";

/// What is left to the user, until all the metas that will get a value have one.
struct Debt {
    proof: Term,
    statement: Term,
    locals: usize,
}

struct Pass {
    logic: Logic,
    manner: Manner,
    debts: Vec<Debt>,
    witnesses: Vec<Term>,
    inferences: Vec<Inference>,
}

pub fn prove(cx: &mut Context, logic: Logic, manner: Manner, [left, right]: [Term; 2]) -> Verdict {
    let mut pass = Pass { logic, manner, debts: Vec::new(), witnesses: Vec::new(), inferences: Vec::new() };
    let term = pass.entailment(cx, left, right)?;
    for witness in pass.witnesses {
        for meta in cx.open_metas(witness) {
            if !cx.meta(meta).is_evar {
                cx.make_evar(meta);
            }
        }
    }
    let scope = cx.scope.clone();
    for (rank, Debt { proof, statement, locals }) in (0..).zip(pass.debts) {
        let hole = cx.hole(HoleKind::Goal { rank }, &scope[..locals], statement);
        cx.fill(proof, hole);
    }
    Ok(Proof { term, deeds: pass.inferences })
}

impl Pass {
    fn opens(&self) -> bool {
        self.manner == Manner::Simplify
    }

    fn leave(&mut self, cx: &mut Context, statement: Term) -> Term {
        let proof = cx.fresh_meta("H".into(), statement);
        self.debts.push(Debt { proof, statement, locals: cx.scope.len() });
        self.inferences.push(Inference::Deferred(statement));
        proof
    }

    fn entailment(&mut self, cx: &mut Context, left: Term, right: Term) -> Result<Term, Failure> {
        let mut draft = Draft::new(cx, self.logic);
        let (start, mut offered) = draft.atoms(left);
        if self.opens() {
            offered = self.open(&mut draft, offered).ok_or(Failure::Unsupported)?;
        }
        let mut wanted = Conjuncts::default();
        let outline =
            wanted.outline(draft.cx, self.logic, right, if self.opens() { Reach::Written } else { Reach::Stars });
        for &witness in &wanted.witnesses {
            let level = draft.cx.scope.len() as u32;
            draft.cx.open_metas(witness).into_iter().for_each(|meta| draft.cx.restrict(meta, level, &[]));
            self.witnesses.push(witness);
        }
        let mut parts: Vec<Option<Part>> = vec![None; wanted.all.len()];
        // Atoms with no unknown go first, unless the order of the goals that are left is at stake.
        for is_last in [false, true].into_iter().skip(usize::from(self.opens())) {
            for (part, conjunct) in parts.iter_mut().zip(&wanted.all).filter(|(part, _)| part.is_none()) {
                if conjunct.is_fact {
                    *part = Some(Part { term: self.leave(draft.cx, conjunct.term), ..draft.emp() });
                } else if (is_last || draft.cx.is_ground(conjunct.term)) && !self.takes_rest(draft.cx, conjunct.term) {
                    *part = self.cancel(&mut draft, &mut offered, conjunct.term, is_last);
                }
            }
        }
        let mut open: Vec<usize> = (0..parts.len()).filter(|&at| parts[at].is_none()).collect();
        open.sort_by_cached_key(|&at| self.manner == Manner::Cancel && self.takes_rest(draft.cx, wanted.all[at].term));
        let rest: Vec<Term> = open.iter().map(|&at| wanted.all[at].term).collect();
        for (at, part) in open.into_iter().zip(self.finish(&mut draft, offered, &rest)?) {
            parts[at] = Some(part);
        }
        let end = outline.assemble(&mut draft, &parts.into_iter().flatten().collect::<Vec<Part>>());
        let (proof, inferences) = draft.finish(start, Part { term: right, ..end });
        self.inferences.extend(inferences);
        Ok(proof)
    }

    /// Opens existentials and facts from left to right. A wand or an unknown is left to the library.
    fn open(&mut self, draft: &mut Draft, mut pending: Vec<Part>) -> Option<Vec<Part>> {
        let mut atoms = Vec::new();
        pending.reverse();
        while let Some(part) = pending.pop() {
            draft.cx.spend(1).then_some(())?;
            let parts = match (
                Reach::Written.view(draft.cx, self.logic, part.term),
                self.logic.connective(draft.cx, part.term),
            ) {
                (_, Connective::Wand(..) | Connective::Each(_) | Connective::Unknown) => return None,
                (View::Exists, Connective::Exists(law, predicate)) => {
                    let variable = draft.cx.open_local(VARIABLE, laws::Exists::of(&law).ty);
                    let body = draft.cx.apply(predicate, variable);
                    let ((last, parts), proof) = (draft.atoms(body), self.logic.reflexivity(draft.cx, part.term));
                    let to = Opening { layers: vec![Layer::Binder(Binder { variable, law })], last };
                    draft.push(Step::Rule { from: part.nest, premise: part.term, conclusion: part.term, proof, to });
                    parts
                }
                (View::Pure { law, fact, rest }, _) => {
                    let (hypothesis, (to, parts)) = (draft.cx.open_local("H", fact), draft.atoms(rest));
                    draft.log(Inference::Assumed(fact));
                    draft.push(Step::Assume { from: draft.resource(part)?, law, hypothesis, to: to.into() });
                    parts
                }
                _ => {
                    atoms.push(part);
                    continue;
                }
            };
            pending.extend(parts.into_iter().rev());
        }
        Some(atoms)
    }

    /// Whether it is a frame or a top element.
    fn takes_rest(&self, cx: &mut Context, term: Term) -> bool {
        let exposed = cx.expose(term);
        self.logic.unknown(cx, term).is_some()
            || [Class::Top, Class::TopWhen].into_iter().any(|class| self.logic.law(cx, class, exposed).is_some())
    }

    /// Takes the partner of `wanted` out of `offered`. Only the last try asks Coq or leaves a goal.
    fn cancel(&mut self, draft: &mut Draft, offered: &mut Vec<Part>, wanted: Term, is_last: bool) -> Option<Part> {
        let (cx, count, logic) = (&mut *draft.cx, offered.len(), self.logic);
        let order = (0..count).map(|at| if self.opens() { count - 1 - at } else { at });
        let same = if is_last { Context::unify } else { Context::identical };
        if let Some(at) = order.clone().find(|&at| same(cx, offered[at].term, wanted)) {
            return Some(draft.rewritten(offered.remove(at), wanted, Equal::Same));
        }
        is_last.then_some(())?;
        let shape = cx.shape(wanted);
        let mut has_its_key = |&at: &usize| {
            let (mark, atoms) = (cx.mark(), [cx.shape(offered[at].term), shape]);
            let pairing = Pairing::of(cx, atoms, &mut |cx, ours, theirs| cx.identical(ours, theirs));
            cx.undo(mark);
            pairing.is_some()
        };
        if let Some(at) = order.clone().filter(|_| self.opens()).find(&mut has_its_key) {
            let equation = cx.store.call(coq::eq, &[logic.carrier, offered[at].term, wanted]);
            let proof = self.leave(cx, equation);
            return Some(draft.rewritten(offered.remove(at), wanted, Equal::By(proof)));
        }
        let (at, proof) = order.clone().find_map(|at| {
            let entailment = logic.make_entailment(cx, offered[at].term, wanted);
            Some((at, cx.delegate(Method::Tactic, entailment)?))
        })?;
        draft.log(Inference::Reduced(wanted));
        Some(draft.derive(offered.remove(at), wanted, proof))
    }

    /// Derives the conjuncts that have no partner from the atoms that have none.
    fn finish(&mut self, draft: &mut Draft, offered: Vec<Part>, wanted: &[Term]) -> Result<Vec<Part>, Failure> {
        if offered.is_empty() && wanted.is_empty() {
            return Ok(Vec::new());
        }
        if !wanted.is_empty()
            && wanted.iter().all(|&term| self.takes_rest(draft.cx, term))
            && let Some(parts) = self.share_out(draft, &offered, wanted)
        {
            return Ok(parts);
        }
        let terms: Vec<Term> = offered.iter().map(|part| part.term).collect();
        if self.manner == Manner::Close {
            let mut findings: Vec<Finding> =
                wanted.iter().map(|&atom| Finding::Unmatched { atom, nearest: None }).collect();
            findings.extend((!terms.is_empty()).then_some(Finding::Unused(terms)));
            return Err(Failure::Unproved { attempt: Attempt::Goal, findings, deeds: Vec::new() });
        }
        let parts: Vec<Part> = wanted.iter().map(|&term| draft.atom(term)).collect();
        let [from, to] = [&offered, &parts].map(|parts| match self.manner {
            Manner::Cancel => {
                parts.iter().copied().reduce(|left, right| draft.star(left, right)).unwrap_or(draft.emp())
            }
            _ => draft.stars(parts),
        });
        let introduced = if self.opens() { self.introduce(draft.cx, from.term, to.term, false)? } else { None };
        let proof = introduced.unwrap_or_else(|| {
            let rest = self.logic.make_entailment(draft.cx, from.term, to.term);
            self.leave(draft.cx, rest)
        });
        draft.trade(from, to, proof);
        Ok(parts)
    }

    /// Gives what is left to frames, one atom to each but the last, or else to a top element.
    fn share_out(&mut self, draft: &mut Draft, offered: &[Part], wanted: &[Term]) -> Option<Vec<Part>> {
        let (logic, mut offered) = (self.logic, offered.to_vec());
        if self.opens() {
            offered.reverse();
        }
        let frames: Vec<usize> =
            (0..wanted.len()).filter(|&at| logic.unknown(draft.cx, wanted[at]).is_some()).collect();
        let mut shares = vec![&offered[..0]; wanted.len()];
        match frames.split_last() {
            Some((&last, [])) => shares[last] = &offered,
            Some((&last, others)) => {
                (self.manner == Manner::Close && others.len() < offered.len()).then_some(())?;
                others.iter().enumerate().for_each(|(index, &at)| shares[at] = &offered[index..=index]);
                shares[last] = &offered[others.len()..];
            }
            None => {
                let is_free = |&top: &Term| logic.law(draft.cx, Class::Top, top).is_some();
                shares[wanted.iter().position(is_free).unwrap_or(0)] = &offered;
            }
        }
        let terms = |share: &[Part]| share.iter().map(|part| part.term).collect::<Vec<Term>>();
        let fill = |cx: &mut Context| frames.iter().map(|&at| logic.fill(cx, wanted[at], &terms(shares[at]))).collect();
        let filled: Vec<Option<Term>> = draft.cx.attempt(fill)?;
        let mut part = |(at, (&term, share)): (usize, (&Term, &&[Part]))| {
            let Some(frame) = frames.iter().position(|&frame| frame == at) else {
                return self.absorb(draft, share, term);
            };
            let from = draft.stars(share);
            Some(filled[frame].map_or(Part { term, ..from }, |as_list| draft.derive(from, term, as_list)))
        };
        wanted.iter().zip(&shares).enumerate().map(&mut part).collect()
    }

    fn absorb(&mut self, draft: &mut Draft, share: &[Part], top: Term) -> Option<Part> {
        let exposed = draft.cx.expose(top);
        if let Some(law) = self.logic.law(draft.cx, Class::Top, exposed) {
            let from = draft.stars(share);
            let proof = draft.cx.use_law(&law, coq::Logic::sep_top, &[from.term]);
            return Some(draft.derive(from, top, proof));
        }
        let law = self.logic.law(draft.cx, Class::TopWhen, exposed)?;
        let (mut parts, others): (Vec<Part>, _) = share.iter().partition(|part| draft.cx.identical(part.term, top));
        let mut proofs: Vec<(Term, Term)> = vec![(top, self.logic.reflexivity(draft.cx, top)); parts.len()];
        if !others.is_empty() {
            let others = draft.stars(&others);
            let condition = draft.cx.apply(laws::TopWhen::of(&law).condition, others.term);
            let arguments = [others.term, self.leave(draft.cx, condition)];
            proofs.push((others.term, draft.cx.use_law(&law, coq::Connectives::sep_top_when, &arguments)));
            parts.push(others);
        }
        let (from, proof) = (draft.stars(&parts), self.logic.join_tops(draft.cx, &law, &proofs));
        Some(draft.derive(from, top, proof))
    }

    /// Goes on under a wand or a quantifier, if `goal` is one.
    fn introduce(
        &mut self,
        cx: &mut Context,
        left: Term,
        goal: Term,
        is_under_each: bool,
    ) -> Result<Option<Term>, Failure> {
        let logic = self.logic;
        let onwards = |pass: &mut Self, cx: &mut Context, goal| match deep(|| pass.introduce(cx, left, goal, true))? {
            Some(proof) => Ok(proof),
            None => pass.entailment(cx, left, goal),
        };
        if !cx.spend(1) {
            return Err(Failure::Unsupported);
        }
        Ok(Some(match logic.connective(cx, goal) {
            Connective::Wand(law, premise, conclusion) => {
                let whole = logic.make_star(cx, premise, left);
                // An unknown postcondition is the known one as it is written.
                let proof =
                    match is_under_each && logic.unknown(cx, conclusion).is_some() && cx.unify(conclusion, whole) {
                        true => logic.reflexivity(cx, whole),
                        false => deep(|| self.entailment(cx, whole, conclusion))?,
                    };
                cx.use_law(&law, coq::Connectives::sep_wand_intro, &[premise, conclusion, left, proof])
            }
            Connective::Each(law) => {
                if let Some(simpler) = logic.law(cx, Class::Right, goal) {
                    let next = laws::Right::of(&simpler).premise;
                    let proof = onwards(self, cx, next)?;
                    return Ok(Some(logic.transitivity(cx, [left, next, goal], [proof, simpler.proof])));
                }
                let laws::Each { ty, body, .. } = Record::of(&law);
                let variable = cx.open_local(VARIABLE, ty);
                let next = cx.apply(body, variable);
                let proof = onwards(self, cx, next)?;
                let proofs = cx.lambda(&[variable], proof);
                cx.store.app(law.proof, &[left, proofs])
            }
            _ => return Ok(None),
        }))
    }
}
