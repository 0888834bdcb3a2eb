//! The orbit: the points of the kernel curve reached from (x, y) by changing one coordinate at a time.

pub mod chains;
pub mod closure;
pub mod graph;
pub mod kind;
pub mod points;
pub mod symmetry;
