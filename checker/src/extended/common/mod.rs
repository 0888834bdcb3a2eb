//! Conditions and readers that several families of claims share.

pub mod composite;
pub mod derivatives;
pub mod end;
pub mod model_kinds;
pub mod numbers;
pub mod reading;
pub mod wording;
