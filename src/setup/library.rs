//! The libraries for which Specular has a module.

use super::{Coq, compile};

pub(crate) struct Library {
    pub name: &'static str,
    /// Its word in `OPTIONAL` of `coq/Makefile`.
    pub word: &'static str,
    /// A small module of the library.
    probe: &'static str,
    /// Our module for it.
    pub module: &'static str,
    /// Whether an installation is faulty if the library is there and our module is not. The others
    /// may be of a version that ours does not fit, which must not cost their users the rest.
    pub essential: bool,
}

/// Each comes after those that it needs.
pub(crate) const LIBRARIES: [Library; 6] = [
    Library { essential: true, ..library("Iris", "iris", "iris.bi.notation", "Specular.Iris") },
    library("HeapLang", "heap_lang", "iris.heap_lang.locations", "Specular.HeapLang"),
    library("coqutil", "coqutil", "coqutil.Map.Interface", "Specular.Coqutil"),
    library("CFML", "CFML", "CFML.LibSepSimpl", "Specular.CFML"),
    library("VST", "VST", "VST.msl.seplog", "Specular.VST"),
    library("Floyd", "floyd", "VST.floyd.base", "Specular.VSTTactics"),
];

const fn library(name: &'static str, word: &'static str, probe: &'static str, module: &'static str) -> Library {
    Library { name, word, probe, module, essential: false }
}

impl Library {
    pub fn is_present(&self, coq: &Coq) -> bool {
        compile(coq, &format!("Require {}.", self.probe)).is_ok()
    }
}
