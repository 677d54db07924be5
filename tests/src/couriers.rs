//! A mail server and an SMS provider, on loopback.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};

use axum::{
    Router,
    http::{StatusCode, request::Parts},
};
use reqwest::Url;
use serde_json::{Value, json};
use tempfile::TempDir;
use tokio::{net::TcpListener, sync::mpsc, task::JoinSet};

use crate::{Peer, in_time};

#[derive(Debug)]
pub struct MailServer {
    /// The `[email]` section that reaches it.
    pub config: String,
    peer: Peer,
    _folder: TempDir,
}

impl MailServer {
    /// With `plain`, `starttls` or `tls`. Gives `None` as [`Peer::start`] does.
    pub async fn start(security: &str) -> Option<Self> {
        let folder = tempfile::tempdir().unwrap();
        let mut peer = Peer::start("smtp_peer.py", &[security, folder.path().to_str().unwrap()])?;
        let port = peer.until(json!({"listening": true})).await["port"].take();
        let authority = folder.path().join("mail-ca.pem");
        let config = format!(
            "[email]\nserver = '127.0.0.1:{port}'\nsecurity = '{security}'\nuser = 'dispatch'\n\
             password = 'correct horse'\nfrom = 'Harbour Rescue <dispatch@rescue.example>'\n\
             authority = '{}'\n",
            authority.display()
        );
        Some(Self {
            config,
            peer,
            _folder: folder,
        })
    }

    /// The next one: its `sender`, `recipients`, `headers` and `text`, and whether it came
    /// `encrypted`.
    pub async fn message(&mut self) -> Value {
        self.peer.until(json!({"delivered": true})).await
    }
}

#[derive(Debug)]
pub struct SmsRequest {
    pub head: Parts,
    pub body: String,
}

impl SmsRequest {
    /// The fields of its form, or of its query if it has no body.
    pub fn fields(&self) -> BTreeMap<String, String> {
        let mut url = Url::parse("http://localhost").unwrap();
        url.set_query(match &*self.body {
            "" => self.head.uri.query(),
            form => Some(form),
        });
        url.query_pairs().into_owned().collect()
    }
}

#[derive(Debug)]
pub struct SmsProvider {
    pub url: String,
    answer: Arc<Mutex<(StatusCode, &'static str)>>,
    requests: mpsc::UnboundedReceiver<SmsRequest>,
    _serving: JoinSet<std::io::Result<()>>,
}

impl SmsProvider {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}/messages", listener.local_addr().unwrap());
        let answer = Arc::new(Mutex::new((StatusCode::CREATED, "{}")));
        let (answering, (noting, requests)) = (answer.clone(), mpsc::unbounded_channel());
        let router = Router::new().fallback(async move |head: Parts, body: String| {
            noting.send(SmsRequest { head, body }).ok();
            *answering.lock().unwrap()
        });
        let mut serving = JoinSet::new();
        serving.spawn(axum::serve(listener, router).into_future());
        Self {
            url,
            answer,
            requests,
            _serving: serving,
        }
    }

    /// An `[sms]` section in Twilio's manner, with the fields `To` and `Body`.
    pub fn config(&self) -> String {
        format!(
            "[sms]\nurl = '{}'\nuser = 'AC123'\npassword = 'hush'\n\
             form = {{ From = '+358400000000', To = '{{to}}', Body = '{{text}}' }}\n",
            self.url
        )
    }

    pub fn answer(&self, status: u16, body: &'static str) {
        *self.answer.lock().unwrap() = (status.try_into().unwrap(), body);
    }

    pub async fn request(&mut self) -> SmsRequest {
        in_time("an SMS", self.requests.recv()).await.unwrap()
    }

    /// Whether every request so far has been taken with [`request`](Self::request).
    pub fn is_idle(&self) -> bool {
        self.requests.is_empty()
    }
}
