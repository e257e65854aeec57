//! Goals that a user saved from a sertop session of their own.

mod common;

use specular_bridge::saved::{self, Connectives};
use specular_bridge::sexp::{Document, Reader, write_atom};

use common::{Coq, run};

/// All that sertop prints when it runs `script` and is then asked `query`.
fn transcript(script: &str, query: &str) -> String {
    let mut commands = String::from("(Add () ");
    write_atom(&mut commands, script);
    commands += &format!(")\nFinish\n(Query () {query})\n");
    let output = run(Coq::V8_20.command(["sertop"]).stdin_bytes(commands)).success();
    assert!(!output.contains("CoqExn"), "{output}");
    output
}

/// For each goal, its status, its text and the values found.
fn solve(transcript: &str, logic: Option<&str>) -> Result<Vec<String>, String> {
    let logic: Option<Connectives> = logic.map(|names| names.parse().unwrap());
    let mut outcomes = Vec::new();
    for document in Reader::new(transcript.as_bytes()) {
        for record in saved::records(document.unwrap().root(), logic.as_ref()).map_err(|error| error.to_string())? {
            let report = record.problem.analyze(true).unwrap();
            let values = report.values.iter().map(|(_, value)| format!(" | {value}"));
            outcomes.push(format!("{:?}: {}{}", report.status, report.goal, values.collect::<String>()));
        }
    }
    Ok(outcomes)
}

/// Checks the statuses that both kinds of answer give.
#[track_caller]
fn check_both(script: &str, logic: Option<&str>, expected: &[&str]) {
    for query in ["Goals", "EGoals"] {
        let outcomes = solve(&transcript(&format!("{script} Set Printing All."), query), logic).unwrap();
        let statuses: Vec<&str> = outcomes.iter().filter_map(|outcome| outcome.split(':').next()).collect();
        assert_eq!(statuses, expected, "{query}: {outcomes:#?}");
    }
}

const HEAP: &str = "From Specular Require Import HeapLogic.";

#[test]
fn heap_goals_are_read_with_their_evars_and_hypotheses() {
    let script = format!(
        "{HEAP} Goal forall p q, q = (p + 4)%word -> exists a,
           (q ↦ 7 ∗ (∃ x, p ↦ x) ⊢ (p + 4) ↦ a ∗ ⌜a = a⌝ ∗ ∃ y, p ↦ y) /\\ (forall v, p ↦ v ⊢ q ↦ v) /\\ p = q.
         intros. eexists. split; [|split]. 2: {{ Set Printing All."
    );
    for query in ["Goals", "EGoals"] {
        let outcomes = solve(&transcript(&script, query), None).unwrap();
        let [focused, first, last] = &outcomes[..] else { panic!("{outcomes:#?}") };
        assert_eq!((&**focused, &**last), ("Residual: p ↦ v ⊢ q ↦ v", "Unsupported: p = q"));
        assert!(first.starts_with("Solved: q ↦ 7 ∗ (∃ x, p ↦ x) ⊢ ") && first.ends_with(" | 7 | x"), "{first}");
    }
}

#[test]
fn an_evar_keeps_its_scope() {
    let goal = "Goal exists a, forall v, 0 ↦ v ⊢ 0 ↦ a. eexists.";
    check_both(&format!("{HEAP} {goal}"), None, &["Residual"]);
    check_both(&format!("{HEAP} {goal} intros."), None, &["Residual"]);
    check_both(&format!("{HEAP} Goal forall v, exists a, 0 ↦ v ⊢ 0 ↦ a. intros. eexists."), None, &["Solved"]);
}

#[test]
fn every_kind_of_term_is_an_argument_and_unlike_any_other() {
    let terms = [
        "(match n with O => n | S p => p end)",
        "(match n with O => n | S p => O end)",
        "(fix f (a : nat) : nat := a)",
        "(cofix s : stream := more s)",
        "(let z := n in fun y : nat => z)",
        "(forall y : nat, y = n)",
        "(S n : nat)",
        "1.5%float",
        "2.5%float",
        "3%uint63",
        "[| n | n |]",
        "\"a b\"%pstring",
        "Set",
        "Prop",
        "(let (a, b) := (n, n) in a)",
        "F.(inner)",
    ];
    let atoms: Vec<String> = terms.iter().map(|term| format!("P _ {term}")).collect();
    let rotated = [&atoms[1..], &atoms[..1]].concat();
    let mut goals = vec![format!("({} ⊢ {})", atoms.join(" ∗ "), rotated.join(" ∗ "))];
    goals.extend(atoms.iter().zip(&rotated).map(|(left, right)| format!("({left} ⊢ {right})")));
    let script = format!(
        "Require Import Uint63 PrimFloat PArray PrimString. {HEAP}
         CoInductive stream := more : stream -> stream. Record outer := {{ inner : nat }}.
         Goal forall (P : forall T : Type, T -> hprop) (n : nat) (F : outer), {}. intros. repeat apply conj.",
        goals.join(" /\\ ")
    );
    check_both(&script, None, &[vec!["Solved"], vec!["Residual"; terms.len()]].concat());
}

#[test]
fn a_logic_is_given_by_the_names_of_its_connectives() {
    let script = "Section S. Variable K : Type.
        Parameters (pred : Type -> Type) (imp : forall {K}, pred K -> pred K -> Prop) (unit : forall {K}, pred K).
        Parameters (sep : forall {K}, pred K -> pred K -> pred K) (lift : forall {K}, Prop -> pred K).
        Parameter some : forall {K T}, (T -> pred K) -> pred K.
        Goal forall (A : pred K) (cell : K -> pred K) k,
          imp (sep A (sep unit (cell k))) (some (fun x => sep (cell x) (sep (lift (x = k)) A))) /\\ imp A (sep A A).
        intros. split.";
    let logic = "entails=imp,star=sep,emp=unit,exists=some,pure=lift";
    check_both(script, Some(logic), &["Solved", "Residual"]);
    check_both(script, None, &["Unsupported", "Unsupported"]);
}

#[test]
fn iris_goals_are_read_in_and_out_of_the_proof_mode() {
    let script = r#"From iris.proofmode Require Import proofmode.
        Goal forall (PROP : bi) (A B : PROP) (cell : nat -> PROP), exists F,
          (A ∗ cell 1 ∗ <affine> ⌜1 = 1⌝ ⊢ ∃ x, cell x ∗ F) /\ (□ A ∗ B ⊢ A ∗ B ∗ A) /\ (A ∗ B ⊣⊢ B ∗ A).
        intros. eexists. split; [|split]. 2: iIntros "[#HA HB]". Set Printing All."#;
    let expected = [
        "Solved: A ∗ cell 1 ∗ <affine> ⌜1 = 1⌝ ⊢ ∃ x, cell x ∗ ?F | A ∗ <affine> ⌜1 = 1⌝ | 1",
        "Solved: □ A ∗ B ⊢ A ∗ B ∗ A",
        "Solved: A ∗ B ⊣⊢ B ∗ A",
    ];
    assert_eq!(solve(&transcript(script, "EGoals"), None).unwrap(), expected);
    for (context, status) in [("(PROP : bi) (A B : PROP)", "Residual"), ("Σ (A B : iProp Σ)", "Solved")] {
        let script =
            format!("From iris.base_logic Require Import iprop. Goal forall {context}, A ∗ B ⊢ A. Set Printing All.");
        assert_eq!(solve(&transcript(&script, "EGoals"), None).unwrap(), [format!("{status}: A ∗ B ⊢ A")]);
    }
}

#[test]
fn what_cannot_be_read_says_why() {
    let with_notations = transcript(&format!("{HEAP} Goal emp ⊢ emp."), "EGoals");
    for (text, reason) in [
        (with_notations.as_str(), "has the notation \"_ ⊢ _\"; save `EGoals` after `Set Printing All.`"),
        ("(Answer 1(ObjList((CoqString\"\\n=======\\nTrue\"))))", "printed as text"),
        ("(library (name x))", "neither a dump record nor an answer of sertop: (library (name x))"),
        ("(CoqGoal((goals())))", "expected stack, found ((goals ()))"),
    ] {
        common::assert_contains(&solve(text, None).unwrap_err(), reason);
    }
    for (names, reason) in [("star=s", "entails=NAME is missing"), ("wand=w", "`wand=w` is not KEY=NAME")] {
        common::assert_contains(&names.parse::<Connectives>().unwrap_err().to_string(), reason);
    }
}

#[test]
fn a_very_deep_term_is_read() {
    let depth = 100_000;
    let term = "(App(Var(Id f))(".repeat(depth) + "(Var(Id x))" + &"))".repeat(depth);
    let goal = format!("((info((evar(Ser_Evar 1))(name())))(ty{term})(hyp()))");
    let answer = Document::parse(&format!("(CoqGoal((goals({goal}))(stack())(shelf())(given_up())))")).unwrap();
    assert_eq!(saved::records(answer.root(), None).unwrap()[0].problem.nodes.len(), depth + 2);
}
