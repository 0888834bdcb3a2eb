//! Results as people read them.

pub mod factored;
pub mod latex;
pub mod chains;
