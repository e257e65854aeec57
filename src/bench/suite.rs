//! What a suite is, and the list of them.

use super::case::{Case, Contestant};
use super::goals;
use Contestant::{Aac, Floor, Iframe, LtacReflective, LtacStepwise, Specular, WpScript};

/// A family of goals that grow with one number.
pub struct Suite {
    pub name: &'static str,
    pub about: &'static str,
    /// What the size counts.
    pub unit: &'static str,
    pub smallest: usize,
    pub sizes: &'static [usize],
    pub quick_sizes: &'static [usize],
    pub contestants: &'static [Contestant],
    /// Each sample is the first call of a new Coq process.
    pub cold: bool,
    case: fn(usize, Contestant) -> Case,
}

impl Suite {
    pub fn case(&self, size: usize, contestant: Contestant) -> Case {
        let case = (self.case)(size, contestant);
        if contestant == Floor { case.assumed() } else { case }
    }
}

/// The contestants that run on one goal of a suite.
pub struct Heat {
    pub size: usize,
    pub contestants: Vec<Contestant>,
}

/// What `--quick` runs when nothing is selected. Each row starts a Coq, which takes over a second to load Iris.
pub const QUICK_TOUR: &[(&str, usize, &[Contestant])] = &[
    ("shuffle", 8, &[Floor, Specular, Iframe, Aac]),
    ("shuffle", 32, &[Floor, Specular, LtacReflective, LtacStepwise, Iframe]),
    ("shuffle", 256, &[Floor, Specular, LtacReflective]),
    ("evars", 16, &[Specular, LtacStepwise]),
    ("list", 32, &[Specular, LtacStepwise]),
    ("large-arguments", 128, &[Specular, LtacReflective]),
    ("failing", 16, &[Specular, LtacStepwise]),
    ("proof-mode", 32, &[Specular, Iframe]),
    ("straight-line", 16, &[Specular, LtacStepwise]),
    ("heaplang", 4, &[Specular, WpScript]),
];

pub const SUITES: &[Suite] = &[
    Suite {
        name: "shuffle",
        about: "Points-to atoms against a shuffle of themselves.",
        unit: "atoms",
        smallest: 1,
        sizes: &[8, 32, 128, 256, 1024],
        quick_sizes: &[8, 32, 256, 1024],
        contestants: &[Floor, Specular, LtacReflective, LtacStepwise, Iframe, Aac],
        cold: false,
        case: goals::shuffle,
    },
    Suite {
        name: "evars",
        about: "The shuffle, with an evar for every value on the right.",
        unit: "atoms",
        smallest: 1,
        sizes: &[8, 32, 128],
        quick_sizes: &[16],
        contestants: &[Specular, LtacReflective, LtacStepwise, Iframe],
        cold: false,
        case: goals::evars,
    },
    Suite {
        name: "list",
        about: "Shuffled cells of two atoms each, folded into a linked list by two hints.",
        unit: "cells",
        smallest: 1,
        sizes: &[8, 32, 128, 256],
        quick_sizes: &[32],
        contestants: &[Floor, Specular, LtacStepwise],
        cold: false,
        case: goals::list,
    },
    Suite {
        name: "large-arguments",
        about: "A shuffle of 8 atoms whose values are large arithmetic terms.",
        unit: "leaves",
        smallest: 1,
        sizes: &[16, 128, 1024],
        quick_sizes: &[128],
        contestants: &[Floor, Specular, LtacReflective, LtacStepwise, Iframe, Aac],
        cold: false,
        case: goals::large_arguments,
    },
    Suite {
        name: "failing",
        about: "The shuffle with a wrong value in its last atom: the time until the tactic fails.",
        unit: "atoms",
        smallest: 1,
        sizes: &[8, 32, 128],
        quick_sizes: &[16],
        contestants: &[Specular, LtacReflective, LtacStepwise, Iframe, Aac],
        cold: false,
        case: goals::failing,
    },
    Suite {
        name: "proof-mode",
        about: "The shuffle in the Iris proof mode, with the hypotheses already in the context.",
        unit: "hypotheses",
        smallest: 1,
        sizes: &[8, 32, 128],
        quick_sizes: &[32],
        contestants: &[Floor, Specular, Iframe],
        cold: false,
        case: goals::proof_mode,
    },
    Suite {
        name: "first-call",
        about: "The shuffle as the first proof of a file.",
        unit: "atoms",
        smallest: 1,
        sizes: &[8],
        quick_sizes: &[8],
        contestants: &[Floor, Specular],
        cold: true,
        case: goals::shuffle,
    },
    Suite {
        name: "hypotheses",
        about: "A shuffle of 16 atoms under arithmetic hypotheses that it does not need.",
        unit: "hypotheses",
        smallest: 0,
        sizes: &[0, 500],
        quick_sizes: &[0, 500],
        contestants: &[Floor, Specular],
        cold: false,
        case: goals::idle_hypotheses,
    },
    Suite {
        name: "hints",
        about: "The list of 8 cells, with more hints in its database, each for another predicate.",
        unit: "hints",
        smallest: 0,
        sizes: &[0, 1000],
        quick_sizes: &[0, 1000],
        contestants: &[Specular],
        cold: false,
        case: goals::idle_hints,
    },
    Suite {
        name: "straight-line",
        about: "Symbolic execution of a block that loads and stores each of its cells once.",
        unit: "operations",
        smallest: 2,
        sizes: &[16, 128, 256, 1024],
        quick_sizes: &[16],
        contestants: &[Floor, Specular, LtacStepwise],
        cold: false,
        case: super::straight_line::case,
    },
    Suite {
        name: "heaplang",
        about: "The whole proof of a triple for a HeapLang function that loads, increments and stores each of its cells.",
        unit: "operations",
        smallest: 2,
        sizes: &[16, 64, 256],
        quick_sizes: &[4, 16],
        contestants: &[Floor, Specular, WpScript],
        cold: false,
        case: super::heaplang::case,
    },
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_tour_names_suites_and_their_own_contestants() {
        for (name, _, contestants) in QUICK_TOUR {
            let suite = SUITES.iter().find(|suite| suite.name == *name).expect(name);
            assert!(contestants.iter().all(|contestant| suite.contestants.contains(contestant)), "{name}");
        }
    }
}
