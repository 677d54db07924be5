//! Reading a selector key by key, so that a mistake is named. An untagged enum could only say that
//! nothing fitted.

use std::collections::{BTreeMap, BTreeSet};

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeOwned, IntoDeserializer},
};

use super::{Landmark, Selector, Subject};
use crate::{
    IncidentId, MemberId, TalkgroupId, ZoneId,
    cards::CardField,
    members::{Discipline, Role},
};

#[derive(Deserialize)]
#[serde(
    deny_unknown_fields,
    expecting = r#"a selector, such as {"role": "responder"}"#
)]
pub(super) struct Written {
    all: Option<Vec<Selector>>,
    any: Option<Vec<Selector>>,
    not: Option<Box<Selector>>,
    members: Option<BTreeSet<MemberId>>,
    role: Option<AnyCase<Role>>,
    discipline: Option<AnyCase<Discipline>>,
    card: Option<BTreeMap<String, CardField>>,
    card_at_least: Option<BTreeMap<String, f64>>,
    in_zone: Option<ZoneId>,
    in_talkgroup: Option<TalkgroupId>,
    within_m: Option<f64>,
    of: Option<Landmark>,
    severity_at_least: Option<u8>,
    checked_in: Option<IncidentId>,
    shares_talkgroup_with: Option<Subject>,
    same_card: Option<String>,
    withheld: Option<bool>,
}

struct AnyCase<T>(T);

impl<'de, T: DeserializeOwned> Deserialize<'de> for AnyCase<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let word = String::deserialize(deserializer)?.to_lowercase();
        T::deserialize(word.into_deserializer()).map(Self)
    }
}

impl TryFrom<Written> for Selector {
    type Error = &'static str;

    fn try_from(keys: Written) -> Result<Self, Self::Error> {
        if keys.within_m.is_some() != keys.of.is_some() {
            return Err("within_m and of go together");
        }
        let conditions = [
            keys.all.map(|all| Self::All { all }),
            keys.any.map(|any| Self::Any { any }),
            keys.not.map(|not| Self::Not { not }),
            keys.members.map(|members| Self::Members { members }),
            keys.role.map(|AnyCase(role)| Self::Role { role }),
            keys.discipline
                .map(|AnyCase(discipline)| Self::Discipline { discipline }),
            keys.card.map(|card| Self::Card { card }),
            keys.card_at_least
                .map(|card_at_least| Self::CardAtLeast { card_at_least }),
            keys.in_zone.map(|in_zone| Self::InZone { in_zone }),
            keys.in_talkgroup
                .map(|in_talkgroup| Self::InTalkgroup { in_talkgroup }),
            keys.within_m
                .zip(keys.of)
                .map(|(within_m, of)| Self::Within { within_m, of }),
            keys.severity_at_least
                .map(|severity_at_least| Self::SeverityAtLeast { severity_at_least }),
            keys.checked_in
                .map(|checked_in| Self::CheckedIn { checked_in }),
            keys.shares_talkgroup_with
                .map(|shares_talkgroup_with| Self::SharesTalkgroupWith {
                    shares_talkgroup_with,
                }),
            keys.same_card.map(|same_card| Self::SameCard { same_card }),
            keys.withheld.map(|withheld| Self::Withheld { withheld }),
        ];
        let mut given = conditions.into_iter().flatten();
        match (given.next(), given.next()) {
            (Some(only), None) => Ok(only),
            (None, _) => Err(r#"give a condition; everyone is {"all": []}"#),
            (Some(_), Some(_)) => Err("give one condition, or join several with all or any"),
        }
    }
}
