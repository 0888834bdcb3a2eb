//! Some power of H is a product F(X)·G(Y) on the kernel curve, or none is.

mod loop_product;
pub mod multiplicative_decoupling;
pub mod no_multiplicative_decoupling;
pub mod no_multiplicative_decoupling_by_isolated_loop;
