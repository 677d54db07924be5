//! `cordon radio bridge`: a conventional radio, on a sound card, as a member of a talkgroup.
//!
//! [`turns`] decides who may speak, and has no I/O. [`station`] tells it what happens, and carries
//! out what it answers.

mod downlink;
mod flags;
mod lines;
mod serial;
mod sound;
mod squelch;
mod station;
mod traffic;
mod turns;
mod uplink;

use anyhow::{Result, anyhow};
use cordon_core::{TalkgroupId, talkgroups::Talkgroup};

pub(crate) use self::flags::Bridge;
use self::{
    downlink::Downlink, lines::Lines, sound::SoundCard, squelch::Squelch, station::Station,
    turns::Turns, uplink::Uplink,
};
use crate::told_to_stop;

impl Bridge {
    pub(crate) async fn run(self) -> Result<()> {
        // First, for an inverted line keys the radio until it is raised.
        let lines = (self.serial.port.as_deref())
            .map(|path| serial::open(path, self.serial.wiring()))
            .transpose()?;

        let (id, connector) = (
            self.talkgroup.parse::<TalkgroupId>()?,
            self.sign_in.connector()?,
        );
        let group: Talkgroup = (connector.get(&format!("/talkgroups/{id}")).await)
            .map_err(|error| anyhow!("cannot bridge {id}: {error}"))?;
        let card = SoundCard::open(self.input.as_deref(), self.output.as_deref())?;
        let (live, notices) = super::connect(&connector).await?;

        let (receive, transmit) = (&self.receive, &self.transmit);
        let squelch = Squelch::new(receive.squelch());
        let station = Station {
            turns: Turns::new(squelch, transmit.keying(self.serial.wiring())),
            uplink: Uplink::new(live.clone(), id, receive.look_back(), receive.input_gain_db)?,
            downlink: Downlink::new(id, transmit.output_gain_db),
            lines: lines.unwrap_or_else(Lines::none),
            card,
            live,
            is_online: true,
        };
        let stop = told_to_stop()?;
        tracing::info!("bridging {} with {}", group.name, station.card);
        println!("ready");
        station.run(notices, stop).await
    }
}
