//! A polynomial in one variable, from its values.

use super::field::Field;
use super::prime_field::{PrimeField, Residue, ZERO};
use super::univariate::{self, Univariate};

/// A block's own work is then small beside its product with all the blocks after it.
const NODES_PER_BLOCK: usize = 47;
/// Fewer nodes do not repay the polynomials that vanish on their blocks.
const FEWEST_NODES_IN_BLOCKS: usize = 3 * NODES_PER_BLOCK;

/// Interpolation at fixed nodes, prepared once for many lists of values.
pub struct Nodes {
    pub field: PrimeField,
    nodes: Vec<Residue>,
    /// The product of Z − node.
    pub vanishing: Univariate,
    /// The inverse of its derivative at each node.
    weights: Vec<Residue>,
}

impl Nodes {
    /// Fails if two nodes are equal.
    pub fn new(field: &PrimeField, nodes: Vec<Residue>) -> Option<Self> {
        let vanishing = univariate::with_roots(field, &nodes);
        let slope = univariate::derivative(field, &vanishing);
        let weights = field.inverses(&evaluate_at_all(field, &slope, &nodes))?;
        Some(Self {
            field: *field,
            nodes,
            vanishing,
            weights,
        })
    }

    pub fn nodes(&self) -> &[Residue] {
        &self.nodes
    }

    /// The polynomial part of vanishing(Z) · Σ sums[k]/Z^(k+1).
    fn numerator(&self, sums: &[Residue]) -> Univariate {
        (1..self.vanishing.len())
            .map(|k| self.field.dot(&self.vanishing[k..], sums))
            .collect()
    }

    /// The polynomial of least degree with these values, by Lagrange's formula.
    pub fn interpolate(&self, values: &[Residue]) -> Univariate {
        let field = &self.field;
        let mut terms = field.products(values, &self.weights);
        let mut sums = Vec::with_capacity(terms.len());
        for _ in 0..terms.len() {
            let mut sum = ZERO;
            for (term, node) in terms.iter_mut().zip(&self.nodes) {
                sum = field.add(&sum, term);
                *term = field.mul(term, node);
            }
            sums.push(sum);
        }
        univariate::trimmed(self.numerator(&sums))
    }

    /// The c with Σ c[j]·node[j]^k = sums[k], for k below the number of nodes.
    pub fn solve_transposed(&self, sums: &[Residue]) -> Vec<Residue> {
        let values = evaluate_at_all(&self.field, &self.numerator(sums), &self.nodes);
        self.field.products(&values, &self.weights)
    }
}

/// Horner's rule at all points abreast, so that the multiplications overlap.
pub fn evaluate_at_all(field: &PrimeField, a: &[Residue], points: &[Residue]) -> Vec<Residue> {
    let mut values = vec![ZERO; points.len()];
    for coefficient in a.iter().rev() {
        for (value, point) in values.iter_mut().zip(points) {
            *value = field.add(&field.mul(value, point), coefficient);
        }
    }
    values
}

/// The polynomial with the given values at 0, 1, 2, ..., by Newton's forward differences.
pub fn from_consecutive(field: &PrimeField, values: Vec<Residue>) -> Option<Univariate> {
    let mut newton = newton_coefficients(field, &values)?;
    // Horner's rule, a block of nodes at a time, so that most of the work is sums of products.
    let mut sum = Univariate::<PrimeField>::new();
    let per_block = match values.len() {
        ..FEWEST_NODES_IN_BLOCKS => FEWEST_NODES_IN_BLOCKS,
        _ => NODES_PER_BLOCK,
    };
    for (index, block) in newton.chunks_mut(per_block).enumerate().rev() {
        let first = index * per_block;
        let nodes: Vec<Residue> = (first..first + block.len())
            .map(|node| field.unsigned(node as u64))
            .collect();
        expand(field, block, &nodes);
        if !sum.is_empty() {
            sum = univariate::mul(field, &sum, &univariate::with_roots(field, &nodes));
        }
        sum = univariate::add(field, &sum, block);
    }
    Some(sum)
}

/// Turns coefficients in the Newton basis of these nodes into those of the powers of Z.
fn expand(field: &PrimeField, coefficients: &mut [Residue], nodes: &[Residue]) {
    for (first, node) in nodes.iter().enumerate().rev() {
        for index in first..coefficients.len() - 1 {
            let product = field.mul(node, &coefficients[index + 1]);
            coefficients[index] = field.sub(&coefficients[index], &product);
        }
    }
}

/// The coefficients of the interpolating polynomial in the basis Z(Z − 1)···(Z − k + 1). That of index k is Σ
/// values[j]/j! · (−1)^(k − j)/(k − j)!.
fn newton_coefficients(field: &PrimeField, values: &[Residue]) -> Option<Vec<Residue>> {
    let numbers: Vec<Residue> = (1..values.len())
        .map(|k| field.unsigned(k as u64))
        .collect();
    let factorial = numbers
        .iter()
        .fold(field.one(), |product, k| field.mul(&product, k));
    let mut inverses = vec![field.inverse(&factorial)?; values.len()];
    for (below, k) in numbers.iter().enumerate().rev() {
        inverses[below] = field.mul(&inverses[below + 1], k);
    }
    let scaled = field.products(values, &inverses);
    for odd in inverses.iter_mut().skip(1).step_by(2) {
        *odd = field.neg(odd);
    }
    let coefficient = |k: usize| field.convolve(&scaled[..=k], &inverses[..=k]);
    Some((0..values.len()).map(coefficient).collect())
}
