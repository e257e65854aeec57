(** [iFrame] with the steps that come before it, for goals that the benchmark has not seen. *)
From iris.proofmode Require Import proofmode.

Ltac frame_solve :=
  iStartProof; iIntros;
  repeat first [ iDestruct select (_ ∗ _)%I as "[? ?]" | iDestruct select (∃ _, _)%I as (?) "?" ];
  repeat first [ progress iFrame | iExists _ ];
  done.
