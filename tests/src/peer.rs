//! Other people's protocol clients, in Python, driven a line at a time.

use std::{env, path::Path, process::Stdio};

use serde_json::Value;
use tokio::{io::AsyncWriteExt, process::Command};

use crate::{Process, in_time};

#[derive(Debug)]
pub struct Peer {
    process: Process,
    /// All that it has reported, as far as that has been read.
    pub reports: Vec<Value>,
}

impl Peer {
    /// Gives `None`, and says that the scenario is skipped, if no Python has been named for it.
    pub fn start(script: &str, arguments: &[&str]) -> Option<Self> {
        let Some(python) = env::var_os("CORDON_PYTHON") else {
            eprintln!("skipped: set CORDON_PYTHON to a Python with scripts/requirements.txt");
            return None;
        };
        let script = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("peers")
            .join(script);
        let mut command = Command::new(python);
        command.env("PYTHONWARNINGS", "ignore");
        let process = Process::spawn(command.arg(script).args(arguments).stdin(Stdio::piped()));
        let reports = Vec::new();
        Some(Self { process, reports })
    }

    pub async fn tell(&mut self, order: Value) {
        let line = format!("{order}\n");
        self.process
            .input()
            .write_all(line.as_bytes())
            .await
            .unwrap();
    }

    /// Reads on to the next report that has all these fields. A text need only be contained.
    pub async fn until(&mut self, wanted: Value) -> Value {
        let fits = |report: &Value| {
            let mut fields = wanted.as_object().unwrap().iter();
            fields.all(
                |(name, value)| match (report[name].as_str(), value.as_str()) {
                    (Some(text), Some(part)) if name == "text" => text.contains(part),
                    _ => report[name] == *value,
                },
            )
        };
        let reading = async {
            loop {
                let report: Value = serde_json::from_str(&self.process.next_line().await).unwrap();
                self.reports.push(report.clone());
                if fits(&report) {
                    return report;
                }
            }
        };
        in_time(&wanted.to_string(), reading).await
    }
}
