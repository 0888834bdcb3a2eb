//! The extension module `galwalk._core`. It is private to the Python package.
//!
//! Questions come in as JSON, and answers go out as the JSON of the command line.
#![cfg(feature = "extension")]

mod answers;
mod census;
mod certificate;
mod errors;
mod formula;
mod limits;
mod model;
mod worker;

use pyo3::prelude::*;

/// The engine behind the package `galwalk`.
// The worker relies on the GIL to keep a fork from finding its pools locked.
#[pymodule(gil_used = true)]
mod _core {
    use crate::worker;
    use pyo3::prelude::*;
    use std::ffi::OsString;

    #[pymodule_export]
    use crate::census::{CensusRun, merge};
    #[pymodule_export]
    use crate::certificate::{Verified, export, export_lean, verify, write};
    #[pymodule_export]
    use crate::formula::{formula_latex, formula_readable, formula_terms};
    #[pymodule_export]
    use crate::model::{Model, audit_claims, read_text};

    /// The version of the crates.
    #[pyfunction]
    fn version() -> &'static str {
        env!("CARGO_PKG_VERSION")
    }

    /// Runs the program `galwalk`, and returns its exit code.
    #[pyfunction]
    fn run_galwalk(py: Python<'_>, command_line: Vec<OsString>) -> u8 {
        py.detach(|| galwalk::cli::run(command_line))
    }

    /// Runs the program `galwalk-check`, and returns its exit code.
    #[pyfunction]
    fn run_checker(py: Python<'_>, command_line: Vec<OsString>) -> u8 {
        py.detach(|| galwalk_check::program::run(command_line))
    }

    /// Lets a test see what a bug in the engine does to the interpreter.
    #[pyfunction]
    fn panic(py: Python<'_>, message: String) -> PyResult<()> {
        worker::run(py, None, move |_| panic!("{message}"))
    }
}
