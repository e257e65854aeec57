//! Tries programs that may be broken in any way.

use std::ffi::OsString;
use std::io::{self, Read, Seek};
use std::time::Duration;
use std::{env, fs};

use super::Coq;

const PATIENCE: Duration = Duration::from_secs(30);

/// Has Coq check `source`; the error is what went wrong, for the user.
pub(crate) fn compile(coq: &Coq, source: &str) -> Result<(), String> {
    let unwritable = |error| format!("cannot write to {}: {error}", env::temp_dir().display());
    let folder = tempfile::tempdir().map_err(unwritable)?;
    let file = folder.path().join("Probe.v");
    fs::write(&file, source).map_err(unwritable)?;
    let options = coq.compiler[1..].iter().map(OsString::from);
    match probe(duct::cmd(coq.compiler[0], options.chain([file.into()]))) {
        Ok(_) => Ok(()),
        // The place in the probe is of no use to the reader.
        Err(fault) => Err(fault.find("Error:").map_or(&*fault, |at| &fault[at..]).to_owned()),
    }
}

/// Runs a command with no input and returns its first output.
pub(crate) fn probe(command: duct::Expression) -> Result<String, String> {
    const KEPT_BYTES: u64 = 2000;
    let attempt = || -> io::Result<Result<String, String>> {
        let mut log = tempfile::tempfile()?;
        let logged = command.stderr_to_stdout().stdout_file(log.try_clone()?);
        let child = logged.stdin_null().unchecked().start()?;
        let Some(status) = child.wait_timeout(PATIENCE)?.map(|output| output.status) else {
            child.kill()?;
            child.wait()?;
            return Ok(Err(format!("no answer in {} s", PATIENCE.as_secs())));
        };
        let mut bytes = Vec::new();
        log.rewind()?;
        log.take(KEPT_BYTES).read_to_end(&mut bytes)?;
        let text = String::from_utf8_lossy(&bytes).trim().to_owned();
        Ok(match (status.success(), text.is_empty()) {
            (true, _) => Ok(text),
            (false, true) => Err(status.to_string()),
            (false, false) => Err(text),
        })
    };
    attempt().unwrap_or_else(|error| Err(error.to_string()))
}
