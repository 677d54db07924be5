//! What happens while the key is down.

use std::time::Duration;

use cordon_audio::{Encoder, FRAME_DURATION, FRAME_SAMPLES, Frame, Tone, level};
use cordon_client::{Live, Talk};
use cordon_core::floor::Target;
use tokio::{
    sync::{broadcast, watch},
    time::{Instant, sleep_until, timeout},
};

use super::Devices;
use crate::{
    notice::{ConsoleNotice, TalkState},
    page::Page,
};

const WARNING_BEFORE_CUT: Duration = Duration::from_secs(5);
const LONGEST_MICROPHONE_GAP: Duration = Duration::from_secs(2);
/// When the key comes up, the last syllable is still on its way through the sound card.
const TAIL_FRAMES: u32 = 3;
const LEVEL_EVERY_FRAMES: u32 = 3;

#[derive(Debug)]
pub(super) struct Key {
    pub(super) down_for: Option<Target>,
    since: Instant,
}

impl Key {
    pub(super) fn now(down_for: Option<Target>) -> Self {
        let since = Instant::now();
        Self { down_for, since }
    }
}

pub(super) struct Transmitter {
    pub(super) key: watch::Receiver<Key>,
    pub(super) live: watch::Receiver<Option<Live>>,
    pub(super) devices: Devices,
    pub(super) page: Page,
}

impl Transmitter {
    /// After a refusal or a cut, only a new press talks again.
    pub(super) async fn run(mut self) {
        while self.key.changed().await.is_ok() {
            let to = self.key.borrow_and_update().down_for.clone();
            let outcome = match to {
                Some(to) => self.transmit(to).await,
                None => TalkState::Idle,
            };
            if outcome != TalkState::Idle {
                self.devices.tone(Tone::Deny);
            }
            self.show(outcome);
        }
    }

    async fn transmit(&self, to: Target) -> TalkState {
        self.show(TalkState::Asking);
        let mut on_air = match self.take_floor(to).await {
            Ok(on_air) => on_air,
            Err(detail) => return TalkState::Refused { detail },
        };
        self.devices.tone(Tone::Permit);
        let transmission = on_air.talk.transmission();
        let limit_ms = on_air.talk.limit().as_millis() as u64;
        self.show(TalkState::Talking {
            transmission,
            limit_ms,
        });
        match self.speak(&mut on_air).await {
            Ok(()) => TalkState::Idle,
            Err(detail) => TalkState::Cut { detail },
        }
    }

    async fn take_floor(&self, to: Target) -> Result<OnAir, String> {
        let (frames, captured_from) = (self.devices.capture()?, Instant::now());
        let encoder = Encoder::new().map_err(|error| error.to_string())?;
        let live = self.live.borrow().clone().ok_or("not signed in to a hub")?;
        let talk = live.press(to).await.map_err(|error| error.to_string())?;
        Ok(OnAir {
            talk,
            frames,
            captured_from,
            encoder,
            sent: 0,
        })
    }

    async fn speak(&self, on_air: &mut OnAir) -> Result<(), String> {
        // A copy, so that `run` still sees the change that ends this.
        let mut key = self.key.clone();
        let warning = Instant::now() + on_air.talk.limit().saturating_sub(WARNING_BEFORE_CUT);
        let mut warned = false;
        loop {
            tokio::select! {
                biased;
                reason = on_air.talk.cut() => return Err(reason.in_words().to_owned()),
                _ = key.changed() => break,
                () = sleep_until(warning), if !warned => {
                    self.devices.tone(Tone::Warning);
                    warned = true;
                }
                frame = next_frame(&mut on_air.frames) => {
                    let frame = frame?;
                    on_air.send(Some(&frame))?;
                    if on_air.sent.is_multiple_of(LEVEL_EVERY_FRAMES) {
                        self.page.tell(ConsoleNotice::Level { level: level(&frame) });
                    }
                }
            }
        }
        // After a slow grant, what is waiting may come from both before and after the release.
        let held = key.borrow().since.duration_since(on_air.captured_from);
        let owed = (held.div_duration_f32(FRAME_DURATION) as u32).saturating_sub(on_air.sent);
        for _ in 0..owed.min(on_air.frames.len() as u32) + TAIL_FRAMES {
            let frame = next_frame(&mut on_air.frames).await?;
            on_air.send(Some(&frame))?;
        }
        on_air.send(None)
    }

    fn show(&self, talk: TalkState) {
        self.page.tell(ConsoleNotice::Talk { talk });
    }
}

/// Dropping it lets go of the floor.
struct OnAir {
    talk: Talk,
    frames: broadcast::Receiver<Frame>,
    captured_from: Instant,
    encoder: Encoder,
    sent: u32,
}

impl OnAir {
    /// With no frame, sends what the encoder still holds.
    fn send(&mut self, frame: Option<&Frame>) -> Result<(), String> {
        let packet = match frame {
            Some(frame) => self.encoder.encode(frame),
            None => self.encoder.finish(),
        };
        let packet = packet.map_err(|error| error.to_string())?;
        self.talk.send(self.sent * FRAME_SAMPLES as u32, &packet);
        self.sent += 1;
        Ok(())
    }
}

async fn next_frame(frames: &mut broadcast::Receiver<Frame>) -> Result<Frame, String> {
    match timeout(LONGEST_MICROPHONE_GAP, frames.recv()).await {
        Ok(Ok(frame)) => Ok(frame),
        Ok(Err(_)) | Err(_) => Err("the microphone stopped delivering sound".to_owned()),
    }
}
