//! The `specular` command: reads the command line and hands it to a subcommand's module.

use std::fmt::Display;
use std::process::{ExitCode, Termination};

use clap::{CommandFactory, Parser};

/// The engine makes and frees many small objects in each call, and this allocator keeps their pages.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const BAD_INPUT_OR_SETUP: u8 = 2;

/// Each module has a `clap::Args` struct `Args`, whose documentation is the help text, and
/// `run(Args) -> Result<T, E>`, where `T` is `()` or an `ExitCode` and `E` is `Display`.
macro_rules! subcommands {
    ($($variant:ident => $module:ident,)*) => {
        #[derive(clap::Subcommand)]
        enum Command {
            $($variant(specular::$module::Args),)*
            Completions(specular::completions::Args),
        }

        fn run(command: Command) -> ExitCode {
            match command {
                $(Command::$variant(args) => exit_code(specular::$module::run(args)),)*
                Command::Completions(args) => {
                    exit_code(specular::completions::run(args, Cli::command()))
                }
            }
        }
    };
}

subcommands! {
    // In the order of `--help`.
    Prove => prove,
    Dump => dump,
    Analyze => analyze,
    Bench => bench,
    Serve => serve,
    Install => install,
    Env => env,
    Doctor => doctor,
}

/// Separation-logic automation for Coq, with the search done in Rust
#[derive(Parser)]
#[command(
    name = "specular",
    version,
    after_help = "Examples:
  specular install                       Install the Coq library for the Coq on PATH
  specular doctor                        Check the set-up
  specular prove Lists.v --diff          Finish the admitted proofs of a file
  specular dump Lists.v -o goals.sexp    Save a file's goals
  specular analyze goals.sexp            Study them without Coq

Exit status: 0 done, 1 `prove` left goals unproved, 2 bad input or set-up."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

fn exit_code(outcome: Result<impl Termination, impl Display>) -> ExitCode {
    match outcome {
        Ok(done) => done.report(),
        Err(error) => {
            eprintln!("specular: {error}");
            ExitCode::from(BAD_INPUT_OR_SETUP)
        }
    }
}

fn main() -> ExitCode {
    run(Cli::parse().command)
}
