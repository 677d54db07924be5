//! What each kind of event from an app asks of the core.

use std::collections::BTreeSet;

use cordon_core::{
    MemberId, Refusal, Sight,
    alerts::{RaiseSignal, WithdrawSignal},
    joining::{App, DeviceReport, Heard},
    markers::{PlaceMarker, RemoveMarker, ReplaceMarker},
    messages::{Recipient, SendMessage},
    positions::RelayPositions,
};
use cordon_formats::cot::{Addressee, Chat, Drawing, Emergency, Unit};

use super::{session::Session, uids::Thing};
use crate::{
    engine::{Desk, Failure},
    gateways::{porter::End, replies},
    keys::{self, Caller},
};

const NOT_FROM_HERE: Refusal = Refusal::Forbidden("only the console can change that");

impl Session {
    pub(super) async fn take_unit(&mut self, unit: Unit) -> Result<(), End> {
        if Thing::of(&unit.sender.uid).is_some() {
            return Ok(());
        }
        self.senders.consider(&unit);
        let caller = self.senders.named(&unit.sender).await?;
        self.connect().await?;
        if self.senders.own_uid.is_some() {
            self.release_chat();
        }
        // A position that comes too fast is not worth keeping an emergency behind it waiting.
        let Some(caller) = caller.filter(|caller| caller.is_enabled() && caller.is_within_rate())
        else {
            return Ok(());
        };
        let (actor, is_own) = (caller.actor(), self.senders.speaks_for(&unit.sender));
        let taken = self.senders.api.engine.run(move |desk| {
            let Unit {
                fix,
                battery_percent,
                as_drawing,
                ..
            } = unit;
            if !is_own {
                let placed =
                    as_drawing.map(|drawing| desk.execute(actor, PlaceMarker(drawing.terms)));
                return Ok(placed.and_then(Result::err));
            }
            let report = DeviceReport::new(App::Tak, battery_percent, None);
            desk.execute(actor, Heard(caller.device.id, report))?;
            Ok(desk
                .execute(actor, RelayPositions(fix.into_iter().map(Ok).collect()))
                .err())
        });
        if let Some(refusal) = taken.await? {
            tracing::info!(peer = %self.senders.ip, "passed over a TAK position: {refusal}");
        }
        Ok(())
    }

    /// It stays until it is cancelled or cleared, whatever the event says of going stale. One that
    /// is passed on for a watch or a stranger rings as the member's, and its message says whose it is.
    pub(super) async fn take_emergency(&mut self, emergency: Emergency) -> Result<(), End> {
        let Emergency {
            uid,
            sender,
            mut fix,
            mut text,
            ..
        } = emergency;
        if Thing::of(&uid).is_some() {
            return Ok(());
        }
        let Some(caller) = self.senders.in_distress(&sender).await? else {
            return Ok(());
        };
        if self.senders.own_uid.is_some() && !self.senders.speaks_for(&sender) {
            let place = fix
                .take()
                .map(|fix| format!(" at {:.5}, {:.5}", fix.lat, fix.lon));
            let whose = sender.callsign.unwrap_or(sender.uid);
            text = format!("Passed on for {whose}{}. {text}", place.unwrap_or_default());
        }
        let is_repeat = std::mem::replace(&mut self.last_emergency, text.clone()) == text;
        let engine = self.senders.api.engine_for_distress(&caller);
        let raised = engine.run(move |desk| {
            let (actor, sight) = (caller.actor(), desk.state().seen_by(caller.member)?);
            let (is_news, to) = (
                !is_repeat || sight.policy().distress.is_none(),
                dispatchers(sight),
            );
            let fix = fix.filter(|_| caller.is_enabled());
            desk.execute(actor, RelayPositions(fix.into_iter().map(Ok).collect()))
                .ok();
            desk.execute(actor, RaiseSignal(signal(&uid)))?;
            if is_news && caller.is_enabled() {
                desk.execute(actor, SendMessage::new(to, text)).ok();
            }
            Ok(())
        });
        Ok(raised.await?)
    }

    pub(super) async fn take_cancel(&mut self, uid: &str) -> Result<(), End> {
        let signal = signal(uid);
        let caller = self.senders.canceller(&signal).await?;
        let cleared = self.ask(caller, |desk, caller| {
            desk.execute(caller.actor(), WithdrawSignal(signal))
        });
        if let Some(Err(refusal)) = cleared.await? {
            self.tell(format!("Not cancelled: {refusal}."));
        }
        Ok(())
    }

    pub(super) async fn take_chat(&mut self, chat: Chat) -> Result<(), End> {
        let Chat {
            sender,
            to,
            listed,
            text,
            ..
        } = chat;
        let Some(caller) = self.senders.writer(sender).await? else {
            return Ok(());
        };
        let to = move |sight: Sight<'_>| match to.map(|addressee| recipient(sight, &addressee)) {
            // It is a room of the app's own making.
            Some(Err(_)) if !listed.is_empty() => members(sight, &listed).map(Recipient::Members),
            Some(named) => named,
            None => {
                Ok((sight.home_talkgroup())
                    .map_or_else(|| dispatchers(sight), Recipient::Talkgroup))
            }
        };
        if let Some(answer) = replies::take(&self.senders.api, &caller, to, text).await? {
            self.tell(answer);
        }
        Ok(())
    }

    pub(super) async fn take_drawing(&mut self, drawing: Drawing) -> Result<(), End> {
        let Drawing {
            author,
            mut terms,
            to,
            ..
        } = drawing;
        let caller = self.senders.author(author).await?;
        let placed = self.ask(caller, move |desk, caller| {
            let sight = desk.state().seen_by(caller.member)?;
            if !to.is_empty() {
                terms.to = Some(members(sight, &to)?);
            }
            let id = match terms
                .origin
                .as_ref()
                .and_then(|origin| Thing::of(&origin.uid))
            {
                None => desk.execute(caller.actor(), PlaceMarker(terms))?,
                Some(Thing::Marker(id)) => desk
                    .execute(caller.actor(), ReplaceMarker(id, terms))
                    .map(|()| id)?,
                Some(_) => return Err(NOT_FROM_HERE),
            };
            Ok((id, desk.state().seen_by(caller.member)?.marker(id)?.placed))
        });
        match placed.await? {
            Some(Ok((id, placed))) => drop(self.display.own.insert(id, placed)),
            Some(Err(refusal)) => self.put_back(&refusal).await,
            None => {}
        }
        Ok(())
    }

    pub(super) async fn take_delete(&mut self, uid: String) -> Result<(), End> {
        let removed = self.ask(self.senders.known_author()?, move |desk, caller| {
            let mut markers = desk.state().seen_by(caller.member)?.markers();
            let id = match Thing::of(&uid) {
                Some(Thing::Marker(id)) => Some(id),
                Some(_) => return Err(NOT_FROM_HERE),
                None => markers
                    .find(|m| m.origin.as_ref().is_some_and(|o| o.uid == uid))
                    .map(|m| m.id),
            };
            drop(markers);
            id.map_or(Ok(()), |id| desk.execute(caller.actor(), RemoveMarker(id)))
        });
        if let Some(Err(refusal)) = removed.await? {
            self.put_back(&refusal).await;
        }
        Ok(())
    }

    /// The app has changed its own map already, and must be shown how things really stand.
    async fn put_back(&mut self, refusal: &Refusal) {
        self.tell(format!("Not shared: {refusal}."));
        self.repaint().await;
    }

    /// Gives `None` if there is nobody who may ask. An app that asks too fast is made to wait.
    async fn ask<T: Send + 'static>(
        &self,
        caller: Option<Caller>,
        job: impl FnOnce(&mut Desk, &Caller) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<Option<Result<T, Refusal>>, End> {
        let Some(caller) = caller.filter(Caller::is_enabled) else {
            return Ok(None);
        };
        caller.wait_for_rate().await;
        match self
            .senders
            .api
            .engine
            .run(move |desk| job(desk, &caller))
            .await
        {
            Ok(done) => Ok(Some(Ok(done))),
            Err(Failure::Refused(refusal)) => Ok(Some(Err(refusal))),
            Err(stopped) => Err(stopped.into()),
        }
    }
}

fn dispatchers(sight: Sight<'_>) -> Recipient {
    Recipient::Members(sight.dispatchers().collect())
}

/// An app names its contacts by uid in a chat, and by callsign when it sends a drawing.
fn recipient(
    sight: Sight<'_>,
    Addressee { uid, callsign }: &Addressee,
) -> Result<Recipient, Refusal> {
    let name = callsign.as_deref().or(uid.as_deref()).unwrap_or_default();
    let called = || {
        let group = sight.talkgroups().find(|group| group.name == name);
        (sight.member_called(name).map(Thing::Member))
            .or(group.map(|group| Thing::Talkgroup(group.id)))
            .or(name
                .eq_ignore_ascii_case("dispatch")
                .then_some(Thing::Dispatch))
    };
    match uid.as_deref().and_then(Thing::of).or_else(called) {
        Some(Thing::Dispatch) => Ok(dispatchers(sight)),
        Some(Thing::Member(id)) => Ok(Recipient::Members([sight.member(id)?.id].into())),
        Some(Thing::Talkgroup(id)) => Ok(Recipient::Talkgroup(id)),
        _ => Err(Refusal::not_found("contact", name)),
    }
}

fn members(sight: Sight<'_>, addressees: &[Addressee]) -> Result<BTreeSet<MemberId>, Refusal> {
    let mut all = BTreeSet::new();
    for addressee in addressees {
        match recipient(sight, addressee)? {
            Recipient::Members(ids) => all.extend(ids),
            Recipient::Talkgroup(id) => all.extend(&sight.talkgroup(id)?.members),
            _ => {}
        }
    }
    Ok(all)
}

/// An emergency's uid may be a phone number, which has no place in the journal.
fn signal(uid: &str) -> String {
    hex::encode(&keys::hash_of("signal", uid.as_bytes())[..8])
}
