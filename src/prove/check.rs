//! Checking one draft of the output after another, each from where it first differs from the last.

use specular_bridge::toplevel::{StateId, Toplevel};

use crate::coqfile::{Error, Project, Session, Source};

pub struct Breakage {
    /// In the output.
    pub offset: usize,
    /// From the start of the failing block to the end of the failing line.
    pub context: String,
    pub message: String,
}

pub struct Checker<'a> {
    project: &'a Project,
    coq: Option<Toplevel>,
    last_draft: String,
    /// The start of the last draft and the end of each block that Coq accepted, with the state there.
    boundaries: Vec<(usize, StateId)>,
}

impl<'a> Checker<'a> {
    pub fn new(project: &'a Project) -> Self {
        Self { project, coq: None, last_draft: String::new(), boundaries: Vec::new() }
    }

    pub fn first_error(&mut self, draft: &Source) -> Result<Option<Breakage>, Error> {
        let mut session = self.session(draft)?;
        let breakage = loop {
            let start = session.offset();
            self.boundaries.push((start, session.coq.tip()));
            match session.next_block() {
                Ok(Some(_)) => {}
                Ok(None) => break None,
                Err(Error::Coq { place, message }) => {
                    let offset = place.offset;
                    let rest_of_line = draft.text[offset..].lines().next().unwrap_or_default();
                    let context = draft.text[start..offset + rest_of_line.len()].to_owned();
                    break Some(Breakage { offset, context, message });
                }
                Err(error) => return Err(error),
            }
        };
        (self.coq, self.last_draft) = (Some(session.coq), draft.text.clone());
        Ok(breakage)
    }

    fn session<'b>(&mut self, draft: &'b Source) -> Result<Session<'b>, Error> {
        let Some(mut coq) = self.coq.take() else { return Session::start(draft, self.project) };
        let shared = self.last_draft.bytes().zip(draft.text.bytes()).take_while(|(old, new)| old == new).count();
        let kept = self.boundaries.iter().rposition(|&(offset, _)| offset < shared).unwrap_or(0);
        let (offset, state) = self.boundaries[kept];
        self.boundaries.truncate(kept);
        coq.rewind(state)?;
        Ok(Session::resume(coq, draft, offset))
    }
}
