//! The microphone's sound, levelled, for whoever is listening. Mostly nobody is.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex},
};

use cordon_audio::{Frame, MicrophoneGain, level};
use tokio::sync::broadcast;

use crate::{lock, notice::ConsoleNotice, page::Page, settings::RadioSettings};

/// As far as a listener may fall behind: five seconds.
const QUEUED_FRAMES: usize = 256;
/// Word of a key outside the window takes up to 80 ms to get here.
const RECENT_FRAMES: usize = 4;
const LEVEL_EVERY_FRAMES: u32 = 3;

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(super) struct Capture(Arc<Mutex<State>>);

#[derive(Debug)]
struct State {
    frames: broadcast::Sender<Frame>,
    /// The latest frames that went to nobody, not levelled.
    recent: VecDeque<Frame>,
    gain: MicrophoneGain,
    gain_settings: (f32, bool),
    is_metering: bool,
    count: u32,
    page: Page,
}

impl Capture {
    pub(super) fn new(page: Page) -> Self {
        let settings = RadioSettings::default();
        Self(Arc::new(Mutex::new(State {
            frames: broadcast::Sender::new(QUEUED_FRAMES),
            recent: VecDeque::new(),
            gain: MicrophoneGain::new(settings.microphone_gain_db, settings.auto_gain),
            gain_settings: (settings.microphone_gain_db, settings.auto_gain),
            is_metering: false,
            count: 0,
            page,
        })))
    }

    pub(super) fn configure(&self, settings: &RadioSettings) {
        let (mut state, wanted) = (
            lock(&self.0),
            (settings.microphone_gain_db, settings.auto_gain),
        );
        // Otherwise it keeps what it has learnt of the voice.
        if state.gain_settings != wanted {
            (state.gain, state.gain_settings) = (MicrophoneGain::new(wanted.0, wanted.1), wanted);
        }
    }

    pub(super) fn meter(&self, on: bool) {
        lock(&self.0).is_metering = on;
    }

    pub(super) fn listen(&self) -> broadcast::Receiver<Frame> {
        lock(&self.0).frames.subscribe()
    }

    /// For a press that is heard of late.
    pub(super) fn listen_from_just_before(&self) -> broadcast::Receiver<Frame> {
        let mut state = lock(&self.0);
        let listener = state.frames.subscribe();
        while let Some(frame) = state.recent.pop_front() {
            state.pass_on(&frame);
        }
        listener
    }

    /// Takes the microphone's next frame.
    pub(super) fn take(&self, frame: &Frame) {
        let mut state = lock(&self.0);
        // With the key up, the automatic gain must not learn from talk across the room.
        if state.is_metering || state.frames.receiver_count() > 0 {
            state.recent.clear();
            return state.pass_on(frame);
        }
        if state.recent.len() == RECENT_FRAMES {
            state.recent.pop_front();
        }
        state.recent.push_back(*frame);
    }
}

impl State {
    fn pass_on(&mut self, frame: &Frame) {
        let frame = self.gain.apply(frame);
        self.frames.send(frame).ok();
        self.count = (self.count + 1) % LEVEL_EVERY_FRAMES;
        if self.count == 0 {
            let level = level(&frame);
            self.page.tell(ConsoleNotice::Level { level });
        }
    }
}
