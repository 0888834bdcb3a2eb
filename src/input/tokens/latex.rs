//! What LaTeX commands mean in a formula.

use super::directions;
use super::names::{OUT_OF_SCOPE, is_greek};
use super::token::{Function, Kind};

pub enum Meaning {
    Token(Kind),
    /// Spacing, sizing and the like.
    Nothing,
    /// The command stands for nothing, and its braced argument goes with it.
    NothingWithArgument,
    /// A size for the next bracket, which may be the empty one, `.`.
    Delimiter,
    /// A typeface. A word in braces after it is one name.
    Font,
    /// A typeface in whose braces nothing but a word may stand.
    Words,
}

/// The command comes without its backslash.
pub fn meaning(command: &str) -> Result<Meaning, String> {
    Ok(match command {
        "frac" | "tfrac" | "dfrac" => Meaning::Token(Kind::Frac),
        "sqrt" => Meaning::Token(Kind::Function(Function::SquareRoot)),
        "bar" | "overline" => Meaning::Token(Kind::Bar),
        "cdot" | "times" | "ast" => Meaning::Token(Kind::Symbol('*')),
        "{" | "lbrace" => Meaning::Token(Kind::Open('{')),
        "}" | "rbrace" => Meaning::Token(Kind::Close('}')),
        "mathcal" | "mathscr" | "mathfrak" | "mathbb" | "mathbf" | "boldsymbol" | "mathrm"
        | "mathsf" | "mathit" | "mathtt" => Meaning::Font,
        "text" | "textrm" | "textsf" | "texttt" => Meaning::Words,
        "coloneqq" => Meaning::Token(Kind::Symbol('=')),
        "left" | "right" => Meaning::Delimiter,
        "begin" | "end" | "label" | "tag" | "hspace" => Meaning::NothingWithArgument,
        "," | ";" | ":" | "!" | " " | "\n" | "\\" | "[" | "]" | "(" | ")" | "quad" | "qquad"
        | "displaystyle" | "textstyle" | "nonumber" | "boxed" | "allowbreak" | "big" | "bigl"
        | "bigr" | "Big" | "Bigl" | "Bigr" | "bigg" | "biggl" | "biggr" | "Bigg" | "Biggl"
        | "Biggr" => Meaning::Nothing,
        "exp" | "log" | "ln" | "sin" | "cos" | "tan" | "sum" => {
            return Err(format!("`\\{command}` {OUT_OF_SCOPE}"));
        }
        _ => match directions::of_latex(command) {
            Some(direction) => Meaning::Token(Kind::Arrow(direction)),
            None => Meaning::Token(greek(command)?),
        },
    })
}

fn greek(command: &str) -> Result<Kind, String> {
    let name = command.strip_prefix("var").unwrap_or(command);
    if !is_greek(name) {
        return Err(format!(
            "`\\{command}` is not a known LaTeX command; write out what it stands for"
        ));
    }
    Ok(Kind::Name(name.to_string()))
}
