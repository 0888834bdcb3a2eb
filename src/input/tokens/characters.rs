//! Unicode's many forms of a character, reduced to the plainest.

use super::token::Span;
use unicode_normalization::char::decompose_compatible;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
/// The combining macron. An overline becomes one too.
pub const BAR_ABOVE: char = '\u{0304}';

fn plainest(c: char) -> char {
    match c {
        '−' | '–' | '‐' | '‒' | '—' => '-',
        '·' | '⋅' | '∙' | '×' | '∗' | '•' => '*',
        '∕' | '⁄' | '÷' => '/',
        '“' | '”' | '„' | '«' | '»' => '"',
        '‘' | '’' | '‚' | '`' => '\'',
        '\u{0305}' => BAR_ABOVE,
        '\u{200B}'..='\u{200F}' | '\u{2060}'..='\u{2062}' | '\u{FE0F}' | '\u{FEFF}' => ' ',
        _ => c,
    }
}

/// Whether it is one or more ASCII digits.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A place in the plain text, and the place in the source that it came from.
struct Anchor {
    plain: usize,
    source: usize,
}

/// One part of a source, in plain characters. A run of superscripts has become `^(...)`.
pub struct PlainText {
    pub text: String,
    /// From each anchor to the next, the two texts run side by side.
    anchors: Vec<Anchor>,
}

impl PlainText {
    pub fn new(source: &str, part: Span) -> Self {
        let mut plain = Self {
            text: String::with_capacity(part.len()),
            anchors: Vec::new(),
        };
        let mut was_raised = false;
        for (index, original) in source[part.clone()].char_indices() {
            let offset = part.start + index;
            let is_raised = !original.is_ascii() && SUPERSCRIPTS.contains(original);
            if is_raised && !was_raised {
                plain.push('^', offset);
                plain.push('(', offset);
            }
            if was_raised && !is_raised {
                plain.push(')', offset);
            }
            decompose_compatible(original, |c| plain.push(plainest(c), offset));
            was_raised = is_raised;
        }
        if was_raised {
            plain.push(')', part.end);
        }
        plain.anchor_at(part.end);
        plain
    }

    fn anchor_at(&mut self, source: usize) {
        let plain = self.text.len();
        let is_in_step = |last: &Anchor| plain - last.plain == source - last.source;
        if !self.anchors.last().is_some_and(is_in_step) {
            self.anchors.push(Anchor { plain, source });
        }
    }

    fn push(&mut self, c: char, source: usize) {
        self.anchor_at(source);
        self.text.push(c);
    }

    /// The offset in the source of the character at this offset, or of the end.
    pub fn source_offset(&self, plain: usize) -> usize {
        let before = self.anchors.partition_point(|anchor| anchor.plain <= plain);
        let anchor = &self.anchors[before - 1];
        anchor.source + plain - anchor.plain
    }
}
