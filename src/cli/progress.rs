//! Signs of life on standard error, for long work on a terminal.

use indicatif::{ProgressBar, ProgressStyle};
use std::io::IsTerminal;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

const QUIET_START: Duration = Duration::from_secs(1);

/// It is hidden unless standard error is a terminal, and cleared when dropped.
pub fn bar(length: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{wide_bar} {percent}%  {elapsed} so far, about {eta} to go");
    ProgressBar::new(length).with_style(style.expect("the template is valid"))
}

/// Shows the time spent, once `work` has run for a second.
pub fn with_spinner<T>(work: impl FnOnce() -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    let (finished, wait) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let style = ProgressStyle::with_template("{spinner} computing and checking, {elapsed}");
            let spinner =
                ProgressBar::new_spinner().with_style(style.expect("the template is valid"));
            let mut pause = QUIET_START;
            while wait.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                spinner.tick();
                pause = QUIET_START / 8;
            }
            spinner.finish_and_clear();
        });
        let result = work();
        drop(finished);
        result
    })
}
