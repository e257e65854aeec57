//! Terms as text, in a small ASCII syntax: `forall x, P x * [f x] -* later Q \/ box R |- upd R`.

use specular_engine::{Node, Role, Store, SymbolInfo, Term};

/// Each with its constant, loosest first. All nest to the right.
pub const INFIXES: [(&str, &str); 7] =
    [("->", ""), ("|-", "entails"), ("-*", "wand"), ("\\/", "either"), ("/\\", "both"), ("*", "star"), ("=", "eq")];
/// The quantifiers of the logic, over values.
pub const QUANTIFIERS: [(&str, &str); 2] = [("exists", "some"), ("all", "every")];

struct Parser<'t, 's> {
    store: &'s mut Store,
    tokens: Vec<&'t str>,
    bound: Vec<&'t str>,
}

pub fn parse(store: &mut Store, text: &str) -> Term {
    let spaced =
        ["(", ")", "[", "]", ","].iter().fold(text.to_owned(), |text, sign| text.replace(sign, &format!(" {sign} ")));
    let mut parser = Parser { store, tokens: spaced.split_whitespace().rev().collect(), bound: Vec::new() };
    let term = parser.infix(0);
    assert!(parser.tokens.is_empty(), "cannot read all of {text}");
    term
}

impl<'t> Parser<'t, '_> {
    fn eat(&mut self, token: &str) -> bool {
        self.tokens.pop_if(|next| *next == token).is_some()
    }

    fn under(&mut self, name: &'t str, level: usize) -> Term {
        self.bound.push(name);
        let body = self.infix(level);
        self.bound.pop();
        body
    }

    fn infix(&mut self, level: usize) -> Term {
        let Some(&(sign, constant)) = INFIXES.get(level) else { return self.application() };
        let left = self.infix(level + 1);
        if !self.eat(sign) {
            return left;
        }
        if sign == "->" {
            let body = self.under("_", level);
            return self.store.make(Node::Product("_".into(), left, body));
        }
        let (value, right) = (self.name("value"), self.infix(level));
        let operands = [value, left, right];
        self.store.call(constant, &operands[usize::from(sign != "=")..])
    }

    fn application(&mut self) -> Term {
        let mut parts = Vec::new();
        while let Some(part) = self.operand() {
            parts.push(part);
        }
        self.store.app(*parts.first().expect("a term"), &parts[1..])
    }

    fn operand(&mut self) -> Option<Term> {
        let token = self
            .tokens
            .pop_if(|next| next.starts_with(|first: char| first.is_alphanumeric() || "([".contains(first)))?;
        let quantifier = QUANTIFIERS.iter().find(|quantifier| quantifier.0 == token);
        Some(if token == "(" || token == "[" {
            let inner = self.infix(0);
            assert!(self.eat(if token == "(" { ")" } else { "]" }), "a bracket is not closed");
            if token == "(" { inner } else { self.store.call("pure", &[inner]) }
        } else if token == "forall" || quantifier.is_some() {
            let (name, ty) = (self.tokens.pop().expect("a variable"), self.name("value"));
            assert!(self.eat(","), "a comma follows the variable");
            let body = self.under(name, if quantifier.is_some() { 2 } else { 0 });
            match quantifier {
                Some((_, constant)) => {
                    let predicate = self.store.make(Node::Lambda(name.into(), ty, body));
                    self.store.call(constant, &[predicate])
                }
                None => self.store.make(Node::Product(name.into(), ty, body)),
            }
        } else {
            self.name(token)
        })
    }

    fn name(&mut self, name: &str) -> Term {
        match self.bound.iter().rev().position(|&bound| bound == name) {
            Some(index) => self.store.make(Node::Bound(index as u32)),
            None if name == "value" => self.store.declare(SymbolInfo::new(name, Role::Datatype)),
            None => self.store.named(name),
        }
    }
}
