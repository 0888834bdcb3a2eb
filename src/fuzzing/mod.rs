//! Oracles that turn any bytes into a test, and panic on a fault. `fuzz/` feeds them from libFuzzer,
//! and the tests here from a fixed seed.

mod arithmetic;
mod certificates;
mod choices;
mod natures;
mod origins;
mod plain_walks;
mod planted;
mod producer;
mod reader;
mod second_opinion;
mod solutions;

#[cfg(test)]
mod tests;

pub use arithmetic::arithmetic;
pub use certificates::{checker_bytes, checker_mutations};
pub use natures::natures;
pub use planted::infinite_orbits;
pub use producer::producer;
pub use reader::reader;
pub use solutions::solutions;
