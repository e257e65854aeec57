//! Terms as trees of templates. A type is only its text.

use std::fmt;

/// A way to build a term. In each text `$i` stands for the part at position `i`.
pub struct Form {
    pub shape: &'static str,
    /// The types of the parts, each over the earlier parts.
    pub parameters: &'static [&'static str],
}

#[derive(Clone)]
pub enum Term {
    /// A variable, or anything else that is never taken apart.
    Leaf(String),
    Node(&'static Form, Vec<Term>),
}

impl fmt::Display for Term {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Term::Leaf(text) => formatter.write_str(text),
            Term::Node(form, parts) => formatter.write_str(&fill(form.shape, parts)),
        }
    }
}

/// Substitutes the parts, and encloses the result unless the template is one word or like `(…)%nat`.
pub fn fill(template: &str, parts: &[impl fmt::Display]) -> String {
    let substitute = |text: String, (index, part): (usize, _)| text.replace(&format!("${index}"), &format!("{part}"));
    let text = parts.iter().enumerate().fold(template.to_string(), substitute);
    let is_enclosed = !template.contains(' ') || template.starts_with('(') && template.contains(")%");
    if is_enclosed { text } else { format!("({text})") }
}

pub fn mentions(text: &str, name: &str) -> bool {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').any(|word| word == name)
}

/// Whether the type is in `SProp`, where `∃` cannot range.
pub fn is_strict(ty: &str) -> bool {
    ty == "sunit" || ty.starts_with("(small ")
}
