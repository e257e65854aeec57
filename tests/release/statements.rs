//! Registered names and instances keep their statements. New ones may be added.

use std::collections::HashMap;

use crate::common::Coq;
use crate::{abbreviates, registered, stored, table};

const PREAMBLE: &str = "From Specular Require Lang Iris.\nSet Printing Width 1000000.\n";

const CLASSES: [&str; 18] = [
    "Logic.SepLogic",
    "Logic.SepEquiv",
    "Logic.SepExists",
    "Logic.SepPure",
    "Logic.SepTop",
    "Logic.SepDrop",
    "Logic.SepCopy",
    "Logic.SepModality",
    "Logic.SepForward",
    "Logic.SepBackward",
    "Logic.SepGoal",
    "Logic.SepSuffices",
    "Logic.SepPointwise",
    "Logic.Simplifies",
    "RelationClasses.PreOrder",
    "RelationClasses.Equivalence",
    "RelationClasses.subrelation",
    "Morphisms.Proper",
];

fn instances() -> Vec<(String, String)> {
    table("statements/instances.txt")
}

#[test]
fn statements_are_unchanged() {
    let source = stored("statements/statements.v");
    let constants = registered().into_iter().map(|(_, constant)| constant);
    for constant in constants.chain(instances().into_iter().map(|(instance, _)| instance)) {
        assert!(source.contains(&format!(" (@{constant}) :")), "{constant} has no stored statement");
    }
    for coq in Coq::ALL {
        coq.compile(&source).success();
    }
}

#[test]
fn registered_names_keep_their_constants() {
    for coq in Coq::ALL {
        let printed = coq.compile(&format!("{PREAMBLE}Print Registered.")).success();
        let rows = printed.lines().filter_map(|line| line.split_once(" registered as specular."));
        let current: HashMap<&str, &str> = rows.map(|(constant, name)| (name, constant)).collect();
        // Coq prints the shortest name that is not ambiguous, so only Coq can tell which constant it means.
        let check = |(name, constant): (String, String)| {
            let now = current.get(&*name).unwrap_or_else(|| panic!("{name} is not registered on {coq:?}"));
            format!("first [ constr_eq (@{now}) (@{constant}) | fail 1 \"{name} is now {now}\" ].\n")
        };
        let checks: String = registered().into_iter().map(check).collect();
        coq.compile(&format!("{PREAMBLE}Goal True.\n{checks}exact I. Qed.")).success();
    }
}

#[test]
fn instances_keep_their_priorities() {
    let queries = CLASSES.map(|class| format!("Print Instances {class}.\n")).concat();
    for coq in Coq::ALL {
        // Only the instances of the heap logic need an import.
        let printed = coq.compile(&format!("{PREAMBLE}Import HeapLogic.\n{queries}")).success();
        let rows: Vec<(&str, &str)> = printed.lines().filter_map(|line| line.split_once(" : ")).collect();
        for (instance, priority) in instances() {
            let statements = rows.iter().filter(|(name, _)| abbreviates(name, &instance));
            let priorities: Vec<&str> = statements.map(|(_, statement)| priority_after(statement)).collect();
            assert_eq!(priorities, [&priority], "the priority of the instance {instance} on {coq:?}");
        }
    }
}

fn priority_after(statement: &str) -> &str {
    let written = statement.trim_end().rsplit_once(" | ").map(|(_, last)| last);
    written.filter(|last| last.parse::<u32>().is_ok()).unwrap_or("default")
}
