//! The LaTeX symbol of each name. No two names share one, and no parameter takes one of ours.
//!
//! Names are letters, digits and `_`, and none of them becomes a command unless it is a Greek letter.

use crate::input::tokens::names::{greek_letter, stem_and_subscript};
use crate::model::FIRST_PARAMETER;
use itertools::Itertools;

/// LaTeX has no command for a Greek letter that looks like a Latin one.
const LIKE_LATIN: &str = "οΑΒΕΖΗΙΚΜΝΟΡΤΧ";

/// What theorems and proofs use for their own purposes, besides the level lines.
const OURS: [&str; 23] = [
    "A",
    "B",
    "F",
    "G",
    "H",
    "I",
    "J",
    "K",
    "Q",
    "R",
    "S",
    "i",
    "j",
    "k",
    "n",
    "x",
    "y",
    "P_{1}",
    "P_{2}",
    "G_{x}",
    "G_{y}",
    r"\gamma_{x}",
    r"\gamma_{y}",
];

/// A symbol for each name. A parameter whose usual symbol is taken is set as it is typed.
pub fn of_all(names: &[String]) -> Vec<String> {
    let usual: Vec<String> = names.iter().map(|name| usual(name)).collect();
    let mut symbols = usual.clone();
    for (name, symbol) in names.iter().zip(&mut symbols).skip(FIRST_PARAMETER) {
        let (stem, subscript) = stem_and_subscript(name);
        let is_ours = OURS.contains(&symbol.as_str()) || matches!(stem, "X" | "Y");
        let is_shared = usual.iter().filter(|other| *other == symbol).count() > 1;
        // Of `a1` and `a_1`, the second keeps the subscript that it asks for.
        let has_first_claim =
            subscript.is_empty() || subscript.starts_with('_') && subscript != "_";
        if is_ours || is_shared && !has_first_claim {
            *symbol = format!(r"\mathtt{{{}}}", name.replace('_', r"\_"));
        }
    }
    symbols
}

/// A word is set upright, so that it cannot pass for a product of letters.
pub fn usual(name: &str) -> String {
    let (stem, subscript) = stem_and_subscript(name);
    let has_command = greek_letter(stem).is_some_and(|letter| !LIKE_LATIN.contains(letter));
    let stem = match stem.len() {
        _ if has_command => format!(r"\{stem}"),
        1 => stem.to_string(),
        _ => format!(r"\mathrm{{{stem}}}"),
    };
    let subscript = subscript.strip_prefix('_').unwrap_or(subscript);
    if subscript.is_empty() {
        return stem;
    }
    let indices = subscript.split('_').map(index).join(",");
    format!("{stem}_{{{indices}}}")
}

/// The reader spells the index −1 as m1.
fn index(spelled: &str) -> String {
    match spelled.strip_prefix('m') {
        Some(size) if size.parse::<u32>().is_ok() => format!("-{size}"),
        _ => spelled.to_string(),
    }
}
