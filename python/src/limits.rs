//! Limits as Python gives them: the keywords that differ from the default.

use crate::errors::InputError;
use galwalk::Assumption;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use std::collections::BTreeMap;

pub type Changes = BTreeMap<String, Setting>;

#[derive(Clone, PartialEq, FromPyObject)]
pub enum Setting {
    Bound(u64),
    Refused(Vec<String>),
}

fn bounds(changes: &Changes) -> impl Iterator<Item = (&str, u64)> {
    changes
        .iter()
        .filter_map(|(keyword, setting)| match setting {
            Setting::Bound(value) => Some((keyword.as_str(), *value)),
            Setting::Refused(_) => None,
        })
}

fn refused(changes: &Changes) -> PyResult<Vec<Assumption>> {
    let Some(Setting::Refused(names)) = changes.get("refuse") else {
        return Ok(Vec::new());
    };
    let named = |name: &String| Assumption::named(name).map_err(InputError::new_err);
    names.iter().map(named).collect()
}

fn unexpected(keyword: &str) -> PyErr {
    PyTypeError::new_err(format!("unexpected keyword argument {keyword:?}"))
}

pub fn of_producer(changes: &Changes) -> PyResult<galwalk::Limits> {
    let mut limits = galwalk::Limits::default();
    limits.refused = refused(changes)?;
    for (keyword, value) in bounds(changes) {
        let limit = match keyword {
            "max_orbit" => &mut limits.orbit,
            "max_degree" => &mut limits.degree,
            "max_file_size" => &mut limits.file_size,
            "max_digits" => &mut limits.digits,
            "max_exponent" => &mut limits.exponent,
            "max_terms" => &mut limits.terms,
            "max_nesting" => &mut limits.nesting,
            "max_parameters" => &mut limits.parameters,
            "max_work" => &mut limits.work,
            _ => return Err(unexpected(keyword)),
        };
        *limit = value;
    }
    Ok(limits)
}

pub fn of_checker(changes: &Changes) -> PyResult<galwalk_check::Limits> {
    let mut limits = galwalk_check::Limits::default();
    limits.refused = refused(changes)?;
    for (keyword, value) in bounds(changes) {
        let limit = match keyword {
            "max_orbit" => &mut limits.orbit,
            "max_file_size" => &mut limits.file_size,
            "max_digits" => &mut limits.digits,
            "max_exponent" => &mut limits.exponent,
            "max_terms" => &mut limits.terms,
            "max_parameters" => &mut limits.parameters,
            "max_work" => &mut limits.work,
            _ => return Err(unexpected(keyword)),
        };
        *limit = value;
    }
    Ok(limits)
}
