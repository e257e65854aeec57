//! The S-expression reader and writer against sexplib's syntax.

use std::io::{self, Read};

use specular_bridge::sexp::{Document, MAX_DEPTH, Reader, write_atom};

/// Hands over one byte at a time, so that every token straddles a refill.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

fn read_all(source: impl Read) -> String {
    let shown: Vec<String> = Reader::new(source)
        .map(|result| match result {
            Ok(document) => document.root().to_string(),
            Err(error) => error.to_string(),
        })
        .collect();
    shown.join(" | ")
}

#[track_caller]
fn check(input: impl AsRef<[u8]>, expected: &str) {
    assert_eq!(read_all(input.as_ref()), expected);
    assert_eq!(read_all(Trickle(input.as_ref())), expected);
}

#[test]
fn accepted() {
    check("", "");
    check(r#"(a"b c"d)"#, r#"(a "b c" d)"#);
    check("(() (()) a)x\"\"", "(() (()) a) | x | \"\"");
    check("(inf 007 18446744073709551617)", "(inf 007 18446744073709551617)");
    check(r#"("\206\163" "\xce\xa3" Σ)"#, "(Σ Σ Σ)");
    check(r#""\n\t\r\b\"\\\'\ \q""#, r#""\n\t\r\008\"\\' \\q""#);
    check("(\"a\\\n   b\" \"c\\\r\n\td\")", "(ab cd)");
    check(r#""a\255""#, r#""a\\255""#);
    check("\u{FEFF}(a\r\n\tb)\r\n\u{FEFF}(c)", "(a b) | (c)");
    check("\u{FEFF}; (\n(a;)\nb)", "(a b)");
    check("(a #| #| \"|#\" |# ) |# b # #c)", "(a b \"#\" \"#c\")");
    check("#;(x) (a #;#;(b (#;c)) d e)", "(a e)");
}

#[test]
fn rejected() {
    check("(é))", "(é) | line 1, column 4: this `)` closes nothing");
    check("\n (a (b)", "line 2, column 2: the input ends before this `(` is closed");
    check("(\"a\\", "line 1, column 2: the input ends before this string is closed");
    check("#| a", "line 1, column 1: the input ends before this `#|` is closed");
    check("(a #;)", "line 1, column 6: `#;` has no expression to comment out");
    let escape = "line 1, column 3: a numeric escape must be \\000 to \\255 or \\x00 to \\xff";
    check(r#""\256""#, escape);
    check(r#""\1a""#, escape);
    let latin1 = "line 1, column 2: the text is not UTF-8 (Latin-1, perhaps); save it as UTF-8";
    check(b"(caf\xE9)", latin1);
    check(b"(\"caf\xE9\")", latin1);
    let utf16 = "line 1, column 1: the text has NUL bytes, as UTF-16 does; save it as UTF-8";
    check(b"\xFF\xFE(\0)\0", utf16);
    check(b"\0(\0)", utf16);
}

#[test]
fn written_atoms_read_back() {
    for atom in ["", "a b", "\0\x7F\n", "#|", "|#", "#;", "\\206", "\u{FEFF}x", "∗"] {
        let mut text = String::new();
        write_atom(&mut text, atom);
        assert_eq!(Document::parse(&text).unwrap().root().atom(), Some(atom));
    }
}

#[test]
fn cursor() {
    let document = Document::parse("(Goal (ty (App f x)) (id 3) Nil)").unwrap();
    let root = document.root();
    assert_eq!(root.field("id").and_then(|id| id.parse()), Some(3));
    let [ty, _, nil] = root.tail().exactly().unwrap();
    assert_eq!((ty.head(), nil.head()), (Some("ty"), Some("Nil")));
    assert_eq!(ty.descendants().len(), 6);
    assert!(root.items().exactly::<3>().is_none());
}

#[test]
fn depth_costs_no_stack() {
    let text = "(".repeat(1_000_000) + &")".repeat(1_000_000);
    assert!(Document::parse(&text).unwrap().root().to_string() == text);
}

#[test]
fn endless_input_is_refused() {
    let error = Reader::new(io::repeat(b'(')).read().unwrap_err();
    assert!(error.to_string().ends_with(&format!("limit of {MAX_DEPTH}")));
    for start in ["(", "\"", "#|", ";"] {
        let source = start.as_bytes().chain(io::repeat(b'a'));
        let error = Reader::with_limit(source, 1000).read().unwrap_err();
        assert!(error.to_string().ends_with("over the limit of 1000 bytes"));
    }
}

#[test]
fn a_complete_list_needs_no_more_input() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("read too far"))
        }
    }
    let mut reader = Reader::new(b"(a b)".chain(Broken));
    assert_eq!(reader.read().unwrap().unwrap().root().to_string(), "(a b)");
    assert!(reader.read().unwrap_err().to_string().ends_with("read too far"));
}
