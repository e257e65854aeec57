//! The hints that concern an atom: the user's, the logic's own rules, and definitions to unfold.

use super::Search;
use crate::sequent::head_of;
use crate::{Category, Class, HintKind, Instance, Lemma, Node, Reading, Role, Rule, Symbol, Term, View, coq};

#[derive(Clone)]
pub struct Hint {
    pub lemma: Lemma,
    pub kind: Kind,
    /// Which atom of the matched side meets the atom at hand.
    pub(super) position: usize,
    /// That atom, with metas that nothing ever assigns.
    pub(super) pattern: Option<Term>,
    /// Whether a backward hint concludes one atom, and so can replace it by its premise.
    is_simple: bool,
    /// Whether a lossy law only moves its head inwards, to meet an atom with that head on the left.
    moves_inwards: bool,
    /// Whether a law only takes a connective apart, and so can give nothing that is not written in its atom.
    pub(super) is_structural: bool,
    /// The head of the operand that a law takes apart, if that could stand as an atom: `∨` for `▷ (P ∨ Q)`.
    pub(super) operand: Option<Symbol>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// The last `facts` premises stand for pure facts of the assertion, and so guard nothing.
    User {
        reading: Reading,
        facts: usize,
    },
    Law {
        is_forward: bool,
        is_lossless: bool,
    },
    /// A law about any head, whose class premise says how to take the atom apart. Those that come with Specular
    /// apply to most atoms, so they wait for an atom that resembles a part.
    General {
        is_forward: bool,
        needs_lookalike: bool,
    },
    /// The lemma's statement is the body of the constant, or else the head of a match or a projection.
    Unfold,
}

impl Hint {
    pub fn new(lemma: Lemma, kind: Kind) -> Self {
        Hint {
            lemma,
            kind,
            position: 0,
            pattern: None,
            is_simple: true,
            moves_inwards: false,
            is_structural: false,
            operand: None,
        }
    }

    pub fn identity(&self) -> Term {
        self.lemma.proof
    }

    pub fn is_lossless_law(&self) -> bool {
        matches!(self.kind, Kind::Law { is_lossless: true, .. })
    }

    pub fn is_lossy(&self) -> bool {
        matches!(self.kind, Kind::Law { is_lossless: false, .. })
    }

    pub fn fires(&self) -> bool {
        !self.is_simple
    }
}

impl Search<'_, '_> {
    /// The hints for an atom on the left or on the right: the user's, then the logic's, then unfolding.
    pub(super) fn hints(&mut self, is_forward: bool, shape: Term) -> Vec<Hint> {
        let head = self.cx.store.head(shape);
        let Some(info) = self.cx.store.head_info(head).filter(|_| self.strategy.is_informed).cloned() else {
            return Vec::new();
        };
        if !self.caches.hints.contains_key(&(is_forward, head)) {
            let hints = self.load_hints(is_forward, head);
            self.caches.hints.insert((is_forward, head), hints.into());
        }
        let mut hints = self.caches.hints[&(is_forward, head)].to_vec();
        if hints.iter().any(|hint| hint.moves_inwards) && self.sequent.index.with_head(self.cx, shape).count == 0 {
            hints.retain(|hint| !hint.moves_inwards);
        }
        if let Some(body) = info.value {
            hints.push(Hint::new(Lemma { name: info.name, proof: head, statement: body }, Kind::Unfold));
        }
        let asks_coq = self.strategy.sees_through || self.is_last_resort;
        if !asks_coq || (!self.may_evaluate && self.cx.invites_evaluation(shape)) {
            return hints;
        }
        if self.strategy.sees_through {
            let has_laws = hints.iter().any(|hint| matches!(hint.kind, Kind::Law { .. }));
            hints.extend(self.transparent_definition(shape, has_laws));
        }
        hints.extend(self.general_laws(is_forward));
        hints
    }

    pub(super) fn has_user_hints(&mut self, shape: Term) -> bool {
        let kinds = [HintKind::Forward, HintKind::Backward];
        // A forward hint is filed under one of its heads only, so any of them may concern this atom.
        kinds.into_iter().any(|kind| !self.cx.lemmas(Category::Hint(kind), Some(shape)).is_empty())
            || self.caches.partners.contains(&head_of(self.cx, shape))
    }

    fn load_hints(&mut self, is_forward: bool, head: Term) -> Vec<Hint> {
        let (kind, class) =
            if is_forward { (HintKind::Forward, Class::Forward) } else { (HintKind::Backward, Class::Backward) };
        let mut candidates = Vec::new();
        for lemma in self.cx.lemmas(Category::Hint(kind), Some(head)).iter() {
            let kinds = [Reading::AsWritten, Reading::Reversed].map(|reading| Kind::User { reading, facts: 0 });
            candidates.extend(kinds.map(|kind| (lemma.clone(), kind)));
        }
        // A law about several atoms is filed under the star.
        for subject in [head, self.logic.star] {
            let laws = self.cx.lemmas(Category::Law(class), Some(subject));
            candidates.extend(laws.iter().map(|law| (law.clone(), Kind::Law { is_forward, is_lossless: false })));
        }
        let mut hints = Vec::new();
        for (lemma, kind) in candidates {
            let mark = self.cx.mark();
            let mut hint = Hint::new(lemma, kind);
            if let Some((rule, is_lossless)) = self.instantiate(&hint, head)
                && !self.would_wrap_without_end(&hint, &rule, is_forward)
                && !self.is_mirrored(&hint, &rule, is_forward)
            {
                if let Kind::Law { is_lossless: flag, .. } = &mut hint.kind {
                    *flag = is_lossless;
                }
                hint.is_simple = is_forward || rule.has_single_conclusion(self.cx, &self.logic);
                let atoms = self.logic.atoms(self.cx, if is_forward { rule.left } else { rule.right });
                let atoms: Vec<Term> = atoms.into_iter().map(|atom| self.cx.resolve(atom)).collect();
                let heads: Vec<_> = atoms.iter().map(|&atom| head_of(self.cx, atom)).collect();
                if let Kind::Law { .. } = hint.kind {
                    let made = if is_forward { rule.right } else { rule.left };
                    hint.is_structural = matches!(atoms[..], [atom] if self.is_structural(atom, made));
                    hint.operand = atoms.first().and_then(|&atom| self.rigid_operand(atom));
                }
                if !hint.is_structural && (is_forward || !matches!(hint.kind, Kind::Law { .. })) {
                    self.notes.met_user_hint = true;
                    self.caches.partners.extend(&heads);
                }
                if matches!(hint.kind, Kind::User { .. }) && !is_forward && hint.is_simple {
                    hint = self.flatten(hint, &rule);
                }
                if hint.is_lossy() && !is_forward {
                    let premises = self.logic.atoms(self.cx, rule.left);
                    hint.moves_inwards = premises.iter().any(|&atom| head_of(self.cx, atom) == head_of(self.cx, head));
                }
                let positions = (0..heads.len()).filter(|&position| heads[position] == head_of(self.cx, head));
                hints.extend(positions.map(|position| Hint {
                    position,
                    pattern: Some(atoms[position]),
                    ..hint.clone()
                }));
            }
            self.cx.undo(mark);
        }
        hints
    }

    /// Whether `atom` has assertions for variables, and `made` has only those, bare or under the same head.
    fn is_structural(&mut self, atom: Term, made: Term) -> bool {
        let is_assertion = |search: &mut Self, term: Term| {
            let ty = search.cx.flex_head(term).map(|meta| search.cx.store.conclusion(search.cx.meta(meta).ty));
            ty.is_some_and(|ty| search.cx.identical(ty, search.logic.carrier))
        };
        let operand = self.cx.store.arguments(atom).last().copied().unwrap_or(atom);
        let metas = self.cx.open_metas(atom).into_iter().map(|meta| self.cx.store.make(Node::Meta(meta)));
        let has_assertions = metas.collect::<Vec<Term>>().into_iter().any(|meta| is_assertion(self, meta));
        (has_assertions || (operand != atom && matches!(self.logic.view(self.cx, operand), View::Pure { .. })))
            && self.logic.atoms(self.cx, made).into_iter().all(|part| {
                let inner = self.cx.store.arguments(part).last().copied();
                let is_under_head = head_of(self.cx, part) == head_of(self.cx, atom);
                is_assertion(self, part) || (is_under_head && inner.is_some_and(|inner| is_assertion(self, inner)))
            })
    }

    fn rigid_operand(&mut self, atom: Term) -> Option<Symbol> {
        let operand = *self.cx.store.arguments(atom).last()?;
        head_of(self.cx, operand).filter(|_| matches!(self.logic.view(self.cx, operand), View::Atom))
    }

    /// Whether a law leaves nothing to go back for. It does if one of `others` may hold the operand that it takes apart.
    pub(super) fn is_final(&self, hint: &Hint, mut others: impl Iterator<Item = Term>) -> bool {
        let holds =
            |other, operand| self.symbols(other).into_iter().any(|part| head_of(self.cx, part) == Some(operand));
        hint.is_lossless_law() && hint.operand.is_none_or(|operand| !others.any(|other| holds(other, operand)))
    }

    /// An equivalence that unfolds a recursive predicate is matched by its folded side. Matched by the other,
    /// it would wrap each atom of the predicate in a larger one without end. Only a forward hint that is
    /// written that way is taken to mean it.
    fn would_wrap_without_end(&mut self, hint: &Hint, rule: &Rule, is_forward: bool) -> bool {
        let Kind::User { reading, .. } = hint.kind else { return false };
        let sides = if is_forward { [rule.left, rule.right] } else { [rule.right, rule.left] };
        let [matched, produced] = sides.map(|side| self.logic.atoms(self.cx, side));
        let [folded] = produced[..] else { return false };
        matched.len() > 1
            && matched.iter().any(|&atom| head_of(self.cx, atom) == head_of(self.cx, folded))
            && (reading == Reading::Reversed
                || (!is_forward && self.logic.rule(self.cx, &hint.lemma, Reading::Reversed).is_some()))
    }

    /// Whether this reading of an equivalence folds atoms into one that the same lemma, as a hint of the
    /// other kind, unfolds on the other side. Using both would only undo and repeat work.
    fn is_mirrored(&mut self, hint: &Hint, rule: &Rule, is_forward: bool) -> bool {
        let (matched, made) = if is_forward { (rule.left, rule.right) } else { (rule.right, rule.left) };
        let [is_unfolding, is_folding] =
            [matched, made].map(|side| matches!(self.logic.view(self.cx, side), View::Atom));
        let other = Category::Hint(if is_forward { HintKind::Backward } else { HintKind::Forward });
        is_folding
            && !is_unfolding
            && self.cx.lemmas(other, Some(made)).iter().any(|lemma| lemma.proof == hint.lemma.proof)
            && self.logic.rule(self.cx, &hint.lemma, Reading::Reversed).is_some()
    }

    /// Whether the hint is for another constructor than the atom has, as one for `[]` is at `x :: l`. Only an
    /// equation between assertions could make it fit.
    pub(super) fn is_for_another_case(&self, hint: &Hint, shape: Term) -> bool {
        let is_constructor = |role| matches!(role, Role::Constructor { .. });
        hint.pattern.is_some_and(|pattern| self.cx.arguments_clash(pattern, shape, is_constructor))
    }

    /// The hint as a rule about `atom`, and whether it is lossless.
    pub(super) fn instantiate(&mut self, hint: &Hint, atom: Term) -> Option<(Rule, bool)> {
        match hint.kind {
            Kind::User { .. } if self.cx.flattened.contains_key(&hint.lemma.proof) => {
                let instance = self.cx.specialise_for(&hint.lemma, atom);
                let &[.., left, right] = self.cx.store.arguments(instance.conclusion) else { return None };
                Some((Rule { proof: instance.proof, instance, left, right }, true))
            }
            Kind::User { reading, .. } => Some((self.logic.rule(self.cx, &hint.lemma, reading)?, true)),
            Kind::Law { is_forward, .. } | Kind::General { is_forward, .. } => {
                let field = if is_forward { coq::Logic::sep_forward } else { coq::Logic::sep_backward };
                self.logic.built_in_rule(self.cx, &hint.lemma, field)
            }
            Kind::Unfold => {
                let proof = self.logic.reflexivity(self.cx, atom);
                let (first_meta, variables, premises) = (self.cx.metas.len(), Vec::new(), Vec::new());
                let instance = Instance { first_meta, proof, conclusion: atom, variables, premises };
                Some((Rule { instance, left: atom, right: atom, proof }, true))
            }
        }
    }

    pub(super) fn unfolded(&mut self, hint: &Hint, atom: Term) -> Option<Term> {
        if hint.lemma.statement == hint.lemma.proof {
            return self.cx.step(atom);
        }
        if let Some(unfolded) = self.cx.unfold(atom) {
            return Some(unfolded);
        }
        let arguments = self.cx.store.spine(atom).1;
        let applied = self.cx.store.app(hint.lemma.statement, &arguments);
        Some(self.cx.head_reduce(applied))
    }
}
