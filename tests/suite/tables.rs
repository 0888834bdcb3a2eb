//! Tables of steps, as people and programs save them.

use crate::support::*;
use galwalk::{Limits, Model, files};
use std::fmt::Write;
use std::fs;

const KREWERAS: &str = "1/X + 1/Y + X*Y";
const WEIGHTED: &str = "1/X + 2/Y + 3*X*Y";

#[test]
fn columns_are_found_by_name() {
    assert_reads(KREWERAS, &[",i,j\n0,-1,0\n1,0,-1\n2,1,1"]);
    assert_reads(
        WEIGHTED,
        &[
            "weight,dx,dy\n1,-1,0\n2,0,-1\n3,1,1",
            "y,x,w\n0,-1,1\n-1,0,2\n1,1,3",
            "step,weight\nW,1\nS,2\nNE,3",
            "Weight\tStep\n1\t←\n2\t(0, -1)\n3\tne",
            "i,j,weight,remark\n-1,0,1,west\n0,-1,2,\"south, twice\"\n1,1,3,",
            "-1,0,1,to the west\n0,-1,2\n1,1,3,diagonal",
            "| i | j | weight |\n|---|---|---|\n| -1 | 0 | 1 |\n| 0 | -1 | 2 |\n| 1 | 1 | 3 |",
            "```csv\ni,j,weight\n-1,0,1\n0,-1,2\n1,1,3\n```",
            "# dy dx rate\n0 -1 1\n-1 0 2\n1 1 3",
            "# columns: w, y, x\n# from a script\n1,0,-1\n2,-1,0\n3,1,1",
            "   dx  dy  w\n0  -1   0  1\n1   0  -1  2\n2   1   1  3",
            "My model\n\ni;j;weight\n-1;0;1\n0;-1;2\n1;1;3\n;;",
        ],
    );
}

#[test]
fn a_header_that_cannot_be_placed_is_refused() {
    assert_refused(
        &["header does not say"],
        &["a,b,c\n-1,0,1\n0,-1,2\n1,1,3", "i,weight\n-1,1\n1,2"],
    );
    assert_refused(
        &["`size` cannot be placed"],
        &["i,j,size\n-1,0,1\n0,-1,2\n1,1,3"],
    );
    assert_refused(
        &["`size` cannot be placed"],
        &["# y x size\n0 -1 1\n-1 0 2\n1 1 3"],
    );
    assert_refused(
        &["header"],
        &[
            ",0,1\n0,1,1\n1,-1,0",
            "0,1\n1.0,1.0\n-1.0,0.0",
            "0,1,2\n1,1,2\n-1,0,1\n0,-1,1",
        ],
    );
    assert_refused(&["mean the same"], &["i,j,x\n-1,0,1\n0,-1,2"]);
    assert_refused(&["third dimension"], &["x,y,z\n-1,0,1\n0,-1,1\n1,1,1"]);
    assert_refused(&["numbered pairs"], &["0,-1,2\n1,0,1\n2,1,1\n3,1,2"]);
}

#[test]
fn a_missing_value_is_no_parameter() {
    for mark in ["n/a", "N/A", "NaN", "nan", "NA", "None", "null", "-", "?"] {
        let table = format!("i,j,weight\n-1,0,1\n0,-1,{mark}\n1,1,3");
        let list = format!("[(-1,0,1), (0,-1,{mark}), (1,1,3)]");
        assert_refused(&["missing value", "line 3"], &[&table]);
        assert_refused(&[], &[&list]);
    }
    assert_refused(
        &["missing value"],
        &["1/x + NaN/y + xy", "[(-1,0,1), (0,-1,n/a), (1,1,3)]"],
    );
}

#[test]
fn numbers_are_read_as_programs_write_them() {
    assert_reads(
        WEIGHTED,
        &[
            "-1.0,0.0,1.0\n0.0,-1.0,2.0\n1.0,1.0,3.0",
            "-1.000e+00 0.000e+00 1.000e+00\n0.000e+00 -1.000e+00 2.000e+00\n1.000e+00 1.000e+00 3.000e+00",
        ],
    );
    assert_reads(
        "1/(2*X) + 1/(4*Y) + X*Y/4",
        &[
            "sep=;\ni;j;weight\n-1;0;0,5\n0;-1;0,25\n1;1;0,25",
            "i,j,p\n-1,0,50%\n0,-1,25%\n1,1,1/4",
        ],
    );
}

#[test]
fn a_weight_that_a_program_has_spoiled_is_refused() {
    let with = |weight: &str| format!("i;j;weight\n-1;0;0,5\n0;-1;{weight}\n1;1;3");
    assert_refused(&["1/3, rounded"], &[&with("0,333333333333333")]);
    assert_refused(&["date"], &[&with("01. Feb"), &with("2026-01-02")]);
    assert_refused(&["thousands"], &[&with("1.000")]);
}

/// Each file was written by the program that it is named after.
#[test]
fn one_table_gives_one_model_whichever_program_saved_it() {
    let limits = Limits::default();
    let expected = model("1/(2*X) + 1/(10*Y) + 3*X*Y + 5*X^2/(4*Y)");
    let mut count = 0;
    for entry in fs::read_dir(root().join("tests/data/saved-tables")).unwrap() {
        let path = entry.unwrap().path();
        let read = files::read(&path, &limits, |text| Model::parse(text, &limits));
        assert_eq!(read.as_ref(), Ok(&expected), "{path:?}");
        count += 1;
    }
    assert_eq!(count, 10);
}

#[test]
fn a_byte_of_a_legacy_code_page_is_refused_where_it_matters() {
    let folder = tempfile::tempdir().unwrap();
    for bytes in [
        &b"\x961 0 2\n0 -1\n1 1"[..],
        b"i;j;w\n-1;0;\xBD\n0;-1;1\n1;1;1",
    ] {
        fs::write(folder.path().join("steps.csv"), bytes).unwrap();
        let run = run_in(folder.path(), &["count", "steps.csv"]);
        assert!(
            run.code == 2 && run.err.contains("save the file as UTF-8"),
            "{}",
            run.err
        );
    }
}

#[cfg(unix)]
#[test]
#[ignore = "slow"]
fn a_huge_input_is_read_or_refused_within_a_gibibyte() {
    let folder = tempfile::tempdir().unwrap();
    let count = |contents: String| -> Run {
        fs::write(folder.path().join("model.txt"), contents).unwrap();
        let mut command = restricted(
            "ulimit -v 1048576",
            &["count", "model.txt", "--terms", "1", "--json"],
        );
        command.current_dir(folder.path()).output().unwrap().into()
    };
    let mut table = String::new();
    for row in 0..1_000_000 {
        writeln!(table, "{},{},1", row / 1_000 - 500, row % 1_000 - 500).unwrap();
    }
    for refused in [count("x + 1/y + ".repeat(2_000_000) + "1"), count(table)] {
        assert_eq!(refused.code, 3, "{}", refused.err);
        assert!(refused.out.contains("--max-terms"), "{}", refused.out);
    }
    let read = count("x + ".repeat(999_990) + "y");
    assert!(
        read.out.contains(r#""model":"999990*X + Y""#),
        "{}{}",
        read.out,
        read.err
    );
}

#[test]
fn a_number_sign_in_a_label_opens_no_comment() {
    assert_reads(
        "2*X + Y",
        &[
            "name,i,j,w\n#1,1,0,2\ns2,0,1,1",
            "tag;i;j;w\n#1;1;0;2\n#2;0;1;1",
            "i,j,name,weight\n1,0,step #1,2\n0,1,b,1",
            "i,j,weight\n1,0,2 #1 is the heavy one\n#-1,0,1\n#1,1,1\n0,1,1",
            "name,i,j,w\na,1,0,2\n#c,1,1,1\n# 3,2,2,1\nb,0,1,1",
        ],
    );
    assert_refused(&["U+0023"], &["i,j,weight\n1,0,#2\n0,1,1"]);
    assert_refused(&["commented out"], &["id,i,j\n#1,1,0\n2,0,1\n3,-1,-1"]);
}

#[test]
fn two_tables_are_not_merged() {
    assert_refused(
        &["second table"],
        &[
            "i,j\n1,0\n0,1\n\ni,j\n-1,-1",
            "i,j,w\n1,0,1\n0,1,1\nx,y,weight\n-1,-1,1",
            "# i j\n1 0\n0 1\n# i j\n-1 -1",
        ],
    );
    let parted = model("# A\n1 0\n0 1\n\n# B\n-1 0\n0 -1");
    assert!(parted.warnings()[0].contains("2 tables"));
    for one_table in ["1 0\n\n0 1\n\n-1 -1", "1 0\n0 1\n# 1 1\n-1 0\n0 -1"] {
        assert_eq!(model(one_table).warnings(), [""; 0]);
    }
}

#[test]
fn a_number_that_a_spreadsheet_has_shortened_is_refused() {
    let table = |weight: &str| format!("i,j,w\n1,0,{weight}\n0,1,1");
    for weight in ["1.23457E+11", "1.23E+15", "1.23457E-05"] {
        assert_refused(&["rounded"], &[&table(weight)]);
    }
    assert_reads(
        "X/512 + Y",
        &[&table("1.953125e-3"), &table("1.953125E-03")],
    );
    assert_reads("X/2^14 + Y", &[&table("6.103515625e-05")]);
    assert_reads("15*10^11*X + Y", &[&table("1.5e12"), &table("1.5e+12")]);
    assert_reads("1500*X + Y", &[&table("1.5E+3")]);
    assert_reads("10^12*X + Y", &[&table("1E+12")]);
    assert_reads("123457*10^6*X + Y", &[&table("1.234570000000e+11")]);
}

#[test]
fn a_workbook_is_refused_with_what_to_do() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.xlsx"), b"PK\x03\x04\x14\x00").unwrap();
    std::fs::write(folder.path().join("a.xls"), b"\xD0\xCF\x11\xE0\xA1\xB1").unwrap();
    for arguments in [
        ["orbit", "a.xlsx"],
        ["census", "a.xlsx"],
        ["orbit", "a.xls"],
    ] {
        let run = run_in(folder.path(), &arguments);
        assert!(
            run.code == 2 && run.err.contains("save it as CSV"),
            "{}",
            run.err
        );
    }
}
