//! An open card, the rules behind it, and who has read it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::Sight;
use crate::{
    DisclosureId, Event, MemberId, Record, Refusal,
    cards::{Card, CardEvent, CardRead, Channel, FieldSpec, Fields, built_in_fields},
    disclosure::DisclosureRule,
    remote::Device,
};

/// A card to follow on the stream.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[ts(optional_fields)]
pub struct OpenCard {
    pub member: MemberId,
    /// Whom an administrator looks as.
    pub r#as: Option<MemberId>,
}

/// A card as the rules have it for one viewer, at one moment.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct CardView {
    pub card: Card,
    /// Whether the viewer may see their position.
    pub located: bool,
    pub devices: Vec<Device>,
    /// What an owner could be asked for, as the rules name it.
    pub may_ask: BTreeSet<String>,
    /// What the viewer sees, and so can edit if they are in charge of the member.
    pub editable: Fields,
}

impl<'a> Sight<'a> {
    pub fn card(self, id: MemberId) -> Result<CardView, Refusal> {
        let member = self.known(id)?;
        let access = self.state.access_to(self.viewer, member);
        let view = self.live_view(member, &access);
        let askable = self.state.askable(self.viewer, member).into_iter();
        Ok(CardView {
            card: view.card,
            located: self.may_locate(id) || access.locates(member),
            devices: view.devices,
            may_ask: askable
                .flat_map(|rule| rule.terms.fields.iter().cloned())
                .collect(),
            editable: if self.dispatches() {
                access.fields_of(member)
            } else {
                Fields::default()
            },
        })
    }

    /// Those that come with Cordon, and then the agency's own.
    pub fn card_fields(self) -> Vec<FieldSpec> {
        built_in_fields()
            .chain(self.settings().card_fields.iter().cloned())
            .collect()
    }

    pub fn disclosure_rule(self, id: DisclosureId) -> Result<&'a DisclosureRule, Refusal> {
        self.viewer.role.require_admin()?;
        self.state.disclosures.rule(id)
    }

    pub fn disclosure_rules(self) -> Result<impl Iterator<Item = &'a DisclosureRule>, Refusal> {
        self.viewer.role.require_admin()?;
        Ok(self.state.disclosures.rules())
    }

    /// The reads of one card among these records. They are for its member and the administrators.
    pub fn reads_of(self, member: MemberId, records: &[Record]) -> Result<Vec<CardRead>, Refusal> {
        if member != self.viewer.id {
            self.viewer.role.require_admin()?;
        }
        self.known(member)?;
        let read = |record: &Record| match (&record.event, record.by) {
            (
                Event::Card(CardEvent::CardsRead {
                    members,
                    fields,
                    through,
                    r#as,
                }),
                Some(by),
            ) if by != member && (*through == Channel::Stream || members.contains(&member)) => {
                Some(CardRead {
                    time: record.time,
                    by,
                    callsign: self.callsign_of(by),
                    fields: fields.clone(),
                    through: *through,
                    r#as: *r#as,
                })
            }
            _ => None,
        };
        Ok(records.iter().filter_map(read).collect())
    }
}
