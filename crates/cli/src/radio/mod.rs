//! `cordon radio`: a member's device with files, or a real radio, for its microphone and speaker.

#[cfg(feature = "bridge")]
mod bridge;
#[cfg(feature = "bridge")]
mod devices;
mod groups;
mod listen;
mod talk;

use anyhow::{Context, Result};
use cordon_client::{Connector, HubAddress, Live, Notice, Notices};
use cordon_core::stream::Update;

#[cfg(feature = "bridge")]
pub(crate) use self::{bridge::Bridge, devices::list_devices};
pub(crate) use self::{
    groups::Groups,
    listen::Listen,
    talk::{NoFloor, Talk},
};

#[derive(Debug, clap::Args)]
struct SignIn {
    /// The hub's address, or a link to it.
    #[arg(long, value_name = "URL", env = "CORDON_URL", hide_env_values = true)]
    hub: String,
    /// This device's token, unless the link holds it.
    #[arg(long, env = "CORDON_TOKEN", hide_env_values = true)]
    token: Option<String>,
    /// Keep voice on the WebSocket, and do not try QUIC.
    #[arg(long)]
    no_udp: bool,
}

impl SignIn {
    fn connector(self) -> Result<Connector> {
        let address: HubAddress = self.hub.parse()?;
        let token = address.token().map(str::to_owned).or(self.token);
        let token = token.filter(|token| !token.is_empty());
        let token = token.context("set CORDON_TOKEN to this device's token")?;
        let mut connector = Connector::new(address, &token)?;
        if self.no_udp {
            connector = connector.without_datagrams();
        }
        Ok(connector)
    }

    async fn connect(self) -> Result<(Live, Notices)> {
        connect(&self.connector()?).await
    }
}

/// Returns once the hub routes voice to this device, which it does before the first snapshot.
async fn connect(connector: &Connector) -> Result<(Live, Notices)> {
    let (live, mut notices) = connector.connect();
    loop {
        match notices.recv().await.context("the connection ended")? {
            Notice::Offline(error) => return Err(error.into()),
            Notice::Update(update) if matches!(*update, Update::Snapshot { .. }) => {
                return Ok((live, notices));
            }
            _ => {}
        }
    }
}

/// The hub enforces all that a radio like this could do, so to hear a policy is to obey it.
async fn acknowledge(live: &Live, notice: &Notice) {
    if let Notice::Update(update) = notice
        && let Update::Policy(policy) = &**update
    {
        live.acknowledge(policy.revision).await;
    }
}
