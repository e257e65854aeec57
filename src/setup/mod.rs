//! What `install`, `env` and `doctor` know about the machine.

mod coq;
mod library;
mod place;
mod probe;

use std::path::PathBuf;
use std::{env, io};

pub(crate) use coq::Coq;
pub(crate) use library::{LIBRARIES, Library};
pub(crate) use place::{Place, PrefixOption};
pub(crate) use probe::{compile, probe};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("there is neither `coqc` nor `rocq` on PATH; Specular needs one of the versions {}", coq::SUPPORTED)]
    NoCoq,
    #[error("the Coq on PATH is {0}; Specular needs one of the versions {supported}", supported = coq::SUPPORTED)]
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
    first_program(&[name])
}

/// The first executable file with one of these names in the folders of PATH.
pub(crate) fn first_program(names: &[&str]) -> Option<PathBuf> {
    use std::os::unix::fs::PermissionsExt;
    let is_program =
        |path: &PathBuf| path.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0);
    let path = env::var_os("PATH")?;
    env::split_paths(&path).flat_map(|folder| names.iter().map(move |name| folder.join(name))).find(is_program)
}

/// The file of this program. Linux tells only through /proc, so without that it is found as the shell found it.
pub(crate) fn own_path() -> Result<PathBuf, Error> {
    let by_name = || {
        let name = PathBuf::from(env::args_os().next()?);
        let path = if name.components().count() > 1 { name } else { find_program(name.to_str()?)? };
        path.canonicalize().ok()
    };
    env::current_exe().or_else(|error| by_name().ok_or(Error::OwnPath(error)))
}

/// The standard output of a command that must succeed.
fn output_of(words: &[&str]) -> Result<String, Error> {
    let command = duct::cmd(words[0], &words[1..]).stdin_null();
    command.read().map_err(|source| Error::Command { command: words.join(" "), source })
}
