//! `/members` and `/me`.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    MemberId,
    answers::{AddedMember, EnrolledDevice, Page},
    capabilities::{Acknowledge, Delivered},
    cards::Channel,
    members::{AddMember, ChangeMember, EnrolDevice, MemberChange, RemoveMember},
    sight::MemberView,
};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    auth::Dispatcher,
    cards::Eyes,
    input::{Id, Input, NoParams, Params},
    paging::Paging,
    sign_ins,
};
use crate::{
    journal::Enclosure,
    keys::{self, Caller},
};

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_members, add_member))
        .routes(routes!(get_member, change_member, remove_member))
        .routes(routes!(enrol_device))
        .routes(routes!(me))
        .routes(routes!(acknowledge))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct MemberQuery {
    /// For administrators: answer as this member would be answered.
    r#as: Option<MemberId>,
    /// The `next` of the page before.
    after: Option<String>,
    /// From 1 to 10,000; 1,000 by default.
    limit: Option<usize>,
}

/// List the members that the caller may see.
#[utoipa::path(
    get,
    path = "/members",
    params(MemberQuery),
    responses((status = 200, body = Page<MemberView>))
)]
async fn list_members(
    State(api): State<Api>,
    caller: Caller,
    Params(query): Params<MemberQuery>,
) -> Answer<Json<Page<MemberView>>> {
    let paging = Paging::new(query.after, query.limit);
    api.read_cards(&caller, Channel::List, query.r#as, move |sight| {
        paging.page(sight.members(paging.after()?), |member| member.id)
    })
    .await
}

/// Add a member, with a token for their first device.
#[utoipa::path(
    post,
    path = "/members",
    request_body = AddMember,
    responses((status = 201, body = AddedMember))
)]
async fn add_member(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Input(command): Input<AddMember>,
) -> Answer<(StatusCode, Json<AddedMember>)> {
    let (token, enclosure) = new_token();
    let added = api.execute_with(&caller, command, enclosure, |sight, (id, _)| {
        let member = sight.member(id)?;
        Ok(AddedMember { member, token })
    });
    Ok((StatusCode::CREATED, added.await?))
}

/// Read a member.
#[utoipa::path(
    get,
    path = "/members/{id}",
    params(Eyes),
    responses((status = 200, body = MemberView))
)]
async fn get_member(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
    Params(eyes): Params<Eyes>,
) -> Answer<Json<MemberView>> {
    api.read_cards(&caller, Channel::Card, eyes.r#as, move |sight| {
        sight.member(id)
    })
    .await
}

/// Change a member's callsign, discipline or card.
#[utoipa::path(
    patch,
    path = "/members/{id}",
    request_body = MemberChange,
    responses((status = 200, body = MemberView))
)]
async fn change_member(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Id(id): Id<MemberId>,
    Input(change): Input<MemberChange>,
) -> Answer<Json<MemberView>> {
    let command = ChangeMember(id, change);
    api.execute_on_member(&caller, command, None, move |()| id)
        .await
}

/// Remove a member. Their tokens stop working and their connections close at once.
#[utoipa::path(delete, path = "/members/{id}", responses((status = 204)))]
async fn remove_member(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, RemoveMember(id)).await
}

/// Make a token for another device of a member.
#[utoipa::path(
    post,
    path = "/members/{id}/devices",
    responses((status = 201, body = EnrolledDevice))
)]
async fn enrol_device(
    State(api): State<Api>,
    caller: Caller,
    Id(member): Id<MemberId>,
) -> Answer<(StatusCode, Json<EnrolledDevice>)> {
    sign_ins::require_may_enrol(&api, &caller, member).await?;
    let (token, enclosure) = new_token();
    let enrolled = api.execute_with(&caller, EnrolDevice(member), enclosure, |_, id| {
        Ok(EnrolledDevice { id, token })
    });
    Ok((StatusCode::CREATED, enrolled.await?))
}

/// Read the member whose token this is. Their policy then counts as delivered.
#[utoipa::path(get, path = "/me", responses((status = 200, body = MemberView)))]
async fn me(
    State(api): State<Api>,
    caller: Caller,
    _: Params<NoParams>,
) -> Answer<Json<MemberView>> {
    api.execute(&caller, Delivered(None), |sight, ()| Ok(sight.me()))
        .await
}

/// Say that this device obeys a revision of its policy.
#[utoipa::path(
    post,
    path = "/me/acknowledgements",
    request_body = Acknowledge,
    responses((status = 204))
)]
async fn acknowledge(
    State(api): State<Api>,
    caller: Caller,
    Input(command): Input<Acknowledge>,
) -> Answer<StatusCode> {
    api.perform(&caller, command).await
}

fn new_token() -> (String, Option<Enclosure>) {
    let token = keys::new_token();
    let enclosure = Enclosure::Token(keys::hash(&token));
    (token, Some(enclosure))
}
