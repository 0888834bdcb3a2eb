//! Polynomials in the two pairs of t-invariants, P1 and P2.

use crate::algebra::{Monomial, Polynomial, Variable};

/// A combination has no X or Y, so P1 and P2 take their places, as they do in a certificate.
const P1: Variable = 0;
const P2: Variable = 1;
pub const PAIR_NAMES: [&str; 2] = ["P1", "P2"];

/// P1^first·P2^second.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Product {
    pub first: usize,
    pub second: usize,
}

impl Product {
    pub fn polynomial(self) -> Polynomial {
        let monomial = Monomial::power(P1, self.first as i32).with(P2, self.second as i32);
        Polynomial::term(monomial, 1)
    }
}

/// Its coefficients are polynomials in t, the parameters and the Taylor coefficients.
pub struct Combination(pub Polynomial);

impl Combination {
    /// The products that occur, in increasing order, each with its coefficient.
    pub fn terms(&self) -> Vec<(Product, Polynomial)> {
        let mut terms = Vec::new();
        for (first, row) in self.0.coefficients(P1) {
            for (second, coefficient) in row.coefficients(P2) {
                let product = Product {
                    first: first as usize,
                    second: second as usize,
                };
                terms.push((product, coefficient));
            }
        }
        terms
    }
}
