//! Files and projects as people save them.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::common::{Coq, assert_contains, folder_with, run, specular};
use crate::{HEAP, SWAP, assert_rest_unchanged, compile_without_plugin, prove, specular_in};

pub const AWKWARD: &str = "(* Admitted. (* nested. \"*)\" *) *)
From Specular Require Import HeapLogic.
Require Import String. (* trailing *)
§Definition text := \"a. Admitted. \\
  \"\"b\"\"\\n\"%string.
Notation \"'sum' x . y\" := (x + y)%nat (at level 10, x at level 0).
Check sum 1 . 2.
Module Ω.
\tLemma échange (α β : hprop) : α ∗ β ⊢ β ∗ α.
\tProof.
\t§Admitted (* . *) .
End Ω.
Goal emp ∗ emp ⊢ emp. §Admitted.";

#[test]
fn awkward_text_is_kept_byte_for_byte() {
    let unix = prove(&AWKWARD.replace('§', ""), &[]).success();
    assert_rest_unchanged(AWKWARD, &unix);
    compile_without_plugin(&unix);

    let windows = |text: &str| format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let output = prove(&windows(&AWKWARD.replace('§', "")), &[]).success();
    assert_eq!(output, windows(&unix));
}

#[test]
fn other_encodings_and_unreadable_files_are_named() {
    let folder = folder_with(&[]);
    let utf16: Vec<u8> = "\u{FEFF}Check 0.".encode_utf16().flat_map(u16::to_le_bytes).collect();
    fs::write(folder.path().join("Wide.v"), utf16).unwrap();
    fs::write(folder.path().join("Old.v"), b"Check 0.\n(* caf\xE9 *)").unwrap();
    for (file, reason) in [
        ("Wide.v", "Wide.v: the file is UTF-16"),
        ("Old.v", "Old.v:2:7: byte 0xE9 is not UTF-8 (Latin-1, perhaps)"),
        ("None.v", "cannot read None.v: No such file"),
        (".", "Is a directory"),
        ("/dev/zero", "over the limit of 64 MiB"),
    ] {
        for command in ["prove", "dump"] {
            run(specular([command, file]).dir(folder.path())).failure(2, reason);
        }
    }
}

pub const ERRORS: [(&str, &str); 5] = [
    ("Check 0.\n(* é *) Check (1 + true).", "Test.v:2:20: Coq reports an error: The term"),
    ("Check 0.\nCheck ).\nCheck 1.", "Test.v:2:7: Coq reports an error: Syntax error"),
    ("Check 0. (* open", "Unterminated comment"),
    ("Check 0.\nRequire Nowhere.", "Test.v:2:"),
    ("Lemma open : True.\nProof.", "Test.v:1:1: the file ends inside the proof of open"),
];

#[test]
fn errors_in_the_input_have_a_place() {
    for (source, reason) in ERRORS {
        let outcome = prove(source, &[]);
        assert_eq!(outcome.stdout, "");
        outcome.failure(2, reason);
    }
}

#[test]
fn a_huge_error_is_abridged() {
    let source = format!("Goal True. fail \"{} the end\".", "∗ ".repeat(500_000));
    let outcome = prove(&source, &[]);
    assert!(outcome.stderr.len() < 10_000);
    assert_contains(&outcome.stderr, "bytes left out");
    outcome.failure(2, "the end");
}

#[test]
fn projects_and_load_paths_are_honoured() {
    let user = format!("Require Import Lib.Base.\nCheck (forall A : Set, A) : Set.\n{SWAP}");
    let folder = folder_with(&[
        ("a, b/Base.v", "From Specular Require Export HeapLogic."),
        ("project/_CoqProject", "# -Q gone Gone\r\n-Q \"../a, b\" Lib\r\n-arg \"-w -all -impredicative-set\"\r\n"),
        ("project/sub dir/my file.v", &user),
        ("Short.v", &format!("Require Import Base Near.\n{SWAP}")),
        ("Near.v", ""),
    ]);
    let here = folder.path();
    let build = "coqc -Q 'a, b' Lib 'a, b/Base.v' && coqc Near.v";
    run(Coq::V8_20.command(["sh", "-c", build]).dir(here)).success();
    specular_in(here, &["prove", "project/sub dir/my file.v"]).success();
    specular_in(here, &["prove", "Short.v", "-R", "a, b", "Lib"]).success();
    specular_in(here, &["prove", "Short.v", "-Q", "a, b", "Lib"]).failure(2, "logical path Base");
    fs::write(here.join("_CoqProject"), "-Q .").unwrap();
    specular_in(here, &["prove", "Short.v"]).failure(2, "_CoqProject: -Q lacks an argument");
}

#[test]
fn the_input_changes_only_when_asked_and_the_diff_agrees() {
    let source = format!("{HEAP}{SWAP}");
    let folder = folder_with(&[("Real.v", &source)]);
    let (here, real) = (folder.path(), folder.path().join("Real.v"));
    symlink("Real.v", here.join("Link.v")).unwrap();
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();

    let diff = specular_in(here, &["prove", "Link.v", "--diff"]).success();
    assert_eq!(fs::read_to_string(&real).unwrap(), source);
    assert!(diff.starts_with("--- Link.v\n+++ Link.v\n@@ "), "{diff}");

    assert_eq!(specular_in(here, &["prove", "Link.v", "-o", "Link.v"]).success(), "");
    assert!(here.join("Link.v").is_symlink());
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    let new_side: String =
        (diff.split_inclusive('\n').skip(3)).filter_map(|line| line.strip_prefix([' ', '+'])).collect();
    assert_eq!(fs::read_to_string(&real).unwrap(), new_side);
    assert!(new_side.ends_with("\nQed.\n"));
}
