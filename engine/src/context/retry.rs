//! A call that is made again, because Coq or a later tactic did not take the first answer.

use crate::{Context, Meta, Node, Term};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Retry {
    /// Have Coq type check each match as it is made, so that an ill-typed one is backed out of.
    pub checks_types: bool,
    /// Pass over this many solutions. Two are the same if they give the evars the same values.
    pub skipped: usize,
}

impl Context<'_> {
    pub fn set_retry(&mut self, retry: Retry) {
        (self.retry, self.renews_lemmas) = (retry, retry.checks_types);
    }

    /// Whether the present values of the evars are the solution that is asked for.
    pub(crate) fn takes_solution(&mut self) -> bool {
        if self.retry.skipped == 0 {
            return true;
        }
        let solution = self.solution();
        let is_new = !self.passed_over.contains(&solution);
        let is_due = self.passed_over.len() == self.retry.skipped;
        self.passed_over.extend((is_new && !is_due).then_some(solution));
        is_new && is_due
    }

    /// Each evar that has a value, and that value without the engine's own metas, which differ from try to try.
    fn solution(&mut self) -> Vec<(Meta, Term)> {
        let evars = (0..).map(Meta).zip(&self.metas).filter(|(_, info)| info.is_evar);
        let mut solution: Vec<(Meta, Term)> = evars.filter_map(|(meta, info)| Some((meta, info.value?))).collect();
        let blank = self.store.named("#blank");
        for (_, value) in &mut solution {
            let mut own = self.open_metas(*value);
            own.retain(|&meta| !self.meta(meta).is_evar);
            let blanks = own.into_iter().map(|meta| (self.store.make(Node::Meta(meta)), blank)).collect();
            let resolved = self.resolve(*value);
            *value = self.store.replace(resolved, &blanks);
        }
        solution
    }
}
