//! Every kind of kernel term crosses the plugin both ways, on each version of Coq.

use crate::common::Coq;

#[test]
fn every_term_constructor_is_matched_told_apart_and_rebuilt() {
    for coq in Coq::ALL {
        coq.compile_file("tests/faults/Terms.v").success();
    }
}

#[test]
fn primitive_strings_are_terms_where_coq_has_them() {
    let source = r#"From Coq Require Import PrimString. From Specular Require Import Heap.
        Open Scope pstring_scope.
        Goal forall P : string -> hprop, P "a""\" ∗ P "λ" ⊢ ∃ x, P x ∗ P "a""\".
        Proof. intros. sep_solve. Qed.
        Goal forall P : string -> hprop, P "a" ⊢ P "b". intros. Fail sep_solve. Abort."#;
    for coq in [Coq::V8_20, Coq::V9] {
        coq.compile(source).success();
    }
}
