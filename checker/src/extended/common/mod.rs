//! Conditions and readers that several families of claims share.

pub mod composite;
pub mod derivatives;
pub mod model_kinds;
pub mod numbers;
pub mod wording;
