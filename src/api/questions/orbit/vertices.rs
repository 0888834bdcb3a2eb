//! The part of the answer that gives the vertices of an orbit as fractions.

use crate::api::analysis::Analysis;
use crate::api::analysis::orbit::coordinates::{Coordinates, LevelPolynomials};
use crate::api::analysis::orbit::{FiniteOrbit, Orbit};
use crate::api::analysis::outcome::Outcome;
use crate::api::questions::reply::{Asker, Reply, Status};
use crate::job::Result;
use crate::present::{Page, RationalFunction};
use serde::Serialize;

/// A limit that stops this part leaves the orbit and its certificate standing.
pub fn show(analysis: &Analysis, orbit: &Orbit, asker: &mut dyn Asker) -> Result<()> {
    let Orbit::Finite(orbit) = orbit else {
        return asker.show(&NotListed {});
    };
    let coordinates = match analysis.coordinates() {
        Err(reason) if reason.is_unknown() => Outcome::Unknown(reason),
        outcome => Outcome::Decided(outcome?),
    };
    asker.show(&Vertices { coordinates, orbit })
}

#[derive(Serialize)]
struct NotListed {}

impl Reply for NotListed {
    fn write(&self, page: &mut Page) {
        page.line("the vertices of an infinite orbit are not listed");
    }
}

#[derive(Serialize)]
struct Vertices<'a> {
    coordinates: Outcome<Coordinates>,
    #[serde(skip)]
    orbit: &'a FiniteOrbit,
}

impl Reply for Vertices<'_> {
    fn write(&self, page: &mut Page) {
        match &self.coordinates {
            Outcome::Decided(found) => coordinates(page, found, self.orbit),
            Outcome::Unknown(reason) => page.unknown("Coordinates", reason),
        }
    }

    fn status(&self) -> Status {
        Status::undecided_if(self.coordinates.decided().is_none())
    }
}

fn coordinates(page: &mut Page, coordinates: &Coordinates, orbit: &FiniteOrbit) {
    page.heading("Vertices, with X and Y for x and y (computed, not certified)");
    let written = |side: &[Option<RationalFunction>], letter: char, index: usize| match &side[index]
    {
        Some(fraction) => fraction.readable(),
        None => format!("{letter}[{index}]"),
    };
    for (vertex, [left, right]) in orbit.vertices.iter().enumerate() {
        let left = written(&coordinates.left, 'u', *left);
        let right = written(&coordinates.right, 'v', *right);
        page.line(page.shortened(&format!("[{vertex}] = ({left}, {right})")));
    }
    if coordinates.left.contains(&None) || coordinates.right.contains(&None) {
        page.line("for u[i] and v[j], no fraction in X and Y over the rationals was found");
    }
    page.heading("Level lines (computed, not certified)");
    let root = &coordinates.x_level_lines[0].left.variables()[0];
    page.line(format!(
        "the coordinates of each line's vertices are the roots in {root} of these, at t = 1/S"
    ));
    level_lines(page, 'X', &coordinates.x_level_lines);
    level_lines(page, 'Y', &coordinates.y_level_lines);
}

fn level_lines(page: &mut Page, letter: char, lines: &[LevelPolynomials]) {
    for (level, line) in lines.iter().enumerate() {
        for (side, polynomial) in [("left: ", &line.left), ("right:", &line.right)] {
            let formula = polynomial.readable();
            page.line(page.shortened(&format!("{letter}{level} {side} {formula}")));
        }
    }
}
