//! What every computation shares: errors, limits, the prices of work, progress, retries, and files
//! that are written without loss.
//!
//! A job pays for its work through `context`, which stops it at a limit. The wing uses no other, and knows no mathematics.

pub mod context;
pub mod error;
pub mod limits;
pub mod memory;
pub mod output;
pub mod overlap;
pub mod prices;
pub mod progress;
pub mod retry;
pub mod search;

pub use context::{Context, FULL_PRIME_BITS};
pub use error::{Error, Result, printable};
pub use limits::{Limit, Limits};
pub use memory::Memory;
pub use prices::{Task, Work};
pub use progress::{Monitor, Progress, Stage};
pub use retry::{Attempt, Setback, Unlucky, retrying, unlucky_unless};
pub use search::Search;
