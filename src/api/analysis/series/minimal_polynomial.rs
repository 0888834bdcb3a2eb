//! Of which polynomial is Q(0,0) a root?

use crate::algebra::Polynomial;
use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::job::{Context, Result, Stage};
use crate::present::LaurentPolynomial;
use crate::series::guess::evidence::{LENGTH, SERIES};
use crate::series::minimal_polynomial;
use serde::ser::{Serialize, SerializeStruct, Serializer};

/// A polynomial that is proved to have a series of walks for a root, such as Q(0,0).
///
/// It serialises as `polynomial`, `polynomial_digest` and `polynomial_assumptions`, with
/// `minimal_polynomial` for the same polynomial if it is proved minimal, and otherwise `null`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProvedPolynomial {
    /// The polynomial, in `Q`, `t` and the parameters.
    pub polynomial: LaurentPolynomial,
    /// Its degree in Q.
    pub degree: usize,
    /// Its degree in t.
    pub degree_in_t: usize,
    /// Whether it is also proved irreducible, for indeterminate parameters.
    pub minimal: bool,
    /// It holds the proof of algebraicity too.
    pub certificate: Certificate,
}

impl Serialize for ProvedPolynomial {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let minimal = self.minimal.then_some(&self.polynomial);
        let mut fields = serializer.serialize_struct("ProvedPolynomial", 4)?;
        fields.serialize_field("polynomial", &self.polynomial)?;
        fields.serialize_field("minimal_polynomial", &minimal)?;
        fields.serialize_field("polynomial_digest", &self.certificate.digest())?;
        fields.serialize_field("polynomial_assumptions", self.certificate.assumptions())?;
        fields.end()
    }
}

impl Analysis {
    pub(crate) fn polynomial_from(
        &self,
        algebraicity: &Certificate,
        context: &Context,
    ) -> Result<ProvedPolynomial> {
        context.enter(Stage::MinimalPolynomial)?;
        let found = minimal_polynomial::derive(algebraicity, context)?;
        Ok(self.proved_polynomial(
            &found.in_variables_of_a_guess(),
            found.is_minimal,
            found.certificate,
        ))
    }

    /// The polynomial has the variables of a guess.
    pub(crate) fn proved_polynomial(
        &self,
        polynomial: &Polynomial,
        minimal: bool,
        certificate: Certificate,
    ) -> ProvedPolynomial {
        ProvedPolynomial {
            polynomial: self.in_variables(polynomial, &[(SERIES, "Q"), (LENGTH, "t")]),
            degree: polynomial.degree(SERIES) as usize,
            degree_in_t: polynomial.degree(LENGTH) as usize,
            minimal,
            certificate,
        }
    }
}
