//! Symbolic execution: runs a block from its precondition up to its end or its first call.
//!
//! Forward hints and branch conditions are steps of a [`Search`]. The instructions between two such steps
//! become one `trace`, which a verified interpreter checks.

use super::code::{Action, Head, Locals, Width};
use super::evaluator::{Access, Evaluation};
use super::memory::Memory;
use super::trace::{self, Cell, Trace};
use crate::cancellation::{Inference, Search};
use crate::prover::Effort;
use crate::verdict::{Failure, Place, Proof, Stuck, Verdict};
use crate::{Context, HoleKind, Logic, Resource, Term, View, coq};
use rustc_hash::FxHashMap;

/// The parts of `wp_block program bound code locals post` that never change.
#[derive(Clone, Copy)]
struct Setting {
    program: Term,
    bound: Term,
    post: Term,
}

/// The code and the locals that the certificate has reached.
#[derive(Clone, Copy)]
struct Checkpoint {
    code: Term,
    locals: Term,
}

struct Machine<'c, 'a> {
    search: Search<'c, 'a>,
    setting: Setting,
    budget: u64,
    checkpoint: Checkpoint,
    /// What was run since the checkpoint, and where that led.
    trace: Trace,
    code: Term,
    locals: Locals,
    memory: Memory,
    accesses: Vec<Inference>,
    place: &'c mut Place,
}

/// Runs the block of `pre ⊢ goal`, if the goal is about one.
pub fn run(cx: &mut Context, logic: Logic, [pre, goal]: [Term; 2], budget: u64, place: &mut Place) -> Option<Verdict> {
    let exposed = cx.expose(goal);
    let [program, bound, code, start, post] = cx.store.as_call(exposed, coq::Block::wp_block)?;
    let setting = Setting { program, bound, post };
    (place.last, place.has_returned) = (None, false);
    let locals = match Locals::read(cx, program, start) {
        Ok(locals) => locals,
        Err(why) => return Some(Err(Failure::Stuck { at: start, why })),
    };
    let mut search = Search::new(cx, logic, pre);
    search.begin_steps(budget);
    let (memory, checkpoint) = (Memory::new(&mut search), Checkpoint { code, locals: start });
    let (trace, accesses) = Default::default();
    let mut machine = Machine { search, setting, budget, checkpoint, trace, code, locals, memory, accesses, place };
    Some(machine.run().map(|last| {
        let (term, inferences) = machine.conclude(goal, last);
        Proof { term, deeds: inferences }
    }))
}

/// How a run ends: by `lemma` applied to `arguments` and, if there is one, to a proof of the `remainder`.
struct Ending {
    lemma: &'static str,
    arguments: Vec<Term>,
    remainder: Option<Term>,
}

impl Machine<'_, '_> {
    /// Gives no ending if the facts contradict each other.
    fn run(&mut self) -> Result<Option<Ending>, Failure> {
        self.memory.refine_by_facts(&mut self.search);
        while !self.search.is_absurd() {
            let head = Head::of(self.search.cx, self.code).map_err(|why| Failure::Stuck { at: self.code, why })?;
            let at = match head {
                Head::Step { instruction, .. } => instruction,
                _ => self.code,
            };
            self.search.cx.fuel = self.budget;
            if let Some(ending) = self.advance(head).map_err(|why| Failure::Stuck { at, why })? {
                self.record();
                self.place.last = Some(at);
                return Ok(Some(ending));
            }
        }
        Ok(None)
    }

    fn advance(&mut self, head: Head) -> Result<Option<Ending>, Stuck> {
        let (cx, post) = (&mut *self.search.cx, self.setting.post);
        let word = cx.store.named(coq::Word::word);
        let (lemma, arguments, remainder) = match head {
            Head::Step { action: Action::Assign { variable, value }, rest, .. } => {
                let value = self.locals.eval(cx, value)?;
                self.locals.set(cx, variable, value)?;
                self.trace.assign(cx, value);
                self.code = rest;
                return Ok(None);
            }
            Head::Step { action: Action::Load { width, variable, address }, instruction, rest } => {
                return self.load(instruction, width, variable, address, rest).map(|()| None);
            }
            Head::Step { action: Action::Store { width, address, value }, instruction, rest } => {
                return self.store(instruction, width, address, value, rest).map(|()| None);
            }
            Head::Suppose { condition, rest } => return self.suppose(condition, rest).map(|()| None),
            Head::Step { action: Action::Call { variable, function, arguments }, rest, .. } => {
                let (callee, values) = (self.locals.eval(cx, function)?, self.locals.eval_all(cx, arguments)?);
                let (result, mut after) = (cx.transient("result", word), self.locals.clone());
                after.set(cx, variable, result)?;
                let locals = after.term(cx);
                let next = self.setting.goal(cx, Checkpoint { code: rest, locals });
                let next = cx.lambda(&[result], next);
                let remainder =
                    cx.store.call(coq::Block::calls, &[self.setting.program, self.setting.bound, callee, values, next]);
                let evidence = [
                    cx.store.call(coq::Block::computed, &[callee]),
                    cx.store.call(coq::Block::computed_all, &[values]),
                ];
                (
                    coq::Block::end_call,
                    [&[variable, function, arguments, rest, callee, values][..], &evidence].concat(),
                    Some(remainder),
                )
            }
            Head::Reach { spec, live } => {
                let values = self.locals.eval_all(cx, live)?;
                let remainder = cx.store.call(coq::Specification::apply_spec, &[spec, values, post]);
                (
                    coq::Block::end_reach,
                    vec![spec, live, values, cx.store.call(coq::Block::computed_all, &[values])],
                    Some(remainder),
                )
            }
            Head::Yield(result) => {
                let value = self.locals.eval(cx, result)?;
                let remainder = cx.store.app(post, &[value]);
                let evidence = cx.store.call(coq::Block::computed, &[value]);
                (coq::Block::end_yield, vec![result, value, evidence], Some(cx.head_reduce(remainder)))
            }
            Head::Stop => (coq::Block::end_stop, Vec::new(), None),
        };
        Ok(Some(Ending { lemma, arguments, remainder }))
    }

    fn load(
        &mut self,
        instruction: Term,
        width: Width,
        variable: Term,
        address: Term,
        rest: Term,
    ) -> Result<(), Stuck> {
        let address = self.locals.eval(self.search.cx, address)?;
        let Some((position, found)) = self.justify(instruction, Access { width, address, stored: None })? else {
            return Ok(());
        };
        let (resource, atom) = (self.memory.atoms[position].resource, self.memory.atoms[position].term);
        let (constructor, value) = match width {
            Width::Word => (coq::Trace::Loaded, found.result),
            Width::Byte => {
                (coq::Trace::LoadedByte, self.search.cx.store.call(coq::Memory::word_of_byte, &[found.result]))
            }
        };
        let step = trace::step(self.search.cx, constructor, &[atom, address, found.result], &found);
        self.trace.access(Cell { resource, before: atom, now: atom }, step);
        self.code = rest;
        self.locals.set(self.search.cx, variable, value)
    }

    fn store(&mut self, instruction: Term, width: Width, address: Term, value: Term, rest: Term) -> Result<(), Stuck> {
        let (address, value) = (self.locals.eval(self.search.cx, address)?, self.locals.eval(self.search.cx, value)?);
        let (constructor, stored) = match width {
            Width::Word => (coq::Trace::Stored, value),
            Width::Byte => (coq::Trace::StoredByte, self.search.cx.store.call(coq::Memory::byte_of_word, &[value])),
        };
        let access = Access { width, address, stored: Some(stored) };
        let Some((position, found)) = self.justify(instruction, access)? else { return Ok(()) };
        let (resource, before) = (self.memory.atoms[position].resource, self.memory.atoms[position].term);
        let step = trace::step(self.search.cx, constructor, &[before, address, value, found.result], &found);
        self.trace.access(Cell { resource, before, now: found.result }, step);
        self.memory.write(&self.search, position, found.result);
        self.code = rest;
        if !matches!(self.search.logic.view(self.search.cx, found.result), View::Atom) {
            self.record();
        }
        Ok(())
    }

    /// The atom that allows an access, after any refinement that this takes. None is needed on a dead path.
    fn justify(&mut self, instruction: Term, access: Access) -> Result<Option<(usize, Evaluation)>, Stuck> {
        self.memory.doubts.clear();
        for (round, effort) in [Effort::BuiltIn, Effort::Full, Effort::Full].into_iter().enumerate() {
            if round == 2 && !self.memory.explain_conversions(&mut self.search) {
                break;
            }
            let mut found = self.memory.justify(&mut self.search, access, effort);
            if found.is_none() {
                self.record();
                let doubts = self.memory.doubts.len();
                if self.memory.refine_towards(&mut self.search, access, effort) {
                    found = self.memory.justify(&mut self.search, access, effort);
                }
                // The later ones may speak of variables that are out of scope again.
                self.memory.doubts.truncate(doubts);
            }
            if self.search.is_absurd() || (found.is_none() && self.search.find_absurdity()) {
                return Ok(None);
            }
            if let Some((position, evaluation)) = found {
                self.accesses.push(Inference::Accessed { instruction, evaluator: evaluation.evaluator.name.clone() });
                return Ok(Some((position, evaluation)));
            }
        }
        let atoms: Vec<Term> = self.memory.atoms.iter().map(|atom| atom.term).collect();
        Err(Stuck::Unjustified {
            address: access.address,
            is_store: access.stored.is_some(),
            assertion: self.search.logic.make_stars(self.search.cx, &atoms),
            doubts: std::mem::take(&mut self.memory.doubts),
            gave_up: self.search.cx.fuel == 0,
        })
    }

    fn suppose(&mut self, condition: Term, rest: Term) -> Result<(), Stuck> {
        let fact = self.locals.meaning(self.search.cx, condition)?;
        self.place.branch.push((condition, fact));
        self.record();
        let (cx, Setting { program, bound, post }) = (&mut *self.search.cx, self.setting);
        let (locals, evidence) = (self.checkpoint.locals, cx.store.call(coq::Block::computed_fact, &[fact]));
        let proof =
            cx.store.call(coq::Block::step_suppose, &[program, bound, post, locals, condition, rest, fact, evidence]);
        let conclusion = cx.store.call(coq::HeapModel::pure, &[fact]);
        self.code = rest;
        self.trade(&[], conclusion, Checkpoint { code: rest, locals }, proof);
        if !self.search.find_absurdity() {
            self.memory.refine_by_facts(&mut self.search);
        }
        Ok(())
    }

    /// Puts the trace into the certificate, and starts a new one.
    fn record(&mut self) {
        let trace = std::mem::take(&mut self.trace);
        if trace.is_empty() {
            return;
        }
        let (cx, Setting { program, bound, post }) = (&mut *self.search.cx, self.setting);
        let (from, to) = (self.checkpoint, Checkpoint { code: self.code, locals: self.locals.term(cx) });
        let (steps, cells, assertion) =
            (trace.term(cx), trace.first_cells(cx), trace.last_assertion(cx, self.search.logic));
        let supplied = cx.store.call(coq::Trace::supplied, &[to.code, to.locals, assertion, steps]);
        let met = cx.transient("met", supplied);
        let met = cx.lambda(&[met], met);
        let arguments =
            [program, bound, post, steps, from.code, from.locals, cells, to.code, to.locals, assertion, met];
        let proof = cx.store.call(coq::Trace::run_trace, &arguments);
        self.trade(&trace.cells, assertion, to, proof);
    }

    fn trade(&mut self, cells: &[Cell], conclusion: Term, to: Checkpoint, proof: Term) {
        let [goal, next] = [self.checkpoint, to].map(|point| self.setting.goal(self.search.cx, point));
        let wholes: FxHashMap<Term, Resource> = cells.iter().map(|cell| (cell.now, cell.resource)).collect();
        let (taken, first) =
            (cells.iter().map(|cell| cell.resource).collect::<Vec<Resource>>(), self.search.resource_count());
        self.search.trade(&taken, conclusion, [goal, next], proof);
        self.memory.rank_new(&mut self.search, first, |atom| wholes.get(&atom).copied());
        self.memory.reload(&mut self.search);
        self.checkpoint = to;
    }

    fn conclude(mut self, goal: Term, ending: Option<Ending>) -> (Term, Vec<Inference>) {
        let (Setting { program, bound, post }, logic) = (self.setting, self.search.logic);
        let (last, locals) = (self.setting.goal(self.search.cx, self.checkpoint), self.checkpoint.locals);
        let atoms: Vec<Resource> = self.memory.atoms.iter().map(|atom| atom.resource).collect();
        let (proof, mut inferences) =
            self.search.end_steps(&atoms, [goal, last], |cx, assertion| {
                let Ending { lemma, arguments, remainder } = ending?;
                let hole = remainder.map(|remainder| {
                    let (statement, scope) = (logic.make_entailment(cx, assertion, remainder), cx.scope.clone());
                    cx.hole(HoleKind::Goal { rank: 0 }, &scope, statement)
                });
                Some(cx.store.call(
                    lemma,
                    &[&[program, bound, post, locals, assertion], &arguments[..], hole.as_slice()].concat(),
                ))
            });
        // A trace that touches no atom looks like the dropping of none.
        inferences.retain(|inference| !matches!(inference, Inference::Dropped(_)));
        inferences.append(&mut self.accesses);
        (proof, inferences)
    }
}

impl Setting {
    fn goal(self, cx: &mut Context, point: Checkpoint) -> Term {
        cx.store.call(coq::Block::wp_block, &[self.program, self.bound, point.code, point.locals, self.post])
    }
}
