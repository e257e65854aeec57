//! `_CoqProject` and `_RocqProject`.

use std::path::{Path, PathBuf};

use super::{Project, warn};
use crate::coqfile::{Error, Source};

pub(super) fn nearest(directory: &Path) -> Option<PathBuf> {
    let mut candidates =
        directory.ancestors().flat_map(|above| ["_CoqProject", "_RocqProject"].map(|name| above.join(name)));
    candidates.find(|candidate| candidate.is_file())
}

pub(super) fn read(project: &mut Project, path: &Path) -> Result<(), Error> {
    let unclosed = || Error::UnclosedQuotation(path.to_owned());
    let mut words = Vec::new();
    let mut written = split(Source::read(path)?.body(), '"').ok_or_else(unclosed)?.into_iter().peekable();
    while let Some(word) = written.next() {
        if word == "-arg" {
            let argument =
                written.next().ok_or_else(|| Error::IncompleteOption { path: path.to_owned(), option: word })?;
            words.extend(split(&argument, '\'').ok_or_else(unclosed)?);
        } else if written.next_if_eq("=").is_some() {
            // A variable of the makefile. Two of them hold options of coqc.
            let value = written.next().unwrap_or_default();
            if matches!(word.as_str(), "COQFLAGS" | "COQEXTRAFLAGS") {
                words.extend(split(&value, '\'').ok_or_else(unclosed)?);
            } else {
                warn(format_args!("{}: ignoring the variable {word}", path.display()));
            }
        } else {
            words.push(word);
        }
    }
    project.take(words, path, &path.with_file_name(""))
}

/// Splits at blanks outside quotations and drops `#` comments. Fails on an open quotation.
fn split(text: &str, quote: char) -> Option<Vec<String>> {
    let mut words = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        if first == '#' {
            rest = rest.split_once('\n').unwrap_or_default().1;
        } else if first == quote {
            let (word, after) = rest[1..].split_once(quote)?;
            words.push(word.to_owned());
            rest = after;
        } else {
            let end = rest.find(|c: char| c.is_whitespace() || c == '#');
            let (word, after) = rest.split_at(end.unwrap_or(rest.len()));
            words.push(word.to_owned());
            rest = after;
        }
        rest = rest.trim_start();
    }
    Some(words)
}
