//! The library's errors, as the exceptions of `galwalk.errors`.

use galwalk::Error;
use pyo3::{PyErr, import_exception};

import_exception!(galwalk.errors, Bug);
import_exception!(galwalk.errors, InputError);
import_exception!(galwalk.errors, LimitError);
import_exception!(galwalk.errors, Rejected);

/// A question that stays undecided is an answer, and does not come here. Any other job that does
/// has been stopped by a bound on its search.
pub fn exception(error: Error) -> PyErr {
    let message = error.to_string();
    match error {
        Error::Input(_) => InputError::new_err(message),
        Error::Limit(_) | Error::Undecided(_) => LimitError::new_err(message),
        _ => Bug::new_err(message),
    }
}

pub fn from_json<T: serde::de::DeserializeOwned>(text: &str) -> pyo3::PyResult<T> {
    serde_json::from_str(text).map_err(|cause| InputError::new_err(cause.to_string()))
}
