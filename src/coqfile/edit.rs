//! Changes to a text that leave every other byte alone.

use std::ops::Range;

/// Replaces the bytes of `span`. An empty span inserts.
#[derive(Clone, Debug)]
pub struct Edit {
    pub span: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn insert(offset: usize, text: String) -> Self {
        let span = offset..offset;
        Self { span, text }
    }
}

/// The part `within` of `text`, after those edits that lie inside it. They must not overlap.
pub fn apply<'a>(text: &str, within: Range<usize>, edits: impl IntoIterator<Item = &'a Edit>) -> String {
    let inside = |edit: &&Edit| within.start <= edit.span.start && edit.span.end <= within.end;
    let mut edits: Vec<&Edit> = edits.into_iter().filter(inside).collect();
    edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
    let mut result = String::new();
    let mut copied = within.start;
    for edit in edits {
        result.push_str(&text[copied..edit.span.start]);
        result.push_str(&edit.text);
        copied = edit.span.end;
    }
    result + &text[copied..within.end]
}
