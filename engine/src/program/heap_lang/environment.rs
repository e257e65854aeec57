//! The machine's environments, as `HeapLang/Machine.v` builds and searches them.

use super::syntax::binder;
use crate::coq::{self, Machine as M};
use crate::{Context, Term};

/// The kernel passes the names that are not filed one by one, and filing them costs a lemma.
const MOST_UNFILED: usize = 16;
/// The bits of a name's hash.
const BITS: u32 = 5;

/// Bit `n` of the hash of a literal name.
fn parity(cx: &Context, mut n: u32, mut name: Term) -> bool {
    let mut is_odd = false;
    while let Some([letter, rest]) = cx.store.as_call(name, coq::String::String) {
        is_odd ^= cx.store.as_call::<0>(cx.store.arguments(letter)[n as usize], coq::true_).is_some();
        (n, name) = ((n + 2) % BITS, rest);
    }
    is_odd
}

/// The newest name of an environment that is not filed, and the older ones.
fn newest(cx: &Context, environment: Term) -> Option<[Term; 2]> {
    let bound = cx.store.as_call(environment, M::Bind).map(|[name, _, rest]| [name, rest]);
    bound.or_else(|| cx.store.as_call(environment, M::Hide))
}

pub fn find(cx: &Context, name: Term, mut environment: Term) -> Option<Term> {
    let mut n = BITS;
    loop {
        environment = if let Some([_, even, odd]) = cx.store.as_call(environment, M::Split) {
            n = n.checked_sub(1)?;
            if parity(cx, n, name) { odd } else { even }
        } else {
            match newest(cx, environment)? {
                [other, rest] if other != name => rest,
                _ => return cx.store.as_call(environment, M::Bind).map(|[_, value, _]| value),
            }
        }
    }
}

pub fn bind(cx: &mut Context, name: Term, value: Term, rest: Term) -> Option<Term> {
    Some(binder(cx, name)?.map_or(rest, |name| cx.store.call(M::Bind, &[name, value, rest])))
}

pub fn hide(cx: &mut Context, name: Term, rest: Term) -> Option<Term> {
    Some(binder(cx, name)?.map_or(rest, |name| cx.store.call(M::Hide, &[name, rest])))
}

/// Puts the newest name of `entry` into a tree.
fn file(cx: &mut Context, depth: u32, entry: Term, tree: Term) -> Term {
    let Some(n) = depth.checked_sub(1) else {
        return cx.store.split_last::<1>(entry).map_or(tree, |(add, _)| cx.store.app(add, &[tree]));
    };
    let mut sides = cx.store.as_call(tree, M::Split).map_or([tree, tree], |[_, even, odd]| [even, odd]);
    let side = usize::from(parity(cx, n, cx.store.arguments(entry)[0]));
    sides[side] = file(cx, n, entry, sides[side]);
    let n = super::natural(cx, n);
    cx.store.call(M::Split, &[n, sides[0], sides[1]])
}

/// `indexed environment`, if it has many names that are not filed.
pub fn indexed(cx: &mut Context, environment: Term) -> Option<Term> {
    let older = |&entry: &Term| newest(cx, entry).map(|[_, rest]| rest);
    std::iter::successors(Some(environment), older).nth(MOST_UNFILED)?;
    let mut entries: Vec<Term> = std::iter::successors(Some(environment), older).collect();
    let tree = entries.pop()?;
    Some(entries.into_iter().rev().fold(tree, |tree, entry| file(cx, BITS, entry, tree)))
}
