//! Whom a row is about.

use std::collections::BTreeMap;

use cordon_core::{
    cards::{Card, CardField},
    members::callsign_key,
};

use super::{Meaning, Options, columns::Table, values::Flaw};
use crate::sheet::Row;

/// The members whom the hub has already.
pub(super) struct Known<'a> {
    cards: &'a BTreeMap<String, Card>,
    /// Their callsigns, by their names.
    named: BTreeMap<String, Vec<&'a str>>,
}

impl<'a> Known<'a> {
    pub(super) fn new(options: &'a Options) -> Self {
        let mut named: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (callsign, card) in &options.cards {
            if let Some(CardField::Text(name)) = card.get("name") {
                named
                    .entry(callsign_key(name))
                    .or_default()
                    .push(&**callsign);
            }
        }
        let cards = &options.cards;
        Self { cards, named }
    }

    pub(super) fn card(&self, callsign: &str) -> Option<&'a Card> {
        self.cards.get(&callsign_key(callsign))
    }

    /// With no column of them, it is that of the member who has the row's name, or else the name.
    pub(super) fn callsign(&self, row: &Row, table: &Table<'_>) -> Result<String, Flaw> {
        if table.has(&Meaning::Callsign) {
            return Ok(table.cell(row, &Meaning::Callsign).to_owned());
        }
        let name = name(row, table);
        let namesakes = self.named.get(&callsign_key(&name));
        match namesakes
            .filter(|_| self.card(&name).is_none())
            .map(|it| &it[..])
        {
            None => Ok(name),
            Some([only]) => Ok((*only).to_owned()),
            Some(_) => Err(Flaw::bad(format!(
                "several members are named \"{name:.60}\"; add a column of callsigns"
            ))),
        }
    }
}

/// Empty if the row gives none.
pub(super) fn name(row: &Row, table: &Table<'_>) -> String {
    let parts = [Meaning::FirstName, Meaning::LastName].map(|part| table.cell(row, &part));
    match table.cell(row, &Meaning::field("name")) {
        "" => parts.join(" ").trim().to_owned(),
        whole => whole.to_owned(),
    }
}
