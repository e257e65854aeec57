//! Between Coq's terms and Specular's engine: reification on the way in, Gallina on the way out. It knows
//! no process and no wire syntax.

mod call;
mod dead_end;
mod exec;
mod export;
mod filing;
mod gallina;
mod import;
mod library;
mod message;
mod print;
mod problem;
mod report;
mod source;
pub mod syntax;
mod table;

pub use call::{Answer, Request, Spent, Times, Verdict, answer, answer_again, check_hint};
pub use import::Dangling;
pub use library::Library;
pub use problem::{DEFAULT_BUDGET, Problem};
pub use report::{Report, Status};
pub use source::Coq;
pub use specular_engine::goal::{Manner, Mode};
pub use specular_engine::{Directive, HintKind, Method, Retry, Slot};
pub use table::Table;
