//! Which hub the console uses: one of its own, or one that it has joined.

use std::{collections::BTreeMap, env, fs, io::ErrorKind, path::Path};

use cordon_client::{Connector, HubAddress, Method};
use cordon_hub::{Error, Hub, Options, write_private};

const TOKENS_FILE: &str = "tokens.json";

#[derive(Debug, Clone)]
pub(crate) enum Source {
    Own { demo: bool },
    Joined(HubAddress),
}

/// On the usual port if that is free, so that devices find it again after a restart.
pub(crate) async fn start_own(data: &Path, demo: bool) -> Result<Hub, Error> {
    let mut options = Options::new(data);
    options.demo = demo;
    match Hub::start(options.clone()).await {
        Err(Error::Listen { cause, .. })
            if matches!(
                cause.kind(),
                ErrorKind::AddrInUse | ErrorKind::PermissionDenied
            ) =>
        {
            options.listen.set_port(0);
            Hub::start(options).await
        }
        started => started,
    }
}

/// A file from the hub, or the problem that it named instead.
pub(crate) async fn download(connector: &Connector, path: &str) -> anyhow::Result<Vec<u8>> {
    let answer = connector.raw(Method::GET, path, "application/octet-stream", Vec::new());
    let answer = answer.await?;
    if answer.status != 200 {
        answer.json::<()>()?;
    }
    Ok(answer.body.into())
}

/// From the link, the environment, or the last sign-in to this hub.
pub(crate) fn token_for(address: &HubAddress, data: &Path) -> Option<String> {
    (address.token().map(str::to_owned))
        .or_else(|| env::var("CORDON_TOKEN").ok().filter(|t| !t.is_empty()))
        .or_else(|| kept_tokens(data).remove(address.origin()))
}

/// `None` forgets the one that was kept.
pub(crate) fn keep_token(
    address: &HubAddress,
    token: Option<&str>,
    data: &Path,
) -> anyhow::Result<()> {
    let mut tokens = kept_tokens(data);
    tokens.remove(address.origin());
    tokens.extend(token.map(|token| (address.origin().to_owned(), token.to_owned())));
    let json = serde_json::to_vec_pretty(&tokens)?;
    Ok(write_private(&data.join(TOKENS_FILE), &json)?)
}

fn kept_tokens(data: &Path) -> BTreeMap<String, String> {
    let json = fs::read(data.join(TOKENS_FILE)).unwrap_or_default();
    serde_json::from_slice(&json).unwrap_or_default()
}
