//! Starting and stopping a hub.

use std::{
    fs,
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr},
    path::{Path, PathBuf},
    thread,
};

use axum::serve::ListenerExt;
use cordon_client::{Connector, HubAddress};
use cordon_core::{
    Actor, Command,
    members::{AddMember, Discipline, EnrolDevice, Role},
    settings::{BeginDemo, ChangeSettings},
    upkeep::Resume,
};
use tokio::{runtime, task::spawn_blocking};
use tokio_util::sync::{CancellationToken, DropGuard};

use crate::{
    Config, Error,
    accounts::Accounts,
    api::{self, Api},
    couriers::Couriers,
    datagrams::Datagrams,
    demo::{self, Scenario},
    engine::{Engine, Failure, Tally},
    folder::Folder,
    gateways::{Codes, Doors, Front},
    imports::Drafts,
    journal::{self, Enclosure, Reader, Store},
    keys::{self, Keys},
    listener::{self, Listener},
    maps::Maps,
    tls::Credentials,
    write_private,
};

pub const DEFAULT_LISTEN: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 7600);
const FIRST_ADMIN: &str = "Command post";
const MOST_OPEN_FILES: u64 = 1 << 16;

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// The data folder. It is made if it is not there.
    pub data: PathBuf,
    pub listen: SocketAddr,
    pub config: Config,
    /// Run the demo incident, with its simulated responders.
    pub demo: bool,
}

impl Options {
    pub fn new(data: impl Into<PathBuf>) -> Self {
        Self {
            data: data.into(),
            listen: DEFAULT_LISTEN,
            config: Config::default(),
            demo: false,
        }
    }
}

/// A running hub. Dropping it stops it; [`stop`](Self::stop) also waits until it has.
#[derive(Debug)]
pub struct Hub {
    listening: HubAddress,
    connector: Connector,
    running: Running,
}

#[derive(Debug)]
struct Running {
    stop: DropGuard,
    /// Holds the data folder until the last record is written.
    keeper: thread::JoinHandle<()>,
}

impl Running {
    async fn stop(self) {
        drop(self.stop);
        spawn_blocking(|| self.keeper.join()).await.ok();
    }
}

impl Hub {
    /// Returns once the hub answers requests.
    pub async fn start(options: Options) -> Result<Self, Error> {
        let folder = Folder::claim(&options.data)?;
        // Each device is an open file, and a desktop allows a program about a thousand until it
        // asks.
        rlimit::increase_nofile_limit(MOST_OPEN_FILES).ok();
        let ip = options.listen.ip();
        let tls =
            (!ip.is_loopback()).then(|| Credentials::load(&options.config.tls, &options.data, ip));
        let tls = tls.transpose()?;
        let (tcp, udp) = listener::bind(options.listen).await?;
        let listener = Listener::new(tcp, tls.as_ref());
        let front = Front {
            origin: pinned(reachable(listener.address), tls.as_ref())
                .origin()
                .to_owned(),
            tls: tls.clone(),
        };
        let stop = CancellationToken::new();
        let doors = Doors::new(&options.config, &options.data, front, stop.clone());
        let (mut api, keeper) = open(folder, &options.config, (tls, doors), stop.clone()).await?;
        api.datagrams = Datagrams::serve_if_bound(udp, stop.clone());
        let running = Running {
            stop: stop.drop_guard(),
            keeper,
        };

        let listening = pinned(listener.address, api.tls.as_ref());
        match serve(api, listener, &options).await {
            Ok(connector) => Ok(Self {
                listening,
                connector,
                running,
            }),
            Err(error) => {
                running.stop().await;
                Err(error)
            }
        }
    }

    /// The address that it listens on.
    pub fn address(&self) -> &HubAddress {
        &self.listening
    }

    /// Reaches this hub from this machine, as its first administrator.
    pub fn connector(&self) -> &Connector {
        &self.connector
    }

    /// Completes only if the hub fails by itself. The log says why.
    pub async fn failed(&self) {
        self.running.stop.token().cancelled().await;
    }

    pub async fn stop(self) {
        self.running.stop().await;
    }
}

async fn open(
    folder: Folder,
    config: &Config,
    (tls, doors): (Option<Credentials>, Doors),
    stop: CancellationToken,
) -> Result<(Api, thread::JoinHandle<()>), Error> {
    let (path, maps_path) = (folder.file("journal.sqlite"), folder.file("maps"));
    let unreadable = |cause: String| Error::Journal {
        path: folder.file("journal.sqlite"),
        cause,
    };
    let (maps_config, maps_stop) = (config.clone(), stop.clone());
    let opening = spawn_blocking(move || {
        Ok::<_, journal::Error>((
            Store::open(&path)?,
            Reader::open(&path)?,
            Maps::open(maps_path, &maps_config, maps_stop),
        ))
    });
    let (stored, journal, maps) = (opening.await.map_err(|e| unreadable(e.to_string()))?)
        .map_err(|e| unreadable(e.to_string()))?;

    let limits = config.limits;
    let (keys, vault) = (Keys::new(limits), stored.1.vault.clone());
    let (engine, running) =
        Engine::new(stored, journal.clone(), keys.clone(), limits, stop.clone());
    let own = runtime::Builder::new_multi_thread()
        .thread_name("field")
        .enable_all()
        .build();
    let own = own.map_err(|error| Error::Refused(format!("cannot start threads: {error}")))?;
    let (runtime, field) = (runtime::Handle::current(), own.handle().clone());
    let keeper = thread::spawn(move || {
        runtime.block_on(running);
        drop(own);
        drop(folder);
    });
    let api = Api {
        engine,
        keys,
        vault,
        accounts: Accounts::default(),
        codes: Codes::default(),
        couriers: Couriers::default(),
        drafts: Drafts::default(),
        doors,
        journal,
        maps,
        limits,
        presets: config.presets().into(),
        proxy: config.proxy.clone().into(),
        rule_presets: config.rule_presets().into(),
        tally: Tally::default(),
        tls,
        datagrams: None,
        field,
        stop,
    };
    Ok((api, keeper))
}

async fn serve(mut api: Api, listener: Listener, options: &Options) -> Result<Connector, Error> {
    let scenario = options.demo.then(Scenario::built_in).transpose()?;
    if let Some(title) = scenario.as_ref().map(|scenario| scenario.title.clone()) {
        as_hub(&api, BeginDemo { title }, None).await?;
    }
    as_hub(&api, Resume, None).await?;
    let mut agency = ChangeSettings::default();
    agency.agency.clone_from(&options.config.agency.name);
    agency.country.clone_from(&options.config.agency.country);
    agency.safety = Some(options.config.safety.0.clone());
    as_hub(&api, agency, None).await?;
    let token = admin_token(&api, &options.data.join("admin.token")).await?;
    let is_demo = (api.engine).run(|desk| Ok(desk.state().settings().demo.is_some()));
    api.couriers = Couriers::new(&options.config, is_demo.await?)?;

    api.doors.start(&api).await?;
    let address = pinned(reachable(listener.address), api.tls.as_ref());
    // It only helps scripts find the hub, so a full disk is no reason not to start.
    if let Err(error) = write_private(
        &options.data.join("hub.url"),
        format!("{address}\n").as_bytes(),
    ) {
        tracing::warn!(%error);
    }
    let admin = Connector::new(address, &token).map_err(|e| Error::Refused(e.to_string()))?;

    let stop = api.stop.clone();
    let server = axum::serve(
        // Only a tapped listener tells the routes who has connected.
        listener.tap_io(|_| {}),
        api::router(api).into_make_service_with_connect_info::<SocketAddr>(),
    );
    tokio::spawn((server.with_graceful_shutdown(stop.clone().cancelled_owned())).into_future());
    if let Some(scenario) = scenario {
        demo::start(scenario, &admin, &options.data, stop).await?;
    }
    Ok(admin)
}

/// Whoever can read the data folder is the administrator, so a lost token is simply made anew.
async fn admin_token(api: &Api, path: &Path) -> Result<String, Error> {
    let kept = fs::read_to_string(path).unwrap_or_default();
    let holder = api.keys.caller(kept.trim());
    if holder.is_some_and(|caller| caller.role == Role::Admin && caller.is_enabled()) {
        return Ok(kept.trim().to_owned());
    }

    let token = keys::new_token();
    let enclosure = Some(Enclosure::Token(keys::hash(&token)));
    match api
        .engine
        .run(|desk| Ok(desk.state().first_admin()))
        .await?
    {
        Some(admin) => as_hub(api, EnrolDevice(admin), enclosure).await?,
        None => {
            let admin = AddMember::new(FIRST_ADMIN, Role::Admin, Discipline::Command);
            as_hub(api, admin, enclosure).await?;
        }
    }
    write_private(path, format!("{token}\n").as_bytes())?;
    Ok(token)
}

async fn as_hub(
    api: &Api,
    command: impl Command + Send + 'static,
    enclosure: Option<Enclosure>,
) -> Result<(), Failure> {
    (api.engine
        .execute(Actor::Hub, command, enclosure, |_, _| Ok(())))
    .await
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        Self::Refused(failure.to_string())
    }
}

fn pinned(socket: SocketAddr, tls: Option<&Credentials>) -> HubAddress {
    let authority = tls.and_then(|tls| Some(tls.authority.as_ref()?.0));
    HubAddress::new(socket, tls.map(|tls| tls.fingerprint)).with_authority(authority)
}

/// One can listen on "every address", but not connect to it.
fn reachable(listening: SocketAddr) -> SocketAddr {
    let ip = match listening.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => Ipv4Addr::LOCALHOST.into(),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => Ipv6Addr::LOCALHOST.into(),
        specific => specific,
    };
    SocketAddr::new(ip, listening.port())
}
