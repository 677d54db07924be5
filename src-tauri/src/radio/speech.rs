//! What the microphone hears during one press of the key.

use std::time::Duration;

use cordon_audio::{FRAME_DURATION, FRAME_SAMPLES, Frame, Tone};
use tokio::{
    sync::{broadcast, watch},
    time::{Instant, sleep_until},
};

use super::{Devices, key::Press};

/// When the key comes up, the last syllable is still on its way through the sound card.
const TAIL_FRAMES: usize = 3;
/// After so long with no sound, silence is sent instead, to keep the call up.
const LONGEST_HICCUP: Duration = Duration::from_millis(500);
/// Time enough to push a plug back in.
const LONGEST_ABSENCE: Duration = Duration::from_secs(10);

pub(super) struct Speech {
    frames: broadcast::Receiver<Frame>,
    key: watch::Receiver<Option<Press>>,
    devices: Devices,
    /// How many frames are still to come, once the key is up.
    tail: Option<usize>,
    last_heard: Instant,
    /// How many frames of silence have stood in since then.
    made_up: u32,
}

impl Speech {
    /// It lasts until `key` next changes.
    pub(super) fn new(
        frames: broadcast::Receiver<Frame>,
        key: watch::Receiver<Option<Press>>,
        devices: Devices,
    ) -> Self {
        Self {
            frames,
            key,
            devices,
            tail: None,
            last_heard: Instant::now(),
            made_up: 0,
        }
    }

    pub(super) fn is_released(&self) -> bool {
        self.tail.is_some()
    }

    pub(super) fn is_over(&self) -> bool {
        self.tail == Some(0)
    }

    /// The next frame, or `None` after the last. Nothing is lost if the future is dropped.
    pub(super) async fn next(&mut self) -> Result<Option<Frame>, String> {
        while !self.is_over() {
            let overdue = self.last_heard + LONGEST_HICCUP + self.made_up * FRAME_DURATION;
            let frame = tokio::select! {
                biased;
                _ = self.key.changed(), if self.tail.is_none() => {
                    self.tail = Some(self.frames.len() + TAIL_FRAMES);
                    continue;
                }
                frame = self.frames.recv() => {
                    (self.last_heard, self.made_up) = (Instant::now(), 0);
                    frame.map_err(|_| "the computer is too busy to keep up with the microphone")?
                }
                () = sleep_until(overdue) => self.stand_in()?,
            };
            self.tail = self.tail.map(|frames| frames - 1);
            return Ok(Some(frame));
        }
        Ok(None)
    }

    fn stand_in(&mut self) -> Result<Frame, String> {
        if self.last_heard.elapsed() > LONGEST_ABSENCE {
            return Err("the microphone stopped delivering sound".to_owned());
        }
        // The talker may not be looking at the screen.
        if self.made_up == 0 {
            self.devices.tone(Tone::Warning);
        }
        self.made_up += 1;
        Ok([0.0; FRAME_SAMPLES])
    }
}
