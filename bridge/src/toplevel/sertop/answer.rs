//! Decoding of `Serapi_protocol.answer`, one line at a time.

use std::ops::Range;

use serde::Deserialize;

use crate::sexp::{Document, Sexp};
use crate::toplevel::error::abridge;
use crate::toplevel::{CoqError, Fault, Goals, StateId, suggested_bullet};

pub(super) enum Line {
    Answer(Answer),
    Message(String),
    Loaded(String),
    /// Feedback of no use to us: progress, warnings, and errors that an answer repeats.
    Progress,
    /// Not part of the protocol.
    Foreign(String),
}

pub(super) enum Answer {
    Ack,
    Completed,
    Added(StateId, Range<usize>),
    Canceled,
    Goals(Goals),
    OtherObjects,
    Error(CoqError),
}

/// The fields of `Loc.t` that we use.
#[derive(Deserialize)]
struct Location {
    bp: usize,
    ep: usize,
}

impl Line {
    /// Decodes a line received in reply to the request named `tag`.
    pub fn decode(line: &str, tag: &str) -> Result<Self, Fault> {
        // What a plugin prints without a newline ends up in front of the next answer.
        let starts = ["(Answer ", "(Feedback("].map(|start| line.find(start));
        let Some(start) = starts.into_iter().flatten().min() else {
            return Ok(Self::Foreign(abridge(line.trim_end())));
        };
        let document = Document::parse(&line[start..])
            .map_err(|error| Fault::Nonsense(format!("{} ({error})", abridge(line.trim_end()))))?;
        let root = document.root();
        let decoded = match root.tail().exactly() {
            Some([its_tag, kind]) if its_tag.atom() == Some(tag) => answer(kind).map(Self::Answer),
            Some(_) => None,
            None => root.get(1).and_then(feedback),
        };
        decoded.ok_or_else(|| Fault::Nonsense(root.excerpt()))
    }
}

fn answer(kind: Sexp) -> Option<Answer> {
    Some(match kind.head()? {
        "Ack" => Answer::Ack,
        "Completed" => Answer::Completed,
        "Added" => Answer::Added(StateId(kind.get(1)?.parse()?), span(kind.get(2)?)?),
        "Canceled" => Answer::Canceled,
        "ObjList" => match kind.get(1)?.field("CoqExtGoal") {
            Some(record) => Answer::Goals(goals(record)?),
            None => Answer::OtherObjects,
        },
        "CoqExn" => {
            let info = kind.get(1)?;
            Answer::Error(CoqError {
                message: abridge(info.field("str")?.atom()?.trim()),
                span: info.field("loc")?.get(0).and_then(span),
            })
        }
        _ => return None,
    })
}

/// The bytes of the sent text at a location, unless it lies in a file of its own.
fn span(location: Sexp) -> Option<Range<usize>> {
    if location.field("fname")?.atom()? != "ToplevelInput" {
        return None;
    }
    // Only a file name could be a quoted atom, which `serde_sexpr` cannot read.
    let Location { bp, ep } = serde_sexpr::from_str(&location.to_string()).ok()?;
    Some(bp..ep)
}

fn feedback(record: Sexp) -> Option<Line> {
    let contents = record.field("contents")?;
    Some(match contents.head()? {
        "Message" => match contents.field("level")?.head()? {
            "Info" | "Notice" => Line::Message(contents.field("str")?.atom()?.to_owned()),
            _ => Line::Progress,
        },
        "FileLoaded" => Line::Loaded(contents.get(1)?.atom()?.to_owned()),
        _ => Line::Progress,
    })
}

fn goals(record: Sexp) -> Option<Goals> {
    let count = |name| Some(record.field(name)?.items().len());
    let stacked = record.field("stack")?.items().flat_map(Sexp::items);
    Some(Goals {
        focused: count("goals")?,
        unfocused: stacked.map(|side| side.items().len()).sum(),
        shelved: count("shelf")?,
        given_up: count("given_up")?,
        next_bullet: suggested_bullet(&prose(record.field("bullet")?)),
    })
}

fn prose(document: Sexp) -> String {
    let strings = document.descendants().filter(|node| node.head() == Some("Pp_string"));
    strings.filter_map(|node| node.get(1)?.atom()).collect()
}
