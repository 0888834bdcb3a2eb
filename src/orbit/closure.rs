//! Grows an orbit modulo a prime, as polynomials that vanish on its coordinates. No root is taken.

use crate::algebra::poly::{self, Dense};
use crate::algebra::prime_field::Residue;
use crate::model::curve::Curve;
use crate::model::{X, Y, other};

pub enum Growth {
    /// μ and ν, whose roots are the left and the right coordinates.
    Closed([Dense; 2]),
    /// The orbit has at least this many vertices, which is more than was allowed.
    Outgrown(usize),
}

/// Grows the orbit through the left coordinate `start`, up to `bound` vertices. With `complete`
/// the orbit is known to have `bound` vertices, which saves the step that finds nothing new.
pub fn grow(curve: &Curve, start: Residue, bound: usize, complete: bool) -> Option<Growth> {
    let field = &curve.field;
    let mut found = [poly::linear(field, &start), vec![field.unity()]];
    // A new level of a breadth-first search can meet only the last level on its own side.
    let mut last = found.clone();
    let mut side = X;
    loop {
        let sizes = [X, Y].map(|side| poly::degree(&found[side]) * curve.degree(other(side)));
        if sizes[side] > bound {
            return Some(Growth::Outgrown(sizes[side]));
        }
        if complete && sizes == [bound; 2] {
            return Some(Growth::Closed(found));
        }
        let next = other(side);
        let image = poly::squarefree(field, &curve.image(side, &last[side])?)?;
        last[next] = poly::without_common(field, &image, &last[next])?;
        if last[next].len() == 1 {
            return (sizes[X] == sizes[Y]).then_some(Growth::Closed(found));
        }
        found[next] = poly::mul(field, &found[next], &last[next]);
        side = next;
    }
}

/// Word operations to grow an orbit to this size, roughly.
pub fn cost(size: usize) -> usize {
    size.saturating_mul(size.saturating_mul(8).saturating_add(400))
}
