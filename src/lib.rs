//! The subcommands of `specular`, one module each.

pub mod bench;
pub mod completions;
pub mod coqfile;
mod markup;
pub mod output;
pub mod relay;
pub mod serve;
