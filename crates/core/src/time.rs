//! Moments in time: milliseconds inside, RFC 3339 in UTC outside.

use std::{
    fmt,
    ops::{Add, Sub},
    str::FromStr,
    time::{Duration, SystemTime, UNIX_EPOCH},
};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use ts_rs::TS;
use utoipa::ToSchema;

/// A moment, written as RFC 3339 in UTC to the millisecond.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, TS, ToSchema)]
#[ts(type = "string")]
#[schema(value_type = String, format = DateTime)]
pub struct Timestamp(i64);

impl Timestamp {
    /// Clamped to the years 1970 to 9999, so that every moment can be written down.
    pub fn from_unix_ms(ms: i64) -> Self {
        Self(ms.clamp(0, jiff::Timestamp::MAX.as_second() * 1000))
    }

    pub fn unix_ms(self) -> i64 {
        self.0
    }

    /// In UTC, as `YYYY-MM-DD`.
    pub(crate) fn day(self) -> String {
        self.to_string().chars().take("YYYY-MM-DD".len()).collect()
    }

    /// For people to read, as `2026-05-01 14:30 UTC`.
    pub fn to_the_minute(self) -> String {
        let minute: String = self
            .to_string()
            .chars()
            .take("YYYY-MM-DDThh:mm".len())
            .collect();
        format!("{} UTC", minute.replace('T', " "))
    }

    /// Zero if `earlier` is in fact later: clocks do step back.
    pub fn since(self, earlier: Self) -> Duration {
        Duration::from_millis((self.0 - earlier.0).try_into().unwrap_or(0))
    }
}

fn whole_ms(duration: Duration) -> i64 {
    duration.as_millis().try_into().unwrap_or(i64::MAX)
}

impl Add<Duration> for Timestamp {
    type Output = Self;

    fn add(self, duration: Duration) -> Self {
        Self::from_unix_ms(self.0.saturating_add(whole_ms(duration)))
    }
}

impl Sub<Duration> for Timestamp {
    type Output = Self;

    fn sub(self, duration: Duration) -> Self {
        Self::from_unix_ms(self.0 - whole_ms(duration))
    }
}

impl From<SystemTime> for Timestamp {
    fn from(time: SystemTime) -> Self {
        Self::from_unix_ms(time.duration_since(UNIX_EPOCH).map_or(0, whole_ms))
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let moment = jiff::Timestamp::from_millisecond(self.0).map_err(|_| fmt::Error)?;
        if self.0 % 1000 == 0 {
            write!(f, "{moment:.0}")
        } else {
            write!(f, "{moment:.3}")
        }
    }
}

impl FromStr for Timestamp {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.parse::<jiff::Timestamp>()
            .map(|moment| Self::from_unix_ms(moment.as_millisecond()))
            .map_err(|_| "write a time as RFC 3339, such as 2030-01-31T14:05:00Z".to_owned())
    }
}

impl Serialize for Timestamp {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Timestamp {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?
            .parse()
            .map_err(de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_offset_is_written_back_in_utc() {
        let moment: Timestamp = "2030-01-31T16:05:00.25+02:00".parse().unwrap();
        assert_eq!(moment.to_string(), "2030-01-31T14:05:00.250Z");
    }

    #[test]
    fn the_ends_of_time_can_be_written_and_read() {
        for ms in [i64::MIN, i64::MAX] {
            let moment = Timestamp::from_unix_ms(ms);
            assert_eq!(moment.to_string().parse(), Ok(moment));
        }
    }
}
