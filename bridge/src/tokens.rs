//! Just enough of Coq's lexer to tell words from comments and strings.
//!
//! Where a sentence ends depends on the notations in force, so that is left to Coq.

use std::ops::Range;

/// A word, a string with its quotes, or one character of anything else.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn is_word(self) -> bool {
        self.text.starts_with(in_word)
    }
}

/// The tokens of `text`, without comments and blanks.
pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        loop {
            let rest = text[next..].trim_start_matches(is_blank);
            let start = text.len() - rest.len();
            let length = match rest.chars().next()? {
                '(' if rest.starts_with("(*") => {
                    next = start + comment_length(rest);
                    continue;
                }
                '"' => string_length(rest),
                first if in_word(first) => rest.find(|c| !in_word(c)).unwrap_or(rest.len()),
                first => first.len_utf8(),
            };
            next = start + length;
            let text = &rest[..length];
            return Some(Token { text, start });
        }
    })
}

/// The tokens of a sentence from its command on, past attributes and the likes of `Time`.
pub fn command(sentence: &str) -> impl Iterator<Item = Token<'_>> {
    let mut in_attribute = false;
    tokens(sentence).skip_while(move |token| match token.text {
        "#" | "]" => {
            in_attribute = token.text == "#";
            true
        }
        "Time" | "Timeout" | "Local" | "Global" => true,
        text => in_attribute || text.bytes().all(|byte| byte.is_ascii_digit()),
    })
}

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_') && text.chars().all(in_word)
}

/// The length of the shortest prefix of `text`, of at least `least` bytes, that could end a
/// sentence: it has a period and a blank last, or is the whole.
pub fn candidate_length(text: &str, least: usize) -> usize {
    let ends_sentence = |pair: &[u8]| pair[0] == b'.' && is_blank(pair[1].into());
    let found = text.as_bytes().windows(2).skip(least).position(ends_sentence);
    found.map_or(text.len(), |position| least + position + 2)
}

/// Lays code out anew in lines of moderate length, each later one preceded by `line_break`.
pub fn fill(code: &str, line_break: &str) -> String {
    const WIDTH: usize = 90;
    let mut filled = String::new();
    let (mut width, mut previous_end) = (0, 0);
    for token in tokens(code) {
        if token.start > previous_end && !filled.is_empty() {
            if width < WIDTH {
                filled.push(' ');
                width += 1;
            } else {
                filled.push_str(line_break);
                width = 0;
            }
        }
        filled.push_str(token.text);
        width += token.text.chars().count();
        previous_end = token.span().end;
    }
    filled
}

pub(crate) fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\n' | '\r')
}

fn in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '\''
}

/// A doubled quote needs no care: it reads as two adjacent strings.
fn string_length(text: &str) -> usize {
    text[1..].find('"').map_or(text.len(), |inner| inner + 2)
}

fn comment_length(text: &str) -> usize {
    let (mut depth, mut length) = (1_usize, 2);
    while depth > 0 {
        length += match text.as_bytes()[length..] {
            [] => break,
            [b'(', b'*', ..] => {
                depth += 1;
                2
            }
            [b'*', b')', ..] => {
                depth -= 1;
                2
            }
            [b'"', ..] => string_length(&text[length..]),
            _ => 1,
        };
    }
    length
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown<'a>(tokens: impl Iterator<Item = Token<'a>>) -> String {
        tokens.map(|token| token.text).collect::<Vec<_>>().join("|")
    }

    #[test]
    fn comments_and_strings_hide_words() {
        let text = r#"α' (* (* a *) "*)" b *) "(* c"∗(*) d *)x. (* open"#;
        assert_eq!(shown(tokens(text)), r#"α'|"(* c"|∗|x|."#);
    }

    #[test]
    fn the_command_follows_its_prefixes() {
        assert_eq!(shown(command("Time Timeout 3 #[local] Admitted.")), "Admitted|.");
    }

    #[test]
    fn filling_spares_strings() {
        assert_eq!(fill(" f  \"a \"\"\n b\"\n  (g\tx)", "\n"), "f \"a \"\"\n b\" (g x)");
    }
}
