//! The loop that tries rules.

use crate::deep;

/// What a rule did with its goal, and with all that was to be proved after it.
pub enum Outcome<T = ()> {
    Proved(T),
    /// It does not apply, or it failed and is to be undone.
    Pass,
    /// It did not prove the goal, and what it learnt stays for the later rules.
    Learnt,
    /// It failed, and it commits: no later rule could do better.
    Failed,
}

impl Outcome {
    pub fn or_pass(is_proved: bool) -> Self {
        if is_proved { Outcome::Proved(()) } else { Outcome::Pass }
    }

    pub fn committed(is_proved: bool) -> Self {
        if is_proved { Outcome::Proved(()) } else { Outcome::Failed }
    }
}

pub trait Backtrack {
    type Mark: Copy;

    fn mark(&self) -> Self::Mark;
    fn undo(&mut self, mark: Self::Mark);
    /// Charges one step, and says whether the search may go on.
    fn step(&mut self) -> bool;
}

/// Runs the rules in order, up to the first that proves the goal or commits. After a failure the caller undoes.
pub fn apply<S: Backtrack, R, T>(
    state: &mut S,
    rules: impl IntoIterator<Item = R>,
    mut run: impl FnMut(&mut S, R) -> Outcome<T>,
) -> Option<T> {
    let mut mark = state.mark();
    for rule in rules {
        state.step().then_some(())?;
        match deep(|| run(state, rule)) {
            Outcome::Proved(proof) => return Some(proof),
            Outcome::Pass => state.undo(mark),
            Outcome::Learnt => mark = state.mark(),
            Outcome::Failed => return None,
        }
    }
    None
}
