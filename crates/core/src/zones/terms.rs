//! All of a zone but its place.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::Area;
use crate::{
    MemberId, Refusal, ZoneId,
    capabilities::{Capabilities, Capability, Reporting},
    selectors::{self, Author, Chooser, Selector},
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct ZoneTerms {
    pub name: String,
    /// `#rrggbb`, or `null` to leave it to the console.
    pub color: Option<String>,
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub capabilities: Capabilities,
    /// Where zones overlap the higher wins; at equal priority, deny wins.
    pub priority: i32,
    /// How far outside a fix must be for the member to leave at once.
    pub exit_margin_m: f64,
    /// From 0 to 9, for those inside; `null` leaves it alone.
    #[serde(default)]
    pub floor_rank: Option<u8>,
    #[serde(default)]
    pub reporting: Option<Reporting>,
    /// What a device inside is to switch off: `camera`, or the name of an app.
    #[serde(default)]
    pub disabled_features: BTreeSet<String>,
    /// Whom it binds; `null` is whoever is inside.
    #[serde(default)]
    pub who: Option<Selector>,
    /// What holds for those whom `who` picks while they are not inside.
    #[serde(default)]
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub outside: Capabilities,
    #[serde(default)]
    pub follows: Option<Follows>,
}

/// What moves a zone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Follows {
    /// The hub keeps its circle on this member.
    Member(MemberId),
    /// This dispatcher's console redraws it as they pan.
    View(MemberId),
}

impl Follows {
    pub(super) fn member(self) -> MemberId {
        let (Self::Member(member) | Self::View(member)) = self;
        member
    }
}

impl ZoneTerms {
    pub(super) fn unnamed() -> Self {
        Self {
            name: String::new(),
            color: None,
            capabilities: BTreeMap::new(),
            priority: 0,
            exit_margin_m: 15.0,
            floor_rank: None,
            reporting: None,
            disabled_features: BTreeSet::new(),
            who: None,
            outside: BTreeMap::new(),
            follows: None,
        }
    }

    /// The members whose moves change it, or change what it asks of others.
    pub(crate) fn tied_to(&self) -> impl Iterator<Item = MemberId> + use<> {
        let measured_from = self.reporting.and_then(Reporting::key_member);
        self.follows
            .map(Follows::member)
            .into_iter()
            .chain(measured_from)
    }

    /// The checks that need the rest of the zone, and the state.
    pub(super) fn check(
        &self,
        id: Option<ZoneId>,
        area: &Area,
        author: Author<'_>,
    ) -> Result<(), Refusal> {
        let (state, is_shapeless) = (author.state, area.is_shapeless());
        if let Some(incident) = id.and_then(|id| state.incidents.using(id).next())
            && self.who.is_some()
        {
            let reason = format!(
                "this zone is part of {}, and so binds everyone",
                incident.terms.name
            );
            return Err(Refusal::invalid("who", reason));
        }
        match &self.who {
            Some(who) => selectors::check(who, id.map(Chooser::Zone), author)?,
            None if is_shapeless => {
                return Err(Refusal::invalid("who", "a zone with no shape needs one"));
            }
            // Otherwise one slip would silence the whole agency, dispatchers and all.
            None if !self.outside.is_empty() => {
                return Err(Refusal::invalid(
                    "outside",
                    "give who, to say whom it holds for",
                ));
            }
            None => {}
        }
        if is_shapeless && !self.outside.is_empty() {
            return Err(Refusal::invalid(
                "outside",
                "a zone with no shape has no outside",
            ));
        }
        let reporting = self
            .reporting
            .map(|r| r.check_landmark(is_shapeless, state));
        reporting
            .unwrap_or(Ok(()))
            .map_err(|r| r.within("reporting"))
    }
}
