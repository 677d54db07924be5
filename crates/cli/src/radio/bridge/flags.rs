//! The bridge's command line.

use std::{ops::RangeInclusive, time::Duration};

use clap::{ArgGroup, Args, builder::ArgPredicate, value_parser};

use super::{
    lines::{InputPin, OutputPin, Wire, Wiring},
    squelch,
    turns::Keying,
};
use crate::radio::SignIn;

#[derive(Debug, Args)]
pub(crate) struct Bridge {
    /// The talkgroup that the radio's channel joins.
    #[arg(long, value_name = "ID")]
    pub(super) talkgroup: String,
    /// The sound input that hears the radio: an id or a name from `cordon radio devices`.
    #[arg(long, value_name = "DEVICE")]
    pub(super) input: Option<String>,
    /// The sound output that feeds the radio's microphone.
    #[arg(long, value_name = "DEVICE")]
    pub(super) output: Option<String>,
    #[command(flatten)]
    pub(super) sign_in: SignIn,
    #[command(flatten, next_help_heading = "Serial lines")]
    pub(super) serial: Serial,
    #[command(flatten, next_help_heading = "Radio to talkgroup")]
    pub(super) receive: Receive,
    #[command(flatten, next_help_heading = "Talkgroup to radio")]
    pub(super) transmit: Transmit,
}

#[derive(Debug, Args)]
#[command(group = ArgGroup::new("line").multiple(true).requires("port"))]
pub(super) struct Serial {
    /// The serial port, like /dev/ttyUSB0 or COM3.
    #[arg(long, requires = "line")]
    pub(super) port: Option<String>,
    /// The line that keys the transmitter. Without one, the radio's own VOX must.
    #[arg(long, value_name = "LINE", group = "line")]
    ptt: Option<OutputPin>,
    /// Key by lowering the line.
    #[arg(long, requires = "ptt")]
    invert_ptt: bool,
    /// The line that shows the radio's squelch. Without one, the bridge is voice-operated.
    #[arg(long, value_name = "LINE", group = "line")]
    carrier: Option<InputPin>,
    /// The line is low while there is a carrier.
    #[arg(long, requires = "carrier")]
    invert_carrier: bool,
}

impl Serial {
    pub(super) fn wiring(&self) -> Wiring {
        Wiring {
            ptt: self.ptt.map(|pin| Wire {
                pin,
                is_inverted: self.invert_ptt,
            }),
            carrier: self.carrier.map(|pin| Wire {
                pin,
                is_inverted: self.invert_carrier,
            }),
        }
    }
}

#[derive(Debug, Args)]
pub(super) struct Receive {
    /// The level that counts as speech, before any gain.
    #[arg(
        long,
        value_name = "DBFS",
        default_value = "-40",
        conflicts_with = "carrier"
    )]
    #[arg(allow_negative_numbers = true, value_parser = decibels(-90.0..=0.0))]
    threshold_dbfs: f32,
    /// How long speech or a carrier must last before the floor is asked for.
    #[arg(long, value_name = "MS", default_value = "60", value_parser = millis())]
    attack_ms: u64,
    /// How long it must be gone before the floor is let go. With --carrier the default is 200.
    #[arg(long, value_name = "MS", default_value = "800", value_parser = millis())]
    #[arg(default_value_if("carrier", ArgPredicate::IsPresent, "200"))]
    hang_ms: u64,
    /// How much of the sound before it is sent too.
    #[arg(long, value_name = "MS", default_value = "200", value_parser = millis())]
    pre_roll_ms: u64,
    /// A channel that is busy for so long is ignored until it clears.
    #[arg(long, value_name = "S", default_value = "60", value_parser = seconds())]
    max_receive_s: u64,
    /// From -12 to 24.
    #[arg(long, value_name = "DB", default_value = "0")]
    #[arg(allow_negative_numbers = true, value_parser = decibels(-12.0..=24.0))]
    pub(super) input_gain_db: f32,
}

impl Receive {
    pub(super) fn squelch(&self) -> squelch::Settings {
        squelch::Settings {
            threshold_dbfs: self.threshold_dbfs,
            attack: Duration::from_millis(self.attack_ms),
            hang: Duration::from_millis(self.hang_ms),
            longest: Duration::from_secs(self.max_receive_s),
        }
    }

    /// How far before the squelch opens a transmission begins.
    pub(super) fn look_back(&self) -> Duration {
        Duration::from_millis(self.pre_roll_ms + self.attack_ms)
    }
}

#[derive(Debug, Args)]
pub(super) struct Transmit {
    /// How long the transmitter is keyed before there is sound.
    #[arg(long, value_name = "MS", default_value = "300", value_parser = millis())]
    #[arg(requires = "ptt")]
    lead_ms: u64,
    /// How long it stays keyed after the sound, which the sound card is still playing.
    #[arg(long, value_name = "MS", default_value = "250", value_parser = millis())]
    tail_ms: u64,
    /// How long the radio is ignored after that, for its squelch tail.
    #[arg(long, value_name = "MS", default_value = "500", value_parser = millis())]
    guard_ms: u64,
    /// The longest that it stays keyed at a stretch.
    #[arg(long, value_name = "S", default_value = "120", value_parser = seconds())]
    max_transmit_s: u64,
    /// From -40 to 12.
    #[arg(long, value_name = "DB", default_value = "0")]
    #[arg(allow_negative_numbers = true, value_parser = decibels(-40.0..=12.0))]
    pub(super) output_gain_db: f32,
}

impl Transmit {
    pub(super) fn keying(&self, wiring: Wiring) -> Keying {
        Keying {
            // Silence would not wake a radio's VOX.
            lead: Duration::from_millis(wiring.ptt.map_or(0, |_| self.lead_ms)),
            tail: Duration::from_millis(self.tail_ms),
            guard: Duration::from_millis(self.guard_ms),
            longest: Duration::from_secs(self.max_transmit_s),
        }
    }
}

fn millis() -> impl clap::builder::TypedValueParser<Value = u64> {
    value_parser!(u64).range(..=5000)
}

fn seconds() -> impl clap::builder::TypedValueParser<Value = u64> {
    value_parser!(u64).range(1..=600)
}

fn decibels(range: RangeInclusive<f32>) -> impl Fn(&str) -> Result<f32, String> + Clone {
    move |text| {
        let decibels = text.parse().ok().filter(|number| range.contains(number));
        decibels.ok_or_else(|| format!("write a number from {} to {}", range.start(), range.end()))
    }
}
