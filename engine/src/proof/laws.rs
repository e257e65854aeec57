//! The table of the classes whose instances are laws, with a record for the arguments of each.

use crate::{Term, coq};
use std::rc::Rc;

/// An instance of a [`Class`].
#[derive(Clone, Debug)]
pub struct Law {
    /// The class's arguments, implicit ones included.
    pub arguments: Rc<[Term]>,
    pub proof: Term,
}

/// The arguments of a class, by name.
pub trait Record: Sized {
    const CLASS: Class;
    /// The position of each argument.
    type Positions;
    const AT: Self::Positions;

    fn of(law: &Law) -> Self;
}

macro_rules! classes {
    ($($class:ident = $module:ident :: $name:ident, by $subject:ident { $($field:ident),* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Class { $($class),* }

        $(
            #[derive(Clone, Copy, Debug)]
            pub struct $class<T = Term> { $(pub $field: T),* }

            impl Record for $class {
                const CLASS: Class = Class::$class;
                type Positions = $class<usize>;
                const AT: $class<usize> = {
                    let mut count = 0;
                    $class { $($field: { count += 1; count - 1 }),* }
                };

                fn of(law: &Law) -> Self {
                    $class { $($field: law.arguments[Self::AT.$field]),* }
                }
            }
        )*

        impl Class {
            pub const TABLE: &[Class] = &[$(Class::$class),*];

            /// Its registered name, and the position of the argument that its instances are filed under.
            pub fn signature(self) -> (&'static str, usize) {
                match self { $(Class::$class => (coq::$module::$name, <$class>::AT.$subject)),* }
            }

            /// The names of its arguments.
            pub(crate) fn fields(self) -> &'static [&'static str] {
                match self { $(Class::$class => &[$(stringify!($field)),*]),* }
            }
        }
    };
}

classes! {
    Logic = Logic::SepLogic, by entails { carrier, entails, star, emp }
    Equiv = Logic::SepEquiv, by equiv { carrier, entails, equiv }
    Exists = Logic::SepExists, by quantifier { carrier, entails, star, ty, quantifier }
    Pure = Logic::SepPure, by assertion { carrier, entails, star, assertion, fact, rest }
    Top = Logic::SepTop, by top { carrier, entails, top }
    Drop = Logic::SepDrop, by assertion { carrier, entails, emp, assertion }
    Copy = Logic::SepCopy, by original { carrier, entails, star, original, copy }
    Modality = Logic::SepModality, by modality { carrier, entails, star, modality }
    Forward = Logic::SepForward, by premise { carrier, entails, lossless, premise, conclusion }
    Backward = Logic::SepBackward, by conclusion { carrier, entails, lossless, premise, conclusion }
    Goal = Logic::SepGoal, by goal { goal, entailment }
    Suffices = Logic::SepSuffices, by goal { goal, first, second }
    Pointwise = Logic::SepPointwise, by entails { heap, entails }
    Simplifies = Logic::Simplifies, by term { ty, term, simpler }
    Wand = Connectives::SepWand, by wand { carrier, entails, star, wand }
    Forall = Connectives::SepForall, by quantifier { carrier, entails, ty, quantifier }
    And = Connectives::SepAnd, by and { carrier, entails, and }
    Or = Connectives::SepOr, by or { carrier, entails, star, or }
    Monoidal = Connectives::SepMonoidal, by modality { carrier, entails, star, emp, modality }
    Transport = Connectives::SepTransport, by modality { carrier, entails, modality, outside, inside }
    Left = Connectives::SepLeft, by premise { carrier, entails, lossless, premise, conclusion }
    Right = Connectives::SepRight, by conclusion { carrier, entails, lossless, premise, conclusion }
    Eliminate = Connectives::SepEliminate, by hypothesis { carrier, entails, star, hypothesis, content, goal, next }
    Absorb = Connectives::SepAbsorb, by goal { carrier, entails, star, goal }
    Keep = Connectives::SepKeep, by proved { carrier, entails, star, proved, kept }
    Observe = Connectives::SepObserve, by proved { carrier, entails, star, proved, observed }
    Frame = Connectives::SepFrame, by goal { carrier, entails, star, part, goal, rest }
    Tidy = Connectives::SepTidy, by untidy { carrier, entails, tidy, untidy }
    Resource = Connectives::SepResource, by atom { carrier, entails, atom }
    Program = Connectives::SepProgram, by goal { carrier, entails, delay, state, goal }
    Consequence = Connectives::SepConsequence, by goal { carrier, entails, star, known, bridge, goal }
    Implies = Connectives::SepImplies, by fact { fact, consequence }
    Cases = Connectives::SepCases, by value { ty, value, cases }
    Each = Connectives::SepEach, by goal { carrier, entails, goal, ty, body }
    Any = Connectives::SepAny, by hypothesis { carrier, entails, hypothesis, ty, body }
    Prop = Connectives::SepProp, by and { carrier, entails, star, and, prop }
    List = Connectives::SepList, by all { carrier, entails, star, emp, all }
    TopWhen = Connectives::SepTopWhen, by top { carrier, entails, star, emp, top, condition }
    Condition = Connectives::SepCondition, by fact { fact }
    Key = Connectives::SepKey, by atom { carrier, ty, atom, key }
    Assume = Connectives::SepAssume, by goal { carrier, entails, star, hypotheses, premise, goal }
    Detach = Connectives::SepDetach, by side { carrier, entails, whole, side, conclusion }
    Word = Modular::SepWord, by ty { ty, width, of_z, to_z, add, sub, mul }
    IrisFrame = classes::Frame, by goal { bi, is_persistent, part, goal, rest }
    IrisGives = classes::CombineSepGives, by first { bi, first, second, gives }
}

impl Class {
    /// The class that is registered under this name.
    pub fn named(family: &str) -> Option<Class> {
        Class::TABLE.iter().copied().find(|class| class.signature().0 == family)
    }

    pub fn arity(self) -> usize {
        self.fields().len()
    }
}

/// Where the classes about a logic's assertions have its entailment.
pub(crate) const ENTAILS: usize = Logic::AT.entails;
