//! Whether somebody is talking on the radio's channel, judged frame by frame.

use std::time::Duration;

use cordon_audio::FRAME_DURATION;

#[derive(Debug, Clone, Copy)]
pub(super) struct Settings {
    pub(super) threshold_dbfs: f32,
    pub(super) attack: Duration,
    pub(super) hang: Duration,
    pub(super) longest: Duration,
}

/// One frame from the radio.
#[derive(Debug, Clone, Copy)]
pub(super) struct Heard {
    pub(super) level_dbfs: f32,
    /// If the line is wired. It is then believed, whatever the level.
    pub(super) carrier: Option<bool>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Channel {
    Clear,
    Busy,
    /// Busy for longer than anybody speaks.
    Stuck,
}

#[derive(Debug)]
pub(super) struct Squelch {
    settings: Settings,
    is_open: bool,
    signal_for: Duration,
    quiet_for: Duration,
    /// Since the channel was last heard to clear.
    open_for: Duration,
}

impl Squelch {
    pub(super) fn new(settings: Settings) -> Self {
        Self {
            settings,
            is_open: false,
            signal_for: Duration::ZERO,
            quiet_for: Duration::ZERO,
            open_for: Duration::ZERO,
        }
    }

    pub(super) fn hear(&mut self, heard: Heard) {
        let is_loud = heard.level_dbfs >= self.settings.threshold_dbfs;
        if heard.carrier.unwrap_or(is_loud) {
            (self.signal_for, self.quiet_for) = (self.signal_for + FRAME_DURATION, Duration::ZERO);
            self.is_open |= self.signal_for >= self.settings.attack;
        } else {
            (self.signal_for, self.quiet_for) = (Duration::ZERO, self.quiet_for + FRAME_DURATION);
            if self.quiet_for >= self.settings.hang {
                (self.is_open, self.open_for) = (false, Duration::ZERO);
            }
        }
        if self.is_open {
            self.open_for += FRAME_DURATION;
        }
    }

    /// For a break in listening. It must open anew, but a stuck channel gets no fresh start.
    pub(super) fn interrupt(&mut self) {
        *self = Self {
            open_for: self.open_for,
            ..Self::new(self.settings)
        };
    }

    pub(super) fn channel(&self) -> Channel {
        match self.is_open {
            _ if self.open_for >= self.settings.longest => Channel::Stuck,
            true => Channel::Busy,
            false => Channel::Clear,
        }
    }
}
