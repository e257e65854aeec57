//! A file run in Coq, one sentence after another.

use std::collections::BTreeSet;
use std::ops::Range;

use specular_bridge::toplevel::{CoqError, Executed, Fault, StateId, Toplevel};

use super::tokens::{candidate_length, command};
use super::{Error, Project, Source};

const TACTICS: &str = "Specular.Tactics";
/// Once the file has loaded the first of a pair, the session loads the second.
const SUPPORT: [(&str, &str); 3] = [
    ("iris.bi.interface", "Specular.IrisLogic"),
    ("iris.base_logic.lib.own", "Specular.IrisHints"),
    ("iris.heap_lang.primitive_laws", "Specular.HeapLang"),
];

/// A sentence of the file that Coq accepted.
pub struct Sentence {
    pub span: Range<usize>,
    pub before: StateId,
    pub messages: Vec<String>,
}

impl Sentence {
    pub fn text<'a>(&self, source: &'a Source) -> &'a str {
        &source.text[self.span.clone()]
    }

    /// Its command or first tactic.
    pub fn keyword<'a>(&self, source: &'a Source) -> &'a str {
        let first = command(self.text(source)).next();
        first.map_or("", |token| token.text)
    }

    pub fn is_admitted(&self, source: &Source) -> bool {
        self.keyword(source) == "Admitted"
    }

    /// Whether it does nothing but give up the first goal.
    pub fn is_admit(&self, source: &Source) -> bool {
        let words: Vec<&str> = command(self.text(source)).map(|t| t.text).take(3).collect();
        matches!(words[..], ["admit" | "give_up", "."])
    }
}

/// A whole proof with its statement, or one sentence outside any. It is never empty.
pub struct Block {
    pub lemma: Option<String>,
    pub sentences: Vec<Sentence>,
}

impl Block {
    pub fn last(&self) -> &Sentence {
        &self.sentences[self.sentences.len() - 1]
    }

    /// The index of the first `admit`, or else of the last sentence.
    pub fn first_gap(&self, source: &Source) -> usize {
        self.sentences.iter().position(|sentence| sentence.is_admit(source)).unwrap_or(self.sentences.len() - 1)
    }

    pub fn span(&self) -> Range<usize> {
        self.sentences[0].span.start..self.last().span.end
    }
}

/// Libraries that the session loaded and the file had not, and where in the file.
pub struct Addition {
    pub offset: usize,
    pub libraries: BTreeSet<String>,
}

pub struct Session<'a> {
    pub coq: Toplevel,
    pub source: &'a Source,
    pub additions: Vec<Addition>,
    /// The end of the last sentence run.
    offset: usize,
    tactics_loaded: bool,
}

impl<'a> Session<'a> {
    pub fn start(source: &'a Source, project: &Project) -> Result<Self, Error> {
        let mut options = project.options.clone();
        // The plugin would otherwise look on PATH, where another version may be, or none.
        if std::env::var_os("SPECULAR_ENGINE").is_none()
            && let Ok(engine) = crate::setup::own_path()
        {
            options.environment.insert(0, ("SPECULAR_ENGINE", engine.into()));
        }
        let mut coq = Toplevel::start(&options)?;
        for sentence in &project.preamble {
            coq.run(sentence)?
                .map_err(|error| Error::BadOption { sentence: sentence.clone(), message: error.message })?;
        }
        Ok(Self::resume(coq, source, source.start()))
    }

    /// Goes on in a Coq that has run `source` up to `offset`.
    pub(crate) fn resume(coq: Toplevel, source: &'a Source, offset: usize) -> Self {
        Self { coq, source, additions: Vec::new(), offset, tactics_loaded: false }
    }

    pub fn offset(&self) -> usize {
        self.offset
    }

    /// To be called between blocks. Loads the tactics, and the support for what the file has
    /// loaded of Iris, once a run of the file's own `Require`s is over. The sentences of
    /// `settings` follow the tactics.
    pub fn load_tactics(&mut self, settings: &str) -> Result<(), Error> {
        let upcoming = command(&self.source.text[self.offset..]).next();
        if upcoming.is_some_and(|token| matches!(token.text, "Require" | "From")) {
            return Ok(());
        }
        if !std::mem::replace(&mut self.tactics_loaded, true) {
            self.require(TACTICS, settings)?;
        }
        for (library, support) in SUPPORT {
            let loaded = self.coq.libraries();
            if loaded.contains(library) && !loaded.contains(support) {
                self.require(support, "")?;
            }
        }
        Ok(())
    }

    fn require(&mut self, library: &'static str, settings: &str) -> Result<(), Error> {
        let before = self.coq.libraries().clone();
        let sentence = format!("Require {library}. {settings}");
        // The project may have made errors of warnings. Coq 8.16 has no attribute to silence them.
        if let Err(CoqError { message, .. }) = self.coq.run(&sentence)?
            && self.coq.run(&format!("#[warnings=\"-all\"] {sentence}"))?.is_err()
        {
            return Err(Error::NoLibrary { library, message });
        }
        self.additions.push(Addition { offset: self.offset, libraries: self.coq.libraries() - &before });
        Ok(())
    }

    pub fn next_block(&mut self) -> Result<Option<Block>, Error> {
        self.next_block_with(|_, _, _| Ok::<_, Error>(()))
    }

    /// Runs the next block, calling `in_proof` with the lemma's name after each sentence that
    /// leaves a proof open.
    pub fn next_block_with<E: From<Error>>(
        &mut self,
        mut in_proof: impl FnMut(&mut Toplevel, &str, &Sentence) -> Result<(), E>,
    ) -> Result<Option<Block>, E> {
        let mut lemma = None;
        let mut sentences = Vec::new();
        while let Some(sentence) = self.next_sentence()? {
            let open = self.coq.open_proof().map_err(|f| self.interrupted(f, sentence.span.start))?;
            let Some(name) = open else {
                sentences.push(sentence);
                return Ok(Some(Block { lemma, sentences }));
            };
            in_proof(&mut self.coq, &name, &sentence)?;
            lemma.get_or_insert(name);
            sentences.push(sentence);
        }
        let Some(lemma) = lemma else { return Ok(None) };
        let place = self.source.place(sentences[0].span.start);
        Err(Error::UnfinishedProof { place, lemma }.into())
    }

    /// Undoes all from the sentence at `index` of the last block, and runs its rest as written.
    pub fn restore(&mut self, block: &mut Block, index: usize) -> Result<(), Error> {
        let first = &block.sentences[index];
        self.coq.rewind(first.before)?;
        self.offset = first.span.start;
        for sentence in &mut block.sentences[index..] {
            if let Some(again) = self.next_sentence()? {
                *sentence = again;
            }
        }
        Ok(())
    }

    pub fn interrupted(&self, fault: Fault, offset: usize) -> Error {
        let place = self.source.place(offset);
        Error::Interrupted { place, fault }
    }

    fn next_sentence(&mut self) -> Result<Option<Sentence>, Error> {
        let rest = &self.source.text[self.offset..];
        let start = self.offset + super::tokens::tokens(rest).next().map_or(0, |t| t.start);
        let before = self.coq.tip();
        match run_first(&mut self.coq, rest, start - self.offset) {
            Ok(Ok(None)) => Ok(None),
            Ok(Ok(Some(Executed { span, messages }))) => {
                let span = self.offset + span.start..self.offset + span.end;
                self.offset = span.end;
                Ok(Some(Sentence { span, before, messages }))
            }
            Ok(Err(CoqError { message, span })) => {
                let offset = span.map_or(start, |span| self.offset + span.start);
                let place = self.source.place(offset);
                Err(Error::Coq { place, message })
            }
            Err(fault) => Err(self.interrupted(fault, start)),
        }
    }
}

/// Runs the first sentence of `text`, which begins at `start`. Sending the whole text for each
/// sentence would be quadratic, so Coq gets ever longer prefixes until one parses.
fn run_first(coq: &mut Toplevel, text: &str, start: usize) -> Result<Result<Option<Executed>, CoqError>, Fault> {
    let mut length = candidate_length(text, start);
    loop {
        match coq.add(&text[..length])? {
            Ok(Some(added)) => {
                let sentence = added.span.clone();
                return Ok(coq.execute(added)?.map(Some).map_err(|mut error| {
                    error.span = error.span.filter(|span| sentence.contains(&span.start));
                    error
                }));
            }
            verdict if length == text.len() => return Ok(verdict),
            _ => length = candidate_length(text, 2 * length),
        }
    }
}
