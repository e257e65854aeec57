//! Names that no text may use once ssreflect is loaded, such as the `_a_` that `move=> ?` introduces.

use std::collections::{BTreeMap, BTreeSet};

use specular_bridge::toplevel::{Fault, Toplevel};

use crate::coqfile::tokens::{is_identifier, tokens};
use crate::coqfile::{Edit, apply};

/// Prints [`CONTEXT`], and then the name of each hypothesis after [`HYPOTHESIS`], newest first.
pub const PRINT_CONTEXT: &str =
    r#"idtac "sep context"; try (match goal with H : _ |- _ => idtac "sep hypothesis:" H; fail end)"#;
const CONTEXT: &str = "sep context";
const HYPOTHESIS: &str = "sep hypothesis:";

/// The reserved names of some text, each with a name that the text does not use.
pub struct Aliases(BTreeMap<String, String>);

impl Aliases {
    pub fn of(coq: &mut Toplevel, text: &str) -> Result<Option<Self>, Fault> {
        let words: BTreeSet<&str> = tokens(text).map(|token| token.text).collect();
        let looks_reserved = |word: &&&str| word.len() > 2 && word.starts_with('_') && word.ends_with('_');
        let mut aliases = BTreeMap::new();
        for word in words.iter().filter(looks_reserved).filter(|word| is_identifier(word)) {
            if coq.query(&format!("Locate {word}."))?.is_err() {
                let mut alias = format!("anonymous{word}");
                while words.contains(alias.as_str()) {
                    alias.push('\'');
                }
                aliases.insert((*word).to_owned(), alias);
            }
        }
        Ok((!aliases.is_empty()).then_some(Self(aliases)))
    }

    /// Enough for a term that binds the names itself.
    pub fn rename(&self, text: &str) -> String {
        let edits =
            tokens(text).filter_map(|token| Some(Edit { span: token.span(), text: self.0.get(token.text)?.clone() }));
        apply(text, 0..text.len(), &Vec::from_iter(edits))
    }

    /// A tactic with the effect of `tactic`, which finds the hypotheses with reserved names by their position in the
    /// context that `messages` printed last.
    pub fn bind(&self, tactic: &str, messages: &[String]) -> String {
        let listing = messages.rsplit(|message| message == CONTEXT).next().unwrap_or_default();
        let oldest_first = listing.iter().rev().filter_map(|message| message.strip_prefix(HYPOTHESIS));
        let used: BTreeSet<&str> = tokens(tactic).map(|token| token.text).collect();
        let aliases = oldest_first.map(|name| self.0.get(name.trim()).filter(|_| used.contains(name.trim())));
        let pattern = |alias: Option<&String>| format!("{} : _", alias.map_or("_", String::as_str));
        let patterns: Vec<String> = aliases.skip_while(Option::is_none).map(pattern).collect();
        match &patterns[..] {
            [] => self.rename(tactic),
            _ => format!("(lazymatch goal with {} |- _ => {} end)", patterns.join(", "), self.rename(tactic)),
        }
    }
}
