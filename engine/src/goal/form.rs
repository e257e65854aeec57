//! Readings of a goal as an entailment, by the instances of `SepGoal`.

use super::{Proof, Task};
use crate::hint::RESTATEMENTS;
use crate::search::{Deed, Search};
use crate::{Class, Context, Law, Logic, Node, Term};

#[derive(Clone)]
enum Step {
    Law(Law),
    /// A `forall` is introduced as this local.
    Intro(Term),
}

/// What a goal follows from, and how.
#[derive(Clone)]
pub struct Restatement {
    pub goal: Term,
    pub scope: Vec<Term>,
    steps: Vec<Step>,
}

impl Restatement {
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn proof(&self, cx: &mut Context, (term, deeds): (Term, Vec<Deed>)) -> Proof {
        let term = self.steps.iter().rev().fold(term, |term, step| match step {
            Step::Law(law) => cx.use_law(law, "Logic.sep_goal_intro", &[term]),
            Step::Intro(local) => cx.lambda(&[*local], term),
        });
        Proof { term, deeds }
    }

    fn introduce(&mut self, cx: &mut Context) {
        while let Node::Product(name, ty, body) = cx.store.node(self.goal).clone() {
            let local = cx.open_local(if &*name == "_" { "H" } else { &name }, ty);
            let body = cx.store.instantiate(body, &[local]);
            self.goal = cx.head_reduce(body);
            self.steps.push(Step::Intro(local));
            self.scope.push(local);
        }
    }
}

pub struct Form {
    pub logic: Logic,
    pub left: Term,
    pub right: Term,
    pub restated: Restatement,
}

impl Form {
    /// The first reading, and the last if that is another. Also what is reached in the end, which may be no entailment.
    pub fn all(cx: &mut Context, goal: Term) -> (Vec<Form>, Restatement) {
        Form::from(cx, goal, false)
    }

    /// Like [`Form::all`], for a goal that may start with `forall`.
    pub fn of_premise(cx: &mut Context, goal: Term) -> (Vec<Form>, Restatement) {
        Form::from(cx, goal, true)
    }

    fn from(cx: &mut Context, goal: Term, introduces: bool) -> (Vec<Form>, Restatement) {
        let outer = cx.scope.len();
        let (mut forms, mut restated) = (Vec::new(), Restatement { goal, scope: cx.scope.clone(), steps: Vec::new() });
        for count in 0..RESTATEMENTS {
            if introduces || count > 0 {
                restated.introduce(cx);
            }
            let next = cx.find_law(Class::Goal, restated.goal, &[]);
            if (forms.is_empty() || next.is_none())
                && let Some((relation, [left, right])) = cx.store.split_last(restated.goal)
                && let Some(logic) = Logic::of_relation(cx, relation)
            {
                forms.push(Form { logic, left, right, restated: restated.clone() });
            }
            let Some(law) = next else { break };
            restated.goal = law.arguments[1];
            restated.steps.push(Step::Law(law));
        }
        cx.scope.truncate(outer);
        (forms, restated)
    }

    pub fn search<'c, 'a>(&self, cx: &'c mut Context<'a>) -> Search<'c, 'a> {
        cx.scope.clone_from(&self.restated.scope);
        Search::new(cx, self.logic, self.left).aimed_at(self.right)
    }

    /// Whether this reading cancels more than `other`, with no witness chosen under the wand.
    pub fn gains_on(&self, cx: &mut Context, other: &Form, task: Task) -> bool {
        let [mine, theirs] = [self, other].map(|form| {
            let mark = cx.mark();
            let mut search = form.search(cx);
            search.cancel(task.budget, false);
            let progress = search.progress();
            let has_chosen = cx.changed_since(mark).next().is_some() && form.has_unknowns(cx, mark);
            cx.undo(mark);
            (progress, has_chosen)
        });
        mine.0 > theirs.0 && !mine.1
    }

    fn has_unknowns(&self, cx: &mut Context, mark: crate::Mark) -> bool {
        cx.undo(mark);
        let atoms = self.logic.atoms(cx, self.right);
        atoms.into_iter().any(|atom| !cx.is_ground(atom)) || !cx.is_ground(self.right)
    }

    pub fn proof(&self, cx: &mut Context, found: (Term, Vec<Deed>)) -> Proof {
        self.restated.proof(cx, found)
    }
}
