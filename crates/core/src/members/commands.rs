//! Adding, changing and removing members and their devices.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Discipline, Member, MemberEvent, Members, Role};
use crate::{
    Command, Decision, DeviceId, MemberId, Refusal,
    alerts::Alerts,
    capabilities,
    cards::{Card, CardEdit, CardField},
    checks,
    refusal::at_most,
    talkgroups, text, zones,
};

/// Adds a member with one device.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AddMember {
    pub callsign: String,
    #[serde(default)]
    pub role: Role,
    #[serde(default)]
    pub discipline: Discipline,
    #[serde(default)]
    #[schema(value_type = BTreeMap<String, CardField>)]
    pub card: CardEdit,
    /// An instrument, such as a fixed gas detector. It is never warned, asked or sent to help.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub sensor: Option<bool>,
}

impl AddMember {
    pub fn new(callsign: impl Into<String>, role: Role, discipline: Discipline) -> Self {
        Self {
            callsign: callsign.into(),
            role,
            discipline,
            card: CardEdit::new(),
            sensor: None,
        }
    }
}

impl Command for AddMember {
    type Output = (MemberId, DeviceId);

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        decision.role()?.require_charge_of(self.role)?;
        let members = &decision.state().members;
        at_most(members.by_id.len() + 1, decision.limits.members, "members")?;
        let member = members.last_member.next();
        let callsign = free_callsign(members, None, &self.callsign)?;
        let card = Card::default().edited(self.card)?;

        decision.emit(MemberEvent::MemberAdded {
            member,
            callsign,
            role: self.role,
            discipline: self.discipline,
        });
        if card != Card::default() {
            decision.emit(MemberEvent::CardChanged { member, card });
        }
        declare_sensor(decision, member, self.sensor);
        decision.doubt_policy(member);
        decision.settle();
        Ok((member, enrol(decision, member)))
    }
}

/// What is absent stays as it is. Card fields are merged, and `null` removes one.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct MemberChange {
    pub callsign: Option<String>,
    pub discipline: Option<Discipline>,
    #[schema(value_type = Option<BTreeMap<String, CardField>>)]
    pub card: Option<CardEdit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sensor: Option<bool>,
}

#[derive(Debug, Clone)]
pub struct ChangeMember(pub MemberId, pub MemberChange);

impl Command for ChangeMember {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(member, change) = self;
        let old = editable(decision, member)?;
        let callsign = match &change.callsign {
            Some(wanted) => free_callsign(&decision.state().members, Some(member), wanted)?,
            None => old.callsign.clone(),
        };
        let discipline = change.discipline.unwrap_or(old.discipline);
        let card = old.card.edited(change.card.unwrap_or_default())?;

        let card_differs = card != old.card;
        if callsign != old.callsign || discipline != old.discipline {
            decision.emit(MemberEvent::MemberChanged {
                member,
                callsign,
                discipline,
            });
        }
        if card_differs {
            decision.emit(MemberEvent::CardChanged { member, card });
        }
        declare_sensor(decision, member, change.sensor);
        Ok(())
    }
}

/// Notes that a member has a new photo. The picture itself goes beside that one record.
#[derive(Debug, Clone, Copy)]
pub struct SetPhoto(pub MemberId);

impl Command for SetPhoto {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        editable(decision, self.0)?;
        decision.emit(MemberEvent::PhotoChanged { member: self.0 });
        Ok(())
    }
}

/// Gives a member one more device.
#[derive(Debug, Clone, Copy)]
pub struct EnrolDevice(pub MemberId);

impl Command for EnrolDevice {
    type Output = DeviceId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<DeviceId, Refusal> {
        editable(decision, self.0)?;
        Ok(enrol(decision, self.0))
    }
}

/// Takes a member off the hub, out of their talkgroups and off the air.
#[derive(Debug, Clone, Copy)]
pub struct RemoveMember(pub MemberId);

impl Command for RemoveMember {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(member) = self;
        let callsign = editable(decision, member)?.callsign.clone();
        // This also means that an administrator always remains.
        if decision.caller()?.id == member {
            return Err(Refusal::Forbidden("you cannot remove yourself"));
        }
        Alerts::require_none(decision.state().alerts.of(member))?;
        checks::excuse(decision, member);
        talkgroups::leave_all(decision, member);
        zones::let_go_of(decision, member);
        capabilities::drop_wishes_of(decision, member);
        decision.emit(MemberEvent::MemberRemoved { member, callsign });
        Ok(())
    }
}

/// Whether any of a member's devices is on the stream, and so can be reached.
#[derive(Debug, Clone, Copy)]
pub struct SetConnected(pub MemberId, pub bool);

impl Command for SetConnected {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        decision.require_hub()?;
        let Self(member, connected) = self;
        match (decision.state().members.get(member)?.connected, connected) {
            (false, true) => decision.emit(MemberEvent::MemberConnected { member }),
            (true, false) => decision.emit(MemberEvent::MemberDisconnected { member }),
            _ => {}
        }
        Ok(())
    }
}

/// A card vouches for its member, so nobody in the field edits their own.
pub(crate) fn editable<'a>(
    decision: &'a Decision<'_>,
    id: MemberId,
) -> Result<&'a Member, Refusal> {
    let role = decision.role()?;
    role.require_dispatcher()?;
    let member = decision.state().members.get(id)?;
    if !decision.caller().is_ok_and(|caller| caller.id == id) {
        role.require_charge_of(member.role)?;
    }
    Ok(member)
}

pub(crate) fn free_callsign(
    members: &Members,
    owner: Option<MemberId>,
    wanted: &str,
) -> Result<String, Refusal> {
    let name = text::name("callsign", wanted)?;
    match members.by_callsign.get(&text::spoken(&name)) {
        Some(&holder) if Some(holder) != owner => Err(Refusal::Taken {
            field: "callsign",
            name,
        }),
        _ => Ok(name),
    }
}

fn declare_sensor(decision: &mut Decision<'_>, member: MemberId, wanted: Option<bool>) {
    let is_new =
        |&sensor: &bool| (decision.state().members.get(member)).is_ok_and(|m| m.sensor != sensor);
    if let Some(sensor) = wanted.filter(is_new) {
        decision.emit(MemberEvent::SensorDeclared { member, sensor });
    }
}

fn enrol(decision: &mut Decision<'_>, member: MemberId) -> DeviceId {
    let device = decision.state().members.last_device.next();
    decision.emit(MemberEvent::DeviceEnrolled { member, device });
    device
}
