//! A model, with the analysis that remembers its orbit.

use crate::answers::Answer;
use crate::errors::{InputError, from_json};
use crate::limits::{self, Changes};
use crate::worker::{self, locked};
use galwalk::questions::{AnyQuestion, audit::audit_file};
use galwalk::{Analysis, ClaimsFile, PictureFormat, files};
use pyo3::prelude::*;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

struct Remembered {
    limits: Changes,
    analysis: Analysis,
}

/// A model that has been read.
#[pyclass(frozen, module = "galwalk._core")]
pub struct Model {
    pub model: Arc<galwalk::Model>,
    /// A question takes it out while it runs, so two threads never share a monitor.
    remembered: Mutex<Option<Remembered>>,
}

impl From<galwalk::Model> for Model {
    fn from(model: galwalk::Model) -> Self {
        Self {
            model: Arc::new(model),
            remembered: Mutex::new(None),
        }
    }
}

#[pymethods]
impl Model {
    #[new]
    fn new(py: Python<'_>, text: String, limits: Changes) -> PyResult<Self> {
        let limits = limits::of_producer(&limits)?;
        let model = worker::run(py, None, move |_| galwalk::Model::parse(&text, &limits))?;
        Ok(model.into())
    }

    /// The fields that every answer about it has, as JSON.
    fn fields(&self) -> String {
        serde_json::to_string(self.model.as_ref()).expect("a model has only string keys")
    }

    /// The number that its algebraic parameter stands for, if the input said.
    fn algebraic_value(&self) -> Option<String> {
        self.model.algebraic_parameter()?.value
    }

    /// What became of each number that the input named.
    fn named_numbers(&self) -> Vec<String> {
        self.model.named_numbers()
    }

    /// What may have been meant otherwise in its text.
    fn warnings(&self) -> Vec<String> {
        self.model.warnings()
    }

    /// Whether S is a Laurent polynomial.
    fn has_steps(&self) -> bool {
        self.model.has_steps()
    }

    /// The model with the parameters and numbers of H, or `None` if H brings none; and any warnings.
    fn extended_for(
        &self,
        py: Python<'_>,
        h: String,
        limits: Changes,
    ) -> PyResult<(Option<Self>, Vec<String>)> {
        let limits = limits::of_producer(&limits)?;
        let model = self.model.clone();
        let extended = worker::run(py, None, move |_| model.extended_for("H", &h, &limits))?;
        let is_new = extended.model != *self.model;
        Ok((is_new.then(|| extended.model.into()), extended.warnings))
    }

    /// Its steps, as `svg`, `dot` or `tikz`.
    fn picture(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        let unknown = || InputError::new_err(format!("{format:?} is not svg, dot or tikz"));
        let format = PictureFormat::of_extension(format).ok_or_else(unknown)?;
        let model = self.model.clone();
        worker::run(py, None, move |_| model.picture(format))
    }

    /// Answers a question, which is given as JSON.
    fn ask(
        &self,
        py: Python<'_>,
        question: &str,
        limits: Changes,
        progress: Option<Py<PyAny>>,
    ) -> PyResult<Answer> {
        let question: AnyQuestion = from_json(question)?;
        let remembered = locked(&self.remembered).take();
        let analysis = match remembered.filter(|known| known.limits == limits) {
            Some(known) => known.analysis,
            None => Analysis::new(self.model.as_ref().clone(), limits::of_producer(&limits)?),
        };
        let (answer, analysis) = worker::run(py, progress.as_ref(), move |watch| {
            let analysis = analysis.with_monitor(watch.monitor());
            let answer = Answer::gather(|parts| question.ask(&analysis, parts))?;
            Ok((answer, analysis))
        })?;
        *locked(&self.remembered) = Some(Remembered { limits, analysis });
        Ok(answer)
    }
}

/// The text of a file, in any encoding that the command line reads.
#[pyfunction]
pub fn read_text(py: Python<'_>, path: PathBuf, limits: Changes) -> PyResult<String> {
    let limits = limits::of_producer(&limits)?;
    worker::run(py, None, move |_| {
        files::read(path, &limits, |text| Ok(text.to_string()))
    })
}

/// Judges a text of many claims. The model is for those that name none.
#[pyfunction]
pub fn audit_claims(
    py: Python<'_>,
    text: String,
    model: Option<PyRef<'_, Model>>,
    limits: Changes,
    progress: Option<Py<PyAny>>,
) -> PyResult<Answer> {
    let limits = limits::of_producer(&limits)?;
    let default = model.map(|given| given.model.clone());
    worker::run(py, progress.as_ref(), move |watch| {
        let file = ClaimsFile::parse(&text, &limits)?.with_monitor(watch.monitor());
        Answer::gather(|parts| audit_file(file, default.as_deref(), parts))
    })
}
