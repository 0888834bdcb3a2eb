//! The text on a finite orbit: its graph, its chains and its group.

use crate::api::analysis::orbit::FiniteOrbit;
use crate::api::analysis::orbit::chains::WeightedLoop;
use crate::api::analysis::orbit::group::{Group, GroupGenerator};
use crate::api::analysis::outcome::Outcome;
use crate::present::Page;
use crate::present::text::page::{Detail, counted};
use itertools::Itertools;

/// Longer lists, and the vertices of larger orbits, are left to `--verbose`.
const LONGEST_LIST: usize = 8;
const LARGEST_LISTED_ORBIT: usize = 50;

pub fn certified_facts(page: &mut Page, orbit: &FiniteOrbit) {
    let left = orbit.left_coordinates;
    let right = orbit.right_coordinates;
    let size = counted(orbit.size, ["vertex", "vertices"]);
    page.verdict_heading(format!("Orbit: finite, with {size}"), &orbit.certificate);
    let [root, invariant] = [0, 1].map(|variable| &orbit.mu_x.variables()[variable]);
    page.line(format!(
        "{left} left and {right} right coordinates: the roots in {root} of these, at {invariant} = I(x)"
    ));
    page.fraction("mu_x", &orbit.mu_x);
    page.fraction("mu_y", &orbit.mu_y);
    let lists_vertices = lists_vertices(page, orbit.size);
    page.line(level_lines("X", &orbit.level_lines.x, lists_vertices));
    page.line(level_lines("Y", &orbit.level_lines.y, lists_vertices));
    page.line("(x,y) = gamma_x + gamma_y + alpha, where vertex [0] is (x,y)");
    page.line(format!("gamma_x = {}", orbit.gamma_x.text));
    page.line(format!("gamma_y = {}", orbit.gamma_y.text));
    let loops = counted(orbit.cycle.len(), ["bicoloured loop", "bicoloured loops"]);
    page.line(format!("alpha is a combination of {loops}"));
    let multiple = |found: &WeightedLoop| format!("{} times {:?}", found.weight, found.vertices);
    if lists_vertices {
        short_list(page, &orbit.cycle, multiple);
    }
    page.certificate(&orbit.certificate);
}

fn lists_vertices(page: &Page, orbit_size: usize) -> bool {
    match page.detail {
        Detail::Brief => false,
        Detail::Usual => orbit_size <= LARGEST_LISTED_ORBIT,
        Detail::Full => true,
    }
}

fn level_lines(letter: &str, lines: &[Vec<usize>], lists_vertices: bool) -> String {
    let describe = |(level, line): (usize, &Vec<usize>)| {
        if lists_vertices {
            format!("{letter}{level} = {line:?}")
        } else {
            format!("|{letter}{level}| = {}", line.len())
        }
    };
    lines.iter().enumerate().map(describe).join(", ")
}

pub fn computed_facts(page: &mut Page, orbit: &FiniteOrbit) {
    let kind = orbit.kind.as_deref().unwrap_or("unnamed");
    let negation = if orbit.distance_transitive {
        ""
    } else {
        "not "
    };
    page.heading("Type and group of the walk (computed, not certified)");
    page.line(format!("type: {kind}; {negation}distance-transitive"));
    match &orbit.group {
        Outcome::Decided(found) => group(page, found, orbit.size),
        Outcome::Unknown(reason) => page.line(format!("group: unknown, {reason}")),
    }
}

fn group(page: &mut Page, group: &Group, orbit_size: usize) {
    page.line(format!(
        "|G| = {}, |G_x| = {}, |G_y| = {}, |G_xy| = {}",
        group.order, group.g_x_order, group.g_y_order, group.g_xy_order
    ));
    let names = [
        ("G", &group.name),
        ("G_x", &group.g_x_name),
        ("G_y", &group.g_y_name),
        ("G_xy", &group.g_xy_name),
    ];
    let named =
        |(group, name): (&str, &Option<String>)| Some(format!("{group} = {}", name.as_ref()?));
    let known = names.into_iter().filter_map(named).join(", ");
    if !known.is_empty() {
        page.line(known);
    }
    if lists_vertices(page, orbit_size) {
        page.line("generators, as permutations of the vertices");
        short_list(page, &group.generators, in_cycles);
    }
}

fn in_cycles(generator: &GroupGenerator) -> String {
    let bracketed = |cycle: Vec<usize>| format!("({})", cycle.iter().join(" "));
    let cycles: String = generator.cycles().into_iter().map(bracketed).collect();
    format!("in {}: {cycles}", generator.subgroup)
}

fn short_list<T>(page: &mut Page, items: &[T], describe: impl Fn(&T) -> String) {
    let shown = match page.detail {
        Detail::Full => items.len(),
        _ => items.len().min(LONGEST_LIST),
    };
    for item in &items[..shown] {
        page.line(format!("  {}", describe(item)));
    }
    if shown < items.len() {
        page.line(format!(
            "  and {} more; --verbose lists them",
            items.len() - shown
        ));
    }
}
