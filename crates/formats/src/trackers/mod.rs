//! What phone trackers post. A part that cannot be read never costs the rest: least of all an SOS.

pub mod osmand;
pub mod owntracks;

use cordon_core::{Place, Refusal, Timestamp, positions::Fix};

/// As seconds, that is three thousand years off; as milliseconds, it is 1973.
const FIRST_MILLISECOND: f64 = 1e11;

#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Report {
    /// There are none from a device that has no position, but is alive.
    pub fixes: Vec<Result<Fix, Refusal>>,
    pub battery_percent: Option<u8>,
    pub charging: Option<bool>,
    pub sos: bool,
}

/// Without a byte-order mark, or space at either end.
fn trimmed(body: &[u8]) -> &[u8] {
    body.strip_prefix(b"\xef\xbb\xbf")
        .unwrap_or(body)
        .trim_ascii()
}

/// Devices with no fix say that they are at 0, 0.
pub(crate) fn place(lat: f64, lon: f64) -> Option<Place> {
    (lat != 0.0 || lon != 0.0).then_some(Place { lat, lon })
}

pub(crate) fn percent(value: f64) -> Option<u8> {
    (0.0..=100.0)
        .contains(&value)
        .then_some(value.round() as u8)
}

/// Devices say -1 for a measure that they do not have.
fn measure(value: Option<f64>) -> Option<f64> {
    value.filter(|value| value.is_finite() && *value >= 0.0)
}

/// Seconds or milliseconds since 1970, or a date and a time, which is UTC unless it says otherwise.
fn time(text: &str) -> Result<Timestamp, Refusal> {
    let text = text.trim();
    if let Some(number) = measure(text.parse().ok()) {
        let ms = if number < FIRST_MILLISECOND {
            number * 1000.0
        } else {
            number
        };
        return Ok(Timestamp::from_unix_ms(ms.round() as i64));
    }
    // In a query, the plus before an offset arrives as a space.
    let mended = text
        .split_at_checked(11)
        .map(|(date, clock)| date.to_owned() + &clock.replace(' ', "+"));
    let mended = mended.unwrap_or_default();
    (mended.parse().or_else(|_| format!("{mended}Z").parse()))
        .map_err(|_| Refusal::invalid("timestamp", "is not a time"))
}

/// A number in JSON, even if it is in quotes.
fn number(value: &serde_json::Value) -> Option<f64> {
    value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok())
}

/// A time in JSON, if there is one.
fn time_in(value: &serde_json::Value) -> Result<Option<Timestamp>, Refusal> {
    match value {
        serde_json::Value::Null => Ok(None),
        serde_json::Value::String(text) => time(text).map(Some),
        other => time(&other.to_string()).map(Some),
    }
}
