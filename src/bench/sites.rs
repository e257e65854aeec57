//! Finds the goals of a user's file that can be timed.

use std::ops::Range;

use crate::coqfile::tokens::{self, Token};

#[rustfmt::skip]
const STATEMENTS: [&str; 11] = [
    "Lemma", "Theorem", "Fact", "Remark", "Corollary", "Proposition", "Property", "Example",
    "Definition", "Instance", "Goal",
];

/// The goals that are open where a proof is admitted, or before the `sep_solve` that ends it.
#[derive(Debug, PartialEq)]
pub struct Site {
    /// Where the lemma's first sentence starts.
    pub start: usize,
    /// Where the goals are open.
    pub offset: usize,
    pub lemma: Option<String>,
    /// What follows `Lemma name` in a copy of the proof that stops at these goals.
    pub approach: String,
    /// The file's own call of `sep_solve`.
    pub call: Option<String>,
}

/// The spans of the sentences, without their bullets and braces.
fn sentences(text: &str) -> Vec<Range<usize>> {
    let mut sentences = Vec::new();
    let mut start = None;
    for token in tokens::tokens(text) {
        if start.is_none() && matches!(token.text, "-" | "+" | "*" | "{" | "}") {
            continue;
        }
        let (from, end) = (*start.get_or_insert(token.start), token.span().end);
        let ends = text[end..].chars().next().is_none_or(char::is_whitespace);
        let in_recursive_notation = text[..token.start].ends_with('.');
        if token.text == "." && ends && !in_recursive_notation {
            sentences.push(from..end);
            start = None;
        }
    }
    sentences
}

pub fn find(text: &str) -> Vec<Site> {
    let words = |span: &Range<usize>| tokens::command(&text[span.clone()]);
    let keyword = |span: &Range<usize>| words(span).next().map_or("", |token| token.text);
    let sentences = sentences(text);
    let mut sites = Vec::new();
    let mut statement = None;
    for (index, sentence) in sentences.iter().enumerate() {
        let (offset, call) = match keyword(sentence) {
            word if STATEMENTS.contains(&word) => {
                statement = Some(sentence);
                continue;
            }
            "Admitted" => (sentence.start, None),
            "sep_solve" if sentences.get(index + 1).map(keyword) == Some("Qed") => {
                let call = &text[sentence.start..sentence.end - 1];
                (sentence.start, Some(call.to_owned()))
            }
            "Qed" | "Defined" | "Abort" | "Next" | "Obligation" | "Program" | "Fixpoint" | "Let" | "Add" => {
                statement = None;
                continue;
            }
            _ => continue,
        };
        let Some(statement) = statement.take() else {
            continue;
        };
        let head: Vec<Token> = words(statement).take(2).collect();
        let [command, second] = head[..] else {
            continue;
        };
        let named = command.text != "Goal" && second.is_word();
        let after = statement.start + if named { second } else { command }.span().end;
        let colon = if command.text == "Goal" { " :" } else { "" };
        // A proof that gave its goals up has none to time.
        let rest = &text[after..offset];
        if tokens::tokens(rest).all(|token| token.text != "admit") {
            sites.push(Site {
                start: statement.start,
                offset,
                lemma: named.then(|| second.text.to_owned()),
                approach: format!("{colon}{rest}"),
                call,
            });
        }
    }
    sites
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_admitted_proofs_and_final_calls_only() {
        let text = r#"(* Lemma no : A. Admitted. *) Notation "[ x ; .. ; y ]" := (c x .. (c y n) ..).
            #[local] Lemma a x : P "Admitted. ". Proof. intros. Admitted.
            Lemma b : Q. Proof. sep_solve. auto. Qed.
            Next Obligation. Admitted.
            Lemma c : Q. Proof. admit. Admitted.
            Goal R. split. - auto. - sep_solve with db. Qed."#;
        let found = find(text).into_iter();
        let found: Vec<_> = found.map(|s| (s.lemma, s.approach, s.call)).collect();
        let text = |text: &str| text.to_owned();
        let first = text(r#" x : P "Admitted. ". Proof. intros. "#);
        let second = text(" : R. split. - auto. - ");
        let call = Some(text("sep_solve with db"));
        assert_eq!(found, [(Some(text("a")), first, None), (None, second, call)]);
    }
}
