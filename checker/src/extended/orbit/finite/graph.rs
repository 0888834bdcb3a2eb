//! The graph of an orbit. A vertex pairs a left with a right coordinate, and the vertices that
//! share a coordinate form its clique. The graph is connected, and a clique has as many vertices as
//! K has roots: dy for a left coordinate, and dx for a right one.

use crate::core::{Condition, Result, conditions, require};
use std::collections::{BTreeMap, BTreeSet, VecDeque, btree_map::Entry};

conditions! { Invalid:
    BadIndex = "an index is out of range",
    RepeatedVertex = "a vertex is listed twice",
    CliqueNotFull = "a coordinate does not lie in as many vertices as the degree of K",
    NotConnected = "the graph is empty or not connected",
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Coordinate {
    pub side: Side,
    index: usize,
}

/// The indices of its two coordinates.
#[derive(Clone, Copy)]
pub struct Vertex {
    left: usize,
    right: usize,
}

impl Vertex {
    pub fn coordinate(self, side: Side) -> Coordinate {
        let index = match side {
            Side::Left => self.left,
            Side::Right => self.right,
        };
        Coordinate { side, index }
    }

    pub fn coordinates(self) -> [Coordinate; 2] {
        [self.coordinate(Side::Left), self.coordinate(Side::Right)]
    }

    /// Its entries in a list for the left coordinates and a list for the right ones.
    pub fn entries<'a, T>(self, left: &'a [T], right: &'a [T]) -> Result<(&'a T, &'a T)> {
        match (left.get(self.left), right.get(self.right)) {
            (Some(on_left), Some(on_right)) => Ok((on_left, on_right)),
            _ => Err(Condition::BadIndex.fails()),
        }
    }
}

/// The numbers of left and right coordinates, and the degrees of K.
#[derive(Clone, Copy)]
pub struct Shape {
    pub lefts: usize,
    pub rights: usize,
    pub dx: i32,
    pub dy: i32,
}

pub struct Graph {
    pub shape: Shape,
    pub vertices: Vec<Vertex>,
    /// The first vertex, (x,y).
    pub start: Vertex,
    /// The coordinates that are paired with each one.
    partners: BTreeMap<Coordinate, BTreeSet<Coordinate>>,
}

impl Graph {
    pub fn new(pairs: &[[usize; 2]], shape: Shape) -> Result<Self> {
        let mut vertices = Vec::new();
        let mut partners: BTreeMap<Coordinate, BTreeSet<Coordinate>> = BTreeMap::new();
        for &[left, right] in pairs {
            let in_range = left < shape.lefts && right < shape.rights;
            require(in_range, Condition::BadIndex)?;
            let vertex = Vertex { left, right };
            let [u, v] = vertex.coordinates();
            let is_new = partners.entry(u).or_default().insert(v);
            require(is_new, Condition::RepeatedVertex)?;
            partners.entry(v).or_default().insert(u);
            vertices.push(vertex);
        }
        for (coordinate, clique) in &partners {
            let roots = match coordinate.side {
                Side::Left => shape.dy,
                Side::Right => shape.dx,
            };
            let full = i32::try_from(clique.len()) == Ok(roots);
            require(full, Condition::CliqueNotFull)?;
        }
        let Some(&start) = vertices.first() else {
            return Err(Condition::NotConnected.fails());
        };
        let graph = Self {
            shape,
            vertices,
            start,
            partners,
        };
        let reached = graph.depths(Side::Left).len();
        let connected = reached == shape.lefts + shape.rights;
        require(connected, Condition::NotConnected)?;
        Ok(graph)
    }

    /// For each coordinate within reach of x, or of y, the vertices on a shortest path to it.
    fn depths(&self, side: Side) -> BTreeMap<Coordinate, usize> {
        let source = self.start.coordinate(side);
        let mut depths = BTreeMap::from([(source, 0)]);
        let mut queue = VecDeque::from([(source, 0)]);
        while let Some((coordinate, depth)) = queue.pop_front() {
            for &partner in self.partners.get(&coordinate).into_iter().flatten() {
                if let Entry::Vacant(unseen) = depths.entry(partner) {
                    unseen.insert(depth + 1);
                    queue.push_back((partner, depth + 1));
                }
            }
        }
        depths
    }

    /// Each vertex's level line: its distance from the clique of x, or of y.
    pub fn levels(&self, side: Side) -> Vec<usize> {
        let depths = self.depths(side);
        let level = |vertex: &Vertex| {
            let [u, v] = vertex.coordinates();
            Some(*depths.get(&u)?.min(depths.get(&v)?))
        };
        // The graph is connected, so no vertex is left out.
        self.vertices.iter().filter_map(level).collect()
    }
}
