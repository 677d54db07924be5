//! Which ports are open to phones. The switch opens them all, and a gateway's section its own.

use std::{
    collections::BTreeMap,
    net::{IpAddr, Ipv4Addr, SocketAddr},
    path::{Path, PathBuf},
    sync::Arc,
};

use cordon_core::{
    Actor, Refusal,
    joining::{Joining, JoiningChange, Switch},
};
use tokio::{sync::Mutex, task::spawn_blocking};
use tokio_util::sync::CancellationToken;

use super::{mumble, porter::Porter, tak, trackers};
use crate::{
    Config, Error,
    api::{self, Api},
    datagrams::Datagrams,
    listener,
    tls::{self, Credentials},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Door {
    /// The phone page, the API and trackers, with TLS.
    Page,
    Plain,
    Tak,
    Mumble,
}

impl Door {
    const ALL: [Self; 4] = [Self::Page, Self::Plain, Self::Tak, Self::Mumble];

    pub(super) fn in_words(self) -> &'static str {
        match self {
            Self::Page => "phones",
            Self::Plain => "plain trackers",
            Self::Tak => "TAK",
            Self::Mumble => "Mumble",
        }
    }
}

/// Where the hub listens in any case.
#[derive(Debug)]
pub(crate) struct Front {
    pub(crate) origin: String,
    pub(crate) tls: Option<Credentials>,
}

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(crate) struct Doors(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    config: Config,
    data: PathBuf,
    front: Front,
    stop: CancellationToken,
    standing: Mutex<Standing>,
}

#[derive(Debug, Default)]
struct Standing {
    switch: Switch,
    open: BTreeMap<Door, Porter>,
    faults: BTreeMap<Door, String>,
    shown: Option<Credentials>,
}

impl Doors {
    pub(crate) fn new(config: &Config, data: &Path, front: Front, stop: CancellationToken) -> Self {
        Self(Arc::new(Shared {
            config: config.clone(),
            data: data.to_owned(),
            front,
            stop,
            standing: Mutex::default(),
        }))
    }

    /// What the configuration asks for must open. What was only left open last time need not.
    pub(crate) async fn start(&self, api: &Api) -> Result<(), Error> {
        let change = self.0.config.join.at_start();
        let switch = api.engine.execute(Actor::Hub, change, None, |state, ()| {
            Ok(state.settings().joining)
        });
        let asked = Switch::default().changed(change);
        let mut standing = self.0.standing.lock().await;
        let faults = self.arrange(&mut standing, api, switch.await?).await;
        let mut fatal = faults
            .into_iter()
            .filter(|&(door, _)| self.wants(door, asked));
        fatal.next().map_or(Ok(()), |(_, error)| Err(error))
    }

    /// Works the switch. If phones cannot come in after all, it is left as it was.
    pub(crate) async fn change(
        &self,
        api: &Api,
        by: Actor,
        change: JoiningChange,
    ) -> Result<(), Error> {
        let mut standing = self.0.standing.lock().await;
        let (old, new) = (standing.switch, standing.switch.changed(change));
        let mut faults = self.arrange(&mut standing, api, new).await;
        let done = match faults.remove(&Door::Page) {
            Some(error) => Err(error),
            None => {
                (api.engine.execute(by, change, None, |_, ()| Ok(())).await).map_err(Into::into)
            }
        };
        if done.is_err() {
            self.arrange(&mut standing, api, old).await;
        } else if old.open && !new.open {
            api.codes.withdraw_all();
        }
        done
    }

    pub(crate) async fn describe(&self) -> Joining {
        let standing = self.0.standing.lock().await;
        let port = |door| Some(standing.open.get(&door)?.address.port());
        let mut joining = Joining::default();
        joining.switch = standing.switch;
        joining.hosts = self.hosts(self.ip());
        let ports = &mut joining.ports;
        [ports.page, ports.plain, ports.tak, ports.mumble] = Door::ALL.map(port);
        joining.faults = standing.faults.values().cloned().collect();
        if let Some(shown) = &standing.shown {
            joining.fingerprint = Some(shown.fingerprint.to_string());
            joining.own_authority = shown.authority.is_some();
        }
        joining
    }

    /// Where a phone finds the phone page.
    pub(crate) async fn page_origin(&self, host: Option<&str>) -> Result<String, Refusal> {
        let (host, port) = self.way_to(Door::Page, host).await?;
        Ok(format!("https://{host}:{port}"))
    }

    /// The host and the port by which a phone reaches a door.
    pub(super) async fn way_to(
        &self,
        door: Door,
        host: Option<&str>,
    ) -> Result<(String, u16), Refusal> {
        let address = self
            .0
            .standing
            .lock()
            .await
            .open
            .get(&door)
            .map(|open| open.address);
        let address = address.ok_or(Refusal::Forbidden(match door {
            Door::Plain => "the plain port for trackers is not open",
            _ => "the hub does not listen for this app; let phones join first",
        }))?;
        let host = host
            .map(str::to_owned)
            .or_else(|| self.hosts(address.ip()).into_iter().next());
        let no_network = || Refusal::invalid("host", "this machine is on no network");
        match host.ok_or_else(no_network)? {
            host if !tls::is_name(&host) => {
                Err(Refusal::invalid("host", "is not a name or an address"))
            }
            v6 if v6.contains(':') => Ok((format!("[{v6}]"), address.port())),
            host => Ok((host, address.port())),
        }
    }

    pub(super) fn front(&self) -> &str {
        &self.0.front.origin
    }

    pub(super) fn data(&self) -> &Path {
        &self.0.data
    }

    pub(super) fn tak_is_plain(&self) -> bool {
        self.0.config.tak.is_some_and(|tak| tak.plain)
    }

    async fn arrange(
        &self,
        standing: &mut Standing,
        api: &Api,
        switch: Switch,
    ) -> BTreeMap<Door, Error> {
        let mut faults = BTreeMap::new();
        standing.switch = switch;
        standing.faults.clear();
        for door in Door::ALL {
            match (self.wants(door, switch), standing.open.remove(&door)) {
                (true, Some(porter)) => drop(standing.open.insert(door, porter)),
                (true, None) => match self.open(door, api, &mut standing.shown).await {
                    Ok(porter) => drop(standing.open.insert(door, porter)),
                    Err(error) => {
                        let fault = format!("{}: {error}", door.in_words());
                        tracing::warn!("{fault}");
                        standing.faults.insert(door, fault);
                        faults.insert(door, error);
                    }
                },
                (false, Some(porter)) => porter.close().await,
                (false, None) => {}
            }
        }
        standing.shown.take_if(|_| !switch.open);
        faults
    }

    fn wants(&self, door: Door, switch: Switch) -> bool {
        match door {
            Door::Page => switch.open,
            Door::Plain => switch.open && switch.plain,
            Door::Tak => switch.open || self.0.config.tak.is_some(),
            Door::Mumble => switch.open || self.0.config.mumble.is_some(),
        }
    }

    async fn open(
        &self,
        door: Door,
        api: &Api,
        shown: &mut Option<Credentials>,
    ) -> Result<Porter, Error> {
        let (tcp, udp) = self.bind(door).await?;
        let porter = Porter::new(door, tcp.address, self.0.stop.child_token());
        let mut api = api.clone();
        api.stop = porter.stop.clone();
        match door {
            Door::Page => {
                let tls = self.credentials().await?;
                (api.tls, *shown) = (Some(tls.clone()), Some(tls.clone()));
                api.datagrams = Datagrams::serve_if_bound(udp, api.stop.clone());
                porter.serve_http(tcp.socket, Some(tls.config), api::router(api));
            }
            Door::Plain => porter.serve_http(tcp.socket, None, trackers::plain_router(api)),
            Door::Tak => {
                let (doors, ip) = (self.clone(), tcp.address.ip());
                let load = move || tak::server_config(&doors.0.config.tls, doors.data(), ip);
                let tls = match self.tak_is_plain() {
                    true => None,
                    false => Some(off_the_runtime(load).await?),
                };
                tak::serve(&porter, tcp.socket, tls, api);
            }
            Door::Mumble => {
                // Mumble refuses an unknown authority outright, and does not ask its user.
                let (own, address) = (self.data().join("mumble.pem"), tcp.address);
                let tls = match self.0.config.tls.certificate {
                    Some(_) => self.credentials().await?.config,
                    None => off_the_runtime(move || tls::remembered(&own)).await?.into(),
                };
                udp.and_then(|udp| mumble::serve(&porter, (tcp.socket, udp), tls, api))
                    .map_err(|cause| Error::Listen { address, cause })?;
            }
        }
        tracing::info!("listening for {} on {}", door.in_words(), porter.address);
        Ok(porter)
    }

    /// A port that nobody asked for gives way to a free one.
    async fn bind(&self, door: Door) -> Result<listener::Bound, Error> {
        let config = &self.0.config;
        let (chosen, usual) = match door {
            Door::Page => (config.join.listen, 7601),
            Door::Plain => (config.join.plain_listen, 5055),
            Door::Tak if self.tak_is_plain() => (config.tak.and_then(|tak| tak.listen), 8087),
            Door::Tak => (config.tak.and_then(|tak| tak.listen), 8089),
            Door::Mumble => (config.mumble.and_then(|mumble| mumble.listen), 64738),
        };
        if let Some(address) = chosen {
            return listener::bind(address).await;
        }
        if config.join.listen.is_none_or(|address| address.port() != 0)
            && let Ok(bound) = listener::bind((self.ip(), usual).into()).await
        {
            return Ok(bound);
        }
        listener::bind((self.ip(), 0).into()).await
    }

    /// A hub that speaks TLS in any case shows the same certificate here.
    async fn credentials(&self) -> Result<Credentials, Error> {
        let doors = self.clone();
        let load = move || Credentials::load(&doors.0.config.tls, doors.data(), doors.ip());
        match &self.0.front.tls {
            Some(same) => Ok(same.clone()),
            None => off_the_runtime(load).await,
        }
    }

    fn ip(&self) -> IpAddr {
        let listen = self.0.config.join.listen;
        listen.map_or(Ipv4Addr::UNSPECIFIED.into(), |address: SocketAddr| {
            address.ip()
        })
    }

    /// The agency's certificate is for a name, and the hub's own for its addresses.
    fn hosts(&self, listening: IpAddr) -> Vec<String> {
        let settings = &self.0.config.tls;
        let mut addresses = tls::addresses(listening);
        addresses.retain(|ip| !ip.is_loopback() || listening.is_loopback());
        let addresses = addresses.iter().map(IpAddr::to_string).collect();
        match settings.certificate {
            Some(_) => [settings.names.clone(), addresses].concat(),
            None => [addresses, settings.names.clone()].concat(),
        }
    }
}

async fn off_the_runtime<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> Result<T, Error> {
    (spawn_blocking(work).await).map_err(|error| Error::Refused(error.to_string()))?
}
