//! One cell's value, and how an export writes it.

use cordon_core::{
    cards::CardField,
    members::{Discipline, Role, RosterFaultKind},
};
use unicode_normalization::UnicodeNormalization;

use super::{headers::plain, lists};

/// The first word of each is the one that is written.
const ROLES: [(Role, &str); 5] = [
    (Role::Responder, "responder firstresponder member"),
    (Role::Dispatcher, "dispatcher dispatch"),
    (Role::Commander, "commander incidentcommander"),
    (Role::Admin, "admin administrator"),
    (Role::Guest, "guest"),
];
const DISCIPLINES: [(Discipline, &str); 7] = [
    (
        Discipline::Fire,
        "fire firefighter firefighting fireservice",
    ),
    (Discipline::Medical, "medical ems ambulance medic paramedic"),
    (Discipline::Police, "police law lawenforcement"),
    (Discipline::Hazmat, "hazmat cbrn"),
    (Discipline::Rescue, "rescue sar usar searchandrescue"),
    (Discipline::Command, "command"),
    (Discipline::Other, "other"),
];
const NOTHING: &str = "na none nil null unknown tbd";
const TICKS: &str = "x y yes true 1 ok ja oui si kylla";
const CROSSES: &str = "n no false 0 nein non nej ei";
const READY: &str = "onduty inservice ready";
const FOR_EVER: &str =
    "never noexpiry noexpiration doesnotexpire lifetime life permanent indefinite";
const SPREADSHEET_ERRORS: [&str; 9] = [
    "#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#CALC!",
];

/// What is wrong with a cell.
#[derive(Debug)]
pub(super) struct Flaw {
    pub(super) kind: RosterFaultKind,
    pub(super) detail: String,
}

impl Flaw {
    pub(super) fn bad(detail: String) -> Self {
        let kind = RosterFaultKind::BadValue;
        Self { kind, detail }
    }
}

pub(super) fn role(text: &str) -> Result<Role, Flaw> {
    one_of(&ROLES, text)
}

pub(super) fn discipline(text: &str) -> Result<Discipline, Flaw> {
    one_of(&DISCIPLINES, text)
}

pub(super) fn role_name(role: Role) -> &'static str {
    name_among(&ROLES, &role)
}

pub(super) fn discipline_name(discipline: Discipline) -> &'static str {
    name_among(&DISCIPLINES, &discipline)
}

fn one_of<T: Copy + PartialEq>(table: &[(T, &'static str)], text: &str) -> Result<T, Flaw> {
    let found = table.iter().find(|(_, words)| is_among(text, words));
    found.map(|&(value, _)| value).ok_or_else(|| {
        let names = Vec::from_iter(table.iter().map(|(value, _)| name_among(table, value)));
        Flaw::bad(format!("\"{text:.60}\" is not one of {}", names.join(", ")))
    })
}

fn name_among<T: PartialEq>(table: &[(T, &'static str)], value: &T) -> &'static str {
    let found = table.iter().find(|(other, _)| other == value);
    found.and_then(|it| it.1.split(' ').next()).unwrap_or("")
}

fn is_among(text: &str, words: &str) -> bool {
    let text = plain(text);
    words.split(' ').any(|word| word == text)
}

/// What people put in a cell so as not to leave it empty.
pub(super) fn is_nothing(text: &str) -> bool {
    text.chars().all(|c| "-–—?".contains(c)) || is_among(text, NOTHING)
}

pub(super) fn tick(text: &str) -> Option<bool> {
    match text.trim_end_matches('\u{fe0f}') {
        "✓" | "✔" | "☑" | "✅" | "√" => Some(true),
        "☐" => Some(false),
        _ if is_among(text, TICKS) => Some(true),
        _ => is_among(text, CROSSES).then_some(false),
    }
}

/// The hub sends only the `available` to a mayday, so every way of saying that must become it.
pub(super) fn availability(text: &str) -> &str {
    match tick(text) {
        Some(false) => "unavailable",
        Some(true) => "available",
        None if is_among(text, READY) => "available",
        None => text,
    }
}

pub(super) fn is_for_ever(text: &str) -> bool {
    is_among(text, FOR_EVER)
}

pub(super) fn number(text: &str) -> Result<CardField, Flaw> {
    let is_grouped = text.split_once(',').is_some_and(|(_, end)| end.len() == 3);
    if is_grouped && text.replace(',', "").parse::<i64>().is_ok() {
        let advice = "write it with no comma, or with a decimal point";
        return Err(Flaw::bad(format!("\"{text:.60}\" is ambiguous; {advice}")));
    }
    let digits = String::from_iter(text.nfkc())
        .replace(',', ".")
        .replace('−', "-");
    match (digits.parse::<i64>(), digits.parse::<f64>()) {
        (Ok(whole), _) => Ok(CardField::Whole(whole)),
        (_, Ok(n)) if n.fract() == 0.0 && n.abs() < 1e15 => Ok(CardField::Whole(n as i64)),
        (_, Ok(n)) if n.is_finite() => Ok(CardField::Fraction(n)),
        _ => Err(Flaw::bad(format!("\"{text:.60}\" is not a number"))),
    }
}

/// Refuses what a spreadsheet has put in the place of a value.
pub(super) fn require_intact(text: &str) -> Result<(), Flaw> {
    let is_rounded = text.split_once("E+").is_some_and(|(digits, power)| {
        digits.replace(',', ".").parse::<f64>().is_ok() && power.parse::<u8>().is_ok()
    });
    if is_rounded {
        return Err(Flaw::bad(format!(
            "a spreadsheet has rounded a long number to {text:.60}; format the column as text, \
             and type it again"
        )));
    }
    if SPREADSHEET_ERRORS.contains(&text) {
        return Err(Flaw::bad(format!(
            "{text} is a formula that has no result; correct it in the spreadsheet, and save again"
        )));
    }
    Ok(())
}

pub(super) fn written(field: &CardField) -> String {
    match field {
        CardField::Text(text) => text.clone(),
        CardField::Whole(number) => number.to_string(),
        CardField::Fraction(number) => number.to_string(),
        CardField::Flag(flag) => (if *flag { "yes" } else { "no" }).to_owned(),
        CardField::List(entries) => lists::join(entries),
        _ => String::new(),
    }
}
