//! The model, with its denominator and its algebraic parameter if it has them.

use crate::algebra::NumberField;
use crate::algebra::modular::p_adic::Dense;
use crate::model::{Model, notation};
use malachite::Integer;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct ModelText {
    pub parameters: Vec<String>,
    pub step_polynomial: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub denominator: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub algebraic: Option<AlgebraicText>,
}

#[derive(Serialize, Deserialize)]
pub struct AlgebraicText {
    pub name: String,
    pub polynomial: String,
    pub prime: u64,
    pub power: u32,
    pub factors: Vec<Vec<String>>,
}

impl ModelText {
    pub fn new(model: &Model) -> Self {
        let names = &model.names;
        let has_denominator = !model.divisor.is_one();
        Self {
            parameters: model.parameters().to_vec(),
            step_polynomial: notation::scaled(&model.step, &model.step_scale, names),
            denominator: has_denominator.then(|| notation::polynomial(&model.divisor, names)),
            algebraic: model
                .number_field
                .as_ref()
                .map(|field| AlgebraicText::new(field, names)),
        }
    }

    pub fn version(&self) -> u32 {
        match (&self.denominator, &self.algebraic) {
            (None, None) => 1,
            _ => 2,
        }
    }
}

impl AlgebraicText {
    fn new(field: &NumberField, names: &[String]) -> Self {
        let witness = &field.irreducibility;
        let write = |factor: &Dense| factor.iter().map(Integer::to_string).collect();
        Self {
            name: names[field.z].clone(),
            polynomial: notation::polynomial(&field.f, names),
            prime: witness.prime,
            power: witness.power,
            factors: witness.factors.iter().map(write).collect(),
        }
    }
}
