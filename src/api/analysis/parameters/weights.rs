//! For which values of the parameters is the orbit finite, or does a fraction decouple?

use crate::algebra::{Fraction, Polynomial};
use crate::api::analysis::Analysis;
use crate::certificate::Certificate;
use crate::decoupling::{DecouplingPair, Verdict};
use crate::job::{Context, Error, Result, Stage, Unlucky, retrying};
use crate::model::{Curve, Model, X};
use crate::orbit::closure::{self, Growth};
use crate::orbit::invariants::pencil;
use crate::orbit::{CertifiedOrbit, Finiteness};
use crate::parameters::weights::closing::Closing;
use crate::parameters::weights::locus::{self, Locus};
use crate::parameters::weights::solvability::Solvability;
use crate::parameters::weights::{self, Tests};
use crate::present::{LaurentPolynomial, RationalFunction};
use serde::Serialize;

/// A candidate is followed this far in any case, since that is cheap once it is known.
const ALWAYS_FOLLOWED: usize = 128;

/// The values of the parameters at which the orbit is finite.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct FiniteWeights {
    /// If the orbit is finite in general, that case comes first, and the others have other sizes.
    pub finite_for: Vec<WeightsCase<OrbitSize>>,
    /// Apart from what was not searched, no value with at most so many vertices is missing. This is
    /// computed, and not certified.
    pub complete_up_to: u32,
    /// What the search leaves out, in sentences.
    pub not_searched: Vec<String>,
}

/// The values of the parameters at which H decouples.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DecouplingWeights {
    /// The fraction that was asked about.
    #[serde(rename = "H")]
    pub h: RationalFunction,
    /// The cases in which H decouples. If it does so in general, that is the one case.
    pub decouples_for: Vec<WeightsCase<DecouplingParts>>,
    /// The degree up to which F and G were sought. That no value is missing is computed, and not certified.
    pub complete_up_to: u32,
    /// What the search leaves out, in sentences.
    pub not_searched: Vec<String>,
}

/// Some values of the parameters, and what holds there.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct WeightsCase<T> {
    /// Polynomials that vanish at those values. Any other parameter is an indeterminate.
    pub conditions: Vec<LaurentPolynomial>,
    /// What was found.
    #[serde(flatten)]
    pub result: T,
    /// The model at those values. There is none if a condition is linear in none of several parameters.
    #[serde(flatten)]
    pub model: Option<Model>,
    /// The proof for that model. Without one, the case is only computed.
    #[serde(flatten)]
    pub certificate: Option<Certificate>,
}

/// The size of a finite orbit.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct OrbitSize {
    /// How many vertices it has.
    pub size: usize,
}

/// A decoupling, in the variables of its own model. A case that is only computed has neither part.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct DecouplingParts {
    /// The part in X.
    #[serde(rename = "F")]
    pub f: Option<RationalFunction>,
    /// The part in Y.
    #[serde(rename = "G")]
    pub g: Option<RationalFunction>,
}

impl<T> WeightsCase<T> {
    fn computed(result: T) -> Self {
        Self {
            conditions: Vec::new(),
            result,
            model: None,
            certificate: None,
        }
    }

    fn certified(result: T, model: Model, certificate: Certificate) -> Self {
        Self {
            model: Some(model),
            certificate: Some(certificate),
            ..Self::computed(result)
        }
    }
}

fn decoupled(model: Model, pair: DecouplingPair) -> WeightsCase<DecouplingParts> {
    let names = model.names.as_slice().into();
    let parts = DecouplingParts {
        f: Some(RationalFunction::new(pair.f, &names)),
        g: Some(RationalFunction::new(pair.g, &names)),
    };
    WeightsCase::certified(parts, model, pair.certificate)
}

/// What a search has found so far, and what it has left out.
struct Findings<T> {
    cases: Vec<WeightsCase<T>>,
    not_searched: Vec<String>,
}

impl Analysis {
    /// The values of the parameters at which the orbit has at most `largest` vertices. Some with a
    /// larger orbit may be listed too.
    pub fn finite_weights(&self, largest: u32) -> Result<FiniteWeights> {
        let context = &self.weights_context()?;
        let mut finite_for = Vec::new();
        if let Finiteness::Finite(_) = self.finiteness(context)? {
            let orbit = self.certified_orbit(context)?;
            let size = orbit.graph.size();
            finite_for.push(WeightsCase::certified(
                OrbitSize { size },
                self.model.clone(),
                orbit.certificate.clone(),
            ));
        }
        let generic_size = finite_for.first().map(|case| case.result.size);
        context.enter(Stage::Weights)?;
        let tests = Closing::new(&self.model, largest as usize, context)?;
        let bound = ALWAYS_FOLLOWED
            .max(largest as usize)
            .max(generic_size.unwrap_or(0));
        let findings = self.examine(
            &tests,
            |condition| self.orbit_on(condition, bound, context),
            context,
        )?;
        let is_special = |case: &WeightsCase<OrbitSize>| Some(case.result.size) != generic_size;
        finite_for.extend(findings.cases.into_iter().filter(is_special));
        Ok(FiniteWeights {
            finite_for,
            complete_up_to: largest,
            not_searched: findings.not_searched,
        })
    }

    /// The values of the parameters at which H decouples, with F and G of at most this degree.
    pub fn decoupling_weights(
        &self,
        h: &RationalFunction,
        degree: u32,
    ) -> Result<DecouplingWeights> {
        let context = &self.weights_context()?;
        let fraction = self.accept(h, context)?;
        let findings = match self
            .finiteness(context)?
            .decouple(&self.model, &fraction, context)
        {
            Ok(Verdict::Decouples(pair)) => Findings {
                cases: vec![decoupled(self.model.clone(), *pair)],
                not_searched: vec!["Values at which this decoupling fails were not sought.".into()],
            },
            Ok(Verdict::DoesNot(_)) | Err(Error::Undecided(_)) => {
                context.enter(Stage::Weights)?;
                let tests = Solvability::new(&self.model, &fraction, degree as usize, context)?;
                let decide = |condition: &Polynomial| {
                    self.decoupling_on(condition, &fraction, &tests, context)
                };
                self.examine(&tests, decide, context)?
            }
            Err(error) => return Err(error),
        };
        Ok(DecouplingWeights {
            h: h.clone(),
            decouples_for: findings.cases,
            complete_up_to: degree,
            not_searched: findings.not_searched,
        })
    }

    fn weights_context(&self) -> Result<Context> {
        if self.model.indeterminates().next().is_none() {
            return Err(Error::Input(
                "the model has no parameter to solve for".into(),
            ));
        }
        if let Some(algebraic) = self.model.algebraic_parameter() {
            return Err(Error::Undecided(format!(
                "weights are solved for over the rationals only; make `{}` an ordinary parameter",
                algebraic.name
            )));
        }
        Ok(self.context(Stage::Invariants))
    }

    /// A candidate that stays open does not keep the others from being decided.
    fn examine<T>(
        &self,
        tests: &dyn Tests,
        decide: impl Fn(&Polynomial) -> Result<Option<WeightsCase<T>>>,
        context: &Context,
    ) -> Result<Findings<T>> {
        let mut findings = Findings {
            cases: Vec::new(),
            not_searched: Vec::new(),
        };
        if self.model.parameters().len() > 1 {
            let sentence = "Values that take two or more conditions at once were not sought.";
            findings.not_searched.push(sentence.into());
        }
        for candidate in weights::candidates(&self.model, tests, context)? {
            let condition = LaurentPolynomial::new(candidate.clone(), &self.names);
            match decide(&candidate) {
                Ok(Some(case)) => findings.cases.push(WeightsCase {
                    conditions: vec![condition],
                    ..case
                }),
                Ok(None) => {}
                Err(reason) if reason.is_unknown() => {
                    findings
                        .not_searched
                        .push(format!("The case {condition} = 0 stays open: {reason}."));
                }
                Err(error) => return Err(error),
            }
        }
        Ok(findings)
    }

    /// There is a case if the orbit closes within the bound.
    fn orbit_on(
        &self,
        condition: &Polynomial,
        bound: usize,
        context: &Context,
    ) -> Result<Option<WeightsCase<OrbitSize>>> {
        let Some(locus) = Locus::of(&self.model, condition, context)? else {
            return self.computed_orbit_on(condition, bound, context);
        };
        let Some(model) = locus.into_model(&self.model, context)? else {
            return Ok(None);
        };
        let pencil::Grown::Found(pair) = pencil::search(&model, bound, context)? else {
            return Ok(None);
        };
        let orbit = CertifiedOrbit::of(&model, &pair, context)?;
        let size = orbit.graph.size();
        Ok(Some(WeightsCase::certified(
            OrbitSize { size },
            model,
            orbit.certificate,
        )))
    }

    fn computed_orbit_on(
        &self,
        condition: &Polynomial,
        bound: usize,
        context: &Context,
    ) -> Result<Option<WeightsCase<OrbitSize>>> {
        retrying("the orbit at special values", context, |rng| {
            context.spend(closure::cost(bound))?;
            let point = locus::point_on(&self.model, condition, context, rng)?;
            let curve = Curve::new(&self.model.kernel, &point);
            let growth = closure::grow(&curve, point.values[X], bound);
            let Growth::Closed(size) = growth.ok_or(Unlucky)? else {
                return Ok(None);
            };
            Ok(Some(WeightsCase::computed(OrbitSize { size })))
        })
    }

    /// There is a case if H decouples.
    fn decoupling_on(
        &self,
        condition: &Polynomial,
        h: &Fraction,
        tests: &Solvability,
        context: &Context,
    ) -> Result<Option<WeightsCase<DecouplingParts>>> {
        let Some(locus) = Locus::of(&self.model, condition, context)? else {
            let holds = retrying("the decoupling at special values", context, |rng| {
                tests.holds_at(&locus::point_on(&self.model, condition, context, rng)?, rng)
            })?;
            return Ok(holds.then(|| WeightsCase::computed(DecouplingParts::default())));
        };
        let h = locus.take(h, context)?;
        let (Some(h), Some(model)) = (h, locus.into_model(&self.model, context)?) else {
            return Ok(None);
        };
        if !model.is_regular(&h, context)? {
            return Ok(None);
        }
        Ok(
            match Finiteness::of(&model, context)?.decouple(&model, &h, context)? {
                Verdict::Decouples(pair) => Some(decoupled(model, *pair)),
                Verdict::DoesNot(_) => None,
            },
        )
    }
}
