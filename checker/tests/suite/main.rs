//! The checker against certificates that it did not see being made.

mod arguments;
#[cfg(feature = "all-claims")]
mod assumptions;
mod command_line;
#[cfg(not(feature = "all-claims"))]
mod core_build;
#[cfg(feature = "all-claims")]
mod documents;
mod imports;
mod limits;
mod samples;
mod sources;
mod statements;
mod support;
mod trust;
mod versions;
