//! Adding, changing and removing members and their devices.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Discipline, Member, MemberEvent, Members, Role};
use crate::{
    Command, Decision, DeviceId, MemberId, Refusal, accounts,
    alerts::Alerts,
    capabilities,
    cards::{self, Card, CardEdit, CardField},
    checks, incidents,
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
        require_room(decision, 1)?;
        let callsign = free_callsign(&decision.state().members, None, &self.callsign)?;
        let card = Card::default().edited(self.card)?;

        let member = add(decision, callsign, self.role, self.discipline);
        cards::save(decision, member, card);
        declare_sensor(decision, member, self.sensor);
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
    /// Whether somebody has checked the card that a guest filled in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verified: Option<bool>,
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
        let open = decision.fields_open_on(old);
        let card = old
            .card
            .edited_within(&open, change.card.unwrap_or_default())?;

        let verified = change
            .verified
            .filter(|&verified| verified == old.unverified);
        if callsign != old.callsign || discipline != old.discipline {
            decision.emit(MemberEvent::MemberChanged {
                member,
                callsign,
                discipline,
            });
        }
        cards::save(decision, member, card);
        if let Some(verified) = verified {
            decision.emit(MemberEvent::VerificationChanged { member, verified });
        }
        declare_sensor(decision, member, change.sensor);
        Ok(())
    }
}

/// The one field that the caller keeps up themselves.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SetAvailability {
    pub availability: String,
}

impl Command for SetAvailability {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let caller = decision.caller()?;
        if caller.role == Role::Guest {
            return Err(Refusal::Forbidden(
                "a guest's card is kept by the dispatchers",
            ));
        }
        let said = CardField::Text(text::name("availability", &self.availability)?);
        let card = caller
            .card
            .edited([("availability".to_owned(), Some(said))].into())?;
        cards::save(decision, caller.id, card);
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
        enrollable(decision, self.0)?;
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
        incidents::excuse(decision, member);
        accounts::end_all(decision, member, None);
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

/// Whoever makes a member's token can read that member's whole card with it.
pub(crate) fn enrollable(decision: &Decision<'_>, id: MemberId) -> Result<(), Refusal> {
    editable(decision, id)?;
    let is_own = decision.caller().is_ok_and(|caller| caller.id == id);
    match is_own || decision.author().clearance().is_whole() {
        true => Ok(()),
        false => Err(Refusal::Forbidden(
            "a member's device shows their whole card, which is not open to you; ask an \
             administrator",
        )),
    }
}

pub(super) fn require_room(decision: &Decision<'_>, more: usize) -> Result<(), Refusal> {
    at_most(
        decision.state().members.by_id.len() + more,
        decision.limits.members,
        "members",
    )
}

/// The name, or one near it: never that of a member who has it already. Refuses if the hub is full.
pub(crate) fn spare_callsign(decision: &Decision<'_>, name: &str) -> Result<String, Refusal> {
    require_room(decision, 1)?;
    let (members, name) = (
        &decision.state().members,
        text::salvaged_name(name, "Guest"),
    );
    let numbered = (2..).map(|n| format!("{name} ({n})"));
    let mut names = [name.clone()].into_iter().chain(numbered);
    Ok(names
        .find(|name| members.called(name).is_none())
        .unwrap_or_default())
}

/// With no card and no device.
pub(crate) fn add(
    decision: &mut Decision<'_>,
    callsign: String,
    role: Role,
    discipline: Discipline,
) -> MemberId {
    let member = decision.state().members.last_member.next();
    decision.emit(MemberEvent::MemberAdded {
        member,
        callsign,
        role,
        discipline,
    });
    decision.doubt_policy(member);
    member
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

pub(crate) fn enrol(decision: &mut Decision<'_>, member: MemberId) -> DeviceId {
    let device = decision.state().members.last_device.next();
    decision.emit(MemberEvent::DeviceEnrolled { member, device });
    device
}
