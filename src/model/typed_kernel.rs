//! The model as it was typed, where its kernel differs from K or it may have been meant otherwise.

use super::{Model, T, X, Y, notation};
use crate::algebra::{Fraction, Monomial};
use crate::job::{Context, Result};

impl Model {
    /// 1 − t·S.
    pub(crate) fn bare_kernel(&self, context: &Context) -> Result<Fraction> {
        let t_times_s = self
            .step_fraction()
            .times(&Fraction::power(T, 1), context)?;
        Fraction::constant(1).minus(&t_times_s, context)
    }

    /// The kernel as it was typed, if it was, and if that is not the K of this model.
    pub(crate) fn rescaled_kernel(&self, context: &Context) -> Result<Option<Fraction>> {
        let Some(typed) = &self.typed_kernel else {
            return Ok(None);
        };
        let kernel = typed.factor.times(&self.bare_kernel(context)?, context)?;
        let kernel = self.lowest_terms(kernel, context)?;
        Ok((kernel != self.kernel_fraction()).then_some(kernel))
    }

    /// What may have been meant otherwise in the text that it was read from.
    pub fn warnings(&self) -> Vec<String> {
        let doubts = [self.doubt.clone(), self.doubt_on_kernel()];
        doubts.into_iter().flatten().collect()
    }

    fn doubt_on_kernel(&self) -> Option<String> {
        let has_backward_step = [X, Y].iter().any(|side| self.backward_reach(*side) > 0);
        if self.typed_kernel.is_none() || has_backward_step {
            return None;
        }
        let Fraction { num, den } = self.step_fraction();
        let shifted = Fraction::new(num, den.shifted(&Monomial::from_iter([1, 1])));
        let other = notation::fraction(&shifted, &self.names);
        Some(format!(
            "this kernel has no backward step, so its walks never meet the axes; if it is 1 - t*X*Y*S, \
             as the diagonal method writes it, give S = {other} instead, or its reverse"
        ))
    }
}
