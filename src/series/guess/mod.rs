//! Guesses equations for a counting series from its terms modulo primes.
//!
//! Each is lifted to Q, and confirmed on further terms at a fresh prime. None is proved.

pub mod evidence;
pub mod hermite_pade;
pub mod operator;
mod ore;
pub mod polynomial;
mod powers;
mod spacing;
mod spans;
