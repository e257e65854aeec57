//! `specular install`.

use std::io;
use std::path::Path;
use std::{env, fs};

use crate::env::Shell;
use crate::setup::{Coq, Error, Place, PrefixOption, find_program};

/// The files of `coq/` that the library is built from: relative path and text.
const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/coq_sources.rs"));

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
    for tool in ["make", "awk", "ocamlfind"] {
        find_program(tool).ok_or(Error::MissingTool(tool))?;
    }
    let place = Place::choose(&coq, &args.prefix)?;
    let settings = place.settings(&coq)?;
    for folder in [&place.theories, &place.plugins] {
        // Found out before the build, which is slow.
        fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder)).map_err(cannot_write(folder))?;
    }

    eprintln!("Building the library for Coq {}", coq.version);
    let workshop = tempfile::tempdir().map_err(cannot_write(&env::temp_dir()))?;
    unpack(workshop.path())?;
    make_install(workshop.path(), &coq, &place)?;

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

fn make_install(workshop: &Path, coq: &Coq, place: &Place) -> Result<(), Error> {
    let release = concat!("RELEASE=", env!("CARGO_PKG_VERSION"));
    let made = duct::cmd!("make", "--silent", "install", "STRICT=no", release)
        .dir(workshop.join("coq"))
        .env("SPECULAR_THEORIES", &place.theories)
        .env("SPECULAR_PLUGINS", &place.plugins)
        .env("SPECULAR_ENGINE", env::current_exe().map_err(Error::OwnPath)?)
        .env_remove("MAKEFLAGS")
        .stdin_null()
        .stderr_to_stdout()
        .stdout_capture()
        .unchecked()
        .run()
        .map_err(|source| Error::Command { command: "make".to_owned(), source })?;
    if made.status.success() {
        return Ok(());
    }
    Err(Error::Build { version: coq.version.clone(), log: String::from_utf8_lossy(&made.stdout).trim_end().to_owned() })
}
