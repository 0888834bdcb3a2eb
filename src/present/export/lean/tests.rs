//! Exported projects in Lean itself. Most of these tests need `lake`, or its path in `LAKE`.

use super::LeanProject;
use super::sources::PROOF_HEAD;
use crate::certificate::{Certificate, Opened};
use crate::job::Limits;
use crate::{Analysis, Model};
use itertools::Itertools;
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};

const JUDGED: [&str; 7] = [
    "invariants",
    "decoupling",
    "multiplicative_decoupling",
    "no_decoupling",
    "no_decoupling_by_isolated_loop",
    "no_decoupling_by_rectangle",
    "infinite_orbit",
];

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The one folder in which every test builds, in turn.
struct Workshop {
    folder: PathBuf,
    _turn: MutexGuard<'static, ()>,
}

impl Workshop {
    fn with(project: &LeanProject) -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let folder = in_repository("target/lean-project");
        project.write(&folder).unwrap();
        Self { folder, _turn }
    }

    /// The output of a build that succeeds, or of one that fails.
    fn build(&self) -> Result<String, String> {
        let mut lake = Command::new(std::env::var_os("LAKE").unwrap_or("lake".into()));
        let run = lake.arg("build").current_dir(&self.folder);
        let run = run.output().expect("these tests need Lean; see .ci/lean");
        let output = String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into();
        if run.status.success() {
            Ok(output)
        } else {
            Err(output)
        }
    }

    fn edit(&self, file: &str, old: &str, new: &str) {
        let path = self.folder.join(file);
        let text = fs::read_to_string(&path).unwrap();
        assert!(text.contains(old), "{file} has no {old}");
        fs::write(path, text.replacen(old, new, 1)).unwrap();
    }
}

fn assert_proved(project: &LeanProject) {
    let output = Workshop::with(project).build().unwrap();
    assert!(!output.contains("warning"), "{output}");
    for theorem in project.theorems() {
        assert!(
            output.contains(&format!("proved: {}\n", theorem.name)),
            "{theorem:?}"
        );
    }
}

fn of_paths(paths: &[&str]) -> LeanProject {
    let mut project = LeanProject::new();
    for path in paths {
        project
            .add_path(in_repository(path), &Limits::default())
            .unwrap();
    }
    project
}

fn has_judged_claim(json: &str) -> bool {
    let document: Value = serde_json::from_str(json).unwrap_or_default();
    let is_judged = JUDGED
        .iter()
        .any(|key| document["claim"].get(key).is_some());
    is_judged && document["model"].get("algebraic").is_none()
}

#[test]
#[ignore = "needs Lean"]
fn every_published_certificate_and_valid_sample_of_a_judged_claim_is_proved() {
    let project = of_paths(&["certificates", "checker/tests/valid"]);
    let was_judged = |file: &str| has_judged_claim(&fs::read_to_string(file).unwrap_or_default());
    for skipped in project.skipped() {
        let is_copy = skipped.reason.starts_with("it is a copy");
        assert!(is_copy || !was_judged(&skipped.file), "{skipped:?}");
    }
    assert!(project.theorems().len() > 45);
    assert_proved(&project);
}

fn of_invariants(text: &str) -> Certificate {
    let limits = Limits::default();
    let analysis = Analysis::new(Model::parse(text, &limits).unwrap(), limits);
    analysis.invariants().unwrap().certificate().clone()
}

#[test]
#[ignore = "needs Lean"]
fn unusual_weights_and_names_are_proved() {
    // With so many parameters, Lean tests the identity on a list of terms and not on one integer.
    let many_weights = (0..24).map(|index| format!("w{index}")).join("*");
    let models = [
        "fun*X + kernel/X + H*Y + probe/Y + R",
        "X/a + 2/(3*X) + Y*b/(1 + a) + 1/Y",
        "1/(X^2*Y) + 1/(X*Y^2)/a + 2*X^2/(1 + b) + Y^2 + 1/X^2*Y^2 + X^3/Y^2 + 1/X^3*Y + 7",
        "X/Y + 2*X^2/Y^2 + X*Y + a",
        "X/Y - 2 + Y/X + X*Y",
        &format!("{many_weights}*X + 1/X + Y + 1/Y"),
    ];
    let mut project = LeanProject::new();
    for model in models {
        let name = "a -/ name\nthat /- breaks";
        project
            .add(name, &of_invariants(model), &Limits::default())
            .unwrap();
    }
    assert_eq!(project.skipped(), []);
    assert_proved(&project);
}

/// Each forged sample of a judged claim that has a counterpart in Lean, where a file has no format to break.
fn forgeries() -> LeanProject {
    let faults_of_format = ["Malformed", "BadSyntax", "BadName", "NewerVersion"];
    let folder = in_repository("checker/tests/forged");
    let mut project = LeanProject::new();
    for row in fs::read_to_string(folder.join("expected.tsv"))
        .unwrap()
        .lines()
    {
        let (name, condition) = row.split('\t').next_tuple().unwrap();
        let json = fs::read_to_string(folder.join(name)).unwrap_or_default();
        if has_judged_claim(&json)
            && !faults_of_format.contains(&condition)
            && let Ok(opened) = Opened::of_text(&json, String::new())
        {
            // A zero denominator, or a witness that Lean does not judge, gives no theorem.
            let _ = project.add_opened(name, opened, &Limits::default());
        }
    }
    project
}

#[test]
#[ignore = "needs Lean"]
fn each_forged_sample_fails_on_a_condition_of_its_witness() {
    let project = forgeries();
    let output = Workshop::with(&project).build().unwrap_err();
    let refusals = output
        .lines()
        .filter(|line| line.contains("default value for field"));
    let refusals = refusals.collect_vec();
    let is_refused = |claim: &str| {
        let file = format!("Proofs/{claim}.lean");
        refusals.iter().any(|line| line.contains(&file))
    };
    let built = project
        .entries
        .iter()
        .filter(|entry| !is_refused(&entry.claim));
    // This sample divides both parts of a true cofactor by its modulus. Lean gets integer
    // coefficients, so it sees the valid certificate that the sample was made from.
    let built = built.map(|entry| &entry.file).collect_vec();
    assert_eq!(built, ["loop-coefficient-not-a-unit.json"]);
    assert!(project.entries.len() > 50);
}

/// Each edit replaces a text in a file, and must make the build fail with the given words.
fn assert_edits_fail(sample: &str, file: &str, edits: &[[&str; 3]]) {
    let project = of_paths(&[sample]);
    for [old, new, complaint] in edits {
        let workshop = Workshop::with(&project);
        workshop.edit(file, old, new);
        let output = workshop.build().expect_err(new);
        assert!(output.contains(complaint), "{new}: {output}");
    }
}

#[test]
#[ignore = "needs Lean"]
fn a_changed_statement_fails() {
    let (h, s) = ("def H : Fraction := X*Y", "def S : Fraction := ");
    let yes = [
        [h, "def H : Fraction := X^2*Y", "'identity'"],
        [s, "def S : Fraction := X + ", "'identity'"],
        [h, "def H : Fraction := X*Y + 0/(1 - t*S)", "'left_regular'"],
        [h, "def H : Fraction := X*Y/0", "'left_regular'"],
        [h, "def H : Fraction := X*Y*X^(1/2)", "failed to synthesize"],
    ];
    assert_edits_fail("certificates/kreweras-xy.json", "Statement.lean", &yes);
    let no = [
        [h, "def H : Fraction := X + Y", "'sum_is_a_unit'"],
        [h, "def H : Fraction := 1/(1 - t*S)", "'H_regular'"],
        [s, "def S : Fraction := X + ", "'on_the_curve'"],
        [s, "def S : Fraction := 0 -- ", "'S_depends_on_X'"],
        [s, "def S : Fraction := X + Y - Y -- ", "'S_depends_on_Y'"],
        [s, "def S : Fraction := t - t + ", "'S_lacks_t'"],
    ];
    assert_edits_fail("certificates/h2-xy.json", "Statement.lean", &no);
}

#[test]
#[ignore = "needs Lean"]
fn the_audit_refuses_a_statement_that_misleads_or_has_no_proof() {
    let start = "namespace Claim1";
    let edits = [
        [
            "def Y : Fraction := Galwalk.Y",
            "hides one of the definitions",
        ],
        [
            "instance : Inhabited Fraction := ⟨X⟩",
            "no fraction or proposition",
        ],
        ["def more : Prop := HasNoInvariants S", "more has no proof"],
        ["unsafe def more : Prop := False", "unsafe or partial"],
    ];
    for [line, complaint] in edits {
        let edit = [start, &format!("{start}\n{line}"), complaint];
        assert_edits_fail("certificates/kreweras-xy.json", "Statement.lean", &[edit]);
    }
}

#[test]
#[ignore = "needs Lean"]
fn the_audit_refuses_a_proof_that_goes_round_the_kernel() {
    let proof = "theorem statement.proof : statement :=\n  DecouplingWitness.sound { probe, R }";
    let unchecked = "set_option debug.skipKernelTC true in\nrun_meta Lean.addDecl (.thmDecl \
        ⟨⟨`Model1.Claim1.statement.proof, [], .const ``statement []⟩, .const ``True.intro [], []⟩)";
    let edits = [
        [
            "{ probe, R }",
            "{ probe, R, identity := sorry }",
            "axiom sorryAx",
        ],
        [
            "{ probe, R }",
            "{ probe, R, F_lacks_Y := by native_decide }",
            "rests on the axiom",
        ],
        [
            proof,
            "axiom a : statement\ntheorem statement.proof : statement := a",
            "rests on the axiom",
        ],
        [
            proof,
            "theorem statement.proof : True := trivial",
            "has no proof",
        ],
        [
            proof,
            "unsafe def statement.proof : statement := lcProof",
            "has no proof",
        ],
        [proof, unchecked, "type mismatch"],
    ];
    assert_edits_fail(
        "certificates/kreweras-xy.json",
        "Proofs/Claim1.lean",
        &edits,
    );
}

#[test]
#[ignore = "needs Lean"]
fn the_audit_refuses_other_definitions_under_the_same_names() {
    let workshop = Workshop::with(&of_paths(&["certificates/kreweras-xy.json"]));
    let write = |file: &str, text: &str| fs::write(workshop.folder.join(file), text).unwrap();
    let definitions = fs::read_to_string(workshop.folder.join("Galwalk/Definitions.lean")).unwrap();
    let weaker = definitions.replace("identity : EqualOnCurve S H (F + G)", "");
    let lemma = "Galwalk.lemma (S H F G) (f : F.lacks .Y) (g : G.lacks .X) : IsDecoupling S H F G";
    write(
        "Galwalk.lean",
        &format!("{weaker}theorem {lemma} := ⟨f, g⟩"),
    );
    write("Literal.lean", &format!("import Statement\naxiom {lemma}"));
    let proof = "import Literal\nnamespace Model1.Claim1\n\
                 theorem statement.proof : statement := Galwalk.lemma _ _ _ _ rfl rfl";
    write("Proofs/Claim1.lean", &format!("{PROOF_HEAD}\n{proof}"));
    let output = workshop.build().unwrap_err();
    assert!(output.contains("environment already contains"), "{output}");
}

#[test]
#[ignore = "needs Lean"]
fn the_audit_refuses_a_declaration_that_the_replay_passes_over() {
    let workshop = Workshop::with(&of_paths(&["certificates/kreweras-xy.json"]));
    let forgery = "#eval recheck #[{ module := `Init }] \
        #[.quotInfo { name := `oops, levelParams := [], type := .const ``False [], kind := .ind }]";
    workshop.edit(
        "Audit.lean",
        "#eval audit",
        &format!("{forgery} *> pure ()"),
    );
    let output = workshop.build().unwrap_err();
    assert!(output.contains("did not confirm oops"), "{output}");
}

#[test]
fn an_export_holds_every_file_of_the_library() {
    let library = in_repository("checker/lean");
    let mut found = Vec::new();
    let mut folders = vec![library.clone()];
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
        {
            if path
                .extension()
                .is_some_and(|extension| extension == "lean")
            {
                found.push(path);
            } else if path.is_dir() && !path.ends_with(".lake") {
                folders.push(path);
            }
        }
    }
    found.push(library.join("lean-toolchain"));
    let listed = galwalk_lean::FILES
        .iter()
        .map(|(path, _)| library.join(path));
    assert_eq!(
        listed.sorted().collect_vec(),
        found.into_iter().sorted().collect_vec()
    );
}
