//! What sensors measure in. A sensor's name ends in its unit, so an agency needs no list to add one.

use crate::Refusal;

const LONGEST_NAME: usize = 40;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Unit {
    suffix: &'static str,
    pub(crate) symbol: &'static str,
    least: f64,
    most: f64,
    /// How far a steady reading wanders: the larger of an amount, and a share of its value.
    noise: (f64, f64),
}

const fn unit(
    suffix: &'static str,
    symbol: &'static str,
    (least, most): (f64, f64),
    noise: (f64, f64),
) -> Unit {
    Unit {
        suffix,
        symbol,
        least,
        most,
        noise,
    }
}

const UNITS: &[Unit] = &[
    unit("ppm", "ppm", (0.0, 1e6), (0.0, 0.2)),
    unit("ppb", "ppb", (0.0, 1e9), (0.0, 0.2)),
    // Narrow, for 19.5% of oxygen is an alarm and 20.9% is fresh air.
    unit("percent", "%", (0.0, 100.0), (1.0, 0.03)),
    unit("bpm", "bpm", (0.0, 300.0), (10.0, 0.0)),
    unit("bar", "bar", (0.0, 500.0), (10.0, 0.0)),
    unit("psi", "psi", (0.0, 7500.0), (150.0, 0.0)),
    unit("c", "°C", (-273.15, 2000.0), (0.5, 0.02)),
    unit("usv_h", "µSv/h", (0.0, 1e9), (0.0, 0.2)),
    unit("msv", "mSv", (0.0, 1e6), (0.0, 0.2)),
    unit("db", "dB", (0.0, 200.0), (5.0, 0.0)),
    unit("s", "s", (0.0, 1e7), (0.0, 0.2)),
];

/// The name as it is kept, and its unit.
pub(crate) fn sensor(name: &str) -> Result<(String, Unit), Refusal> {
    let name = name.trim().to_ascii_lowercase();
    let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !is_plain || name.len() > LONGEST_NAME {
        let advice = format!("use up to {LONGEST_NAME} letters, digits and _, such as co_ppm");
        return Err(Refusal::invalid("sensor", advice));
    }
    let ends_in = |unit: &&Unit| {
        let rest = name.strip_suffix(unit.suffix);
        rest.is_some_and(|rest| rest.len() > 1 && rest.ends_with('_'))
    };
    match UNITS.iter().find(ends_in) {
        Some(&unit) => Ok((name, unit)),
        None => {
            let known: Vec<_> = UNITS.iter().map(|u| format!("_{}", u.suffix)).collect();
            let known = known.join(", ");
            let reason = format!("{name:?} has an unknown unit; a name ends in one of {known}");
            Err(Refusal::invalid("sensor", reason))
        }
    }
}

impl Unit {
    pub(crate) fn require_possible(
        self,
        field: &str,
        sensor: &str,
        value: f64,
    ) -> Result<(), Refusal> {
        let Self { least, most, .. } = self;
        let reason = || format!("{sensor} cannot be {value:?}; it is from {least} to {most}");
        ((least..=most).contains(&value).then_some(()))
            .ok_or_else(|| Refusal::invalid(field, reason()))
    }

    pub(super) fn require_called(self, sensor: &str, said: &str) -> Result<(), Refusal> {
        let is_it = |name: &str| name.to_lowercase() == said.trim().to_lowercase();
        let reason = || format!("{sensor} is in {}, not {said:?}", self.symbol);
        ((is_it(self.suffix) || is_it(self.symbol)).then_some(()))
            .ok_or_else(|| Refusal::invalid("unit", reason()))
    }

    pub(crate) fn noise_at(self, value: f64) -> f64 {
        let (amount, share) = self.noise;
        amount.max(share * value.abs())
    }
}
