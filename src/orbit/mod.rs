//! The orbit: the points of the kernel curve reached from (x, y) by changing one coordinate at a time.

pub mod closure;
pub mod graph;
pub mod points;
