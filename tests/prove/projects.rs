//! The options of `_CoqProject`, and dune projects.

use std::fs;

use crate::common::{Coq, assert_contains, folder_with, run};
use crate::{HEAP, SWAP, specular_in};

#[test]
fn a_missing_folder_is_a_warning() {
    let folder = folder_with(&[("A.v", &format!("{HEAP}{SWAP}")), ("_CoqProject", "-R lost Lost\n-I src\n")]);
    let outcome = specular_in(folder.path(), &["prove", "A.v", "-Q", "gone", "Gone"]);
    for missing in ["warning: -Q gone", "/lost", "/src"] {
        assert_contains(&outcome.stderr, &format!("{missing}: there is no such directory"));
    }
    assert_contains(&outcome.success(), "Qed.");
}

#[test]
fn each_option_is_applied_or_named() {
    let project = "-arg -mangle-names -arg zz -arg \"-l Start\" -arg \"-rfrom Specular HeapLogic\" -arg -time
        -docroot doc -arg -frobnicate\nCOQEXTRAFLAGS = \"-impredicative-set\"\nCAMLPKGS = -package\nA.v";
    let source = format!(
        "Check (started, HeapLogic.heap_logic). Check (forall A : Set, A) : Set.
        Goal True -> True. intro. exact zz0. Qed.\n{HEAP}{SWAP}"
    );
    let folder =
        folder_with(&[("p/A.v", &source), ("p/_CoqProject", project), ("p/Start.v", "Definition started := 0.")]);
    let outcome = specular_in(folder.path(), &["prove", "p/A.v"]);
    assert_contains(&outcome.stderr, "_CoqProject: ignoring -time, -docroot, -frobnicate");
    assert_contains(&outcome.stderr, "_CoqProject: ignoring the variable CAMLPKGS");
    assert_contains(&outcome.success(), "Qed.");
}

#[test]
fn a_dune_project_gives_its_theories_and_flags() {
    let user = format!(
        "Require Import Near. From Lib Require Import Base. From Deep Require Import Root.
        Check (forall A : Set, A) : Set. Inductive t := c. Check App.sub.User.t.\n{SWAP}"
    );
    let folder = folder_with(&[
        ("dune-project", "(lang dune 3.0)\n(using coq 0.3)\n"),
        ("dune", "(env (release (coq (flags -noinit))) (_ (coq (flags :standard -impredicative-set))))"),
        ("vendor/dune", "(subdir deep (coq.theory (name Deep)))"),
        ("vendor/deep/Root.v", ""),
        ("lib/dune", "(rule (with-stdout-to x (echo \"\\| a ) coq\n)))\n(coq.theory (name Lib) (theories Deep))"),
        ("lib/Base.v", "From Specular Require Export HeapLogic."),
        (
            "app/dune",
            "(include_subdirs qualified) ; (\n(coq.theory (name App) (theories Lib) (flags (:standard -w -all)))",
        ),
        ("app/Near.v", ""),
        ("app/sub/User.v", &user),
    ]);
    let here = folder.path();
    let outcome = specular_in(here, &["prove", "app/sub/User.v"]);
    assert_contains(&outcome.stderr, "the theory Lib is not in");
    outcome.failure(2, "run `dune build`");

    run(Coq::V8_20.command(["dune", "build"]).dir(here)).success();
    assert_contains(&specular_in(&here.join("app/sub"), &["prove", "User.v"]).success(), "Qed.");
    // For an editor or for make, which has not run.
    fs::write(here.join("_CoqProject"), "-R app App").unwrap();
    assert_contains(&specular_in(here, &["dump", "app/sub/User.v"]).success(), "(lemma swap)");
    fs::write(here.join("app/sub/User.v"), user.replace("App.sub.User.", "")).unwrap();
    assert_contains(
        &specular_in(here, &["bench", "app/sub/User.v", "--quick", "--timeout", "120", "--format", "csv"]).success(),
        ",timed,",
    );
}
