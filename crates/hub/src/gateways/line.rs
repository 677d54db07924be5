//! A gateway's connection to the engine, on behalf of one device.

use cordon_core::{
    Command, TransmissionId,
    floor::{EndReason, Press, Target},
    joining::App,
};
use tokio::sync::mpsc;
use tokio_util::sync::CancellationToken;

use super::porter::End;
use crate::{
    api::Api,
    engine::{ConnectionId, Failure, Outbox, Outgoing, Uplink},
    keys::Caller,
};

/// However it is dropped, the engine learns that the device has gone.
#[derive(Debug)]
pub(super) struct Line {
    pub(super) api: Api,
    pub(super) caller: Caller,
    pub(super) uplink: Uplink,
    id: ConnectionId,
    outgoing: mpsc::Receiver<Outgoing>,
    hang_up: CancellationToken,
}

impl Line {
    pub(super) async fn open(api: &Api, caller: Caller, app: App) -> Result<Self, Failure> {
        let (own, hang_up) = (api.clone(), api.stop.child_token());
        let (outbox, outgoing) = Outbox::new(hang_up.clone());
        api.engine
            .run(move |desk| {
                let (id, uplink) = desk.connect(&caller, Some(app), outbox)?;
                Ok(Self {
                    api: own,
                    caller,
                    uplink,
                    id,
                    outgoing,
                    hang_up,
                })
            })
            .await
    }

    /// The first is a snapshot. It is safe to cancel.
    pub(super) async fn next(&mut self) -> Result<Outgoing, End> {
        tokio::select! {
            biased;
            () = self.caller.shut_out.cancelled() => Err(End::ShutOut),
            () = self.hang_up.cancelled() => {
                Err(if self.outgoing.capacity() == 0 { End::Behind } else { End::HungUp })
            }
            next = self.outgoing.recv() => next.ok_or(End::HungUp),
        }
    }

    /// For a command whose outcome is of no use to the app.
    pub(super) async fn note(&self, command: impl Command + Send + 'static) {
        let actor = self.caller.actor();
        (self
            .api
            .engine
            .leave(move |desk| drop(desk.execute(actor, command))))
        .await;
    }

    /// The words of a refusal come with the updates.
    pub(super) async fn press(&self, to: Target) -> Result<Option<TransmissionId>, Failure> {
        let id = self.id;
        self.api
            .engine
            .run(move |desk| Ok(desk.press(id, 0, Press(to))))
            .await
    }

    pub(super) async fn release(&self) {
        let id = self.id;
        (self
            .api
            .engine
            .leave(move |desk| desk.release(id, EndReason::Released)))
        .await;
    }

    pub(super) async fn ask_for_snapshot(&self) {
        let id = self.id;
        self.api.engine.leave(move |desk| desk.repaint(id)).await;
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        let (engine, id) = (self.api.engine.clone(), self.id);
        (self.api.field).spawn(async move { engine.leave(move |desk| desk.disconnect(id)).await });
    }
}
