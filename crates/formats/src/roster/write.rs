//! The roster as a file that a spreadsheet opens and an import takes back.

use std::collections::BTreeSet;

use cordon_core::{cards::FieldSpec, sight::MemberView};

use super::{
    Error, Meaning,
    headers::{Headers, plain},
    values,
};
use crate::sheet::{self, MOST_COLUMNS, at_most};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    Csv,
    Xlsx,
}

/// A column for each of `fields`, and for any other that a card has.
pub fn write(
    members: &[MemberView],
    fields: &[FieldSpec],
    format: Format,
) -> Result<Vec<u8>, Error> {
    let held = members.iter().flat_map(|member| member.card.fields());
    let mut others = BTreeSet::from_iter(held.map(|(key, _)| key));
    others.retain(|key| fields.iter().all(|field| field.key != *key));
    let offered = fields.iter().map(|field| (&*field.key, &*field.label));
    let columns = Vec::from_iter(offered.chain(others.into_iter().map(|key| (key, key))));

    let headers = Headers::new(fields);
    let fixed = ["Callsign", "Role", "Discipline"].map(str::to_owned);
    let titles = columns.iter().map(|&(key, label)| {
        let mut held = members.iter().filter_map(|member| member.card.get(key));
        let has_ticks = held.any(|value| values::tick(&values::written(value)).is_some());
        title(key, label, has_ticks, &headers)
    });
    let header = Vec::from_iter(fixed.into_iter().chain(titles));
    at_most(header.len(), MOST_COLUMNS, "columns in a table")?;
    let rows = members.iter().map(|member| {
        let role = values::role_name(member.role);
        let fixed = [
            &member.callsign,
            role,
            values::discipline_name(member.discipline),
        ];
        let card = columns.iter().map(|(key, _)| member.card.get(key));
        let card = card.map(|value| value.map(values::written).unwrap_or_default());
        fixed.map(str::to_owned).into_iter().chain(card).collect()
    });
    let rows = [header].into_iter().chain(rows);
    match format {
        Format::Csv => Ok(sheet::write_csv(rows)),
        Format::Xlsx => sheet::write_xlsx("Roster", rows),
    }
}

/// The label, unless reading would take that for something else.
fn title(key: &str, label: &str, has_ticks: bool, headers: &Headers<'_>) -> String {
    let meaning = Meaning::field(key);
    let reads_back = match headers.meaning(label) {
        Some((known, _)) => known == meaning,
        None if has_ticks || Headers::expiry_of(label).is_some() => false,
        None => key == label && !plain(label).is_empty(),
    };
    match reads_back {
        true => label.to_owned(),
        false => meaning.to_string(),
    }
}
