//! The contestants, and one goal with a contestant's proof of it.

/// A way of closing a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Contestant {
    /// A hypothesis that is the statement itself: the least that Coq charges for it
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
    /// A script of Iris's wp_* tactics
    WpScript,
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
            Self::WpScript => "wp-script",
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
    /// The goal under the binders: no final period, and no `forall` or implication unless `is_whole_proof`.
    pub statement: String,
    /// The clock starts at `Proof.`, with the binders not yet introduced.
    pub is_whole_proof: bool,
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
    /// The same lemma, proved by a hypothesis that states it. The proof term is one name, so the
    /// kernel only checks the statement and compares it with the hypothesis.
    pub fn assumed(self) -> Self {
        Self {
            preamble: format!("{}Hypothesis known : forall {}, {}.\n", self.preamble, self.binders, self.statement),
            binders: self.binders,
            statement: self.statement,
            is_whole_proof: true,
            tactic: "exact_no_check known.".to_owned(),
            ..Self::default()
        }
    }

    /// States the lemma and brings the proof to where the clock starts.
    pub fn opening(&self, name: &str, coq_version: &str) -> String {
        let (binders, statement, setup) = (&self.binders, &self.statement, &self.setup);
        let introduction = match (self.is_whole_proof, coq_version.starts_with("8.16")) {
            (true, _) => String::new(),
            // On 8.16 `intros` makes an evar for each binder. Resolving these at `Qed` takes
            // seconds, which would hide the contestants' own costs.
            (false, true) => format!("refine (fun {binders} => _)."),
            (false, false) => "intros.".to_owned(),
        };
        format!("Lemma {name} : forall {binders}, {statement}.\nProof. {introduction} {setup}\n")
    }
}
