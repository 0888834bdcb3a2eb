//! Reads signed rationals, which the witnesses of the core do not have.

use crate::core::parse::Reader;
use crate::core::{Meter, Result};
use malachite::Rational;

pub fn rational(text: &str, meter: &Meter) -> Result<Rational> {
    let mut reader = Reader { rest: text, meter };
    let negative = reader.take('-');
    let size = reader.number()?;
    reader.require_end()?;
    Ok(if negative { -size } else { size })
}

pub fn rationals(list: &[String], meter: &Meter) -> Result<Vec<Rational>> {
    list.iter().map(|text| rational(text, meter)).collect()
}
