//! Join codes. Only their hashes are kept, and only in memory, so a restart voids those not used.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use cordon_core::{
    Actor, MemberId, Refusal, Timestamp,
    joining::{App, CodeState, Join, JoinCodeState, Joiner, Newcomer},
};

use crate::{
    api::Api,
    engine::{Engine, Failure, now},
    journal::Enclosure,
    keys::{self, Caller, TokenHash},
};

/// For a console that asks how one stands, a code is remembered this long after its end.
const REMEMBERED_FOR: Duration = Duration::from_secs(60 * 60);

#[derive(Debug, Clone)]
pub(crate) struct Code {
    pub(super) id: String,
    pub(super) issuer: MemberId,
    pub(super) join: Join,
    /// The host and the port that a package is to name.
    pub(super) way: (String, u16),
    pub(super) expires: Timestamp,
    pub(super) used_by: Option<MemberId>,
}

/// Cheap to clone.
#[derive(Debug, Clone, Default)]
pub(crate) struct Codes(Arc<Mutex<HashMap<TokenHash, Code>>>);

impl Code {
    fn state(&self) -> CodeState {
        match self.used_by {
            Some(_) => CodeState::Used,
            None if self.expires <= now() => CodeState::Expired,
            None => CodeState::Waiting,
        }
    }

    /// One tracker's code is as good as another's.
    fn admits(&self, wanted: App) -> bool {
        let Join(_, app) = self.join;
        self.state() == CodeState::Waiting
            && (app == wanted || (app.is_tracker() && wanted.is_tracker()))
    }
}

impl Codes {
    /// Gives its secret.
    pub(super) fn issue(&self, code: Code) -> String {
        let (secret, mut codes) = (keys::new_code(), self.lock());
        codes.retain(|_, old| old.expires + REMEMBERED_FOR > now());
        codes.insert(keys::hash(&secret), code);
        secret
    }

    pub(crate) fn state(&self, id: &str) -> Result<JoinCodeState, Refusal> {
        let codes = self.lock();
        let code = codes.values().find(|code| code.id == id);
        let code = code.ok_or_else(|| Refusal::not_found("join code", id))?;
        Ok(JoinCodeState {
            state: code.state(),
            member: code.used_by,
        })
    }

    pub(crate) fn withdraw(&self, id: &str) -> Result<(), Refusal> {
        self.state(id)?;
        self.lock()
            .retain(|_, code| code.id != id || code.used_by.is_some());
        Ok(())
    }

    pub(super) fn withdraw_all(&self) {
        self.lock().retain(|_, code| code.used_by.is_some());
    }

    pub(crate) fn waiting(&self, secret: &str, app: App) -> Option<Code> {
        self.lock()
            .get(&keys::hash(secret))
            .filter(|code| code.admits(app))
            .cloned()
    }

    /// Makes the device that `key` stands for. Gives `None` if the code is no good, and leaves it
    /// good if the core refuses.
    pub(crate) async fn redeem(
        &self,
        engine: &Engine,
        (secret, app): (&str, App),
        callsign: Option<String>,
        key: TokenHash,
    ) -> Result<Option<MemberId>, Failure> {
        if self.waiting(secret, app).is_none() {
            return Ok(None);
        }
        let (codes, secret) = (self.clone(), keys::hash(secret));
        // On the engine's thread, two who come with one code come one after the other.
        engine
            .record(move |desk| {
                let mut codes = codes.lock();
                let Some(code) = codes.get_mut(&secret).filter(|code| code.admits(app)) else {
                    return Ok(None);
                };
                let Join(mut joiner, _) = code.join.clone();
                let mut is_named = false;
                if let Joiner::Newcomer(newcomer) = &mut joiner {
                    is_named = newcomer.callsign.is_some();
                    newcomer.callsign = newcomer.callsign.take().or(callsign);
                }
                let (issuer, token) = (Actor::Member(code.issuer), Some(Enclosure::Token(key)));
                let (member, _) = desk.execute_with(issuer, Join(joiner, app), token)?;
                code.used_by = Some(member);
                // A newcomer who was given a code for each of two apps is one member.
                let sight = desk.state().seen_by(member)?;
                for Join(other, _) in codes.values_mut().map(|code| &mut code.join) {
                    if let Joiner::Newcomer(Newcomer {
                        callsign: Some(name),
                        ..
                    }) = other
                        && is_named
                        && sight.answers_to(name)
                    {
                        *other = Joiner::Member(member);
                    }
                }
                Ok(Some(member))
            })
            .await
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<TokenHash, Code>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// An app that cannot trade a code for a token goes on using the code, which becomes its token.
pub(super) async fn caller_or_joiner(
    api: &Api,
    secret: &str,
    app: App,
) -> Result<Option<Caller>, Failure> {
    if let known @ Some(_) = api.keys.caller(secret) {
        return Ok(known);
    }
    let redeemed = (api.codes).redeem(&api.engine, (secret, app), None, keys::hash(secret));
    match redeemed.await {
        Err(Failure::Refused(refusal)) => tracing::info!("a join code is of no use: {refusal}"),
        other => drop(other?),
    }
    Ok(api.keys.caller(secret))
}
