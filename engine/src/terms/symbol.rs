//! The leaves of terms, and what the engine may know about each.

use crate::Term;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Symbol(pub(crate) u32);

/// How an argument position takes part in matching.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// May be replaced by a provably equal term.
    Data,
    /// Later arguments' types mention it, so it must be the same term.
    Index,
    /// Implicit, a type or an instance: left out of keys, and compared up to convertibility.
    Soft,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A constant, sort or literal about which nothing more is known.
    Constant,
    /// An inductive type that is no proposition and no class.
    Datatype,
    Class,
    /// An injective constructor, disjoint from the others of its type. Its parameters come first.
    Constructor {
        parameters: u32,
    },
    /// A variable of the goal's context.
    Variable,
    /// A variable that the engine opened. Its type mentions lower levels only.
    Local {
        ty: Term,
        level: u32,
    },
    /// Syntax such as a match or a projection, whose first `arity` arguments are its parts.
    Syntax {
        arity: u32,
    },
}

/// The level of a local that lives only while the engine is under a binder. No meta may capture it.
pub const TRANSIENT: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub struct SymbolInfo {
    /// Equal for symbols that differ at most in universes. A builtin's family is its name.
    pub family: Rc<str>,
    /// Tells members of a family apart.
    pub variant: Rc<str>,
    pub name: Rc<str>,
    pub role: Role,
    /// Positions beyond these are `Slot::Data`.
    pub slots: Rc<[Slot]>,
    /// The body of a local definition, or of a definition that the user allows to unfold.
    pub value: Option<Term>,
}

impl SymbolInfo {
    pub fn new(family: &str, role: Role) -> Self {
        thread_local! {
            // Even an empty `Rc` is an allocation.
            static BLANKS: (Rc<str>, Rc<[Slot]>) = Default::default();
        }
        let (family, (variant, slots)) = (Rc::<str>::from(family), BLANKS.with(Clone::clone));
        Self { name: family.clone(), family, variant, role, slots, value: None }
    }

    pub fn slot(&self, position: usize) -> Slot {
        self.slots.get(position).copied().unwrap_or(Slot::Data)
    }

    /// The arguments that cannot be split off an application.
    pub fn arity(&self) -> usize {
        match self.role {
            Role::Syntax { arity } => arity as usize,
            _ => 0,
        }
    }
}
