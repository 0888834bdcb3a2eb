//! The table of claims. Each has a module that is named after its key in the certificate, with a
//! function `verify` that returns the conclusion, or the condition that fails.

mod decoupling;
mod invariants;
mod no_decoupling;

#[cfg(feature = "all-claims")]
mod algebraicity;
#[cfg(feature = "all-claims")]
mod exponent;
#[cfg(feature = "all-claims")]
mod function_of_invariant;
#[cfg(feature = "all-claims")]
mod infinite_orbit;
#[cfg(feature = "all-claims")]
mod multiplicative_decoupling;
#[cfg(feature = "all-claims")]
mod nature_by_equation;
#[cfg(feature = "all-claims")]
mod nature_by_genus_zero;
#[cfg(feature = "all-claims")]
mod nature_by_gluing;
#[cfg(feature = "all-claims")]
mod nature_by_hadamard;
#[cfg(feature = "all-claims")]
mod nature_by_half_plane;
#[cfg(feature = "all-claims")]
mod nature_by_integer_exponent;
#[cfg(feature = "all-claims")]
mod nature_by_irrational_exponent;
#[cfg(feature = "all-claims")]
mod nature_by_small_steps;
#[cfg(feature = "all-claims")]
mod nature_by_trap;
#[cfg(feature = "all-claims")]
mod no_decoupling_by_grading;
#[cfg(feature = "all-claims")]
mod no_decoupling_by_isolated_loop;
#[cfg(feature = "all-claims")]
mod no_decoupling_by_rectangle;
#[cfg(feature = "all-claims")]
mod no_decoupling_by_reduction;
#[cfg(feature = "all-claims")]
mod no_multiplicative_decoupling;
#[cfg(feature = "all-claims")]
mod no_multiplicative_decoupling_by_isolated_loop;
#[cfg(feature = "all-claims")]
mod orbit;
#[cfg(feature = "all-claims")]
mod origin_polynomial;
#[cfg(feature = "all-claims")]
mod specialisation;
#[cfg(feature = "all-claims")]
mod t_decoupling;

// Not claims, but parts of several.
#[cfg(feature = "all-claims")]
mod composite;
#[cfg(feature = "all-claims")]
mod derivatives;
#[cfg(feature = "all-claims")]
mod functional_equation;
#[cfg(feature = "all-claims")]
mod isolated_loop;
mod lifting;
#[cfg(feature = "all-claims")]
mod loop_product;
mod loops;
#[cfg(feature = "all-claims")]
mod model_kinds;
#[cfg(feature = "all-claims")]
mod nature;
#[cfg(feature = "all-claims")]
mod poles;
mod values;

use crate::json::Object;
use crate::model::Model;
use crate::rejection::{Result, at};
use crate::statement::Parameters;
use serde::Deserialize;

macro_rules! claims {
    ($($(#[$build:meta])? $key:ident: $body:ty = $version:literal,)+) => {
        #[derive(Deserialize)]
        #[allow(non_camel_case_types)]
        pub enum Claim {
            $($(#[$build])? $key($body),)+
        }

        impl Claim {
            pub const KEYS: &[&str] = &[$($(#[$build])? stringify!($key),)+];

            pub fn first_version(&self) -> u64 {
                match self {
                    $($(#[$build])? Claim::$key(_) => $version,)+
                }
            }
        }

        pub fn verify(model: &Model, claim: &Claim) -> Result<String> {
            match claim {
                $($(#[$build])?
                Claim::$key(body) => $key::verify(model, body).map_err(at(stringify!($key))),)+
            }
        }
    };
}

// Each key, with its body and the first version of the format that has it.
claims! {
    invariants: Object<invariants::Body> = 1,
    decoupling: Object<decoupling::Body> = 1,
    no_decoupling: Object<no_decoupling::Body> = 1,
    #[cfg(feature = "all-claims")]
    multiplicative_decoupling: Object<multiplicative_decoupling::Body> = 1,
    #[cfg(feature = "all-claims")]
    no_multiplicative_decoupling: Object<no_multiplicative_decoupling::Body> = 1,
    #[cfg(feature = "all-claims")]
    orbit: Object<orbit::Body> = 1,
    #[cfg(feature = "all-claims")]
    infinite_orbit: infinite_orbit::Witness = 1,
    #[cfg(feature = "all-claims")]
    t_decoupling: Object<decoupling::Body> = 1,
    #[cfg(feature = "all-claims")]
    algebraicity: Object<algebraicity::Body> = 1,
    #[cfg(feature = "all-claims")]
    no_decoupling_by_isolated_loop: Object<no_decoupling_by_isolated_loop::Body> = 2,
    #[cfg(feature = "all-claims")]
    no_decoupling_by_rectangle: Object<no_decoupling_by_rectangle::Body> = 2,
    #[cfg(feature = "all-claims")]
    no_decoupling_by_reduction: Object<no_decoupling_by_reduction::Body> = 2,
    #[cfg(feature = "all-claims")]
    no_decoupling_by_grading: Object<no_decoupling_by_grading::Body> = 2,
    #[cfg(feature = "all-claims")]
    no_multiplicative_decoupling_by_isolated_loop: Object<no_multiplicative_decoupling_by_isolated_loop::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_half_plane: Object<nature_by_half_plane::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_trap: Object<nature_by_trap::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_hadamard: Object<nature_by_hadamard::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_small_steps: Object<nature_by_small_steps::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_equation: Object<nature_by_equation::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_gluing: Object<nature_by_gluing::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_genus_zero: Object<nature_by_genus_zero::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_irrational_exponent: Object<nature_by_irrational_exponent::Body> = 2,
    #[cfg(feature = "all-claims")]
    nature_by_integer_exponent: Object<nature_by_integer_exponent::Body> = 2,
    #[cfg(feature = "all-claims")]
    exponent: Object<exponent::Body> = 2,
    #[cfg(feature = "all-claims")]
    origin_polynomial: Object<origin_polynomial::Body> = 2,
    #[cfg(feature = "all-claims")]
    function_of_invariant: Object<function_of_invariant::Body> = 2,
    #[cfg(feature = "all-claims")]
    specialisation: Object<specialisation::Body> = 2,
}

impl Claim {
    pub fn parameters(&self) -> Parameters {
        #[cfg(feature = "all-claims")]
        if let Self::specialisation(_) = self {
            return Parameters::Numbers;
        }
        Parameters::Indeterminates
    }
}
