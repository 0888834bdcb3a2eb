//! Attempts that a random prime or point can spoil, and what it means when all of them fail.

use super::context::Context;
use super::error::{Error, Result};
use fastrand::Rng;

pub use Setback::Unlucky;

/// Even at the small primes of the tests, most attempts succeed. This many failures are no accident.
const ATTEMPTS: u64 = 24;

/// Why one attempt gave no result.
#[derive(Debug)]
pub enum Setback {
    /// The prime or the point was a special one. Another will do.
    Unlucky,
    /// The checker rejected the certificate, for this reason. A special point can cause that too.
    Rejected(String),
    /// No further attempt can help.
    Stop(Error),
}

pub type Attempt<T> = std::result::Result<T, Setback>;

impl From<Error> for Setback {
    fn from(error: Error) -> Self {
        Self::Stop(error)
    }
}

impl Setback {
    /// What a search reports when this was its last word.
    pub fn into_error(self, goal: &str) -> Error {
        match self {
            Self::Unlucky => Error::Undecided(format!(
                "{goal} failed at every choice of prime and point; please report this input"
            )),
            Self::Rejected(reason) => Error::Bug(format!(
                "{goal} ended in a certificate that the checker rejects, at {reason}"
            )),
            Self::Stop(error) => error,
        }
    }

    /// Takes a further setback into account. A rejection is remembered over mere bad luck.
    pub fn record(&mut self, next: Self) -> Result<()> {
        match next {
            Self::Unlucky => {}
            Self::Rejected(_) => *self = next,
            Self::Stop(error) => return Err(error),
        }
        Ok(())
    }
}

/// Goes on unless this condition shows that the prime or the point is special.
pub fn unlucky_unless(condition: bool) -> Attempt<()> {
    if condition { Ok(()) } else { Err(Unlucky) }
}

/// Repeats an attempt until it succeeds. The seeds are fixed, so runs are repeatable.
pub fn retrying<T>(
    goal: &str,
    context: &Context,
    mut attempt: impl FnMut(&mut Rng) -> Attempt<T>,
) -> Result<T> {
    let mut worst = Unlucky;
    for seed in 0..ATTEMPTS {
        match attempt(&mut Rng::with_seed(seed)) {
            Ok(found) => return Ok(found),
            Err(setback) => worst.record(setback)?,
        }
        context.count_retry();
    }
    Err(worst.into_error(goal))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(setbacks: Vec<Setback>) -> Result<()> {
        let mut setbacks = setbacks.into_iter();
        retrying("the test", &Context::default(), |_| {
            Err(setbacks.next().unwrap_or(Unlucky))
        })
    }

    #[test]
    fn bad_luck_alone_leaves_the_question_open() {
        assert!(matches!(outcome(Vec::new()), Err(Error::Undecided(_))));
    }

    #[test]
    fn a_rejection_that_is_never_mended_is_a_bug_with_the_checkers_reason() {
        let setbacks = vec![Unlucky, Setback::Rejected("claim.R: it is wrong".into())];
        let Err(Error::Bug(message)) = outcome(setbacks) else {
            panic!("a rejection was taken for bad luck");
        };
        assert!(message.contains("claim.R: it is wrong"));
    }

    #[test]
    fn an_error_ends_the_attempts() {
        let setbacks = vec![Setback::Rejected(String::new()), Error::Cancelled.into()];
        assert_eq!(outcome(setbacks), Err(Error::Cancelled));
    }
}
