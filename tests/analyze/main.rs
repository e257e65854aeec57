//! `specular analyze`, on dumps that real Coq wrote and answers that real sertop gave.

#[path = "../common/mod.rs"]
mod common;
mod printing;

use std::fs;
use std::sync::LazyLock;

use common::{Coq, Outcome, assert_contains, folder_with, run, specular};
use serde_json::{Value, json};
use specular_bridge::dump::Record;
use specular_bridge::sexp::{Document, Reader};
use specular_reify::syntax::Node;

/// The five goals of tests/analyze/goals.v, one on each line.
static DUMP: LazyLock<String> = LazyLock::new(|| {
    let folder = folder_with(&[("goals.v", include_str!("goals.v"))]);
    run(Coq::V8_20.command(["coqc", "goals.v"]).dir(folder.path())).success();
    fs::read_to_string(folder.path().join("goals.sexp")).unwrap()
});

/// With no PATH, so that no Coq can help.
fn analyze(input: &str, flags: &[&str]) -> Outcome {
    let command = specular(["analyze"].iter().chain(flags));
    run(command.env("PATH", "").stdin_bytes(input))
}

fn objects(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn goals(input: &str, flags: &[&str]) -> Vec<Value> {
    objects(&analyze(input, &[flags, &["--format", "json"]].concat()).success())
}

fn column(goals: &[Value], field: &str) -> Value {
    goals.iter().map(|goal| goal[field].clone()).collect()
}

#[test]
fn json_tells_what_became_of_each_goal() {
    let goals = goals(&DUMP, &[]);
    assert_eq!(column(&goals, "status"), json!(["solved", "solved", "residual", "unsupported", "residual"]));
    let [chase, boxed, wrong, _, in_proof_mode] = &goals[..] else { panic!("{goals:?}") };
    assert_eq!((&chase["lemma"], &chase["line"]), (&json!("chase"), &json!(11)));
    assert_eq!(chase["entailment"], "pt p q ∗ A ⊢ A ∗ pt p ?a");
    assert_eq!(chase["evars"], json!([{"name": "?a", "value": "q"}]));
    assert_eq!(chase["term"], Value::Null);
    assert_eq!(boxed["hints"], json!([{"name": "fold_box", "atom": "box α"}]));
    assert_eq!(wrong["pairs"], json!([{"left": "A", "right": "A"}]));
    assert_eq!((&wrong["left"], &wrong["right"]), (&json!(["pt p 1", "B"]), &json!(["pt p 2"])));
    assert_contains(wrong["reason"].as_str().unwrap(), "nearest miss: pt p 1");
    assert_eq!(in_proof_mode["pure_goals"], json!(["x * x < 9"]));
}

#[test]
fn text_explains_and_sums_up_with_no_colour_in_a_pipe() {
    let text = analyze(&DUMP, &[]).success();
    assert_contains(&text, "residual goal pt p 1 ∗ A ∗ B ⊢ A ∗ pt p 2 cancelled A left over pt p 1 B missing pt p 2");
    assert_contains(&text, "5 goals: 2 solved, 2 residual, 1 unsupported");
    assert!(!text.contains('\x1b'));
}

#[test]
fn coq_accepts_the_printed_term() {
    let term = goals(&DUMP, &["--term"])[1]["term"].as_str().unwrap().to_owned();
    let proof = format!("box α ∗ A.\nProof. exact ({term}). Qed.");
    let source = include_str!("goals.v").replace("box α ∗ A.\nProof. sep_dump \"goals.sexp\". Abort.", &proof);
    assert!(source.contains(&term));
    Coq::V8_20.compile(&source).success();
}

#[test]
fn sexp_reads_back_with_the_fields_of_json() {
    let text = analyze(&DUMP, &["--format", "sexp"]).success();
    let documents: Vec<Document> = Reader::new(text.as_bytes()).map(Result::unwrap).collect();
    let goals = goals(&DUMP, &[]);
    assert_eq!(documents.len(), goals.len());
    for (document, goal) in documents.iter().zip(&goals) {
        for field in ["status", "lemma", "entailment", "reason"] {
            assert_eq!(document.root().field(field).and_then(|value| value.atom()), goal[field].as_str());
        }
    }
}

#[test]
fn the_graph_joins_pairs_and_marks_what_remains() {
    let graph = analyze(DUMP.lines().nth(2).unwrap(), &["--format", "dot"]).success();
    assert_contains(&graph, r#"0 [ label = "A" ] 1 [ label = "A" ] 2 [ label = "pt p 1" color = red ]"#);
    assert_contains(&graph, "0 -- 1");
}

#[test]
fn users_text_stays_text() {
    let dump = DUMP.replace("(lemma chase)", r#"(lemma "<img src=x>\"\\\027[2J")"#);
    let page = analyze(&dump, &["--format", "html"]).success();
    assert_contains(&page, "&lt;img src=x&gt;&quot;");
    assert_contains(&page, "tag &quot;&lt;b&gt;&quot;");
    assert!(!page.contains("<img") && !page.contains("<b>"));
    assert_eq!(page.matches("<tbody>").count(), 5);
    assert_contains(&analyze(&dump, &["--format", "dot"]).success(), r#"label = "&lt;img src=x&gt;&quot;\\"#);
    assert!(!analyze(&dump, &[]).success().contains('\x1b'));
}

#[test]
fn many_files_are_reported_in_order() {
    let folder =
        folder_with(&[("a b.sexp", &DUMP.repeat(60)), ("c.sexp", &format!("\u{FEFF}{}", DUMP.replace('\n', "\r\n")))]);
    let command = specular(["analyze", "a b.sexp", "-", "c.sexp", "--format", "json"]);
    let goals = objects(&run(command.dir(folder.path()).stdin_bytes(DUMP.as_str())).success());
    let places = [("a b.sexp", 300), ("standard input", 5), ("c.sexp", 5)];
    let expected = places.iter().flat_map(|&(input, count)| (1..=count).map(move |line| json!([input, line])));
    let found = goals.iter().map(|goal| json!([goal["input"], goal["input_line"]]));
    assert_eq!(Vec::from_iter(found), Vec::from_iter(expected));
}

#[test]
fn bad_input_is_named_and_the_other_goals_are_kept() {
    let newer = DUMP.replacen("specular-dump 1", "specular-dump 99", 1);
    let cut = format!("{}(specular-dump 1 (place", *DUMP);
    let folder = folder_with(&[("newer.sexp", &newer), ("cut.sexp", &cut), ("Proof.v", "Lemma a b c d e : True.")]);
    let command = specular(["analyze", "newer.sexp", "absent.sexp", "Proof.v", "cut.sexp", "--format", "json"]);
    let outcome = run(command.dir(folder.path()));
    assert_eq!(objects(&outcome.stdout).len(), 4 + 5);
    assert_contains(&outcome.stderr, "newer.sexp: line 1, column 1: this dump has format version 99");
    assert_contains(&outcome.stderr, "absent.sexp: cannot read it");
    assert_contains(&outcome.stderr, "Proof.v: line 1, column 1: this is neither a dump record nor an answer");
    outcome.failure(2, "cut.sexp: line 6, column 1: the input ends before");
}

#[test]
fn no_file_is_lost_to_a_mistake() {
    let folder = folder_with(&[("goals.sexp", &DUMP), ("report.txt", "earlier")]);
    let analyze = |input, output| run(specular(["analyze", input, "-o", output]).dir(folder.path()));
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    analyze("goals.sexp", "./goals.sexp").failure(2, "is an input");
    analyze("gaols.sexp", "report.txt").failure(2, "gaols.sexp: cannot read it");
    assert_eq!((read("goals.sexp"), read("report.txt")), (DUMP.clone(), "earlier".to_owned()));
    analyze("goals.sexp", "report.txt").success();
    assert_contains(&read("report.txt"), "5 goals");
}

#[test]
fn a_flag_names_the_connectives_in_saved_answers() {
    let session = r#"(Add () "Parameters (T : Type) (imp : T -> T -> Prop) (x : T -> T -> T) (a b : T).")
        (Add () "Goal imp (x a b) (x b a).")
        (Exec 3)
        (Query ((sid 3)) Goals)
    "#;
    for layout in ["--printer=human", "--print0"] {
        let answers = run(Coq::V8_20.command(["sertop", layout]).stdin_bytes(session)).success();
        assert_eq!(column(&goals(&answers, &[]), "status"), json!(["unsupported"]));
        assert_eq!(column(&goals(&answers, &["--logic", "entails=imp,star=x"]), "status"), json!(["solved"]));
    }
    let wide: String = "(Answer 1 Ack)".chars().flat_map(|c| [c, '\0']).collect();
    analyze(&wide, &[]).failure(2, "UTF-16");
}

#[test]
fn the_ending_of_the_output_names_its_format_unless_a_flag_does() {
    let folder = folder_with(&[("goals.sexp", &DUMP)]);
    let written = |name: &str, flags: &[&str]| {
        run(specular(["analyze", "goals.sexp", "-o", name].iter().chain(flags)).dir(folder.path())).success();
        fs::read_to_string(folder.path().join(name)).unwrap()
    };
    assert_eq!(objects(&written("a.json", &[])).len(), 5);
    assert_contains(&written("a.sexp", &[]), "(status solved)");
    assert_contains(&written("a.dot", &[]), "0 -- 1");
    assert_contains(&written("a.HTML", &[]), "<tbody>");
    assert_contains(&written("a.log", &[]), "5 goals: 2 solved");
    assert_contains(&written("a.json", &["--format", "text"]), "5 goals: 2 solved");
}

#[test]
fn the_wait_for_input_is_no_part_of_a_goals_time() {
    let folder = folder_with(&[("goals.sexp", &DUMP)]);
    let slow = duct::cmd!("sh", "-c", "head -c 99 goals.sexp; sleep 2; tail -c +100 goals.sexp").dir(folder.path());
    let goals = objects(&run(slow.pipe(specular(["analyze", "--format", "json"]))).success());
    assert!(goals[0]["time_us"]["read"].as_u64().unwrap() < 1_000_000, "{}", goals[0]);
}

#[test]
fn a_goal_may_have_100_000_atoms() {
    const PAIRS: u32 = 50_000;
    let document = Document::parse(DUMP.lines().next().unwrap()).unwrap();
    let mut record = Record::read(document.root()).unwrap();
    let nodes = &mut record.problem.nodes;
    let application = |id: u32| match &nodes[id as usize] {
        Node::App(parts) => parts.clone(),
        other => panic!("{other:?} is no application"),
    };
    // The goal is `entails PROP (star PROP (pt p q) A) _`.
    let [entails, logic, left, _] = application(record.problem.goal)[..] else { panic!("not an entailment") };
    let [star, _, points_to, _] = application(left)[..] else { panic!("not a star") };
    let [pt, p, _] = application(points_to)[..] else { panic!("not a points-to") };
    let mut add = |node| {
        nodes.push(node);
        nodes.len() as u32 - 1
    };
    let atom = |index| {
        let value = add(Node::Variable(format!("$x{index}").into()));
        add(Node::App(vec![pt, p, value].into()))
    };
    let mut atoms: Vec<u32> = (0..PAIRS).map(atom).collect();
    let [left, right] = [1, 2].map(|seed| {
        fastrand::Rng::with_seed(seed).shuffle(&mut atoms);
        atoms.iter().copied().reduce(|rest, atom| add(Node::App(vec![star, logic, atom, rest].into()))).unwrap()
    });
    record.problem.goal = add(Node::App(vec![entails, logic, left, right].into()));

    let text = analyze(&record.to_line(), &[]).success();
    assert_contains(&text, "… and 49950 more");
    assert_contains(&text, "1 goal: 1 solved, 0 residual, 0 unsupported 100000 atoms, 50000 pairs cancelled");
}
