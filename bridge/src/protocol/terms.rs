//! Coq's terms, lemmas and questions as S-expressions, for the protocol and for dumps alike.

use super::read::{Malformed, atom, exactly, list, number};
use crate::sexp::{Sexp, write_atom};
use specular_reify::syntax::{Entry, Id, Ids, LemmaKind, Node, Question, Sort, Symbol};
use specular_reify::{HintKind, Method, Slot};
use std::fmt::Write;

const KINDS: [(&str, LemmaKind); 9] = [
    ("law", LemmaKind::Law),
    ("forward", LemmaKind::Hint(HintKind::Forward)),
    ("backward", LemmaKind::Hint(HintKind::Backward)),
    ("unfold", LemmaKind::Hint(HintKind::Unfold)),
    ("decide", LemmaKind::Hint(HintKind::Decide)),
    ("read", LemmaKind::Hint(HintKind::Read)),
    ("write", LemmaKind::Hint(HintKind::Write)),
    ("implies", LemmaKind::Hint(HintKind::Fact)),
    ("spec", LemmaKind::Hint(HintKind::Spec)),
];

const METHODS: [(&str, Method); 5] = [
    ("tactic", Method::Tactic),
    ("instance", Method::Instance),
    ("inhabitant", Method::Inhabitant),
    ("compute", Method::Compute),
    ("constructors", Method::Constructors),
];

const PLAIN_SORTS: [(&str, Sort); 4] =
    [("constant", Sort::Constant), ("datatype", Sort::Datatype), ("class", Sort::Class), ("variable", Sort::Variable)];

const SLOTS: [(&str, Slot); 3] = [("d", Slot::Data), ("i", Slot::Index), ("s", Slot::Soft)];

/// No syntax has more parts or binders, so a larger count can only be damage.
const MOST_PARTS: u32 = 1 << 20;

fn by_name<T: Copy>(table: &[(&str, T)], name: Option<&str>) -> Option<T> {
    table.iter().find(|entry| Some(entry.0) == name).map(|entry| entry.1)
}

fn name_of<T: PartialEq>(table: &[(&'static str, T)], value: T) -> &'static str {
    table.iter().find(|entry| entry.1 == value).map_or("", |entry| entry.0)
}

/// Writes `(head "name" ids…)`.
pub fn write_form(out: &mut String, head: &str, name: Option<&str>, ids: &[Id]) {
    out.push('(');
    out.push_str(head);
    if let Some(name) = name {
        out.push(' ');
        write_atom(out, name);
    }
    for id in ids {
        write_id(out, *id);
    }
    out.push(')');
}

/// Writes a space and the number.
pub fn write_id(out: &mut String, id: Id) {
    out.push(' ');
    // For so few bytes this beats a call of `memcpy`.
    itoa::Buffer::new().format(id).bytes().for_each(|digit| out.push(char::from(digit & 0x7F)));
}

fn count(sexp: Sexp) -> Result<u32, Malformed> {
    sexp.parse().filter(|&count| count <= MOST_PARTS).ok_or_else(|| Malformed::new("a count up to 1048576", sexp))
}

fn ids(sexp: Sexp) -> Result<Ids, Malformed> {
    let mut ids = Ids::new();
    for id in sexp.tail() {
        ids.push(id.parse_u32().ok_or_else(|| Malformed::new("a number", id))?);
    }
    Ok(ids)
}

fn read_symbol(sexp: Sexp) -> Result<Symbol, Malformed> {
    let [family, variant, name, sort, slots, value] = exactly(sexp, "a symbol")?;
    let sort = match (by_name(&PLAIN_SORTS, sort.atom()), sort.head()) {
        (Some(sort), _) => sort,
        (None, Some("constructor")) => Sort::Constructor { parameters: count(exactly::<1>(sort, "a sort")?[0])? },
        (None, Some("syntax")) => Sort::Syntax { arity: count(exactly::<1>(sort, "a sort")?[0])? },
        (None, _) => return Err(Malformed::new("a sort of symbol", sort)),
    };
    let letters = atom(slots)?.split_inclusive(|_| true).map(|letter| by_name(&SLOTS, Some(letter)));
    let slots = letters.collect::<Option<_>>().ok_or_else(|| Malformed::new("the letters d, i and s", slots))?;
    if atom(family)?.starts_with('#') {
        return Err(Malformed::new("a family that does not start with #", family));
    }
    let (family, variant, name) = (atom(family)?.into(), atom(variant)?.into(), atom(name)?.into());
    Ok(Symbol { family, variant, name, sort, slots, value: value.get(0).map(number).transpose()? })
}

pub fn read_node(sexp: Sexp) -> Result<Node, Malformed> {
    Ok(match sexp.head() {
        Some("a") => Node::App(ids(sexp)?),
        Some("v") => Node::Variable(["$", atom(exactly::<1>(sexp, "a variable")?[0])?].concat().into()),
        Some("s") => Node::Symbol(Box::new(read_symbol(sexp)?)),
        Some("r") => Node::Rel(count(exactly::<1>(sexp, "an index")?[0])?),
        Some(binder @ ("l" | "p")) => {
            let [name, ty, body] = exactly(sexp, "a binder")?;
            let make = if binder == "l" { Node::Lambda } else { Node::Product };
            make(atom(name)?.into(), number(ty)?, number(body)?)
        }
        Some("t") => {
            let [name, value, ty, body] = exactly(sexp, "a let")?;
            Node::Let(atom(name)?.into(), number(value)?, number(ty)?, number(body)?)
        }
        Some("u") => {
            let [binders, body] = exactly(sexp, "a branch")?;
            Node::Under(count(binders)?, number(body)?)
        }
        Some("e") => {
            let [name, ty, hidden] = exactly(sexp, "an evar")?;
            Node::Evar { name: atom(name)?.into(), ty: number(ty)?, hidden: list(hidden.items(), number)? }
        }
        _ => return Err(Malformed::new("a term", sexp)),
    })
}

fn write_symbol(out: &mut String, symbol: &Symbol) {
    let is_plain = symbol.slots.is_empty() && symbol.value.is_none() && symbol.variant.is_empty();
    if is_plain && symbol.sort == Sort::Variable && symbol.family.strip_prefix('$') == Some(&symbol.name) {
        return write_form(out, "v", Some(&symbol.name), &[]);
    }
    out.push_str("(s ");
    for text in [&symbol.family, &symbol.variant, &symbol.name] {
        write_atom(out, text);
        out.push(' ');
    }
    match symbol.sort {
        Sort::Constructor { parameters } => write_form(out, "constructor", None, &[parameters]),
        Sort::Syntax { arity } => write_form(out, "syntax", None, &[arity]),
        plain => out.push_str(name_of(&PLAIN_SORTS, plain)),
    }
    out.push(' ');
    write_atom(out, &symbol.slots.iter().map(|&slot| name_of(&SLOTS, slot)).collect::<String>());
    let _ = write!(out, " ({}))", symbol.value.map_or_else(String::new, |value| value.to_string()));
}

pub fn write_node(out: &mut String, node: &Node) {
    match node {
        Node::Symbol(symbol) => write_symbol(out, symbol),
        Node::Variable(family) => write_form(out, "v", family.strip_prefix('$'), &[]),
        Node::Evar { name, ty, hidden } => {
            write_form(out, "e", Some(name), &[*ty]);
            out.insert_str(
                out.len() - 1,
                &format!(" ({})", hidden.iter().map(Id::to_string).collect::<Vec<_>>().join(" ")),
            );
        }
        Node::Rel(index) => write_form(out, "r", None, &[*index]),
        Node::App(parts) => write_form(out, "a", None, parts),
        Node::Lambda(name, ty, body) => write_form(out, "l", Some(name), &[*ty, *body]),
        Node::Product(name, ty, body) => write_form(out, "p", Some(name), &[*ty, *body]),
        Node::Let(name, value, ty, body) => write_form(out, "t", Some(name), &[*value, *ty, *body]),
        Node::Under(binders, body) => write_form(out, "u", None, &[*binders, *body]),
    }
}

pub fn read_entry(sexp: Sexp) -> Result<Entry, Malformed> {
    let [name, proof, statement] = exactly(sexp, "a name, a proof and a statement")?;
    Ok(Entry { name: atom(name)?.into(), proof: number(proof)?, statement: number(statement)? })
}

/// Writes `(head "name" proof statement)`.
pub fn write_entry(out: &mut String, head: &str, entry: &Entry) {
    write_form(out, head, Some(&entry.name), &[entry.proof, entry.statement]);
}

pub fn read_kind(sexp: Sexp) -> Result<LemmaKind, Malformed> {
    by_name(&KINDS, sexp.head()).ok_or_else(|| Malformed::new("a kind of lemma", sexp))
}

pub fn kind_name(kind: LemmaKind) -> &'static str {
    name_of(&KINDS, kind)
}

pub fn read_question(sexp: Sexp) -> Result<Question, Malformed> {
    Ok(match (sexp.head(), by_name(&METHODS, sexp.head()), &list(sexp.tail(), number)?[..]) {
        (Some("convertible"), _, &[left, right]) => Question::Convertible(left, right),
        (Some("type"), _, &[term]) => Question::TypeOf(term),
        (Some("body"), _, &[constant]) => Question::Body(constant),
        (Some("reduce"), _, &[term]) => Question::Reduce(term),
        (_, Some(method), &[locals, statement]) => Question::Prove(method, locals, statement),
        _ => return Err(Malformed::new("a question", sexp)),
    })
}

pub fn write_question(out: &mut String, question: Question) {
    match question {
        Question::Convertible(left, right) => write_form(out, "convertible", None, &[left, right]),
        Question::Prove(method, locals, statement) => {
            write_form(out, name_of(&METHODS, method), None, &[locals, statement])
        }
        Question::TypeOf(term) => write_form(out, "type", None, &[term]),
        Question::Body(constant) => write_form(out, "body", None, &[constant]),
        Question::Reduce(term) => write_form(out, "reduce", None, &[term]),
        Question::Renew(constant) => write_form(out, "renew", None, &[constant]),
    }
}
