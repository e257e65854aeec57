//! sertop's command line, which is not coqc's.

use std::ffi::OsString;
use std::io;
use std::os::unix::fs::symlink;

use tempfile::TempDir;

use crate::toplevel::{Binding, Options};

/// A word of coqc's command line as sertop spells it, if it has that option.
pub(super) fn spelling(flag: &OsString) -> Option<OsString> {
    match flag.to_str().unwrap_or_default() {
        "-noinit" => Some("--no_prelude".into()),
        short @ ("-impredicative-set" | "-indices-matter" | "-disallow-sprop") => Some(format!("-{short}").into()),
        "-I" | "-Q" | "-R" => Some(flag.clone()),
        word if word.starts_with('-') && !word.starts_with("--") => None,
        _ => Some(flag.clone()),
    }
}

/// The folders of `links` must last as long as sertop does.
pub(super) fn arguments(options: &Options, links: &mut Vec<TempDir>) -> io::Result<Vec<OsString>> {
    let mut arguments: Vec<OsString> = options.flags.iter().filter_map(spelling).collect();
    if let Some(file) = &options.file {
        let mut argument = OsString::from("--topfile=");
        argument.push(file);
        arguments.push(argument);
    }
    if let Some(holder) = current_directory_libraries(options)? {
        let mut pair = holder.path().as_os_str().to_owned();
        pair.push(",");
        arguments.extend(["-Q".into(), pair]);
        links.push(holder);
    }
    for binding in &options.bindings {
        let mut directory = std::path::absolute(&binding.directory)?;
        // sertop splits `DIRECTORY,NAME` at the first comma, so go through a link with none.
        if directory.as_os_str().as_encoded_bytes().contains(&b',') {
            let holder = tempfile::tempdir()?;
            let link = holder.path().join("link");
            symlink(&directory, &link)?;
            directory = link;
            links.push(holder);
        }
        let mut pair = directory.into_os_string();
        pair.push(format!(",{}", binding.name));
        arguments.extend([if binding.recursive { "-R" } else { "-Q" }.into(), pair]);
    }
    Ok(arguments)
}

/// Links to the libraries that coqc finds in the current directory and sertop does not.
/// Binding the directory itself would take in all that lies below it.
fn current_directory_libraries(options: &Options) -> io::Result<Option<TempDir>> {
    let here = std::env::current_dir()?;
    let covers_here = |binding: &Binding| {
        let directory = binding.directory.canonicalize();
        directory.is_ok_and(|directory| here.starts_with(directory))
    };
    let libraries: Vec<_> = (here.read_dir().into_iter().flatten().flatten())
        .filter(|entry| entry.path().extension() == Some("vo".as_ref()))
        .collect();
    if libraries.is_empty() || options.bindings.iter().any(covers_here) {
        return Ok(None);
    }
    let holder = tempfile::tempdir()?;
    for library in libraries {
        symlink(library.path(), holder.path().join(library.file_name()))?;
    }
    Ok(Some(holder))
}
