//! The frozen files. A later release must give every one of them the same verdict and digest.

use crate::sources::declared_conditions;
use crate::support::*;
use std::collections::BTreeSet;
use std::fs;

#[test]
fn each_table_lists_every_certificate_in_its_folder() {
    for folder in ["valid", "forged"] {
        let mut present = BTreeSet::new();
        for entry in fs::read_dir(path(folder)).unwrap() {
            present.insert(entry.unwrap().file_name().into_string().unwrap());
        }
        present.retain(|name| name.ends_with(".json"));
        let listed = samples(folder).into_iter().map(|sample| sample.name);
        assert_eq!(present, listed.collect());
    }
}

#[test]
fn valid_certificates_keep_their_digests() {
    for sample in judged_samples("valid") {
        let statement = verify(&sample.text).expect(&sample.name);
        assert_eq!(statement.digest(), sample.expected, "{}", sample.name);
    }
}

#[test]
fn forged_certificates_fail_on_the_condition_that_they_break() {
    for sample in judged_samples("forged") {
        let rejection = verify(&sample.text).expect_err(&sample.name);
        assert_eq!(rejection.condition(), sample.expected, "{}", sample.name);
        assert_eq!(rejection.field(), sample.field, "{}", sample.name);
    }
}

#[test]
fn every_condition_has_a_forged_certificate() {
    let mut declared = declared_conditions();
    // This one depends on the reader, and not on a fault in the certificate.
    assert!(declared.remove("RefusedAssumption"));
    let broken = samples("forged").into_iter().map(|sample| sample.expected);
    assert_eq!(declared, broken.collect());
}

#[test]
fn no_prefix_of_a_certificate_is_accepted() {
    let whole = text("valid/simple-no-decoupling.json");
    for end in 0..whole.trim_end().len() {
        assert_eq!(verify(&whole[..end]).unwrap_err().condition(), "Malformed");
    }
}

#[test]
fn an_array_is_not_taken_for_an_object() {
    let rejection = verify(&text("forged/fraction-as-array.json")).unwrap_err();
    assert!(rejection.to_string().contains("expected an object"));
}
