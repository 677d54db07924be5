//! All the open connections.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
};

use cordon_core::{
    MemberId, Refusal, Sight, State, TransmissionId, alerts::Alert, sight::Touched, stream::Update,
};

use super::{
    Outbox, Uplink, now,
    viewer::{Endings, Press, Stage, Terminal, Viewer},
};
use crate::keys::random;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ConnectionId(MemberId, u64);

impl ConnectionId {
    pub(super) fn member(self) -> MemberId {
        self.0
    }

    fn all_of(member: MemberId) -> RangeInclusive<Self> {
        Self(member, 0)..=Self(member, u64::MAX)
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
        (member, terminal): (MemberId, Terminal),
        outbox: Outbox,
    ) -> Result<(ConnectionId, Uplink), Refusal> {
        let sight = state.seen_by(member)?;
        let mut viewer = Viewer::new(terminal, outbox);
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

    pub(super) fn remove(&mut self, id: ConnectionId) -> Option<Terminal> {
        Some(self.open.remove(&id)?.terminal)
    }

    pub(super) fn terminals(&self, member: MemberId) -> impl Iterator<Item = Terminal> {
        self.of(member).map(|viewer| viewer.terminal)
    }

    pub(super) fn repaint(&self, state: &State, id: ConnectionId) {
        if let Ok(sight) = state.seen_by(id.0) {
            self.tell(id, self.standing.snapshot(sight));
        }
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

    pub(super) fn connections(&self) -> Vec<ConnectionId> {
        self.open.keys().copied().collect()
    }

    /// Tells a member's devices what they are to obey. Gives `false` if none is connected.
    pub(super) fn tell_orders(&mut self, state: &State, member: MemberId) -> bool {
        let mut theirs = self.open.range_mut(ConnectionId::all_of(member)).peekable();
        let is_connected = theirs.peek().is_some();
        for (_, viewer) in theirs {
            match state.seen_by(member) {
                Ok(sight) => viewer.tell_orders(sight),
                Err(_) => viewer.outbox.hang_up(),
            }
        }
        is_connected
    }

    pub(super) fn tell_news(&self, state: &State, id: ConnectionId, touched: &Touched) {
        let (Some(viewer), Ok(sight)) = (self.open.get(&id), state.seen_by(id.0)) else {
            return;
        };
        if sight.needs_picture(touched) {
            viewer.outbox.tell(self.standing.snapshot(sight));
        } else if let Some(changes) = sight.changes(touched, now()) {
            viewer.outbox.tell(Update::Changes(changes));
        }
        viewer.tell_alerts(sight.alert_news(touched));
        viewer.tell_checks(sight.check_news(touched));
        viewer.tell_messages(sight.message_news(touched));
    }

    pub(super) fn tell_alerts(&self, member: MemberId, alerts: &[Alert]) {
        (self.of(member)).for_each(|viewer| viewer.tell_alerts(alerts.to_vec()));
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

    /// Of every connection by which these members can hear.
    pub(super) fn outboxes(&self, members: &BTreeSet<MemberId>) -> Vec<Outbox> {
        let viewers = members.iter().flat_map(|&member| self.of(member));
        let viewers = viewers.filter(|viewer| viewer.terminal.hears);
        viewers.map(|viewer| viewer.outbox.clone()).collect()
    }

    fn of(&self, member: MemberId) -> impl Iterator<Item = &Viewer> {
        self.open
            .range(ConnectionId::all_of(member))
            .map(|(_, viewer)| viewer)
    }
}
