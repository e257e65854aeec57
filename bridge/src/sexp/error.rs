//! Why and where reading failed.

use std::{fmt, io};

use super::MAX_DEPTH;

/// A line and a column in characters, both from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: u64,
    pub column: u64,
}

impl Position {
    pub(super) const START: Self = Self { line: 1, column: 1 };
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

#[derive(Debug)]
pub struct Error {
    pub kind: ErrorKind,
    pub position: Position,
}

#[derive(Debug)]
pub enum ErrorKind {
    Io(io::Error),
    Empty,
    TrailingExpression,
    UnexpectedClose,
    UnclosedList,
    UnclosedString,
    UnclosedComment,
    DanglingComment,
    BadEscape,
    Utf16,
    NotUtf8,
    TooLarge { limit: usize },
    TooDeep,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ErrorKind::*;
        write!(f, "{}: ", self.position)?;
        match &self.kind {
            Io(error) => write!(f, "cannot read: {error}"),
            Empty => f.write_str("there is no S-expression"),
            TrailingExpression => f.write_str("a second S-expression follows the first"),
            UnexpectedClose => f.write_str("this `)` closes nothing"),
            UnclosedList => f.write_str("the input ends before this `(` is closed"),
            UnclosedString => f.write_str("the input ends before this string is closed"),
            UnclosedComment => f.write_str("the input ends before this `#|` is closed"),
            DanglingComment => f.write_str("`#;` has no expression to comment out"),
            BadEscape => f.write_str("a numeric escape must be \\000 to \\255 or \\x00 to \\xff"),
            Utf16 => f.write_str("the text has NUL bytes, as UTF-16 does; save it as UTF-8"),
            NotUtf8 => f.write_str("the text is not UTF-8 (Latin-1, perhaps); save it as UTF-8"),
            TooLarge { limit } => {
                write!(f, "this S-expression is over the limit of {limit} bytes")
            }
            TooDeep => write!(f, "lists nest deeper than the limit of {MAX_DEPTH}"),
        }
    }
}

impl std::error::Error for Error {}
