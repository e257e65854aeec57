(** The hints about Iris's resources that [sep_auto] always has. Those of Iris's own are given by their full names:
    each counts once the user has loaded its library, and if this version of Iris has it. *)
From Specular Require Import Plugin IrisGhost.
From Specular Require IrisLogic.

#[global] Sep Hint Fact own_valid_pure own_valid_both : specular_bundled.

#[global] Sep Hint Backward
  ghost_var_alloc_halves mono_nat_bound
  excl_update excl_alloc agree_alloc frac_alloc frac_alloc_halves
  excl_auth_update_both excl_auth_alloc auth_update_both auth_extend auth_alloc : specular_bundled.

Sep Bundle Fact
  "iris.heap_lang.primitive_laws.pointsto_valid"
  "iris.heap_lang.primitive_laws.pointsto_valid_2"
  "iris.heap_lang.primitive_laws.pointsto_ne"
  "iris.base_logic.lib.gen_heap.pointsto_valid"
  "iris.base_logic.lib.gen_heap.pointsto_valid_2"
  "iris.base_logic.lib.gen_heap.pointsto_ne"
  "iris.base_logic.lib.gen_heap.mapsto_valid"
  "iris.base_logic.lib.gen_heap.mapsto_valid_2"
  "iris.base_logic.lib.gen_heap.mapsto_ne"
  "iris.base_logic.lib.ghost_var.ghost_var_valid_2"
  "iris.base_logic.lib.token.token_exclusive"
  "iris.base_logic.lib.mono_nat.mono_nat_auth_own_agree"
  "iris.base_logic.lib.mono_nat.mono_nat_lb_own_valid"
  "iris.base_logic.lib.ghost_map.ghost_map_elem_valid"
  "iris.base_logic.lib.ghost_map.ghost_map_elem_valid_2"
  "iris.base_logic.lib.ghost_map.ghost_map_elem_ne"
  "iris.base_logic.lib.ghost_map.ghost_map_auth_valid_2"
  "iris.base_logic.lib.ghost_map.ghost_map_lookup".

Sep Bundle Backward
  "iris.base_logic.lib.invariants.inv_alloc"
  "iris.heap_lang.primitive_laws.pointsto_persist"
  "iris.base_logic.lib.gen_heap.pointsto_persist"
  "iris.base_logic.lib.gen_heap.mapsto_persist"
  "iris.base_logic.lib.ghost_var.ghost_var_update"
  "iris.base_logic.lib.ghost_var.ghost_var_update_halves"
  "iris.base_logic.lib.ghost_var.ghost_var_alloc"
  "iris.base_logic.lib.token.token_alloc"
  "iris.base_logic.lib.mono_nat.mono_nat_lb_own_le"
  "iris.base_logic.lib.mono_nat.mono_nat_own_update"
  "iris.base_logic.lib.mono_nat.mono_nat_own_alloc"
  "iris.base_logic.lib.mono_nat.mono_nat_lb_own_0"
  "iris.base_logic.lib.ghost_map.ghost_map_update"
  "iris.base_logic.lib.ghost_map.ghost_map_insert"
  "iris.base_logic.lib.ghost_map.ghost_map_delete"
  "iris.base_logic.lib.ghost_map.ghost_map_elem_persist"
  "iris.base_logic.lib.ghost_map.ghost_map_alloc_empty".
