//! What is reported of one goal, and of all together. The JSON and S-expression output is `Goal`.

use std::fmt;
use std::time::Duration;

use serde::Serialize;
use specular_bridge::dump::Place;
use specular_reify::{self as reify, Report};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Solved,
    /// Something is left.
    Residual,
    /// Not a goal of a known logic, or past a limit.
    Unsupported,
}

impl Status {
    pub const ALL: [Self; 3] = [Self::Solved, Self::Residual, Self::Unsupported];

    pub fn name(self) -> &'static str {
        match self {
            Self::Solved => "solved",
            Self::Residual => "residual",
            Self::Unsupported => "unsupported",
        }
    }
}

#[derive(Serialize)]
pub struct Goal {
    pub status: Status,
    #[serde(flatten)]
    pub origin: Origin,
    pub entailment: String,
    pub pairs: Vec<Pair>,
    pub evars: Vec<Evar>,
    pub hints: Vec<Hint>,
    /// The atoms that remain on each side.
    pub left: Vec<String>,
    pub right: Vec<String>,
    pub pure_goals: Vec<String>,
    /// Why the goal is not solved.
    pub reason: Option<String>,
    pub size: Size,
    pub time_us: Times,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub term: Option<String>,
}

#[derive(Serialize)]
pub struct Origin {
    /// The dump, and the line where the record starts in it.
    pub input: String,
    pub input_line: u64,
    pub lemma: Option<String>,
    pub file: Option<String>,
    pub line: Option<u64>,
    pub column: Option<u64>,
}

#[derive(Serialize)]
pub struct Pair {
    pub left: String,
    pub right: String,
}

#[derive(Serialize)]
pub struct Hint {
    pub name: String,
    pub atom: String,
}

#[derive(Serialize)]
pub struct Evar {
    pub name: String,
    pub value: String,
}

#[derive(Serialize)]
pub struct Size {
    pub atoms: usize,
    pub goal_nodes: usize,
    pub term_nodes: usize,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct Times {
    pub read: u64,
    pub reify: u64,
    pub search: u64,
    pub emit: u64,
}

impl Times {
    pub fn total(self) -> u64 {
        self.read + self.reify + self.search + self.emit
    }
}

pub fn milliseconds(micros: u64) -> String {
    format!("{:.2}", micros as f64 / 1000.0)
}

impl fmt::Display for Times {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [read, reify, search, emit] = [self.read, self.reify, self.search, self.emit].map(milliseconds);
        write!(f, "read {read}, reify {reify}, search {search}, emit {emit} ms")
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {} in the goal", counted(self.atoms, "atom"), counted(self.goal_nodes, "node"))?;
        match self.term_nodes {
            0 => Ok(()),
            nodes => write!(f, ", {nodes} in the proof"),
        }
    }
}

impl Origin {
    pub fn new(input: &str, input_line: u64, place: Place) -> Self {
        let [lemma, file] = [place.lemma, place.file].map(|name| Some(name).filter(|name| !name.is_empty()));
        let [line, column] = [place.line, place.column].map(|count| Some(count).filter(|&count| count > 0));
        Self { input: input.to_owned(), input_line, lemma, file, line, column }
    }

    /// In the Coq file where that is known, or else in the dump.
    pub fn place(&self) -> String {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => format!("{file}:{line}"),
            _ => format!("{}:{}", self.input, self.input_line),
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.lemma {
            Some(lemma) => write!(f, "{lemma} ({})", self.place()),
            None => f.write_str(&self.place()),
        }
    }
}

impl Goal {
    /// `read` is the time that parsing and decoding took.
    pub fn new(origin: Origin, report: Report, read: Duration) -> Self {
        let times = [read, report.times.reify, report.times.search, report.times.emit];
        let [read, reify, search, emit] = times.map(|time| time.as_micros() as u64);
        Self {
            status: match report.status {
                reify::Status::Solved => Status::Solved,
                reify::Status::Residual => Status::Residual,
                reify::Status::Unsupported => Status::Unsupported,
            },
            origin,
            entailment: report.goal,
            pairs: report.pairs.into_iter().map(|(left, right)| Pair { left, right }).collect(),
            evars: report.values.into_iter().map(|(name, value)| Evar { name, value }).collect(),
            hints: report.hints.into_iter().map(|(name, atom)| Hint { name, atom }).collect(),
            left: report.left,
            right: report.right,
            pure_goals: report.facts,
            reason: Some(report.reason).filter(|reason| !reason.is_empty()),
            size: Size { atoms: report.atoms, goal_nodes: report.problem_nodes, term_nodes: report.proof_nodes },
            time_us: Times { read, reify, search, emit },
            term: report.gallina,
        }
    }

    /// The labelled lines that the text and HTML reports share, but for the atoms.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let evars = self.evars.iter().map(|evar| ("evar", format!("{} := {}", evar.name, evar.value)));
        let mut facts: Vec<_> = evars.collect();
        facts.extend(self.hints.iter().map(|hint| ("hint", format!("{} on {}", hint.name, hint.atom))));
        facts.extend(self.pure_goals.iter().map(|goal| ("to prove", goal.clone())));
        facts.extend(self.reason.iter().map(|reason| ("why", reason.clone())));
        if self.status != Status::Unsupported {
            facts.extend([("size", self.size.to_string()), ("time", self.time_us.to_string())]);
        }
        facts.extend(self.term.iter().map(|term| ("term", term.clone())));
        facts
    }
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// At most `limit` characters of `text`, and a mark if there were more.
pub fn abridged(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

#[derive(Default)]
pub struct Summary {
    by_status: [usize; 3],
    atoms: usize,
    pairs: usize,
    evars: usize,
    hints: usize,
    times: Times,
    slowest: Option<(u64, String)>,
}

impl Summary {
    pub fn add(&mut self, goal: &Goal) {
        self.by_status[goal.status as usize] += 1;
        self.atoms += goal.size.atoms;
        self.pairs += goal.pairs.len();
        self.evars += goal.evars.len();
        self.hints += goal.hints.len();
        self.times.read += goal.time_us.read;
        self.times.reify += goal.time_us.reify;
        self.times.search += goal.time_us.search;
        self.times.emit += goal.time_us.emit;
        if self.slowest.as_ref().is_none_or(|(micros, _)| goal.time_us.total() > *micros) {
            self.slowest = Some((goal.time_us.total(), goal.origin.to_string()));
        }
    }

    pub fn goals(&self) -> usize {
        self.by_status.iter().sum()
    }

    pub fn lines(&self) -> Vec<String> {
        let statuses = Status::ALL.map(|status| format!("{} {}", self.by_status[status as usize], status.name()));
        let mut lines = vec![format!("{}: {}", counted(self.goals(), "goal"), statuses.join(", "))];
        if let Some((micros, name)) = &self.slowest {
            lines.push(format!(
                "{}, {} cancelled, {} instantiated, {} used",
                counted(self.atoms, "atom"),
                counted(self.pairs, "pair"),
                counted(self.evars, "evar"),
                counted(self.hints, "hint")
            ));
            lines.push(format!("time: {}", self.times));
            lines.push(format!("slowest: {name}, {} ms", milliseconds(*micros)));
        }
        lines
    }
}
