use cordon_core::{
    Actor, ApplicantId, GuestLinkId, Refusal, TalkgroupId,
    guests::{AnswerGuest, Arrive, GuestLinkRequest},
    members::ChangeMember,
    talkgroups::{CreateTalkgroup, Delegate, DeleteTalkgroup},
};
use serde_json::json;

use crate::scene::*;

impl Scene {
    fn link(&mut self, talkgroup: TalkgroupId, uses: u16) -> GuestLinkId {
        self.order(read::<GuestLinkRequest>(
            json!({"talkgroup": talkgroup, "uses": uses}),
        ))
        .0
        .id
    }

    fn arrive(&mut self, link: GuestLinkId) -> Result<ApplicantId, Refusal> {
        let card = read(json!({"code": "", "name": "Engine 4", "agency": "Harbour Rescue"}));
        Ok(self.execute(Actor::Hub, Arrive(link, card))?.0)
    }
}

#[test]
fn a_guest_waits_and_then_has_one_talkgroup_and_nobodys_callsign() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let group = scene.talkgroup([engine]);
    let everyone = scene.order(read::<CreateTalkgroup>(
        json!({"name": "All", "who": {"all": []}}),
    ));
    let link = scene.link(group, 1);
    let applicant = scene.arrive(link).unwrap();
    assert!(scene.arrive(link).is_err());
    assert!(scene.by(engine, AnswerGuest(applicant, true)).is_err());
    scene.restart_after_s(5);
    assert_eq!(scene.seen_by(scene.admin).members(None).count(), 2);

    let guest = scene.order(AnswerGuest(applicant, true)).unwrap();
    let view = scene.view(guest);
    assert_eq!(
        json!([view.callsign, view.role, view.unverified]),
        json!(["Engine 4 (2)", "guest", true])
    );
    assert_eq!(
        [group, everyone].map(|group| scene.is_on(guest, group)),
        [true, false]
    );
}

#[test]
fn what_a_guest_says_of_themselves_opens_nothing_until_it_is_verified() {
    let mut scene = Scene::new();
    let engine = scene.carded("Ladder 2", json!({"phone": "555"}));
    let group = scene.talkgroup([engine]);
    scene.disclose(json!({"viewer": {"card": {"agency": "Harbour Rescue"}}, "fields": ["phone"]}));
    let link = scene.link(group, 1);
    let applicant = scene.arrive(link).unwrap();
    let guest = scene.order(AnswerGuest(applicant, true)).unwrap();
    assert_eq!(scene.card(guest, engine), json!({}));

    scene.order(ChangeMember(guest, read(json!({"verified": true}))));
    assert_eq!(scene.card(guest, engine), json!({"phone": "555"}));
}

#[test]
fn a_link_ends_with_its_hour_its_talkgroup_or_its_makers_right() {
    let mut scene = Scene::new();
    let deputy = scene.responder("Deputy");
    let group = scene.talkgroup([deputy]);
    let expiring = scene.link(group, 5);
    scene.wait_s(3599);
    scene.arrive(expiring).unwrap();
    scene.wait_s(1);
    assert!(scene.arrive(expiring).is_err());

    scene.order(Delegate(group, deputy, true));
    assert_eq!(scene.seen_by(deputy).agenda().guests.len(), 1);
    let (theirs, _) = scene
        .by(
            deputy,
            read::<GuestLinkRequest>(json!({"talkgroup": group})),
        )
        .unwrap();
    scene.order(Delegate(group, deputy, false));
    assert!(scene.arrive(theirs.id).is_err());
    assert_eq!(scene.seen_by(deputy).agenda().guests, []);

    let last = scene.link(group, 1);
    scene.order(DeleteTalkgroup(group));
    assert!(scene.arrive(last).is_err());
    assert_eq!(scene.events("guest_turned_away").len(), 1);
}
