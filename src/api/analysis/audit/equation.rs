//! Is a claimed recurrence, differential equation or polynomial true of the counts?

use crate::algebra::{Fraction, Polynomial};
use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::certificate::Certificate;
use crate::input::{self, EquationKind, TypedEquation};
use crate::job::{Context, Error, Limit, Result, Stage};
use crate::model::{End, T};
use crate::present::text::equations::{self, linear, sequence_letter, series_letter};
use crate::present::text::readable;
use crate::present::{Alphabet, Style};
use crate::series::count::grid::Walks;
use crate::series::guess::evidence::{self, GUESS_TERMS, LENGTH, SERIES, Sample};
use crate::series::solution::audit::{Claimed, Shape};
use crate::series::solution::solver::Judgement;
use crate::series::solution::source::Findings;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::Factorial;
use serde::Serialize;
use serde::ser::Serializer;

/// The walks that [`Analysis::audit_equation`] holds an equation against. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EquationOptions {
    /// The point where the walks start. The default is the origin.
    pub start: [u32; 2],
    /// The place where the walks end. The default is the origin.
    pub end: End,
    /// The term a(n) counts the length period·n. The default is 1.
    pub period: u32,
}

impl Default for EquationOptions {
    fn default() -> Self {
        Self {
            start: [0, 0],
            end: End::At([0, 0]),
            period: 1,
        }
    }
}

/// The verdict on a claimed equation.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct EquationAudit {
    /// What kind of equation it is.
    pub kind: EquationKind,
    /// The equation as it was understood, with its denominators cleared.
    pub equation: String,
    /// The point where the walks start.
    pub start: [u32; 2],
    /// The place where the walks end.
    pub end: End,
    /// The term a(n) counts the length period·n.
    pub period: u32,
    /// How many lengths it was tested on, modulo a prime.
    pub terms_tested: usize,
    /// Whether it is true.
    #[serde(flatten)]
    pub judgement: EquationJudgement,
}

/// Whether a claimed equation is true.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "answer", rename_all = "snake_case")]
#[non_exhaustive]
pub enum EquationJudgement {
    /// The equation is true.
    #[non_exhaustive]
    Holds {
        /// It proves the equation. Any initial values were only compared with the counts.
        #[serde(flatten)]
        certificate: Certificate,
    },
    /// The equation, or one of its initial values, is false.
    #[non_exhaustive]
    Fails {
        /// The first n at which a recurrence fails, or else the exponent of t.
        first_failure: i64,
        /// The fault in a sentence.
        notes: Vec<String>,
        /// The same equation for other terms, if it fits those.
        amended: Option<Amendment>,
    },
    /// The equation fits the counts, and there is no proof.
    #[non_exhaustive]
    Unknown {
        /// Why there is none. It serialises as its message.
        #[serde(serialize_with = "as_text")]
        reason: Error,
    },
}

fn as_text<S: Serializer>(reason: &Error, serializer: S) -> std::result::Result<S::Ok, S::Error> {
    serializer.collect_str(reason)
}

/// A false equation fits the counts if a(n) counts the length period·n + offset, and a recurrence starts at n = `from`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Amendment {
    /// The factor of n in the length.
    pub period: u32,
    /// What is added to that. It may be negative.
    pub offset: i64,
    /// The first n of a recurrence.
    pub from: Option<i64>,
    /// The proof, if one was found.
    pub proof: Option<Certificate>,
}

impl Analysis {
    /// Reads an equation in any notation of `docs/reference/input.md`, and certifies or refutes it.
    pub fn audit_equation(
        &self,
        kind: EquationKind,
        text: &str,
        options: &EquationOptions,
    ) -> Result<EquationAudit> {
        self.require_near(options.start, Some(options.end))?;
        let walks = self.walks_with_equations(
            "an audit of an equation",
            options.start,
            options.end,
            GUESS_TERMS,
        )?;
        if options.period == 0 {
            return Err(Error::Input("the period must be at least 1".into()));
        }
        self.limits
            .allow_up_to(Limit::Exponent, options.period, u16::MAX.into())?;
        let typed = input::equation(kind, text, &self.model, &self.limits)?;
        let claimed = &Claimed {
            shape: shape(kind, &typed)?,
            period: options.period.into(),
            offset: 0,
        };
        let context = &self.context(Stage::Audit);
        let terms = claimed.terms_to_test(context)?;
        let sample = &Sample::fresh(Walks { terms, ..walks }, context)?;
        let judgement =
            match self.wrong_value(kind, &typed, walks.every(options.period as usize), context)? {
                Some(judgement) => judgement,
                None => self.judge(claimed, walks, sample, context)?,
            };
        Ok(EquationAudit {
            kind,
            equation: self.understood(&claimed.shape),
            start: options.start,
            end: options.end,
            period: options.period,
            terms_tested: terms,
            judgement,
        })
    }

    fn judge(
        &self,
        claimed: &Claimed,
        walks: Walks,
        sample: &Sample,
        context: &Context,
    ) -> Result<EquationJudgement> {
        let prove = |claimed: &Claimed| {
            let solver = self.solver(walks, &mut Findings::default(), context);
            Outcome::of(solver.and_then(|solver| claimed.prove(&solver, sample)))
        };
        let first_failure = match claimed.failures(sample, context)?.first() {
            Some(first) => *first,
            None => match prove(claimed)? {
                Outcome::Decided(Judgement::Holds(certificate)) => {
                    return Ok(EquationJudgement::Holds { certificate });
                }
                Outcome::Decided(Judgement::FailsAt(first)) => {
                    return Ok(failure(claimed, first, None));
                }
                Outcome::Unknown(reason) => return Ok(EquationJudgement::Unknown { reason }),
            },
        };
        let Outcome::Decided(Some(amended)) = Outcome::of(claimed.amended(sample, context))? else {
            return Ok(failure(claimed, first_failure, None));
        };
        let proof = match prove(&amended)? {
            Outcome::Decided(Judgement::Holds(certificate)) => Some(certificate),
            Outcome::Decided(Judgement::FailsAt(_)) => {
                return Ok(failure(claimed, first_failure, None));
            }
            Outcome::Unknown(_) => None,
        };
        let amendment = Amendment {
            period: amended.period as u32,
            offset: amended.offset,
            from: match amended.shape {
                Shape::Recurrence { from, .. } => Some(from),
                _ => None,
            },
            proof,
        };
        Ok(failure(claimed, first_failure, Some(amendment)))
    }

    /// The verdict, if one of the initial values is not what the walks give.
    fn wrong_value(
        &self,
        kind: EquationKind,
        typed: &TypedEquation,
        walks: Walks,
        context: &Context,
    ) -> Result<Option<EquationJudgement>> {
        let terms = typed
            .values
            .iter()
            .map(|(index, _)| index + 1)
            .max()
            .unwrap_or(0);
        let counts = Walks { terms, ..walks }.exact(context)?;
        let names = &self.model.names;
        for (index, value) in &typed.values {
            let (name, scale) = match kind {
                EquationKind::Recurrence => (
                    format!("{}({index})", sequence_letter(names)),
                    Natural::from(1u32),
                ),
                _ => (
                    format!("the derivative of order {index} at 0"),
                    Natural::factorial(*index as u64),
                ),
            };
            let right = counts[*index]
                .times(&Fraction::constant(scale), context)?
                .reduced(context)?;
            if right != *value {
                let [right, value] =
                    [&right, value].map(|fraction| readable::text(fraction, names));
                return Ok(Some(EquationJudgement::Fails {
                    first_failure: *index as i64,
                    notes: vec![format!(
                        "An initial value is wrong: {name} is {right}, and not {value}."
                    )],
                    amended: None,
                }));
            }
        }
        Ok(None)
    }

    fn understood(&self, shape: &Shape) -> String {
        let names = &evidence::names(&self.model);
        let sum = |coefficients: &[Polynomial], unknown: &dyn Fn(usize) -> String| {
            let coefficients = Vec::from_iter(coefficients.iter().cloned().map(Fraction::from));
            Style::Plain.formula(
                &equations::linear_sum(&coefficients, unknown, Alphabet::new(names)),
                names,
            )
        };
        let [a, f] = [sequence_letter, series_letter].map(|letter| letter(names));
        match shape {
            Shape::Recurrence {
                coefficients,
                shift,
                from,
            } => {
                let left = sum(coefficients, &|k| {
                    format!("{a}({})", linear(1, shift + k as i64, Style::Plain))
                });
                format!("{left} = 0 for n >= {from}")
            }
            Shape::Differential {
                coefficients,
                right_side,
            } => {
                let left = sum(coefficients, &|k| {
                    equations::derivative(&f, k, Style::Plain)
                });
                format!("{left} = {}", evidence::write(right_side, &self.model))
            }
            Shape::Polynomial(p) => format!("{} = 0", readable::text(&p.clone().into(), names)),
        }
    }
}

fn shape(kind: EquationKind, typed: &TypedEquation) -> Result<Shape> {
    let in_length =
        |p: &Polynomial| p.map_monomials(|term| term.with(LENGTH, term.exponent(T)).with(T, 0));
    let of_series = || typed.coefficients.iter().map(in_length).collect::<Vec<_>>();
    let least = -typed.lowest;
    Ok(match kind {
        EquationKind::Recurrence if typed.from.is_some_and(|from| from < least) => {
            return Err(Error::Input(format!(
                "in the recurrence: an index is negative below n = {least}, so the range must start there or later"
            )));
        }
        EquationKind::Recurrence => Shape::Recurrence {
            coefficients: typed.coefficients.clone(),
            shift: typed.lowest,
            from: typed.from.unwrap_or(least),
        },
        EquationKind::Ode => Shape::Differential {
            coefficients: of_series(),
            right_side: in_length(&typed.right_side),
        },
        EquationKind::Polynomial => {
            Shape::Polynomial(Polynomial::from_coefficients(SERIES, &of_series()))
        }
    })
}

fn failure(claimed: &Claimed, first_failure: i64, amended: Option<Amendment>) -> EquationJudgement {
    let note = match claimed.shape {
        Shape::Recurrence { .. } => format!("It first fails at n = {first_failure}."),
        _ => format!("Its two sides first differ in the coefficient of t^{first_failure}."),
    };
    EquationJudgement::Fails {
        first_failure,
        notes: vec![note],
        amended,
    }
}
