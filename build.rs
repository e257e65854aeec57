//! Embeds the Coq sources, so that `specular install` needs no checkout.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const ROOTS: [&str; 5] = ["Makefile", "buildable.awk", "bench", "plugin", "theories"];
const EXTENSIONS: [&str; 6] = ["v", "ml", "mli", "mlg", "mlpack", "awk"];

fn collect(folder: &Path, sources: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, sources)?;
        } else if path.is_file() && EXTENSIONS.iter().any(|e| path.extension() == Some(e.as_ref())) {
            sources.push(path);
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let coq = Path::new("coq");
    let mut sources = Vec::new();
    for root in ROOTS.map(|root| coq.join(root)) {
        if root.is_dir() {
            collect(&root, &mut sources)?;
        } else if root.is_file() {
            sources.push(root.clone());
        } else {
            continue;
        }
        println!("cargo::rerun-if-changed={}", root.display());
    }
    sources.sort();

    // A version of Coq is supported if it has a file such as `v8_16.ml` here.
    let compat = sources.iter().filter_map(|path| path.strip_prefix("coq/plugin/compat").ok()?.to_str());
    let versions = compat.filter_map(|name| Some(name.strip_prefix('v')?.strip_suffix(".ml")?.replace('_', ".")));
    println!("cargo::rustc-env=SUPPORTED_COQS={}", versions.collect::<Vec<_>>().join(" "));

    let mut table = String::from("&[\n");
    for path in &sources {
        let name = path.strip_prefix(coq)?;
        table += &format!("({name:?}, include_str!({:?})),\n", path.canonicalize()?);
    }
    table += "]";
    fs::write(Path::new(&env::var("OUT_DIR")?).join("coq_sources.rs"), table)?;
    Ok(())
}
