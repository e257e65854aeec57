//! A small certificate about one of Iris's logics, as plain uses of the lemmas of `IrisDirect.v`. Each of those restates
//! the left side, so their cost is quadratic. But it starts far below that of running the checker.
//!
//! A step that gives one atom waits until that atom is needed. So most of a proof follows the shape of its goal, and the
//! left side is seldom rearranged.

mod tree;

use super::binders::Prefix;
use super::share::Definition;
use rustc_hash::FxHashMap;
use specular_engine::coq::IrisDirect;
use specular_engine::laws::{self, Record};
use specular_engine::{Bunch, BunchId, Certificate, Context, End, Layer, Opening, Resource, Step, Term, coq};
use std::rc::Rc;
use tree::{Atoms, Lemmas, Shape, Split, Tree};

/// A larger certificate is left to the checker.
const MOST_ATOMS: usize = 32;
const MOST_STEPS: usize = 24;
const MOST_BUNCHES: usize = 128;

/// The atom that stands for an `∃` until it is opened.
const QUANTIFIED: Atoms = 1 << MOST_ATOMS;

enum Link {
    /// A proof that lacks its last argument.
    Call(Term),
    Local {
        variable: Term,
        ty: Term,
    },
}

pub struct Direct {
    links: Vec<Link>,
    end: Term,
}

impl Direct {
    pub fn of(cx: &mut Context, certificate: &Certificate) -> Option<Direct> {
        let Certificate { logic, atoms, nests, start, goal, steps, end: End::Close(end) } = certificate else {
            return None;
        };
        let [bi] = cx.store.as_call(logic.proof, coq::IrisLogic::bi_logic)?;
        let length: usize = steps.iter().map(|step| 1 + step.opening().layers.len()).sum();
        (start.layers.is_empty() && atoms.len() <= MOST_ATOMS && length <= MOST_STEPS).then_some(())?;
        (nests.len() <= MOST_BUNCHES).then_some(())?;
        let lemmas = Lemmas { cx, logic: *logic, bi };
        let (left, goal) = (lemmas.emp(), *goal);
        let mut writer = Writer { lemmas, certificate, left, goal, waiting: FxHashMap::default(), links: Vec::new() };
        writer.left = writer.tree(start.last);
        steps.iter().try_for_each(|step| writer.step(step))?;
        let wanted = writer.tree(*end);
        let end = writer.lemmas.prove(&writer.left, &wanted);
        Some(Direct { links: writer.links, end })
    }

    pub fn terms(&mut self) -> impl Iterator<Item = &mut Term> {
        let links = self.links.iter_mut().map(|(Link::Call(term) | Link::Local { ty: term, .. })| term);
        links.chain([&mut self.end])
    }

    /// `lets` holds the definitions that follow the binder of each level.
    pub fn lower(self, cx: &mut Context, lets: &FxHashMap<u32, Vec<Definition>>) -> Term {
        let mut prefix = Prefix::default();
        for link in self.links {
            match link {
                Link::Call(function) => prefix.call(cx, function),
                Link::Local { variable, ty } => prefix.enter(cx, variable, ty, lets),
            }
        }
        prefix.finish(cx, self.end)
    }
}

/// The links so far lead from the certificate's statement to `left ⊢ goal`.
struct Writer<'w, 'a> {
    lemmas: Lemmas<'w, 'a>,
    certificate: &'w Certificate,
    left: Rc<Tree>,
    goal: Term,
    /// The atoms that are not in `left`, each with how it follows from some that are.
    waiting: FxHashMap<Resource, Rc<Tree>>,
    links: Vec<Link>,
}

impl Writer<'_, '_> {
    fn push(&mut self, lemma: &str, arguments: &[Term]) {
        self.links.push(Link::Call(self.lemmas.call(lemma, arguments)));
    }

    fn atom(&mut self, resource: Resource) -> Rc<Tree> {
        let (term, atoms) = (self.certificate.atoms[resource.0 as usize], 1 << resource.0);
        self.waiting.remove(&resource).unwrap_or_else(|| Rc::new(Tree { term, atoms, shape: Shape::Atom }))
    }

    fn tree(&mut self, bunch: BunchId) -> Rc<Tree> {
        match self.certificate.nests[bunch.0 as usize] {
            Bunch::Emp => self.lemmas.emp(),
            Bunch::Atom(resource) => self.atom(resource),
            Bunch::Star(first, second) => {
                let (first, second) = (self.tree(first), self.tree(second));
                self.lemmas.star(first, second)
            }
        }
    }

    /// An assertion with its outermost `∃` as an atom.
    fn unopened(&mut self, layers: &[Layer<BunchId>], last: BunchId) -> Rc<Tree> {
        let Some((layer, inner)) = layers.split_first() else { return self.tree(last) };
        let rest = self.unopened(inner, last);
        match layer {
            Layer::Beside(bunch) => {
                let first = self.tree(*bunch);
                self.lemmas.star(first, rest)
            }
            Layer::Binder(binder) => {
                let predicate = self.lemmas.cx.lambda(&[binder.variable], rest.term);
                let term = self.lemmas.cx.store.app(laws::Exists::of(&binder.law).quantifier, &[predicate]);
                Rc::new(Tree { term, atoms: QUANTIFIED, shape: Shape::Atom })
            }
        }
    }

    /// Opens the quantifiers of an assertion that has just joined `left`.
    fn open(&mut self, Opening { layers, last }: &Opening) -> Option<()> {
        for (at, binder) in layers.iter().enumerate().filter_map(|(at, layer)| Some((at, layer.binder()?))) {
            self.lemmas.cx.store.as_call::<2>(binder.law.proof, coq::IrisLogic::bi_exists_law)?;
            let (quantified, body) = (self.unopened(&layers[at..], *last), self.unopened(&layers[at + 1..], *last));
            let (frame, predicate) = (self.take(&quantified), *self.lemmas.cx.store.arguments(quantified.term).last()?);
            self.push(IrisDirect::exists_elim, &[binder.ty(), predicate, frame.term, self.goal]);
            self.links.push(Link::Local { variable: binder.variable, ty: binder.ty() });
            self.left = self.lemmas.star(body, frame);
        }
        Some(())
    }

    /// Makes the left side a star of `wanted` and a frame, and gives that.
    fn take(&mut self, wanted: &Tree) -> Rc<Tree> {
        let (left, goal) = (self.left.clone(), self.goal);
        let (part, frame) = match &left.shape {
            Shape::Star(first, second) if first.atoms == wanted.atoms => (first.clone(), second.clone()),
            Shape::Star(first, second) if second.atoms == wanted.atoms => {
                self.push(IrisDirect::swapped, &[first.term, second.term, goal]);
                (second.clone(), first.clone())
            }
            _ if wanted.atoms == 0 => {
                self.push(IrisDirect::pad_first, &[left.term, goal]);
                (self.lemmas.emp(), left)
            }
            _ if wanted.atoms == left.atoms => {
                self.push(IrisDirect::pad_second, &[left.term, goal]);
                (left, self.lemmas.emp())
            }
            _ => {
                let Split { part, frame, proof } = self.lemmas.split(&left, wanted.atoms);
                let both = self.lemmas.star(part.clone(), frame.clone());
                self.push(IrisDirect::transitivity, &[left.term, both.term, goal, proof]);
                (part, frame)
            }
        };
        if let Some(proof) = self.lemmas.entail(&part, wanted) {
            self.push(IrisDirect::on_left, &[part.term, wanted.term, frame.term, goal, proof]);
        }
        frame
    }

    fn step(&mut self, step: &Step) -> Option<()> {
        let given = self.unopened(&step.opening().layers, step.opening().last);
        match *step {
            Step::Rule { from, conclusion, proof, .. } => self.rule(from, conclusion, proof, given),
            Step::Assume { from, ref law, hypothesis, .. } => {
                let assertion = self.atom(from);
                let frame = self.take(&assertion);
                let elimination = self.lemmas.cx.use_law(law, coq::Logic::sep_pure_elim, &[frame.term, self.goal]);
                self.links.push(Link::Call(elimination));
                self.links.push(Link::Local { variable: hypothesis, ty: laws::Pure::of(law).fact });
                self.left = self.lemmas.star(given, frame);
            }
            Step::Under { from, next, proof, .. } => {
                self.under(from, next, proof, given);
                self.goal = next;
            }
        }
        self.open(step.opening())
    }

    fn rule(&mut self, from: BunchId, conclusion: Term, proof: Term, given: Rc<Tree>) {
        let (from, left) = (self.tree(from), self.left.clone());
        let is_unfolding = self.lemmas.cx.store.as_call::<6>(proof, coq::Logic::sep_refl).is_some();
        let derived = Rc::new(Tree { term: conclusion, atoms: from.atoms, shape: Shape::Derived(from.clone(), proof) });
        self.left = match (&from.shape, &given.shape) {
            (Shape::Atom, _) if is_unfolding => self.lemmas.replace(&left, from.atoms, given),
            (Shape::Atom, Shape::Emp) => {
                let dropped = Rc::new(Tree { term: from.term, atoms: 0, shape: Shape::Dropped(proof) });
                self.lemmas.replace(&left, from.atoms, dropped)
            }
            (_, Shape::Atom) if given.atoms != QUANTIFIED => {
                self.waiting.insert(Resource(given.atoms.ilog2()), derived);
                left
            }
            _ if from.atoms == left.atoms => {
                let proof = self.lemmas.prove(&left, &derived);
                self.push(IrisDirect::transitivity, &[left.term, conclusion, self.goal, proof]);
                given
            }
            _ => {
                let frame = self.take(&derived);
                self.lemmas.star(given, frame)
            }
        };
    }

    /// The two commonest such steps take no atom, so they need no unit in front of the left side.
    fn under(&mut self, from: BunchId, next: Term, proof: Term, given: Rc<Tree>) {
        let store = &self.lemmas.cx.store;
        if let Some([.., law]) = store.as_call::<8>(proof, coq::Rules::restate) {
            return self.push(IrisDirect::restate, &[next, self.goal, self.left.term, law]);
        }
        let frame = if let Some([.., law, premise, _]) = store.as_call::<9>(proof, coq::Rules::introduce)
            && store.as_call::<1>(law, coq::IrisRules::bi_wand_law).is_some()
        {
            self.push(IrisDirect::wand_intro, &[premise, next, self.left.term]);
            self.left.clone()
        } else {
            let from = self.tree(from);
            let frame = self.take(&from);
            self.links.push(Link::Call(self.lemmas.cx.store.app(proof, &[frame.term])));
            frame
        };
        self.left = self.lemmas.star(given, frame);
    }
}
