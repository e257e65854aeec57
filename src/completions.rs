//! `specular completions`.

use std::io::{self, Write};

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "Examples:
  source <(specular completions bash)
  specular completions fish > ~/.config/fish/completions/specular.fish")]
pub struct Args {
    /// The shell that will read the script
    shell: clap_complete::Shell,
}

/// Prints the completions of the command line `cli`.
pub fn run(args: Args, mut cli: clap::Command) -> io::Result<()> {
    // The generator panics on a failed write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut cli, "specular", &mut script);
    io::stdout().write_all(&script)
}
