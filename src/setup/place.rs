//! Where the library is installed, and the shell settings that make Coq find it there.

use std::env;
use std::path::{Path, PathBuf};

use super::{Coq, Error, find_program, output_of, own_path};

#[derive(clap::Args)]
pub(crate) struct PrefixOption {
    /// The folder to install under [default: Coq's own folders if they can be written, or else
    /// ~/.local]
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    pub prefix: Option<PathBuf>,
}

/// The two folders of an installation.
pub(crate) struct Place {
    /// `None` for Coq's own folders, which need no settings.
    pub prefix: Option<PathBuf>,
    /// Holds the folder `Specular`.
    pub theories: PathBuf,
    /// Holds the findlib package `coq-specular`.
    pub plugins: PathBuf,
}

impl Place {
    /// Where `specular install` writes.
    pub fn choose(coq: &Coq, option: &PrefixOption) -> Result<Place, Error> {
        if let Some(prefix) = &option.prefix {
            return Place::under(prefix, coq);
        }
        match Place::of_coq(coq)? {
            Some(own) if is_writable(&own.theories) && is_writable(&own.plugins) => Ok(own),
            _ => Place::under(&env::home_dir().ok_or(Error::NoHome)?.join(".local"), coq),
        }
    }

    /// Coq's own folders; `None` without `ocamlfind`, which knows where plugins go.
    pub fn of_coq(coq: &Coq) -> Result<Option<Place>, Error> {
        if find_program("ocamlfind").is_none() {
            return Ok(None);
        }
        Ok(Some(Place {
            prefix: None,
            theories: coq.user_contrib()?,
            plugins: output_of(&["ocamlfind", "printconf", "destdir"])?.into(),
        }))
    }

    /// Compiled files fit one release of Coq only, so each release has a folder of its own.
    fn under(prefix: &Path, coq: &Coq) -> Result<Place, Error> {
        let prefix = std::path::absolute(prefix).map_err(|source| Error::Write { path: prefix.to_owned(), source })?;
        searchable(&prefix)?;
        let folder = prefix.join(format!("lib/specular/coq-{}", coq.version));
        Ok(Place { prefix: Some(prefix), theories: folder.join("theories"), plugins: folder.join("plugins") })
    }

    pub fn is_installed(&self) -> bool {
        self.theories.join("Specular").is_dir() && self.plugins.join("coq-specular").is_dir()
    }

    /// Search-path variables, each with the folder to put at its front.
    pub fn settings(&self, coq: &Coq) -> Result<Vec<(&'static str, String)>, Error> {
        let mut settings = Vec::new();
        if self.prefix.is_some() {
            settings.push((coq.load_path_variable(), searchable(&self.theories)?));
            settings.push(("OCAMLPATH", searchable(&self.plugins)?));
        }
        // The plugin starts the `specular` on PATH, and that has to be this one.
        let engine = own_path()?;
        let on_path = find_program("specular").and_then(|path| path.canonicalize().ok());
        if on_path != engine.canonicalize().ok()
            && let Some(folder) = engine.parent()
        {
            settings.push(("PATH", searchable(folder)?));
        }
        Ok(settings)
    }
}

fn searchable(folder: &Path) -> Result<String, Error> {
    let text = folder.to_str().filter(|text| !text.contains(':'));
    text.map(str::to_owned).ok_or_else(|| Error::UnsearchablePath(folder.to_owned()))
}

/// Whether a file can be made in the folder, or in its nearest ancestor if it does not exist yet.
fn is_writable(folder: &Path) -> bool {
    let existing = folder.ancestors().find(|folder| folder.exists());
    existing.is_some_and(|folder| tempfile::tempfile_in(folder).is_ok())
}
