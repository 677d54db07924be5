//! Who an event is from. With TLS that is the certificate's device, whatever the event says. On a
//! plain port each uid is a guest of its own, and never a member who was there before.

use std::net::IpAddr;

use cordon_core::{
    Actor,
    joining::{App, WalkIn},
    remote::DeviceState,
};
use cordon_formats::cot::{Claim, Sender, Unit};
use tokio_util::either::Either;

use crate::{
    api::Api,
    gateways::porter::{End, Stream},
    journal::Enclosure,
    keys::{self, Caller, TokenHash},
};

/// One connection may pass on a whole fleet, but must not fill the roster.
const MOST_GUESTS: usize = 200;

#[derive(Debug)]
pub(super) struct Senders {
    pub(super) api: Api,
    pub(super) ip: IpAddr,
    certificate: Option<TokenHash>,
    pub(super) own_uid: Option<String>,
    own_claim: Claim,
    guests_made: usize,
}

impl Senders {
    pub(super) fn of(api: &Api, stream: &Stream, ip: IpAddr) -> Result<Self, End> {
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
            own_claim: Claim::None,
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

    /// A connection is the first unit with the best claim. A guest's cannot change, as it has a line.
    pub(super) fn consider(&mut self, unit: &Unit) {
        let is_own = match self.certificate {
            Some(_) => unit.claim > self.own_claim,
            None => self.own_uid.is_none(),
        };
        if is_own {
            (self.own_uid, self.own_claim) = (Some(unit.sender.uid.clone()), unit.claim);
        }
    }

    /// Whether the connection can speak for this unit, or only pass on what it says.
    pub(super) fn speaks_for(&self, unit: &Sender) -> bool {
        self.certificate.is_none() || self.own_uid.as_ref() == Some(&unit.uid)
    }

    /// There is room for somebody in distress when there is none for more positions.
    pub(super) async fn in_distress(&mut self, sender: &Sender) -> Result<Option<Caller>, End> {
        self.find_or_make(sender, 2 * MOST_GUESTS).await
    }

    pub(super) async fn named(&mut self, sender: &Sender) -> Result<Option<Caller>, End> {
        self.find_or_make(sender, MOST_GUESTS).await
    }

    /// A chat is from the guest that it names, if there is one.
    pub(super) async fn writer(&mut self, claimed: Option<Sender>) -> Result<Option<Caller>, End> {
        let guest = claimed.as_ref().filter(|_| self.certificate.is_none());
        match guest.and_then(|guest| self.holder(&guest_key(&guest.uid))) {
            Some(guest) => Ok(Some(guest)),
            None => self.author(claimed).await,
        }
    }

    async fn find_or_make(&mut self, sender: &Sender, most: usize) -> Result<Option<Caller>, End> {
        if self.certificate.is_some() {
            return self.own();
        }
        let key = guest_key(&sender.uid);
        if self.api.keys.holder(&key).is_none() {
            if self.guests_made >= most {
                tracing::debug!(peer = %self.ip, "passed over a TAK unit: too many guests");
                return Ok(None);
            }
            self.guests_made += 1;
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

    /// On a plain port a cancel names nobody, and may come by any connection.
    pub(super) async fn canceller(&self, signal: &str) -> Result<Option<Caller>, End> {
        if self.certificate.is_some() {
            return self.own();
        }
        let signal = signal.to_owned();
        let device = self.api.engine.run(move |desk| {
            let guest = desk.state().guest_who_signalled(&signal);
            let devices = guest.map(|guest| desk.state().seen_by(guest)).transpose()?;
            Ok(devices.and_then(|sight| Some(sight.me().devices.first()?.id)))
        });
        Ok(device
            .await?
            .and_then(|device| self.api.keys.of_device(device)))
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

fn guest_key(uid: &str) -> TokenHash {
    keys::hash_of("guest", uid.as_bytes())
}
