(** Unification that unfolds nothing, so that the baselines reject a wrong partner without
    computing the user's terms. *)
Create HintDb rigid discriminated.
#[global] Hint Constants Opaque : rigid.
#[global] Hint Variables Opaque : rigid.

Ltac unify_rigidly a b := unify a b with rigid.
