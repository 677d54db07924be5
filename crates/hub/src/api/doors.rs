//! A talkgroup's door: invitations, and who may give them.

use axum::{extract::State, http::StatusCode};
use cordon_core::{
    MemberId, TalkgroupId,
    talkgroups::{AnswerInvitation, Delegate, Invite, Uninvite},
};
use serde::Deserialize;
use utoipa::ToSchema;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes,
    input::{Id, Ids, Input},
};
use crate::keys::Caller;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(invite))
        .routes(routes!(uninvite))
        .routes(routes!(answer_invitation))
        .routes(routes!(delegate, take_back))
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Invitee {
    member: MemberId,
}

/// Invite a member to a talkgroup, whatever its selector says of them.
#[utoipa::path(
    post,
    path = "/talkgroups/{id}/invitations",
    request_body = Invitee,
    responses((status = 204))
)]
async fn invite(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<TalkgroupId>,
    Input(Invitee { member }): Input<Invitee>,
) -> Answer<StatusCode> {
    api.perform(&caller, Invite(id, member)).await
}

/// Withdraw an invitation.
#[utoipa::path(delete, path = "/talkgroups/{id}/invitations/{member}", responses((status = 204)))]
async fn uninvite(
    State(api): State<Api>,
    caller: Caller,
    Ids(id, member): Ids<TalkgroupId, MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, Uninvite(id, member)).await
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Acceptance {
    accept: bool,
}

/// Accept or decline the caller's invitation to a talkgroup.
#[utoipa::path(
    post,
    path = "/talkgroups/{id}/answer",
    request_body = Acceptance,
    responses((status = 204))
)]
async fn answer_invitation(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<TalkgroupId>,
    Input(Acceptance { accept }): Input<Acceptance>,
) -> Answer<StatusCode> {
    api.perform(&caller, AnswerInvitation(id, accept)).await
}

/// Let a responder invite and admit to a talkgroup.
#[utoipa::path(put, path = "/talkgroups/{id}/delegates/{member}", responses((status = 204)))]
async fn delegate(
    State(api): State<Api>,
    caller: Caller,
    Ids(id, member): Ids<TalkgroupId, MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, Delegate(id, member, true)).await
}

/// Take that right back, with the invitations and links that nobody has taken up.
#[utoipa::path(delete, path = "/talkgroups/{id}/delegates/{member}", responses((status = 204)))]
async fn take_back(
    State(api): State<Api>,
    caller: Caller,
    Ids(id, member): Ids<TalkgroupId, MemberId>,
) -> Answer<StatusCode> {
    api.perform(&caller, Delegate(id, member, false)).await
}
