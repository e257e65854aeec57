(** [sep_auto] and [sep_exec] on programs in Iris's HeapLang. As with [Iris], no name is exported. *)
From Specular Require Export Iris.
From iris.heap_lang Require Import lang.
From Specular.HeapLang Require Import Primitives.

(** Of those about one operation, the first that applies is taken. *)
#[global] Sep Hint Spec
  negation complement opposite unary_operator
  sum difference product quotient remainder bits_and bits_or bits_xor shift_left shift_right
  at_most less both either differ offset same_integer equal binary_operator
  fork alloc alloc_array free free_within free_first
  load load_element load_within load_first load_further
  store store_element store_at_index store_within store_first store_further
  exchange exchange_element fetch_and_add add_to_element
  compare_integer compare_exchange compare_in_vain compare_element : specular_bundled.

#[global] Sep Hint Forward array_open fresh_array_open : specular_bundled.
#[global] Sep Hint Backward array_close array_empty : specular_bundled.
#[global] Sep Hint Unfold vals_compare_safe : specular_bundled.
