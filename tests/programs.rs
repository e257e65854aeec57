//! Symbolic execution, its messages, and the case studies.

mod common;

use common::{Coq, assert_contains, checkout, folder_with, run, specular};
use std::fs;

const STUDIES: [&str; 8] = ["LinkedList", "Malloc", "ListSet", "TreeSet", "Queue", "Memoize", "Memcpy", "Linked"];

#[test]
fn blocks_and_evaluators_are_accepted() {
    for coq in Coq::ALL {
        coq.compile_file("tests/programs/Exec.v").success();
    }
}

#[test]
fn the_goals_that_are_left_are_the_release_s() {
    let expected = fs::read_to_string(checkout().join("tests/programs/Goals.out")).expect("the release's goals");
    assert_eq!(Coq::V8_20.compile_file("tests/programs/Goals.v").success(), expected);
}

#[test]
fn a_path_through_calls_takes_one_call_of_the_engine() {
    let start = proof_of("p ↦ v", r#"call &"f"("p", 1); ["p"] := 2; call &"f"("p", 3); abort"#);
    let output = Coq::V8_20
        .compile(&format!("From Specular Require Import Lang. Set Sep Debug. {start} vcgen. sep_auto. Abort."))
        .success();
    assert_eq!(output.matches("sep steps:").count(), 1, "{output}");
    assert_contains(&output, "by ptsto_write");
}

/// The size of what `vcgen` builds for `count` conditionals in a row, for each statement of its paths.
fn size_per_statement(count: usize) -> f64 {
    let branch = |at| format!(r#""x" := ["p"]; if "x" < {} {{ ["p"] := "x" * 3 + "i" }}"#, 10 * at);
    let start = proof_of("p ↦ v", &Vec::from_iter((1..=count).map(branch)).join("; "));
    let source = format!("From Specular Require Import Lang. {start} Timeout 30 vcgen. Sep Size. Abort.");
    let output = Coq::V8_20.compile(&source).success();
    let size: f64 = output.trim().strip_prefix("sep size ").and_then(|size| size.parse().ok()).expect("a size");
    size / (count << count) as f64
}

#[test]
fn vcgen_follows_the_length_of_the_paths() {
    let (short, long) = (size_per_statement(4), size_per_statement(8));
    assert!(long < 1.25 * short, "{short} nodes for each statement of 16 paths, and {long} of 256");
}

#[test]
fn the_studies_run_on_concrete_heaps() {
    Coq::V8_20.compile_file("tests/programs/Runs.v").success();
}

#[test]
fn the_studies_use_no_axiom() {
    let check = |name| format!("Require Specular.Examples.{name}. Print Assumptions {name}.correct.\n");
    let output = Coq::V8_20.compile(&STUDIES.map(check).concat()).success();
    assert_eq!(output.matches("Closed under the global context").count(), STUDIES.len(), "{output}");
}

#[test]
fn the_manual_s_example_is_proved() {
    let manual = fs::read_to_string(checkout().join("docs/programs.md")).expect("the manual");
    let example = manual.split("```coq").nth(1).and_then(|rest| rest.split("```").next());
    Coq::V8_20.compile(example.expect("an example")).success();
}

/// A module of one function of `p` and `i`, and the start of its proof.
fn proof_of(pre: &str, body: &str) -> String {
    format!(
        "Definition s : spec := ARGS p (i : word), GHOST (v : word) (ws : list word), PRE {pre} POST _, {pre}.
         Definition m : module := [FUNCTION \"f\" (\"p\", \"i\") : s <{{ {body} }}>].
         Goal forall prog, loaded prog m -> meets prog m."
    )
}

/// Runs each tactic after its sentences, and checks that it fails with all the given phrases.
fn assert_refused(cases: &[(String, &str, &[&str])]) {
    let case = |(index, (start, tactic, _)): (usize, &(String, &str, &[&str]))| {
        format!("Module Case{index}. {start} idtac \"@case\". Fail {tactic}. Abort. End Case{index}.\n")
    };
    let source: String = cases.iter().enumerate().map(case).collect();
    let folder = folder_with(&[("Test.v", &format!("From Specular Require Import Lang.\n{source}"))]);
    let output = run(Coq::V8_20.command(["coqc", "-test-mode", "Test.v"]).dir(folder.path())).success();
    let messages: Vec<&str> = output.split("@case").skip(1).collect();
    assert_eq!(messages.len(), cases.len(), "{output}");
    for (message, (_, _, phrases)) in messages.into_iter().zip(cases) {
        phrases.iter().for_each(|phrase| assert_contains(message, phrase));
    }
}

#[test]
fn failures_say_why() {
    let auto = "(vcgen; sep_auto)";
    let evaluator = |lemma: &str| format!("Section S. Hypothesis H : {lemma}. Goal True.");
    let refused_hint = |kind: &str| format!("Sep Hint {kind} H : db. Abort. End S. Goal True. Fail fail");
    let (read, write) = (refused_hint("Read"), refused_hint("Write"));
    assert_refused(&[
        (
            proof_of("p ↦ v", r#"["p"] := 1; "x" := ["p" + 4]"#),
            auto,
            &[r#""x" := ["p" + 4]"#, "load from the address p + 4", "The assertion at this point is: p ↦ 1"],
        ),
        (proof_of("p ↦ v", r#"["p"]₈ := 1"#), auto, &[r#"["p"]₈ := 1"#, "store to the address p"]),
        (
            proof_of("array ws p", r#""x" := ["p" + 4 * "i"]"#),
            auto,
            &["Evaluator array_read matched", "to_Z i < Z.of_nat"],
        ),
        (proof_of("⌜length ws = 2%nat⌝ ∗ array ws p", r#"["p" + 2] := 0"#), auto, &["store to the address p + 2"]),
        (proof_of(r#"frame [("a", v); ("b", v)] p"#, r#""x" := ["p" + 8]"#), auto, &["load from the address p + 8"]),
        (proof_of("emp", r#""x" := 1; keeping s("p", "i"); return "x""#), auto, &[r#"The variable "x" has no value"#]),
        (proof_of("emp", r#"call &"g"("p")"#), auto, &[r#"specification for the call of (code_address prog "g")"#]),
        (proof_of("emp", r#"call &"f"("p")"#), auto, &["more ARGS than it is given values"]),
        (proof_of("emp", r#"call &"f"("p", 1, 2)"#), auto, &["no ARGS for the last of the values [p; 1; 2]"]),
        (
            proof_of("⌜(to_nat i <= length ws)%nat⌝ ∗ array ws p", r#""x" := ["p" + 4 * "i"]"#),
            auto,
            &["Evaluator array_read matched"],
        ),
        (proof_of("p ↦ v", r#"call &"f"("i", "p")"#), auto, &["No partner on the left for: i ↦"]),
        (proof_of("emp", r#"keeping s("p")"#), "vcgen", &[r#"in "f" a specification has more ARGS"#]),
        ("Goal forall prog, meets prog [].".into(), "vcgen", &["vcgen needs the hypothesis (loaded prog [])"]),
        ("Goal emp ⊢ emp.".into(), "sep_exec", &["not an obligation about a block"]),
        (
            "Goal forall prog code Q, emp ⊢ wp_block prog 0%nat code NoLocals Q.".into(),
            "sep_exec",
            &["must be written out in constructors"],
        ),
        (
            "Goal forall prog x Q, emp ⊢ wp_block prog 0%nat (Step (Assign x 1) Stop) NoLocals Q.".into(),
            "sep_exec",
            &["must be written out in constructors"],
        ),
        (evaluator("forall p v, p ↦ v ⊢ reads p v"), &write, &["not of the form atom ⊢ writes address value after"]),
        (evaluator("forall p v, p ↦ v ∗ emp ⊢ reads p v"), &read, &["its left side is not a single predicate"]),
    ]);
}

#[test]
fn failures_name_the_function_and_the_branch() {
    let two_functions = r#"Definition s : spec := ARGS p, GHOST v, PRE p ↦ v POST _, p ↦ 0.
        Definition m : module := [
          FUNCTION "good" ("p") : s <{ ["p"] := 0 }>;
          FUNCTION "bad" ("p") : s <{ if "p" == 4 { ["p"] := 1 } else { ["p"] := 0 } }> ].
        Goal forall prog, loaded prog m -> meets prog m."#;
    let (auto, function) = ("(vcgen; sep_auto)", r#"In the function "f""#);
    let nested = proof_of("p ↦ v", r#"if "i" < 3 { abort } else if "i" != 5 { "x" := ["i"] }"#);
    let branch = [function, r#"``(3 <= "i")``, that is 3 <= i"#, "that is i <> 5", "load from the address i"];
    assert_refused(&[
        (
            two_functions.into(),
            auto,
            &[r#"In the function "bad", at <[ return 0 ]>"#, r#"``("p" == 4)``, that is p = 4"#, "p ↦ 0"],
        ),
        (nested.clone(), auto, &branch),
        (nested, "(vcgen; sep_exec)", &branch),
        (
            proof_of("p ↦ v", r#"if "i" == 0 { "r" := call &"f"("p", 0); if "r" == 1 { call &"f"("r", 0) } }"#),
            auto,
            &[function, r#"at ``call &"f"("r", 0)``"#, "that is i = 0", r#"``("r" == 1)``"#],
        ),
        (proof_of("p ↦ v", r#""p" := 0; keeping s("p", "i")"#), auto, &[function, r#"at <[ keeping s("p", "i") ]>"#]),
    ]);
}

#[test]
fn a_load_inside_an_expression_is_explained() {
    let case =
        |statement: &'static str, phrases: &'static [&'static str]| ("Goal True.".to_owned(), statement, phrases);
    let word = &["A load cannot stand inside an expression", r#"Write ``"t" := ["p" + 4]`` before it"#];
    let byte = &["A load cannot stand inside an expression", r#"Write ``"t" := ["p"]₈`` before it"#];
    assert_refused(&[
        case(r#"Check <{ "x" := ["p" + 4] + 1 }>"#, word),
        case(r#"Check <{ "x" := 2 * (1 + ["p" + 4]) }>"#, word),
        case(r#"Check <{ "x" := [["p" + 4]] }>"#, word),
        case(r#"Check <{ if ["p" + 4] == 0 { skip } }>"#, word),
        case(r#"Check <{ call &"f"(["p" + 4]) }>"#, word),
        case(r#"Check <{ "x" := ["p"]₈ * 2; skip }>"#, byte),
        case(r#"Check <{ ["q"] := ["p"]₈ }>"#, byte),
    ]);
}

#[test]
fn goals_are_dumped_and_analyzed() {
    let proof = |name, body| {
        let start = proof_of("p ↦ v", body);
        format!("Module {name}. {start} vcgen; sep_dump \"goals.sexp\". Abort. End {name}.\n")
    };
    let source = proof("Good", r#""x" := ["p"]; ["p"] := "x" + 1"#) + &proof("Bad", r#""x" := ["i"]"#);
    let folder = folder_with(&[("Test.v", &format!("From Specular Require Import Lang.\n{source}"))]);
    run(Coq::V8_20.command(["coqc", "Test.v"]).dir(folder.path())).success();
    let report = run(specular(["analyze", "goals.sexp"]).dir(folder.path())).success();
    for phrase in ["to prove p ↦ (v + 1)", "ptsto_write on Store", "1 atom,"] {
        assert_contains(&report, phrase);
    }
    assert_contains(&report, "Nothing justifies the load from the address i");
}

#[test]
fn a_frozen_study_checks_without_the_engine() {
    let (study, folder) = (checkout().join("coq/examples/Memoize.v"), folder_with(&[]));
    let study = study.to_str().expect("a path in UTF-8");
    run(Coq::V8_20.command(["specular", "prove", "--freeze", study, "-o", "Frozen.v"]).dir(folder.path())).success();
    run(Coq::V8_20.command(["coqc", "Frozen.v"]).env("SPECULAR_ENGINE", "/nonexistent").dir(folder.path())).success();
}

/// Changes one piece of a study's program, and checks that its theorem then fails with these phrases.
fn assert_bug_is_caught(study: &str, right: &str, wrong: &str, phrases: &[&str]) {
    let source = fs::read_to_string(checkout().join(format!("coq/examples/{study}.v"))).expect("the study");
    assert_eq!(source.matches(right).count(), 1, "`{right}` must occur once in {study}");
    let theorem = source.lines().position(|line| line.starts_with("Theorem correct")).expect("a theorem") + 1;
    let outcome = Coq::V8_20.compile(&source.replace(right, wrong));
    phrases.iter().for_each(|phrase| assert_contains(&outcome.stderr, phrase));
    outcome.failure(1, &format!("line {},", theorem + 1));
}

const LEAK: &str = "extra atoms, which this logic cannot drop";

#[test]
fn linked_list_with_a_wrong_offset_fails() {
    assert_bug_is_caught("LinkedList", r#""p" := ["p" + 4]"#, r#""p" := ["p" + 8]"#, &["load from the address p + 8"]);
}

#[test]
fn malloc_with_a_missing_store_fails() {
    // The block that is handed out is still wanted by the free list.
    assert_bug_is_caught("Malloc", r#"["link"] := "next""#, "skip", &["No partner on the left for: p ↦ ?size"]);
}

#[test]
fn list_set_with_a_leak_fails() {
    assert_bug_is_caught("ListSet", r#"call &"free"("root", "p", 2)"#, "skip", &[LEAK, "p ↦"]);
}

#[test]
fn tree_set_with_a_missing_store_fails() {
    assert_bug_is_caught("TreeSet", r#"["p" + 8] := 0"#, "skip", &["The entailment was not proved", "nodes"]);
}

#[test]
fn queue_with_a_leak_fails() {
    assert_bug_is_caught("Queue", r#"call &"free"("root", "p", 2)"#, "skip", &[LEAK, "↦ x"]);
}

#[test]
fn memoize_with_a_stale_key_fails() {
    assert_bug_is_caught("Memoize", r#"["m" + 4] := "x""#, "skip", &["No partner on the left for: (m + 8) ↦ f"]);
}

#[test]
fn memcpy_that_runs_one_byte_too_far_fails() {
    assert_bug_is_caught("Memcpy", r#"while "i" < "n""#, r#"while "i" <= "n""#, &["load from the address src + i"]);
}
