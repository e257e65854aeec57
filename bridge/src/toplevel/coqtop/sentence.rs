//! Where the first sentence of a text may end.

use crate::tokens::{Token, is_blank, tokens};

/// The possible ends, nearest first. Which is the true one depends on the notations in force.
pub(super) fn ends(text: &str) -> impl Iterator<Item = usize> {
    // In a plugin's quotation, such as `lp:{{ … }}`, Coq's lexer accepts anything and would wait for the rest.
    let mut quoted = 0_usize;
    let periods = tokens(text).filter(move |token| {
        match token.text {
            "{" if quoted > 0 || text[..token.start].ends_with(':') && text[token.start..].starts_with("{{") => {
                quoted += 1
            }
            "}" if quoted > 0 => quoted -= 1,
            _ => {}
        }
        quoted == 0 && token.text == "." && text[token.span().end..].chars().next().is_none_or(is_blank)
    });
    bullet_end(text).or_else(|| brace_end(text)).into_iter().chain(periods.map(|period| period.span().end))
}

fn bullet_end(text: &str) -> Option<usize> {
    let first = tokens(text).next().filter(|token| matches!(token.text, "-" | "+" | "*"))?;
    Some(text.len() - text[first.start..].trim_start_matches(first.text).len())
}

/// The end of `}`, `{` or `2: {`, which may follow the likes of `Time`.
fn brace_end(text: &str) -> Option<usize> {
    let mut in_brackets = false;
    let mut is_prefix = |token: &Token| match token.text {
        "Time" | "Timeout" | "Fail" | "Succeed" | "Instructions" | "Redirect" | "all" | "!" | "-" | "," | ":" => true,
        "[" | "]" => {
            in_brackets = token.text == "[";
            true
        }
        text if in_brackets => token.is_word() || text == ".",
        text => text.starts_with(|c: char| c == '"' || c.is_ascii_digit()),
    };
    let next = tokens(text).find(|token| !is_prefix(token))?;
    matches!(next.text, "{" | "}").then(|| next.span().end)
}

/// What a text with no whole sentence lacks, unless it is all comments and blanks.
pub(super) fn lack(text: &str) -> Option<&'static str> {
    let probed = format!("{text} .");
    match tokens(&probed).last() {
        Some(last) if last.start > text.len() => tokens(text).next().map(|_| "the sentence has no final period"),
        Some(last) if last.span().end == probed.len() => Some("Unterminated string"),
        _ => Some("Unterminated comment"),
    }
}

#[cfg(test)]
mod tests {
    #[track_caller]
    fn check(marked: &str) {
        let text = marked.replace('§', "");
        let mut found = text.clone();
        for end in Vec::from_iter(super::ends(&text)).into_iter().rev() {
            found.insert(end, '§');
        }
        assert_eq!(found, marked);
    }

    #[test]
    fn periods_bullets_and_braces_end_sentences() {
        check("Check (* a. *) \"b. \" M.x.§ Check sum 1 .§ 2.§");
        check("(* c *) --§+ auto.§");
        check("Time 2: {§ auto.§");
        check("[goal]:{§ auto...§");
        check("all: exact {| x := 1 |}.§");
        check("Elpi Query lp:{{ a. {{ b }}. }}.§");
    }
}
