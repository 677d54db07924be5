//! All the open connections.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
};

use cordon_core::{
    MemberId, Refusal, Sight, State, TransmissionId,
    alerts::Alert,
    cards::NoteRead,
    sight::{OpenCard, Touched},
    stream::Update,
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
    fn paint(&self, viewer: &mut Viewer, sight: Sight<'_>) {
        viewer.outbox.tell(Update::Snapshot {
            hub: self.hub.clone(),
            epoch: self.epoch.clone(),
            recording: self.recording,
            picture: viewer.lookout.picture(sight, now()),
        });
    }
}

#[derive(Debug)]
pub(super) struct Viewers {
    /// Sorted by member, so that a member's connections lie together.
    open: BTreeMap<ConnectionId, Viewer>,
    opened: u64,
    standing: Standing,
    /// Who has been shown what, that is not on the record yet.
    reads: Vec<(MemberId, NoteRead)>,
}

impl Viewers {
    pub(super) fn new(hub: String) -> Self {
        Self {
            open: BTreeMap::new(),
            opened: 0,
            reads: Vec::new(),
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
        self.standing.paint(&mut viewer, sight);
        viewer.tell_orders(sight);
        viewer.tell_transmissions(sight, &Endings::new());
        viewer.tell_messages(sight.undelivered());

        let uplink = viewer.uplink.clone();
        self.opened += 1;
        let id = ConnectionId(member, self.opened);
        self.open.insert(id, viewer);
        self.gather_reads(id);
        Ok((id, uplink))
    }

    pub(super) fn remove(&mut self, id: ConnectionId) -> Option<Terminal> {
        Some(self.open.remove(&id)?.terminal)
    }

    pub(super) fn terminals(&self, member: MemberId) -> impl Iterator<Item = Terminal> {
        self.of(member).map(|viewer| viewer.terminal)
    }

    pub(super) fn repaint(&mut self, state: &State, id: ConnectionId) {
        if let (Some(viewer), Ok(sight)) = (self.open.get_mut(&id), state.seen_by(id.0)) {
            self.standing.paint(viewer, sight);
            self.gather_reads(id);
        }
    }

    pub(super) fn open_cards(&mut self, state: &State, id: ConnectionId, cards: &[OpenCard]) {
        if let (Some(viewer), Ok(sight)) = (self.open.get_mut(&id), state.seen_by(id.0)) {
            for update in viewer.lookout.open(sight, cards) {
                viewer.outbox.tell(update);
            }
            self.gather_reads(id);
        }
    }

    pub(super) fn take_reads(&mut self) -> Vec<(MemberId, NoteRead)> {
        std::mem::take(&mut self.reads)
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

    pub(super) fn tell_news(&mut self, state: &State, id: ConnectionId, touched: &Touched) {
        let (Some(viewer), Ok(sight)) = (self.open.get_mut(&id), state.seen_by(id.0)) else {
            return;
        };
        if viewer.lookout.needs_picture(sight, touched) {
            self.standing.paint(viewer, sight);
        } else if let Some(changes) = viewer.lookout.changes(sight, touched, now()) {
            viewer.outbox.tell(Update::Changes(changes));
        }
        viewer.tell_alerts(sight.alert_news(touched));
        viewer.tell_checks(sight.check_news(touched));
        viewer.tell_messages(sight.message_news(touched));
        for update in viewer.lookout.news(sight, touched) {
            viewer.outbox.tell(update);
        }
        self.gather_reads(id);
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

    fn gather_reads(&mut self, id: ConnectionId) {
        let reads = self
            .open
            .get_mut(&id)
            .into_iter()
            .flat_map(|viewer| viewer.lookout.take_reads());
        self.reads.extend(reads.map(|read| (id.0, read)));
    }

    fn of(&self, member: MemberId) -> impl Iterator<Item = &Viewer> {
        self.open
            .range(ConnectionId::all_of(member))
            .map(|(_, viewer)| viewer)
    }
}
