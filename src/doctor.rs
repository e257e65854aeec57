//! `specular doctor`.

use std::env;
use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use specular_bridge::sexp::{Document, Reader};

use crate::setup::{Coq, Error, LIBRARIES, Library, compile, find_program, probe};

const RELEASE: &str = env!("CARGO_PKG_VERSION");

const INSTALL: &str = "run `specular install`, then `eval \"$(specular env)\"`, \
    both with your --prefix if you use one";
const SET_ENGINE: &str = "put this `specular` first on PATH, or set SPECULAR_ENGINE to its path";

/// Check Coq, the engine, the plugin, the optional libraries and sertop, and say how to mend them
#[derive(clap::Args)]
#[command(after_help = "Examples:
  specular doctor

Exit status: 0 if the tactics work, 2 if something is broken. Iris, the other libraries and sertop are optional.")]
pub struct Args {}

enum Finding {
    Works(String),
    /// An optional part is not there.
    Absent(String),
    Broken {
        fault: String,
        remedy: &'static str,
    },
}

pub fn run(_: Args) -> Result<ExitCode, Error> {
    let mut healthy = true;
    let mut report = |part: &str, finding: Finding| {
        healthy &= !matches!(finding, Finding::Broken { .. });
        print_finding(part, &finding).map_err(Error::Print)
    };

    let engine = check_engine();
    let engine_works = matches!(engine, Finding::Works(_));
    report("engine", engine)?;
    match Coq::on_path() {
        Ok(coq) => {
            report("Coq", Finding::Works(coq.version.clone()))?;
            let plugin = check_plugin(&coq);
            let plugin_works = matches!(plugin, Finding::Works(_));
            report("plugin", plugin)?;
            if plugin_works && engine_works {
                report("tactics", check_tactics(&coq))?;
                for library in &LIBRARIES {
                    report(library.name, check_library(&coq, library))?;
                }
            }
            report("sertop", check_sertop(&coq))?;
        }
        Err(error) => report("Coq", broken(error.to_string(), "put a supported Coq first on PATH"))?,
    }
    Ok(ExitCode::from(if healthy { 0 } else { 2 }))
}

fn print_finding(part: &str, finding: &Finding) -> io::Result<()> {
    let (verdict, text) = match finding {
        Finding::Works(text) => ("ok", text.clone()),
        Finding::Absent(text) => ("absent", text.clone()),
        Finding::Broken { fault, remedy } => ("BROKEN", format!("{fault}\nTo mend it, {remedy}.")),
    };
    let text = text.replace('\n', &format!("\n{:17}", ""));
    writeln!(io::stdout(), "{verdict:7} {part:8} {text}")
}

fn broken(fault: String, remedy: &'static str) -> Finding {
    Finding::Broken { fault, remedy }
}

/// Starts the engine that the plugin would start, and reads its greeting.
fn check_engine() -> Finding {
    let chosen = env::var_os("SPECULAR_ENGINE").filter(|name| !name.is_empty());
    let Some(engine) = chosen.or_else(|| find_program("specular").map(OsString::from)) else {
        return broken("`specular` is not on PATH".to_owned(), SET_ENGINE);
    };
    let name = engine.display();
    let output = match probe(duct::cmd!(&engine, "serve")) {
        Ok(output) => output,
        Err(fault) => return broken(format!("`{name} serve`: {fault}"), SET_ENGINE),
    };
    let greeting = output.lines().next().unwrap_or_default();
    let document = Reader::new(greeting.as_bytes()).read().ok().flatten();
    let hello = document.as_ref().map(Document::root).filter(|root| root.head() == Some("hello"));
    match hello.and_then(|hello| Some((hello.get(1)?.atom()?, hello.get(2)?.atom()?))) {
        Some((protocol, RELEASE)) => Finding::Works(format!("{RELEASE}, protocol {protocol}, {name}")),
        Some((_, other)) => broken(format!("{name} is version {other}, not {RELEASE}"), SET_ENGINE),
        None => broken(format!("{name} is not Specular: it said {greeting:?}"), SET_ENGINE),
    }
}

fn check_plugin(coq: &Coq) -> Finding {
    if let Err(fault) = compile(coq, "From Specular Require Import Tactics.") {
        return broken(format!("Coq cannot load it:\n{fault}"), INSTALL);
    }
    // Coq does not need the `ocamlfind` command, so the version may stay unknown.
    let query = probe(duct::cmd!("ocamlfind", "query", "-format", "%v %d", "coq-specular"));
    match query.as_ref().ok().and_then(|text| text.split_once(' ')) {
        Some((RELEASE, folder)) => Finding::Works(format!("{RELEASE}, {folder}")),
        Some((other, folder)) => broken(format!("{folder} is version {other}, not {RELEASE}"), INSTALL),
        None => Finding::Works("loads".to_owned()),
    }
}

fn check_tactics(coq: &Coq) -> Finding {
    let source = "From Specular Require Import Heap.
        Goal forall P Q, himp (star P Q) (star Q P). Proof. intros. sep_solve. Qed.";
    match compile(coq, source) {
        Ok(()) => Finding::Works("sep_solve proves a goal and the kernel accepts it".to_owned()),
        Err(fault) => broken(fault, INSTALL),
    }
}

fn check_library(coq: &Coq, library: &Library) -> Finding {
    let Library { name, module, .. } = library;
    if !library.is_present(coq) {
        return Finding::Absent(format!("for {module}, install {name} and run `specular install` again"));
    }
    match compile(coq, &format!("Require {module}.")) {
        Ok(()) => Finding::Works(format!("{module} loads")),
        Err(_) if !library.essential && compile(coq, &format!("Locate Library {module}.")).is_err() => {
            Finding::Absent(format!("{name} is there, but not {module}; `specular install` builds it or says why not"))
        }
        Err(fault) => broken(format!("{name} is there, but {module} does not load:\n{fault}"), INSTALL),
    }
}

fn check_sertop(coq: &Coq) -> Finding {
    const REMEDY: &str = "install SerAPI 0.20 for Coq 8.20; on Debian, coq-serapi also needs \
        the development packages listed in docs/install.md; or take sertop off PATH, since it is optional";
    let Some(sertop) = find_program("sertop") else {
        return Finding::Absent("optional: `prove` and `dump` use Coq's own toplevel instead".to_owned());
    };
    if !coq.version.starts_with("8.20") {
        let remedy = "if `prove` or `dump` fails with it, set SPECULAR_TOPLEVEL to coqtop or rocq";
        return Finding::Absent(format!("{} is tested only with Coq 8.20; {remedy}", sertop.display()));
    }
    match probe(duct::cmd!(&sertop)).and_then(|_| probe(duct::cmd!(&sertop, "--version"))) {
        // Debian's build does not know its version.
        Ok(version) if version.is_empty() => Finding::Works(sertop.display().to_string()),
        Ok(version) if version.starts_with("8.20") => Finding::Works(format!("{version}, {}", sertop.display())),
        Ok(version) => broken(format!("{} is version {version}", sertop.display()), REMEDY),
        Err(fault) => broken(format!("{} does not start:\n{fault}", sertop.display()), REMEDY),
    }
}
