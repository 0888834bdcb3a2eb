//! Which monomials X^a·Y^b decouple? The invariants and the loops are found once for all of them.

use crate::algebra::Fraction;
use crate::api::analysis::Analysis;
use crate::api::analysis::outcome::Outcome;
use crate::certificate::Certificate;
use crate::decoupling::finite::additive;
use crate::decoupling::{LoopPool, Verdict};
use crate::job::{Context, Limit, Result, Stage};
use galwalk_check::Assumption;
use itertools::Itertools;
use serde::{Serialize, Serializer};
use std::collections::HashSet;

/// What is proved of one monomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScanVerdict {
    /// The monomial has a t-decoupling.
    TDecouples,
    /// The monomial has a decoupling, whose normal form is not a t-decoupling.
    Decouples,
    /// The monomial has no decoupling.
    DoesNotDecouple,
    /// Nothing is.
    Unknown,
}

/// One monomial of a scan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ScanCell {
    /// Its a and b.
    pub exponents: [u16; 2],
    /// What is proved of it.
    pub verdict: ScanVerdict,
}

/// The verdicts on the monomials X^a·Y^b. It serialises as a list of `[a, b]` for each verdict, and
/// its `assumptions`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scan {
    /// The largest a and b. Both start at 1.
    pub up_to: u16,
    /// The verdicts, by increasing a, and then b.
    pub cells: Vec<ScanCell>,
    /// The assumptions that any of the verdicts rests on.
    pub assumptions: Vec<Assumption>,
}

impl Scan {
    /// The exponents of the monomials that have any of these verdicts.
    pub fn exponents_with(&self, verdicts: &[ScanVerdict]) -> Vec<[u16; 2]> {
        let cells = self
            .cells
            .iter()
            .filter(|cell| verdicts.contains(&cell.verdict));
        cells.map(|cell| cell.exponents).collect()
    }
}

#[derive(Serialize)]
struct Fields {
    decouples: Vec<[u16; 2]>,
    t_decouples: Vec<[u16; 2]>,
    does_not_decouple: Vec<[u16; 2]>,
    unknown: Vec<[u16; 2]>,
    assumptions: Vec<Assumption>,
}

impl Serialize for Scan {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        use ScanVerdict::{Decouples, DoesNotDecouple, TDecouples, Unknown};
        let fields = Fields {
            decouples: self.exponents_with(&[TDecouples, Decouples]),
            t_decouples: self.exponents_with(&[TDecouples]),
            does_not_decouple: self.exponents_with(&[DoesNotDecouple]),
            unknown: self.exponents_with(&[Unknown]),
            assumptions: self.assumptions.clone(),
        };
        fields.serialize(serializer)
    }
}

impl Analysis {
    /// Decides each X^a·Y^b with a and b from 1 to `up_to`. Each gets the whole of the limits.
    ///
    /// The certificates can be large, so they are not kept. `keep` gets each as it is made, and an
    /// error from it ends the scan.
    pub fn scan(
        &self,
        up_to: u16,
        mut keep: impl FnMut(ScanCell, Certificate) -> Result<()>,
    ) -> Result<Scan> {
        let context = self.context(Stage::Invariants);
        context.allow(Limit::Exponent, up_to)?;
        let finiteness = self.finiteness(&context)?;
        let pair = finiteness.invariants().ok();
        let mut pool = pair.map(|pair| LoopPool::new(&self.model, pair));
        context.enter(Stage::Decoupling)?;

        let total = u64::from(up_to).pow(2);
        let mut cells = Vec::new();
        let mut used: HashSet<Assumption> = HashSet::new();
        for exponents in (1..=up_to)
            .cartesian_product(1..=up_to)
            .map(<[u16; 2]>::from)
        {
            context.count_parts(cells.len() as u64, total)?;
            let context = context.with_fresh_budget();
            let h = Fraction::monomial(exponents.map(i32::from));
            let found = match &mut pool {
                Some(pool) => additive::decide_with(pool, &h, &context),
                None => finiteness.decouple(&self.model, &h, &context),
            };
            let mut cell = ScanCell {
                exponents,
                verdict: ScanVerdict::Unknown,
            };
            let strongest = found.and_then(|found| self.strongest_verdict(found, &context));
            if let Outcome::Decided((verdict, certificate)) = Outcome::of(strongest)? {
                cell.verdict = verdict;
                used.extend(certificate.assumptions());
                keep(cell, certificate)?;
            }
            cells.push(cell);
        }
        context.count_parts(total, total)?;
        let mut assumptions = Assumption::ALL.to_vec();
        assumptions.retain(|assumption| used.contains(assumption));
        Ok(Scan {
            up_to,
            cells,
            assumptions,
        })
    }

    fn strongest_verdict(
        &self,
        found: Verdict,
        context: &Context,
    ) -> Result<(ScanVerdict, Certificate)> {
        let mut pair = match found {
            Verdict::Decouples(pair) => pair,
            Verdict::DoesNot(disproof) => {
                return Ok((ScanVerdict::DoesNotDecouple, disproof.certificate));
            }
        };
        pair.certify_t_relation(&self.model, context)?;
        if pair.certifies_t_relation {
            return Ok((ScanVerdict::TDecouples, pair.certificate));
        }
        Ok((ScanVerdict::Decouples, pair.certificate))
    }
}
