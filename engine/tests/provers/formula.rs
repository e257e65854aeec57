//! Random arithmetic statements over nat, N, Z and words, and their truth on concrete values.

use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;
use std::fmt;

pub const VARIABLES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Nat,
    N,
    Z,
    Word,
}

pub const SORTS: [Sort; 4] = [Sort::Nat, Sort::N, Sort::Z, Sort::Word];

/// Each with the sorts of its argument and its result.
const CASTS: [(&str, Sort, Sort); 8] = [
    ("Z.of_nat", Sort::Nat, Sort::Z),
    ("Z.of_N", Sort::N, Sort::Z),
    ("Word.to_Z", Sort::Word, Sort::Z),
    ("Z.to_nat", Sort::Z, Sort::Nat),
    ("N.to_nat", Sort::N, Sort::Nat),
    ("Z.to_N", Sort::Z, Sort::N),
    ("N.of_nat", Sort::Nat, Sort::N),
    ("Word.of_Z", Sort::Z, Sort::Word),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
}

#[derive(Clone, Debug)]
pub enum Expr {
    Variable(Sort, usize),
    Literal(Sort, BigInt),
    Binary(Sort, Operator, Box<Expr>, Box<Expr>),
    Succ(Box<Expr>),
    Cast(&'static str, Sort, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    AtMost,
    Below,
    AtLeast,
    Above,
}

#[derive(Clone, Debug)]
pub struct Formula {
    pub sort: Sort,
    pub relation: Relation,
    pub negated: bool,
    pub sides: [Expr; 2],
}

/// The value of each variable, by sort.
#[derive(Clone, Debug)]
pub struct Valuation([[BigInt; VARIABLES]; 4]);

impl Sort {
    pub fn name(self) -> &'static str {
        ["nat", "N", "Z", "Word.word"][self as usize]
    }

    pub fn variable(self, index: usize) -> String {
        format!("{}{index}", ["n", "m", "z", "w"][self as usize])
    }

    /// Truncates or wraps an integer into this sort.
    pub fn fit(self, number: BigInt) -> BigInt {
        match self {
            Sort::Nat | Sort::N => number.max(BigInt::ZERO),
            Sort::Z => number,
            Sort::Word => number.mod_floor(&(BigInt::from(1) << 32)),
        }
    }

    /// Mostly small, so that statements interact, and otherwise near a power of two.
    pub fn number(self, rng: &mut Rng) -> BigInt {
        let small = BigInt::from(if matches!(self, Sort::Nat | Sort::N) { rng.i32(0..5) } else { rng.i32(-3..5) });
        let is_large = self != Sort::Nat && rng.u8(..8) == 0;
        self.fit(if is_large { (BigInt::from(1) << [30, 31, 32, 64, 130][rng.usize(..5)]) + small } else { small })
    }
}

impl Operator {
    pub fn name(self, sort: Sort) -> String {
        ["Nat.", "N.", "Z.", "Word.w"][sort as usize].to_owned() + ["add", "sub", "mul"][self as usize]
    }
}

impl Valuation {
    pub fn random(rng: &mut Rng) -> Self {
        Self(SORTS.map(|sort| std::array::from_fn(|_| sort.number(rng))))
    }
}

impl Expr {
    pub fn binary(sort: Sort, operator: Operator, left: Expr, right: Expr) -> Expr {
        Expr::Binary(sort, operator, Box::new(left), Box::new(right))
    }

    pub fn random(rng: &mut Rng, sort: Sort, depth: u32) -> Expr {
        let part = |rng: &mut Rng, sort| Expr::random(rng, sort, depth - 1);
        match rng.u8(..if depth == 0 { 4 } else { 13 }) {
            0..3 => Expr::Variable(sort, rng.usize(..VARIABLES)),
            3 => Expr::Literal(sort, sort.number(rng)),
            4 if sort == Sort::Nat => Expr::Succ(Box::new(part(rng, sort))),
            4..8 => Expr::binary(sort, Operator::Add, part(rng, sort), part(rng, sort)),
            8..10 => Expr::binary(sort, Operator::Sub, part(rng, sort), part(rng, sort)),
            10 => Expr::binary(sort, Operator::Mul, Expr::Literal(sort, sort.number(rng)), part(rng, sort)),
            11 => Expr::binary(sort, Operator::Mul, part(rng, sort), part(rng, sort)),
            _ => {
                let casts: Vec<_> = CASTS.iter().filter(|cast| cast.2 == sort).collect();
                let (name, from, _) = casts[rng.usize(..casts.len())];
                Expr::Cast(name, sort, Box::new(part(rng, *from)))
            }
        }
    }

    pub fn value(&self, valuation: &Valuation) -> BigInt {
        match self {
            Expr::Variable(sort, index) => valuation.0[*sort as usize][*index].clone(),
            Expr::Literal(_, number) => number.clone(),
            Expr::Succ(part) => part.value(valuation) + 1,
            Expr::Cast(_, sort, part) => sort.fit(part.value(valuation)),
            Expr::Binary(sort, operator, left, right) => {
                let (a, b) = (left.value(valuation), right.value(valuation));
                sort.fit(match operator {
                    Operator::Add => a + b,
                    Operator::Sub => a - b,
                    Operator::Mul => a * b,
                })
            }
        }
    }
}

impl Formula {
    pub fn equation(sort: Sort, left: Expr, right: Expr) -> Self {
        Self { sort, relation: Relation::Equal, negated: false, sides: [left, right] }
    }

    pub fn random(rng: &mut Rng, sort: Sort) -> Self {
        use Relation::*;
        let relations = [Equal, Equal, Equal, AtMost, Below, AtLeast, Above];
        let relation = relations[rng.usize(..if sort == Sort::Word { 5 } else { 7 })];
        let sides = [rng.u32(..3), rng.u32(..2)].map(|depth| Expr::random(rng, sort, depth));
        Self { sort, relation, negated: rng.u8(..3) == 0, sides }
    }

    /// A formula that holds of `valuation`.
    pub fn true_of(rng: &mut Rng, sort: Sort, valuation: &Valuation) -> Self {
        let mut formula = Self::random(rng, sort);
        let gap = formula.sides[0].value(valuation) - formula.sides[1].value(valuation);
        if formula.relation == Relation::Equal && !formula.negated && (sort != Sort::Nat || gap.bits() < 6) {
            let (lower, gap) = if gap < BigInt::ZERO { (0, -gap) } else { (1, gap) };
            formula.sides[lower] =
                Expr::binary(sort, Operator::Add, formula.sides[lower].clone(), Expr::Literal(sort, gap));
        }
        formula.negated ^= !formula.holds(valuation);
        formula
    }

    pub fn holds(&self, valuation: &Valuation) -> bool {
        let [a, b] = self.sides.each_ref().map(|side| side.value(valuation));
        self.negated != [a == b, a <= b, a < b, a >= b, a > b][self.relation as usize]
    }

    /// The constant of an order; equality has none.
    pub fn order(&self) -> Option<String> {
        let suffix = ["le", "lt", "ge", "gt"][(self.relation as usize).checked_sub(1)?];
        Some(["", "N.", "Z.", "Word.w"][self.sort as usize].to_owned() + suffix)
    }
}

/// Facts that hold of a valuation, mostly of one sort, and that sort.
pub fn situation(rng: &mut Rng) -> (Valuation, Vec<Formula>, Sort) {
    let (valuation, sort) = (Valuation::random(rng), SORTS[rng.usize(..4)]);
    let fact = |rng: &mut Rng| {
        let sort = if rng.u8(..4) == 0 { SORTS[rng.usize(..4)] } else { sort };
        Formula::true_of(rng, sort, &valuation)
    };
    let facts = (0..rng.usize(1..7)).map(|_| fact(rng)).collect();
    (valuation, facts, sort)
}

/// In Coq's syntax.
impl fmt::Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Expr::Variable(sort, index) => write!(out, "{}", sort.variable(*index)),
            Expr::Literal(Sort::Word, number) => write!(out, "(Word.of_Z ({number})%Z)"),
            Expr::Literal(sort, number) => write!(out, "({number})%{}", sort.name()),
            Expr::Succ(part) => write!(out, "(S {part})"),
            Expr::Cast(name, _, part) => write!(out, "({name} {part})"),
            Expr::Binary(sort, operator, left, right) => write!(out, "({} {left} {right})", operator.name(*sort)),
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (head, [left, right]) = (self.order().unwrap_or("eq".into()), &self.sides);
        write!(out, "({}{head} {left} {right})", if self.negated { "~ " } else { "" })
    }
}
