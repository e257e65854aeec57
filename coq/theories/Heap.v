(** The bundled heap logic and the tactics. *)
From Specular Require Export HeapLogic Tactics.
