(** Concrete syntax for programs and specifications. *)
From Coq Require Import String List.
From Specular Require Import HeapModel Lang.Syntax Lang.Block.

Coercion Const : word >-> expr.
Coercion Var : string >-> expr.

Declare Custom Entry expr.
Declare Custom Entry condition.
Declare Custom Entry instruction.
Declare Custom Entry statement.
Declare Custom Entry block.

Notation "x" := (x%word%string) (in custom expr at level 0, x constr at level 0).
Notation "& f" := (AddressOf f%string) (in custom expr at level 1, f constr at level 0, format "& f").
Notation "a * b" := (Mul a b) (in custom expr at level 40, left associativity).
Notation "a + b" := (Add a b) (in custom expr at level 50, left associativity).
Notation "a - b" := (Sub a b) (in custom expr at level 50, left associativity).
Notation "( e )" := e (in custom expr at level 0, e at level 50).

Notation "a == b" := (Equal a b)
  (in custom condition at level 1, a custom expr at level 50, b custom expr at level 50).
Notation "a != b" := (Unequal a b)
  (in custom condition at level 1, a custom expr at level 50, b custom expr at level 50).
Notation "a < b" := (Less a b)
  (in custom condition at level 1, a custom expr at level 50, b custom expr at level 50).
Notation "a <= b" := (AtMost a b)
  (in custom condition at level 1, a custom expr at level 50, b custom expr at level 50).
Notation "a > b" := (Less b a)
  (in custom condition at level 1, a custom expr at level 50, b custom expr at level 50, only parsing).
Notation "a >= b" := (AtMost b a)
  (in custom condition at level 1, a custom expr at level 50, b custom expr at level 50, only parsing).

Declare Custom Entry arguments.
Notation "()" := (@nil expr) (in custom arguments at level 0).
Notation "( a , .. , b )" := (@cons expr a .. (@cons expr b (@nil expr)) ..)
  (in custom arguments at level 0, a custom expr at level 50, b custom expr at level 50).

Declare Custom Entry names.
Notation "()" := (@nil string) (in custom names at level 0).
Notation "( x , .. , y )" := (@cons string x%string .. (@cons string y%string (@nil string)) ..)
  (in custom names at level 0, x constr at level 0, y constr at level 0).

Notation "[ a ] := v" := (Store a v)
  (in custom instruction at level 1, a custom expr at level 50, v custom expr at level 50, format "[ a ]  :=  v").
Notation "[ a ]₈ := v" := (StoreByte a v)
  (in custom instruction at level 1, a custom expr at level 50, v custom expr at level 50, format "[ a ]₈  :=  v").
Notation "x := e" := (Assign x%string e)
  (in custom instruction at level 1, x constr at level 0, e custom expr at level 50).
Notation "x := [ a ]" := (Load x%string a)
  (in custom instruction at level 1, x constr at level 0, a custom expr at level 50, format "x  :=  [ a ]").
Notation "x := [ a ]₈" := (LoadByte x%string a)
  (in custom instruction at level 1, x constr at level 0, a custom expr at level 50, format "x  :=  [ a ]₈").
Notation "x := 'call' f es" := (Call x%string f es)
  (in custom instruction at level 1, x constr at level 0, f custom expr at level 1, es custom arguments at level 0,
   format "x  :=  'call'  f es").
Notation "'call' f es" := (Call "_"%string f es)
  (in custom instruction at level 1, f custom expr at level 1, es custom arguments at level 0,
   format "'call'  f es").

(* These parse only so that the error can say what to do. *)
Ltac load_inside_expression load address :=
  let instead := constr:(load "t"%string address) in
  fail "A load cannot stand inside an expression. Write" instead "before it, and use ""t"" in its place".

Declare Custom Entry operation.
Notation "+ e" := e (in custom operation at level 1, e custom expr at level 50, only parsing).
Notation "- e" := e (in custom operation at level 1, e custom expr at level 50, only parsing).
Notation "* e" := e (in custom operation at level 1, e custom expr at level 50, only parsing).
Notation "[ a ]" := (ltac:(load_inside_expression Load a)) (in custom expr at level 0, a at level 50, only parsing).
Notation "[ a ]₈" := (ltac:(load_inside_expression LoadByte a))
  (in custom expr at level 0, a at level 50, only parsing).
Notation "x := [ a ] more" := (ltac:(load_inside_expression Load a))
  (in custom instruction at level 1, x constr at level 0, a custom expr at level 50,
   more custom operation at level 1, only parsing).
Notation "x := [ a ]₈ more" := (ltac:(load_inside_expression LoadByte a))
  (in custom instruction at level 1, x constr at level 0, a custom expr at level 50,
   more custom operation at level 1, only parsing).

(* These share a level with instructions, so that their keywords are tried before a term is. *)
Local Set Warnings "-closed-notation-not-level-0,-postfix-notation-not-level-1".
Notation "i" := (@Do invariant i) (in custom statement at level 1, i custom instruction at level 1).
Notation "$ s" := s (in custom statement at level 1, s constr at level 0, only parsing).
Notation "'skip'" := (@Skip invariant) (in custom statement at level 1).
Notation "'abort'" := (@Abort invariant) (in custom statement at level 1).
Notation "'return' e" := (@Return invariant e) (in custom statement at level 1, e custom expr at level 50).
Notation "'if' c { yes } 'else' { no }" := (@If invariant c yes no)
  (in custom statement at level 1, c custom condition at level 1, yes at level 2, no at level 2,
   format "'[v' 'if'  c  { '//'   yes '//' }  'else'  { '//'   no '//' } ']'").
Notation "'if' c { yes } 'else' no" := (@If invariant c yes no)
  (in custom statement at level 1, c custom condition at level 1, yes at level 2, no at level 1, only parsing).
Notation "'if' c { yes }" := (@If invariant c yes (@Skip invariant))
  (in custom statement at level 1, c custom condition at level 1, yes at level 2,
   format "'[v' 'if'  c  { '//'   yes '//' } ']'").
Notation "'while' c 'keeping' s xs { body }" := (@While invariant c (Invariant s xs) body)
  (in custom statement at level 1, c custom condition at level 1, s constr at level 0,
   xs custom names at level 0, body at level 2,
   format "'[v' 'while'  c  'keeping'  s xs  { '//'   body '//' } ']'").
Notation "'forever' 'keeping' s xs { body }" :=
  (@Seq invariant (While (Equal (Const 0) (Const 0)) (Invariant s xs) body) Abort)
  (in custom statement at level 1, s constr at level 0, xs custom names at level 0, body at level 2, only parsing).
Notation "'keeping' s xs" := (@Cut invariant (Invariant s xs))
  (in custom statement at level 1, s constr at level 0, xs custom names at level 0).
Notation "first ; second" := (@Seq invariant first second)
  (in custom statement at level 2, right associativity, format "'[v' first ; '/' second ']'").
Notation "last ;" := last (in custom statement at level 2, right associativity, only parsing).

Notation "'FUNCTION' name xs : s <{ body }>" := (Function name%string xs s body)
  (at level 0, name constr at level 0, xs custom names at level 0, s constr at level 0,
   body custom statement at level 2).

Notation "<{ s }>" := s (at level 0, s custom statement at level 2).

(** * Specifications *)

Notation "'ARGS' x .. y , s" := (Argument (fun x => .. (Argument (fun y => s)) ..))
  (at level 200, x binder, y binder, right associativity).
Notation "'GHOST' x .. y , s" := (Ghost _ (fun x => .. (Ghost _ (fun y => s)) ..))
  (at level 200, x binder, y binder, right associativity).
Notation "'PRE' P 'POST' r , Q" := (Triple P%hprop (fun r : word => Q%hprop))
  (at level 200, P at level 200, r name, Q at level 200, format "'[hv' 'PRE'  P  '/' 'POST'  r ,  Q ']'").

(** * Blocks, as they appear in goals *)

Notation "i ; rest" := (Step i rest)
  (in custom block at level 1, i custom instruction at level 1, rest at level 1,
   only printing, format "i ;  '/' rest").
Notation "'assume' c ; rest" := (Suppose c rest)
  (in custom block at level 1, c custom condition at level 1, rest at level 1,
   only printing, format "'assume'  c ;  '/' rest").
Notation "'keeping' s es" := (Reach s es)
  (in custom block at level 1, s constr at level 0, es custom arguments at level 0,
   only printing, format "'keeping'  s es").
Notation "'return' e" := (Yield e) (in custom block at level 1, e custom expr at level 50, only printing).
Notation "'abort'" := Stop (in custom block at level 0, only printing).
Notation "<[ b ]>" := b (at level 0, b custom block at level 1, only printing, format "<[  '[hv' b ']'  ]>").
Notation "`` i ``" := i (at level 0, i custom instruction at level 1, only printing, format "`` i ``").
Notation "``( c )``" := c (at level 0, c custom condition at level 1, only printing, format "``( c )``").
