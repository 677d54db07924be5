//! One client, from its sign-in until it goes.

use std::{collections::BTreeMap, convert::Infallible, net::IpAddr, time::Duration};

use cordon_core::joining::App;
use cordon_formats::mumble::{
    control::{
        CodecVersion, Control, CryptSetup, PermissionQuery, ServerConfig, ServerSync,
        SuggestConfig, UserRemove, VoiceTarget,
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
    gateways::{clerk::Clerk, line::Line, outlook::Outlook, porter::End},
};

const LONGEST_SILENCE: Duration = Duration::from_secs(30);
const WELCOME: &str = "Hold your key to talk in your channel. You hear all your talkgroups. \
    Write MAYDAY to raise distress.";

pub(super) struct Session {
    pub(super) wire: Wire,
    pub(super) link: Link,
    /// The client last spoke through the tunnel, and so wants to be answered that way.
    pub(super) is_tunnelled: bool,
    pub(super) line: Line,
    pub(super) outlook: Outlook,
    pub(super) clerk: Clerk,
    pub(super) lobby: Lobby,
    pub(super) seat: Seat,
    pub(super) whispers: BTreeMap<u32, VoiceTarget>,
    pub(super) key: Key,
    pub(super) ear: Ear,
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
        room: Room::of_rescue(&outlook).unwrap_or(Room::of(outlook.me.id, &outlook)),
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
                    let message = message?;
                    self.clerk.confirm(&self.line, &self.outlook).await;
                    self.obey(message).await?;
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

    pub(super) fn send_voice(&mut self, packet: Option<Vec<u8>>) {
        if let Some(packet) = packet.filter(|packet| self.is_tunnelled || !self.link.send(packet)) {
            self.wire.say(Control::Tunnel(packet));
        }
    }

    pub(super) async fn move_to(&mut self, room: Room) -> Result<(), End> {
        if std::mem::replace(&mut self.seat.room, room) == room {
            return Ok(());
        }
        // Words that were meant for one audience must not run on to another, but for a mayday's.
        self.seat.is_suppressed = false;
        if Some(room) == Room::of_rescue(&self.outlook) {
            self.key.release(&self.line).await;
        } else if self.key.bar(&self.line).await {
            self.write(
                "You are off the air: your channel has changed."
                    .to_owned()
                    .into(),
            )
            .await?;
        }
        Ok(())
    }

    /// Asks the core whether the member may talk where they are, and shows them how things stand.
    pub(super) async fn take_seat(&mut self) -> Result<(), End> {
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
}
