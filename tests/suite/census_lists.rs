//! Lists of models with names, which the table keeps.

use crate::support::*;
use galwalk::{Census, Error, Limits};
use serde_json::Value;
use std::fs;
use std::ops::ControlFlow;
use std::sync::mpsc;

fn table(list: &str, name: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("list.txt"), list).unwrap();
    let run = run_in(folder.path(), &["census", "list.txt", "--table", name]);
    assert_eq!(run.code, 0, "{list}: {}", run.err);
    fs::read_to_string(folder.path().join(name)).unwrap()
}

fn column(list: &str, field: &str) -> Vec<Value> {
    let cell = |line: &str| serde_json::from_str::<Value>(line).unwrap()[field].clone();
    table(list, "table.jsonl").lines().map(cell).collect()
}

#[test]
fn names_and_models_are_read_from_every_layout() {
    for list in [
        "name,model\nK1,1/x + 1/y + xy\nM2,\"NE,SE,NW,SW\"",
        "Model;Name;Remark\nNE,W,S;K1;algebraic\n[NE,SE,NW,SW];M2;",
        "Two models,\n,\nname,steps\nK1,NE,W,S\nM2,NE,SE,NW,SW",
        "K1: NE,W,S\nM2: {NE,SE,NW,SW}",
        "K1 & $\\bar x + \\bar y + xy$ \\\\\nM2 & $(x + \\bar x)(y + \\bar y)$ \\\\",
        "| name | model |\n|---|---|\n| K1 | NE,W,S |\n| M2 | NE,SE,NW,SW |",
        "K1,NE,W,S\nM2,[NE,SE,NW,SW]",
        "K1 := kreweras\nM2 := [NE,SE,NW,SW]",
        "K1\t1/x + 1/y + xy\nM2\tNE,SE,NW,SW",
        "K1 = 1/x + 1/y + xy\n\n# next\nM2 := [NE,SE,NW,SW]:",
    ] {
        assert_eq!(column(list, "name"), ["K1", "M2"], "{list}");
        let models = ["NE,W,S", "NE,SE,NW,SW"].map(|steps| model(steps).to_string());
        assert_eq!(column(list, "model"), models, "{list}");
    }
}

#[test]
fn only_a_list_with_names_gets_their_column() {
    let header = |list: &str| table(list, "table.csv").lines().next().unwrap().to_string();
    assert!(header("NE,W,S\nS = x + y + 1/(xy)").ends_with(",reason"));
    assert!(header("NE,W,S\nA = x + y + 1/(xy)").ends_with(",reason,name"));
    assert_eq!(
        column("NE,W,S\nA = gessel + x + y", "name"),
        [Value::Null, "A".into()]
    );
}

#[test]
fn a_name_stays_text() {
    let list = "name,model\n=1+1,gessel\n\"a \"\"b\"\", c\u{1B}\",tandem";
    let written = table(list, "table.csv");
    assert!(written.contains(",'=1+1\n"), "{written}");
    assert!(
        written.ends_with(",\"a \"\"b\"\", c\u{FFFD}\"\n"),
        "{written}"
    );
    assert_eq!(column(list, "name")[0], "=1+1");
}

#[test]
fn shards_with_names_merge_into_the_whole_table() {
    let list: String = (1..=20)
        .map(|n| format!("M{n} = {n}*x + y + 1/(xy)\n"))
        .collect();
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("list.txt"), &list).unwrap();
    for line in [
        "census list.txt --shard 1/2 --table 1.csv",
        "census list.txt --shard 2/2 --table 2.csv",
        "merge 1.csv 2.csv --table all.csv",
    ] {
        assert_eq!(
            run_in(folder.path(), &line.split(' ').collect::<Vec<_>>()).code,
            0
        );
    }
    let merged = fs::read_to_string(folder.path().join("all.csv")).unwrap();
    assert_eq!(merged, table(&list, "all.csv"));
}

#[test]
fn a_number_or_a_letter_before_a_model_is_its_name() {
    for (line, name) in [
        ("2\t1/x + 1/y + xy", "2"),
        ("2,1/x + 1/y + xy", "2"),
        ("2,\"NE,W,S\"", "2"),
        ("2. 1/x + 1/y + xy", "2"),
        ("(2) 1/x + 1/y + xy", "2"),
        ("E,\"NE,W,S\"", "E"),
        ("A151265 xy + 1/x + 1/y", "A151265"),
    ] {
        assert_eq!(column(line, "name"), [name], "{line}");
        assert_eq!(
            column(line, "model"),
            [model("NE,W,S").to_string()],
            "{line}"
        );
    }
}

#[test]
fn an_enumeration_is_not_taken_for_weights() {
    let list = "1. x + y + 1/(xy)\n2. x + y + 1/(xy)";
    assert_eq!(column(list, "name"), ["1", "2"]);
    assert_eq!(column(list, "model"), ["X + Y + X^-1*Y^-1"; 2]);
}

#[test]
fn a_list_with_two_readings_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    for (list, cause) in [
        ("1 x + y + 1/(xy)\n2 x + 1/x + y", "ambiguous"),
        ("2. x + y + 1/(x y)", "number or with a weight"),
        ("D,NE,W,S\nE,NE,W,S", "line 2: ambiguous"),
        (
            "name,steps,weights\nA,\"NE,W,S\",\"2,1,1\"",
            "column of weights",
        ),
    ] {
        fs::write(folder.path().join("list.txt"), list).unwrap();
        let run = run_in(folder.path(), &["census", "list.txt"]);
        assert!(
            run.code == 2 && run.err.contains(cause),
            "{list}: {}",
            run.err
        );
    }
}

#[test]
fn frozen_shards_of_version_two_still_merge() {
    let folder = tempfile::tempdir().unwrap();
    let merged = folder.path().join("all.csv");
    let arguments = [
        "merge",
        "1.csv",
        "2.csv",
        "--json",
        "--table",
        merged.to_str().unwrap(),
    ];
    let run = run_in(&root().join("tests/data/census-v2"), &arguments);
    let summary: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(
        [&summary["models"], &summary["xy"]["does_not_decouple"]],
        [18, 17]
    );
    assert!(fs::read_to_string(merged).unwrap().ends_with(",Kreweras\n"));
}

#[test]
fn models_in_memory_give_the_rows_of_their_table_in_order() {
    let texts: Vec<String> = (1..40)
        .map(|n| format!("X + 1/X + Y + {n}/Y + {}*X*Y", n % 2))
        .collect();
    let (sender, rows) = mpsc::channel();
    let models = texts.iter().map(|text| (None, model(text)));
    let census = Census::of_models(models, Limits::default());
    let keeping = census.clone().with_rows(move |row| {
        sender.send(row).unwrap();
        ControlFlow::Continue(())
    });
    assert_eq!(keeping.run().unwrap().finite, 19);
    let lines = rows.try_iter().map(|row| {
        assert_eq!(row.orbit_size(), (row.index() % 2 == 0).then_some(4));
        serde_json::to_string(&row).unwrap() + "\n"
    });
    assert_eq!(
        lines.collect::<String>(),
        table(&texts.join("\n"), "table.jsonl")
    );

    let stopping = census.with_rows(|_| ControlFlow::Break(()));
    assert_eq!(stopping.run(), Err(Error::Cancelled));
}

/// The name and the model of each row, or the error.
fn names_and_models(list: &str, flags: &[&str]) -> Result<Vec<(String, galwalk::Model)>, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("list"), list).unwrap();
    let census = ["census", "list", "--table", "t.jsonl"];
    let run = run_in(folder.path(), &[&census, flags].concat());
    let table = fs::read_to_string(folder.path().join("t.jsonl")).map_err(|_| run.err)?;
    let row = |line: &str| {
        let row: Value = serde_json::from_str(line).unwrap();
        let name = row["name"].as_str().unwrap_or("");
        (name.to_string(), model(text(&row["model"])))
    };
    Ok(table.lines().map(row).collect())
}

#[test]
fn a_name_may_have_a_number_sign() {
    let cases = [
        ("name,model\n#5,tandem\nM6,gessel", "#5"),
        (
            "name,model\nModel #5,tandem\nM6,gessel # a remark",
            "Model #5",
        ),
        ("model,name\ntandem,Model #5\ngessel,M6", "Model #5"),
        ("Model #5,tandem\nM6,gessel", "Model #5"),
        ("#5,tandem\nM6,gessel", "#5"),
        ("name,model\n#4 is left out\n#5,tandem\nM6,gessel", "#5"),
    ];
    for (list, name) in cases {
        let expected = vec![
            (name.into(), model("tandem")),
            ("M6".into(), model("gessel")),
        ];
        assert_eq!(names_and_models(list, &[]), Ok(expected), "{list}");
    }
}

#[test]
fn a_numbered_row_that_may_be_commented_out_is_refused() {
    let error = names_and_models("#5,x+y+1/(x*y)\n6,x+1/y+y/x", &[]).unwrap_err();
    assert!(error.contains("commented out"), "{error}");
}

#[test]
fn a_name_before_a_space_is_not_taken_for_a_weight() {
    for line in [
        "M1 x+y+1/(x*y)",
        "Gessel x + y + 1/(x y)",
        "M1 (x+1/x)*y + 1/y",
        "M1 N,S,E,W",
        "M1 a x + b y + 1/(x y)",
        "M-1 x+y+1/(x*y)",
        "M1 -x+y+1/(x*y)",
        "M1 x*y",
        "m1 x+y+1/(x*y)",
    ] {
        let error = names_and_models(line, &[]).unwrap_err();
        assert!(
            error.contains("the first word may be a name"),
            "{line}: {error}"
        );
    }
    for line in [
        "a x + y + 1/(x y)",
        "w1 x + w2 y + 1/(x y)",
        "p_1 x + y + 1/(x y)",
        "A x + B y + 1/(x y)",
        "x y + 1/x + 1/y",
        "N S E W",
        "order ten",
    ] {
        let expected = vec![(String::new(), model(line))];
        assert_eq!(names_and_models(line, &[]), Ok(expected));
    }
}

#[test]
fn the_deepest_brackets_that_are_allowed_are_read_on_any_thread() {
    for depth in [100, 1000] {
        let line = format!("{}x + y{} + 1/x\n", "(".repeat(depth), ")".repeat(depth));
        let rows = names_and_models(&line.repeat(40), &["--max-nesting", "1000"]);
        assert_eq!(rows, Ok(vec![(String::new(), model("x + y + 1/x")); 40]));
    }
}

#[test]
fn a_kernel_with_no_backward_step_is_warned_of_by_its_line() {
    let folder = tempfile::tempdir().unwrap();
    let list = "tandem\n1-t*x*y*(x+1/x+y+1/y)\n";
    fs::write(folder.path().join("list"), list).unwrap();
    let run = run_in(folder.path(), &["census", "list", "--json"]);
    let summary: Value = serde_json::from_str(&run.out).unwrap();
    let [warning] = summary["warnings"].as_array().unwrap().as_slice() else {
        panic!("{summary}");
    };
    assert!(text(warning).starts_with("line 2: this kernel has no backward step"));
    assert!(run.err.contains(text(warning)));
}
