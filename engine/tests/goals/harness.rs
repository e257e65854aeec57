//! Runs a tactic on a goal given as text, in a logic whose laws are text too, and prints the result.

use crate::parse::{INFIXES, QUANTIFIERS, parse};
use specular_engine::cancellation::{Finding, Inference};
use specular_engine::goal::{Failure, Mode, Obstacle, Task, prove};
use specular_engine::{
    Bunch, BunchId, Category, Certificate, Class, Context, End, HintKind, HoleKind, Layer, Lemma, Node, Oracle,
    Question, Step, Store, Term,
};

/// A linear logic with one modality of each kind.
const LAWS: &str = "
    Logic.SepLogic A entails star emp
    Logic.SepExists A entails star value some
    forall f, Logic.SepPure A entails star [f] f emp
    Logic.SepTop A entails top
    forall P, Logic.SepDrop A entails emp (box P)
    forall P, Logic.SepCopy A entails star (box P) (box P)
    Logic.SepModality A entails star upd
    forall P, Logic.SepBackward A entails false P (upd P)
    Connectives.SepWand A entails star wand
    Connectives.SepForall A entails value every
    Connectives.SepAnd A entails both
    Connectives.SepOr A entails star either
    Connectives.SepMonoidal A entails star emp box
    forall P, Connectives.SepTransport A entails box (box P) (box P)
    forall P, Connectives.SepLeft A entails false (box P) P
    forall f, Connectives.SepKeep A entails star [f] [f]
    Connectives.SepMonoidal A entails star emp later
    forall P, Connectives.SepTransport A entails later (later P) P
    forall P, Connectives.SepTransport A entails later P P
    forall P, forall G, Connectives.SepEliminate A entails star (upd P) P (upd G) (upd G)";

#[derive(Default)]
struct Library {
    /// Each with the family that it is filed under.
    lemmas: Vec<(Category, String, Lemma)>,
    facts: Vec<Lemma>,
}

impl Oracle for Library {
    fn ask(&mut self, _: &mut Store, _: Question) -> Option<Term> {
        None
    }

    fn facts(&mut self, _: &mut Store) -> Vec<Lemma> {
        self.facts.clone()
    }

    fn lemmas(&mut self, _: &mut Store, category: Category, head: Option<&str>) -> Vec<Lemma> {
        let is_wanted = |filed: &str| head == Some("*") || head == Some(filed);
        self.lemmas
            .iter()
            .filter(|lemma| lemma.0 == category && is_wanted(&lemma.1))
            .map(|lemma| lemma.2.clone())
            .collect()
    }

    fn has_tactic(&self) -> bool {
        false
    }
}

impl Library {
    /// A line is a law, or starts with `fact`, `forward` or `backward`.
    fn add(&mut self, store: &mut Store, line: &str) {
        let (kind, rest) = line.trim().split_once(' ').expect("a statement");
        let statement = parse(store, if ["fact", "forward", "backward"].contains(&kind) { rest } else { line });
        let name = format!("{kind}{}", self.lemmas.len() + self.facts.len());
        let lemma = Lemma { proof: store.named(&name), name: name.into(), statement };
        let conclusion = store.conclusion(statement);
        let family = |term| store.head_info(term).map_or_else(String::new, |info| info.family.to_string());
        let (category, subject) = match kind {
            "fact" => return self.facts.push(lemma),
            "forward" => (Category::Hint(HintKind::Forward), 0),
            "backward" => (Category::Hint(HintKind::Backward), 1),
            _ => Class::named(&family(conclusion))
                .map(|class| (Category::Law(class), class.signature().1))
                .expect("a law"),
        };
        self.lemmas.push((category, family(store.arguments(conclusion)[subject]), lemma));
    }
}

fn show(cx: &mut Context, term: Term, is_operand: bool) -> String {
    let term = cx.resolve(term);
    let (head, arguments) = cx.store.spine(term);
    let name = match cx.store.node(head).clone() {
        Node::Symbol(symbol) => cx.store.info(symbol).name.to_string(),
        Node::Meta(meta) => format!("?{}", cx.meta(meta).name),
        Node::Lambda(name, ty, body) | Node::Product(name, ty, body) => {
            let variable = cx.transient(&name, ty);
            let body = cx.store.instantiate(body, &[variable]);
            return format!("{name}, {}", show(cx, body, false));
        }
        other => panic!("cannot show {other:?}"),
    };
    let (infix, quantifier) = (INFIXES.iter().find(|infix| infix.1 == name), QUANTIFIERS.iter().find(|q| q.1 == name));
    let text = match (&*arguments, infix, quantifier) {
        ([], ..) => return name,
        (&[fact], ..) if name == "pure" => return format!("[{}]", show(cx, fact, false)),
        (&[.., left, right], Some((sign, _)), _) => {
            let bunches = *sign != "|-";
            format!("{} {sign} {}", show(cx, left, bunches), show(cx, right, bunches && cx.store.head(right) != head))
        }
        (&[predicate], _, Some((word, _))) => format!("{word} {}", show(cx, predicate, false)),
        _ => {
            let text = arguments.iter().fold(name, |text, &argument| {
                let (argument, is_long) = (show(cx, argument, false), !cx.store.arguments(argument).is_empty());
                if is_long { format!("{text} ({argument})") } else { format!("{text} {argument}") }
            });
            return text;
        }
    };
    if is_operand { format!("({text})") } else { text }
}

/// What the checker in Coq asks of a certificate, but for types: each atom is produced once and then taken once.
fn assert_linear(certificate: &Certificate) {
    fn each(certificate: &Certificate, bunch: BunchId, visit: &mut dyn FnMut(usize)) {
        match certificate.nests[bunch.0 as usize] {
            Bunch::Emp => {}
            Bunch::Atom(atom) => visit(atom.0 as usize),
            Bunch::Star(left, right) => [left, right].into_iter().for_each(|part| each(certificate, part, visit)),
        }
    }
    let mut stages = vec![0; certificate.atoms.len()];
    let mut advance = |atom: usize, from: u8| {
        assert_eq!(stages[atom], from, "atom {atom} is out of turn");
        stages[atom] += 1;
    };
    for step in [None].into_iter().chain(certificate.steps.iter().map(Some)) {
        match step {
            Some(Step::Assume { from, .. }) => advance(from.0 as usize, 1),
            Some(Step::Rule { from, .. } | Step::Under { from, .. }) => {
                each(certificate, *from, &mut |atom| advance(atom, 1))
            }
            None => {}
        }
        let opening = step.map_or(&certificate.start, Step::opening);
        for bunch in opening.layers.iter().filter_map(Layer::beside).chain([opening.last]) {
            each(certificate, bunch, &mut |atom| advance(atom, 0));
        }
    }
    if let End::Close(bunch) = certificate.end {
        each(certificate, bunch, &mut |atom| advance(atom, 1));
        assert!(!stages.contains(&1), "an atom is left over");
    }
}

/// The goals in a proof, whose certificates are checked on the way.
fn goals_left(cx: &mut Context, proof: Term, goals: &mut Vec<Term>) {
    let (proof, mut parts) = (cx.resolve(proof), Vec::new());
    cx.store.walk(proof, |part| {
        parts.push(part);
        true
    });
    for part in parts {
        if let Some(certificate) = cx.certificates.get(&part).cloned() {
            assert_linear(&certificate);
            (*certificate).clone().map_terms(|term| {
                goals_left(cx, term, goals);
                term
            });
        }
        let is_goal = cx.holes.get(&cx.store.head(part)).is_some_and(|hole| matches!(hole.kind, HoleKind::Goal { .. }));
        goals.extend(cx.store.arguments(part).first().filter(|goal| is_goal && !goals.contains(goal)));
    }
}

fn list(cx: &mut Context, terms: impl IntoIterator<Item = Term>) -> String {
    terms.into_iter().map(|term| show(cx, term, false)).collect::<Vec<_>>().join("; ")
}

/// `problem` has lines for the library, separated by `;`, and then the goal.
fn run(mode: Mode, problem: &str) -> String {
    let (mut store, mut library) = (Store::default(), Library::default());
    let (lines, goal) = problem.rsplit_once(';').unwrap_or(("", problem));
    LAWS.lines().chain(lines.split(';')).filter(|line| !line.is_empty()).for_each(|line| library.add(&mut store, line));
    let goal = parse(&mut store, goal);
    let cx = &mut Context::new(store, Vec::new(), &mut library);
    match prove(cx, Task { mode, goal, budget: 20_000 }) {
        Ok(proof) => {
            let mut goals = Vec::new();
            goals_left(cx, proof.term, &mut goals);
            let mut text = if goals.is_empty() { "proved".into() } else { format!("leaves {}", list(cx, goals)) };
            for inference in proof.deeds {
                if let Inference::Witness { name, value } = inference {
                    text += &format!(", {name} := {}", show(cx, value, false));
                }
            }
            text
        }
        Err(Failure::Stopped(dead_end)) if dead_end.gave_up.is_some() => "gave up".into(),
        Err(Failure::Stopped(dead_end)) => {
            let (goal, there) =
                (show(cx, dead_end.goal, false), list(cx, dead_end.hypotheses.iter().map(|named| named.1)));
            match dead_end.obstacle {
                Obstacle::Missing
                | Obstacle::Unproved
                | Obstacle::NoSpecification
                | Obstacle::NoStep
                | Obstacle::Total
                | Obstacle::UnknownForm => {
                    format!("no {goal} from {{{there}}}")
                }
                Obstacle::Leftovers(leftovers) => format!("left over {}", list(cx, leftovers)),
                Obstacle::NoWitness(name) => format!("no witness {name}"),
            }
        }
        Err(Failure::Unproved { findings, .. }) => {
            let unmatched = findings.into_iter().filter_map(|finding| match finding {
                Finding::Unmatched { atom, .. } | Finding::Unproved(atom) => Some(atom),
                _ => None,
            });
            format!("no {}", list(cx, unmatched))
        }
        Err(failure) => format!("{failure:?}"),
    }
}

/// Each line of `table` is `problem => result`.
#[track_caller]
pub fn check(mode: Mode, table: &str) {
    let rows = table.lines().filter_map(|line| line.trim().split_once(" => "));
    let results = rows.map(|(problem, expected)| (problem, expected, run(mode, problem)));
    let wrong: Vec<String> =
        results.filter(|row| row.1 != row.2).map(|(problem, _, got)| format!("{problem} => {got}")).collect();
    assert!(wrong.is_empty() && table.contains(" => "), "\n{}", wrong.join("\n"));
}
