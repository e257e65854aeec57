//! `Constrexpr.constr_expr` as SerAPI writes it under `Set Printing All`.

use specular_reify::syntax::{Id, Node};

use super::table::{Evar, Table};
use super::{Error, binder_name, deep, directory, identifier, item};
use crate::protocol::Malformed;
use crate::protocol::read::{atom, exactly};
use crate::sexp::Sexp;

/// The forms that are read part by part, with the word shown for each.
const COMPOUNDS: [(&str, &str); 8] = [
    ("CCases", "match"),
    ("CLetTuple", "match"),
    ("CIf", "if"),
    ("CFix", "fix"),
    ("CCoFix", "cofix"),
    ("CArray", "array"),
    ("CRecord", "record"),
    ("CHole", "_"),
];
const SIMPLE: [&str; 13] = [
    "CRef",
    "CApp",
    "CAppExpl",
    "CProj",
    "CProdN",
    "CLambdaN",
    "CLetIn",
    "CEvar",
    "CSort",
    "CCast",
    "CPrim",
    "CDelimiters",
    "CNotation",
];

/// A name with its type and, if it is a definition, its value.
struct Binder<'a> {
    name: &'a str,
    ty: Option<Sexp<'a>>,
    value: Option<Sexp<'a>>,
}

impl<'a> Table<'a> {
    /// Reads a goal, after moving its leading `forall`s into the context.
    pub fn expression_goal(&mut self, mut goal: Sexp<'a>) -> Result<Id, Error> {
        while let (Some("CProdN"), Some([group, body])) = (bare(goal).head(), bare(goal).tail().exactly()) {
            for binder in binders(group)? {
                let (ty, value) = self.annotations(&binder)?;
                self.assume(binder.name, ty, value);
                self.introduced += 1;
            }
            goal = body;
        }
        self.forget_evars();
        self.expression(goal)
    }

    pub fn expression(&mut self, term: Sexp<'a>) -> Result<Id, Error> {
        deep(|| self.expression_node(bare(term)))
    }

    fn expression_node(&mut self, term: Sexp<'a>) -> Result<Id, Error> {
        let (kind, first) = (term.head().unwrap_or_default(), item(term, 1)?);
        let last = term.items().last().unwrap_or(first);
        Ok(match kind {
            "CRef" => self.reference(first)?,
            "CApp" => {
                let arguments = last.items().map(|argument| item(argument, 0)).collect::<Result<Vec<_>, _>>()?;
                let head = self.expression(first)?;
                self.application(head, arguments.into_iter())?
            }
            "CAppExpl" => {
                let head = self.reference(item(first, first.items().len().saturating_sub(2))?)?;
                self.application(head, last.items())?
            }
            "CProj" => {
                let head = self.reference(item(item(term, 2)?, 0)?)?;
                let parameters = item(term, 3)?.items().filter_map(|parameter| parameter.get(0));
                self.application(head, parameters.chain([last]))?
            }
            "CProdN" => self.abstraction(binders(first)?, last, Node::Product)?,
            "CLambdaN" => self.abstraction(binders(first)?, last, Node::Lambda)?,
            "CLetIn" => {
                let [name, value, ty, body] = exactly(term, "a name, its value, its type and a body")?;
                let binder = Binder { name: binder_name(bare(name))?, ty: ty.get(0), value: Some(value) };
                self.abstraction(vec![binder], body, Node::Lambda)?
            }
            "CEvar" => {
                let name = identifier(bare(first))?;
                // The answer does not say which of its unnamed evars is printed under this name.
                let named = self.evars.iter().find(|evar| evar.name == Some(name));
                let unnamed = || self.evars.iter().filter(|evar| evar.name.is_none() && evar.is_shelved).collect();
                let candidates: Vec<&Evar> = named.map_or_else(unnamed, |evar| vec![evar]);
                self.evar(name, &candidates)
            }
            "CSort" => {
                let sort = |part: Sexp| match part.atom()? {
                    "CProp" => Some("Prop"),
                    "CSet" => Some("Set"),
                    "CSProp" => Some("SProp"),
                    _ => None,
                };
                self.literal(term.descendants().find_map(sort).unwrap_or("Type"))
            }
            "CCast" => self.expression(first)?,
            "CPrim" => self.literal(&primitive(first)?),
            "CDelimiters" if bare(last).head() == Some("CPrim") => {
                let scope = atom(item(term, term.items().len() - 2)?)?;
                self.literal(&format!("{}%{scope}", primitive(item(bare(last), 1)?)?))
            }
            "CDelimiters" => self.expression(last)?,
            "CNotation" => {
                let key = term.tail().filter_map(|part| part.get(1)?.atom()).next();
                return Err(Error::Notation(format!("{:?}", key.unwrap_or_default())));
            }
            _ => match COMPOUNDS.iter().find(|compound| compound.0 == kind) {
                Some((_, name)) => self.compound(term, name)?,
                None => return Err(Malformed::new("a term", term).into()),
            },
        })
    }

    fn application(&mut self, head: Id, arguments: impl Iterator<Item = Sexp<'a>>) -> Result<Id, Error> {
        let parts =
            [Ok(head)].into_iter().chain(arguments.map(|term| self.expression(term))).collect::<Result<_, _>>()?;
        Ok(self.apply(parts))
    }

    /// `(Ser_Qualid (DirPath …) (Id x))`.
    fn reference(&mut self, name: Sexp) -> Result<Id, Error> {
        let [module, name] = exactly(bare(name), "a qualified name")?;
        let mut parts = directory(module)?;
        parts.push(identifier(name)?);
        let path = parts.join(".");
        Ok(self.lookup(&path).unwrap_or_else(|| self.global(&path, &path)))
    }

    fn annotations(&mut self, binder: &Binder<'a>) -> Result<(Id, Option<Id>), Error> {
        let ty = match binder.ty {
            Some(ty) => self.expression(ty)?,
            None => self.literal("_"),
        };
        Ok((ty, binder.value.map(|value| self.expression(value)).transpose()?))
    }

    fn abstraction(
        &mut self,
        binders: Vec<Binder<'a>>,
        body: Sexp<'a>,
        bind: fn(String, Id, Id) -> Node,
    ) -> Result<Id, Error> {
        let mut open = Vec::new();
        for binder in binders {
            open.push((binder.name, self.annotations(&binder)?));
            self.enter(binder.name);
        }
        let mut term = self.expression(body)?;
        for (name, (ty, value)) in open.into_iter().rev() {
            self.leave(name);
            term = self.push(match value {
                Some(value) => Node::Let(name.into(), value, ty, term),
                None => bind(name.into(), ty, term),
            });
        }
        Ok(term)
    }

    /// Splits a form into the terms inside it and the rest, its shape. The names that it binds belong to the
    /// shape and read as constants, since Coq prints none that is already in scope.
    fn compound(&mut self, term: Sexp<'a>, name: &str) -> Result<Id, Error> {
        let is_term = |head: &str| SIMPLE.contains(&head) || COMPOUNDS.iter().any(|compound| compound.0 == head);
        let (mut shape, mut parts) = (String::new(), Vec::new());
        let mut pending: Vec<Sexp> = term.items().collect();
        while let Some(part) = pending.pop() {
            match (part.atom(), part.head()) {
                (Some(word), _) => shape.extend([word, " "]),
                (None, Some(head)) if is_term(head) => parts.push(self.expression(part)?),
                (None, Some("loc")) => {}
                (None, _) => {
                    shape += &format!("({} ", part.items().len());
                    pending.extend(part.items());
                }
            }
        }
        parts.reverse();
        Ok(self.syntax(&shape, name, parts))
    }
}

/// Drops the location from `((v …) (loc …))`, which `--omit_att` has dropped already.
fn bare(located: Sexp<'_>) -> Sexp<'_> {
    let value = located.get(0).filter(|first| first.is_list() && first.head() == Some("v"));
    value.and_then(|value| value.get(1)).unwrap_or(located)
}

fn binders(group: Sexp<'_>) -> Result<Vec<Binder<'_>>, Malformed> {
    let mut binders = Vec::new();
    for entry in group.items() {
        let (names, last) = (item(entry, 1)?, entry.items().last().unwrap_or(entry));
        match entry.head() {
            Some("CLocalAssum") => {
                for name in names.items() {
                    binders.push(Binder { name: binder_name(bare(name))?, ty: Some(last), value: None });
                }
            }
            Some("CLocalDef") => {
                let value = Some(item(entry, entry.items().len() - 2)?);
                binders.push(Binder { name: binder_name(bare(names))?, ty: last.get(0), value });
            }
            _ => return Err(Malformed::new("a binder, as under `Set Printing All`", entry)),
        }
    }
    Ok(binders)
}

/// `(String s)` or `(Number (SIGN ((int i) (frac f) (exp e))))`.
fn primitive(token: Sexp) -> Result<String, Malformed> {
    let value = item(token, 1)?;
    if let Some(text) = value.atom() {
        return Ok(format!("{text:?}"));
    }
    let digits = |name| item(value, 1).map(|number| number.field(name).and_then(Sexp::atom).unwrap_or_default());
    let sign = if value.head() == Some("SMinus") { "-" } else { "" };
    let point = if digits("frac")?.is_empty() { "" } else { "." };
    Ok([sign, digits("int")?, point, digits("frac")?, digits("exp")?].concat())
}
