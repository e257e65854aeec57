//! The commands of `Serapi_protocol.cmd` that we send.

use ::sexp::{Sexp, atom_i, atom_s, list};

use crate::toplevel::StateId;

pub(super) enum Command<'a> {
    Noop,
    AddOne { after: StateId, text: &'a str },
    Exec(StateId),
    Cancel(StateId),
    Vernac { at: StateId, text: &'a str },
    Goals(StateId),
}

impl Command<'_> {
    pub fn line(&self, tag: &str) -> String {
        let id = |state: StateId| atom_i(state.0.into());
        let pair = |name: &str, value: Sexp| list(&[atom_s(name), value]);
        let query = |at, what| list(&[atom_s("Query"), list(&[pair("sid", id(at))]), what]);
        // The `sexp` crate quotes an atom only if it sees a blank or a quote in it, so add one.
        let code = |text: &str| atom_s(&format!("{text} "));
        let command = match *self {
            Self::Noop => atom_s("Noop"),
            Self::AddOne { after, text } => {
                let options = list(&[pair("lim", atom_i(1)), pair("ontop", id(after))]);
                list(&[atom_s("Add"), options, code(text)])
            }
            Self::Exec(state) => pair("Exec", id(state)),
            Self::Cancel(state) => pair("Cancel", list(&[id(state)])),
            Self::Vernac { at, text } => query(at, pair("Vernac", code(text))),
            // `Goals` would crash sertop 0.20 on any primitive projection.
            Self::Goals(at) => query(at, atom_s("EGoals")),
        };
        format!("{}\n", pair(tag, command))
    }
}
