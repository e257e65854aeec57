//! `specular install`.

use std::io;
use std::path::Path;
use std::{env, fs, thread};

use crate::env::Shell;
use crate::setup::{Coq, Error, LIBRARIES, Place, PrefixOption, find_program, own_path};

/// The files of `coq/` that the library is built from: relative path and text.
const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/coq_sources.rs"));

/// A run of Coq that loads Iris takes about 1 GB.
const MOST_JOBS: usize = 4;

/// Build and install the Coq library and plugin for the Coq on PATH
#[derive(clap::Args)]
#[command(after_help = "Examples:
  specular install
  specular install --prefix ~/coq && eval \"$(specular env --prefix ~/coq)\"")]
pub struct Args {
    #[command(flatten)]
    prefix: PrefixOption,
}

pub fn run(args: Args) -> Result<(), Error> {
    let coq = Coq::on_path()?;
    // Coq's makefiles are for GNU make, which has this name where `make` is another.
    let make = if find_program("gmake").is_some() { "gmake" } else { "make" };
    for tool in [make, "awk", "ocamlfind"] {
        find_program(tool).ok_or(Error::MissingTool(tool))?;
    }
    let place = Place::choose(&coq, &args.prefix)?;
    let settings = place.settings(&coq)?;
    for folder in [&place.theories, &place.plugins] {
        // Found out before the build, which is slow.
        fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder)).map_err(cannot_write(folder))?;
    }

    let workshop = tempfile::tempdir().map_err(cannot_write(&env::temp_dir()))?;
    unpack(workshop.path())?;
    Build { make, workshop: workshop.path(), coq: &coq, place: &place }.install()?;

    eprintln!("Installed the theories in {}", place.theories.join("Specular").display());
    eprintln!("Installed the plugin in {}", place.plugins.join("coq-specular").display());
    if !settings.is_empty() {
        let option = match &place.prefix {
            Some(prefix) => format!(" --prefix {}", Shell::Sh.quote(&prefix.to_string_lossy())),
            None => String::new(),
        };
        eprintln!("To use them, run this or add it to your shell's profile:");
        eprintln!("  eval \"$(specular env{option})\"");
    }
    Ok(())
}

fn cannot_write(path: &Path) -> impl FnOnce(io::Error) -> Error {
    let path = path.to_owned();
    |source| Error::Write { path, source }
}

fn unpack(workshop: &Path) -> Result<(), Error> {
    for (name, text) in SOURCES {
        let path = workshop.join("coq").join(name);
        path.parent()
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| fs::write(&path, text))
            .map_err(cannot_write(&path))?;
    }
    Ok(())
}

struct Build<'a> {
    make: &'static str,
    workshop: &'a Path,
    coq: &'a Coq,
    place: &'a Place,
}

impl Build<'_> {
    /// Builds one part at a time, to show progress and to tell which library a failure comes from.
    fn install(&self) -> Result<(), Error> {
        let mut without = Vec::from(LIBRARIES.map(|library| library.word));
        eprintln!("Building the plugin for Coq {}", self.coq.version);
        self.make("plugin", &without)?;
        eprintln!("Building the theories");
        self.make("library", &without)?;
        let unwanted = env::var("SPECULAR_WITHOUT").unwrap_or_default();
        for library in &LIBRARIES {
            if unwanted.split_whitespace().any(|word| word == library.word) || !library.is_present(self.coq) {
                continue;
            }
            eprintln!("Building {}", library.module);
            without.retain(|word| *word != library.word);
            match self.make("library", &without) {
                Err(Error::Build { log, .. }) if !library.essential => {
                    eprintln!("{log}\nLeft out {}, which does not build with this {}", library.module, library.name);
                    without.push(library.word);
                }
                made => made?,
            }
        }
        self.make("install", &without)
    }

    fn make(&self, goal: &str, without: &[&str]) -> Result<(), Error> {
        let release = concat!("RELEASE=", env!("CARGO_PKG_VERSION"));
        let jobs = thread::available_parallelism().map_or(1, usize::from).min(MOST_JOBS);
        let made = duct::cmd!(self.make, "--silent", format!("-j{jobs}"), goal, "STRICT=no", release)
            .dir(self.workshop.join("coq"))
            .env("SPECULAR_WITHOUT", without.join(" "))
            .env("SPECULAR_THEORIES", &self.place.theories)
            .env("SPECULAR_PLUGINS", &self.place.plugins)
            .env("SPECULAR_ENGINE", own_path()?)
            .env_remove("MAKEFLAGS")
            .stdin_null()
            .stderr_to_stdout()
            .stdout_capture()
            .unchecked()
            .run()
            .map_err(|source| Error::Command { command: self.make.to_owned(), source })?;
        if made.status.success() {
            return Ok(());
        }
        let log = String::from_utf8_lossy(&made.stdout).trim_end().to_owned();
        Err(Error::Build { version: self.coq.version.clone(), log })
    }
}
