//! The user's hints as rules, whose premises are goals like any other.

use super::assertion::Wanted;
use super::focus::Source;
use super::state::{Driver, HintChain, HintUse, Position, Then};
use crate::cancellation::{Inference, Part};
use crate::logic::Connective;
use crate::rule::Outcome;
use crate::sequent::{self, head_of};
use crate::{Category, Class, Context, HintKind, Lemma, Reading, Resource, Rule, Term};

/// How many hints in a row may use up no hypothesis. Cancellation follows longer chains, and knows when they loop.
const MOST_IDLE_HINTS: u32 = 3;

#[derive(Clone, Copy, Default)]
pub struct HintForm {
    gives_back: bool,
    only_adds_facts: bool,
    /// Whether it is an entailment with one atom on its left, and on its right, apart from what it gives back.
    has_one_atom: [bool; 2],
}

impl Driver<'_, '_> {
    fn form_of(&mut self, hint: &Lemma) -> HintForm {
        if let Some(&form) = self.notes.hint_forms.get(&hint.proof) {
            return form;
        }
        let mark = self.cx.mark();
        let form = self.logic.rule(self.cx, hint, Reading::AsWritten).map_or(HintForm::default(), |rule| {
            let (common, [lost, gained]) = self.logic.common_atoms(self.cx, [rule.left, rule.right]);
            let is_pure = gained.iter().all(|&part| self.logic.bare_fact(self.cx, part).is_some());
            let is_entailment = self.logic.rule(self.cx, hint, Reading::Reversed).is_none();
            HintForm {
                gives_back: !common.is_empty(),
                only_adds_facts: lost.is_empty() && !gained.is_empty() && is_pure,
                has_one_atom: [lost, gained].map(|side| is_entailment && side.len() == 1),
            }
        });
        self.cx.undo(mark);
        self.notes.hint_forms.insert(hint.proof, form);
        form
    }

    pub fn is_hint(&mut self, proof: Term) -> bool {
        let all = |cx: &mut Context| {
            let kinds = [HintKind::Forward, HintKind::Backward, HintKind::Fact];
            kinds.into_iter().flat_map(|kind| cx.all_lemmas(Category::Hint(kind))).map(|hint| hint.proof).collect()
        };
        self.notes.hints.get_or_insert_with(|| all(self.cx)).contains(&proof)
    }

    /// A forward hint that only adds facts counts as one of `Sep Hint Fact`.
    pub fn is_fact_hint(&mut self, hint: &Lemma) -> bool {
        self.form_of(hint).only_adds_facts
    }

    /// Whether a hint is an equivalence, or matches several atoms at once. Cancellation does more with those.
    pub fn is_wide(&mut self, hint: &Lemma, kind: HintKind) -> bool {
        let form = self.form_of(hint);
        !form.only_adds_facts && !form.has_one_atom[usize::from(kind == HintKind::Backward)]
    }

    /// Tries each hint that has the wanted atom in its conclusion.
    pub fn by_hints(&mut self, wanted: &Wanted, then: Then<Self, Part>) -> Outcome {
        let Some(position) = self.is_informed().then(|| self.premises_of_hint(wanted)).flatten() else {
            return Outcome::Pass;
        };
        let hints = self.hints_for(wanted, position);
        self.notes.has_tried_hints |= !self.cx.lemmas(Category::Hint(HintKind::Backward), Some(wanted.term)).is_empty();
        Outcome::or_pass(self.any(hints, |driver, (hint, last)| {
            let hints = position.hints.map(|chain| HintChain { last, ..chain });
            let wanted = Wanted { position: Position { hints, ..position }, ..wanted.clone() };
            let mut has_lender = false;
            (last != HintUse::Updating
                && driver.attempt(|driver| driver.by_borrowing(&hint, &wanted, &mut has_lender, then)))
                || (!has_lender && driver.focus_on(vec![Source::Lemma(hint, Reading::AsWritten)], &wanted, then))
        }))
    }

    /// Hints that use up hypotheses come to an end by themselves, so only the others count as depth.
    fn premises_of_hint(&mut self, wanted: &Wanted) -> Option<Position> {
        let (Position { hints, mut depth, .. }, now) = (wanted.position, self.sequent.mark());
        let idle = match hints {
            None => 1,
            Some(chain) if self.sequent.used_since(chain.since).next().is_some() => {
                depth = depth.saturating_sub(1);
                1
            }
            Some(chain) => chain.idle + 1,
        };
        let since = sequent::Mark { hypotheses: hints.map_or(now, |chain| chain.since).hypotheses, ..now };
        let hints = Some(HintChain { since, idle, wanted: wanted.term, last: HintUse::Closing });
        let position = Position { hints, depth, is_strict: true, is_speculative: true, ..wanted.position };
        self.notes.has_met_wide_hint |= idle > MOST_IDLE_HINTS;
        (idle <= MOST_IDLE_HINTS).then_some(position)
    }

    fn hints_for(&mut self, wanted: &Wanted, premises: Position) -> Vec<(Lemma, HintUse)> {
        let (backward, head, last) =
            (Category::Hint(HintKind::Backward), head_of(self.cx, wanted.term), wanted.position.hints);
        // A hint for a pattern of its own conclusion would be tried on itself.
        let is_left_recursive = premises.hints.is_some_and(|chain| chain.idle > 1)
            && last.is_some_and(|chain| head_of(self.cx, chain.wanted) == head)
            && !self.cx.is_ground(wanted.term);
        if is_left_recursive || matches!(wanted.connective, Connective::Update(..)) {
            return Vec::new();
        }
        let (mut closing, mut updating) = (Vec::new(), Vec::new());
        if !last.is_some_and(|chain| chain.last == HintUse::Opening) {
            closing = self.cx.lemmas(backward, Some(wanted.term)).to_vec();
            if !last.is_some_and(|chain| chain.last == HintUse::Updating && head_of(self.cx, chain.wanted) == head) {
                updating = self.update_hints();
            }
        }
        let mut free = self.sequent.index.one_per_head(self.cx);
        free.extend(self.reusable_contents());
        let mut opening = self.hints_on(free, HintKind::Forward);
        for hints in [&mut opening, &mut updating] {
            hints.retain(|hint| {
                let conclusion = self.cx.store.arguments(self.cx.store.conclusion(hint.statement)).last().copied();
                conclusion.is_some_and(|conclusion| !self.occurrences(conclusion, wanted.term).is_empty())
                    && !closing.contains(hint)
            });
        }
        opening.retain(|hint| !self.is_fact_hint(hint));
        let kinds = [(closing, HintUse::Closing), (opening, HintUse::Opening), (updating, HintUse::Updating)];
        kinds.into_iter().flat_map(|(hints, kind)| hints.into_iter().map(move |hint| (hint, kind))).collect()
    }

    /// The backward hints that conclude in an update, unless the block's goal is one under which none can be run.
    fn update_hints(&mut self) -> Vec<Lemma> {
        let goal = self.cx.shape(self.goal);
        if !matches!(self.logic.connective(self.cx, goal), Connective::Update(..) | Connective::Atom) {
            return Vec::new();
        }
        let mut hints = Vec::new();
        for law in self.cx.all_lemmas(Category::Law(Class::Modality)) {
            let modality = self.cx.store.arguments(self.cx.store.conclusion(law.statement)).last().copied();
            let filed = modality.map(|modality| self.cx.lemmas(Category::Hint(HintKind::Backward), Some(modality)));
            hints.extend(filed.iter().flat_map(|filed| filed.iter().cloned()));
        }
        hints
    }

    fn reusable_contents(&mut self) -> Vec<Term> {
        let reusable = self.hypotheses().into_iter().filter(|&resource| self.is_reusable(resource));
        reusable.filter_map(|resource| self.cx.store.arguments(self.sequent[resource].term).last().copied()).collect()
    }

    /// The hints of a kind that are filed under the head of one of `shapes`.
    pub fn hints_on(&mut self, shapes: Vec<Term>, kind: HintKind) -> Vec<Lemma> {
        let mut hints: Vec<Lemma> = Vec::new();
        for shape in shapes {
            let filed = self.cx.lemmas(Category::Hint(kind), Some(shape));
            let known = hints.len();
            for hint in filed.iter() {
                if !hints[..known].contains(hint) {
                    hints.push(hint.clone());
                }
            }
        }
        hints
    }

    /// Applies a hint that gives some of its atoms back. Those stay where they are, even if another goal has them.
    fn by_borrowing(&mut self, hint: &Lemma, wanted: &Wanted, has_lender: &mut bool, then: Then<Self, Part>) -> bool {
        if !self.form_of(hint).gives_back {
            return false;
        }
        let Some(rule) = self.logic.rule(self.cx, hint, Reading::AsWritten) else { return false };
        let (borrowed, [premises, conclusions]) = self.logic.common_atoms(self.cx, [rule.left, rule.right]);
        self.derivation.variables.extend(&rule.instance.variables);
        let occurrences: Vec<Term> = conclusions.iter().flat_map(|&part| self.occurrences(part, wanted.term)).collect();
        self.any(occurrences, |driver, occurrence| {
            let Some(position) = driver.anticipate(occurrence, wanted.term).then(|| driver.serving(wanted)).flatten()
            else {
                return false;
            };
            driver.borrow(&borrowed, &mut |driver, loans| {
                *has_lender = true;
                let before = driver.sequent.mark();
                driver.log(Inference::Applied(hint.proof));
                driver.prove_all(&premises, &rule.instance.premises, position.before_others(), &mut |driver, parts| {
                    let is_spent = |used| loans.iter().any(|loan| loan.lender == used);
                    let oldest = driver.next_resource();
                    !driver.sequent.used_since(before).any(is_spent)
                        && driver.trade_on_loan(&rule, &loans, parts)
                        && driver.by_hypothesis(&Wanted { oldest, ..wanted.clone() }, then)
                })
            })
        })
    }

    /// Replaces a hypothesis by what a forward hint about it alone makes of it, if `is_due` and the premises hold.
    pub fn open_by_hint(&mut self, resource: Resource, is_due: fn(&mut Self, &Rule) -> bool) -> bool {
        let shape = self.shape(resource);
        let hints = self.cx.lemmas(Category::Hint(HintKind::Forward), Some(shape));
        self.any(hints.iter(), |driver, hint| {
            let Some(rule) = driver.logic.rule(driver.cx, hint, Reading::AsWritten) else { return false };
            driver.cx.unify(rule.left, shape)
                && !driver.is_fact_hint(hint)
                && is_due(driver, &rule)
                && driver.discharge(&rule.instance)
                && driver.cx.is_ground(rule.proof)
                && {
                    let from = driver.retire(resource);
                    driver.log(Inference::Refined { name: hint.name.clone(), is_forward: true, atom: shape });
                    driver.trade(from, rule.right, rule.proof, None, driver.sequent[resource].origin.name);
                    true
                }
        })
    }

    /// Gets rid of a hypothesis that a hint shows to be empty.
    pub fn drop_by_hint(&mut self, resource: Resource) -> bool {
        self.open_by_hint(resource, |driver, rule| driver.logic.atoms(driver.cx, rule.right).is_empty())
    }

    /// Opens a hypothesis that has facts inside, unless it is wanted and no hint closes it again.
    pub fn open_for_facts(&mut self, resource: Resource) -> bool {
        self.open_by_hint(resource, |driver, rule| {
            let (atom, parts) = (driver.cx.shape(rule.left), driver.logic.atoms(driver.cx, rule.right));
            let mut has = |kind, atom| !driver.cx.lemmas(Category::Hint(kind), Some(atom)).is_empty();
            let (has_facts, closes) =
                (parts.iter().any(|&part| has(HintKind::Fact, part)), has(HintKind::Backward, atom));
            let is_needed = |driver: &mut Self| {
                let others = driver.hypotheses().into_iter().map(|other| driver.sequent[other].term);
                let mut places = others.filter(|&other| head_of(driver.cx, other) != head_of(driver.cx, atom));
                let mentions = |place| !driver.occurrences(place, atom).is_empty();
                mentions(driver.goal) || places.any(mentions)
            };
            has_facts
                && rule.instance.premises.is_empty()
                && driver.occurrences(rule.right, atom).is_empty()
                && (closes || !is_needed(driver))
        })
    }

    /// Opens each hypothesis that a hint applies to, since its parts may have the facts that are missing.
    pub fn open_all_by_hints(&mut self, goal: &Wanted, then: Then<Self, Part>) -> Outcome {
        let step = |driver: &mut Self, resource| {
            driver.open_by_hint(resource, |driver, rule| {
                let atom = driver.cx.shape(rule.left);
                let ends = !rule.instance.premises.is_empty() || driver.occurrences(rule.right, atom).is_empty();
                ends && !driver.logic.atoms(driver.cx, rule.right).is_empty()
            })
        };
        let has_opened = self.is_informed() && self.for_each_hypothesis(step);
        let position = has_opened.then(|| self.deeper(goal.position)).flatten();
        Outcome::or_pass(position.is_some_and(|at| self.prove_block(Position { is_speculative: true, ..at }, then)))
    }
}
