//! Small random entailments, and a matcher that tries every pairing.

use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Constant(usize),
    /// Bound by an `∃` on the left.
    Opened(usize),
    /// Bound by an `∃` on the right.
    Witness(usize),
    Evar(usize),
    Apply(Box<Value>),
}

/// The predicate is named by its number of arguments.
pub type Atom = Vec<Value>;

pub struct Goal {
    pub left: Vec<Atom>,
    pub right: Vec<Atom>,
    pub has_frame: bool,
}

type Substitution = BTreeMap<Value, Value>;

impl Value {
    fn random(random: &mut fastrand::Rng) -> Value {
        match random.u8(0..12) {
            0..7 => Value::Constant(random.usize(0..3)),
            7..9 => Value::Opened(random.usize(0..2)),
            9 => Value::Evar(random.usize(0..3)),
            _ => Value::Apply(Box::new(Value::random(random))),
        }
    }

    /// A pattern for this value, which may be a wrong one.
    fn blurred(&self, random: &mut fastrand::Rng) -> Value {
        match (self, random.u8(0..24)) {
            (_, 0) => Value::Constant(random.usize(0..3)),
            (_, 1..4) => Value::Evar(random.usize(0..3)),
            (Value::Opened(_), _) | (_, 4..14) => Value::Witness(random.usize(0..6)),
            (Value::Apply(inner), _) => Value::Apply(Box::new(inner.blurred(random))),
            _ => self.clone(),
        }
    }

    fn leaf(&self) -> &Value {
        if let Value::Apply(inner) = self { inner.leaf() } else { self }
    }

    fn resolved(&self, substitution: &Substitution) -> Value {
        match self {
            Value::Apply(inner) => Value::Apply(Box::new(inner.resolved(substitution))),
            leaf => substitution.get(leaf).map_or_else(|| leaf.clone(), |value| value.resolved(substitution)),
        }
    }
}

fn unify(left: &Value, right: &Value, substitution: &mut Substitution) -> bool {
    match (left.resolved(substitution), right.resolved(substitution)) {
        (a, b) if a == b => true,
        (Value::Apply(a), Value::Apply(b)) => unify(&a, &b, substitution),
        (unknown @ (Value::Witness(_) | Value::Evar(_)), value)
        | (value, unknown @ (Value::Witness(_) | Value::Evar(_))) => {
            *value.leaf() != unknown && substitution.insert(unknown, value).is_none()
        }
        _ => false,
    }
}

impl Goal {
    pub fn random(seed: u64) -> Goal {
        let random = &mut fastrand::Rng::with_seed(seed);
        let atom = |random: &mut fastrand::Rng| {
            (0..[0, 1, 2, 2, 2][random.usize(0..5)]).map(|_| Value::random(random)).collect()
        };
        let left: Vec<Atom> = (0..random.usize(1..7)).map(|_| atom(random)).collect();
        let mut right: Vec<Atom> =
            left.iter().map(|atom| atom.iter().map(|value| value.blurred(random)).collect()).collect();
        random.shuffle(&mut right);
        let has_frame = random.u8(0..4) == 0;
        if has_frame || random.u8(0..16) == 0 {
            right.truncate(random.usize(..=right.len()));
        }
        Goal { left, right, has_frame }
    }

    /// The distinct leaves of one kind, in order.
    pub fn leaves(&self, is_kind: fn(&Value) -> bool) -> Vec<Value> {
        let mut leaves: Vec<Value> =
            self.left.iter().chain(&self.right).flatten().map(|value| value.leaf().clone()).collect();
        leaves.retain(is_kind);
        leaves.sort();
        leaves.dedup();
        leaves
    }

    pub fn holds(&self) -> bool {
        self.pairs_off(&self.left, &self.right, &Substitution::new())
    }

    fn pairs_off(&self, left: &[Atom], right: &[Atom], substitution: &Substitution) -> bool {
        let Some((wanted, rest)) = right.split_first() else {
            let escapes = |evar| matches!(Value::Evar(evar).resolved(substitution).leaf(), Value::Opened(_));
            return (left.is_empty() || self.has_frame) && !(0..3).any(escapes);
        };
        (0..left.len()).any(|position| {
            let (mut others, mut substitution) = (left.to_vec(), substitution.clone());
            let partner = others.remove(position);
            partner.len() == wanted.len()
                && partner.iter().zip(wanted).all(|(a, b)| unify(a, b, &mut substitution))
                && self.pairs_off(&others, rest, &substitution)
        })
    }
}
