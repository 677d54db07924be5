//! `cordon serve`.

use std::{
    net::{SocketAddr, ToSocketAddrs},
    path::PathBuf,
};

use anyhow::{Result, anyhow};
use cordon_hub::{Config, DEFAULT_LISTEN, Hub, Options};

use crate::told_to_stop;

#[derive(Debug, clap::Args)]
pub(crate) struct Serve {
    /// The data folder. The first administrator's token is in DIR/admin.token.
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// Where to listen. Port 0 picks a free one. Beyond loopback the hub speaks TLS.
    #[arg(long, value_name = "ADDR", default_value_t = DEFAULT_LISTEN, value_parser = address)]
    listen: SocketAddr,
    /// A TOML configuration file.
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Run the demo incident, with simulated responders.
    #[arg(long)]
    demo: bool,
}

impl Serve {
    pub(crate) async fn run(self) -> Result<()> {
        let mut options = Options::new(self.data);
        options.listen = self.listen;
        options.demo = self.demo;
        if let Some(path) = &self.config {
            options.config = Config::read(path)?;
        }

        let stop = told_to_stop()?;
        let hub = Hub::start(options).await?;
        println!("listening on {}", hub.address().origin());
        if let Some((_, pins)) = hub.address().to_string().split_once('#') {
            tracing::info!("to join, add #{pins} to this hub's address");
        }
        let outcome = tokio::select! {
            () = stop => Ok(()),
            () = hub.failed() => Err(anyhow!("the hub has failed; the log above says why")),
        };
        hub.stop().await;
        outcome
    }
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    let found = text.to_socket_addrs().into_iter().flatten();
    (found.min_by_key(SocketAddr::is_ipv6))
        .ok_or("write an address and a port, like 127.0.0.1:7600")
}
