//! Goals of the Iris proof mode: named hypotheses in a persistent and a spatial context.

use super::{Proof, partial};
use crate::cancellation::{Builder, Part, Remainder, Root, Search};
use crate::driver::Left;
use crate::{Context, Directive, HoleKind, Logic, Role, Store, Term, coq};
use rustc_hash::FxHashSet;

/// `envs_entails (Envs persistent spatial counter) conclusion`.
pub struct State {
    pub logic: Logic,
    bi: Term,
    /// The type of the hypotheses, as the goal spells it.
    carrier: Term,
    persistent: Term,
    spatial: Term,
    counter: Term,
    pub conclusion: Term,
    /// The persistent hypotheses, each under `□`, and then the spatial ones, oldest first.
    roots: Vec<Root>,
    names: Vec<Term>,
}

/// The type of the entries, and the names and entries, oldest first.
fn entries(cx: &mut Context, mut list: Term) -> Option<(Term, Vec<[Term; 2]>)> {
    let mut entries = Vec::new();
    loop {
        list = cx.expose(list);
        if let Some([carrier]) = cx.store.as_call(list, coq::environments::Enil) {
            entries.reverse();
            return Some((carrier, entries));
        }
        let [_, rest, name, assertion] = cx.store.as_call(list, coq::environments::Esnoc)?;
        entries.push([name, assertion]);
        list = rest;
    }
}

fn named(cx: &mut Context, name: &str) -> Term {
    let text = name.bytes().rev().fold(cx.store.named(coq::String::EmptyString), |rest, letter| {
        let bits: [Term; 8] =
            std::array::from_fn(|at| cx.store.named([coq::false_, coq::true_][usize::from(letter >> at & 1)]));
        let letter = cx.store.call(coq::String::Ascii, &bits);
        cx.store.call(coq::String::String, &[letter, rest])
    });
    cx.store.call(coq::base::INamed, &[text])
}

/// Leaves the user a goal whose first `persistent` hypotheses are under `□`, and gives a proof of its entailment. One
/// that has no name of its own is called `H1`, `H2` and so on.
pub fn new_goal(
    cx: &mut Context,
    logic: Logic,
    counter: Option<Term>,
    hypotheses: &[(Option<Term>, Term)],
    persistent: usize,
    conclusion: Term,
) -> Term {
    let bi = cx.store.arguments(logic.entails).first().copied().unwrap_or(logic.carrier);
    let mut taken: FxHashSet<Term> = hypotheses.iter().filter_map(|hypothesis| hypothesis.0).collect();
    let (mut given, mut numbers) = (FxHashSet::default(), 1..);
    let mut contexts = [cx.store.call(coq::environments::Enil, &[logic.carrier]); 2];
    for (at, &(name, assertion)) in hypotheses.iter().enumerate() {
        let name = name.filter(|&name| given.insert(name));
        let name = name
            .or_else(|| numbers.by_ref().map(|number| named(cx, &format!("H{number}"))).find(|&it| taken.insert(it)));
        let content = cx.store.as_call(assertion, coq::bi::bi_intuitionistically).filter(|_| at < persistent);
        let context = &mut contexts[usize::from(at >= persistent)];
        let entry =
            [logic.carrier, *context, name.unwrap_or(assertion), content.map_or(assertion, |[_, content]| content)];
        *context = cx.store.call(coq::environments::Esnoc, &entry);
    }
    let (counter, scope) = (counter.unwrap_or_else(|| cx.store.named(coq::xH)), cx.scope.clone());
    leave(cx, [bi, contexts[0], contexts[1], counter], conclusion, &scope, cx.holes.len() as u32)
}

/// Whether the names are literals, no two the same.
fn has_distinct_names(cx: &mut Context, contexts: [Term; 2]) -> bool {
    let mut names = FxHashSet::default();
    contexts.into_iter().all(|context| {
        entries(cx, context).is_some_and(|(_, entries)| {
            entries.into_iter().all(|[name, _]| is_literal(&cx.store, name) && names.insert(name))
        })
    })
}

fn is_literal(store: &Store, term: Term) -> bool {
    let mut is_literal = true;
    store.walk(term, |part| {
        is_literal &= matches!(store.head_role(part), Some(Role::Constructor { parameters: 0 }));
        is_literal
    });
    is_literal
}

/// `contexts` has the arguments of `Envs`.
fn leave(cx: &mut Context, contexts: [Term; 4], conclusion: Term, scope: &[Term], rank: u32) -> Term {
    let all = cx.store.call(coq::environments::Envs, &contexts);
    let goal = cx.store.call(coq::environments::envs_entails, &[contexts[0], all, conclusion]);
    let (goal, mut distinct) = (cx.hole(HoleKind::Goal { rank }, scope, goal), cx.store.named(coq::IrisLogic::checked));
    // Coq would compare each name with each other, bit by bit.
    if has_distinct_names(cx, [contexts[1], contexts[2]]) {
        distinct = cx.store.directive(Directive::Computed, &[distinct]);
    }
    cx.store.call(coq::IrisLogic::leave, &[&contexts[..], &[conclusion, distinct, goal]].concat())
}

impl State {
    pub fn read(cx: &mut Context, goal: Term) -> Option<State> {
        let [bi, contexts, conclusion] = cx.store.as_call(goal, coq::environments::envs_entails)?;
        let contexts = cx.expose(contexts);
        let [_, persistent, spatial, counter] = cx.store.as_call(contexts, coq::environments::Envs)?;
        let ((_, boxed), (carrier, plain)) = (entries(cx, persistent)?, entries(cx, spatial)?);
        let laws = cx.all_lemmas(crate::Category::Law(crate::Class::Logic));
        let lemma = laws.iter().find(|lemma| cx.store.as_call::<0>(lemma.proof, coq::IrisLogic::bi_logic).is_some())?;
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
            let term =
                if is_ambient { cx.store.call(coq::bi::bi_intuitionistically, &[bi, assertion]) } else { assertion };
            roots.push(Root { term, is_ambient, is_opaque: is_ambient });
            names.push(name);
        }
        Some(State { logic, bi, carrier, persistent, spatial, counter, conclusion, roots, names })
    }

    pub fn search<'c, 'a>(&self, cx: &'c mut Context<'a>) -> Search<'c, 'a> {
        self.search_with(cx, &self.roots)
    }

    fn search_with<'c, 'a>(&self, cx: &'c mut Context<'a>, roots: &[Root]) -> Search<'c, 'a> {
        Search::with_roots(cx, self.logic, roots.to_vec()).aimed_at(self.conclusion)
    }

    pub fn left(&self) -> Left {
        Left::Hypotheses(self.hypotheses().collect())
    }

    /// Each after its name.
    pub fn hypotheses(&self) -> impl Iterator<Item = (Term, Term)> {
        self.names.iter().zip(&self.roots).map(|(&name, root)| (name, root.term))
    }

    pub fn counter(&self) -> Term {
        self.counter
    }

    pub fn persistent_count(&self) -> usize {
        self.roots.iter().filter(|root| root.is_ambient).count()
    }

    /// The goal with its hypotheses as one assertion.
    pub fn entailment(&self, cx: &mut Context) -> Term {
        let hypotheses: Vec<Term> = self.roots.iter().map(|root| root.term).chain([self.logic.emp]).collect();
        let left = self.logic.make_stars(cx, &hypotheses);
        self.logic.make_entailment(cx, left, self.conclusion)
    }

    /// A proof of the goal, from one of its [`State::entailment`].
    pub fn enter(&self, cx: &mut Context, proof: Proof) -> Proof {
        let arguments = [self.bi, self.persistent, self.spatial, self.counter, self.conclusion, proof.term];
        Proof { term: cx.store.call(coq::IrisLogic::enter, &arguments), ..proof }
    }

    /// Leaves the user a goal with these spatial hypotheses, and gives a proof of its entailment. One with no name
    /// joins as an anonymous one.
    pub fn leave(
        &self,
        cx: &mut Context,
        hypotheses: &[(Option<Term>, Term)],
        conclusion: Term,
        scope: &[Term],
    ) -> Term {
        let (mut spatial, mut counter) = (cx.store.call(coq::environments::Enil, &[self.carrier]), self.counter);
        for &(name, assertion) in hypotheses {
            let name = name.unwrap_or_else(|| {
                let next = cx.store.call(coq::base::Pos_succ, &[counter]);
                cx.store.call(coq::base::IAnon, &[std::mem::replace(&mut counter, next)])
            });
            spatial = cx.store.call(coq::environments::Esnoc, &[self.carrier, spatial, name, assertion]);
        }
        leave(cx, [self.bi, self.persistent, spatial, counter], conclusion, scope, 0)
    }

    /// Cancels what it can, and leaves the rest.
    pub fn cancel(&self, cx: &mut Context, budget: u64) -> Proof {
        let roots = self.roots_to_open(cx, budget);
        let mut search = self.search_with(cx, &roots);
        let modalities = partial::cancel(&mut search, self.conclusion, budget);
        let (term, inferences) =
            search.partial_proof(&modalities, |cx, builder, remainder| self.present(cx, builder, remainder));
        self.enter(cx, Proof { term, deeds: inferences })
    }

    /// The hypotheses, with those that cancellation has no use for marked to stay as they are.
    fn roots_to_open(&self, cx: &mut Context, budget: u64) -> Vec<Root> {
        let mut trial = |roots: &[Root]| {
            let mark = cx.mark();
            let mut search = self.search_with(cx, roots);
            partial::cancel(&mut search, self.conclusion, budget);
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
            let mut search = self.search_with(cx, &opened);
            partial::cancel(&mut search, self.conclusion, budget);
            opened[position].is_opaque = (search.is_closed(), search.progress()) >= achieved;
            cx.undo(mark);
        }
        opened
    }

    /// What is left of a hypothesis keeps its name and place. Anything else joins as an anonymous one.
    fn present(&self, cx: &mut Context, builder: &mut Builder, remainder: Remainder) -> (Part, Term) {
        let (mut parts, mut spatial) = (Vec::new(), Vec::new());
        for ((root, &name), part) in self.roots.iter().zip(&self.names).zip(remainder.roots) {
            parts.push(part);
            spatial.extend(part.filter(|_| !root.is_ambient).map(|part| (Some(name), part.term)));
        }
        parts.extend([remainder.left, Some(builder.emp())]);
        spatial.extend(remainder.left.map(|extra| (None, extra.term)));
        let left = builder.join(cx, parts.into_iter()).unwrap_or(builder.emp());
        (left, self.leave(cx, &spatial, remainder.right, &builder.scope))
    }
}
