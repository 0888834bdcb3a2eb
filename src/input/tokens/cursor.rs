//! A place in a plain text, which moves forward as characters are taken.

use super::characters::PlainText;

pub struct Cursor {
    pub plain: PlainText,
    /// The position, in bytes.
    pub at: usize,
}

impl Cursor {
    pub fn new(plain: PlainText) -> Self {
        Self { plain, at: 0 }
    }

    pub fn is_done(&self) -> bool {
        self.at == self.plain.text.len()
    }

    pub fn peek(&self, ahead: usize) -> char {
        self.plain.text[self.at..]
            .chars()
            .nth(ahead)
            .unwrap_or('\0')
    }

    pub fn next(&mut self) -> char {
        let next = self.peek(0);
        if !self.is_done() {
            self.at += next.len_utf8();
        }
        next
    }

    pub fn take(&mut self, wanted: char) -> bool {
        let found = self.peek(0) == wanted;
        if found {
            self.at += 1;
        }
        found
    }

    pub fn run(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let mut run = String::new();
        while !self.is_done() && wanted(self.peek(0)) {
            run.push(self.next());
        }
        run
    }
}
