//! What becomes of each option of coqc.

use std::path::Path;

use super::{Project, warn};
use crate::coqfile::Error;

/// Options that Coq's toplevel takes as they are, with their number of arguments.
const FLAGS: [(&str, usize); 14] = [
    ("-impredicative-set", 0),
    ("-indices-matter", 0),
    ("-disallow-sprop", 0),
    ("-allow-sprop", 0),
    ("-allow-rewrite-rules", 0),
    ("-noinit", 0),
    ("-boot", 0),
    ("-bt", 0),
    ("-exclude-dir", 1),
    ("-mangle-names", 1),
    ("-bytecode-compiler", 1),
    ("-native-compiler", 1),
    ("-compat", 1),
    ("-compat-from", 2),
];

/// Likewise, with a path for their argument.
const PATH_FLAGS: [&str; 7] =
    ["-coqlib", "-l", "-load-vernac-source", "-lv", "-load-vernac-source-verbose", "-nI", "-native-output-dir"];

impl Project {
    /// Takes the options among `words`, which stand in the file `origin`, and warns of those that it cannot use.
    /// Paths are relative to `base`.
    pub(super) fn take(&mut self, words: Vec<String>, origin: &Path, base: &Path) -> Result<(), Error> {
        let mut words = words.into_iter();
        let mut ignored = Vec::new();
        while let Some(option) = words.next() {
            let incomplete = || Error::IncompleteOption { path: origin.to_owned(), option: option.clone() };
            let mut argument = || words.next().ok_or_else(incomplete);
            match option.as_str() {
                "-Q" => self.bind("-Q", base.join(argument()?), argument()?),
                "-R" => self.bind("-R", base.join(argument()?), argument()?),
                "-I" | "-include" => self.include(base.join(argument()?)),
                "-nois" => self.options.flags.push("-noinit".into()),
                // No start-up file is read in any case.
                "-q" => {}
                flag if PATH_FLAGS.contains(&flag) => {
                    self.options.flags.extend([flag.into(), base.join(argument()?).into()]);
                }
                flag => {
                    if let Some(&(_, arguments)) = FLAGS.iter().find(|known| known.0 == flag) {
                        self.options.flags.push(flag.into());
                        for _ in 0..arguments {
                            self.options.flags.push(argument()?.into());
                        }
                    } else if let Some(sentence) = sentence_for(flag, argument)? {
                        self.preamble.push(sentence);
                    } else if flag.starts_with('-') {
                        ignored.push(option);
                    }
                }
            }
        }
        if !ignored.is_empty() {
            warn(format_args!("{}: ignoring {}", origin.display(), ignored.join(", ")));
        }
        Ok(())
    }
}

/// The sentence with an option's effect. sertop lacks these options, and Coq 8.16 some of them.
fn sentence_for(option: &str, mut argument: impl FnMut() -> Result<String, Error>) -> Result<Option<String>, Error> {
    let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
    Ok(Some(match option {
        "-w" => format!("Set Warnings {}.", quoted(&argument()?)),
        "-type-in-type" => "Unset Universe Checking.".to_owned(),
        "-unset" => format!("Unset {}.", argument()?),
        "-set" => match argument()?.as_str() {
            setting if !setting.contains('=') => format!("Set {setting}."),
            setting => match setting.split_once('=').unwrap_or_default() {
                (name, "true") => format!("Set {name}."),
                (name, "false") => format!("Unset {name}."),
                (name, number) if number.parse::<i64>().is_ok() => format!("Set {name} {number}."),
                (name, text) => format!("Set {name} {}.", quoted(text)),
            },
        },
        "-require" | "-load-vernac-object" => format!("Require {}.", argument()?),
        "-ri" | "-require-import" => format!("Require Import {}.", argument()?),
        "-re" | "-require-export" => format!("Require Export {}.", argument()?),
        "-rfrom" | "-require-from" => format!("From {} Require {}.", argument()?, argument()?),
        "-rifrom" | "-require-import-from" => {
            format!("From {} Require Import {}.", argument()?, argument()?)
        }
        "-refrom" | "-require-export-from" => {
            format!("From {} Require Export {}.", argument()?, argument()?)
        }
        _ => return Ok(None),
    }))
}
