//! Lists and formulas in the styles of papers, worksheets and the OEIS: the model read, or the cause.

use crate::support::*;

const KREWERAS: &str = "1/X + 1/Y + X*Y";

#[test]
fn step_lists_are_read_with_their_labels_and_in_any_spelling() {
    assert_reads(
        KREWERAS,
        &[
            "S = {NE, W, S}",
            r"\mathcal{S}_{1} = \{(-1,0),(0,-1),(1,1)\}",
            r"$\mathcal S=\{\mathsf{NE},\mathsf{W},\mathsf{S}\}$",
            "←, ↓, ↗",
            "{← ↓ ↗}",
            r"\{\leftarrow, \downarrow, \nearrow\}",
            "steps = ['NE', 'W', 'S']",
            "NE W S",
            r"\{(\bar 1,0),(0,\overline{1}),(1,1)\}",
            r"\mathcal{G}_\lambda = \{(-1,0),(0,-1),(1,1)\}",
            "S_λ = {NE, W, S}",
            "array([[-1, 0], [0, -1], [1, 1]])",
            "[vector([-1,0]), vector([0,-1]), vector([1,1])]",
            "{{-1, 0} -> 1, {0, -1} -> 1, {1, 1} -> Fraction(2, 2)}",
            "S := (x,y) -> 1/x + 1/y + x*y;",
        ],
    );
    assert_reads("(X + 1/X)*(Y + 1/Y)", &["M2 := [NE,SE,NW,SW]:"]);
    assert_reads("X + 1/X + Y + 1/Y", &[r"\{N, S, E, W\}"]);
    assert_reads(
        "Y + 1/Y + 2*X*Y",
        &["N, S, [1,1,2]", "{N: 1, S: 1, NE: 2}", "[N, S, (NE, 2)]"],
    );
}

#[test]
fn zero_is_the_step_that_stays() {
    assert_reads("1 + X + 1/Y + Y/X + X/Y", &["{0,E,S,NW,SE}"]);
    let counts = json(&["count", "{0,E,S,NW,SE}", "--terms", "7"]);
    assert_eq!(
        counts["terms"],
        serde_json::json!(["1", "1", "1", "2", "5", "12", "32"])
    );
}

#[test]
fn steps_without_commas_are_refused_with_what_to_write() {
    assert_refused(&["commas", "N, S, E, W"], &["NSEW"]);
    assert_refused(&["(0, -2)"], &["SS", "N, E, SS", "{SS, NE, W}"]);
}

#[test]
fn three_triples_may_be_a_diagram_so_each_reading_has_its_own_spelling() {
    assert_refused(
        &["ambiguous", "weighted steps", "diagram"],
        &["[[0,1,1],[1,0,1],[1,1,1]]", "0 1 1\n1 0 1\n1 1 1"],
    );
    assert_refused(&["diagram"], &["[[a,0,1],[1,0,1],[1,1,0]]"]);
    assert_reads(
        "Y + X*Y + 1/X + X + 1/(X*Y) + 1/Y + X/Y",
        &[
            "diagram [[0,1,1],[1,0,1],[1,1,1]]",
            "diagram\n0 1 1\n1 0 1\n1 1 1",
        ],
    );
    assert_reads(
        "Y + X + X*Y",
        &[
            "{(0,1): 1, (1,0): 1, (1,1): 1}",
            "i j weight\n0 1 1\n1 0 1\n1 1 1",
        ],
    );
}

#[test]
fn steps_in_space_are_refused_but_weighted_triples_are_read() {
    assert_refused(
        &["three dimensions"],
        &[
            "{(-1,0,0),(0,-1,0),(0,0,-1),(1,1,1)}",
            "[(1,1,1),(-1,1,-1),(1,-1,-1),(-1,-1,1)]",
            "-1 0 0\n0 -1 0\n0 0 -1\n1 1 1",
        ],
    );
    assert_reads("2*X + a*Y + 1/(X*Y)", &["[(1,0,2),(0,1,a),(-1,-1,1)]"]);
    assert_reads("2*X + 3*Y + 1/(X*Y)", &["[(1,0,2),(0,1,3),(-1,-1,1)]"]);
}

#[test]
fn a_formula_that_lost_its_superscripts_is_refused() {
    assert_refused(
        &["superscript"],
        &["x−1 + y−1 + xy", "x-1 + y-1 + xy", "x + y + x−1y−1"],
    );
    assert_refused(&["ambiguous"], &["x2y + x−1 + y", "x2 + y2 + 1/(xy)"]);
    assert_reads("X + Y - 1", &["x − 1 + y", "x-1+y"]);
    assert_reads("X*Y - Y + 1/X", &["(x−1)y + 1/x"]);
}

#[test]
fn a_kernel_is_read_as_its_model() {
    assert_reads(
        KREWERAS,
        &[
            "K = xy - z*(x + y + x^2*y^2)",
            "x*y - t*(x + y + x^2*y^2)",
            "K(x,y) := 1 - t*(1/x + 1/y + x*y);",
            "t*(x + y + x^2*y^2) - x*y",
            "K(x,y;t) = xy - t(x+y+x^2y^2)",
        ],
    );
    assert_refused(
        &["ambiguous", "kernel"],
        &[
            "xy - z*(x + y + x^2*y^2)",
            "-x^2*y^2*z + x*y - x*z - y*z",
            "1 - s*x - s*y - s/(x*y)",
        ],
    );
    assert_eq!(model("S = X*Y - X*z - Y*z").parameters(), ["z"]);
    assert_refused(
        &["form of a kernel"],
        &["K = x + y + 1/(xy)", "K = xy - t^2*(x + y)"],
    );
    assert_refused(&["contains t"], &["t*x + y + 1/(xy)"]);
}

#[test]
fn two_forms_of_a_letter_do_not_become_one_parameter() {
    assert_refused(
        &["would both be read as"],
        &[
            r"\epsilon x + \varepsilon y",
            r"\phi x + \varphi y",
            "ϵ x + ε y",
            r"\mathbf{a} x + a y",
        ],
    );
    assert_reads("epsilon*(X + Y)", &[r"\varepsilon x + \varepsilon y"]);
}

#[test]
fn quotes_around_a_formula_are_dropped_but_a_prime_is_not() {
    assert_reads(
        KREWERAS,
        &[
            "“1/x + 1/y + xy”",
            "‘1/x + 1/y + xy’",
            "S = \"1/x + 1/y + xy\";",
        ],
    );
    assert_refused(&["prime"], &["a*x + a'*y"]);
}

#[test]
fn walks_may_end_on_a_line() {
    let terms = |end: &str| {
        let counts = json(&["count", "gessel", "--terms", "6", "--end", end]);
        let number = |term: &serde_json::Value| text(term).parse::<u64>().unwrap();
        counts["terms"]
            .as_array()
            .unwrap()
            .iter()
            .map(number)
            .collect::<Vec<u64>>()
    };
    let sum_over = |point: fn(u32) -> String| {
        let rows: Vec<Vec<u64>> = (0..6).map(|k| terms(&point(k))).collect();
        (0..6)
            .map(|n| rows.iter().map(|row| row[n]).sum())
            .collect::<Vec<u64>>()
    };
    assert_eq!(terms("0,any"), sum_over(|k| format!("0,{k}")));
    assert_eq!(terms("any,0"), sum_over(|k| format!("{k},0")));
    assert_eq!(terms("2,any"), sum_over(|k| format!("2,{k}")));
    assert_eq!(terms("any,1"), sum_over(|k| format!("{k},1")));
    assert_eq!(terms("diagonal"), sum_over(|k| format!("{k},{k}")));
    assert_ne!(terms("0,any"), terms("any,0"));
}

#[test]
fn what_is_copied_along_with_a_formula_does_not_become_a_weight() {
    assert_refused(
        &["ambiguous"],
        &[
            r"S(x,y) = \bar{x} + \bar{y} + xy \qquad (2)",
            r"\bar x + \bar y + xy (2.1)",
            r"\bar x + \bar y + xy [12]",
            "(2) 1/x + 1/y + x*y",
            "1/x + 1/y + x*y (Kreweras)",
            "1/x + 1/y + x*y\tKreweras",
            r"Gessel & $x + \bar x + xy + \bar x \bar y$ \\",
        ],
    );
    assert_refused(&["words"], &[r"\bar x + \bar y + xy \text{ (Kreweras)}"]);
}

#[test]
fn other_conventions_for_steps_are_refused() {
    assert_refused(&["label"], &["S: N, E, SW"]);
    assert_refused(&["columns"], &["[[1,0,-1],[0,1,-1]]"]);
    assert_refused(&["a step is"], &["{10, 01, -1-1}"]);
    assert_refused(
        &["three dimensions"],
        &[
            "x + y + z + 1/x + 1/y + 1/z",
            "1/x + 1/y + 1/z + x*y*z",
            "Z*x + y + z + 1/z",
        ],
    );
    assert_refused(&["both signs"], &["{(±1,0),(0,±1)}"]);
}

#[test]
fn steps_are_read_from_a_sentence_or_a_printed_matrix() {
    assert_reads(
        "X + Y + 1/(X*Y)",
        &[
            "(1,0), (0,1) and (-1,-1)",
            "E, N, and SW",
            r"(1,0), (0,1) \text{ and } (-1,-1)",
            "A=(1,0), B=(0,1), C=(-1,-1)",
            "[[ 1  0]\n [ 0  1]\n [-1 -1]]",
            "[[ 1.  0.]\n [ 0.  1.]\n [-1. -1.]]",
            "[ 1  0]\n[ 0  1]\n[-1 -1]",
            "[ 1  0]\n\n[ 0  1]\n\n[-1 -1]",
            "[1 0; 0 1; -1 -1]",
            "S = [1,0;0,1;-1,-1]",
            "[[1;0];[0;1];[-1;-1]]",
            "diagram [0 1 0; 0 0 1; 1 0 0]",
        ],
    );
    assert_reads("X + Y/X + 1/Y", &["{A=(1,0), B=(-1,1), C=(0,-1)}"]);
    assert_reads("simple", &[r"\{\text{N, S, E, W}\}"]);
    assert_reads("N,NE,E,SE,S,SW,W,NW", &["king"]);
    assert_refused(&["`and`"], &["x + y and 1/x"]);
}

#[test]
fn nothing_beside_a_list_is_taken_for_a_step_of_it() {
    assert_refused(&["label"], &["steps = [(1,0), (0,1)], s = (0,0)"]);
    assert_refused(
        &["second list"],
        &[
            "[(1,0), (0,1)]\n[(-1,0), (0,-1)]",
            "[[(1,0), (0,1)], [(-1,0), (0,-1)]]",
        ],
    );
    for text in [
        "A = [(1,0), (0,1)], B = [(-1,0), (0,-1)]",
        "A=(1,0), B=(0,1), start=(2,2)",
        "A=(1,0), B=(0,1), C=(-1,-1), w=(1,2,3)",
        "[1 0; 0 1]\n[-1 0; 0 -1]",
        "[1 0; 0 1] [1 1]",
        "[[1 0]\n [0 1]]\n\n[[-1 0]\n [0 -1]]",
        "[[[1 0]\n  [0 1]]\n\n [[-1 0]\n  [0 -1]]]",
        "[1 0]\n[0 1]\n\n[-1 0]\n[0 -1]",
    ] {
        let read = galwalk::Model::parse(text, &galwalk::Limits::default());
        assert!(matches!(read, Err(galwalk::Error::Input(_))), "{text}");
    }
}

#[test]
fn a_function_is_read_as_other_systems_define_it() {
    assert_reads(
        "X + Y + 1/(X*Y)",
        &[
            "S[x_, y_] := x + y + 1/(x y)",
            "K[x_, y_, t_] := x y - t (x^2 y + x y^2 + 1)",
            "S(x,y) = x + y + 1/(x*y)",
            "(x, y) |--> x + y + 1/(x*y)",
        ],
    );
    assert_reads("sqrt(2)*X + Y", &["QQbar(sqrt(2))*x + y"]);
    assert_refused(&["rename t"], &["t*x + y + 1/x", "S = x*y - t*(x + y)"]);
}

#[test]
fn an_argument_or_an_upper_index_is_not_taken_for_a_factor_or_a_power() {
    assert_refused(
        &["function"],
        &[
            r"A_1(x) y + A_0(x) + A_{-1}(x) \bar y",
            r"A_1 \left( \bar x \right) y",
            "p(x)*y",
            "p(x)^2*y",
            "p (x)*y",
            "x + y + O(x^2 + y^2)",
            "x + y + O(x^2)",
        ],
    );
    assert_refused(
        &["upper index"],
        &["a^{(2)} x + y", "a^{(-1)} x + y", "a^{[2]} x + y"],
    );
    assert_reads(
        "a/X + c*X*Y",
        &["a(1/x) + c(xy)", r"a\left(\frac{1}{x}\right) + c(x y)"],
    );
    assert_reads("a*X*Y + a*Y", &["a(x + 1)y", r"a \left(1 + x\right) y"]);
    assert_reads(
        "a/(X*Y)",
        &["a(xy)^{-1}", "a x^{(-1)} y^{(-1)}", "a (1/x) (1/y)"],
    );
}

#[test]
fn a_name_in_h_that_refers_to_something_else_is_no_new_parameter() {
    let cases = [
        ("x*y*K", "not the kernel"),
        ("x*y*S", "not the step polynomial"),
        ("data/h", "no such file"),
        ("data/x", "no such file"),
        ("fraction1", "no such file"),
    ];
    for (h, cause) in cases {
        let answer = json_with_code(2, &["decouple", "simple", h]);
        assert!(text(&answer["error"]).contains(cause), "{answer}");
    }
    assert_eq!(json(&["decouple", "K*X + Y", "K*x"])["H"], "X*K");
    assert_eq!(json(&["decouple", "simple", "a/x"])["parameters"][0], "a");
    assert_eq!(json(&["decouple", "simple", "a/b"])["answer"], "decouples");
    let warned = json(&["decouple", "simple", "x*y*Q"]);
    assert!(text(&warned["warnings"][0]).contains("new parameter"));
}

#[test]
fn a_kernel_without_a_backward_step_is_read_as_written_with_a_warning() {
    let answer = json(&["equation", "1-t*x*y*(x+1/x+y+1/y)"]);
    assert_eq!(model(text(&answer["model"])), model("x*y*(x+1/x+y+1/y)"));
    let (_, other) = text(&answer["warnings"][0])
        .split_once("give S = ")
        .unwrap();
    assert_eq!(
        model(other.split_once(" instead").unwrap().0),
        model("simple")
    );
    for plain in ["x*y*(x+1/x+y+1/y)", "1-t*(x+1/x+y+1/y)"] {
        assert_eq!(model(plain).warnings(), [""; 0]);
    }
}
