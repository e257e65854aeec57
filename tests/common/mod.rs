//! Runs real Coq and the real `specular` for the integration tests.

// Each test file is a crate of its own and uses only part of this module.
#![allow(dead_code)]

use std::ffi::OsStr;
use std::fs;
use std::ops::Deref;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use duct::Expression;
use tempfile::TempDir;

/// A version of Coq in the matrix. Under `scripts/test` without `--all`, each stands for the machine's own Coq.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coq {
    V8_16,
    /// The only one with sertop.
    V8_20,
    V9,
}

/// The versions that this run covers.
pub struct Versions;

impl Versions {
    pub fn map<T>(self, work: impl FnMut(Coq) -> T) -> Box<[T]> {
        self.into_iter().map(work).collect()
    }
}

impl Deref for Versions {
    type Target = [Coq];

    fn deref(&self) -> &'static [Coq] {
        match own_version() {
            None => &[Coq::V8_16, Coq::V8_20, Coq::V9],
            Some(own) if own.starts_with("9.") => &[Coq::V9],
            Some(own) if own.starts_with("8.20") => &[Coq::V8_20],
            Some(_) => &[Coq::V8_16],
        }
    }
}

impl IntoIterator for Versions {
    type Item = Coq;
    type IntoIter = std::vec::IntoIter<Coq>;

    fn into_iter(self) -> Self::IntoIter {
        Vec::from(&*self).into_iter()
    }
}

/// The version of the Coq on PATH, if the tests are to run on that one only.
fn own_version() -> Option<String> {
    std::env::var("SPECULAR_OWN_COQ").ok()
}

impl Coq {
    pub const ALL: Versions = Versions;

    pub fn name(self) -> &'static str {
        match self {
            Coq::V8_16 => "8.16",
            Coq::V8_20 => "8.20",
            Coq::V9 => "9",
        }
    }

    /// A command that sees this Coq, the library and a release build of `specular`.
    pub fn command(self, words: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Expression {
        let words = words.into_iter().map(|word| word.as_ref().to_owned());
        let version = if own_version().is_some() { "own" } else { self.name() };
        let arguments = std::iter::once(version.into()).chain(words);
        duct::cmd(checkout().join("scripts/with-coq"), arguments)
    }

    /// Compiles `source` as `Test.v` in a temporary folder.
    pub fn compile(self, source: &str) -> Outcome {
        let folder = folder_with(&[("Test.v", source)]);
        run(self.command(["coqc", "Test.v"]).dir(folder.path()))
    }

    /// Compiles a copy of a file, given by an absolute path or one relative to the checkout.
    pub fn compile_file(self, path: impl AsRef<Path>) -> Outcome {
        let path = checkout().join(path);
        let source =
            fs::read_to_string(&path).unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()));
        self.compile(&source)
    }
}

/// What a finished command left.
#[derive(Debug)]
pub struct Outcome {
    /// `None` if a signal ended the command.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Asserts exit status 0 and returns the standard output.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// Asserts the exit status, and that the standard error gives `reason`.
    #[track_caller]
    pub fn failure(self, status: i32, reason: &str) {
        assert_eq!(self.status, Some(status), "{}{}", self.stdout, self.stderr);
        assert_contains(&self.stderr, reason);
    }
}

/// Asserts that `text` contains `part`, wherever Coq's printer broke the lines.
#[track_caller]
pub fn assert_contains(text: &str, part: &str) {
    let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(one_line(text).contains(&one_line(part)), "expected `{part}` in:\n{text}");
}

/// Runs a command to its end. It has no input unless it was given some.
pub fn run(command: Expression) -> Outcome {
    let captured = command.stdin_null().stdout_capture().stderr_capture();
    let output = captured.unchecked().run().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    Outcome {
        status: output.status.code(),
        stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
        stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
    }
}

/// The `specular` that cargo built for the tests, for subcommands that need no Coq.
pub fn specular(arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Expression {
    let arguments = arguments.into_iter().map(|word| word.as_ref().to_owned());
    duct::cmd(env!("CARGO_BIN_EXE_specular"), arguments)
}

/// A temporary folder that holds the given files, each a relative path and its text.
pub fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().expect("a temporary folder");
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().expect("a file has a folder")).expect("a new folder");
        fs::write(path, text).expect("a new file");
    }
    folder
}

/// A folder with one shell script in it.
pub fn folder_with_program(name: &str, script: &str) -> TempDir {
    let folder = folder_with(&[(name, &format!("#!/bin/sh\n{script}\n"))]);
    fs::set_permissions(folder.path().join(name), fs::Permissions::from_mode(0o755)).expect("a new file");
    folder
}

pub fn checkout() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR"))
}

/// Compiles a file of the checkout. Each `Fail` in it follows a comment `(* says: … *)` with parts of its message, separated by `|`.
pub fn check_file(versions: &[Coq], path: &str) {
    let source = std::fs::read_to_string(checkout().join(path)).expect("a file of the tests");
    let folder = folder_with(&[("Test.v", &source)]);
    let reasons: Vec<&str> = source.split("(* says:").skip(1).map(|rest| rest.split("*)").next().unwrap()).collect();
    assert_eq!(reasons.len(), source.matches("Fail ").count());
    for coq in versions {
        let output = run(coq.command(["coqc", "-test-mode", "Test.v"]).dir(folder.path())).success();
        let messages: Vec<&str> = output.split("The command has indeed failed").skip(1).collect();
        assert_eq!(messages.len(), reasons.len(), "{output}");
        for (message, reason) in messages.iter().zip(&reasons) {
            reason.split(" | ").for_each(|part| assert_contains(message, part));
        }
    }
}
