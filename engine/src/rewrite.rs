//! Replaces one side of a lemma by the other within an assertion, in the place of the first atom that it matches.

use crate::cancellation::{Conjuncts, Draft, Outline, Part, Reach, Writer};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::prover::{Effort, Equal, Prover};
use crate::{Context, HoleKind, Instance, Law, Logic, Method, Role, Term, View, coq, deep};

/// An assertion, what it becomes, and the entailments between the two that are known.
#[derive(Clone, Copy)]
pub struct Change {
    pub old: Term,
    pub new: Term,
    /// `old ⊢ new`.
    pub forth: Option<Term>,
    pub back: Option<Term>,
}

/// Which entailments of a change are needed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forth,
    Back,
    Both,
}

/// How freely the lemma's side is matched, in the order in which they are tried.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Matching {
    Literal,
    /// Up to what the provers know.
    Provable,
    /// Its existentials get witnesses, and its facts become goals.
    Opened,
}

pub struct Rewriter<'c, 'a> {
    pub cx: &'c mut Context<'a>,
    pub logic: Logic,
    pub prover: Prover,
    pub instance: Instance,
    pub lemma: Change,
    pub matching: Matching,
}

/// The operands of some stars, as they become. One that is used up has none.
pub type Roots = Vec<Option<Term>>;

impl Direction {
    fn flipped(self) -> Self {
        match self {
            Direction::Forth => Direction::Back,
            Direction::Back => Direction::Forth,
            Direction::Both => self,
        }
    }
}

impl Change {
    pub fn flipped(self) -> Self {
        Change { old: self.new, new: self.old, forth: self.back, back: self.forth }
    }

    /// The change that gives the entailments needed. An entailment read from right to left goes back.
    pub fn towards(self, direction: Direction) -> Option<Self> {
        match direction {
            Direction::Forth => Some(Change { back: None, ..self }),
            Direction::Back => Some(Change { forth: None, ..if self.back.is_some() { self } else { self.flipped() } }),
            Direction::Both => self.back.map(|_| self),
        }
    }

    /// The change of a connective, from that of an operand. `lift` is given the two operands and the entailment.
    fn lifted(self, [old, new]: [Term; 2], mut lift: impl FnMut([Term; 3]) -> Term) -> Self {
        let forth = self.forth.map(|proof| lift([self.old, self.new, proof]));
        Change { old, new, forth, back: self.back.map(|proof| lift([self.new, self.old, proof])) }
    }
}

/// Some assertions with their atoms numbered.
struct Side {
    roots: Vec<Outline>,
    atoms: Vec<Term>,
    /// The first root and the first atom that may change.
    first: (usize, usize),
}

/// The atoms of a side that stand for the conjuncts of a pattern.
struct Occurrence {
    pattern: Outline,
    conjuncts: Conjuncts,
    /// For each conjunct, its atom and why the two are equal, or else the proof of a fact.
    partners: Vec<Result<(usize, Equal), Term>>,
}

/// What is left of stars without some atoms.
fn without(outline: &Outline, is_gone: &impl Fn(usize) -> bool) -> Option<Outline> {
    match outline {
        Outline::Conjunct(at) if is_gone(*at) => None,
        Outline::Star(left, right) => match deep(|| (without(left, is_gone), without(right, is_gone))) {
            (Some(left), Some(right)) => Some(Outline::Star(left.into(), right.into())),
            (left, right) => left.or(right),
        },
        _ => Some(outline.clone()),
    }
}

impl Rewriter<'_, '_> {
    pub fn assertion(&mut self, assertion: Term, direction: Direction) -> Option<Change> {
        Some(self.among(&[assertion], 0, direction)?.1)
    }

    /// Rewrites in the star of `roots`, but not in the first `fixed` of them.
    pub fn among(&mut self, roots: &[Term], fixed: usize, direction: Direction) -> Option<(Roots, Change)> {
        self.cx.spend(1).then_some(())?;
        let (mut conjuncts, mut side) =
            (Conjuncts::default(), Side { roots: Vec::new(), atoms: Vec::new(), first: (fixed, 0) });
        for (at, &root) in roots.iter().enumerate() {
            side.roots.push(conjuncts.outline(self.cx, self.logic, root, Reach::Stars));
            side.first.1 = if at < fixed { conjuncts.all.len() } else { side.first.1 };
        }
        side.atoms = conjuncts.all.iter().map(|conjunct| conjunct.term).collect();
        let lemma = self.lemma.towards(direction)?;
        if let Some(occurrence) = self.find(&side, lemma) {
            let new = self.cx.resolve(lemma.new);
            let new = self.cx.beta_normal(new);
            return self.replace(&side, &occurrence, Change { new, ..lemma });
        }
        let within = |at| {
            let change = deep(|| self.under(side.atoms[at], direction))?;
            self.replace_atom(&side, at, change)
        };
        (side.first.1..side.atoms.len()).find_map(within).or_else(|| deep(|| self.across(&side, direction)))
    }

    fn find(&mut self, side: &Side, lemma: Change) -> Option<Occurrence> {
        let reach = if self.matching == Matching::Opened { Reach::Exposed } else { Reach::Stars };
        (reach == Reach::Stars || lemma.back.is_none()).then_some(())?;
        let mut conjuncts = Conjuncts::default();
        let pattern = conjuncts.outline(self.cx, self.logic, lemma.old, reach);
        let atoms: Vec<Term> = conjuncts.all.iter().filter(|part| !part.is_fact).map(|part| part.term).collect();
        let mut chosen = Vec::new();
        // A side with no atom would match anywhere, so it comes last.
        ((reach != Reach::Stars || !atoms.is_empty()) && self.choose(side, &atoms, &mut chosen)).then_some(())?;
        self.settle(&conjuncts.witnesses);
        let mut chosen = chosen.into_iter();
        let partners = conjuncts
            .all
            .iter()
            .map(|part| (!part.is_fact).then(|| chosen.next()).flatten().ok_or_else(|| self.goal(part.term)));
        Some(Occurrence { pattern, partners: partners.collect(), conjuncts })
    }

    fn choose(&mut self, side: &Side, patterns: &[Term], chosen: &mut Vec<(usize, Equal)>) -> bool {
        let Some((&pattern, others)) = patterns.split_first() else { return true };
        (side.first.1..side.atoms.len()).any(|at| {
            let (mark, atom) = (self.cx.mark(), self.cx.expose(side.atoms[at]));
            if chosen.iter().any(|taken| taken.0 == at) || self.cx.flex_head(atom).is_some() || !self.cx.spend(1) {
                return false;
            }
            let Some(equal) = self.equate(side.atoms[at], pattern) else { return false };
            chosen.push((at, equal));
            deep(|| self.choose(side, others, chosen)) || {
                chosen.pop();
                self.cx.undo(mark);
                false
            }
        })
    }

    fn equate(&mut self, left: Term, right: Term) -> Option<Equal> {
        match self.matching {
            Matching::Literal => self.cx.unify(left, right).then_some(Equal::Same),
            _ => self.prover.equate(self.cx, left, right, Effort::BuiltIn),
        }
    }

    fn goal(&mut self, statement: Term) -> Term {
        let (rank, scope) = (self.cx.holes.len() as u32 + 1, self.cx.scope.clone());
        self.cx.hole(HoleKind::Goal { rank }, &scope, statement)
    }

    /// What matching has left open becomes an instance, an evar or a goal, under the binders that the match is under.
    fn settle(&mut self, witnesses: &[Term]) {
        let Instance { variables, premises, .. } = self.instance.clone();
        let unknowns = variables.iter().chain(witnesses).map(|&variable| (variable, false));
        for (unknown, is_premise) in unknowns.chain(premises.iter().map(|premise| (premise.0, true))) {
            for meta in self.cx.open_metas(unknown) {
                let (ty, is_evar) = (self.cx.meta(meta).ty, self.cx.meta(meta).is_evar);
                let is_class = !is_evar && self.cx.store.head_role(ty) == Some(Role::Class);
                let value = is_class.then(|| self.cx.delegate(Method::Instance, ty)).flatten();
                match value.or_else(|| is_premise.then(|| self.goal(ty))) {
                    Some(value) => self.cx.change(meta).value = Some(value),
                    None if is_evar => {}
                    None => self.cx.make_evar(meta),
                }
            }
        }
    }

    fn replace(&mut self, side: &Side, occurrence: &Occurrence, change: Change) -> Option<(Roots, Change)> {
        let matched: Vec<usize> = occurrence.partners.iter().flatten().map(|partner| partner.0).collect();
        let place = matched.iter().copied().min().unwrap_or(side.atoms.len());
        let is_gone = |at| at != place && matched.contains(&at);
        let mut roots: Vec<Option<Outline>> = side.roots.iter().map(|root| without(root, &is_gone)).collect();
        if matched.is_empty() {
            let root = roots.get_mut(side.first.0)?;
            *root = Some(Outline::Star(Outline::Conjunct(place).into(), root.take()?.into()));
        }
        let whole = |draft: &mut Draft, roots: &mut dyn Iterator<Item = &Outline>, parts: &[Part]| {
            let roots: Vec<Part> = roots.map(|root| root.assemble(draft, parts)).collect();
            (draft.stars(&roots), roots)
        };
        // An atom that is not produced is not named either.
        let atoms = |draft: &mut Draft, has_matched: bool| -> Vec<Part> {
            let atom = |(at, &term)| if has_matched || !matched.contains(&at) { draft.atom(term) } else { draft.emp() };
            let mut parts: Vec<Part> = side.atoms.iter().enumerate().map(atom).collect();
            parts.push(draft.emp());
            parts
        };
        let (mut sides, mut proofs) = (None, [None; 2]);
        if let Some(proof) = change.forth {
            let mut draft = Draft::new(self.cx, self.logic);
            let mut parts = atoms(&mut draft, true);
            let (old, _) = whole(&mut draft, &mut side.roots.iter(), &parts);
            let pairs = occurrence.partners.iter().zip(&occurrence.conjuncts.all);
            let found = pairs.map(|(partner, conjunct)| match *partner {
                Ok((at, equal)) => draft.rewritten(parts[at], conjunct.term, equal),
                Err(proof) => Part { term: proof, ..draft.emp() },
            });
            let found: Vec<Part> = found.collect();
            let from = occurrence.pattern.assemble(&mut draft, &found);
            parts[place] = draft.derive(Part { term: change.old, ..from }, change.new, proof);
            let (new, written) = whole(&mut draft, &mut roots.iter().flatten(), &parts);
            (sides, proofs[0]) = (Some((old, new, written)), Some(draft.finish(old.nest, new).0));
        }
        if let Some(proof) = change.back {
            let pairs = matched.iter().zip(&occurrence.conjuncts.all);
            let equals: Vec<Equal> =
                pairs.map(|(&at, part)| self.equate(part.term, side.atoms[at])).collect::<Option<_>>()?;
            let mut draft = Draft::new(self.cx, self.logic);
            let mut parts = atoms(&mut draft, false);
            parts[place] = draft.atom(change.new);
            let (new, written) = whole(&mut draft, &mut roots.iter().flatten(), &parts);
            let found: Vec<Part> = occurrence.conjuncts.all.iter().map(|conjunct| draft.atom(conjunct.term)).collect();
            let to = occurrence.pattern.assemble(&mut draft, &found);
            draft.trade(parts[place], to, proof);
            for ((&at, part), equal) in matched.iter().zip(found).zip(equals) {
                parts[at] = draft.rewritten(part, side.atoms[at], equal);
            }
            let (old, _) = whole(&mut draft, &mut side.roots.iter(), &parts);
            (sides, proofs[1]) = (Some((old, new, written)), Some(draft.finish(new.nest, old).0));
        }
        let (old, new, written) = sides?;
        let mut written = written.into_iter().map(|root| root.term);
        let roots = roots.iter().map(|root| root.as_ref().and_then(|_| written.next())).collect();
        Some((roots, Change { old: old.term, new: new.term, forth: proofs[0], back: proofs[1] }))
    }

    fn replace_atom(&mut self, side: &Side, at: usize, change: Change) -> Option<(Roots, Change)> {
        let mut conjuncts = Conjuncts::default();
        let pattern = Outline::Conjunct(conjuncts.add(side.atoms[at], false));
        self.replace(side, &Occurrence { pattern, conjuncts, partners: vec![Ok((at, Equal::Same))] }, change)
    }

    /// The stars that a list or a local definition stands for.
    fn opening(&mut self, atom: Term, direction: Direction) -> Option<Change> {
        let (new, [forth, back]) = match self.logic.view(self.cx, atom) {
            View::List(spread) => (spread.stars, [spread.open, spread.close]),
            View::Star => (self.cx.expose(atom), [self.logic.reflexivity(self.cx, atom); 2]),
            _ => return None,
        };
        Change { old: atom, new, forth: Some(forth), back: Some(back) }.towards(direction)
    }

    /// Opens the first such atom, so that a match may take atoms from both inside and outside it.
    fn across(&mut self, side: &Side, direction: Direction) -> Option<(Roots, Change)> {
        let mut atoms = side.first.1..side.atoms.len();
        let (at, opening) = atoms.find_map(|at| Some((at, self.opening(side.atoms[at], direction)?)))?;
        let (roots, first) = self.replace_atom(side, at, opening)?;
        let (roots, second) =
            self.among(&roots.into_iter().flatten().collect::<Vec<Term>>(), side.first.0, direction)?;
        Some((roots, self.compose(first, second)))
    }

    fn compose(&mut self, first: Change, second: Change) -> Change {
        let mut chain = |terms, proofs: Option<_>| proofs.map(|(a, b)| self.logic.transitivity(self.cx, terms, [a, b]));
        let forth = chain([first.old, first.new, second.new], first.forth.zip(second.forth));
        let back = chain([second.new, first.new, first.old], second.back.zip(first.back));
        Change { old: first.old, new: second.new, forth, back }
    }

    /// Rewrites within the connective that `atom` is.
    fn under(&mut self, atom: Term, direction: Direction) -> Option<Change> {
        if let Some(opening) = self.opening(atom, direction) {
            let change = self.assertion(opening.new, direction)?;
            return Some(self.compose(opening, change));
        }
        let (logic, exposed) = (self.logic, self.cx.expose(atom));
        let connective = match logic.connective(self.cx, atom) {
            Connective::Pure(_) | Connective::Top(_) => logic.other_connective(self.cx, exposed)?,
            connective => connective,
        };
        match connective {
            Connective::Exists(law, predicate) => {
                self.under_binder(coq::Rewriting::under_exists, &law, predicate, direction)
            }
            Connective::Forall(law, predicate) => {
                self.under_binder(coq::Rewriting::under_forall, &law, predicate, direction)
            }
            Connective::And(law, left, right) => {
                self.under_binary(coq::Rewriting::under_and, &law, [left, right], direction)
            }
            Connective::Or(law, left, right) => {
                self.under_binary(coq::Rewriting::under_or, &law, [left, right], direction)
            }
            Connective::Wand(law, left, right) => {
                self.under_binary(coq::Rewriting::under_wand, &law, [left, right], direction)
            }
            Connective::Monoidal(law, body) => {
                let change = self.assertion(body, direction)?;
                let new = self.cx.store.app(laws::Monoidal::of(&law).modality, &[change.new]);
                Some(change.lifted([atom, new], |step| self.cx.use_law(&law, coq::Connectives::sep_monotone, &step)))
            }
            Connective::Update(law, body) => {
                let (change, modality) = (self.assertion(body, direction)?, laws::Modality::of(&law).modality);
                let new = self.cx.store.app(modality, &[change.new]);
                let lift = |step: [Term; 3]| {
                    logic.call(self.cx, coq::Rewriting::under_update, &[&[modality, law.proof], &step[..]].concat())
                };
                Some(change.lifted([atom, new], lift))
            }
            _ => None,
        }
    }

    fn under_binder(&mut self, lemma: &str, law: &Law, predicate: Term, direction: Direction) -> Option<Change> {
        let [.., ty, quantifier] = *law.arguments else { return None };
        let (outer, name) = (self.cx.scope.len(), self.cx.binder_name(predicate));
        let variable = self.cx.open_local(&name, ty);
        let body = self.cx.apply(predicate, variable);
        let change = self.assertion(body, direction);
        self.cx.scope.truncate(outer);
        let (change, cx) = (change?, &mut *self.cx);
        let sides = [predicate, cx.lambda(&[variable], change.new)].map(|body| cx.store.app(quantifier, &[body]));
        Some(change.lifted(sides, |step| {
            let step = step.map(|term| cx.lambda(&[variable], term));
            self.logic.call(cx, lemma, &[&[ty, quantifier, law.proof], &step[..]].concat())
        }))
    }

    fn under_binary(&mut self, lemma: &str, law: &Law, operands: [Term; 2], direction: Direction) -> Option<Change> {
        let connective = *law.arguments.last()?;
        (0..2).find_map(|at| {
            let is_premise = at == 0 && lemma == coq::Rewriting::under_wand;
            let change = self.assertion(operands[at], if is_premise { direction.flipped() } else { direction })?;
            let (other, mut changed) = (operands[1 - at], operands);
            changed[at] = change.new;
            let sides = [operands, changed].map(|operands| self.cx.store.app(connective, &operands));
            let change = if is_premise { Change { forth: change.back, back: change.forth, ..change } } else { change };
            Some(change.lifted(sides, |[from, to, proof]| {
                let same = self.logic.reflexivity(self.cx, other);
                let step =
                    if at == 0 { [from, to, other, other, proof, same] } else { [other, other, from, to, same, proof] };
                self.logic.call(self.cx, lemma, &[&[connective, law.proof], &step[..]].concat())
            }))
        })
    }
}
