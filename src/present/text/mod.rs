//! Results as people read them.

pub mod chains;
pub mod formula;
pub mod latex;
pub mod nature;
#[doc(hidden)]
pub mod page;
mod plain;
pub mod proof;
pub mod readable;
pub mod style;
pub mod symbols;

#[cfg(test)]
mod tests;
