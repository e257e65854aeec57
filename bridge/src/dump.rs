//! Dump files: one goal per record, each with all that solving it needs. See docs/formats.md.

pub use crate::protocol::place::Place;

use crate::protocol::Malformed;
use crate::protocol::read::{exactly, flag, list, number};
use crate::protocol::terms;
use crate::sexp::{Sexp, write_atom};
use specular_reify::syntax::Question;
use specular_reify::{Dangling, Problem};
use std::fmt::Write as _;
use std::fs::OpenOptions;
use std::io::{self, Write as _};
use std::path::Path;

/// The head of every record.
pub const HEAD: &str = "specular-dump";
/// The format that this release writes. It reads every earlier one.
pub const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    pub place: Place,
    /// Whether the goal had a form that some tactic accepts when it was recorded.
    pub is_supported: bool,
    pub problem: Problem,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("this dump has format version {0}, and this specular reads versions 1 to {VERSION}; upgrade specular")]
    Version(u32),
    #[error("the record has no ({0} …)")]
    Missing(&'static str),
    #[error(transparent)]
    Malformed(#[from] Malformed),
    #[error(transparent)]
    Dangling(#[from] Dangling),
}

impl Record {
    pub fn read(sexp: Sexp) -> Result<Record, Error> {
        let version = sexp
            .get(1)
            .filter(|_| sexp.head() == Some(HEAD))
            .ok_or_else(|| Malformed::new("(specular-dump VERSION …)", sexp))?;
        let version = number(version)?;
        if !(1..=VERSION).contains(&version) {
            return Err(Error::Version(version));
        }
        let section = |name| sexp.find(name).ok_or(Error::Missing(name));
        let field = |name| sexp.field(name).ok_or(Error::Missing(name));
        let answers = |section: Sexp| {
            list(section.tail(), |answer| {
                let [question, answer] = exactly(answer, "a question and its answer")?;
                Ok((terms::read_question(question)?, number(answer)?))
            })
        };
        let reductions = sexp.find("reductions").map_or(Ok(Vec::new()), answers)?;
        let problem = Problem {
            nodes: list(section("terms")?.tail(), terms::read_node)?,
            goal: number(field("goal")?)?,
            budget: number(field("budget")?)?,
            lemmas: list(section("lemmas")?.tail(), |lemma| Ok((terms::read_kind(lemma)?, terms::read_entry(lemma)?)))?,
            facts: list(section("facts")?.tail(), terms::read_entry)?,
            answers: [answers(section("answers")?)?, reductions].concat(),
        };
        problem.validate()?;
        Ok(Record { place: Place::read(section("place")?)?, is_supported: flag(field("supported")?)?, problem })
    }

    /// One line, with its line end.
    pub fn to_line(&self) -> String {
        let Record { place, is_supported, problem } = self;
        let mut out = format!("({HEAD} {VERSION} (place (lemma ");
        write_atom(&mut out, &place.lemma);
        out.push_str(") (file ");
        write_atom(&mut out, &place.file);
        let _ = write!(out, ") (line {}) (column {})) (supported {is_supported})", place.line, place.column);
        let _ = write!(out, " (budget {}) (goal {}) (lemmas ", problem.budget, problem.goal);
        problem.lemmas.iter().for_each(|(kind, entry)| terms::write_entry(&mut out, terms::kind_name(*kind), entry));
        out.push_str(") (facts ");
        problem.facts.iter().for_each(|entry| terms::write_entry(&mut out, "fact", entry));
        // A section of their own keeps the format: a reader that does not know it passes over it.
        let (reductions, answers) = problem.answers.iter().partition(|answer| matches!(answer.0, Question::Reduce(_)));
        let sections: [(&str, Vec<_>); 2] = [("answers", answers), ("reductions", reductions)];
        for (name, answers) in sections.into_iter().filter(|(name, answers)| *name == "answers" || !answers.is_empty())
        {
            let _ = write!(out, ") ({name} ");
            for &(question, answer) in answers {
                out.push_str("(answer ");
                terms::write_question(&mut out, question);
                let _ = write!(out, " {answer})");
            }
        }
        out.push_str(") (terms ");
        problem.nodes.iter().for_each(|node| terms::write_node(&mut out, node));
        out + "))\n"
    }

    /// Adds the record to a file that other processes may be adding to. On failure the file is as it was.
    pub fn append(&self, path: &Path) -> io::Result<()> {
        let mut file = OpenOptions::new().create(true).append(true).open(path)?;
        file.lock()?;
        let length = file.metadata()?.len();
        file.write_all(self.to_line().as_bytes()).inspect_err(|_| drop(file.set_len(length)))
    }
}
