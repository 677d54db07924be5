//! What happens while the key is down.

use std::{
    pin::pin,
    sync::{Arc, Mutex},
    time::Duration,
};

use cordon_audio::{Encoder, FRAME_SAMPLES, Frame, Tone};
use cordon_client::{Live, Talk};
use cordon_core::floor::{EndReason, Target};
use tokio::{sync::watch, task::yield_now, time::sleep};

use super::{
    Devices,
    capture::Capture,
    kept::Kept,
    key::{Holder, Key, Press},
    speech::Speech,
};
use crate::{
    lock,
    notice::{ConsoleNotice, TalkState},
    page::Page,
};

const WARNING_BEFORE_CUT: Duration = Duration::from_secs(5);
/// Painting "asking" takes the page longer than most grants take, and would hold up "talking".
const SLOW_GRANT: Duration = Duration::from_millis(40);

pub(super) struct Transmitter {
    pub(super) key: Arc<Mutex<Key>>,
    pub(super) live: watch::Receiver<Option<Live>>,
    pub(super) capture: Capture,
    pub(super) devices: Devices,
    pub(super) page: Page,
}

/// How a press came to nothing, or to an early end.
enum Failure {
    Refused(String),
    Ended(EndReason),
    Broken(String),
}

impl Transmitter {
    pub(super) async fn run(self, mut presses: watch::Receiver<Option<Press>>) {
        while presses.changed().await.is_ok() {
            let Some(press) = presses.borrow_and_update().clone() else {
                self.show(TalkState::Idle);
                continue;
            };
            let frames = match press.holder {
                Holder::Page => self.capture.listen(),
                Holder::Outside => self.capture.listen_from_just_before(),
            };
            let speech = Speech::new(frames, presses.clone(), self.devices.clone());
            let Err(failure) = self.transmit(press.to.clone(), speech).await else {
                continue;
            };
            lock(&self.key).spend(&press);
            // A key that is already up must not wipe the reason off the screen.
            if presses
                .borrow_and_update()
                .as_ref()
                .is_some_and(|now| *now != press)
            {
                presses.mark_changed();
            }
            self.report(failure);
        }
    }

    async fn transmit(&self, to: Target, mut speech: Speech) -> Result<(), Failure> {
        let mut kept = Kept::default();
        let granted = self.take_floor(to, &mut speech, &mut kept).await;
        let mut on_air = granted.map_err(Failure::Refused)?;

        self.devices.tone(Tone::Permit);
        self.show(TalkState::Talking {
            transmission: on_air.talk.transmission(),
            limit_ms: on_air.talk.limit().as_millis() as u64,
        });
        let mut warning = pin!(sleep(
            on_air.talk.limit().saturating_sub(WARNING_BEFORE_CUT)
        ));
        let mut has_warned = false;
        for frame in kept.speech() {
            on_air.send(Some(frame))?;
            // Encoding seconds of speech takes a while, and the first of it can be on its way.
            yield_now().await;
        }
        loop {
            tokio::select! {
                biased;
                reason = on_air.talk.cut() => return Err(Failure::Ended(reason)),
                () = &mut warning, if !has_warned => {
                    self.devices.tone(Tone::Warning);
                    has_warned = true;
                }
                frame = speech.next() => match frame.map_err(Failure::Broken)? {
                    Some(frame) => on_air.send(Some(&frame))?,
                    None => return on_air.send(None),
                },
            }
        }
    }

    /// A key let go before the hub has answered still sends what was said, but not one let go
    /// in the queue: its talker has given up.
    async fn take_floor(
        &self,
        to: Target,
        speech: &mut Speech,
        kept: &mut Kept,
    ) -> Result<OnAir, String> {
        self.devices.check_microphone()?;
        let encoder = Encoder::new().map_err(|error| error.to_string())?;
        let live = self.live.borrow().clone().ok_or("not signed in to a hub")?;
        let (tell_place, mut places) = watch::channel(0);
        let mut grant = pin!(live.queue(to, move |place| _ = tell_place.send_replace(place)));
        let (mut slow, mut is_slow, mut is_queued) = (pin!(sleep(SLOW_GRANT)), false, false);
        while !(is_queued && speech.is_released()) {
            tokio::select! {
                biased;
                talk = &mut grant => {
                    let talk = talk.map_err(|error| error.to_string())?;
                    return Ok(OnAir { talk, encoder, sent: 0 });
                }
                Ok(()) = places.changed() => {
                    if !std::mem::replace(&mut is_queued, true) {
                        self.devices.tone(Tone::Queued);
                    }
                    self.show(TalkState::Queued { position: *places.borrow() });
                }
                () = &mut slow, if !is_slow && !is_queued => {
                    self.show(TalkState::Asking);
                    is_slow = true;
                }
                frame = speech.next(), if !speech.is_over() => {
                    frame?.inspect(|frame| kept.push(frame));
                }
            }
        }
        Err("Not sent: the key was let go while waiting for the floor".to_owned())
    }

    fn report(&self, failure: Failure) {
        self.devices.tone(match failure {
            Failure::Ended(EndReason::TooLong) => Tone::TimeOut,
            _ => Tone::Deny,
        });
        self.show(match failure {
            Failure::Refused(detail) => TalkState::Refused { detail },
            Failure::Broken(detail) => TalkState::Cut { detail },
            Failure::Ended(reason) => TalkState::Cut {
                detail: reason.in_words().to_owned(),
            },
        });
    }

    fn show(&self, talk: TalkState) {
        self.page.tell(ConsoleNotice::Talk { talk });
    }
}

/// Dropping it lets go of the floor.
struct OnAir {
    talk: Talk,
    encoder: Encoder,
    sent: u32,
}

impl OnAir {
    /// With no frame, sends what the encoder still holds.
    fn send(&mut self, frame: Option<&Frame>) -> Result<(), Failure> {
        let packet = match frame {
            Some(frame) => self.encoder.encode(frame),
            None => self.encoder.finish(),
        };
        let packet = packet.map_err(|error| Failure::Broken(error.to_string()))?;
        self.talk.send(self.sent * FRAME_SAMPLES as u32, &packet);
        self.sent += 1;
        Ok(())
    }
}
