//! The three core claims, and all that they run: reading, arithmetic, the model and the statement.
//!
//! Start at `model.rs`, and then read one file of `claims` at a time. What the core takes from
//! `extended` is listed in `unextended.rs`, which stands in for that folder in the core build.

pub mod algebra;
pub mod basis;
pub mod certificate;
pub mod claims;
pub mod json;
pub mod limits;
pub mod model;
pub mod parse;
pub mod rejection;
pub mod statement;

pub use json::Object;
pub use limits::{Meter, within};
pub use model::{FractionText, Model};
pub(crate) use rejection::conditions;
pub use rejection::{Condition, Result, at, require};
pub use statement::conclusion;
