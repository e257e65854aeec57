//! The table of terms for one goal, and the scope in which its text is read.

use std::collections::{HashMap, HashSet};

use specular_reify::Slot;
use specular_reify::syntax::{Entry, Id, Node, Sort, Symbol};

use super::{Connectives, names};

/// An evar that the answer lists, on the shelf or as a goal.
pub struct Evar<'a> {
    pub number: u64,
    /// Only those that the user named have one.
    pub name: Option<&'a str>,
    /// The variables that its value may mention.
    pub scope: Vec<&'a str>,
    pub is_shelved: bool,
}

pub struct Table<'a> {
    pub nodes: Vec<Node>,
    pub evars: &'a [Evar<'a>],
    pub logic: Option<&'a Connectives>,
    /// How many binders lie above the term being read.
    pub depth: u32,
    /// The goal's variables, oldest first. Its leading `forall`s are the last `introduced`.
    pub variables: Vec<(&'a str, Id)>,
    pub introduced: usize,
    /// For each node, one more than its highest free de Bruijn index.
    loose: Vec<u32>,
    /// By family; variables and evars are set apart by a prefix.
    leaves: HashMap<String, Id>,
    facts: Vec<Entry>,
    /// For each name, the depths of the binders in scope that have it.
    binders: HashMap<&'a str, Vec<u32>>,
}

impl<'a> Table<'a> {
    pub fn new(evars: &'a [Evar<'a>], logic: Option<&'a Connectives>) -> Self {
        let (nodes, variables, loose, leaves, facts, binders) = Default::default();
        Self { nodes, evars, logic, depth: 0, variables, introduced: 0, loose, leaves, facts, binders }
    }

    pub fn finish(self) -> (Vec<Node>, Vec<Entry>) {
        (self.nodes, self.facts)
    }

    pub fn push(&mut self, node: Node) -> Id {
        let under = |binders: u32, part: Id| self.loose[part as usize].saturating_sub(binders);
        let loose = match node {
            Node::Symbol(_) | Node::Variable(_) | Node::Evar { .. } => 0,
            Node::Rel(index) => index + 1,
            Node::App(ref parts) => parts.iter().map(|&part| under(0, part)).max().unwrap_or(0),
            Node::Lambda(_, ty, body) | Node::Product(_, ty, body) => under(0, ty).max(under(1, body)),
            Node::Let(_, value, ty, body) => under(0, value).max(under(0, ty)).max(under(1, body)),
            Node::Under(binders, body) => under(binders, body),
        };
        self.loose.push(loose);
        self.nodes.push(node);
        self.nodes.len() as Id - 1
    }

    pub fn is_closed(&self, term: Id) -> bool {
        self.loose[term as usize] == 0
    }

    /// Applies the first of `parts` to the rest.
    pub fn apply(&mut self, parts: Vec<Id>) -> Id {
        if let [head] = parts[..] { head } else { self.push(Node::App(parts.into())) }
    }

    pub fn leaf(&self, family: &str) -> Option<Id> {
        self.leaves.get(family).copied()
    }

    pub fn symbol(&mut self, family: &str, name: &str, sort: Sort, implicits: usize) -> Id {
        self.leaf(family).unwrap_or_else(|| self.declare(family, name, sort, implicits, None))
    }

    fn declare(&mut self, family: &str, name: &str, sort: Sort, implicits: usize, value: Option<Id>) -> Id {
        let (variant, slots) = (String::new(), vec![Slot::Soft; implicits]);
        let symbol = Symbol { family: family.into(), variant, name: name.into(), sort, slots, value };
        let id = self.push(Node::Symbol(Box::new(symbol)));
        self.leaves.insert(family.into(), id);
        id
    }

    /// A sort, a literal or the like, equal to those that are written alike.
    pub fn literal(&mut self, text: &str) -> Id {
        self.symbol(text, text, Sort::Constant, 0)
    }

    /// A match, a fixpoint or the like. Those of one `shape` are equal if their parts are.
    pub fn syntax(&mut self, shape: &str, name: &str, mut parts: Vec<Id>) -> Id {
        let arity = parts.len() as u32;
        parts.insert(0, self.symbol(&format!("{arity} {shape}"), name, Sort::Syntax { arity }, 0));
        self.apply(parts)
    }

    /// The constant with this dotted `path`, to be shown as `name`.
    pub fn global(&mut self, path: &str, name: &str) -> Id {
        if let Some(connective) = self.logic.and_then(|logic| logic.naming(path)) {
            return self.symbol(&format!("connective {connective}"), name, Sort::Constant, 0);
        }
        let key = format!("path {path}");
        self.leaf(&key).unwrap_or_else(|| {
            let id = match names::known(path) {
                Some((family, sort, implicits)) => self.symbol(family, name, sort, implicits),
                None => self.symbol(&format!("constant {path}"), name, Sort::Constant, 0),
            };
            self.leaves.insert(key, id);
            id
        })
    }

    /// Adds a variable to the goal's context.
    pub fn assume(&mut self, name: &'a str, ty: Id, value: Option<Id>) {
        let family = format!("variable {} {name}", self.variables.len());
        let variable = self.declare(&family, name, Sort::Variable, 0, value);
        self.leaves.insert(format!("name {name}"), variable);
        self.variables.push((name, variable));
        // Which types are propositions is not known, and the others prove nothing.
        self.facts.push(Entry { name: name.into(), proof: variable, statement: ty });
    }

    /// The innermost binder or else the newest variable of this name.
    pub fn lookup(&mut self, name: &str) -> Option<Id> {
        match self.binders.get(name).and_then(|depths| depths.last()) {
            Some(&depth) => Some(self.push(Node::Rel(self.depth - depth - 1))),
            None => self.variable(name),
        }
    }

    pub fn variable(&self, name: &str) -> Option<Id> {
        self.leaf(&format!("name {name}"))
    }

    pub fn enter(&mut self, name: &'a str) {
        self.binders.entry(name).or_default().push(self.depth);
        self.depth += 1;
    }

    pub fn leave(&mut self, name: &'a str) {
        self.binders.get_mut(name).and_then(Vec::pop);
        self.depth -= 1;
    }

    /// An evar met in a hypothesis cannot hide the variables that follow it in the table, so the conclusion
    /// must have a node of its own for it.
    pub fn forget_evars(&mut self) {
        self.leaves.retain(|key, _| !key.starts_with("evar "));
    }

    /// The evar `?name`, whose value may mention the variables in the scope of any of `listed`, or all those of
    /// the context if none is listed. It is older than the goal's own `forall`s.
    pub fn evar(&mut self, name: &str, listed: &[&Evar]) -> Id {
        let key = format!("evar {name}");
        self.leaf(&key).unwrap_or_else(|| {
            let scope: HashSet<&str> = listed.iter().flat_map(|evar| &evar.scope).copied().collect();
            let context = self.variables.len() - self.introduced;
            let is_hidden = |position: usize, name| position >= context || !(listed.is_empty() || scope.contains(name));
            let hidden = self.variables.iter().enumerate().filter(|(position, (name, _))| is_hidden(*position, name));
            let hidden = hidden.map(|(_, &(_, variable))| variable).collect();
            let ty = self.literal("_");
            let id = self.push(Node::Evar { name: name.into(), ty, hidden });
            self.leaves.insert(key, id);
            id
        })
    }
}
