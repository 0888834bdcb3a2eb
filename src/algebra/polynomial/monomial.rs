//! Laurent monomials in numbered variables.

use std::array;
use std::cmp::Ordering;

pub type Variable = usize;

/// X, Y, t and one parameter need no allocation, and fit one vector register.
pub const INLINE_VARIABLES: usize = 4;

/// Exponents by variable. The order is lexicographic.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial {
    first: [i32; INLINE_VARIABLES],
    /// The exponents of the later variables, without trailing zeros, or `None` if all are zero.
    later: Option<Box<[i32]>>,
}

impl FromIterator<i32> for Monomial {
    #[inline]
    fn from_iter<I: IntoIterator<Item = i32>>(exponents: I) -> Self {
        let mut exponents = exponents.into_iter().fuse();
        Self {
            first: array::from_fn(|_| exponents.next().unwrap_or(0)),
            later: trimmed(exponents.collect()),
        }
    }
}

fn trimmed(mut exponents: Vec<i32>) -> Option<Box<[i32]>> {
    let last = exponents.iter().rposition(|exponent| *exponent != 0)?;
    exponents.truncate(last + 1);
    Some(exponents.into())
}

impl Monomial {
    pub fn power(variable: Variable, exponent: i32) -> Self {
        Self::default().with(variable, exponent)
    }

    fn later(&self) -> &[i32] {
        self.later.as_deref().unwrap_or_default()
    }

    /// One more than the last variable that occurs.
    pub fn width(&self) -> usize {
        if let Some(later) = &self.later {
            return INLINE_VARIABLES + later.len();
        }
        let last = self.first.iter().rposition(|exponent| *exponent != 0);
        last.map_or(0, |variable| variable + 1)
    }

    pub fn is_one(&self) -> bool {
        *self == Self::default()
    }

    #[inline]
    pub fn exponent(&self, variable: Variable) -> i32 {
        let later = || self.later().get(variable - INLINE_VARIABLES);
        self.first
            .get(variable)
            .or_else(later)
            .map_or(0, |exponent| *exponent)
    }

    /// The variables that occur, with their exponents.
    pub fn powers(&self) -> impl Iterator<Item = (Variable, i32)> {
        let variables = 0..INLINE_VARIABLES + self.later().len();
        let all = variables.map(|variable| (variable, self.exponent(variable)));
        all.filter(|(_, exponent)| *exponent != 0)
    }

    /// The monomial with one exponent replaced.
    #[inline]
    pub fn with(&self, variable: Variable, exponent: i32) -> Self {
        let changed = |other: Variable| {
            if other == variable {
                exponent
            } else {
                self.exponent(other)
            }
        };
        if variable >= INLINE_VARIABLES {
            return (0..self.width().max(variable + 1)).map(changed).collect();
        }
        Self {
            first: array::from_fn(changed),
            later: self.later.clone(),
        }
    }

    /// `combine` takes two zeros to zero.
    #[inline]
    pub fn zip(&self, other: &Self, combine: impl Fn(i32, i32) -> i32) -> Self {
        let first = array::from_fn(|variable| combine(self.first[variable], other.first[variable]));
        let later = match (&self.later, &other.later) {
            (None, None) => None,
            _ => trimmed(
                self.later_pairs(other)
                    .map(|(a, b)| combine(a, b))
                    .collect(),
            ),
        };
        Self { first, later }
    }

    /// The exponents of both, for each later variable up to the last in either.
    fn later_pairs(&self, other: &Self) -> impl Iterator<Item = (i32, i32)> {
        let variables = INLINE_VARIABLES..self.width().max(other.width());
        variables.map(|variable| (self.exponent(variable), other.exponent(variable)))
    }

    #[inline]
    pub fn times(&self, other: &Self) -> Self {
        self.zip(other, |a, b| a + b)
    }

    #[inline]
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

    fn later_order(&self, other: &Self) -> Ordering {
        let differing = self.later_pairs(other).find(|(a, b)| a != b);
        differing.map_or(Ordering::Equal, |(a, b)| a.cmp(&b))
    }
}

impl Ord for Monomial {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let order = self.first.cmp(&other.first);
        if order.is_ne() || self.later.is_none() && other.later.is_none() {
            return order;
        }
        self.later_order(other)
    }
}

impl PartialOrd for Monomial {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
