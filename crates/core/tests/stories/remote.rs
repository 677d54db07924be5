//! Opening a member's microphone or camera, and ordering a lost device.

use cordon_core::{
    Actor, MemberId, Refusal,
    alerts::ClearAlert,
    floor::{Press, Target},
    messages::{Recipient, SendMessage},
    remote::{CloseRemote, DeviceOrder, DeviceState, OpenRemote, OrderDevice, OrderTold, Remote},
    settings::ChangeSettings,
};
use serde_json::json;

use crate::{floor::*, scene::*};

const OPEN_MICROPHONE: Press = Press(Target::OpenMicrophone {});

impl Scene {
    fn allow_remote_control(&mut self) {
        let safety = json!({"remote_microphone": true, "remote_camera": true});
        self.order(read::<ChangeSettings>(json!({"safety": safety})));
    }

    fn open(&mut self, member: MemberId, what: &str) -> Result<(), Refusal> {
        self.by(self.admin, OpenRemote(member, read(json!({"what": what}))))
    }

    fn shown_on(&self, member: MemberId) -> Vec<Remote> {
        self.seen_by(member)
            .policy()
            .remote
            .keys()
            .copied()
            .collect()
    }
}

#[test]
fn a_microphone_opens_only_with_the_agencys_leave_and_with_grounds() {
    let (mut scene, _, engine, ladder) = fireground();
    scene.mayday(engine);
    let refusal = scene.open(engine, "microphone").unwrap_err().to_string();
    assert!(
        refusal.starts_with("the agency does not allow"),
        "{refusal}"
    );

    scene.allow_remote_control();
    scene.check_on(ladder);
    assert!(scene.open(ladder, "microphone").is_err());
    assert!(scene.by(ladder, OPEN_MICROPHONE).is_err());
    assert!(
        scene
            .by(ladder, OpenRemote(engine, read(json!({"what": "camera"}))))
            .is_err()
    );
    scene.wait_s(60);
    assert_eq!(
        [engine, ladder].map(|m| scene.open(m, "microphone")),
        [Ok(()), Ok(())]
    );
}

#[test]
fn it_shows_on_the_device_reaches_only_dispatchers_and_ends_by_itself() {
    let (mut scene, _, engine, _) = fireground();
    scene.allow_remote_control();
    scene.mayday(engine);
    scene.open(engine, "microphone").unwrap();
    let sound = scene.by(engine, OPEN_MICROPHONE).unwrap();
    scene.wait_s(29);
    assert_eq!(
        (scene.shown_on(engine), scene.audience(sound)),
        (vec![Remote::Microphone], vec![scene.admin])
    );

    scene.wait_s(1);
    assert_eq!((scene.shown_on(engine), scene.talkers()), (vec![], vec![]));
    assert_eq!(scene.events("remote_opened")[0]["by"], json!(scene.admin));
    assert_eq!(scene.events("remote_closed").len(), 1);
}

#[test]
fn it_gives_way_to_the_members_own_key_and_ends_with_its_grounds_or_at_their_word() {
    let (mut scene, group, engine, _) = fireground();
    scene.allow_remote_control();
    let alert = scene.mayday(engine).id;
    scene.open(engine, "microphone").unwrap();
    scene.by(engine, OPEN_MICROPHONE).unwrap();
    scene.by(engine, on(group)).unwrap();
    assert_eq!(scene.endings(), ["preempted"]);

    scene.by(engine, CloseRemote(engine)).unwrap();
    assert_eq!(scene.shown_on(engine), []);
    scene.open(engine, "camera").unwrap();
    scene.order(ClearAlert(alert));
    scene.wait_s(0);
    assert_eq!(scene.shown_on(engine), []);
}

#[test]
fn an_asked_camera_gets_its_pictures_through() {
    let mut scene = Scene::new();
    scene.allow_remote_control();
    scene.hot_zone(json!({"share_dispatcher": false}));
    let engine = scene.responder_at("Engine 4", DOCK);
    let picture = SendMessage::new(Recipient::Members([scene.admin].into()), "").with_file(
        "a.jpg",
        "image/jpeg",
        9,
    );
    scene.check_on(engine);
    scene.wait_s(60);
    assert!(scene.by(engine, picture.clone()).is_err());
    scene.open(engine, "camera").unwrap();
    assert!(scene.by(engine, picture).is_ok());
}

#[test]
fn an_order_waits_for_its_device_and_a_wipe_is_for_good() {
    let (mut scene, _, engine, ladder) = fireground();
    let device = scene.view(engine).devices[0].id;
    let standing = |scene: &Scene| {
        scene
            .state
            .device(device)
            .map(|d| (d.state, d.awaits_telling()))
    };
    assert!(
        scene
            .by(ladder, OrderDevice(device, DeviceOrder::Disable))
            .is_err()
    );

    scene.order(OrderDevice(device, DeviceOrder::Disable));
    scene.order(OrderDevice(device, DeviceOrder::Wipe));
    scene
        .execute(Actor::Hub, OrderTold(device, DeviceState::Disabled))
        .unwrap();
    scene.restart_after_s(3600);
    assert_eq!(standing(&scene), Some((DeviceState::Wiped, true)));
    scene
        .execute(Actor::Hub, OrderTold(device, DeviceState::Wiped))
        .unwrap();
    assert_eq!(standing(&scene), Some((DeviceState::Wiped, false)));
    assert!(
        scene
            .by(scene.admin, OrderDevice(device, DeviceOrder::Enable))
            .is_err()
    );
}
