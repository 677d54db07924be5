//! Signing in by password, with the PIN that a console may need, and signing out.

use axum::{
    Json,
    body::Body,
    extract::{Request, State},
    http::{HeaderMap, StatusCode},
    response::{IntoResponse, Response},
};
use cordon_core::{
    Actor, DeviceId, MemberId, Refusal,
    accounts::{
        PinAnswer, PinChallenge, Purpose, SignIn, SignInRefused, SignInRequest, SignInTerm,
        SignOut, SignedIn,
    },
    members::Role,
};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes, auth,
    input::{self, Id, NoParams, Params},
    origins::Peer,
};
use crate::{
    accounts::{Challenge, Proof, Source, Target, Verdict},
    couriers::NotSent,
    journal::Enclosure,
    keys::{self, Caller},
    vault::Holder,
};

const DIGITS_SHOWN: usize = 2;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(sign_in))
        .routes(routes!(answer_pin))
        .routes(routes!(end_sign_in))
        .routes(routes!(get_own_sign_in, sign_out))
}

/// These take a password or a PIN in place of a token.
pub(super) fn is_signing_in(request: &Request) -> bool {
    matches!(request.uri().path(), "/sign-ins" | "/sign-ins/pin")
}

/// Trade a callsign and a password for a token that expires, or for a challenge if a PIN is needed.
#[utoipa::path(
    post,
    path = "/sign-ins",
    security(()),
    request_body = SignInRequest,
    responses((status = 201, body = SignedIn), (status = 202, body = PinChallenge))
)]
async fn sign_in(
    State(api): State<Api>,
    Peer(peer): Peer,
    headers: HeaderMap,
    body: Body,
) -> Answer<Response> {
    let SignInRequest { callsign, password } = input::secret(body).await?;
    let target = Target::called(&callsign);
    let looking = api.engine.run(move |desk| {
        let state = desk.state();
        Ok((state.account(&callsign), state.settings().accounts))
    });
    let (account, settings) = looking.await?;
    let member = account.as_ref().map(|account| account.member);
    let kept = member.and_then(|id| api.vault.get(Holder::Password(id, Purpose::SignIn)));

    // One who renews is told apart from a stranger behind the same address.
    let renewing = auth::token(&headers).and_then(|token| api.keys.caller(token));
    let source = renewing
        .filter(|caller| Some(caller.member) == member && caller.is_enabled())
        .map_or(Source::at(peer), |caller| Source::Device(caller.device.id));
    let verdict = api
        .accounts
        .verify((target, source), password, kept.clone());
    let (account, hash) = match (verdict.await?, account.zip(kept)) {
        (Verdict::Right, Some(found)) => found,
        (Verdict::Wrong { first_wait: true }, _) => {
            tracing::warn!(%peer, "a run of wrong passwords");
            let noting = move |desk: &mut crate::engine::Desk| {
                desk.execute(Actor::Hub, SignInRefused(member)).ok();
            };
            api.engine.leave(noting).await;
            return Err(wrong_password());
        }
        _ => return Err(wrong_password()),
    };

    let member = account.member;
    let proof = Proof { member, hash };
    if settings.console_pin && account.role.dispatches() {
        let challenge = send_pin(&api, proof, account.phone).await?;
        return Ok((StatusCode::ACCEPTED, Json(challenge)).into_response());
    }
    Ok(admit(&api, proof).await?.into_response())
}

/// Finish signing in, with the PIN that was sent.
#[utoipa::path(
    post,
    path = "/sign-ins/pin",
    security(()),
    request_body = PinAnswer,
    responses((status = 201, body = SignedIn))
)]
async fn answer_pin(State(api): State<Api>, body: Body) -> Answer<(StatusCode, Json<SignedIn>)> {
    let answer: PinAnswer = input::secret(body).await?;
    admit(&api, api.accounts.answer(&answer)?).await
}

/// End a sign-in, and close its connections.
#[utoipa::path(delete, path = "/sign-ins/{id}", responses((status = 204)))]
async fn end_sign_in(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<DeviceId>,
) -> Answer<StatusCode> {
    api.perform(&caller, SignOut(id)).await
}

/// Read when the caller's sign-in ends. It is `null` for a token that never expires.
#[utoipa::path(get, path = "/me/sign-in", responses((status = 200, body = Option<SignInTerm>)))]
async fn get_own_sign_in(
    State(api): State<Api>,
    caller: Caller,
    _: Params<NoParams>,
) -> Answer<Json<Option<SignInTerm>>> {
    Ok(Json(term_of(&api, &caller).await?))
}

/// Sign out.
#[utoipa::path(delete, path = "/me/sign-in", responses((status = 204)))]
async fn sign_out(State(api): State<Api>, caller: Caller) -> Answer<StatusCode> {
    api.perform(&caller, SignOut(caller.device.id)).await
}

pub(super) async fn term_of(api: &Api, caller: &Caller) -> Answer<Option<SignInTerm>> {
    let (id, member) = (caller.device.id, caller.member);
    let device = api.engine.run(move |desk| Ok(desk.state().device(id)));
    let expires = device.await?.and_then(|device| device.expires);
    Ok(expires.map(|expires| SignInTerm {
        id,
        member,
        expires,
    }))
}

/// Whoever finds a console signed in must not be able to make its sign-in last for ever.
pub(super) async fn require_may_enrol(api: &Api, caller: &Caller, member: MemberId) -> Answer<()> {
    let is_guarded = member == caller.member && caller.role != Role::Admin;
    if is_guarded && term_of(api, caller).await?.is_some() {
        let advice = "a sign-in cannot make a lasting token for itself; sign in on the other \
                      device, or ask an administrator";
        return Err(Refusal::Forbidden(advice).into());
    }
    Ok(())
}

async fn send_pin(api: &Api, proof: Proof, phone: Option<String>) -> Answer<PinChallenge> {
    let no_phone = || {
        let detail = "a PIN must be sent to you, but your card has no phone number that takes one; \
                      ask an administrator";
        Fault::new(StatusCode::CONFLICT, "no_phone", detail)
    };
    let phone = phone.ok_or_else(no_phone)?;
    let Challenge { id, pin } = api.accounts.challenge(proof)?;
    let text = format!(
        "{pin} is your PIN for the Cordon console. If you are not signing in, change your password."
    );
    let sent = api.couriers.text(&phone, &text).await;
    sent.map_err(|error| match error {
        NotSent::BadNumber => no_phone(),
        other => other.into(),
    })?;
    let digits = Vec::from_iter(phone.chars().filter(char::is_ascii_digit));
    Ok(PinChallenge {
        challenge: id,
        phone_ends: String::from_iter(&digits[digits.len().saturating_sub(DIGITS_SHOWN)..]),
    })
}

async fn admit(api: &Api, Proof { member, hash }: Proof) -> Answer<(StatusCode, Json<SignedIn>)> {
    let (token, vault) = (keys::new_token(), api.vault.clone());
    let enclosure = Some(Enclosure::Token(keys::hash(&token)));
    let signing = api.engine.record(move |desk| {
        // The password may have been changed since it was shown.
        let still_holds = vault.get(Holder::Password(member, Purpose::SignIn)) == Some(hash);
        still_holds
            .then(|| desk.execute_with(Actor::Hub, SignIn(member), enclosure))
            .transpose()
    });
    let (id, expires) = signing.await?.ok_or_else(wrong_password)?;
    let term = SignInTerm {
        id,
        member,
        expires,
    };
    Ok((StatusCode::CREATED, Json(SignedIn { term, token })))
}

fn wrong_password() -> Fault {
    let detail = "the callsign or the password is wrong";
    Fault::new(StatusCode::UNAUTHORIZED, "wrong_password", detail)
}
