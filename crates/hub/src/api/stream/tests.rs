//! The real engine, relay and stream, in virtual time, with radios on a seeded bad link.

use std::{collections::HashMap, path::Path, time::Duration};

use cordon_core::{
    Actor, Limits, MemberId, TalkgroupId, TransmissionId,
    floor::{EndReason, Target, VoicePacket},
    members::{AddMember, Discipline, Role},
    stream::{Signal, Update},
    talkgroups::CreateTalkgroup,
};
use fastrand::Rng;
use futures_util::{sink, stream};
use tempfile::TempDir;
use tokio::{
    sync::mpsc::{self, Receiver, Sender},
    task::JoinSet,
    time::{Instant, sleep, sleep_until, timeout, timeout_at},
};
use tokio_util::sync::CancellationToken;
use tungstenite::Message;

use super::serve;
use crate::{
    Config,
    api::Api,
    engine::{Engine, Tally},
    gateways::{Codes, Doors, Front},
    imports::Drafts,
    journal::{Reader, Store},
    keys::{self, Keys},
    maps::Maps,
};

const FRAME: Duration = Duration::from_millis(20);
/// What the system's socket buffers hold.
const IN_FLIGHT: usize = 256;

struct Post {
    api: Api,
    group: TalkgroupId,
    members: Vec<MemberId>,
    _folder: TempDir,
}

impl Post {
    /// Member 0 is a dispatcher, and the others are responders in one talkgroup.
    async fn open(responders: usize) -> Self {
        let (folder, limits) = (tempfile::tempdir().unwrap(), Limits::default());
        let path = folder.path().join("journal.sqlite");
        let (keys, stop) = (Keys::new(limits), CancellationToken::new());
        let store = Store::open(&path).unwrap();
        let journal = Reader::open(&path).unwrap();
        let (engine, running) =
            Engine::new(store, journal.clone(), keys.clone(), limits, stop.clone());
        tokio::spawn(running);

        let granting = keys.clone();
        let set_up = engine.run(move |desk| {
            let mut members = Vec::new();
            for n in 0..=responders {
                let role = if n == 0 {
                    Role::Dispatcher
                } else {
                    Role::Responder
                };
                let member = AddMember::new(format!("Unit {n}"), role, Discipline::Fire);
                let (member, device) = desk.execute(Actor::Hub, member)?;
                let device = desk.state().device(device).unwrap();
                granting.grant(keys::hash(&n.to_string()), device, member, role);
                members.push(member);
            }
            let group = CreateTalkgroup::new("Fireground", members.clone());
            Ok((desk.execute(Actor::Hub, group)?, members))
        });
        let (group, members) = set_up.await.unwrap();
        let front = Front {
            origin: String::new(),
            tls: None,
        };
        let api = Api {
            accounts: Default::default(),
            codes: Codes::default(),
            couriers: Default::default(),
            drafts: Drafts::default(),
            doors: Doors::new(&Config::default(), Path::new(""), front, stop.clone()),
            engine,
            keys,
            journal,
            maps: Maps::open(folder.path().join("maps"), &Config::default(), stop.clone()),
            limits,
            presets: [].into(),
            proxy: Default::default(),
            rule_presets: [].into(),
            tally: Tally::default(),
            tls: None,
            vault: Default::default(),
            datagrams: None,
            field: tokio::runtime::Handle::current(),
            stop,
        };
        Self {
            api,
            group,
            members,
            _folder: folder,
        }
    }

    /// With no seed, the link is perfect.
    fn radio(&self, member: usize, seed: Option<u64>) -> Radio {
        let mut link = JoinSet::new();
        let (up, hub_in) = one_way(&mut link, seed);
        let (hub_out, down) = one_way(&mut link, seed.map(|seed| !seed));
        // A link that dies tells the hub nothing.
        let inlet = stream::unfold(hub_in, async |mut inlet| match inlet.recv().await {
            Some(message) => Some((Ok(message), inlet)),
            None => std::future::pending().await,
        });
        let outlet = sink::unfold(hub_out, async |outlet: Sender<Message>, message| {
            outlet.send(message).await.ok();
            Ok(outlet)
        });
        let caller = self.api.keys.caller(&member.to_string()).unwrap();
        let socket = (Box::pin(outlet), Box::pin(inlet));
        tokio::spawn(serve(self.api.clone(), caller, socket));
        let to = Target::Talkgroup(self.group);
        Radio {
            up,
            down,
            to,
            _link: link,
        }
    }
}

/// TCP over a link with 10% loss and 40 ± 20 ms of delay: what is lost comes again after a
/// time-out, and holds up all that follows.
fn one_way(
    link: &mut JoinSet<Option<()>>,
    seed: Option<u64>,
) -> (Sender<Message>, Receiver<Message>) {
    let (near, mut sent) = mpsc::channel(1);
    let (wire, mut travelling) = mpsc::channel(IN_FLIGHT);
    let (arrive, far) = mpsc::channel(1);
    let mut luck = seed.map(Rng::with_seed);
    link.spawn(async move {
        loop {
            let message = sent.recv().await?;
            let delay_ms = luck.as_mut().map_or(0, |luck| {
                let losses = (0..2).take_while(|_| luck.f32() < 0.1).count() as u64;
                luck.u64(20..=60) + 250 * losses
            });
            let due = Instant::now() + Duration::from_millis(delay_ms);
            wire.send((due, message)).await.ok()?;
        }
    });
    link.spawn(async move {
        loop {
            let (due, message) = travelling.recv().await?;
            sleep_until(due).await;
            arrive.send(message).await.ok()?;
        }
    });
    (near, far)
}

/// Dropping it kills its link, with all that is on the way.
struct Radio {
    up: Sender<Message>,
    down: Receiver<Message>,
    to: Target,
    _link: JoinSet<Option<()>>,
}

enum Heard {
    Update(Box<Update>),
    Voice(TransmissionId, u32),
}

impl Radio {
    async fn next(&mut self) -> Heard {
        loop {
            match self.down.recv().await.unwrap() {
                Message::Ping(bytes) => self.up.send(Message::Pong(bytes)).await.unwrap(),
                Message::Text(text) => return Heard::Update(serde_json::from_str(&text).unwrap()),
                other => {
                    let bytes = other.into_data();
                    let packet = VoicePacket::parse(&bytes).unwrap();
                    return Heard::Voice(packet.transmission, packet.offset);
                }
            }
        }
    }

    async fn idle(&mut self, time: Duration) {
        let until = Instant::now() + time;
        while timeout_at(until, self.next()).await.is_ok() {}
    }

    async fn signal(&self, signal: Signal) {
        let text = serde_json::to_string(&signal).unwrap();
        self.up.send(Message::text(text)).await.unwrap();
    }

    /// Waits for the floor, and checks on the way that the line only moves forward.
    async fn queue(&mut self) -> TransmissionId {
        let to = self.to.clone();
        self.signal(Signal::Queue { request: 1, to }).await;
        let mut last_position = u32::MAX;
        loop {
            let Heard::Update(update) = self.next().await else {
                continue;
            };
            match *update {
                Update::FloorQueued { position, .. } => {
                    assert!(position < std::mem::replace(&mut last_position, position));
                }
                Update::FloorGranted { transmission, .. } => return transmission,
                Update::FloorRefused { detail, .. } => panic!("{detail}"),
                _ => {}
            }
        }
    }

    async fn speak(&mut self, transmission: TransmissionId, packets: u32, pace: Duration) {
        for offset in 0..packets {
            let packet = VoicePacket {
                transmission,
                offset,
                opus: &[0xf8],
            };
            self.up
                .send(Message::binary(packet.to_bytes()))
                .await
                .unwrap();
            self.idle(pace).await;
        }
    }
}

/// A transmission, as the dispatcher on a perfect link heard it.
#[derive(Debug)]
struct Call {
    member: MemberId,
    offsets: Vec<u32>,
    end: (Instant, EndReason),
}

/// Also checks that no two calls overlap, and that no voice comes outside of one.
async fn log(mut console: Radio, calls: usize) -> HashMap<TransmissionId, Call> {
    let mut log = HashMap::new();
    let mut on_air: Option<(TransmissionId, MemberId, Vec<u32>)> = None;
    while log.len() < calls {
        match console.next().await {
            Heard::Voice(id, offset) => {
                let (_, _, offsets) = on_air.as_mut().filter(|(on, ..)| *on == id).unwrap();
                offsets.push(offset);
            }
            Heard::Update(update) => match *update {
                Update::Transmission(call) => {
                    assert_eq!(
                        on_air.get_or_insert((call.id, call.member, Vec::new())).0,
                        call.id
                    );
                }
                Update::TransmissionEnded { id, reason } => {
                    let (_, member, offsets) = on_air.take().unwrap();
                    let end = (Instant::now(), reason);
                    log.insert(
                        id,
                        Call {
                            member,
                            offsets,
                            end,
                        },
                    );
                }
                _ => {}
            },
        }
    }
    log
}

#[tokio::test(start_paused = true)]
async fn on_a_bad_link_all_get_their_turn_whole_and_one_who_vanishes_holds_it_under_two_seconds() {
    const RADIOS: usize = 5;
    const CALLS: usize = 4;
    for seed in 0..6 {
        let post = Post::open(RADIOS).await;
        let logging = tokio::spawn(log(post.radio(0, None), RADIOS * CALLS));
        let mut radios = JoinSet::new();
        for n in 1..=RADIOS {
            let mut luck = Rng::with_seed(seed * 100 + n as u64);
            let (mut radio, member) = (post.radio(n, Some(luck.u64(..))), post.members[n]);
            // Each vanishes in its last call. The first of them has not said a word.
            radios.spawn(async move {
                let mut said = Vec::new();
                for call in 1..=CALLS {
                    radio.idle(Duration::from_millis(luck.u64(..3000))).await;
                    let id = radio.queue().await;
                    let packets = if (n, call) == (1, CALLS) {
                        0
                    } else {
                        luck.u32(1..150)
                    };
                    radio.speak(id, packets, FRAME).await;
                    radio.idle(Duration::from_secs(luck.u64(..4))).await;
                    if call < CALLS {
                        radio.signal(Signal::Release).await;
                    }
                    said.push((id, member, packets, (call == CALLS).then(Instant::now)));
                }
                said
            });
        }

        let said = radios.join_all().await.concat();
        let log = timeout(Duration::from_secs(60), logging)
            .await
            .unwrap()
            .unwrap();
        for (id, member, packets, vanished) in said {
            let Call { offsets, end, .. } = &log[&id];
            assert_eq!(log[&id].member, member);
            if let Some(vanished) = vanished {
                assert_eq!(end.1, EndReason::ConnectionLost);
                assert!((vanished..vanished + Duration::from_secs(2)).contains(&end.0));
            } else {
                assert_eq!(
                    (offsets, end.1),
                    (&(0..packets).collect(), EndReason::Released)
                );
            }
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_listener_who_stops_reading_delays_nobody_and_is_cut_off() {
    let post = Post::open(2).await;
    let logging = tokio::spawn(log(post.radio(0, None), 1));
    let (mut talker, _deaf) = (post.radio(1, None), post.radio(2, None));

    let id = talker.queue().await;
    talker.speak(id, 2500, FRAME / 4).await;
    talker.signal(Signal::Release).await;
    let released = Instant::now();

    let call = logging.await.unwrap().remove(&id).unwrap();
    assert_eq!(call.offsets, (0..2500).collect::<Vec<_>>());
    assert!(call.end.0 - released < FRAME);
    assert_eq!(post.api.tally.read().listeners_cut_off, 1);
}

#[tokio::test(start_paused = true)]
async fn a_talker_who_floods_is_held_to_the_rate() {
    let post = Post::open(1).await;
    let mut talker = post.radio(1, None);
    let id = talker.queue().await;
    talker.speak(id, 3000, Duration::from_millis(1)).await;
    sleep(FRAME).await;

    let counters = post.api.tally.read();
    assert_eq!(counters.relayed + counters.too_fast, 3000);
    assert!((1090..1110).contains(&counters.relayed), "{counters:?}");
}
