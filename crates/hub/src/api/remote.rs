//! Remote control: a member's microphone and camera, and lost devices.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    DeviceId, MemberId, Refusal,
    remote::{CloseRemote, DeviceOrder, OpenRemote, OrderDevice, RemoteRequest},
    sight::MemberView,
};
use serde::Deserialize;
use utoipa::ToSchema;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    input::{Id, Input},
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(open_remote, close_remote))
        .routes(routes!(order_device))
}

/// Open the microphone, or ask the camera, of a member who is in distress or has missed a check.
#[utoipa::path(
    post,
    path = "/members/{id}/remote",
    request_body = RemoteRequest,
    responses((status = 200, body = MemberView))
)]
async fn open_remote(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<MemberId>,
    Input(request): Input<RemoteRequest>,
) -> Answer<Json<MemberView>> {
    let command = OpenRemote(id, request);
    api.execute_on_member(&caller, command, None, move |()| id)
        .await
}

/// Close both before their time is up. The member can too.
#[utoipa::path(delete, path = "/members/{id}/remote", responses((status = 204)))]
async fn close_remote(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, CloseRemote(id)).await
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Ordered {
    order: DeviceOrder,
}

/// Disable, enable or wipe a device. It holds at once, and the device is told when it next comes.
#[utoipa::path(
    post,
    path = "/devices/{id}/orders",
    request_body = Ordered,
    responses((status = 200, body = MemberView))
)]
async fn order_device(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<DeviceId>,
    Input(Ordered { order }): Input<Ordered>,
) -> Answer<Json<MemberView>> {
    if id == caller.device.id {
        return Err(Refusal::Forbidden("this is the device that you are using").into());
    }
    let command = OrderDevice(id, order);
    api.execute_on_member(&caller, command, None, |owner| owner)
        .await
}
