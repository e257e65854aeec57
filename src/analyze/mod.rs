//! `specular analyze`: solves saved goals with no Coq, and reports on each.

mod data;
mod goal;
mod html;
mod input;
mod pipeline;
mod text;

use std::io::{self, BufWriter, IsTerminal, Seek, Write};
use std::path::PathBuf;
use std::time::Instant;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use specular_bridge::dump;
use specular_bridge::saved::{self, Connectives};
use specular_bridge::sexp::{self, Document, Position};

use crate::output;
use goal::{Goal, Origin, Summary, counted};
use input::Record;

/// Solve and explain saved goals, without Coq
#[derive(clap::Args)]
#[command(after_help = "Examples:
  specular analyze goals.sexp
  specular analyze *.sexp -o report.html
  specular analyze goals.sexp --format dot | dot -Tsvg -O
  specular analyze answers.sexp --logic entails=himpl,star=hstar,emp=hempty")]
pub struct Args {
    /// Dumps, or answers saved from sertop; `-` or nothing reads standard input
    #[arg(value_name = "GOALS.sexp")]
    files: Vec<PathBuf>,
    /// What to write [default: what the ending of the output file names, or else text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Write the report to this file; .json, .jsonl, .sexp, .dot, .gv, .html and .htm choose the format
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Show the Gallina term of each proof
    #[arg(long)]
    term: bool,
    /// Name the connectives in sertop's answers: entails=NAME,star=NAME[,emp=…,exists=…,pure=…,equiv=…]
    #[arg(long, value_name = "CONNECTIVES")]
    logic: Option<Connectives>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// In colour on a terminal
    Text,
    /// One object for each goal, on one line
    Json,
    /// The same as an S-expression
    Sexp,
    /// A Graphviz graph of each matching
    Dot,
    /// One self-contained page with a sortable table
    Html,
}

impl Args {
    fn format(&self) -> Format {
        let ending = self.output.as_ref().and_then(|path| path.extension()?.to_str()).map(str::to_ascii_lowercase);
        self.format.unwrap_or(match ending.as_deref() {
            Some("json" | "jsonl") => Format::Json,
            Some("sexp") => Format::Sexp,
            Some("dot" | "gv") => Format::Dot,
            Some("html" | "htm") => Format::Html,
            _ => Format::Text,
        })
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("no input: name a dump, or pipe one in")]
    NoInput,
    #[error("{} is an input, and would be overwritten", .0.display())]
    OutputIsInput(PathBuf),
    #[error("cannot start a thread: {0}")]
    Threads(io::Error),
    #[error("cannot write the report: {0}")]
    Write(#[from] io::Error),
    #[error("cannot encode the report: {0}")]
    Encode(#[from] serde_json::Error),
    #[error("a worker crashed, which is a fault in specular; the report is incomplete")]
    Crashed,
    #[error("{} in the input; the report has the other goals", counted(*.0, "error"))]
    BadInput(usize),
    #[error(transparent)]
    Output(#[from] output::Error),
}

/// What is wrong with one record or file. The others are still analyzed.
#[derive(Debug, thiserror::Error)]
enum Problem {
    #[error("cannot read it: {0}")]
    Unreadable(io::Error),
    #[error("{0}")]
    Syntax(sexp::Error),
    #[error("{0}: {1}")]
    Dump(Position, dump::Error),
    #[error("{0}: {1}")]
    Saved(Position, saved::Error),
}

/// A file that is no dump at all would otherwise get a message for each of its words.
const PROBLEMS_SHOWN_PER_FILE: usize = 3;

pub fn run(mut args: Args) -> Result<(), Error> {
    if args.files.is_empty() {
        if io::stdin().is_terminal() {
            return Err(Error::NoInput);
        }
        args.files.push("-".into());
    }
    let problems = match &args.output {
        None => match report(&args, io::stdout().lock()) {
            Err(Error::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => return Ok(()),
            outcome => outcome?.problems,
        },
        Some(path) => {
            if args.files.iter().any(|input| output::same_file(input, path)) {
                return Err(Error::OutputIsInput(path.clone()));
            }
            output::check(Some(path))?;
            let mut spool = tempfile::tempfile()?;
            let tally = report(&args, &spool)?;
            // A mistyped input must not replace a good report by an empty one.
            if tally.goals > 0 || tally.problems == 0 {
                spool.rewind()?;
                output::write(Some(path), spool)?;
            }
            tally.problems
        }
    };
    if problems == 0 { Ok(()) } else { Err(Error::BadInput(problems)) }
}

struct Tally {
    goals: usize,
    problems: usize,
}

fn report(args: &Args, out: impl Write) -> Result<Tally, Error> {
    let format = args.format();
    let on_terminal = args.output.is_none() && io::stdout().is_terminal();
    let colour = on_terminal && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let progress = if on_terminal { ProgressBar::hidden() } else { progress_bar(&args.files) };
    let (logic, wants_term) = (args.logic.clone(), args.term);
    let workers = std::thread::available_parallelism().map_or(1, usize::from);
    let records = input::records(args.files.clone(), progress.clone());
    let work = move |record: Record| (record.input.clone(), analyze(record, logic.as_ref(), wants_term));
    let results = pipeline::ordered_map(records, workers, work).map_err(Error::Threads)?;

    let mut out = BufWriter::with_capacity(1 << 16, out);
    if format == Format::Html {
        out.write_all(html::opening().as_bytes())?;
    }
    let mut summary = Summary::default();
    let mut problems = vec![0; args.files.len()];
    for result in results {
        let ((position, name), outcome) = result.ok_or(Error::Crashed)?;
        let goals = outcome.unwrap_or_else(|problem| {
            problems[position] += 1;
            if problems[position] <= PROBLEMS_SHOWN_PER_FILE {
                progress.suspend(|| eprintln!("specular: {}", text::printable(&format!("{name}: {problem}"))));
            }
            Vec::new()
        });
        for goal in goals {
            summary.add(&goal);
            let rendered = match format {
                Format::Text => text::render(&goal, colour),
                Format::Json => data::json(&goal)?,
                Format::Sexp => data::sexp(&goal)?,
                Format::Dot => data::dot(&goal),
                Format::Html => html::render(&goal, summary.goals()),
            };
            out.write_all(rendered.as_bytes())?;
        }
        if args.output.is_none() {
            out.flush()?;
        }
        progress.set_message(counted(summary.goals(), "goal"));
    }
    progress.finish_and_clear();
    let lines = text::printable(&summary.lines().join("\n"));
    match format {
        Format::Text => writeln!(out, "{lines}")?,
        Format::Html => out.write_all(html::closing(&summary).as_bytes())?,
        Format::Json | Format::Sexp | Format::Dot => {}
    }
    out.flush()?;
    if format != Format::Text || args.output.is_some() {
        eprintln!("{lines}");
    }
    Ok(Tally { goals: summary.goals(), problems: problems.iter().sum() })
}

fn progress_bar(files: &[PathBuf]) -> ProgressBar {
    let (bar, template) = match input::total_bytes(files) {
        Some(bytes) => (ProgressBar::new(bytes), "{bar:24} {bytes}/{total_bytes} {msg}"),
        None => (ProgressBar::new_spinner(), "{spinner} {bytes} {msg}"),
    };
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}

fn decode(document: &Document, logic: Option<&Connectives>) -> Result<Vec<dump::Record>, Problem> {
    let (root, position) = (document.root(), document.position());
    if root.head() == Some(dump::HEAD) {
        Ok(vec![dump::Record::read(root).map_err(|error| Problem::Dump(position, error))?])
    } else {
        saved::records(root, logic).map_err(|error| Problem::Saved(position, error))
    }
}

fn analyze(record: Record, logic: Option<&Connectives>, wants_term: bool) -> Result<Vec<Goal>, Problem> {
    let (document, start) = (record.document?, Instant::now());
    let (decoded, position) = (decode(&document, logic)?, document.position());
    drop(document);
    let reading = (record.parsing + start.elapsed()) / decoded.len().max(1) as u32;
    let solve = |dump::Record { place, problem, .. }| {
        let report = problem.analyze(wants_term).map_err(|error| Problem::Dump(position, error.into()))?;
        Ok(Goal::new(Origin::new(&record.input.1, position.line, place), report, reading))
    };
    decoded.into_iter().map(solve).collect()
}
