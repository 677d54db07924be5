//! Calls that go beyond one talkgroup, and the tones that the hub plays.

use cordon_core::{
    MemberId, TalkgroupId,
    floor::{AlertTone, Press, Queue, SoundTone, Target},
    members::{RemoveMember, Role},
    talkgroups::{ChangeTalkgroup, ClearPatch, DeleteTalkgroup, MakePatch},
};
use serde_json::json;

use crate::{floor::*, scene::*};

/// Three talkgroups of one member each.
fn agencies() -> (Scene, [TalkgroupId; 3], [MemberId; 3]) {
    let mut scene = Scene::new();
    let units = ["Engine 4", "Medic 1", "Patrol 3"].map(|callsign| scene.responder(callsign));
    let groups = units.map(|unit| scene.talkgroup([unit]));
    (scene, groups, units)
}

fn marker(group: TalkgroupId, on: bool) -> ChangeTalkgroup {
    ChangeTalkgroup(group, read(json!({"marker": on})))
}

#[test]
fn a_multi_select_comes_in_on_each_listeners_own_talkgroup_and_the_answers_stay_there() {
    let (mut scene, [fire, medical, _], [engine, medic, _]) = agencies();
    let both = || Press(Target::Talkgroups([fire, medical].into()));
    assert_eq!(scene.by(engine, both()).unwrap_err().code(), "forbidden");

    let order = scene.order(both());
    assert_eq!(scene.audience(order), [engine, medic]);
    let heard = scene.seen_by(medic).transmission(order).unwrap();
    assert_eq!(
        (heard.to, heard.talkgroups),
        (Target::Talkgroup(medical), [medical].into())
    );
    assert!(scene.by(medic, on(medical)).is_err());

    scene.let_go(order);
    let answer = scene.by(medic, on(medical)).unwrap();
    assert_eq!(scene.audience(answer), [scene.admin]);
}

#[test]
fn an_all_call_breaks_in_on_every_talkgroup_and_finds_those_who_are_in_none() {
    let (mut scene, [fire, medical, _], [engine, medic, patrol]) = agencies();
    let second = scene.member("Dispatch 2", Role::Dispatcher);
    let loner = scene.responder("Drone 1");
    scene.by(engine, on(fire)).unwrap();
    scene.by(second, on(medical)).unwrap();

    let call = scene.order(Press(Target::Everyone {}));
    assert_eq!(scene.endings(), ["preempted", "preempted"]);
    assert_eq!(scene.audience(call), [engine, medic, patrol, second, loner]);
    let heard = scene.seen_by(loner).transmission(call).unwrap();
    assert_eq!(
        (heard.to, heard.all_call),
        (Target::Members([loner].into()), true)
    );
}

#[test]
fn a_patch_takes_effect_and_ends_inside_a_running_transmission() {
    let (mut scene, [fire, medical, _], [engine, medic, _]) = agencies();
    let first = scene.by(engine, on(fire)).unwrap();
    scene.by(medic, on(medical)).unwrap();

    let patch = scene.order(MakePatch::new([fire, medical]));
    assert_eq!(
        (scene.talkers(), scene.audience(first)),
        (vec![engine], vec![scene.admin, medic])
    );
    scene.by(medic, Queue(Target::Talkgroup(medical))).unwrap();
    assert_eq!(scene.talkers(), [engine]);

    scene.order(ClearPatch(patch));
    assert_eq!(
        (scene.talkers(), scene.audience(first)),
        (vec![engine, medic], vec![scene.admin])
    );
}

#[test]
fn patches_cannot_be_chained_and_one_talkgroup_is_no_patch() {
    let (mut scene, [fire, medical, police], _) = agencies();
    let patches = |scene: &Scene| scene.seen_by(scene.admin).patches().count();
    let alone = scene.by(scene.admin, MakePatch::new([fire, fire]));
    assert_eq!(alone.unwrap_err().code(), "invalid");

    let pair = scene.order(MakePatch::new([fire, medical]));
    let chained = scene.by(scene.admin, MakePatch::new([medical, police]));
    assert_eq!(chained.unwrap_err().code(), "already_patched");

    scene.order(ClearPatch(pair));
    scene.order(MakePatch::new([fire, medical, police]));
    scene.order(DeleteTalkgroup(police));
    assert_eq!(patches(&scene), 1);
    scene.order(DeleteTalkgroup(medical));
    assert_eq!(patches(&scene), 0);
}

#[test]
fn a_dispatcher_who_keys_during_their_tone_speaks_as_it_ends() {
    let (mut scene, group, engine, ladder) = fireground();
    let tone = scene.order(SoundTone::new(Target::Talkgroup(group), AlertTone::HiLo));
    assert_eq!(scene.audience(tone), [scene.admin, engine, ladder]);

    scene.by(engine, Queue(Target::Talkgroup(group))).unwrap();
    let speech = scene.order(Queue(Target::Talkgroup(group)));
    scene.let_go(tone);
    assert_eq!(scene.audience(speech), [engine, ladder]);
}

#[test]
fn the_evacuation_signal_goes_over_everything_and_through_radio_silence() {
    let (mut scene, group, engine, ladder) = fireground();
    let second = scene.member("Dispatch 2", Role::Dispatcher);
    scene.hot_zone(json!({"listen": false}));
    scene.walk(engine, DOCK);
    let call = scene.by(second, Press(Target::Everyone {})).unwrap();
    assert_eq!(scene.audience(call), [scene.admin, ladder]);

    let signal = scene.order(SoundTone::new(
        Target::Talkgroup(group),
        AlertTone::Evacuation,
    ));
    assert_eq!(
        scene.audience(signal),
        [scene.admin, engine, ladder, second]
    );
    assert!(scene.by(second, Press(Target::Everyone {})).is_err());
}

#[test]
fn the_marker_beeps_after_ten_quiet_seconds_and_gives_way_to_anyone() {
    let (mut scene, group, engine, _) = fireground();
    let beeps = |scene: &Scene| scene.events("marker_sounded").len();
    scene.order(marker(group, true));
    scene.wait_s(0);
    let talk = scene.by(engine, on(group)).unwrap();
    scene.wait_s(30);
    scene.let_go(talk);
    scene.wait_s(9);
    assert_eq!(beeps(&scene), 1);
    scene.wait_s(1);
    assert_eq!(beeps(&scene), 2);

    scene.order(marker(group, false));
    scene.wait_s(60);
    scene.wait_s(60);
    assert_eq!(beeps(&scene), 2);
}

#[test]
fn a_marker_goes_with_whoever_set_it() {
    let (mut scene, group, ..) = fireground();
    let second = scene.member("Dispatch 2", Role::Dispatcher);
    let set_by = |scene: &Scene| scene.seen_by(scene.admin).talkgroup(group).unwrap().marker;
    scene.by(second, marker(group, true)).unwrap();
    assert_eq!(set_by(&scene), Some(second));
    scene.order(RemoveMember(second));
    assert_eq!(set_by(&scene), None);
}
