//! The contestants, and one goal with a contestant's proof of it.

/// A way of closing a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Contestant {
    /// A hypothesis that proves any goal: what Coq charges with no reasoning
    Floor,
    Specular,
    /// A reifier in Ltac and a canceller in Gallina
    LtacReflective,
    /// Proof-generating Ltac
    LtacStepwise,
    /// iFrame, after iIntros where the goal needs it
    Iframe,
    /// aac_reflexivity, where it is installed
    Aac,
}

impl Contestant {
    pub fn name(self) -> &'static str {
        match self {
            Self::Floor => "floor",
            Self::Specular => "specular",
            Self::LtacReflective => "ltac-reflective",
            Self::LtacStepwise => "ltac-stepwise",
            Self::Iframe => "iframe",
            Self::Aac => "aac",
        }
    }
}

/// One goal and one contestant's proof of it, as Coq text.
#[derive(Default)]
pub struct Case {
    /// Sentences that come once, before the first lemma. They may leave a section open.
    pub preamble: String,
    /// The lemma's variables and hypotheses, as in `(p v : nat) (H : p <> 0)`. At least one.
    pub binders: String,
    /// The goal under the binders: no `forall` or implication, and no final period.
    pub statement: String,
    /// Sentences that run before the clock starts.
    pub setup: String,
    /// Sentences that only reify, where the contestant has them. They count as tactic time.
    pub reify: Option<String>,
    /// The timed sentences. They end the proof unless `fails` is set.
    pub tactic: String,
    /// The goal is false: `tactic` uses `Fail`, and there is no `Qed`.
    pub fails: bool,
}

impl Case {
    /// States the lemma and brings the proof to where the clock starts.
    pub fn opening(&self, name: &str, coq_version: &str) -> String {
        let (binders, statement, setup) = (&self.binders, &self.statement, &self.setup);
        // On 8.16 `intros` makes an evar for each binder. Resolving these at `Qed` takes
        // seconds, which would swell the floor and hide the contestants' own costs.
        let introduction = match coq_version.starts_with("8.16") {
            true => format!("refine (fun {binders} => _)"),
            false => "intros".to_owned(),
        };
        format!("Lemma {name} : forall {binders}, {statement}.\nProof. {introduction}. {setup}\n")
    }
}
