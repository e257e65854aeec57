//! A parsed expression as a flat arena, and a cursor into it.

use std::fmt;

use super::{Error, ErrorKind, Position, Reader, write_atom};

/// An atom is the byte range `first..second` of the text. A list has [`LIST`] set in `first`,
/// whose other bits count its items; its descendants are the nodes after it, up to `second`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Node {
    pub first: u32,
    pub second: u32,
}

pub(super) const LIST: u32 = 1 << 31;

/// One top-level expression.
#[derive(Clone)]
pub struct Document {
    /// In preorder, never empty.
    pub(super) nodes: Vec<Node>,
    /// Holds the decoded atoms.
    pub(super) text: String,
    pub(super) position: Position,
}

impl Document {
    /// Parses text that holds exactly one expression.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let mut reader = Reader::new(text.as_bytes());
        let document = reader.read()?.ok_or(Error { kind: ErrorKind::Empty, position: Position::START })?;
        match reader.read()? {
            None => Ok(document),
            Some(extra) => Err(Error { kind: ErrorKind::TrailingExpression, position: extra.position }),
        }
    }

    pub fn root(&self) -> Sexp<'_> {
        Sexp { document: self, index: 0 }
    }

    /// Where the expression starts in its input.
    pub fn position(&self) -> Position {
        self.position
    }

    /// The number of atoms and lists.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.root(), f)
    }
}

/// An atom or a list inside a [`Document`]. It displays as text that reads back the same.
#[derive(Clone, Copy)]
pub struct Sexp<'a> {
    document: &'a Document,
    index: u32,
}

impl<'a> Sexp<'a> {
    #[inline]
    fn node(self) -> Node {
        self.document.nodes[self.index as usize]
    }

    #[inline]
    pub fn is_list(self) -> bool {
        self.node().first & LIST != 0
    }

    /// The index just past this expression's last node.
    #[inline]
    fn end(self) -> u32 {
        if self.is_list() { self.node().second } else { self.index + 1 }
    }

    #[inline]
    pub fn atom(self) -> Option<&'a str> {
        let Node { first, second } = self.node();
        (!self.is_list()).then(|| &self.document.text[first as usize..second as usize])
    }

    /// The atom, parsed as a number or the like.
    pub fn parse<T: std::str::FromStr>(self) -> Option<T> {
        self.atom()?.parse().ok()
    }

    /// Like [`Sexp::parse`], but faster on the short runs of digits that most of a message is.
    #[inline]
    pub fn parse_u32(self) -> Option<u32> {
        let Node { first, second } = self.node();
        let digit = |number: u32, byte: &u8| byte.is_ascii_digit().then(|| 10 * number + u32::from(byte - b'0'));
        match self.document.text.as_bytes().get(first as usize..second as usize) {
            Some(digits) if (1..=9).contains(&digits.len()) => digits.iter().try_fold(0, digit),
            _ => None,
        }
        .or_else(|| self.parse())
    }

    /// The items of a list. An atom has none.
    #[inline]
    pub fn items(self) -> Items<'a> {
        Items {
            document: self.document,
            next: self.index + 1,
            left: if self.is_list() { self.node().first & !LIST } else { 0 },
        }
    }

    /// The items after the first.
    #[inline]
    pub fn tail(self) -> Items<'a> {
        let mut items = self.items();
        items.next();
        items
    }

    /// The item at `position`, in time linear in `position`.
    pub fn get(self, position: usize) -> Option<Self> {
        self.items().nth(position)
    }

    /// The constructor of an OCaml variant: `A` for both `(A x y)` and `A`.
    #[inline]
    pub fn head(self) -> Option<&'a str> {
        self.atom().or_else(|| self.items().next()?.atom())
    }

    /// The first item that is a list with this head.
    pub fn find(self, head: &str) -> Option<Self> {
        self.items().find(|item| item.is_list() && item.head() == Some(head))
    }

    /// The value of a record's field: `v` in `(… (name v) …)`.
    pub fn field(self, name: &str) -> Option<Self> {
        self.find(name)?.get(1)
    }

    /// This expression and all inside it, in preorder.
    pub fn descendants(self) -> impl DoubleEndedIterator<Item = Sexp<'a>> + ExactSizeIterator {
        (self.index..self.end()).map(move |index| Sexp { index, ..self })
    }

    /// The preorder number of this expression, below [`Document::node_count`].
    pub fn index(self) -> usize {
        self.index as usize
    }

    /// About the first 80 characters, for messages.
    pub fn excerpt(self) -> String {
        const SHOWN: usize = 80;
        let mut text = String::new();
        self.write_up_to(&mut text, 4 * SHOWN + 1);
        if let Some((cut, _)) = text.char_indices().nth(SHOWN) {
            text.truncate(cut);
            text.push('…');
        }
        text
    }

    /// Appends the expression, on one line.
    pub fn write(self, out: &mut String) {
        self.write_up_to(out, usize::MAX);
    }

    fn write_up_to(self, out: &mut String, limit: usize) {
        let mut list_ends = Vec::new();
        let mut first_item = true;
        for item in self.descendants() {
            if out.len() >= limit {
                return;
            }
            if !first_item {
                out.push(' ');
            }
            first_item = item.is_list();
            match item.atom() {
                Some(atom) => write_atom(out, atom),
                None => {
                    out.push('(');
                    list_ends.push(item.end());
                }
            }
            while list_ends.pop_if(|end| *end == item.index + 1).is_some() {
                out.push(')');
                first_item = false;
            }
        }
    }
}

impl fmt::Display for Sexp<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.write(&mut text);
        f.write_str(&text)
    }
}

impl fmt::Debug for Sexp<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The remaining items of a list.
#[derive(Clone)]
pub struct Items<'a> {
    document: &'a Document,
    next: u32,
    left: u32,
}

impl<'a> Items<'a> {
    /// The items as an array, if there are exactly `N`.
    pub fn exactly<const N: usize>(mut self) -> Option<[Sexp<'a>; N]> {
        (self.len() == N).then(|| std::array::from_fn(|_| self.advance()))
    }

    #[inline]
    fn advance(&mut self) -> Sexp<'a> {
        let item = Sexp { document: self.document, index: self.next };
        self.next = item.end();
        self.left -= 1;
        item
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Sexp<'a>;

    #[inline]
    fn next(&mut self) -> Option<Sexp<'a>> {
        (self.left > 0).then(|| self.advance())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left as usize, Some(self.left as usize))
    }
}

impl ExactSizeIterator for Items<'_> {}
