//! Prints terms with no Coq at hand: readably, or as explicit Gallina.

mod notation;

use crate::message::Message;
use crate::syntax::Piece;
use rustc_hash::{FxHashMap, FxHashSet};
use specular_engine::{Category, Class, Context, Directive, Node, Role, Slot, Symbol, Term, deep};
use std::cell::OnceCell;
use std::fmt::Write;

/// A term with heavy sharing can be exponentially long in print, so printing stops here.
const LONGEST_TEXT: usize = 16 << 20;
/// Nor does a term print longer than this for each distinct term in the problem.
const BYTES_PER_TERM: usize = 256;

/// Levels as in Coq: a term needs parentheses where a lower level is expected.
const ATOM: u32 = 0;
const ARGUMENT: u32 = 9;
const APPLICATION: u32 = 10;
const TOP: u32 = 200;

pub struct Printer {
    /// The heads of the known logics' entailments and stars, with the names that `notation` knows them by, and the
    /// number of parameters before their operands.
    connectives: FxHashMap<Symbol, (&'static str, usize)>,
}

struct Output<'o, 'a> {
    cx: &'o Context<'a>,
    printer: &'o Printer,
    is_explicit: bool,
    binders: Vec<String>,
    taken: FxHashMap<String, u32>,
    whole: Term,
    /// The names of the symbols in `whole`, once a binder has needed them.
    names: OnceCell<FxHashSet<&'o str>>,
    text: String,
    limit: usize,
}

impl Printer {
    pub fn new(cx: &mut Context) -> Printer {
        let mut connectives = FxHashMap::default();
        for lemma in cx.all_lemmas(Category::Law(Class::Logic)) {
            let mut conclusion = lemma.statement;
            while let Node::Product(_, _, body) = *cx.store.node(conclusion) {
                conclusion = body;
            }
            for (&connective, name) in cx.store.spine(conclusion).1.iter().skip(1).zip(["bi_entails", "bi_sep"]) {
                let parameters = cx.store.spine(connective).1.len();
                connectives.extend(cx.store.head_symbol(connective).map(|symbol| (symbol, (name, parameters))));
            }
        }
        Printer { connectives }
    }

    fn print(&self, cx: &Context, term: Term, is_explicit: bool) -> String {
        let (binders, taken, names, text) = Default::default();
        let limit = LONGEST_TEXT.min(BYTES_PER_TERM * (cx.store.len() + 256));
        let mut output = Output { cx, printer: self, is_explicit, binders, taken, whole: term, names, text, limit };
        output.term(term, TOP);
        if output.text.len() > limit {
            output.text.push('…');
        }
        output.text
    }

    pub fn readable(&self, cx: &mut Context, term: Term) -> String {
        let term = cx.resolve(term);
        self.print(cx, term, false)
    }

    /// Prints metas by name, whether or not they have a value.
    pub fn unresolved(&self, cx: &Context, term: Term) -> String {
        self.print(cx, term, false)
    }

    pub fn gallina(&self, cx: &mut Context, term: Term) -> String {
        let term = cx.resolve(term);
        self.print(cx, term, true)
    }

    pub fn message(&self, cx: &mut Context, message: &Message) -> String {
        let piece = |piece: &Piece<Term>| match *piece {
            Piece::Text(ref text) => text.clone(),
            Piece::Line(indentation) => format!("\n{}", " ".repeat(indentation as usize)),
            Piece::Term { term, shows_implicits: true, .. } => self.gallina(cx, term),
            Piece::Term { term, .. } => self.readable(cx, term),
        };
        message.0.iter().map(piece).collect()
    }
}

impl<'o> Output<'o, '_> {
    fn names_in(&self, term: Term) -> FxHashSet<&'o str> {
        let (store, mut names) = (&self.cx.store, FxHashSet::default());
        store.walk(term, |part| {
            if let Node::Symbol(symbol) = store.node(part) {
                names.insert(&*store.info(*symbol).name);
            }
            true
        });
        names
    }

    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn at_level(&mut self, own: u32, expected: u32, write: impl FnOnce(&mut Self)) {
        self.put(if own > expected { "(" } else { "" });
        write(self);
        self.put(if own > expected { ")" } else { "" });
    }

    /// Prints under a binder, whose name gets a number if an enclosing one has it, or always in Gallina,
    /// where it must not capture a variable of the context. It gets primes if `body` has a symbol of that name.
    fn under(&mut self, name: &str, body: Term, write: impl FnOnce(&mut Self, &str)) {
        let name = name.trim_start_matches('!');
        let mut base = if name == "_" { "x" } else { name }.to_string();
        let numbered = |base: &str| match self.taken.get(base) {
            None if !self.is_explicit => base.to_owned(),
            enclosing => format!("{base}_{}", enclosing.map_or(0, |count| count + 1)),
        };
        let names = self.names.get_or_init(|| self.names_in(self.whole));
        if names.contains(&*numbered(&base)) && self.names_in(body).contains(&*numbered(&base)) {
            while names.contains(&*numbered(&base)) {
                base.push('\'');
            }
        }
        let name = numbered(&base);
        let count = *self.taken.entry(base.clone()).and_modify(|count| *count += 1).or_insert(0);
        self.binders.push(name.clone());
        write(self, &name);
        self.binders.pop();
        match count {
            0 => drop(self.taken.remove(&base)),
            _ => drop(self.taken.insert(base, count - 1)),
        }
    }

    /// `opening name : ty closing body`, where readable text leaves the type out.
    fn binder(&mut self, [opening, closing]: [&str; 2], name: &str, ty: Term, body: Term) {
        let start = self.text.len();
        if self.is_explicit {
            self.put(" : ");
            self.term(ty, TOP);
        }
        let annotation = self.text.split_off(start);
        self.under(name, body, |output, name| {
            let _ = write!(output.text, "{opening} {name}{annotation}{closing} ");
            output.term(body, TOP);
        });
    }

    fn term(&mut self, term: Term, level: u32) {
        if self.text.len() <= self.limit {
            deep(|| self.node(term, level));
        }
    }

    fn node(&mut self, term: Term, level: u32) {
        let cx = self.cx;
        match cx.store.node(term) {
            Node::Symbol(_) | Node::App(..) if !self.is_explicit && self.notation(term, level) => {}
            Node::Symbol(symbol) => {
                let info = cx.store.info(*symbol);
                let is_applicable = info.name.starts_with(char::is_alphabetic) && !info.name.contains(':');
                let has_implicits = !matches!(info.role, Role::Local { .. })
                    && (info.slots.contains(&Slot::Soft) || info.name.contains('.'));
                let is_marked = self.is_explicit && is_applicable && has_implicits;
                // `@f` is an application to Coq's parser, so as an argument it needs parentheses.
                self.at_level(if is_marked && level == ARGUMENT { APPLICATION } else { ATOM }, level, |output| {
                    output.put(if is_marked { "@" } else { "" });
                    output.put(if info.name.starts_with('#') { "_" } else { info.name.trim_start_matches('!') });
                });
            }
            Node::Meta(meta) => self.put(&format!("?{}", cx.meta(*meta).name)),
            Node::Bound(index) => {
                let name = self.binders.iter().rev().nth(*index as usize).map_or("_", String::as_str);
                self.text.push_str(name);
            }
            Node::App(head, arguments) => self.application(*head, arguments, level),
            Node::Lambda(name, ty, body) => {
                self.at_level(TOP, level, |output| output.binder(["fun", " =>"], name, *ty, *body))
            }
            Node::Product(name, ty, body) if &**name == "_" => self.at_level(99, level, |output| {
                output.term(*ty, 97);
                output.put(" -> ");
                output.under(name, *body, |output, _| output.term(*body, TOP));
            }),
            Node::Product(name, ty, body) => {
                self.at_level(TOP, level, |output| output.binder(["forall", ","], name, *ty, *body))
            }
            Node::Let(name, value, ty, body) => self.at_level(TOP, level, |output| {
                let start = output.text.len();
                output.put(" := ");
                output.term(*value, TOP);
                let closing = output.text.split_off(start) + " in";
                output.binder(["let", &closing], name, *ty, *body);
            }),
            Node::Under(binders, body) => self.pattern(*binders, " =>", *body),
        }
    }

    /// Names `count` binders, and prints `closing` and the body.
    fn pattern(&mut self, count: u32, closing: &str, body: Term) {
        if count == 0 || self.text.len() > self.limit {
            let _ = write!(self.text, "{closing} ");
            return self.term(body, TOP);
        }
        self.under("y", body, |output, name| {
            let _ = write!(output.text, " {name}");
            deep(|| output.pattern(count - 1, closing, body));
        });
    }

    fn application(&mut self, head: Term, arguments: &[Term], level: u32) {
        let cx = self.cx;
        let info = cx.store.head_info(head);
        let (parts, rest) = arguments.split_at(info.map_or(0, |info| info.arity()).min(arguments.len()));
        let directive = info.and_then(Directive::of);
        if directive == Some(Directive::TypeOf) || cx.holes.contains_key(&head) {
            return self.put("_");
        }
        let matched = info.and_then(|info| info.name.strip_prefix("match "));
        let (head, first) = match parts.first() {
            Some(&inner) if directive.is_some() => (inner, parts.len()),
            _ => (head, if matched.is_some() { parts.len() } else { 0 }),
        };
        let is_shown = |position: &usize| self.is_explicit || first > 0 || cx.store.slot(head, *position) != Slot::Soft;
        let shown: Vec<Term> =
            (first..parts.len() + rest.len()).filter(is_shown).map(|position| arguments[position]).collect();
        let own = if shown.is_empty() && !self.is_explicit { ATOM } else { APPLICATION };
        self.at_level(own, level, |output| {
            match matched {
                Some(constructors) => output.matching(constructors, parts),
                None => output.term(head, ATOM),
            }
            for argument in shown {
                output.put(" ");
                output.term(argument, ARGUMENT);
            }
        });
    }

    /// The parts of a match end in its scrutinee and its branches.
    fn matching(&mut self, constructors: &str, parts: &[Term]) {
        let constructors: Vec<&str> = constructors.split_whitespace().collect();
        let (before, branches) = parts.split_at(parts.len().saturating_sub(constructors.len()));
        self.put("match ");
        before.last().into_iter().for_each(|&scrutinee| self.term(scrutinee, TOP));
        self.put(" with");
        for (constructor, &branch) in constructors.iter().zip(branches) {
            let _ = write!(self.text, " | {constructor}");
            match *self.cx.store.node(branch) {
                Node::Under(binders, body) => self.pattern(binders, " =>", body),
                _ => self.pattern(0, " =>", branch),
            }
        }
        self.put(" end");
    }
}
