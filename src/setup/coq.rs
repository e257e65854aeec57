//! The Coq on PATH.

use std::path::PathBuf;

use super::{Error, first_program, output_of};

/// Such as `8.16`, with spaces between them.
pub(super) const SUPPORTED: &str = env!("SUPPORTED_COQS");

/// A Coq of a supported version.
pub(crate) struct Coq {
    /// The command that compiles a file. Rocq 9 may come without `coqc`.
    pub compiler: &'static [&'static str],
    pub version: String,
}

impl Coq {
    /// Of `coqc` and `rocq`, the first on PATH counts, as in `coq/Makefile`.
    pub fn on_path() -> Result<Coq, Error> {
        let program = first_program(&["coqc", "rocq"]).ok_or(Error::NoCoq)?;
        let compiler: &[&str] = if program.ends_with("coqc") { &["coqc"] } else { &["rocq", "compile"] };
        let versions = output_of(&[compiler, &["--print-version"]].concat())?;
        let version = versions.split(' ').next().unwrap_or_default().to_owned();
        let numbers: Vec<&str> = version.split(|c: char| !c.is_ascii_digit()).take(2).collect();
        if !SUPPORTED.split(' ').any(|supported| supported == numbers.join(".")) {
            return Err(Error::UnsupportedCoq(version));
        }
        Ok(Coq { compiler, version })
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
