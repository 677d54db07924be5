//! `/talkgroups`.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    MemberId, Refusal, Sight, TalkgroupId,
    answers::Page,
    talkgroups::{
        ChangeTalkgroup, CreateTalkgroup, DeleteTalkgroup, JoinTalkgroup, LeaveTalkgroup,
        Talkgroup, TalkgroupChange,
    },
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    input::{Id, Ids, Input, NoParams, Params},
    paging::Paging,
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_talkgroups, create_talkgroup))
        .routes(routes!(get_talkgroup, change_talkgroup, delete_talkgroup))
        .routes(routes!(add_to_talkgroup, remove_from_talkgroup))
        .routes(routes!(own_talkgroups))
}

/// List talkgroups. A member in the field sees their own.
#[utoipa::path(
    get,
    path = "/talkgroups",
    params(Paging),
    responses((status = 200, body = Page<Talkgroup>))
)]
async fn list_talkgroups(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Talkgroup>>> {
    api.look(&caller, move |sight| {
        paging.page(
            sight.talkgroups().map(|group| sight.show_talkgroup(group)),
            |group| group.id,
        )
    })
    .await
}

/// Make a talkgroup.
#[utoipa::path(
    post,
    path = "/talkgroups",
    request_body = CreateTalkgroup,
    responses((status = 201, body = Talkgroup))
)]
async fn create_talkgroup(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(command): Input<CreateTalkgroup>,
) -> Answer<(StatusCode, Json<Talkgroup>)> {
    let created = api.execute(&caller, command, one);
    Ok((StatusCode::CREATED, created.await?))
}

/// Read a talkgroup.
#[utoipa::path(get, path = "/talkgroups/{id}", responses((status = 200, body = Talkgroup)))]
async fn get_talkgroup(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<TalkgroupId>,
    _: Params<NoParams>,
) -> Answer<Json<Talkgroup>> {
    api.look(&caller, move |sight| one(sight, id)).await
}

/// Rename a talkgroup or change its members. It takes effect inside a running transmission.
#[utoipa::path(
    patch,
    path = "/talkgroups/{id}",
    request_body = TalkgroupChange,
    responses((status = 200, body = Talkgroup))
)]
async fn change_talkgroup(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<TalkgroupId>,
    Input(change): Input<TalkgroupChange>,
) -> Answer<Json<Talkgroup>> {
    api.execute(&caller, ChangeTalkgroup(id, change), move |sight, ()| {
        one(sight, id)
    })
    .await
}

/// Delete a talkgroup.
#[utoipa::path(delete, path = "/talkgroups/{id}", responses((status = 204)))]
async fn delete_talkgroup(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<TalkgroupId>,
) -> Answer<StatusCode> {
    api.perform(&caller, DeleteTalkgroup(id)).await
}

/// Add one member to a talkgroup that is listed by hand.
#[utoipa::path(put, path = "/talkgroups/{id}/members/{member}", responses((status = 204)))]
async fn add_to_talkgroup(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Ids(id, member): Ids<TalkgroupId, MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, JoinTalkgroup(id, member)).await
}

/// Take one member out of a talkgroup. If a selector chose them, it is narrowed to leave them out.
#[utoipa::path(delete, path = "/talkgroups/{id}/members/{member}", responses((status = 204)))]
async fn remove_from_talkgroup(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Ids(id, member): Ids<TalkgroupId, MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, LeaveTalkgroup(id, member)).await
}

/// List the talkgroups that the caller is in, for a device to set itself up from.
#[utoipa::path(
    get,
    path = "/me/talkgroups",
    params(Paging),
    responses((status = 200, body = Page<Talkgroup>))
)]
async fn own_talkgroups(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<Talkgroup>>> {
    let me = caller.member;
    api.look(&caller, move |sight| {
        let own = sight
            .talkgroups()
            .filter(|group| group.members.contains(&me));
        paging.page(own.map(|group| sight.show_talkgroup(group)), |group| {
            group.id
        })
    })
    .await
}

fn one(sight: Sight<'_>, id: TalkgroupId) -> Result<Talkgroup, Refusal> {
    Ok(sight.show_talkgroup(sight.talkgroup(id)?))
}
