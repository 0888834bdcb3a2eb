//! Keeps the specification true: it has the checker's conditions, sentences and assumptions.

use crate::sources::{declared_claims, declared_conditions, pages, section_range};
use crate::support::*;
use galwalk_check::{Assumption, Statement};
use std::collections::BTreeSet;

fn specification() -> String {
    pages().into_iter().map(|(_, page)| page).collect()
}

/// The paragraphs of a claim's section that open with this word in bold, each on one line.
fn paragraphs(key: &str, word: &str) -> Vec<String> {
    let own_section = |(_, page): (_, String)| Some(page[section_range(&page, key)?].to_string());
    let section = pages().into_iter().find_map(own_section).expect(key);
    let texts = section
        .split("\n\n")
        .filter_map(|text| text.strip_prefix("**"));
    let wanted = texts.filter(|text| text.starts_with(word));
    wanted
        .map(|text| text.split_once("** ").unwrap().1.replace('\n', " "))
        .collect()
}

fn quoted(text: &str) -> Vec<String> {
    text.split('`')
        .skip(1)
        .step_by(2)
        .map(String::from)
        .collect()
}

#[test]
fn every_condition_is_named() {
    let specification = specification();
    let mut missing = declared_conditions();
    assert!(missing.contains("IdentityFails"));
    missing.retain(|name| !specification.contains(&format!("[{name}]")));
    assert_eq!(missing, BTreeSet::new());
}

/// Each word in braces, with one of the phrases that it stands for.
fn phrases() -> Vec<(String, String)> {
    let mut phrases = Vec::new();
    for table in specification().split("| Word | When | Phrase |\n").skip(1) {
        for line in table.lines().skip(1).take_while(|line| !line.is_empty()) {
            let cells: Vec<&str> = line.split('|').collect();
            phrases.push((
                format!("{{{}}}", quoted(cells[1])[0]),
                quoted(cells[3]).concat(),
            ));
        }
    }
    phrases
}

fn with_phrases(sentence: &str, phrases: &[(String, String)]) -> Vec<String> {
    let Some((first, _)) = phrases.iter().find(|(word, _)| sentence.contains(word)) else {
        return vec![sentence.into()];
    };
    let choices = phrases.iter().filter(|(word, _)| word == first);
    let filled = choices.map(|(word, phrase)| sentence.replace(word, phrase));
    filled
        .flat_map(|text| with_phrases(&text, phrases))
        .collect()
}

/// One form of a claim's conclusion.
struct Conclusion {
    claim: String,
    /// One sentence for each choice of phrases, with a letter in braces wherever a number stands.
    sentences: Vec<String>,
    /// The names that open the following lines.
    then: Vec<String>,
}

fn conclusions() -> Vec<Conclusion> {
    let phrases = phrases();
    let mut conclusions = Vec::new();
    for claim in declared_claims() {
        for paragraph in paragraphs(&claim, "Sentence") {
            let mut then = quoted(&paragraph);
            let sentences = with_phrases(&then.remove(0), &phrases);
            let claim = claim.clone();
            conclusions.push(Conclusion {
                claim,
                sentences,
                then,
            });
        }
    }
    conclusions
}

fn fits(sentence: &str, pattern: &str) -> bool {
    let Some((literal, placeholder)) = pattern.split_once('{') else {
        return sentence == pattern;
    };
    let Some(from_number) = sentence.strip_prefix(literal) else {
        return false;
    };
    let from_number = from_number.strip_prefix('-').unwrap_or(from_number);
    let rest = from_number.trim_start_matches(|character: char| character.is_ascii_digit());
    let (_, rest_of_pattern) = placeholder.split_once('}').unwrap();
    rest != from_number && fits(rest, rest_of_pattern)
}

impl Conclusion {
    fn describes(&self, (claim, statement): &(String, Statement)) -> bool {
        let statement = statement.to_string();
        let (_, conclusion) = statement.split_once("\nClaim: ").unwrap();
        let mut lines = conclusion.lines();
        let sentence = lines.next().unwrap();
        let mut names = lines
            .map(|line| line.split_once(" = ").unwrap().0)
            .peekable();
        // A name with a number in it stands for any number of lines.
        let has_lines = self.then.iter().all(|pattern| {
            let count = std::iter::from_fn(|| names.next_if(|name| fits(name, pattern))).count();
            count == 1 || pattern.contains('{')
        });
        let fits_one = || self.sentences.iter().any(|pattern| fits(sentence, pattern));
        *claim == self.claim && fits_one() && has_lines && names.next().is_none()
    }
}

/// The key and the statement of each valid sample.
fn statements() -> Vec<(String, Statement)> {
    let checked = |sample: Sample| (sample.claim().unwrap(), verify(&sample.text).unwrap());
    samples("valid").into_iter().map(checked).collect()
}

#[test]
fn the_sentences_are_exactly_those_that_the_checker_prints() {
    let (conclusions, statements) = (conclusions(), statements());
    for statement in &statements {
        let is_given = conclusions.iter().any(|form| form.describes(statement));
        assert!(is_given, "no sentence fits {}", statement.1);
    }
    for form in &conclusions {
        let is_printed = statements.iter().any(|statement| form.describes(statement));
        assert!(is_printed, "no valid sample says: {}", form.sentences[0]);
    }
}

/// A section may name another claim, to include the assumptions of that one.
fn listed_assumptions(claim: &str) -> Vec<String> {
    let paragraph = paragraphs(claim, "Assumptions").concat();
    let (own, inherited) = paragraph.split_once("those of").unwrap_or((&paragraph, ""));
    let inner = quoted(inherited)
        .into_iter()
        .flat_map(|key| listed_assumptions(&key));
    inner.chain(quoted(own)).collect()
}

#[test]
fn each_section_lists_the_assumptions_of_its_claim() {
    // These come with the model or with the end of the walks, whatever the claim is.
    let general = [
        "fraction_models",
        "algebraic_weights",
        "mignotte",
        "hensel",
        "algebraic_diagonal",
        "d_finite_closure",
    ];
    for (claim, statement) in statements() {
        let listed = listed_assumptions(&claim);
        for Assumption { name, .. } in statement.assumptions() {
            assert!(
                general.contains(name) || listed.contains(&name.to_string()),
                "{claim}: {name}"
            );
        }
    }
}
