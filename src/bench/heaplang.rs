//! Straight-line HeapLang functions, each with its whole proof.

use super::case::{Case, Contestant};
use super::goals::intro_pattern;

/// Fails where Iris was installed without HeapLang.
pub const PROBE: &str = "From Specular Require HeapLang.";

const PREAMBLE: &str = "From iris.heap_lang Require Import lang proofmode notation.
From Specular Require Import HeapLang.
Section Bench.
Context `{!heapGS Σ}.
";

/// A function of `size / 2` cells that increments each, in shuffled order, by a load and a store.
pub fn case(size: usize, contestant: Contestant) -> Case {
    let cells = size / 2;
    let each = |separator: &str, item: fn(usize) -> String| Vec::from_iter((0..cells).map(item)).join(separator);
    let mut increments =
        Vec::from_iter((0..cells).map(|i| format!("  let: \"x{i}\" := !\"c{i}\" in \"c{i}\" <- \"x{i}\" + #1")));
    fastrand::Rng::with_seed(2013).shuffle(&mut increments);
    let parameters = each(" ", |i| format!("\"c{i}\""));
    let before = each(" ∗ ", |i| format!("c{i} ↦ #n{i}"));
    let after = each(" ∗ ", |i| format!("c{i} ↦ #(n{i} + 1)"));
    let arguments = each(" ", |i| format!("#c{i}"));
    let tactic = match contestant {
        Contestant::WpScript => format!(
            "intros. iIntros \"{} HΦ\". wp_lam. {}iApply \"HΦ\". by iFrame.",
            intro_pattern(cells),
            "wp_load. wp_store. ".repeat(cells)
        ),
        _ => "sep_auto.".to_owned(),
    };
    let body = increments.join(";;\n");
    let triple = ["{{{", &before, "}}} bump", &arguments, "{{{ RET #();", &after, "}}}"].join(" ");
    let (locations, numbers) = (each(" ", |i| format!("c{i}")), each(" ", |i| format!("n{i}")));
    let binders = format!("({locations} : loc) ({numbers} : Z)");
    // Coq takes seconds to elaborate a long triple, so it does that once, and each lemma states a copy.
    Case {
        preamble: format!(
            "{PREAMBLE}Definition bump : val := λ: {parameters},\n{body}.\nDefinition triple {binders} : Prop := {triple}.\n"
        ),
        binders,
        statement: format!("ltac:(let t := eval red in (triple {locations} {numbers}) in exact_no_check t)"),
        is_whole_proof: true,
        tactic,
        ..Case::default()
    }
}
