//! `specular dump`: saves a file's goals for `specular analyze`.

use std::collections::HashSet;
use std::fs::File;
use std::hash::BuildHasher;
use std::io::{self, Seek, Write};
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use specular_bridge::dump::{self, Record};
use specular_bridge::sexp::Reader;
use specular_bridge::toplevel::{Fault, Toplevel};
use tempfile::NamedTempFile;

use crate::coqfile::{self, Block, LoadPath, Project, Session, Source, refocus};
use crate::output;

/// Save the goals of Coq files
///
/// Records the goals open at each `Admitted`, with the logic and the hints, so that
/// `specular analyze` can solve them without Coq.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  specular dump Lists.v -o goals.sexp
  specular dump --all theories/*.v | specular analyze")]
pub struct Args {
    /// The Coq files
    #[arg(value_name = "FILE.v", required = true)]
    files: Vec<PathBuf>,
    /// Write the dump here instead of standard output
    #[arg(short, long, value_name = "GOALS.sexp")]
    output: Option<PathBuf>,
    /// Record every entailment that any proof passes through
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    load_path: LoadPath,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    File(#[from] coqfile::Error),
    #[error(transparent)]
    Output(#[from] output::Error),
    #[error("the dump would overwrite the input {}", .0.display())]
    OverwritesInput(PathBuf),
    #[error("cannot use a temporary file: {0}")]
    Scratch(#[from] io::Error),
    #[error("{place}: cannot record the goal: {reason}")]
    Unrecorded { place: coqfile::Place, reason: String },
}

pub fn run(args: Args) -> Result<(), Error> {
    let destination = args.output.as_deref();
    if let Some(input) = args.files.iter().find(|file| destination.is_some_and(|path| output::same_file(path, file))) {
        return Err(Error::OverwritesInput(input.clone()));
    }
    output::check(destination)?;
    let sources = args.files.iter().map(|file| Source::read(file)).collect::<Result<Vec<_>, _>>()?;

    let progress = progress_bar(sources.iter().map(|source| source.text.len() as u64).sum());
    let mut records = tempfile::tempfile()?;
    let mut count = 0;
    for source in &sources {
        let project = progress.suspend(|| Project::of(&source.path, &args.load_path))?;
        let mut recorder = Recorder { source, records: &mut records, seen: HashSet::new(), count: 0 };
        recorder.file(Session::start(source, &project)?, args.all, &progress)?;
        count += recorder.count;
    }
    progress.finish_and_clear();
    records.rewind()?;
    output::write(destination, records)?;
    let advice = if count == 0 && !args.all { "; --all records finished proofs too" } else { "" };
    eprintln!("recorded {count} goal{}{advice}", if count == 1 { "" } else { "s" });
    Ok(())
}

/// Drawn on standard error, if that is a terminal.
fn progress_bar(bytes: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {elapsed} {wide_msg}");
    ProgressBar::new(bytes).with_style(style.expect("the template is valid")).with_finish(ProgressFinish::AndClear)
}

struct Recorder<'a> {
    source: &'a Source,
    records: &'a mut File,
    /// Hashes of the goals recorded from the current proof, since most sentences leave most goals alone.
    seen: HashSet<u64>,
    count: usize,
}

/// Which goals to record at one point of a proof.
#[derive(Clone, Copy, PartialEq)]
enum Selection {
    First,
    Focused,
    Entailments,
}

impl Recorder<'_> {
    fn file(&mut self, mut session: Session, all: bool, progress: &ProgressBar) -> Result<(), Error> {
        let done = progress.position();
        progress.set_message(self.source.path.display().to_string());
        loop {
            // This brings the tactics' syntax and no name that could hide one of the file's.
            session.load_tactics("Import Specular.Plugin.")?;
            self.seen.clear();
            let block = session.next_block_with(|coq, lemma, sentence| {
                progress.set_position(done + sentence.span.end as u64);
                if all { self.record(coq, lemma, sentence.span.end, Selection::Entailments) } else { Ok(()) }
            })?;
            let Some(mut block) = block else { break };
            if !all && block.last().is_admitted(self.source) {
                let first_gap = block.first_gap(self.source);
                self.open_goals(&mut session.coq, &block, first_gap)?;
                session.restore(&mut block, first_gap)?;
            }
        }
        progress.set_position(done + self.source.text.len() as u64);
        Ok(())
    }

    /// Replays an admitted proof from its first gap, and then walks through the goals that it leaves.
    fn open_goals(&mut self, coq: &mut Toplevel, block: &Block, first_gap: usize) -> Result<(), Error> {
        let (source, lemma) = (self.source, block.lemma.as_deref().unwrap_or_default());
        let end = block.last().span.start;
        let fault = |fault: Fault| coqfile::Error::Interrupted { place: source.place(end), fault };
        let run = |coq: &mut Toplevel, text: &str| -> Result<(), Error> {
            let verdict = coq.run(text).map_err(fault)?;
            verdict.map(drop).map_err(|error| Error::Unrecorded { place: source.place(end), reason: error.message })
        };
        coq.rewind(block.sentences[first_gap].before).map_err(fault)?;
        for sentence in &block.sentences[first_gap..block.sentences.len() - 1] {
            if sentence.is_admit(source) {
                self.record(coq, lemma, sentence.span.start, Selection::First)?;
            }
            run(coq, sentence.text(source))?;
        }
        while let Some(goals) = coq.goals().map_err(fault)? {
            if goals.focused > 0 {
                self.record(coq, lemma, end, Selection::Focused)?;
                run(coq, "all: give_up.")?;
            } else if goals.unfocused == 0 || refocus(coq, &goals).map_err(fault)?.is_none() {
                break;
            }
        }
        Ok(())
    }

    fn record(&mut self, coq: &mut Toplevel, lemma: &str, offset: usize, selection: Selection) -> Result<(), Error> {
        let place = self.source.place(offset);
        let unrecorded = |reason: String| Error::Unrecorded { place: place.clone(), reason };
        let scratch = NamedTempFile::new()?;
        let path = scratch.path().to_string_lossy().replace('"', "\"\"");
        let selector = if selection == Selection::First { "1" } else { "all" };
        let verdict = coq.query(&format!("{selector}: (intros; sep_dump \"{path}\")."));
        let verdict = verdict.map_err(|fault| coqfile::Error::Interrupted { place: place.clone(), fault })?;
        verdict.map_err(|error| unrecorded(error.message))?;

        for document in Reader::new(scratch.reopen()?) {
            let document = document.map_err(|error| unrecorded(error.to_string()))?;
            let mut record = Record::read(document.root()).map_err(|error| unrecorded(error.to_string()))?;
            record.place = dump::Place::default();
            let is_new = self.seen.insert(self.seen.hasher().hash_one(record.to_line()));
            if selection == Selection::Entailments && !(record.is_supported && is_new) {
                continue;
            }
            record.place = dump::Place {
                lemma: lemma.to_owned(),
                file: place.path.display().to_string(),
                line: place.line as u64,
                column: place.column as u64,
            };
            self.records.write_all(record.to_line().as_bytes())?;
            self.count += 1;
        }
        Ok(())
    }
}
