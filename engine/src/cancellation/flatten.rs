//! Derives, once, a form of a backward hint whose premise is a plain star. Each use of it is then one step,
//! however many existentials and facts the hint has.

use super::hints::{Hint, Kind};
use super::{ItemId, Origin, Search, Want};
use crate::laws::{self, Record};
use crate::{Flattened, Layer, Lemma, Reading, Role, Rule, SymbolInfo, Term, coq, deep};
use std::rc::Rc;

/// What a premise holds, in reading order.
#[derive(Default)]
struct Contents {
    atoms: Vec<Term>,
    facts: usize,
    /// The laws, witnesses and proofs of facts that `Premise.given` asks for.
    evidence: Vec<Term>,
}

impl Search<'_, '_> {
    /// `rule` is a fresh instance of `hint`. The caller undoes what this does to the context.
    pub(super) fn flatten(&mut self, hint: Hint, rule: &Rule) -> Hint {
        let (logic, outer) = (self.logic, self.cx.scope.len());
        if self.cx.store.summary(logic.entails).level > 0
            || (self.cx.renews_lemmas && self.cx.is_polymorphic(hint.lemma.proof))
        {
            return hint;
        }
        self.cx.generalise(&rule.instance);
        let mut inner = Search::empty(self.cx, logic);
        let left = inner.cx.resolve(rule.left);
        let root = inner.want(left, Origin::default());
        if inner.wanted.items.iter().any(|item| matches!(item.want, Want::Top(_) | Want::Frame)) {
            return hint;
        }
        for meta in inner.undetermined() {
            inner.cx.generalise_meta(meta);
        }
        let mut contents = Contents::default();
        let premise = inner.premise(root, &mut contents);
        let (cx, Contents { atoms, facts, evidence }) = (&mut *self.cx, contents);
        let stars = logic.make_stars(cx, &atoms);
        let proof = match stars == left {
            true => rule.proof,
            false => {
                logic.call(cx, coq::Premise::flatten, &[&[premise, rule.right, rule.proof], &evidence[..]].concat())
            }
        };
        let (parameters, conclusion, proof) = (cx.scope[outer..].to_vec(), cx.resolve(rule.right), cx.resolve(proof));
        let entailment = logic.make_entailment(cx, stars, conclusion);
        let statement = cx.product(&parameters, entailment);
        let symbol = cx.store.fresh(SymbolInfo::new("#flattened", Role::Constant));
        cx.flattened.insert(symbol, Rc::new(Flattened { statement, parameters, atoms, conclusion, proof }));
        let mut flat = hint;
        flat.lemma = Lemma { proof: symbol, statement, ..flat.lemma };
        flat.kind = Kind::User { reading: Reading::AsWritten, facts };
        flat
    }

    /// An item as a value of `Premise.premise`. Each fact becomes a local.
    fn premise(&mut self, id: ItemId, contents: &mut Contents) -> Term {
        let carrier = self.logic.carrier;
        match self.item(id).want.clone() {
            Want::Emp => self.cx.store.call(coq::Premise::Nothing, &[carrier]),
            Want::Pure { law, fact, rest } => {
                let fact = self.cx.resolve(self.item(fact).term);
                contents.evidence.extend([law.proof, self.cx.open_local("_", fact)]);
                contents.facts += 1;
                let rest = deep(|| self.premise(rest, contents));
                self.cx.store.call(coq::Premise::Fact, &[carrier, laws::Pure::of(&law).assertion, fact, rest])
            }
            Want::Edge(layers, last) => {
                let mut read = |layer: &Layer<ItemId>| match layer {
                    Layer::Beside(part) => Layer::Beside(deep(|| self.premise(*part, contents))),
                    Layer::Binder(binder) => {
                        contents.evidence.extend([binder.law.proof, binder.variable]);
                        Layer::Binder(binder.clone())
                    }
                };
                let layers: Vec<Layer<Term>> = layers.iter().map(&mut read).collect();
                let last = deep(|| self.premise(last, contents));
                layers.into_iter().rev().fold(last, |rest, layer| match layer {
                    Layer::Beside(part) => self.cx.store.call(coq::Premise::Pair, &[carrier, part, rest]),
                    Layer::Binder(binder) => {
                        let witness = self.cx.resolve(binder.variable);
                        let body = self.cx.lambda(&[witness], rest);
                        self.cx.store.call(
                            coq::Premise::Exists,
                            &[carrier, binder.ty(), laws::Exists::of(&binder.law).quantifier, body],
                        )
                    }
                })
            }
            _ => {
                let atom = self.cx.resolve(self.item(id).term);
                contents.atoms.push(atom);
                self.cx.store.call(coq::Premise::Part, &[carrier, atom])
            }
        }
    }
}
