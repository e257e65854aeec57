//! Replacing calls of the tactics by what they produced.

use std::ops::Range;

use specular_bridge::toplevel::{Fault, Toplevel};

use super::change::Failure;
use super::finish::line_break;
use super::reserved::{Aliases, PRINT_CONTEXT};
use crate::coqfile::tokens::{Token, fill, tokens};
use crate::coqfile::{Block, Edit, Sentence, Source, apply};

const TACTICS: [&str; 7] = ["sep_solve", "sep_cancel", "sep_assumption", "sep_frame", "sep_auto", "sep_exec", DUMP];
/// Needs the engine, and has no effect on the proof.
const DUMP: &str = "sep_dump";
/// Under `Set Sep Script`, each successful call prints this and a tactic with its effect.
const SCRIPT_PREFIX: &str = "sep script:";
const SHOW_EXACT_PROOF: &str =
    "Set Printing All. Set Printing Depth 1000000000. Set Printing Width 1000000000. Show Proof.";
/// Oldest first, without local definitions.
const LIST_HYPOTHESES: &str = "try match reverse goal with H : _ |- _ => \
    assert_fails (idtac; let body := eval cbv delta [H] in H in idtac); idtac H; fail end.";

/// Whether the block just run calls the engine, in so many words or through an Ltac definition.
pub(super) fn applies(source: &Source, block: &Block) -> bool {
    let calls_engine =
        |sentence: &Sentence| !scripts(&sentence.messages).is_empty() || !calls_run(source, sentence).is_empty();
    block.sentences.iter().any(calls_engine)
}

/// Edits, in place of the `earlier` ones, after which the block no longer calls the engine.
pub(super) fn freeze(
    coq: &mut Toplevel,
    source: &Source,
    block: &Block,
    earlier: &[Edit],
) -> Result<Vec<Edit>, Failure> {
    let scripts = usable_scripts(coq, source, block)?;
    for pairing in [Pairing::InOrder, Pairing::FirstThatApplies] {
        let sentences = block.sentences.iter().zip(&scripts);
        let substitutions = sentences.flat_map(|(sentence, scripts)| substitute(source, sentence, scripts, pairing));
        let edits: Vec<Edit> = substitutions.chain(earlier.iter().cloned()).collect();
        if Failure::split(check(coq, source, block, &edits))?.is_ok() {
            return Ok(edits);
        }
    }
    let edits = whole_term(coq, source, block, earlier)?;
    check(coq, source, block, &edits)?;
    Ok(edits)
}

/// The scripts of each sentence. If they name reserved hypotheses, the block runs again to learn where those stand.
fn usable_scripts(coq: &mut Toplevel, source: &Source, block: &Block) -> Result<Vec<Vec<String>>, Fault> {
    let printed = |sentence: &Sentence| scripts(&sentence.messages).into_iter().map(str::to_owned).collect();
    let mut all: Vec<Vec<String>> = block.sentences.iter().map(printed).collect();
    let Some(aliases) = Aliases::of(coq, &all.concat().join(" "))? else { return Ok(all) };
    coq.rewind(block.sentences[0].before)?;
    for (sentence, usable) in block.sentences.iter().zip(&mut all) {
        let text = sentence.text(source);
        // The `lazymatch` takes the goals one at a time, so that each script follows its own context.
        let observed = |call: Range<usize>| Edit {
            text: format!("(lazymatch goal with |- _ => {PRINT_CONTEXT}; {} end)", &text[call.clone()]),
            span: call,
        };
        let edits: Vec<Edit> = calls_run(source, sentence).into_iter().map(observed).collect();
        let Ok(messages) = coq.run(&apply(text, 0..text.len(), &edits))? else { break };
        let bound = |index: usize| Some(aliases.bind(scripts(&messages[index..=index]).first()?, &messages[..index]));
        *usable = (0..messages.len()).filter_map(bound).collect();
    }
    Ok(all)
}

/// Which of the scripts that a sentence printed stands for which of its calls.
#[derive(Clone, Copy, PartialEq)]
enum Pairing {
    InOrder,
    /// For calls that ran on several goals, or failed on some.
    FirstThatApplies,
}

fn substitute(source: &Source, sentence: &Sentence, scripts: &[String], pairing: Pairing) -> Vec<Edit> {
    let is_dump = |call: &Range<usize>| sentence.text(source)[call.clone()].starts_with(DUMP);
    let (dumps, calls): (Vec<_>, Vec<_>) = calls_run(source, sentence).into_iter().partition(is_dump);
    let in_order = pairing == Pairing::InOrder && scripts.len() == calls.len();
    let start = sentence.span.start;
    let edit = |(index, call): (usize, Range<usize>)| {
        let tactic = match scripts {
            [] => "fail".to_owned(),
            [only] => only.to_owned(),
            _ if in_order => scripts[index].to_owned(),
            _ => format!("(first [ {} ])", scripts.join(" | ")),
        };
        Edit { span: start + call.start..start + call.end, text: fill(&tactic, &line_break(source, start, "  ")) }
    };
    let skip = |call: Range<usize>| Edit { span: start + call.start..start + call.end, text: "idtac".into() };
    calls.into_iter().enumerate().map(edit).chain(dumps.into_iter().map(skip)).collect()
}

fn check(coq: &mut Toplevel, source: &Source, block: &Block, edits: &[Edit]) -> Result<(), Failure> {
    coq.rewind(block.sentences[0].before)?;
    let messages = coq.run(&apply(&source.text, block.span(), edits))??;
    if scripts(&messages).is_empty() {
        return Ok(());
    }
    Err(Failure::Left("it calls the engine through a definition, outside any proof script".into()))
}

/// Replaces the whole proof script by the term it builds.
fn whole_term(coq: &mut Toplevel, source: &Source, block: &Block, earlier: &[Edit]) -> Result<Vec<Edit>, Failure> {
    let ending = block.last();
    let complete = matches!(ending.keyword(source), "Qed" | "Defined" | "Save") || !earlier.is_empty();
    let is_step = |sentence: &&Sentence| sentence.keyword(source) != "Proof";
    let (true, [_, body @ .., previous, _]) = (complete, &block.sentences[..]) else {
        let reason = "its calls cannot be replaced one by one, and it has no finished proof \
                      whose term could replace them all";
        return Err(Failure::Left(reason.into()));
    };
    let start = body.iter().find(is_step).unwrap_or(previous).span.start;
    let end = if earlier.is_empty() { previous.span.end } else { ending.span.start };
    let arguments = parameters(coq, source, &block.sentences[0])?;
    coq.run(&apply(&source.text, block.span().start..end, earlier))??;
    let mut term = coq.run(SHOW_EXACT_PROOF)??.join("\n");
    if let Some(aliases) = Aliases::of(coq, &term)? {
        term = aliases.rename(&term);
    }

    let mut text = fill(&format!("exact ({term}{arguments})."), &line_break(source, start, "  "));
    if !earlier.is_empty() {
        text += &line_break(source, end, "");
    }
    let outside = earlier.iter().filter(|edit| edit.span.end > end).cloned();
    Ok(outside.chain([Edit { span: start..end, text }]).collect())
}

/// The binders that a statement introduces by itself, each after a blank. The proof's term binds them again.
/// Leaves the session before the statement.
fn parameters(coq: &mut Toplevel, source: &Source, statement: &Sentence) -> Result<String, Failure> {
    let mut hypotheses_after = |opening: &str| -> Result<Vec<String>, Failure> {
        coq.rewind(statement.before)?;
        coq.run(opening)??;
        let names = coq.query(LIST_HYPOTHESES)??;
        coq.rewind(statement.before)?;
        Ok(names)
    };
    let section = hypotheses_after("Goal Prop.")?;
    let names = hypotheses_after(statement.text(source))?;
    Ok(names.iter().filter(|name| !section.contains(name)).flat_map(|name| [" ", name]).collect())
}

fn scripts(messages: &[String]) -> Vec<&str> {
    let scripts = messages.iter().filter_map(|m| m.trim_start().strip_prefix(SCRIPT_PREFIX));
    scripts.map(str::trim).collect()
}

/// The calls in a sentence, unless it only stores them, as `Ltac` and `Hint Extern` do.
fn calls_run(source: &Source, sentence: &Sentence) -> Vec<Range<usize>> {
    let keyword = sentence.keyword(source);
    let is_command = keyword.starts_with(char::is_uppercase) && !matches!(keyword, "Fail" | "Succeed");
    if is_command && scripts(&sentence.messages).is_empty() {
        return Vec::new();
    }
    calls(sentence.text(source))
}

/// The spans of the `sep_* ["file"] [with db…] [by tac]` in a sentence, in order and disjoint.
pub fn calls(sentence: &str) -> Vec<Range<usize>> {
    let tokens: Vec<Token> = tokens(sentence).collect();
    let word_at = |index: usize| tokens.get(index).map(|token| token.text);
    let mut calls = Vec::new();
    let mut next = 0;
    while let Some(token) = tokens.get(next) {
        next += 1;
        if !TACTICS.contains(&token.text) {
            continue;
        }
        while word_at(next).is_some_and(|word| word.starts_with('"')) {
            next += 1;
        }
        if word_at(next) == Some("with") {
            let is_database = |t: &&Token| t.is_word() && t.text != "by" && !ends_tactic(t.text);
            next += 1 + tokens[next + 1..].iter().take_while(is_database).count();
        }
        if word_at(next) == Some("by") {
            next += 1 + tactic_length(sentence, &tokens[next + 1..]);
        }
        calls.push(token.start..tokens[next - 1].span().end);
    }
    calls
}

fn ends_tactic(word: &str) -> bool {
    matches!(word, "end" | "then" | "else")
}

/// How many of `tokens` make up the tactic after `by`, which binds tighter than `;`.
fn tactic_length(sentence: &str, tokens: &[Token]) -> usize {
    let mut depth = 0_usize;
    let ends_here = |token: &Token| {
        let (before, after) = (&sentence[..token.start], &sentence[token.span().end..]);
        match token.text {
            "(" | "[" | "{" | "match" | "lazymatch" | "multimatch" => depth += 1,
            ")" | "]" | "}" | "end" if depth > 0 => depth -= 1,
            _ if depth > 0 => {}
            ")" | "]" | "}" | ";" => return true,
            "|" => return !before.ends_with('|') && !after.starts_with(['|', '-']),
            "." => return !after.starts_with(|c: char| c.is_alphabetic() || c == '_'),
            word => return ends_tactic(word),
        }
        false
    };
    tokens.iter().position(ends_here).unwrap_or(tokens.len())
}

#[cfg(test)]
mod tests {
    #[track_caller]
    fn check(sentence: &str, expected: &[&str]) {
        let calls = super::calls(sentence).into_iter().map(|call| &sentence[call]);
        assert_eq!(calls.collect::<Vec<_>>(), expected);
    }

    #[test]
    fn a_call_ends_with_its_arguments() {
        check("my_sep_solve (* sep_solve *); idtac \"sep_solve\".", &[]);
        check("split; [sep_solve with a b|try sep_cancel].", &["sep_solve with a b", "sep_cancel"]);
        check("sep_exec by apply Z.le_refl || (a; b); c.", &["sep_exec by apply Z.le_refl || (a; b)"]);
        check("tryif sep_solve with a then x else (sep_solve by lia).", &["sep_solve with a", "sep_solve by lia"]);
        check("sep_solve by", &["sep_solve by"]);
    }
}
