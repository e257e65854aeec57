//! What users of the release, commit 2809938, have on disk must keep working.
//!
//! The stored files are never regenerated or edited: if a test fails, the code is wrong. A later release adds
//! files of its own. That commit made these, on Coq 8.20:
//!
//! - `frozen/X.v` is `specular prove --freeze inputs/X.v`, without `--freeze` for `admitted.v`.
//! - `dumps/*.sexp` come from `inputs/*_goals.v`, and `dumps/*.json` are fields of what `specular analyze` said.
//! - `statements/` lists its registered names with their constants, its instances with their priorities, and
//!   the types of both.

#[path = "../common/mod.rs"]
mod common;
mod dumps;
mod frozen;
mod statements;

use std::fs;

fn stored(path: &str) -> String {
    let path = common::checkout().join("tests/release").join(path);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()))
}

/// The rows of a stored table with two columns.
fn table(path: &str) -> Vec<(String, String)> {
    let row = |line: &str| {
        let (first, second) = line.split_once(' ').expect("two columns");
        (first.to_owned(), second.to_owned())
    };
    stored(path).lines().map(row).collect()
}

/// Each name that the release registers, without `specular.`, and its constant.
fn registered() -> Vec<(String, String)> {
    table("statements/registered.txt")
}

/// Whether `short` is `long` with none or some of its leading modules left out.
fn abbreviates(short: &str, long: &str) -> bool {
    long.strip_suffix(short).is_some_and(|modules| modules.is_empty() || modules.ends_with('.'))
}
