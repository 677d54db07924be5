//! Who an event is from. With TLS that is the certificate's device, whatever the event says. On a
//! plain port each uid is a guest of its own, and never a member who was there before.

use std::{
    collections::HashMap,
    net::IpAddr,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use cordon_core::{
    Actor,
    joining::{App, WalkIn},
    remote::DeviceState,
};
use cordon_formats::cot::Sender;
use tokio_util::either::Either;

use crate::{
    api::Api,
    gateways::porter::{End, Stream},
    journal::Enclosure,
    keys::{self, Caller, TokenHash},
};

/// One connection may pass on a whole fleet, but must not fill the roster.
const MOST_GUESTS: usize = 200;

/// Whose each emergency of a guest's is. Its cancel names nobody, and may come by another connection.
#[derive(Debug, Clone, Default)]
pub(super) struct Emergencies(Arc<Mutex<HashMap<TokenHash, TokenHash>>>);

#[derive(Debug)]
pub(super) struct Senders {
    pub(super) api: Api,
    pub(super) ip: IpAddr,
    certificate: Option<TokenHash>,
    /// The first unit that the connection announced.
    pub(super) own_uid: Option<String>,
    guests_made: usize,
    emergencies: Emergencies,
}

impl Senders {
    pub(super) fn of(
        api: &Api,
        stream: &Stream,
        ip: IpAddr,
        emergencies: Emergencies,
    ) -> Result<Self, End> {
        let certificate = match stream {
            Either::Left(_) => None,
            Either::Right(tls) => {
                let shown = tls.get_ref().1.peer_certificates().and_then(<[_]>::first);
                let shown = shown.ok_or(End::Refused("it showed no certificate"))?;
                Some(keys::hash_of("certificate", shown))
            }
        };
        Ok(Self {
            api: api.clone(),
            ip,
            certificate,
            own_uid: None,
            guests_made: 0,
            emergencies,
        })
    }

    /// The device that the connection itself is, if that is known yet.
    pub(super) fn own(&self) -> Result<Option<Caller>, End> {
        match (self.certificate, &self.own_uid) {
            (Some(key), _) => match self.holder(&key) {
                Some(caller) => Ok(Some(caller)),
                None => Err(End::Refused(
                    "its certificate was revoked, or its member removed",
                )),
            },
            (None, Some(uid)) => Ok(self.holder(&guest_key(uid))),
            (None, None) => Ok(None),
        }
    }

    /// Whether the connection can speak for this unit, or only pass its position on.
    pub(super) fn speaks_for(&self, unit: &Sender) -> bool {
        self.certificate.is_none() || self.own_uid.as_ref() == Some(&unit.uid)
    }

    /// For a position or an emergency, which say whose they are.
    pub(super) async fn named(&mut self, sender: &Sender) -> Result<Option<Caller>, End> {
        if self.certificate.is_some() {
            return self.own();
        }
        let key = guest_key(&sender.uid);
        if self.api.keys.holder(&key).is_none() {
            self.guests_made += 1;
            if self.guests_made > MOST_GUESTS {
                return Err(End::Refused("it brought too many guests"));
            }
            let name = sender
                .callsign
                .clone()
                .unwrap_or_else(|| sender.uid.clone());
            let (walk_in, keys) = (WalkIn(name, App::Tak), self.api.keys.clone());
            let made = self.api.engine.run(move |desk| match keys.holder(&key) {
                Some(_) => Ok(()),
                None => desk
                    .execute_with(Actor::Hub, walk_in, Some(Enclosure::Token(key)))
                    .map(drop),
            });
            made.await?;
        }
        Ok(self.holder(&key))
    }

    /// For what anybody may pass on: it is the connection's own, if that has said who it is.
    pub(super) async fn author(&mut self, claimed: Option<Sender>) -> Result<Option<Caller>, End> {
        if let own @ Some(_) = self.own()? {
            return Ok(own);
        }
        self.named(&claimed.unwrap_or_else(|| self.stranger()))
            .await
    }

    /// As [`author`](Self::author), but it makes no guest.
    pub(super) fn known_author(&self) -> Result<Option<Caller>, End> {
        Ok(self
            .own()?
            .or_else(|| self.holder(&guest_key(&self.stranger().uid))))
    }

    pub(super) fn note_emergency(&self, uid: &str, sender: &Sender) {
        if self.certificate.is_none() {
            let (whose, mut open) = (guest_key(&sender.uid), self.emergencies.lock());
            open.retain(|_, other| *other != whose);
            open.insert(guest_key(uid), whose);
        }
    }

    pub(super) fn canceller(&self, uid: &str) -> Result<Option<Caller>, End> {
        if self.certificate.is_some() {
            return self.own();
        }
        let noted = self.emergencies.lock().remove(&guest_key(uid));
        Ok(self.holder(&noted.unwrap_or_else(|| guest_key(uid.trim_end_matches("-9-1-1")))))
    }

    fn stranger(&self) -> Sender {
        let uid = format!("TAK at {}", self.ip);
        Sender {
            uid,
            callsign: None,
        }
    }

    fn holder(&self, key: &TokenHash) -> Option<Caller> {
        (self.api.keys.holder(key)).filter(|caller| caller.device.state != DeviceState::Wiped)
    }
}

impl Emergencies {
    fn lock(&self) -> MutexGuard<'_, HashMap<TokenHash, TokenHash>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn guest_key(uid: &str) -> TokenHash {
    keys::hash_of("guest", uid.as_bytes())
}
