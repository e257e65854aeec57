(** Puts Specular behind CFML's [xsimpl] and [xpull], and so behind [xapp] and [xchange]. *)
From CFML Require Import SepBase.
From Specular Require Xsimpl.
From Specular Require Export CFML.

Module CFMLGlue := Xsimpl.Behind SepSimplArgsCredits HS LibTactics.
Ltac CFMLGlue.XsimplGlue.has_credits ::= lazymatch goal with |- context [hcredits] => idtac end.
