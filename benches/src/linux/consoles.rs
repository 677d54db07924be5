//! Two desktop consoles on one talkgroup and one sound card: the near one talks, the far one hears.

use std::path::Path;

use cordon_tests::{Api, HubProcess, Process, Screen, SoundCard, Window, eventually, program};
use serde_json::json;

use super::{Samples, beeps::delays};

pub(super) const PRESSES: usize = 5;

pub(super) struct Consoles {
    pub(super) near: Window,
    pub(super) far: Api,
    _far: Process,
    _screens: [Screen; 2],
}

impl Consoles {
    /// Each reaches the hub at its own address.
    pub(super) async fn open(card: &SoundCard, hub: &HubProcess, [near, far]: [String; 2]) -> Self {
        let screens = [
            Screen::start(1366, 768).await,
            Screen::start(1366, 768).await,
        ];
        let desk = json!({"callsign": "Dispatch 2", "role": "dispatcher"});
        let desk = hub.add(desk).await;
        hub.talkgroup(&[]).await;
        let settings = json!({"agency": "Benchmark", "map": "helsinki"});
        hub.patch("/settings", settings).await;

        let mut command = screens[1].command(program("cordon-console"), Some(&card.server()));
        command
            .args(["--hub", &far, "--data"])
            .arg(hub.scratch("far"));
        let far = Process::spawn(command.env("CORDON_TOKEN", &desk.token));
        let (link, data) = (format!("{near}/#token={}", hub.token), hub.scratch("near"));
        let arguments = ["--hub", &link, "--data", data.to_str().unwrap()];
        let near = Window::open(&screens[0], Some(&card.server()), &arguments).await;
        near.map_drawn().await;
        let is_listening = async || (desk.get("/me").await["connected"] == true).then_some(());
        eventually("the far console", is_listening).await;
        Self {
            near,
            far: desk,
            _far: far,
            _screens: screens,
        }
    }

    pub(super) async fn press(&self) {
        self.near.key(' ', true).await;
        self.near
            .find("[data-testid=talk][data-state=talking]", "")
            .await;
    }

    pub(super) async fn let_go(&self) {
        self.near.key(' ', false).await;
        self.near
            .find("[data-testid=talk][data-state=idle]", "")
            .await;
    }

    pub(super) async fn mouth_to_ear(&self, card: &SoundCard, beeps: &Path) -> Samples {
        let mut all = Vec::new();
        for _ in 0..PRESSES {
            self.press().await;
            all.extend(delays(card, beeps).await);
            self.let_go().await;
        }
        Samples::new(all)
    }
}
