//! The engine's last message of a call.

use super::terms::{write_form, write_id};
use specular_reify::syntax::{Built, Id, Origin, Piece};
use specular_reify::{Answer, Directive, Verdict};
use std::fmt::Write;

pub fn write_built(out: &mut String, nodes: &[Built]) {
    out.reserve(16 * nodes.len());
    out.push('(');
    for node in nodes {
        match node {
            Built::Known(Origin::Call(id)) => write_id(out, *id),
            Built::Known(Origin::Lemma(lemma, id)) => write_form(out, "k", None, &[*lemma, *id]),
            Built::Registered(name) => write_form(out, "g", Some(name), &[]),
            Built::Rel(index) => write_form(out, "r", None, &[*index]),
            Built::App(parts) => write_form(out, "a", None, parts),
            Built::Lambda(name, ty, body) => write_form(out, "l", Some(name), &[*ty, *body]),
            Built::Product(name, ty, body) => write_form(out, "p", Some(name), &[*ty, *body]),
            Built::Let(name, value, ty, body) => write_form(out, "t", Some(name), &[*value, *ty, *body]),
            Built::Under(binders, body) => write_form(out, "u", None, &[*binders, *body]),
            Built::Directive { directive, is_closed, arguments } => {
                let head = match directive {
                    Directive::TypeOf => "type",
                    Directive::Check => "check",
                    Directive::Typed => "typed",
                    Directive::Trusted => "trusted",
                    Directive::Computed => "computed",
                };
                write_form(out, head, Some(if *is_closed { "closed" } else { "open" }), arguments);
            }
            Built::Goal { rank, locals, ty } => write_form(out, "goal", None, &[*rank, *locals, *ty]),
            Built::Evar { name, locals, ty } => write_form(out, "evar", Some(name), &[*locals, *ty]),
        }
    }
    out.push(')');
}

fn write_pieces(out: &mut String, pieces: &[Piece<Id>]) {
    out.push('(');
    for piece in pieces {
        match piece {
            Piece::Text(text) => write_form(out, "text", Some(text), &[]),
            Piece::Line(indentation) => write_form(out, "line", None, &[*indentation]),
            Piece::Term { term, locals, shows_implicits } => {
                write_form(out, if *shows_implicits { "explicit" } else { "term" }, None, &[*locals, *term]);
            }
        }
    }
    out.push(')');
}

/// `(done NODES VERDICT STEPS (reify search emit))`, with times in microseconds.
pub fn write_answer(answer: &Answer) -> String {
    let mut out = String::from("(done ");
    write_built(&mut out, &answer.nodes);
    match &answer.verdict {
        Verdict::Accepted => out.push_str("(accepted)"),
        Verdict::Proved { evars, proof } => {
            let _ = write!(out, "(proved {proof} ");
            evars.iter().for_each(|&(evar, value)| write_form(&mut out, "define", None, &[evar, value]));
            out.push(')');
        }
        Verdict::Refused(pieces) => {
            out.push_str("(refused ");
            write_pieces(&mut out, pieces);
            out.push(')');
        }
    }
    write_pieces(&mut out, &answer.steps);
    let [reify, search, emit] =
        [answer.times.reify, answer.times.search, answer.times.emit].map(|time| time.as_micros());
    let _ = write!(out, "({reify} {search} {emit}))");
    out
}

/// A fault of the engine or its surroundings, rather than a failure to prove.
pub fn write_error(reason: &str) -> String {
    let mut out = String::new();
    write_form(&mut out, "error", Some(reason), &[]);
    out
}
