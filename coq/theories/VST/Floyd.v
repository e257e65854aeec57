(** Floyd's lists of assertions and its cells, and CompCert's integers. *)
From VST Require Import floyd.proofauto.
From Specular Require Import Connectives Modular.

#[global] Instance lists : SepList derives sepcon emp fold_right_sepcon.
Proof. split; intros; apply derives_refl. Qed.

#[global] Instance data (cs : compspecs) (sh : share) (t : type) (v : reptype t) (p : val) : SepKey (data_at sh t v p) (sh, t, p) := {}.
#[global] Instance field (cs : compspecs) (sh : share) (t : type) (path : list gfield) (v : reptype (nested_field_type t path)) (p : val) :
  SepKey (field_at sh t path v p) (sh, t, path, p) := {}.
#[global] Instance cell (sh : share) (t : type) (p v : val) : SepKey (mapsto sh t p v) (sh, t, p) := {}.

Local Ltac is_word modulus_power unsigned_repr_eq repr_unsigned :=
  split; [reflexivity|intros; rewrite <- ?two_p_correct, <- ?modulus_power; first [apply unsigned_repr_eq|apply repr_unsigned]..].

#[global] Instance offsets : SepWord ptrofs Ptrofs.zwordsize Ptrofs.repr Ptrofs.unsigned Ptrofs.add Ptrofs.sub Ptrofs.mul.
Proof. is_word Ptrofs.modulus_power Ptrofs.unsigned_repr_eq Ptrofs.repr_unsigned. Qed.

#[global] Instance integers : SepWord int 32 Int.repr Int.unsigned Int.add Int.sub Int.mul.
Proof. is_word Int.modulus_power Int.unsigned_repr_eq Int.repr_unsigned. Qed.

#[global] Instance longs : SepWord int64 64 Int64.repr Int64.unsigned Int64.add Int64.sub Int64.mul.
Proof. is_word Int64.modulus_power Int64.unsigned_repr_eq Int64.repr_unsigned. Qed.
