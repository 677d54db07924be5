//! Rosters as people save them, and as Cordon exports them.

mod dates;
mod exports;
mod qualifications;
mod workbooks;

use cordon_core::members::RosterFaultKind;
use cordon_formats::{
    gis,
    roster::{self, Options, Roster},
};
use serde_json::{Value, json};

pub(crate) use self::workbooks::{SHEET, workbook};

pub(crate) const CLEAN: &str = "Callsign,Role,Name,Date of birth,Access level,Skills,Licences
Engine 4,responder,Päivi Mäkelä,1990-03-25,2,Hazmat; Rope rescue,C1 (expires 2031-04-03)
Medic 1,dispatcher,Åsa Söderström,1985-11-02,,,
";

pub(crate) fn options() -> Options {
    Options::at("2030-06-01T00:00:00Z".parse().unwrap())
}

#[track_caller]
fn read(file: impl AsRef<[u8]>) -> Roster {
    roster::read(file.as_ref(), &options()).unwrap()
}

#[track_caller]
fn members_of(roster: &Roster) -> Value {
    assert_eq!(roster.faults, []);
    let rows = roster.rows.iter();
    Value::from_iter(rows.map(|row| json!([row.callsign, row.role, row.card])))
}

#[track_caller]
fn members(file: impl AsRef<[u8]>) -> Value {
    members_of(&read(file))
}

#[track_caller]
fn card(file: &str) -> Value {
    members(file)[0][2].take()
}

fn faults(file: impl AsRef<[u8]>) -> Vec<String> {
    let faults = read(file).faults.into_iter();
    Vec::from_iter(faults.map(|it| format!("{}: {}", it.row.unwrap_or(0), it.detail)))
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> String {
    let read = roster::read(file.as_ref(), &options());
    read.unwrap_err().to_string()
}

#[test]
fn a_clean_file_gives_typed_fields_and_no_notes() {
    let paivi = json!({
        "name": "Päivi Mäkelä", "date_of_birth": "1990-03-25", "access_level": 2,
        "skills": ["Hazmat", "Rope rescue"], "licences": [{"name": "C1", "expires": "2031-04-03"}],
    });
    let asa = json!({"name": "Åsa Söderström", "date_of_birth": "1985-11-02"});
    let expected = json!([
        ["Engine 4", "responder", paivi],
        ["Medic 1", "dispatcher", asa]
    ]);
    assert_eq!(members(CLEAN), expected);
    assert_eq!(read(CLEAN).notes, [""; 0]);
}

#[test]
fn every_way_of_saving_it_gives_the_same() {
    let utf_16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let tabs = CLEAN.replace(',', "\t");
    let semicolons =
        (CLEAN.replace("Hazmat; Rope rescue", "\"Hazmat; Rope rescue\"")).replace(',', ";");
    let files: [Vec<u8>; 12] = [
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")).into(),
        CLEAN.replace('\n', "\r").into(),
        utf_16(&format!("\u{feff}{tabs}"), u16::to_le_bytes),
        utf_16(CLEAN, u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(&semicolons).0.into(),
        format!("sep=;\n{semicolons}").into(),
        format!("Harbour Rescue, night shift\nAgency:,Harbour\n\n{CLEAN}").into(),
        CLEAN.replace('\n', "\n\n,,,,\n").into(),
        CLEAN.replace(',', " , ").into(),
        CLEAN.replace('ä', "a\u{308}").into(),
        format!("{CLEAN}{}\nTotal,2,,,2\n-----\n# Checked by Anna", CLEAN.lines().next().unwrap()).into(),
        "#|CALL SIGN|role|Surname|First name|D.O.B.|access_level|Skill 1|Skill 2|License|Expiry date
         1|Engine 4|RESPONDER|Mäkelä|Päivi|25 Mar 1990|2E+00|Hazmat|Rope rescue|C1|3rd April 2031
         2|Medic 1|Dispatcher|Söderström|Åsa|31353|n/a|-|||
         3||||||||||"
            .into(),
    ];
    for (number, file) in files.iter().enumerate() {
        assert_eq!(members(file), members(CLEAN), "file {number}");
    }
}

#[test]
fn a_code_page_that_was_guessed_can_be_given() {
    let file = encoding_rs::WINDOWS_1257
        .encode("Callsign,Name\nA1,Šķēle")
        .0;
    assert!(read(&file).notes[0].contains("code page"));
    let mut baltic = options();
    baltic.encoding = Some("windows-1257".into());
    let roster = roster::read(&file, &baltic).unwrap();
    assert_eq!(members_of(&roster)[0][2]["name"], "Šķēle");
}

#[test]
fn faults_have_the_rows_that_a_spreadsheet_shows() {
    let file = "Title\n\nCallsign,Medical notes,Access level,Role,Phone\nA1,\"two\nlines\",,,\n\n\
                a1,,,,\n,Asthma,,,\nA3,,three,pilot,3.58401E+11\nA4,#REF!,\"1,000\",guest,\nA5,a,b,c,d,e\n";
    let expected = [
        "6: duplicate callsign: \"a1\" is in row 4 too",
        "7: it has no callsign",
        "8: Access level: \"three\" is not a number",
        "8: Role: \"pilot\" is not one of responder, dispatcher, commander, admin, guest",
        "8: Phone: a spreadsheet has rounded a long number to 3.58401E+11",
        "9: Medical notes: #REF! is a formula",
        "9: Access level: \"1,000\" is ambiguous",
        "10: it has more cells than the header",
    ];
    for ending in ["\n", "\r\n", "\r"] {
        let faults = faults(file.replace('\n', ending));
        assert_eq!(faults.len(), expected.len(), "{faults:?}");
        for (fault, start) in faults.iter().zip(expected) {
            assert!(fault.starts_with(start), "{fault}");
        }
    }
}

#[test]
fn a_quote_that_is_not_closed_does_not_swallow_members() {
    for rest in ["A2,Bo\n", "A2,\"Bo\"\nA3,Cy\n"] {
        let file = format!("Callsign,Name\nA1,\"Anna\n{rest}");
        assert!(refusal(file).starts_with("row 2: a quote is not closed"));
    }
    assert_eq!(card("Callsign,Height\nA1,5'11\"\n")["Height"], "5'11\"");
}

#[test]
fn lists_come_apart_however_they_were_joined() {
    let dated = json!(["Pump (class A, B)", {"name": "First aid", "expires": "2031-03-31"}]);
    for cell in [
        "Pump (class A, B); First aid (expires 2031-03-31)",
        "Pump (class A, B), First aid, expires March 31, 2031",
        "• Pump (class A, B)\n• First aid - 31.3.2031\n",
        "Pump (class A, B) | First aid [exp. 03/2031]",
        "Pump (class A, B),First aid: 31 Mar 2031,first aid",
        "Pump (class A, B); First aid valid until 3/31/31",
    ] {
        let file = format!("Callsign,Certificates\nA1,\"{cell}\"");
        assert_eq!(card(&file)["certificates"], dated, "{cell}");
    }
    let plain = json!([
        "NFPA 1001 (2019)",
        "Explosives 2",
        "ICS 100/200/700",
        "Ladder (30 m"
    ]);
    let file = "Callsign,Skills\nA1,NFPA 1001 (2019); Explosives 2; ICS 100/200/700; Ladder (30 m";
    assert_eq!(card(file)["skills"], plain);
}

#[test]
fn a_column_can_be_the_expiry_of_another_or_one_certificate() {
    let file = "Callsign,Licences,Licence expiry,First aid expiry,Diver\n\
                A1,B; C1,2031-01-31; 2032-01-31,2033-01-31,x\nA2,,,,no";
    let mut matched = options();
    matched.columns.insert(5, "entry.skills".parse().unwrap());
    let dated = |name, year| json!({"name": name, "expires": format!("{year}-01-31")});
    let expected = json!({
        "licences": [dated("B", 2031), dated("C1", 2032)],
        "qualifications": [dated("First aid", 2033)],
        "skills": ["Diver"],
    });
    let found = members_of(&roster::read(file.as_bytes(), &matched).unwrap());
    assert_eq!((&found[0][2], &found[1][2]), (&expected, &json!({})));
    assert!(faults("Callsign,Licence,Expires\nA1,,2031-01-31")[0].contains("not clear which"));
}

#[test]
fn no_column_is_lost_or_misplaced_in_silence() {
    let file = "Name,Vorname,Role,Tel,Phone,Phone,Blood type,Password\n\
                Weber,Anna,Paramedic,1,2,3,A+,hunter2";
    let expected = json!({
        "name": "Anna Weber", "job_position": "Paramedic", "Blood type": "A+",
        "Tel": "1", "phone": "2", "Phone (column 6)": "3",
    });
    assert_eq!(members(file), json!([["Anna Weber", null, expected]]));
    assert_eq!(
        read(file).notes,
        [
            "New fields on the card: Tel, Phone (column 6), Blood type.",
            "Not imported: Password.",
            "No column holds callsigns, so each member is called by name.",
        ]
    );
}

#[test]
fn headers_in_an_unknown_language_are_matched_by_hand() {
    let file = "Список\nПозывной;Звание\nВолга;майор";
    assert_eq!(read(file).faults[0].kind, RosterFaultKind::Columns);
    let mut matched = options();
    matched.columns = [(1, "callsign"), (2, "card.rank")]
        .map(|(number, meaning)| (number, meaning.parse().unwrap()))
        .into();
    let roster = roster::read(file.as_bytes(), &matched).unwrap();
    assert_eq!(
        members_of(&roster),
        json!([["Волга", null, {"rank": "майор"}]])
    );
}

#[test]
fn what_is_no_roster_is_refused_by_name() {
    assert!(refusal(" \n,,\n").contains("empty"));
    assert!(refusal(b"%PDF-1.7").contains("a PDF document"));
    assert!(refusal(b"\xd0\xcf\x11\xe0\xa1\xb1").contains("old Excel file"));
    assert!(refusal("<html><table>").contains("web page"));
    assert!(refusal(format!("Callsign{}x", ",".repeat(600))).contains("500 columns"));
    assert_eq!(
        faults("Callsign,Name\n"),
        ["0: there is no member under the header"]
    );
    let crowd = String::from_iter((0..=20_000).map(|n| format!("\nA{n}")));
    assert_eq!(
        refusal(format!("Callsign{crowd}")),
        "the limit is 20000 members"
    );
}

#[test]
fn a_roster_is_told_from_a_table_of_places() {
    let is_roster = |file: &[u8]| {
        let as_map = gis::read(file, &gis::Options::default());
        roster::is_roster(file, as_map.as_ref(), &options())
    };
    for people in [
        CLEAN,
        "Name,Position,Phone\nAnna,Driver,1",
        "Callsign,Position\nA1,",
    ] {
        assert!(is_roster(people.as_bytes()), "{people}");
    }
    assert!(is_roster(&workbook(SHEET)));
    let unknown = "<sheetData><row><c t='str'><v>Позывной</v></c></row></sheetData>";
    assert!(is_roster(&workbook(unknown)));
    for places in [
        "Callsign,lat,lon\nA1,60,25",
        "Name,Phone,x,y\nDepot,1,385000,6672000",
        "Name,Position\nDepot,behind the church",
        "Callsign,Position\nA1,60.1 24.9",
        "Dear Anna,\nthe roster is attached.",
    ] {
        assert!(!is_roster(places.as_bytes()), "{places}");
    }
}

/// Read for a hub that has these members.
fn read_beside(cards: Value, file: &str) -> Roster {
    let mut options = options();
    options.cards = serde_json::from_value(cards).unwrap();
    roster::read(file.as_bytes(), &options).unwrap()
}

#[test]
fn with_no_callsigns_a_row_finds_the_member_who_has_its_name() {
    let [pat, jo] = ["Pat Doe", "Jo Bo"].map(|name| json!({"name": name}));
    let cards = json!({"e1": pat, "e2": jo, "e3": jo});
    let file = "Your full name,Rank\nPAT DOE,Captain\nAl New,Cadet\nJo Bo,Chief";
    let roster = read_beside(cards, file);
    let callsigns = Vec::from_iter(roster.rows.iter().map(|row| &row.callsign));
    assert_eq!(callsigns, ["e1", "Al New"]);
    assert_eq!(roster.faults[0].row, Some(4));
    assert!(roster.faults[0].detail.starts_with("several members"));
}

#[test]
fn every_way_of_saying_available_is_understood() {
    for (said, meant) in [
        ("Yes", json!("available")),
        ("On duty", json!("available")),
        ("N", json!("unavailable")),
        ("On leave", json!("On leave")),
        ("-", Value::Null),
    ] {
        let card = card(&format!("Callsign,Available?\nA1,{said}"));
        assert_eq!(card["availability"], meant, "{said}");
    }
}

#[test]
fn a_row_that_may_be_a_heading_is_pointed_out() {
    let roster = read("Callsign,Name,Rank\nStation 1\nA1,Pat,Chief\nA2,Jo,Cadet");
    assert!(roster.notes[0].contains("such as row 2"));
}
