(** An abstract [bi], under the names that the lemmas use for both logics. *)
From iris.proofmode Require Import proofmode.
From Specular Require Import Iris.

Module Type Mixed.
Section Logic.
Context {PROP : bi} `{!BiBUpd PROP}.
Notation prop := (bi_car PROP).
