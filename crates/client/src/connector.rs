//! Requests to a hub, on behalf of one device.

use std::{sync::Arc, time::Duration};

use bytes::Bytes;
use cordon_core::answers::Page;
use reqwest::{
    Method, RequestBuilder,
    header::{AUTHORIZATION, CONTENT_TYPE, HeaderValue},
    redirect,
};
use serde::{Serialize, de::DeserializeOwned};

use crate::{Error, HubAddress, Live, Notices, tls};

pub(crate) const CONNECT_TIMEOUT: Duration = Duration::from_secs(5);
/// Long enough for the hub to take in the largest file.
const ANSWER_TIMEOUT: Duration = Duration::from_secs(120);

/// Cheap to clone. Paths are those below `/api/v1`.
#[derive(Debug, Clone)]
pub struct Connector {
    pub(crate) address: HubAddress,
    pub(crate) authorization: HeaderValue,
    pub(crate) tls: Arc<rustls::ClientConfig>,
    pub(crate) tries_datagrams: bool,
    http: reqwest::Client,
}

/// An answer as it came, whether success or problem.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct RawAnswer {
    pub status: u16,
    pub body: Bytes,
}

impl RawAnswer {
    /// The body of a success, or the problem that the hub named.
    pub fn json<T: DeserializeOwned>(&self) -> Result<T, Error> {
        if !(200..300).contains(&self.status) {
            return Err(Error::from_answer(self.status, &self.body));
        }
        let body = if self.body.is_empty() {
            b"null"
        } else {
            &self.body[..]
        };
        serde_json::from_slice(body).map_err(|error| Error::Garbled(error.to_string()))
    }
}

impl Connector {
    pub fn new(address: HubAddress, token: &str) -> Result<Self, Error> {
        let mut authorization = HeaderValue::try_from(format!("Bearer {}", token.trim()))
            .map_err(|_| Error::BadAddress("a token is one word of letters and digits".into()))?;
        authorization.set_sensitive(true);

        let failed =
            |error: &(dyn std::error::Error + 'static)| Error::unreachable(&address, error);
        let tls = tls::pinned_to(address.fingerprint, address.authority)
            .map_err(|error| failed(&error))?;
        let http = client(&tls).read_timeout(ANSWER_TIMEOUT).build();
        let http = http.map_err(|error| failed(&error))?;
        Ok(Self {
            address,
            authorization,
            tls: Arc::new(tls),
            tries_datagrams: true,
            http,
        })
    }

    /// Keeps voice on the stream, and sends no UDP.
    pub fn without_datagrams(self) -> Self {
        Self {
            tries_datagrams: false,
            ..self
        }
    }

    pub fn address(&self) -> &HubAddress {
        &self.address
    }

    /// Opens the live stream in the background. It stays up until every [`Live`] is dropped.
    pub fn connect(&self) -> (Live, Notices) {
        Live::spawn(self.clone())
    }

    pub async fn get<T: DeserializeOwned>(&self, path: &str) -> Result<T, Error> {
        self.send(self.request(Method::GET, path)).await?.json()
    }

    /// Every item of a list, page after page.
    pub async fn get_all<T: DeserializeOwned>(&self, path: &str) -> Result<Vec<T>, Error> {
        let joint = if path.contains('?') { '&' } else { '?' };
        let mut page: Page<T> = self.get(path).await?;
        let mut items = page.items;
        while let Some(cursor) = page.next {
            page = self.get(&format!("{path}{joint}after={cursor}")).await?;
            items.append(&mut page.items);
        }
        Ok(items)
    }

    pub async fn post<T: DeserializeOwned>(
        &self,
        path: &str,
        body: &impl Serialize,
    ) -> Result<T, Error> {
        let request = self.request(Method::POST, path).json(body);
        self.send(request).await?.json()
    }

    pub async fn patch<T: DeserializeOwned>(
        &self,
        path: &str,
        body: &impl Serialize,
    ) -> Result<T, Error> {
        let request = self.request(Method::PATCH, path).json(body);
        self.send(request).await?.json()
    }

    /// For files, pictures and tiles, and for passing on the requests of a page.
    pub async fn raw(
        &self,
        method: Method,
        path: &str,
        content_type: &str,
        body: impl Into<Bytes>,
    ) -> Result<RawAnswer, Error> {
        let request = self.request(method, path);
        self.send(request.header(CONTENT_TYPE, content_type).body(body.into()))
            .await
    }

    /// Posts a file of any size, without holding it in memory, for as long as that takes.
    pub async fn upload(&self, path: &str, file: tokio::fs::File) -> Result<RawAnswer, Error> {
        let patient = client(&self.tls).build();
        let http = patient.map_err(|error| Error::unreachable(&self.address.origin(), &error))?;
        let request = Self {
            http,
            ..self.clone()
        }
        .request(Method::POST, path);
        self.send(
            request
                .header(CONTENT_TYPE, "application/octet-stream")
                .body(file),
        )
        .await
    }

    fn request(&self, method: Method, path: &str) -> RequestBuilder {
        (self.http.request(method, self.address.route(path)))
            .header(AUTHORIZATION, self.authorization.clone())
    }

    async fn send(&self, request: RequestBuilder) -> Result<RawAnswer, Error> {
        let failed = |error| Error::unreachable(&self.address.origin(), &error);
        let answer = request.send().await.map_err(failed)?;
        Ok(RawAnswer {
            status: answer.status().as_u16(),
            body: answer.bytes().await.map_err(failed)?,
        })
    }
}

/// The token goes to the hub and nowhere else: not to a proxy, and not after a redirect.
fn client(tls: &rustls::ClientConfig) -> reqwest::ClientBuilder {
    reqwest::Client::builder()
        .tls_backend_preconfigured(tls.clone())
        .no_proxy()
        .redirect(redirect::Policy::none())
        .connect_timeout(CONNECT_TIMEOUT)
}
