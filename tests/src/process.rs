//! Child processes that cannot outlive their scenario.

use std::{
    env,
    path::PathBuf,
    process::{ExitStatus, Stdio},
};

use tokio::{
    io::{AsyncBufReadExt, BufReader, Lines},
    process::{Child, ChildStdin, ChildStdout, Command},
};

use crate::in_time;

/// One of the workspace's programs, of the same build as the caller.
pub fn program(name: &str) -> PathBuf {
    let me = env::current_exe().unwrap();
    let folder = me
        .ancestors()
        .skip(1)
        .find(|f| !f.ends_with("deps"))
        .unwrap();
    let path = folder.join(name).with_extension(env::consts::EXE_EXTENSION);
    assert!(path.exists(), "build {} first", path.display());
    path
}

#[cfg(unix)]
pub(crate) fn signal(name: &str, process_id: &str) {
    let mut shell = std::process::Command::new("sh");
    shell
        .args(["-c", "kill -s $0 $1", name, process_id])
        .status()
        .ok();
}

#[derive(Debug)]
pub struct Process {
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
}

impl Process {
    pub fn spawn(command: &mut Command) -> Self {
        let spawned = command.stdout(Stdio::piped()).kill_on_drop(true).spawn();
        let mut child = spawned.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        Self { child, lines }
    }

    pub fn id(&self) -> u32 {
        self.child.id().unwrap()
    }

    pub async fn line(&mut self) -> String {
        in_time("a line of output", self.next_line()).await
    }

    pub(crate) async fn next_line(&mut self) -> String {
        let line = self.lines.next_line().await;
        line.unwrap().expect("the process ended without a word")
    }

    pub(crate) fn input(&mut self) -> &mut ChildStdin {
        self.child.stdin.as_mut().unwrap()
    }

    #[cfg(unix)]
    pub fn signal(&self, name: &str) {
        signal(name, &self.id().to_string());
    }

    /// As `kill -9` does: it gets no chance to tidy up.
    pub async fn kill(&mut self) {
        self.child.kill().await.unwrap();
    }

    pub async fn end(&mut self) -> ExitStatus {
        in_time("a process to end", self.child.wait())
            .await
            .unwrap()
    }
}
