//! A hub that lets phones join, on loopback.

use std::{net::SocketAddr, path::PathBuf, sync::Arc};

use rustls::{
    ClientConfig, RootCertStore,
    crypto::aws_lc_rs::default_provider,
    pki_types::{CertificateDer, pem::PemObject},
};
use serde_json::Value;
use tokio::net::TcpStream;
use tokio_rustls::{TlsConnector, client::TlsStream};

use crate::HubProcess;

impl HubProcess {
    /// More of the configuration can follow, beginning with keys of `[join]`.
    pub async fn open_to_phones(config: &str) -> Self {
        let config = format!("[join]\nopen = true\nlisten = '127.0.0.1:0'\n{config}");
        Self::start_with(&[], &config).await
    }

    /// Of `page`, `plain`, `tak` or `mumble`.
    pub async fn door(&self, name: &str) -> SocketAddr {
        let port = self.get("/joining").await["ports"][name].as_u64().unwrap();
        SocketAddr::from(([127, 0, 0, 1], port.try_into().unwrap()))
    }

    /// The secret that a new join code's link holds, and the whole answer.
    pub async fn join_code(&self, request: Value) -> (String, Value) {
        let code = self.post("/join-codes", request).await;
        let words = code["by_hand"].to_string();
        let mut words = words.split(|c: char| !c.is_ascii_alphanumeric());
        (
            words.find(|word| word.len() == 24).unwrap().to_owned(),
            code,
        )
    }

    /// As a phone that has installed the hub's authority, and has accepted its Mumble certificate.
    pub fn trusting(&self) -> Arc<ClientConfig> {
        trusting(&["ca.pem", "mumble.pem"].map(|name| self.data().join(name)))
    }

    pub fn https(&self) -> reqwest::Client {
        let client = reqwest::Client::builder().no_proxy();
        (client
            .tls_backend_preconfigured(ClientConfig::clone(&self.trusting()))
            .build())
        .unwrap()
    }
}

fn trusting(files: &[PathBuf]) -> Arc<ClientConfig> {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(
        files
            .iter()
            .map(|file| CertificateDer::from_pem_file(file).unwrap()),
    );
    let config = ClientConfig::builder_with_provider(default_provider().into());
    let config = config.with_safe_default_protocol_versions().unwrap();
    Arc::new(config.with_root_certificates(roots).with_no_client_auth())
}

pub async fn connect_tls(address: SocketAddr, config: Arc<ClientConfig>) -> TlsStream<TcpStream> {
    let tcp = TcpStream::connect(address).await.unwrap();
    tcp.set_nodelay(true).unwrap();
    (TlsConnector::from(config)
        .connect("localhost".try_into().unwrap(), tcp)
        .await)
        .unwrap()
}
