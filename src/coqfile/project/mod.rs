//! The options that a file is checked with: those of `_CoqProject` or dune, and `-Q` and `-R`.

mod coq_project;
mod coqc;
mod dune;

use std::fmt::Display;
use std::path::{Path, PathBuf};

use specular_bridge::toplevel::{Binding, Options};

use super::Error;
use super::tokens::is_identifier;

#[derive(clap::Args)]
pub struct LoadPath {
    /// Bind DIR to the logical NAME, as coqc does; adds to the load path of _CoqProject or dune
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
    /// Warns on standard error of a missing folder, and of each option that it leaves out.
    pub fn of(file: &Path, load_path: &LoadPath) -> Result<Self, Error> {
        let mut project = Self::default();
        let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
        let directory = file.parent().unwrap_or(&file);
        let mut directory = directory.canonicalize().unwrap_or(directory.to_owned());
        let listing = coq_project::nearest(&directory);
        if let Some(path) = &listing {
            coq_project::read(&mut project, path)?;
        }
        // A project that has both may be built either way.
        if !project.options.bindings.iter().any(|binding| holds_a_library(&binding.directory))
            && let Some(workspace) = dune::Workspace::around(&directory)
            && (listing.is_none() || workspace.is_built())
        {
            workspace.add_to(&mut project)?;
            directory = workspace.built(&directory);
        }
        for (option, words) in [("-Q", &load_path.qualified), ("-R", &load_path.recursive)] {
            for pair in words.chunks_exact(2) {
                project.bind(option, PathBuf::from(&pair[0]), pair[1].clone());
            }
        }
        // Coq dies of a file whose name cannot be a module's.
        let stem = file.file_stem().and_then(|stem| stem.to_str());
        if stem.is_some_and(is_identifier) && file.extension().is_some() {
            project.options.file = file.file_name().map(|name| directory.join(name));
        }
        Ok(project)
    }

    fn bind(&mut self, option: &'static str, directory: PathBuf, name: String) {
        if let Some(directory) = existing(option, directory) {
            self.options.bindings.push(Binding { directory, name, recursive: option == "-R" });
        }
    }

    fn include(&mut self, directory: PathBuf) {
        if let Some(directory) = existing("-I", directory) {
            self.options.flags.extend(["-I".into(), directory.into()]);
        }
    }
}

fn existing(option: &'static str, directory: PathBuf) -> Option<PathBuf> {
    if directory.is_dir() {
        return Some(directory);
    }
    warn(Error::NoDirectory { option, directory });
    None
}

/// Whether a compiled file lies in or below `directory`, outside the likes of `_build` and `_opam`.
fn holds_a_library(directory: &Path) -> bool {
    directory.read_dir().into_iter().flatten().flatten().any(|entry| match entry.file_type() {
        Ok(kind) if kind.is_dir() => {
            !matches!(entry.file_name().as_encoded_bytes(), [b'.' | b'_', ..]) && holds_a_library(&entry.path())
        }
        _ => entry.path().extension() == Some("vo".as_ref()),
    })
}

fn warn(warning: impl Display) {
    eprintln!("specular: warning: {warning}");
}
