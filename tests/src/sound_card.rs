//! A private PulseAudio server whose microphone can be played into, and whose speaker can be
//! recorded. The real cpal and rodio path runs on it.

use std::{path::Path, process::Stdio};

use tempfile::TempDir;
use tokio::{
    io::AsyncReadExt,
    process::Command,
    sync::mpsc::{self, UnboundedReceiver},
    time::Instant,
};

use crate::{Process, eventually, in_time};

const USUAL_FORMAT: &str = "rate=48000 channels=1 format=float32le";
/// 5 ms of `f32`.
const CHUNK_BYTES: usize = 960;

#[derive(Debug)]
pub struct SoundCard {
    server: Process,
    folder: TempDir,
}

impl SoundCard {
    /// Its speaker is `spk`, and what is played into `mic` is heard by its microphone.
    pub async fn start() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let server = start_server(folder.path());
        let card = Self { server, folder };
        card.set_defaults("mic", "spk").await;
        card
    }

    /// Kills the sound server, and starts it again as it was at first.
    pub async fn restart(&mut self) {
        self.server.kill().await;
        self.server = start_server(self.folder.path());
        self.set_defaults("mic", "spk").await;
    }

    pub async fn set_defaults(&self, microphone: &str, speaker: &str) {
        self.pactl(&["set-default-source", &format!("{microphone}.monitor")])
            .await;
        self.pactl(&["set-default-sink", speaker]).await;
    }

    /// Adds a device, which can serve as a speaker or as a microphone.
    pub async fn plug(&self, name: &str, format: &str) {
        self.pactl(&["load-module", "module-null-sink", &sink(name, format)])
            .await;
    }

    pub async fn unplug(&self, name: &str) {
        let modules = self.pactl(&["list", "short", "modules"]).await;
        let is_it = |line: &&str| line.contains(&format!("sink_name={name} "));
        let (index, _) = modules
            .lines()
            .find(is_it)
            .unwrap()
            .split_once('\t')
            .unwrap();
        self.pactl(&["unload-module", index]).await;
    }

    /// The value of `PULSE_SERVER` for a program that is to use this card.
    pub fn server(&self) -> String {
        format!("unix:{}", self.folder.path().join("socket").display())
    }

    /// Returns when the whole file has been played.
    pub async fn speak_into_microphone(&self, wav: &Path) {
        assert!(self.play_into("mic", wav).end().await.success());
    }

    /// It plays until the file ends, or the process is dropped.
    pub fn play_into(&self, device: &str, wav: &Path) -> Process {
        let mut play = self.client("paplay");
        play.args(["--device", device, "--latency-msec=200"]);
        Process::spawn(play.arg(wav).stderr(Stdio::null()))
    }

    /// Records a device from now on: chunks of sound, each with the time that it arrived.
    pub async fn record(&self, sink: &str) -> UnboundedReceiver<(Instant, Vec<f32>)> {
        let mut record = self.client("parec");
        record
            .arg(format!("--device={sink}.monitor"))
            .stdout(Stdio::piped());
        record.args([
            "--format=float32le",
            "--rate=48000",
            "--channels=1",
            "--latency-msec=5",
        ]);
        let mut recorder = record.stderr(Stdio::null()).spawn().unwrap();

        let (chunks, mut recording) = mpsc::unbounded_channel();
        tokio::spawn(async move {
            let mut bytes = [0; CHUNK_BYTES];
            let mut sound = recorder.stdout.take()?;
            while sound.read_exact(&mut bytes).await.is_ok() {
                let samples = bytes.as_chunks().0.iter().map(|&b| f32::from_le_bytes(b));
                chunks.send((Instant::now(), samples.collect())).ok()?;
            }
            recorder.wait().await.ok()
        });
        in_time("the recording to start", recording.recv())
            .await
            .unwrap();
        recording
    }

    /// Tries until it works, for the server may still be starting.
    async fn pactl(&self, arguments: &[&str]) -> String {
        eventually(&format!("pactl {arguments:?}"), async || {
            let done = self.client("pactl").args(arguments).output().await.unwrap();
            (done.status.success()).then(|| String::from_utf8(done.stdout).unwrap())
        })
        .await
    }

    fn client(&self, program: &str) -> Command {
        let mut client = Command::new(program);
        client.env("PULSE_SERVER", self.server()).kill_on_drop(true);
        client
    }
}

fn start_server(folder: &Path) -> Process {
    let socket = folder.join("socket").display().to_string();
    let mut server = Command::new("pulseaudio");
    server.args([
        "-n",
        "--daemonize=no",
        "--exit-idle-time=-1",
        "--use-pid-file=no",
    ]);
    for module in [
        format!("module-null-sink {}", sink("spk", USUAL_FORMAT)),
        format!("module-null-sink {}", sink("mic", USUAL_FORMAT)),
        format!("module-native-protocol-unix socket={socket} auth-anonymous=1"),
    ] {
        server.arg("-L").arg(module);
    }
    for home in ["HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"] {
        server.env(home, folder);
    }
    Process::spawn(server.stderr(Stdio::null()))
}

fn sink(name: &str, format: &str) -> String {
    format!("sink_name={name} {format} norewinds=1 sink_properties=device.description={name}")
}
