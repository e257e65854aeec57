//! Several Coq processes at once, and the dump file that they share.

use std::fs;
use std::path::Path;

use specular_bridge::dump::Record;
use specular_bridge::sexp::Reader;

use crate::common::{Coq, assert_contains, folder_with, run};

/// A file of lemmas, each of which dumps its goal.
fn lemmas(count: usize) -> String {
    let lemma = |n| {
        format!(
            "Lemma l{n} p R : cell p ∗ R ⊢ R ∗ p ↦ 0.
            Proof. sep_dump \"goals.sexp\". sep_solve with cells. Qed.\n"
        )
    };
    "From Specular Require Import Heap. Definition cell p := p ↦ 0. Sep Hint Unfold cell : cells.\n".to_owned()
        + &(0..count).map(lemma).collect::<String>()
}

/// The number of records in a dump, all of which must be whole.
fn whole_records(path: &Path) -> usize {
    let bytes = fs::read(path).unwrap();
    let mut reader = Reader::new(&bytes[..]);
    let records = std::iter::from_fn(|| Some(Record::read(reader.read().unwrap()?.root()).unwrap()));
    records.count()
}

#[test]
fn make_runs_files_side_by_side() {
    let source = lemmas(20);
    for coq in Coq::ALL {
        let folder = folder_with(&["A.v", "B.v", "C.v", "D.v"].map(|name| (name, source.as_str())));
        let script = "coq_makefile -Q . Mine *.v -o Makefile && make -j4";
        run(coq.command(["sh", "-c", script]).dir(folder.path())).success();
        assert_eq!(whole_records(&folder.path().join("goals.sexp")), 80);
    }
}

#[test]
fn workers_check_proofs_and_goals_in_parallel() {
    let source = lemmas(6)
        + "Lemma both p R : (cell p ∗ R ⊢ R ∗ p ↦ 0) /\\ (R ∗ emp ⊢ R).
        Proof. split. par: sep_solve with cells. Qed.";
    // Each engine notes which process started it.
    let engine = "#!/bin/sh\necho $PPID >>parents; exec specular serve";
    let script = "chmod +x engine; SPECULAR_ENGINE=./engine coqc -async-proofs on -async-proofs-j 2 \
        -async-proofs-tac-j 2 -async-proofs-delegation-threshold 0 Test.v && sort -u parents | wc -l";
    for coq in Coq::ALL {
        let folder = folder_with(&[("Test.v", &source), ("engine", engine)]);
        let parents = run(coq.command(["sh", "-c", script]).dir(folder.path())).success();
        assert!(parents.trim().parse::<u32>().unwrap() > 1, "{coq:?} used no worker");
        assert_eq!(whole_records(&folder.path().join("goals.sexp")), 6);
    }
}

#[test]
fn a_full_disk_leaves_the_dump_whole_and_the_next_call_working() {
    let fill = lemmas(0)
        + "Goal forall P, P ⊢ P. intros. do 100 (try sep_dump \"disk/goals.sexp\").
        sep_dump \"disk/goals.sexp\".
        sep_solve. Qed. Check tt.\n";
    let folder = folder_with(&[("fill.v", &fill), ("disk/mount point", "")]);
    let disk = folder.path().join("disk");
    let small_disk = ["bwrap", "--dev-bind", "/", "/", "--size", "8192", "--tmpfs", disk.to_str().unwrap()];
    let script = ["sh", "-c", "coqtop -q <fill.v 2>&1; cp disk/goals.sexp ."];
    let output = run(Coq::V8_20.command(small_disk.into_iter().chain(script)).dir(folder.path())).success();
    assert_contains(&output, "goals.sexp: No space left on device");
    assert_eq!(output.matches("Error").count(), 1, "{output}");
    assert!(whole_records(&folder.path().join("goals.sexp")) > 0);
}
