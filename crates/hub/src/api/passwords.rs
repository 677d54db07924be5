//! Setting and removing passwords, and asking a member for their own.

use axum::{
    Json,
    body::Body,
    extract::{FromRequestParts, Path, State},
    http::{StatusCode, request::Parts},
};
use cordon_core::{
    MemberId, Refusal,
    accounts::{NewPassword, Password, PasswordRemoval, Purpose, RemovePassword, SetPassword},
    members::Role,
};
use utoipa_axum::routes;

use super::{Answer, Api, Fault, Routes, input, sign_ins};
use crate::{
    accounts::{Source, Target, Verdict},
    journal::Enclosure,
    keys::Caller,
    vault::Holder,
};

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(set_password, remove_password))
}

/// The password in the path, for a caller who may have charge of it. The core decides that;
/// asking first spares the hub from hashing for one whom it will refuse.
struct Charge {
    caller: Caller,
    member: MemberId,
    purpose: Purpose,
}

impl FromRequestParts<Api> for Charge {
    type Rejection = Fault;

    async fn from_request_parts(parts: &mut Parts, api: &Api) -> Answer<Self> {
        let caller = Caller::from_request_parts(parts, api).await?;
        let path = Path::<(String, String)>::from_request_parts(parts, api).await;
        let Path((member, purpose)) = path.map_err(Fault::malformed)?;
        let member = input::id(&member)?;
        if member != caller.member {
            caller.role.require_dispatcher()?;
        }
        let purpose = match &*purpose {
            "sign_in" => Purpose::SignIn,
            "check_in" => Purpose::CheckIn,
            _ => return Err(Refusal::not_found("kind of password", purpose).into()),
        };
        Ok(Self {
            caller,
            member,
            purpose,
        })
    }
}

impl Charge {
    /// Whoever finds a device unlocked must not be able to take the account over. An
    /// administrator's lasting token is the way back in for one who has forgotten.
    async fn require_current(&self, api: &Api, current: Option<Password>) -> Answer<()> {
        let (caller, holder) = (&self.caller, Holder::Password(self.member, self.purpose));
        let is_guarded = self.member == caller.member
            && api.vault.get(holder).is_some()
            && (caller.role != Role::Admin || sign_ins::term_of(api, caller).await?.is_some());
        let reason = match current {
            _ if !is_guarded => return Ok(()),
            None => "the current password is needed",
            Some(current) => match api.knows_own(caller, self.purpose, current).await? {
                true => return Ok(()),
                false => "the current password is wrong",
            },
        };
        Err(Refusal::invalid("current", reason).into())
    }
}

impl Api {
    /// Whether this is the caller's password. Misses are counted, as they are in signing in.
    pub(super) async fn knows_own(
        &self,
        caller: &Caller,
        purpose: Purpose,
        password: Password,
    ) -> Answer<bool> {
        let kept = self.vault.get(Holder::Password(caller.member, purpose));
        let counted = (
            Target::Own(caller.member, purpose),
            Source::Device(caller.device.id),
        );
        Ok(self.accounts.verify(counted, password, kept).await? == Verdict::Right)
    }
}

/// Set a password, for `sign_in` or `check_in`. Other sign-ins made with the old one end.
#[utoipa::path(
    put,
    path = "/members/{id}/passwords/{purpose}",
    request_body = NewPassword,
    responses((status = 204))
)]
async fn set_password(State(api): State<Api>, charge: Charge, body: Body) -> Answer<StatusCode> {
    let NewPassword { password, current } = input::secret(body).await?;
    charge.require_current(&api, current).await?;
    let Charge {
        caller,
        member,
        purpose,
    } = charge;
    let enclosure = Enclosure::Credential(api.accounts.hash(password, purpose).await?);
    let command = SetPassword {
        member,
        purpose,
        keep: Some(caller.device.id),
    };
    let setting = api.execute_with(&caller, command, Some(enclosure), move |sight, ()| {
        Ok(sight.member(member)?.callsign)
    });
    let Json(callsign) = setting.await?;
    api.accounts.forgive(Target::Own(member, purpose));
    if purpose == Purpose::SignIn {
        api.accounts.forgive(Target::called(&callsign));
    }
    Ok(StatusCode::NO_CONTENT)
}

/// Remove a password. Every sign-in made with it ends.
#[utoipa::path(
    delete,
    path = "/members/{id}/passwords/{purpose}",
    request_body = Option<PasswordRemoval>,
    responses((status = 204))
)]
async fn remove_password(State(api): State<Api>, charge: Charge, body: Body) -> Answer<StatusCode> {
    let PasswordRemoval { current } = input::secret(body).await?;
    charge.require_current(&api, current).await?;
    let command = RemovePassword(charge.member, charge.purpose);
    api.perform(&charge.caller, command).await
}
