//! Ids: counters inside, and short strings such as `m12` outside. None is ever used twice.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use ts_rs::TS;
use utoipa::ToSchema;

/// Text that no id of the wanted kind looks like.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("there is no {kind} {text:?}")]
pub struct MalformedId {
    kind: &'static str,
    text: String,
}

macro_rules! id {
    ($name:ident, $prefix:literal, $kind:literal) => {
        #[doc = concat!("The id of a ", $kind, ".")]
        #[derive(
            Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, TS, ToSchema,
        )]
        #[ts(type = "string")]
        #[schema(value_type = String)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// For a protocol that has only numbers. None is 0.
            pub fn number(self) -> u32 {
                self.0
            }

            pub(crate) fn next(self) -> Self {
                Self(self.0 + 1)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}{}", $prefix, self.0)
            }
        }

        impl FromStr for $name {
            type Err = MalformedId;

            fn from_str(text: &str) -> Result<Self, MalformedId> {
                text.strip_prefix($prefix)
                    .filter(|&digits| digits == "0" || !digits.starts_with(['+', '0']))
                    .and_then(|digits| digits.parse().ok())
                    .map(Self)
                    .ok_or_else(|| MalformedId {
                        kind: $kind,
                        text: text.chars().take(40).collect(),
                    })
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?
                    .parse()
                    .map_err(de::Error::custom)
            }
        }
    };
}

id!(MemberId, 'm', "member");
id!(DeviceId, 'd', "device");
id!(ZoneId, 'z', "zone");
id!(TalkgroupId, 't', "talkgroup");
id!(TransmissionId, 'x', "transmission");
id!(PatchId, 'p', "patch");
id!(PresetId, 'r', "preset");
id!(MessageId, 'n', "message");
id!(AlertId, 'a', "alert");
id!(RuleId, 'u', "rule");
id!(CheckId, 'k', "check");
id!(ClipId, 'c', "clip");
id!(MarkerId, 'g', "marker");
id!(OverlayId, 'o', "overlay");
id!(DisclosureId, 's', "disclosure rule");
id!(RequestId, 'q', "disclosure request");
id!(IncidentId, 'i', "incident");
id!(GuestLinkId, 'l', "guest link");
id!(ApplicantId, 'v', "waiting guest");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_has_exactly_one_spelling() {
        assert_eq!("m12".parse(), Ok(MemberId(12)));
        for other in ["z12", "m012", "m+12", "m", "12", "m99999999999"] {
            assert!(other.parse::<MemberId>().is_err(), "{other}");
        }
    }
}
