//! The step sets in a box, one from each class of symmetric ones.
//!
//! A step set is a mask, whose bit k stands for the k-th step of the box.

use super::entry::Entry;
use super::rules::{Rules, require_four_directions};
use crate::job::{Error, Result};
use crate::model::{Model, Step};
use itertools::Itertools;

type Mask = u64;

/// Six values on each axis give 35 steps, which is already days of work.
const WIDEST_BOX: i64 = 6;
/// A chunk has at most this many bits of masks. Shards and checkpoints count in chunks, so this is
/// part of the census format.
const MOST_CHUNK_BITS: usize = 10;
/// The bit that marks an image under a symmetry in which some step left the box.
const OUTSIDE: Mask = 1 << 63;

/// A symmetry of the square, as the image of each value of each byte of a mask.
struct Symmetry(Vec<[Mask; 256]>);

impl Symmetry {
    fn new(steps: &[Step], apply: impl Fn(Step) -> Step) -> Self {
        let bit_of_image = |step: Step| match steps.iter().position(|known| *known == apply(step)) {
            Some(bit) => 1 << bit,
            None => OUTSIDE,
        };
        let table = |eight: &[Step]| {
            std::array::from_fn(|byte| {
                let images = members(eight, byte as Mask).map(bit_of_image);
                images.fold(0, |mask, bit| mask | bit)
            })
        };
        Self(steps.chunks(8).map(table).collect())
    }

    fn image(&self, mask: Mask) -> Mask {
        let bytes = self.0.iter().zip(mask.to_le_bytes());
        bytes.fold(0, |image, (table, byte)| image | table[usize::from(byte)])
    }
}

fn members(steps: &[Step], mask: Mask) -> impl Iterator<Item = Step> {
    let bits = (0..steps.len()).filter(move |bit| mask >> bit & 1 == 1);
    bits.map(|bit| steps[bit])
}

fn mask_where(steps: &[Step], keep: impl Fn(Step) -> bool) -> Mask {
    let bits = steps.iter().positions(|step| keep(*step));
    bits.map(|bit| 1 << bit).sum()
}

pub struct StepBox {
    pub low: i32,
    pub high: i32,
    steps: Vec<Step>,
    rules: Rules,
    symmetries: Vec<Symmetry>,
    required: Vec<Mask>,
}

impl StepBox {
    pub fn new(low: i32, high: i32, rules: Rules) -> Result<Self> {
        require_four_directions(low, high)?;
        if i64::from(high) - i64::from(low) >= WIDEST_BOX {
            return Err(Error::Limit(format!(
                "past a limit: a box has at most {WIDEST_BOX} values on each axis; \
                 give --max-steps, or list larger models in a file"
            )));
        }
        let points = (low..=high).cartesian_product(low..=high).map(Step::from);
        let steps: Vec<Step> = points.filter(|step| *step != [0, 0]).collect();
        Ok(Self {
            low,
            high,
            rules,
            symmetries: rules
                .symmetries()
                .iter()
                .map(|apply| Symmetry::new(&steps, apply))
                .collect(),
            required: rules
                .requirements()
                .iter()
                .map(|kind| mask_where(&steps, kind))
                .collect(),
            steps,
        })
    }

    fn chunk_bits(&self) -> usize {
        MOST_CHUNK_BITS.min(self.steps.len() / 2)
    }

    pub fn chunks(&self) -> u64 {
        1 << (self.steps.len() - self.chunk_bits())
    }

    pub fn entries(&self, chunk: u64) -> Vec<Entry> {
        let masks = chunk << self.chunk_bits()..(chunk + 1) << self.chunk_bits();
        let listed = masks.filter(|mask| self.is_listed(*mask));
        listed.map(|mask| self.entry(mask)).collect()
    }

    fn images(&self, mask: Mask) -> impl Iterator<Item = Mask> {
        self.symmetries
            .iter()
            .map(move |symmetry| symmetry.image(mask))
    }

    /// A class of symmetric step sets is represented by its least mask.
    fn is_listed(&self, mask: Mask) -> bool {
        if self.required.iter().any(|required| mask & required == 0) {
            return false;
        }
        if self.images(mask).any(|image| image < mask) {
            return false;
        }
        let steps: Vec<Step> = members(&self.steps, mask).collect();
        self.rules.allow_constraints_of(&steps)
    }

    fn entry(&self, mask: Mask) -> Entry {
        let inside = self.images(mask).filter(|image| *image < OUTSIDE).count();
        let fixing = self.images(mask).filter(|image| *image == mask).count();
        let model = Model::unweighted(members(&self.steps, mask));
        Entry {
            index: mask,
            model: model.expect("it moves along both axes"),
            name: None,
            step_sets: (inside / fixing) as u64,
        }
    }
}
