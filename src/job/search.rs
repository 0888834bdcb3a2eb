//! The outcome of a search that may find nothing.

/// A search that finds nothing proves nothing.
pub enum Search<T> {
    Found(T),
    Exhausted,
}

impl<T> Search<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Search<U> {
        match self {
            Self::Found(found) => Search::Found(change(found)),
            Self::Exhausted => Search::Exhausted,
        }
    }
}
