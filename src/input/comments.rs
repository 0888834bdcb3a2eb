//! Comments, as the systems that people paste from write them.

use super::model_list::number_signs::LabelColumns;
use super::tokens::names::{is_greek, is_variable_letter};

/// Drops what follows `#`, `%` or `//` on each line, and `(* ... *)`. Lines keep their numbers.
pub fn without_comments(text: &str) -> String {
    let text = text.trim_start_matches('\u{FEFF}');
    // Without this, each `(*` that is never closed would search to the end of the text.
    let after_last_closer = text
        .rfind("*)")
        .map_or(text.len(), |index| text.len() - index - 2);
    let labels = text.contains('#').then(|| LabelColumns::of(text)).flatten();
    let mut kept = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        if let Some(cell) = quoted_cell(&kept, rest) {
            kept += cell;
            rest = &rest[cell.len()..];
            continue;
        }
        let comment_length = if opens_line_comment(&kept, rest, labels.as_ref()) {
            Some(rest.find('\n').unwrap_or(rest.len()))
        } else if rest.starts_with("(*") && rest.len() > after_last_closer {
            rest.find("*)").map(|index| index + 2)
        } else {
            None
        };
        let Some(length) = comment_length else {
            kept.push(first);
            rest = &rest[first.len_utf8()..];
            continue;
        };
        kept.push(' ');
        kept.extend(rest[..length].matches('\n'));
        rest = &rest[length..];
    }
    kept.truncate(kept.trim_end().len());
    kept
}

/// A cell in quotes that comes next, after a separator. A remark in it may hold any sign.
fn quoted_cell<'a>(before: &str, rest: &'a str) -> Option<&'a str> {
    let inside = rest.strip_prefix('"')?;
    let is_among_cells =
        before.ends_with([',', ';', '\t', '"']) || before.is_empty() || before.ends_with('\n');
    let length = inside.find(['"', '\n'])?;
    let is_closed = inside[length..].starts_with('"');
    (is_among_cells && is_closed).then(|| &rest[..length + 2])
}

fn opens_line_comment(before: &str, rest: &str, labels: Option<&LabelColumns>) -> bool {
    if rest.starts_with("```") {
        // The fence of a block of code in Markdown.
        return before.is_empty() || before.ends_with('\n');
    }
    if let Some(after_hash) = rest.strip_prefix('#') {
        return !is_spreadsheet_error(before, after_hash)
            && !is_number_sign(before, after_hash, labels);
    }
    if let Some(after_sign) = rest.strip_prefix('%')
        && is_percentage(before, after_sign)
    {
        return false;
    }
    (rest.starts_with('%') || rest.starts_with("//")) && reads_as_remark(before, rest)
}

/// Whether a `#` begins an error of a spreadsheet, such as `#REF!` and `#N/A`, or `#NV` and `###` as a cell of
/// their own. Taking one for a comment would drop a step or its weight in silence.
fn is_spreadsheet_error(before: &str, after_hash: &str) -> bool {
    let is_in_code = |c: char| c.is_uppercase() || "/0#".contains(c);
    let after_code = after_hash.trim_start_matches(is_in_code);
    let code = &after_hash[..after_hash.len() - after_code.len()];
    let fills_cell = before.ends_with([',', ';', '\t']) && ends_cell(after_code);
    code == "N/A" || code.len() >= 2 && (after_code.starts_with(['!', '?']) || fills_cell)
}

/// Whether a `#` is a number sign, as in `Model #5`. Outside the columns of labels, a number that ends a cell is
/// kept too, so that no weight and no model is dropped in silence.
fn is_number_sign(before: &str, after_hash: &str, labels: Option<&LabelColumns>) -> bool {
    let after_number = after_hash.trim_start_matches(|c: char| c.is_ascii_digit());
    if after_number.len() == after_hash.len() {
        return false;
    }
    let fills_cell = before.ends_with([',', ';', '\t']) && ends_cell(after_number);
    let follows_word = before.trim_end_matches(' ').ends_with(char::is_alphabetic);
    let next_cell = after_number.strip_prefix([',', ';', '\t']);
    let ends_name = follows_word && next_cell.is_some_and(|cell| !cell.starts_with(' '));
    let opens_line = before.is_empty() || before.ends_with('\n');
    let opens_model = |c: char| c.is_alphabetic() || "\"([{".contains(c);
    let is_name = opens_line && next_cell.is_some_and(|cell| cell.starts_with(opens_model));
    let is_label = labels.is_some_and(|labels| labels.hold(before, after_number));
    fills_cell || ends_name || is_name || is_label
}

/// A cell that is a number and then this sign. In LaTeX the sign may end any line.
fn is_percentage(before: &str, after_sign: &str) -> bool {
    let before = before.strip_suffix([' ', '\u{A0}']).unwrap_or(before);
    let before_number = before.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    let is_number = before_number.len() < before.len();
    let begins_cell = before_number.ends_with([',', ';', '\t', '|'])
        || before_number
            .trim_end_matches(' ')
            .ends_with(|c: char| c.is_ascii_digit() || ",;|".contains(c));
    is_number && begins_cell && ends_cell(after_sign)
}

fn ends_cell(rest: &str) -> bool {
    let rest = rest.trim_start_matches(' ');
    rest.is_empty() || rest.starts_with([',', ';', '\t', '|', '\n'])
}

/// `%` and `//` are operators in Python. They open a comment where no operator could stand, or
/// before a word of prose. Otherwise they are left for the reader to refuse.
fn reads_as_remark(before: &str, rest: &str) -> bool {
    const BLANKS: [char; 2] = [' ', '\t'];
    let before = before.trim_end_matches(BLANKS);
    let lacks_left_operand = before.is_empty() || before.ends_with(['\n', ';', ':', ',', '+', '$']);
    let remark = rest
        .trim_start_matches(['%', '/'])
        .trim_start_matches(BLANKS);
    let lacks_right_operand = remark.lines().next().is_none_or(str::is_empty);
    let word = remark
        .split(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or("");
    let is_prose = word.len() > 2 && !is_greek(word) && !word.chars().all(is_variable_letter);
    lacks_left_operand || lacks_right_operand || is_prose
}
