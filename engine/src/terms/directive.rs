//! Parts of a proof that need a type checker. The engine has none, so it leaves them to whoever builds
//! the proof. They belong in proofs only, never in a term that is matched.

use crate::{Role, Store, SymbolInfo, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Directive {
    /// Stands for the type of its argument.
    TypeOf,
    /// Stands for its first argument. The engine no longer writes it, since all of a proof is checked.
    Check,
    /// Stands for its argument, likewise.
    Typed,
    /// Stands for a whole proof, its second argument, which is well typed if its first is, and so needs no check.
    Trusted,
    /// Stands for its argument, a proof by reflexivity whose computation the engine has done itself.
    Computed,
}

impl Directive {
    const ALL: [Directive; 5] =
        [Directive::TypeOf, Directive::Check, Directive::Typed, Directive::Trusted, Directive::Computed];

    pub(crate) fn family(self) -> &'static str {
        match self {
            Directive::TypeOf => "#type-of",
            Directive::Check => "#check",
            Directive::Typed => "#typed",
            Directive::Trusted => "#trusted",
            Directive::Computed => "#computed",
        }
    }

    pub fn of(info: &SymbolInfo) -> Option<Directive> {
        Self::ALL.into_iter().find(|directive| directive.family() == &*info.family)
    }
}

impl Store {
    pub(crate) fn directive(&mut self, directive: Directive, arguments: &[Term]) -> Term {
        let role = Role::Syntax { arity: arguments.len() as u32 };
        let head = self.builtin(directive.family(), role);
        self.app(head, arguments)
    }

    pub fn trusted(&mut self, premise: Term, proof: Term) -> Term {
        self.directive(Directive::Trusted, &[premise, proof])
    }

    pub fn type_of(&mut self, term: Term) -> Term {
        self.directive(Directive::TypeOf, &[term])
    }
}
