//! Decides what a run of letters means: variables, one parameter, or a question for the user.

const ALPHA: u32 = 'α' as u32;

/// The Greek letters, in the order of the alphabet. The final sigma has a place of its own.
const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

const FUNCTIONS: [&str; 15] = [
    "root", "rootof", "surd", "exp", "log", "ln", "sin", "cos", "tan", "sinh", "cosh", "abs",
    "sum", "add", "binomial",
];

pub const OUT_OF_SCOPE: &str = "is out of scope: write an algebraic number with sqrt or \
    root_of_unity, or declare it as in `where z^3 = z + 1`; use a parameter for any other";

pub fn is_variable(name: &str) -> bool {
    matches!(name, "X" | "Y" | "t")
}

pub fn is_variable_letter(c: char) -> bool {
    matches!(c, 'x' | 'y' | 'X' | 'Y' | 't')
}

pub fn is_greek(name: &str) -> bool {
    GREEK.iter().any(|greek| greek.eq_ignore_ascii_case(name))
}

pub fn greek_name(letter: char) -> Option<String> {
    let small = letter.to_lowercase().next()?;
    let index = u32::from(small).checked_sub(ALPHA)?;
    let mut name = GREEK.get(index as usize)?.to_string();
    if letter.is_uppercase() {
        name[..1].make_ascii_uppercase();
    }
    Some(name)
}

/// The letter that a name such as `lambda` or `Gamma` spells.
pub fn greek_letter(name: &str) -> Option<char> {
    let index = GREEK
        .iter()
        .rposition(|greek| greek.eq_ignore_ascii_case(name))?;
    let small = char::from_u32(ALPHA + index as u32)?;
    let mut both_cases = std::iter::once(small).chain(small.to_uppercase());
    both_cases.find(|letter| greek_name(*letter).as_deref() == Some(name))
}

/// A letter or a Greek name, perhaps with digits after it.
pub fn is_symbol(word: &str) -> bool {
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    stem.len() <= 1 || is_greek(stem)
}

/// The letters that a name begins with, and what follows them.
pub fn stem_and_subscript(name: &str) -> (&str, &str) {
    let length = name.find(|c: char| !c.is_ascii_alphabetic());
    name.split_at(length.unwrap_or(name.len()))
}

/// The names that a word stands for, or why it is refused.
pub fn read_word(word: &str, is_latex: bool) -> std::result::Result<Vec<String>, String> {
    if FUNCTIONS
        .iter()
        .any(|function| function.eq_ignore_ascii_case(word))
    {
        return Err(format!("`{word}` {OUT_OF_SCOPE}"));
    }
    let (stem, _) = stem_and_subscript(word);
    let is_product = word.chars().all(is_variable_letter) || is_latex && !is_greek(stem);
    if !is_product || stem.len() < 2 {
        return Ok(vec![one_name(word)?]);
    }
    // A subscript belongs to the last letter.
    let last = stem.len() - 1;
    let letters = (0..last).map(|index| &word[index..=index]);
    letters.chain([&word[last..]]).map(one_name).collect()
}

fn one_name(word: &str) -> std::result::Result<String, String> {
    if may_hide_variables(word) {
        return Err(format!(
            "`{word}` is ambiguous: write * or ^ inside a product, \
             or give the parameter a name without x and y"
        ));
    }
    let name = match word {
        "x" | "y" => word.to_uppercase(),
        // Python reserves `lambda`, so SymPy and Sage users spell it so.
        "lamda" | "lambda_" => "lambda".to_string(),
        _ => word.to_string(),
    };
    Ok(name)
}

/// Whether a word may hide a variable, as `x2`, `ax`, `lambdaX` and `xbar` may.
fn may_hide_variables(word: &str) -> bool {
    let (stem, _) = stem_and_subscript(word);
    if word.len() < 2 || is_greek(stem) || !word.contains(['x', 'y', 'X', 'Y']) {
        return false;
    }
    let is_variable_or_digit = |c: char| is_variable_letter(c) || c.is_ascii_digit();
    if stem.chars().all(is_variable_letter) || word.chars().all(is_variable_or_digit) {
        return true;
    }
    let after_variables = word.trim_start_matches(is_variable_letter);
    let possible_weights = [
        after_variables,
        after_variables.trim_start_matches("bar"),
        word.trim_end_matches(is_variable_letter),
        word.trim_end_matches(is_variable_or_digit),
        word.trim_matches(is_variable_letter),
    ];
    let is_weight = |rest: &str| rest.len() < word.len() && is_symbol(rest) && !rest.ends_with('_');
    possible_weights.into_iter().any(is_weight)
}
