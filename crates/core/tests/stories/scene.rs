//! An incident with a clock that moves only when told to.

use std::time::Duration;

use cordon_core::{
    Actor, Command, Context, DisclosureId, IncidentId, Limits, MemberId, Place, Record, Refusal,
    Sight, State, TalkgroupId, Timestamp, ZoneId,
    capabilities::{Capability, Cause},
    disclosure::DisclosureTerms,
    incidents::{ChangeIncident, IncidentTerms},
    members::{AddMember, ChangeMember, Discipline, Role},
    positions::{Fix, ReportPositions},
    sight::MemberView,
    talkgroups::CreateTalkgroup,
    upkeep::{Resume, Tick},
    zones::{CreateZones, NewZone, ZoneChange},
};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

pub(crate) const DOCK: Place = Place {
    lat: 60.16,
    lon: 24.95,
};

pub(crate) fn north_m(distance_m: f64) -> Place {
    DOCK.travel(0.0, distance_m)
}

pub(crate) fn circle(centre: Place, radius_m: f64) -> Value {
    json!({
        "name": "Hot zone",
        "circle": {"lat": centre.lat, "lon": centre.lon, "radius_m": radius_m},
    })
}

/// As the API would read it.
pub(crate) fn read<T: DeserializeOwned>(json: Value) -> T {
    serde_json::from_value(json).unwrap()
}

#[derive(Debug, PartialEq)]
pub(crate) enum Verdict {
    Allowed(Cause),
    Denied(Cause),
}

#[derive(Clone)]
pub(crate) struct Scene {
    pub(crate) state: State,
    pub(crate) journal: Vec<Record>,
    pub(crate) now: Timestamp,
    pub(crate) limits: Limits,
    pub(crate) admin: MemberId,
}

impl Scene {
    pub(crate) fn new() -> Self {
        let mut scene = Self {
            state: State::default(),
            journal: Vec::new(),
            now: "2030-05-01T12:00:00Z".parse().unwrap(),
            limits: Limits::default(),
            admin: MemberId::default(),
        };
        scene.admin = scene.member("Command post", Role::Admin);
        scene
    }

    /// Also checks, of every refusal in every story, that it changed nothing.
    pub(crate) fn execute<C: Command>(
        &mut self,
        actor: Actor,
        command: C,
    ) -> Result<C::Output, Refusal> {
        let before = self.state.clone();
        let context = Context::new(actor, self.now, self.limits);
        let outcome = self.state.execute(context, command);
        let (output, records) = outcome.inspect_err(|_| assert_eq!(self.state, before))?;
        self.journal.extend(records);
        Ok(output)
    }

    pub(crate) fn by<C: Command>(
        &mut self,
        member: MemberId,
        command: C,
    ) -> Result<C::Output, Refusal> {
        self.execute(Actor::Member(member), command)
    }

    pub(crate) fn order<C: Command>(&mut self, command: C) -> C::Output {
        self.by(self.admin, command).unwrap()
    }

    pub(crate) fn wait_s(&mut self, seconds: u64) {
        self.now = self.now + Duration::from_secs(seconds);
        self.execute(Actor::Hub, Tick).unwrap();
    }

    /// The hub has been down for this long. It goes on from its journal, as that is written down.
    pub(crate) fn restart_after_s(&mut self, seconds: u64) {
        let mut folded = State::default();
        for record in &self.journal {
            let mut stored: Record = read(json!(record));
            if let Some(content) = record.event.content() {
                stored.event.restore(json!(content)).unwrap();
            }
            folded.apply(&stored);
        }
        assert_eq!(folded, self.state);
        self.state = read(json!(folded));
        self.now = self.now + Duration::from_secs(seconds);
        self.execute(Actor::Hub, Resume).unwrap();
        self.wait_s(0);
    }

    pub(crate) fn responder_at(&mut self, callsign: &str, place: Place) -> MemberId {
        let member = self.responder(callsign);
        self.report(member, Fix::new(place, None));
        member
    }

    pub(crate) fn member(&mut self, callsign: &str, role: Role) -> MemberId {
        let member = AddMember::new(callsign, role, Discipline::Other);
        self.execute(Actor::Hub, member).unwrap().0
    }

    pub(crate) fn responder(&mut self, callsign: &str) -> MemberId {
        self.member(callsign, Role::Responder)
    }

    pub(crate) fn carded(&mut self, callsign: &str, card: impl Serialize) -> MemberId {
        self.order(read::<AddMember>(
            json!({"callsign": callsign, "card": card}),
        ))
        .0
    }

    pub(crate) fn write_card(&mut self, member: MemberId, card: impl Serialize) {
        self.order(ChangeMember(member, read(json!({"card": card}))));
    }

    pub(crate) fn card(&self, viewer: MemberId, member: MemberId) -> Value {
        json!(self.seen_by(viewer).member(member).unwrap().card)
    }

    pub(crate) fn disclose(&mut self, terms: Value) -> DisclosureId {
        self.order(read::<DisclosureTerms>(terms))
    }

    pub(crate) fn incident(&mut self, mut terms: Value) -> IncidentId {
        terms["name"] = json!("Dock fire");
        self.order(read::<IncidentTerms>(terms))
    }

    pub(crate) fn regrade(&mut self, incident: IncidentId, change: Value) {
        self.order(ChangeIncident(incident, read(change)));
    }

    pub(crate) fn talkgroup<const N: usize>(&mut self, members: [MemberId; N]) -> TalkgroupId {
        self.order(CreateTalkgroup::new("Fireground", members))
    }

    pub(crate) fn try_zone(&mut self, zone: Value) -> Result<ZoneId, Refusal> {
        let draft = read::<NewZone>(zone).prepare(&self.limits)?;
        Ok(self.by(self.admin, CreateZones(vec![draft]))?[0])
    }

    pub(crate) fn zone(&mut self, zone: Value) -> ZoneId {
        self.try_zone(zone).unwrap()
    }

    /// A circle of 100 m round the dock.
    pub(crate) fn hot_zone(&mut self, capabilities: Value) -> ZoneId {
        let mut zone = circle(DOCK, 100.0);
        zone["capabilities"] = capabilities;
        self.zone(zone)
    }

    pub(crate) fn edit(&mut self, zone: ZoneId, change: Value) {
        let command = read::<ZoneChange>(change).prepare(zone, &self.limits);
        self.order(command.unwrap());
    }

    pub(crate) fn report(&mut self, member: MemberId, fix: Fix) {
        let rejected = self.by(member, ReportPositions(vec![Ok(fix)])).unwrap();
        assert_eq!(rejected, []);
    }

    /// Arrives there ten seconds later.
    pub(crate) fn walk(&mut self, member: MemberId, to: Place) {
        self.wait_s(10);
        self.report(member, Fix::new(to, Some(self.now)));
    }

    pub(crate) fn seen_by(&self, viewer: MemberId) -> Sight<'_> {
        self.state.seen_by(viewer).unwrap()
    }

    pub(crate) fn view(&self, member: MemberId) -> MemberView {
        self.seen_by(self.admin).member(member).unwrap()
    }

    pub(crate) fn is_in(&self, member: MemberId, zone: ZoneId) -> bool {
        self.view(member).zones.contains(&zone)
    }

    pub(crate) fn why(&self, member: MemberId, capability: Capability) -> Verdict {
        let view = self.view(member);
        match (view.capabilities[&capability], view.causes[&capability]) {
            (true, cause) => Verdict::Allowed(cause),
            (false, cause) => Verdict::Denied(cause),
        }
    }

    pub(crate) fn events(&self, of_type: &str) -> Vec<Value> {
        let records = self.journal.iter().map(|record| json!(record));
        records.filter(|record| record["type"] == of_type).collect()
    }
}
