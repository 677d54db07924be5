//! `cordon radio`: a member's device with files, or a real radio, for its microphone and speaker.

#[cfg(feature = "bridge")]
mod bridge;
#[cfg(feature = "bridge")]
mod devices;
mod groups;
mod listen;
mod talk;

use anyhow::{Context, Result};
use cordon_client::{Connector, Live, Notice, Notices};
use cordon_core::stream::Update;

#[cfg(feature = "bridge")]
pub(crate) use self::{bridge::Bridge, devices::list_devices};
pub(crate) use self::{
    groups::Groups,
    listen::Listen,
    talk::{NoFloor, Talk},
};

#[derive(Debug, clap::Args)]
#[group(skip)]
struct SignIn {
    #[command(flatten)]
    hub: crate::sign_in::SignIn,
    /// Keep voice on the WebSocket, and do not try QUIC.
    #[arg(long)]
    no_udp: bool,
}

impl SignIn {
    fn connector(self) -> Result<Connector> {
        let mut connector = self.hub.connector()?;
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
