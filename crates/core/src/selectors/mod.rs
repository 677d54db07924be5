//! Selectors: the one way to say "who".
//!
//! A selector asks only about the member in hand, never about others. So when something changes,
//! just that member is looked at again, and just by the selectors that ask about that thing.

mod check;
mod choosing;
mod landmark;
mod written;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::landmark::{Landmark, Understood};
pub(crate) use self::{
    check::{check, check_audience, require_unused},
    choosing::{Chooser, Fact, react, reconsider},
};
use crate::{
    MemberId, Place, Refusal, State, TalkgroupId, ZoneId,
    cards::CardField,
    members::{Discipline, Member, Role},
};

/// Text matches ignore case.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(untagged, try_from = "written::Written")]
#[ts(untagged)]
#[schema(no_recursion)]
#[non_exhaustive]
pub enum Selector {
    /// With an empty list, everyone.
    All {
        all: Vec<Selector>,
    },
    Any {
        any: Vec<Selector>,
    },
    Not {
        not: Box<Selector>,
    },
    Members {
        members: BTreeSet<MemberId>,
    },
    Role {
        role: Role,
    },
    Discipline {
        discipline: Discipline,
    },
    /// Each field has this value, or is a list that holds it.
    Card {
        card: BTreeMap<String, CardField>,
    },
    CardAtLeast {
        card_at_least: BTreeMap<String, f64>,
    },
    InZone {
        in_zone: ZoneId,
    },
    InTalkgroup {
        in_talkgroup: TalkgroupId,
    },
    /// By the last trusted fix.
    Within {
        within_m: f64,
        of: Landmark,
    },
    /// Of the incident. With none open, it picks nobody.
    SeverityAtLeast {
        severity_at_least: u8,
    },
}

impl Selector {
    pub(crate) fn picks(&self, member: &Member, state: &State) -> bool {
        match self {
            Self::All { all } => all.iter().all(|part| part.picks(member, state)),
            Self::Any { any } => any.iter().any(|part| part.picks(member, state)),
            Self::Not { not } => !not.picks(member, state),
            Self::Members { members } => members.contains(&member.id),
            Self::Role { role } => member.role == *role,
            Self::Discipline { discipline } => member.discipline == *discipline,
            Self::Card { card } => card.iter().all(|(name, wanted)| {
                (member.card.find(name)).is_some_and(|field| field.holds(wanted))
            }),
            Self::CardAtLeast { card_at_least } => card_at_least.iter().all(|(name, &least)| {
                member.card.find(name).and_then(CardField::number) >= Some(least)
            }),
            Self::InZone { in_zone } => member.zones.contains(in_zone),
            Self::InTalkgroup { in_talkgroup } => (state.talkgroups.get(*in_talkgroup))
                .is_ok_and(|group| group.members.contains(&member.id)),
            Self::Within { within_m, of } => (member.track.trusted())
                .is_some_and(|fix| of.is_within(*within_m, fix.place(), state)),
            Self::SeverityAtLeast { .. } => false,
        }
    }

    /// Whether to pick this member now would tell where they are, although that is hidden.
    pub(crate) fn would_expose(&self, member: &Member) -> bool {
        let measures = |leaf: &&Self| matches!(leaf, Self::Within { .. });
        member.is_hidden() && self.leaves().iter().any(measures)
    }

    /// For a question that is asked once, and not kept.
    pub(crate) fn members<'a>(&self, state: &'a State) -> Result<Vec<&'a Member>, Refusal> {
        check(self, None, state)?;
        let members = state.members.iter();
        Ok(members
            .filter(|m| self.picks(m, state) && !self.would_expose(m))
            .collect())
    }

    /// The same, measuring from where the subject is now. They are near themselves even with no fix.
    pub(crate) fn about(&self, subject: Option<&Member>) -> Self {
        let each = |parts: &[Self]| parts.iter().map(|part| part.about(subject)).collect();
        match (self, subject) {
            (Self::All { all }, _) => Self::All { all: each(all) },
            (Self::Any { any }, _) => Self::Any { any: each(any) },
            (Self::Not { not }, _) => Self::Not {
                not: Box::new(not.about(subject)),
            },
            (
                &Self::Within {
                    within_m,
                    of: Landmark::SUBJECT,
                },
                Some(subject),
            ) => {
                let members = [subject.id].into();
                let around = (subject.track.best_place()).map(|Place { lat, lon }| Self::Within {
                    within_m,
                    of: Landmark::Point { lat, lon },
                });
                let any = around
                    .into_iter()
                    .chain([Self::Members { members }])
                    .collect();
                Self::Any { any }
            }
            (leaf, _) => leaf.clone(),
        }
    }

    /// Whether it names this member.
    pub(crate) fn lists(&self, id: MemberId) -> bool {
        let names_them =
            |leaf: &&Self| matches!(leaf, Self::Members { members } if members.contains(&id));
        self.leaves().iter().any(names_them)
    }

    /// The plain conditions that it is made of.
    pub(crate) fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::All { all: parts } | Self::Any { any: parts } => {
                parts.iter().flat_map(Self::leaves).collect()
            }
            Self::Not { not } => not.leaves(),
            leaf => vec![leaf],
        }
    }

    /// The same, but for one member.
    pub(crate) fn without(self, member: MemberId) -> Self {
        let mut all = match self {
            Self::All { all } => all,
            other => vec![other],
        };
        if let Some(Self::Not { not }) = all.last_mut()
            && let Self::Members { members } = &mut **not
        {
            members.insert(member);
        } else {
            let members = [member].into();
            let not = Box::new(Self::Members { members });
            all.push(Self::Not { not });
        }
        Self::All { all }
    }
}
