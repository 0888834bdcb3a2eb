//! Keeps an input from overflowing the memory or the stack.

use crate::job::{Error, Limits, Result};
use std::panic::resume_unwind;
use std::thread;

/// A token takes about a hundred bytes while it is read. So at the default limit on terms, this
/// many for each term stay well within a GiB.
const TOKENS_PER_TERM: u64 = 2;

/// Each bracket takes the reader under 8 KiB, and brackets nest at most a thousand deep.
const DEEP_STACK: usize = 16 << 20;
/// Brackets of this depth fit on the stack of any thread.
const SHALLOW_NESTING: usize = 100;

/// Counts each name or number, each sign, and each line.
fn tokens_in(text: &str) -> u64 {
    let mut count = 0;
    let mut was_in_word = false;
    for c in text.chars() {
        let is_in_word = c.is_ascii_alphanumeric();
        let is_blank = c == ' ' || c == '\t';
        let continues_word = is_in_word && was_in_word;
        if !is_blank && !continues_word {
            count += 1;
        }
        was_in_word = is_in_word;
    }
    count
}

pub fn allow(text: &str, limits: &Limits) -> Result<()> {
    // A low limit on terms is meant for results, and should not refuse an ordinary input.
    let terms = limits.terms.max(Limits::default().terms);
    if tokens_in(text) <= terms.saturating_mul(TOKENS_PER_TERM) {
        return Ok(());
    }
    Err(Error::Limit(format!(
        "past a limit: the input has more than {} names, numbers and signs; \
         raise --max-terms above {terms} to read it",
        terms * TOKENS_PER_TERM
    )))
}

fn nesting(text: &str) -> usize {
    let mut depth = 0usize;
    let mut deepest = 0;
    for c in text.chars() {
        match c {
            '(' | '[' | '{' | '（' => depth += 1,
            ')' | ']' | '}' | '）' => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

/// The reader recurses at each bracket, so a deep text is read on a thread with a large stack.
pub fn with_room_to_nest<T: Send>(text: &str, read: impl Fn() -> Result<T> + Sync) -> Result<T> {
    if nesting(text) <= SHALLOW_NESTING {
        return read();
    }
    thread::scope(|scope| {
        let deep = thread::Builder::new().stack_size(DEEP_STACK);
        match deep.spawn_scoped(scope, &read) {
            Ok(reader) => reader.join().unwrap_or_else(|panic| resume_unwind(panic)),
            // Some platforms have no threads.
            Err(_) => read(),
        }
    })
}
