//! The installed product: `specular install`, `env`, `doctor` and users' own projects.

mod common;

use std::fs;
use std::path::Path;

use common::{Coq, Outcome, assert_contains, checkout, folder_with, folder_with_program, run, specular};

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

    let install = user("bin/specular install --prefix \"it's mine\"");
    assert_contains(&install.stderr, "Building the theories Building Specular.Iris Building Specular.HeapLang");
    assert!(install.stderr.lines().count() < 10, "{}", install.stderr);
    assert_eq!(install.success(), "");
    let report = installed("specular doctor").success();
    assert_contains(&report, "ok tactics");
    for line in ["ok Iris", "ok HeapLang", "absent coqutil", "absent CFML", "absent VST"] {
        assert_contains(&report, line);
    }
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
    let new = folder_with_program("rocq", "echo 9.30+rc1 5.4.1");
    for (path, reason) in [
        (new.path(), "the Coq on PATH is 9.30+rc1; Specular needs"),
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
fn the_first_of_coqc_and_rocq_counts_everywhere() {
    let (coqc, rocq) = (folder_with_program("coqc", "echo 8.4 4.02.3"), folder_with_program("rocq", "echo 9.30 5.4.1"));
    for (first, second, version) in [(&coqc, &rocq, "8.4"), (&rocq, &coqc, "9.30")] {
        let path = format!("{}:{}:{}", first.path().display(), second.path().display(), std::env::var("PATH").unwrap());
        let make = duct::cmd!("make", "-C", checkout().join("coq"));
        let with_coq = duct::cmd!(checkout().join("scripts/with-coq"), "own", "true");
        for command in [specular(["install"]), make, with_coq] {
            run(command.env("PATH", &path)).failure(2, &format!("the Coq on PATH is {version}; Specular needs"));
        }
    }
}

#[test]
fn the_pure_notation_takes_the_level_that_iris_gives_it() {
    let notation =
        |level| format!("Reserved Notation \"'⌜' φ '⌝'\" (at level {level}, φ at level 200, format \"⌜ φ ⌝\").\n");
    // Each Coq meets the level that its usual Iris does not have, in a folder that hides that Iris.
    // Rocq 9 lets no folder hide another.
    for (coq, level) in [(Coq::V8_16, 0), (Coq::V8_20, 1)] {
        let folder = folder_with(&[("iris/bi/notation.v", &notation(level))]);
        let script = "coqc -Q iris iris iris/bi/notation.v && COQPATH=$PWD \
            make -C \"$0\" BUILD=\"$PWD\" \"$PWD/theories/Specular/PureLevel.v\"";
        let sources = checkout().join("coq");
        run(coq.command(["sh", "-c", script, sources.to_str().unwrap()]).dir(folder.path())).success();
        assert_eq!(fs::read_to_string(folder.path().join("theories/Specular/PureLevel.v")).unwrap(), notation(level));
    }
}

#[test]
fn a_file_is_left_out_if_it_needs_an_absent_library() {
    let files = [
        ("Floyd.v", "From VST Require Import\n  floyd.base."),
        ("Direct.v", "Require Import VST.floyd.base."),
        ("Indirect.v", "From Specular Require Floyd."),
        ("Namesake.v", "From VST Require msl.Direct."),
        ("Comment.v", "(* From VST Require floyd.base. *)"),
    ];
    let folder = folder_with(&files);
    let script = checkout().join("coq/buildable.awk");
    let arguments = ["-v", "absent=floyd", "-f", script.to_str().unwrap()].into_iter().chain(files.map(|file| file.0));
    assert_eq!(run(duct::cmd("awk", arguments).dir(folder.path())).success(), "Namesake.v\nComment.v\n");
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
