//! Things that can happen, for stories that are made up at random.

mod rights;

use std::collections::BTreeSet;

use cordon_core::{
    alerts::{AcknowledgeAlert, ClearAlert, SilenceAlert},
    capabilities::ChangeOverride,
    checks::{AnswerCheck, Ask, Evacuate, EvacuationOrder, Reply},
    floor::{Queue, Target},
    members::{AddMember, ChangeMember, Discipline, RemoveMember, Role},
    messages::{Mark, MarkMessages, Recipient, SendMessage},
    talkgroups::{ChangeTalkgroup, ClearPatch, CreateTalkgroup, DeleteTalkgroup, MakePatch},
    zones::{DeleteZone, UndoZone, ZoneChange},
};
use proptest::{
    prelude::*,
    sample::{Index, select, subsequence},
};
use serde_json::json;

use crate::scene::*;

const SWITCHED: &[&str] = &[
    "call_group",
    "listen",
    "see_team",
    "report_location",
    "take_floor",
    "receive_media",
];

#[derive(Debug, Clone)]
pub(crate) enum Act {
    Add(Role),
    Remove(Index),
    Rename(Index),
    Walk(Index, f64),
    Wait(u64),
    Draw(f64, f64),
    Move(Index, f64),
    Push(Index, Vec<&'static str>, bool),
    Erase(Index),
    Undo(Index),
    Escort(Index),
    Narrow(Index, Index, bool),
    Form(Index),
    Overrule(Index, &'static str, bool),
    Group(Vec<Index>),
    Regroup(Index, Vec<Index>),
    Disband(Index),
    Talk(Index, Index),
    Broadcast(Index, Vec<Index>),
    Hush(Index),
    Patch(Index, Index),
    Unpatch(Index),
    Mark(Index),
    Write(Index, Index),
    Collect(Index),
    Mayday(Index),
    Handle(Index, Index, u8),
    Ask(bool),
    Answer(Index, Index, bool),
    Evacuate(Index),
    Guard(Index),
    Measure(Index, f64),
    Rights(rights::Act),
}

pub(crate) fn act() -> impl Strategy<Value = Act> {
    let (one, some) = (any::<Index>, || prop::collection::vec(any::<Index>(), 0..4));
    let along_m = || -300.0..300.0;
    prop_oneof![
        2 => select(&[Role::Responder, Role::Guest, Role::Dispatcher]).prop_map(Act::Add),
        1 => one().prop_map(Act::Remove),
        1 => one().prop_map(Act::Rename),
        8 => (one(), along_m()).prop_map(|(who, to)| Act::Walk(who, to)),
        1 => (0..400_u64).prop_map(Act::Wait),
        2 => (along_m(), 50.0..300.0).prop_map(|(at, radius)| Act::Draw(at, radius)),
        1 => (one(), along_m()).prop_map(|(zone, to)| Act::Move(zone, to)),
        3 => (one(), subsequence(SWITCHED, 0..4), any::<bool>())
            .prop_map(|(zone, names, allow)| Act::Push(zone, names, allow)),
        1 => one().prop_map(Act::Erase),
        1 => one().prop_map(Act::Undo),
        1 => one().prop_map(Act::Escort),
        2 => (one(), one(), any::<bool>())
            .prop_map(|(zone, group, by)| Act::Narrow(zone, group, by)),
        1 => one().prop_map(Act::Form),
        1 => (one(), select(SWITCHED), any::<bool>())
            .prop_map(|(who, name, to)| Act::Overrule(who, name, to)),
        2 => some().prop_map(Act::Group),
        1 => (one(), some()).prop_map(|(group, who)| Act::Regroup(group, who)),
        1 => one().prop_map(Act::Disband),
        6 => (one(), one()).prop_map(|(who, group)| Act::Talk(who, group)),
        1 => (one(), some()).prop_map(|(who, groups)| Act::Broadcast(who, groups)),
        2 => one().prop_map(Act::Hush),
        2 => (one(), one()).prop_map(|(a, b)| Act::Patch(a, b)),
        1 => one().prop_map(Act::Unpatch),
        1 => one().prop_map(Act::Mark),
        2 => (one(), one()).prop_map(|(who, group)| Act::Write(who, group)),
        1 => one().prop_map(Act::Collect),
        2 => one().prop_map(Act::Mayday),
        2 => (one(), one(), 0..3_u8).prop_map(|(who, alert, how)| Act::Handle(who, alert, how)),
        1 => any::<bool>().prop_map(Act::Ask),
        2 => (one(), one(), any::<bool>()).prop_map(|(who, check, ok)| Act::Answer(who, check, ok)),
        1 => one().prop_map(Act::Evacuate),
        1 => one().prop_map(Act::Guard),
        1 => (one(), 100.0..300.0).prop_map(|(who, ppm)| Act::Measure(who, ppm)),
        20 => rights::act().prop_map(Act::Rights),
    ]
}

/// Refusals are part of the story, and an act with nothing to act on is skipped.
pub(crate) fn perform(scene: &mut Scene, act: Act) -> Option<()> {
    let (admin, seq) = (scene.admin, scene.state.seq());
    let all = scene.seen_by(admin).picture(scene.now);
    let member = |which: &Index| which.get(&all.members).id;
    let zone = |which: Index| (!all.zones.is_empty()).then(|| which.get(&all.zones).id);
    let group = |which: Index| (!all.talkgroups.is_empty()).then(|| which.get(&all.talkgroups).id);
    match act {
        Act::Add(role) => {
            scene.order(AddMember::new(
                format!("Unit {seq}"),
                role,
                Discipline::Fire,
            ));
        }
        Act::Remove(who) => scene.by(admin, RemoveMember(member(&who))).ok()?,
        Act::Rename(who) => {
            let change =
                json!({"callsign": format!("Unit {seq}"), "card": {"name": "N", "age": seq}});
            scene.order(ChangeMember(member(&who), read(change)));
        }
        Act::Walk(who, to) => scene.walk(member(&who), north_m(to)),
        Act::Wait(seconds) => scene.wait_s(seconds),
        Act::Draw(at, radius_m) => {
            scene.zone(circle(north_m(at), radius_m));
        }
        Act::Move(which, to) => scene.edit(zone(which)?, circle(north_m(to), 120.0)),
        Act::Push(which, names, allow) => {
            let set: serde_json::Value = names.into_iter().map(|name| (name, allow)).collect();
            scene.edit(zone(which)?, json!({"capabilities": set}));
        }
        Act::Erase(which) => scene.by(admin, DeleteZone(zone(which)?)).ok()?,
        Act::Undo(which) => scene.by(admin, UndoZone(zone(which)?)).ok()?,
        Act::Escort(who) => {
            let around = json!({"member": member(&who), "radius_m": 150});
            scene
                .try_zone(json!({"name": "Escort", "around": around}))
                .ok()?;
        }
        Act::Narrow(which, to, is_negated) => {
            let mates = json!({"in_talkgroup": group(to)?});
            let who = if is_negated {
                json!({"not": mates})
            } else {
                mates
            };
            let outside = json!({"report_location": is_negated, "see_team": true});
            let change = read::<ZoneChange>(json!({"who": who, "outside": outside}));
            scene
                .by(admin, change.prepare(zone(which)?, &scene.limits).unwrap())
                .ok()?;
        }
        Act::Form(which) => {
            let who = json!({"any": [{"in_zone": zone(which)?}, {"within_m": 80, "of": DOCK}]});
            scene.order(read::<CreateTalkgroup>(
                json!({"name": "Formed", "who": who}),
            ));
        }
        Act::Overrule(who, name, allow) => {
            scene.order(ChangeOverride(
                member(&who),
                read(json!({"capabilities": {name: allow}})),
            ));
        }
        Act::Group(who) => {
            scene.order(CreateTalkgroup::new("Group", who.iter().map(member)));
        }
        Act::Regroup(which, who) => {
            let members: Vec<_> = who.iter().map(member).collect();
            let change = ChangeTalkgroup(group(which)?, read(json!({"members": members})));
            scene.by(admin, change).ok()?;
        }
        Act::Disband(which) => scene.by(admin, DeleteTalkgroup(group(which)?)).ok()?,
        Act::Talk(who, which) => {
            scene
                .by(member(&who), Queue(Target::Talkgroup(group(which)?)))
                .ok()?;
        }
        Act::Broadcast(who, which) => {
            let groups: BTreeSet<_> = which.into_iter().filter_map(group).collect();
            let to = match groups.is_empty() {
                true => Target::Everyone {},
                false => Target::Talkgroups(groups),
            };
            scene.by(member(&who), Queue(to)).ok()?;
        }
        Act::Hush(which) => {
            let running = (!all.transmissions.is_empty()).then(|| which.get(&all.transmissions));
            scene.let_go(running?.id);
        }
        Act::Patch(a, b) => drop(
            scene
                .by(admin, MakePatch::new([group(a)?, group(b)?]))
                .ok()?,
        ),
        Act::Unpatch(which) => {
            let patch = scene.seen_by(admin).talkgroup(group(which)?).ok()?.patch?;
            scene.order(ClearPatch(patch));
        }
        Act::Mark(which) => scene.order(ChangeTalkgroup(
            group(which)?,
            read(json!({"marker": true})),
        )),
        Act::Write(who, which) => {
            let message = SendMessage::new(Recipient::Talkgroup(group(which)?), format!("{seq}"));
            scene.by(member(&who), message).ok()?;
        }
        Act::Collect(who) => {
            let ids: Vec<_> = scene.seen_by(member(&who)).message_ids().collect();
            scene
                .by(member(&who), MarkMessages::new(ids, Mark::Delivered))
                .unwrap();
        }
        Act::Mayday(who) => drop(scene.mayday(member(&who))),
        Act::Handle(who, which, how) => {
            let alert = (!all.alerts.is_empty()).then(|| which.get(&all.alerts).id)?;
            match how {
                0 => scene.by(member(&who), SilenceAlert(alert)).ok()?,
                1 => scene.order(AcknowledgeAlert(alert)),
                _ => scene.order(ClearAlert(alert)),
            }
        }
        Act::Ask(is_roll_call) => {
            let ask = if is_roll_call {
                Ask::RollCall
            } else {
                Ask::Welfare
            };
            scene
                .by(admin, ask(read(json!({"who": {"all": []}}))))
                .ok()?;
        }
        Act::Answer(who, which, ok) => {
            let check = (!all.checks.is_empty()).then(|| which.get(&all.checks).id)?;
            scene
                .by(member(&who), AnswerCheck(check, Reply::new(ok)))
                .ok()?;
        }
        Act::Evacuate(which) => {
            scene.order(Evacuate(zone(which)?, EvacuationOrder::default()));
        }
        Act::Guard(which) => {
            let nearby = json!({"text": "Look out", "to": {"within_m": 100, "of": "subject"}});
            scene.rule(
                json!({"inside": zone(which)?, "for_s": 20}),
                json!([{"warn": nearby}, {"check": {}}]),
            );
            scene.rule(
                json!({"sensor": "co_ppm", "above": 200}),
                json!([{"distress": {}}]),
            );
        }
        Act::Measure(who, ppm) => scene.measure(member(&who), "co_ppm", ppm),
        Act::Rights(act) => rights::perform(scene, &all, act)?,
    }
    Some(())
}
