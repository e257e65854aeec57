//! Coq terms as they enter and leave: flat tables in which a node refers only to earlier ones.

use smallvec::{SmallVec, smallvec};
use specular_engine::{Directive, HintKind, Method, Slot};

/// An index into a table.
pub type Id = u32;
pub type Ids = SmallVec<[Id; 4]>;

/// A term that Coq sends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Node {
    Symbol(Box<Symbol>),
    /// The commonest symbol: a variable with no arguments and no value. This is its family, `$` and its name.
    Variable(Box<str>),
    /// `hidden` lists the variables of the goal's context that its value may not mention.
    Evar {
        name: String,
        ty: Id,
        hidden: Vec<Id>,
    },
    /// A de Bruijn index, from 0.
    Rel(u32),
    /// The head and its arguments.
    App(Ids),
    Lambda(String, Id, Id),
    Product(String, Id, Id),
    /// Name, value, type and body.
    Let(String, Id, Id, Id),
    /// A part of a match or fixpoint that lies under this many binders.
    Under(u32, Id),
}

/// See `specular_engine::SymbolInfo`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbol {
    pub family: String,
    pub variant: String,
    pub name: String,
    pub sort: Sort,
    pub slots: Vec<Slot>,
    pub value: Option<Id>,
}

/// The roles that a symbol from Coq can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Constant,
    Datatype,
    Class,
    Variable,
    Constructor { parameters: u32 },
    Syntax { arity: u32 },
}

impl Node {
    pub fn parts(&self) -> Ids {
        match self {
            Node::Symbol(symbol) => symbol.value.into_iter().collect(),
            Node::Evar { ty, hidden, .. } => [*ty].into_iter().chain(hidden.iter().copied()).collect(),
            Node::Variable(_) | Node::Rel(_) => Ids::new(),
            Node::App(parts) => parts.clone(),
            Node::Lambda(_, ty, body) | Node::Product(_, ty, body) => smallvec![*ty, *body],
            Node::Let(_, value, ty, body) => smallvec![*value, *ty, *body],
            Node::Under(_, body) => smallvec![*body],
        }
    }
}

/// A named proof and its statement.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub name: String,
    pub proof: Id,
    pub statement: Id,
}

/// A law, which its statement classifies, or a hint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LemmaKind {
    Law,
    Hint(HintKind),
}

/// See `specular_engine::Question`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Convertible(Id, Id),
    Prove(Method, u32, Id),
    TypeOf(Id),
    Body(Id),
    Renew(Id),
    Reduce(Id),
}

/// A node of the table that the current call sent, or of a lemma's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Call(Id),
    Lemma(u32, Id),
}

/// A term that Coq is to build.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Built {
    Known(Origin),
    /// The constant registered as `specular.NAME`.
    Registered(String),
    Rel(u32),
    App(Ids),
    Lambda(String, Id, Id),
    Product(String, Id, Id),
    Let(String, Id, Id, Id),
    Under(u32, Id),
    /// A closed directive needs none of the binders above it.
    Directive {
        directive: Directive,
        is_closed: bool,
        arguments: Vec<Id>,
    },
    /// A function from the locals to a new goal. Goals are shown in order of rank.
    Goal {
        rank: u32,
        locals: u32,
        ty: Id,
    },
    Evar {
        name: String,
        locals: u32,
        ty: Id,
    },
}

/// Text with terms in it, for Coq to print with the user's notations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece<T> {
    Text(String),
    /// The term's leading `locals` lambdas only name the variables that the search opened.
    Term {
        term: T,
        locals: u32,
        shows_implicits: bool,
    },
    /// Starts a line with this indentation.
    Line(u32),
}
