//! Formulas that can be read, but that were probably meant otherwise. Each is refused.

use crate::algebra::Fraction;
use crate::input::tokens::names::is_symbol;
use crate::input::tokens::token::{Kind, Source, Token};
use crate::job::Result;
use std::collections::{BTreeMap, BTreeSet};

/// Trying every split of a name is quadratic, and no one writes a product this long without a sign.
const LONGEST_PRODUCT: usize = 63;

/// What programs print for a value that is missing, not finite or not a number, in lower case.
const NOT_VALUES: [&str; 13] = [
    "nan",
    "none",
    "null",
    "missing",
    "undefined",
    "indeterminate",
    "inf",
    "infinity",
    "true",
    "false",
    "nat",
    "yes",
    "no",
];

pub fn refuse_missing_values(source: Source, tokens: &[&Token]) -> Result<()> {
    for token in tokens {
        let name = token.name().unwrap_or("");
        if name == "and" {
            return Err(source.error(
                &token.span,
                "`and` may join steps, but a formula needs + between its terms",
            ));
        }
        if name == "NA"
            || NOT_VALUES
                .iter()
                .any(|word| word.eq_ignore_ascii_case(name))
        {
            let cause = format!(
                "`{name}` is a missing value or no number, and cannot name a parameter; give a weight here"
            );
            return Err(source.error(&token.span, cause));
        }
    }
    Ok(())
}

/// A weight seldom comes with its inverse, but the variable of a third axis always does.
pub fn refuse_third_dimension(
    step: &Fraction,
    tokens: &[&Token],
    source: Source,
    names: &[String],
) -> Result<()> {
    for axis in ["z", "Z"] {
        let Some(token) = tokens.iter().find(|token| token.name() == Some(axis)) else {
            continue;
        };
        let variable = names.iter().position(|name| name == axis);
        let variable = variable.expect("every name is in the scope");
        let backwards = step.den.lowest().exponent(variable);
        if backwards > 0 && step.num.highest().exponent(variable) > backwards {
            let cause = "ambiguous: with its inverse, this reads as one of three dimensions, which are out of scope; \
                if it is a weight, give it another name";
            return Err(source.error(&token.span, cause));
        }
    }
    Ok(())
}

/// `ab` beside `a` and `b` may be their product.
pub fn refuse_products(
    source: Source,
    tokens: &[&Token],
    parameters: &BTreeSet<&str>,
) -> Result<()> {
    let are_parameters = |(a, b): &(&str, &str)| parameters.contains(a) && parameters.contains(b);
    for name in parameters {
        if is_symbol(name) || name.len() > LONGEST_PRODUCT {
            continue;
        }
        let mut splits = (1..name.len()).map(|index| name.split_at(index));
        if let Some((a, b)) = splits.find(are_parameters)
            && let Some(token) = tokens.iter().find(|token| token.name() == Some(name))
        {
            let cause =
                format!("`{name}` is ambiguous: write {a}*{b}, or give the parameter another name");
            return Err(source.error(&token.span, cause));
        }
    }
    Ok(())
}

/// Two forms of a letter, such as `\epsilon` and `\varepsilon`, are read as one name. An author who
/// uses both means two things.
pub fn refuse_two_faces(source: Source, tokens: &[&Token]) -> Result<()> {
    let mut first_spellings: BTreeMap<&str, &str> = BTreeMap::new();
    for token in tokens {
        let Some(name) = token.name() else {
            continue;
        };
        let spelling = source.0[token.span.clone()].trim();
        let first = *first_spellings.entry(name).or_insert(spelling);
        if face(first) != face(spelling) {
            let cause = format!(
                "`{first}` and `{spelling}` would both be read as `{name}`; rename one of them"
            );
            return Err(source.error(&token.span, cause));
        }
    }
    Ok(())
}

/// What sets a spelling apart from the ordinary one, in italics or upright. That is often nothing.
fn face(spelling: &str) -> &str {
    const COMMANDS: [&str; 7] = [
        "\\var",
        "\\mathcal",
        "\\mathscr",
        "\\mathfrak",
        "\\mathbb",
        "\\mathbf",
        "\\boldsymbol",
    ];
    if let Some(command) = COMMANDS
        .into_iter()
        .find(|command| spelling.starts_with(command))
    {
        return command;
    }
    let Some(first) = spelling.chars().next() else {
        return "";
    };
    let is_ordinary =
        matches!(first, '\0'..='\x7F' | 'Α'..='ω' | 'µ' | 'ℎ' | '𝐴'..='𝑧' | '𝛢'..='𝜔');
    if is_ordinary && !matches!(first, 'ς' | '𝜍') {
        return "";
    }
    &spelling[..first.len_utf8()]
}

/// Copied from a PDF, x⁻¹ becomes `x−1`. The sign of that is a minus close against a whole number,
/// in a formula with no power at all.
pub fn refuse_lost_superscripts(source: Source, tokens: &[Token]) -> Result<()> {
    if tokens.iter().any(|token| token.kind == Kind::Symbol('^')) || source.is_latex() {
        return Ok(());
    }
    let is_spaced_sign = |pair: &[Token]| {
        matches!(pair[0].kind, Kind::Symbol('+' | '-'))
            && !source.0[pair[0].span.end..pair[1].span.start].is_empty()
    };
    let has_spaced_signs = tokens.windows(2).any(is_spaced_sign);
    let suspects: Vec<usize> = (0..tokens.len())
        .filter(|index| may_be_a_lost_power(tokens, *index))
        .collect();
    for &index in &suspects {
        let [variable, minus, number] = [0, 1, 2].map(|offset| &tokens[index + offset]);
        let is_typeset = !source.0[minus.span.clone()].is_ascii();
        if is_typeset || has_spaced_signs || suspects.len() > 1 {
            let name = &source.0[variable.span.clone()];
            let size = &source.0[number.span.clone()];
            let cause = format!(
                "ambiguous: this may have lost a superscript, as in a copy from a PDF; \
                 write {name}^-{size} for a power, or {name} - {size} with spaces for a difference"
            );
            return Err(source.error(&(variable.span.start..number.span.end), cause));
        }
    }
    Ok(())
}

/// Whether a variable stands here, and then a minus that touches a whole number.
fn may_be_a_lost_power(tokens: &[Token], index: usize) -> bool {
    let [variable, minus, number, after @ ..] = &tokens[index..] else {
        return false;
    };
    let is_whole = matches!(&number.kind, Kind::Number(size) if *size.denominator_ref() == 1);
    let is_variable = matches!(variable.name(), Some("X" | "Y" | "t"));
    if !is_variable
        || minus.kind != Kind::Symbol('-')
        || !is_whole
        || minus.span.end != number.span.start
    {
        return false;
    }
    // Typeset formulas have no sign for a product, and (x−1) is a factor that authors do write.
    let before = tokens[..index].last().map(|token| &token.kind);
    let after = after.first().map(|token| &token.kind);
    let is_typed = |kind: Option<&Kind>| matches!(kind, Some(Kind::Symbol('*' | '/')));
    let is_a_factor = matches!((before, after), (Some(Kind::Open(_)), Some(Kind::Close(_))));
    before != Some(&Kind::Symbol('/')) && !is_typed(after) && !is_a_factor
}
