//! Lemma 4 of `docs/specification/algebraicity.md`. Let an equation for a section Q be κ·Q + Σ ρk·qk + g at its
//! lowest order in t, with κ ≠ 0 and deg ρk < k + deg κ in the catalytic variable. Then it has only
//! one solution, and by Popescu's theorem that solution is algebraic.

#[cfg(test)]
mod tests;

use crate::core::algebra::{Polynomial, T};
use crate::core::{Condition, Meter, Result, conditions, require};
use crate::extended::algebraicity::section::Section;

conditions! { Invalid:
    InvolvesOtherSection = "the equation involves the other section",
    NotLinearAtFirstOrder = "the equation is not linear at its lowest order in t",
    SectionDoesNotDominate = "at the lowest order in t, the section's term does not have the highest degree",
}

pub fn require_well_founded(section: &Section, equation: &Polynomial, meter: &Meter) -> Result<()> {
    for coefficient in section.origin..section.whole {
        if !section.taylor.contains(&coefficient) {
            let absent = !equation.involves(coefficient);
            require(absent, Condition::InvolvesOtherSection)?;
        }
    }

    let first_order = equation.coefficient(T, equation.lowest(T), meter)?;
    for (monomial, _) in first_order.terms() {
        let unknowns = section.origin..=section.whole;
        let exponents = unknowns.map(|unknown| i64::from(monomial.exponent(unknown)));
        let degree: i64 = exponents.sum();
        require(degree <= 1, Condition::NotLinearAtFirstOrder)?;
    }

    let kappa = first_order.coefficient(section.whole, 1, meter)?;
    require(!kappa.is_zero(), Condition::SectionDoesNotDominate)?;
    let bounds = kappa.highest(section.axis)..;
    for (&coefficient, bound) in section.taylor.iter().zip(bounds) {
        let rho = first_order.coefficient(coefficient, 1, meter)?;
        let dominated = rho.is_zero() || rho.highest(section.axis) < bound;
        require(dominated, Condition::SectionDoesNotDominate)?;
    }
    Ok(())
}
