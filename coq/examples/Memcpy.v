(** Copies bytes between two arrays, which the star keeps from overlapping. *)
From Specular Require Import Lang.

Definition memcpy_spec : spec := ARGS dst src n, GHOST old bs,
  PRE ⌜length old = to_nat n⌝ ∗ ⌜length bs = to_nat n⌝ ∗ byte_array old dst ∗ byte_array bs src
  POST _, byte_array bs dst ∗ byte_array bs src.

(** The first [i] bytes are in place. *)
Definition copied (i : word) (now bs : list byte) : Prop :=
  forall k, (k < to_nat i)%nat -> nth k now Byte.x00 = nth k bs Byte.x00.

Definition memcpy_loop : spec := ARGS dst src n i, GHOST now bs,
  PRE ⌜length now = to_nat n⌝ ∗ ⌜length bs = to_nat n⌝ ∗ ⌜copied i now bs⌝ ∗ byte_array now dst ∗ byte_array bs src
  POST _, byte_array bs dst ∗ byte_array bs src.

Definition copier : module := [
  FUNCTION "memcpy" ("dst", "src", "n") : memcpy_spec <{
    "i" := 0;
    while "i" < "n" keeping memcpy_loop("dst", "src", "n", "i") {
      "b" := ["src" + "i"]₈;
      ["dst" + "i"]₈ := "b";
      "i" := "i" + 1
    }
  }>
].

Lemma copied_none (now bs : list byte) : copied 0 now bs.
Proof. intros k. word_lia. Qed.

Lemma copied_next (i n : word) (now bs : list byte) : copied i now bs -> length now = to_nat n -> i < n ->
  copied (i + 1) (upd now (to_nat i) (byte_of_word (word_of_byte (nth (to_nat i) bs Byte.x00)))) bs.
Proof.
  intros earlier size inside k below. rewrite byte_of_word_of_byte. destruct (Nat.eq_dec (to_nat i) k) as [<-|other].
  - apply nth_upd_same. word_lia.
  - rewrite nth_upd_other by easy. apply earlier. word_lia.
Qed.

Lemma copied_all (i n : word) (now bs : list byte) :
  copied i now bs -> length now = to_nat n -> length bs = to_nat n -> n <= i -> now = bs.
Proof. intros all ? ? ?. apply (nth_ext now bs Byte.x00 Byte.x00); [congruence|]. intros k ?. apply all. word_lia. Qed.

Theorem correct (prog : program) : loaded prog copier -> meets prog copier.
Proof. vcgen; sep_auto by (eauto using copied_none, copied_next, copied_all). Qed.
