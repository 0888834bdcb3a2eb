//! `audit` on recurrences, differential equations and polynomials.

use crate::support::*;
use serde_json::{Value, json};

const MOTZKIN: &str = "(n + 2)*a(n) - (2*n + 1)*a(n - 1) - 3*(n - 1)*a(n - 2) = 0 for n >= 2";
const MOTZKIN_ODE: &str =
    "t*(t + 1)*(3*t - 1)*f''(t) + (12*t^2 + 7*t - 3)*f'(t) + 3*(2*t + 1)*f(t) = 0";

/// The answer on all tandem walks, which the Motzkin numbers count.
fn tandem(code: i32, flag: &str, claim: &str) -> Value {
    json_with_code(code, &["audit", "tandem", "--end", "any", flag, claim])
}

#[test]
fn a_conjecture_of_the_oeis_gets_a_certificate_in_its_own_words() {
    let claim =
        "(n+3)*(n+4)*a(n) = n*(n-1)*a(n-1) + 12*(2*n+1)*(n-1)*a(n-2) + 36*(n-1)*(n-2)*a(n-3)";
    let statement = verify(&certificate(&[
        "audit",
        "N,S,E,W,NW,SE",
        "--recurrence",
        claim,
    ]))
    .unwrap();
    let expected = "for every n >= 3.\nL = (n^2 + 7*n + 12)*a(n) + (-n^2 + n)*a(n - 1) + ";
    assert!(statement.to_string().contains(expected), "{statement}");
}

#[test]
fn a_recurrence_reads_alike_in_every_notation() {
    let texts = [
        "(n+2)*a(n) = (2*n+1)*a(n-1) + (3*n-3)*a(n-2)",
        "D-finite with recurrence: (n+2)*a(n) +(-2*n-1)*a(n-1) +3*(-n+1)*a(n-2)=0. - _A. Name_, Jul 24 2012",
        "%F A001006 Conjecture: a(n) = ((2*n+1)*a(n-1) + (3*n-3)*a(n-2))/(n+2) for n > 1, with a(0)=a(1)=1.",
        "rec := {(k+2)*u(k)-(2*k+1)*u(k-1)-(3*k-3)*u(k-2), u(0) = 1, u(1) = 1};",
        "(n+2)a_n = (2n+1)a_{n-1} + 3(n-1)a_{n-2} \\quad (n \\geq 2)",
        "$(n+2)\\,M\\left(n\\right) = (2n+1)\\,M(n-1) + 3(n-1)\\,M(n-2) \\text{ for } n \\ge 2$",
        "Conjecture: (n+2)*A001006(n) +(-2*n-1)*A001006(n-1) +3*(-n+1)*A001006(n-2)=0. - A. Name, Nov 26 2012",
        "[{(n+2)*u(n)-(2*n+1)*u(n-1)-(3*n-3)*u(n-2), u(0) = 1, u(1) = 1}, ogf]",
        "\\begin{equation} (n+2)m_n = (2n+1)m_{n-1} \\\\ &\\quad + 3(n-1)m_{n-2} \\qquad (n \\ge 2) \\end{equation}",
        "a(n)/a(n-1) = (2*n+1)/(n+2) + (3*n-3)/(n+2)*a(n-2)/a(n-1)",
        "(2 + n) a[n] == (1 + 2 n) a[-1 + n] + 3 (-1 + n) a[-2 + n]",
        "For n ≥ 2, (n + 2)·a(n) = (2n + 1)·a(n − 1)\r\n + 3(n − 1)·a(n − 2).",
    ];
    for text in texts {
        assert_eq!(
            tandem(0, "--recurrence", text)["equation"],
            MOTZKIN,
            "{text}"
        );
    }
}

#[test]
fn a_differential_equation_reads_alike_in_every_notation() {
    let derivatives = [
        ["diff(f(t), t$2)", "diff(f(t), t)", "f(t)"],
        ["diff(diff(y(t),t),t)", "D(y)(t)", "y(t)"],
        ["diff(f(t), t, 2)", "diff(f(t), t, 1)", "f(t)"],
        ["(D@@2)(f)(t)", "f'(t)", "f(t)"],
        ["((D@@2)(y))(t)", "(D(y))(t)", "y(t)"],
        ["F″", "F′", "F"],
        ["f^(2)(t)", "f'[t]", "f[t]"],
        ["f^{(2)}", "f'", "f"],
    ];
    for [second, first, series] in derivatives {
        let text = format!("t*(t+1)*(3*t-1)*{second} + (12*t^2+7*t-3)*{first} + (6*t+3)*{series}");
        assert_eq!(tandem(0, "--ode", &text)["equation"], MOTZKIN_ODE, "{text}");
    }
    let with_right_side = "{(3*x^3+2*x^2-x)*diff(y(x),x) + (3*x^2+3*x-2)*y(x) + 2, y(0) = 1}";
    assert!(text(&tandem(0, "--ode", with_right_side)["equation"]).ends_with("= -2"));
}

#[test]
fn a_polynomial_holds_with_any_further_factor() {
    let texts = [
        "G.f. A(x) satisfies A(x) = 1 + x*A(x) + x^2*A(x)^2.",
        "A(x) = 1 + x*A(x) + x^2*A^2(x)",
        "$M = 1 + zM + z^2M^{2}(z)$",
        "z^2 y^2 + (z - 1) y + 1",
        "(t^2*Q^2 + (t - 1)*Q + 1)^2*Q*(Q - t)",
    ];
    for text in texts {
        assert_eq!(tandem(0, "--polynomial", text)["answer"], "holds", "{text}");
    }
    assert_eq!(
        tandem(1, "--polynomial", "t^2*Q^2 + (t - 1)*Q + 1 + t^7")["first_failure"],
        7
    );
}

#[test]
fn a_false_recurrence_gets_its_first_failure_and_what_would_mend_it() {
    let amendment = |answer: &Value| {
        let amended = &answer["amended"];
        assert!(amended["proof"]["digest"].is_string());
        json!([
            answer["first_failure"],
            amended["period"],
            amended["offset"],
            amended["from"]
        ])
    };
    let shifted = tandem(
        1,
        "--recurrence",
        "(n+3)*a(n) = (2*n+3)*a(n-1) + 3*n*a(n-2)",
    );
    assert_eq!(amendment(&shifted), json!([2, 1, 1, 2]));
    let earlier = tandem(
        1,
        "--recurrence",
        "(n+1)*a(n) = (2*n-1)*a(n-1) + 3*(n-2)*a(n-2)",
    );
    assert_eq!(amendment(&earlier), json!([2, 1, -1, 3]));
    let without_period = json_with_code(
        1,
        &[
            "audit",
            "simple",
            "--recurrence",
            "(n+2)*(n+3)*a(n+1) = 4*(2*n+1)*(2*n+3)*a(n)",
        ],
    );
    assert_eq!(amendment(&without_period), json!([0, 2, 0, 0]));
    let later = json_with_code(
        1,
        &["audit", "X + Y", "--end", "2,1", "--recurrence", "a(n) = 0"],
    );
    assert_eq!(amendment(&later), json!([3, 1, 0, 4]));

    let plainly = tandem(1, "--recurrence", "a(n) = 2*a(n-1) for n >= 2");
    assert_eq!(
        (&plainly["first_failure"], &plainly["amended"]),
        (&json!(4), &Value::Null)
    );
    let wrong_value = tandem(1, "--recurrence", &format!("{MOTZKIN}, a(2) = 3"));
    assert_eq!(
        wrong_value["notes"],
        json!(["An initial value is wrong: a(2) is 2, and not 3."])
    );
}

#[test]
fn a_failure_past_the_counted_terms_is_still_found() {
    let late = "t*(t+1)*(3*t-1)*f'' + (12*t^2+7*t-3)*f' + (6*t+3)*f = t^700";
    assert_eq!(tandem(1, "--ode", late)["first_failure"], 700);
}

#[test]
fn a_period_serves_every_kind_of_equation() {
    let claims = [
        [
            "--recurrence",
            "(n+2)*(2*n+3)*a(n+1) = 6*(3*n+1)*(3*n+2)*a(n)",
        ],
        [
            "--polynomial",
            "64*t^2*Q^3 + 16*t*Q^2 - (72*t - 1)*Q + 54*t - 1",
        ],
        [
            "--ode",
            "(54*t^3 - 2*t^2)*f'' + (108*t^2 - 5*t)*f' + (12*t - 1)*f + 1",
        ],
    ];
    for claim in claims {
        let answer = json(&[&["audit", "kreweras", "--period", "3"], &claim[..]].concat());
        assert_eq!(answer["answer"], "holds");
    }
}

#[test]
fn a_parameter_may_share_the_letter_of_the_counts() {
    let answer = json(&[
        "audit",
        "a*X + b*Y",
        "--end",
        "any",
        "--recurrence",
        "a(n+1) = (a + b)*a(n)",
    ]);
    assert_eq!(answer["equation"], "u(n + 1) - (a + b)*u(n) = 0 for n >= 0");
}

#[test]
fn what_fits_without_a_proof_is_unknown() {
    let answer = json_with_code(
        3,
        &[
            "audit",
            "kreweras",
            "--end",
            "1,0",
            "--period",
            "3",
            "--recurrence",
            "a(n) = 0",
        ],
    );
    assert_eq!(answer["answer"], "unknown");
    assert!(answer["digest"].is_null());
}

#[test]
fn a_slip_is_refused_with_its_cause() {
    let slips = [
        ("--recurrence", "a(n) = a(n-1)^2", "must be linear"),
        (
            "--recurrence",
            "a(n) = 2*a(n-1) + 1",
            "each term must have a(n)",
        ),
        ("--recurrence", "a(2*n) = 3*a(2*n-2)", "--period 2"),
        ("--recurrence", "a(n) = b(n-1)", "a second unknown"),
        (
            "--recurrence",
            "a(n) = c*a(n-1)",
            "no parameter of the model",
        ),
        (
            "--recurrence",
            "a(n) = a(n-2) for n >= 1",
            "an index is negative",
        ),
        (
            "--recurrence",
            "a(n) = a(n-1), a(n) = 1",
            "expected one equation",
        ),
        ("--recurrence", "a(n) = a(n)", "cancels out"),
        ("--recurrence", "a(n) = sqrt(2)*a(n-1)", "must be rational"),
        (
            "--recurrence",
            "a(n+1)*a(n-1)/a(n) = a(n)",
            "must be linear",
        ),
        (
            "--recurrence",
            "a(n) = a(n-1) - _a_(n-3)",
            "unexpected character",
        ),
        ("--ode", "f'(t) + f'(-t) = 0", "only its own variable"),
        ("--ode", "f'(t) + f^{1}(t) = 0", "only its own variable"),
        (
            "--polynomial",
            "A(x) = 1 + A^2(x^2)",
            "only its own variable",
        ),
        ("--recurrence", "", "expected an equation"),
        ("--ode", "f'(t) = f(t)^2", "must be linear"),
        (
            "--ode",
            "f'(t) = f(t) for t > 0",
            "only a recurrence has a range",
        ),
        ("--polynomial", "t^2 - 1", "the unknown is missing"),
    ];
    for (flag, claim, cause) in slips {
        let answer = tandem(2, flag, claim);
        assert!(text(&answer["error"]).contains(cause), "{claim}: {answer}");
    }
    assert_eq!(
        run(&[
            "audit",
            "simple",
            "--period",
            "0",
            "--recurrence",
            "a(n) = 0"
        ])
        .code,
        2
    );
    assert_eq!(
        run(&["audit", "simple", "--end", "any", "--I", "x", "--J", "y"]).code,
        2
    );
}
