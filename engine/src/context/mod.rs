//! The state of one call: terms, unification variables, open locals, the budget and the oracle.

mod compute;
mod holes;
mod limit;
mod oracle;
mod reduce;
mod retry;
mod subgoals;
mod typing;
mod unify;

pub use limit::Limit;
pub use oracle::{Category, HintKind, Lemma, Method, Oracle, Question};
pub use retry::Retry;
pub(crate) use subgoals::Subgoal;
pub use unify::Refusal;

use crate::{
    Arguments, Certificate, Class, Flattened, Hole, Law, Meta, Node, Role, Store, Symbol, SymbolInfo, TRANSIENT, Term,
};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use unify::Unifier;

/// The level of a meta that may mention every local, even those opened after it was made.
pub const UNRESTRICTED: u32 = TRANSIENT - 1;

/// The most atoms and connectives on one side. With sharing, a small term can stand for far more.
pub const MOST_PARTS: usize = 200_000;

/// A question costs this much of the budget, and a step for each leaf of its term, up to a limit.
const STEPS_PER_QUESTION: u64 = 20;
const MOST_STEPS_PER_QUESTION: u64 = 1000;

#[derive(Clone, Debug)]
pub struct MetaInfo {
    pub name: Rc<str>,
    pub ty: Term,
    /// The highest level of a local that its value may mention. Evars of the goal have level 0.
    pub level: u32,
    /// Variables of the goal's context that its value may not mention.
    pub hidden: Arguments,
    /// Whether it is an evar of the goal, rather than the engine's own.
    pub is_evar: bool,
    pub value: Option<Term>,
}

/// A point to which [`Context::undo`] returns.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    trail: usize,
    pub(crate) scope: usize,
}

impl Mark {
    pub(crate) const START: Mark = Mark { trail: 0, scope: 0 };
}

pub struct Context<'a> {
    pub store: Store,
    pub metas: Vec<MetaInfo>,
    /// The open locals, outermost first; the one at position `i` has level `i + 1`.
    pub scope: Vec<Term>,
    /// Steps of work left.
    pub fuel: u64,
    /// Whether questions are charged to the budget. Cancellation has its own ways to ration them.
    pub(crate) charges_questions: bool,
    /// Steps of work done, on any budget.
    pub(crate) spent: u64,
    /// Whether a side has outgrown [`MOST_PARTS`], which fails the call.
    pub(crate) is_oversized: bool,
    pub oracle: &'a mut dyn Oracle,
    /// What the symbols made by [`Context::certify`] and [`Context::hole`] stand for.
    pub certificates: FxHashMap<Term, Rc<Certificate>>,
    pub holes: FxHashMap<Term, Hole>,
    /// The same for the symbols that stand for flattened hints.
    pub flattened: FxHashMap<Term, Rc<Flattened>>,
    /// The laws found so far, by class, entailment and subject.
    pub(crate) laws: FxHashMap<(Class, Term, Term), Option<Law>>,
    /// The locals that each certificate is a function of.
    pub(crate) parameters: FxHashMap<Term, Vec<Term>>,
    blocks: FxHashSet<Term>,
    /// The families of the definitions that Coq has to unfold.
    pub(crate) unfolded_by_coq: FxHashSet<Symbol>,
    stuck_heads: FxHashSet<Term>,
    /// Whether a hint is being read for its shape alone, so that the premises of laws need not hold.
    pub(crate) is_sketching: bool,
    /// Whether the call closes its goal or fails, so that a search may end with its last resorts.
    pub(crate) has_last_resorts: bool,
    /// Whether each use of a polymorphic lemma gets universes of its own. Otherwise all uses share theirs, and so
    /// their questions to Coq.
    pub(crate) renews_lemmas: bool,
    pub(crate) limits: Vec<Limit>,
    pub(crate) retry: Retry,
    pub(crate) passed_over: Vec<Vec<(Meta, Term)>>,
    pub(crate) unifier: Unifier,
    /// Each changed meta with its former level and hidden variables.
    trail: Vec<(Meta, u32, Arguments)>,
    answers: FxHashMap<Question, Option<Term>>,
    categories: FxHashMap<(Category, Option<Symbol>), Rc<[Lemma]>>,
    facts: Option<Rc<[Lemma]>>,
    subgoals: Option<subgoals::Subgoals>,
    /// Hypotheses that serve as laws, each with its class and the head of its subject.
    local_laws: Vec<(Category, Option<Symbol>, Lemma)>,
}

impl<'a> Context<'a> {
    pub fn new(store: Store, metas: Vec<MetaInfo>, oracle: &'a mut dyn Oracle) -> Self {
        Self {
            store,
            metas,
            scope: Vec::new(),
            fuel: u64::MAX,
            charges_questions: false,
            spent: 0,
            is_oversized: false,
            oracle,
            certificates: FxHashMap::default(),
            holes: FxHashMap::default(),
            flattened: FxHashMap::default(),
            laws: FxHashMap::default(),
            parameters: FxHashMap::default(),
            blocks: FxHashSet::default(),
            unfolded_by_coq: FxHashSet::default(),
            stuck_heads: FxHashSet::default(),
            is_sketching: false,
            has_last_resorts: false,
            renews_lemmas: false,
            limits: Vec::new(),
            retry: Retry::default(),
            passed_over: Vec::new(),
            unifier: Unifier::default(),
            trail: Vec::new(),
            answers: FxHashMap::default(),
            categories: FxHashMap::default(),
            facts: None,
            subgoals: None,
            local_laws: Vec::new(),
        }
    }

    /// Charges `steps` to the budget, and says whether work may go on.
    pub fn spend(&mut self, steps: u64) -> bool {
        self.spent = self.spent.saturating_add(steps);
        self.fuel = if self.is_oversized { 0 } else { self.fuel.saturating_sub(steps) };
        self.fuel > 0
    }

    /// Whether an assertion that has this many parts so far may be taken further apart.
    pub(crate) fn admits(&mut self, parts: usize) -> bool {
        self.is_oversized |= parts > MOST_PARTS;
        !self.is_oversized
    }

    pub fn meta(&self, meta: Meta) -> &MetaInfo {
        &self.metas[meta.0 as usize]
    }

    pub fn fresh_meta(&mut self, name: Rc<str>, ty: Term) -> Term {
        let meta = Meta(self.metas.len() as u32);
        self.metas.push(MetaInfo {
            name,
            ty,
            level: UNRESTRICTED,
            hidden: Arguments::default(),
            is_evar: false,
            value: None,
        });
        self.store.make(Node::Meta(meta))
    }

    /// Changes an unassigned meta until the next undo. No check is made.
    pub(crate) fn change(&mut self, meta: Meta) -> &mut MetaInfo {
        let info = &mut self.metas[meta.0 as usize];
        self.trail.push((meta, info.level, info.hidden.clone()));
        info
    }

    pub fn mark(&self) -> Mark {
        Mark { trail: self.trail.len(), scope: self.scope.len() }
    }

    pub fn undo(&mut self, mark: Mark) {
        for (meta, level, hidden) in self.trail.drain(mark.trail..).rev() {
            let info = &mut self.metas[meta.0 as usize];
            (info.value, info.level, info.hidden) = (None, level, hidden);
        }
        self.scope.truncate(mark.scope);
    }

    /// Runs `attempt`, and undoes what it did if it gives nothing.
    pub fn attempt<R>(&mut self, attempt: impl FnOnce(&mut Self) -> Option<R>) -> Option<R> {
        let mark = self.mark();
        let result = attempt(self);
        if result.is_none() {
            self.undo(mark);
        }
        result
    }

    pub fn changed_since(&self, mark: Mark) -> impl Iterator<Item = Meta> + '_ {
        self.trail[mark.trail..].iter().map(|entry| entry.0)
    }

    fn local(&mut self, name: &str, ty: Term, level: u32) -> Term {
        self.store.fresh(SymbolInfo::new(name, Role::Local { ty, level }))
    }

    /// A variable that stays in scope until an undo.
    pub fn open_local(&mut self, name: &str, ty: Term) -> Term {
        let local = self.local(name, ty, self.scope.len() as u32 + 1);
        self.scope.push(local);
        local
    }

    /// Opens a local and makes it the value of an unassigned meta.
    pub fn generalise_meta(&mut self, meta: Meta) -> Term {
        let MetaInfo { name, ty, .. } = self.meta(meta).clone();
        let ty = self.resolve(ty);
        let local = self.open_local(&name, ty);
        self.change(meta).value = Some(local);
        local
    }

    /// A variable to be bound again by [`Context::lambda`] or [`Context::product`].
    pub fn transient(&mut self, name: &str, ty: Term) -> Term {
        self.local(name, ty, TRANSIENT)
    }

    /// The type of a local, or a directive that stands for the type of anything else.
    pub fn binder_type(&mut self, variable: Term) -> Term {
        match self.store.head_role(variable) {
            Some(Role::Local { ty, .. }) => self.resolve(ty),
            _ => self.store.type_of(variable),
        }
    }

    fn bind(&mut self, variables: &[Term], body: Term, binder: fn(Rc<str>, Term, Term) -> Node) -> Term {
        let body = self.resolve(body);
        let mut term = self.store.abstract_over(body, variables);
        for (position, &variable) in variables.iter().enumerate().rev() {
            let name = self.store.head_info(variable).map_or_else(Rc::default, |info| info.name.clone());
            let mut ty = self.binder_type(variable);
            if self.store.summary(ty).level > 0 || self.store.summary(variable).level == 0 {
                ty = self.store.abstract_over(ty, &variables[..position]);
            }
            term = self.store.make(binder(name, ty, term));
        }
        term
    }

    /// `fun variables => body`.
    pub fn lambda(&mut self, variables: &[Term], body: Term) -> Term {
        self.bind(variables, body, Node::Lambda)
    }

    /// `forall variables, body`.
    pub fn product(&mut self, variables: &[Term], body: Term) -> Term {
        self.bind(variables, body, Node::Product)
    }

    /// The locals that `terms` mention, also through types, outermost first.
    pub fn locals_of(&mut self, terms: &[Term]) -> Vec<Term> {
        let mut locals = Vec::new();
        let mut pending = terms.to_vec();
        while let Some(term) = pending.pop() {
            let term = self.resolve(term);
            self.store.walk(term, |part| {
                if let (Node::Symbol(_), Some(Role::Local { ty, .. })) =
                    (self.store.node(part), self.store.head_role(part))
                    && let Err(position) = locals.binary_search(&part)
                {
                    locals.insert(position, part);
                    pending.push(ty);
                }
                self.store.summary(part).level > 0
            });
        }
        locals
    }

    pub fn ask(&mut self, question: Question) -> Option<Term> {
        if let Some(&answer) = self.answers.get(&question) {
            return answer;
        }
        if self.charges_questions {
            let (Question::Convertible(term, _)
            | Question::Prove(_, _, term)
            | Question::TypeOf(term)
            | Question::Body(term)
            | Question::Renew(term)
            | Question::Reduce(term)) = question;
            self.spend(STEPS_PER_QUESTION + u64::from(self.store.summary(term).size).min(MOST_STEPS_PER_QUESTION))
                .then_some(())?;
        }
        let answer = self.oracle.ask(&mut self.store, question);
        self.answers.insert(question, answer);
        answer
    }

    /// Whether `term` can be shown outside, where the engine's own metas mean nothing.
    pub(crate) fn is_public(&mut self, term: Term) -> bool {
        self.store.summary(term).loose == 0 && self.open_metas(term).into_iter().all(|meta| self.is_coqs(meta))
    }

    /// A proof of `statement` from outside. The statement must have no open meta.
    pub fn delegate(&mut self, method: Method, statement: Term) -> Option<Term> {
        if (method == Method::Tactic && !self.oracle.has_tactic())
            || !self.is_ground(statement)
            || self.is_withheld(statement)
        {
            return None;
        }
        let mut roots = vec![statement];
        if matches!(method, Method::Tactic | Method::Inhabitant) {
            roots.extend(self.shown_scope());
        }
        let locals = self.locals_of(&roots);
        let closed = self.product(&locals, statement);
        if !self.is_public(closed) {
            return None;
        }
        let proof = self.ask(Question::Prove(method, locals.len() as u32, closed))?;
        Some(self.store.app(proof, &locals))
    }

    /// The lemmas filed under the head of `subject`, or under no symbol.
    pub fn lemmas(&mut self, category: Category, subject: Option<Term>) -> Rc<[Lemma]> {
        let head = subject.map(|subject| self.store.head_symbol(subject).map(|head| self.store.family(head)));
        if head == Some(None) {
            return Rc::default();
        }
        let known = self.categories.get(&(category, head.flatten())).cloned();
        known.unwrap_or_else(|| self.fetch_lemmas(category, head.flatten()))
    }

    #[cold]
    fn fetch_lemmas(&mut self, category: Category, head: Option<Symbol>) -> Rc<[Lemma]> {
        let mut lemmas = match head.map(|head| self.store.info(head)).map(|info| (info.role, info.family.clone())) {
            Some((Role::Local { .. }, _)) => Vec::new(),
            info => self.oracle.lemmas(&mut self.store, category, info.as_ref().map(|(_, family)| &**family)),
        };
        lemmas.extend(self.local_laws.iter().filter(|law| (law.0, law.1) == (category, head)).map(|law| law.2.clone()));
        let lemmas: Rc<[Lemma]> = lemmas.into();
        self.categories.insert((category, head), lemmas.clone());
        lemmas
    }

    pub fn all_lemmas(&mut self, category: Category) -> Vec<Lemma> {
        let mut lemmas = self.oracle.lemmas(&mut self.store, category, Some("*"));
        lemmas.extend(self.local_laws.iter().filter(|law| law.0 == category).map(|law| law.2.clone()));
        lemmas
    }

    /// Lets the hypotheses that are instances of a class of `Logic.v` serve as laws. Says whether any is new.
    pub fn adopt_local_laws(&mut self) -> bool {
        let known = std::mem::take(&mut self.local_laws).len();
        for fact in self.facts().iter() {
            let conclusion = self.store.conclusion(fact.statement);
            let family = self.store.head_info(conclusion).map(|info| &*info.family);
            let Some(class) = family.and_then(Class::named) else { continue };
            let subject = self.store.spine(conclusion).1.get(class.signature().1).copied();
            let head = subject.and_then(|subject| self.store.head_symbol(subject)).map(|head| self.store.family(head));
            self.local_laws.push((Category::Law(class), head, fact.clone()));
        }
        self.categories.clear();
        self.local_laws.len() > known
    }

    pub fn facts(&mut self) -> Rc<[Lemma]> {
        self.facts.get_or_insert_with(|| self.oracle.facts(&mut self.store).into()).clone()
    }
}
