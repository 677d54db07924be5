//! The `[email]` section, and sending by SMTP.

use std::{fs, path::PathBuf};

use lettre::{
    Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    message::{Mailbox, SinglePart},
    transport::smtp::{
        self,
        authentication::Credentials,
        client::{Certificate, CertificateStore, Tls, TlsParameters, TlsParametersBuilder},
        extension::ClientId,
    },
};
use rustls::pki_types::{CertificateDer, pem::PemObject};
use serde::Deserialize;
use tokio::task::spawn_blocking;
use url::{Host, Url};

use super::Secret;
use crate::{Error, keys};

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Settings {
    server: Server,
    #[serde(default)]
    security: Security,
    user: Option<String>,
    #[serde(default)]
    password: Secret<String>,
    from: Sender,
    /// Who vouches for the server, in the place of the authorities that the system trusts.
    pub(crate) authority: Option<PathBuf>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Security {
    /// Nothing is sent to a server that does not offer it.
    #[default]
    StartTls,
    Tls,
    Plain,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(try_from = "String")]
struct Server {
    host: String,
    port: Option<u16>,
}

impl TryFrom<String> for Server {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let url = Url::parse(&format!("smtp://{text}")).ok();
        let server = url.filter(|_| !text.contains(['/', '@'])).and_then(|url| {
            let host = match url.host()? {
                Host::Ipv6(ip) => ip.to_string(),
                host => host.to_string(),
            };
            let port = url.port();
            Some(Self { host, port })
        });
        server.ok_or("write the server as HOST or HOST:PORT")
    }
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(try_from = "String")]
struct Sender(Mailbox);

impl TryFrom<String> for Sender {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let advice = "write the sender as name@example.org, or Name <name@example.org>";
        text.parse().map(Self).map_err(|_| advice)
    }
}

#[derive(Debug)]
pub(super) struct Mailer {
    settings: Settings,
    tls: TlsParametersBuilder,
}

impl Mailer {
    pub(super) fn new(settings: Settings) -> Result<Self, Error> {
        let mut tls = TlsParameters::builder(settings.server.host.clone());
        if let Some(path) = &settings.authority {
            let pem = fs::read(path).map_err(Error::file(path))?;
            let is_there = CertificateDer::from_pem_slice(&pem).is_ok();
            let authority = Certificate::from_pem(&pem).ok().filter(|_| is_there);
            let authority = authority.ok_or_else(|| Error::Certificate {
                path: path.clone(),
                cause: "it holds no certificate in PEM".to_owned(),
            })?;
            tls = (tls.certificate_store(CertificateStore::None)).add_root_certificate(authority);
        }
        Ok(Self { settings, tls })
    }

    pub(super) async fn send(&self, to: Address, subject: &str, body: &str) -> Result<(), String> {
        let Sender(from) = &self.settings.from;
        let id = hex::encode(keys::random::<16>());
        let message = Message::builder()
            .from(from.clone())
            .to(to.into())
            // It may hold a name that somebody typed, and a header is one line.
            .subject(subject.replace(char::is_control, " "))
            .message_id(Some(format!("<{id}@{}>", from.email.domain())))
            .singlepart(SinglePart::plain(body.to_owned()));
        let message = message.map_err(|error| error.to_string())?;
        let sent = self.transport().await?.send(message).await;
        sent.map(drop).map_err(|error| in_words(&error))
    }

    async fn transport(&self) -> Result<AsyncSmtpTransport<Tokio1Executor>, String> {
        let Settings { server, from, .. } = &self.settings;
        let (tls, usual_port) = match self.settings.security {
            Security::StartTls => (Tls::Required(self.trust().await?), smtp::SUBMISSION_PORT),
            Security::Tls => (Tls::Wrapper(self.trust().await?), smtp::SUBMISSIONS_PORT),
            Security::Plain => (Tls::None, smtp::SMTP_PORT),
        };
        let mut transport = AsyncSmtpTransport::<Tokio1Executor>::builder_dangerous(&server.host)
            .port(server.port.unwrap_or(usual_port))
            .hello_name(ClientId::Domain(from.0.email.domain().to_owned()))
            .tls(tls);
        if let Some(user) = self.settings.user.clone() {
            let Secret(password) = self.settings.password.clone();
            transport = transport.credentials(Credentials::new(user, password));
        }
        Ok(transport.build())
    }

    /// It reads the system's certificates from disk.
    async fn trust(&self) -> Result<TlsParameters, String> {
        let tls = self.tls.clone();
        let built = spawn_blocking(move || tls.build_rustls()).await;
        let built = built.map_err(|error| error.to_string())?;
        built.map_err(|error| format!("no authority is trusted here ({error})"))
    }
}

/// A server's own words may repeat what it was sent, so only its code is passed on.
fn in_words(error: &smtp::Error) -> String {
    let said = error.to_string();
    let cause = match error.status().map(u16::from) {
        Some(code @ (530 | 534 | 535)) => {
            return format!("the server refuses ({code}); check its user and password");
        }
        Some(code @ 550..=553) => {
            return format!("the server refuses the sender or the recipient ({code})");
        }
        Some(code @ ..500) => return format!("the server is busy ({code}); try again later"),
        Some(code) => return format!("the server refuses ({code})"),
        None if error.is_timeout() => "the server did not answer in time",
        None if said.contains("certificate") => "the server's certificate is not trusted",
        None if said.contains("STARTTLS") => "the server does not offer STARTTLS",
        None if said.contains("authentication") => "the server takes no password on this port",
        None if said.contains("SMTPUTF8") => "the server takes only addresses in ASCII",
        None if error.is_response() || error.is_tls() || said.contains("corrupt") => {
            "the server does not speak as expected; check its port and security"
        }
        None => "the server cannot be reached",
    };
    cause.to_owned()
}
