//! Every claim beyond the core, in one folder for each page of `docs/specification`.
//!
//! `algebra` and `common` hold what several families share, and `table.rs` lists the claims. The core
//! uses only the items that are exported here.

mod algebra;
mod algebraicity;
mod common;
mod minimal_polynomial;
mod nature;
mod obstruction;
mod orbit;
mod parameters;
mod product;
mod solution;
mod table;

pub use algebra::fast_product::fast_product;
pub use parameters::algebraic::AlgebraicText as RelationText;
pub use parameters::relations::Relations;
pub use table::{Claim, refuse_unjudged};
