//! Bounded Fourier-Motzkin elimination, over the inequalities nearest to what has changed.

use super::system::{Kind, Row, Source};
use super::{Apart, Linear, Seed, Sort, System};
use crate::{Context, Limit, Store, Term};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};
use rustc_hash::FxHashSet;
use std::collections::{BTreeMap, VecDeque};

/// How many inequalities are gathered at first, and then if there are more. Small sets give small proofs.
const GATHERED: [usize; 2] = [24, 256];
const MAX_DERIVED: usize = 4_000;
const MAX_APARTS: usize = 8;

#[derive(Default)]
struct Neighbourhood {
    rows: Vec<Row>,
    aparts: Vec<Apart>,
    claims: FxHashSet<usize>,
    atoms: FxHashSet<Term>,
    variables: FxHashSet<Term>,
}

impl System {
    /// The claim `0 <= -1`, or else the disequalities that bear on the seeds.
    pub fn refute(&mut self, cx: &mut Context, seeds: &[Seed]) -> Result<usize, Vec<Apart>> {
        let mut aparts = Vec::new();
        for limit in GATHERED {
            let near = self.gather(&cx.store, seeds, limit);
            let is_complete = near.rows.len() < limit;
            aparts = near.aparts;
            if let Some(absurdity) = self.eliminate_all(cx, near.rows) {
                return Ok(absurdity);
            }
            if is_complete {
                return Err(aparts);
            }
        }
        cx.reach(Limit::Inequalities(GATHERED[1]));
        Err(aparts)
    }

    /// Breadth first, from an inequality to the atoms whose values share a variable with it.
    fn gather(&mut self, store: &Store, seeds: &[Seed], limit: usize) -> Neighbourhood {
        let mut near = Neighbourhood::default();
        let mut queue: VecDeque<Seed> = seeds.iter().rev().copied().collect();
        while near.rows.len() < limit
            && let Some(seed) = queue.pop_front()
        {
            let known = near.rows.len();
            match seed {
                Seed::Bound(claim) => self.take_bound(&mut near, claim),
                Seed::Apart(apart) if near.aparts.len() < MAX_APARTS && !near.aparts.contains(&apart) => {
                    near.aparts.push(apart);
                }
                Seed::Atom(atom) if near.atoms.insert(atom) => {
                    if matches!(self.sort_of(atom), Sort::Nat | Sort::N) {
                        let claim = self.claim(Kind::NotNegative, Linear::variable(atom), Source::Range(atom));
                        self.take_bound(&mut near, claim);
                    }
                    queue.extend(self.bounds.get(atom).iter().rev().take(limit).map(|&claim| Seed::Bound(claim)));
                    let subject = self.word_types.iter().find_map(|word| word.unsigned(store, atom)).unwrap_or(atom);
                    queue.extend(self.aparts.get(subject).iter().rev().take(MAX_APARTS).copied().map(Seed::Apart));
                }
                Seed::Apart(_) | Seed::Atom(_) => {}
            }
            let users = |variable| self.users.get((Kind::Zero, variable));
            let mut fresh: Vec<Term> = near.rows[known..].iter().flat_map(|row| row.poly.variables()).collect();
            fresh.retain(|&variable| near.variables.insert(variable));
            fresh.sort_by_key(|&variable| users(variable).len() + self.bounds.get(variable).len());
            let is_atom = |user: &&Term| self.numbers.get(user).is_some_and(|reading| reading.is_atom());
            for variable in fresh {
                queue.extend(users(variable).iter().take(4 * limit).filter(is_atom).copied().map(Seed::Atom));
            }
        }
        near
    }

    fn take_bound(&mut self, near: &mut Neighbourhood, position: usize) {
        if near.claims.insert(position) {
            let claim = self.claims[position].clone();
            let row = self.row_of(Kind::Zero, &claim.poly, Linear::variable(position));
            if claim.kind == Kind::Zero {
                near.rows.push(row.times(&BigInt::from(-1)));
            }
            near.rows.push(row);
        }
    }

    fn eliminate_all(&mut self, cx: &mut Context, mut fresh: Vec<Row>) -> Option<usize> {
        // The strongest row for each sum of variables.
        let mut rows: BTreeMap<Vec<(Term, BigInt)>, Row> = BTreeMap::new();
        let mut allowance = MAX_DERIVED;
        loop {
            for row in fresh.drain(..) {
                match row.poly.as_constant() {
                    Some(gap) if gap.is_negative() => return Some(self.derive(Kind::NotNegative, row.why, -gap)),
                    Some(_) => {}
                    None => {
                        let row = self.tightened(row);
                        if rows.get(&row.poly.terms).is_none_or(|rival| row.poly.constant < rival.poly.constant) {
                            rows.insert(row.poly.terms.clone(), row);
                        }
                    }
                }
            }
            let mut signs: BTreeMap<Term, [usize; 2]> = BTreeMap::new();
            for (variable, coefficient) in rows.keys().flatten() {
                signs.entry(*variable).or_default()[usize::from(coefficient.is_negative())] += 1;
            }
            let pairs = |variable: &Term| signs[variable][0] * signs[variable][1];
            let variable = signs.keys().copied().min_by_key(pairs)?;
            if pairs(&variable) == 0 {
                rows.retain(|terms, _| terms.iter().all(|term| pairs(&term.0) > 0));
                continue;
            }
            let Some(left) = allowance.checked_sub(pairs(&variable)) else {
                cx.reach(Limit::DerivedInequalities(MAX_DERIVED));
                return None;
            };
            allowance = left;
            let (lower, upper): (Vec<_>, Vec<_>) = rows
                .extract_if(.., |_, row| row.poly.coefficient(variable).is_some())
                .filter_map(|(_, row)| Some((row.poly.coefficient(variable)?.clone(), row)))
                .partition(|(coefficient, _)| coefficient.is_positive());
            for (a, below) in &lower {
                for (b, above) in &upper {
                    let common = a.gcd(b);
                    let (scaled, factor) = (below.times(&(-b / &common)), a / &common);
                    let (poly, why) = (scaled.poly.plus(&factor, &above.poly), scaled.why.plus(&factor, &above.why));
                    fresh.push(Row { poly, why });
                }
            }
        }
    }

    /// Rounds to the integers: `0 <= 2 * x - 1` becomes `0 <= x - 1`.
    fn tightened(&mut self, row: Row) -> Row {
        let content = row.poly.content();
        if content.is_one() {
            return Row { poly: row.poly, why: self.shortened(Kind::NotNegative, row.why) };
        }
        Row {
            poly: row.poly.divided(&content),
            why: Linear::variable(self.derive(Kind::NotNegative, row.why, content)),
        }
    }
}
