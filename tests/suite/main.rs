//! Tests of the programs and of the library, from outside. One binary keeps the build short.

mod audit;
mod census;
mod documents;
mod exports;
mod notations;
mod command_line;
mod infinite;
mod known_answers;
mod orbits;
mod properties;
mod published;
mod support;
