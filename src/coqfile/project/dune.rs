//! The load path and the flags that dune gives a file, read from its `dune` files. Asking dune would start a build.

use std::path::{Path, PathBuf};

use specular_bridge::sexp::{Document, Reader, Sexp};

use super::{Project, warn};
use crate::coqfile::Error;

/// A `coq.theory` or `rocq.theory` stanza.
struct Theory {
    name: String,
    directory: PathBuf,
    dependencies: Vec<String>,
    /// Its own, on top of those of each `env` stanza above it.
    flags: Vec<String>,
    has_plugins: bool,
}

pub(super) struct Workspace {
    root: PathBuf,
    build: PathBuf,
    /// The file's own theory, and then those of the workspace that it needs.
    theories: Vec<Theory>,
}

impl Workspace {
    /// The workspace in which `directory` belongs to a theory.
    pub fn around(directory: &Path) -> Option<Self> {
        let build_of = |root: &Path| root.join(std::env::var_os("DUNE_BUILD_DIR").unwrap_or("_build".into()));
        // Dune takes the outermost workspace or else the outermost project, unless it is given `--root`.
        let marked = |marker| directory.ancestors().filter(move |above| above.join(marker).is_file());
        let roots: Vec<&Path> = marked("dune-project").chain(marked("dune-workspace")).collect();
        let root = roots.iter().rfind(|root| build_of(root).is_dir()).or(roots.last())?;

        let mut others = Vec::new();
        collect(root, &[], &mut others);
        let enclosing = (0..others.len()).filter(|&index| directory.starts_with(&others[index].directory));
        let own = enclosing.max_by_key(|&index| others[index].directory.components().count())?;
        let mut theories = vec![others.swap_remove(own)];
        let is_needed = |by: &[Theory], other: &Theory| by.iter().any(|user| user.dependencies.contains(&other.name));
        while let Some(index) = others.iter().position(|other| is_needed(&theories, other)) {
            theories.push(others.swap_remove(index));
        }
        Some(Self { root: root.to_path_buf(), build: build_of(root), theories })
    }

    pub fn is_built(&self) -> bool {
        self.built(&self.root).is_dir()
    }

    /// Where dune copies and compiles what is in a folder of the workspace.
    pub fn built(&self, directory: &Path) -> PathBuf {
        self.build.join("default").join(directory.strip_prefix(&self.root).unwrap_or(directory))
    }

    pub fn add_to(&self, project: &mut Project) -> Result<(), Error> {
        for (index, theory) in self.theories.iter().enumerate() {
            let built = self.built(&theory.directory);
            if built.is_dir() {
                project.bind(if index == 0 { "-R" } else { "-Q" }, built, theory.name.clone());
            } else {
                warn(format_args!("the theory {} is not in {}; run `dune build`", theory.name, built.display()));
            }
        }
        if self.theories.iter().any(|theory| theory.has_plugins) {
            let mut folders = self.build.join("install/default/lib").into_os_string();
            if let Some(others) = std::env::var_os("OCAMLPATH") {
                folders.extend([":".into(), others]);
            }
            project.options.environment.push(("OCAMLPATH", folders));
        }
        let own = &self.theories[0];
        let origin = own.directory.join("dune");
        let (computed, flags): (Vec<_>, _) =
            own.flags.iter().cloned().partition(|flag| flag.contains("%{") || flag.starts_with(':'));
        if computed.is_empty() {
            return project.take(flags, &origin, &self.built(&self.root));
        }
        warn(format_args!("{}: ignoring the flags, since only dune can work out {}", origin.display(), computed[0]));
        Ok(())
    }
}

/// Adds the theories in and below `directory`, in which `:standard` stands for the flags `inherited`.
fn collect(directory: &Path, inherited: &[String], theories: &mut Vec<Theory>) {
    let documents = stanzas(&directory.join("dune"));
    let standard = declare(directory, documents.iter().map(Document::root).collect(), inherited, theories);
    for entry in directory.read_dir().into_iter().flatten().flatten() {
        let is_hidden = matches!(entry.file_name().as_encoded_bytes(), [b'.' | b'_', ..]);
        // A link to a folder above would never end.
        let leads_up = || entry.path().canonicalize().is_ok_and(|target| leads_up_from(directory, &target));
        let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir() || kind.is_symlink() && !leads_up());
        if is_folder && !is_hidden {
            collect(&entry.path(), &standard, theories);
        }
    }
}

fn leads_up_from(directory: &Path, target: &Path) -> bool {
    directory.ancestors().any(|above| above.canonicalize().is_ok_and(|above| above.starts_with(target)))
}

/// Adds the theories that `stanzas` declare, and returns the flags that hold below them.
fn declare(directory: &Path, stanzas: Vec<Sexp>, inherited: &[String], theories: &mut Vec<Theory>) -> Vec<String> {
    let profile = std::env::var("DUNE_PROFILE").unwrap_or("dev".into());
    let settings = stanzas.iter().filter(|stanza| stanza.head() == Some("env")).flat_map(|env| env.tail());
    let setting = { settings }.find(|setting| setting.head().is_some_and(|name| name == "_" || name == profile));
    let standard = flags(setting.and_then(|setting| setting.find("coq").or(setting.find("rocq"))), inherited);
    for stanza in stanzas {
        let atoms = |field| stanza.find(field).into_iter().flat_map(Sexp::tail).filter_map(Sexp::atom);
        match (stanza.head(), atoms("name").next(), stanza.get(1).and_then(Sexp::atom)) {
            (Some("coq.theory" | "rocq.theory"), Some(name), _) => {
                let mut flags = flags(Some(stanza), &standard);
                if atoms("stdlib").eq(["no"]) || stanza.find("no_corelib").is_some() {
                    flags.push("-noinit".into());
                }
                theories.push(Theory {
                    name: name.to_owned(),
                    directory: directory.to_owned(),
                    dependencies: atoms("theories").map(str::to_owned).collect(),
                    flags,
                    has_plugins: atoms("plugins").chain(atoms("libraries")).next().is_some(),
                });
            }
            // Its own `subdir`s are left out, so that nesting cannot exhaust the stack.
            (Some("subdir"), _, Some(name)) => {
                let inner = stanza.tail().filter(|inner| inner.head() != Some("subdir"));
                declare(&directory.join(name), inner.collect(), &standard, theories);
            }
            _ => {}
        }
    }
    standard
}

/// The value of the field `flags`, such as `(flags :standard -w -all)` or `(flags (:standard \ -q))`.
fn flags(holder: Option<Sexp>, standard: &[String]) -> Vec<String> {
    let Some(field) = holder.and_then(|holder| holder.find("flags")) else { return standard.to_vec() };
    let words = field.tail().flat_map(Sexp::descendants).filter_map(Sexp::atom);
    let words: Vec<String> =
        words.flat_map(|word| if word == ":standard" { standard.to_vec() } else { vec![word.to_owned()] }).collect();
    let (kept, removed) = words.split_at(words.iter().position(|word| word == "\\").unwrap_or(words.len()));
    kept.iter().filter(|word| !removed.contains(word)).cloned().collect()
}

/// The stanzas of a file that may say something about Coq. One that cannot be read gets a warning.
fn stanzas(path: &Path) -> Vec<Document> {
    let bytes = match path.is_file().then(|| std::fs::read(path)) {
        Some(Ok(bytes)) => bytes,
        Some(Err(cause)) => {
            warn(Error::Unreadable { path: path.to_owned(), cause });
            return Vec::new();
        }
        None => return Vec::new(),
    };
    // Dune allows any encoding in comments.
    let text = String::from_utf8_lossy(&bytes);
    if !text.contains("coq") && !text.contains("rocq") {
        return Vec::new();
    }
    // Dune's strings that run to the end of the line are not sexplib's, and hold nothing that we need.
    let lines = text.lines().map(|line| line.split("\"\\|").next().unwrap_or(line));
    let text = Vec::from_iter(lines.map(|line| line.split("\"\\>").next().unwrap_or(line))).join("\n");
    let readable =
        |stanza: Result<_, _>| stanza.map_err(|error| warn(format_args!("{}: {error}", path.display()))).ok();
    Reader::new(text.as_bytes()).filter_map(readable).collect()
}
