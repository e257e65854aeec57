//! `specular bench`: times Specular and its rivals in real Coq processes.

mod case;
mod coqc;
mod export;
mod goals;
mod heaplang;
mod measure;
mod own_file;
mod plot;
mod results;
mod rounds;
mod sample;
mod sites;
mod straight_line;
mod suite;
mod table;
mod targets;

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

use clap::ValueEnum;
use clap::builder::PossibleValuesParser;
use indicatif::{ProgressBar, ProgressStyle};
use specular_bridge::toplevel::Options;

use crate::coqfile::{self, LoadPath, Project, Source};
use crate::output;
use crate::setup::{self, Coq};
use case::Contestant;
use measure::{Bench, Effort};
use results::{Group, Outcome, Quartiles, Run};
use suite::{Heat, QUICK_TOUR, SUITES, Suite};

/// Time Specular against Ltac, iFrame, wp_* scripts and aac_reflexivity
#[derive(clap::Args)]
#[command(after_help = "Examples:
  specular bench --quick
  specular bench -o run.json -o plot.svg
  specular bench --suite shuffle --size 256,1024 --contestant floor,specular
  specular bench Lists.v --tactic 'sep_solve with lists' --tactic ecancel")]
pub struct Args {
    /// In place of the suites, time the goals left at each `Admitted` or final `sep_solve`
    #[arg(conflicts_with_all = ["suite", "size"])]
    file: Option<PathBuf>,
    /// Fewer rows and samples: about a minute, for rough figures
    #[arg(long)]
    quick: bool,
    /// Run only these suites
    #[arg(long, value_delimiter = ',', value_parser = suite_names())]
    suite: Vec<String>,
    /// Run these sizes in place of each suite's own
    #[arg(long, value_delimiter = ',', value_parser = clap::value_parser!(u16))]
    size: Vec<u16>,
    /// Run only these contestants
    #[arg(long, value_delimiter = ',')]
    contestant: Vec<Contestant>,
    /// Time this tactic too on the file's goals
    #[arg(long, requires = "file")]
    tactic: Vec<String>,
    /// The limit on one tactic with its Qed [default: 12, or 2 with --quick]
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u16).range(1..))]
    timeout: Option<u16>,
    /// What to print
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    /// Also write a file, in the format that its ending names: .md, .txt, .json, .csv or .svg
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    /// Leave the generated Coq files in this folder
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    #[command(flatten)]
    load_path: LoadPath,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Table,
    Json,
    Csv,
    /// A log-log plot
    Svg,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot run coqc: {0}; run `specular doctor`")]
    CannotRun(io::Error),
    #[error(transparent)]
    Setup(#[from] setup::Error),
    #[error("the suites need Iris, Specular's library and its engine; run `specular doctor`. Coq says:\n{0}")]
    NotInstalled(String),
    #[error("aac_reflexivity is not installed (Debian's libcoq-aac-tactics, opam's coq-aac-tactics)")]
    NoAac,
    #[error("the suite heaplang needs Iris's HeapLang, and Specular's library built with it. Coq says:\n{0}")]
    NoHeapLang(String),
    #[error("cannot use the temporary folder: {0}")]
    Scratch(io::Error),
    #[error("cannot write {}: {}", .0.display(), .1)]
    Write(PathBuf, io::Error),
    #[error("cannot encode the report: {0}")]
    Encode(io::Error),
    #[error("{}: the name must end in .md, .txt, .json, .csv or .svg", .0.display())]
    UnknownEnding(PathBuf),
    #[error("the plot shows time against size, and a file's goals have no size")]
    NoPlot,
    #[error("nothing to run: no chosen suite has these contestants and sizes")]
    NothingToRun,
    #[error("{}: no goal to time: no lemma ends in `Admitted` or in `sep_solve. Qed`", .0.display())]
    NoGoals(PathBuf),
    #[error("Coq refuses {}: {}", .0.display(), .1)]
    Refused(PathBuf, String),
    #[error("Coq reported an error in these measurements:{0}")]
    Measurements(String),
    #[error(transparent)]
    File(#[from] coqfile::Error),
    #[error(transparent)]
    Output(#[from] output::Error),
}

fn suite_names() -> PossibleValuesParser {
    let value = |suite: &Suite| clap::builder::PossibleValue::new(suite.name).help(suite.about);
    PossibleValuesParser::new(SUITES.iter().map(value))
}

pub fn run(args: Args) -> Result<(), Error> {
    let mut outputs = vec![(None, args.format)];
    for path in &args.output {
        outputs.push((Some(path.as_path()), format_of(path)?));
        output::check(Some(path))?;
    }
    if args.file.is_some() && outputs.iter().any(|(_, format)| *format == Format::Svg) {
        return Err(Error::NoPlot);
    }
    let run = measure(&args)?;
    for (path, format) in outputs {
        let report = render(&run, format).map_err(Error::Encode)?;
        output::write(path, report.as_slice())?;
    }
    let mut errors = String::new();
    for (group, row) in run.rows() {
        if let Outcome::Error { message } = &row.outcome {
            errors += &format!("\n{}, {}:\n{message}", group.goal(row), row.contestant);
        }
    }
    match errors.is_empty() {
        true => Ok(()),
        false => Err(Error::Measurements(errors)),
    }
}

fn format_of(path: &Path) -> Result<Format, Error> {
    match path.extension().and_then(|ending| ending.to_str()) {
        Some("md" | "txt") => Ok(Format::Table),
        Some("json") => Ok(Format::Json),
        Some("csv") => Ok(Format::Csv),
        Some("svg") => Ok(Format::Svg),
        _ => Err(Error::UnknownEnding(path.to_owned())),
    }
}

fn render(run: &Run, format: Format) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match format {
        Format::Table => bytes = table::render(run).into(),
        Format::Svg => bytes = plot::render(run).into(),
        Format::Json => export::json(run, &mut bytes)?,
        Format::Csv => export::csv(run, &mut bytes)?,
    }
    Ok(bytes)
}

fn effort(args: &Args) -> Effort {
    let (timeout, budget_ms, wanted, profiled, rounds) = match args.quick {
        true => (2, 150, 3, 3, 1),
        false => (12, 750, 7, 5, 3),
    };
    Effort {
        timeout: Duration::from_secs(args.timeout.unwrap_or(timeout).into()),
        budget: Duration::from_millis(budget_ms),
        wanted,
        profiled,
        rounds,
    }
}

fn measure(args: &Args) -> Result<Run, Error> {
    let coq = Coq::on_path()?;
    let scratch = tempfile::tempdir().map_err(Error::Scratch)?;
    let folder = args.keep.as_deref().unwrap_or(scratch.path());
    fs::create_dir_all(folder).map_err(|error| Error::Write(folder.to_owned(), error))?;
    let style = ProgressStyle::with_template("{bar:24} {pos}/{len} {elapsed} {wide_msg}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
    let progress = ProgressBar::new(0).with_style(style);
    let bench = Bench {
        effort: effort(args),
        folder,
        coq: &coq,
        progress: progress.with_finish(indicatif::ProgressFinish::AndClear),
    };
    let mut contestants = Contestant::value_variants().to_vec();
    contestants.retain(|one| args.contestant.is_empty() || args.contestant.contains(one));
    let mut absent = Vec::new();
    let groups = match &args.file {
        Some(path) => {
            let (source, project) = (Source::read(path)?, Project::of(path, &args.load_path)?);
            let tactics = &args.tactic;
            vec![own_file::measure(&bench, &source, &project, &contestants, tactics)?]
        }
        None => measure_suites(args, &bench, contestants, &mut absent)?,
    };
    let rows = groups.iter().flat_map(|group| &group.rows);
    let clocks = rows.filter_map(|row| Some(row.outcome.timing()?.clock_ms));
    Ok(Run {
        specular: env!("CARGO_PKG_VERSION"),
        coq: coq.version.clone(),
        machine: machine(),
        timeout_s: bench.effort.timeout.as_secs_f64(),
        clock_ms: Quartiles::of(clocks).map(|clock| clock.median),
        absent,
        groups,
    })
}

fn measure_suites(
    args: &Args,
    bench: &Bench,
    mut contestants: Vec<Contestant>,
    absent: &mut Vec<&'static str>,
) -> Result<Vec<Group>, Error> {
    let aac = Contestant::Aac;
    let import = "From AAC_tactics Require AAC.";
    if contestants.contains(&aac) && bench.complaint(import, &Options::default())?.is_some() {
        if args.contestant.contains(&aac) {
            return Err(Error::NoAac);
        }
        contestants.retain(|&contestant| contestant != aac);
        absent.push(aac.name());
    }
    let mut plan = plan(args, &contestants);
    if plan.is_empty() {
        return Err(Error::NothingToRun);
    }
    let trial = bench.script(&goals::shuffle(2, Contestant::Specular), 1, 0);
    if let Some(message) = bench.complaint(&trial, &Options::default())? {
        return Err(Error::NotInstalled(message));
    }
    if let Some(place) = plan.iter().position(|(suite, _)| suite.name == "heaplang")
        && let Some(message) = bench.complaint(heaplang::PROBE, &Options::default())?
    {
        if !args.suite.is_empty() || plan.len() == 1 {
            return Err(Error::NoHeapLang(message));
        }
        plan.remove(place);
        absent.push("heaplang");
    }
    bench.progress.inc_length(plan.iter().flat_map(|part| &part.1).map(|heat| heat.contestants.len() as u64).sum());
    plan.iter().map(|(suite, heats)| bench.suite(suite, heats)).collect()
}

/// What to run of each suite, by rising size.
fn plan(args: &Args, contestants: &[Contestant]) -> Vec<(&'static Suite, Vec<Heat>)> {
    let is_tour = args.quick && args.suite.is_empty() && args.size.is_empty() && args.contestant.is_empty();
    let heats = |suite: &Suite| -> Vec<Heat> {
        let heat = |size: usize, wanted: &[Contestant]| Heat {
            size,
            contestants: contestants.iter().copied().filter(|contestant| wanted.contains(contestant)).collect(),
        };
        if is_tour {
            return QUICK_TOUR.iter().filter(|stop| stop.0 == suite.name).map(|stop| heat(stop.1, stop.2)).collect();
        }
        let mut sizes = match (&args.size[..], args.quick) {
            ([], true) => suite.quick_sizes.to_vec(),
            ([], false) => suite.sizes.to_vec(),
            (sizes, _) => sizes.iter().map(|&size| size.into()).collect(),
        };
        sizes.retain(|&size| size >= suite.smallest);
        sizes.sort_unstable();
        sizes.dedup();
        let heats = sizes.into_iter().map(|size| heat(size, suite.contestants));
        heats.filter(|heat| !heat.contestants.is_empty()).collect()
    };
    let chosen =
        SUITES.iter().filter(|suite| args.suite.is_empty() || args.suite.iter().any(|name| name == suite.name));
    chosen.map(|suite| (suite, heats(suite))).filter(|part| !part.1.is_empty()).collect()
}

fn machine() -> String {
    let description = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let line = description.lines().find(|line| line.starts_with("model name"));
    let model = line.and_then(|line| Some(line.split_once(':')?.1.trim()));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{} with {cores} cores", model.unwrap_or(std::env::consts::ARCH))
}
