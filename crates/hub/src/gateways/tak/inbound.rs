//! What each kind of event from an app asks of the core.

use cordon_core::{
    MemberId, Refusal, Sight,
    alerts::{ClearAlert, RaiseDistress},
    joining::{App, DeviceReport, Heard},
    markers::{PlaceMarker, RemoveMarker, ReplaceMarker},
    messages::{Recipient, SendMessage},
    positions::RelayPositions,
    remote::DeviceState,
};
use cordon_formats::cot::{Addressee, Chat, Drawing, Emergency, Unit};

use super::{session::Session, uids::Thing};
use crate::{
    engine::{Desk, Failure},
    gateways::{porter::End, replies},
    keys::Caller,
};

const NOT_FROM_HERE: Refusal = Refusal::Forbidden("only the console can change that");

impl Session {
    pub(super) async fn take_unit(&mut self, unit: Unit) -> Result<(), End> {
        if Thing::of(&unit.sender.uid).is_some() {
            return Ok(());
        }
        self.senders
            .own_uid
            .get_or_insert_with(|| unit.sender.uid.clone());
        if !self.senders.speaks_for(&unit.sender) {
            return match unit.as_drawing {
                Some(drawing) => self.take_drawing(*drawing).await,
                None => Ok(()),
            };
        }
        let caller = self.senders.named(&unit.sender).await?;
        self.connect().await?;
        let reported = self.ask(caller, move |desk, caller| {
            let report = DeviceReport::new(App::Tak, unit.battery_percent, None);
            desk.execute(caller.actor(), Heard(caller.device.id, report))?;
            desk.execute(
                caller.actor(),
                RelayPositions(unit.fix.into_iter().map(Ok).collect()),
            )
        });
        if let Some(Err(refusal)) = reported.await? {
            tracing::info!(peer = %self.senders.ip, "passed over a TAK position: {refusal}");
        }
        Ok(())
    }

    /// It stays until it is cancelled or cleared, whatever the event says of going stale.
    pub(super) async fn take_emergency(&mut self, emergency: Emergency) -> Result<(), End> {
        let Emergency {
            uid,
            sender,
            fix,
            text,
            ..
        } = emergency;
        let is_echo = Thing::of(&uid).is_some();
        let Some(caller) = (if is_echo {
            None
        } else {
            self.senders.named(&sender).await?
        }) else {
            return Ok(());
        };
        self.senders.note_emergency(&uid, &sender);
        let engine = match caller.is_within_rate() {
            true => self.senders.api.engine.ahead_of_the_queue(),
            false => self.senders.api.engine.clone(),
        };
        let raised = engine.run(move |desk| {
            let (actor, is_enabled) = (caller.actor(), caller.device.state == DeviceState::Enabled);
            let sight = desk.state().seen_by(caller.member)?;
            let (is_new, to) = (sight.policy().distress.is_none(), dispatchers(sight));
            let fix = fix.filter(|_| is_enabled);
            desk.execute(actor, RelayPositions(fix.into_iter().map(Ok).collect()))
                .ok();
            desk.execute(actor, RaiseDistress::default())?;
            if is_new && is_enabled {
                desk.execute(actor, SendMessage::new(to, text)).ok();
            }
            Ok(())
        });
        Ok(raised.await?)
    }

    pub(super) async fn take_cancel(&mut self, uid: &str) -> Result<(), End> {
        let caller = self
            .senders
            .canceller(uid)?
            .filter(|_| Thing::of(uid).is_none());
        let cleared = self.ask(caller, |desk, caller| {
            let open = desk.state().seen_by(caller.member)?.policy().distress;
            open.map_or(Ok(()), |open| {
                desk.execute(caller.actor(), ClearAlert(open.alert))
            })
        });
        cleared.await.map(drop)
    }

    pub(super) async fn take_chat(
        &mut self,
        Chat {
            sender, to, text, ..
        }: Chat,
    ) -> Result<(), End> {
        let caller = self.senders.author(sender).await?;
        let Some(caller) = caller.filter(|caller| caller.device.state == DeviceState::Enabled)
        else {
            return Ok(());
        };
        let to = move |sight: Sight<'_>| match to {
            Some(addressee) => recipient(sight, &addressee),
            None => {
                let own = sight
                    .talkgroups()
                    .find(|group| group.members.contains(&sight.viewer()));
                Ok(own.map_or_else(
                    || dispatchers(sight),
                    |group| Recipient::Talkgroup(group.id),
                ))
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
                let each = to.iter().map(|addressee| members(sight, addressee));
                terms.to = Some(
                    each.collect::<Result<Vec<_>, _>>()?
                        .into_iter()
                        .flatten()
                        .collect(),
                );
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
        let Some(caller) = caller.filter(|caller| caller.device.state == DeviceState::Enabled)
        else {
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

fn members(sight: Sight<'_>, addressee: &Addressee) -> Result<Vec<MemberId>, Refusal> {
    Ok(match recipient(sight, addressee)? {
        Recipient::Members(ids) => ids.into_iter().collect(),
        Recipient::Talkgroup(id) => sight.talkgroup(id)?.members.iter().copied().collect(),
        _ => Vec::new(),
    })
}
