//! Assembling the output and checking it whole, in a session with no engine.

use std::collections::{BTreeSet, HashMap};

use super::change::Change;
use super::check::{Breakage, Checker};
use crate::coqfile::tokens::tokens;
use crate::coqfile::{Addition, Edit, Error, Project, Source, apply};

/// Returns an output that Coq accepts, amending or withdrawing the changes that break it.
///
/// A change that Coq accepted on the spot can still break what follows: after its section, a
/// proved lemma takes only the variables it uses, where an admitted one takes them all.
pub fn settle(
    source: &Source,
    project: &Project,
    additions: &[Addition],
    changes: &mut [Change],
) -> Result<String, Error> {
    let is_frozen = changes.iter().all(|change| !matches!(change.frozen, Some(Err(_))))
        && changes.iter().any(|change| change.frozen.is_some());
    let mut without_engine = project.clone();
    without_engine.options.environment.push(("SPECULAR_ENGINE", "/dev/null/specular".into()));
    let mut checker = Checker::new(if is_frozen { &without_engine } else { project });
    let mut has_engine = !is_frozen;
    loop {
        let mut edits: Vec<Edit> = changes.iter().flat_map(|c| c.edits.clone()).collect();
        if edits.is_empty() {
            return Ok(source.text.clone());
        }
        edits.splice(0..0, requires(source, additions, &edits));
        let output = Source { path: source.path.clone(), text: apply(&source.text, 0..source.text.len(), &edits) };
        let Some(breakage) = checker.first_error(&output)? else {
            return Ok(output.text);
        };
        if !amend(source, changes, &edits, &breakage) {
            keep_variables_where_named(source, changes);
        } else if !std::mem::replace(&mut has_engine, true) {
            // The calls that are back need the engine.
            checker = Checker::new(project);
        }
    }
}

/// Amends each lemma that is named after its section. A file that depends on the variables of one lemma tends to depend
/// on those of many, and to learn of them one by one would check it once for each.
fn keep_variables_where_named(source: &Source, changes: &mut [Change]) {
    let last_use: HashMap<&str, usize> = tokens(&source.text).map(|token| (token.text, token.start)).collect();
    for change in changes {
        let named = change.lemma.as_deref().and_then(|lemma| last_use.get(lemma));
        if named.zip(change.section_end).is_some_and(|(&named, end)| named >= end) {
            change.keep_variables();
        }
    }
}

/// Amends the likeliest causes of a breakage or, failing that, withdraws one and says so.
fn amend(source: &Source, changes: &mut [Change], edits: &[Edit], breakage: &Breakage) -> bool {
    let broken = input_offset(edits, breakage.offset);
    let named: BTreeSet<&str> = tokens(&breakage.context).map(|token| token.text).collect();
    let is_named = |change: &Change| change.lemma.as_deref().is_some_and(|l| named.contains(l));
    let mut suspects: Vec<&mut Change> = changes.iter_mut().filter(|c| !c.edits.is_empty()).collect();
    // With no change before the breakage, the cause is a `Require`, which any change may need.
    if suspects[0].span.start <= broken {
        suspects.retain(|change| change.span.start <= broken);
    }
    if suspects.iter().any(|change| is_named(change)) {
        suspects.retain(|change| is_named(change));
    }
    let mut amended = false;
    for change in &mut suspects {
        amended |= change.keep_variables();
    }
    if !amended && let Some(last) = suspects.pop() {
        let line = source.place(broken).line;
        last.withdraw(&format!("with the new proof, line {line} fails: {}", breakage.message));
    }
    !amended
}

/// Where in the input the output's byte at `offset` comes from.
fn input_offset(edits: &[Edit], mut offset: usize) -> usize {
    let mut edits: Vec<&Edit> = edits.iter().collect();
    edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
    for edit in edits {
        if offset < edit.span.start + edit.text.len() {
            return offset.min(edit.span.start);
        }
        offset = offset + edit.span.len() - edit.text.len();
    }
    offset
}

/// The `Require`s for the libraries that `edits` name and the file does not load.
fn requires(source: &Source, additions: &[Addition], edits: &[Edit]) -> Vec<Edit> {
    let words = edits.iter().flat_map(|edit| tokens(&edit.text));
    let named: BTreeSet<&str> = words.map(|token| token.text).collect();
    let mut requires: Vec<Edit> = Vec::new();
    for group in additions.chunk_by(|a, b| a.offset == b.offset) {
        let needed: Vec<&str> = (group.iter().flat_map(|addition| &addition.libraries))
            .filter(|l| {
                l.strip_prefix("Specular.").is_some_and(|name| named.contains(name.trim_start_matches("HeapLang.")))
            })
            .map(String::as_str)
            .collect();
        if !needed.is_empty() {
            let sentence = format!("Require {}.", needed.join(" "));
            requires.push(on_own_line(source, group[0].offset, &sentence));
        }
    }
    requires
}

/// Inserts a sentence after the one that ends at `offset`, or first in the file.
fn on_own_line(source: &Source, offset: usize, sentence: &str) -> Edit {
    let newline = source.newline();
    let rest_of_line = source.text[offset..].split_inclusive('\n').next().unwrap_or_default();
    // The closing quote is a token of its own only if no comment goes on past the line.
    let only_comments = tokens(&format!("{rest_of_line}\"")).map(|t| t.text).eq(["\""]);
    if offset == source.start() {
        Edit::insert(offset, format!("{sentence}{newline}"))
    } else if only_comments && rest_of_line.ends_with('\n') {
        Edit::insert(offset + rest_of_line.len(), format!("{sentence}{newline}"))
    } else {
        Edit::insert(offset, format!(" {sentence}"))
    }
}
