//! Who may know of a past transmission, and who may hear it again.

use cordon_core::{
    Actor, MemberId, TransmissionId,
    floor::{Logged, RecordVoice},
    members::Role,
};
use serde_json::json;

use crate::{floor::*, scene::*};

impl Scene {
    fn speak(&mut self, id: TransmissionId, talker: MemberId) {
        self.execute(Actor::Hub, RecordVoice(id, talker, 500))
            .unwrap();
    }

    fn logged(&self, id: TransmissionId) -> Logged {
        let its = self
            .journal
            .iter()
            .filter(|record| json!(record)["transmission"] == json!(id));
        Logged::from_records(its.cloned()).unwrap()
    }

    /// `None` if they do not even know of it.
    fn can_replay(&self, viewer: MemberId, id: TransmissionId) -> Option<bool> {
        Some(self.seen_by(viewer).recording(&self.logged(id))?.audible)
    }
}

#[test]
fn a_private_call_is_heard_again_by_its_parties_and_the_administrator_alone() {
    let (mut scene, _, engine, ladder) = fireground();
    let [called, other] = ["Dispatch 2", "Dispatch 3"].map(|c| scene.member(c, Role::Dispatcher));
    let call = scene.by(engine, to([called])).unwrap();
    scene.speak(call, engine);

    let rights = [engine, called, scene.admin, other, ladder].map(|m| scene.can_replay(m, call));
    assert_eq!(
        rights,
        [Some(true), Some(true), Some(true), Some(false), None]
    );
}

#[test]
fn a_recording_gives_the_field_only_what_reached_them_and_only_while_they_may_listen() {
    let (mut scene, group, engine, ladder) = fireground();
    scene.hot_zone(json!({"listen": false}));
    let (call, before) = (scene.by(engine, on(group)).unwrap(), scene.now);
    scene.speak(call, engine);
    scene.walk(ladder, DOCK);
    let during = scene.now;
    assert_eq!(scene.can_replay(ladder, call), Some(false));

    scene.walk(ladder, north_m(300.0));
    let (sight, logged) = (scene.seen_by(ladder), scene.logged(call));
    let parts = [before, during, scene.now].map(|time| sight.may_replay(&logged, time));
    assert_eq!(parts, [true, false, true]);
}

#[test]
fn the_place_is_told_to_those_who_may_locate_the_talker_and_never_if_it_was_hidden() {
    let (mut scene, group, engine, ladder) = fireground();
    scene.hot_zone(json!({"report_location": false}));
    let [open, hidden] = [north_m(300.0), DOCK].map(|place| {
        scene.walk(engine, place);
        let call = scene.by(engine, on(group)).unwrap();
        scene.speak(call, engine);
        scene.let_go(call);
        scene.logged(call)
    });

    let place = |viewer, logged| scene.seen_by(viewer).recording(logged).unwrap().place;
    assert_eq!(place(scene.admin, &open), Some(north_m(300.0)));
    assert_eq!(
        (place(ladder, &open), place(scene.admin, &hidden)),
        (None, None)
    );
}
