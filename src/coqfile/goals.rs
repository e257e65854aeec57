//! Reaching the goals that bullets and braces hide.

use specular_bridge::toplevel::{Fault, Goals, Toplevel};

/// With no goal in focus, runs and returns the sentence that moves one step outwards or on to
/// the next goal. There is none when no focus remains.
pub fn refocus(coq: &mut Toplevel, goals: &Goals) -> Result<Option<String>, Fault> {
    // `Focus` gets no suggestion, nor does a brace around the last goal.
    let unfocus = (goals.unfocused > 0).then_some("Unfocus.");
    let candidates = [goals.next_bullet.as_deref(), Some("}"), unfocus];
    for sentence in candidates.into_iter().flatten() {
        if coq.run(sentence)?.is_ok() {
            return Ok(Some(sentence.to_owned()));
        }
    }
    Ok(None)
}
