//! What a client is told of the incident.

use cordon_core::{MemberId, floor::EndReason, stream::Update};
use cordon_formats::mumble::{control::TextMessage, html};
use futures_util::future::OptionFuture;

use super::{lobby::Room, session::Session};
use crate::gateways::{clerk::Note, outlook::Outlook, porter::End};

impl Session {
    pub(super) async fn follow(&mut self, update: &Update) -> Result<(), End> {
        let me = self.outlook.me.id;
        let trouble = match update {
            Update::Transmission(running) if running.audience.contains(&me) => {
                self.ear.begin(running);
                return self.introduce(running.member).await;
            }
            &Update::TransmissionEnded { id, reason } => {
                let last = self.ear.end(id, self.seat.room);
                self.send_voice(last);
                let is_cut_off = self.key.lose(id) && reason != EndReason::Released;
                is_cut_off.then(|| format!("You are off the air: {}.", reason.in_words()))
            }
            Update::FloorRefused { detail, .. } => Some(format!("Not transmitted: {detail}.")),
            Update::FloorQueued { .. } => {
                Some("Keep talking: you are in line for the floor.".to_owned())
            }
            _ => return self.look_again(update).await,
        };
        OptionFuture::from(trouble.map(|text| self.write(text.into())))
            .await
            .unwrap_or(Ok(()))
    }

    async fn look_again(&mut self, update: &Update) -> Result<(), End> {
        let standing = |outlook: &Outlook| {
            (
                outlook.me.revision,
                Room::of_rescue(outlook),
                Room::of(outlook.me.id, outlook),
            )
        };
        let (revision, rescue, home) = standing(&self.outlook);
        if self.outlook.follow(update) {
            let (new_revision, new_rescue, new_home) = standing(&self.outlook);
            let is_homeless = home == Room::Dispatcher && new_home != home;
            let room = match new_rescue.filter(|&new| rescue != Some(new)) {
                Some(rescue) => rescue,
                None if is_homeless && new_rescue.is_none() => new_home,
                None => Room::find(self.seat.room.channel(), &self.outlook).unwrap_or(new_home),
            };
            if room != self.seat.room
                || new_revision != revision
                || matches!(update, Update::Snapshot { .. })
            {
                self.move_to(room).await?;
                self.take_seat().await?;
            } else {
                self.lobby.show(&self.outlook, self.seat, &mut self.wire);
            }
        }
        self.narrate(update).await
    }

    pub(super) async fn narrate(&mut self, update: &Update) -> Result<(), End> {
        for note in self.clerk.read(update, &self.outlook) {
            self.write(note).await?;
        }
        Ok(())
    }

    pub(super) async fn write(&mut self, Note { from, room, text }: Note) -> Result<(), End> {
        if let Some(sender) = from {
            self.introduce(sender).await?;
        }
        let room = room.filter(|id| self.outlook.talkgroups.contains_key(id));
        self.wire.say(TextMessage {
            actor: from.map(MemberId::number),
            sessions: Vec::from_iter(room.is_none().then(|| self.outlook.me.id.number())),
            channels: Vec::from_iter(room.map(|id| Room::Talkgroup(id).channel())),
            trees: Vec::new(),
            html: html::from_text(&text),
        });
        Ok(())
    }

    async fn introduce(&mut self, member: MemberId) -> Result<(), End> {
        if !self.lobby.knows(member) {
            let callsign = self.line.api.engine.look(self.outlook.me.id, move |sight| {
                Ok(sight
                    .member(member)
                    .map_or_else(|_| "Another unit".to_owned(), |m| m.callsign))
            });
            self.lobby.receive(member, callsign.await?);
            self.lobby.show(&self.outlook, self.seat, &mut self.wire);
        }
        Ok(())
    }
}
