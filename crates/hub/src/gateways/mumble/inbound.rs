//! What a client asks for.

use cordon_core::{floor::Target, messages::Recipient};
use cordon_formats::mumble::{
    Datagram, Speech,
    control::{
        Control, PermissionDenied, PermissionQuery, Ping, TextMessage, UserState, VoiceTarget,
    },
    html,
};

use super::{lobby::Room, session::Session};
use crate::gateways::{line::Line, porter::End, replies};

impl Session {
    pub(super) async fn obey(&mut self, message: Control) -> Result<(), End> {
        match message {
            Control::Tunnel(packet) => self.take_voice(&packet, true).await?,
            Control::Ping(Ping { timestamp, .. }) => {
                let counts = self.link.counts();
                let [good, late, lost, resync] =
                    [counts.good, counts.late, counts.lost, counts.resync].map(Some);
                self.wire.say(Ping {
                    timestamp,
                    good,
                    late,
                    lost,
                    resync,
                });
            }
            Control::CryptSetup(asked) => {
                if let Some(answer) = self.link.resync(asked.client_nonce) {
                    self.wire.say(answer);
                }
            }
            Control::UserState(wish) => self.change_seat(&wish).await?,
            Control::TextMessage(text) => self.take_text(&text).await?,
            Control::VoiceTarget(
                whisper @ VoiceTarget {
                    id: Some(id @ 1..31),
                    ..
                },
            ) => {
                self.whispers.insert(id, whisper);
            }
            Control::PermissionQuery(PermissionQuery { channel, .. }) => {
                let permissions = Some(PermissionQuery::TALKER);
                self.wire.say(PermissionQuery {
                    channel,
                    permissions,
                });
            }
            Control::ChannelState(_) | Control::ChannelRemove(_) | Control::UserRemove(_) => {
                self.deny();
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) async fn take_voice(
        &mut self,
        packet: &[u8],
        is_tunnelled: bool,
    ) -> Result<(), End> {
        self.is_tunnelled = is_tunnelled;
        let Some(Datagram::Speech(speech)) = Datagram::parse(packet) else {
            return Ok(());
        };
        if speech.route == Speech::ECHO {
            let echo = Speech {
                route: Speech::OWN_CHANNEL,
                ..speech
            };
            self.send_voice(Some(echo.to_bytes(Some(self.outlook.me.id.number()))));
            return Ok(());
        }
        let Self {
            outlook,
            lobby,
            whispers,
            seat,
            ..
        } = self;
        let target = || {
            if speech.route == Speech::OWN_CHANNEL {
                return Some(seat.room.target(outlook));
            }
            let parts = &whispers.get(&speech.route.into())?.targets;
            let sessions: Vec<_> = parts
                .iter()
                .flat_map(|part| part.sessions.iter().copied())
                .collect();
            match parts.iter().find_map(|part| part.channel) {
                Some(channel) => Some(Room::find(channel, outlook)?.target(outlook)),
                None => Some(Target::Members(lobby.members(&sessions))),
            }
        };
        Ok(self.key.speak(&self.line, speech, target).await?)
    }

    async fn take_text(&mut self, text: &TextMessage) -> Result<(), End> {
        let channel = text.channels.first().or(text.trees.first());
        let to = match channel.and_then(|&channel| Room::find(channel, &self.outlook)) {
            Some(room) => room.recipient(&self.outlook),
            None => Recipient::Members(self.lobby.members(&text.sessions)),
        };
        let Line { api, caller, .. } = &self.line;
        if let Some(answer) =
            replies::take(api, caller, |_| Ok(to), html::to_text(&text.html)).await?
        {
            self.write(answer.into()).await?;
        }
        Ok(())
    }

    async fn change_seat(&mut self, wish: &UserState) -> Result<(), End> {
        let is_own = wish
            .session
            .is_none_or(|session| session == self.outlook.me.id.number());
        if !is_own || !self.line.caller.is_within_rate() {
            self.deny();
            return Ok(());
        }
        if let Some(room) = wish
            .channel
            .and_then(|channel| Room::find(channel, &self.outlook))
        {
            self.key.release(&self.line).await;
            self.move_to(room).await?;
        }
        self.seat.is_muted = wish.self_mute.unwrap_or(self.seat.is_muted);
        self.seat.is_deaf = wish.self_deaf.unwrap_or(self.seat.is_deaf);
        self.take_seat().await
    }

    fn deny(&mut self) {
        let reason = Some("Only a dispatcher can do that, at the console.".to_owned());
        self.wire.say(PermissionDenied {
            reason,
            kind: Some(0),
        });
    }
}
