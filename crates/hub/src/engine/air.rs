//! What is on the air: for each transmission, where its voice comes from and where it goes.

use std::collections::BTreeMap;

use bytes::Bytes;
use cordon_audio::SAMPLE_RATE_HZ;
use cordon_core::{Limits, MemberId, State, TransmissionId, floor::RecordVoice};
use tokio::task::{AbortHandle, JoinSet};

use super::{Uplink, player::Sound, relay::Route, tape::Tape, viewers::Viewers};
use crate::journal::Reader;

/// Speech that was kept while waiting for the floor runs ahead of the transmission's own clock.
const KEPT_SPEECH_S: u32 = 60;

/// A stretch of voice, and the command that puts it in the journal.
pub(super) type Stretch = (RecordVoice, Bytes);

#[derive(Debug)]
struct Source {
    member: MemberId,
    uplink: Uplink,
    tape: Option<Tape>,
    player: Option<AbortHandle>,
}

impl Source {
    fn stretch(&self, id: TransmissionId) -> Option<Stretch> {
        let (packets, duration_ms) = self.tape.as_ref()?.take()?;
        Some((RecordVoice(id, self.member, duration_ms), packets))
    }
}

#[derive(Debug)]
pub(super) struct Air {
    sources: BTreeMap<TransmissionId, Source>,
    players: JoinSet<TransmissionId>,
    journal: Reader,
    last_offset: u32,
}

impl Air {
    pub(super) fn new(limits: &Limits, journal: Reader) -> Self {
        let longest_s = limits.transmission_s.saturating_add(KEPT_SPEECH_S);
        Self {
            sources: BTreeMap::new(),
            players: JoinSet::new(),
            journal,
            last_offset: longest_s.saturating_mul(SAMPLE_RATE_HZ),
        }
    }

    /// Nothing flows until the next [`reroute`](Self::reroute).
    pub(super) fn open(&mut self, id: TransmissionId, member: MemberId, uplink: Uplink) {
        let source = Source {
            member,
            uplink,
            tape: Some(Tape::default()),
            player: None,
        };
        self.sources.insert(id, source);
    }

    /// Starts a sound, whose listeners have been told of it.
    pub(super) fn play(
        &mut self,
        (id, member, sound): (TransmissionId, MemberId, Sound),
        state: &State,
        viewers: &Viewers,
    ) {
        let mut source = Source {
            member,
            uplink: Uplink::default(),
            tape: sound.is_taped().then(Tape::default),
            player: None,
        };
        self.route(id, &source, state, viewers);
        let playing = sound.play(id, source.uplink.clone(), self.journal.clone());
        source.player = Some(self.players.spawn(async move {
            if let Err(error) = playing.await {
                tracing::error!(%error, ?sound, "cannot play");
            }
            id
        }));
        self.sources.insert(id, source);
    }

    /// Gives the last of its voice.
    pub(super) fn close(&mut self, id: TransmissionId) -> Option<Stretch> {
        let source = self.sources.remove(&id)?;
        source.uplink.set_route(None);
        source.player.iter().for_each(AbortHandle::abort);
        source.stretch(id)
    }

    pub(super) fn reroute(&self, state: &State, viewers: &Viewers) {
        for (&id, source) in &self.sources {
            self.route(id, source, state, viewers);
        }
    }

    /// All the voice that has arrived since the last call.
    pub(super) fn stretches(&self) -> Vec<Stretch> {
        let sources = self.sources.iter();
        sources
            .filter_map(|(&id, source)| source.stretch(id))
            .collect()
    }

    /// Waits for a sound to play to its end. Gives `None` at once if none is playing.
    pub(super) async fn sound_over(&mut self) -> Option<TransmissionId> {
        loop {
            if let Ok(id) = self.players.join_next().await? {
                return Some(id);
            }
        }
    }

    fn route(&self, id: TransmissionId, source: &Source, state: &State, viewers: &Viewers) {
        let sight = state.seen_by(source.member).ok();
        let running = sight.and_then(|sight| sight.transmission(id));
        source.uplink.set_route(running.map(|running| Route {
            transmission: id,
            last_offset: self.last_offset,
            listeners: viewers.outboxes(&running.audience),
            tape: source.tape.clone(),
        }));
    }
}
