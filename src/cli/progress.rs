//! Signs of life on standard error, for long work on a terminal.

use crate::job::Progress;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::IsTerminal;
use std::ops::ControlFlow;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

/// A job that ends sooner shows nothing.
const QUIET_START: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(125);

const SPINNER: &str = "{spinner} {msg}, {elapsed}";
const BAR: &str = "{msg} {wide_bar} {percent}%  {elapsed} so far, about {eta} to go";

/// A thread of its own keeps it moving, also while the library has nothing to report.
pub struct ProgressLine {
    bar: ProgressBar,
    /// Dropping it stops the thread.
    alive: Sender<()>,
    ticker: JoinHandle<()>,
}

impl ProgressLine {
    /// Starts the line, if standard error is a terminal.
    pub fn start() -> Option<Self> {
        if !std::io::stderr().is_terminal() {
            return None;
        }
        let bar = ProgressBar::hidden().with_style(style(SPINNER));
        bar.set_message("reading the input");
        let (alive, ended) = mpsc::channel();
        let shown = bar.clone();
        let ticker = thread::spawn(move || {
            let outlasts =
                |time: Duration| ended.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            if !outlasts(QUIET_START) {
                return;
            }
            shown.set_draw_target(ProgressDrawTarget::stderr());
            while outlasts(TICK) {
                shown.tick();
            }
            shown.finish_and_clear();
        });
        Some(Self { bar, alive, ticker })
    }

    pub fn monitor(&self) -> impl Fn(&Progress) -> ControlFlow<()> + use<> {
        let bar = self.bar.clone();
        move |progress: &Progress| {
            update(&bar, progress);
            ControlFlow::Continue(())
        }
    }

    pub fn clear(self) {
        drop(self.alive);
        // A failure to draw is no reason to withhold the answer.
        let _ = self.ticker.join();
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the template is valid")
}

fn update(bar: &ProgressBar, progress: &Progress) {
    match progress.total {
        Some(total) => {
            bar.set_style(style(BAR));
            bar.set_length(total);
            bar.set_position(progress.done);
        }
        None => bar.set_style(style(SPINNER)),
    }
    bar.set_message(progress.stage.to_string());
}
