//! Hypotheses as rules: following one through its quantifiers, wands and modalities to what it concludes.

use super::assertion::Wanted;
use super::state::{Driver, Position, Then};
use crate::cancellation::{Inference, Part};
use crate::laws::{self, Record};
use crate::logic::Connective;
use crate::rule::Outcome;
use crate::sequent::head_of;
use crate::{Category, Class, Lemma, Node, Reading, Resource, Slot, Term, coq};

/// Bounds a path, in case a user's laws go in a circle.
const MOST_LAWS: u32 = 16;
/// The laws about any head can halve a fraction again and again.
const MOST_GENERAL_LAWS: u32 = 2;

#[derive(Clone)]
pub enum Source {
    Hypothesis(Resource),
    /// An entailment or equivalence of the Coq context, or a hint.
    Lemma(Lemma, Reading),
}

/// A proof that `premise`, beside what the path has reached, entails `conclusion`.
#[derive(Clone, Copy)]
struct Link {
    premise: Option<Term>,
    conclusion: Term,
    proof: Term,
}

/// A way from a hypothesis to one of its conclusions.
#[derive(Clone)]
pub struct Path {
    pub hypothesis: Option<Resource>,
    /// What to call it in a message.
    label: Term,
    links: Vec<Link>,
    /// The pure premises of a lemma, each after the meta that awaits its proof.
    facts: Vec<(Term, Term)>,
    pub conclusion: Term,
    /// The first conjunction since the last premise, and how many links lead to it.
    conjunction: Option<(Term, usize)>,
    /// The last side that was used with the whole of its conjunction. Its premises see it again, and must not use it.
    detached: Option<Term>,
    laws: u32,
    general_laws: u32,
}

impl Path {
    pub fn is_empty(&self) -> bool {
        self.links.is_empty()
    }

    pub fn has_premise(&self) -> bool {
        self.links.iter().any(|link| link.premise.is_some())
    }

    fn then(&self, premise: Option<Term>, conclusion: Term, proof: Term) -> Path {
        let links = [&self.links[..], &[Link { premise, conclusion, proof }]].concat();
        let conjunction = self.conjunction.filter(|_| premise.is_none());
        Path { links, conclusion, conjunction, facts: self.facts.clone(), ..*self }
    }
}

/// Looks at one conclusion, and says whether the whole proof is then done.
pub type Visit<'v, D> = &'v mut dyn FnMut(&mut D, &Path, &Connective) -> bool;

impl Driver<'_, '_> {
    pub fn focus(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let mut sources = self.sources(wanted.oldest);
        sources.retain(|source| !matches!(*source, Source::Hypothesis(resource) if self.is_inert(resource)));
        Outcome::or_pass(self.focus_on(sources, wanted, then))
    }

    /// Whether a hypothesis is an atom that no law and no definition says more about.
    fn is_inert(&mut self, resource: Resource) -> bool {
        let term = self.sequent[resource].term;
        if self.notes.inert.contains(&term) || !self.is_informed() {
            return self.is_informed();
        }
        let shape = self.shape(resource);
        let is_inert = !self.cx.store.summary(term).has_meta
            && matches!(self.logic.connective(self.cx, shape), Connective::Atom)
            && self.lemmas::<laws::Left>(Some(shape)).is_empty()
            && self.lemmas::<laws::Eliminate>(Some(shape)).is_empty()
            && self.lemmas::<laws::Left>(None).is_empty()
            && self.lemmas::<laws::Eliminate>(None).is_empty()
            && self.cx.is_opaque(shape);
        self.notes.inert.extend(is_inert.then_some(term));
        is_inert
    }

    pub fn focus_on(&mut self, sources: Vec<Source>, wanted: &Wanted, then: Then<Self, Part>) -> bool {
        self.follow_all(sources, Some(wanted.term), &mut |driver, path, connective| {
            driver.attempt(|driver| driver.use_conclusion(path, wanted, then))
                || driver.look_inside(path, connective, wanted, then)
        })
    }

    /// The hypotheses from `oldest` on, those that are used up first and of them the newest, and then the lemmas.
    pub fn sources(&mut self, oldest: Resource) -> Vec<Source> {
        let mut hypotheses = self.hypotheses();
        hypotheses.retain(|&resource| resource >= oldest);
        hypotheses.reverse();
        hypotheses.sort_by_key(|&resource| self.is_reusable(resource));
        let mut sources: Vec<Source> = hypotheses.into_iter().map(Source::Hypothesis).collect();
        for (statement, proof) in if oldest == Resource(0) { self.known_conjuncts() } else { Vec::new() } {
            let mut conclusion = statement;
            while let Node::Product(_, _, body) | Node::Let(_, _, _, body) = *self.cx.store.node(conclusion) {
                conclusion = body;
            }
            let mut has_laws = |class| !self.cx.lemmas(Category::Law(class), Some(conclusion)).is_empty();
            let (is_equivalence, is_entailment) =
                (has_laws(Class::Equiv), has_laws(Class::Goal) || has_laws(Class::Logic));
            // A hypothesis of a section may be a hint too, and is better guided as that.
            if (is_equivalence || is_entailment) && self.is_hint(proof) {
                continue;
            }
            let readings = [(Reading::AsWritten, is_entailment || is_equivalence), (Reading::Reversed, is_equivalence)];
            let lemma = |(reading, _)| Source::Lemma(Lemma { name: "".into(), proof, statement }, reading);
            sources.extend(readings.into_iter().filter(|reading| reading.1).map(lemma));
        }
        sources
    }

    /// Visits the conclusions of the sources that may lead to `target`, or to anything if there is none.
    pub fn follow_all(&mut self, sources: Vec<Source>, target: Option<Term>, visit: Visit<Self>) -> bool {
        self.any(sources, |driver, source| driver.start(source).is_some_and(|path| driver.follow(&path, target, visit)))
    }

    fn start(&mut self, source: Source) -> Option<Path> {
        let path = |hypothesis, label, conclusion, facts| Path {
            hypothesis,
            label,
            links: Vec::new(),
            facts,
            conclusion,
            conjunction: None,
            detached: None,
            laws: 0,
            general_laws: 0,
        };
        Some(match source {
            Source::Hypothesis(resource) => {
                let shape = self.shape(resource);
                path(Some(resource), shape, shape, Vec::new())
            }
            Source::Lemma(lemma, reading) => {
                let rule = self.logic.rule(self.cx, &lemma, reading)?;
                self.derivation.variables.extend(rule.instance.variables);
                path(None, lemma.proof, rule.right, rule.instance.premises).then(
                    Some(rule.left),
                    rule.right,
                    rule.proof,
                )
            }
        })
    }

    fn follow(&mut self, path: &Path, target: Option<Term>, visit: Visit<Self>) -> bool {
        let term = self.cx.shape(path.conclusion);
        if !self.is_informed() && target.is_some_and(|target| self.occurrences(term, target).is_empty()) {
            return false;
        }
        let connective = self.logic.connective(self.cx, term);
        if self.attempt(|driver| visit(driver, path, &connective)) {
            return true;
        }
        let mut onwards = |driver: &mut Self, path: Path| driver.follow(&path, target, visit);
        let is_proved = self.attempt(|driver| match connective {
            Connective::Wand(ref law, premise, conclusion) => {
                let proof = driver.cx.use_law(law, coq::Connectives::sep_wand_elim, &[premise, conclusion]);
                onwards(driver, path.then(Some(premise), conclusion, proof))
            }
            Connective::Forall(ref law, predicate) => {
                let variable = driver.fresh_variable(predicate, laws::Forall::of(law).ty);
                let proof = driver.cx.use_law(law, coq::Connectives::sep_forall_elim, &[predicate, variable]);
                let body = driver.instantiate(predicate, variable);
                onwards(driver, path.then(None, body, proof))
            }
            Connective::Each(_) => driver.logic.law(driver.cx, Class::Any, term).is_some_and(|law| {
                let laws::Any { ty, body, .. } = Record::of(&law);
                let variable = driver.fresh_variable(body, ty);
                let (instance, proof) =
                    (driver.instantiate(body, variable), driver.cx.store.app(law.proof, &[variable]));
                onwards(driver, path.then(None, instance, proof))
            }),
            Connective::List(spread) => onwards(driver, path.then(None, spread.stars, spread.open)),
            Connective::And(ref law, first, second) => {
                let sides = [(coq::Connectives::sep_and_left, first), (coq::Connectives::sep_and_right, second)];
                let conjunction = path.conjunction.or(Some((term, path.links.len())));
                driver.any(sides, |driver, (field, side)| {
                    let proof = driver.cx.use_law(law, field, &[first, second]);
                    onwards(driver, Path { conjunction, ..path.then(None, side, proof) })
                })
            }
            _ => false,
        });
        let has_laws = matches!(
            connective,
            Connective::Atom | Connective::And(..) | Connective::Monoidal(..) | Connective::Update(..)
        );
        let may_go_on = has_laws && path.laws < MOST_LAWS;
        is_proved
            || (may_go_on && self.follow_laws(path, term, &connective, target, visit))
            || (may_go_on && self.detach(path, term, target, visit))
    }

    /// Follows the laws that use a side of a conjunction together with the whole of it.
    fn detach(&mut self, path: &Path, side: Term, target: Option<Term>, visit: Visit<Self>) -> bool {
        let Some((whole, start)) = path.conjunction else { return false };
        let lemmas = self.lemmas::<laws::Detach>(Some(side));
        self.any(&*lemmas, |driver, lemma| {
            let known = [(laws::Detach::AT.whole, whole)];
            let Some((law, rule)) = driver.law_by::<laws::Detach>(lemma, side, &known) else { return false };
            let (before, since) = path.links.split_at(start);
            let (_, projection) =
                since[1..].iter().fold((since[0].conclusion, since[0].proof), |(from, proof), link| {
                    (
                        link.conclusion,
                        driver.logic.transitivity(driver.cx, [whole, from, link.conclusion], [proof, link.proof]),
                    )
                });
            let proof = driver.cx.store.app(rule, &[projection]);
            let at_whole =
                Path { links: before.to_vec(), detached: Some(law.conclusion), laws: path.laws + 1, ..path.clone() };
            driver.follow(&at_whole.then(None, law.conclusion, proof), target, visit)
        })
    }

    fn follow_laws(
        &mut self,
        path: &Path,
        term: Term,
        connective: &Connective,
        target: Option<Term>,
        visit: Visit<Self>,
    ) -> bool {
        let mut onwards = |driver: &mut Self, (conclusion, proof), general_laws: u32| {
            let path = Path {
                laws: path.laws + 1,
                general_laws: path.general_laws + general_laws,
                ..path.then(None, conclusion, proof)
            };
            driver.follow(&path, target, visit)
        };
        if let Some(law) = self.lossless_left(term) {
            return onwards(self, law, 0);
        }
        let by = |driver: &mut Self, lemma: &Lemma| {
            let (law, proof) = driver.law_by::<laws::Left>(lemma, term, &[])?;
            Some((driver.cx.beta_normal(law.conclusion), proof))
        };
        let filed = self.lemmas::<laws::Left>(Some(term));
        if self.any(&*filed, |driver, lemma| by(driver, lemma).is_some_and(|law| onwards(driver, law, 0))) {
            return true;
        }
        let is_atom = matches!(connective, Connective::Atom);
        let mut by_reduct = |driver: &mut Self| {
            let Some(law) = driver.reduced_hypothesis(term) else { return false };
            // Type-class search sees no more in another atom than in this one.
            let general_laws = if driver.shows_more::<laws::Left>(term, law.0) { 0 } else { MOST_GENERAL_LAWS };
            onwards(driver, law, general_laws)
        };
        if is_atom && self.attempt(&mut by_reduct) {
            return true;
        }
        let is_due = target.is_some() && path.general_laws < MOST_GENERAL_LAWS;
        let general = if is_due { self.general_laws::<laws::Left>(term) } else { Default::default() };
        self.any(&*general, |driver, lemma| by(driver, lemma).is_some_and(|law| onwards(driver, law, 1)))
    }

    /// The parts of `term` that have the head of `atom`, and as many arguments.
    pub fn occurrences(&self, term: Term, atom: Term) -> Vec<Term> {
        let (store, head, mut found) = (&self.cx.store, head_of(self.cx, atom), Vec::new());
        store.walk(term, |part| {
            let is_alike = head_of(self.cx, part) == head && store.arguments(part).len() == store.arguments(atom).len();
            found.extend(is_alike.then_some(part));
            true
        });
        found
    }

    /// The position of a path's premises. One that uses up its hypothesis cannot be followed without end.
    pub fn premises_of(&mut self, path: &Path, wanted: &Wanted) -> Option<Position> {
        let is_finite = path.laws == 0 && path.hypothesis.is_some_and(|resource| !self.is_reusable(resource));
        if is_finite { Some(wanted.position) } else { self.serving(wanted) }
    }

    /// Proves the premises of a path. `then` gets the atoms of its last step and the proof of that, if it has a step.
    pub fn walk(&mut self, path: &Path, position: Position, then: Then<Self, (Part, Option<Term>)>) -> bool {
        let Some(position) = path.detached.map_or(Some(position), |side| self.beneath(side, position)) else {
            return false;
        };
        let start = path.hypothesis.map(|resource| self.take(resource));
        if path.has_premise() {
            self.log(Inference::Applied(path.label));
        }
        let premises: Vec<Term> = path.links.iter().filter_map(|link| link.premise).collect();
        self.prove_all(&premises, &path.facts, position, &mut |driver, premises| {
            let (mut premises, mut reached, mut last) = (premises.into_iter(), start, None::<Link>);
            for link in &path.links {
                reached =
                    reached.map(|from| last.map_or(from, |last| driver.derive(from, last.conclusion, last.proof)));
                reached = match (link.premise.and_then(|_| premises.next()), reached) {
                    (Some(premise), Some(rule)) => Some(driver.star(premise, rule)),
                    (premise, rule) => premise.or(rule),
                };
                last = Some(*link);
            }
            then(driver, (reached.unwrap_or(driver.emp()), last.map(|link| link.proof)))
        })
    }

    /// Like [`Driver::walk`], and `then` gets the conclusion.
    pub fn walk_to_end(&mut self, path: &Path, position: Position, then: Then<Self, Part>) -> bool {
        self.walk(path, position, &mut |driver, (from, proof)| match proof {
            Some(proof) => driver.conclude(from, path.conclusion, proof, then),
            None => then(driver, from),
        })
    }

    /// The last premise of a path, if that is where a meta of `term` comes from, as a triple's postcondition does.
    pub fn last_premise(&mut self, path: &Path, term: Term) -> Option<Term> {
        let mut premise = path.links.last()?.premise?;
        if path.hypothesis.is_none()
            && path.links.len() == 1
            && let Connective::Star(_, last) = self.logic.connective(self.cx, premise)
        {
            premise = last;
        }
        let theirs = self.cx.open_metas(premise);
        self.cx.open_metas(term).iter().any(|meta| theirs.contains(meta)).then_some(premise)
    }

    /// Proves the premises of a path but the `last`. `then` gets their atoms, that premise, and a proof that the star
    /// of the two entails the conclusion.
    pub fn walk_but_last(
        &mut self,
        path: &Path,
        last: Term,
        position: Position,
        then: Then<Self, (Part, Term, Term)>,
    ) -> bool {
        let Some((&Link { premise: Some(premise), conclusion, proof }, links)) = path.links.split_last() else {
            return false;
        };
        if path.hypothesis.is_none() && links.is_empty() {
            let (others, proof) = match self.logic.connective(self.cx, premise) {
                Connective::Star(others, _) => (others, proof),
                _ => (self.logic.emp, self.logic.call(self.cx, coq::Rules::frame_here, &[last, conclusion, proof])),
            };
            return self.prove_all(&[others], &path.facts, position, &mut |driver, parts| {
                then(driver, (parts[0], last, proof))
            });
        }
        let wand = links.last().map_or(path.label, |link| link.conclusion);
        self.walk_to_end(
            &Path { links: links.to_vec(), conclusion: wand, ..path.clone() },
            position,
            &mut |driver, part| {
                let proof = driver.logic.call(driver.cx, coq::Rules::swapped, &[part.term, last, conclusion, proof]);
                then(driver, (part, last, proof))
            },
        )
    }

    /// Like [`Driver::walk`], and the conclusion joins the hypotheses. If it has a modality that the block's goal lets
    /// it lose, `elimination` says how.
    pub fn walk_and_assume(
        &mut self,
        path: &Path,
        elimination: Option<(laws::Eliminate, Term)>,
        position: Position,
        then: Then<Self, ()>,
    ) -> bool {
        let name = path.hypothesis.and_then(|resource| self.sequent[resource].origin.name);
        let goal = self.goal;
        let Some((law, proof)) = elimination else {
            return self.walk(path, position.before_others(), &mut |driver, (from, proof)| {
                let proof = proof.unwrap_or_else(|| driver.logic.reflexivity(driver.cx, from.term));
                driver.trade(from, path.conclusion, proof, None, name);
                then(driver, ())
            });
        };
        self.walk_to_end(path, position.before_others(), &mut |driver, from| {
            driver.log(Inference::Eliminated(from.term));
            // The premises may have opened an invariant.
            let elimination = match driver.cx.identical(driver.goal, goal) {
                true => Some((law, proof)),
                false => driver.elimination(from.term).filter(|(law, _)| driver.cx.identical(law.goal, law.next)),
            };
            elimination.is_some_and(|(law, proof)| {
                driver.trade(from, law.content, proof, Some(law.next), name);
                then(driver, ())
            })
        })
    }

    /// How `hypothesis` loses its modality under the block's goal.
    pub fn elimination(&mut self, hypothesis: Term) -> Option<(laws::Eliminate, Term)> {
        let (hypothesis, goal) = (self.cx.shape(hypothesis), self.cx.shape(self.goal));
        let hypothesis = self.at_present_mask(hypothesis, goal);
        let known = [(laws::Eliminate::AT.goal, goal)];
        if self.is_state(goal) {
            let lemmas = self.eliminations_in_program(hypothesis, goal, false);
            return lemmas.iter().find_map(|lemma| self.law_by(lemma, hypothesis, &known));
        }
        let filed = self.filed_law(hypothesis, &known);
        filed.or_else(|| {
            let mut may_be_modal = |assertion| match self.logic.connective(self.cx, assertion) {
                Connective::Update(..) => true,
                Connective::Monoidal(..) => self.lemmas::<laws::Copy>(Some(assertion)).is_empty(),
                _ => {
                    !self.cx.store.arguments(assertion).is_empty()
                        && !self.is_resource(assertion)
                        && (self.is_program(assertion) || self.may_have_instances(assertion))
                }
            };
            may_be_modal(hypothesis).then_some(())?;
            let is_due = may_be_modal(goal) || (self.is_thorough() && self.may_be_update(hypothesis));
            let general = is_due.then(|| self.lemmas::<laws::Eliminate>(None))?;
            general.iter().find_map(|lemma| self.law_by(lemma, hypothesis, &known))
        })
    }

    /// Whether `hypothesis` is an update, or an atom around an assertion. Any goal may let such a one be eliminated.
    fn may_be_update(&mut self, hypothesis: Term) -> bool {
        match self.logic.connective(self.cx, hypothesis) {
            Connective::Update(..) => true,
            Connective::Atom => self.cx.store.spine(hypothesis).1.iter().enumerate().any(|(at, &argument)| {
                let ty = (self.cx.store.slot(hypothesis, at) == Slot::Data).then(|| self.cx.infer_type(argument));
                ty.flatten().is_some_and(|ty| self.cx.unify_soft(ty, self.logic.carrier))
            }),
            _ => false,
        }
    }

    /// The laws for `hypothesis` that are about the states of a program, and that change the state or keep it.
    pub fn eliminations_in_program(&mut self, hypothesis: Term, state: Term, changes: bool) -> Vec<Lemma> {
        let (mut lemmas, store, at) =
            (self.lemmas::<laws::Eliminate>(Some(hypothesis)).to_vec(), &self.cx.store, laws::Eliminate::AT);
        lemmas.retain(|lemma| {
            let arguments = store.arguments(store.conclusion(lemma.statement));
            store.head(arguments[at.goal]) == store.head(state) && (arguments[at.goal] != arguments[at.next]) == changes
        });
        lemmas
    }

    /// An update that may start from any mask starts from that of the goal.
    fn at_present_mask(&mut self, update: Term, goal: Term) -> Term {
        let (store, [ours, theirs]) = (&self.cx.store, [update, goal].map(|term| self.cx.store.spine(term).1));
        let at = (0..ours.len().saturating_sub(1)).find(|&at| store.slot(update, at) != Slot::Soft);
        if let Some(at) = at.filter(|&at| at < theirs.len() && self.cx.flex_head(ours[at]).is_some())
            && head_of(self.cx, update) == head_of(self.cx, goal)
            && matches!(self.logic.connective(self.cx, goal), Connective::Update(..))
        {
            self.cx.unify(ours[at], theirs[at]);
        }
        self.cx.resolve(update)
    }

    fn use_conclusion(&mut self, path: &Path, wanted: &Wanted, then: Then<Self, Part>) -> bool {
        let conclusion = self.cx.shape(path.conclusion);
        let Some(equal) = (!path.is_empty()).then(|| self.matches(conclusion, wanted.term)).flatten() else {
            return false;
        };
        let position = if path.has_premise() { self.premises_of(path, wanted) } else { Some(wanted.position) };
        let (Some(position), goal) = (position, self.goal) else { return false };
        self.walk_to_end(path, position, &mut |driver, part| {
            let part = driver.rewritten(part, wanted.term, equal);
            (!wanted.is_block || driver.cx.identical(driver.goal, goal)) && then(driver, part)
        })
    }

    /// Makes a hypothesis of a conclusion that has the wanted assertion in it, and looks again.
    fn look_inside(&mut self, path: &Path, connective: &Connective, wanted: &Wanted, then: Then<Self, Part>) -> bool {
        let is_positive = matches!(connective, Connective::Star(..) | Connective::Exists(..) | Connective::Pure(_));
        let conclusion = self.cx.shape(path.conclusion);
        let mut occurrences = self.occurrences(conclusion, wanted.term);
        occurrences.retain(|&occurrence| occurrence != conclusion);
        // A lemma does not provide what it only gives back.
        if let (None, Some(Link { premise: Some(premise), .. })) = (path.hypothesis, path.links.first()) {
            let premise = self.cx.shape(*premise);
            let taken = self.logic.atoms(self.cx, premise);
            occurrences.retain(|occurrence| !taken.contains(occurrence));
        }
        // What is made from nothing has a new name, which cannot be one that is wanted.
        if path.hypothesis.is_none() && path.links.iter().all(|link| link.premise.is_none_or(|it| it == self.logic.emp))
        {
            let names = self.cx.store.spine(wanted.term).1;
            occurrences.retain(|&occurrence| {
                let arguments = self.cx.store.spine(occurrence).1;
                let mut pairs = arguments.iter().zip(names.iter());
                !pairs
                    .any(|(&ours, &name)| matches!(self.cx.store.node(ours), Node::Bound(_)) && self.cx.is_ground(name))
            });
        }
        let mut has_tried_as_it_is = false;
        self.any(occurrences, |driver, occurrence| {
            let mark = driver.cx.mark();
            if !driver.anticipate(occurrence, wanted.term) {
                return false;
            }
            if driver.cx.changed_since(mark).next().is_none() && std::mem::replace(&mut has_tried_as_it_is, true) {
                return false;
            }
            let elimination = if is_positive { None } else { driver.elimination(conclusion) };
            let fits = elimination.map_or(is_positive, |(law, _)| driver.keeps_subgoals(law, wanted));
            let Some(position) = fits.then(|| driver.premises_of(path, wanted)).flatten() else { return false };
            let oldest = driver.next_resource();
            driver.walk_and_assume(path, elimination, position, &mut |driver, ()| {
                let position = Position { depth: position.depth, ..wanted.position };
                let wanted = Wanted { oldest, is_block: wanted.is_block, ..driver.wanted(wanted.term, position) };
                driver.attempt(|driver| driver.by_hypothesis(&wanted, then))
                    || matches!(driver.focus(&wanted, then), Outcome::Proved(()))
            })
        })
    }

    /// Whether what is being proved still serves the block's goal after an elimination.
    fn keeps_subgoals(&mut self, law: laws::Eliminate, wanted: &Wanted) -> bool {
        let [before, after] = [law.goal, law.next].map(|goal| self.logic.connective(self.cx, goal));
        match (before, after) {
            _ if self.cx.identical(law.goal, law.next) => true,
            (Connective::Update(_, before), Connective::Update(_, after)) => {
                !wanted.is_block && self.cx.identical(before, after)
            }
            _ => false,
        }
    }

    /// Matches the arguments that mention no bound variable, so that the premises know their metas.
    pub fn anticipate(&mut self, occurrence: Term, wanted: Term) -> bool {
        if self.cx.store.summary(occurrence).loose == 0 {
            return self.matches(occurrence, wanted).is_some();
        }
        let (ours, theirs) = (self.cx.store.spine(occurrence).1, self.cx.store.spine(wanted).1);
        ours.iter().zip(theirs.iter()).enumerate().all(|(at, (&ours, &theirs))| {
            self.cx.store.summary(ours).loose > 0
                || match self.cx.store.slot(wanted, at) {
                    Slot::Soft => self.cx.is_ground(ours) || self.cx.unify_soft(ours, theirs),
                    _ => self.prover.equate(self.cx, ours, theirs, crate::prover::Effort::BuiltIn).is_some(),
                }
        })
    }
}
