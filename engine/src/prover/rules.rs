//! Facts that a term brings with it: instances of `Simplifies`, and the meaning of truncated subtraction
//! and of casts.

use super::arithmetic::{Linear, Operation, Sort, WordType, integer, integer_sum};
use super::evidence::{Evidence, computed, equation};
use super::syntax::{operands, same_head, with_arguments};
use super::{Effort, Prover};
use crate::{Category, Class, Context, Lemma, Limit, Node, Role, Store, Term, coq};
use std::rc::Rc;

const SIMPLIFIES: Category = Category::Law(Class::Simplifies);
/// Instances of `Simplifies` may loop.
const MAX_SIMPLIFICATIONS: usize = 8_192;
const MAX_MEMBERS: usize = 32;
/// How many rules with an unproved side condition are tried again after a new fact, newest first.
const MAX_RETRIES: usize = 64;

/// A fact that holds once its side condition is proved.
#[derive(Clone)]
pub enum Rule {
    /// The function `lemma` proves `conclusion` from `premise`.
    Implication {
        premise: Term,
        conclusion: Term,
        lemma: Term,
    },
    Simplification(Term, Lemma),
    /// `to_Z` of this word, where its value does not wrap around.
    Unwrap(WordType, Term),
}

/// The term that a law of `Simplifies` is about, under the law's binders.
fn subject_of(store: &Store, law: &Lemma) -> Option<Term> {
    let mut statement = law.statement;
    while let Node::Product(_, _, body) = *store.node(statement) {
        statement = body;
    }
    store.as_call(statement, coq::Logic::Simplifies).map(|[_, subject, _]| subject)
}

fn laws(cx: &mut Context, term: Term) -> Rc<[Lemma]> {
    // Most terms are bare variables, about which there is no law to ask for.
    let is_variable = cx.store.head(term) == term && cx.store.head_role(term) != Some(Role::Constant);
    if is_variable { Rc::default() } else { cx.lemmas(SIMPLIFIES, Some(term)) }
}

impl Prover {
    /// The word that `term` is `to_Z` of.
    fn unsigned(&mut self, cx: &mut Context, term: Term) -> Option<(WordType, Term)> {
        let (ty, Operation::ToZ) = self.reader.words.operation(cx, term)? else { return None };
        Some((ty, *cx.store.arguments(term).last()?))
    }

    fn is_watcher(&mut self, cx: &mut Context, term: Term) -> bool {
        self.unsigned(cx, term).is_some() || !laws(cx, term).is_empty()
    }

    /// Plans the rules for a new vertex.
    pub(super) fn schedule(&mut self, cx: &mut Context, term: Term) {
        let Some(family) = cx.store.head_info(term).map(|info| info.family.clone()) else { return };
        let is_cast_or_difference = matches!(&*family, coq::Nat::sub | coq::N::sub | coq::Z::to_nat | coq::Z::to_N);
        if is_cast_or_difference || self.unsigned(cx, term).is_some() {
            self.newcomers.push(term);
        }
        if self.is_watcher(cx, term) {
            for (_, operand) in operands(&cx.store, term) {
                self.graph.update(operand, |class| class.watched = true);
            }
            self.revisits.push_back(term);
        }
    }

    /// Plans another look at the terms that have a member of this class as an argument.
    pub(super) fn revisit_parents(&mut self, cx: &mut Context, root: Term) {
        let parents = self.graph.members(root).take(MAX_MEMBERS).flat_map(|member| self.graph.parents.get(member));
        let mut parents: Vec<Term> = parents.copied().collect();
        parents.retain(|&parent| self.is_watcher(cx, parent));
        self.revisits.extend(parents);
    }

    /// Lets the newest rules that failed have another try.
    pub(super) fn reopen_rules(&mut self) {
        self.status.rules_tried = self.status.rules_tried.min(self.rules.len().saturating_sub(MAX_RETRIES));
    }

    /// Draws all pending conclusions. Rules with side conditions wait while one is being proved.
    pub(super) fn settle(&mut self, cx: &mut Context) {
        loop {
            self.propagate(cx);
            if let Some(term) = self.newcomers.pop() {
                self.define(cx, term);
            } else if let Some(word) = self.system.known_words.pop() {
                if self.graph.class(word).watched {
                    self.revisit_parents(cx, word);
                }
            } else if let Some(term) = self.revisits.pop_front() {
                self.simplify(cx, term);
            } else if !self.in_rule && self.status.rules_tried < self.rules.len() {
                self.status.rules_tried += 1;
                self.try_rule(cx, self.status.rules_tried - 1);
            } else {
                return;
            }
        }
    }

    fn try_rule(&mut self, cx: &mut Context, position: usize) {
        if self.applied_rules.contains(&position) {
            return;
        }
        self.in_rule = true;
        let fact = self.scratch(|prover| match prover.rules[position].clone() {
            Rule::Implication { premise, conclusion, lemma } => {
                let proof = prover.prove_fixed(cx, premise, Effort::BuiltIn)?;
                Some((conclusion, cx.store.app(lemma, &[proof])))
            }
            Rule::Simplification(term, law) => prover.instantiate(cx, term, &law),
            Rule::Unwrap(ty, word) => prover.unwrap_word(cx, ty, word),
        });
        self.in_rule = false;
        if let Some((statement, proof)) = fact {
            self.applied_rules.insert(position, ());
            self.learn(cx, statement, proof);
        }
    }

    fn define(&mut self, cx: &mut Context, term: Term) {
        if let Some((ty, word)) = self.unsigned(cx, term) {
            return self.define_unsigned(cx, term, ty, word);
        }
        let store = &mut cx.store;
        let Some(family) = store.head_info(term).map(|info| info.family.clone()) else { return };
        let (integers, zero) = (Sort::Z.ty(store), store.named(coq::Z0));
        match (&*family, &*store.spine(term).1) {
            (coq::Nat::sub, &[a, b]) => self.define_difference(cx, Sort::Nat, term, [a, b]),
            (coq::N::sub, &[a, b]) => self.define_difference(cx, Sort::N, term, [a, b]),
            (cast @ (coq::Z::to_nat | coq::Z::to_N), &[z]) => {
                let (sort, lemma) = match cast {
                    coq::Z::to_nat => (Sort::Nat, coq::Arithmetic::to_nat_exact),
                    _ => (Sort::N, coq::Arithmetic::to_N_exact),
                };
                let (premise, back) = (store.call(coq::Z::le, &[zero, z]), sort.to_integer(store, term));
                let (conclusion, lemma) = (equation(store, integers, back, z), store.call(lemma, &[z]));
                self.rules.push(Rule::Implication { premise, conclusion, lemma });
            }
            _ => {}
        }
    }

    fn define_unsigned(&mut self, cx: &mut Context, term: Term, ty: WordType, word: Term) {
        let store = &mut cx.store;
        let (zero, back, modulus) = (store.named(coq::Z0), ty.apply(store, Operation::OfZ, &[term]), ty.bound(store));
        let range = [store.call(coq::Z::le, &[zero, term]), store.call(coq::Z::lt, &[term, modulus])];
        let facts = [equation(store, ty.ty(store), back, word), store.call(coq::and, &range)];
        let (statement, proof) = (store.call(coq::and, &facts), ty.call(store, coq::Modular::word_facts, &[word]));
        // The user's bounds are written with the power. That of the bundled word has a law of `Simplifies`.
        let power = (!ty.is_bundled(store)).then(|| ty.power(store)).filter(|&power| power != modulus);
        self.learn(cx, statement, proof);
        if let Some(power) = power {
            let integers = Sort::Z.ty(&mut cx.store);
            let proof = cx.store.call(coq::eq_refl, &[integers, modulus]);
            self.learn_equal(cx, Evidence::by(integers, power, modulus, proof));
        }
        self.rules.push(Rule::Unwrap(ty, word));
    }

    fn define_difference(&mut self, cx: &mut Context, sort: Sort, difference: Term, [a, b]: [Term; 2]) {
        let store = &mut cx.store;
        let [le, add, zero] =
            if sort == Sort::Nat { [coq::le, coq::Nat::add, coq::O] } else { [coq::N::le, coq::N::add, coq::N0] };
        let [exact, truncated, bounded] = match sort {
            Sort::Nat => {
                [coq::Arithmetic::nat_sub_exact, coq::Arithmetic::nat_sub_truncated, coq::Arithmetic::nat_sub_bounds]
            }
            _ => [coq::Arithmetic::N_sub_exact, coq::Arithmetic::N_sub_truncated, coq::Arithmetic::N_sub_bounds],
        };
        let (ty, restored, zero) = (sort.ty(store), store.call(add, &[difference, b]), store.named(zero));
        let cases = [(exact, [b, a], [restored, a]), (truncated, [a, b], [difference, zero])];
        self.rules.extend(cases.map(|(case, order, [left, right])| Rule::Implication {
            premise: store.call(le, &order),
            conclusion: equation(store, ty, left, right),
            lemma: store.call(case, &[a, b]),
        }));
        let bounds = [store.call(le, &[difference, a]), store.call(le, &[a, restored])];
        let (statement, proof) = (store.call(coq::and, &bounds), store.call(bounded, &[a, b]));
        self.learn(cx, statement, proof);
    }

    fn simplify(&mut self, cx: &mut Context, term: Term) {
        if let Some((ty, word)) = self.unsigned(cx, term) {
            self.evaluate_word(cx, term, ty, word);
        }
        for (position, law) in laws(cx, term).iter().enumerate() {
            let Some(subject) = subject_of(&cx.store, law).filter(|&subject| same_head(&cx.store, subject, term))
            else {
                continue;
            };
            for variant in self.variants(cx, term, subject) {
                if self.simplified.contains(&(variant, position)) {
                    continue;
                }
                if self.status.simplifications >= MAX_SIMPLIFICATIONS {
                    return cx.reach(Limit::Simplifications(MAX_SIMPLIFICATIONS));
                }
                self.simplified.insert((variant, position), ());
                self.status.simplifications += 1;
                match self.instantiate_unconditional(cx, variant, law) {
                    Some((statement, proof)) => self.learn(cx, statement, proof),
                    None => self.rules.push(Rule::Simplification(variant, law.clone())),
                }
            }
        }
    }

    /// Terms congruent to `term` whose operands have the heads that `pattern` asks for.
    fn variants(&mut self, cx: &mut Context, term: Term, pattern: Term) -> Vec<Term> {
        let (mut variants, patterns) = (vec![term], cx.store.spine(pattern).1);
        for (position, operand) in operands(&cx.store, term) {
            if cx.store.head_symbol(patterns[position]).is_none() {
                continue;
            }
            let fits = |&member: &Term| same_head(&cx.store, member, patterns[position]);
            let members: Vec<Term> = self.graph.members(operand).take(MAX_MEMBERS).filter(fits).collect();
            let choices = variants.iter().flat_map(|&variant| members.iter().map(move |&member| (variant, member)));
            let replace = |(variant, member)| with_arguments(&mut cx.store, variant, &[(position, member)]);
            variants = choices.take(MAX_MEMBERS).map(replace).collect();
        }
        variants
    }

    fn instantiate_unconditional(&mut self, cx: &mut Context, term: Term, law: &Lemma) -> Option<(Term, Term)> {
        self.use_simplification(cx, term, law, |_, _, _| None)
    }

    fn instantiate(&mut self, cx: &mut Context, term: Term, law: &Lemma) -> Option<(Term, Term)> {
        self.use_simplification(cx, term, law, |prover, cx, premise| prover.prove_fixed(cx, premise, Effort::BuiltIn))
    }

    /// The equation that `law` gives for `term`, and its proof.
    fn use_simplification(
        &mut self,
        cx: &mut Context,
        term: Term,
        law: &Lemma,
        prove: fn(&mut Self, &mut Context, Term) -> Option<Term>,
    ) -> Option<(Term, Term)> {
        let mark = cx.mark();
        let instance = cx.specialise(law);
        let fact = cx.store.as_call(instance.conclusion, coq::Logic::Simplifies).and_then(|[ty, subject, simpler]| {
            cx.matching(instance.first_meta, |cx| cx.unify(subject, term)).then_some(())?;
            self.discharge(cx, &instance, prove)?;
            let statement = equation(&mut cx.store, ty, term, simpler);
            let proof = cx.store.call(coq::Logic::simplifies, &[ty, subject, simpler, instance.proof]);
            Some((cx.resolve(statement), cx.resolve(proof)))
        });
        cx.undo(mark);
        fact
    }

    /// Learns the value of `to_Z word` when the word is known.
    fn evaluate_word(&mut self, cx: &mut Context, term: Term, ty: WordType, word: Term) {
        let Some(value) = self.graph.class(word).number.and_then(|number| self.system.known_word(number)) else {
            return;
        };
        let value = integer(&mut cx.store, &value);
        let literal = ty.apply(&mut cx.store, Operation::OfZ, &[value]);
        self.add(cx, literal);
        self.propagate(cx);
        if !self.graph.equal(term, value)
            && let Some(equal) = self.explain(cx, word, literal)
        {
            let store = &mut cx.store;
            let (words, integers) = (ty.ty(store), Sort::Z.ty(store));
            let arguments = [word, value, computed(store), equal.proof(store, words, word)];
            let proof = ty.call(store, coq::Modular::known_word, &arguments);
            self.learn_equal(cx, Evidence::by(integers, term, value, proof));
        }
    }

    /// `to_Z word = z`, for a way of writing the word whose value `z` as an integer is in range.
    fn unwrap_word(&mut self, cx: &mut Context, ty: WordType, word: Term) -> Option<(Term, Term)> {
        const MAX_FORMS: usize = 4;
        let word = cx.whnf(word);
        let term = ty.apply(&mut cx.store, Operation::ToZ, &[word]);
        let is_about_itself = |atom: Term| {
            self.graph.equal(atom, word) || ty.unsigned(&cx.store, atom).is_some_and(|w| self.graph.equal(w, word))
        };
        let members = self.graph.members(word).take(MAX_MEMBERS).filter_map(|member| self.system.numbers.get(&member));
        let forms = members.map(|reading| ty.wrap(reading.linear.clone()));
        let forms: Vec<Linear<Term>> =
            forms.filter(|form| !form.variables().any(is_about_itself)).take(MAX_FORMS).collect();
        forms.iter().find_map(|form| {
            let store = &mut cx.store;
            let value = integer_sum(store, form, |atom| self.system.sort_of(atom));
            let (zero, modulus, back) =
                (store.named(coq::Z0), ty.bound(store), ty.apply(store, Operation::OfZ, &[value]));
            let (words, integers) = (ty.ty(store), Sort::Z.ty(store));
            let range = [store.call(coq::Z::le, &[zero, value]), store.call(coq::Z::lt, &[value, modulus])];
            let mut arguments = vec![word, value];
            for premise in range.into_iter().chain([equation(store, words, word, back)]) {
                arguments.push(self.prove_fixed(cx, premise, Effort::BuiltIn)?);
            }
            Some((
                equation(&mut cx.store, integers, term, value),
                ty.call(&mut cx.store, coq::Modular::no_wraparound, &arguments),
            ))
        })
    }
}
