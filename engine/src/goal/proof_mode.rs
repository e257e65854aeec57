//! Goals of the Iris proof mode: named hypotheses in a persistent and a spatial context.

use super::{Attempt, Form, Mode, Proof, Splitter, Task, Verdict, cancel_within, unproved};
use crate::search::{Builder, Deed, Part, Remainder, Root, Search};
use crate::{Context, HoleKind, Logic, Term};

/// `envs_entails (Envs persistent spatial counter) conclusion`.
pub struct State {
    logic: Logic,
    bi: Term,
    /// The type of the hypotheses, as the goal spells it.
    carrier: Term,
    persistent: Term,
    spatial: Term,
    counter: Term,
    conclusion: Term,
    /// The persistent hypotheses, each under `□`, and then the spatial ones, oldest first.
    roots: Vec<Root>,
    names: Vec<Term>,
}

/// The type of the entries, and the names and entries, oldest first.
fn entries(cx: &mut Context, mut list: Term) -> Option<(Term, Vec<[Term; 2]>)> {
    let mut entries = Vec::new();
    loop {
        list = cx.expose(list);
        if let Some([carrier]) = cx.store.as_call(list, "environments.Enil") {
            entries.reverse();
            return Some((carrier, entries));
        }
        let [_, rest, name, assertion] = cx.store.as_call(list, "environments.Esnoc")?;
        entries.push([name, assertion]);
        list = rest;
    }
}

impl State {
    pub fn read(cx: &mut Context, goal: Term) -> Option<State> {
        let [bi, contexts, conclusion] = cx.store.as_call(goal, "environments.envs_entails")?;
        let contexts = cx.expose(contexts);
        let [_, persistent, spatial, counter] = cx.store.as_call(contexts, "environments.Envs")?;
        let ((_, boxed), (carrier, plain)) = (entries(cx, persistent)?, entries(cx, spatial)?);
        let laws = cx.all_lemmas(crate::Shelf::Law(crate::Class::Logic));
        let lemma = laws.iter().find(|lemma| cx.store.as_call::<0>(lemma.proof, "IrisLogic.bi_logic").is_some())?;
        let instance = cx.specialise(lemma);
        cx.fill(*instance.variables.first()?, bi);
        let statement = cx.resolve(instance.conclusion);
        let logic = Logic::from_law(&crate::Law {
            arguments: cx.store.arguments(statement).into(),
            proof: cx.resolve(instance.proof),
        })?;
        let (mut roots, mut names) = (Vec::new(), Vec::new());
        for (position, [name, assertion]) in boxed.iter().chain(&plain).copied().enumerate() {
            let is_ambient = position < boxed.len();
            let term = if is_ambient { cx.store.call("bi.bi_intuitionistically", &[bi, assertion]) } else { assertion };
            roots.push(Root { term, is_ambient, is_opaque: is_ambient });
            names.push(name);
        }
        Some(State { logic, bi, carrier, persistent, spatial, counter, conclusion, roots, names })
    }

    fn search<'c, 'a>(&self, cx: &'c mut Context<'a>, roots: &[Root]) -> Search<'c, 'a> {
        Search::with_roots(cx, self.logic, roots.to_vec()).aimed_at(self.conclusion)
    }

    fn enter(&self, cx: &mut Context, (entailment, deeds): (Term, Vec<Deed>)) -> Proof {
        let arguments = [self.bi, self.persistent, self.spatial, self.counter, self.conclusion, entailment];
        Proof { term: cx.store.call("IrisLogic.enter", &arguments), deeds }
    }

    pub fn prove(&self, cx: &mut Context, task: Task) -> Verdict {
        let mark = cx.mark();
        let mut search = self.search(cx, &self.roots);
        if search.solve(task.budget, true) {
            let found = search.proof();
            return Ok(self.enter(cx, found));
        }
        let splitter = Splitter::after(&search, task.budget, true);
        let may_split = !search.has_given_up();
        let opened = std::mem::take(&mut search.cx.scope);
        if let Some(found) = self.solve_restated(search.cx, &splitter, may_split) {
            return Ok(self.enter(cx, (found.term, found.deeds)));
        }
        search.cx.scope = opened;
        if task.mode == Mode::Solve {
            return Err(unproved(&mut search, task, Attempt::Goal));
        }
        cx.undo(mark);
        let roots = self.roots_to_open(cx, task);
        let mut search = self.search(cx, &roots);
        let modalities = cancel_within(&mut search, task, self.conclusion);
        let found = search.partial_proof(&modalities, |cx, builder, remainder| self.present(cx, builder, remainder));
        Ok(self.enter(cx, found))
    }

    /// Solves the goal with the premises of its wands moved to the left, or by splitting it.
    fn solve_restated(&self, cx: &mut Context, splitter: &Splitter, may_split: bool) -> Option<Proof> {
        let hypotheses: Vec<Term> = self.roots.iter().map(|root| root.term).chain([self.logic.emp]).collect();
        let left = self.logic.make_stars(cx, &hypotheses);
        let goal = self.logic.make_entailment(cx, left, self.conclusion);
        let form = Form::all(cx, goal).0.pop()?;
        let curried = if form.restated.is_empty() { None } else { splitter.solve(cx, &form) };
        curried.or_else(|| may_split.then(|| splitter.split(cx, &form))?)
    }

    /// The hypotheses, with those that cancellation has no use for marked to stay as they are.
    fn roots_to_open(&self, cx: &mut Context, task: Task) -> Vec<Root> {
        let mut trial = |roots: &[Root]| {
            let mark = cx.mark();
            let mut search = self.search(cx, roots);
            cancel_within(&mut search, task, self.conclusion);
            let result = ((search.is_closed(), search.progress()), search.root_usage(), search.hands_over_facts());
            cx.undo(mark);
            result
        };
        let (achieved, usage, has_pure_goals) = trial(&self.roots);
        let mut roots = self.roots.clone();
        for (root, (is_used, has_atom)) in roots.iter_mut().zip(usage) {
            // The user needs a pure hypothesis in the Coq context to prove a pure goal.
            root.is_opaque |= !is_used && (has_atom || !has_pure_goals);
        }
        if trial(&roots).0 >= achieved {
            return roots;
        }
        // Some unused hypothesis holds a fact that was needed: find out which, one at a time.
        let mut opened = self.roots.clone();
        for position in
            (0..roots.len()).filter(|&position| roots[position].is_opaque && !self.roots[position].is_opaque)
        {
            if matches!(self.logic.view(cx, roots[position].term), crate::View::Atom) {
                continue;
            }
            opened[position].is_opaque = true;
            let mark = cx.mark();
            let mut search = self.search(cx, &opened);
            cancel_within(&mut search, task, self.conclusion);
            opened[position].is_opaque = (search.is_closed(), search.progress()) >= achieved;
            cx.undo(mark);
        }
        opened
    }

    /// What is left of a hypothesis keeps its name and place. Anything else joins as an anonymous one.
    fn present(&self, cx: &mut Context, builder: &mut Builder, remainder: Remainder) -> (Part, Term) {
        let (mut parts, mut counter) = (Vec::new(), self.counter);
        let mut spatial = cx.store.call("environments.Enil", &[self.carrier]);
        let mut named: Vec<(Option<Term>, Part)> = Vec::new();
        for ((root, &name), part) in self.roots.iter().zip(&self.names).zip(remainder.roots) {
            named.extend(part.map(|part| ((!root.is_ambient).then_some(name), part)));
        }
        if let Some(extra) = remainder.left {
            named.push((Some(cx.store.call("base.IAnon", &[counter])), extra));
            counter = cx.store.call("base.Pos_succ", &[counter]);
        }
        for (name, part) in named {
            if let Some(name) = name {
                spatial = cx.store.call("environments.Esnoc", &[self.carrier, spatial, name, part.term]);
            }
            parts.push(Some(part));
        }
        parts.push(Some(builder.emp()));
        let left = builder.join(cx, parts.into_iter()).unwrap_or(builder.emp());
        let contexts = cx.store.call("environments.Envs", &[self.bi, self.persistent, spatial, counter]);
        let goal = cx.store.call("environments.envs_entails", &[self.bi, contexts, remainder.right]);
        let goal = cx.hole(HoleKind::Goal { rank: 0 }, &builder.scope, goal);
        let distinct = cx.store.named("IrisLogic.checked");
        (
            left,
            cx.store.call(
                "IrisLogic.leave",
                &[self.bi, self.persistent, spatial, counter, remainder.right, distinct, goal],
            ),
        )
    }
}
