(** The bundled heap model as a separation logic. This module does not load the plugin. *)
From Specular Require Import Logic.
From Specular Require Connectives.
From Specular Require Export HeapModel.

#[export] Instance heap_logic : SepLogic himp star emp.
Proof.
  split; [exact himp_refl | exact himp_trans | | exact star_comm | apply star_assoc | apply star_emp ..].
  intros P Q R H. now apply star_mono.
Qed.

#[export] Instance heap_equiv : SepEquiv himp hequiv.
Proof. split; unfold hequiv; tauto. Qed.

#[export] Instance heap_exists (T : Type) : SepExists himp star T (@hex T).
Proof.
  split; [exact hex_intro|]. intros P F G H. rewrite star_hex. now apply hex_elim.
Qed.

#[export] Instance heap_pure (fact : Prop) : SepPure himp star (pure fact) fact emp.
Proof.
  split; [apply pure_intro|]. intros F G H. apply pure_elim. intros holds.
  rewrite <- (H holds). apply star_emp.
Qed.

#[export] Instance heap_pointwise : @SepPointwise heap himp.
Proof. split. auto. Qed.

#[export] Instance heap_wand : Connectives.SepWand himp star wand.
Proof. split; [exact wand_intro|exact wand_elim]. Qed.
