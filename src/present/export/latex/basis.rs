//! What a theorem rests on, as the checker names it.

use crate::certificate::Certificate;
use galwalk_check::Assumption;
use itertools::Itertools;

/// The last sentence of the theorem, so that its conditions are not left to the proof.
pub fn in_brief(certificate: &Certificate) -> String {
    if certificate.assumptions().is_empty() {
        return "This rests on exact arithmetic alone.\n".into();
    }
    let listed = "This rests on the results that the proof lists";
    let assumptions = certificate.assumptions().iter();
    let unreviewed = assumptions
        .filter(|assumption| assumption.is_unreviewed_theorem())
        .map(name)
        .join(" and ");
    if unreviewed.is_empty() {
        return format!("{listed}.\n");
    }
    format!("{listed}, among them the unreviewed {unreviewed}.\n")
}

/// The list for the proof.
pub fn in_full(certificate: &Certificate) -> String {
    let assumptions = certificate.assumptions();
    if assumptions.is_empty() {
        return String::new();
    }
    let items: String = assumptions.iter().map(item).collect();
    format!("The proof rests on these results.\n\\begin{{itemize}}\n{items}\\end{{itemize}}\n")
}

fn item(assumption: &Assumption) -> String {
    let name = name(assumption);
    let standing = assumption.standing;
    let result = escaped(assumption.result);
    let reference = escaped(assumption.reference);
    format!("\\item[--] {name} ({standing}): {result}. See {reference}.\n")
}

fn name(assumption: &Assumption) -> String {
    format!("\\texttt{{{}}}", escaped(assumption.name))
}

/// An export is in ASCII, so that it can be pasted into a paper in any encoding.
fn escaped(text: &str) -> String {
    text.replace('_', r"\_")
        .replace('é', r"\'e")
        .replace('ü', r#"\"u"#)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_has_no_character_that_is_left_unescaped() {
        for assumption in Assumption::ALL {
            let text = assumption.to_string();
            assert!(escaped(&text).is_ascii(), "{text}");
            assert!(!text.contains(['#', '$', '%', '&', '~', '^', '\\', '{', '}', '<', '>', '|']));
        }
    }
}
