//! The open connections, and what each has been told.

use std::collections::{BTreeMap, BTreeSet};

use cordon_core::{
    MemberId, Refusal, Sight, State, TransmissionId,
    floor::{EndReason, FloorEvent},
    sight::Touched,
    stream::Update,
};

use super::{Outbox, Uplink, now};
use crate::keys::random;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ConnectionId(MemberId, u64);

impl ConnectionId {
    pub(super) fn member(self) -> MemberId {
        self.0
    }
}

#[derive(Debug)]
struct Viewer {
    outbox: Outbox,
    uplink: Uplink,
    policy_revision: u32,
    following: BTreeSet<TransmissionId>,
}

impl Viewer {
    fn tell_policy(&mut self, sight: Sight<'_>) {
        let policy = sight.policy();
        if policy.revision != self.policy_revision {
            self.policy_revision = policy.revision;
            self.outbox.tell(Update::Policy(policy.clone()));
        }
    }

    /// Tells how a transmission stands, or with `reason` that it is over for this viewer.
    fn tell_transmission(&mut self, sight: Sight<'_>, id: TransmissionId, reason: EndReason) {
        if let Some(transmission) = sight.transmission(id) {
            self.following.insert(id);
            self.outbox.tell(Update::Transmission(transmission));
        } else if self.following.remove(&id) {
            self.outbox.tell(Update::TransmissionEnded { id, reason });
        }
    }
}

/// What opens every snapshot.
#[derive(Debug)]
struct Standing {
    hub: String,
    epoch: String,
    recording: bool,
}

impl Standing {
    fn snapshot(&self, sight: Sight<'_>) -> Update {
        Update::Snapshot {
            hub: self.hub.clone(),
            epoch: self.epoch.clone(),
            recording: self.recording,
            picture: sight.picture(now()),
        }
    }
}

#[derive(Debug)]
pub(super) struct Viewers {
    /// Sorted by member, so that a member's connections lie together.
    open: BTreeMap<ConnectionId, Viewer>,
    opened: u64,
    standing: Standing,
}

impl Viewers {
    pub(super) fn new(hub: String) -> Self {
        Self {
            open: BTreeMap::new(),
            opened: 0,
            standing: Standing {
                hub,
                epoch: hex::encode(random::<8>()),
                recording: true,
            },
        }
    }

    pub(super) fn add(
        &mut self,
        state: &State,
        member: MemberId,
        outbox: Outbox,
    ) -> Result<(ConnectionId, Uplink), Refusal> {
        let sight = state.seen_by(member)?;
        let uplink = Uplink::default();
        let mut viewer = Viewer {
            outbox,
            uplink: uplink.clone(),
            policy_revision: 0,
            following: BTreeSet::new(),
        };
        viewer.outbox.tell(self.standing.snapshot(sight));
        viewer.tell_policy(sight);
        for running in sight.transmissions() {
            viewer.tell_transmission(sight, running.id, EndReason::Revoked);
        }

        self.opened += 1;
        let id = ConnectionId(member, self.opened);
        self.open.insert(id, viewer);
        self.reroute(state);
        Ok((id, uplink))
    }

    /// Returns the member, if that was their last connection.
    pub(super) fn remove(&mut self, id: ConnectionId) -> Option<MemberId> {
        self.open.remove(&id)?;
        self.of(id.0).next().is_none().then_some(id.0)
    }

    /// The one that this connection holds the floor for.
    pub(super) fn transmission(&self, id: ConnectionId) -> Option<TransmissionId> {
        self.open.get(&id)?.uplink.transmission()
    }

    pub(super) fn tell(&self, id: ConnectionId, update: Update) {
        if let Some(viewer) = self.open.get(&id) {
            viewer.outbox.tell(update);
        }
    }

    pub(super) fn publish(&mut self, state: &State, touched: &Touched) {
        let time = now();
        for (&ConnectionId(member, _), viewer) in &mut self.open {
            let Ok(sight) = state.seen_by(member) else {
                viewer.outbox.hang_up();
                continue;
            };
            if sight.needs_picture(touched) {
                viewer.outbox.tell(self.standing.snapshot(sight));
            } else if let Some(changes) = sight.changes(touched, time) {
                viewer.outbox.tell(Update::Changes(changes));
            }
            viewer.tell_policy(sight);
        }
    }

    pub(super) fn set_recording(&mut self, recording: bool) {
        if std::mem::replace(&mut self.standing.recording, recording) != recording {
            for viewer in self.open.values() {
                viewer.outbox.tell(Update::Recording { recording });
            }
        }
    }

    pub(super) fn follow_floor(&mut self, state: &State, events: &[FloorEvent]) {
        for event in events {
            let reason = match event {
                FloorEvent::TransmissionEnded { reason, .. } => *reason,
                _ => EndReason::Revoked,
            };
            for (&ConnectionId(member, _), viewer) in &mut self.open {
                if let Ok(sight) = state.seen_by(member) {
                    viewer.tell_transmission(sight, event.transmission(), reason);
                }
            }
        }
        self.reroute(state);
    }

    pub(super) fn open_uplink(&self, state: &State, id: ConnectionId, on: TransmissionId) {
        let Some(talker) = self.open.get(&id) else {
            return;
        };
        let sight = state.seen_by(id.0).ok();
        match sight.and_then(|sight| sight.transmission(on)) {
            Some(running) => {
                let listeners = running.audience.iter().flat_map(|&member| self.of(member));
                let outboxes = listeners.map(|viewer| viewer.outbox.clone());
                talker.uplink.open(on, outboxes.collect());
            }
            None => talker.uplink.close(),
        }
    }

    fn reroute(&self, state: &State) {
        for (&id, viewer) in &self.open {
            if let Some(transmission) = viewer.uplink.transmission() {
                self.open_uplink(state, id, transmission);
            }
        }
    }

    fn of(&self, member: MemberId) -> impl Iterator<Item = &Viewer> {
        let theirs = ConnectionId(member, 0)..=ConnectionId(member, u64::MAX);
        self.open.range(theirs).map(|(_, viewer)| viewer)
    }
}
