//! The symbols that stand for certificates and holes in a proof.

use crate::{Certificate, Context, Hole, HoleKind, Meta, Role, SymbolInfo, Term};
use rustc_hash::FxHashSet;
use std::rc::Rc;

impl Context<'_> {
    /// A closed term that stands for the certificate's proof.
    pub fn certify(&mut self, certificate: Certificate) -> Term {
        let symbol = self.store.fresh(SymbolInfo::new("#certificate", Role::Constant));
        self.certificates.insert(symbol, Rc::new(certificate));
        symbol
    }

    /// Like [`Context::certify`], for a certificate that may mention these locals too.
    pub(crate) fn certify_under(&mut self, locals: &[Term], certificate: Certificate) -> Term {
        let symbol = self.certify(certificate);
        self.parameters.insert(symbol, locals.to_vec());
        self.store.app(symbol, locals)
    }

    /// Like [`Context::certify_under`], for a block of the driver's.
    pub(crate) fn certify_block(&mut self, locals: &[Term], certificate: Certificate) -> Term {
        let proof = self.certify_under(locals, certificate);
        self.blocks.insert(self.store.head(proof));
        proof
    }

    /// Whether a certificate is the driver's. Its proof may then have any form, whereas that of another decides in which
    /// order a released tactic leaves its evars.
    pub fn is_block(&self, certificate: Term) -> bool {
        self.blocks.contains(&certificate)
    }

    /// The locals that a certificate's symbol is applied to, outermost first.
    pub fn parameters(&self, certificate: Term) -> &[Term] {
        self.parameters.get(&certificate).map_or(&[], Vec::as_slice)
    }

    /// Turns the engine's own open metas in `term` into evars, so that it can be shown.
    pub fn publish_metas(&mut self, term: Term) {
        let locals = self.locals_of(&[term]);
        let closed = self.lambda(&locals, term);
        for meta in self.open_metas(closed) {
            let info = self.meta(meta).clone();
            if !info.is_evar && info.value.is_none() {
                self.publish_metas(info.ty);
                let locals = self.locals_of(&[info.ty]);
                let hole = self.hole(HoleKind::Evar { name: info.name }, &locals, info.ty);
                self.change(meta).value = Some(hole);
            }
        }
    }

    /// Makes a new evar the value of one of the engine's metas.
    pub(crate) fn make_evar(&mut self, meta: Meta) {
        let info = self.meta(meta).clone();
        let locals = self.scope[..self.scope.len().min(info.level as usize)].to_vec();
        if self.defer_evar(meta, &locals) {
            return;
        }
        let hole = self.hole(HoleKind::Evar { name: info.name }, &locals, info.ty);
        self.change(meta).value = Some(hole);
    }

    /// The metas in the values of the goal's evars. They become evars themselves.
    pub(crate) fn under_evars(&mut self) -> FxHashSet<Meta> {
        let values: Vec<Term> = self.metas.iter().filter(|meta| meta.is_evar).filter_map(|meta| meta.value).collect();
        values.into_iter().flat_map(|value| self.open_metas(value)).collect()
    }

    pub fn hole(&mut self, kind: HoleKind, locals: &[Term], ty: Term) -> Term {
        if let HoleKind::Goal { rank } = kind
            && let Some(proof) = self.defer_goal(rank, locals, ty)
        {
            return proof;
        }
        let symbol = self.store.fresh(SymbolInfo::new("#hole", Role::Syntax { arity: 1 }));
        self.holes.insert(symbol, Hole { kind, locals: locals.len() as u32 });
        let ty = self.product(locals, ty);
        self.store.app(symbol, &[&[ty], locals].concat())
    }
}
