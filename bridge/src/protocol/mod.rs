//! The conversation between the plugin and the engine: one S-expression per message. docs/formats.md
//! describes the terms in it, which dump files share.

mod answer;
pub(crate) mod place;
pub(crate) mod read;
pub(crate) mod terms;

pub use answer::{write_answer, write_error};
pub use read::Malformed;

use crate::sexp::{Document, Sexp, write_atom};
use place::Place;
use read::{atom, exactly, flag, list, number};
use specular_reify::syntax::{Built, Entry, Id, LemmaKind, Node, Question};
use specular_reify::{Coq, HintKind, Manner, Mode, Request, Retry};

/// Changes whenever a message does. The plugin has the same number.
pub const PROTOCOL: u32 = 6;

/// The engine's first message.
pub fn greeting(version: &str) -> String {
    let mut text = format!("(hello {PROTOCOL} ");
    write_atom(&mut text, version);
    text + ")"
}

/// What the plugin may start with. Only the last four are answered.
pub enum Command {
    Lemma {
        key: u32,
        kind: LemmaKind,
        entry: Entry,
        nodes: Vec<Node>,
    },
    /// Lemmas that share a table, each after its key.
    Lemmas {
        lemmas: Vec<(u32, LemmaKind, Entry)>,
        nodes: Vec<Node>,
    },
    Drawer {
        drawer: u32,
        keys: Vec<u32>,
    },
    /// The next part of the coming call's table.
    Nodes(Vec<Node>),
    Call(Request),
    Retry(Request, Retry),
    Check {
        kind: HintKind,
        entry: Entry,
        nodes: Vec<Node>,
    },
    Dump {
        path: String,
        place: Place,
        request: Request,
    },
}

fn read_request(sexp: Sexp) -> Result<Request, Malformed> {
    let [mode, budget, has_tactic, wants_steps, context_weight, drawers, goal] = exactly(sexp, "a call")?;
    let mode = match atom(mode)? {
        "solve" => Mode::Solve,
        "cancel" => Mode::Cancel,
        "assumption" => Mode::Assumption,
        "exec" => Mode::Exec,
        "auto" => Mode::Auto,
        "frame" => Mode::Frame,
        "rewrite" => Mode::Rewrite,
        "in-order-close" => Mode::InOrder(Manner::Close),
        "in-order-cancel" => Mode::InOrder(Manner::Cancel),
        "in-order-simplify" => Mode::InOrder(Manner::Simplify),
        other => match other.strip_prefix("steps-").and_then(|most| most.parse().ok()) {
            Some(most) => Mode::Steps(most),
            None => return Err(Malformed::new("a mode", mode)),
        },
    };
    Ok(Request {
        mode,
        budget: number(budget)?,
        has_tactic: flag(has_tactic)?,
        wants_steps: flag(wants_steps)?,
        context_weight: number(context_weight)?,
        drawers: list(drawers.items(), number)?,
        goal: number(goal)?,
    })
}

impl Command {
    pub fn read(sexp: Sexp) -> Result<Command, Malformed> {
        Ok(match sexp.head() {
            Some("lemma") => {
                let [key, kind, entry, nodes] = exactly(sexp, "a lemma")?;
                let (entry, nodes) = (terms::read_entry(entry)?, list(nodes.items(), terms::read_node)?);
                Command::Lemma { key: number(key)?, kind: terms::read_kind(kind)?, entry, nodes }
            }
            Some("lemmas") => {
                let [lemmas, nodes] = exactly(sexp, "lemmas")?;
                let lemma = |lemma| {
                    let [key, kind, entry] = exactly(lemma, "a lemma")?;
                    Ok((number(key)?, terms::read_kind(kind)?, terms::read_entry(entry)?))
                };
                Command::Lemmas { lemmas: list(lemmas.items(), lemma)?, nodes: list(nodes.items(), terms::read_node)? }
            }
            Some("drawer") => {
                let [drawer, keys] = exactly(sexp, "a drawer")?;
                Command::Drawer { drawer: number(drawer)?, keys: list(keys.items(), number)? }
            }
            Some("nodes") => Command::Nodes(list(exactly::<1>(sexp, "nodes")?[0].items(), terms::read_node)?),
            Some("call") => Command::Call(read_request(sexp)?),
            Some("retry") => {
                let [checks_types, skipped, request] = exactly(sexp, "a call that is made again")?;
                let retry = Retry { checks_types: flag(checks_types)?, skipped: number(skipped)? };
                Command::Retry(read_request(request)?, retry)
            }
            Some("check") => {
                let [name, entry, nodes] = exactly(sexp, "a hint to check")?;
                let LemmaKind::Hint(kind) = terms::read_kind(name)? else {
                    return Err(Malformed::new("a kind of hint", name));
                };
                Command::Check { kind, entry: terms::read_entry(entry)?, nodes: list(nodes.items(), terms::read_node)? }
            }
            Some("dump") => {
                let [path, place, request] = exactly(sexp, "a goal to dump")?;
                Command::Dump { path: atom(path)?.into(), place: Place::read(place)?, request: read_request(request)? }
            }
            _ => return Err(Malformed::new("a command", sexp)),
        })
    }
}

/// Carries a message to the plugin and brings back its reply, or the reason why it could not.
pub type Exchange<'a> = &'a mut dyn FnMut(&str) -> Result<Document, String>;

/// The plugin, as the engine sees it during a call. After a fault every question is refused.
pub struct Plugin<'a> {
    exchange: Exchange<'a>,
    pub fault: Option<String>,
}

impl<'a> Plugin<'a> {
    pub fn new(exchange: Exchange<'a>) -> Self {
        Plugin { exchange, fault: None }
    }

    fn request<R: Default>(&mut self, message: &str, read: impl FnOnce(Sexp) -> Result<R, Malformed>) -> R {
        if self.fault.is_some() {
            return R::default();
        }
        let reply = (self.exchange)(message).and_then(|reply| read(reply.root()).map_err(|error| error.to_string()));
        reply.map_err(|fault| self.fault = Some(fault)).unwrap_or_default()
    }
}

impl Coq for Plugin<'_> {
    fn ask(&mut self, nodes: Vec<Built>, question: Question) -> (Vec<Node>, Option<Id>) {
        let mut message = String::from("(ask ");
        answer::write_built(&mut message, &nodes);
        terms::write_question(&mut message, question);
        self.request(&(message + ")"), |reply| {
            if reply.head() == Some("no") {
                return Ok((Vec::new(), None));
            }
            let [answer, nodes] = exactly(reply, "an answer")?;
            Ok((list(nodes.items(), terms::read_node)?, Some(number(answer)?)))
        })
    }

    fn facts(&mut self, wants_all: bool) -> (Vec<Node>, Vec<Entry>) {
        self.request(if wants_all { "(facts all)" } else { "(facts connected)" }, |reply| {
            let [entries, nodes] = exactly(reply, "hypotheses")?;
            Ok((list(nodes.items(), terms::read_node)?, list(entries.items(), terms::read_entry)?))
        })
    }
}
