//! Each question about a model, as a few calls to the library.

use crate::answers::{Answer, Reply};
use crate::errors::InputError;
use galwalk::{
    AlgebraicOptions, Analysis, Certificate, ChainName, Decoupling, Error, GuessOptions,
    Invariants, MultiplicativeDecoupling, NatureOptions, Orbit, Outcome,
};
use pyo3::PyResult;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use std::collections::BTreeMap;

type Position = [u32; 2];
type Replied = Result<Reply, Error>;

/// An option that is `None` keeps the library's default.
#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "snake_case", deny_unknown_fields)]
pub enum Question {
    Prove {
        start: Position,
    },
    Invariants {
        specialisation: bool,
    },
    Express {
        h: String,
        specialisation: bool,
    },
    Decouple {
        h: String,
        specialisation: bool,
    },
    TDecouple {
        h: String,
    },
    DecoupleMultiplicatively {
        h: String,
        specialisation: bool,
    },
    Orbit {
        coordinates: bool,
    },
    Sum {
        h: String,
        over: Vec<String>,
    },
    Scan {
        up_to: u16,
    },
    FiniteWeights {
        up_to: u32,
    },
    DecouplingWeights {
        h: String,
        degree: u32,
    },
    Audit {
        h: Option<String>,
        parts: BTreeMap<String, String>,
    },
    Count {
        start: Position,
        end: String,
        terms: u32,
    },
    Equation {
        start: Position,
    },
    Algebraic {
        start: Position,
        guess_terms: Option<u32>,
        minimal_polynomial: bool,
    },
    Nature {
        start: Position,
        end: Option<String>,
    },
    Guess {
        start: Position,
        end: String,
        terms: Option<u32>,
    },
}

pub fn from_json<T: DeserializeOwned>(text: &str) -> PyResult<T> {
    serde_json::from_str(text).map_err(|cause| InputError::new_err(cause.to_string()))
}

impl Question {
    /// That it stays undecided is an answer too.
    pub fn put_to(self, analysis: &Analysis) -> Replied {
        match self.answer(analysis) {
            Err(reason @ Error::Undecided(_)) => Ok(Reply::of(&reason)),
            outcome => outcome,
        }
    }

    fn answer(self, analysis: &Analysis) -> Replied {
        let read = |h: &str| analysis.fraction("H", h);
        match self {
            Self::Prove { start } => {
                let mut options = AlgebraicOptions::default();
                options.start = start;
                Ok(analysis.prove(&options)?.reply())
            }
            Self::Invariants { specialisation } => {
                let found = analysis.invariants()?;
                let is_identity = matches!(found, Invariants::Found { .. });
                specialised(analysis, &found, specialisation && is_identity)
            }
            Self::Express { h, specialisation } => {
                let found = analysis.function_of_invariant(&read(&h)?)?;
                specialised(analysis, &found, specialisation)
            }
            Self::Decouple { h, specialisation } => {
                let found = analysis.decouple(&read(&h)?)?;
                let is_identity = matches!(found, Decoupling::Decouples { .. });
                specialised(analysis, &found, specialisation && is_identity)
            }
            Self::TDecouple { h } => Ok(analysis.t_decouple(&read(&h)?)?.reply()),
            Self::DecoupleMultiplicatively { h, specialisation } => {
                let found = analysis.decouple_multiplicatively(&read(&h)?)?;
                let is_identity = matches!(found, MultiplicativeDecoupling::Decouples { .. });
                specialised(analysis, &found, specialisation && is_identity)
            }
            Self::Orbit { coordinates } => orbit(analysis, coordinates),
            Self::Sum { h, over } => {
                let chains: Result<Vec<ChainName>, Error> =
                    over.iter().map(|name| name.parse()).collect();
                Ok(Reply::of(&analysis.sum(&read(&h)?, &chains?)?))
            }
            Self::Scan { up_to } => scan(analysis, up_to),
            Self::FiniteWeights { up_to } => Ok(analysis.finite_weights(up_to)?.reply()),
            Self::DecouplingWeights { h, degree } => {
                Ok(analysis.decoupling_weights(&read(&h)?, degree)?.reply())
            }
            Self::Audit { h, mut parts } => {
                parts.extend(h.map(|h| ("H".to_string(), h)));
                audit(analysis, &parts)
            }
            Self::Count { start, end, terms } => {
                Ok(analysis.count(start, end.parse()?, terms)?.reply())
            }
            Self::Equation { start } => Ok(Reply::of(&analysis.functional_equation(start)?)),
            Self::Algebraic {
                start,
                guess_terms,
                minimal_polynomial,
            } => {
                let mut options = AlgebraicOptions::default();
                options.start = start;
                options.guess_terms = guess_terms.unwrap_or(options.guess_terms);
                options.minimal_polynomial = minimal_polynomial;
                Ok(analysis.algebraic(&options)?.reply())
            }
            Self::Nature { start, end } => {
                let mut options = NatureOptions::default();
                options.start = start;
                options.end = end.as_deref().map(str::parse).transpose()?;
                nature(analysis, &options)
            }
            Self::Guess { start, end, terms } => {
                let mut options = GuessOptions::default();
                options.start = start;
                options.end = end.parse()?;
                options.terms = terms.unwrap_or(options.terms);
                guess(analysis, &options)
            }
        }
    }
}

/// For an answer with one certificate.
fn specialised(analysis: &Analysis, identity: &impl Answer, is_wanted: bool) -> Replied {
    let mut reply = identity.reply();
    if is_wanted {
        let for_values = analysis.specialise(identity.certificates()[0])?;
        reply.add_fields(&json!({ "specialisation_digest": for_values.digest() }));
        reply.add_certificate(&for_values);
    }
    Ok(reply)
}

/// A limit that leaves nothing of the answer is an exception.
fn refuse_limit(reason: Option<&Error>) -> Result<(), Error> {
    match reason {
        Some(limit @ Error::Limit(_)) => Err(limit.clone()),
        _ => Ok(()),
    }
}

fn orbit(analysis: &Analysis, wants_coordinates: bool) -> Replied {
    let found = analysis.curve_and_orbit()?;
    refuse_limit(found.orbit.reason())?;
    let mut reply = found.reply();
    if wants_coordinates && let Some(Orbit::Finite(_)) = found.orbit.decided() {
        let coordinates = match analysis.coordinates() {
            Err(reason) if reason.is_unknown() => Outcome::Unknown(reason),
            outcome => Outcome::Decided(outcome?),
        };
        reply.add_fields(&json!({ "coordinates": coordinates }));
    }
    Ok(reply)
}

fn scan(analysis: &Analysis, up_to: u16) -> Replied {
    let mut kept: Vec<([u16; 2], Certificate)> = Vec::new();
    let found = analysis.scan(up_to, |cell, certificate| {
        kept.push((cell.exponents, certificate));
        Ok(())
    })?;
    let mut reply = Reply::of(&found);
    let mut cells = Vec::new();
    for (exponents, certificate) in &kept {
        cells.push(json!({ "exponents": exponents, "digest": certificate.digest() }));
        reply.add_certificate(certificate);
    }
    reply.notes = json!({ "cells": cells }).to_string();
    Ok(reply)
}

fn audit(analysis: &Analysis, texts: &BTreeMap<String, String>) -> Replied {
    let mut parts = Vec::new();
    for (name, text) in texts {
        parts.push((name.as_str(), analysis.fraction(name, text)?));
    }
    Ok(analysis.audit(&analysis.claim(&parts)?)?.reply())
}

fn nature(analysis: &Analysis, options: &NatureOptions) -> Replied {
    let found = analysis.nature(options)?;
    if found.certificates().is_empty() {
        refuse_limit(found.reason.as_ref())?;
    }
    Ok(found.reply())
}

fn guess(analysis: &Analysis, options: &GuessOptions) -> Replied {
    let found = analysis.guess(options)?;
    if found.recurrence.is_none() && found.ode.is_none() && found.polynomial.is_none() {
        refuse_limit(found.reason.as_ref())?;
    }
    Ok(found.reply())
}
