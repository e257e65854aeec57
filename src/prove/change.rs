//! What `prove` does to one block, and how it tells the user.

use std::ops::Range;

use specular_bridge::toplevel::{CoqError, Fault};

use crate::coqfile::{Block, Edit, Source, tokens};

/// Done, or the reason why not.
pub type Outcome = Result<(), String>;

pub struct Change {
    pub lemma: Option<String>,
    pub span: Range<usize>,
    pub edits: Vec<Edit>,
    /// Present if the proof was admitted.
    pub proved: Option<Outcome>,
    /// Present if the block called the engine and was to be frozen.
    pub frozen: Option<Outcome>,
    /// An edit not yet made, after which the lemma takes every section variable, as an admitted
    /// one does.
    using_all: Option<Edit>,
    /// Where the innermost section around it ends.
    pub section_end: Option<usize>,
}

impl Change {
    pub fn new(source: &Source, block: &Block) -> Self {
        let proof = block.sentences.iter().find(|s| s.keyword(source) == "Proof");
        let using_all = match proof {
            None => Some(Edit::insert(block.sentences[0].span.end, " Proof using All.".into())),
            Some(proof) => (tokens::tokens(proof.text(source)).count() == 2)
                .then(|| Edit::insert(proof.span.end - 1, " using All".into())),
        };
        Self {
            lemma: block.lemma.clone(),
            span: block.span(),
            edits: Vec::new(),
            proved: None,
            frozen: None,
            using_all,
            section_end: None,
        }
    }

    /// Has a lemma that was proved take every section variable, and says whether that is a change.
    pub fn keep_variables(&mut self) -> bool {
        let edit = self.using_all.take_if(|_| self.proved == Some(Ok(())));
        edit.map(|edit| self.edits.insert(0, edit)).is_some()
    }

    pub fn withdraw(&mut self, reason: &str) {
        self.edits.clear();
        for outcome in [&mut self.proved, &mut self.frozen].into_iter().flatten() {
            if outcome.is_ok() {
                *outcome = Err(reason.to_owned());
            }
        }
    }
}

/// Why an attempt on a block ended early.
pub enum Failure {
    /// The block stays as it is, for this reason.
    Left(String),
    Toplevel(Fault),
}

impl Failure {
    pub fn split<T>(attempt: Result<T, Self>) -> Result<Result<T, String>, Fault> {
        match attempt {
            Ok(done) => Ok(Ok(done)),
            Err(Self::Left(reason)) => Ok(Err(reason)),
            Err(Self::Toplevel(fault)) => Err(fault),
        }
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Toplevel(fault)
    }
}

impl From<CoqError> for Failure {
    fn from(error: CoqError) -> Self {
        Self::Left(format!("Coq refuses the new proof: {}", error.message))
    }
}

/// Prints each outcome and the totals, and says whether all went well.
pub fn report(source: &Source, changes: &[Change]) -> bool {
    for change in changes {
        let place = source.place(change.span.start);
        let name = change.lemma.as_deref().unwrap_or("this sentence");
        for (verb, outcome) in [("proved", &change.proved), ("frozen", &change.frozen)] {
            match outcome {
                Some(Ok(())) => eprintln!("{place}: {name}: {verb}"),
                Some(Err(reason)) => {
                    let reason = reason.replace('\n', "\n    ");
                    eprintln!("{place}: {name}: not {verb}\n    {reason}");
                }
                None => {}
            }
        }
    }
    let tally = |outcome: fn(&Change) -> Option<&Outcome>| {
        let outcomes = changes.iter().filter_map(outcome);
        (outcomes.clone().filter(|o| o.is_ok()).count(), outcomes.count())
    };
    let (proved, admitted) = tally(|change| change.proved.as_ref());
    let (frozen, calling) = tally(|change| change.frozen.as_ref());
    if admitted > 0 || calling == 0 {
        eprintln!("proved {proved} of {admitted} admitted proofs");
    }
    if calling > 0 {
        eprintln!("froze {frozen} of {calling} proofs that call the engine");
    }
    proved == admitted && frozen == calling
}
