//! The report for a terminal.

use std::fmt::Write;

use super::goal::{Goal, Pair, Status, abridged};

const LISTED: usize = 50;
const CHARACTERS: usize = 2000;

/// A name in a dump must not be able to move the cursor.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{FFFD}")
}

pub fn render(goal: &Goal, colour: bool) -> String {
    let paint = |code: &str, text: &str| if colour { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_owned() };
    let status_code = match goal.status {
        Status::Solved => "32",
        Status::Residual => "33",
        Status::Unsupported => "31",
    };
    let origin = paint("1", &printable(&goal.origin.to_string()));
    let mut out = format!("{origin}: {}\n", paint(status_code, goal.status.name()));
    let mut list = |label: &str, lines: &mut dyn ExactSizeIterator<Item = String>| {
        let more = lines.len().saturating_sub(LISTED);
        let more = (more > 0).then(|| format!("… and {more} more; --format json has all"));
        for (index, line) in lines.take(LISTED).chain(more).enumerate() {
            let line = if label == "term" { line } else { abridged(&line, CHARACTERS) };
            let label = paint("2", &format!("{:<10}", if index == 0 { label } else { "" }));
            let _ = writeln!(out, "  {label} {}", printable(&line).replace('\n', "\n             "));
        }
    };
    if !goal.entailment.is_empty() {
        list("goal", &mut [goal.entailment.clone()].into_iter());
    }
    let pair =
        |Pair { left, right }: &Pair| if left == right { left.clone() } else { format!("{left}  with  {right}") };
    list("cancelled", &mut goal.pairs.iter().map(pair));
    list("left over", &mut goal.left.iter().cloned());
    list("missing", &mut goal.right.iter().cloned());
    for facts in goal.facts().chunk_by(|a, b| a.0 == b.0) {
        list(facts[0].0, &mut facts.iter().map(|(_, line)| line.clone()));
    }
    out + "\n"
}
