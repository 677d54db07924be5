//! The fields that editors and rosters offer. A card may hold others too.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::MOST_FIELDS;
use crate::{Refusal, refusal::at_most, text};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct FieldSpec {
    pub key: String,
    pub label: String,
    pub kind: FieldKind,
    /// The agency added it.
    #[serde(default)]
    pub own: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FieldKind {
    Text,
    LongText,
    Number,
    /// `YYYY-MM-DD`.
    Date,
    List,
    /// A list whose entries can expire.
    DatedList,
}

const BUILT_IN: &[(&str, &str, FieldKind)] = &[
    ("name", "Name", FieldKind::Text),
    ("agency", "Agency", FieldKind::Text),
    ("availability", "Availability", FieldKind::Text),
    ("title", "Title", FieldKind::Text),
    // In a disclosure rule, `position` is the place on the map.
    ("job_position", "Position", FieldKind::Text),
    ("rank", "Rank", FieldKind::Text),
    ("department", "Department", FieldKind::Text),
    ("task_group", "Task group", FieldKind::Text),
    ("assignment", "Assignment", FieldKind::Text),
    ("badge_number", "Badge number", FieldKind::Text),
    ("employee_number", "Employee number", FieldKind::Text),
    ("access_level", "Access level", FieldKind::Number),
    ("date_of_birth", "Date of birth", FieldKind::Date),
    ("sex", "Sex", FieldKind::Text),
    ("skills", "Skills", FieldKind::List),
    (
        "certificates",
        "Equipment certificates",
        FieldKind::DatedList,
    ),
    ("qualifications", "Qualifications", FieldKind::DatedList),
    ("accreditations", "Accreditations", FieldKind::DatedList),
    ("licences", "Licences", FieldKind::DatedList),
    ("experience", "Experience", FieldKind::LongText),
    ("medical", "Medical notes", FieldKind::LongText),
    ("phone", "Phone", FieldKind::Text),
    ("email", "E-mail", FieldKind::Text),
];

/// Words that rules and rosters have another use for.
const RESERVED: [&str; 6] = ["*", "position", "devices", "callsign", "role", "discipline"];

pub fn built_in_fields() -> impl Iterator<Item = FieldSpec> {
    BUILT_IN.iter().map(|&(key, label, kind)| FieldSpec {
        key: key.to_owned(),
        label: label.to_owned(),
        kind,
        own: false,
    })
}

/// The agency's own.
pub(crate) fn checked_specs(wanted: Vec<FieldSpec>) -> Result<Vec<FieldSpec>, Refusal> {
    at_most(
        BUILT_IN.len() + wanted.len(),
        MOST_FIELDS,
        "fields on a card",
    )?;
    let mut specs: Vec<_> = built_in_fields().collect();
    for (n, spec) in wanted.into_iter().enumerate() {
        let placed = |refusal: Refusal| refusal.within(format_args!("card_fields[{n}]"));
        let key = text::name("key", &spec.key).map_err(placed)?;
        let label = text::name("label", &spec.label).map_err(placed)?;
        let is_alike =
            |old: &FieldSpec| text::is_same(&old.key, &key) || text::is_same(&old.label, &label);
        if specs.iter().any(is_alike) || RESERVED.iter().any(|word| text::is_same(word, &key)) {
            let reason = format!("there is a field {label:?} already");
            return Err(placed(Refusal::invalid("label", reason)));
        }
        specs.push(FieldSpec {
            key,
            label,
            own: true,
            ..spec
        });
    }
    Ok(specs.split_off(BUILT_IN.len()))
}
