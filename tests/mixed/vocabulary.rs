//! The pieces that goals are made of. Prelude.v declares their names.

use crate::term::Form;

const fn form(shape: &'static str, parameters: &'static [&'static str]) -> Form {
    Form { shape, parameters }
}

/// Atoms with a fixed head, which a hint can match.
pub static PREDICATES: &[Form] = &[
    form("token $0", &["nat"]),
    form("cell $0 $1", &["nat", "nat"]),
    form("cell $0 $1", &["nat", "nat"]),
    form("zcell $0", &["Z"]),
    form("items $0", &["list nat"]),
    form("each $0", &["nat -> prop"]),
    form("code $0", &["nat -> nat"]),
    form("guarded $0", &["prop"]),
    form("of_set $0", &["Set"]),
    form("of_kind $0", &["kind"]),
    form("of_type $0", &["Type"]),
    form("of_prop $0", &["Prop"]),
    form("of_number $0", &["number"]),
    form("array $0 $1", &["nat", "vector $0"]),
    form("sealed $0 $1", &["nat", "vector $0"]),
    form("buffer $0 $1", &["nat", "buf $0"]),
    form("valid $0 $1", &["nat", "good $0"]),
    form("flag $0 $1", &["sunit", "nat"]),
    form("bounded $0 $1", &["nat", "small $0"]),
    form("octet $0 $1", &["nat", "small 8"]),
    form("typed $0 $1", &["Type", "$0"]),
    form("@hidden $0 $1", &["nat", "nat"]),
    form("@rep $0 $1 $2", &["Type", "Rep $0", "$0"]),
    form("box $0 $1", &["Type", "$0"]),
    form("box Type $0", &["Type"]),
    form("box (carrier $0) (content $0)", &["packed"]),
    form("token (held nat $0)", &["holder nat"]),
    form("typed $0 (held $0 $1)", &["Type", "holder $0"]),
];

static OTHER_ATOMS: &[Form] = &[
    form("$0 $1", &["nat -> prop", "nat"]),
    form("if $0 then token $1 else cell $1 $2", &["bool", "nat", "nat"]),
    form("match $0 with O => token $1 | S k => cell k $1 end", &["nat", "nat"]),
    form("let k := $0 in cell k $1", &["nat", "nat"]),
    form("(token $0 ∗ cell $0 $1)%I", &["nat", "nat"]),
    form("(∃ k : nat, cell k $0)%I", &["nat"]),
    form("(octet $0 eight ∗ octet $1 eight ∗ octet 3 eight)%I", &["nat", "nat"]),
];

static NUMBERS: &[Form] = &[
    form("0", &[]),
    form("1", &[]),
    form("2", &[]),
    form("8", &[]),
    form("S $0", &["nat"]),
    form("($0 + $1)%nat", &["nat", "nat"]),
    form("(1 + $0)%nat", &["nat"]),
    form("(2 * $0)%nat", &["nat"]),
    form("($0 - $1)%nat", &["nat", "nat"]),
    form("double $0", &["nat"]),
    form("@List.length nat $0", &["list nat"]),
    form("base $0 $1", &["nat", "buf $0"]),
    form("limit $0 $1", &["nat", "buf $0"]),
    form("count $0 $1", &["Type", "holder $0"]),
    form("@size_of $0 $1 $2", &["Type", "Size $0", "$0"]),
    form("@rep_size $0 $1", &["Type", "Rep $0"]),
    form("measure $0 $1", &["nat", "small $0"]),
    form("$0 $1", &["nat -> nat", "nat"]),
    form("$1 $2", &["Type", "$0 -> nat", "$0"]),
    form("if $0 then $1 else $2", &["bool", "nat", "nat"]),
    form("match $0 with O => $1 | S k => k end", &["nat", "nat"]),
];

static INTEGERS: &[Form] = &[
    form("3%Z", &[]),
    form("Z.add 1%Z $0", &["Z"]),
    form("Z.add $0 $1", &["Z", "Z"]),
    form("Z.sub $0 $1", &["Z", "Z"]),
    form("Z.of_nat $0", &["nat"]),
];

static FACTS: &[Form] = &[
    form("good $0", &["nat"]),
    form("good $0", &["nat"]),
    form("($0 < $1)%nat", &["nat", "nat"]),
    form("($0 <= $1)%nat", &["nat", "nat"]),
    form("not (@eq nat $0 $1)", &["nat", "nat"]),
    form("@eq nat $0 $1", &["nat", "nat"]),
    form("@eq $0 $1 $2", &["Type", "$0", "$0"]),
    form("@eq (buf $0) $1 $2", &["nat", "buf $0", "buf $0"]),
    form("Z.le $0 $1", &["Z", "Z"]),
    form("and $0 $1", &["Prop", "Prop"]),
    form("or $0 $1", &["Prop", "Prop"]),
];

static SETS: &[Form] = &[form("nat", &[]), form("bool", &[]), form("list nat", &[]), form("vector $0", &["nat"])];

static LARGE_TYPES: &[Form] = &[form("Set", &[]), form("Prop", &[]), form("prop", &[]), form("plist $0", &["Set"])];

/// The forms of each type. A type may be listed several times; one that is not has only variables.
pub static FORMS: &[(&str, &[Form])] = &[
    ("prop", PREDICATES),
    ("prop", OTHER_ATOMS),
    ("nat", NUMBERS),
    ("number", NUMBERS),
    ("Z", INTEGERS),
    ("Prop", FACTS),
    ("Set", SETS),
    ("kind", SETS),
    ("Type", SETS),
    ("Type", LARGE_TYPES),
    ("bool", &[form("true", &[]), form("Nat.eqb $0 $1", &["nat", "nat"])]),
    ("(list nat)", &[form("@nil nat", &[]), form("@cons nat $0 $1", &["nat", "list nat"])]),
    ("(nat -> nat)", &[form("S", &[]), form("fun k : nat => (k + $0)%nat", &["nat"])]),
    ("(nat -> prop)", &[form("cell $0", &["nat"]), form("fun k : nat => cell k $0", &["nat"])]),
    ("(holder nat)", &[form("Build_holder nat $0 $1", &["nat", "nat"])]),
    ("(buf 8)", &[form("Build_buf 8 $0 $1", &["nat", "nat"])]),
    ("packed", &[form("Build_packed $0 $1", &["Set", "$0"])]),
    ("sunit", &[form("stt", &[]), form("strict $0", &["nat"])]),
    ("(small 8)", &[form("eight", &[])]),
];

/// Types of witnesses that nothing mentions. Some have no value.
pub static FREE_TYPES: &[&str] =
    &["nat", "colour", "colour", "Set", "Type", "prop", "(nat -> nat)", "(buf 8)", "(vector 1)", "(good 0)", "packed"];

/// An assertion, and what a hint of the database makes of it.
pub struct Rule {
    pub database: &'static str,
    pub left: Form,
    pub right: &'static str,
}

const fn rule(database: &'static str, left: Form, right: &'static str) -> Rule {
    Rule { database, left, right }
}

pub static RULES: &[Rule] = &[
    rule("unfolds", form("twin $0 $1", &["nat", "nat"]), "(cell $1 $0 ∗ cell $0 $1)%I"),
    rule("unfolds", form("(cell $0 $1 ∗ array $1 $2)%I", &["nat", "nat", "vector $1"]), "some_array $0"),
    rule("unfolds", form("boxed $0 $1", &["Type", "$0"]), "(of_type $0 ∗ box $0 $1)%I"),
    rule("unfolds", form("token (double $0)", &["nat"]), "token ($0 + $0)%nat"),
    rule("opens", form("cell (base $0 $1) 0", &["nat", "buf $0"]), "token 0"),
    rule("opens", form("@rep $0 $1 $2", &["Type", "Rep $0", "$0"]), "token (@rep_size $0 $1)"),
    rule("opens", form("cell ($1 $2) 1", &["Type", "$0 -> nat", "$0"]), "token 1"),
    rule("opens", form("sealed $0 $1", &["nat", "vector $0"]), "(∃ b : buf $0, array $0 $1 ∗ buffer $0 b)%I"),
    rule("opens", form("bounded (S $0) $1", &["nat", "small (S $0)"]), "token (measure (S $0) $1)"),
    rule("opens", form("box $0 $1", &["Type", "$0"]), "of_type $0"),
    rule("opens", form("(box $0 $1 ∗ box prop $2)%I", &["Set", "$0", "prop"]), "(of_type prop ∗ of_type $0)%I"),
    rule("closes", form("cell 0 $0", &["nat", "buf $0"]), "cell (limit $0 $1) 0"),
    rule("closes", form("cell 0 $0", &["nat", "buf (S $0)"]), "cell (limit (S $0) $1) 0"),
    rule("closes", form("typed $0 $2", &["Type", "Size $0", "$0"]), "token (@size_of $0 $1 $2)"),
    rule("closes", form("(token $1 ∗ ⌜good $1⌝)%I", &["sunit", "nat"]), "flag $0 $1"),
    rule("closes", form("(items $1 ∗ token $0)%I", &["nat", "list nat"]), "items (@cons nat $0 $1)"),
    rule("closes", form("box $0 $1", &["Type", "$0"]), "box (plist $0) (pcons $0 $1 (pnil $0))"),
];

/// What Iris may put around an assertion on the left, and around its image on the right. Not all of them hold.
pub static MODALITIES: &[(&str, &str)] = &[
    ("$0", "▷ $0"),
    ("▷ $0", "▷ $0"),
    ("▷ $0", "$0"),
    ("$0", "◇ $0"),
    ("$0", "|==> $0"),
    ("|==> $0", "|==> $0"),
    ("□ $0", "□ $0"),
    ("□ $0", "$0 ∗ $0"),
    ("<affine> $0", "$0"),
    ("$0", "<absorb> $0"),
    ("$0", "$0 ∨ token 9"),
    ("$0", "token 9 ∨ $0"),
    ("$0 ∨ token 9", "▷ ($0 ∨ token 9)"),
    ("$0 ∧ token 9", "$0"),
    ("$0", "$0 ∧ $0"),
    ("$0", "token 9 -∗ $0 ∗ token 9"),
];

pub static TACTICS: &[&str] =
    &["lia", "abstract lia", "congruence", "abstract congruence", "assumption", "auto", "(subst; reflexivity)", "fail"];
