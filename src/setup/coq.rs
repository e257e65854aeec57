//! The Coq on PATH.

use std::path::PathBuf;

use super::{Error, find_program, output_of};

/// A Coq of a supported version.
pub(crate) struct Coq {
    /// The command that compiles a file. Rocq 9 may come without `coqc`.
    pub compiler: &'static [&'static str],
    pub version: String,
}

impl Coq {
    pub fn on_path() -> Result<Coq, Error> {
        let compilers: [&[&str]; 2] = [&["coqc"], &["rocq", "compile"]];
        let compiler = compilers.into_iter().find(|words| find_program(words[0]).is_some()).ok_or(Error::NoCoq)?;
        let versions = output_of(&[compiler, &["--print-version"]].concat())?;
        let version = versions.split(' ').next().unwrap_or_default().to_owned();
        let numbers: Vec<&str> = version.split(['.', '+']).collect();
        match numbers[..] {
            ["8", "16" | "20", ..] | ["9", ..] => Ok(Coq { compiler, version }),
            _ => Err(Error::UnsupportedCoq(version)),
        }
    }

    /// The variable that lists folders of compiled libraries.
    pub fn load_path_variable(&self) -> &'static str {
        if self.version.starts_with("8.") { "COQPATH" } else { "ROCQPATH" }
    }

    /// Where this Coq finds libraries without being told.
    pub fn user_contrib(&self) -> Result<PathBuf, Error> {
        let library = output_of(&[self.compiler, &["-where"]].concat())?;
        Ok(PathBuf::from(library).join("user-contrib"))
    }
}
