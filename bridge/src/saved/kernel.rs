//! `Constr.t` as SerAPI writes it.

use specular_reify::syntax::{Id, Node, Sort};

use super::table::Table;
use super::{Error, binder_name, deep, directory, field, identifier, item, names};
use crate::protocol::Malformed;
use crate::protocol::read::{atom, exactly, number};
use crate::sexp::Sexp;

impl<'a> Table<'a> {
    /// Reads a goal, after moving its leading `forall`s into the context.
    pub fn kernel_goal(&mut self, mut goal: Sexp<'a>) -> Result<Id, Error> {
        while let (Some("Prod"), Some([binder, ty, body])) = (goal.head(), goal.tail().exactly()) {
            let ty = self.kernel_term(ty)?;
            self.assume(annotated_name(binder)?, ty, None);
            self.introduced += 1;
            goal = body;
        }
        self.forget_evars();
        self.kernel_term(goal)
    }

    pub fn kernel_term(&mut self, term: Sexp<'a>) -> Result<Id, Error> {
        deep(|| self.kernel_node(term))
    }

    fn kernel_node(&mut self, term: Sexp<'a>) -> Result<Id, Error> {
        let first = item(term, 1)?;
        Ok(match term.head().unwrap_or_default() {
            "Rel" => self.rel(number(first)?).ok_or_else(|| Malformed::new("a bound variable", term))?,
            "Var" => {
                let name = identifier(first)?;
                self.context_variable(name).unwrap_or_else(|| self.symbol(name, name, Sort::Variable, 0))
            }
            "Evar" => {
                let number: u64 = number(item(item(first, 0)?, 1)?)?;
                let listed = self.evars.iter().find(|evar| evar.number == number);
                let name = listed.and_then(|evar| evar.name).map_or(format!("e{number}"), str::to_owned);
                self.evar(&name, listed.as_slice())
            }
            "Sort" => self.literal(first.head().filter(|&sort| sort != "QSort").unwrap_or("Type")),
            "Cast" => self.kernel_term(first)?,
            kind @ ("Prod" | "Lambda") => {
                let [binder, ty, body] = exactly(term, "a binder, its type and a body")?;
                let node = if kind == "Prod" { Node::Product } else { Node::Lambda };
                let node = node(annotated_name(binder)?.into(), self.kernel_term(ty)?, self.under(1, body)?);
                self.push(node)
            }
            "LetIn" => {
                let [binder, value, ty, body] = exactly(term, "a binder, its value, its type and a body")?;
                let name = annotated_name(binder)?.into();
                let node = Node::Let(name, self.kernel_term(value)?, self.kernel_term(ty)?, self.under(1, body)?);
                self.push(node)
            }
            "App" => {
                let parts = self.kernel_terms([first].into_iter().chain(item(term, 2)?.items()))?;
                self.apply(parts)
            }
            "Const" => self.constant(&path(item(first, 0)?)?),
            "Ind" => self.constant(&inductive(item(first, 0)?)?),
            "Construct" => {
                let constructor = item(first, 0)?;
                self.constructor(item(constructor, 0)?, number(item(constructor, 1)?)?)?
            }
            "Case" => self.case(term)?,
            kind @ ("Fix" | "CoFix") => {
                let [names, types, bodies] =
                    item(first, 1)?.items().exactly().ok_or_else(|| Malformed::new("a fixpoint", term))?;
                let mut parts = self.kernel_terms(types.items())?;
                for body in bodies.items() {
                    parts.push(self.part(names, body)?);
                }
                self.syntax(&format!("{kind} {}", item(first, 0)?), &kind.to_lowercase(), parts)
            }
            // The projection's own name comes last, whichever the layout of this Coq's `Projection.Repr`.
            "Proj" => {
                let name = first.descendants().rfind(|part| part.is_list() && part.head() == Some("Id"));
                let name = identifier(name.ok_or_else(|| Malformed::new("a projection", first))?)?;
                let parts = vec![self.global(name, name), self.kernel_term(term.items().last().unwrap_or(term))?];
                self.apply(parts)
            }
            "Int" | "Float" | "Meta" => self.literal(atom(first)?),
            "String" => self.literal(&format!("{:?}", atom(first)?)),
            "Array" => {
                let parts = self.kernel_terms(item(term, 2)?.items().chain([item(term, 3)?]))?;
                self.syntax("Array", "array", parts)
            }
            _ => return Err(Malformed::new("a kernel term", term).into()),
        })
    }

    fn kernel_terms(&mut self, terms: impl Iterator<Item = Sexp<'a>>) -> Result<Vec<Id>, Error> {
        terms.map(|term| self.kernel_term(term)).collect()
    }

    /// A `Var`, which cannot be one of the goal's own `forall`s, whatever they are named.
    fn context_variable(&self, name: &str) -> Option<Id> {
        let context = &self.variables[..self.variables.len() - self.introduced];
        let newest = self.variable(name)?;
        if context.last().is_some_and(|&(_, last)| newest <= last) {
            return Some(newest);
        }
        context.iter().rfind(|variable| variable.0 == name).map(|variable| variable.1)
    }

    fn rel(&mut self, number: u32) -> Option<Id> {
        let index = number.checked_sub(1)?;
        match index.checked_sub(self.depth) {
            None => Some(self.push(Node::Rel(index))),
            Some(beyond) => Some(self.variables.iter().rev().take(self.introduced).nth(beyond as usize)?.1),
        }
    }

    fn under(&mut self, binders: u32, body: Sexp<'a>) -> Result<Id, Error> {
        self.depth += binders;
        let body = self.kernel_term(body)?;
        self.depth -= binders;
        Ok(body)
    }

    /// A part of a match or fixpoint, under a list of binders.
    fn part(&mut self, binders: Sexp, body: Sexp<'a>) -> Result<Id, Error> {
        let count = binders.items().len() as u32;
        let body = self.under(count, body)?;
        Ok(if count == 0 { body } else { self.push(Node::Under(count, body)) })
    }

    /// Keeps the scrutinee and the branches, which are the last two parts in every layout.
    fn case(&mut self, term: Sexp<'a>) -> Result<Id, Error> {
        let ty = field(item(term, 1)?, "ci_ind")?;
        let count = term.items().len();
        let (scrutinee, branches) = (item(term, count - 2)?, item(term, count - 1)?);
        let (mut parts, mut name) = (vec![self.kernel_term(scrutinee)?], String::from("match"));
        for (number, branch) in (1..).zip(branches.items()) {
            name = name + " " + &constructor_name(&inductive(ty)?, number);
            parts.push(match branch.items().exactly() {
                Some([binders, body]) if binders.is_list() => self.part(binders, body)?,
                _ => self.kernel_term(branch)?,
            });
        }
        Ok(self.syntax(&format!("Case {}", inductive(ty)?), &name, parts))
    }

    fn constant(&mut self, path: &str) -> Id {
        self.global(path, names::short(path))
    }

    fn constructor(&mut self, ty: Sexp, number: usize) -> Result<Id, Error> {
        let ty = inductive(ty)?;
        let name = constructor_name(&ty, number);
        let module = ty.rsplit_once('.').unwrap_or_default().0;
        Ok(self.global(&format!("{module}.{name}"), &name))
    }
}

/// A kernel term holds only a constructor's number.
fn constructor_name(ty: &str, number: usize) -> String {
    names::constructor(ty, number).map_or_else(|| format!("{}#{number}", names::short(ty)), str::to_owned)
}

fn annotated_name(binder: Sexp<'_>) -> Result<&str, Malformed> {
    binder_name(binder.field("binder_name").unwrap_or(binder))
}

/// `((MutInd …) index)`.
fn inductive(sexp: Sexp) -> Result<String, Malformed> {
    let path = path(item(sexp, 0)?)?;
    Ok(match number::<u32>(item(sexp, 1)?)? {
        0 => path,
        index => format!("{path}@{index}"),
    })
}

/// The dotted path of `(Constant (KerName MODULE LABEL) (CANONICAL?))` or, before Coq 8.16, of
/// `(Constant MODULE LABEL)`. Likewise for `MutInd`.
fn path(name: Sexp) -> Result<String, Malformed> {
    let canonical = name.get(2).and_then(|option| option.find("KerName"));
    let name = canonical.or(name.find("KerName")).unwrap_or(name);
    let mut parts = vec![identifier(name.items().last().unwrap_or(name))?];
    let mut module = item(name, 1)?;
    while module.head() == Some("MPdot") {
        parts.push(identifier(item(module, 2)?)?);
        module = item(module, 1)?;
    }
    match module.head() {
        Some("MPfile") => parts.extend(directory(item(module, 1)?)?.into_iter().rev()),
        Some("MPbound") => parts.extend(module.descendants().find_map(|part| part.field("Id")?.atom())),
        _ => return Err(Malformed::new("a module path", module)),
    }
    parts.reverse();
    Ok(parts.join("."))
}
