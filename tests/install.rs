//! The installed product: `specular install`, `env`, `doctor` and users' own projects.

mod common;

use std::path::Path;

use common::{Coq, Outcome, assert_contains, folder_with, folder_with_program, run, specular};

const LEMMA: &str = "From Specular Require Import Heap.
Lemma swap (P Q : hprop) : P ∗ Q ⊢ Q ∗ P.
Proof. sep_solve. Qed.
";

const IRIS_LEMMA: &str = "From iris.bi Require Import bi.
From Specular Require Import Iris.
Lemma swap {PROP : bi} (P Q : PROP) : P ∗ Q ⊢ Q ∗ P.
Proof. sep_solve. Qed.
";

/// Runs a shell script that sees `coq` and a copy of `specular` in `bin/`, but nothing of the
/// checkout's build.
fn as_a_user(coq: Coq, folder: &Path, script: &str) -> Outcome {
    let script = format!(
        "set -e
        built=$(command -v specular)
        [ -e bin ] || {{ mkdir bin; cp \"$built\" bin; }}
        PATH=${{PATH#\"${{built%/*}}:\"}}
        unset COQPATH ROCQPATH OCAMLPATH
        {script}"
    );
    run(coq.command(["sh", "-c", &script]).dir(folder))
}

fn dune_files(coq: Coq) -> [&'static str; 2] {
    match coq {
        Coq::V8_16 => ["(lang dune 2.9)\n(using coq 0.3)", "(coq.theory (name Mine))"],
        Coq::V8_20 => ["(lang dune 3.8)\n(using coq 0.8)", "(coq.theory (name Mine) (theories Specular))"],
        Coq::V9 => ["(lang dune 3.21)\n(using rocq 0.11)", "(rocq.theory (name Mine) (theories Specular Stdlib))"],
    }
}

fn installs_for_use_in_projects(coq: Coq) {
    let [dune_project, dune] = dune_files(coq);
    let folder = folder_with(&[
        ("make/_CoqProject", "-Q . Mine\nSwap.v\nIrisSwap.v\n"),
        ("make/Swap.v", LEMMA),
        ("make/IrisSwap.v", IRIS_LEMMA),
        ("dune/dune-project", dune_project),
        ("dune/dune", dune),
        ("dune/Swap.v", LEMMA),
    ]);
    let user = |script: &str| as_a_user(coq, folder.path(), script);
    let installed = |script: &str| user(&format!("eval \"$(bin/specular env --prefix \"it's mine\")\"\n{script}"));

    user("bin/specular env --prefix \"it's mine\"").failure(2, "run `specular install`");
    let before = user("bin/specular doctor");
    assert_eq!(before.status, Some(2));
    assert_contains(&before.stdout, "BROKEN plugin Coq cannot load it");
    assert_contains(&before.stdout, "To mend it, run `specular install`");

    user("bin/specular install --prefix \"it's mine\"").success();
    let report = installed("specular doctor").success();
    assert_contains(&report, "ok tactics");
    assert_contains(&report, "ok Iris");
    let sertop = if coq == Coq::V8_20 { "ok sertop" } else { "absent sertop" };
    assert_contains(&report, sertop);

    installed("cd make; coq_makefile -f _CoqProject -o Makefile; make; test -e IrisSwap.vo").success();
    installed("echo 'From Specular Require Bench.Reflective.' >B.v; coqc B.v").success();
    let session = installed("(cat make/Swap.v; echo 'Print Assumptions swap.') | coqtop");
    assert_contains(&session.success(), "Closed under the global context");

    // Dune cannot use a folder whose name has a space.
    let script = "mv \"it's mine\" moved; eval \"$(bin/specular env --prefix moved)\"
        cd dune; dune build --root .; test -e _build/default/Swap.vo";
    user(script).success();
}

#[test]
fn installs_for_coq_8_16() {
    installs_for_use_in_projects(Coq::V8_16);
}

#[test]
fn installs_for_coq_8_20() {
    installs_for_use_in_projects(Coq::V8_20);
}

#[test]
fn installs_for_rocq_9() {
    installs_for_use_in_projects(Coq::V9);
}

#[test]
fn says_which_coq_it_needs() {
    let old = folder_with_program("coqc", "echo 8.4pl6 4.02.3");
    for (path, reason) in [
        (old.path(), "the Coq on PATH is 8.4pl6; Specular needs one of the versions 8.16 8.17"),
        (&old.path().join("empty"), "neither `coqc` nor `rocq` on PATH"),
    ] {
        run(specular(["install"]).env("PATH", path)).failure(2, reason);
        run(specular(["env"]).env("PATH", path)).failure(2, reason);
        let report = run(specular(["doctor"]).env("PATH", path));
        assert_eq!(report.status, Some(2));
        assert_contains(&report.stdout, reason);
    }
}

#[test]
fn refuses_a_prefix_that_cannot_work() {
    let folder = folder_with(&[("file", "")]);
    for (prefix, reason) in [("file/x", "cannot write to"), ("a:b", "without a colon")] {
        let install = Coq::V8_20.command(["specular", "install", "--prefix", prefix]);
        run(install.dir(folder.path())).failure(2, reason);
    }
}

#[test]
fn doctor_names_what_is_wrong_with_the_engine() {
    let older = format!("echo '{}'", specular_bridge::protocol::greeting("0.0.1"));
    for (script, fault) in [
        (older.as_str(), "is version 0.0.1, not"),
        ("echo Good morning", "is not Specular: it said \"Good morning\""),
        ("exit 3", "exit status: 3"),
    ] {
        let folder = folder_with_program("engine", script);
        let doctor = Coq::V8_20.command(["specular", "doctor"]);
        let report = run(doctor.env("SPECULAR_ENGINE", folder.path().join("engine")));
        assert_eq!(report.status, Some(2));
        assert_contains(&report.stdout, fault);
        assert_contains(&report.stdout, "or set SPECULAR_ENGINE");
    }
}

#[test]
fn every_subcommand_has_examples_and_completions() {
    let help = run(specular(["--help"])).success();
    let completions = run(specular(["completions", "bash"])).success();
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names: Vec<_> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(names.contains(&"install"), "{help}");
    for name in names.into_iter().filter(|name| *name != "help") {
        assert_contains(&run(specular([name, "--help"])).success(), "Example");
        assert_contains(&completions, &format!("specular,{name})"));
    }
}
