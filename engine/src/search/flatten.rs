//! Derives, once, a form of a backward hint whose premise is a plain star. Each use of it is then one step
//! of the certificate, however many existentials and facts the hint has.

use super::hints::{Hint, Kind};
use super::open::Source;
use super::{Origin, Search, Want};
use crate::prover::Equal;
use crate::{End, Layer, Lemma, NestId, Opening, Reading, Rule};

impl Search<'_, '_> {
    /// `rule` is a fresh instance of `hint`. The caller undoes what this does to the context.
    pub(super) fn flatten(&mut self, hint: Hint, rule: &Rule) -> Hint {
        let (logic, outer) = (self.logic, self.cx.scope.len());
        if self.cx.store.summary(logic.entails).level > 0 {
            return hint;
        }
        self.cx.generalise(&rule.instance);
        let mut inner = Search::empty(self.cx, logic);
        let left = inner.cx.resolve(rule.left);
        let root = inner.want(left, Origin::default());
        let items = inner.descendants(root);
        let has = |test: fn(&Want) -> bool| items.iter().any(|&id| test(&inner.item(id).want));
        let is_flat = inner.variables.is_empty() && !has(|want| matches!(want, Want::Pure { .. }));
        if is_flat || has(|want| matches!(want, Want::Top(_) | Want::Frame)) {
            return hint;
        }
        for meta in inner.undetermined() {
            inner.cx.generalise_meta(meta);
        }
        let (mut facts, mut atoms, mut nests) = (0, Vec::new(), Vec::new());
        for id in items {
            let term = inner.cx.resolve(inner.item(id).term);
            match inner.item(id).want {
                Want::Fact { .. } => {
                    let hypothesis = inner.cx.open_local("_", term);
                    inner.accept(id, hypothesis);
                    facts += 1;
                }
                Want::Atom => {
                    let entry = super::EntryId(inner.index.entries.len() as u32);
                    nests.push(inner.add_left(term, &Source::new(None, None), false).1);
                    inner.cancel_with(id, entry, Equal::Same, None);
                    atoms.push(term);
                }
                _ => {}
            }
        }
        let start =
            Opening { last: nests.pop().unwrap_or(NestId(0)), layers: nests.into_iter().map(Layer::Beside).collect() };
        let mut builder = inner.builder();
        let from = inner.part(&mut builder, root);
        let end = End::Close(builder.rule(from, rule.right, rule.proof));
        let parameters = self.cx.scope[outer..].to_vec();
        let premise = logic.make_stars(self.cx, &atoms);
        let entailment = logic.make_entailment(self.cx, premise, rule.right);
        let statement = self.cx.product(&parameters, entailment);
        let mut certificate = builder.finish(start, rule.right, end, parameters).0;
        certificate.resolve(self.cx);
        certificate.statement = Some(statement);
        let lemma = Lemma { name: hint.lemma.name.clone(), proof: self.cx.certify(certificate), statement };
        let mut flat = hint;
        (flat.lemma, flat.kind) = (lemma, Kind::User { reading: Reading::AsWritten, facts });
        flat
    }
}
