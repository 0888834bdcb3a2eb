//! Names in a fraction that are new to the model, but were probably not meant as parameters.

use crate::input::tokens::names::{is_greek, is_symbol, is_variable};
use crate::input::tokens::token::{Source, Token};
use crate::job::Result;

/// A fraction that has these is surely meant to refer to the model.
const OF_THE_MODEL: [(&str, &str); 2] = [("K", "the kernel"), ("S", "the step polynomial")];
/// These letters name parts of an answer, but are also used for weights.
const OF_AN_ANSWER: [&str; 7] = ["F", "G", "H", "I", "J", "Q", "R"];

/// Shorter names differ by one letter all the time, as `a` and `b` do.
const SHORTEST_MISSPELT: usize = 4;

fn plain(name: &str) -> String {
    name.replace('_', "").to_lowercase()
}

fn is_slip(new: &str, known: &str) -> bool {
    let [new, known] = [new, known].map(plain);
    let is_long = new.len().max(known.len()) >= SHORTEST_MISSPELT;
    let is_word = |name: &str| name.chars().all(char::is_alphabetic);
    let are_words = is_word(&new) && is_word(&known);
    let are_letters = is_greek(&new) && is_greek(&known);
    let is_misspelt =
        is_long && are_words && !are_letters && strsim::damerau_levenshtein(&new, &known) == 1;
    let is_shortened = is_long && are_words && known.starts_with(&new);
    new == known || is_misspelt || is_shortened
}

pub fn warning(label: &str, new: &str, known: &[String]) -> Option<String> {
    if OF_AN_ANSWER.contains(&new) {
        return Some(format!(
            "`{new}` in {label} is read as a new parameter, and not as the {new} of any answer"
        ));
    }
    let meant = known.iter().find(|known| is_slip(new, known))?;
    Some(format!(
        "`{new}` in {label} is read as a new parameter; did you mean `{meant}`?"
    ))
}

/// Refuses new names that stand for something else: a part of the model, or a file that is not there.
pub fn refuse_references(source: Source, tokens: &[Token], new: &[&Token]) -> Result<()> {
    for token in new {
        if let Some((name, meaning)) = OF_THE_MODEL
            .iter()
            .find(|(name, _)| token.name() == Some(name))
        {
            let cause = format!(
                "`{name}` would be a new parameter here, and not {meaning}; \
                 write that out, or give the parameter another name"
            );
            return Err(source.error(&token.span, cause));
        }
    }
    let text = source.0.trim();
    let is_path = text
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || "/._-".contains(c));
    let first_part = text.split(['/', '.', '-']).next().unwrap_or("");
    let begins_with_word =
        !is_symbol(first_part) && new.iter().any(|token| token.name() == Some(first_part));
    let has_variable = tokens.iter().filter_map(Token::name).any(is_variable);
    if is_path && begins_with_word && (text.contains('/') || !has_variable) {
        let cause =
            "there is no such file; if this is a formula in new parameters, put it in brackets";
        return Err(source.error(&source.everything(), cause));
    }
    Ok(())
}
