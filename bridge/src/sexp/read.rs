//! The streaming reader.

use std::io::Read;

use super::document::{LIST, Node};
use super::input::Input;
use super::plain::read_plain;
use super::{Document, Error, ErrorKind, Position};

/// The most bytes that one top-level expression may take. A stream may be of any length.
pub const MAX_BYTES: usize = 256 << 20;
/// The deepest that lists may nest.
pub const MAX_DEPTH: usize = 4_000_000;

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// Reads one top-level expression at a time, with a buffer of its own. It asks for no input
/// past the `)` that completes an expression, so it can serve a pipe.
pub struct Reader<R> {
    input: Input<R>,
    limit: usize,
    /// Where the current top-level expression began.
    start: Position,
    start_offset: u64,
    /// Whether the last expression was a list.
    ended_list: bool,
    failed: bool,
}

/// A `#;` that waits for its expression, and what to roll back to once it has been read.
struct PendingComment {
    depth: usize,
    nodes: usize,
    text: usize,
}

impl<R: Read> Reader<R> {
    pub fn new(source: R) -> Self {
        Self::with_limit(source, MAX_BYTES)
    }

    /// A reader with a lower limit than [`MAX_BYTES`].
    pub fn with_limit(source: R, limit: usize) -> Self {
        Self {
            input: Input::new(source),
            limit: limit.min(MAX_BYTES),
            start: Position::START,
            start_offset: 0,
            ended_list: false,
            failed: false,
        }
    }

    /// The next expression, or `None` at the end of the input and after an error.
    pub fn read(&mut self) -> Result<Option<Document>, Error> {
        if self.failed {
            return Ok(None);
        }
        self.expression().inspect_err(|_| self.failed = true)
    }

    fn expression(&mut self) -> Result<Option<Document>, Error> {
        let mut nodes: Vec<Node> = Vec::new();
        let mut text: Vec<u8> = Vec::new();
        let mut open: Vec<u32> = Vec::new();
        let mut comments: Vec<PendingComment> = Vec::new();
        loop {
            if open.is_empty() && comments.is_empty() {
                (self.start, self.start_offset) = (self.input.position, self.input.offset());
            } else if comments.is_empty() {
                let length = read_plain(self.input.buffered(), text.len(), &mut nodes, &mut open);
                text.extend_from_slice(self.input.take_ascii(length));
            }
            self.check_size()?;
            let Some(byte) = self.input.peek()? else {
                return match (open.is_empty(), comments.is_empty()) {
                    (true, true) => Ok(None),
                    (true, false) => Err(self.error_at_start(ErrorKind::DanglingComment)),
                    (false, _) => Err(self.error_at_start(ErrorKind::UnclosedList)),
                };
            };
            let first = text.len();
            match byte {
                b' ' | b'\t' | b'\n' | b'\r' | b'\x0C' => {
                    self.input.bump();
                    continue;
                }
                // `sertop --print0` ends each answer so. In UTF-16 a zero follows an opening bracket instead.
                0 if self.ended_list && open.is_empty() => {
                    self.input.bump();
                    continue;
                }
                b';' => {
                    while !matches!(self.input.next()?, None | Some(b'\n')) {
                        self.check_size()?;
                    }
                    continue;
                }
                b'(' => {
                    if open.len() == MAX_DEPTH {
                        return Err(self.input.error(ErrorKind::TooDeep));
                    }
                    self.input.bump();
                    open.push(nodes.len() as u32);
                    nodes.push(Node { first: LIST, second: 0 });
                    continue;
                }
                b')' => {
                    if comments.last().is_some_and(|c| c.depth == open.len()) {
                        return Err(self.input.error(ErrorKind::DanglingComment));
                    }
                    let Some(list) = open.pop() else {
                        return Err(self.input.error(ErrorKind::UnexpectedClose));
                    };
                    self.input.bump();
                    nodes[list as usize].second = nodes.len() as u32;
                }
                b'"' => self.quoted_atom(&mut text)?,
                _ => {
                    let position = self.input.position;
                    if self.input.eat(b'#')? {
                        if self.input.eat(b'|')? {
                            self.block_comment(position)?;
                            continue;
                        }
                        if self.input.eat(b';')? {
                            if comments.len() == MAX_DEPTH {
                                return Err(self.input.error(ErrorKind::TooDeep));
                            }
                            comments.push(PendingComment { depth: open.len(), nodes: nodes.len(), text: text.len() });
                            continue;
                        }
                        text.push(b'#');
                    }
                    self.bare_atom(&mut text, position)?;
                    // A mark may also stand in mid-stream, where files were concatenated.
                    if open.is_empty() && text[first..].starts_with(BYTE_ORDER_MARK) {
                        text.drain(first..first + BYTE_ORDER_MARK.len());
                        self.input.position.column -= 1;
                        if text.len() == first {
                            continue;
                        }
                    }
                }
            }
            if byte != b')' {
                nodes.push(Node { first: first as u32, second: text.len() as u32 });
            }
            if let Some(comment) = comments.pop_if(|c| c.depth == open.len()) {
                nodes.truncate(comment.nodes);
                text.truncate(comment.text);
            } else if let Some(&parent) = open.last() {
                nodes[parent as usize].first += 1;
            } else {
                let text = String::from_utf8(text).map_err(|_| self.error_at_start(ErrorKind::NotUtf8))?;
                self.ended_list = byte == b')';
                return Ok(Some(Document { nodes, text, position: self.start }));
            }
        }
    }

    fn error_at_start(&self, kind: ErrorKind) -> Error {
        Error { kind, position: self.start }
    }

    #[inline]
    fn check_size(&self) -> Result<(), Error> {
        if self.input.offset() - self.start_offset > self.limit as u64 {
            return Err(self.error_at_start(ErrorKind::TooLarge { limit: self.limit }));
        }
        Ok(())
    }

    #[inline]
    fn bare_atom(&mut self, text: &mut Vec<u8>, position: Position) -> Result<(), Error> {
        let first = text.len();
        loop {
            text.extend_from_slice(self.input.take_while(is_bare));
            self.check_size()?;
            match self.input.peek()? {
                Some(0) => {
                    return Err(Error { kind: ErrorKind::Utf16, position });
                }
                Some(byte) if is_bare(byte) => {}
                _ => break,
            }
        }
        let atom = &text[first..];
        if !atom.is_ascii() && str::from_utf8(atom).is_err() {
            let utf16 = atom.starts_with(b"\xFF\xFE") || atom.starts_with(b"\xFE\xFF");
            let kind = if utf16 { ErrorKind::Utf16 } else { ErrorKind::NotUtf8 };
            return Err(Error { kind, position });
        }
        Ok(())
    }

    fn quoted_atom(&mut self, text: &mut Vec<u8>) -> Result<(), Error> {
        let position = self.input.position;
        let first = text.len();
        let mut has_escaped_bytes = false;
        self.input.bump();
        loop {
            text.extend_from_slice(self.input.take_while(|byte| !matches!(byte, b'"' | b'\\' | b'\n')));
            self.check_size()?;
            match self.input.next()? {
                Some(b'"') => break,
                Some(b'\\') => has_escaped_bytes |= self.escape(text)?,
                Some(byte) => text.push(byte),
                None => {
                    let kind = ErrorKind::UnclosedString;
                    return Err(Error { kind, position });
                }
            }
        }
        if str::from_utf8(&text[first..]).is_err() {
            if !has_escaped_bytes {
                let kind = ErrorKind::NotUtf8;
                return Err(Error { kind, position });
            }
            // OCaml strings are bytes. Those that are not text stay escaped.
            for chunk in text.split_off(first).utf8_chunks() {
                text.extend_from_slice(chunk.valid().as_bytes());
                for byte in chunk.invalid() {
                    text.extend_from_slice(format!("\\{byte}").as_bytes());
                }
            }
        }
        Ok(())
    }

    /// Decodes what follows a backslash, and says whether that was a byte by number.
    fn escape(&mut self, text: &mut Vec<u8>) -> Result<bool, Error> {
        let decoded = match self.input.peek()? {
            Some(b'0'..=b'9') => {
                text.push(self.numbered_byte(10, 3)?);
                return Ok(true);
            }
            Some(b'x') => {
                self.input.bump();
                text.push(self.numbered_byte(16, 2)?);
                return Ok(true);
            }
            Some(b'\r' | b'\n') => {
                self.input.eat(b'\r')?;
                if !self.input.eat(b'\n')? {
                    text.extend_from_slice(b"\\\r");
                    return Ok(false);
                }
                while self.input.eat(b' ')? || self.input.eat(b'\t')? {
                    self.check_size()?;
                }
                return Ok(false);
            }
            Some(b'n') => b'\n',
            Some(b'r') => b'\r',
            Some(b't') => b'\t',
            Some(b'b') => b'\x08',
            Some(byte @ (b'\\' | b'"' | b'\'' | b' ')) => byte,
            // As in sexplib, an unknown escape keeps its backslash.
            _ => {
                text.push(b'\\');
                return Ok(false);
            }
        };
        self.input.bump();
        text.push(decoded);
        Ok(false)
    }

    fn numbered_byte(&mut self, radix: u32, digits: usize) -> Result<u8, Error> {
        let bad_escape = self.input.error(ErrorKind::BadEscape);
        let mut value = 0;
        for _ in 0..digits {
            let byte = self.input.next()?;
            match byte.and_then(|byte| char::from(byte).to_digit(radix)) {
                Some(digit) => value = value * radix + digit,
                None => return Err(bad_escape),
            }
        }
        u8::try_from(value).map_err(|_| bad_escape)
    }

    fn block_comment(&mut self, position: Position) -> Result<(), Error> {
        let mut depth = 1_usize;
        while depth > 0 {
            self.check_size()?;
            if self.input.peek()? == Some(b'"') {
                self.quoted_atom(&mut Vec::new())?;
                continue;
            }
            match self.input.next()? {
                Some(b'#') if self.input.eat(b'|')? => depth += 1,
                Some(b'|') if self.input.eat(b'#')? => depth -= 1,
                Some(_) => {}
                None => {
                    let kind = ErrorKind::UnclosedComment;
                    return Err(Error { kind, position });
                }
            }
        }
        Ok(())
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Document, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read().transpose()
    }
}

#[inline]
fn is_bare(byte: u8) -> bool {
    !matches!(byte, 0 | b' ' | b'\t' | b'\n' | b'\r' | b'\x0C' | b'(' | b')' | b'"' | b';')
}
