use crate::support::*;
use malachite::Rational;
use serde_json::Value;
use std::fs;

const PAPER_F: &str = r"- \frac{3 \lambda X^2 t   -   \lambda t  - 4 X}{4 t (X^2 + 1) }";
const PAPER_G: &str = r"+ \frac{- \lambda Y - 4}{4 Y}";

fn notes(arguments: &[&str]) -> (Value, String) {
    let answer = json_with_code(1, &[&["audit"], arguments].concat());
    assert_eq!(answer["answer"], "fails");
    let notes = answer["notes"].to_string();
    (answer, notes)
}

#[test]
fn the_formulas_of_the_paper_hold_as_its_latex_prints_them() {
    let g_lambda = r"S(X,Y) = \tfrac{1}{XY} + Y + \tfrac{X}{Y} + X^2Y + \lambda X";
    let cases: [&[&str]; 4] = [
        &[
            g_lambda,
            "--H",
            "XY",
            "--F",
            PAPER_F,
            "--G",
            PAPER_G,
            "--R",
            r"-  \frac{1}{(X^2 + 1 )Y t} .",
        ],
        &[
            g_lambda,
            "--I",
            r"\frac{\left(-\lambda^{2} \,X^{3}- \,X^{4}-X^{6}+ X^{2}+1\right) t^{2}-X^{2} \lambda  \left(X^{2}-1 \right) t +X^{3}}{t^{2} X \left(X^{2}+ 1\right)^{2}},",
            "--J",
            r"\frac{-  t \,Y^{4}+\lambda  t Y +Y^{3}+t}{Y^{2} t}",
        ],
        &[
            r"$S(X,Y)=X+\frac{X}{Y}+\frac{Y}{X^2}+\frac{1}{X^2}$",
            "--I",
            r"\frac{\left(-X^{9}-3 X^{3}+1\right) t^{2}+\left(X^{8}+X^{5}-2 X^{2}\right) t +X^{4}}{X^{6} t^{2}}",
            "--J",
            r"\frac{\left(Y^{3}+3 Y +1\right) \left(Y +1\right)^{3} t^{3}+Y^{4}}{Y^{2} t^{3} \left(Y +1\right)^{3}}",
        ],
        &[
            "H_n(X,Y) = (1+1/Y)/X + (1+Y) X^7.",
            "--H",
            "X^7 Y",
            "--F",
            r"-\frac{1}{X}",
            "--G",
            r"\frac{Y}{t(Y+1)}",
            "--R",
            r"- \frac{1}{tX(Y+1)}",
        ],
    ];
    for arguments in cases {
        assert_eq!(json(&[&["audit"], arguments].concat())["answer"], "holds");
    }
}

#[test]
fn the_hadamard_pair_of_the_paper_fails_with_the_hint_about_t() {
    let (answer, notes) = notes(&[
        "(X + 1/X)*(Y + 1/Y) + X",
        "--I",
        r"\frac{t-X}{X + \bar X}",
        "--J",
        "Y + 1/Y",
    ]);
    assert!(
        notes.contains("it holds if t is replaced by 1/t"),
        "{notes}"
    );
    assert_eq!(answer["right_answer"]["answer"], "found");

    let number = |value: &Value| text(value).parse::<Rational>().unwrap();
    let found = &answer["counterexample"];
    let [x, y, t] = ["X", "Y", "t"].map(|name| number(&found["point"][name]));
    let [p, q] = [&x, &y].map(|v| v + Rational::from(1) / v);
    assert_eq!(&t * (&p * &q + &x), 1);
    assert_eq!(
        [number(&found["sides"][0]), number(&found["sides"][1])],
        [(t - x) / p, q]
    );
    assert_ne!(found["sides"][0], found["sides"][1]);
}

#[test]
fn each_slip_gets_its_hint() {
    let cases: [(&[&str], &str); 8] = [
        (
            &["kreweras", "--F", "1/t - 1/X", "--G", "1/Y"],
            "it holds if the sign of G is changed\"",
        ),
        (
            &["kreweras", "--F", "1/X - t", "--G", "-1/Y"],
            "the sign of F is changed and t is replaced by 1/t",
        ),
        (
            &["gessel", "--F", "X/(t*(1 + X))", "--G", "-1/Y"],
            "X and Y are swapped",
        ),
        (
            &["kreweras", "--F", "1/t - 1/X", "--G", "-1/Y", "--R", "-1/t"],
            "scaling of K, namely 1 - t*S",
        ),
        (
            &[
                "kreweras",
                "--F",
                "1/t - 1/X",
                "--G",
                "-1/Y",
                "--R",
                "-1/(X*Y)",
            ],
            "scaling of K, namely K*(1/t)",
        ),
        (
            &[
                "kreweras",
                "--F",
                "1/t - 1/X",
                "--G",
                "-1/Y",
                "--R",
                "1/(X*Y*t)",
            ],
            "the sign of R is changed",
        ),
        (
            &[
                "kreweras",
                "--F",
                "1/t - 1/X",
                "--G",
                "-1/Y",
                "--R",
                "1 + X",
            ],
            "only R is wrong",
        ),
        (
            &["kreweras", "--I", "(t*X + t)/(X + 1)", "--J", "t"],
            "trivial",
        ),
    ];
    for (arguments, hint) in cases {
        let (_, notes) = notes(arguments);
        assert!(notes.contains(hint), "{notes}");
    }
    let (answer, notes) = notes(&["simple", "--F", "X", "--G", "Y"]);
    assert!(!notes.contains("it holds"));
    assert_eq!(answer["right_answer"]["answer"], "does_not_decouple");
}

#[test]
fn a_true_claim_is_certified_with_the_users_own_parts_on_any_orbit() {
    let made = certificate(&[
        "audit",
        "N,S,E,SW",
        "--F",
        "6 - 1/X",
        "--G",
        "Y/t - Y^2 - 7",
    ]);
    assert!(
        verify(&made)
            .unwrap()
            .to_string()
            .contains("F = (6*X - 1)/(X)\n")
    );
}

#[test]
fn a_file_of_claims_gives_a_table_and_certificates_for_the_true_ones() {
    let folder = tempfile::tempdir().unwrap();
    let claims = "H = xy\nF(X) = 1/t\n  - 1/x\n\nG := -1/y;\nH = xy\nF = x\nG = y\n# another model\nmodel = simple\n\
                  I = x + 1/x\nJ = 1/t - y - 1/y\nR = -1/(txy)\nI = 1\nJ = 1\nI = x +\nJ = y\n";
    fs::write(folder.path().join("claims.txt"), claims).unwrap();
    let run = run_in(
        folder.path(),
        &[
            "audit",
            "kreweras",
            "--claims",
            "claims.txt",
            "-o",
            "out",
            "--json",
        ],
    );
    let table: Value = serde_json::from_str(&run.out).unwrap();
    let answers: Vec<&str> = table["claims"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| text(&row["answer"]))
        .collect();
    assert_eq!(
        (run.code, answers),
        (2, vec!["holds", "fails", "holds", "fails", "error"])
    );
    let mut files: Vec<_> = fs::read_dir(folder.path().join("out"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name())
        .collect();
    files.sort();
    assert_eq!(files, ["claim-1.json", "claim-3.json"]);
}

#[test]
fn a_cofactor_is_judged_against_the_kernel_as_typed_and_against_ours() {
    let audit = |code: i32, kernel: &str, f: &str, r: &str| {
        let answer = json_with_code(code, &["audit", kernel, "--F", f, "--G", "-1/y", "--R", r]);
        assert_eq!(answer["R"], "-1/(X*Y*t)");
        answer["notes"].to_string()
    };
    let negated = "K(x,y) = t(x^2y^2+x+y) - xy";
    let f = "1/t - 1/x";
    assert!(audit(0, negated, f, "1/(txy)").contains("your R fits the kernel as typed"));
    assert!(audit(0, negated, f, "-1/(txy)").contains("fits galwalk's K, but not"));
    assert!(audit(1, negated, f, "1/(xy)").contains("fits neither"));
    assert!(audit(0, "1 - t*(x*y + 1/x + 1/y)", f, "-1/t").contains("as typed"));
    let in_z = "K = z*(x^2*y^2 + x + y) - x*y";
    assert!(audit(0, in_z, "1/z - 1/x", "1/(z*x*y)").contains("as typed"));
    assert_eq!(json(&["decouple", in_z, "z*x"])["H"], "X*t");
}

#[test]
fn a_lost_constant_or_another_scale_gets_a_hint() {
    let cases = [
        (
            "kreweras --F -1/x --G -1/y",
            "the constant 1/t is added to G",
        ),
        (
            "simple --I x+1/x --J -y-1/y",
            "the constant 1/t is added to J",
        ),
        ("simple --I t*(x+1/x) --J 1/t-y-1/y", "J is multiplied by t"),
        (
            "simple --I 2*(x+1/x) --J y+1/y",
            "J is multiplied by -2, and then the constant 2/t is added to J",
        ),
    ];
    for (claim, hint) in cases {
        let arguments: Vec<&str> = ["audit"].into_iter().chain(claim.split(' ')).collect();
        assert_eq!(
            json_with_code(1, &arguments)["notes"][1],
            format!("it holds if {hint}")
        );
    }
    let hopeless = json_with_code(1, &["audit", "simple", "--I", "x", "--J", "y"]);
    assert!(hopeless["notes"][1].is_null());
}
