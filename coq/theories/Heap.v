(** The bundled heap logic and the tactics. *)
From Specular Require Export HeapLogic Tactics.

#[global] Sep Hint Fact
  ptsto_nonnull ptsto_exclusive HeapFacts.cells_apart
  HeapFacts.byte_nonnull ptsto_byte_exclusive HeapFacts.bytes_apart
  HeapFacts.cell_excludes_byte HeapFacts.cell_and_byte_apart : specular_bundled.
