//! Witnesses on the Newton polygon of the kernel: the convex hull of the steps and (0,0).
//!
//! If the orbit is finite, no two slanted edges face the same quadrant, and no slanted edge through
//! the origin holds three of these points.

use crate::certificate::InfinityText;
use crate::model::Step;

fn cross(a: Step, b: Step) -> i64 {
    i64::from(a[0]) * i64::from(b[1]) - i64::from(a[1]) * i64::from(b[0])
}

fn from_to(a: Step, b: Step) -> Step {
    [b[0] - a[0], b[1] - a[1]]
}

fn quadrant(normal: Step) -> Step {
    normal.map(i32::signum)
}

pub fn witness(steps: &[Step]) -> Option<InfinityText> {
    let mut points = steps.to_vec();
    points.push([0, 0]);
    points.sort_unstable();
    points.dedup();
    let lower = half_hull(points.iter().copied());
    let upper = half_hull(points.iter().copied().rev());

    let mut normals: Vec<Step> = Vec::new();
    for ends in lower.windows(2).chain(upper.windows(2)) {
        let along = from_to(ends[0], ends[1]);
        let normal = [-along[1], along[0]];
        let is_slanted = !normal.contains(&0);
        if !is_slanted {
            continue;
        }
        let same_quadrant = |first: &&Step| quadrant(**first) == quadrant(normal);
        if let Some(first) = normals.iter().find(same_quadrant) {
            return Some(InfinityText::Corner([*first, normal]));
        }
        let on_line_through_origin = |point: &&Step| cross(**point, along) == 0;
        if on_line_through_origin(&&ends[0])
            && points.iter().filter(on_line_through_origin).count() > 2
        {
            return Some(InfinityText::Edge(normal));
        }
        normals.push(normal);
    }
    None
}

/// Andrew's monotone chain: the corners that turn left, from the first point to the last.
fn half_hull(points: impl Iterator<Item = Step>) -> Vec<Step> {
    let mut hull: Vec<Step> = Vec::new();
    for point in points {
        while let [.., a, b] = hull[..]
            && cross(from_to(a, b), from_to(b, point)) <= 0
        {
            hull.pop();
        }
        hull.push(point);
    }
    hull
}
