(** Wraps a function, given as a code pointer, in a cache of its latest argument and result. *)
From Specular Require Import Lang Examples.Malloc.

Section Memoize.
Context (prog : program).

(** Code that computes [f], perhaps with the help of some [state] of its own. *)
Definition computes (f : word -> word) (state : hprop) : spec := ARGS x,
  PRE state
  POST r, ⌜r = f x⌝ ∗ state.

Definition memo (f : word -> word) (state : hprop) (m : word) : hprop :=
  ∃ code x, ⌜implements prog code (computes f state)⌝ ∗ m ↦ code ∗ (m + 4) ↦ x ∗ (m + 8) ↦ f x ∗ state.

Definition memoize_spec : spec := ARGS root code, GHOST f state,
  PRE ⌜implements prog code (computes f state)⌝ ∗ state ∗ arena root
  POST m, memo f state m ∗ arena root.

Definition memo_apply_spec : spec := ARGS m x, GHOST f state,
  PRE memo f state m
  POST r, ⌜r = f x⌝ ∗ memo f state m.

Definition memoizer : module := [
  FUNCTION "memoize" ("root", "code") : memoize_spec <{
    "y" := call "code"(0);
    "m" := call &"malloc"("root", 3);
    ["m"] := "code";
    ["m" + 4] := 0;
    ["m" + 8] := "y";
    return "m"
  }>;
  FUNCTION "memo_apply" ("m", "x") : memo_apply_spec <{
    "cached" := ["m" + 4];
    if "x" == "cached" {
      "y" := ["m" + 8]
    } else {
      "code" := ["m"];
      "y" := call "code"("x");
      ["m" + 4] := "x";
      ["m" + 8] := "y"
    };
    return "y"
  }>
].

Sep Hint Unfold memo : memos.

Theorem correct : meets prog allocator -> loaded prog memoizer -> meets prog memoizer.
Proof. vcgen; sep_auto with memos buffers. Qed.
End Memoize.
