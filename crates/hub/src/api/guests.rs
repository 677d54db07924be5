//! Guests: their links, their arrival and their admission.

use axum::{
    Json,
    body::Body,
    extract::{Request, State},
    http::StatusCode,
};
use cordon_core::{
    Actor, ApplicantId, GuestLinkId, MemberId, Refusal,
    answers::Page,
    guests::{
        AnswerGuest, Arrive, Couriers, GuestCard, GuestLink, GuestLinkRequest, GuestTicket,
        NewGuestLink, WithdrawLink,
    },
};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    input::{self, Id, Input, Params},
    paging::Paging,
};
use crate::{
    journal::Enclosure,
    keys::{self, Caller},
    vault::{self, Holder},
};

const LARGEST_CARD_BYTES: usize = 4 << 10;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_links, make_link))
        .routes(routes!(withdraw_link))
        .routes(routes!(get_couriers))
        .routes(routes!(arrive))
        .routes(routes!(answer_guest))
}

/// It takes a link's code in place of a token.
pub(super) fn is_arrival(request: &Request) -> bool {
    request.uri().path() == "/guests"
}

/// List the links that still work, to the talkgroups that the caller may invite to.
#[utoipa::path(
    get,
    path = "/guest-links",
    params(Paging),
    responses((status = 200, body = Page<GuestLink>))
)]
async fn list_links(
    State(api): State<Api>,
    caller: Caller,
    Params(paging): Params<Paging>,
) -> Answer<Json<Page<GuestLink>>> {
    api.look(&caller, move |sight| {
        paging.page(sight.guest_links(), |link| link.id)
    })
    .await
}

/// Make a link for guests, and send it if an address or a number is given.
#[utoipa::path(
    post,
    path = "/guest-links",
    request_body = GuestLinkRequest,
    responses((status = 201, body = NewGuestLink))
)]
async fn make_link(
    State(api): State<Api>,
    caller: Caller,
    Input(request): Input<GuestLinkRequest>,
) -> Answer<(StatusCode, Json<NewGuestLink>)> {
    // A link that could not be sent must be withdrawn, even if the caller has not waited.
    let making = tokio::spawn(async move { make_and_send(&api, &caller, request).await });
    Ok((
        StatusCode::CREATED,
        Json(making.await.map_err(Fault::internal)??),
    ))
}

async fn make_and_send(
    api: &Api,
    caller: &Caller,
    request: GuestLinkRequest,
) -> Answer<NewGuestLink> {
    let talkgroup = request.talkgroup;
    let Json(()) = api
        .look(caller, move |sight| sight.require_door(talkgroup))
        .await?;
    let given = |said: &Option<String>| said.clone().filter(|said| !said.trim().is_empty());
    let (email, phone) = (given(&request.email), given(&request.phone));
    // A delegate must not have the agency's mail server send a link to a host of their own.
    let own = api.doors.describe().await.hosts;
    let host = (request.host.as_deref())
        .filter(|&host| caller.role.dispatches() || own.iter().any(|own| own == host));
    let origin = api.doors.page_origin(host).await?;

    let code = keys::new_code();
    let enclosure = Some(Enclosure::Credential(vault::digest(&code)));
    let made = api.execute_with(caller, request, enclosure, |sight, (terms, talkgroup)| {
        let invitation = match &sight.settings().agency {
            Some(agency) => format!("{agency} invites you to talk on {talkgroup}"),
            None => format!("You are invited to talk on {talkgroup}"),
        };
        Ok((terms, invitation))
    });
    let Json((terms, invitation)) = made.await?;
    let link = format!("{origin}/field#guest={code}");

    let sending = async {
        let until = terms.expires.to_the_minute();
        if let Some(address) = email {
            let how = "Open the link on your phone, say who you are, and wait to be admitted.";
            let body = format!("{invitation}.\n\n{link}\n\n{how}\nIt works until {until}.\n");
            api.couriers.mail(&address, &invitation, &body).await?;
        }
        match phone {
            Some(number) => {
                api.couriers
                    .text(&number, &format!("{invitation}, until {until}: {link}"))
                    .await
            }
            None => Ok(()),
        }
    };
    if let Err(not_sent) = sending.await {
        api.perform(caller, WithdrawLink(terms.id)).await.ok();
        return Err(not_sent.into());
    }
    Ok(NewGuestLink { terms, link })
}

/// Withdraw a link. Those who have come by it go on waiting.
#[utoipa::path(delete, path = "/guest-links/{id}", responses((status = 204)))]
async fn withdraw_link(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<GuestLinkId>,
) -> Answer<StatusCode> {
    api.perform(&caller, WithdrawLink(id)).await
}

/// Read whether this hub can send e-mail, and SMS.
#[utoipa::path(get, path = "/couriers", responses((status = 200, body = Couriers)))]
async fn get_couriers(State(api): State<Api>) -> Json<Couriers> {
    let (email, sms) = api.couriers.offered();
    Json(Couriers { email, sms })
}

/// Come by a link. The token is answered with `awaiting_admission` until somebody admits its guest.
#[utoipa::path(
    post,
    path = "/guests",
    security(()),
    request_body = GuestCard,
    responses((status = 201, body = GuestTicket))
)]
async fn arrive(State(api): State<Api>, body: Body) -> Answer<(StatusCode, Json<GuestTicket>)> {
    let card: GuestCard =
        input::parse(&input::read(body, LARGEST_CARD_BYTES, "bytes in a guest's card").await?)?;
    let link = api.vault.holder_of(card.code.trim()).ok_or_else(|| {
        let detail = "this link is unknown, used or expired; ask for a new one";
        Fault::new(StatusCode::NOT_FOUND, "not_found", detail)
    })?;
    let token = keys::new_token();
    let enclosure = Some(Enclosure::Credential(vault::digest(&token)));
    let arrived = (api.engine).execute(
        Actor::Hub,
        Arrive(link, card),
        enclosure,
        |_, (_, talkgroup)| Ok(GuestTicket { token, talkgroup }),
    );
    Ok((StatusCode::CREATED, Json(arrived.await?)))
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Admission {
    admit: bool,
}

#[derive(Serialize, ToSchema)]
struct Admitted {
    /// `null` if they were turned away.
    member: Option<MemberId>,
}

/// Admit a guest who waits, or turn them away.
#[utoipa::path(
    post,
    path = "/guests/{id}/answer",
    request_body = Admission,
    responses((status = 200, body = Admitted))
)]
async fn answer_guest(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<ApplicantId>,
    Input(Admission { admit }): Input<Admission>,
) -> Answer<Json<Admitted>> {
    let digest = api.vault.get(Holder::Applicant(id));
    let hash = digest.and_then(|digest| hex::FromHex::from_hex(digest).ok());
    let hash = hash.ok_or_else(|| Refusal::not_found("waiting guest", id))?;
    let enclosure = Some(Enclosure::Token(hash));
    api.execute_with(&caller, AnswerGuest(id, admit), enclosure, |_, member| {
        Ok(Admitted { member })
    })
    .await
}
