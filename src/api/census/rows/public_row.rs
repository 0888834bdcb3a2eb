//! A row of a census, as a caller of the library gets it.

use super::nature::NatureCells;
use super::row::Row;
use super::table::{Line, NameCell};
use serde::{Serialize, Serializer};
use std::ops::ControlFlow;
use std::sync::Arc;

/// A caller's callback. It gets the rows in order, from one thread at a time.
pub type RowReader = Arc<dyn Fn(CensusRow) -> ControlFlow<()> + Send + Sync>;

/// The verdicts on one model. It serialises as a line of a table in JSON Lines.
#[derive(Clone, Debug)]
pub struct CensusRow {
    pub(crate) row: Row,
    pub(crate) nature: Option<NatureCells>,
    pub(crate) name: Option<NameCell>,
}

impl CensusRow {
    /// The place of the model in its list, or its number in its box.
    pub fn index(&self) -> u64 {
        self.row.index
    }

    /// The step polynomial.
    pub fn model(&self) -> &str {
        &self.row.model
    }

    /// The number of vertices, if the orbit is proved finite.
    pub fn orbit_size(&self) -> Option<usize> {
        self.row.size
    }

    /// Whether XY decouples, if that was decided.
    pub fn xy_decouples(&self) -> Option<bool> {
        self.row.xy
    }
}

impl Serialize for CensusRow {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let line = Line {
            row: &self.row,
            nature: self.nature.as_ref(),
            name: self.name.clone(),
        };
        line.serialize(serializer)
    }
}
