//! `/stream`: one WebSocket for a viewer's live picture, their floor and their voice.

mod alarms;
mod inbound;
mod outbound;
mod socket;
#[cfg(test)]
mod tests;

use axum::{
    extract::{Request, State},
    response::Response,
};
use futures_util::{Sink, Stream};
use tokio::{runtime::Handle, sync::watch};
use tungstenite::Message;
use utoipa_axum::routes;

use self::{inbound::Inbound, outbound::Outbound};
use super::{Answer, Api, Fault, Routes};
use crate::{
    engine::{Fate, Outbox},
    keys::Caller,
};

/// The two halves of a WebSocket.
trait Inlet: Stream<Item = Result<Message, tungstenite::Error>> + Unpin {}
trait Outlet: Sink<Message, Error = tungstenite::Error> + Unpin {}

impl<T: Stream<Item = Result<Message, tungstenite::Error>> + Unpin> Inlet for T {}
impl<T: Sink<Message, Error = tungstenite::Error> + Unpin> Outlet for T {}

#[derive(Debug, thiserror::Error)]
enum End {
    #[error("the client closed it")]
    Closed,
    #[error("the client went silent")]
    Silent,
    #[error("the client fell behind")]
    Behind,
    #[error("the member was removed, or the hub is stopping")]
    HungUp,
    #[error("the device was disabled, wiped or signed out")]
    ShutOut,
    #[error("the client sent a message that is too large to skip")]
    Oversized,
    #[error(transparent)]
    Socket(tungstenite::Error),
    #[error(transparent)]
    Encoding(#[from] serde_json::Error),
}

impl From<tungstenite::Error> for End {
    fn from(error: tungstenite::Error) -> Self {
        match error {
            tungstenite::Error::Capacity(_) => Self::Oversized,
            _ => Self::Socket(error),
        }
    }
}

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(open_stream))
        .routes(routes!(alarms::open_alarms))
}

/// Open the live stream, a WebSocket. Text from the hub is an `Update`, text to it is a `Signal`,
/// and binary messages are voice.
#[utoipa::path(get, path = "/stream", responses((status = 101)))]
async fn open_stream(
    State(api): State<Api>,
    caller: Caller,
    mut request: Request,
) -> Answer<Response> {
    let accepted = socket::accept(&mut request);
    let (response, upgrade) =
        accepted.ok_or_else(|| Fault::malformed("open this route as a WebSocket"))?;
    let runtime = match caller.role.dispatches() {
        true => Handle::current(),
        false => api.field.clone(),
    };
    runtime.spawn(async {
        if let Some(socket) = socket::open(upgrade).await {
            serve(api, caller, socket).await;
        }
    });
    Ok(response)
}

async fn serve(api: Api, caller: Caller, (sink, stream): (impl Outlet, impl Inlet)) {
    let hang_up = api.stop.child_token();
    let (outbox, outgoing) = Outbox::new(hang_up.clone());
    let (member, device, theirs) = (caller.member, caller.clone(), outbox.clone());
    let joined = api
        .engine
        .run(move |desk| desk.connect(&device, None, theirs));
    let Ok((id, uplink)) = joined.await else {
        return;
    };

    let (quic, shut_out) = (watch::Sender::default(), caller.shut_out.clone());
    let mut outbound = Outbound::new(sink, outgoing, uplink.clone(), quic.subscribe());
    let mut inbound = Inbound::new(&api, caller, (id, uplink), &outbox, quic);
    let Err(end) = tokio::select! {
        end = inbound.listen(stream) => end,
        end = outbound.send_all() => end,
        () = hang_up.cancelled() => Err(if outbox.is_full() { End::Behind } else { End::HungUp }),
        () = shut_out.cancelled() => Err(End::ShutOut),
    };
    match end {
        End::Silent | End::Behind => api.tally.count(Fate::CutOff),
        End::Oversized => api.tally.count(Fate::Oversized),
        _ => {}
    }
    tracing::debug!(%member, %end, "a stream ended");
    api.engine.tell(move |desk| desk.disconnect(id)).await;
}
