//! Quoting.

/// Appends an atom, quoted only where needed, and always on one line.
pub fn write_atom(out: &mut String, atom: &str) {
    let special = |c: char| c.is_ascii_control() || matches!(c, ' ' | '(' | ')' | '"' | ';' | '\\' | '#' | '\u{FEFF}');
    if !atom.is_empty() && !atom.contains(special) {
        out.push_str(atom);
        return;
    }
    out.push('"');
    for c in atom.chars() {
        match c {
            '"' => out.push_str("\\\""),
            '\\' => out.push_str("\\\\"),
            '\n' => out.push_str("\\n"),
            '\r' => out.push_str("\\r"),
            '\t' => out.push_str("\\t"),
            c if c.is_ascii_control() => out.push_str(&format!("\\{:03}", u32::from(c))),
            c => out.push(c),
        }
    }
    out.push('"');
}
