use cordon_core::{
    Actor, DeviceId, MemberId,
    accounts::{Purpose, SetPassword, SignIn},
    alerts::ClearAlert,
    members::Role,
};

use crate::scene::*;

const TWELVE_HOURS_S: u64 = 12 * 60 * 60;

impl Scene {
    fn sign_in(&mut self, member: MemberId) -> DeviceId {
        self.execute(Actor::Hub, SignIn(member)).unwrap().0
    }
}

#[test]
fn a_sign_in_expires_but_not_in_the_middle_of_a_mayday() {
    let mut scene = Scene::new();
    let [engine, ladder] = ["Engine 4", "Ladder 2"].map(|callsign| scene.responder(callsign));
    let devices = [engine, ladder].map(|member| scene.sign_in(member));
    let stand = |scene: &Scene| devices.map(|device| scene.state.device(device).is_some());
    scene.wait_s(TWELVE_HOURS_S - 1);
    let alert = scene.mayday(engine);
    assert_eq!(stand(&scene), [true, true]);

    scene.restart_after_s(1);
    assert_eq!(stand(&scene), [true, false]);
    scene.order(ClearAlert(alert.id));
    scene.wait_s(1);
    assert_eq!(stand(&scene), [false, false]);
}

#[test]
fn a_new_password_ends_every_other_sign_in_and_no_dispatcher_sets_anothers() {
    let mut scene = Scene::new();
    let (engine, dispatcher) = (
        scene.responder("Engine 4"),
        scene.member("Desk", Role::Dispatcher),
    );
    let [stolen, own] = [(); 2].map(|()| scene.sign_in(engine));
    let set = |purpose| SetPassword {
        member: engine,
        purpose,
        keep: Some(own),
    };
    assert!(scene.by(dispatcher, set(Purpose::SignIn)).is_err());
    scene.by(dispatcher, set(Purpose::CheckIn)).unwrap();
    assert!(scene.state.device(stolen).is_some());

    scene.by(engine, set(Purpose::SignIn)).unwrap();
    assert!(scene.state.device(stolen).is_none() && scene.state.device(own).is_some());
}
