//! The table of the Coq constants that the engine names. The theories register each as `specular.NAME`, and
//! `tests/tables.rs` checks that.

#![allow(non_snake_case, non_upper_case_globals, reason = "the names are spelt as in Coq")]

pub const true_: &str = "true";
pub const false_: &str = "false";

macro_rules! names {
    ($($plain:ident)*; $($module:ident { $($name:ident)* })*) => {
        $(pub const $plain: &str = stringify!($plain);)*
        $(pub mod $module {
            $(pub const $name: &str = concat!(stringify!($module), ".", stringify!($name));)*
        })*
        pub const ALL: &[&str] = &[true_, false_, $($plain,)* $($($module::$name,)*)*];
    };
}

names! {
    False I N N0 Npos O S True Z Z0 Zneg Zpos and andb bool conj eq eq_refl ex ex_intro ge gt iff le lt nat negb not or
    or_introl or_intror orb proj1 proj2 xH xI xO;
    Access { at_address reads reads_byte writes writes_byte }
    Arithmetic {
        Above Add AtLeast AtMost Atom Below Binary Digits Equal Integer Is IsNot Literal Mul NAtom NToNat NToZ N_range
        N_sub_bounds N_sub_exact N_sub_truncated NatAtom NatToN NatToZ NoAtom NoPremise Opp Premise Succ Unary ZAtom
        ZSub absurd_bound apart by_contradiction check_correct nat_range nat_sub_bounds nat_sub_exact nat_sub_truncated
        stated to_N_exact to_nat_exact
    }
    Arrays { of_nat of_nat_bound to_nat to_nat_exact }
    Block {
        Reach Step Stop Suppose Yield calls computed computed_all computed_fact end_call end_reach end_stop end_yield
        step_suppose wp_block
    }
    Calls { AfterCall HeadForm after_call call_demands_suffice calls_by_spec implements_at meets_at meets_nth }
    Certificate {
        Absurd Also Assume Beside Body Close Derive Open Rule Then Under Witness check pack permute script supplies
    }
    Conjoined { conjoined_pure fact_first fact_second within_first within_second }
    Connectives {
        SepAbsorb SepAnd SepAny SepAssume SepCases SepCondition SepConsequence SepDetach SepEach SepEliminate SepForall
        SepFrame SepImplies SepKeep SepKey SepLeft SepList SepMonoidal SepObserve SepOr SepProgram SepProp SepResource
        SepRight SepTidy SepTopWhen SepTransport SepWand sep_and_intro sep_and_left sep_and_right sep_forall_elim
        sep_forall_intro sep_join sep_monotone sep_or_elim sep_or_left sep_or_right sep_top_join sep_top_unit
        sep_top_when sep_unit sep_wand_elim sep_wand_intro
    }
    Constructors { Constructed }
    Datatypes { app cons nil }
    Decimal { Nil }
    Equality { absurd chain mirror mirror_apart replace transport }
    HeapLang {
        AllocN App BAnon BNamed BinOp Case CmpXchg FAA Fork Free Fst If InjL InjLV InjR InjRV LitBool LitInt LitLoc
        LitUnit LitV Load NewProph Pair PairV Rec RecV Resolve Snd Store UnOp Val Var Xchg loc val val_is_unboxed
    }
    HeapModel { hequiv hex himp pure }
    IrisDirect {
        affine_pure_intro and_intro box_monotone commute copy_box drop_box drop_first drop_second exists_elim
        exists_intro forall_elim forall_intro goal_valid goal_wand keep_first keep_second later_monotone make_first
        make_second on_both on_first on_left on_second pad_first pad_second pure_intro reflexivity restate split_both swapped
        take_first take_second top_intro transitivity unit_first unit_second wand_elim wand_intro
    }
    IrisLogic {
        bi_affine_pure bi_copy_box bi_drop_box bi_exists_law bi_goal_valid bi_goal_wand bi_logic bi_pure_in_linear
        bi_top checked enter leave
    }
    IrisRules { bi_and_law bi_forall_law bi_wand_law box_monoidal later_monoidal }
    Logic {
        Finds SepBackward SepCopy SepDrop SepEquiv SepExists SepForward SepGoal SepLogic SepModality SepPointwise
        SepPure SepSuffices SepTop Simplifies found sep_backward sep_copy sep_drop sep_equal sep_equiv_intro
        sep_equiv_left sep_equiv_right sep_exists_intro sep_forward sep_goal_elim sep_goal_intro sep_modality
        sep_pointwise sep_pure_elim sep_pure_intro sep_refl sep_suffices sep_top sep_trans simplifies
    }
    Machine { Bind Done Empty Hide Push Split State substitute }
    Memory { byte_of_word heap word_of_byte }
    Modular {
        Add Atom Congruent Exact Mul NAtom NatAtom NoAtom NoPremise OfZ SepWord Sub WordAtom ZAtom absurd apart
        bundled_word by_contradiction check_correct known_word no_wraparound word_facts
    }
    N { add ge gt le lt mul of_nat sub to_nat }
    Nat { add le lt mul of_num_uint sub }
    Number { UIntDecimal }
    Pool { All Atom Both Cons D0 D1 D2 D3 D4 D5 D6 D7 Emp Here L0 L1 L2 L3 L4 L5 L6 L7 More One Skip Star Unit }
    Premise { Exists Fact Nothing Pair Part flatten }
    Rewriting { in_goal in_hypothesis under_and under_exists under_forall under_or under_update under_wand }
    Rules {
        by_cases by_witness first_case frame_all_first frame_all_second frame_and frame_dropped frame_exists frame_first
        frame_forall frame_here frame_or frame_second frame_under frame_wand hand_over introduce observe_absurd on_both
        on_left reflexive restate second_case swapped
    }
    Semantics { code_address }
    Specification { apply_spec implements meets meets_below }
    Spine { Append Element Empty Tail list_close list_open }
    Steps { by_closing by_indexing by_moves by_result by_specification by_step by_triple run twp under_later }
    String { Ascii EmptyString String string }
    Syntax {
        Add AddressOf Argument Assign AtMost Call Const Equal Function Ghost Less Load LoadByte Local Mul NoLocals Store
        StoreByte Sub Triple Unequal Var
    }
    Trace { Assigned Cell Cells Left Loaded LoadedByte NoCells Paused Right Stored StoredByte This run_trace supplied }
    Vcgen { Verifying }
    Word { of_Z to_Z wadd wle wlt wmul word wsub }
    Z { add ge gt le lt mul of_N of_nat opp pow sub to_N to_nat }
    base { IAnon INamed Pos_succ }
    bi { bi_intuitionistically }
    classes { CombineSepGives Frame }
    environments { Enil Envs Esnoc envs_entails }
}
