//! Finds the columns of a table by their names.

use super::cells::{self, Separator, column_key};
use super::numbers::Decimal;
use super::step_cell;
use super::weights::WeightReader;
use crate::input::steps::rows::{Row, Weight};
use crate::input::tokens::token::{Source, Span};
use crate::job::Result;
use itertools::Itertools;

pub const NO_COORDINATES: &str = "this header does not say which columns hold the steps; \
    name them `i` and `j`, or `step`, and the weights `weight`; a title needs # before it";

const SECOND_TABLE: &str = "a second table begins here; give each model a file of its own, \
    or delete this line if the steps go on";

#[derive(Clone, Copy, PartialEq)]
enum Role {
    I,
    J,
    /// A third coordinate.
    K,
    /// A whole step in one cell.
    Step,
    Weight,
    /// A row's number, or a remark.
    Ignored,
    Unknown,
}

fn role(name: &str, column: usize) -> Role {
    match column_key(name).as_str() {
        "i" | "x" | "di" | "dx" | "δx" | "deltax" | "xstep" | "stepx" | "sx" | "east"
        | "horizontal" => Role::I,
        "j" | "y" | "dj" | "dy" | "δy" | "deltay" | "ystep" | "stepy" | "sy" | "north"
        | "vertical" => Role::J,
        "k" | "z" | "dk" | "dz" => Role::K,
        "step" | "steps" | "direction" | "dir" | "move" | "schritt" | "richtung" | "pas" => {
            Role::Step
        }
        "w" | "wt" | "weight" | "weights" | "coefficient" | "coeff" | "coef" | "multiplicity"
        | "mult" | "rate" | "p" | "prob" | "probability" | "gewicht" | "poids" | "peso" => {
            Role::Weight
        }
        "index" | "id" | "no" | "nr" | "row" | "unnamed0" | "name" | "label" | "note" | "notes"
        | "remark" | "remarks" | "comment" | "comments" | "description" | "bemerkung"
        | "kommentar" | "remarque" => Role::Ignored,
        // pandas and R number the rows in a first column without a name.
        "" if column == 0 => Role::Ignored,
        _ => Role::Unknown,
    }
}

pub struct Header {
    separator: Separator,
    names: Vec<String>,
    roles: Vec<Role>,
}

impl Header {
    fn split(text: &str, line: &Span, separator: Separator) -> Self {
        let cells = cells::split(text, line.clone(), separator);
        let names: Vec<String> = cells
            .filled()
            .iter()
            .map(|cell| text[cell.clone()].to_string())
            .collect();
        let roles = names
            .iter()
            .zip(0..)
            .map(|(name, column)| role(name, column))
            .collect();
        Self {
            separator,
            names,
            roles,
        }
    }

    fn column(&self, wanted: Role) -> Option<usize> {
        self.roles.iter().position(|role| *role == wanted)
    }

    fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    /// A formula such as `x + y` has those names too, but a header has no arithmetic.
    fn names_the_steps(&self) -> bool {
        let is_name =
            |name: &String| !name.contains(['+', '*', '^', '=']) && Decimal::of(name).is_none();
        let is_spaced_formula = self.separator == Separator::Spaces && self.has(Role::Unknown);
        let has_steps = self.has(Role::I) && self.has(Role::J) || self.has(Role::Step);
        has_steps
            && self.names.iter().all(is_name)
            && (!is_spaced_formula || self.has(Role::Weight))
    }

    /// Unlike a row, whose remarks may hold such names too.
    fn is_whole_header(&self) -> bool {
        let is_data =
            |name: &String| step_cell::named(name).is_some() && name.to_lowercase() != "w";
        self.names_the_steps() && !self.names.iter().any(is_data)
    }

    fn find(text: &str, line: &Span, declared: Option<Separator>) -> Option<Self> {
        let candidates = declared
            .into_iter()
            .chain(Separator::candidates(&text[line.clone()]));
        let mut headers = candidates.map(|separator| Self::split(text, line, separator));
        headers.find(Self::names_the_steps)
    }

    /// If the line is a header, its separator and the columns that hold neither a step nor a weight.
    pub fn label_columns(line: &str) -> Option<(Separator, Vec<usize>)> {
        let header = Self::find(line, &(0..line.len()), None)?;
        let is_label = |role: &Role| match role {
            Role::Ignored | Role::Unknown => true,
            Role::Step => header.has(Role::I),
            Role::I | Role::J | Role::K | Role::Weight => false,
        };
        Some((
            header.separator,
            header.roles.iter().positions(is_label).collect(),
        ))
    }

    /// Whether the line is a header. One on the last line would have no rows, and may be a formula.
    pub fn is_in(text: &str, line: &Span) -> bool {
        let rest = text[line.end..].trim_start();
        let is_continued = rest.starts_with(['+', '*', '/', '^', '=']) || rest.starts_with("- ");
        !rest.is_empty() && !is_continued && Self::find(text, line, None).is_some()
    }

    pub fn of(source: Source, line: &Span, declared: Option<Separator>) -> Result<Self> {
        let header = Self::find(source.0, line, declared)
            .ok_or_else(|| source.error(line, NO_COORDINATES))?;
        header.placed(source, line)
    }

    fn placed(self, source: Source, line: &Span) -> Result<Self> {
        match self.fault() {
            Some(cause) => Err(source.error(line, cause)),
            None => Ok(self),
        }
    }

    /// NumPy writes its header as a comment, such as `# i j weight`, somewhere above the first row.
    pub fn in_comment(
        original: &str,
        lines_above: usize,
        row_length: usize,
    ) -> Result<Option<Self>> {
        let mut found = None;
        for (index, line) in cells::lines(original, 0..original.len()).enumerate() {
            let is_above = index < lines_above;
            if !is_above && (found.is_none() || !original[line.clone()].starts_with(['#', '%'])) {
                continue;
            }
            let after_label = original[line.clone()].rsplit(':').next().unwrap_or("");
            let comment = after_label.trim_start_matches(['\u{FEFF}', ' ', '#', '%']);
            let line = line.end - comment.len()..line.end;
            let header = Self::split(original, &line, Separator::candidates(comment)[0]);
            let fits_rows =
                header.names.len() == row_length && !comment.contains(['+', '*', '^', '=']);
            let has_coordinates = header.has(Role::I) && header.has(Role::J);
            let is_header = has_coordinates && (fits_rows || header.names_the_steps());
            if !is_header {
                continue;
            }
            if !is_above {
                return Err(Source(original).error(&line, SECOND_TABLE));
            }
            if found.is_none() {
                found = Some(header.placed(Source(original), &line)?);
            }
        }
        Ok(found)
    }

    /// A comment may be divided otherwise than the rows below it.
    pub fn with_separator_of(mut self, text: &str, row: &Span) -> Self {
        let candidates = Separator::candidates(&text[row.clone()]);
        if !candidates.contains(&self.separator) || self.separator == Separator::Spaces {
            self.separator = candidates[0];
        }
        self
    }

    /// Why the columns cannot be placed, whatever they hold.
    fn fault(&self) -> Option<String> {
        if let Some(column) = self.column(Role::K) {
            return Some(format!(
                "the column `{}` reads as a third dimension, which is out of scope; \
                 if it holds weights, name it `weight`",
                self.names[column]
            ));
        }
        for role in [Role::I, Role::J, Role::Step, Role::Weight] {
            let mut alike = self
                .names
                .iter()
                .zip(&self.roles)
                .filter(|(_, column_role)| **column_role == role);
            if let (Some((first, _)), Some((second, _))) = (alike.next(), alike.next()) {
                return Some(format!(
                    "the columns `{first}` and `{second}` mean the same; keep one of them"
                ));
            }
        }
        if self.has(Role::I) != self.has(Role::J) {
            return Some(NO_COORDINATES.into());
        }
        None
    }

    pub fn rows(
        mut self,
        source: Source,
        body: &[Span],
        weights: &WeightReader,
    ) -> Result<Vec<Row>> {
        let text = source.0;
        if self.lacks_column_of_row_names(text, body) {
            self.names.insert(0, String::new());
            self.roles.insert(0, Role::Ignored);
        }
        let mut rows = Vec::new();
        for line in body {
            if Self::split(text, line, self.separator).is_whole_header() {
                return Err(source.error(line, SECOND_TABLE));
            }
            rows.push(self.row(source, line, weights)?);
        }
        Ok(rows)
    }

    /// R's `write.table` and pandas' `to_string` number the rows, and give that column no place in the header.
    fn lacks_column_of_row_names(&self, text: &str, body: &[Span]) -> bool {
        let first_number = usize::from(
            !body
                .first()
                .is_some_and(|line| text[line.clone()].starts_with('0')),
        );
        body.iter()
            .zip(first_number..)
            .all(|(line, number): (&Span, usize)| {
                let cells = cells::split(text, line.clone(), self.separator).0;
                let is_quoted = text[line.clone()].starts_with('"');
                let is_row_name =
                    |cell: &Span| is_quoted || text[cell.clone()].parse() == Ok(number);
                let is_longer =
                    cells.len() == self.names.len() + 1 && !cells[self.names.len()].is_empty();
                is_longer && is_row_name(&cells[0])
            })
    }

    fn row(&self, source: Source, line: &Span, weights: &WeightReader) -> Result<Row> {
        let text = source.0;
        let cells = cells::split(text, line.clone(), self.separator);
        self.refuse_unplaced_cells(source, line, &cells)?;
        let cell = |role: Role| cells.0.get(self.column(role)?);
        let content = |role: Role| cell(role).map_or("", |cell| &text[cell.clone()]);

        let named = step_cell::in_own_column(content(Role::Step));
        let coordinates = if self.has(Role::I) {
            let cause = "a row of steps needs a whole number for each of i and j";
            step_cell::of_pair([content(Role::I), content(Role::J)])
                .ok_or_else(|| source.error(line, cause))?
        } else {
            let cause = "a step is a point of the compass, an arrow, or a pair such as (1, -1)";
            named.ok_or_else(|| source.error(line, cause))?
        };
        if step_cell::named(content(Role::Step)).is_some_and(|named| named != coordinates) {
            return Err(source.error(line, "this row's step and its i and j disagree"));
        }
        let weight = match cell(Role::Weight) {
            Some(cell) => weights.read(cell, self.separator)?,
            None => Weight::Absent,
        };
        Ok(Row {
            coordinates,
            weight,
            span: line.clone(),
        })
    }

    /// Nothing that might be a weight may be passed over.
    fn refuse_unplaced_cells(
        &self,
        source: Source,
        line: &Span,
        cells: &cells::Cells,
    ) -> Result<()> {
        let filled = cells.filled();
        let ends_in_remark =
            self.roles.last() == Some(&Role::Ignored) && self.separator == Separator::Spaces;
        if filled.len() > self.roles.len() && !ends_in_remark {
            let cause = "this row has more cells than the header; a cell that holds the separator needs quotes";
            return Err(source.error(line, cause));
        }
        let last_present = self.roles.get(cells.0.len() - 1);
        let lacks_weight = self
            .column(Role::Weight)
            .is_some_and(|column| column >= cells.0.len());
        if lacks_weight && matches!(last_present, Some(Role::Ignored | Role::Unknown)) {
            let cause = "this row ends before its weight; a remark with # or % in it needs quotes";
            return Err(source.error(line, cause));
        }
        for ((cell, role), name) in filled.iter().zip(&self.roles).zip(&self.names) {
            let content = &source.0[cell.clone()];
            let is_remark = self.has(Role::Weight) && Decimal::of(content).is_none();
            if *role == Role::Unknown && !content.is_empty() && !is_remark {
                let cause = format!(
                    "the column `{name}` cannot be placed; name it `weight` if it holds the weights, \
                     and `remark` if it is to be ignored"
                );
                return Err(source.error(cell, cause));
            }
        }
        Ok(())
    }
}
