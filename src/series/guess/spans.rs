//! Solves for the polynomial of a series f(u) once the range of powers of u at each power of f is known.
//!
//! Those ranges often fill a small part of the rectangle that the degrees allow. Fewer unknowns need fewer
//! terms, and counting is cubic in the terms.

use super::evidence::SPARE_EQUATIONS;
use super::hermite_pade::{self, Conditions, Relation};
use super::powers::Powers;
use crate::algebra::{PrimeField, Residue, ZERO, univariate};
use std::ops::Range;

struct Span {
    of_f: usize,
    of_u: Range<usize>,
}

/// A span for each power of f that occurs, in increasing order.
pub struct Spans(Vec<Span>);

impl Spans {
    /// The spans of a relation among the powers of f.
    pub fn of(relation: &Relation) -> Self {
        let span = |(of_f, coefficient): (usize, Vec<Residue>)| {
            let lowest = coefficient.iter().position(|entry| *entry != ZERO)?;
            let of_u = lowest..coefficient.len();
            Some(Span { of_f, of_u })
        };
        let coefficients = relation.polynomials().into_iter().enumerate();
        Self(coefficients.filter_map(span).collect())
    }

    /// The exponents of f and of u at each unknown.
    pub fn exponents(&self) -> impl Iterator<Item = (usize, usize)> {
        let spans = self.0.iter();
        spans.flat_map(|span| span.of_u.clone().map(|of_u| (span.of_f, of_u)))
    }

    /// Fewer would leave none to spare. More may be needed, since the first few can depend on each other.
    pub fn least_equations(&self) -> usize {
        self.exponents().count() + SPARE_EQUATIONS
    }

    /// The unknowns, scaled to end in 1, if these terms of f leave exactly one solution.
    pub fn solve(&self, field: &PrimeField, series: &[Residue]) -> Option<Vec<Residue>> {
        let powers = Powers::up_to(self.0.last()?.of_f, field, series);
        let longest = self.0.iter().map(|span| span.of_u.len()).max()?;
        // With these shifts, a relation keeps within the spans just if its degree is below `longest`.
        let column = |span: &Span| {
            let mut column = vec![ZERO; span.of_u.start];
            column.extend_from_slice(powers.get(span.of_f));
            column.truncate(series.len());
            (longest - span.of_u.len(), column)
        };
        let columns = self.0.iter().map(column).collect();
        let basis = hermite_pade::shifted_basis(field, columns, Conditions::SERIES);
        // A relation of lower degree is a solution together with some of its multiples by u.
        let multiples = |relation: &Relation| longest.saturating_sub(relation.degree);
        if basis.iter().map(multiples).sum::<usize>() != 1 {
            return None;
        }
        let polynomials = basis[0].polynomials();
        if polynomials.len() != self.0.len() {
            return None;
        }
        let padded = |(span, polynomial): (&Span, &Vec<Residue>)| {
            univariate::padded(polynomial, span.of_u.len())
        };
        let unknowns: Vec<Residue> = self.0.iter().zip(&polynomials).flat_map(padded).collect();
        if unknowns.last() == Some(&ZERO) {
            return None;
        }
        univariate::monic(field, &unknowns)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Field;

    /// The coefficients of a series with f = 1 + u³·f², which are Catalan numbers with two zeros after each.
    fn coefficients(field: &PrimeField, length: usize) -> Vec<Residue> {
        let mut series = vec![ZERO; length];
        series[0] = field.one();
        for order in 3..length {
            series[order] = univariate::product_coefficient(field, &series, &series, order - 3);
        }
        series
    }

    fn spans(of_u: [Range<usize>; 3]) -> Spans {
        let span = |(of_f, of_u)| Span { of_f, of_u };
        Spans(of_u.into_iter().enumerate().map(span).collect())
    }

    #[test]
    fn the_spans_of_a_relation_give_it_back_modulo_another_prime() {
        let first = PrimeField::new(1_000_003);
        let series = coefficients(&first, 40);
        let spans = Spans::of(&Powers::up_to(2, &first, &series).relations(2)[0]);
        let exponents: Vec<_> = spans.exponents().collect();
        assert_eq!(exponents, [(0, 0), (1, 0), (2, 3)]);
        for modulus in [998_244_353, (1 << 61) - 1] {
            let field = PrimeField::new(modulus);
            let series = coefficients(&field, spans.least_equations());
            let expected = [1, -1, 1].map(|value| field.signed(value));
            assert_eq!(spans.solve(&field, &series).unwrap(), expected);
        }
    }

    #[test]
    fn spans_that_leave_no_solution_or_several_give_none() {
        let field = PrimeField::new(1_000_003);
        let series = coefficients(&field, 40);
        assert!(spans([0..2, 0..1, 2..4]).solve(&field, &series).is_some());
        let too_narrow = spans([0..1, 0..1, 2..3]);
        let with_a_multiple = spans([0..2, 0..2, 3..5]);
        let ending_in_zero = spans([0..1, 0..1, 3..5]);
        for spans in [too_narrow, with_a_multiple, ending_in_zero] {
            assert_eq!(spans.solve(&field, &series), None);
        }
    }
}
