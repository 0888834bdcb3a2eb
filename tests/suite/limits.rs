//! Limits at their extremes.

use crate::support::*;

const LARGEST: &str = "18446744073709551615";

const FLAGS: [&str; 9] = [
    "--max-orbit",
    "--max-degree",
    "--max-file-size",
    "--max-digits",
    "--max-exponent",
    "--max-terms",
    "--max-nesting",
    "--max-parameters",
    "--max-work",
];

const COMMANDS: [&[&str]; 8] = [
    &["decouple", "kreweras", "(1+X+Y)^40"],
    &["prove", "g-lambda"],
    &["prove", "fan2"],
    &["decouple", "N,E,S,SW,W", "X + 1/(1 + Y)"],
    &["decouple", "kreweras", "X - Y", "--multiplicative"],
    &["scan", "gessel", "--up-to=2"],
    &["count", "a*X + 1/X + Y + 1/Y"],
    &["census", "--steps=-1..1"],
];

/// The tests are built with overflow checks, so an overflow would be a panic here.
#[test]
fn the_largest_value_of_every_limit_changes_no_answer() {
    for command in COMMANDS {
        let mut arguments = command.to_vec();
        for flag in FLAGS {
            arguments.extend([flag, LARGEST]);
        }
        assert_eq!(json(&arguments), json(command), "{command:?}");
    }
}

#[test]
#[ignore = "slow"]
fn a_limit_of_zero_ends_in_an_answer_or_names_its_flag() {
    for flag in FLAGS {
        let run = run(&["decouple", "g-lambda", "(1+X+Y)^12", flag, "0"]);
        let names_flag = run.code == 3 && run.out.contains(flag);
        assert!(
            run.code == 0 || names_flag,
            "{flag}: {}{}",
            run.out,
            run.err
        );
    }
}

#[test]
fn a_message_gives_the_limit_as_the_user_set_it() {
    let reason = |arguments: &[&str]| text(&json_with_code(3, arguments)["reason"]).to_string();
    let long_product = [
        "decouple",
        "gessel",
        "99999*99999*99999*X",
        "--max-digits=6",
    ];
    assert!(reason(&long_product).ends_with("--max-digits is 6"));
    let expansion = ["decouple", "gessel", "(1+X+Y)^90", "--max-work=70"];
    assert!(
        reason(&expansion)
            .ends_with("a thousandth of --max-work, which is 70 million word operations")
    );
    let past_ceiling = ["decouple", "gessel", "X^2000000", "--max-exponent", LARGEST];
    assert!(reason(&past_ceiling).contains("counts only up to 1048576"));
}

#[test]
fn a_count_whose_exponents_would_overflow_is_refused() {
    let count = |terms| {
        [
            "count",
            "a^1000000*X + 1/X + Y",
            "--max-exponent",
            LARGEST,
            "--terms",
            terms,
        ]
    };
    let refused = json_with_code(3, &count("4400"));
    assert!(text(&refused["reason"]).contains("could reach 2^29"));
    let longest = json(&count("535"));
    assert!(text(&longest["terms"][534]).ends_with("*a^267000000"));
}

#[test]
fn a_search_with_no_bound_on_its_degree_ends_at_the_work_limit() {
    let arguments = [
        "decouple",
        "N,E,S,SW,W",
        "X*Y/(1 + X + 2*Y)",
        "--max-work=200",
        "--max-degree",
        LARGEST,
    ];
    assert!(text(&json_with_code(3, &arguments)["reason"]).contains("--max-work"));
}
