//! Numerators over D whose product with S^n has no residue.
//!
//! A vector field (U,V)/D gives the fraction S·((U/D)_X + (V/D)_Y) + (n + 1)·(U·S_X + V·S_Y)/D. If the field is tangent
//! to the curve D = 0, that has the denominator D again. Each relation here is a monomial times one of a few such fields.

use super::reduction::Sparse;
use super::region::{Region, exponents};
use crate::algebra::gcd::squarefree_factors;
use crate::algebra::{Division, Field, Monomial, Point, Polynomial, PrimeField, Residue, ZERO};
use crate::job::{Context, Error, Result};
use crate::model::{Model, Step, X, Y};
use crate::series::solution::equation::n_plus;
use itertools::Itertools;

/// The terms of a polynomial in X and Y, with values for its other variables.
pub fn at_point(polynomial: &Polynomial, point: &Point) -> Vec<(Step, Residue)> {
    let terms = point.terms(polynomial, &[X, Y]);
    let terms = terms.map(|(term, value)| ([term.exponent(X), term.exponent(Y)], value));
    let add_alike =
        |(first, a): (Step, Residue), (second, b): (Step, Residue)| match first == second {
            true => Ok((first, point.field.add(&a, &b))),
            false => Err(((first, a), (second, b))),
        };
    terms.coalesce(add_alike).collect()
}

struct VectorField {
    components: [Polynomial; 2],
    /// X^i·Y^j times the field gives the relation X^i·Y^j·(parts[0] + i·parts[1] + j·parts[2]).
    parts: [Polynomial; 3],
    /// The monomials of those parts.
    support: Vec<Step>,
}

pub struct VectorFields(Vec<VectorField>);

/// For each monomial of a field's support, its coefficients in the three parts.
pub type FieldImage = Vec<[Residue; 3]>;

#[derive(Clone)]
pub struct Relation {
    field: usize,
    monomial: Step,
    /// Where the monomial times the field's support lies in the region.
    places: Vec<usize>,
}

impl Relation {
    pub fn at(&self, fields: &[FieldImage], field: &PrimeField) -> Sparse {
        let [i, j] = self.monomial.map(|exponent| field.signed(exponent.into()));
        let value = |parts: &[Residue; 3]| field.dot(parts, &[field.one(), i, j]);
        self.places
            .iter()
            .copied()
            .zip(fields[self.field].iter().map(value))
            .collect()
    }
}

impl VectorField {
    fn new(
        components: [Polynomial; 2],
        d: &Polynomial,
        model: &Model,
        context: &Context,
    ) -> Result<Self> {
        let [u, v] = &components;
        let applied = |p: &Polynomial| -> Result<Polynomial> {
            Ok(u.times(&p.derivative(X), context)? + v.times(&p.derivative(Y), context)?)
        };
        let Division::Exact(along_d) = applied(d)?.over(d, context)? else {
            return Err(Error::Bug(
                "a vector field is not tangent to the poles".into(),
            ));
        };
        let step = &model.step;
        let divergence = u.derivative(X) + v.derivative(Y) - along_d;
        let parts = [
            step.times(&divergence, context)? + &applied(step)? * &n_plus(1),
            step.times(u, context)?.shifted(&Monomial::power(X, -1)),
            step.times(v, context)?.shifted(&Monomial::power(Y, -1)),
        ];
        let support = parts.iter().flat_map(exponents).sorted().dedup().collect();
        Ok(Self {
            components,
            parts,
            support,
        })
    }

    fn at(&self, point: &Point) -> FieldImage {
        let mut image = vec![[ZERO; 3]; self.support.len()];
        for (index, part) in self.parts.iter().enumerate() {
            for (monomial, value) in at_point(part, point) {
                image[self.support.partition_point(|other| *other < monomial)][index] = value;
            }
        }
        image
    }
}

impl VectorFields {
    /// One field along each axis, which vanishes on the factors of D that it would cross, and one along each
    /// factor that involves both variables.
    pub fn tangent_to(d: &Polynomial, model: &Model, context: &Context) -> Result<Self> {
        let mut factors = Vec::from_iter(
            squarefree_factors(d, context)?
                .into_iter()
                .map(|(factor, _)| factor),
        );
        factors.retain(|factor| factor.involves(X) || factor.involves(Y));
        let product = |is_wanted: &dyn Fn(&Polynomial) -> bool| {
            let wanted = factors.iter().filter(|factor| is_wanted(factor));
            wanted.fold(Polynomial::constant(1), |product, factor| &product * factor)
        };
        let mut fields = vec![
            [product(&|factor| factor.involves(X)), Polynomial::default()],
            [Polynomial::default(), product(&|factor| factor.involves(Y))],
        ];
        for mixed in factors
            .iter()
            .filter(|factor| factor.involves(X) && factor.involves(Y))
        {
            let others = product(&|factor| factor != mixed);
            fields.push([
                &others * &mixed.derivative(Y),
                -(&others * &mixed.derivative(X)),
            ]);
        }
        let fields = fields
            .into_iter()
            .map(|components| VectorField::new(components, d, model, context));
        fields.collect::<Result<_>>().map(Self)
    }

    pub fn at(&self, point: &Point) -> Vec<FieldImage> {
        self.0.iter().map(|field| field.at(point)).collect()
    }

    /// Every relation that lies in the region, from the innermost outwards.
    pub fn relations_in(&self, region: &Region) -> Vec<Relation> {
        let mut relations = Vec::new();
        for (field, VectorField { support, .. }) in self.0.iter().enumerate() {
            for place in 0..region.len() {
                let monomial = [X, Y].map(|side| region.monomial(place)[side] - support[0][side]);
                if let Some(places) = support
                    .iter()
                    .map(|term| region.place(*term, monomial))
                    .collect()
                {
                    relations.push(Relation {
                        field,
                        monomial,
                        places,
                    });
                }
            }
        }
        relations.sort_by_key(|relation| relation.places.iter().max().copied());
        relations
    }

    /// The U and V of a combination of relations.
    pub fn combination(
        &self,
        relations: &[Relation],
        multipliers: &[Polynomial],
        context: &Context,
    ) -> Result<[Polynomial; 2]> {
        let mut terms = vec![Vec::new(); self.0.len()];
        for (relation, multiplier) in relations.iter().zip(multipliers) {
            let moved = multiplier
                .clone()
                .shifted(&Monomial::from_iter(relation.monomial));
            terms[relation.field].extend(moved.into_terms());
        }
        let mut sums = [Polynomial::default(), Polynomial::default()];
        for (field, terms) in self.0.iter().zip(terms) {
            let factor = Polynomial::from_iter(terms);
            for (sum, component) in sums.iter_mut().zip(&field.components) {
                *sum = std::mem::take(sum) + factor.times(component, context)?;
            }
        }
        Ok(sums)
    }
}
