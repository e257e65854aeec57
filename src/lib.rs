//! The subcommands of `specular`, one module each.

pub mod completions;
