//! The OsmAnd protocol, in the three encodings of Traccar Client: query, form and JSON.

use std::borrow::Cow;

use cordon_core::{Refusal, positions::Fix};
use serde_json::Value;

use super::{Report, measure, number, percent, place, time, time_in, trimmed};

const MPS_PER_KNOT: f64 = 1852.0 / 3600.0;

/// Gives the device's id too. The encoding is told from the body, for apps mislabel it.
pub fn read(query: &str, body: &[u8]) -> (Option<String>, Report) {
    let body = trimmed(body);
    if !body.starts_with(b"{") {
        let form = Form::of(&[query.as_bytes(), body]);
        return (form.id(), form.report());
    }
    let form = Form::of(&[query.as_bytes()]);
    match serde_json::from_slice::<Value>(body) {
        Ok(json) => {
            let id = json["device_id"].as_str().map(|id| id.trim().to_owned());
            let mut report = form.report();
            match &json["location"] {
                Value::Array(batch) => batch.iter().for_each(|one| add(&mut report, one)),
                one => add(&mut report, one),
            }
            (id.or(form.id()), report)
        }
        Err(error) => {
            let mut report = form.report();
            report
                .fixes
                .push(Err(Refusal::invalid("body", error.to_string())));
            let wreck = String::from_utf8_lossy(body);
            report.sos |= in_wreck(&wreck, "alarm").is_some_and(is_sos);
            (
                form.id()
                    .or(in_wreck(&wreck, "device_id").map(str::to_owned)),
                report,
            )
        }
    }
}

/// A text in JSON that cannot be read. An SOS there must still ring, and a known device must be
/// told that its report was taken, or it would send it for ever.
fn in_wreck<'a>(json: &'a str, key: &str) -> Option<&'a str> {
    let (_, rest) = json.rsplit_once(&format!("\"{key}\""))?;
    rest.split('"').nth(1)
}

fn add(report: &mut Report, location: &Value) {
    let (coords, battery) = (&location["coords"], &location["battery"]);
    let alarms = [&location["extras"]["alarm"], &location["alarm"]];
    report.sos |= alarms.into_iter().filter_map(Value::as_str).any(is_sos);
    let level = number(&battery["level"]).and_then(|level| percent(level * 100.0));
    report.battery_percent = level.or(report.battery_percent);
    report.charging = battery["is_charging"].as_bool().or(report.charging);

    let degrees = number(&coords["latitude"]).zip(number(&coords["longitude"]));
    let Some(place) = degrees.and_then(|(lat, lon)| place(lat, lon)) else {
        return;
    };
    let measure = |name| measure(number(&coords[name]));
    report
        .fixes
        .push(time_in(&location["timestamp"]).map(|time| {
            let mut fix = Fix::new(place, time);
            fix.accuracy_m = measure("accuracy");
            fix.speed_mps = measure("speed").map(|mps| mps as f32);
            fix.heading_deg = measure("heading").map(|degrees| degrees as f32);
            fix
        }));
}

fn is_sos(alarm: &str) -> bool {
    alarm.trim().eq_ignore_ascii_case("sos")
}

struct Form<'a>(Vec<(Cow<'a, str>, Cow<'a, str>)>);

impl<'a> Form<'a> {
    fn of(parts: &[&'a [u8]]) -> Self {
        let pairs = parts.iter().flat_map(|part| form_urlencoded::parse(part));
        Self(
            pairs
                .filter(|(_, value)| !value.trim().is_empty())
                .collect(),
        )
    }

    fn text(&self, name: &str) -> Option<&str> {
        let (_, value) = self.0.iter().rfind(|(key, _)| key == name)?;
        Some(value.trim())
    }

    fn is_sos(&self) -> bool {
        (self.0.iter()).any(|(key, value)| key == "alarm" && is_sos(value))
    }

    fn measure(&self, name: &str) -> Option<f64> {
        measure(self.text(name)?.parse().ok())
    }

    fn flag(&self, name: &str) -> Option<bool> {
        let text = self.text(name)?;
        Some(text == "1" || text.eq_ignore_ascii_case("true"))
    }

    fn id(&self) -> Option<String> {
        self.text("id").or(self.text("deviceid")).map(str::to_owned)
    }

    fn report(&self) -> Report {
        Report {
            fixes: self.fix().transpose().into_iter().collect(),
            battery_percent: self.measure("batt").and_then(percent),
            charging: self.flag("charge"),
            sos: self.is_sos(),
        }
    }

    fn fix(&self) -> Result<Option<Fix>, Refusal> {
        let pair = self.text("lat").zip(self.text("lon"));
        let pair = pair.or_else(|| self.text("location")?.split_once(','));
        let Some((lat, lon)) = pair.filter(|_| self.flag("valid") != Some(false)) else {
            return Ok(None);
        };
        let degrees = |field, text: &str| {
            (text.trim().parse()).map_err(|_| Refusal::invalid(field, "is not a number"))
        };
        let Some(place) = place(degrees("lat", lat)?, degrees("lon", lon)?) else {
            return Ok(None);
        };
        let time = match self.text("timestamp").map(time).transpose() {
            Err(_) if self.is_sos() => None,
            time => time?,
        };
        let mut fix = Fix::new(place, time);
        fix.accuracy_m = self.measure("accuracy");
        // Apps that have only metres a second are given a template that says so.
        let in_knots = self.measure("speed").map(|knots| knots * MPS_PER_KNOT);
        fix.speed_mps = self.measure("speed_mps").or(in_knots).map(|mps| mps as f32);
        let heading = self.measure("bearing").or(self.measure("heading"));
        fix.heading_deg = heading.map(|degrees| degrees as f32);
        Ok(Some(fix))
    }
}
