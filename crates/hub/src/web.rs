//! Asking servers on the internet for things, within bounds. An address may hold a key, so no
//! error here repeats one.

use std::{error::Error as _, fmt, sync::Arc, time::Duration};

use axum::http::{HeaderMap, Response, StatusCode, header};
use bytes::{Bytes, BytesMut};
use reqwest::{Client, ClientBuilder, redirect};
use rustls::{ClientConfig, RootCertStore, crypto::aws_lc_rs};
use rustls_platform_verifier::BuilderVerifierExt;
use tokio::{sync::OnceCell, task::spawn_blocking};
use url::{Host, Url};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(8);
const LONGEST_SILENCE: Duration = Duration::from_secs(15);
const LONGEST_REQUEST: Duration = Duration::from_secs(180);
const MOST_REDIRECTS: usize = 5;
const USUAL_REST: Duration = Duration::from_secs(10);
const LONGEST_REST: Duration = Duration::from_secs(600);

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub(crate) enum Trouble {
    #[error("the server cannot be reached")]
    Unreachable,
    #[error("the server did not answer in time")]
    Silent,
    #[error("the server's certificate is not trusted")]
    Untrusted,
    #[error("the server redirects in a circle, or to an address with no encryption")]
    Redirected,
    #[error("the server refuses ({0}); check the address and its key")]
    Refuses(StatusCode),
    #[error("the server asks for fewer requests")]
    Overworked(Duration),
    #[error("the server answers {0}")]
    Fails(StatusCode),
    #[error("the server's answer is too large")]
    TooLarge,
    #[error("the server's answer is not {0}")]
    Unexpected(&'static str),
    #[error("the server does not answer range requests, as one with a PMTiles archive must")]
    NoRanges,
    #[error("the archive was replaced on the server while it was being read")]
    Replaced,
}

impl Trouble {
    /// How long to leave the server alone. What fails at once costs nothing to try again.
    pub(crate) fn rest(&self) -> Duration {
        match self {
            Self::Overworked(rest) => *rest,
            Self::Silent => USUAL_REST,
            _ => Duration::ZERO,
        }
    }

    fn of_status(status: StatusCode, headers: &HeaderMap) -> Self {
        let asked = headers.get(header::RETRY_AFTER);
        let asked = asked.and_then(|seconds| seconds.to_str().ok()?.parse().ok());
        match (status.as_u16(), asked.map(Duration::from_secs)) {
            (429 | 503, Some(rest)) => Self::Overworked(rest.min(LONGEST_REST)),
            (429, None) => Self::Overworked(USUAL_REST),
            (401 | 403, _) => Self::Refuses(status),
            _ => Self::Fails(status),
        }
    }
}

impl From<reqwest::Error> for Trouble {
    fn from(error: reqwest::Error) -> Self {
        // rustls' error lies inside I/O errors, which give only its words.
        let mut causes = std::iter::successors(error.source(), |&cause| cause.source());
        if error.is_timeout() {
            Self::Silent
        } else if error.is_redirect() {
            Self::Redirected
        } else if causes.any(|cause| cause.to_string().contains("certificate")) {
            Self::Untrusted
        } else {
            Self::Unreachable
        }
    }
}

/// Cheap to clone. It is set up at its first use, which most hubs never come to.
#[derive(Clone)]
pub(crate) struct Web {
    user_agent: Arc<str>,
    direct: Arc<OnceCell<Client>>,
    /// Through the proxy that the environment names, if it names one.
    outward: Arc<OnceCell<Client>>,
}

impl Web {
    pub(crate) fn new(contact: Option<&str>) -> Self {
        let contact = contact.map_or_else(String::new, |contact| format!("; {contact}"));
        let version = env!("CARGO_PKG_VERSION");
        Self {
            user_agent: format!("Cordon/{version} (dispatch console{contact})").into(),
            direct: Arc::default(),
            outward: Arc::default(),
        }
    }

    /// The answer is a success, "not modified" or "not found".
    pub(crate) async fn get(
        &self,
        url: Url,
        headers: HeaderMap,
        most_bytes: u64,
    ) -> Result<Response<Bytes>, Trouble> {
        let wants_range = headers.contains_key(header::RANGE);
        let request = self.client_for(&url).await?.get(url).headers(headers);
        let mut answer = request.send().await?;
        match answer.status() {
            StatusCode::OK if wants_range => return Err(Trouble::NoRanges),
            StatusCode::NOT_MODIFIED | StatusCode::NOT_FOUND => {}
            status if status.is_success() => {}
            status => return Err(Trouble::of_status(status, answer.headers())),
        }

        let mut body = BytesMut::new();
        while let Some(chunk) = answer.chunk().await? {
            if (body.len() + chunk.len()) as u64 > most_bytes {
                return Err(Trouble::TooLarge);
            }
            body.extend_from_slice(&chunk);
        }
        let mut response = Response::new(body.freeze());
        *response.status_mut() = answer.status();
        *response.headers_mut() = std::mem::take(answer.headers_mut());
        Ok(response)
    }

    async fn client_for(&self, url: &Url) -> Result<&Client, Trouble> {
        let is_local = is_local(url);
        let cell = if is_local {
            &self.direct
        } else {
            &self.outward
        };
        let user_agent = self.user_agent.clone();
        let building = async || {
            let built = spawn_blocking(move || client(&user_agent, is_local)).await;
            built.ok().flatten().ok_or(Trouble::Unreachable)
        };
        cell.get_or_try_init(building).await
    }
}

impl fmt::Debug for Web {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Web").field(&self.user_agent).finish()
    }
}

/// No proxy is asked for such a server.
pub(crate) fn is_local(url: &Url) -> bool {
    match url.host() {
        Some(Host::Ipv4(ip)) => ip.is_loopback() || ip.is_private(),
        Some(Host::Ipv6(ip)) => ip.is_loopback(),
        host => host == Some(Host::Domain("localhost")),
    }
}

/// It reads the system's certificates from disk.
pub(crate) fn builder(is_direct: bool) -> Option<ClientBuilder> {
    let tls = ClientConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()));
    let tls = tls.with_safe_default_protocol_versions().ok()?;
    // A machine with no certificates can still reach a plain server on its own network.
    let tls = (tls.clone().with_platform_verifier())
        .unwrap_or_else(|_| tls.with_root_certificates(RootCertStore::empty()));
    let client = Client::builder()
        .tls_backend_preconfigured(tls.with_no_client_auth())
        .connect_timeout(CONNECT_TIMEOUT)
        .read_timeout(LONGEST_SILENCE);
    Some(if is_direct { client.no_proxy() } else { client })
}

fn client(user_agent: &str, is_direct: bool) -> Option<Client> {
    let redirects = redirect::Policy::custom(|attempt| {
        let was_encrypted = attempt.previous().iter().any(|url| url.scheme() == "https");
        let is_weaker = was_encrypted && attempt.url().scheme() != "https";
        match is_weaker || attempt.previous().len() > MOST_REDIRECTS {
            true => attempt.error(Trouble::Redirected),
            false => attempt.follow(),
        }
    });
    let client = builder(is_direct)?
        .user_agent(user_agent)
        .redirect(redirects)
        // It would hand the key to whomever a redirect names.
        .referer(false)
        .timeout(LONGEST_REQUEST);
    client.build().ok()
}

/// The body of an answer that had to be there.
pub(crate) fn found(response: Response<Bytes>) -> Result<Bytes, Trouble> {
    match response.status() {
        status if status.is_success() => Ok(response.into_body()),
        status => Err(Trouble::Fails(status)),
    }
}

pub(crate) fn web_address(text: &str) -> Result<Url, &'static str> {
    let url = Url::parse(text).ok();
    let url = url.filter(|url| ["http", "https"].contains(&url.scheme()));
    url.ok_or("write an address that begins with https:// or http://")
}
