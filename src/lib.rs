//! The subcommands of `specular`, one module each.

pub mod analyze;
pub mod bench;
pub mod completions;
pub mod coqfile;
pub mod doctor;
pub mod dump;
pub mod env;
pub mod install;
mod markup;
pub mod output;
pub mod prove;
pub mod relay;
pub mod serve;
mod setup;
