//! Small sequents over all the connectives, a complete search for their derivations, and a finite model.

use fastrand::Rng;

/// The atoms, of which the last takes a boolean.
const ATOMS: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    Emp,
    Atom(usize),
    /// The last atom, at a constant or at the variable of this depth.
    At(Result<bool, usize>),
    Star(Box<[Formula; 2]>),
    Wand(Box<[Formula; 2]>),
    Implies(Box<[Formula; 2]>),
    And(Box<[Formula; 2]>),
    Or(Box<[Formula; 2]>),
    Forall(usize, Box<Formula>),
    Exists(usize, Box<Formula>),
    Later(Box<Formula>),
    Update(Box<Formula>),
    /// An update from one of two masks to another.
    Masked([usize; 2], Box<Formula>),
    Boxed(Box<Formula>),
    Plainly(Box<Formula>),
    /// A match on the boolean `b`. The judges take only formulas in which that is [`Formula::decided`].
    If(Box<[Formula; 2]>),
    /// The last atom, at this constant if `b` holds and else at the other.
    AtIf(bool),
}

use Formula::*;

impl Formula {
    pub fn random(random: &mut Rng, size: usize, bound: usize) -> Formula {
        let inner = |random: &mut Rng, bound| Box::new(Formula::random(random, size - 1, bound));
        let pair = |random: &mut Rng| {
            let first = random.usize(..size);
            Box::new([first, size - 1 - first].map(|size| Formula::random(random, size, bound)))
        };
        match if size == 0 { random.usize(..8) } else { random.usize(8..26) } {
            0 => Emp,
            1..=3 if bound > 0 => At(Err(random.usize(..bound))),
            1 => At(Ok(random.bool())),
            2..=7 => Atom(random.usize(..ATOMS - 1)),
            8..=11 => Star(pair(random)),
            12..=14 => Wand(pair(random)),
            15..=16 => And(pair(random)),
            17..=18 => Or(pair(random)),
            19 => Forall(bound, inner(random, bound + 1)),
            20 => Exists(bound, inner(random, bound + 1)),
            21 => Later(inner(random, bound)),
            22 => Update(inner(random, bound)),
            23..=24 => Implies(pair(random)),
            _ => Boxed(inner(random, bound)),
        }
    }

    pub fn text(&self) -> String {
        let infix = |sign, pair: &[Formula; 2]| format!("({} {sign} {})", pair[0].text(), pair[1].text());
        match self {
            Emp => "emp".into(),
            Atom(number) => format!("P{number}"),
            At(Ok(constant)) => format!("Φ {constant}"),
            At(Err(depth)) => format!("Φ x{depth}"),
            Star(pair) => infix("∗", pair),
            Wand(pair) => infix("-∗", pair),
            Implies(pair) => infix("→", pair),
            And(pair) => infix("∧", pair),
            Or(pair) => infix("∨", pair),
            Forall(depth, body) => format!("(∀ x{depth} : bool, {})", body.text()),
            Exists(depth, body) => format!("(∃ x{depth} : bool, {})", body.text()),
            Later(body) => format!("(▷ {})", body.text()),
            Update(body) => format!("(|==> {})", body.text()),
            Masked([from, to], body) => format!("(|={{E{from},E{to}}}=> {})", body.text()),
            Plainly(body) => format!("(■ {})", body.text()),
            Boxed(body) => format!("(□ {})", body.text()),
            If(pair) => format!("(if b then {} else {})", pair[0].text(), pair[1].text()),
            AtIf(constant) => format!("Φ (if b then {constant} else {})", !constant),
        }
    }

    fn map_parts(&self, mut change: impl FnMut(&Formula) -> Formula) -> Formula {
        let mut changed = self.clone();
        match &mut changed {
            Emp | Atom(_) | At(_) | AtIf(_) => {}
            Star(pair) | Wand(pair) | Implies(pair) | And(pair) | Or(pair) | If(pair) => {
                **pair = pair.each_ref().map(change)
            }
            Forall(_, body) | Exists(_, body) | Later(body) | Update(body) | Boxed(body) => **body = change(body),
            Masked(_, body) | Plainly(body) => **body = change(body),
        }
        changed
    }

    fn at(&self, depth: usize, value: Result<bool, usize>) -> Formula {
        if *self == At(Err(depth)) { At(value) } else { self.map_parts(|part| part.at(depth, value)) }
    }

    /// Makes some of its parts depend on `b`.
    pub fn with_matches(&self, random: &mut Rng) -> Formula {
        match (self, random.usize(..6)) {
            (Atom(_) | At(_), 0) => AtIf(random.bool()),
            (_, 1) => If(Box::new([self.clone(), Formula::random(random, 0, 0)])),
            _ => self.map_parts(|part| part.with_matches(random)),
        }
    }

    /// Puts some of its parts under a fancy update, `■`, `▷` or `▷ □`.
    pub fn with_modalities(&self, random: &mut Rng) -> Formula {
        let inner = self.map_parts(|part| part.with_modalities(random));
        match random.usize(..14) {
            0..=2 => Masked([random.usize(..2), random.usize(..2)], Box::new(inner)),
            3 => Plainly(Box::new(inner)),
            4 => Later(Box::new(inner)),
            5 => Later(Box::new(Boxed(Box::new(inner)))),
            _ => inner,
        }
    }

    pub fn decided(&self, b: bool) -> Formula {
        match self {
            If(pair) => pair[usize::from(!b)].decided(b),
            AtIf(constant) => At(Ok(*constant == b)),
            _ => self.map_parts(|part| part.decided(b)),
        }
    }

    fn conjuncts(&self) -> Vec<Formula> {
        if let And(pair) = self { pair.iter().flat_map(Formula::conjuncts).collect() } else { vec![self.clone()] }
    }
}

/// Variables that a derivation has introduced are numbered from here.
const FRESH: usize = 100;

/// Exhaustive search in the sequent calculus. A hypothesis under `□` is used at most once, which keeps it finite.
pub fn is_derivable(left: &[Formula], right: &Formula, is_affine: bool, fresh: usize) -> bool {
    let derives = |left: &[Formula], right: &Formula| is_derivable(left, right, is_affine, fresh);
    let with = |rest: &[Formula], added: &[Formula]| [rest, added].concat();
    let values = || [Ok(true), Ok(false)].into_iter().chain((0..fresh).map(|number| Err(FRESH + number)));
    let splits = |all: &[Formula], holds: &dyn Fn(&[Formula], &[Formula]) -> bool| {
        (0..1u32 << all.len()).any(|mask| {
            let side =
                |bit| (0..all.len()).filter(|at| mask >> at & 1 == bit).map(|at| all[at].clone()).collect::<Vec<_>>();
            holds(&side(0), &side(1))
        })
    };
    let may_drop = |all: &[Formula]| is_affine || all.iter().all(|part| matches!(part, Boxed(_)));
    let boxes = |all: &[Formula]| all.iter().cloned().partition::<Vec<_>, _>(|part| matches!(part, Boxed(_)));
    let joined = |connective: fn(Box<[Formula; 2]>) -> Formula, parts: Vec<Formula>| {
        parts.into_iter().reduce(|first, second| connective(Box::new([first, second]))).unwrap_or(Emp)
    };
    let by_right = match right {
        Emp => may_drop(left),
        Atom(_) | At(_) => false,
        Star(pair) => splits(left, &|first, second| derives(first, &pair[0]) && derives(second, &pair[1])),
        Wand(pair) => return derives(&with(left, &pair[..1]), &pair[1]),
        Implies(pair) => {
            let (boxed, linear) = boxes(left);
            derives(&with(&boxed, &[And(Box::new([pair[0].clone(), joined(Star, linear)]))]), &pair[1])
        }
        And(pair) => return pair.iter().all(|side| derives(left, side)),
        Or(pair) => pair.iter().any(|side| derives(left, side)),
        Forall(depth, body) => return is_derivable(left, &body.at(*depth, Err(FRESH + fresh)), is_affine, fresh + 1),
        Exists(depth, body) => values().any(|value| derives(left, &body.at(*depth, value))),
        Later(body) => {
            let strip = |part: &Formula| if let Later(inner) = part { (**inner).clone() } else { part.clone() };
            derives(&left.iter().map(strip).collect::<Vec<_>>(), body)
        }
        Update(body) => derives(left, body),
        Masked([from, to], body) => from == to && derives(left, body),
        Plainly(body) => {
            let is_plain = |part: &&Formula| match part {
                Boxed(inner) => matches!(**inner, Plainly(_)),
                other => is_affine && matches!(other, Plainly(_)),
            };
            derives(&Vec::from_iter(left.iter().filter(is_plain).cloned()), body)
        }
        If(_) | AtIf(_) => unreachable!("b is not decided"),
        Boxed(body) => may_drop(left) && derives(&boxes(left).0, body),
    };
    by_right
        || (0..left.len()).any(|at| {
            let rest = &with(&left[..at], &left[at + 1..]);
            let using = |added: &[Formula]| derives(&with(rest, added), right);
            match &left[at] {
                Emp => using(&[]),
                Atom(_) | At(_) => left[at] == *right && may_drop(rest),
                Star(pair) => using(&pair[..]),
                Wand(pair) => {
                    splits(rest, &|first, second| derives(first, &pair[0]) && derives(&with(second, &pair[1..]), right))
                }
                Implies(pair) => is_affine && using(&[Wand(pair.clone())]),
                And(pair) => {
                    let sides = left[at].conjuncts();
                    let detaches = |side: usize| {
                        let Implies(rule) = &sides[side] else { return false };
                        let others = joined(And, with(&sides[..side], &sides[side + 1..]));
                        derives(&with(&boxes(rest).0, &[others]), &rule[0]) && using(&rule[1..])
                    };
                    pair.chunks(1).any(using) || (0..sides.len()).any(detaches)
                }
                Or(pair) => pair.chunks(1).all(using),
                Forall(depth, body) => values().any(|value| using(&[body.at(*depth, value)])),
                Exists(depth, body) => {
                    is_derivable(&with(rest, &[body.at(*depth, Err(FRESH + fresh))]), right, is_affine, fresh + 1)
                }
                Later(_) => false,
                If(_) | AtIf(_) => unreachable!("b is not decided"),
                Update(body) => matches!(right, Update(_) | Masked(..)) && using(std::slice::from_ref(body)),
                Masked([from, middle], body) => match right {
                    Masked([start, end], goal) if start == from => {
                        derives(&with(rest, std::slice::from_ref(body)), &Masked([*middle, *end], goal.clone()))
                    }
                    _ => false,
                },
                Plainly(body) => is_affine && using(std::slice::from_ref(body)),
                Boxed(body) => using(std::slice::from_ref(body)),
            }
        })
}

/// Resources are the numbers below this, under partial addition. A set of them is a mask.
const RESOURCES: u32 = 4;
const ALL: u8 = (1 << RESOURCES) - 1;

/// A model of the logic, in which `▷` and `|==>` do nothing, and a fancy update trades one mask's assertion for the
/// other's. In an affine one, all sets are closed upwards.
pub struct Model {
    /// The last atom has two entries, and the two masks follow.
    atoms: [u8; ATOMS + 3],
    emp: u8,
}

impl Model {
    pub fn random(random: &mut Rng, is_affine: bool) -> Model {
        let set = |_| if is_affine { ALL << random.u32(..=RESOURCES) & ALL } else { random.u8(..=ALL) };
        Model { atoms: std::array::from_fn(set), emp: if is_affine { ALL } else { 1 } }
    }

    fn set(&self, formula: &Formula) -> u8 {
        let sets = |pair: &[Formula; 2]| (self.set(&pair[0]), self.set(&pair[1]));
        let instances =
            |depth: usize, body: &Formula| (self.set(&body.at(depth, Ok(false))), self.set(&body.at(depth, Ok(true))));
        let those = |holds: &dyn Fn(u32) -> bool| {
            (0..RESOURCES).filter(|&size| holds(size)).fold(0, |set, size| set | 1 << size)
        };
        let ((a, b), has) = match formula {
            Star(pair) | Wand(pair) | Implies(pair) | And(pair) | Or(pair) => {
                (sets(pair), |set: u8, size: u32| set >> size & 1 == 1)
            }
            Forall(depth, body) | Exists(depth, body) => {
                return {
                    let (a, b) = instances(*depth, body);
                    if matches!(formula, Forall(..)) { a & b } else { a | b }
                };
            }
            Emp => return self.emp,
            If(_) | AtIf(_) => unreachable!("b is not decided"),
            Atom(number) => return self.atoms[*number],
            At(value) => return self.atoms[ATOMS - usize::from(*value == Ok(true))],
            Later(body) | Update(body) => return self.set(body),
            Masked(masks, body) => {
                let [from, to] = masks.map(|mask| Atom(ATOMS + 1 + mask));
                return self.set(&Wand(Box::new([from, Star(Box::new([to, (**body).clone()]))])));
            }
            Plainly(body) => return if self.set(body) & 1 == 1 { ALL } else { 0 },
            Boxed(body) => return if self.set(body) & 1 == 1 { self.emp } else { 0 },
        };
        match formula {
            Star(_) => those(&|size| (0..=size).any(|part| has(a, part) && has(b, size - part))),
            Wand(_) => those(&|size| (0..RESOURCES - size).all(|added| !has(a, added) || has(b, size + added))),
            // In an affine model it must also hold of every larger resource.
            Implies(_) => those(&|size| (size..RESOURCES).all(|more| !has(self.emp, more - size) || has(!a | b, more))),
            And(_) => a & b,
            _ => a | b,
        }
    }

    pub fn refutes(&self, left: &Formula, right: &Formula) -> bool {
        self.set(left) & !self.set(right) != 0
    }
}
