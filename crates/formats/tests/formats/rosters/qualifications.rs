//! Lists that a roster spreads over several columns.

use serde_json::json;

use super::{card, faults, members_of, read_beside};

#[test]
fn an_expiry_finds_its_entry_however_the_columns_are_laid_out() {
    let expected = json!([{"name": "Hazmat", "expires": "2020-01-01"}, "Diver"]);
    for (header, row) in [
        (
            "Qualification 1,Expiry 1,Qualification 2,Expiry 2",
            "Hazmat,2020-01-01,Diver,never",
        ),
        (
            "Qualification,Date issued,Cert no.,Valid until,Training",
            "Hazmat,2018-01-01,17,2020-01-01,Diver",
        ),
        ("Hazmat,Expires,Diver,Pilot", "X,2020-01-01,yes,no"),
    ] {
        let card = card(&format!("Callsign,{header}\nA1,{row}"));
        assert_eq!(card["qualifications"], expected, "{header}");
    }
}

#[test]
fn an_entry_that_has_expired_never_comes_in_as_one_that_holds() {
    for cells in [
        "Qualifications\nA1,Hazmat (expired)",
        "Qualifications\nA1,Diver; Hazmat - EXPIRED",
        "Qualifications,Expiry\nA1,Hazmat,Lapsed",
    ] {
        let faults = faults(format!("Callsign,{cells}"));
        assert!(faults[0].contains("\"Hazmat\" has expired"), "{faults:?}");
    }
}

#[test]
fn a_column_of_one_entry_leaves_the_other_entries_alone() {
    let dated = |name, day| json!({"name": name, "expires": day});
    let (diver, aid) = (
        dated("Diver", "2031-01-01"),
        dated("First aid", "2035-01-01"),
    );
    let cards = json!({"a1": {"qualifications": ["Hazmat", diver, aid, "Pilot"]}, "a2": {}});
    let file = "Callsign,First aid expiry,Diver,Pilot,Driver\nA1,2032-01-01,x,no,x\nA2,,no,x,";
    let rows = members_of(&read_beside(cards, file));
    assert_eq!(
        rows[0][2]["qualifications"],
        json!(["Hazmat", diver, dated("First aid", "2032-01-01"), "Driver"])
    );
    assert_eq!(rows[1][2]["qualifications"], json!(["Pilot"]));
}
