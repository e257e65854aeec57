//! Buffered bytes that know their position.

use std::io::{self, Read};

use super::{Error, ErrorKind, Position};

pub(super) struct Input<R> {
    source: R,
    buffer: Box<[u8]>,
    next: usize,
    filled: usize,
    /// How many bytes came before the buffer's.
    before: u64,
    pub position: Position,
}

impl<R: Read> Input<R> {
    pub fn new(source: R) -> Self {
        Self { source, buffer: vec![0; 1 << 15].into(), next: 0, filled: 0, before: 0, position: Position::START }
    }

    pub fn offset(&self) -> u64 {
        self.before + self.next as u64
    }

    pub fn error(&self, kind: ErrorKind) -> Error {
        Error { kind, position: self.position }
    }

    /// The next byte. This is the only call that waits for input.
    #[inline]
    pub fn peek(&mut self) -> Result<Option<u8>, Error> {
        if self.next == self.filled {
            self.refill()?;
        }
        Ok(self.buffer[..self.filled].get(self.next).copied())
    }

    #[cold]
    fn refill(&mut self) -> Result<(), Error> {
        let filled = loop {
            match self.source.read(&mut self.buffer) {
                Ok(filled) => break filled,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(self.error(ErrorKind::Io(error))),
            }
        };
        self.before += self.filled as u64;
        (self.next, self.filled) = (0, filled);
        Ok(())
    }

    /// Consumes the byte that `peek` returned.
    #[inline]
    pub fn bump(&mut self) {
        let byte = self.buffer[self.next];
        self.next += 1;
        if byte == b'\n' {
            self.position.line += 1;
            self.position.column = 1;
        } else {
            self.position.column += u64::from(starts_character(byte));
        }
    }

    pub fn next(&mut self) -> Result<Option<u8>, Error> {
        let byte = self.peek()?;
        if byte.is_some() {
            self.bump();
        }
        Ok(byte)
    }

    pub fn eat(&mut self, byte: u8) -> Result<bool, Error> {
        let found = self.peek()? == Some(byte);
        if found {
            self.bump();
        }
        Ok(found)
    }

    pub fn buffered(&self) -> &[u8] {
        &self.buffer[self.next..self.filled]
    }

    /// Consumes buffered bytes that are known to be printable ASCII.
    pub fn take_ascii(&mut self, length: usize) -> &[u8] {
        self.position.column += length as u64;
        self.next += length;
        &self.buffer[self.next - length..self.next]
    }

    /// Consumes the buffered bytes that satisfy `keep`, which must refuse a newline.
    #[inline]
    pub fn take_while(&mut self, keep: impl Fn(u8) -> bool) -> &[u8] {
        let rest = &self.buffer[self.next..self.filled];
        let mut length = 0;
        while length < rest.len() && keep(rest[length]) {
            self.position.column += u64::from(starts_character(rest[length]));
            length += 1;
        }
        self.next += length;
        &rest[..length]
    }
}

#[inline]
fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
