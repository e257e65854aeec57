//! The notations of the standard library, Iris and the bundled heap logic, by the last part of a name.

use super::{APPLICATION, ARGUMENT, ATOM, Output, TOP};
use specular_engine::{Node, Role, Slot, Term};
use std::fmt::Write;

/// A constant of another library may have one of these names and another meaning.
const LIBRARIES: [&str; 6] = ["Coq", "Corelib", "Stdlib", "stdpp", "iris", "Specular"];

/// Names, symbol, level, and whether it nests to the right.
const INFIXES: [(&[&str], &str, u32, bool); 19] = [
    (&["bi_entails", "himp"], "⊢", 99, false),
    (&["hequiv"], "⊣⊢", 95, false),
    (&["equiv"], "≡", 70, false),
    (&["bi_wand"], "-∗", 98, true),
    (&["bi_sep", "star"], "∗", 80, true),
    (&["bi_and", "and"], "∧", 80, true),
    (&["bi_or", "or"], "∨", 85, true),
    (&["eq"], "=", 70, false),
    (&["lt", "wlt"], "<", 70, false),
    (&["le", "wle"], "<=", 70, false),
    (&["gt"], ">", 70, false),
    (&["ge"], ">=", 70, false),
    (&["cons"], "::", 60, true),
    (&["app"], "++", 60, true),
    (&["ptsto", "points_to"], "↦", 20, false),
    (&["add", "wadd"], "+", 50, false),
    (&["sub", "wsub"], "-", 50, false),
    (&["mul", "wmul"], "*", 40, false),
    (&["envs_entails"], "⊢", 99, false),
];

/// Names, the text before and after the argument, and the level.
const WRAPPERS: [(&[&str], &str, &str, u32); 7] = [
    (&["bi_pure", "pure"], "⌜", "⌝", 0),
    (&["bi_later"], "▷ ", "", 20),
    (&["bi_intuitionistically"], "□ ", "", 20),
    (&["bi_affinely"], "<affine> ", "", 20),
    (&["bi_emp_valid"], "⊢ ", "", 99),
    (&["bupd"], "|==> ", "", 99),
    (&["not"], "~ ", "", 75),
];

impl<'o> Output<'o, '_> {
    /// A term's name without its module, and the arguments that are not implicit.
    fn parts(&self, term: Term) -> Option<(&'o str, Vec<Term>)> {
        let (store, (head, arguments)) = (&self.cx.store, self.cx.store.spine(term));
        let symbol = store.head_symbol(head)?;
        if let Some(&(name, parameters)) = self.printer.connectives.get(&symbol) {
            return Some((name, arguments.get(parameters..)?.to_vec()));
        }
        let shown = (0..arguments.len()).filter(|&position| store.slot(head, position) != Slot::Soft);
        let info = store.info(symbol);
        let library = info.family.strip_prefix('@').and_then(|path| path.split('.').next());
        if info.role == Role::Variable || library.is_some_and(|library| !LIBRARIES.contains(&library)) {
            return None;
        }
        let is_carrier = |&ty: &Term| store.head_info(ty).is_some_and(|info| info.name.ends_with("bi_car"));
        let name = match info.name.rsplit('.').next()? {
            "equiv" if arguments.first().is_some_and(is_carrier) => "hequiv",
            name => name,
        };
        Some((name, shown.map(|position| arguments[position]).collect()))
    }

    fn number(&self, mut term: Term) -> Option<i128> {
        // What the digits read so far multiply the rest by, and add to it.
        let (mut scale, mut offset) = (1i128, 0i128);
        loop {
            let (name, arguments) = self.parts(term)?;
            let (factor, digit) = match (name, arguments.len()) {
                ("O" | "Z0" | "N0", 0) => return Some(offset),
                ("xH", 0) => return offset.checked_add(scale),
                ("S", 1) => (1, 1),
                ("xO", 1) => (2, 0),
                ("xI", 1) => (2, 1),
                ("Zpos" | "Npos" | "pos" | "of_Z", 1) => (1, 0),
                ("Zneg" | "neg", 1) => (-1, 0),
                _ => return None,
            };
            (offset, scale, term) = (offset.checked_add(scale * digit)?, scale.checked_mul(factor)?, arguments[0]);
        }
    }

    /// The text of a string whose characters are all known.
    fn string(&self, mut term: Term) -> Option<String> {
        let mut bytes = Vec::new();
        loop {
            let (name, arguments) = self.parts(term)?;
            let (character, rest) = match (name, &arguments[..]) {
                ("EmptyString", []) => return String::from_utf8(bytes).ok(),
                ("String", &[character, rest]) => (character, rest),
                _ => return None,
            };
            let (_, bits) = self.parts(character).filter(|(name, bits)| *name == "Ascii" && bits.len() == 8)?;
            bytes.push(bits.iter().rev().try_fold(0, |byte: u8, &bit| match self.parts(bit)?.0 {
                "true" => Some(2 * byte + 1),
                "false" => Some(2 * byte),
                _ => None,
            })?);
            term = rest;
        }
    }

    /// The only argument of `term`, if its head has one of these names.
    fn inside(&self, names: &[&str], term: Term) -> Option<Term> {
        let (name, arguments) = self.parts(term)?;
        (names.contains(&name) && arguments.len() == 1).then(|| arguments[0])
    }

    /// HeapLang's points-to, which leaves a full share unsaid.
    fn points_to(&mut self, location: Term, share: Term, value: Term) {
        self.term(location, 19);
        let fraction = self.inside(&["DfracOwn"], share);
        let whole = fraction.and_then(|fraction| self.number(self.inside(&["pos_to_Qp"], fraction)?));
        self.put(" ↦");
        if whole != Some(1) {
            self.put(if fraction.is_some() { "{#" } else { "{" });
            self.term(fraction.unwrap_or(share), TOP);
            self.put("}");
        }
        self.put(" ");
        self.term(value, 19);
    }

    /// The hypotheses of a context of the proof mode, joined by stars.
    fn hypotheses(&mut self, mut list: Term, modality: &str, is_first: &mut bool) {
        let mut entries = Vec::new();
        while let Some(("Esnoc", &[rest, _, entry])) =
            self.parts(list).as_ref().map(|(name, parts)| (*name, &parts[..]))
        {
            entries.push(entry);
            list = rest;
        }
        for entry in entries.into_iter().rev() {
            self.put(if std::mem::take(is_first) { "" } else { " ∗ " });
            self.put(modality);
            self.term(entry, if modality.is_empty() { 79 } else { 20 });
        }
    }

    /// Prints the operator of this name between its operands, if there is one.
    fn infix(&mut self, name: &str, left: Term, right: Term, level: u32) -> bool {
        let Some(&(_, symbol, own, bunches_right)) = INFIXES.iter().find(|infix| infix.0.contains(&name)) else {
            return false;
        };
        self.at_level(own, level, |output| {
            output.term(left, if matches!(own, 40 | 50) { own } else { own.min(98) - 1 });
            let _ = write!(output.text, " {symbol} ");
            output.term(right, if bunches_right { own } else { own - 1 });
        });
        true
    }

    /// Prints `term` if it has a notation.
    pub(super) fn notation(&mut self, term: Term, level: u32) -> bool {
        let Some((name, arguments)) = self.parts(term) else { return false };
        if let Some(number) = self.number(term) {
            self.at_level(if number < 0 { 35 } else { 0 }, level, |output| output.put(&number.to_string()));
            return true;
        }
        if let Some(text) = self.string(term) {
            let _ = write!(self.text, "\"{}\"", text.replace('"', "\"\""));
            return true;
        }
        match (name, &arguments[..]) {
            ("LitV", &[literal]) => {
                self.put("#");
                match self.inside(&["LitInt", "LitBool", "LitLoc"], literal) {
                    None if self.parts(literal).is_some_and(|parts| parts.0 == "LitUnit") => self.put("()"),
                    content => self.term(content.unwrap_or(literal), 0),
                }
            }
            ("pointsto" | "mapsto", &[location, share, value]) => {
                self.at_level(20, level, |output| output.points_to(location, share, value));
            }
            ("nil", []) => self.put("[]"),
            ("bi_emp", []) => self.put("emp"),
            ("Envs", &[persistent, spatial, _]) => {
                let mut is_first = true;
                self.hypotheses(persistent, "□ ", &mut is_first);
                self.hypotheses(spatial, "", &mut is_first);
                self.put(if is_first { "emp" } else { "" });
            }
            ("bi_exist" | "hex" | "ex" | "bi_forall", &[predicate]) => {
                let Node::Lambda(variable, ty, body) = self.cx.store.node(predicate) else { return false };
                let quantifier = if name == "bi_forall" { "∀" } else { "∃" };
                self.at_level(TOP, if level == 98 { TOP } else { level }, |output| {
                    output.binder([quantifier, ","], variable, *ty, *body)
                });
            }
            (_, &[argument]) => {
                let Some(&(_, before, after, own)) = WRAPPERS.iter().find(|wrapper| wrapper.0.contains(&name)) else {
                    return false;
                };
                self.at_level(own, level, |output| {
                    output.put(before);
                    output.term(argument, if own == 0 { TOP } else { own });
                    output.put(after);
                });
            }
            (_, &[left, right]) => return self.infix(name, left, right, level),
            // The assertions of a logic may be functions, as of a heap.
            ("bi_sep" | "star", &[left, right, ref rest @ ..]) => self.at_level(APPLICATION, level, |output| {
                output.infix(name, left, right, ATOM);
                for &argument in rest {
                    output.put(" ");
                    output.term(argument, ARGUMENT);
                }
            }),
            _ => return false,
        }
        true
    }
}
