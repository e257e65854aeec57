//! A call that succeeds passes Qed, and what the manual promises happens. The goals are in tests/promises.

mod common;

use common::{Coq, assert_contains, check_file, checkout, folder_with, folder_with_program, run};
use std::fs;

const FILES: [&str; 7] = ["heap.v", "maps.v", "tokens.v", "sections.v", "types.v", "frames.v", "declarations.v"];

fn read(path: &str) -> String {
    fs::read_to_string(checkout().join("tests").join(path)).expect("a test file")
}

/// What a file prints, the messages of `Fail` included.
fn output(coq: Coq, source: &str) -> String {
    let folder = folder_with(&[("Test.v", source)]);
    run(coq.command(["coqc", "-test-mode", "Test.v"]).dir(folder.path())).success()
}

fn failures(output: &str) -> Vec<&str> {
    output.split("The command has indeed failed with message:").skip(1).collect()
}

#[test]
fn each_proof_passes_everywhere() {
    for coq in Coq::ALL {
        FILES.iter().for_each(|name| drop(output(coq, &read(&format!("promises/{name}")))));
    }
}

#[test]
fn each_proof_gets_only_the_instances_that_it_may_use() {
    check_file(&Coq::ALL, "tests/promises/instances.v");
}

#[test]
fn iris_assertions_match_themselves() {
    output(Coq::V8_20, &read("promises/iris.v"));
    Coq::ALL.into_iter().for_each(|coq| drop(output(coq, &read("promises/itself.v"))));
}

#[test]
fn failures_say_what_to_try() {
    let expected = [
        "The call succeeds with the database opening.",
        "The call succeeds with the databases closing opening.",
        "The call succeeds with a Sep Hint Unfold for pair one.",
        "The call succeeds with the database opening and a Sep Hint Unfold for one.",
        "The call succeeds with the database opening.",
        "The by tactic failed on n * n = n: Tactic failure: no luck.",
        "The by tactic failed on n = n * n:",
        "Hint open was left out: open is excluded by Proof using.",
        "?S cannot be Set, which does not have the type Set",
    ];
    for coq in Coq::ALL {
        let output = output(coq, &read("promises/advice.v"));
        assert_eq!(failures(&output).len(), expected.len(), "{output}");
        failures(&output).into_iter().zip(expected).for_each(|(failure, advice)| assert_contains(failure, advice));
    }
}

#[test]
fn a_failure_names_the_limit_that_it_reached() {
    let variables: String = (0..=150).map(|i| format!(" x{i}")).collect();
    let chain: String = (0..150).map(|i| format!("x{i} < x{} -> ", i + 1)).collect();
    let source = format!(
        "From Coq Require Import Lia. From Specular Require Import Heap.
        Goal forall{variables} : nat, {chain} emp ⊢ ⌜x0 < x150⌝. intros. Fail sep_solve. sep_solve by lia. Qed."
    );
    assert_contains(&output(Coq::V8_20, &source), "The provers reached their limit of 256 inequalities");
}

#[test]
fn a_failing_goal_runs_the_tactic_a_few_times_for_each_atom() {
    const ATOMS: usize = 12;
    let side = |atom: &dyn Fn(usize) -> String| (0..ATOMS).map(|i| atom(i) + " ∗ ").collect::<String>();
    let left = side(&|i| format!("pt p{i} v{i}"));
    let rights = [
        side(&|i| format!("pt p{i} (v{i} * v{i})")) + "emp",
        side(&|i| format!("pt (p{i} * p{i}) v{i}")) + "emp",
        side(&|i| format!("pt p{i} (f v{i})")) + "A",
        side(&|i| format!("pt p{i} (f v{i})")) + "⌜False⌝",
        side(&|i| if i == 0 { "emp".into() } else { format!("pt p{i} (f v{i})") }) + "emp",
        side(&|i| format!("(∃ v, pt p{i} v)")) + "⌜v0 = v1⌝",
        side(&|i| format!("(∃ v, pt p{i} v ∗ ⌜v = v{}⌝)", i.max(1))) + "emp",
        side(&|i| if i == 0 { "emp".into() } else { format!("(∃ v, pt p{i} v)") }) + "emp",
    ];
    let variables: String = (0..ATOMS).map(|i| format!(" p{i} v{i}")).collect();
    let mut total = 0;
    for right in rights {
        let source = format!(
            "From Specular Require Import Heap.
            Goal forall (A : hprop) (pt : nat -> nat -> hprop) (f : nat -> nat) (same : forall v, v = f v) ({variables} : nat), {left} emp ⊢ {right}.
            intros. Fail sep_solve by (idtac \"ran\"; apply same). Abort."
        );
        let output = output(Coq::V8_20, &source);
        assert_contains(&output, "The entailment was not proved.");
        let runs = output.lines().filter(|line| *line == "ran").count();
        assert!(runs <= 3 * ATOMS, "{runs} runs for {right}");
        total += runs;
    }
    assert!(total >= ATOMS, "the tactic hardly ran");
}

#[test]
fn results_do_not_depend_on_earlier_calls() {
    let others = ["tactics/messages.v", "tactics/databases.v", "tactics/logics.v", "tactics/refinement.v"];
    for path in FILES.map(|name| format!("promises/{name}")).into_iter().chain(others.map(String::from)) {
        // Each proof's term shows what its calls chose.
        let source = read(&path).replace("Qed.", "Show Proof. Qed.").replace("Set Sep Debug.", "");
        let start = source.find("From Specular").and_then(|at| Some(at + source[at..].find('\n')?)).expect("an import");
        let with = |setting: &str| output(Coq::V8_20, &format!("{} {setting}{}", &source[..start], &source[start..]));
        let (kept, fresh) = (with("Unset Sep Fresh."), with("  Set Sep Fresh."));
        assert!(kept == fresh, "{path}: {}", similar::TextDiff::from_lines(&kept, &fresh).unified_diff());
    }
}

#[test]
fn a_fault_of_the_engine_is_not_a_failure_to_be_caught() {
    let faults = [
        ("exit 3", "exited with status 3"),
        ("echo '(hello 1 old)'", "Run `specular install` again"),
        ("echo Good morning", "answered nonsense"),
    ];
    let catchers = [
        "try sep_solve",
        "first [sep_cancel | idtac]",
        "sep_assumption + idtac",
        "match goal with |- _ => sep_solve | |- _ => idtac end",
        "try solve [auto with nocore sep]",
    ];
    let source = format!(
        "From Specular Require Import Heap. #[local] Hint Extern 1 => sep_solve : sep. Goal emp ⊢ emp. {} Abort.",
        catchers.map(|tactic| format!("Fail ({tactic}).")).join(" ")
    );
    for coq in Coq::ALL {
        let engines = faults.map(|(script, reason)| (folder_with_program("engine", script), reason));
        for (folder, reason) in engines.into_iter().chain([(folder_with(&[]), "Cannot start the Specular engine")]) {
            fs::write(folder.path().join("Test.v"), &source).expect("a new file");
            let command = coq.command(["env", "SPECULAR_ENGINE=./engine", "coqc", "-test-mode", "Test.v"]);
            let output = run(command.dir(folder.path())).success();
            assert_eq!(failures(&output).len(), catchers.len());
            failures(&output).into_iter().for_each(|failure| assert_contains(failure, reason));
        }
    }
}
