//! The report as one web page that loads nothing else. It is written goal by goal, so the summary
//! comes last in the text and the style sheet shows it first.

use super::goal::{Goal, Summary, abridged, milliseconds};
use crate::markup::escape;

/// The most lines of one kind that a goal shows.
const SHOWN: usize = 200;
const CHARACTERS: usize = 2000;

pub fn opening() -> String {
    let columns = ["#", "lemma", "place", "status", "atoms", "cancelled", "remaining", "hints", "ms"];
    let header = columns.map(|name| format!("<th><button>{name}</button></th>")).concat();
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>Specular goals</title>\n\
         <style>\n{}</style>\n<body>\n<table>\n<thead><tr>{header}</tr></thead>\n",
        include_str!("report.css")
    )
}

/// `number` counts the goals from 1.
pub fn render(goal: &Goal, number: usize) -> String {
    let status = goal.status.name();
    let lemma = escape(goal.origin.lemma.as_deref().unwrap_or("goal"));
    let remaining = goal.left.len() + goal.right.len() + goal.pure_goals.len();
    let counts = [goal.size.atoms, goal.pairs.len(), remaining, goal.hints.len()];
    let counts = counts.map(|count| format!("<td>{count}</td>")).concat();
    let mut facts = String::new();
    for lines in goal.facts().chunk_by(|a, b| a.0 == b.0) {
        facts += &format!("<dt>{}</dt>", lines[0].0);
        for (label, line) in lines.iter().take(SHOWN) {
            let limit = if *label == "term" { usize::MAX } else { CHARACTERS };
            facts += &format!("<dd>{}</dd>", escape(&abridged(line, limit)));
        }
        if lines.len() > SHOWN {
            facts += &format!("<dd>… and {} more</dd>", lines.len() - SHOWN);
        }
    }
    format!(
        "<tbody><tr><td>{number}</td><td><button aria-expanded=\"false\">{lemma}</button></td><td>{}</td>\
         <td class=\"{status}\">{status}</td>{counts}<td>{}</td></tr>\n\
         <tr hidden><td colspan=\"9\"><pre>{}</pre>{}<dl>{facts}</dl></td></tr></tbody>\n",
        escape(&goal.origin.place()),
        milliseconds(goal.time_us.total()),
        escape(&abridged(&goal.entailment, CHARACTERS)),
        matching(goal)
    )
}

/// A row for each cancelled pair, then the atoms that remain on either side.
fn matching(goal: &Goal) -> String {
    let cell = |class: &str, atom: Option<&String>| match atom {
        Some(atom) => format!("<code{class}>{}</code>", escape(&abridged(atom, CHARACTERS))),
        None => "<span></span>".to_owned(),
    };
    let mut rows = String::new();
    for pair in goal.pairs.iter().take(SHOWN) {
        rows += &format!("{}<hr>{}", cell("", Some(&pair.left)), cell("", Some(&pair.right)));
    }
    let remaining = goal.left.len().max(goal.right.len());
    for row in 0..remaining.min(SHOWN) {
        let [left, right] = [&goal.left, &goal.right].map(|atoms| cell(" class=\"over\"", atoms.get(row)));
        rows += &format!("{left}<span></span>{right}");
    }
    let note = match goal.pairs.len().saturating_sub(SHOWN) + remaining.saturating_sub(SHOWN) {
        _ if rows.is_empty() => return rows,
        0 => String::new(),
        more => format!("<p>… and {more} more rows</p>"),
    };
    format!("<div class=\"matching\"><small>left</small><span></span><small>right</small>{rows}</div>{note}")
}

pub fn closing(summary: &Summary) -> String {
    let lines: String = summary.lines().iter().map(|line| format!("<p>{}</p>", escape(line))).collect();
    format!(
        "</table>\n<header><h1>Specular goals</h1>{lines}\
         <p class=\"help\">Click a heading to sort, and a row for its matching. Atoms that remain are marked.</p>\
         <input type=\"search\" placeholder=\"Filter by lemma, place or status\" aria-label=\"Filter\"></header>\n\
         <script>\n{}</script>\n</body>\n</html>\n",
        include_str!("report.js")
    )
}
