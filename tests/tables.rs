//! The engine's tables agree with the theories, and its modules stand in floors.

mod common;

use common::{Coq, checkout};
use specular_engine::{Class, coq};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).expect("a folder").map(|entry| entry.expect("an entry").path());
    let each = |path: PathBuf| if path.is_dir() { files(&path, ending) } else { vec![path] };
    paths.flat_map(each).filter(|path| path.extension().is_some_and(|found| found == ending)).collect()
}

/// The names that the theories register, each with its constant.
fn registered() -> BTreeMap<String, String> {
    let text: String =
        files(&checkout().join("coq/theories"), "v").iter().map(|file| fs::read_to_string(file).unwrap()).collect();
    let pairs =
        text.lines().filter_map(|line| line.strip_prefix("Register ")?.strip_suffix('.')?.split_once(" as specular."));
    pairs.map(|(constant, name)| (name.into(), constant.into())).collect()
}

#[test]
fn every_name_is_registered() {
    let registered = registered();
    let missing: Vec<_> = coq::ALL.iter().filter(|name| !registered.contains_key(**name)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn every_class_has_its_arity() {
    let registered = registered();
    let mut source = String::from("From Specular Require Import Logic Connectives Modular IrisCombine.\n");
    for class in Class::TABLE {
        let variables: String = (0..class.arity()).map(|at| format!(" x{at}")).collect();
        source += &format!("Check fun{variables} => @{}{variables} : Prop.\n", registered[class.signature().0]);
    }
    Coq::ALL.into_iter().for_each(|coq| drop(coq.compile(&source).success()));
}

#[test]
fn every_class_of_the_theories_is_in_the_table() {
    let text = ["Logic.v", "Connectives.v", "Modular.v"]
        .map(|file| fs::read_to_string(checkout().join("coq/theories").join(file)).unwrap());
    let declared =
        text.iter().flat_map(|text| text.lines()).filter_map(|line| line.strip_prefix("Class ")?.split(' ').next());
    let known =
        Class::TABLE.iter().filter_map(|class| class.signature().0.split_once('.')).filter(|name| name.0 != "classes");
    assert_eq!(declared.collect::<BTreeSet<_>>(), known.map(|name| name.1).collect());
}

/// The first name of each path that follows `prefix` in `text`, with braces expanded.
fn imports<'t>(text: &'t str, prefix: &str) -> Vec<&'t str> {
    let word = |text: &'t str| text.trim_start().split(|sign: char| !sign.is_alphanumeric() && sign != '_').next();
    let names = text.split(prefix).skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').filter_map(word).collect(),
        None => Vec::from_iter(word(rest)),
    });
    names.collect()
}

/// Which of a folder's modules use which others, by their own names or by what the folder's root passes on.
fn uses(root: &Path, prefixes: &[&str]) -> BTreeMap<String, BTreeSet<String>> {
    let (folder, text) = (root.parent().unwrap(), fs::read_to_string(root).unwrap());
    let modules = imports(&text, "mod ");
    let owner = |name: &str| {
        let gives = |module: &&&str| **module == name || imports(&text, &format!("use {module}::")).contains(&name);
        modules.iter().find(gives).map(|module| module.to_string())
    };
    let used = |module: &str| {
        let (inner, own) = (folder.join(module), folder.join(format!("{module}.rs")));
        let (sources, prefixes) =
            if inner.is_dir() { (files(&inner, "rs"), &prefixes[1..]) } else { (vec![own], prefixes) };
        let text: String = sources.iter().filter_map(|file| fs::read_to_string(file).ok()).collect();
        let code: String = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        prefixes
            .iter()
            .flat_map(|prefix| imports(&code, prefix))
            .filter_map(owner)
            .filter(|other| other != module)
            .collect()
    };
    modules.iter().map(|module| (module.to_string(), used(module))).collect()
}

#[test]
fn no_modules_use_each_other() {
    let crates = ["engine/src/lib.rs", "reify/src/lib.rs", "bridge/src/lib.rs", "src/lib.rs"];
    let folders = ["reify/src/gallina/mod.rs", "src/bench/mod.rs"];
    let roots = crates
        .map(|root| (root, &["super::", "crate::"][..]))
        .into_iter()
        .chain(folders.map(|root| (root, &["super::"][..])));
    for (root, prefixes) in roots {
        let mut waiting = uses(&checkout().join(root), prefixes);
        assert!(waiting.values().any(|used| !used.is_empty()), "found no import under {root}");
        let is_floor = |all: &BTreeMap<String, BTreeSet<String>>, module: &String| {
            all[module].iter().all(|used| !all.contains_key(used))
        };
        while let Some(floor) = waiting.keys().find(|module| is_floor(&waiting, module)).cloned() {
            waiting.remove(&floor);
        }
        assert!(waiting.is_empty(), "a cycle under {root}: {waiting:?}");
    }
}
