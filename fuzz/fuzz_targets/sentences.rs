//! Decoding, tokenising and editing a .v file keep to its bytes and its tokens.

#![no_main]

use specular::coqfile::tokens::{candidate_length, command, fill, tokens};
use specular::coqfile::{Edit, Source, apply};
use specular::prove::freeze::calls;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = Source::decode("Fuzz.v".into(), bytes.to_vec()) else {
        return;
    };
    let text = &source.text;
    for token in tokens(text) {
        assert_eq!(&text[token.span()], token.text);
    }
    assert!(command(text).count() <= tokens(text).count());
    for offset in [1, text.len() / 2, text.len() + 1] {
        assert!(text.is_char_boundary(candidate_length(text, offset)));
        assert!(source.place(offset).offset <= text.len());
    }
    let filled = fill(text, "\r\n  ");
    assert!(tokens(&filled).map(|t| t.text).eq(tokens(text).map(|t| t.text)));
    let unchanged = |span: std::ops::Range<usize>| Edit { text: text[span.clone()].to_owned(), span };
    let edits: Vec<Edit> = calls(text).into_iter().map(unchanged).collect();
    assert_eq!(&apply(text, 0..text.len(), &edits), text);
});
