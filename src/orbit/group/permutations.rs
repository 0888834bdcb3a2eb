//! Permutations, and the order of a group of them by the Schreier–Sims algorithm.

use malachite::Natural;
use std::collections::BTreeMap;

/// The image of each point.
pub type Permutation = Vec<usize>;

/// `first`, then `second`.
pub fn compose(first: &[usize], second: &[usize]) -> Permutation {
    first.iter().map(|point| second[*point]).collect()
}

/// The cycles of length two or more, each from its least point.
pub fn cycles(permutation: &[usize]) -> Vec<Vec<usize>> {
    let mut seen = vec![false; permutation.len()];
    let mut cycles = Vec::new();
    for start in 0..permutation.len() {
        let mut cycle = Vec::new();
        let mut point = start;
        while !seen[point] {
            seen[point] = true;
            cycle.push(point);
            point = permutation[point];
        }
        if cycle.len() > 1 {
            cycles.push(cycle);
        }
    }
    cycles
}

/// Generators of the subgroup that fixes a point.
pub fn stabiliser(generators: &[Permutation], point: usize) -> Vec<Permutation> {
    let degree = generators.first().map_or(0, Vec::len);
    let levels = vec![Level::at(point, degree)];
    let mut chain = StabiliserChain { degree, levels };
    for generator in generators {
        chain.insert(generator.clone());
    }
    let second_level = chain.levels.into_iter().nth(1);
    second_level.map_or(Vec::new(), |level| level.generators)
}

/// Level k describes the subgroup that fixes the base points of the levels before it.
pub struct StabiliserChain {
    degree: usize,
    levels: Vec<Level>,
}

struct Level {
    base: usize,
    generators: Vec<Permutation>,
    /// For each point of the base's orbit, an element that takes the base there.
    transversal: BTreeMap<usize, Representative>,
}

struct Representative {
    element: Permutation,
    inverse: Permutation,
}

impl Representative {
    fn new(element: Permutation) -> Self {
        let mut inverse = vec![0; element.len()];
        for (from, to) in element.iter().enumerate() {
            inverse[*to] = from;
        }
        Self { element, inverse }
    }
}

impl Level {
    /// With a base point that this permutation moves, and no generator yet.
    fn moved_by(permutation: &[usize]) -> Self {
        let moved = (0..permutation.len()).find(|point| permutation[*point] != *point);
        Self::at(moved.expect("it is not the identity"), permutation.len())
    }

    fn at(base: usize, degree: usize) -> Self {
        let identity = Representative::new((0..degree).collect());
        Self {
            base,
            generators: Vec::new(),
            transversal: BTreeMap::from([(base, identity)]),
        }
    }

    /// The element, followed by the known one that takes the base back.
    fn fixing_base(&self, element: &[usize]) -> Option<Permutation> {
        let representative = self.transversal.get(&element[self.base])?;
        Some(compose(element, &representative.inverse))
    }
}

impl StabiliserChain {
    pub fn new(degree: usize) -> Self {
        Self {
            degree,
            levels: Vec::new(),
        }
    }

    pub fn order(&self) -> Natural {
        let index = |level: &Level| Natural::from(level.transversal.len());
        self.levels.iter().map(index).product()
    }

    /// Returns whether the group grew.
    pub fn insert(&mut self, permutation: Permutation) -> bool {
        self.insert_at(0, permutation)
    }

    fn contains(&self, depth: usize, permutation: &[usize]) -> bool {
        let mut rest = permutation.to_vec();
        for level in &self.levels[depth..] {
            match level.fixing_base(&rest) {
                Some(sifted) => rest = sifted,
                None => return false,
            }
        }
        rest.into_iter().eq(0..self.degree)
    }

    fn insert_at(&mut self, depth: usize, generator: Permutation) -> bool {
        if self.contains(depth, &generator) {
            return false;
        }
        if depth == self.levels.len() {
            self.levels.push(Level::moved_by(&generator));
        }
        let level = &mut self.levels[depth];
        let extend = |known: &Representative| compose(&known.element, &generator);
        let mut pending: Vec<Permutation> = level.transversal.values().map(extend).collect();
        level.generators.push(generator);
        while let Some(element) = pending.pop() {
            let level = &mut self.levels[depth];
            if let Some(schreier_generator) = level.fixing_base(&element) {
                self.insert_at(depth + 1, schreier_generator);
                continue;
            }
            for generator in &level.generators {
                pending.push(compose(&element, generator));
            }
            let reached = element[level.base];
            level
                .transversal
                .insert(reached, Representative::new(element));
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use fastrand::Rng;
    use std::collections::BTreeSet;

    const DEGREE: usize = 7;

    fn shuffled_in_part(rng: &mut Rng) -> Permutation {
        let mut permutation: Permutation = (0..DEGREE).collect();
        let start = rng.usize(..DEGREE - 1);
        let end = rng.usize(start..=DEGREE);
        rng.shuffle(&mut permutation[start..end]);
        permutation
    }

    fn listed_order(generators: &[Permutation]) -> usize {
        let mut listed = BTreeSet::new();
        let mut pending = vec![Permutation::from_iter(0..DEGREE)];
        while let Some(element) = pending.pop() {
            if listed.insert(element.clone()) {
                pending.extend(generators.iter().map(|next| compose(&element, next)));
            }
        }
        listed.len()
    }

    #[test]
    fn the_order_agrees_with_listing_the_group() {
        let mut rng = Rng::with_seed(1);
        for _ in 0..200 {
            let generators = [(); 3].map(|()| shuffled_in_part(&mut rng));
            let mut chain = StabiliserChain::new(DEGREE);
            for generator in &generators {
                chain.insert(generator.clone());
            }
            assert_eq!(chain.order(), listed_order(&generators));
        }
    }
}
