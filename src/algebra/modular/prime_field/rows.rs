//! Two ways to store the long rows of an elimination: as residues, or in 32-bit lanes if the prime is narrow.

use super::narrow::NarrowField;
use super::{PrimeField, Residue};
use crate::algebra::Field;

pub trait Rows {
    /// Its default is zero.
    type Entry: Copy + Default + PartialEq;

    fn field(&self) -> &PrimeField;
    fn entry(value: Residue) -> Self::Entry;
    fn residue(entry: Self::Entry) -> Residue;

    /// target −= factor · source, over the length of the shorter slice.
    fn subtract_multiple(
        &self,
        target: &mut [Self::Entry],
        factor: Residue,
        source: &[Self::Entry],
    );
}

impl Rows for PrimeField {
    type Entry = Residue;

    fn field(&self) -> &PrimeField {
        self
    }

    fn entry(value: Residue) -> Residue {
        value
    }

    fn residue(entry: Residue) -> Residue {
        entry
    }

    fn subtract_multiple(&self, target: &mut [Residue], factor: Residue, source: &[Residue]) {
        Field::subtract_multiple(self, target, factor, source);
    }
}

/// Entries stay in Montgomery form, which a product with a plain value keeps.
pub struct NarrowRows {
    field: PrimeField,
    narrow: NarrowField,
    instructions: pulp::Arch,
}

impl NarrowRows {
    pub fn of(field: &PrimeField) -> Option<Self> {
        Some(Self {
            field: *field,
            narrow: NarrowField::of(field)?,
            instructions: pulp::Arch::new(),
        })
    }
}

impl Rows for NarrowRows {
    type Entry = u32;

    fn field(&self) -> &PrimeField {
        &self.field
    }

    fn entry(value: Residue) -> u32 {
        value.0 as u32
    }

    fn residue(entry: u32) -> Residue {
        Residue(entry.into())
    }

    fn subtract_multiple(&self, target: &mut [u32], factor: Residue, source: &[u32]) {
        let narrow = self.narrow;
        let factor = narrow.multiplier(self.field.value(self.field.neg(&factor)));
        self.instructions.dispatch(
            #[inline(always)]
            move || {
                for (entry, other) in target.iter_mut().zip(source) {
                    *entry = narrow.add(*entry, narrow.mul(factor, *other));
                }
            },
        );
    }
}
