//! What `install`, `env` and `doctor` know about the machine.

mod coq;
mod place;

use std::io;
use std::path::PathBuf;

pub(crate) use coq::Coq;
pub(crate) use place::{Place, PrefixOption};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("there is neither `coqc` nor `rocq` on PATH; install Coq 8.16, Coq 8.20 or Rocq 9")]
    NoCoq,
    #[error("the Coq on PATH is {0}; Specular needs Coq 8.16, Coq 8.20 or Rocq 9")]
    UnsupportedCoq(String),
    #[error("`{0}` is not on PATH; on Debian: apt-get install make gcc libc6-dev libcoq-core-ocaml-dev")]
    MissingTool(&'static str),
    #[error("`{command}` failed: {source}")]
    Command { command: String, source: io::Error },
    #[error("HOME is not set, so there is no default prefix; give one with --prefix")]
    NoHome,
    #[error("{0:?} cannot be part of a search path, which needs UTF-8 without a colon")]
    UnsearchablePath(PathBuf),
    #[error("cannot write to {}: {source}", path.display())]
    Write { path: PathBuf, source: io::Error },
    #[error("cannot find the path of this program: {0}")]
    OwnPath(io::Error),
    #[error("cannot print: {0}")]
    Print(io::Error),
    #[error("the library does not build with Coq {version}; nothing was installed\n{log}")]
    Build { version: String, log: String },
    #[error("Specular is not installed for Coq {version} under {}; run `specular install` with the same --prefix", prefix.display())]
    NotInstalled { version: String, prefix: PathBuf },
}

/// The first executable file of that name in the folders of PATH.
pub(crate) fn find_program(name: &str) -> Option<PathBuf> {
    use std::os::unix::fs::PermissionsExt;
    let is_program =
        |path: &PathBuf| path.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0);
    std::env::split_paths(&std::env::var_os("PATH")?).map(|folder| folder.join(name)).find(is_program)
}

/// The standard output of a command that must succeed.
fn output_of(words: &[&str]) -> Result<String, Error> {
    let command = duct::cmd(words[0], &words[1..]).stdin_null();
    command.read().map_err(|source| Error::Command { command: words.join(" "), source })
}
