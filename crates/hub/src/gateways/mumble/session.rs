//! One client, from its sign-in until it goes.

use std::{collections::BTreeMap, convert::Infallible, net::IpAddr, time::Duration};

use cordon_core::{
    MemberId,
    floor::{EndReason, Target},
    joining::App,
    messages::Recipient,
    stream::Update,
};
use cordon_formats::mumble::{
    Datagram, Speech,
    control::{
        CodecVersion, Control, CryptSetup, PermissionDenied, PermissionQuery, Ping, ServerConfig,
        ServerSync, SuggestConfig, TextMessage, UserRemove, UserState, VoiceTarget,
    },
    html,
};
use futures_util::future::OptionFuture;
use tokio::time::{Instant, sleep_until};

use super::{
    MOST_BITS_PER_S,
    datagrams::{Arrival, Exchange, Link},
    ear::Ear,
    key::Key,
    lobby::{Lobby, Room, Seat},
    sign_in::sign_in,
    wire::Wire,
};
use crate::{
    api::Api,
    engine::Outgoing,
    gateways::{
        clerk::{Clerk, Note},
        line::Line,
        outlook::Outlook,
        porter::End,
        replies,
    },
};

const LONGEST_SILENCE: Duration = Duration::from_secs(30);
const WELCOME: &str = "Hold your key to talk in your channel. You hear all your talkgroups. \
    Write MAYDAY to raise distress.";

struct Session {
    wire: Wire,
    link: Link,
    /// The client last spoke through the tunnel, and so wants to be answered that way.
    is_tunnelled: bool,
    line: Line,
    outlook: Outlook,
    clerk: Clerk,
    lobby: Lobby,
    seat: Seat,
    whispers: BTreeMap<u32, VoiceTarget>,
    key: Key,
    ear: Ear,
}

pub(super) async fn attend(
    api: &Api,
    mut wire: Wire,
    exchange: &Exchange,
    ip: IpAddr,
) -> Result<Infallible, End> {
    let caller = sign_in(api, &mut wire).await?;
    let mut line = Line::open(api, caller, App::Mumble).await?;
    let Outgoing::Update(snapshot) = line.next().await? else {
        return Err(End::HungUp);
    };
    let outlook = Outlook::of(&snapshot).ok_or(End::HungUp)?;
    let (link, keys) = exchange.link(ip);
    let seat = Seat {
        room: rescue_room(&outlook).unwrap_or(Room::of(outlook.me.id, &outlook)),
        is_suppressed: false,
        is_muted: false,
        is_deaf: false,
    };
    let mut session = Session {
        wire,
        link,
        is_tunnelled: false,
        line,
        outlook,
        clerk: Clerk::default(),
        lobby: Lobby::default(),
        seat,
        whispers: BTreeMap::new(),
        key: Key::new(),
        ear: Ear::new(),
    };
    session.welcome(keys).await?;
    session.narrate(&snapshot).await?;
    drop(snapshot);
    let Err(end) = session.run().await;
    if let End::ShutOut = end {
        let (own, reason) = (session.outlook.me.id.number(), Some(end.to_string()));
        session.wire.say(UserRemove {
            session: own,
            reason,
        });
        session.wire.flush().await.ok();
    }
    Err(end)
}

impl Session {
    async fn welcome(&mut self, keys: CryptSetup) -> Result<(), End> {
        self.wire.say(keys);
        self.wire.say(CodecVersion::OPUS);
        self.take_seat().await?;
        self.wire.say(ServerSync {
            session: Some(self.outlook.me.id.number()),
            max_bandwidth: Some(MOST_BITS_PER_S),
            welcome_text: Some(html::from_text(&format!(
                "{}. {WELCOME}",
                self.outlook.title
            ))),
            permissions: Some(PermissionQuery::TALKER.into()),
        });
        let longest = self.line.api.limits.message_characters.try_into().ok();
        self.wire.say(ServerConfig {
            allow_html: Some(true),
            message_length: longest,
            image_message_length: longest,
        });
        self.wire.say(SuggestConfig {
            push_to_talk: Some(true),
        });
        Ok(())
    }

    async fn run(&mut self) -> Result<Infallible, End> {
        let mut heard = Instant::now();
        loop {
            self.wire.flush().await?;
            self.clerk.confirm(&self.line, &self.outlook).await;
            tokio::select! {
                next = self.line.next() => match next? {
                    Outgoing::Update(update) => self.follow(&update).await?,
                    Outgoing::Voice(packet) => {
                        let packet = self.ear.hear(&packet, self.seat.room);
                        self.send_voice(packet);
                    }
                },
                message = self.wire.next() => {
                    heard = Instant::now();
                    self.obey(message?).await?;
                }
                Some(arrival) = self.link.arrivals.recv() => match arrival {
                    Arrival::Packet(packet) => self.take_voice(&packet, false).await?,
                    Arrival::OutOfStep => self.wire.say(CryptSetup::default()),
                },
                Some(()) = OptionFuture::from(self.key.deadline().map(sleep_until)) => {
                    self.key.release(&self.line).await;
                }
                () = sleep_until(heard + LONGEST_SILENCE) => return Err(End::Silent(LONGEST_SILENCE)),
            }
        }
    }

    async fn obey(&mut self, message: Control) -> Result<(), End> {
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
                self.deny()
            }
            _ => {}
        }
        Ok(())
    }

    async fn take_voice(&mut self, packet: &[u8], is_tunnelled: bool) -> Result<(), End> {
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

    fn send_voice(&mut self, packet: Option<Vec<u8>>) {
        if let Some(packet) = packet.filter(|packet| self.is_tunnelled || !self.link.send(packet)) {
            self.wire.say(Control::Tunnel(packet));
        }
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
            self.move_to(room).await;
        }
        self.seat.is_muted = wish.self_mute.unwrap_or(self.seat.is_muted);
        self.seat.is_deaf = wish.self_deaf.unwrap_or(self.seat.is_deaf);
        self.take_seat().await
    }

    async fn move_to(&mut self, room: Room) {
        if std::mem::replace(&mut self.seat.room, room) != room {
            self.key.release(&self.line).await;
        }
    }

    /// Asks the core whether the member may talk where they are, and shows them how things stand.
    async fn take_seat(&mut self) -> Result<(), End> {
        let (me, target) = (self.outlook.me.id, self.seat.room.target(&self.outlook));
        let is_barred = self
            .line
            .api
            .engine
            .look(me, move |sight| Ok(sight.may_call(&target).is_err()));
        let is_barred = is_barred.await?;
        if std::mem::replace(&mut self.seat.is_suppressed, is_barred) && !is_barred {
            self.key.pardon();
        }
        self.lobby.show(&self.outlook, self.seat, &mut self.wire);
        Ok(())
    }

    async fn follow(&mut self, update: &Update) -> Result<(), End> {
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
                rescue_room(outlook),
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
                self.move_to(room).await;
                self.take_seat().await?;
            } else {
                self.lobby.show(&self.outlook, self.seat, &mut self.wire);
            }
        }
        self.narrate(update).await
    }

    async fn narrate(&mut self, update: &Update) -> Result<(), End> {
        for note in self.clerk.read(update, &self.outlook) {
            self.write(note).await?;
        }
        Ok(())
    }

    async fn write(&mut self, Note { from, room, text }: Note) -> Result<(), End> {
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

    fn deny(&mut self) {
        let reason = Some("Only a dispatcher can do that, at the console.".to_owned());
        self.wire.say(PermissionDenied {
            reason,
            kind: Some(0),
        });
    }
}

/// A member in distress is put where their rescuers hear them.
fn rescue_room(outlook: &Outlook) -> Option<Room> {
    let id = outlook.me.distress?.talkgroup;
    outlook
        .talkgroups
        .contains_key(&id)
        .then_some(Room::Talkgroup(id))
}
