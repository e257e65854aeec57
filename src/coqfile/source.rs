//! The text of a file, and places in it.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::Error;

pub(super) const MAX_BYTES: u64 = 64 << 20;

/// A file exactly as it was saved, byte-order mark and line ends included.
pub struct Source {
    pub path: PathBuf,
    pub text: String,
}

/// A line and a column in characters, both from 1.
#[derive(Clone, Debug)]
pub struct Place {
    pub path: PathBuf,
    pub line: usize,
    pub column: usize,
    pub offset: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.path.display(), self.line, self.column)
    }
}

impl Source {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let path = path.to_owned();
        let mut bytes = Vec::new();
        let read = File::open(&path).and_then(|f| f.take(MAX_BYTES + 1).read_to_end(&mut bytes));
        match read {
            Err(cause) => Err(Error::Unreadable { path, cause }),
            Ok(size) if size as u64 > MAX_BYTES => Err(Error::TooLarge(path)),
            Ok(_) => Self::decode(path, bytes),
        }
    }

    pub fn decode(path: PathBuf, bytes: Vec<u8>) -> Result<Self, Error> {
        if bytes.contains(&0) {
            return Err(Error::Utf16(path));
        }
        match String::from_utf8(bytes) {
            Ok(text) => Ok(Self { path, text }),
            Err(error) => {
                let offset = error.utf8_error().valid_up_to();
                let text = String::from_utf8_lossy(&error.as_bytes()[..offset]).into_owned();
                Err(Error::NotUtf8 { place: Self { path, text }.place(offset), byte: error.as_bytes()[offset] })
            }
        }
    }

    /// The offset just past the byte-order mark, if there is one.
    pub fn start(&self) -> usize {
        self.text.len() - self.body().len()
    }

    pub fn body(&self) -> &str {
        self.text.strip_prefix('\u{FEFF}').unwrap_or(&self.text)
    }

    /// The line end that most lines have.
    pub fn newline(&self) -> &'static str {
        let windows = self.text.matches("\r\n").count();
        if 2 * windows > self.text.matches('\n').count() { "\r\n" } else { "\n" }
    }

    /// The part of its line that precedes `offset`.
    pub fn line_before(&self, offset: usize) -> &str {
        let before = &self.text[self.start().min(offset)..offset];
        before.rsplit('\n').next().unwrap_or_default()
    }

    /// The blanks that begin the line holding `offset`.
    pub fn indentation(&self, offset: usize) -> &str {
        let line = self.line_before(offset);
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    pub fn place(&self, offset: usize) -> Place {
        let offset = self.text.floor_char_boundary(offset);
        Place {
            path: self.path.clone(),
            line: self.text[..offset].matches('\n').count() + 1,
            column: self.line_before(offset).chars().count() + 1,
            offset,
        }
    }
}
