//! Reading a term as an assertion of some logic, by matching the logic's laws.

use crate::laws::{self, ENTAILS, Record};
use crate::{Binder, Category, Class, Context, Law, Layer, Logic, Node, Slot, Spread, Term, coq};
use std::rc::Rc;

impl Binder {
    pub fn name(&self, cx: &Context) -> Rc<str> {
        let of_meta = cx.flex_head(self.variable).map(|meta| &cx.meta(meta).name);
        of_meta.or(cx.store.head_info(self.variable).map(|info| &info.name)).cloned().unwrap_or_default()
    }

    pub fn ty(&self) -> Term {
        laws::Exists::of(&self.law).ty
    }
}

/// What to do at an `∃`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binders {
    Stop,
    Open,
    Guess,
}

/// An assertion at its root.
#[derive(Clone, Debug)]
pub enum View {
    Emp,
    Star,
    Exists,
    Pure { law: Law, fact: Term, rest: Term },
    Top(Law),
    Atom,
    List(Spread),
}

impl Logic {
    pub fn from_law(law: &Law) -> Option<Logic> {
        let [carrier, entails, star, emp] = *law.arguments else { return None };
        Some(Logic { carrier, entails, star, emp, proof: law.proof })
    }

    /// The logic whose entailment is `relation`.
    pub fn of_relation(cx: &mut Context, relation: Term) -> Option<Logic> {
        Logic::from_law(&cx.find_law(Class::Logic, relation, &[])?)
    }

    /// The first law of `class` about `subject` in this logic.
    pub fn law(&self, cx: &mut Context, class: Class, subject: Term) -> Option<Law> {
        let key = (class, self.entails, subject);
        if let Some(law) = cx.laws.get(&key) {
            return law.clone();
        }
        let law = cx.find_law(class, subject, &[(ENTAILS, self.entails)]);
        // Most subjects have no law at all, which is as quick to find again.
        let is_settled =
            law.is_some() && !cx.store.summary(subject).has_meta && !cx.store.summary(self.entails).has_meta;
        if is_settled && !cx.is_sketching && !cx.renews_lemmas {
            cx.laws.insert(key, law.clone());
        }
        law
    }

    /// A registered lemma whose first arguments are the logic's.
    pub fn call(&self, cx: &mut Context, name: &str, arguments: &[Term]) -> Term {
        cx.store.call(name, &[&[self.carrier, self.entails, self.star, self.emp, self.proof], arguments].concat())
    }

    pub fn reflexivity(&self, cx: &mut Context, assertion: Term) -> Term {
        self.call(cx, coq::Logic::sep_refl, &[assertion])
    }

    pub fn make_star(&self, cx: &mut Context, left: Term, right: Term) -> Term {
        cx.store.app(self.star, &[left, right])
    }

    /// Nested to the right, and `emp` for none.
    pub fn make_stars(&self, cx: &mut Context, parts: &[Term]) -> Term {
        parts.iter().rev().copied().reduce(|rest, part| self.make_star(cx, part, rest)).unwrap_or(self.emp)
    }

    pub fn make_entailment(&self, cx: &mut Context, left: Term, right: Term) -> Term {
        cx.store.app(self.entails, &[left, right])
    }

    /// The quantifier over `ty`, if the logic has one.
    pub fn quantifier(&self, cx: &mut Context, ty: Term) -> Option<Law> {
        let laws = cx.all_lemmas(Category::Law(Class::Exists));
        laws.iter()
            .find_map(|law| cx.apply_law(law, &[(laws::Exists::AT.entails, self.entails), (laws::Exists::AT.ty, ty)]))
    }

    /// `∃ variables, body`.
    pub fn make_exists(&self, cx: &mut Context, binders: &[Binder], body: Term) -> Term {
        binders.iter().rev().fold(body, |body, binder| {
            let predicate = cx.lambda(&[binder.variable], body);
            cx.store.app(laws::Exists::of(&binder.law).quantifier, &[predicate])
        })
    }

    fn same_head(cx: &Context, left: Term, right: Term) -> bool {
        let family = |term| cx.store.head_symbol(term).map(|symbol| cx.store.family(symbol));
        family(left) == family(right)
    }

    /// In a sketch, the logic's connectives still have the parameters that its entailment does not determine.
    fn is_connective(cx: &mut Context, term: Term, connective: Term) -> bool {
        if cx.is_sketching { cx.unify(connective, term) } else { cx.identical(term, connective) }
    }

    /// Gives the stars and units in a lemma's statement this logic's instances, where they have metas from `first_meta` on.
    pub(crate) fn adopt_connectives(&self, cx: &mut Context, statement: Term, first_meta: usize) {
        let (statement, mut pairs) = (cx.resolve(statement), Vec::new());
        cx.store.walk(statement, |part| {
            for connective in [self.star, self.emp].into_iter().filter(|&known| Self::same_head(cx, part, known)) {
                let arguments = cx.store.arguments(part).iter().zip(cx.store.arguments(connective)).enumerate();
                pairs.extend(
                    arguments.filter(|(at, _)| cx.store.slot(part, *at) == Slot::Soft).map(|(_, (&a, &b))| (a, b)),
                );
            }
            cx.store.summary(part).has_meta
        });
        for (theirs, ours) in pairs {
            if cx.flex_head(theirs).is_some() {
                cx.matching(first_meta, |cx| cx.unify(theirs, ours));
            }
        }
    }

    /// The operands of a star. `values` are those of the binders above `term`.
    fn as_star(&self, cx: &mut Context, term: Term, values: &[Term]) -> Option<[Term; 2]> {
        if !Self::same_head(cx, term, self.star) {
            return None;
        }
        let (star, operands) = cx.store.split_last(term)?;
        let star = cx.store.instantiate(star, values);
        Self::is_connective(cx, star, self.star).then_some(operands)
    }

    fn as_exists(&self, cx: &mut Context, term: Term, values: &[Term]) -> Option<(Law, Term)> {
        if cx.lemmas(Category::Law(Class::Exists), Some(term)).is_empty() {
            return None;
        }
        let (quantifier, [predicate]) = cx.store.split_last(term)?;
        let quantifier = cx.store.instantiate(quantifier, values);
        Some((self.law(cx, Class::Exists, quantifier)?, predicate))
    }

    /// The view of a star, of the unit, and of what has a meta at its head.
    pub(crate) fn view_stars(&self, cx: &mut Context, term: Term) -> Option<View> {
        let term = cx.expose(term);
        if cx.flex_head(term).is_some() {
            return Some(View::Atom);
        }
        if self.as_star(cx, term, &[]).is_some() {
            return Some(View::Star);
        }
        (Self::same_head(cx, term, self.emp) && Self::is_connective(cx, term, self.emp)).then_some(View::Emp)
    }

    pub fn view(&self, cx: &mut Context, term: Term) -> View {
        let term = cx.expose(term);
        if let Some(view) = self.view_stars(cx, term) {
            return view;
        }
        if self.as_exists(cx, term, &[]).is_some() {
            return View::Exists;
        }
        if let Some(spread) = self.spread(cx, term) {
            return View::List(spread);
        }
        let pure = self.law(cx, Class::Pure, term).or_else(|| self.conjoined_fact(cx, term));
        // Where `True` is its own remainder, it is the top element rather than a fact.
        match pure.filter(|law| !cx.identical(laws::Pure::of(law).rest, term)) {
            Some(law) => View::Pure { fact: laws::Pure::of(&law).fact, rest: laws::Pure::of(&law).rest, law },
            None => self.law(cx, Class::Top, term).map_or(View::Atom, View::Top),
        }
    }

    /// Takes an assertion apart along its right edge, in time linear in its size: a binder's variable is
    /// put into each part once, when that part is split off.
    pub fn edge(&self, cx: &mut Context, mut term: Term, binders: Binders) -> (Vec<Layer<Term>>, Term) {
        let (mut layers, mut values) = (Vec::new(), Vec::new());
        let mut has_binder = false;
        loop {
            if let Some([left, right]) = self.as_star(cx, term, &values) {
                layers.push(Layer::Beside(cx.store.instantiate(left, &values)));
                term = right;
                continue;
            }
            let quantified = if binders == Binders::Stop { None } else { self.as_exists(cx, term, &values) };
            // A certificate types each witness before it knows the earlier ones.
            if let Some((law, mut predicate)) = quantified
                && !(binders == Binders::Guess && has_binder && !cx.is_ground(laws::Exists::of(&law).ty))
            {
                if !matches!(cx.store.node(predicate), Node::Lambda(..)) {
                    predicate = cx.store.instantiate(predicate, &std::mem::take(&mut values));
                    predicate = cx.head_reduce(predicate);
                }
                let lambda = match cx.store.node(predicate) {
                    Node::Lambda(name, _, body) => Some((name.clone(), *body)),
                    _ => None,
                };
                let name = lambda.as_ref().map(|(name, _)| name.clone()).filter(|name| &**name != "_");
                let (name, ty) = (name.unwrap_or_else(|| "x".into()), laws::Exists::of(&law).ty);
                let variable =
                    if binders == Binders::Open { cx.open_local(&name, ty) } else { cx.fresh_meta(name, ty) };
                values.push(variable);
                term = lambda.map_or_else(|| cx.store.app(predicate, &[variable]), |(_, body)| body);
                layers.push(Layer::Binder(Binder { variable, law }));
                has_binder = true;
                continue;
            }
            let closed = cx.store.instantiate(term, &std::mem::take(&mut values));
            term = cx.expose(closed);
            if term == closed || !matches!(self.view(cx, term), View::Star | View::Exists) {
                return (layers, closed);
            }
        }
    }

    /// The atoms of an assertion, with metas for its existentials.
    pub fn atoms(&self, cx: &mut Context, assertion: Term) -> Vec<Term> {
        let (mut atoms, mut pending) = (Vec::new(), vec![assertion]);
        for parts in 0.. {
            let Some(term) = pending.pop().filter(|_| cx.admits(parts)) else { break };
            match self.view(cx, term) {
                View::Emp | View::Top(_) => {}
                View::Pure { rest, .. } => pending.push(rest),
                View::List(spread) => pending.push(spread.stars),
                View::Atom => atoms.push(cx.expose(term)),
                View::Star | View::Exists => {
                    let (layers, last) = self.edge(cx, term, Binders::Guess);
                    pending.push(last);
                    pending.extend(layers.iter().rev().filter_map(Layer::beside));
                }
            }
        }
        atoms
    }
}
