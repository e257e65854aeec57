//! The reports for programs: JSON, S-expressions and Graphviz.

use petgraph::dot::{Config, Dot};
use petgraph::graph::UnGraph;
use serde_json::Value;
use specular_bridge::sexp::write_atom;

use super::goal::{Goal, abridged};
use crate::markup::escape;

pub fn json(goal: &Goal) -> serde_json::Result<String> {
    Ok(serde_json::to_string(goal)? + "\n")
}

/// The fields of [`json`], as sexplib writes a record.
pub fn sexp(goal: &Goal) -> serde_json::Result<String> {
    let mut out = String::new();
    write_value(&mut out, &serde_json::to_value(goal)?);
    Ok(out + "\n")
}

fn write_value(out: &mut String, value: &Value) {
    let separate = |out: &mut String, index: usize| out.push_str(if index > 0 { " " } else { "" });
    match value {
        Value::String(text) => write_atom(out, text),
        Value::Null | Value::Bool(_) | Value::Number(_) => out.push_str(&value.to_string()),
        Value::Array(items) => {
            out.push('(');
            for (index, item) in items.iter().enumerate() {
                separate(out, index);
                write_value(out, item);
            }
            out.push(')');
        }
        Value::Object(fields) => {
            out.push('(');
            for (index, (name, field)) in fields.iter().filter(|(_, field)| !field.is_null()).enumerate() {
                separate(out, index);
                out.push_str(&format!("({name} "));
                write_value(out, field);
                out.push(')');
            }
            out.push(')');
        }
    }
}

/// One graph, with a column for each side and an edge for each cancelled pair.
pub fn dot(goal: &Goal) -> String {
    let mut graph = UnGraph::<(String, bool), &str>::default();
    let (mut left, mut right) = (Vec::new(), Vec::new());
    for pair in &goal.pairs {
        let [from, to] = [&pair.left, &pair.right].map(|atom| graph.add_node((label(atom), false)));
        graph.add_edge(from, to, "");
        left.push(from);
        right.push(to);
    }
    left.extend(goal.left.iter().map(|atom| graph.add_node((label(atom), true))));
    right.extend(goal.right.iter().map(|atom| graph.add_node((label(atom), true))));
    let title = label(&format!("{}: {}", goal.origin, goal.status.name()));
    let mut out = format!("graph goal {{\n    label = \"{title}\"\n    labelloc = t\n    rankdir = LR\n");
    out += "    node [ shape = box ]\n";
    out += &format!(
        "{:?}",
        Dot::with_attr_getters(
            &graph,
            &[Config::GraphContentOnly, Config::EdgeNoLabel, Config::NodeNoLabel],
            &|_, _| String::new(),
            &|_, (_, (label, remains))| format!("label = \"{label}\" {}", if *remains { "color = red " } else { "" }),
        )
    );
    out += "    left, right [ shape = plaintext ]\n    left -- right [ style = invis ]\n";
    for (side, atoms) in [("left", left), ("right", right)] {
        let members: String = atoms.iter().map(|node| format!("; {}", node.index())).collect();
        out += &format!("    {{ rank = same; {side}{members} }}\n");
    }
    out + "}\n"
}

/// The inside of a quoted label, where Graphviz reads both backslashes and HTML entities.
fn label(text: &str) -> String {
    escape(&abridged(text, 200)).replace('\\', "\\\\")
}
