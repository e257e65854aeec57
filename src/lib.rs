//! The subcommands of `specular`, one module each.

pub mod completions;
pub mod coqfile;
pub mod output;
