//! Critical points of S modulo a small prime, and the Jacobian of Θ there.
//!
//! If the orbit is finite, that Jacobian has finite order, which is then the same modulo p and p².
//! Derivatives are taken in log X and log Y. At a critical point that only rescales the axes.

use crate::algebra::{
    Field, Monomial, Point, Polynomial, PrimeField, Residue, Univariate, Variable, ZERO, univariate,
};
use crate::certificate::CriticalText;
use crate::certificate::format::AngleText;
use crate::model::{Model, Step, X, Y};

type Vector = [Residue; 2];
/// A 2 × 2 matrix, by columns.
type Matrix = [Vector; 2];

fn identity(field: &PrimeField) -> Matrix {
    [[field.one(), ZERO], [ZERO, field.one()]]
}

struct Term {
    step: Step,
    /// The step, shifted so that no exponent is negative.
    exponents: [u64; 2],
    weight: Residue,
}

/// The derivatives of S at a point, all times one monomial.
#[derive(Default)]
struct Derivatives {
    x: Residue,
    y: Residue,
    xx: Residue,
    xy: Residue,
    yy: Residue,
}

impl Derivatives {
    fn hessian_determinant(&self, field: &PrimeField) -> Residue {
        field.sub(
            &field.mul(&self.xx, &self.yy),
            &field.mul(&self.xy, &self.xy),
        )
    }

    /// The inverse of the Hessian, times the gradient.
    fn newton_step(&self, field: &PrimeField) -> Option<Vector> {
        let scale = field.inverse(&self.hessian_determinant(field))?;
        let along_x = field.sub(&field.mul(&self.yy, &self.x), &field.mul(&self.xy, &self.y));
        let along_y = field.sub(&field.mul(&self.xx, &self.y), &field.mul(&self.xy, &self.x));
        Some([field.mul(&along_x, &scale), field.mul(&along_y, &scale)])
    }

    /// The powers of Θ's Jacobian, from the first. Fails unless both involutions exist.
    fn jacobian_powers(&self, field: PrimeField) -> Option<impl Iterator<Item = Matrix> + use<>> {
        let minus_twice_xy = field.mul(&field.signed(-2), &self.xy);
        let shear_x = field.div(&minus_twice_xy, &self.xx)?;
        let shear_y = field.div(&minus_twice_xy, &self.yy)?;
        let apply = move |[dx, dy]: Vector| {
            let dx = field.sub(&field.mul(&shear_x, &dy), &dx);
            let dy = field.sub(&field.mul(&shear_y, &dx), &dy);
            [dx, dy]
        };
        let jacobian = identity(&field).map(apply);
        let next = move |power: &Matrix| Some(power.map(apply));
        Some(std::iter::successors(Some(jacobian), next))
    }
}

/// A Laurent polynomial with its parameters fixed.
struct Terms(Vec<Term>);

impl Terms {
    fn new(polynomial: &Polynomial, point: &Point) -> Self {
        let lowest = polynomial.lowest();
        let term = |(monomial, weight): (&Monomial, Residue)| {
            let step = [X, Y].map(|side| monomial.exponent(side));
            let exponents = [X, Y].map(|side| (step[side] - lowest.exponent(side)) as u64);
            Term {
                step,
                exponents,
                weight,
            }
        };
        Self(point.terms(polynomial, &[X, Y]).map(term).collect())
    }

    /// Its value and its two derivatives at this value of X, as polynomials in Y.
    fn above(&self, field: &PrimeField, x: Residue) -> [Univariate; 3] {
        let degree = self.0.iter().map(|term| term.exponents[Y]).max();
        let length = 1 + degree.unwrap_or(0) as usize;
        let mut rows = [(); 3].map(|()| vec![ZERO; length]);
        for term in &self.0 {
            let value = field.mul(&term.weight, &field.pow(&x, term.exponents[X]));
            let [slope_x, slope_y] = term
                .step
                .map(|exponent| field.mul(&value, &field.signed(exponent.into())));
            for (row, part) in rows.iter_mut().zip([value, slope_x, slope_y]) {
                let entry = &mut row[term.exponents[Y] as usize];
                *entry = field.add(entry, &part);
            }
        }
        rows
    }

    /// The value of each term, times one monomial.
    fn values(&self, field: &PrimeField, at: Vector) -> impl Iterator<Item = (Step, Residue)> {
        self.0.iter().map(move |term| {
            let power = |side: Variable| field.pow(&at[side], term.exponents[side]);
            (
                term.step,
                field.mul(&term.weight, &field.mul(&power(X), &power(Y))),
            )
        })
    }

    fn value(&self, field: &PrimeField, at: Vector) -> Residue {
        let values = self.values(field, at);
        values.fold(ZERO, |sum, (_, value)| field.add(&sum, &value))
    }
}

/// A multiple N/D of S, with its parameters fixed.
pub struct Weights {
    pub point: Point,
    num: Terms,
    /// The denominator, where `None` stands for 1.
    den: Option<Terms>,
}

impl Weights {
    /// Fails if the prime divides a weight's denominator.
    pub fn new(model: &Model, point: Point) -> Option<Self> {
        if point.field.integer(&model.step_scale) == ZERO {
            return None;
        }
        Some(Self {
            num: Terms::new(&model.step, &point),
            den: (!model.divisor.is_one()).then(|| Terms::new(&model.divisor, &point)),
            point,
        })
    }

    /// Finds the critical points by trying every point of the torus.
    pub fn critical_points(&self) -> impl Iterator<Item = Vector> {
        let field = &self.point.field;
        let units = move || (1..field.modulus()).map(|value| field.unsigned(value));
        units().flat_map(move |x| {
            let slopes = self.gradient_above(x);
            let is_critical = move |y: &Residue| {
                let vanishes = |slope: &Univariate| univariate::evaluate(field, slope, y) == ZERO;
                slopes.iter().all(vanishes)
            };
            let has_value = |at: &Vector| self.den.iter().all(|den| den.value(field, *at) != ZERO);
            units()
                .filter(is_critical)
                .map(move |y| [x, y])
                .filter(has_value)
        })
    }

    /// The numerators of S_x and S_y at this value of X, as polynomials in Y.
    fn gradient_above(&self, x: Residue) -> [Univariate; 2] {
        let field = &self.point.field;
        let [num, num_x, num_y] = self.num.above(field, x);
        let Some(den) = &self.den else {
            return [num_x, num_y];
        };
        let [den, den_x, den_y] = den.above(field, x);
        [(num_x, den_x), (num_y, den_y)].map(|(of_num, of_den)| {
            let first = univariate::mul(field, &of_num, &den);
            univariate::sub(field, &first, &univariate::mul(field, &of_den, &num))
        })
    }

    /// At a critical point, those of N·D(at) − D·N(at) are proportional to those of S.
    fn derivatives(&self, at: Vector) -> Derivatives {
        let field = &self.point.field;
        let mut values: Vec<(Step, Residue)> = self.num.values(field, at).collect();
        if let Some(den) = &self.den {
            let below = den.value(field, at);
            let minus_above = field.neg(&self.num.value(field, at));
            for (_, value) in &mut values {
                *value = field.mul(value, &below);
            }
            let scaled = |(step, value)| (step, field.mul(&value, &minus_above));
            values.extend(den.values(field, at).map(scaled));
        }
        let mut sums = Derivatives::default();
        for (step, value) in values {
            let add = |sum: &mut Residue, factor: i64| {
                *sum = field.add(sum, &field.mul(&value, &field.signed(factor)));
            };
            let [i, j] = step.map(i64::from);
            add(&mut sums.x, i);
            add(&mut sums.y, j);
            add(&mut sums.xx, i * i);
            add(&mut sums.xy, i * j);
            add(&mut sums.yy, j * j);
        }
        sums
    }
}

/// A critical point that lifts, and where both involutions exist.
pub struct CriticalPoint {
    /// A point with the critical point as its X and Y.
    pub point: Point,
    /// The order of the Jacobian of Θ.
    pub order: usize,
}

impl CriticalPoint {
    pub fn new(weights: &Weights, at: Vector) -> Option<Self> {
        let field = weights.point.field;
        let derivatives = weights.derivatives(at);
        if derivatives.hessian_determinant(&field) == ZERO {
            return None;
        }
        let mut powers = derivatives.jacobian_powers(field)?;
        let order = 1 + powers.position(|power| power == identity(&field))?;
        let mut point = weights.point.clone();
        point.values[X..=Y].copy_from_slice(&at);
        Some(Self { point, order })
    }

    /// Unless the angle is rational, the Jacobian seldom keeps its order modulo p².
    pub fn angle_witness(&self, model: &Model) -> Option<AngleText> {
        let weights = Weights::new(model, model.lifted(&self.point))?;
        let ring = weights.point.field;
        let start = [X, Y].map(|side| weights.point.values[side]);
        let step = weights.derivatives(start).newton_step(&ring)?;
        let lifted = [X, Y].map(|side| ring.mul(&start[side], &ring.sub(&ring.one(), &step[side])));
        let mut powers = weights.derivatives(lifted).jacobian_powers(ring)?;
        if powers.nth(self.order - 1)? == identity(&ring) {
            return None;
        }
        let mut point = weights.point;
        point.values[X..=Y].copy_from_slice(&lifted);
        Some(AngleText {
            critical: CriticalText::new(&point),
            rounds: self.order,
        })
    }
}
