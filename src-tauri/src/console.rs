//! Joins the page, the radio and the hub.

use std::{
    path::PathBuf,
    process::ExitCode,
    sync::{Arc, OnceLock},
};

use anyhow::{Result, bail};
use cordon_client::{Connector, HubAddress, Method, Notice};
use cordon_core::{sight::MemberView, stream::Update};
use cordon_hub::Hub;
use tauri::ipc::Channel;
use tokio::sync::watch;
use tokio_util::{sync::CancellationToken, task::TaskTracker};

use crate::{
    drops::Drops,
    hub::{self, Source},
    keys::{self, global::GlobalKey},
    notice::{ConsoleNotice, LinkState},
    page::Page,
    radio::Radio,
    receiver::Receiver,
    settings::RadioSettings,
};

#[derive(Debug)]
pub(crate) struct Console {
    pub(crate) page: Page,
    pub(crate) radio: Arc<Radio>,
    pub(crate) drops: Drops,
    global_key: GlobalKey,
    receiver: Receiver,
    /// What works the key from a desktop's own shortcut.
    key_command: String,
    source: Source,
    data: PathBuf,
    /// Each change, even to the same value, opens the stream anew.
    connector: watch::Sender<Option<Connector>>,
    closing: CancellationToken,
    tasks: TaskTracker,
    failure: OnceLock<ExitCode>,
}

impl Console {
    pub(crate) fn start(source: Source, data: PathBuf, key_command: String) -> Arc<Self> {
        let page = Page::spawn();
        let radio = Radio::spawn(&page);
        let console = Arc::new(Self {
            global_key: GlobalKey::new(Arc::clone(&radio)),
            key_command,
            radio,
            page,
            drops: Drops::default(),
            receiver: Receiver::default(),
            source,
            data,
            connector: watch::Sender::default(),
            closing: CancellationToken::new(),
            tasks: TaskTracker::new(),
            failure: OnceLock::new(),
        });
        console.tasks.spawn(Arc::clone(&console).run());
        tokio::spawn(Arc::clone(&console).serve_key_command());
        console
    }

    /// Waits until the console's own hub has written its last record.
    pub(crate) async fn stop(&self) -> ExitCode {
        self.closing.cancel();
        self.tasks.close();
        self.tasks.wait().await;
        *self.failure.get().unwrap_or(&ExitCode::SUCCESS)
    }

    pub(crate) fn connector(&self) -> Option<Connector> {
        self.connector.borrow().clone()
    }

    /// Where its hub is, unless it has one of its own.
    pub(crate) fn joined(&self) -> Option<&HubAddress> {
        match &self.source {
            Source::Joined(address) => Some(address),
            Source::Own { .. } => None,
        }
    }

    /// A new page knows nothing and holds no key, so it gets a new stream with a fresh snapshot.
    pub(crate) fn attach(&self, channel: Channel<Vec<ConsoleNotice>>) {
        self.radio.release();
        self.page.attach(channel);
        self.connector.send_modify(|_| {});
    }

    /// Must be called on the main thread.
    pub(crate) fn configure(&self, settings: &RadioSettings) {
        self.radio.configure(settings);
        self.page.tell(ConsoleNotice::GlobalKey {
            status: self.global_key.configure(settings),
            command: self.key_command.clone(),
        });
    }

    pub(crate) fn use_receiver(&self, source: Option<cordon_receiver::Source>) {
        (self.receiver).choose(source, self.connector.subscribe(), self.page.clone());
    }

    /// Takes a token, or a link to the same hub that holds one.
    pub(crate) async fn sign_in(&self, text: &str) -> Result<()> {
        let Some(address) = self.joined() else {
            bail!("this console's token no longer works; start the console again");
        };
        let link = text.parse::<HubAddress>().ok();
        let token = link.as_ref().and_then(HubAddress::token).unwrap_or(text);
        let connector = Connector::new(address.clone(), token)?;
        connector.get::<MemberView>("/me").await?;
        if let Err(error) = hub::keep_token(address, Some(token), &self.data) {
            tracing::warn!(%error, "the token will be asked for again");
        }
        self.connector.send_replace(Some(connector));
        Ok(())
    }

    /// Forgets the token, whether or not the hub can be told to end it.
    pub(crate) async fn sign_out(&self) -> Result<()> {
        let Some(address) = self.joined() else {
            bail!("a console with a hub of its own cannot sign out");
        };
        let forgotten = hub::keep_token(address, None, &self.data);
        if let Some(connector) = self.connector.send_replace(None) {
            let ending = connector.raw(Method::DELETE, "/me/sign-in", "application/json", "");
            ending.await.ok();
        }
        forgotten
    }

    async fn serve_key_command(self: Arc<Self>) {
        let radio = Arc::clone(&self.radio);
        let served = keys::command::serve(&self.data, move |stroke| radio.stroke(stroke));
        if let Err(error) = served.await {
            tracing::warn!(%error, "--key will not reach this console");
        }
    }

    async fn run(self: Arc<Self>) {
        let own_hub = match self.find_hub().await {
            Ok(own_hub) => own_hub,
            Err(error) => return self.fail(error.to_string()),
        };
        let hub_failed = async {
            match &own_hub {
                Some(hub) => hub.failed().await,
                None => std::future::pending().await,
            }
        };
        tokio::select! {
            () = self.follow_connector() => {}
            () = self.closing.cancelled() => {}
            () = hub_failed => self.fail("the hub has failed; start the console again".into()),
        }
        if let Some(hub) = own_hub {
            hub.stop().await;
        }
    }

    async fn find_hub(&self) -> Result<Option<Hub>> {
        let (connector, own_hub) = match &self.source {
            Source::Own { demo } => {
                let hub = hub::start_own(&self.data, *demo).await?;
                (Some(hub.connector().clone()), Some(hub))
            }
            Source::Joined(address) => {
                let token = hub::token_for(address, &self.data);
                let connector = token.map(|token| Connector::new(address.clone(), &token));
                (connector.transpose()?, None)
            }
        };
        self.connector.send_replace(connector);
        Ok(own_hub)
    }

    async fn follow_connector(&self) {
        let mut connectors = self.connector.subscribe();
        loop {
            let connector = connectors.borrow_and_update().clone();
            let stream = async {
                if let Some(connector) = connector {
                    self.stream(&connector).await;
                } else if let Some(address) = self.joined() {
                    self.radio.tune(None);
                    self.tell_link(LinkState::SignedOut, address, None);
                }
                std::future::pending::<()>().await;
            };
            tokio::select! {
                () = stream => {}
                _ = connectors.changed() => {}
            }
        }
    }

    async fn stream(&self, connector: &Connector) {
        let address = connector.address();
        self.tell_link(LinkState::Connecting, address, None);
        let (live, mut notices) = connector.connect();
        self.radio.tune(Some(live.clone()));
        let mut path = live.voice_path();
        path.mark_changed();
        loop {
            let notice = tokio::select! {
                notice = notices.recv() => notice,
                Ok(()) = path.changed() => {
                    let path = (*path.borrow_and_update()).into();
                    self.page.tell(ConsoleNotice::VoicePath { path });
                    continue;
                }
            };
            let Some(notice) = notice else { return };
            self.radio.hear(&notice);
            match notice {
                Notice::Online => self.tell_link(LinkState::Online, address, None),
                Notice::Offline(error) => {
                    if error.is_wiped()
                        && let Err(error) = hub::keep_token(address, None, &self.data)
                    {
                        tracing::warn!(%error, "the wiped token is still on disk");
                    }
                    let state = match error.is_unauthorized() {
                        true => LinkState::SignedOut,
                        false => LinkState::Offline,
                    };
                    self.tell_link(state, address, Some(error.to_string()));
                }
                Notice::Update(update) => {
                    if let Update::Policy(policy) = &*update {
                        live.acknowledge(policy.revision).await;
                    }
                    self.page.tell(ConsoleNotice::Update { update });
                }
                Notice::Missed(transmissions) => {
                    self.page.tell(ConsoleNotice::Missed { transmissions });
                }
                _ => {}
            }
        }
    }

    fn tell_link(&self, state: LinkState, address: &HubAddress, detail: Option<String>) {
        let url = address.to_string();
        self.page.tell(ConsoleNotice::Link { state, url, detail });
    }

    /// The window stays open to say it, for a console started from a menu has no terminal.
    fn fail(&self, detail: String) {
        eprintln!("cordon-console: {detail}");
        self.failure.get_or_init(|| ExitCode::FAILURE);
        self.page.tell(ConsoleNotice::Failed { detail });
    }
}
