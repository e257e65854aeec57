//! `scripts/with-coq` keeps its contract.

mod common;

use common::{Coq, assert_contains, checkout, folder_with, folder_with_program, run};

#[test]
fn gives_the_version_asked_for_even_inside_another_call() {
    let script = checkout().join("scripts/with-coq");
    let script = script.to_str().unwrap();
    for outer in Coq::ALL {
        for inner in Coq::ALL {
            let nested = outer.command([script, inner.name(), "coqc", "--print-version"]);
            let version = run(nested).success();
            assert!(version.starts_with(inner.name()), "{outer:?}: {version}");
        }
    }
}

#[test]
fn keeps_the_folder_the_streams_and_the_exit_status() {
    let folder = folder_with(&[("a b/file", "from the folder, ")]);
    for coq in Coq::ALL {
        let command = coq.command(["sh", "-c", "cat file -; exit 7"]);
        let outcome = run(command.dir(folder.path().join("a b")).stdin_bytes("piped"));
        assert_eq!(outcome.stdout, "from the folder, piped");
        assert_eq!(outcome.status, Some(7));
    }
}

#[test]
fn puts_specular_on_the_path() {
    for coq in Coq::ALL {
        let version = run(coq.command(["specular", "--version"])).success();
        assert_contains(&version, env!("CARGO_PKG_VERSION"));
    }
}

#[test]
fn refuses_an_unknown_version() {
    let script = checkout().join("scripts/with-coq");
    run(duct::cmd!(script, "8.4", "true")).failure(2, "Usage: scripts/with-coq 8.16|8.20|9");
}

#[test]
fn says_when_debian_testing_has_moved_on() {
    let status = "Package: coq\nStatus: install ok installed\nArchitecture: all\nVersion: 9.30.0+dfsg-1\n";
    let cache = folder_with(&[("specular/forky/var/lib/dpkg/status", status)]);
    // The old Coq keeps the machine's own from being taken for Rocq 9.
    let own = folder_with_program("coqc", "echo 8.4 4.02.3");
    let script = r#"source scripts/debian.sh; describe_toolchain 9
        echo "${packages[*]}" >"$XDG_CACHE_HOME/specular/forky.ready"
        PATH=$0:$PATH scripts/with-coq 9 true"#;
    let command = duct::cmd!("bash", "-c", script, own.path()).dir(checkout()).env("XDG_CACHE_HOME", cache.path());
    run(command).failure(2, "is 9.30.0; Specular needs one of the versions");
}
