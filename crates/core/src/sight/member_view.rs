//! A member, as one viewer may see them.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::Sight;
use crate::{
    IncidentId, MemberId, Timestamp, ZoneId,
    accounts::Purpose,
    alerts::Lifeline,
    capabilities::{Capabilities, Capability, Cause, Grounds, Override},
    cards::{Card, Fields},
    disclosure::{Access, DEVICES},
    incidents::Attendance,
    members::{Discipline, Member, Role},
    pairs::Pairs,
    positions::Position,
    readings::Reading,
    remote::{Device, Opening, Remote},
};

/// From `zones` on, fields are empty or `null` for a viewer in the field who looks at another.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct MemberView {
    pub id: MemberId,
    pub callsign: String,
    pub role: Role,
    pub discipline: Discipline,
    /// An instrument, such as a fixed gas detector.
    #[serde(default)]
    pub sensor: bool,
    /// A guest who filled in their own card, which nobody has checked.
    #[serde(default)]
    pub unverified: bool,
    pub card: Card,
    /// The version of the picture at `/members/{id}/photo`, if there is one.
    pub photo: Option<u64>,
    /// Whether a device of theirs is on the stream, and so can hear a call.
    pub connected: bool,
    pub position: Option<Position>,
    pub zones: BTreeSet<ZoneId>,
    #[schema(value_type = BTreeMap<Capability, bool>)]
    pub capabilities: Capabilities,
    pub causes: BTreeMap<Capability, Cause>,
    pub report_interval_s: Option<u32>,
    #[serde(default)]
    pub floor_rank: Option<u8>,
    /// Rises with each push to this member.
    pub revision: Option<u32>,
    /// Equals `revision` once a device has acknowledged the last push.
    pub acknowledged_revision: Option<u32>,
    /// Equals `revision` once the last push has reached a device.
    #[serde(default)]
    pub delivered_revision: Option<u32>,
    /// The zones whose `outside` holds for them now.
    #[serde(default)]
    pub outside: BTreeSet<ZoneId>,
    #[serde(default)]
    pub disabled_features: BTreeSet<String>,
    #[serde(default)]
    pub grounds: Option<Grounds>,
    /// `null` if dispatchers have set nothing for this member.
    #[serde(default)]
    pub r#override: Option<Override>,
    /// When a dispatcher asked for a position that has not come yet.
    #[serde(default)]
    pub position_requested: Option<Timestamp>,
    /// The latest of each sensor.
    #[serde(default)]
    pub readings: BTreeMap<String, Reading>,
    #[serde(default)]
    pub devices: Vec<Device>,
    #[serde(default)]
    pub distress: Option<Lifeline>,
    /// What a dispatcher has opened on their device.
    #[serde(default)]
    pub remote: BTreeMap<Remote, Opening>,
    /// Which they have.
    #[serde(default)]
    pub passwords: BTreeSet<Purpose>,
    /// At each open incident.
    #[serde(default)]
    pub attendance: BTreeMap<IncidentId, Attendance>,
    /// The areas that they are in without the access level.
    #[serde(default)]
    pub breaches: BTreeSet<ZoneId>,
}

impl Sight<'_> {
    pub(super) fn live_view(self, member: &Member, access: &Access<'_>) -> MemberView {
        let open = access.fields_of(member);
        let mut view = self.view(member, &open);
        if view.position.is_none() && access.locates(member) {
            view.position = member.shared_position();
        }
        if open.has(DEVICES) {
            view.devices.clone_from(&member.devices);
        }
        view
    }

    /// One's own card is always whole.
    pub(super) fn view(self, member: &Member, open: &Fields) -> MemberView {
        let short = MemberView {
            id: member.id,
            callsign: member.callsign.clone(),
            role: member.role,
            discipline: member.discipline,
            sensor: member.sensor,
            unverified: member.unverified,
            card: match member.id == self.viewer.id {
                true => member.card.clone(),
                false => member.card.only(open),
            },
            photo: member.photo,
            connected: member.connected,
            position: self.position_of(member),
            zones: BTreeSet::new(),
            capabilities: Capabilities::new(),
            causes: BTreeMap::new(),
            report_interval_s: None,
            floor_rank: None,
            revision: None,
            acknowledged_revision: None,
            delivered_revision: None,
            outside: BTreeSet::new(),
            disabled_features: BTreeSet::new(),
            grounds: None,
            r#override: None,
            position_requested: None,
            readings: BTreeMap::new(),
            devices: Vec::new(),
            distress: None,
            remote: BTreeMap::new(),
            passwords: BTreeSet::new(),
            attendance: BTreeMap::new(),
            breaches: BTreeSet::new(),
        };
        if !self.oversees(member.id) {
            return short;
        }
        let policy = &member.policy;
        let causes = policy.capabilities.keys().map(|&c| (c, policy.cause(c)));
        MemberView {
            zones: member.zones.clone(),
            capabilities: policy.capabilities.clone(),
            causes: causes.collect(),
            report_interval_s: Some(policy.report_interval_s),
            floor_rank: Some(policy.floor_rank),
            revision: Some(policy.revision),
            acknowledged_revision: Some(member.acknowledged_revision),
            delivered_revision: Some(member.delivered_revision),
            outside: &member.assigned - &member.zones,
            disabled_features: policy.disabled_features.clone(),
            grounds: Some(policy.grounds.clone()),
            r#override: Some(member.overridden.clone())
                .filter(|terms| *terms != Override::default()),
            position_requested: member.position_requested,
            readings: member.readings.clone(),
            devices: member.devices.clone(),
            distress: policy.distress,
            remote: policy.remote.clone(),
            passwords: member.passwords.clone(),
            attendance: self.state.incidents.attendance_of(member.id).collect(),
            breaches: self.state.incidents.breaches.of(member.id).collect(),
            ..short
        }
    }
}
