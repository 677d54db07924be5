//! The one place that decides what a viewer sees. Every route and stream reads through it.
//!
//! Whatever a viewer may not see is absent, exactly as if it were not there.

mod agenda;
mod air;
mod alerts;
mod cards;
mod directory;
mod history;
mod incidents;
mod live;
mod located;
mod lookout;
mod mail;
mod markers;
mod member_view;
mod overlays;
mod touched;
mod watch;

use std::collections::BTreeSet;

pub use self::{
    agenda::{Agenda, Door, RuleSwitch, TalkgroupInvitation},
    cards::{CardView, OpenCard},
    directory::{Inquiry, Listing},
    lookout::Lookout,
    member_view::MemberView,
    touched::Touched,
};
use crate::{
    MemberId, PatchId, Refusal, State, TalkgroupId, Timestamp, ZoneId,
    capabilities::{Capability, Policy},
    cards::Fields,
    members::{Member, Role},
    positions::Position,
    selectors::{self, Author, Selector},
    settings::Settings,
    talkgroups::{Patch, Talkgroup},
    zones::{Follows, Zone, ZonePreset},
};

/// The state as one member may see it.
#[derive(Debug, Clone, Copy)]
pub struct Sight<'a> {
    state: &'a State,
    viewer: &'a Member,
}

impl State {
    pub fn seen_by(&self, viewer: MemberId) -> Result<Sight<'_>, Refusal> {
        let viewer = self.members.get(viewer);
        Ok(Sight {
            state: self,
            viewer: viewer.map_err(|_| Refusal::UnknownViewer)?,
        })
    }

    pub fn seen_by_dispatchers(&self) -> impl Iterator<Item = Sight<'_>> {
        (self.index.dispatchers.iter()).filter_map(|&viewer| self.seen_by(viewer).ok())
    }
}

impl<'a> Sight<'a> {
    pub fn viewer(self) -> MemberId {
        self.viewer.id
    }

    pub fn me(self) -> MemberView {
        self.view(self.viewer, &Fields::WHOLE)
    }

    pub fn policy(self) -> &'a Policy {
        &self.viewer.policy
    }

    /// Whether this is the viewer's callsign, as it would sound on the radio.
    pub fn answers_to(self, callsign: &str) -> bool {
        self.member_called(callsign) == Some(self.viewer.id)
    }

    pub fn member_called(self, callsign: &str) -> Option<MemberId> {
        let member = self.state.members.called(callsign)?;
        self.knows_of(member).then_some(member.id)
    }

    /// Everybody knows them.
    pub fn dispatchers(self) -> impl Iterator<Item = MemberId> {
        self.state.index.dispatchers.iter().copied()
    }

    pub fn settings(self) -> &'a Settings {
        &self.state.settings
    }

    /// With all that the rules admit the viewer to at this moment.
    pub fn member(self, id: MemberId) -> Result<MemberView, Refusal> {
        let member = self.known(id)?;
        Ok(self.live_view(member, &self.state.access_to(self.viewer, member)))
    }

    /// As [`member`](Self::member), in the order of their ids, from just after the given one.
    pub fn members(self, after: Option<MemberId>) -> impl Iterator<Item = MemberView> {
        let access = self.state.access(self.viewer);
        (self.state.members.after(after))
            .filter(move |member| self.knows_of(member))
            .map(move |member| self.live_view(member, &access))
    }

    /// An administrator can look with anybody's eyes.
    pub fn viewing_as(self, other: Option<MemberId>) -> Result<Self, Refusal> {
        let Some(other) = other else {
            return Ok(self);
        };
        self.viewer.role.require_admin()?;
        let viewer = self
            .state
            .members
            .get(other)
            .map_err(|r| r.as_fault_of("as"))?;
        Ok(Self { viewer, ..self })
    }

    pub(crate) fn known(self, id: MemberId) -> Result<&'a Member, Refusal> {
        let member = self
            .state
            .members
            .get(id)
            .ok()
            .filter(|member| self.knows_of(member));
        member.ok_or_else(|| Refusal::not_found("member", id))
    }

    pub fn zone(self, id: ZoneId) -> Result<&'a Zone, Refusal> {
        let zone = self
            .state
            .zones
            .get(id)
            .ok()
            .filter(|zone| self.sees_zone(zone));
        zone.ok_or_else(|| Refusal::not_found("zone", id))
    }

    pub fn zones(self) -> impl Iterator<Item = &'a Zone> {
        let (zones, viewer) = (&self.state.zones, self.viewer);
        let candidates: Box<dyn Iterator<Item = _>> = match self.dispatches() {
            true => Box::new(zones.iter()),
            false => Box::new(zones.each(viewer.zones.union(&viewer.assigned))),
        };
        candidates.filter(move |zone| self.sees_zone(zone))
    }

    /// A zone as it is sent to the viewer. Its selector is for dispatchers: beside who is in, it
    /// would tell the field what is on their cards.
    pub fn show_zone(self, zone: &Zone) -> Zone {
        let mut shown = zone.clone();
        self.censor(&mut shown.terms.who);
        shown
    }

    /// As [`show_zone`](Self::show_zone).
    pub fn show_talkgroup(self, group: &Talkgroup) -> Talkgroup {
        let mut shown = group.clone();
        self.censor(&mut shown.who);
        shown.area.take_if(|_| !self.dispatches());
        if !group.is_kept_by(self.viewer) {
            let Talkgroup {
                invited,
                declined,
                admitted,
                delegates,
                ..
            } = &mut shown;
            [invited, declined, admitted, delegates]
                .into_iter()
                .for_each(BTreeSet::clear);
        }
        shown
    }

    /// Who is in one zone, as far as the viewer may know.
    pub fn occupants(self, zone: ZoneId) -> impl Iterator<Item = MemberId> {
        let inside = self.state.index.occupants(zone);
        inside.filter(move |&member| self.oversees(member))
    }

    /// Those that dispatchers have saved.
    pub fn presets(self) -> impl Iterator<Item = ZonePreset> {
        self.state.presets.iter().filter(move |_| self.dispatches())
    }

    /// Only dispatchers may ask, and only about the fields that they are cleared for.
    pub fn picked_by(self, who: &Selector) -> Result<Vec<MemberId>, Refusal> {
        self.viewer.role.require_dispatcher()?;
        Ok(who
            .members(self.author())?
            .iter()
            .map(|member| member.id)
            .collect())
    }

    /// As [`picked_by`](Self::picked_by), were this member to set a rule off.
    pub fn picked_about(self, who: &Selector, subject: MemberId) -> Result<Vec<MemberId>, Refusal> {
        self.viewer.role.require_dispatcher()?;
        selectors::check_audience("who", Some(who), true, self.author())?;
        let about = who.about(self.state.members.in_view("subject", subject)?, self.state);
        Ok(about.pick_all(self.state).map(|member| member.id).collect())
    }

    /// When a dispatcher asked for the viewer's position, if that has not come yet.
    pub fn position_requested(self) -> Option<Timestamp> {
        self.viewer.position_requested
    }

    /// Who is in which zone, as far as the viewer may know.
    pub fn occupancy(self) -> impl Iterator<Item = (ZoneId, MemberId)> {
        (self.state.members.iter())
            .filter(move |member| self.oversees(member.id))
            .flat_map(|member| member.zones.iter().map(|&zone| (zone, member.id)))
    }

    pub fn talkgroup(self, id: TalkgroupId) -> Result<&'a Talkgroup, Refusal> {
        let group = self.state.talkgroups.get(id).ok();
        (group.filter(|group| self.sees_talkgroup(group)))
            .ok_or_else(|| Refusal::not_found("talkgroup", id))
    }

    pub fn talkgroups(self) -> impl Iterator<Item = &'a Talkgroup> {
        let groups = self.state.talkgroups.iter();
        groups.filter(move |group| self.sees_talkgroup(group))
    }

    /// Where the viewer's words go if they name nobody.
    pub fn home_talkgroup(self) -> Option<TalkgroupId> {
        self.state.home_talkgroup(self.viewer.id)
    }

    /// Only dispatchers see patches whole.
    pub fn patch(self, id: PatchId) -> Result<Patch, Refusal> {
        self.viewer.role.require_dispatcher()?;
        self.state.talkgroups.patch(id)
    }

    pub fn patches(self) -> impl Iterator<Item = Patch> {
        self.state
            .talkgroups
            .patches()
            .filter(move |_| self.dispatches())
    }

    fn author(self) -> Author<'a> {
        Author::new(self.viewer, self.state)
    }

    fn censor(self, who: &mut Option<Selector>) {
        who.take_if(|_| !self.dispatches());
        who.iter_mut().for_each(|who| self.author().redact(who));
    }

    fn dispatches(self) -> bool {
        self.viewer.role.dispatches()
    }

    /// Zones, capabilities and devices are for the member and those who dispatch them.
    fn oversees(self, member: MemberId) -> bool {
        self.dispatches() || member == self.viewer.id
    }

    fn is_mate(self, member: MemberId) -> bool {
        let mut groups = self.state.talkgroups.of(self.viewer.id);
        groups.any(|group| group.members.contains(&member))
    }

    /// Those whom the viewer has to deal with, and so gets live news of.
    fn works_with(self, member: &Member) -> bool {
        self.oversees(member.id) || member.role.dispatches() || self.is_mate(member.id)
    }

    /// The agency's own people can look each other up. A guest knows only those they work with.
    fn knows_of(self, member: &Member) -> bool {
        self.viewer.role != Role::Guest || self.works_with(member)
    }

    fn may_locate(self, member: MemberId) -> bool {
        self.oversees(member) || (self.sees_team() && self.is_mate(member))
    }

    fn sees_team(self) -> bool {
        self.viewer.policy.allows(Capability::SeeTeam)
    }

    fn position_of(self, member: &Member) -> Option<Position> {
        match member.id == self.viewer.id {
            true => member.track.latest(),
            false => member
                .shared_position()
                .filter(|_| self.may_locate(member.id)),
        }
    }

    /// The field sees the zones that bind them, but not one whose centre is somebody else's
    /// position.
    fn sees_zone(self, zone: &Zone) -> bool {
        let binds = self.viewer.zones.contains(&zone.id) || self.viewer.assigned.contains(&zone.id);
        let gives_away =
            matches!(zone.terms.follows, Some(Follows::Member(m)) if m != self.viewer.id);
        self.dispatches() || (binds && !gives_away)
    }

    fn sees_talkgroup(self, group: &Talkgroup) -> bool {
        self.dispatches() || group.members.contains(&self.viewer.id)
    }
}
