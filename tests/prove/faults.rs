//! sertop or the disk fails: the message names the cause, and nothing is lost or left running.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::thread::sleep;
use std::time::Duration;

use crate::common::{Coq, folder_with, run, specular};
use crate::{HEAP, SWAP, specular_in};

/// Says so in `busy.out`, then keeps sertop busy for good.
const ENDLESS: &str = "Redirect \"busy\" Check 0.\nGoal True.\ndo 1000000 do 1000000 idtac.\n";

fn wait_until(what: &str, done: impl Fn() -> bool) {
    for _ in 0..12_000 {
        if done() {
            return;
        }
        sleep(Duration::from_millis(50));
    }
    panic!("gave up waiting until {what}");
}

/// The live process of this name that works in `folder`, which is one test's own.
fn process_in(folder: &Path, name: &str) -> Option<String> {
    let matches = |process: &Path| {
        fs::read_link(process.join("cwd")).is_ok_and(|cwd| cwd == folder)
            && fs::read_to_string(process.join("comm")).is_ok_and(|comm| comm.trim() == name)
    };
    let mut processes = fs::read_dir("/proc").unwrap().flatten();
    let found = processes.find(|process| matches(&process.path()))?;
    found.file_name().into_string().ok()
}

fn kill_when_busy(folder: &Path, name: &str, has_ended: impl Fn() -> bool) {
    wait_until("sertop is busy", || folder.join("busy.out").exists() || has_ended());
    sleep(Duration::from_millis(500));
    let pid = process_in(folder, name).expect("the process is running");
    duct::cmd!("sh", "-c", "kill -KILL $0", pid).run().unwrap();
}

fn entries(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap().flatten();
    let mut names: Vec<String> = entries.map(|e| e.file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn a_program_that_is_no_working_sertop_is_quoted() {
    for (script, reason) in [
        ("echo broken >&2; exit 3", "sertop died (exit status: 3), saying: broken"),
        ("echo hello; read a; read b", "not SerAPI's protocol: hello"),
        ("echo '(Answer r1 ('; read a; read b", "ends before this `(` is closed"),
    ] {
        let folder = folder_with(&[("A.v", ""), ("sertop", &format!("#!/bin/sh\n{script}"))]);
        let executable = fs::Permissions::from_mode(0o755);
        fs::set_permissions(folder.path().join("sertop"), executable).unwrap();
        let command = specular(["prove", "A.v"]).env("PATH", folder.path());
        run(command.dir(folder.path())).failure(2, reason);
    }
}

#[test]
fn a_killed_sertop_leaves_the_old_output() {
    for command in ["prove", "dump"] {
        let folder = folder_with(&[("A.v", &format!("{HEAP}{SWAP}{ENDLESS}")), ("out", "old")]);
        let here = folder.path();
        let outcome = std::thread::scope(|scope| {
            let running = scope.spawn(|| specular_in(here, &[command, "A.v", "-o", "out"]));
            kill_when_busy(here, "sertop", || running.is_finished());
            running.join().unwrap()
        });
        assert!(outcome.stderr.contains("A.v:"), "{}", outcome.stderr);
        outcome.failure(2, "sertop died (signal: 9");
        assert_eq!(fs::read_to_string(here.join("out")).unwrap(), "old");
        assert_eq!(entries(here), ["A.v", "busy.out", "out"]);
    }
}

#[test]
fn a_busy_sertop_dies_with_its_parent() {
    let folder = folder_with(&[("A.v", ENDLESS)]);
    let here = folder.path();
    // The shell outlives `specular`, so it is not the sandbox's end that stops sertop.
    let script = "specular prove A.v -o out; [ -e busy.out ] && until [ -e stop ]; do sleep 0.1; done";
    let shell = Coq::V8_20.command(["sh", "-c", script]).dir(here);
    let shell = shell.stderr_null().start().unwrap();
    kill_when_busy(here, "specular", || shell.try_wait().unwrap().is_some());
    wait_until("sertop is gone", || process_in(here, "sertop").is_none());
    assert_eq!(entries(here), ["A.v", "busy.out"]);
    fs::write(here.join("stop"), "").unwrap();
    shell.wait().unwrap();
}

#[test]
fn a_full_disk_leaves_the_old_output() {
    let source = format!("{HEAP}{SWAP}(*{}*)", " ".repeat(5000));
    let folder = folder_with(&[("A.v", &source)]);
    let here = folder.path();
    let capped = "trap '' XFSZ; ulimit -f 4; exec specular prove A.v -o A.v";
    run(Coq::V8_20.command(["sh", "-c", capped]).dir(here)).failure(2, "cannot write A.v: File too");
    assert_eq!(fs::read_to_string(here.join("A.v")).unwrap(), source);
    assert_eq!(entries(here), ["A.v"]);
    for command in ["prove", "dump"] {
        specular_in(here, &[command, "A.v", "-o", "/dev/full"]).failure(2, "No space left");
    }
}

#[test]
fn an_impossible_output_is_refused_before_any_work() {
    let folder = folder_with(&[("A.v", ENDLESS)]);
    let refusal = |arguments: [&str; 4]| run(specular(arguments).dir(folder.path()));
    refusal(["prove", "A.v", "-o", "no/B.v"]).failure(2, "cannot write no/B.v: No such file");
    refusal(["prove", "A.v", "-o", "."]).failure(2, "cannot write .: is a directory");
    refusal(["dump", "A.v", "-o", "./A.v"]).failure(2, "would overwrite the input");
}

#[test]
fn an_input_edited_meanwhile_is_not_overwritten() {
    // `Redirect` stands in for the user's editor: it rewrites the file while sertop runs it.
    let folder = folder_with(&[("A.out", "Redirect \"A\" Check 0.")]);
    let outcome = specular_in(folder.path(), &["prove", "A.out", "-o", "A.out"]);
    outcome.failure(2, "A.out changed while it was being proved");
    let kept = fs::read_to_string(folder.path().join("A.out")).unwrap();
    assert!(!kept.contains("Redirect"), "{kept}");
}
