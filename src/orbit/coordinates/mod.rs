//! The vertices of a finite orbit as exact fractions or roots, as in the paper's Appendix B.
//!
//! Each is found at random points modulo primes, where no root needs a name, and is then
//! interpolated. None is certified.

pub mod involutions;
pub mod layers;
pub mod rational;
