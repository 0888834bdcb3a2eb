//! The kinds of equation, with the words that messages use for them.

use serde::{Deserialize, Serialize};

/// The kinds of equation that can be claimed of the counts a(n), or of their series f.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EquationKind {
    /// A linear equation in a(n), a(n − 1), a(n + 1) and so on.
    Recurrence,
    /// A linear equation in f and its derivatives.
    Ode,
    /// A polynomial equation in f.
    Polynomial,
}

impl EquationKind {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Recurrence => "recurrence",
            Self::Ode => "differential equation",
            Self::Polynomial => "polynomial",
        }
    }

    pub(super) fn example(self) -> &'static str {
        match self {
            Self::Recurrence => {
                "a(n), a(n-1), a(n+1) and so on, without operators such as Sn; for a(2*n), give --period 2"
            }
            Self::Ode => "f(t), f'(t), diff(f(t), t, t) and so on",
            Self::Polynomial => "one series such as f or A(x), and its variable t, x or z",
        }
    }
}
