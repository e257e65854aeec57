//! Writes the general laws at Iris's connectives as the lemmas of `IrisDirect.v`, which take far fewer arguments.

use specular_engine::coq::{Connectives, IrisDirect, IrisLogic, IrisRules, Logic};
use specular_engine::{Context, Memo, Node, Term, deep};

/// `field … (law x…) y…` is `lemma x… y…`.
const TABLE: &[(&str, &str, &str)] = &[
    (Logic::sep_refl, IrisLogic::bi_logic, IrisDirect::reflexivity),
    (Logic::sep_trans, IrisLogic::bi_logic, IrisDirect::transitivity),
    (Logic::sep_goal_intro, IrisLogic::bi_goal_wand, IrisDirect::goal_wand),
    (Logic::sep_goal_intro, IrisLogic::bi_goal_valid, IrisDirect::goal_valid),
    (Logic::sep_exists_intro, IrisLogic::bi_exists_law, IrisDirect::exists_intro),
    (Logic::sep_top, IrisLogic::bi_top, IrisDirect::top_intro),
    (Logic::sep_pure_intro, IrisLogic::bi_pure_in_linear, IrisDirect::pure_intro),
    (Logic::sep_pure_intro, IrisLogic::bi_affine_pure, IrisDirect::affine_pure_intro),
    (Logic::sep_drop, IrisLogic::bi_drop_box, IrisDirect::drop_box),
    (Logic::sep_copy, IrisLogic::bi_copy_box, IrisDirect::copy_box),
    (Connectives::sep_wand_intro, IrisRules::bi_wand_law, IrisDirect::wand_intro),
    (Connectives::sep_wand_elim, IrisRules::bi_wand_law, IrisDirect::wand_elim),
    (Connectives::sep_and_intro, IrisRules::bi_and_law, IrisDirect::and_intro),
    (Connectives::sep_forall_intro, IrisRules::bi_forall_law, IrisDirect::forall_intro),
    (Connectives::sep_forall_elim, IrisRules::bi_forall_law, IrisDirect::forall_elim),
    (Connectives::sep_monotone, IrisRules::box_monoidal, IrisDirect::box_monotone),
    (Connectives::sep_monotone, IrisRules::later_monoidal, IrisDirect::later_monotone),
];

struct Abbreviation {
    field: Term,
    law: Term,
    lemma: &'static str,
}

pub struct Abbreviations {
    /// Those whose constants the call has met.
    table: Vec<Abbreviation>,
    done: Memo,
}

impl Abbreviations {
    pub fn new(cx: &Context) -> Self {
        let declared = |&(field, law, lemma)| {
            Some(Abbreviation { law: cx.store.declared(law)?, field: cx.store.declared(field)?, lemma })
        };
        let rows = if cx.store.declared(IrisLogic::bi_logic).is_some() { TABLE } else { &[] };
        Abbreviations { table: rows.iter().filter_map(declared).collect(), done: Memo::default() }
    }

    pub fn apply(&mut self, cx: &mut Context, term: Term) -> Term {
        // A term is younger than its parts.
        let is_leaf = matches!(cx.store.node(term), Node::Symbol(_) | Node::Meta(_) | Node::Bound(_));
        if is_leaf || self.table.iter().all(|row| term < row.field) {
            return term;
        }
        if let Some(done) = self.done.get(&term) {
            return done;
        }
        let short = self.at_root(cx, term).unwrap_or(term);
        let parts = deep(|| cx.store.node(short).clone().map_parts(|part, _| self.apply(cx, part)));
        let done = cx.store.with_parts(short, &parts);
        self.done.record(term, done)
    }

    fn at_root(&self, cx: &mut Context, term: Term) -> Option<Term> {
        let (store, head) = (&cx.store, cx.store.head(term));
        let (lemma, arguments) = self.table.iter().filter(|row| row.field == head).find_map(|row| {
            let arguments = store.arguments(term);
            let at = arguments.iter().position(|&argument| store.head(argument) == row.law)?;
            Some((row.lemma, [store.arguments(arguments[at]), &arguments[at + 1..]].concat()))
        })?;
        Some(cx.store.call(lemma, &arguments))
    }
}
