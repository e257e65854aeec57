//! One certificate as a term.

use super::binders::{Prefix, bind};
use super::bunches::{atoms_of, edge, final_shape, shape, single_conclusion};
use super::paths::plan;
use super::share::Definition;
use rustc_hash::FxHashMap;
use specular_engine::laws::{self, Record};
use specular_engine::{
    Bunch, BunchId, Certificate, Context, End, Layer, Logic, Node, Opening, Role, Step, SymbolInfo, Term, coq, deep,
};

struct Writer<'w, 'a> {
    cx: &'w mut Context<'a>,
    certificate: &'w Certificate,
    lets: &'w FxHashMap<u32, Vec<Definition>>,
    paths: Vec<Term>,
    prefix: Prefix,
}

/// The left side and the order of the right, if the certificate does nothing but reorder.
pub fn as_permutation(certificate: &Certificate) -> Option<BunchId> {
    let Certificate { start, steps, end: End::Close(bunch), .. } = certificate else { return None };
    (steps.is_empty() && start.layers.iter().all(|layer| layer.binder().is_none())).then_some(*bunch)
}

/// Visits the terms that [`lower`] writes, as often as it writes them.
pub fn for_each_written(certificate: &mut Certificate, mut visit: impl FnMut(Term)) {
    match as_permutation(certificate) {
        Some(bunch) => atoms_of(certificate, bunch, |resource| visit(certificate.atoms[resource.0 as usize])),
        None => {
            // A step and what it opens each have the logic's operations as parameters.
            let Logic { carrier, entails, star, .. } = certificate.logic;
            (0..2 * certificate.steps.len()).flat_map(|_| [carrier, entails, star]).for_each(&mut visit);
            // `Derive` states its one atom only as its conclusion.
            let mut atoms = std::mem::take(&mut certificate.atoms);
            let mut is_written = vec![true; atoms.len()];
            for step in &certificate.steps {
                if let Some(resource) = single_conclusion(certificate, step) {
                    is_written[resource.0 as usize] = false;
                }
            }
            atoms.iter().zip(is_written).filter(|written| written.1).for_each(|(&atom, _)| visit(atom));
            certificate.map_terms(|term| {
                visit(term);
                term
            });
            std::mem::swap(&mut certificate.atoms, &mut atoms);
        }
    }
}

/// `lets` holds the definitions that follow the binder of each level.
pub fn lower(cx: &mut Context, certificate: &Certificate, lets: &FxHashMap<u32, Vec<Definition>>) -> Term {
    let paths = plan(&mut cx.store, certificate);
    let mut writer = Writer { cx, certificate, lets, paths, prefix: Prefix::default() };
    let Logic { carrier, entails, star, .. } = certificate.logic;
    if let Some(bunch) = as_permutation(certificate) {
        let have = writer.have(&certificate.start.layers, certificate.start.last);
        let arguments = [have, final_shape(&mut cx.store, certificate, bunch)];
        return certificate.logic.call(cx, coq::Certificate::permute, &arguments);
    }
    let script = writer.script();

    let [goal, steps] = ["G", "steps"].map(|name| cx.store.fresh(SymbolInfo::new(name, Role::Constant)));
    let script_type = cx.store.call(coq::Certificate::script, &[carrier, entails, star]);
    let definitions = [
        Definition { variable: steps, value: script, ty: script_type },
        Definition { variable: goal, value: certificate.goal, ty: carrier },
    ];
    let supplied = cx.store.call(coq::Certificate::supplies, &[carrier, entails, star, steps, goal]);
    let variable = cx.store.make(Node::Bound(0));
    let identity = cx.store.make(Node::Lambda("met".into(), supplied, variable));
    let check = certificate.logic.call(cx, coq::Certificate::check, &[steps, goal, identity]);
    bind(cx, &definitions, check)
}

impl Writer<'_, '_> {
    fn constructor(&mut self, name: &str, arguments: &[Term]) -> Term {
        let Logic { carrier, entails, star, .. } = self.certificate.logic;
        self.cx.store.call(name, &[&[carrier, entails, star], arguments].concat())
    }

    fn push(&mut self, name: &str, arguments: &[Term]) {
        let call = self.constructor(name, arguments);
        self.prefix.call(self.cx, call);
    }

    fn enter(&mut self, local: Term, ty: Term) {
        self.prefix.enter(self.cx, local, ty, self.lets);
    }

    fn script(&mut self) -> Term {
        let certificate = self.certificate;
        self.open(&certificate.start);
        for step in &certificate.steps {
            match step {
                Step::Rule { from, premise, conclusion, proof, .. } => {
                    let arguments = [self.shape(*from), *premise, *conclusion, *proof];
                    if let Some(resource) = single_conclusion(certificate, step) {
                        self.push(
                            coq::Certificate::Derive,
                            &[&arguments[..], &[self.paths[resource.0 as usize]]].concat(),
                        );
                        continue;
                    }
                    self.push(coq::Certificate::Rule, &arguments);
                }
                Step::Assume { law, hypothesis, .. } => {
                    let laws::Pure { assertion, fact, rest, .. } = Record::of(law);
                    self.push(coq::Certificate::Assume, &[assertion, fact, rest, law.proof]);
                    self.enter(*hypothesis, fact);
                }
                Step::Under { from, premise, conclusion, goal, next, proof, .. } => {
                    let shape = self.shape(*from);
                    self.push(coq::Certificate::Under, &[shape, *premise, *conclusion, *goal, *next, *proof]);
                }
            }
            self.open(step.opening());
        }
        let (name, argument) = match certificate.end {
            End::Close(bunch) => (coq::Certificate::Close, final_shape(&mut self.cx.store, certificate, bunch)),
            End::Absurd(proof) => (coq::Certificate::Absurd, proof),
        };
        let end = self.constructor(name, &[argument]);
        std::mem::take(&mut self.prefix).finish(self.cx, end)
    }

    fn open(&mut self, opening: &Opening) {
        let quantified = opening.layers.iter().rposition(|layer| layer.binder().is_some()).map_or(0, |last| last + 1);
        for layer in &opening.layers[..quantified] {
            match layer {
                Layer::Beside(bunch) => {
                    let have = self.have(&[], *bunch);
                    self.push(coq::Certificate::Also, &[have]);
                }
                Layer::Binder(binder) => {
                    self.push(
                        coq::Certificate::Open,
                        &[binder.ty(), laws::Exists::of(&binder.law).quantifier, binder.law.proof],
                    );
                    self.enter(binder.variable, binder.ty());
                }
            }
        }
        let have = self.have(&opening.layers[quantified..], opening.last);
        self.push(coq::Certificate::Then, &[have]);
    }

    /// A value of `Pool.have` for the star of `layers` and `last`.
    fn have(&mut self, layers: &[Layer<BunchId>], last: BunchId) -> Term {
        let (certificate, (operands, last)) = (self.certificate, edge(self.certificate, last));
        let carrier = certificate.logic.carrier;
        let placed = |paths: &[Term], resource: specular_engine::Resource| {
            [carrier, certificate.atoms[resource.0 as usize], paths[resource.0 as usize]]
        };
        let mut rest = match last {
            Bunch::Atom(resource) => self.cx.store.call(coq::Pool::Atom, &placed(&self.paths, resource)),
            _ => self.cx.store.call(coq::Pool::Emp, &[carrier]),
        };
        let cons = self.cx.store.named(coq::Pool::Cons);
        for operand in layers.iter().filter_map(Layer::beside).chain(operands).rev() {
            rest = match certificate.nests[operand.0 as usize] {
                Bunch::Atom(resource) => {
                    let [carrier, atom, path] = placed(&self.paths, resource);
                    self.cx.store.app(cons, &[carrier, atom, path, rest])
                }
                _ => {
                    let left = deep(|| self.have(&[], operand));
                    self.cx.store.call(coq::Pool::Star, &[carrier, left, rest])
                }
            };
        }
        rest
    }

    fn shape(&mut self, bunch: BunchId) -> Term {
        shape(&mut self.cx.store, self.certificate, bunch)
    }
}
