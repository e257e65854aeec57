//! `specular dump`, and the stored format.

use specular_bridge::dump::Record;
use specular_bridge::sexp::{Document, Reader};

use crate::common::{assert_contains, folder_with};
use crate::{sample, specular_in};

/// For each record, its place, its goal and what solving it without Coq gives.
pub fn summary(dump: &str) -> Vec<String> {
    let describe = |document: Result<Document, _>| {
        let Record { place, problem, .. } = Record::read(document.unwrap().root()).unwrap();
        let report = problem.analyze(false).unwrap();
        format!("{}:{}:{} {} {:?} {}", place.file, place.line, place.column, place.lemma, report.status, report.goal)
    };
    Reader::new(dump.as_bytes()).map(describe).collect()
}

fn dump(options: &[&str]) -> String {
    let folder = folder_with(&[("Goals.v", &sample("Goals.v"))]);
    specular_in(folder.path(), &[&["dump", "Goals.v"], options].concat()).success()
}

const OPEN_GOALS: [&str; 4] = [
    "Goals.v:9:21 open Residual A ⊢ B",
    "Goals.v:10:1 open Unsupported False",
    "Goals.v:10:1 open Solved B ∗ A ⊢ C",
    "Goals.v:10:1 open Solved p ↦ 1 ⊢ ∃ v, p ↦ v",
];

#[test]
fn every_goal_open_at_admitted_is_recorded() {
    assert_eq!(summary(&dump(&[])), OPEN_GOALS);
}

#[test]
fn all_records_each_distinct_entailment_once() {
    let expected = [
        "Goals.v:6:14 done Solved B ∗ A ⊢ C",
        "Goals.v:9:9 open Solved p ↦ 1 ⊢ ∃ v, p ↦ v",
        "Goals.v:9:18 open Residual A ⊢ B",
        "Goals.v:9:18 open Solved B ∗ A ⊢ C",
        // Now with the hypothesis `False`.
        "Goals.v:9:43 open Solved B ∗ A ⊢ C",
    ];
    assert_eq!(summary(&dump(&["--all"])), expected);
}

#[test]
fn several_files_that_do_not_import_specular_share_a_dump() {
    let windows = format!("\u{FEFF}{}", sample("Admitted.v").replace('\n', "\r\n"));
    let folder = folder_with(&[("A.v", &sample("Admitted.v")), ("a \"b\".v", &windows)]);
    specular_in(folder.path(), &["dump", "A.v", "a \"b\".v", "-o", "all.sexp"]).success();
    let goals = summary(&std::fs::read_to_string(folder.path().join("all.sexp")).unwrap());
    let (first, second) = goals.split_at(4);
    assert_eq!(first[2], "A.v:15:8 mismatch Residual cell a 0 ⊢ cell a 1");
    assert_eq!(first.iter().filter(|goal| goal.contains(" Solved ")).count(), 3);
    assert_eq!(first.iter().map(|goal| goal.replace("A.v", "a \"b\".v")).collect::<Vec<_>>(), second);
}

#[test]
fn version_1_is_read_however_it_is_laid_out() {
    let stored = sample("version-1.sexp");
    assert_eq!(summary(&stored), OPEN_GOALS);
    let pretty = format!("\u{FEFF}; saved by hand\r\n{}", stored.trim_end().replace('(', "\r\n\t( "));
    assert_eq!(summary(&pretty), OPEN_GOALS);
}

#[test]
fn a_damaged_or_later_record_is_refused() {
    let stored = sample("version-1.sexp");
    for (original, damaged, reason) in [
        ("specular-dump 1", "specular-dump 2", "this dump has format version 2"),
        ("(goal 3)", "", "the record has no (goal …)"),
        ("(goal 3)", "(goal 99)", "refers to term 99"),
        ("(a 0 1 2)", "(a 0 3 2)", "term 3 refers to term 3"),
        ("(v A)", "(w A)", "expected a term, found (w A)"),
    ] {
        let record = Document::parse(&stored.lines().next().unwrap().replace(original, damaged)).unwrap();
        assert_contains(&Record::read(record.root()).unwrap_err().to_string(), reason);
    }
}

#[test]
fn a_law_with_too_few_arguments_is_ignored() {
    let record = r#"(specular-dump 1 (place) (supported true) (budget 100) (goal 0) (lemmas (law l 0 2)) (facts) (answers)
        (terms (v G) (s Logic.SepGoal "" SepGoal class "" ()) (a 1 0)))"#;
    assert_eq!(summary(record), [":0:0  Unsupported G"]);
}

#[test]
fn goals_for_sep_auto_are_solved_from_the_dump_alone() {
    let source = "From iris.bi Require Import bi.
Section S. Context {PROP : bi} (P Q : PROP).
Fixpoint times (n : nat) : PROP := match n with 0 => emp | S n => P ∗ times n end.
Lemma wand : P ∗ (P -∗ Q) ⊢ Q. Admitted.
Lemma reduced n : (Q -∗ P) ∗ Q ∗ times n ⊢ times (S n). Admitted.
Lemma stuck : (P -∗ Q) ⊢ Q. Admitted.
End S.
";
    let folder = folder_with(&[("Goals.v", source)]);
    let dump = specular_in(folder.path(), &["dump", "Goals.v"]).success();
    let statuses: Vec<String> = summary(&dump).iter().map(|line| line.split(' ').nth(2).unwrap().to_owned()).collect();
    assert_eq!(statuses, ["Solved", "Solved", "Residual"]);
    assert_contains(&dump, "(reductions (answer (reduce ");
}
