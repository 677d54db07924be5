//! Where a hub is, as people type and paste it.

use std::{fmt, net::SocketAddr, str::FromStr};

use url::{Url, form_urlencoded};

use crate::{Error, Fingerprint};

/// `http://127.0.0.1:7600`, or a link such as `https://hub:7600/#fingerprint=…&token=…`.
///
/// It is written back with its fingerprints, and never with its token.
#[derive(Clone, PartialEq, Eq)]
pub struct HubAddress {
    origin: String,
    pub(crate) host: String,
    pub(crate) port: u16,
    pub(crate) secure: bool,
    pub(crate) fingerprint: Option<Fingerprint>,
    pub(crate) authority: Option<Fingerprint>,
    token: Option<String>,
}

impl HubAddress {
    /// A hub speaks TLS exactly when it has a certificate.
    pub fn new(socket: SocketAddr, fingerprint: Option<Fingerprint>) -> Self {
        let secure = fingerprint.is_some();
        Self {
            origin: format!("{}://{socket}", if secure { "https" } else { "http" }),
            host: socket.ip().to_string(),
            port: socket.port(),
            secure,
            fingerprint,
            authority: None,
            token: None,
        }
    }

    /// Also trusts whatever certificate this authority, the hub's own, issues to it later.
    pub fn with_authority(self, authority: Option<Fingerprint>) -> Self {
        Self { authority, ..self }
    }

    /// Scheme, host and port.
    pub fn origin(&self) -> &str {
        &self.origin
    }

    pub fn fingerprint(&self) -> Option<Fingerprint> {
        self.fingerprint
    }

    pub fn authority(&self) -> Option<Fingerprint> {
        self.authority
    }

    /// The token that came in the link, if one did.
    pub fn token(&self) -> Option<&str> {
        self.token.as_deref()
    }

    pub(crate) fn route(&self, path: &str) -> String {
        format!("{}/api/v1{path}", self.origin)
    }
}

impl FromStr for HubAddress {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let bad = || {
            let shown = text.split('#').next().unwrap_or_default();
            Error::BadAddress(format!(
                "{shown:?} is not a hub's address; write it like http://127.0.0.1:7600"
            ))
        };
        let url = Url::parse(text.trim()).map_err(|_| bad())?;
        if !matches!(url.scheme(), "http" | "https") {
            return Err(bad());
        }
        let part = |name: &str| {
            form_urlencoded::parse(url.fragment()?.as_bytes())
                .find(|(key, _)| key == name)
                .map(|(_, value)| value.into_owned())
        };
        let host = url.host_str().ok_or_else(bad)?;
        Ok(Self {
            origin: url.origin().ascii_serialization(),
            host: host.trim_matches(['[', ']']).to_owned(),
            port: url.port_or_known_default().ok_or_else(bad)?,
            secure: url.scheme() == "https",
            fingerprint: part("fingerprint").map(|hex| hex.parse()).transpose()?,
            authority: part("authority").map(|hex| hex.parse()).transpose()?,
            token: part("token"),
        })
    }
}

impl fmt::Display for HubAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.origin)?;
        let pins = [
            ("fingerprint", self.fingerprint),
            ("authority", self.authority),
        ];
        let pins = pins
            .into_iter()
            .filter_map(|(name, pin)| Some((name, pin?)));
        pins.zip(["/#", "&"])
            .try_for_each(|((name, pin), joint)| write!(f, "{joint}{name}={pin}"))
    }
}

impl fmt::Debug for HubAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_gives_up_its_token_and_is_never_written_with_it() {
        let pin = Fingerprint::of(b"certificate");
        let link = format!(" https://[::1]:7600/#fingerprint={pin}&token=secret\n");
        let address: HubAddress = link.parse().unwrap();

        assert_eq!(address.token(), Some("secret"));
        assert_eq!((address.host.as_str(), address.port), ("::1", 7600));
        let written = format!("https://[::1]:7600/#fingerprint={pin}");
        assert_eq!(
            format!("{address} {address:?}"),
            format!("{written} {written}")
        );
    }

    #[test]
    fn an_address_with_no_scheme_is_refused_with_an_example() {
        let error = "localhost:7600#token=secret".parse::<HubAddress>();
        assert_eq!(
            error.unwrap_err().to_string(),
            r#""localhost:7600" is not a hub's address; write it like http://127.0.0.1:7600"#
        );
    }
}
