//! Laurent monomials in numbered variables.

use smallvec::SmallVec;
use std::cmp::Ordering;

pub type Variable = usize;

/// X, Y, t and one parameter need no allocation.
pub const INLINE_VARIABLES: usize = 4;

/// Exponents by variable, without trailing zeros. The order is lexicographic.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial(SmallVec<[i32; INLINE_VARIABLES]>);

impl FromIterator<i32> for Monomial {
    #[inline]
    fn from_iter<I: IntoIterator<Item = i32>>(exponents: I) -> Self {
        Self::trimmed(exponents.into_iter().collect())
    }
}

impl Monomial {
    #[inline]
    fn trimmed(mut exponents: SmallVec<[i32; INLINE_VARIABLES]>) -> Self {
        while exponents.last() == Some(&0) {
            exponents.pop();
        }
        Self(exponents)
    }

    pub fn power(variable: Variable, exponent: i32) -> Self {
        Self::default().with(variable, exponent)
    }

    /// One more than the last variable that occurs.
    pub fn width(&self) -> usize {
        self.0.len()
    }

    pub fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub fn exponent(&self, variable: Variable) -> i32 {
        self.0.get(variable).copied().unwrap_or(0)
    }

    /// The variables that occur, with their exponents.
    pub fn powers(&self) -> impl Iterator<Item = (Variable, i32)> {
        self.0
            .iter()
            .copied()
            .enumerate()
            .filter(|(_, exponent)| *exponent != 0)
    }

    /// The same, but for one exponent.
    pub fn with(&self, variable: Variable, exponent: i32) -> Self {
        let mut exponents = self.0.clone();
        exponents.resize(self.width().max(variable + 1), 0);
        exponents[variable] = exponent;
        Self::trimmed(exponents)
    }

    #[inline]
    pub fn zip(&self, other: &Self, combine: impl Fn(i32, i32) -> i32) -> Self {
        let exponent = |variable| combine(self.exponent(variable), other.exponent(variable));
        let width = self.width().max(other.width());
        if width <= INLINE_VARIABLES {
            let exponents = SmallVec::from_buf_and_len(std::array::from_fn(exponent), width);
            return Self::trimmed(exponents);
        }
        (0..width).map(exponent).collect()
    }

    /// What `zip` makes of them all, or 1 if there are none.
    pub fn combined<'a>(
        mut monomials: impl Iterator<Item = &'a Self>,
        combine: impl Fn(i32, i32) -> i32,
    ) -> Self {
        let mut exponents = monomials.next().cloned().unwrap_or_default().0;
        for monomial in monomials {
            if exponents.len() < monomial.width() {
                exponents.resize(monomial.width(), 0);
            }
            let others = monomial.0.as_slice();
            for (variable, own) in exponents.iter_mut().enumerate() {
                *own = combine(*own, others.get(variable).copied().unwrap_or(0));
            }
        }
        Self::trimmed(exponents)
    }

    pub fn times(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a + b)
    }

    pub fn over(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a - b)
    }

    pub fn inverse(&self) -> Self {
        Self::default().over(self)
    }

    /// Whether the quotient other/self has no negative exponent.
    pub fn divides(&self, other: &Self) -> bool {
        (0..self.width().max(other.width())).all(|v| self.exponent(v) <= other.exponent(v))
    }
}

/// The sign of the first exponent that is not zero.
#[inline]
fn leading_sign(exponents: &[i32]) -> i32 {
    let first = exponents.iter().find(|exponent| **exponent != 0);
    first.map_or(0, |exponent| exponent.signum())
}

impl Ord for Monomial {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let shared = self.width().min(other.width());
        let (mine, my_rest) = self.0.split_at(shared);
        let (theirs, their_rest) = other.0.split_at(shared);
        mine.cmp(theirs)
            .then_with(|| leading_sign(my_rest).cmp(&leading_sign(their_rest)))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
