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

const SINK: &str = "rate=48000 channels=1 format=float32le norewinds=1";
/// 5 ms of `f32`.
const CHUNK_BYTES: usize = 960;

#[derive(Debug)]
pub struct SoundCard {
    _server: Process,
    folder: TempDir,
}

impl SoundCard {
    pub async fn start() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let socket = folder.path().join("socket").display().to_string();
        let mut server = Command::new("pulseaudio");
        server.args([
            "-n",
            "--daemonize=no",
            "--exit-idle-time=-1",
            "--use-pid-file=no",
        ]);
        for module in [
            format!("module-null-sink sink_name=spk {SINK}"),
            format!("module-null-sink sink_name=mic {SINK}"),
            format!("module-native-protocol-unix socket={socket} auth-anonymous=1"),
        ] {
            server.arg("-L").arg(module);
        }
        for home in ["HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"] {
            server.env(home, folder.path());
        }
        let card = Self {
            _server: Process::spawn(server.stderr(Stdio::null())),
            folder,
        };
        for setting in [
            ["set-default-source", "mic.monitor"],
            ["set-default-sink", "spk"],
        ] {
            eventually("the sound server", async || {
                let done = card.client("pactl").args(setting).output().await;
                done.unwrap().status.success().then_some(())
            })
            .await;
        }
        card
    }

    /// The value of `PULSE_SERVER` for a program that is to use this card.
    pub fn server(&self) -> String {
        format!("unix:{}", self.folder.path().join("socket").display())
    }

    /// Returns when the whole file has been played.
    pub async fn speak_into_microphone(&self, wav: &Path) {
        let mut play = self.client("paplay");
        let played = play
            .args(["--device=mic", "--latency-msec=200"])
            .arg(wav)
            .status();
        assert!(played.await.unwrap().success());
    }

    /// Records `mic` or `spk` from now on: chunks of sound, each with the time that it arrived.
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

    fn client(&self, program: &str) -> Command {
        let mut client = Command::new(program);
        client.env("PULSE_SERVER", self.server()).kill_on_drop(true);
        client
    }
}
