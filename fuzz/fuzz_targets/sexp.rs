//! Whatever the reader accepts is written on one line that reads back as the same tree.

#![no_main]

use specular_bridge::sexp::{Document, Reader, Sexp};

fn shape(root: Sexp<'_>) -> impl Iterator<Item = (Option<&str>, usize)> {
    root.descendants().map(|node| (node.atom(), node.items().count()))
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for document in Reader::new(bytes).flatten() {
        let text = document.root().to_string();
        assert!(!text.contains('\n'));
        let again = Document::parse(&text).unwrap();
        assert!(shape(document.root()).eq(shape(again.root())));
        assert!(document.root().excerpt().chars().count() <= 81);
    }
});
