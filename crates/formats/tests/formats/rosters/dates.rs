//! The spellings of a date, and those that could mean two.

use cordon_core::members::{DateOrder, RosterFaultKind};
use cordon_formats::roster;

use super::{faults, members_of, options, read};

fn file(dates: &[&str]) -> String {
    let rows = dates.iter().enumerate();
    let rows = rows.map(|(n, date)| format!("\nA{n},\"{date}\""));
    format!("Callsign,Born{}", String::from_iter(rows))
}

#[track_caller]
fn first(file: &str, order: Option<DateOrder>) -> String {
    let mut options = options();
    options.dates = order;
    let members = members_of(&roster::read(file.as_bytes(), &options).unwrap());
    members[0][2]["date_of_birth"].as_str().unwrap().to_owned()
}

#[test]
fn one_day_in_every_spelling() {
    for spelling in [
        "1990/3/25",
        "1990.03.25",
        "19900325",
        "1990-03-25T00:00:00Z",
        "1990-03-25 00:00:00",
        "25.3.1990",
        "25. 3. 1990.",
        "25-03-1990",
        "3/25/1990 12:00:00 AM",
        "3/25/90",
        "25-Mar-90",
        "25MAR1990",
        "Sunday, March 25th, 1990",
        "25. März 1990",
        "25 de marzo de 1990",
        "32957",
    ] {
        assert_eq!(first(&file(&[spelling]), None), "1990-03-25", "{spelling}");
    }
    assert_eq!(first(&file(&["25/3/31"]), None), "1931-03-25");
}

#[test]
fn what_is_no_date_is_named_with_its_row() {
    for wrong in [
        "1990-02-30",
        "31/31/1990",
        "1990",
        "March 1990",
        "1/2/3",
        "soon",
        "1 jui 1990",
    ] {
        let expected = format!("2: Born: \"{wrong}\" is not a date; write it as YYYY-MM-DD");
        assert_eq!(faults(file(&[wrong])), [expected]);
    }
}

#[test]
fn a_date_that_could_be_two_is_a_fault_unless_something_tells_which() {
    let alone = file(&["03/04/1990", "05/05/1990", "1990-12-31", "25.3.1990"]);
    let [fault] = &read(&alone).faults[..] else {
        panic!("{:?}", faults(&alone))
    };
    assert_eq!(
        (fault.row, fault.kind),
        (Some(2), RosterFaultKind::AmbiguousDate)
    );
    assert!(fault.detail.contains("3 April 1990, or 4 March 1990"));
    assert_eq!(first(&alone, Some(DateOrder::DayFirst)), "1990-04-03");

    let american = file(&["03/04/1990", "12/31/1990"]);
    assert_eq!(first(&american, None), "1990-03-04");
    assert!(read(&american).notes[0].contains("month first"));
    assert_eq!(
        first(&file(&["03/04/1990", "31/12/1990"]), None),
        "1990-04-03"
    );
    assert_eq!(first(&file(&["03.04.1990"]), None), "1990-04-03");
    assert_eq!(
        first("Callsign,DOB (MM/DD/YYYY)\nA1,03/04/1990", None),
        "1990-03-04"
    );
    assert_eq!(
        faults(file(&["03/04/1990", "12/31/1990", "31/12/1990"])).len(),
        1
    );

    let mut mistaken = options();
    mistaken.dates = Some(DateOrder::DayFirst);
    let faults = roster::read(american.as_bytes(), &mistaken).unwrap().faults;
    assert!(
        faults[0]
            .detail
            .ends_with("is not a date with the day first")
    );
}
