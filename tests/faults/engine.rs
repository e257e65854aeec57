//! An engine that is missing, dies, hangs or talks nonsense.

use std::fs;
use std::os::unix::fs::symlink;

use specular_bridge::protocol::{PROTOCOL, greeting};

use crate::common::{Coq, assert_contains, folder_with, folder_with_program};
use crate::session::{Process, Session, wait_until};
use crate::{SWAP, endless_goal};

/// A session at a goal, and its idle engine.
fn warm_session(coq: Coq) -> (Session, Process) {
    let mut session = Session::start(coq);
    session.accepts(&format!("{SWAP} sep_solve. Qed. {SWAP}"));
    let engine = session.engine();
    (session, engine)
}

/// A session whose engine is in a search that will not end.
fn busy_session(coq: Coq) -> (Session, Process) {
    let (mut session, engine) = warm_session(coq);
    session.accepts(&format!("Abort. Set Sep Budget 1000000000000. {}", endless_goal()));
    session.begin("sep_solve");
    wait_until("the engine searches", || engine.state() == Some('R'));
    (session, engine)
}

#[test]
fn a_missing_engine_is_named_and_then_found() {
    for coq in Coq::ALL {
        let (folder, real) = (folder_with(&[]), folder_with_program("real", "exec specular serve"));
        let engine = folder.path().join("engine");
        let mut session = Session::with_engine(coq, &engine);
        session.accepts(SWAP);
        let reason = format!("Cannot start the Specular engine \"{}\": No such file or directory", engine.display());
        session.refuses("sep_solve.", &reason);
        symlink(real.path().join("real"), &engine).unwrap();
        session.accepts("sep_solve. Qed.");
    }
}

#[test]
fn an_engine_killed_between_calls_is_replaced_and_knows_the_hints() {
    for coq in Coq::ALL {
        let mut session = Session::start(coq);
        session.accepts("Definition cell p := p ↦ 0. Sep Hint Unfold cell : cells.");
        let proof = "Goal forall p, cell p ⊢ p ↦ 0. sep_solve with cells. Qed.";
        session.accepts(proof);
        let engine = session.engine();
        engine.signal("KILL");
        wait_until("all its threads end", || fs::read_dir(format!("/proc/{}/task", engine.0)).unwrap().count() == 1);
        engine.wait_for_end();
        session.accepts(proof);
        assert_ne!(session.engine(), engine);
    }
}

#[test]
fn an_engine_killed_in_mid_call_fails_that_call_only() {
    for coq in Coq::ALL {
        let (mut session, engine) = busy_session(coq);
        engine.signal("KILL");
        session.refuses("", "The Specular engine was killed before it answered");
        session.accepts(&format!("Abort. {SWAP} sep_solve. Qed."));
        assert_ne!(session.engine(), engine);
    }
}

#[test]
fn a_timeout_ends_the_wait_for_a_hanging_engine() {
    for coq in Coq::ALL {
        let (mut session, engine) = warm_session(coq);
        engine.freeze();
        session.refuses("Timeout 1 sep_solve.", "Timeout");
        assert_eq!(session.coq.children(), []);

        session.accepts("assert_succeeds sep_solve.");
        session.engine().freeze();
        session.accepts("first [timeout 1 sep_solve; fail 1 | sep_solve]. Qed.");
    }
}

#[test]
fn a_timeout_ends_a_request_that_the_engine_does_not_read() {
    for coq in Coq::ALL {
        let (mut session, engine) = warm_session(coq);
        // Longer than a pipe holds.
        let name = "P".repeat(100_000);
        session.accepts(&format!("Abort. Set Silent. Goal forall {name}, {name} ⊢ {name}. intros."));
        engine.freeze();
        session.refuses("Timeout 1 sep_solve.", "Timeout");
        session.accepts("sep_solve. Qed.");
    }
}

#[test]
fn an_interrupt_ends_a_search() {
    for coq in Coq::ALL {
        let (mut session, engine) = busy_session(coq);
        session.coq.signal("INT");
        engine.wait_for_end();
        assert_contains(&session.ask(""), "User interrupt");
        session.accepts(&format!("Abort. {SWAP} sep_solve. Qed."));
    }
}

#[test]
fn no_engine_outlives_coq() {
    for coq in Coq::ALL {
        for (session, engine) in [warm_session, busy_session].map(|start| start(coq)) {
            session.coq.signal("KILL");
            engine.wait_for_end();
        }
        let (mut session, engine) = warm_session(coq);
        engine.freeze();
        session.quit();
        assert_eq!(engine.state(), None);
    }
}

#[test]
fn a_faulty_engine_is_named_and_replaced() {
    let hello = format!("echo '{}'; read -r _", greeting("0"));
    let newer = format!("protocol {}. Run `specular install` again", PROTOCOL + 1);
    let faults = [
        (format!("echo '(hello {} future)'", PROTOCOL + 1), newer.as_str()),
        ("exit 3".into(), "exited with status 3 before it answered"),
        ("echo Good morning".into(), "answered nonsense: \"Good morning"),
        ("exec cat /dev/zero".into(), "answered nonsense: \"\\000"),
        (format!("{hello}; printf '(done ('; exit 4"), "exited with status 4 before it answered"),
        (format!("{hello}; printf '('; exec cat /dev/zero"), "answered nonsense: a message of over 256 MiB"),
        (format!("{hello}; echo '(done ('"), "answered nonsense: \"(done ("),
        (format!("{hello}; echo '(banana)'"), "answered nonsense: an unknown message"),
        (format!("{hello}; echo '(done (999999) (proved 0) () (0 0 0))'"), "answered nonsense: an unknown term"),
        (format!("{hello}; echo '(done ((a 0)) (proved 0) () (0 0 0))'"), "answered nonsense: a forward reference"),
        (format!("{hello}; echo '(error \"no luck\")'"), "The Specular engine failed: no luck"),
    ];
    for coq in Coq::ALL {
        let folder = folder_with_program("engine", ". \"${0%/*}/behaviour\"; exec cat >/dev/null");
        let behave = |script: &str| fs::write(folder.path().join("behaviour"), script).unwrap();
        behave("exec specular serve");
        let mut session = Session::with_engine(coq, &folder.path().join("engine"));
        session.accepts(SWAP);
        for (script, reason) in &faults {
            behave(script);
            session.refuses("sep_solve.", reason);
            assert_eq!(session.coq.children(), [], "{script}");
        }
        behave("exec specular serve");
        session.accepts("sep_solve. Qed.");
    }
}
