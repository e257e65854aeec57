//! Frames: assertions with a meta at the head, which take what the other side has left.

use super::Tier;
use super::{ItemId, Search, Status, Want};
use crate::laws::{self, Record};
use crate::{Binder, Bunch, BunchId, Layer, Meta, Opening, Resource, Step, Term, View, deep};

/// What is left of a part of the left side.
#[derive(Default)]
struct Rest {
    term: Option<Term>,
    /// Whether that is all of the part, as it was written.
    is_whole: bool,
    /// The variables that it quantifies over again, innermost and rightmost first.
    witnesses: Vec<Term>,
}

/// What a frame may be given.
struct Reach {
    level: u32,
    arguments: Vec<Term>,
    hidden: Vec<Term>,
    /// Pure assertions that the right side has too. Each cancels one on the left.
    wanted: Vec<Term>,
    /// Whether each `∃` is put back where it stood. Otherwise the caller quantifies over the whole.
    keeps_binders: bool,
}

impl Reach {
    fn sees(&self, search: &Search, local: Term) -> bool {
        search.cx.store.summary(local).level <= self.level || self.arguments.contains(&local)
    }
}

impl Search<'_, '_> {
    pub(super) fn free_left_frame(&self) -> Option<Resource> {
        self.opened.left_frames.iter().copied().find(|&frame| self.left(frame).is_free)
    }

    /// A frame on the left supplies all the atoms that found no partner.
    pub(super) fn fill_left_frame(&mut self) -> bool {
        let mut waiting = self.pending();
        waiting.retain(|&id| self.tier(id) == Some(Tier::Framed));
        let atoms: Vec<Term> = waiting.into_iter().map(|id| self.item(id).term).collect();
        let value = self.logic.make_stars(self.cx, &atoms);
        self.free_left_frame().is_some_and(|frame| self.cx.unify(self.left(frame).term, value))
    }

    /// A frame on the right takes what is left, and then is wanted like any other assertion.
    pub(super) fn fill_frame(&mut self, id: ItemId) -> bool {
        let (shape, origin) = (self.shape_of(id), self.item(id).origin);
        let mut witnesses = Vec::new();
        if let Some(unknown) = self.logic.unknown(self.cx, shape)
            && let Some(meta) = self.cx.flex_head(unknown)
        {
            let (value, variables) = self.frame_value(meta, unknown);
            let parts = if unknown == shape { vec![value] } else { self.logic.operands(self.cx, value) };
            if self.logic.fill(self.cx, shape, &parts).is_none() {
                return false;
            }
            witnesses = variables;
        }
        let (value, first, first_item) =
            (self.cx.shape(shape), self.wanted.variables.len(), self.wanted.items.len() as u32);
        let premise = self.want(value, origin);
        for (position, witness) in witnesses.into_iter().enumerate() {
            let variable = self.wanted.variables.get(first + position).copied();
            variable.map(|variable| self.cx.unify(variable, witness));
        }
        (first_item..self.wanted.items.len() as u32).for_each(|id| self.recall_assumption(ItemId(id)));
        self.wanted.set_status(id, Status::Refined { premise, proof: None, name: None });
        true
    }

    /// Proves a fact by its twin on the left, before an equation in it could be used to choose an evar.
    fn recall_assumption(&mut self, id: ItemId) {
        if !matches!(self.item(id).want, Want::Fact { .. }) {
            return;
        }
        let fact = self.cx.resolve(self.item(id).term);
        let hypothesis = self.opened.events.iter().find_map(|event| match &event.step {
            Step::Assume { law, hypothesis, .. } => {
                (self.cx.resolve(laws::Pure::of(law).fact) == fact).then_some(*hypothesis)
            }
            _ => None,
        });
        hypothesis.into_iter().for_each(|proof| self.accept(id, proof));
    }

    /// The value, and the variables that its existentials stand for, in reading order.
    fn frame_value(&mut self, frame: Meta, shape: Term) -> (Term, Vec<Term>) {
        let (info, arguments) = (self.cx.meta(frame).clone(), self.cx.store.arguments(shape).to_vec());
        let mut reach = Reach {
            level: info.level,
            arguments,
            hidden: info.hidden.to_vec(),
            wanted: Vec::new(),
            keeps_binders: true,
        };
        // A witness or a hint's variable stands where the left side's facts are hypotheses already.
        let mut body = if info.is_evar { self.rest_of_all(&mut reach) } else { self.free_atoms() };
        if info.is_evar && !self.escaping(&reach, body.term).is_empty() {
            reach.keeps_binders = false;
            body = self.rest_of_all(&mut reach);
        }
        let binders = self.escaping(&reach, body.term);
        let value = self.logic.make_exists(self.cx, &binders, body.term.unwrap_or(self.logic.emp));
        (value, binders.iter().map(|binder| binder.variable).chain(body.witnesses.into_iter().rev()).collect())
    }

    fn free_atoms(&mut self) -> Rest {
        let lefts = self.sequent.free().into_iter().filter(|&left| !self.is_ambient(left));
        let atoms: Vec<Term> = lefts.map(|left| self.left(left).term).collect();
        Rest { term: Some(self.logic.make_stars(self.cx, &atoms)), ..Rest::default() }
    }

    /// The locals of `term` that a frame cannot see, and so has to quantify over.
    fn escaping(&mut self, reach: &Reach, term: Option<Term>) -> Vec<Binder> {
        let mut binders = Vec::new();
        for variable in self.cx.locals_of(term.as_slice()) {
            if !reach.sees(self, variable) {
                let ty = self.cx.binder_type(variable);
                binders.extend(self.logic.quantifier(self.cx, ty).map(|law| Binder { variable, law }));
            }
        }
        binders
    }

    fn rest_of_all(&mut self, reach: &mut Reach) -> Rest {
        let pure = self.wanted.items.iter().filter(|item| matches!(item.want, Want::Pure { .. }));
        reach.wanted = pure.map(|item| item.term).collect();
        let mut parts = Vec::new();
        for (root, bunch) in self.opened.roots.clone().into_iter().zip(self.opened.root_bunches.clone()) {
            parts.extend((!root.is_ambient).then(|| self.rest_of_bunch(reach, bunch, root.term)));
        }
        if self.opened.roots.is_empty() {
            parts.push(self.rest_of_opening(reach, &self.opened.start.clone(), self.opened.left_side));
        }
        for position in 0..self.opened.events.len() {
            if let Step::Rule { conclusion, to, .. } = &self.opened.events[position].step
                && self.opened.events[position].is_rootless
                && !self.is_from_ambient(to)
            {
                parts.push(self.rest_of_opening(reach, &to.clone(), *conclusion));
            }
        }
        parts.into_iter().rev().reduce(|rest, part| self.rest_of_star(part, rest, None)).unwrap_or_default()
    }

    fn is_from_ambient(&self, opening: &Opening) -> bool {
        let mut pending: Vec<BunchId> = opening.layers.iter().filter_map(Layer::beside).chain([opening.last]).collect();
        while let Some(bunch) = pending.pop() {
            match self.opened.bunches[bunch.0 as usize] {
                Bunch::Emp => {}
                Bunch::Atom(left) => return self.is_ambient(left),
                Bunch::Star(left, right) => pending.extend([left, right]),
            }
        }
        false
    }

    fn rest_of_star(&mut self, left: Rest, mut right: Rest, written: Option<Term>) -> Rest {
        let is_whole = left.is_whole && right.is_whole && written.is_some();
        let term = match (left.term, right.term) {
            (Some(_), Some(_)) if is_whole => written,
            (Some(left), Some(right)) => Some(self.logic.make_star(self.cx, left, right)),
            (left, right) => left.or(right),
        };
        right.witnesses.extend(left.witnesses);
        Rest { term, is_whole, witnesses: right.witnesses }
    }

    fn rest_of_bunch(&mut self, reach: &mut Reach, bunch: BunchId, written: Term) -> Rest {
        deep(|| match self.opened.bunches[bunch.0 as usize] {
            Bunch::Emp => Rest { is_whole: true, ..Rest::default() },
            Bunch::Atom(left) => self.rest_of_atom(reach, left),
            Bunch::Star(left, right) => {
                let [a, b] = self.operands(written);
                let (left, right) = (self.rest_of_bunch(reach, left, a), self.rest_of_bunch(reach, right, b));
                self.rest_of_star(left, right, Some(written))
            }
        })
    }

    fn operands<const N: usize>(&mut self, connective: Term) -> [Term; N] {
        let exposed = self.cx.expose(connective);
        self.cx.store.split_last(exposed).map_or([connective; N], |(_, operands)| operands)
    }

    fn rest_of_atom(&mut self, reach: &mut Reach, left: Resource) -> Rest {
        let written = self.left(left).term;
        if self.left(left).is_free {
            return Rest { term: Some(written), is_whole: true, witnesses: Vec::new() };
        }
        let Some(event) = self.left(left).became.map(|event| &self.opened.events[event]) else {
            return Rest::default();
        };
        match (event.step.clone(), event.name.is_some()) {
            (Step::Assume { law, to, .. }, _) => {
                let rest = self.rest_of_opening(reach, &to, laws::Pure::of(&law).rest);
                self.with_fact(reach, written, [laws::Pure::of(&law).fact, laws::Pure::of(&law).rest], rest)
            }
            (Step::Rule { conclusion, to, .. } | Step::Under { conclusion, to, .. }, is_refined) => {
                let rest = self.rest_of_opening(reach, &to, conclusion);
                Rest { is_whole: rest.is_whole && !is_refined, ..rest }
            }
        }
    }

    /// Puts the fact of the pure assertion `written` back around what is left of its `remainder`.
    fn with_fact(&mut self, reach: &mut Reach, written: Term, [fact, remainder]: [Term; 2], rest: Rest) -> Rest {
        let resolved = self.cx.resolve(fact);
        let is_hidden = reach.hidden.iter().any(|&variable| {
            self.cx.store.contains(resolved, variable)
                && self.cx.store.head_info(variable).is_some_and(|info| info.value.is_none())
        });
        let twin = reach.wanted.iter().position(|&wanted| self.cx.identical(wanted, written));
        if twin.map(|at| reach.wanted.swap_remove(at)).is_some() || is_hidden {
            return Rest { is_whole: false, ..rest };
        }
        if rest.is_whole {
            return Rest { term: Some(written), ..rest };
        }
        let (exposed, new) = (self.cx.expose(written), rest.term.unwrap_or(self.logic.emp));
        let (head, arguments) = self.cx.store.spine(exposed);
        let arguments: Vec<Term> = arguments.iter().map(|&old| if old == remainder { new } else { old }).collect();
        let term = self.cx.store.app(head, &arguments);
        let is_pure = matches!(self.logic.view(self.cx, term), View::Pure { rest, .. } if self.cx.identical(rest, new));
        Rest { term: if is_pure { Some(term) } else { rest.term }, ..rest }
    }

    fn rest_of_opening(&mut self, reach: &mut Reach, opening: &Opening, mut written: Term) -> Rest {
        let mut layers = Vec::new();
        for layer in &opening.layers {
            let whole = written;
            let layer = match layer {
                Layer::Beside(bunch) => {
                    let part;
                    [part, written] = self.operands(whole);
                    Layer::Beside(self.rest_of_bunch(reach, *bunch, part))
                }
                Layer::Binder(binder) => {
                    let [predicate] = self.operands(whole);
                    written = self.cx.store.app(predicate, &[binder.variable]);
                    Layer::Binder(binder.clone())
                }
            };
            layers.push((layer, whole));
        }
        let last = self.rest_of_bunch(reach, opening.last, written);
        layers.into_iter().rev().fold(last, |rest, (layer, written)| match layer {
            Layer::Beside(part) => self.rest_of_star(part, rest, Some(written)),
            Layer::Binder(binder) => self.with_binder(reach, binder, written, rest),
        })
    }

    fn with_binder(&mut self, reach: &Reach, binder: Binder, written: Term, mut rest: Rest) -> Rest {
        let is_needed = rest.is_whole || self.cx.locals_of(rest.term.as_slice()).contains(&binder.variable);
        let Some(body) = rest.term.filter(|_| is_needed && reach.keeps_binders && !reach.sees(self, binder.variable))
        else {
            return Rest { is_whole: false, ..rest };
        };
        rest.witnesses.push(binder.variable);
        let term = if rest.is_whole { written } else { self.logic.make_exists(self.cx, &[binder], body) };
        Rest { term: Some(term), ..rest }
    }
}
