//! Linear arithmetic over nat, N, Z and words. `Arithmetic.v` checks its certificates.

mod certificate;
mod elimination;
mod linear;
mod reader;
mod sort;
mod system;

pub use linear::Linear;
pub use reader::{Reader, Reading};
pub use sort::{Comparison, LARGEST_UNARY, Relation, Sort, integer, integer_sum};
pub use system::{Apart, Combination, Seed, System};
