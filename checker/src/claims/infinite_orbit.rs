//! The orbit is infinite, by one of five witnesses.

use super::{critical_point, newton_polygon};
use crate::format::Object;
use crate::model::Model;
use crate::rejection::{Result, at};
use crate::statement::conclusion;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Witness {
    Corner([[i32; 2]; 2]),
    Edge([i32; 2]),
    Angle(Object<critical_point::Angle>),
    Jet(Object<critical_point::Jet>),
    Degenerate(Object<critical_point::Degenerate>),
}

pub fn verify(model: &Model, witness: &Witness) -> Result<String> {
    match witness {
        Witness::Corner(normals) => newton_polygon::corner(model, normals).map_err(at("corner")),
        Witness::Edge(normal) => newton_polygon::edge(model, normal).map_err(at("edge")),
        Witness::Angle(body) => critical_point::angle(model, &body.0).map_err(at("angle")),
        Witness::Jet(body) => critical_point::jet(model, &body.0).map_err(at("jet")),
        Witness::Degenerate(body) => {
            critical_point::degenerate(model, &body.0).map_err(at("degenerate"))
        }
    }?;
    conclusion(
        model,
        "The orbit is infinite, and every pair of Galois invariants is constant.",
        &[],
    )
}
