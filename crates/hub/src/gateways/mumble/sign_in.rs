//! A client gives its callsign for a name, and its token for a password.

use cordon_core::joining::App;
use cordon_formats::mumble::{
    VERSION,
    control::{Authenticate, Control, Reject, Version},
};
use tokio::time::timeout;

use super::wire::Wire;
use crate::{
    api::Api,
    gateways::{
        codes::caller_or_joiner,
        invitation::ANY_USER,
        porter::{End, FIRST_WORD_WITHIN},
    },
    keys::Caller,
};

pub(super) async fn sign_in(api: &Api, wire: &mut Wire) -> Result<Caller, End> {
    wire.say(Version {
        version: Some(VERSION),
        release: Some("Cordon".to_owned()),
    });
    wire.flush().await?;
    let asked = timeout(FIRST_WORD_WITHIN, async {
        loop {
            if let Control::Authenticate(asked) = wire.next().await? {
                return Ok::<_, End>(asked);
            }
        }
    });
    let asked = asked.await.map_err(|_| End::Silent(FIRST_WORD_WITHIN))??;
    let (kind, reason) = match judge(api, asked).await? {
        Ok(caller) => return Ok(caller),
        Err(rejection) => rejection,
    };
    wire.say(Reject {
        kind: Some(kind),
        reason: Some(reason.to_owned()),
    });
    wire.flush().await?;
    Err(End::Refused(reason))
}

async fn judge(api: &Api, asked: Authenticate) -> Result<Result<Caller, (u32, &'static str)>, End> {
    if asked.opus != Some(true) {
        return Ok(Err((
            Reject::WRONG_VERSION,
            "this client has no Opus; use a newer one",
        )));
    }
    let (name, token) = (
        asked.username.unwrap_or_default(),
        asked.password.unwrap_or_default(),
    );
    let wrong_password = |reason| Ok(Err((Reject::WRONG_PASSWORD, reason)));
    let caller = match caller_or_joiner(api, token.trim(), App::Mumble).await? {
        None => return wrong_password("the password is no token of this hub; scan a new code"),
        Some(caller) if caller.device.positions_only => {
            return wrong_password("this token is a tracker's, good only for positions");
        }
        Some(caller) if !caller.is_enabled() => {
            return wrong_password("a dispatcher has disabled or revoked this device");
        }
        Some(caller) => caller,
    };
    // Mumble's links cannot hold a space.
    let is_theirs =
        api.engine.look(caller.member, move |sight| {
            Ok(name == ANY_USER
                || sight.answers_to(&name)
                || sight.answers_to(&name.replace('_', " ")))
        });
    Ok(match is_theirs.await? {
        true => Ok(caller),
        false => Err((
            Reject::WRONG_NAME,
            "the user name is not the callsign that this token belongs to",
        )),
    })
}
