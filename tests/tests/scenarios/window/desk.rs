//! A dispatcher's desk: the window, joined to a hub with two talkgroups, and its sound card.

use std::path::PathBuf;

use cordon_audio::{SAMPLE_RATE_HZ, melody, wav};
use cordon_core::TransmissionId;
use cordon_tests::{Api, Device, HubProcess, Process, Screen, SoundCard, Window, in_time, speech};
use serde_json::json;
use tokio::sync::MutexGuard;

use super::ONE_AT_A_TIME;

/// A quarter of a second.
const STRETCH: usize = SAMPLE_RATE_HZ as usize / 4;

pub(super) struct Desk {
    pub(super) window: Window,
    pub(super) hub: HubProcess,
    pub(super) card: SoundCard,
    pub(super) screen: Screen,
    /// On the selected talkgroup.
    pub(super) engine: Unit,
    /// On the other.
    pub(super) medic: Unit,
    _turn: MutexGuard<'static, ()>,
}

pub(super) struct Unit {
    pub(super) api: Api,
    pub(super) talkgroup: String,
}

impl Desk {
    pub(super) async fn open() -> Self {
        let turn = ONE_AT_A_TIME.lock().await;
        let (screen, card) = (Screen::start(1366, 768).await, SoundCard::start().await);
        let hub = HubProcess::start().await;
        hub.patch("/settings", json!({"agency": "City Rescue"}))
            .await;
        let unit = async |callsign, name| {
            let api = hub.responder(callsign).await;
            let group = json!({"name": name, "members": [api.id]});
            let talkgroup = hub.create("/talkgroups", group).await;
            Unit { api, talkgroup }
        };
        let (engine, medic) = (
            unit("Engine 4", "Fireground").await,
            unit("Medic 1", "Medical").await,
        );
        let (link, data) = (
            format!("{}/#token={}", hub.url(), hub.token),
            hub.scratch("desk"),
        );
        let arguments = ["--hub", &link, "--data", data.to_str().unwrap()];
        let window = Window::open(&screen, Some(&card.server()), &arguments).await;
        let desk = Self {
            window,
            hub,
            card,
            screen,
            engine,
            medic,
            _turn: turn,
        };
        desk.talk_is("idle", "Fireground").await;
        desk
    }

    pub(super) async fn talk_is(&self, state: &str, text: &str) {
        let button = format!("[data-testid=talk][data-state={state}]");
        self.window.find(&button, text).await;
    }

    pub(super) async fn open_sound_dialog(&self) {
        self.window.click("[aria-label='Sound and keys']").await;
    }

    pub(super) async fn close_dialog(&self) {
        self.window.click("[data-testid=close-dialog]").await;
        self.window.until_gone("[data-testid=close-dialog]").await;
    }

    /// Takes pairs of a job and the name of a device.
    pub(super) async fn choose_devices(&self, choices: &[(&str, &str)]) {
        self.open_sound_dialog().await;
        for (job, name) in choices {
            let list = format!("select[aria-label='{job}']");
            self.window.select(&list, name).await;
            self.window
                .find("[role=status]", &format!("Using {name}"))
                .await;
        }
        self.close_dialog().await;
    }

    /// A file of one note, by which its way through the system can be followed.
    pub(super) fn note(&self, hz: f32, seconds: u32) -> PathBuf {
        let path = self.hub.scratch(&format!("{hz}.wav"));
        let sound: Vec<_> = melody([(hz, 1000 * seconds)]).map(|s| 0.3 * s).collect();
        wav::write(&path, &sound).unwrap();
        path
    }

    /// The unit keeps a note on its talkgroup, for nearly as long as a call may last.
    pub(super) fn sing(&self, unit: &Unit, hz: f32) -> Process {
        let mut radio = unit.api.radio();
        radio.args(["talk", "--talkgroup", &unit.talkgroup]);
        Process::spawn(radio.arg(self.note(hz, 58)))
    }

    /// Waits until this note, and little else, comes out of a speaker.
    pub(super) async fn hear(&self, speaker: &str, hz: f32) {
        let (mut recording, mut sound) = (self.card.record(speaker).await, Vec::new());
        let listening = async {
            while !ends_with_note(&sound, hz) {
                sound.extend(recording.recv().await.unwrap().1);
            }
        };
        in_time(&format!("{hz} Hz from {speaker}"), listening).await;
    }
}

/// Waits until what a device is receiving is this note, and says in which transmission.
pub(super) async fn receive(device: &mut Device, hz: f32) -> TransmissionId {
    const PACKETS: usize = 25;
    let listening = async {
        loop {
            device.voice.clear();
            for _ in 0..PACKETS {
                device.first_packet().await;
            }
            let packets: Vec<_> = device.voice.iter().map(|v| v.opus.to_vec()).collect();
            if ends_with_note(&cordon_audio::decode_all(&packets).unwrap(), hz) {
                return device.voice[PACKETS - 1].transmission;
            }
        }
    };
    in_time(&format!("{hz} Hz on the air"), listening).await
}

fn ends_with_note(sound: &[f32], hz: f32) -> bool {
    let end = sound.last_chunk::<STRETCH>();
    end.is_some_and(|end| speech::share_of_note(end, hz) > 0.8)
}
