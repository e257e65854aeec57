//! Released names that have been replaced.

#[deprecated(note = "`toplevel` also runs Coq without SerAPI")]
pub mod sertop {
    pub use crate::toplevel::{Binding, CoqError, Executed, Fault, Goals, Options, StateId, Verdict};

    pub type Sertop = crate::toplevel::Toplevel;
}
