//! The program around the library. Only `main.rs` includes this folder.

pub mod arguments;
pub mod files;
pub mod help;
pub mod output;
pub mod report;
