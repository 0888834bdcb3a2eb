//! Linear operators Σ p_k·∂^k with polynomial coefficients modulo a prime, and their greatest common
//! right divisor. A series that several operators annihilate is annihilated by that divisor too,
//! which is how an equation of least order comes from ones that are cheaper to guess.

use crate::algebra::{Field, PrimeField, Univariate, ZERO, euclid, univariate};
use crate::job::{Context, Result, Task};

/// The p_k, of which the last is not zero.
pub type Operator = Vec<Univariate>;

/// What ∂ does to a function of z.
#[derive(Clone, Copy)]
pub enum Action {
    /// It puts z + 1 for z.
    Shift,
    /// The operator d/dz.
    Derivative,
    /// The operator z·d/dz.
    Euler,
}

pub struct Algebra<'a> {
    pub field: &'a PrimeField,
    pub action: Action,
}

impl Algebra<'_> {
    /// ∂ times the operator.
    pub fn advanced(&self, operator: &Operator) -> Operator {
        let field = self.field;
        let mut product = vec![Vec::new(); operator.len() + 1];
        for (order, coefficient) in operator.iter().enumerate() {
            let slope = || univariate::derivative(field, coefficient);
            let (kept, raised) = match self.action {
                Action::Shift => {
                    let shifted = univariate::translate(field, coefficient, &field.one());
                    (Vec::new(), shifted)
                }
                Action::Derivative => (slope(), coefficient.clone()),
                Action::Euler => {
                    let scaled = univariate::mul(field, &[ZERO, field.one()], &slope());
                    (scaled, coefficient.clone())
                }
            };
            product[order] = univariate::add(field, &product[order], &kept);
            product[order + 1] = raised;
        }
        product
    }

    /// A polynomial times the operator.
    pub fn scaled(&self, factor: &Univariate, operator: &Operator) -> Operator {
        let scale = |coefficient: &Univariate| univariate::mul(self.field, factor, coefficient);
        univariate::trimmed(operator.iter().map(scale).collect())
    }

    pub fn difference(&self, a: &Operator, b: &Operator) -> Operator {
        let mut difference = univariate::padded(a, a.len().max(b.len()));
        for (entry, other) in difference.iter_mut().zip(b) {
            *entry = univariate::sub(self.field, entry, other);
        }
        univariate::trimmed(difference)
    }

    /// Without the factor that its coefficients share, and with a monic last coefficient.
    pub fn primitive(&self, operator: &Operator) -> Operator {
        let Some(leading) = operator.last() else {
            return Vec::new();
        };
        let mut common = Vec::new();
        for coefficient in operator {
            common = self.gcd(coefficient, &common);
        }
        let divisor = univariate::scale(self.field, &common, &leading[leading.len() - 1]);
        let divide = |coefficient: &Univariate| self.quotient(coefficient, &divisor);
        operator.iter().map(divide).collect()
    }

    fn gcd(&self, a: &Univariate, b: &Univariate) -> Univariate {
        euclid::gcd(self.field, a, b).expect("the modulus is prime")
    }

    fn quotient(&self, a: &Univariate, b: &Univariate) -> Univariate {
        univariate::quotient(self.field, a, b).expect("the divisor is not zero")
    }

    /// The remainder of a on the right by b, up to a fraction on the left.
    fn remainder(&self, mut a: Operator, b: &Operator, context: &Context) -> Result<Operator> {
        let mut multiples = vec![b.clone()];
        for _ in b.len()..a.len() {
            multiples.push(self.advanced(&multiples[multiples.len() - 1]));
        }
        while a.len() >= b.len() {
            let multiple = &multiples[a.len() - b.len()];
            let order = a.len() - 1;
            let length = a[order].len() + multiple[order].len();
            context.spend(Task::ModularProduct.times([2 * a.len(), length, length]))?;
            let common = self.gcd(&a[order], &multiple[order]);
            let of_a = self.quotient(&multiple[order], &common);
            let of_multiple = self.quotient(&a[order], &common);
            let rest = self.difference(
                &self.scaled(&of_a, &a),
                &self.scaled(&of_multiple, multiple),
            );
            a = self.primitive(&rest);
        }
        Ok(a)
    }

    /// The greatest common right divisor, made primitive. It is zero only if there is no operator.
    pub fn common_right_divisor(
        &self,
        operators: Vec<Operator>,
        context: &Context,
    ) -> Result<Operator> {
        let mut divisor = Operator::new();
        for mut other in operators {
            while !divisor.is_empty() {
                let rest = self.remainder(other, &divisor, context)?;
                other = std::mem::replace(&mut divisor, rest);
            }
            divisor = self.primitive(&other);
        }
        Ok(divisor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use fastrand::Rng;

    #[test]
    fn a_planted_right_factor_is_found() {
        let rng = &mut Rng::with_seed(0);
        let field = &PrimeField::random(30, rng);
        for action in [Action::Shift, Action::Derivative, Action::Euler] {
            let algebra = Algebra { field, action };
            let mut random = |order: usize| -> Operator {
                let mut coefficient = || (0..3).map(|_| field.random_unit(rng)).collect();
                (0..=order).map(|_| coefficient()).collect()
            };
            let planted = random(2);
            let times_planted = |left: Operator| {
                let mut power = planted.clone();
                let mut product = Operator::new();
                for coefficient in &left {
                    product = algebra.difference(&product, &algebra.scaled(coefficient, &power));
                    power = algebra.advanced(&power);
                }
                product
            };
            let multiples = [random(3), random(2)].map(times_planted).to_vec();
            let found = algebra.common_right_divisor(multiples, &Context::default());
            assert_eq!(found.unwrap(), algebra.primitive(&planted));
        }
    }
}
