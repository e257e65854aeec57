//! Specular inside Iris, on each version: the files of `tests/iris` and `scripts/replace-iframe`.

mod common;

use common::{Coq, assert_contains, checkout, folder_with, run};
use std::fs;

/// Compiles the files, and checks the reason of each `rejected` in them.
fn check(coq: Coq, names: &[&str]) {
    let folder = folder_with(&[]);
    for name in ["Expect.v"].iter().chain(names) {
        let source = fs::read_to_string(checkout().join("tests/iris").join(name)).expect("a file of the tests");
        fs::write(folder.path().join(name), &source).expect("a copy");
        let output = run(coq.command(["coqc", name]).dir(folder.path())).success();
        let rejections: Vec<&str> = output.split("@expected").skip(1).collect();
        assert_eq!(rejections.len(), source.matches(" rejected \"").count(), "{output}");
        for rejection in rejections {
            let (expected, message) = rejection.split_once("@got").expect("both texts");
            assert_contains(message, expected.trim().trim_matches('"'));
        }
    }
}

const FILES: [&str; 3] = ["proofmode.v", "hypotheses.v", "connectives.v"];

#[test]
fn proof_mode_on_8_16() {
    check(Coq::V8_16, &FILES);
}

#[test]
fn proof_mode_on_8_20() {
    check(Coq::V8_20, &FILES);
}

#[test]
fn proof_mode_on_9() {
    check(Coq::V9, &FILES);
}

fn replace_iframe(coq: Coq, arguments: &[&str]) -> common::Outcome {
    let script = checkout().join("scripts/replace-iframe");
    run(coq.command([script.to_str().expect("a path in UTF-8")].iter().chain(arguments)))
}

#[test]
fn the_script_measures_a_file_and_updates_a_page() {
    let page = "before\n<!-- scripts/replace-iframe writes from here -->\nold\n<!-- scripts/replace-iframe writes to here -->\nafter\n";
    let folder = folder_with(&[("page.md", page)]);
    let path = folder.path().join("page.md");
    let arguments = ["program_logic/lifting.v", "--update", path.to_str().expect("a path in UTF-8")];
    let report = replace_iframe(Coq::V8_16, &arguments).success();
    assert_contains(&report, "| all | 1 | 1 | 100.0% |");
    assert_eq!(fs::read_to_string(path).expect("the page"), page.replace("old\n", &format!("\n{report}\n")));
}

#[test]
fn the_script_reports_a_miss_with_its_cause() {
    let report = replace_iframe(Coq::V8_20, &["heap_lang/lib/array.v:87"]).success();
    assert_contains(&report, "| all | 1 | 0 | 0.0% |");
    assert_contains(&report, "| an argument differs | heap_lang/lib/array.v:87 |");
}

#[test]
fn the_script_refuses_what_is_not_in_iris() {
    replace_iframe(Coq::V8_16, &["../stdpp"]).failure(2, "no Iris source at ../stdpp");
    replace_iframe(Coq::V8_16, &["program_logic/lifting.v:1"]).failure(2, "no sentence ends in iFrame at");
}

fn frame_iris(arguments: &[&str]) -> common::Outcome {
    let script = checkout().join("scripts/frame-iris");
    run(Coq::V8_20.command([script.to_str().expect("a path in UTF-8")].iter().chain(arguments)))
}

#[test]
fn sep_frame_stands_for_iframe_in_a_file_of_iris() {
    assert_contains(&frame_iris(&["base_logic/lib/cancelable_invariants.v"]).success(), "bare `iFrame` calls: 100.0%");
    frame_iris(&["../stdpp"]).failure(2, "no Iris source at ../stdpp");
}
