//! `cordon serve`, and its API as a script would use it.

use std::{
    fs,
    ops::Deref,
    path::{Path, PathBuf},
};

use cordon_client::{Connector, Error, Method};
use cordon_core::answers::Problem;
use serde_json::{Value, json};
use tempfile::TempDir;
use tokio::process::Command;

use crate::{Process, eventually, program};

const LOG_FILE: &str = "hub.log";

/// For what the connector would never send.
pub fn http() -> reqwest::Client {
    rustls::crypto::aws_lc_rs::default_provider()
        .install_default()
        .ok();
    reqwest::Client::builder().no_proxy().build().unwrap()
}

/// The API as one member.
#[derive(Debug, Clone)]
pub struct Api {
    pub connector: Connector,
    pub id: String,
    pub token: String,
}

impl Api {
    pub async fn sign_in(address: &str, token: &str) -> Self {
        let connector = Connector::new(address.parse().unwrap(), token).unwrap();
        let me: Value = connector.get("/me").await.unwrap();
        Self {
            connector,
            id: me["id"].as_str().unwrap().to_owned(),
            token: token.trim().to_owned(),
        }
    }

    /// As the administrator of the hub that runs in this data folder.
    pub async fn of_folder(data: &Path) -> Self {
        let read = |name| fs::read_to_string(data.join(name)).ok();
        let address = eventually("the hub's address", async || read("hub.url")).await;
        Self::sign_in(&address, &read("admin.token").unwrap()).await
    }

    pub fn url(&self) -> String {
        self.connector.address().to_string()
    }

    pub async fn get(&self, path: &str) -> Value {
        self.connector.get(path).await.unwrap()
    }

    pub async fn list(&self, path: &str) -> Vec<Value> {
        self.connector.get_all(path).await.unwrap()
    }

    pub async fn post(&self, path: &str, body: Value) -> Value {
        self.connector.post(path, &body).await.unwrap()
    }

    pub async fn patch(&self, path: &str, body: Value) -> Value {
        self.connector.patch(path, &body).await.unwrap()
    }

    pub async fn send(
        &self,
        method: &str,
        path: &str,
        body: impl AsRef<[u8]>,
    ) -> Result<Value, Problem> {
        let (method, body) = (method.parse::<Method>().unwrap(), body.as_ref().to_vec());
        let answer = self.connector.raw(method, path, "application/json", body);
        answer.await.unwrap().json().map_err(|error| match error {
            Error::Refused(problem) => problem,
            other => panic!("{path}: {other}"),
        })
    }

    /// Makes something, and gives its id.
    pub async fn create(&self, path: &str, body: Value) -> String {
        self.post(path, body).await["id"]
            .as_str()
            .unwrap()
            .to_owned()
    }

    pub async fn add(&self, member: Value) -> Self {
        let added = self.post("/members", member).await;
        Self::sign_in(&self.url(), added["token"].as_str().unwrap()).await
    }

    pub async fn responder(&self, callsign: &str) -> Self {
        self.add(json!({"callsign": callsign, "role": "responder"}))
            .await
    }

    pub async fn talkgroup(&self, members: &[&Self]) -> String {
        let members: Vec<_> = members.iter().map(|member| &member.id).collect();
        self.create(
            "/talkgroups",
            json!({"name": "Fireground", "members": members}),
        )
        .await
    }

    /// Two responders in a talkgroup.
    pub async fn fireground(&self) -> (String, Self, Self) {
        let (engine, ladder) = (
            self.responder("Engine 4").await,
            self.responder("Ladder 2").await,
        );
        (self.talkgroup(&[&engine, &ladder]).await, engine, ladder)
    }

    /// The answer as it came, with its headers.
    pub async fn download(&self, path: &str) -> reqwest::Response {
        let request = http().get(format!("{}/api/v1{path}", self.url()));
        request.bearer_auth(&self.token).send().await.unwrap()
    }

    pub async fn report(&self, lat: f64, lon: f64) -> Value {
        self.post("/positions", json!([{"lat": lat, "lon": lon}]))
            .await
    }

    /// `cordon radio`, signed in as this member.
    pub fn radio(&self) -> Command {
        self.cordon("radio")
    }

    /// One of `cordon`'s commands, signed in as this member.
    pub fn cordon(&self, command: &str) -> Command {
        let mut cordon = Command::new(program("cordon"));
        cordon.arg(command).kill_on_drop(true);
        cordon
            .env("CORDON_URL", self.url())
            .env("CORDON_TOKEN", &self.token);
        cordon
    }
}

/// A hub in a folder of its own. It dereferences to its administrator's [`Api`].
#[derive(Debug)]
pub struct HubProcess {
    pub process: Process,
    admin: Api,
    arguments: Vec<String>,
    folder: TempDir,
}

impl HubProcess {
    pub async fn start() -> Self {
        Self::start_with(&[], "").await
    }

    pub async fn start_with(arguments: &[&str], config: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("cordon.toml"), config).unwrap();
        let arguments: Vec<_> = arguments.iter().map(|&word| word.to_owned()).collect();
        let (process, admin) = serve(folder.path(), "127.0.0.1:0", &arguments).await;
        Self {
            process,
            admin,
            arguments,
            folder,
        }
    }

    /// Kills it, and starts it again at the same address.
    pub async fn crash_and_restart(&mut self) {
        self.process.kill().await;
        let address = self.url().replace("http://", "");
        (self.process, self.admin) = serve(self.folder.path(), &address, &self.arguments).await;
    }

    pub fn data(&self) -> PathBuf {
        self.scratch("data")
    }

    pub fn log(&self) -> String {
        fs::read_to_string(self.scratch(LOG_FILE)).unwrap()
    }

    /// A path that is cleared away with the hub.
    pub fn scratch(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }
}

impl Drop for HubProcess {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("The hub's log:\n{}", self.log());
        }
    }
}

impl Deref for HubProcess {
    type Target = Api;

    fn deref(&self) -> &Api {
        &self.admin
    }
}

async fn serve(folder: &Path, listen: &str, arguments: &[String]) -> (Process, Api) {
    let mut command = Command::new(program("cordon"));
    command
        .current_dir(folder)
        .args(["serve", "--data", "data", "--config", "cordon.toml"]);
    let log = fs::File::options()
        .create(true)
        .append(true)
        .open(folder.join(LOG_FILE));
    command.stderr(log.unwrap());
    let mut process = Process::spawn(command.args(["--listen", listen]).args(arguments));
    let line = process.line().await;
    let url = line.strip_prefix("listening on ").unwrap();
    let token = fs::read_to_string(folder.join("data/admin.token")).unwrap();
    let admin = Api::sign_in(url, &token).await;
    (process, admin)
}
