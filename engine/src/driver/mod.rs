//! Goal-directed proof: one loop tries the rules of a table on a goal, and each rule proves its own subgoals.
//!
//! A subgoal is given all the hypotheses, uses up some, and hands a continuation the atoms that prove it. So a star
//! never has to guess how to share its hypotheses out, and a later failure can ask an earlier subgoal for another proof.
//!
//! | goal | its rules |
//! |---|---|
//! | a statement of Coq | `goal::statement` |
//! | the goal of a block, which is a proof with a certificate of its own | `block`, then `forward`, `split` and `cases` |
//! | an assertion within that goal | `assertion`, `conjunction`, `focus`, `hints`, `cancel` |
//! | a program | `execute` |
//! | a pure fact | `pure`, `observe` |

mod assertion;
mod auto;
mod block;
mod cancel;
mod cases;
mod components;
mod conditions;
mod conjunction;
mod dead_end;
mod execute;
mod focus;
mod forward;
mod frame;
mod frame_one;
mod hints;
mod laws;
mod leftovers;
mod lend;
mod matches;
mod models;
mod observe;
mod open;
mod persistence;
mod pure;
mod reduce;
mod schedule;
mod split;
mod state;
mod subproof;
mod write;

pub(crate) use auto::{Left, Leniency, Stop, Task, auto, step_through};
pub(crate) use execute::{
    Call, Claim, Halt, Language, Leash, Move, PathLanguage, Redex, RedexKind, Run, Specification, follow_path,
    last_operands,
};
pub(crate) use frame::{Residue, frame};
