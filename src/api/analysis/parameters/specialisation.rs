//! For which values of the parameters does an identity stay true?

use crate::algebra::Fraction;
use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::job::{Context, Result, Stage};
use crate::parameters::specialisation::{self, Parts};
use crate::present::LaurentPolynomial;

/// The conditions only add to an answer, so they get this fraction of the work limit.
const CONDITIONS_SHARE: u64 = 50;

impl Analysis {
    /// From the certificate of an identity that this analysis found, makes one for all complex values
    /// of the parameters at which no polynomial of the result's `nonzero` vanishes.
    ///
    /// That is another statement, with another digest. It leaves out that a power is the least.
    pub fn specialise(&self, identity: &Certificate) -> Result<Certificate> {
        specialisation::certify_values(identity, &self.context(Stage::Weights))
    }

    /// The polynomials in the parameters that must not vanish, or `None` if finding them passes a limit.
    pub(crate) fn nonzero(
        &self,
        fractions: &[&Fraction],
        invariant: Option<&Fraction>,
        context: &Context,
    ) -> Result<Option<Vec<LaurentPolynomial>>> {
        let parts = Parts {
            fractions,
            invariant,
        };
        match specialisation::conditions(&self.model, &parts, &context.with_share(CONDITIONS_SHARE))
        {
            Ok(found) => {
                let public = |condition| LaurentPolynomial::new(condition, &self.names);
                Ok(Some(found.into_iter().map(public).collect()))
            }
            Err(reason) if reason.is_unknown() => Ok(None),
            Err(error) => Err(error),
        }
    }
}
