//! `specular bench` and its baselines, in real Coq. Nothing here asserts a speed.

mod common;

use std::fs;

use common::{Coq, Outcome, assert_contains, checkout, folder_with, run, specular};
use serde_json::Value;

fn bench(coq: Coq, folder: &std::path::Path, arguments: &str) -> Outcome {
    let words = ["specular", "bench", "--quick"].into_iter().chain(arguments.split(' '));
    run(coq.command(words).dir(folder))
}

fn rows(report: &Value) -> impl Iterator<Item = &Value> {
    report["groups"].as_array().unwrap().iter().flat_map(|group| group["rows"].as_array().unwrap())
}

#[test]
fn the_baselines_prove_true_goals_and_refuse_false_ones() {
    for coq in Coq::ALL {
        coq.compile_file("tests/bench/baselines.v").success();
    }
}

#[test]
fn every_contestant_proves_every_suite_and_the_formats_agree() {
    let folder = folder_with(&[]);
    let table = bench(Coq::V8_20, folder.path(), "--size 4 --timeout 120 -o a.json -o a.csv -o a.svg").success();
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let report: Value = serde_json::from_str(&read("a.json")).unwrap();
    assert_eq!(report["absent"], serde_json::json!([]));

    let csv = read("a.csv");
    let records: Vec<csv::StringRecord> = csv::Reader::from_reader(csv.as_bytes()).records().flatten().collect();
    assert_eq!(records.len(), rows(&report).count());
    for (row, record) in rows(&report).zip(&records) {
        assert_eq!(row["status"], "timed", "{row}");
        assert_eq!(row["contestant"], record[2]);
        assert_eq!(row["total_ms"]["median"], record[4].parse::<f64>().unwrap());
        assert_eq!(row["qed_ms"].is_null(), &record[0] == "failing", "{row}");
        assert_contains(&table, &format!("### {}", &record[0]));
    }

    let ours = rows(&report).find(|row| row["contestant"] == "specular").unwrap();
    for field in ["reify_ms", "search_ms", "transport_ms", "build_ms", "term_nodes", "coq_peak_kb", "engine_peak_kb"] {
        assert!(!ours[field].is_null(), "no {field} in {ours}");
    }
    assert_eq!(read("a.svg").matches("<circle").count(), records.len());
}

#[test]
fn the_smallest_goals_are_proved_and_the_floors_term_is_one_name() {
    let folder = folder_with(&[]);
    for (coq, selection) in Coq::ALL
        .map(|coq| (coq, "heaplang --size 2"))
        .into_iter()
        .chain([(Coq::V8_20, "shuffle --size 1 --contestant floor,iframe")])
    {
        let report = bench(coq, folder.path(), &format!("--suite {selection} --timeout 120 --format json")).success();
        for row in rows(&serde_json::from_str(&report).unwrap()) {
            assert_eq!(row["status"], "timed", "{row}");
            assert_eq!(row["term_nodes"] == 1, row["contestant"] == "floor", "{row}");
        }
    }
}

#[test]
fn whole_proofs_are_counted_and_timed_lemma_by_lemma() {
    let file = |import: &str, proof: &str| {
        format!("From Coq Require Import Bool.\n{import}\nLemma both : True /\\ True.\nProof. {proof} Qed.\n")
    };
    let ours = file("From Specular Require Import Tactics.", "now split.");
    let (theirs, wrong) = (file("", "split. (* Two. Goals. *) - exact I. - exact I."), file("", "split."));
    let folder = folder_with(&[("ours.v", &ours), ("theirs.v", &theirs), ("wrong.v", &wrong), ("none.v", "")]);
    let script = checkout().join("scripts/whole-proofs");
    let against = |scripts: &str| {
        let words = ["--specular", "ours.v", "--scripts", scripts, "--rounds", "2", "--csv", "a.csv"];
        run(Coq::V8_20.command([script.to_str().unwrap()].into_iter().chain(words)).dir(folder.path()))
    };
    let report = against("theirs.v").success();
    assert_contains(&report, "| `wp_*` scripts | 3 |");
    assert_contains(&report, "| Specular | 1 |");
    let csv = fs::read_to_string(folder.path().join("a.csv")).unwrap();
    assert!(csv.lines().any(|line| line.starts_with("both,wp-script,3,") && line.ends_with(",2")), "{csv}");
    against("wrong.v").failure(2, "incomplete proof");
    against("none.v").failure(2, "must prove the same lemmas");
}

#[test]
fn a_time_out_is_shown_and_larger_sizes_are_skipped() {
    let folder = folder_with(&[]);
    let arguments = "--suite shuffle --contestant iframe --size 400,500 --timeout 1";
    let table = bench(Coq::V8_20, folder.path(), arguments).success();
    assert_contains(&table, "| 400 | iframe | time-out, 1 s |");
    assert_contains(&table, "| 500 | iframe | skipped |");
}

#[test]
fn the_goals_of_a_users_file_are_timed() {
    let source = "From iris.proofmode Require Import proofmode.
        From Specular Require Import Iris.
        Section S. Context {PROP : bi} (A B : PROP).
        Lemma swap : A ∗ B ⊢ B ∗ A. Proof. Admitted.
        Lemma wrong : A ⊢ B. Proof. Admitted.
        Lemma half : (A ⊢ A) /\\ (B ⊢ B). Proof. split. - Admitted.
        Goal A ∗ emp ⊢ A. Proof. sep_solve. Qed.
        End S.";
    let folder = folder_with(&[("my file.v", source)]);
    let words = ["specular", "bench", "my file.v", "--quick", "--timeout", "120", "--format", "json"];
    let command = words.into_iter().chain(["--contestant", "specular,iframe", "--tactic", "by rewrite comm"]);
    let report = run(Coq::V8_20.command(command).dir(folder.path())).success();
    let report: Value = serde_json::from_str(&report).unwrap();
    let statuses = |line: u64| -> Vec<&str> {
        rows(&report).filter(|row| row["size"] == line).map(|row| row["status"].as_str().unwrap()).collect()
    };
    assert_eq!(statuses(4), ["timed"; 3]);
    assert_eq!(statuses(5), ["unproved"; 3]);
    assert_eq!(statuses(6), ["unproved"; 3]);
    assert_eq!(statuses(7), ["timed", "timed", "unproved"]);
    assert_eq!(fs::read_to_string(folder.path().join("my file.v")).unwrap(), source);
}

#[test]
fn an_admitted_goal_gets_the_hints_in_force_and_its_lemma_is_named() {
    let source = "From Specular Require Import Heap.
        Parameter (A B : hprop).
        Section S. Hypothesis h : A ⊢ B.
        Lemma before : A ⊢ B. Proof. Admitted.
        Sep Hint Forward h : d.
        Lemma within : A ⊢ B. Proof. Admitted.
        End S.
        Lemma after : A ∗ B ⊢ B ∗ A. Proof. Admitted.";
    let folder = folder_with(&[("A.v", source)]);
    let csv = bench(Coq::V8_20, folder.path(), "A.v --timeout 120 --format csv").success();
    let ends = |line| Some((str::rsplit(line, ',').next()?, str::split(line, ',').nth(3)?));
    let expected = [("lemma", "status"), ("before", "unproved"), ("within", "timed"), ("after", "timed")];
    assert_eq!(Vec::from_iter(csv.lines().filter_map(ends)), expected);
}

#[test]
fn bad_files_are_refused_with_the_reason() {
    let folder = folder_with(&[("Done.v", "Check 1."), ("Bad.v", "Goal True. Admitted.\nCheck nothing.")]);
    let refused = |arguments, reason| bench(Coq::V8_20, folder.path(), arguments).failure(2, reason);
    refused("Done.v", "Done.v: no goal to time");
    refused("Bad.v", "Coq refuses Bad.v: line 2");
    refused("Absent.v", "cannot read Absent.v");
}

#[test]
fn bad_requests_are_refused_before_any_work() {
    run(specular(["bench", "-o", "run.pdf"])).failure(2, "run.pdf: the name must end in");
    run(specular(["bench", "-o", "no/such/run.csv"])).failure(2, "cannot write no/such/run.csv");
    run(specular(["bench", "A.v", "--format", "svg"])).failure(2, "a file's goals have no size");
    run(specular(["bench"]).env("PATH", "")).failure(2, "neither `coqc` nor `rocq` on PATH");
    let arguments = ["bench", "--suite", "hints", "--contestant", "iframe"];
    run(specular(arguments)).failure(2, "nothing to run");
}
