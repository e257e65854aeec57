//! The sertop process and its pipes.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader, PipeReader, PipeWriter, Read, Seek, SeekFrom, Write};
use std::os::unix::fs::symlink;
use std::time::Duration;

use tempfile::TempDir;

use super::error::abridge;
use super::{Binding, Fault, Options};
use crate::die_with_parent;
use crate::sexp::MAX_BYTES;

pub(super) struct Process {
    child: duct::Handle,
    input: PipeWriter,
    output: BufReader<PipeReader>,
    /// A file rather than a pipe, which nobody would drain.
    stderr: File,
    _links: Vec<TempDir>,
}

impl Process {
    pub fn start(options: &Options) -> Result<Self, Fault> {
        let mut links = Vec::new();
        let arguments = arguments(options, &mut links).map_err(Fault::CannotStart)?;
        let (its_input, input) = io::pipe().map_err(Fault::CannotStart)?;
        let (output, its_output) = io::pipe().map_err(Fault::CannotStart)?;
        let stderr = tempfile::tempfile().map_err(Fault::CannotStart)?;
        let mut command = duct::cmd("sertop", arguments)
            .stdin_file(its_input)
            .stdout_file(its_output)
            .stderr_file(stderr.try_clone().map_err(Fault::CannotStart)?)
            .before_spawn(die_with_parent)
            .unchecked();
        for (name, value) in &options.environment {
            command = command.env(name, value);
        }
        let child = command.start().map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => Fault::Missing,
            _ => Fault::CannotStart(error),
        })?;
        Ok(Self { child, input, output: BufReader::with_capacity(1 << 16, output), stderr, _links: links })
    }

    pub fn send(&mut self, line: &str) -> Result<(), Fault> {
        let sent = self.input.write_all(line.as_bytes());
        sent.map_err(|_| self.post_mortem())
    }

    pub fn receive(&mut self) -> Result<String, Fault> {
        let mut line = Vec::new();
        let mut bounded = (&mut self.output).take(MAX_BYTES as u64);
        match bounded.read_until(b'\n', &mut line) {
            // Coq can cut a message in the middle of a character.
            Ok(_) if line.ends_with(b"\n") => Ok(String::from_utf8_lossy(&line).into_owned()),
            Ok(MAX_BYTES) => Err(Fault::AnswerTooLarge),
            Ok(_) | Err(_) => Err(self.post_mortem()),
        }
    }

    fn post_mortem(&mut self) -> Fault {
        let exit = self.child.wait_timeout(Duration::from_secs(2));
        let status = exit.ok().flatten().map(|output| output.status);
        let stderr = self.last_words().unwrap_or_default();
        Fault::Died { status, stderr }
    }

    fn last_words(&mut self) -> io::Result<String> {
        let length = self.stderr.metadata()?.len();
        self.stderr.seek(SeekFrom::Start(length.saturating_sub(1 << 16)))?;
        let mut bytes = Vec::new();
        self.stderr.read_to_end(&mut bytes)?;
        Ok(abridge(String::from_utf8_lossy(&bytes).trim()))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if self.child.kill().is_ok() {
            let _ = self.child.wait();
        }
    }
}

fn arguments(options: &Options, links: &mut Vec<TempDir>) -> io::Result<Vec<OsString>> {
    let mut arguments = options.flags.clone();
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
