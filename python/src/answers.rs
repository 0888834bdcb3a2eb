//! Gathers the parts of an answer for Python.

use crate::certificate::Verified;
use galwalk::questions::{Asker, JsonObject, Reply};
use galwalk::{Certificate, Error};
use pyo3::IntoPyObject;
use serde_json::{Map, Value};
use std::collections::BTreeSet;

/// It becomes a dict.
#[derive(IntoPyObject)]
pub struct Answer {
    /// JSON objects, whose union is what the command prints beside the fields of the model.
    fields: Vec<String>,
    /// A JSON object of what the parts hold beyond their fields.
    notes: String,
    /// The fields and the notes name each of these by its digest.
    certificates: Vec<Verified>,
}

#[derive(Default)]
pub struct Gathered {
    fields: Vec<String>,
    notes: Map<String, Value>,
    certificates: Vec<Verified>,
    digests: BTreeSet<String>,
}

impl Answer {
    /// That a question stays undecided is an answer too.
    pub fn gather(ask: impl FnOnce(&mut Gathered) -> Result<(), Error>) -> Result<Self, Error> {
        let mut parts = Gathered::default();
        match ask(&mut parts) {
            Err(reason @ Error::Undecided(_)) => parts.fields.push(reason.json()),
            outcome => outcome?,
        }
        Ok(Self {
            fields: parts.fields,
            notes: parts.notes.json(),
            certificates: parts.certificates,
        })
    }
}

impl Asker for Gathered {
    /// A limit that leaves nothing of the answer becomes an exception.
    fn show(&mut self, reply: &dyn Reply) -> Result<(), Error> {
        if let Some(limit @ Error::Limit(_)) = reply.reason_for_nothing() {
            return Err(limit.clone());
        }
        self.fields.push(reply.json());
        if let Value::Object(notes) = reply.notes() {
            self.notes.extend(notes);
        }
        for certificate in reply.certificates() {
            self.digests.insert(certificate.digest());
            self.certificates.push(certificate.into());
        }
        Ok(())
    }

    fn keep(&mut self, _stem: &str, certificate: &Certificate) -> Result<(), Error> {
        if self.digests.insert(certificate.digest()) {
            self.certificates.push(certificate.into());
        }
        Ok(())
    }
}
