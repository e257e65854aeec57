//! Entailments between cells and acyclic segments, and a judge that tries all small heaps.

use fastrand::Rng;

/// Variable 0 is nil.
#[derive(Clone, Copy)]
enum Atom {
    Cell(usize, usize),
    Segment(usize, usize),
}

pub struct Entailment {
    variables: usize,
    /// Two variables, and whether they are equal.
    facts: Vec<(usize, usize, bool)>,
    left: Vec<Atom>,
    right: Vec<Atom>,
}

/// The value at each location.
type Heap = Vec<Option<usize>>;

fn ends(atom: Atom) -> (usize, usize) {
    let (Atom::Cell(from, to) | Atom::Segment(from, to)) = atom;
    (from, to)
}

impl Entailment {
    /// The right side joins some paths of the left, so that it nearly follows.
    pub fn random(random: &mut Rng) -> Self {
        let variables = random.usize(3..=6);
        let any = |random: &mut Rng| random.usize(..variables);
        let facts = (0..random.usize(..4)).map(|_| (any(random), any(random), random.usize(..5) == 0));
        let facts = facts.filter(|fact| fact.0 != fact.1).collect();
        let atom = |random: &mut Rng, from| [Atom::Cell, Atom::Segment][random.usize(..2)](from, any(random));
        let mut left = Vec::new();
        for from in 1..variables {
            let from = if random.usize(..8) == 0 { any(random) } else { from };
            left.extend((random.usize(..6) > 0).then(|| atom(random, from)));
        }
        let (mut unused, mut right) = (left.clone(), Vec::new());
        random.shuffle(&mut unused);
        while let Some(mut path) = unused.pop() {
            while let Some(next) = unused.iter().position(|&next| ends(next).0 == ends(path).1)
                && random.usize(..3) > 0
            {
                path = Atom::Segment(ends(path).0, ends(unused.remove(next)).1);
            }
            right.extend(match random.usize(..12) {
                0 => None,
                1 => Some(atom(random, ends(path).0)),
                2..6 => Some(Atom::Segment(ends(path).0, ends(path).1)),
                _ => Some(path),
            });
        }
        right.extend((random.usize(..8) == 0).then(|| Atom::Segment(any(random), any(random))));
        Entailment { variables, facts, left, right }
    }

    pub fn text(&self) -> String {
        let name = |variable| if variable == 0 { "0".into() } else { format!("x{variable}") };
        let side = |atoms: &[Atom]| {
            let text = |atom: &Atom| match *atom {
                Atom::Cell(from, to) => format!("{} ↦ {}", name(from), name(to)),
                Atom::Segment(from, to) => format!("ls {} {}", name(from), name(to)),
            };
            if atoms.is_empty() { "emp".into() } else { atoms.iter().map(text).collect::<Vec<_>>().join(" ∗ ") }
        };
        let fact = |&(a, b, is_equal): &(usize, usize, bool)| {
            format!("{} {} {} -> ", name(a), if is_equal { "=" } else { "<>" }, name(b))
        };
        let names: Vec<String> = (1..self.variables).map(name).collect();
        let facts: String = self.facts.iter().map(fact).collect();
        format!("forall {} : word, {facts}{} ⊢ {}", names.join(" "), side(&self.left), side(&self.right))
    }

    pub fn is_valid(&self) -> bool {
        self.holds_for_all_values(&mut vec![0])
    }

    /// Each way for the variables to be equal is tried once.
    fn holds_for_all_values(&self, values: &mut Vec<usize>) -> bool {
        if values.len() < self.variables {
            return (0..=values.iter().max().unwrap() + 1).all(|value| {
                values.push(value);
                let holds = self.holds_for_all_values(values);
                values.pop();
                holds
            });
        }
        self.facts.iter().any(|&(a, b, is_equal)| (values[a] == values[b]) != is_equal)
            || self.holds_in_all_heaps(values, 0, &vec![None; self.variables + self.left.len()])
    }

    /// A segment of two cells, whose second may be anywhere, can go wrong in every way that a longer one can.
    fn holds_in_all_heaps(&self, values: &[usize], built: usize, heap: &Heap) -> bool {
        let Some(&atom) = self.left.get(built) else { return self.is_right_side(values, heap.clone()) };
        let (from, to) = (values[ends(atom).0], values[ends(atom).1]);
        let mut paths = vec![vec![from, to]];
        match atom {
            Atom::Cell(..) => {}
            Atom::Segment(..) if from == to => paths[0].clear(),
            Atom::Segment(..) => {
                let middles = (1..self.variables).chain([self.variables + built]);
                paths.extend(middles.filter(|&middle| middle != to).map(|middle| vec![from, middle, to]));
            }
        }
        paths.iter().all(|path| {
            let mut heap = heap.clone();
            let fits = path.windows(2).all(|step| step[0] != 0 && heap[step[0]].replace(step[1]).is_none());
            !fits || self.holds_in_all_heaps(values, built + 1, &heap)
        })
    }

    fn is_right_side(&self, values: &[usize], mut heap: Heap) -> bool {
        let takes = |&atom: &Atom| {
            let (from, to) = (values[ends(atom).0], values[ends(atom).1]);
            match atom {
                Atom::Cell(..) => heap[from].take() == Some(to),
                Atom::Segment(..) => {
                    std::iter::successors(Some(from), |&at| if at == to { None } else { heap[at].take() }).last()
                        == Some(to)
                }
            }
        };
        self.right.iter().all(takes) && heap.iter().all(Option::is_none)
    }
}
