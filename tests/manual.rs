//! Compiles the examples of README.md and docs/*.md. docs/developing.md says how a page marks them.

mod common;

use std::fs;

use common::{Coq, checkout, folder_with, run};

/// The languages of blocks that are not checked. Any other is refused, so that a slip does not hide an example.
const UNCHECKED: [&str; 4] = ["text", "sh", "rust", "ocaml"];

struct Block<'a> {
    language: &'a str,
    /// The number of the line that opens it.
    line: usize,
    text: String,
}

/// One Coq file, whose lines have the numbers that they have in the page.
#[derive(Default)]
struct Example {
    source: String,
    /// What Coq must print, in this order.
    quotations: Vec<String>,
}

/// The fenced blocks of a page, and its comments that open with `<!-- coq`.
fn blocks(page: &str) -> Result<Vec<Block<'_>>, String> {
    let mut lines = page.lines().map(str::trim).zip(1..);
    let mut blocks = Vec::new();
    while let Some((opening, line)) = lines.next() {
        let (language, end) = match (opening.strip_prefix("```"), opening.strip_prefix("<!-- coq")) {
            (Some(language), _) => (language, "```"),
            (_, Some("")) => ("coq", "-->"),
            (_, Some(_)) => return Err(format!("line {line}: `<!-- coq` needs a line of its own")),
            _ => continue,
        };
        let mut text = String::new();
        loop {
            match lines.next().ok_or(format!("line {line}: the block has no end"))?.0 {
                next if next == end => break,
                next => text.extend([next, "\n"]),
            }
        }
        blocks.push(Block { language, line, text });
    }
    Ok(blocks)
}

fn examples(page: &str) -> Result<Vec<Example>, String> {
    let mut examples: Vec<Example> = Vec::new();
    for Block { language, line, text } in blocks(page)? {
        if UNCHECKED.contains(&language) {
            continue;
        }
        if language == "coq" && text.lines().any(|sentence| sentence.starts_with("From Specular Require")) {
            examples.push(Example::default());
        }
        match (language, examples.last_mut()) {
            ("coq", Some(Example { source, .. })) => {
                *source += &"\n".repeat(line - source.lines().count());
                *source += &text;
            }
            ("output", Some(example)) => example.quotations.extend(text.split('…').map(on_one_line)),
            ("coq" | "output", None) => return Err(format!("line {line}: no block so far imports Specular")),
            _ => return Err(format!("line {line}: the language must be coq, output or one of {UNCHECKED:?}")),
        }
    }
    Ok(examples)
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `source`, with an `End` for each section that it leaves open.
fn closed(source: &str) -> String {
    let mut open = Vec::new();
    for line in source.lines() {
        open.extend(line.strip_prefix("Section ").and_then(|rest| rest.split('.').next()));
        open.retain(|name| !line.contains(&format!("End {name}.")));
    }
    open.iter().rev().fold(source.to_owned(), |source, name| source + "End " + name + ".\n")
}

fn check(example: &Example) -> Result<(), String> {
    let folder = folder_with(&[("Page.v", &closed(&example.source))]);
    let outcome = run(Coq::V8_20.command(["coqc", "-test-mode", "Page.v"]).dir(folder.path()));
    if outcome.status != Some(0) {
        return Err(outcome.stderr);
    }
    let output = on_one_line(&outcome.stdout);
    let mut rest = output.as_str();
    for quotation in &example.quotations {
        let missing = || format!("Coq does not print `{quotation}` there. It prints:\n{}", outcome.stdout);
        rest = rest.split_once(quotation).ok_or_else(missing)?.1;
    }
    Ok(())
}

fn faults(page: &str) -> Vec<String> {
    match examples(page) {
        Ok(examples) => examples.iter().filter_map(|example| check(example).err()).collect(),
        Err(fault) => vec![fault],
    }
}

#[test]
fn the_examples_of_every_page_compile() {
    let names =
        fs::read_dir(checkout().join("docs")).expect("the manual").map(|entry| entry.expect("a file").file_name());
    let mut pages: Vec<String> = names.map(|name| format!("docs/{}", name.to_string_lossy())).collect();
    pages.push("README.md".into());
    let chosen = std::env::var("SPECULAR_PAGE").ok();
    pages.retain(|page| page.ends_with(".md") && chosen.as_ref().is_none_or(|chosen| page == chosen));
    assert!(!pages.is_empty(), "no such page: {chosen:?}");
    let mut report = String::new();
    for page in pages {
        let text = fs::read_to_string(checkout().join(&page)).expect("a page");
        report.extend(faults(&text).iter().map(|fault| format!("{page}: {fault}\n")));
    }
    assert!(report.is_empty(), "{report}");
}

#[test]
fn a_wrong_page_is_refused() {
    let start = "<!-- coq\nFrom Specular Require Import Heap.\n-->\n";
    for (page, reason) in [
        (format!("{start}\n```coq\nCheck absent.\n```"), "line 6"),
        (format!("{start}```coq\nCheck 1.\n```\n```output\n1 : bool\n```"), "does not print `1 : bool`"),
        (format!("{start}```\nCheck 1.\n```"), "line 4: the language must be"),
        (format!("{start}```coq\nCheck 1."), "line 4: the block has no end"),
        ("```coq\nCheck 1.\n```".into(), "no block so far imports Specular"),
        ("<!-- coq Check 1. -->".into(), "needs a line of its own"),
    ] {
        common::assert_contains(&faults(&page).concat(), reason);
    }
}
