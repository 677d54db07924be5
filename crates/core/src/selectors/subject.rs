//! Conditions between two members: the one in hand, and the subject. Each holds both ways round, so
//! with either of the two known it becomes a plain condition on the other.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Landmark, Selector};
use crate::{Place, State, members::Member};

/// The member whose card is read, or who set a rule off.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Subject {
    Subject,
}

impl Selector {
    /// The same, with the subject known. They are near themselves even with no fix.
    pub(crate) fn about(&self, subject: &Member, state: &State) -> Self {
        self.map_leaves(&|leaf| {
            let place = subject.track.best_place();
            match (leaf.beside(subject, place, state), leaf) {
                (Some(near), Self::Within { .. }) => {
                    let members = [subject.id].into();
                    Self::Any {
                        any: vec![near, Self::Members { members }],
                    }
                }
                (plain, _) => plain.unwrap_or_else(|| leaf.clone()),
            }
        })
    }

    /// Turned round: it picks the subjects for whom this one picks `member`. What does not depend
    /// on the subject is decided here, once.
    pub(crate) fn subjects_for(&self, member: &Member, state: &State) -> Self {
        let each = |parts: &'_ [Self], decisive: &Self| {
            let mut open = Vec::new();
            for part in parts.iter().map(|part| part.subjects_for(member, state)) {
                if part == *decisive {
                    return None;
                }
                open.extend((part != Self::EVERYONE && part != Self::NOBODY).then_some(part));
            }
            Some(open)
        };
        let decided = |holds| if holds { Self::EVERYONE } else { Self::NOBODY };
        match self {
            Self::All { all } => {
                each(all, &Self::NOBODY).map_or(Self::NOBODY, |all| Self::All { all })
            }
            Self::Any { any } => {
                each(any, &Self::EVERYONE).map_or(Self::EVERYONE, |any| Self::Any { any })
            }
            Self::Not { not } => match not.subjects_for(member, state) {
                not if not == Self::EVERYONE || not == Self::NOBODY => decided(not == Self::NOBODY),
                not => Self::Not { not: Box::new(not) },
            },
            leaf => {
                let place = member.track.trusted().map(|fix| fix.place());
                (leaf.beside(member, place, state))
                    .unwrap_or_else(|| decided(leaf.picks(member, state)))
            }
        }
    }

    pub(super) fn needs_subject(&self) -> bool {
        matches!(
            self,
            Self::Within {
                of: Landmark::SUBJECT,
                ..
            } | Self::SharesTalkgroupWith { .. }
                | Self::SameCard { .. }
        )
    }

    /// `None` if this condition is not between two members.
    fn beside(&self, known: &Member, place: Option<Place>, state: &State) -> Option<Self> {
        let plain = match self {
            &Self::Within {
                within_m,
                of: Landmark::SUBJECT,
            } => place.map(|Place { lat, lon }| Self::Within {
                within_m,
                of: Landmark::Point { lat, lon },
            }),
            Self::SharesTalkgroupWith { .. } => {
                let groups = state.talkgroups.of(known.id);
                let any = groups.map(|group| Self::InTalkgroup {
                    in_talkgroup: group.id,
                });
                Some(Self::Any { any: any.collect() })
            }
            Self::SameCard { same_card } => known.vouched(same_card).map(|value| Self::Card {
                card: [(same_card.clone(), value.clone())].into(),
            }),
            _ => return None,
        };
        Some(plain.unwrap_or(Self::NOBODY))
    }
}
