//! Turns plain text, LaTeX and Unicode into tokens, which remember their places for messages.
//!
//! It uses nothing else in `input`.

pub mod characters;
pub mod cursor;
pub mod directions;
mod latex;
mod lexer;
pub mod names;
pub mod nesting;
mod spelling;
pub mod tidy;
pub mod token;
