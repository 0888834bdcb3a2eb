//! Runs each job on threads of its own, while the calling thread waits without the GIL.
//!
//! The caller wakes often to report progress and to let Python see Ctrl-C. So it returns at once
//! also from work that cannot be cancelled, such as the checker's, which then ends by itself.

use crate::errors::exception;
use galwalk::{Error, Progress};
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::any::Any;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

const WAKING_INTERVAL: Duration = Duration::from_millis(50);
/// Most jobs end within this time, which is also about what it takes to wake a sleeping thread.
const EAGER_WAIT: Duration = Duration::from_micros(200);
/// The stack of a program's main thread.
const STACK_BYTES: usize = 8 << 20;
/// Starting threads takes as long as a small job, so a few sets of them are kept.
const MOST_IDLE_POOLS: usize = 4;

/// The pools are locked only under the GIL, so no fork can find them locked.
static IDLE_POOLS: Mutex<Vec<Pool>> = Mutex::new(Vec::new());

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Pool {
    threads: ThreadPool,
    process: u32,
}

impl Pool {
    fn take(_: Python<'_>) -> PyResult<Self> {
        let mut idle = locked(&IDLE_POOLS);
        while let Some(pool) = idle.pop() {
            if !pool.is_inherited() {
                return Ok(pool);
            }
            std::mem::forget(pool);
        }
        let threads = ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
        let threads = threads.map_err(|cause| PyOSError::new_err(cause.to_string()))?;
        let process = std::process::id();
        Ok(Self { threads, process })
    }

    /// A forked child has none of its threads, and must neither wait for them nor signal them.
    fn is_inherited(&self) -> bool {
        self.process != std::process::id()
    }

    fn put_back(self, _: Python<'_>) {
        let mut idle = locked(&IDLE_POOLS);
        if idle.len() < MOST_IDLE_POOLS {
            idle.push(self);
        }
    }
}

/// What a job and its caller tell each other while it runs.
#[derive(Default)]
pub struct Watch {
    latest: Mutex<Option<Progress>>,
    is_cancelled: AtomicBool,
}

impl Watch {
    pub fn monitor(self: &Arc<Self>) -> impl Fn(&Progress) -> ControlFlow<()> + use<> {
        let watch = self.clone();
        move |progress: &Progress| {
            *locked(&watch.latest) = Some(progress.clone());
            if watch.is_cancelled.load(Relaxed) {
                return ControlFlow::Break(());
            }
            ControlFlow::Continue(())
        }
    }
}

pub enum Message<T> {
    /// More will follow.
    Part(T),
    Last(Result<T, Error>),
}

/// A job that has begun. Dropping it cancels the job.
pub struct Running<T> {
    messages: Mutex<Receiver<Message<T>>>,
    watch: Arc<Watch>,
    pool: Option<Pool>,
}

impl<T: Send + 'static> Running<T> {
    /// The job waits whenever it is `backlog` parts ahead of its caller.
    pub fn start(
        py: Python<'_>,
        backlog: usize,
        job: impl FnOnce(&Arc<Watch>, SyncSender<Message<T>>) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<Self> {
        let (sender, messages) = mpsc::sync_channel(backlog + 1);
        let watch = Arc::<Watch>::default();
        let job_watch = watch.clone();
        let pool = Pool::take(py)?;
        pool.threads.spawn(move || {
            let outcome = catch_unwind(AssertUnwindSafe(|| job(&job_watch, sender.clone())));
            let outcome = outcome.unwrap_or_else(|panic| Err(as_bug(panic.as_ref())));
            // A caller that has left wants no answer.
            let _ = sender.send(Message::Last(outcome));
        });
        Ok(Self {
            messages: Mutex::new(messages),
            watch,
            pool: Some(pool),
        })
    }

    /// `progress` is called with the stage, the parts done, and their number or `None`.
    pub fn next(&mut self, py: Python<'_>, progress: Option<&Py<PyAny>>) -> PyResult<Message<T>> {
        let message = loop {
            match py.detach(|| self.wait()) {
                Ok(message) => break message,
                Err(RecvTimeoutError::Timeout) => self.report(py, progress)?,
                Err(RecvTimeoutError::Disconnected) => {
                    let fault = Error::Bug("a job ended without an answer".into());
                    return Err(exception(fault));
                }
            }
        };
        if let Message::Last(_) = message
            && let Some(pool) = self.pool.take()
        {
            pool.put_back(py);
        }
        Ok(message)
    }

    fn wait(&self) -> Result<Message<T>, RecvTimeoutError> {
        let messages = locked(&self.messages);
        let began = Instant::now();
        while began.elapsed() < EAGER_WAIT {
            if let Ok(message) = messages.try_recv() {
                return Ok(message);
            }
            std::thread::yield_now();
        }
        messages.recv_timeout(WAKING_INTERVAL)
    }

    /// Fails in a forked child, on Ctrl-C, and if the callback raises an exception.
    pub fn report(&self, py: Python<'_>, progress: Option<&Py<PyAny>>) -> PyResult<()> {
        if self.pool.as_ref().is_some_and(Pool::is_inherited) {
            let cause = "this job began before the process was forked, and its threads stayed \
                behind; start another here";
            return Err(exception(Error::Input(cause.into())));
        }
        py.check_signals()?;
        let latest = locked(&self.watch.latest).clone();
        if let Some((callback, latest)) = progress.zip(latest) {
            callback.call1(py, (latest.stage.to_string(), latest.done, latest.total))?;
        }
        Ok(())
    }
}

impl<T> Drop for Running<T> {
    fn drop(&mut self) {
        self.watch.is_cancelled.store(true, Relaxed);
        std::mem::forget(self.pool.take_if(|pool| pool.is_inherited()));
    }
}

fn as_bug(panic: &(dyn Any + Send)) -> Error {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    let literal = panic.downcast_ref::<&str>().copied();
    Error::Bug(formatted.or(literal).unwrap_or("a panic").to_string())
}

/// Runs a job that has one answer.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    progress: Option<&Py<PyAny>>,
    job: impl FnOnce(&Arc<Watch>) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let mut running = Running::start(py, 0, |watch, _| job(watch))?;
    match running.next(py, progress)? {
        Message::Part(answer) => Ok(answer),
        Message::Last(outcome) => outcome.map_err(exception),
    }
}
