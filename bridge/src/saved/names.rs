//! What the plugin would say about the constants that the engine knows by name.

use specular_reify::syntax::Sort;

const LIBRARIES: [&str; 5] = ["Coq", "Stdlib", "Specular", "iris", "stdpp"];
const NUMBER_MODULES: [&str; 3] = ["Nat", "N", "Z"];

/// Each inductive type with its constructors, and how many parameters it has.
const DATATYPES: [(&str, &[&str], u32); 13] = [
    ("nat", &["O", "S"], 0),
    ("bool", &["true", "false"], 0),
    ("unit", &["tt"], 0),
    ("positive", &["xI", "xO", "xH"], 0),
    ("N", &["N0", "Npos"], 0),
    ("Z", &["Z0", "Zpos", "Zneg"], 0),
    ("list", &["nil", "cons"], 1),
    ("option", &["Some", "None"], 1),
    ("prod", &["pair"], 2),
    ("sum", &["inl", "inr"], 2),
    ("environments.env", &["environments.Enil", "environments.Esnoc"], 1),
    ("environments.envs", &["environments.Envs"], 1),
    ("Word.word", &[], 0),
];

/// Families, by how many of their leading arguments are implicit.
const CONSTANTS: [(usize, &str); 4] = [
    (
        0,
        "True False not and or le lt ge gt Nat.add Nat.sub Nat.mul Nat.le Nat.lt \
         N.add N.sub N.mul N.le N.lt N.ge N.gt N.of_nat N.to_nat \
         Z.add Z.sub Z.mul Z.opp Z.le Z.lt Z.ge Z.gt Z.of_nat Z.of_N Z.to_nat Z.to_N \
         Word.of_Z Word.to_Z Word.wadd Word.wsub Word.wmul Word.wlt Word.wle \
         HeapModel.hprop HeapModel.himp HeapModel.hequiv HeapModel.star HeapModel.emp HeapModel.pure \
         bi.bi_car bi.bi_ofeO ofe.ofe_equiv bi.uPredI bi.BiAffine",
    ),
    (
        1,
        "eq app length HeapModel.hex environments.envs_entails bi.bi_entails bi.bi_emp_valid bi.bi_emp bi.bi_sep \
         bi.bi_wand bi.bi_and bi.bi_or bi.bi_pure bi.bi_affinely bi.bi_intuitionistically bi.bi_later",
    ),
    (2, "bi.bi_exist bi.bi_forall base.equiv updates.bupd updates.fupd"),
    (6, "gen_heap.pointsto gen_heap.mapsto"),
];

/// The family, sort and number of implicit arguments of the constant at `path`, which may be partial.
pub fn known(path: &str) -> Option<(&'static str, Sort, usize)> {
    let types = DATATYPES.iter().map(|&(ty, ..)| (ty, Sort::Datatype, 0));
    let constructors = DATATYPES.iter().flat_map(|&(_, constructors, parameters)| {
        constructors.iter().map(move |&name| (name, Sort::Constructor { parameters }, parameters as usize))
    });
    let constants = CONSTANTS
        .iter()
        .flat_map(|&(implicits, families)| families.split(' ').map(move |name| (name, Sort::Constant, implicits)));
    types.chain(constructors).chain(constants).find(|(family, ..)| denotes(path, family))
}

/// The name of a known type's constructor, counted from 1.
pub fn constructor(ty: &str, number: usize) -> Option<&'static str> {
    let (_, constructors, _) = DATATYPES.iter().find(|datatype| denotes(ty, datatype.0))?;
    constructors.get(number.checked_sub(1)?).map(|name| short(name))
}

/// The last part of a path, or the last two for the likes of `Z.add`.
pub fn short(path: &str) -> &str {
    let mut parts = path.rsplit('.');
    let last = parts.next().unwrap_or_default().len();
    let module = parts.next().filter(|module| NUMBER_MODULES.contains(module)).map_or(0, |module| module.len() + 1);
    &path[path.len() - last - module..]
}

fn denotes(path: &str, family: &str) -> bool {
    let root = path.split('.').next().unwrap_or_default();
    let is_ours =
        short(path) == path || path == family || LIBRARIES.contains(&root) || short(family).starts_with("bi_");
    is_ours && short(path) == short(family)
}
