//! `/messages`, and the caller's own.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    MessageId, Refusal, Sight,
    answers::Page,
    messages::{Mark, MarkMessages, Message, SendMessage},
};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    input::{Id, Input, NoParams, Params},
    paging,
};
use crate::{journal::Order, keys::Caller};

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_messages, send_message))
        .routes(routes!(get_message))
        .routes(routes!(collect_messages))
        .routes(routes!(mark_messages))
}

#[derive(Clone, Copy, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Listing {
    #[param(inline)]
    order: Option<Order>,
    /// The `next` of the page before, or any message's id.
    after: Option<MessageId>,
    /// From 1 to 10,000; 1,000 by default.
    limit: Option<usize>,
}

impl Listing {
    fn page(
        self,
        sight: Sight<'_>,
        wanted: impl Fn(MessageId) -> bool,
    ) -> Result<Page<Message>, Refusal> {
        let ids = sight.message_ids().filter(|&id| wanted(id));
        let ids: Box<dyn Iterator<Item = _>> = match self.order.unwrap_or_default() {
            Order::Oldest => Box::new(ids.filter(|&id| Some(id) > self.after)),
            Order::Newest => Box::new(ids.rev().filter(|&id| self.after.is_none_or(|a| id < a))),
        };
        let messages = ids.filter_map(|id| sight.message(id).ok());
        paging::first(messages, self.limit, |message| message.id)
    }
}

/// List the messages that the caller may read, whoever sent them.
#[utoipa::path(
    get,
    path = "/messages",
    params(Listing),
    responses((status = 200, body = Page<Message>))
)]
async fn list_messages(
    State(api): State<Api>,
    caller: Caller,
    Params(listing): Params<Listing>,
) -> Answer<Json<Page<Message>>> {
    api.look(&caller, move |sight| listing.page(sight, |_| true))
        .await
}

/// Send text to members, a talkgroup or all who are in a zone.
#[utoipa::path(
    post,
    path = "/messages",
    request_body = SendMessage,
    responses((status = 201, body = Message))
)]
async fn send_message(
    State(api): State<Api>,
    caller: Caller,
    Input(command): Input<SendMessage>,
) -> Answer<(StatusCode, Json<Message>)> {
    let sent = api.execute(&caller, command, |sight, id| sight.message(id));
    Ok((StatusCode::CREATED, sent.await?))
}

/// Read a message.
#[utoipa::path(get, path = "/messages/{id}", responses((status = 200, body = Message)))]
async fn get_message(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MessageId>,
    _: Params<NoParams>,
) -> Answer<Json<Message>> {
    api.look(&caller, move |sight| sight.message(id)).await
}

/// List the messages to the caller. Those that are listed count as delivered, so a device that
/// only polls needs to do no more.
#[utoipa::path(
    get,
    path = "/me/messages",
    params(Listing),
    responses((status = 200, body = Page<Message>))
)]
async fn collect_messages(
    State(api): State<Api>,
    caller: Caller,
    Params(listing): Params<Listing>,
) -> Answer<Json<Page<Message>>> {
    let own = move |sight: Sight<'_>| listing.page(sight, |id| sight.own_mark(id).is_some());
    let Json(Page { items, next }) = api.look(&caller, own).await?;
    let ids: Vec<_> = items.iter().map(|message| message.id).collect();
    let delivered = MarkMessages::new(ids.clone(), Mark::Delivered);
    api.execute(&caller, delivered, |sight, ()| {
        let items = ids
            .into_iter()
            .filter_map(|id| sight.message(id).ok())
            .collect();
        Ok(Page { items, next })
    })
    .await
}

/// Say that messages have reached this device, or have been read.
#[utoipa::path(post, path = "/me/marks", request_body = MarkMessages, responses((status = 204)))]
async fn mark_messages(
    State(api): State<Api>,
    caller: Caller,
    Input(command): Input<MarkMessages>,
) -> Answer<StatusCode> {
    api.perform(&caller, command).await
}
