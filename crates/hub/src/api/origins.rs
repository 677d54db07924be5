//! Keeps other sites' pages out. A browser lets any page send requests to any address, the hub's
//! included, but says truthfully which page it is and what name it asked for.

use std::net::{IpAddr, SocketAddr};

use axum::{
    extract::{ConnectInfo, FromRequestParts, Request, State},
    http::{HeaderMap, StatusCode, header, request::Parts, uri::Authority},
    middleware::Next,
    response::Response,
};
use serde::Deserialize;

use super::{Answer, Api, Fault};

/// The `[proxy]` section.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ProxySettings {
    /// By which browsers reach the hub through a reverse proxy.
    names: Vec<Name>,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(try_from = "String")]
struct Name(Authority);

impl TryFrom<String> for Name {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let name = text.parse().ok().filter(|_| !text.contains(['@', '*']));
        name.map(Self).ok_or("write each name as HOST or HOST:PORT")
    }
}

impl ProxySettings {
    /// Another site can point a name of its own at this machine, but not an address or `localhost`.
    fn answers_to(&self, host: &Authority) -> bool {
        let host = host.host().trim_end_matches('.').to_ascii_lowercase();
        let is_listed = |Name(name): &Name| name.host().eq_ignore_ascii_case(&host);
        host.trim_matches(['[', ']']).parse::<IpAddr>().is_ok()
            || host.rsplit('.').next() == Some("localhost")
            || self.names.iter().any(is_listed)
    }

    fn is_own_page(&self, origin: &str, host: Option<&Authority>, is_encrypted: bool) -> bool {
        let (page, usual_port) = match origin.split_once("://") {
            Some(("https", page)) => (page, 443),
            Some(("http", page)) if !is_encrypted => (page, 80),
            _ => return false,
        };
        let place = |name: &Authority| {
            let port = name.port_u16().unwrap_or(usual_port);
            (name.host().to_ascii_lowercase(), port)
        };
        let mut own = self.names.iter().map(|Name(name)| name).chain(host);
        (page.parse()).is_ok_and(|page| own.any(|own| place(own) == place(&page)))
    }
}

pub(super) async fn admit(
    State(api): State<Api>,
    request: Request,
    next: Next,
) -> Answer<Response> {
    let (headers, is_encrypted) = (request.headers(), api.tls.is_some());
    let host = text(headers, header::HOST.as_str());
    let name = host.and_then(|host| host.parse::<Authority>().ok());
    // With TLS, the browser has already held the name against the certificate.
    if let Some(host) = host.filter(|_| !is_encrypted)
        && !name.as_ref().is_some_and(|name| api.proxy.answers_to(name))
    {
        let detail = format_args!("this hub does not answer to {host:.200}; {ADVICE}");
        return Err(Fault::new(StatusCode::FORBIDDEN, "foreign_host", detail));
    }
    if let Some(origin) = text(headers, header::ORIGIN.as_str())
        && !api.proxy.is_own_page(origin, name.as_ref(), is_encrypted)
    {
        let detail = format_args!("a page of {origin:.200} may not use this hub; {ADVICE}");
        return Err(Fault::new(StatusCode::FORBIDDEN, "foreign_origin", detail));
    }
    Ok(next.run(request).await)
}

const ADVICE: &str = "if that is its reverse proxy, add it to [proxy] names";

/// For routes that act on a mere GET, which a page can cause with a picture and no `Origin`.
pub(crate) async fn refuse_pages(request: Request, next: Next) -> Answer<Response> {
    let headers = request.headers();
    let is_typed = text(headers, "sec-fetch-site").is_none_or(|site| site == "none");
    if headers.contains_key(header::ORIGIN) || !is_typed {
        let detail = "this route is for trackers, and not for web pages";
        return Err(Fault::new(StatusCode::FORBIDDEN, "foreign_origin", detail));
    }
    Ok(next.run(request).await)
}

/// A value that is not ASCII is there all the same.
fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    Some(headers.get(name)?.to_str().unwrap_or("?"))
}

/// The address that a request comes from. A reverse proxy on this machine is believed about it.
pub(super) struct Peer(pub(super) IpAddr);

impl FromRequestParts<Api> for Peer {
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, api: &Api) -> Answer<Self> {
        let ConnectInfo(peer) = (parts.extensions.get::<ConnectInfo<SocketAddr>>())
            .ok_or_else(|| Fault::internal("a listener does not say who has connected"))?;
        let peer = peer.ip().to_canonical();
        // All before the last are only what the client told the proxy.
        let last = parts.headers.get_all("x-forwarded-for").iter().next_back();
        let forwarded = last
            .filter(|_| peer.is_loopback() && !api.proxy.names.is_empty())
            .and_then(|list| list.to_str().ok()?.rsplit(',').next()?.trim().parse().ok());
        Ok(Self(forwarded.unwrap_or(peer)))
    }
}
