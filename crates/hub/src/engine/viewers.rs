//! All the open connections.

use std::collections::{BTreeMap, BTreeSet};

use cordon_core::{
    MemberId, Refusal, Sight, State, TransmissionId, sight::Touched, stream::Update,
};

use super::{
    Outbox, Uplink, now,
    viewer::{Endings, Press, Stage, Viewer},
};
use crate::keys::random;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ConnectionId(MemberId, u64);

impl ConnectionId {
    pub(super) fn member(self) -> MemberId {
        self.0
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
        let mut viewer = Viewer::new(outbox);
        viewer.outbox.tell(self.standing.snapshot(sight));
        viewer.tell_orders(sight);
        viewer.tell_transmissions(sight, &Endings::new());
        viewer.tell_messages(sight.undelivered());

        let uplink = viewer.uplink.clone();
        self.opened += 1;
        let id = ConnectionId(member, self.opened);
        self.open.insert(id, viewer);
        Ok((id, uplink))
    }

    /// Returns the member, if that was their last connection.
    pub(super) fn remove(&mut self, id: ConnectionId) -> Option<MemberId> {
        self.open.remove(&id)?;
        self.of(id.0).next().is_none().then_some(id.0)
    }

    /// The one that this connection holds the floor, or a place in line, for.
    pub(super) fn transmission(&self, id: ConnectionId) -> Option<TransmissionId> {
        Some(self.open.get(&id)?.press()?.transmission)
    }

    /// It is answered by the next [`follow_floor`](Self::follow_floor).
    pub(super) fn note_press(
        &mut self,
        id: ConnectionId,
        request: u32,
        transmission: TransmissionId,
    ) {
        if let Some(viewer) = self.open.get_mut(&id) {
            viewer.set_press(Some(Press {
                request,
                transmission,
                stage: Stage::Unanswered,
            }));
        }
    }

    pub(super) fn tell(&self, id: ConnectionId, update: Update) {
        if let Some(viewer) = self.open.get(&id) {
            viewer.outbox.tell(update);
        }
    }

    pub(super) fn remind_of_policy(&mut self, state: &State, id: ConnectionId) {
        if let (Some(viewer), Ok(sight)) = (self.open.get_mut(&id), state.seen_by(id.0)) {
            viewer.tell_policy(sight);
        }
    }

    pub(super) fn publish(&mut self, state: &State, touched: &Touched) {
        // What devices must obey goes first, to all of them, and only then what they show.
        for (&ConnectionId(member, _), viewer) in &mut self.open {
            match state.seen_by(member) {
                Ok(sight) => viewer.tell_orders(sight),
                Err(_) => viewer.outbox.hang_up(),
            }
        }
        let time = now();
        for (&ConnectionId(member, _), viewer) in &self.open {
            let Ok(sight) = state.seen_by(member) else {
                continue;
            };
            if sight.needs_picture(touched) {
                viewer.outbox.tell(self.standing.snapshot(sight));
            } else if let Some(changes) = sight.changes(touched, time) {
                viewer.outbox.tell(Update::Changes(changes));
            }
            viewer.tell_alerts(sight.alert_news(touched));
            viewer.tell_checks(sight.check_news(touched));
            viewer.tell_messages(sight.message_news(touched));
        }
    }

    pub(super) fn alarm_dispatchers(&self, state: &State, touched: &Touched) {
        for sight in state.seen_by_dispatchers() {
            let alerts = sight.alert_news(touched);
            (self.of(sight.viewer())).for_each(|viewer| viewer.tell_alerts(alerts.clone()));
        }
    }

    pub(super) fn set_recording(&mut self, recording: bool) {
        if std::mem::replace(&mut self.standing.recording, recording) != recording {
            for viewer in self.open.values() {
                viewer.outbox.tell(Update::Recording { recording });
            }
        }
    }

    /// Tells everyone how the floor stands, and returns the grants that are yet to be told.
    pub(super) fn follow_floor(
        &mut self,
        state: &State,
        endings: &Endings,
    ) -> Vec<(ConnectionId, Press, Uplink)> {
        let grants = self.open.iter_mut().filter_map(|(&id, viewer)| {
            let sight = state.seen_by(id.0).ok()?;
            viewer.tell_transmissions(sight, endings);
            Some((
                id,
                viewer.answer_press(sight, endings)?,
                viewer.uplink.clone(),
            ))
        });
        grants.collect()
    }

    /// Of every connection that these members have.
    pub(super) fn outboxes(&self, members: &BTreeSet<MemberId>) -> Vec<Outbox> {
        let viewers = members.iter().flat_map(|&member| self.of(member));
        viewers.map(|viewer| viewer.outbox.clone()).collect()
    }

    fn of(&self, member: MemberId) -> impl Iterator<Item = &Viewer> {
        let theirs = ConnectionId(member, 0)..=ConnectionId(member, u64::MAX);
        self.open.range(theirs).map(|(_, viewer)| viewer)
    }
}
