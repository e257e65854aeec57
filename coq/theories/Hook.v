(** What [sep_auto] runs. [Specular.Lang] redefines it, to chain the other three on its own goals. *)
Ltac run drive execute cancel explain := drive ().
