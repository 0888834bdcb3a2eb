//! From version 3 on, a later release may add claims without a further version.

use crate::support::*;
use galwalk_check::RejectionKind;
use serde_json::{Value, json};

fn kind(version: u64, edit: (&str, Value)) -> RejectionKind {
    let edits = [("/version", json!(version)), edit];
    let rejection = verify(&edited("kreweras-invariants", &edits)).unwrap_err();
    rejection.kind()
}

#[test]
fn an_old_claim_keeps_its_digest_in_version_3() {
    let [first, third] = [1, 3].map(|version| {
        let file = edited("kreweras-invariants", &[("/version", json!(version))]);
        verify(&file).unwrap().digest()
    });
    assert_eq!(first, third);
}

#[test]
fn an_unknown_claim_is_a_fault_only_before_version_3() {
    let unknown = || ("/claim", json!({"not_yet_invented": {}}));
    if cfg!(feature = "all-claims") {
        assert_eq!(kind(2, unknown()), RejectionKind::Invalid);
    }
    assert_eq!(kind(3, unknown()), RejectionKind::NotJudged);
    assert_eq!(kind(4, unknown()), RejectionKind::NewerVersion);
    assert_eq!(run(&["forged/claim-of-a-later-release.json"]).code, 3);
}

#[test]
fn version_3_excuses_no_fault_in_a_known_claim() {
    let faults = [
        ("/claim/invariants/R/num", json!("7")),
        (
            "/claim/invariants/R",
            json!({"num": "1", "den": "1", "more": 1}),
        ),
        ("/claim", json!({"invariants": {}, "not_yet_invented": {}})),
        ("/claim", json!({})),
    ];
    for fault in faults {
        assert_eq!(kind(3, fault), RejectionKind::Invalid);
    }
}
