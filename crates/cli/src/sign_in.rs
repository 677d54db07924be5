//! How a command finds its hub, and as whom.

use anyhow::{Context, Result};
use cordon_client::{Connector, HubAddress};

#[derive(Debug, clap::Args)]
pub(crate) struct SignIn {
    /// The hub's address, or a link to it.
    #[arg(long, value_name = "URL", env = "CORDON_URL", hide_env_values = true)]
    hub: String,
    /// This device's token, unless the link holds it.
    #[arg(long, env = "CORDON_TOKEN", hide_env_values = true)]
    token: Option<String>,
}

impl SignIn {
    pub(crate) fn connector(self) -> Result<Connector> {
        connector(&self.hub, self.token)
    }
}

pub(crate) fn connector(hub: &str, token: Option<String>) -> Result<Connector> {
    let address: HubAddress = hub.parse()?;
    let token = address.token().map(str::to_owned).or(token);
    let token = token.filter(|token| !token.is_empty());
    let token = token.context("set CORDON_TOKEN to this device's token")?;
    Ok(Connector::new(address, &token)?)
}
