//! The desk's part in voice: presses, and keeping routes, tapes and viewers in step with the floor.

use cordon_core::{
    Actor, Command, TransmissionId,
    floor::{EndReason, FloorEvent, Release},
    stream::Update,
};

use super::Desk;
use crate::{
    engine::{ConnectionId, air::Stretch, player::Sound, viewer::Endings},
    journal::Enclosure,
};

impl Desk {
    /// Gives the transmission, if it runs or waits. The connection is told in any case.
    pub(crate) fn press(
        &mut self,
        connection: ConnectionId,
        request: u32,
        press: impl Command<Output = TransmissionId>,
    ) -> Option<TransmissionId> {
        self.release(connection, EndReason::Released);
        // The answer goes by this policy, which may be newer than the last that was published.
        self.viewers.remind_of_policy(&self.state, connection);
        match self.decide(Actor::Member(connection.member()), press, None) {
            Ok((transmission, events)) => {
                self.viewers.note_press(connection, request, transmission);
                self.follow_floor(&events.unwrap_or_default());
                Some(transmission)
            }
            Err(refusal) => {
                let answer = Update::FloorRefused {
                    request,
                    code: refusal.code().to_owned(),
                    detail: refusal.to_string(),
                };
                self.viewers.tell(connection, answer);
                None
            }
        }
    }

    pub(crate) fn release(&mut self, connection: ConnectionId, reason: EndReason) {
        if let Some(transmission) = self.viewers.transmission(connection) {
            self.end(transmission, reason);
        }
    }

    pub(in crate::engine) fn end(&mut self, transmission: TransmissionId, reason: EndReason) {
        self.execute(Actor::Hub, Release(transmission, reason)).ok();
    }

    pub(in crate::engine) async fn sound_over(&mut self) -> Option<TransmissionId> {
        self.air.sound_over().await
    }

    pub(in crate::engine) fn store_voice(&mut self) {
        for stretch in self.air.stretches() {
            self.store(stretch);
        }
    }

    /// The order matters. Voice stops before anybody is told that it has, and starts only after.
    pub(super) fn follow_floor(&mut self, events: &[FloorEvent]) {
        let ending = |event: &FloorEvent| match *event {
            FloorEvent::TransmissionEnded { reason, .. }
            | FloorEvent::TransmissionWithdrawn { reason, .. } => {
                Some((event.transmission(), reason))
            }
            _ => None,
        };
        let endings: Endings = events.iter().filter_map(ending).collect();
        let sound = |event: &FloorEvent| {
            let clip = event.clip().and_then(|clip| self.state.clip_file(clip));
            let sound = event.tone().map(Sound::Tone).or(clip.map(Sound::Clip))?;
            Some((event.transmission(), event.member()?, sound))
        };
        let mut sounds: Vec<_> = events.iter().filter_map(sound).collect();
        sounds.retain(|(id, ..)| !endings.contains_key(id));
        let tails: Vec<_> = endings
            .keys()
            .filter_map(|&id| self.air.close(id))
            .collect();

        // The floor cannot wait its turn, and must not overtake the changes that explain it.
        self.news.flush(&self.state, &mut self.viewers);
        let grants = self.viewers.follow_floor(&self.state, &endings);
        for (connection, press, uplink) in &grants {
            self.air
                .open(press.transmission, connection.member(), uplink.clone());
        }
        self.air.reroute(&self.state, &self.viewers);
        for (connection, press, _) in grants {
            let grant = Update::FloorGranted {
                request: press.request,
                transmission: press.transmission,
                limit_ms: u64::from(self.limits.transmission_s) * 1000,
            };
            self.viewers.tell(connection, grant);
        }
        for sound in sounds {
            self.air.play(sound, &self.state, &self.viewers);
        }
        for tail in tails {
            self.store(tail);
        }
    }

    fn store(&mut self, (command, packets): Stretch) {
        let packets = Some(Enclosure::Content(packets));
        self.execute_with(Actor::Hub, command, packets).ok();
    }
}
