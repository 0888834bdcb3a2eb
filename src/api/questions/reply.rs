//! What a question gives back, and to whom.

use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::certificate::Certificate;
use crate::job::{Error, Result};
use crate::present::{Page, PictureFormat};
use serde::Serialize;
use serde_json::Value;

/// How a question ended. The number is the exit code of the command line.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Answered = 0,
    FalseClaim = 1,
    BadInput = 2,
    Undecided = 3,
    Bug = 4,
}

impl Status {
    pub fn undecided_if(is_open: bool) -> Self {
        if is_open {
            Self::Undecided
        } else {
            Self::Answered
        }
    }
}

/// A value that serialises as one JSON object.
pub trait JsonObject {
    fn json(&self) -> String;
}

impl<T: Serialize> JsonObject for T {
    fn json(&self) -> String {
        serde_json::to_string(self).expect("results have only string keys")
    }
}

/// One part of an answer. The JSON of the whole answer is the union of the fields of its parts.
pub trait Reply: JsonObject {
    /// Adds its text for people to the page.
    fn write(&self, page: &mut Page);

    /// The certificates that its fields name by their digests.
    fn certificates(&self) -> Vec<&Certificate> {
        Vec::new()
    }

    /// What it holds beyond its fields, such as pictures, as an object or null.
    fn notes(&self) -> Value {
        Value::Null
    }

    fn status(&self) -> Status {
        Status::Answered
    }

    /// The reason, if nothing that was asked for was found.
    fn reason_for_nothing(&self) -> Option<&Error> {
        None
    }
}

/// The front end that put a question. It gets each part and each file as soon as that is known, so
/// a later failure loses nothing.
pub trait Asker {
    fn show(&mut self, reply: &dyn Reply) -> Result<()>;

    /// Takes a certificate that is worth a file. In a folder, the file's name is the stem and `.json`.
    fn keep(&mut self, stem: &str, certificate: &Certificate) -> Result<()>;

    /// Takes a picture, which is drawn only on demand.
    fn draw(
        &mut self,
        _stem: &str,
        _picture: &dyn Fn(PictureFormat) -> Result<String>,
    ) -> Result<()> {
        Ok(())
    }

    /// Learns why there is no such picture.
    fn cannot_draw(&mut self, _stem: &str, _reason: &str) {}
}

/// Text for another program. It is the whole text of the answer, and the field `text` of its JSON.
#[derive(Serialize)]
pub struct Verbatim<'a> {
    pub text: &'a str,
}

impl Reply for Verbatim<'_> {
    fn write(&self, page: &mut Page) {
        page.text = self.text.into();
    }
}

impl<T: Reply> Outcome<T> {
    /// Writes a part of a longer answer, or that the question about this subject stays open.
    pub(super) fn write(&self, subject: &str, page: &mut Page) {
        match self {
            Self::Decided(reply) => reply.write(page),
            Self::Unknown(reason) => page.unknown(subject, reason),
        }
    }

    pub(super) fn certificates(&self) -> Vec<&Certificate> {
        self.decided().map(T::certificates).unwrap_or_default()
    }

    pub(super) fn notes(&self) -> Value {
        self.decided().map(T::notes).unwrap_or_default()
    }
}

/// The model as it was understood, with which every answer begins.
pub struct Subject<'a>(pub &'a Analysis);

impl JsonObject for Subject<'_> {
    fn json(&self) -> String {
        self.0.model().json()
    }
}

impl Reply for Subject<'_> {
    fn write(&self, page: &mut Page) {
        let model = self.0.model();
        page.heading(format!(
            "Model: S = {}",
            self.0.step_polynomial().readable()
        ));
        let mut parameters = model.parameters().to_vec();
        if let Some(algebraic) = model.algebraic_parameter() {
            parameters.retain(|name| *name != algebraic.name);
            page.line(format!(
                "{} is any root of {}",
                algebraic.name, algebraic.polynomial
            ));
        }
        for equation in model.named_numbers() {
            page.line(page.shortened(&equation));
        }
        if !parameters.is_empty() {
            page.line(format!("parameters: {}", parameters.join(", ")));
        }
        page.indeterminates = parameters;
        page.line(format!("K = {}", model.kernel_formula()));
    }
}
