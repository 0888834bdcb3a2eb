//! A program written against the libraries of release 1811c6d. It is never edited to suit a change.

use galwalk::*;
use serde_json::json;
use std::fmt::Debug;
use std::ops::ControlFlow;
use std::sync::mpsc;

type Fallible<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const KREWERAS_XY: &str = "853352c586534128642a857d922a878158456e114265515253a613bd18dcd896";

fn analysis(model: &str) -> Fallible<Analysis> {
    let limits = Limits::default();
    Ok(Analysis::new(Model::parse(model, &limits)?, limits))
}

/// Asserts that a value has the given type, and matches the pattern.
macro_rules! assert_is {
    ($value:expr, $type:ty, $pattern:pat $(if $guard:expr)?) => {{
        let value: &$type = &$value;
        assert!(matches!(value, $pattern $(if $guard)?), "{value:?}");
    }};
}

#[test]
fn identities_and_their_certificates() -> Fallible {
    let kreweras = analysis("kreweras")?;
    let xy = kreweras.fraction("H", "X*Y")?;
    let found = kreweras.decouple(&xy)?;
    assert_is!(found, Decoupling, Decoupling::Decouples { g, .. } if g.readable() == "1/(3*t) - 1/Y");
    assert_eq!(serde_json::to_value(&found)?["digest"], KREWERAS_XY);
    assert_is!(
        kreweras.t_decouple(&xy)?,
        Decoupling,
        Decoupling::Decouples {
            t_relation_certified: true,
            ..
        }
    );
    let product = kreweras.decouple_multiplicatively(&kreweras.fraction("H", "X - Y")?)?;
    assert_is!(
        product,
        MultiplicativeDecoupling,
        MultiplicativeDecoupling::Decouples { power: 2, .. }
    );
    let Invariants::Found { j, .. } = kreweras.invariants()? else {
        panic!("the orbit is finite");
    };
    assert_eq!(kreweras.function_of_invariant(&j)?.phi.to_string(), "I");
    let none = analysis("N,E,S,SW,W")?.invariants()?;
    assert_is!(
        none,
        Invariants,
        Invariants::None(InfiniteOrbit {
            witness: "angle",
            ..
        })
    );
    let scan: Scan = kreweras.scan(2, |_: ScanCell, _: Certificate| Ok(()))?;
    assert_eq!(
        scan.exponents_with(&[ScanVerdict::TDecouples]),
        [[1, 1], [2, 2]]
    );

    let (limits, folder) = (kreweras.limits(), tempfile::tempdir()?);
    let path = folder.path().join("xy.json");
    found.certificate().write(&path)?;
    let read = Certificate::read(&path, limits)?;
    assert!(
        read.export(ExportTarget::Latex, limits)?
            .contains(KREWERAS_XY)
    );
    files::write(&path, read.json())?;
    let checked = files::read(&path, limits, |text| {
        Certificate::check(text.as_bytes(), limits)
    })?;
    assert_eq!(checked.digest(), KREWERAS_XY);
    assert!(!files::printable("a\u{1b}b").contains('\u{1b}'));
    Ok(())
}

#[test]
fn orbits_and_values() -> Fallible {
    let simple = analysis("simple")?;
    let CurveAndOrbit { curve, orbit, .. } = simple.curve_and_orbit()?;
    assert_is!(
        curve,
        Outcome<KernelCurve>,
        Outcome::Decided(KernelCurve { genus: Some(1), .. })
    );
    assert!(orbit.reason().is_none() && simple.curve()?.smooth);
    let Orbit::Finite(finite) = simple.orbit()? else {
        panic!("the orbit is finite");
    };
    assert_eq!((finite.size, finite.gamma_x.by_vertex.len()), (4, 4));
    assert_eq!(finite.group.decided().unwrap().order, Number::from(4));
    assert!(finite.picture(PictureFormat::Svg).contains("<svg"));
    assert!(
        simple
            .model()
            .picture(PictureFormat::Dot)?
            .contains("graph")
    );
    assert_eq!(simple.involutions()?.unwrap().x.readable(), "1/X");
    assert_eq!(simple.coordinates()?.left.len(), 2);
    let sums = simple.sum(&simple.fraction("H", "X*Y")?, &[ChainName::Alternating])?;
    assert_eq!(sums.sums[0].value.readable(), "X*Y - X/Y - Y/X + 1/(X*Y)");

    let kernel = simple.kernel();
    assert_eq!(simple.model().kernel_formula(), "X*Y*(1 - t*S)");
    let again =
        RationalFunction::from_expanded(&kernel.to_string(), kernel.variables(), simple.limits());
    assert_eq!(again?, kernel);
    assert_eq!(
        kernel
            .numerator()
            .coefficient(&[("X", 1), ("Y", 1)])
            .to_i64(),
        Some(1)
    );
    assert_eq!(
        simple.step_polynomial().as_laurent().unwrap().terms().len(),
        4
    );
    assert_eq!("3/4".parse::<Number>()?.to_f64(), 0.75);
    Ok(())
}

#[test]
fn series() -> Fallible {
    let kreweras = analysis("kreweras")?;
    let counts = kreweras.count([0, 0], End::At([0, 0]), 7)?;
    assert_eq!(counts.terms[6].as_number(), Some(16.into()));
    assert!(counts.b_file()?.ends_with("6 16\n"));
    assert_eq!(
        kreweras.functional_equation([1, 0])?.monomial.to_string(),
        "X^2*Y"
    );

    let mut options = AlgebraicOptions::default();
    options.guess_terms = 0;
    let verdicts = kreweras.prove(&options)?;
    assert!(!verdicts.hit_a_limit());
    assert_is!(
        verdicts.algebraicity.decided().unwrap().guess,
        Guess,
        Guess::Skipped
    );
    options.minimal_polynomial = true;
    let proved = kreweras.algebraic(&options)?.polynomial.unwrap();
    assert_is!(
        proved,
        ProvedPolynomial,
        ProvedPolynomial {
            degree: 3,
            minimal: true,
            ..
        }
    );

    let mut options = NatureOptions::default();
    options.end = Some("1,0".parse()?);
    let nature = analysis("tandem")?.nature(&options)?;
    assert_eq!(nature.answer, Some(NatureVerdict::DFinite));
    assert_eq!(nature.exact_exponent.unwrap().value, Number::from(-4));

    let mut options = GuessOptions::default();
    options.terms = 40;
    let guessed = analysis("NE,SW")?.guess(&options)?;
    assert!(guessed.script(GuessTarget::Maple).contains("recurrence"));
    assert_eq!(guessed.polynomial.unwrap().to_string(), "Q^2*t^2 - Q + 1");
    Ok(())
}

#[test]
fn parameters() -> Fallible {
    let limits = Limits::default();
    let extended =
        Model::parse("sqrt(2)*X*Y + 1/X + 1/Y", &limits)?.extended_for("H", "c*X", &limits)?;
    assert_eq!(extended.model.parameters(), ["c", "sqrt2"]);
    assert_eq!(
        extended.model.algebraic_parameter().unwrap().polynomial,
        "sqrt2^2 - 2"
    );
    assert_eq!(extended.model.named_numbers(), ["sqrt(2) = sqrt2"]);

    let weighted = analysis("a*X*Y + 1/X + 1/Y")?;
    let general = weighted.invariants()?;
    assert_eq!(
        weighted.specialise(general.certificate())?.digest(),
        "03e66c12441542828ae4349f1729c4dd33433bc42f25eec6fa574345878d6ff3"
    );
    let finite = analysis("Y + Y/X + 2*X/Y + z*(1/(X*Y) + X*Y + 1/Y)")?.finite_weights(4)?;
    assert_eq!(finite.finite_for[0].conditions[0].to_string(), "z^2 - 2");
    let family = analysis("2*Y + 3/Y + X*Y + d/(X*Y) + 5/X")?;
    let decoupling = family.decoupling_weights(&family.fraction("H", "X*Y")?, 2)?;
    assert_eq!(decoupling.decouples_for[0].conditions[0].to_string(), "d");
    Ok(())
}

#[test]
fn audits() -> Fallible {
    let kreweras = analysis("kreweras")?;
    let [h, f, g] = ["X*Y", "1/t - 1/X", "-1/Y"].map(|text| kreweras.fraction("H", text).unwrap());
    let holds = kreweras.audit(&Claim::decoupling(h.clone(), f.clone(), g.clone()))?;
    assert_is!(
        holds.judgement,
        Judgement,
        Judgement::Holds {
            t_relation: true,
            ..
        }
    );
    for claim in [
        Claim::invariants(f.clone(), g.clone()).with_cofactor(h),
        kreweras.claim(&[("I", f), ("J", g)])?,
    ] {
        let fails = kreweras.audit(&claim)?.judgement;
        assert_is!(fails, Judgement, Judgement::Fails(why) if why.counterexample.is_some());
    }
    let file = ClaimsFile::parse("F = X\nG = Y\n", kreweras.limits())?;
    let audited = file
        .with_monitor(|_| ControlFlow::Continue(()))
        .audit(Some(kreweras.model()))?;
    assert!(audited.any(|outcome| matches!(outcome, ClaimOutcome::Fails(_))));
    Ok(())
}

#[test]
fn censuses_and_monitors() -> Fallible {
    let (limits, folder) = (Limits::default, tempfile::tempdir()?);
    let [table, stream, list] =
        ["t.csv", "s.jsonl", "list.txt"].map(|name| folder.path().join(name));
    let small = Census::of_box(-1..=1, limits())
        .large(false)
        .all(false)
        .max_steps(3);
    let small = small.weights([]).shard(1, 1).decouple(true).nature(false);
    let summary = small.table(&table).certificates(stream).run()?;
    assert_eq!((summary.models, summary.finite), (7, 5));
    assert_eq!(Census::merge(&[table], None)?.xy.unwrap().decouples, 2);

    let (sender, rows) = mpsc::channel();
    let listed = Census::of_models([(None, Model::parse("gessel", &limits())?)], limits());
    let listed = listed.with_rows(move |row: CensusRow| {
        sender.send(row).unwrap();
        ControlFlow::Continue(())
    });
    listed.run()?;
    let row = rows.try_recv()?;
    assert_eq!(
        (row.orbit_size(), row.xy_decouples()),
        (Some(8), Some(true))
    );
    assert_eq!(serde_json::to_value(&row)?["model"], json!(row.model()));

    let stop = |_: &Progress| ControlFlow::Break(());
    files::write(&list, "gessel\n")?;
    let stopped = Census::of_list(list, limits()).with_monitor(stop).run();
    assert_eq!(stopped.unwrap_err(), Error::Cancelled);
    let stopped = analysis("gessel")?.with_monitor(stop).invariants();
    assert!(!stopped.unwrap_err().is_unknown());
    Ok(())
}

/// Each released type keeps its name and its traits, or this does not compile.
macro_rules! keeps_traits {
    ($bounds:ident: $($type:ty)*) => { $(const _: fn() = $bounds::<$type>;)* };
}

fn shared<T: Send + Sync>() {}
fn plain<T: Clone + Debug + Send + Sync>() {}
fn serialised<T: Clone + Debug + Send + Sync + serde::Serialize>() {}

keeps_traits!(shared: Analysis Census ClaimsFile);
keeps_traits!(plain: AlgebraicParameter AuditedClaim ExtendedModel ProofStep Stage Subgroup Term);
keeps_traits!(serialised: Algebraic Audit AuditedFile CatalyticEquation CensusSummary Chain ChainSum
    ChainSums Coordinates Counterexample Counts CurveAndOrbit DecouplingParts DecouplingWeights
    ExactExponent FiniteOrbit FiniteWeights FunctionOfInvariant FunctionalEquation Group
    GroupGenerator GuessedEquations GuessedPolynomial Involutions LaurentPolynomial LevelLines
    LevelPolynomials Nature NatureCounts NatureProof Refutation RightAnswer Scan Section Verdicts
    WalkCount WeightedLoop WeightsCase<OrbitSize> XyCounts);
const _: galwalk_check::RejectionKind = galwalk_check::RejectionKind::NotJudged;
