//! The core claims. Each has a module that is named after its key in the certificate, with a
//! function `verify` that returns the conclusion, or the condition that fails.
//!
//! `lifting`, `loops` and `values` are no claims. They check the loop of `no_decoupling`.

pub mod decoupling;
pub mod invariants;
pub mod no_decoupling;

pub mod lifting;
pub mod loops;
pub mod values;

/// Declares `Claim`. A row has a key, its body, and the first version of the format that has it.
macro_rules! claims {
    ($($key:ident: $body:ty = $version:literal,)+) => {
        #[derive(serde::Deserialize)]
        #[allow(non_camel_case_types)]
        pub enum Claim {
            $($key($body),)+
        }

        impl Claim {
            pub const KEYS: &[&str] = &[$(stringify!($key),)+];

            pub fn first_version(&self) -> u64 {
                match self {
                    $(Self::$key(_) => $version,)+
                }
            }

            pub fn verify(&self, model: &Model) -> Result<String> {
                match self {
                    $(Self::$key(body) => $key::verify(model, body).map_err(at(stringify!($key))),)+
                }
            }
        }
    };
}
pub(crate) use claims;
