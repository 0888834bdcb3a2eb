//! Results in the forms that leave the library: `text` for people, `export` for other systems,
//! `picture` for drawings, and `value` for the numbers and fractions that programs get.
//!
//! It decides nothing. It may use the wings up to `parameters`.

pub mod export;
pub mod picture;
pub mod text;
pub mod value;
