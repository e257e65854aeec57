//! Reading a user's .v file and stepping through it in Coq, for `prove` and `dump`.

mod edit;
mod goals;
mod project;
mod session;
mod source;

use std::io;
use std::path::PathBuf;

use specular_bridge::toplevel::Fault;

pub use edit::{Edit, apply};
pub use goals::refocus;
pub use project::{LoadPath, Project};
pub use session::{Addition, Block, Sentence, Session};
pub use source::{Place, Source};
pub use specular_bridge::tokens;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot read {}: {cause}", path.display())]
    Unreadable { path: PathBuf, cause: io::Error },
    #[error("{}: the file is over the limit of {} MiB", .0.display(), source::MAX_BYTES >> 20)]
    TooLarge(PathBuf),
    #[error("{}: the file is UTF-16 or binary, and Coq reads only UTF-8; save it as UTF-8", .0.display())]
    Utf16(PathBuf),
    #[error("{place}: byte 0x{byte:02X} is not UTF-8 (Latin-1, perhaps); save the file as UTF-8")]
    NotUtf8 { place: Place, byte: u8 },
    #[error("{}: {option} lacks an argument", path.display())]
    IncompleteOption { path: PathBuf, option: String },
    #[error("{}: a quotation is not closed", .0.display())]
    UnclosedQuotation(PathBuf),
    #[error("{option} {}: there is no such directory", directory.display())]
    NoDirectory { option: &'static str, directory: PathBuf },
    #[error("Coq refuses the project's option `{sentence}`: {message}")]
    BadOption { sentence: String, message: String },
    #[error("Coq cannot load {library}; run `specular doctor`. It says:\n{message}")]
    NoLibrary { library: &'static str, message: String },
    #[error("{place}: Coq reports an error:\n{message}")]
    Coq { place: Place, message: String },
    #[error("{place}: the file ends inside the proof of {lemma}")]
    UnfinishedProof { place: Place, lemma: String },
    #[error("{place}: {fault}")]
    Interrupted { place: Place, fault: Fault },
    #[error(transparent)]
    Sertop(#[from] Fault),
}
