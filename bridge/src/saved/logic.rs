//! The laws of the logics that a saved goal may be stated in.

use std::collections::HashMap;
use std::str::FromStr;

use specular_reify::syntax::{Entry, Id, LemmaKind, Node, Sort};

use super::table::Table;
use crate::sexp::{Reader, Sexp};

/// Each law is `(PROOF (VARIABLE…) CLASS ARGUMENT…)`, and mirrors the instance of that name in the theories.
const HEAP: &str = "
    (HeapLogic.heap_logic () SepLogic hprop himp star emp)
    (HeapLogic.heap_equiv () SepEquiv hprop himp hequiv)
    (HeapLogic.heap_exists (T) SepExists hprop himp star T (hex T))
    (HeapLogic.heap_pure (F) SepPure hprop himp star (pure F) F emp)";

/// `%` stands for the carrier and the entailment, `%*` for those and the star.
const IRIS: &str = "
    (IrisLogic.bi_logic (B) SepLogic %* (bi_emp B))
    ((IrisLogic.bi_equiv_law B) (B A) SepEquiv % (equiv A (ofe_equiv (bi_ofeO B))))
    (IrisLogic.bi_exists_law (B T) SepExists %* T (bi_exist B T))
    (IrisLogic.bi_pure_and (B F P) SepPure %* (bi_and B (bi_pure B F) P) F P)
    (IrisLogic.bi_and_pure (B F P) SepPure %* (bi_and B P (bi_pure B F)) F P)
    (IrisLogic.bi_affine_pure (B F) SepPure %* (bi_affinely B (bi_pure B F)) F (bi_emp B))
    (IrisLogic.bi_pure_in_linear (B F) SepPure %* (bi_pure B F) F (bi_pure B True))
    (IrisLogic.bi_top (B) SepTop % (bi_pure B True))
    (IrisLogic.bi_drop_box (B P) SepDrop % (bi_emp B) (bi_intuitionistically B P))
    (IrisLogic.bi_copy_box (B P) SepCopy %* (bi_intuitionistically B P) (bi_intuitionistically B P))
    (IrisLogic.bi_copy_content (B P) SepCopy %* (bi_intuitionistically B P) P)
    (IrisLogic.bi_goal_wand (B P Q) SepGoal (bi_emp_valid B (bi_wand B P Q)) (bi_entails B P Q))
    (IrisLogic.bi_goal_valid (B P) SepGoal (bi_emp_valid B P) (bi_entails B (bi_emp B) P))
    (IrisLogic.bi_goal_curry (B P Q R) SepGoal (bi_entails B P (bi_wand B Q R)) (bi_entails B (bi_sep B P Q) R))
    (IrisLogic.bi_later_join (B P Q) SepBackward %
        true (bi_sep B (bi_later B P) (bi_later B Q)) (bi_later B (bi_sep B P Q)))
    (IrisLogic.bi_later_intro (B P) SepBackward % false P (bi_later B P))
    (IrisLogic.bi_later_split (B P Q) SepForward %
        true (bi_later B (bi_sep B P Q)) (bi_sep B (bi_later B P) (bi_later B Q)))";

const AFFINE_IRIS: &str = "
    ((IrisLogic.bi_pure_in_affine B F _) (B F) SepPure %* (bi_pure B F) F (bi_emp B))
    ((IrisLogic.bi_drop_any B P _) (B P) SepDrop % (bi_emp B) P)";

/// Each connective of a user's logic: its key, how many operands it has, and its law.
const CONNECTIVES: [(&str, usize, &str); 6] = [
    ("entails", 2, "(_ () SepLogic _ $entails $star $emp)"),
    ("star", 2, ""),
    ("emp", 0, ""),
    ("equiv", 2, "(_ () SepEquiv _ $entails $equiv)"),
    ("exists", 2, "(_ (T) SepExists _ $entails $star T ($exists T))"),
    ("pure", 1, "(_ (F) SepPure _ $entails $star ($pure F) F $emp)"),
];

/// The names of a logic's connectives, written `entails=himpl,star=hstar,…`.
#[derive(Clone, Debug)]
pub struct Connectives(Vec<(&'static str, String)>);

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadConnectives {
    #[error("`{0}` is not KEY=NAME, where KEY is entails, star, emp, equiv, exists or pure")]
    Entry(String),
    #[error("{0}=NAME is missing")]
    Missing(&'static str),
    #[error("{0} is given twice")]
    Repeated(&'static str),
}

impl FromStr for Connectives {
    type Err = BadConnectives;

    fn from_str(text: &str) -> Result<Self, BadConnectives> {
        let mut names: Vec<(&str, String)> = Vec::new();
        for entry in text.split(',') {
            let (key, name) = entry.split_once('=').unwrap_or_default();
            let connective = CONNECTIVES.iter().find(|known| known.0 == key.trim() && !name.trim().is_empty());
            let key = connective.ok_or_else(|| BadConnectives::Entry(entry.into()))?.0;
            if names.iter().any(|given| given.0 == key) {
                return Err(BadConnectives::Repeated(key));
            }
            names.push((key, name.trim().into()));
        }
        let missing = ["entails", "star"].into_iter().find(|&key| names.iter().all(|given| given.0 != key));
        missing.map_or(Ok(Self(names)), |key| Err(BadConnectives::Missing(key)))
    }
}

impl Connectives {
    /// The key of the connective at `path`. Either name may be the more qualified.
    pub(super) fn naming(&self, path: &str) -> Option<&'static str> {
        let agrees = |name: &str| name.rsplit('.').zip(path.rsplit('.')).all(|(left, right)| left == right);
        self.0.iter().find(|(_, name)| agrees(name)).map(|&(key, _)| key)
    }
}

impl Table<'_> {
    /// The laws of each logic whose relations the goal mentions.
    pub fn laws(&mut self) -> Vec<(LemmaKind, Entry)> {
        let mentions = |families: &[&str]| families.iter().any(|family| self.leaf(family).is_some());
        let is_iris = mentions(&["bi.bi_entails", "bi.bi_emp_valid", "environments.envs_entails", "bi.bi_ofeO"]);
        let sections = [
            (mentions(&["HeapModel.himp", "HeapModel.hequiv"]), HEAP),
            (is_iris && mentions(&["bi.uPredI", "bi.BiAffine"]), AFFINE_IRIS),
            (is_iris, IRIS),
        ];
        let mut text: String = sections.iter().filter(|section| section.0).map(|section| section.1).collect();
        text = text.replace("%*", "% (bi_sep B)").replace('%', "(bi_car B) (bi_entails B)");
        let mut connectives = HashMap::new();
        if self.logic.is_some() {
            for (key, operands, law) in CONNECTIVES {
                connectives.insert(format!("${key}"), self.connective(key, operands));
                text += law;
            }
        }
        let laws = Reader::new(text.as_bytes()).flatten();
        laws.filter_map(|law| Some((LemmaKind::Law, self.law(law.root(), &connectives)?))).collect()
    }

    /// A connective with its parameters, as its first use in the goal has them.
    fn connective(&mut self, key: &str, operands: usize) -> Id {
        let symbol = self.symbol(&format!("connective {key}"), key, Sort::Constant, 0);
        let first_use = self.nodes.iter().find_map(|node| match node {
            Node::App(parts) if parts[0] == symbol && parts.len() > operands => {
                Some(&parts[..parts.len() - operands]).filter(|parts| parts.iter().all(|&part| self.is_closed(part)))
            }
            _ => None,
        });
        first_use.map(<[Id]>::to_vec).map_or(symbol, |parts| self.apply(parts))
    }

    fn law(&mut self, law: Sexp, connectives: &HashMap<String, Id>) -> Option<Entry> {
        let variables: Vec<&str> = law.get(1)?.items().filter_map(Sexp::atom).collect();
        let class = format!("Logic.{}", law.get(2)?.atom()?);
        let mut parts = vec![self.symbol(&class, &class, Sort::Class, 0)];
        parts.extend(law.items().skip(3).map(|argument| self.pattern(argument, &variables, connectives)));
        let mut statement = self.apply(parts);
        let (name, unknown) = (law.get(0)?.head()?, self.literal("_"));
        let mut proof = self.pattern(law.get(0)?, &variables, connectives);
        for variable in variables.iter().rev() {
            statement = self.push(Node::Product(variable.to_string(), unknown, statement));
            if law.get(0)?.is_list() {
                proof = self.push(Node::Lambda(variable.to_string(), unknown, proof));
            }
        }
        Some(Entry { name: name.into(), proof, statement })
    }

    fn pattern(&mut self, pattern: Sexp, variables: &[&str], connectives: &HashMap<String, Id>) -> Id {
        let Some(name) = pattern.atom() else {
            let parts = pattern.items().map(|part| self.pattern(part, variables, connectives)).collect();
            return self.apply(parts);
        };
        if let Some(index) = variables.iter().rev().position(|&variable| variable == name) {
            return self.push(Node::Rel(index as u32));
        }
        match (connectives.get(name), super::names::known(name)) {
            (Some(&connective), _) => connective,
            (None, Some((family, sort, implicits))) => self.symbol(family, name, sort, implicits),
            (None, None) => self.literal(name),
        }
    }
}
