//! Dumps of format 1 are still read, with the release's results.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::common::{run, specular};
use crate::stored;

const DUMPS: [&str; 4] = ["heap", "iris", "programs", "open"];

fn dump(name: &str) -> String {
    stored(&format!("dumps/{name}.sexp"))
}

fn objects(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The `keys` of each record in a list, as a set, since the order follows the search.
fn items(list: &Value, keys: &[&str]) -> BTreeSet<Vec<String>> {
    let item = |item: &Value| keys.iter().map(|&key| item[key].to_string()).collect();
    list.as_array().expect("a list").iter().map(item).collect()
}

#[test]
fn analyze_gives_the_results_of_the_release() {
    for name in DUMPS {
        let command = specular(["analyze", "--format", "json"]).env("PATH", "").stdin_bytes(dump(name));
        let goals = objects(&run(command).success());
        let expected = objects(&stored(&format!("dumps/{name}.json")));
        assert_eq!((goals.len(), expected.len()), (dump(name).lines().count(), goals.len()), "goals in {name}");
        for (goal, expected) in goals.iter().zip(&expected) {
            for (field, value) in expected.as_object().expect("an object") {
                let place = format!("{field} of {} in {name}", expected["lemma"]);
                let keys: &[&str] = match field.as_str() {
                    "pairs" => &["left", "right"],
                    "evars" => &["name", "value"],
                    "hints" => &["name"],
                    _ => {
                        assert_eq!(&goal[field], value, "{place}");
                        continue;
                    }
                };
                assert_eq!(items(&goal[field], keys), items(value, keys), "{place}");
            }
        }
    }
}

#[test]
fn the_dumps_hold_every_part_of_the_format() {
    let all = DUMPS.map(dump).concat();
    assert!(all.lines().all(|record| record.starts_with("(specular-dump 1 ")));
    let nodes = ["v", "s", "e", "r", "a", "l", "p", "t", "u"];
    let entries = ["law", "forward", "backward", "unfold", "decide", "read", "write", "fact"];
    for head in nodes.iter().chain(&entries).chain(&["constructor", "syntax"]) {
        assert!(all.contains(&format!("({head} ")), "no ({head} …)");
    }
    for sort in ["constant", "variable", "datatype", "class"] {
        assert!(all.contains(&format!(" {sort} ")), "no symbol of the sort {sort}");
    }
    // No dump has an answer by `tactic`: neither `sep_dump` nor `specular dump` takes one.
    for question in ["convertible", "type", "body", "instance", "inhabitant", "compute", "constructors"] {
        assert!(all.contains(&format!("(answer ({question} ")), "no answer to ({question} …)");
    }
}
