//! Those that change who may see what, or come in where.

use cordon_core::{
    Actor,
    accounts::SignIn,
    disclosure::{AnswerRequest, AskToSee, DisclosureTerms, SwitchDisclosure},
    guests::{AnswerGuest, Arrive, GuestLinkRequest},
    incidents::{ChangeIncident, CheckIn, CheckOut, Checking, IncidentTerms},
    stream::Picture,
    talkgroups::{AnswerInvitation, CreateTalkgroup, Delegate, Invite},
};
use proptest::{
    prelude::*,
    sample::{Index, select},
};
use serde_json::json;

use crate::scene::*;

/// No act opens any other field.
const DISCLOSED: &[&str] = &["position", "position", "rank", "skills", "devices"];
const MODES: &[&str] = &["automatic", "automatic", "confirm", "by_hand"];

#[derive(Debug, Clone, Copy)]
pub(crate) enum Act {
    Qualify(Index, u8),
    Disclose {
        viewer: Index,
        subject: Index,
        about: Index,
        field: &'static str,
        mode: &'static str,
    },
    Switch(Index, bool),
    AskToSee(Index, Index),
    Consent(Index, bool),
    Open(Index, Index, u8),
    Grade(Index, u8),
    Attend(Index, Index, bool),
    Tie(Index, bool),
    Invite(Index, Index),
    Accept(Index, bool),
    Delegate(Index, Index, bool),
    Arrive(Index),
    Admit(Index, bool),
    SignIn(Index),
}

pub(super) fn act() -> impl Strategy<Value = Act> {
    let (one, flag) = (any::<Index>, any::<bool>);
    prop_oneof![
        2 => (one(), 0..4_u8).prop_map(|(who, level)| Act::Qualify(who, level)),
        5 => (one(), one(), one(), select(DISCLOSED), select(MODES)).prop_map(
            |(viewer, subject, about, field, mode)| Act::Disclose { viewer, subject, about, field, mode }
        ),
        1 => (one(), flag()).prop_map(|(rule, on)| Act::Switch(rule, on)),
        2 => (one(), one()).prop_map(|(who, whose)| Act::AskToSee(who, whose)),
        2 => (one(), flag()).prop_map(|(request, yes)| Act::Consent(request, yes)),
        2 => (one(), one(), 0..3_u8)
            .prop_map(|(area, staging, level)| Act::Open(area, staging, level)),
        1 => (one(), 0..6_u8).prop_map(|(incident, severity)| Act::Grade(incident, severity)),
        1 => (one(), one(), flag())
            .prop_map(|(who, incident, comes)| Act::Attend(who, incident, comes)),
        1 => (one(), flag()).prop_map(|(zone, invites)| Act::Tie(zone, invites)),
        1 => (one(), one()).prop_map(|(group, who)| Act::Invite(group, who)),
        2 => (one(), flag()).prop_map(|(who, yes)| Act::Accept(who, yes)),
        1 => (one(), one(), flag())
            .prop_map(|(group, who, gives)| Act::Delegate(group, who, gives)),
        1 => one().prop_map(Act::Arrive),
        1 => (one(), flag()).prop_map(|(guest, yes)| Act::Admit(guest, yes)),
        1 => one().prop_map(Act::SignIn),
    ]
}

fn pick<T>(which: Index, among: &[T]) -> Option<&T> {
    (!among.is_empty()).then(|| which.get(among))
}

/// `all` is the administrator's picture.
pub(super) fn perform(scene: &mut Scene, all: &Picture, act: Act) -> Option<()> {
    let admin = scene.admin;
    let member = |which: Index| which.get(&all.members).id;
    let zone = |which| Some(pick(which, &all.zones)?.id);
    let group = |which| Some(pick(which, &all.talkgroups)?.id);
    let incident = |which| Some(pick(which, &all.agenda.incidents)?.id);
    match act {
        Act::Qualify(who, level) => {
            let skills = (level > 1).then_some(["hazmat"]);
            scene.write_card(
                member(who),
                json!({"access_level": level, "rank": level % 2, "skills": skills}),
            );
        }
        Act::Disclose {
            viewer,
            subject,
            about,
            field,
            mode,
        } => {
            let conditions = [
                json!({"all": []}),
                json!({"role": "responder"}),
                json!({"card": {"skills": "hazmat"}}),
                json!({"in_zone": zone(about)}),
                json!({"not": {"in_talkgroup": group(about)}}),
                json!({"severity_at_least": 3}),
                json!({"checked_in": incident(about)}),
                json!({"within_m": 100, "of": {"zone": zone(about)}}),
                json!({"within_m": 150, "of": "subject"}),
                json!({"shares_talkgroup_with": "subject"}),
                json!({"same_card": "rank"}),
            ];
            let terms = json!({
                "viewer": viewer.get(&conditions),
                "subject": subject.get(&conditions[..8]),
                "owners": {"role": "responder"},
                "fields": [field],
                "mode": mode,
            });
            scene
                .by(
                    admin,
                    serde_json::from_value::<DisclosureTerms>(terms).ok()?,
                )
                .ok()?;
        }
        Act::Switch(which, on) => scene.order(SwitchDisclosure(
            pick(which, &all.agenda.switches)?.rule,
            on,
        )),
        Act::AskToSee(who, whose) => drop(
            scene
                .by(
                    member(who),
                    AskToSee {
                        member: member(whose),
                    },
                )
                .ok()?,
        ),
        Act::Consent(which, yes) => scene
            .by(
                admin,
                AnswerRequest(pick(which, &all.agenda.requests)?.id, yes),
            )
            .ok()?,
        Act::Open(area, staging, level) => {
            let areas = json!([{"zone": zone(area)?, "access_level": level}]);
            let terms = json!({
                "name": "Fire",
                "severity": 2 + level,
                "areas": areas,
                "staging": zone(staging),
                "check_in_within_m": 20,
            });
            scene.by(admin, read::<IncidentTerms>(terms)).ok()?;
        }
        Act::Grade(which, severity) => {
            let change = json!({"severity": severity.max(1), "closed": severity == 0});
            scene
                .by(admin, ChangeIncident(incident(which)?, read(change)))
                .ok()?;
        }
        Act::Attend(who, which, true) => scene
            .by(member(who), CheckIn(incident(which)?, Checking::default()))
            .ok()?,
        Act::Attend(who, which, false) => scene
            .by(member(who), CheckOut(incident(which)?, Checking::default()))
            .ok()?,
        Act::Tie(which, invites) => {
            let area = json!({
                "zone": zone(which)?,
                "within_m": 50,
                "entry": if invites { "invite" } else { "join" },
            });
            scene
                .by(
                    admin,
                    read::<CreateTalkgroup>(json!({"name": "Tied", "area": area})),
                )
                .ok()?;
        }
        Act::Invite(to, who) => scene.order(Invite(group(to)?, member(who))),
        Act::Accept(who, yes) => {
            let to = scene
                .seen_by(member(who))
                .agenda()
                .invitations
                .first()?
                .talkgroup;
            scene.by(member(who), AnswerInvitation(to, yes)).unwrap();
        }
        Act::Delegate(to, who, gives) => scene
            .by(admin, Delegate(group(to)?, member(who), gives))
            .ok()?,
        Act::Arrive(to) => {
            let (link, _) = scene.order(read::<GuestLinkRequest>(json!({"talkgroup": group(to)?})));
            let card = read(json!({"code": "", "name": "Visitor"}));
            scene.execute(Actor::Hub, Arrive(link.id, card)).unwrap();
        }
        Act::Admit(which, yes) => {
            scene.order(AnswerGuest(pick(which, &all.agenda.guests)?.id, yes));
        }
        Act::SignIn(who) => drop(scene.execute(Actor::Hub, SignIn(member(who))).unwrap()),
    }
    Some(())
}
