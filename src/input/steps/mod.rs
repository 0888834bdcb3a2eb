//! Lists of weighted steps, and the models that are known by name.
//!
//! Every kind of list becomes `Row`s, which `rows` adds up. Within `input` it uses `tokens` and
//! `formula`.

pub mod known;
pub mod list;
mod prose;
pub mod rows;
pub mod triples;
