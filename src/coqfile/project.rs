//! The options that a file is checked with: `_CoqProject`, `-Q` and `-R`.

use std::path::{Path, PathBuf};

use specular_bridge::toplevel::{Binding, Options};

use super::tokens::is_identifier;
use super::{Error, Source};

#[derive(clap::Args)]
pub struct LoadPath {
    /// Bind DIR to the logical NAME, as coqc does; adds to the nearest _CoqProject
    #[arg(short = 'Q', num_args = 2, value_names = ["DIR", "NAME"])]
    qualified: Vec<String>,
    /// Like -Q, and allow short names
    #[arg(short = 'R', num_args = 2, value_names = ["DIR", "NAME"])]
    recursive: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Project {
    pub options: Options,
    /// Sentences that stand for the options of coqc that sertop lacks.
    pub preamble: Vec<String>,
}

impl Project {
    pub fn of(file: &Path, load_path: &LoadPath) -> Result<Self, Error> {
        let mut project = Self::default();
        let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
        let directory = file.parent().unwrap_or(&file);
        let directory = directory.canonicalize().unwrap_or(directory.to_owned());
        let nearest = (directory.ancestors())
            .flat_map(|above| ["_CoqProject", "_RocqProject"].map(|name| above.join(name)))
            .find(|candidate| candidate.is_file());
        if let Some(path) = nearest {
            project.read(&path)?;
        }
        for (option, words) in [("-Q", &load_path.qualified), ("-R", &load_path.recursive)] {
            for pair in words.chunks_exact(2) {
                let directory = PathBuf::from(&pair[0]);
                if !directory.is_dir() {
                    return Err(Error::NoDirectory { option, directory });
                }
                project.bind(option, directory, pair[1].clone());
            }
        }
        // sertop dies of a file whose name cannot be a module's.
        let stem = file.file_stem().and_then(|stem| stem.to_str());
        if stem.is_some_and(is_identifier) && file.extension().is_some() {
            project.options.file = file.file_name().map(|name| directory.join(name));
        }
        Ok(project)
    }

    fn bind(&mut self, option: &str, directory: PathBuf, name: String) {
        self.options.bindings.push(Binding { directory, name, recursive: option == "-R" });
    }

    fn read(&mut self, path: &Path) -> Result<(), Error> {
        let unclosed = || Error::UnclosedQuotation(path.to_owned());
        let incomplete = |option: &str| Error::IncompleteOption { path: path.to_owned(), option: option.to_owned() };
        let mut words = Vec::new();
        let written = split(Source::read(path)?.body(), '"').ok_or_else(unclosed)?;
        let mut written = written.into_iter();
        while let Some(word) = written.next() {
            if word == "-arg" {
                let argument = written.next().ok_or_else(|| incomplete("-arg"))?;
                words.extend(split(&argument, '\'').ok_or_else(unclosed)?);
            } else {
                words.push(word);
            }
        }
        let mut words = words.into_iter();
        while let Some(option) = words.next() {
            let mut argument = || words.next().ok_or_else(|| incomplete(&option));
            match option.as_str() {
                "-Q" | "-R" => self.bind(&option, path.with_file_name("").join(argument()?), argument()?),
                "-I" => {
                    let directory = path.with_file_name("").join(argument()?);
                    self.options.flags.extend(["-I".into(), directory.into()]);
                }
                "-impredicative-set" | "-indices-matter" | "-disallow-sprop" => {
                    self.options.flags.push(option.into());
                }
                "-noinit" | "-nois" => self.options.flags.push("-noinit".into()),
                _ => self.preamble.extend(sentence_for(&option, argument)?),
            }
        }
        Ok(())
    }
}

/// The sentence with an option's effect. File names and options of the build alone have none.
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
        "-require" => format!("Require {}.", argument()?),
        "-ri" | "-require-import" => format!("Require Import {}.", argument()?),
        "-re" | "-require-export" => format!("Require Export {}.", argument()?),
        "-rifrom" | "-require-import-from" => {
            format!("From {} Require Import {}.", argument()?, argument()?)
        }
        "-refrom" | "-require-export-from" => {
            format!("From {} Require Export {}.", argument()?, argument()?)
        }
        _ => return Ok(None),
    }))
}

/// Splits at blanks outside quotations and drops `#` comments. Fails on an open quotation.
fn split(text: &str, quote: char) -> Option<Vec<String>> {
    let mut words = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        if first == '#' {
            rest = rest.split_once('\n').unwrap_or_default().1;
        } else if first == quote {
            let (word, after) = rest[1..].split_once(quote)?;
            words.push(word.to_owned());
            rest = after;
        } else {
            let end = rest.find(|c: char| c.is_whitespace() || c == '#');
            let (word, after) = rest.split_at(end.unwrap_or(rest.len()));
            words.push(word.to_owned());
            rest = after;
        }
        rest = rest.trim_start();
    }
    Some(words)
}
