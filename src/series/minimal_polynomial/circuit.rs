//! Solves polynomial equations for power series in t modulo a prime, one order at a time.
//!
//! At each order above 0 the equations are linear in the new coefficients, with one fixed matrix.
//! That matrix must have independent columns. There may be more equations than unknowns.

use crate::algebra::{Echelon, Field, PrimeField, Residue, ZERO};
use crate::job::{Attempt, Context, Task, Unlucky};

/// The first coefficients of a power series, with its zeros.
pub type Series = Vec<Residue>;

/// A series that the circuit computes.
#[derive(Clone, Copy)]
pub struct Wire(usize);

/// factor·t^shift·wire.
#[derive(Clone, Copy)]
pub struct Summand {
    pub factor: Residue,
    pub shift: usize,
    pub wire: Wire,
}

enum Gate {
    One,
    /// An unknown, with its number among them.
    Unknown(usize),
    Sum(Vec<Summand>),
    Product([Wire; 2]),
}

pub struct Circuit {
    field: PrimeField,
    /// Each takes its inputs from earlier ones.
    gates: Vec<Gate>,
    /// The unknowns, each with its constant term.
    unknowns: Vec<(Wire, Residue)>,
}

impl Circuit {
    pub const ONE: Wire = Wire(0);

    pub fn new(field: PrimeField) -> Self {
        Self {
            field,
            gates: vec![Gate::One],
            unknowns: Vec::new(),
        }
    }

    fn push(&mut self, gate: Gate) -> Wire {
        self.gates.push(gate);
        Wire(self.gates.len() - 1)
    }

    pub fn unknown(&mut self, constant_term: Residue) -> Wire {
        let wire = self.push(Gate::Unknown(self.unknowns.len()));
        self.unknowns.push((wire, constant_term));
        wire
    }

    pub fn sum(&mut self, summands: Vec<Summand>) -> Wire {
        self.push(Gate::Sum(summands))
    }

    pub fn product(&mut self, a: Wire, b: Wire) -> Wire {
        match (a, b) {
            (Wire(0), other) | (other, Wire(0)) => other,
            _ => self.push(Gate::Product([a, b])),
        }
    }

    pub fn times(&self, factor: i64, wire: Wire) -> Summand {
        Summand {
            factor: self.field.signed(factor),
            shift: 0,
            wire,
        }
    }

    /// The unknowns, to this many terms, for which these wires vanish.
    pub fn solve(&self, zeros: &[Wire], terms: usize, context: &Context) -> Attempt<Vec<Series>> {
        let is_product = |gate: &&Gate| matches!(gate, Gate::Product(_));
        let products = self.gates.iter().filter(is_product).count();
        context.spend(Task::ModularProduct.times([products, terms, terms / 2]))?;

        let mut series = vec![Series::new(); self.gates.len()];
        self.extend(&mut series, 0);
        let at_zeros = |values: &[Residue]| zeros.iter().map(|wire| values[wire.0]).collect();
        let response = |unknown: usize| {
            let mut changes = vec![ZERO; self.unknowns.len()];
            changes[unknown] = self.field.one();
            at_zeros(&self.effects(&series, &changes))
        };
        let matrix: Vec<Vec<Residue>> = (0..self.unknowns.len()).map(response).collect();
        let correction = Correction::new(&self.field, &matrix).ok_or(Unlucky)?;
        for order in 1..terms {
            context.checkpoint()?;
            self.extend(&mut series, order);
            let errors: Vec<Residue> = zeros.iter().map(|wire| series[wire.0][order]).collect();
            let effects = self.effects(&series, &correction.of(&self.field, &errors));
            for (known, effect) in series.iter_mut().zip(effects) {
                known[order] = self.field.add(&known[order], &effect);
            }
        }
        let holds = |wire: &Wire| series[wire.0].iter().all(|term| *term == ZERO);
        if !zeros.iter().all(holds) {
            return Err(Unlucky);
        }
        let unknowns = self.unknowns.iter();
        Ok(unknowns.map(|(wire, _)| series[wire.0].clone()).collect())
    }

    /// Adds the next coefficient of every wire, with 0 for a new coefficient of an unknown.
    fn extend(&self, series: &mut [Series], order: usize) {
        let field = &self.field;
        for (index, gate) in self.gates.iter().enumerate() {
            let term = match gate {
                Gate::One if order == 0 => field.one(),
                Gate::Unknown(number) if order == 0 => self.unknowns[*number].1,
                Gate::One | Gate::Unknown(_) => ZERO,
                Gate::Sum(summands) => self.total(summands, |Summand { shift, wire, .. }| {
                    order.checked_sub(*shift).map(|place| series[wire.0][place])
                }),
                Gate::Product([a, b]) => field.convolve(&series[a.0], &series[b.0]),
            };
            series[index].push(term);
        }
    }

    /// How the newest coefficient of every wire changes with those of the unknowns.
    fn effects(&self, series: &[Series], changes: &[Residue]) -> Vec<Residue> {
        let mut effects: Vec<Residue> = Vec::with_capacity(self.gates.len());
        for gate in &self.gates {
            let effect = match gate {
                Gate::One => ZERO,
                Gate::Unknown(number) => changes[*number],
                Gate::Sum(summands) => self.total(summands, |Summand { shift, wire, .. }| {
                    (*shift == 0).then(|| effects[wire.0])
                }),
                Gate::Product([a, b]) => {
                    let constant_terms = [series[a.0][0], series[b.0][0]];
                    self.field
                        .dot(&constant_terms, &[effects[b.0], effects[a.0]])
                }
            };
            effects.push(effect);
        }
        effects
    }

    fn total(&self, summands: &[Summand], value: impl Fn(&Summand) -> Option<Residue>) -> Residue {
        let field = &self.field;
        let terms = summands
            .iter()
            .filter_map(|part| Some(field.mul(&part.factor, &value(part)?)));
        terms.fold(ZERO, |sum, term| field.add(&sum, &term))
    }
}

/// Minus a left inverse of the matrix, by rows.
struct Correction(Vec<Vec<Residue>>);

impl Correction {
    /// Finds the correction, if the columns are independent.
    fn new(field: &PrimeField, columns: &[Vec<Residue>]) -> Option<Self> {
        let equations = columns[0].len();
        let row = |unknown: usize| {
            let mut system = Echelon::new(field, equations + 1);
            for (index, column) in columns.iter().enumerate() {
                let wanted = field.unsigned(u64::from(index == unknown));
                system.insert([column.as_slice(), &[wanted]].concat());
            }
            system.solution(equations)
        };
        (0..columns.len()).map(row).collect::<Option<_>>().map(Self)
    }

    fn of(&self, field: &PrimeField, errors: &[Residue]) -> Vec<Residue> {
        self.0.iter().map(|row| field.dot(row, errors)).collect()
    }
}
