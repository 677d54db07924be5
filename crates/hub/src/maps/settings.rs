//! The `[maps]` section of the configuration.

use serde::Deserialize;
use url::Url;

use crate::web::web_address;

const PUBLIC_NOMINATIM: &str = "https://nominatim.openstreetmap.org";

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    pub(super) nominatim: Server,
    pub(super) contact: Option<Contact>,
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Server(pub(super) Url);

impl Server {
    pub(super) fn host(&self) -> &str {
        self.0.host_str().unwrap_or_default()
    }
}

impl Default for Server {
    fn default() -> Self {
        Self(PUBLIC_NOMINATIM.parse().expect("every hub parses it"))
    }
}

impl TryFrom<String> for Server {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        web_address(&text).map(Self)
    }
}

/// The rest of the address may be a key.
impl std::fmt::Debug for Server {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Server").field(&self.host()).finish()
    }
}

/// How those who run a server can reach the agency. It goes in the User-Agent.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Contact(pub(super) String);

impl TryFrom<String> for Contact {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        match text.chars().all(|c| c == ' ' || c.is_ascii_graphic()) {
            true => Ok(Self(text)),
            false => Err("write the contact on one line, in ASCII"),
        }
    }
}
