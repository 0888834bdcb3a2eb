//! Names a group that is cyclic, dihedral, symmetric, or a product of such groups.
//!
//! A name is given only if the group has generators that satisfy the relations of that name, and has
//! its order. So the name is as sure as the permutations are.

use super::permutations::{Permutation, StabiliserChain, compose, cycles};
use itertools::Itertools;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{Factorial, Lcm};
use std::collections::BTreeSet;
use std::fmt;

/// A group up to this order has its elements listed. That covers S7.
const MOST_LISTED: usize = 5_040;
/// Generators are nearly always found at the first try, if they exist.
const MOST_TRIES: usize = 2_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Factor {
    /// The cyclic group of order n.
    Cyclic(usize),
    /// The dihedral group of order 2n, for n ≥ 4.
    Dihedral(usize),
    /// The symmetric group of order n!, for n ≥ 3.
    Symmetric(usize),
}

impl fmt::Display for Factor {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cyclic(n) => write!(out, "C{n}"),
            Self::Dihedral(n) => write!(out, "D{n}"),
            Self::Symmetric(n) => write!(out, "S{n}"),
        }
    }
}

/// What the next generator must satisfy. It commutes with every earlier one, except as stated.
struct Rule {
    order: usize,
    /// The order of its product with the one just before, if they belong to one factor.
    with_previous: Option<usize>,
    /// The index of the group of the earlier ones in the group with it.
    index: usize,
}

impl Factor {
    fn rules(self) -> Vec<Rule> {
        let rule = |order: usize, with_previous: Option<usize>, index: usize| Rule {
            order,
            with_previous,
            index,
        };
        match self {
            Self::Cyclic(n) => vec![rule(n, None, n)],
            Self::Dihedral(n) => vec![rule(2, None, 2), rule(2, Some(n), n)],
            Self::Symmetric(n) => (2..=n).map(|k| rule(2, (k > 2).then_some(3), k)).collect(),
        }
    }

    fn order(self) -> usize {
        self.rules().iter().map(|rule| rule.index).product()
    }

    /// How many elements have the square 1, and how many are central. Both multiply in a product.
    fn counts(self) -> [usize; 2] {
        match self {
            Self::Cyclic(n) => [2 - n % 2, n],
            Self::Dihedral(n) => [n + 2 - n % 2, 2 - n % 2],
            Self::Symmetric(n) => {
                let next = |[before, last]: [usize; 2], k: usize| [last, last + k * before];
                [(1..n).fold([1, 1], next)[1], 1]
            }
        }
    }

    /// The factors whose order divides this one, the most familiar first.
    fn dividing(order: usize) -> Vec<Self> {
        let symmetric = (3..=7).rev().map(Self::Symmetric);
        let dihedral = (4..=order / 2).rev().map(Self::Dihedral);
        let cyclic = (2..=order).rev().map(Self::Cyclic);
        let all = symmetric.chain(dihedral).chain(cyclic);
        all.filter(|factor| order.is_multiple_of(factor.order()))
            .collect()
    }
}

/// The name of a group, such as `S4` or `C2 x D5`, and `1` for the trivial group. The generators keep the first
/// `left` points among themselves.
pub fn of(generators: &[Permutation], left: usize) -> Option<String> {
    let mut factors = factors(generators).or_else(|| factors_of_both_sides(generators, left))?;
    if factors.is_empty() {
        return Some("1".into());
    }
    factors.sort();
    Some(factors.iter().join(" x "))
}

fn order(generators: &[Permutation]) -> Natural {
    let mut chain = StabiliserChain::new(generators.first().map_or(0, Vec::len));
    for generator in generators {
        chain.insert(generator.clone());
    }
    chain.order()
}

/// A group that is too large to list may act faithfully on one side, or independently on the two.
fn factors_of_both_sides(generators: &[Permutation], left: usize) -> Option<Vec<Factor>> {
    let on_left = |generator: &Permutation| generator[..left].to_vec();
    let on_right = |generator: &Permutation| generator[left..].iter().map(|to| to - left).collect();
    let sides: [Vec<Permutation>; 2] = [
        generators.iter().map(on_left).collect(),
        generators.iter().map(on_right).collect(),
    ];
    let whole = order(generators);
    let orders = sides.each_ref().map(|side| order(side));
    if let Some(faithful) = orders.iter().position(|order| *order == whole) {
        return factors(&sides[faithful]);
    }
    if &orders[0] * &orders[1] != whole {
        return None;
    }
    Some([factors(&sides[0])?, factors(&sides[1])?].concat())
}

fn factors(generators: &[Permutation]) -> Option<Vec<Factor>> {
    let order = order(generators);
    if order > MOST_LISTED {
        let moved: BTreeSet<usize> = generators
            .iter()
            .flat_map(|generator| cycles(generator))
            .flatten()
            .collect();
        let is_symmetric = order == Natural::factorial(moved.len() as u64);
        return is_symmetric.then_some(vec![Factor::Symmetric(moved.len())]);
    }
    if order == 1 {
        return Some(Vec::new());
    }
    let group = Listed::new(generators);
    let size = group.elements.len();
    let mut candidates = products(&Factor::dividing(size), size, group.counts(generators));
    candidates.sort_by_key(Vec::len);
    candidates.into_iter().find(|factors| {
        let rules: Vec<Rule> = factors.iter().flat_map(|factor| factor.rules()).collect();
        group.completes(&mut Vec::new(), &rules, &mut MOST_TRIES.clone())
    })
}

/// The products of these factors, with repeats, that have this order and these counts.
fn products(factors: &[Factor], order: usize, counts: [usize; 2]) -> Vec<Vec<Factor>> {
    if order == 1 && counts == [1, 1] {
        return vec![Vec::new()];
    }
    let mut found = Vec::new();
    for (place, factor) in factors.iter().enumerate() {
        let of_factor = factor.counts();
        let divides = |side: usize| counts[side].is_multiple_of(of_factor[side]);
        if order.is_multiple_of(factor.order()) && divides(0) && divides(1) {
            let rest = [0, 1].map(|side| counts[side] / of_factor[side]);
            for others in products(&factors[place..], order / factor.order(), rest) {
                found.push([&[*factor], others.as_slice()].concat());
            }
        }
    }
    found
}

fn element_order(element: &[usize]) -> usize {
    cycles(element).iter().map(Vec::len).fold(1, Lcm::lcm)
}

fn commute(a: &[usize], b: &[usize]) -> bool {
    (0..a.len()).all(|point| a[b[point]] == b[a[point]])
}

struct Listed {
    /// The elements, each with its order.
    elements: Vec<(Permutation, usize)>,
}

impl Listed {
    fn new(generators: &[Permutation]) -> Self {
        let mut known: BTreeSet<Permutation> = BTreeSet::new();
        let mut pending = generators.to_vec();
        while let Some(element) = pending.pop() {
            if !known.contains(&element) {
                pending.extend(generators.iter().map(|next| compose(&element, next)));
                known.insert(element);
            }
        }
        let with_order = |element: Permutation| {
            let order = element_order(&element);
            (element, order)
        };
        Self {
            elements: known.into_iter().map(with_order).collect(),
        }
    }

    /// The numbers that [`Factor::counts`] gives, for this group.
    fn counts(&self, generators: &[Permutation]) -> [usize; 2] {
        let is_central = |element: &Permutation| {
            generators
                .iter()
                .all(|generator| commute(element, generator))
        };
        [
            self.elements
                .iter()
                .filter(|(_, order)| *order <= 2)
                .count(),
            self.elements
                .iter()
                .filter(|(element, _)| is_central(element))
                .count(),
        ]
    }

    /// Whether there are generators for the other rules, beside those chosen for the first ones.
    fn completes(&self, chosen: &mut Vec<Permutation>, rules: &[Rule], tries: &mut usize) -> bool {
        let Some(rule) = rules.get(chosen.len()) else {
            return true;
        };
        let wanted: usize = rules[..=chosen.len()]
            .iter()
            .map(|rule| rule.index)
            .product();
        for (element, element_order) in &self.elements {
            if *element_order != rule.order || !rule.allows(element, chosen) || *tries == 0 {
                continue;
            }
            *tries -= 1;
            chosen.push(element.clone());
            if order(chosen) == wanted && self.completes(chosen, rules, tries) {
                return true;
            }
            chosen.pop();
        }
        false
    }
}

impl Rule {
    fn allows(&self, element: &[usize], earlier: &[Permutation]) -> bool {
        let commutes_with =
            |others: &[Permutation]| others.iter().all(|other| commute(element, other));
        match (self.with_previous, earlier.split_last()) {
            (Some(order), Some((previous, others))) => {
                element_order(&compose(previous, element)) == order && commutes_with(others)
            }
            _ => commutes_with(earlier),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each generator is given by its cycles.
    fn name(degree: usize, left: usize, generators: &[&[&[usize]]]) -> Option<String> {
        let permutation = |cycles: &&[&[usize]]| {
            let mut images: Permutation = (0..degree).collect();
            for (from, to) in cycles
                .iter()
                .flat_map(|cycle| cycle.iter().circular_tuple_windows())
            {
                images[*from] = *to;
            }
            images
        };
        of(&generators.iter().map(permutation).collect_vec(), left)
    }

    #[test]
    fn familiar_groups_are_named_however_they_act() {
        let check = |expected: &str, found: Option<String>| assert_eq!(found.unwrap(), expected);
        check("1", name(3, 3, &[]));
        check("C6", name(5, 5, &[&[&[0, 1], &[2, 3, 4]]]));
        check("C2 x C4", name(6, 6, &[&[&[0, 1]], &[&[2, 3, 4, 5]]]));
        check("D6", name(5, 5, &[&[&[0, 1]], &[&[2, 3, 4]], &[&[2, 3]]]));
        // The symmetries of a cube, on its faces.
        let cube: &[&[&[usize]]] = &[&[&[0, 1, 2], &[3, 4, 5]], &[&[0, 1], &[3, 4]], &[&[0, 3]]];
        check("C2 x S4", name(6, 6, cube));
        let eight: Vec<usize> = (0..8).collect();
        check(
            "C3 x S8",
            name(11, 8, &[&[&eight], &[&[0, 1]], &[&[8, 9, 10]]]),
        );
    }

    #[test]
    fn other_groups_get_no_name() {
        let alternating: &[&[&[usize]]] = &[&[&[0, 1, 2]], &[&[0, 1], &[2, 3]]];
        let quaternion: &[&[&[usize]]] = &[
            &[&[0, 1, 2, 3], &[4, 5, 6, 7]],
            &[&[0, 4, 2, 6], &[1, 7, 3, 5]],
        ];
        let wreath: &[&[&[usize]]] = &[&[&[0, 1, 2]], &[&[0, 1]], &[&[0, 3], &[1, 4], &[2, 5]]];
        for generators in [alternating, quaternion, wreath] {
            assert_eq!(name(8, 8, generators), None);
        }
    }
}
