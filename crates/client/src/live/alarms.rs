//! A dispatcher's second connection, on which a new alert overtakes whatever fills the first.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use cordon_core::{AlertId, alerts::Alert, stream::Update};
use futures_util::StreamExt;
use tokio::{sync::mpsc, task::JoinSet, time::sleep};
use tokio_tungstenite::tungstenite::Message;

use super::Notice;
use crate::{Connector, socket};

/// Meanwhile alerts come by the stream alone, as they always do from an older hub.
const RETRY: Duration = Duration::from_secs(5);

/// The newest alert that has been passed on, by either way.
#[derive(Debug, Clone, Default)]
struct Newest(Arc<Mutex<Option<AlertId>>>);

impl Newest {
    fn lock(&self) -> MutexGuard<'_, Option<AlertId>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// It lasts as long as one connection of the stream.
#[derive(Debug, Default)]
pub(super) struct Alarms {
    newest: Newest,
    listener: JoinSet<()>,
}

impl Alarms {
    /// To be shown each update of the stream before that is passed on.
    pub(super) fn follow(
        &mut self,
        update: &Update,
        connector: &Connector,
        notices: &mpsc::Sender<Notice>,
    ) {
        let alerts = match update {
            Update::Alerts { alerts, .. } => alerts,
            Update::Snapshot { picture, .. } => {
                let dispatches =
                    (picture.members.iter()).any(|m| m.id == picture.me && m.role.dispatches());
                if dispatches && self.listener.is_empty() {
                    let listening = listen(connector.clone(), notices.clone(), self.newest.clone());
                    self.listener.spawn(listening);
                }
                &picture.alerts
            }
            _ => return,
        };
        let mut newest = self.newest.lock();
        *newest = newest.max(last_of(alerts));
    }
}

async fn listen(connector: Connector, notices: mpsc::Sender<Notice>, newest: Newest) {
    loop {
        if let Ok((mut socket, _)) = socket::open(&connector, "/alarms").await {
            while let Some(Ok(message)) = socket.next().await {
                pass_on(&message, &notices, &newest).await;
            }
        }
        sleep(RETRY).await;
    }
}

/// Only what the stream has not told yet, for there it may be acknowledged or cleared by now.
async fn pass_on(message: &Message, notices: &mpsc::Sender<Notice>, newest: &Newest) -> Option<()> {
    let Update::Alerts { mut alerts, .. } = serde_json::from_str(message.to_text().ok()?).ok()?
    else {
        return None;
    };
    let turn = notices.reserve().await.ok()?;
    let mut newest = newest.lock();
    alerts.retain(|alert| Some(alert.id) > *newest);
    *newest = Some(last_of(&alerts)?);
    turn.send(Notice::Update(Box::new(Update::alerts(alerts))));
    Some(())
}

fn last_of(alerts: &[Alert]) -> Option<AlertId> {
    alerts.iter().map(|alert| alert.id).max()
}
