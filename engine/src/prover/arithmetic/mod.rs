//! Linear arithmetic over nat, N, Z and words. `Arithmetic.v` and `Modular.v` check its certificates.

mod certificate;
mod elimination;
mod linear;
mod reader;
mod sort;
mod system;
mod word;

pub use linear::Linear;
pub use reader::{Reader, Reading};
pub use sort::{Comparison, LARGEST_UNARY, Relation, Sort, integer, integer_sum};
pub use system::{Apart, Combination, Seed, System};
pub use word::{Operation, WordType};
