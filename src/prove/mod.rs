//! `specular prove`: finishes admitted proofs, and freezes calls of the tactics.

mod change;
mod check;
mod finish;
pub mod freeze;
mod reserved;
mod verify;

use std::path::PathBuf;
use std::process::ExitCode;

use specular_bridge::toplevel::Fault;

use crate::coqfile::tokens::{is_identifier, tokens};
use crate::coqfile::{self, Addition, Block, LoadPath, Project, Session, Source};
use crate::output;
use change::{Change, Failure};

/// Finish a file's admitted proofs
///
/// Each proof that the engine finishes, and Coq accepts, is written out as a term that checks
/// without Specular's plugin or engine. The rest of the file is kept byte for byte.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  specular prove Lists.v --diff             Show what would change
  specular prove Lists.v -o Lists.v         Change the file itself
  specular prove Lists.v --with sll --by lia -o Done.v
  specular prove Lists.v --freeze -o Frozen.v")]
pub struct Args {
    /// The Coq file
    #[arg(value_name = "FILE.v")]
    file: PathBuf,
    /// Write the result here instead of standard output
    #[arg(short, long, value_name = "OUT.v")]
    output: Option<PathBuf>,
    /// Print a unified diff instead of the result
    #[arg(long)]
    diff: bool,
    /// Also replace calls of the sep_* tactics by the terms they produce
    #[arg(long)]
    freeze: bool,
    /// Use only these hint databases, and `core` [default: all]
    #[arg(long = "with", value_name = "DB", value_delimiter = ',', value_parser = database)]
    databases: Option<Vec<String>>,
    /// Prove side conditions with this tactic
    #[arg(long, value_name = "TAC", value_parser = tactic)]
    by: Option<String>,
    #[command(flatten)]
    load_path: LoadPath,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    File(#[from] coqfile::Error),
    #[error(transparent)]
    Output(#[from] output::Error),
    #[error("--by: Coq cannot read the tactic: {0}")]
    BadTactic(String),
    #[error("{} changed while it was being proved, and was left as it is", .0.display())]
    InputChanged(PathBuf),
}

pub fn run(args: Args) -> Result<ExitCode, Error> {
    let source = Source::read(&args.file)?;
    let project = Project::of(&args.file, &args.load_path)?;
    let destination = args.output.as_deref();
    output::check(destination)?;

    let (mut changes, additions) = survey(&source, &project, &args)?;
    let result = verify::settle(&source, &project, &additions, &mut changes)?;

    if args.diff {
        let name = args.file.to_string_lossy();
        let diff = similar::TextDiff::from_lines(&source.text, &result);
        let diff = diff.unified_diff().header(&name, &name).to_string();
        output::write(None, diff.as_bytes())?;
    }
    if destination.is_some_and(|path| output::same_file(path, &args.file))
        && Source::read(&args.file)?.text != source.text
    {
        return Err(Error::InputChanged(args.file));
    }
    if destination.is_some() || !args.diff {
        output::write(destination, result.as_bytes())?;
    }
    Ok(ExitCode::from(u8::from(!change::report(&source, &changes))))
}

/// Runs the input with the tactics loaded, and collects the changes to make.
fn survey(source: &Source, project: &Project, args: &Args) -> Result<(Vec<Change>, Vec<Addition>), Error> {
    let mut session = Session::start(source, project)?;
    let settings = if args.freeze { "Global Set Sep Script." } else { "" };
    let mut changes: Vec<Change> = Vec::new();
    // For each open section, the number of changes before it.
    let mut sections = Vec::new();
    loop {
        session.load_tactics(settings)?;
        let Some(mut block) = session.next_block()? else {
            return Ok((changes, session.additions));
        };
        match block.last().keyword(source) {
            "Section" => sections.push(changes.len()),
            // No module can be inside a section, so this ends the section if one is open.
            "End" => {
                let first = sections.pop().unwrap_or(changes.len());
                for change in &mut changes[first..] {
                    change.section_end.get_or_insert(block.span().end);
                }
            }
            _ => {}
        }
        changes.extend(rework(&mut session, &mut block, args)?);
    }
}

/// Works out the change to the block just run, and leaves the session after that block.
fn rework(session: &mut Session, block: &mut Block, args: &Args) -> Result<Option<Change>, Error> {
    let source = session.source;
    let admitted = block.sentences.iter().any(|s| s.is_admitted(source));
    let calls = args.freeze && freeze::applies(source, block);
    if !admitted && !calls {
        return Ok(None);
    }
    if admitted && let Some(by) = &args.by {
        check_tactic(session, by)?;
    }
    let mut change = Change::new(source, block);
    let mut attempt = || -> Result<usize, Fault> {
        let mut first_undone = block.sentences.len() - 1;
        if admitted {
            let hints = finish::Hints { databases: args.databases.as_deref(), by: args.by.as_deref() };
            first_undone = block.first_gap(source);
            let edits = finish::finish(&mut session.coq, source, block, hints);
            change.proved = Some(Failure::split(edits)?.map(|edits| change.edits = edits));
        }
        if calls {
            first_undone = 0;
            let edits = freeze::freeze(&mut session.coq, source, block, &change.edits);
            change.frozen = Some(Failure::split(edits)?.map(|edits| change.edits = edits));
        }
        Ok(first_undone)
    };
    let first_undone = attempt().map_err(|f| session.interrupted(f, block.last().span.start))?;
    // Going on from the original keeps an error in the input apart from one that we caused.
    session.restore(block, first_undone)?;
    Ok(Some(change))
}

fn check_tactic(session: &mut Session, tactic: &str) -> Result<(), Error> {
    let before = session.coq.tip();
    let verdict = session.coq.add(&format!("Ltac specular_by := ({tactic})."));
    verdict
        .and_then(|verdict| session.coq.rewind(before).map(|()| verdict))
        .map_err(coqfile::Error::from)?
        .map(drop)
        .map_err(|error| Error::BadTactic(error.message))
}

fn database(name: &str) -> Result<String, &'static str> {
    let checked = is_identifier(name).then(|| name.to_owned());
    checked.ok_or("a database's name is a Coq identifier")
}

/// Accepts only text that stays inside the parentheses we put around it.
fn tactic(text: &str) -> Result<String, &'static str> {
    let text = text.trim();
    let text = text.strip_suffix('.').unwrap_or(text);
    let enclosed = format!("( {text} )");
    let mut depth = 0;
    for token in tokens(&enclosed) {
        match token.text {
            "(" => depth += 1,
            ")" => depth -= 1,
            "." if enclosed[token.span().end..].starts_with(char::is_whitespace) => {
                return Err("give one tactic; join several with `;`");
            }
            _ => {}
        }
        match (depth, token.span().end == enclosed.len()) {
            (0, true) => return Ok(text.to_owned()),
            (0, false) => break,
            _ => {}
        }
    }
    Err("its parentheses, comments or strings are not balanced")
}
