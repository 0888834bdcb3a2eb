//! The subsets of 0..n with at most so many members, in the order of their masks.
//!
//! A subset lists its members from the greatest down, so lists compare as masks do.

pub type Subset = Vec<u64>;

/// How many subsets of 0..n have at most `most` members, if that fits.
pub fn count(n: u64, most: usize) -> Option<u64> {
    let mut total: u64 = 1;
    let mut binomial: u64 = 1;
    for size in 1..=n.min(most as u64) {
        let next = u128::from(binomial) * u128::from(n - size + 1) / u128::from(size);
        binomial = next.try_into().ok()?;
        total = total.checked_add(binomial)?;
    }
    Some(total)
}

/// The subset that so many others come before. The rank is below the count.
pub fn with_rank(mut rank: u64, n: u64, most: usize) -> Subset {
    let mut subset = Subset::new();
    while rank > 0 {
        // Before a subset come all those whose members are less than its greatest.
        let before = |member: u64| count(member, most - subset.len()).unwrap_or(u64::MAX);
        let mut candidates = 0..subset.last().copied().unwrap_or(n);
        while candidates.end - candidates.start > 1 {
            let middle = candidates.start.midpoint(candidates.end);
            if before(middle) <= rank {
                candidates.start = middle;
            } else {
                candidates.end = middle;
            }
        }
        rank -= before(candidates.start);
        subset.push(candidates.start);
    }
    subset
}

/// Adds 1 to the mask, or its lowest bit if it can have no further member.
pub fn advance(subset: &mut Subset, most: usize) {
    let is_full = subset.len() == most;
    let mut bit = subset.last().copied().filter(|_| is_full).unwrap_or(0);
    while subset.last() == Some(&bit) {
        subset.pop();
        bit += 1;
    }
    subset.push(bit);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_is_that_of_the_masks() {
        for most in 1..=9 {
            let masks = (0u32..1 << 8).filter(|mask| mask.count_ones() as usize <= most);
            assert_eq!(count(8, most), Some(masks.clone().count() as u64));
            let mut next = Subset::new();
            for (mask, rank) in masks.zip(0..) {
                let members: Subset = (0..8).rev().filter(|bit| mask >> bit & 1 == 1).collect();
                assert_eq!([&with_rank(rank, 8, most), &next], [&members; 2]);
                advance(&mut next, most);
            }
        }
        assert_eq!(count(64, 64), None);
    }
}
