(** CFML's logic. For another instance of its functors, apply those of [Specular.Xsimpl]. *)
From CFML Require Import SepBase.
From Specular Require Logic Connectives Xsimpl.
From Specular Require Export Library.

Module CFMLLaws.
Include Xsimpl.Laws SepSimplArgsCredits HS.

#[global] Instance universal (T : Type) : Connectives.SepForall himpl T (@hforall T).
Proof. split; intros; [now apply himpl_hforall_r|apply hforall_specialize]. Qed.

#[global] Instance cell (p : loc) (v : val) : SepKey (hsingle p v) p := {}.
#[global] Instance field (p : loc) (k : field) (v : val) : SepKey (hfield p k v) (p, k) := {}.
End CFMLLaws.
