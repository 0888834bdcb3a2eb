//! Solves for the coefficients of polynomials whose monomials are known.
//!
//! At the points r, r², r³, ... a polynomial's values obey a linear recurrence whose roots are
//! its monomials at r. That gives linear equations for the last polynomial, by which the probes
//! were divided. Each of the others is then a transposed Vandermonde system.

use super::sampler::Vectors;
use super::support::Support;
use crate::algebra::modular::interpolate::Nodes;
use crate::algebra::{Echelon, Field, Monomial, Point, PrimeField, Residue, Variable, ZERO};
use crate::job::{Attempt, Task, Work};
use fastrand::Rng;

/// One polynomial of a vector.
struct Entry {
    /// Its monomials at r.
    nodes: Nodes,
    inverses: Vec<Residue>,
}

impl Entry {
    fn new(monomials: &[Monomial], ratio: &Point) -> Option<Self> {
        let at_ratio = |monomial: &Monomial| ratio.monomial(monomial, &[]);
        let values: Vec<Residue> = monomials.iter().map(at_ratio).collect();
        Some(Self {
            inverses: ratio.field.inverses(&values)?,
            nodes: Nodes::new(&ratio.field, values)?,
        })
    }

    /// Fails if the last values break the recurrence, which shows that a monomial is missing.
    fn coefficients(&self, values: &[Residue]) -> Option<Vec<Residue>> {
        let field = &self.nodes.field;
        let recurrence = &self.nodes.vanishing;
        if let Some(window) = values.windows(recurrence.len()).last()
            && field.dot(window, recurrence) != ZERO
        {
            return None;
        }
        // The values start at r, and not at 1.
        let shifted = self.nodes.solve_transposed(values);
        Some(field.products(&shifted, &self.inverses))
    }
}

pub struct Solver<'a> {
    /// The point r.
    ratio: Point,
    variables: &'a [Variable],
    vectors: Vec<Vec<Entry>>,
    probes: usize,
}

fn probes_needed(Support(entries): &Support) -> Option<usize> {
    let (last, others) = entries.split_last()?;
    let longest = others.iter().map(Vec::len).max().unwrap_or(0);
    Some(longest.max(1) + last.len() - 1)
}

/// The work of making a solver for these supports, or of using it once.
pub fn cost(supports: &[Support]) -> Work {
    let for_vector = |support: &Support| {
        let probes = probes_needed(support).unwrap_or(0);
        let last = support.0.last().map_or(0, Vec::len);
        let for_entry = |entry: &Vec<Monomial>| {
            Task::NodePair.times([entry.len(), entry.len()]) + Task::RowEntry.times([probes])
        };
        support.0.iter().map(for_entry).sum::<Work>() + Task::RowEntry.times([last, last, probes])
    };
    supports.iter().map(for_vector).sum()
}

impl<'a> Solver<'a> {
    /// `spare` further probes test the supports. Fails if two monomials take one value.
    pub fn new(
        supports: &[Support],
        field: &PrimeField,
        variables: &'a [Variable],
        spare: usize,
        rng: &mut Rng,
    ) -> Option<Self> {
        let width = variables.iter().max().map_or(0, |last| last + 1);
        let ratio = Point::random(*field, width, rng);
        let mut vectors = Vec::new();
        for Support(entries) in supports {
            let entries = entries.iter().map(|entry| Entry::new(entry, &ratio));
            vectors.push(entries.collect::<Option<Vec<Entry>>>()?);
        }
        let probes = supports.iter().filter_map(probes_needed).max()? + spare;
        Some(Self {
            ratio,
            variables,
            vectors,
            probes,
        })
    }

    /// The points to probe: `base`, with this solver's variables running through their powers.
    pub fn points(&self, base: &Point) -> Vec<Point> {
        let at_power = |exponent: u64| {
            let mut point = base.clone();
            for &variable in self.variables {
                point.values[variable] = base.field.pow(&self.ratio.values[variable], exponent);
            }
            point
        };
        (1..=self.probes as u64).map(at_power).collect()
    }

    /// The coefficients of each vector. Fails if a probe did, or if the probes do not fit.
    pub fn solve(&self, probes: &[Attempt<Vectors>]) -> Option<Vectors> {
        let mut solved = Vec::new();
        for (index, entries) in self.vectors.iter().enumerate() {
            let mut samples: Vec<&[Residue]> = Vec::new();
            for probe in probes {
                let sample = &probe.as_ref().ok()?[index];
                if sample.len() != entries.len() {
                    return None;
                }
                samples.push(sample);
            }
            solved.push(self.solve_vector(entries, &samples)?);
        }
        Some(solved)
    }

    /// Each sample is the vector at one point, divided by its last entry.
    fn solve_vector(&self, entries: &[Entry], samples: &[&[Residue]]) -> Option<Vec<Residue>> {
        let field = &self.ratio.field;
        let scales = self.last_entry_values(entries, samples)?;
        let mut coefficients = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            let values = rescaled_entry(field, samples, index, &scales);
            coefficients.extend(entry.coefficients(&values)?);
        }
        if coefficients.last() != Some(&field.one()) {
            return None;
        }
        Some(coefficients)
    }

    fn last_entry_values(&self, entries: &[Entry], samples: &[&[Residue]]) -> Option<Vec<Residue>> {
        let field = &self.ratio.field;
        let (last, others) = entries.split_last()?;
        let at_points = |node: &Residue| field.progression(*node, node, samples.len());
        let monomials: Vectors = last.nodes.nodes().iter().map(at_points).collect();

        let mut equations = Echelon::new(field, monomials.len());
        'entries: for (index, entry) in others.iter().enumerate() {
            let recurrence = &entry.nodes.vanishing;
            for (start, window) in samples.windows(recurrence.len()).enumerate() {
                if equations.nullity() == 1 {
                    break 'entries;
                }
                let weights = rescaled_entry(field, window, index, recurrence);
                let term = |monomial: &Vec<Residue>| field.dot(&monomial[start..], &weights);
                equations.insert(monomials.iter().map(term).collect());
            }
        }
        if equations.nullity() != 1 {
            return None;
        }
        let solution = equations.solution(monomials.len() - 1)?;
        let mut values = vec![ZERO; samples.len()];
        for (coefficient, monomial) in solution.iter().zip(&monomials) {
            field.subtract_multiple(&mut values, field.neg(coefficient), monomial);
        }
        Some(values)
    }
}

/// One entry of each sample, times that sample's scale.
fn rescaled_entry(
    field: &PrimeField,
    samples: &[&[Residue]],
    index: usize,
    scales: &[Residue],
) -> Vec<Residue> {
    let pairs = samples.iter().zip(scales);
    pairs
        .map(|(sample, scale)| field.mul(&sample[index], scale))
        .collect()
}
