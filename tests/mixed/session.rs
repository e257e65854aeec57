//! Feeds lemmas to `coqtop`, which reports an error and goes on: a call that fails leaves its goal to the excuse,
//! and a bad lemma hides no other.

use crate::common::{Coq, folder_with, run};
use crate::lemma::Lemma;

/// Separates the parts of the output. `Locate` prints an unknown name back, in a proof or outside one.
const MARK: &str = "Locate end_of_part.";
const ECHO: &str = "No object of basename end_of_part";

/// What Coq and the engine printed during each part of a lemma.
pub struct Transcript {
    pub opening: String,
    pub call: String,
    pub closing: String,
}

/// Runs lemmas of one logic. For a lemma that ends Coq, the error is its last output.
pub fn check(coq: Coq, mut lemmas: &[&Lemma]) -> Vec<Result<Transcript, String>> {
    let mut transcripts = Vec::new();
    while let Some(first) = lemmas.first() {
        let mut script = format!("{}\n{MARK}\n", first.logic.prelude());
        for Lemma { opening, call, closing, .. } in lemmas {
            // `Reset` also undoes a stuck proof, and the schemes and universe constraints that a lemma adds.
            script += &format!("Definition start := tt.\n{opening}\n{MARK}\n{call}\n{MARK}\n");
            script += &format!("{closing}\nReset start.\n{MARK}\n");
        }
        let output = feed(coq, &script);
        let parts: Vec<String> = output.split(ECHO).map(without_prompts).collect();
        let [prelude, finished @ .., last] = &parts[..] else { panic!("Coq stopped in the prelude:\n{output}") };
        assert!(error_in(prelude).is_none(), "the prelude fails:\n{prelude}");

        let (whole, _) = finished.as_chunks();
        transcripts
            .extend(whole.iter().cloned().map(|[opening, call, closing]| Ok(Transcript { opening, call, closing })));
        lemmas = &lemmas[whole.len()..];
        if let [_, rest @ ..] = lemmas {
            transcripts.push(Err(last.clone()));
            lemmas = rest;
        }
    }
    transcripts
}

fn feed(coq: Coq, script: &str) -> String {
    let folder = folder_with(&[("Lemmas.v", script)]);
    let command = coq.command(["sh", "-c", "exec coqtop -q <Lemmas.v 2>&1"]);
    let outcome = run(command.dir(folder.path()));
    outcome.stdout + &outcome.stderr
}

/// Drops the prompts, such as `seed_7 < `, that start lines.
fn without_prompts(output: &str) -> String {
    let is_prompt = |word: &str| matches!(word, "Coq" | "Rocq") || word.starts_with("seed_");
    let strip = |mut line: &'_ str| {
        while let Some((_, rest)) = line.split_once(" < ").filter(|(word, _)| is_prompt(word)) {
            line = rest;
        }
        line.to_string()
    };
    output.lines().map(strip).filter(|line| !line.trim().is_empty()).collect::<Vec<_>>().join("\n")
}

/// The first error's message and all that follows it, on one line.
pub fn error_in(output: &str) -> Option<String> {
    let (_, message) = output.split_once("Error:")?;
    Some(message.split_whitespace().collect::<Vec<_>>().join(" "))
}
