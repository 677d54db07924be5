//! A virtual screen, with its keyboard and its user's Downloads folder.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Stdio,
};

use tempfile::TempDir;
use tokio::process::Command;

use crate::{Process, eventually};

#[derive(Debug)]
pub struct Screen {
    _server: Process,
    display: String,
    folder: TempDir,
}

impl Screen {
    pub async fn start(width: u32, height: u32) -> Self {
        let mut xvfb = Command::new("Xvfb");
        xvfb.args([
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-noreset",
            "-screen",
            "0",
        ]);
        let mut server = Process::spawn(
            xvfb.arg(format!("{width}x{height}x24"))
                .stderr(Stdio::null()),
        );
        let display = format!(":{}", server.line().await);
        let screen = Self {
            _server: server,
            display,
            folder: tempfile::tempdir().unwrap(),
        };
        let folders = format!("XDG_DOWNLOAD_DIR={:?}\n", screen.downloads());
        fs::write(screen.folder.path().join("user-dirs.dirs"), folders).unwrap();
        screen
    }

    pub fn downloads(&self) -> PathBuf {
        self.folder.path().join("Downloads")
    }

    /// Unlike WebDriver's keys, these go through the X server as a keyboard's do. It tries until
    /// it works, for a window may still be opening.
    pub async fn xdotool(&self, arguments: &[&str]) {
        eventually(&format!("xdotool {arguments:?}"), async || {
            let done = self.command("xdotool", None).args(arguments).output().await;
            done.expect("xdotool is installed")
                .status
                .success()
                .then_some(())
        })
        .await;
    }

    pub async fn focus(&self, title: &str) {
        let title = format!("^{title}$");
        self.xdotool(&["search", "--onlyvisible", "--name", &title, "windowfocus"])
            .await;
    }

    /// Its title is `xmessage`.
    pub async fn put_another_window_in_front(&self) -> Process {
        let mut other = self.command("xmessage", None);
        let other = Process::spawn(other.arg("Another program").stderr(Stdio::null()));
        self.focus("xmessage").await;
        other
    }

    /// A program on this screen, with the given sound server or with none at all.
    pub fn command(&self, program: impl AsRef<Path>, sound: Option<&str>) -> Command {
        let mut command = Command::new(program.as_ref());
        command
            .env("DISPLAY", &self.display)
            .env("GDK_BACKEND", "x11");
        command
            .env_remove("WAYLAND_DISPLAY")
            .env_remove("XDG_SESSION_TYPE");
        command.env("XDG_CONFIG_HOME", self.folder.path());
        command.env("NO_AT_BRIDGE", "1").env_remove("CORDON_TOKEN");
        command.env("PULSE_SERVER", sound.unwrap_or("unix:/dev/null"));
        if sound.is_none() {
            command.env("ALSA_CONFIG_PATH", "/dev/null");
        }
        command
    }
}
