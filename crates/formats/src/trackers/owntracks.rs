//! OwnTracks over HTTP: its reports, the commands that ride on the reply, and its set-up link.

use base64::{Engine, engine::general_purpose::STANDARD};
use cordon_core::{Refusal, positions::Fix};
use serde_json::{Value, json};

use super::{Report, measure, number, percent, place, time_in, trimmed};

const MPS_PER_KMH: f64 = 1.0 / 3.6;
const HTTP_MODE: u8 = 3;
/// The one mode in which the app keeps to an interval.
const MOVE_MODE: u8 = 2;

/// A message that is not about where the phone is gives an empty report.
pub fn read(body: &[u8]) -> Report {
    let mut report = Report::default();
    let body = trimmed(body);
    match serde_json::from_slice(body) {
        Ok(Value::Array(batch)) => batch.iter().for_each(|one| add(&mut report, one)),
        Ok(one) => add(&mut report, &one),
        Err(_) if body.is_empty() => {}
        Err(error) => report
            .fixes
            .push(Err(Refusal::invalid("body", error.to_string()))),
    }
    report
}

fn add(report: &mut Report, message: &Value) {
    if !matches!(message["_type"].as_str(), Some("location" | "transition")) {
        return;
    }
    report.battery_percent = number(&message["batt"]).and_then(percent);
    report.charging = message["bs"]
        .as_u64()
        .filter(|&state| state > 0)
        .map(|state| state > 1);
    let degrees = number(&message["lat"]).zip(number(&message["lon"]));
    let Some(place) = degrees.and_then(|(lat, lon)| place(lat, lon)) else {
        return;
    };
    let measure = |name| measure(number(&message[name]));
    report.fixes.push(time_in(&message["tst"]).map(|time| {
        let mut fix = Fix::new(place, time);
        fix.accuracy_m = measure("acc");
        fix.speed_mps = measure("vel").map(|kmh| (kmh * MPS_PER_KMH) as f32);
        fix.heading_deg = measure("cog").map(|degrees| degrees as f32);
        fix
    }));
}

/// The reply.
pub fn commands(interval_s: u32) -> Value {
    json!([{
        "_type": "cmd",
        "action": "setConfiguration",
        "configuration": {
            "_type": "configuration",
            "monitoring": MOVE_MODE,
            "moveModeLocatorInterval": interval_s,
            "locatorInterval": interval_s,
        },
    }])
}

pub fn set_up_link(url: &str, user: &str, password: &str) -> String {
    let configuration = json!({
        "_type": "configuration",
        "mode": HTTP_MODE,
        "url": url,
        "auth": true,
        "username": user,
        "password": password,
        "monitoring": MOVE_MODE,
        "cmd": true,
        "remoteConfiguration": true,
    });
    let inline = STANDARD.encode(configuration.to_string());
    let inline: String = form_urlencoded::byte_serialize(inline.as_bytes()).collect();
    format!("owntracks:///config?inline={inline}")
}

/// The user name and the password in an `Authorization` header. A callsign may hold a colon.
pub fn credentials(authorization: &str) -> Option<(String, String)> {
    let (scheme, encoded) = authorization.trim().split_once(' ')?;
    let decoded = STANDARD.decode(encoded.trim()).ok()?;
    // Android's HTTP library writes it in Latin-1.
    let text = String::from_utf8(decoded)
        .unwrap_or_else(|latin| latin.as_bytes().iter().copied().map(char::from).collect());
    let (user, password) = text.rsplit_once(':')?;
    (scheme.eq_ignore_ascii_case("basic")).then(|| (user.to_owned(), password.to_owned()))
}
