//! A differential equation for the simple roots f of a polynomial P(f,t), in which X stands for f.
//!
//! Let δ be P_f·∂/∂t − P_t·∂/∂f. At such a root, d/dt is δ/P_f. So the k-th derivative of f is
//! G_k/P_f^(2k), where G_0 = f and G_(k+1) = P_f·δG_k − 2k·G_k·δP_f.

use crate::assumption::Assumption;
use crate::core::algebra::{Polynomial, T, X};
use crate::core::{Condition, Model, Result, conditions, require};
use crate::extended::algebra::remainder::Modulus;

conditions! { Invalid:
    NotAnEquationOfTheRoots = "the differential equation does not hold modulo the polynomial",
}

/// Requires that Σ q_k·f^(k) = 0 at every root of P at which P_f is not zero.
pub fn require_equation(model: &Model, p: &Polynomial, equation: &[Polynomial]) -> Result<()> {
    let meter = model.meter;
    let p_f = p.derivative(X, meter)?;
    let p_t = p.derivative(T, meter)?;
    let delta = |g: &Polynomial| {
        let in_t = p_f.times(&g.derivative(T, meter)?, meter)?;
        in_t.minus(&p_t.times(&g.derivative(X, meter)?, meter)?, meter)
    };
    let delta_p_f = delta(&p_f)?;
    let p_f_squared = p_f.times(&p_f, meter)?;

    let mut g = Polynomial::power(X, 1);
    let mut sum = Polynomial::default();
    for (k, q) in equation.iter().enumerate() {
        meter.spend(1)?;
        sum = sum
            .times(&p_f_squared, meter)?
            .plus(q.times(&g, meter)?, meter)?;
        if k + 1 < equation.len() {
            let correction = delta_p_f.times(&Polynomial::constant(2 * k), meter)?;
            g = p_f
                .times(&delta(&g)?, meter)?
                .minus(&g.times(&correction, meter)?, meter)?;
        }
    }
    let remainder = Modulus::new(p, X, meter)?.remainder(sum, &Ok, meter)?;
    require(remainder.is_zero(), Condition::NotAnEquationOfTheRoots)?;
    model.basis.assume(&[Assumption::simple_root]);
    Ok(())
}
