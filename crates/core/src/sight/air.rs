//! What a viewer may know of what is on the air, and of what was.

use std::collections::BTreeSet;

use super::Sight;
use crate::{
    MemberId, Refusal, TalkgroupId, Timestamp, TransmissionId,
    capabilities::Capability,
    floor::{Claim, Contender, Logged, Recording, Running, Target, Transmission, line, may_speak},
    members::Role,
};

impl Sight<'_> {
    /// Dispatchers see who is talking to whom, even where they cannot hear it.
    /// A listener in the field is not told who else is listening.
    pub fn transmission(self, id: TransmissionId) -> Option<Transmission> {
        let Running {
            claim,
            talkgroups,
            audience,
        } = self.state.floors.get(id)?;
        let audience = self.audience_of(claim, audience)?;
        let talkgroups = self.own_of(talkgroups);
        Some(Transmission {
            id,
            member: claim.member,
            to: self.reached_by(claim, &talkgroups),
            talkgroups,
            all_call: claim.to == Target::Everyone {},
            tone: claim.tone,
            clip: claim.clip,
            distress: claim.is_spoken() && self.state.alerts.of(claim.member).is_some(),
            remote: claim.to == Target::OpenMicrophone {},
            audience,
            waiting: self.waiting_behind(claim),
            started: claim.since,
        })
    }

    pub fn transmissions(self) -> impl Iterator<Item = Transmission> {
        let running = self.state.floors.iter();
        running.filter_map(move |running| self.transmission(running.claim.id))
    }

    /// Whether the viewer could make this call, were the floor free.
    pub fn may_call(self, to: &Target) -> Result<(), Refusal> {
        may_speak(self.state, self.viewer, to)
    }

    /// Where the viewer's own request stands, from 1, if it is waiting.
    pub fn place_in_line(self, id: TransmissionId) -> Option<u32> {
        let line = line(self.state);
        let is_mine = |c: &Contender<'_>| c.claim.id == id && c.claim.member == self.viewer.id;
        let (ahead, rest) = line.split_at(line.iter().position(is_mine)?);
        let rivals = ahead.iter().filter(|other| other.clashes_with(&rest[0]));
        (1 + rivals.count()).try_into().ok()
    }

    pub fn recording(self, logged: &Logged) -> Option<Recording> {
        let claim = &logged.claim;
        let audience = logged.audiences.iter().flat_map(|(_, then)| then);
        let audience = self.audience_of(claim, &audience.copied().collect())?;
        let talkgroups = self.own_of(&logged.talkgroups);
        Some(Recording {
            id: claim.id,
            member: claim.member,
            to: self.reached_by(claim, &talkgroups),
            talkgroups,
            all_call: claim.to == Target::Everyone {},
            tone: claim.tone,
            remote: claim.to == Target::OpenMicrophone {},
            start: claim.since,
            duration_ms: logged.duration_ms,
            place: logged.place.filter(|_| self.may_locate(claim.member)),
            ended: logged.end.map(|(_, reason)| reason),
            audible: logged.duration_ms > 0
                && (self.may_replay_whole(claim)
                    || (self.listens() && audience.contains(&self.viewer.id))),
            audience,
        })
    }

    /// Whether the viewer may hear again the packet that arrived at this time. A recording gives
    /// nobody in the field more than reached them live.
    pub fn may_replay(self, logged: &Logged, arrived: Timestamp) -> bool {
        self.may_replay_whole(&logged.claim)
            || (self.listens() && logged.reached(self.viewer.id, arrived))
    }

    /// Only administrators, who keep the record, can hear the private calls of others.
    fn may_replay_whole(self, claim: &Claim) -> bool {
        let is_private = matches!(claim.to, Target::Members(_));
        claim.member == self.viewer.id
            || self.viewer.role == Role::Admin
            || (self.dispatches() && !is_private)
    }

    fn listens(self) -> bool {
        self.viewer.policy.allows(Capability::Listen)
    }

    /// `None` if the viewer is not to know of the call at all.
    fn audience_of(self, claim: &Claim, all: &BTreeSet<MemberId>) -> Option<BTreeSet<MemberId>> {
        let me = self.viewer.id;
        match self.oversees(claim.member) {
            _ if claim.to == (Target::Recorder {}) && claim.member != me => None,
            true => Some(all.clone()),
            false => all.contains(&me).then(|| [me].into()),
        }
    }

    fn own_of(self, talkgroups: &BTreeSet<TalkgroupId>) -> BTreeSet<TalkgroupId> {
        let is_seen = |&id: &TalkgroupId| self.dispatches() || self.talkgroup(id).is_ok();
        talkgroups.iter().copied().filter(is_seen).collect()
    }

    /// As on a radio, a call that is carried widely comes in on one of the viewer's own talkgroups.
    fn reached_by(self, claim: &Claim, own: &BTreeSet<TalkgroupId>) -> Target {
        match (&claim.to, own.first()) {
            (Target::Talkgroup(named), Some(&first)) if !own.contains(named) => {
                Target::Talkgroup(first)
            }
            (Target::Members(_), _) if !claim.is_spoken() && !self.dispatches() => {
                Target::Members([self.viewer.id].into())
            }
            (plain @ (Target::Talkgroup(_) | Target::Members(_)), _) => plain.clone(),
            (_, Some(&first)) => Target::Talkgroup(first),
            (_, None) => Target::Members([self.viewer.id].into()),
        }
    }

    fn waiting_behind(self, claim: &Claim) -> Vec<MemberId> {
        if !self.dispatches() {
            return Vec::new();
        }
        let talker = Contender::new(self.state, claim);
        let behind = line(self.state)
            .into_iter()
            .filter(|c| c.clashes_with(&talker));
        behind.map(|contender| contender.claim.member).collect()
    }
}
