//! Tests of the programs and of the library, from outside. One binary keeps the build short.

mod command_line;
mod known_answers;
mod orbits;
mod properties;
mod published;
mod support;
