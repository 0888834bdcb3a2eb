//! Small steps by name: points of the compass, and arrows.

use crate::job::{Error, Result};

pub type Direction = [i64; 2];

struct Spellings {
    direction: Direction,
    compass: &'static str,
    arrows: &'static str,
    commands: &'static [&'static str],
}

const fn spellings(
    direction: Direction,
    compass: &'static str,
    arrows: &'static str,
    commands: &'static [&'static str],
) -> Spellings {
    Spellings {
        direction,
        compass,
        arrows,
        commands,
    }
}

const ALL: [Spellings; 8] = [
    spellings([0, 1], "N", "↑⬆⇧", &["uparrow"]),
    spellings([1, 1], "NE", "↗⬈", &["nearrow"]),
    spellings(
        [1, 0],
        "E",
        "→➡⮕⇨⟶",
        &["rightarrow", "to", "longrightarrow"],
    ),
    spellings([1, -1], "SE", "↘⬊", &["searrow"]),
    spellings([0, -1], "S", "↓⬇⇩", &["downarrow"]),
    spellings([-1, -1], "SW", "↙⬋", &["swarrow"]),
    spellings(
        [-1, 0],
        "W",
        "←⬅⇦⟵",
        &["leftarrow", "gets", "longleftarrow"],
    ),
    spellings([-1, 1], "NW", "↖⬉", &["nwarrow"]),
];

fn find(matches: impl Fn(&Spellings) -> bool) -> Option<Direction> {
    Some(ALL.into_iter().find(matches)?.direction)
}

pub fn of_compass(word: &str) -> Option<Direction> {
    find(|known| known.compass.eq_ignore_ascii_case(word))
}

pub fn of_arrow(arrow: char) -> Option<Direction> {
    find(|known| known.arrows.contains(arrow))
}

/// The command comes without its backslash.
pub fn of_latex(command: &str) -> Option<Direction> {
    find(|known| known.commands.contains(&command))
}

/// Any one of the three spellings.
pub fn of_text(text: &str) -> Option<Direction> {
    let text = text.trim_matches(['$', '\u{FE0F}']);
    if let Some(command) = text.strip_prefix('\\') {
        return of_latex(command);
    }
    match text.parse::<char>() {
        Ok(arrow) if !arrow.is_ascii() => of_arrow(arrow),
        _ => of_compass(text),
    }
}

/// What to write instead of a word such as `NSEW` or `SS`, if it is one.
pub fn advice_on(word: &str) -> Option<String> {
    let is_letter = |c: char| of_compass(&c.to_string()).is_some();
    if word.len() < 2 || !word.chars().all(is_letter) || of_compass(word).is_some() {
        return None;
    }
    let letters: Vec<String> = word
        .chars()
        .map(|c| c.to_ascii_uppercase().to_string())
        .collect();
    let mut long_step = [0, 0];
    for [i, j] in letters.iter().filter_map(|letter| of_compass(letter)) {
        long_step = [long_step[0] + i, long_step[1] + j];
    }
    let [i, j] = long_step;
    let is_one_long_step = i.abs() + j.abs() == letters.len() as i64;
    if is_one_long_step {
        return Some(format!(
            "`{word}` is not a point of the compass; write a long step as a pair, such as ({i}, {j}), \
             and put commas between separate steps"
        ));
    }
    Some(format!(
        "`{word}` can be split into steps in more than one way; put commas between them, as in {}",
        letters.join(", ")
    ))
}

/// Refuses an input that is one word of directions with nothing between them.
pub fn refuse_unseparated(text: &str) -> Result<()> {
    match advice_on(text) {
        Some(advice) => Err(Error::Input(advice)),
        None => Ok(()),
    }
}
