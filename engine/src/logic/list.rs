//! Lists of assertions, which stand for the star of their elements.

use crate::laws::{self, Record};
use crate::{Class, Context, Logic, Term, coq};

/// A list that is written out at least in part.
#[derive(Clone, Copy, Debug)]
pub struct Spread {
    pub stars: Term,
    /// The proofs that the list entails the stars, and the converse.
    pub open: Term,
    pub close: Term,
}

impl Logic {
    pub(super) fn spread(&self, cx: &mut Context, term: Term) -> Option<Spread> {
        let (law, [mut list]) = self.operator(cx, Class::List, term)?;
        let all = laws::List::of(&law).all;
        let mut parts = Vec::new();
        let is_closed = loop {
            let exposed = cx.expose(list);
            let element = cx.store.as_call(exposed, coq::Datatypes::cons).map(|parts| (true, parts));
            match element.or_else(|| cx.store.as_call(exposed, coq::Datatypes::app).map(|parts| (false, parts))) {
                Some((is_element, [_, first, rest])) if cx.admits(parts.len()) => {
                    parts.push((is_element, first));
                    list = rest;
                }
                _ => break cx.store.as_call::<1>(exposed, coq::Datatypes::nil).is_some(),
            }
        };
        (is_closed || !parts.is_empty()).then_some(())?;
        let (mut spine, mut stars) = match is_closed {
            true => (cx.store.call(coq::Spine::Empty, &[self.carrier]), None),
            false => (cx.store.call(coq::Spine::Tail, &[self.carrier, list]), Some(cx.store.app(all, &[list]))),
        };
        for (is_element, first) in parts.into_iter().rev() {
            let constructor = if is_element { coq::Spine::Element } else { coq::Spine::Append };
            spine = cx.store.call(constructor, &[self.carrier, first, spine]);
            let (first, rest) =
                if is_element { (first, stars) } else { (cx.store.app(all, &[first]), stars.or(Some(self.emp))) };
            stars = Some(rest.map_or(first, |rest| self.make_star(cx, first, rest)));
        }
        let [open, close] =
            [coq::Spine::list_open, coq::Spine::list_close].map(|lemma| self.call(cx, lemma, &[all, law.proof, spine]));
        Some(Spread { stars: stars.unwrap_or(self.emp), open, close })
    }

    /// What a frame waits for: the assertion itself if it has a meta at its head, or else the list that it is made of.
    pub(crate) fn unknown(&self, cx: &mut Context, frame: Term) -> Option<Term> {
        let frame = cx.expose(frame);
        if cx.flex_head(frame).is_some() {
            return Some(frame);
        }
        let (_, [list]) = self.operator(cx, Class::List, frame)?;
        Some(cx.expose(list)).filter(|&list| cx.flex_head(list).is_some())
    }

    /// Makes a frame the star of `atoms`, nested to the right, or their list. For a list, also gives the proof that the
    /// star entails it.
    pub(crate) fn fill(&self, cx: &mut Context, frame: Term, atoms: &[Term]) -> Option<Option<Term>> {
        let unknown = self.unknown(cx, frame)?;
        if unknown == cx.expose(frame) {
            let stars = self.make_stars(cx, atoms);
            return cx.unify(unknown, stars).then_some(None);
        }
        let empty = cx.store.call(coq::Datatypes::nil, &[self.carrier]);
        let list =
            atoms.iter().rfold(empty, |rest, &atom| cx.store.call(coq::Datatypes::cons, &[self.carrier, atom, rest]));
        cx.unify(unknown, list).then_some(())?;
        Some(Some(self.spread(cx, frame)?.close))
    }

    /// The last two arguments of a connective.
    pub(crate) fn sides(&self, cx: &mut Context, term: Term) -> Option<[Term; 2]> {
        let exposed = cx.expose(term);
        cx.store.arguments(exposed).last_chunk().copied()
    }
}
