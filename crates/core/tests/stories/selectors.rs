//! Selectors, and the zones and talkgroups that they fill.

use cordon_core::{
    MemberId, TalkgroupId,
    capabilities::{Capability::*, Cause},
    floor::{Press, Target},
    members::{AddMember, ChangeMember, Role},
    messages::{Recipient, SendMessage},
    selectors::Selector,
    talkgroups::{ChangeTalkgroup, CreateTalkgroup, DeleteTalkgroup, LeaveTalkgroup, MakePatch},
    zones::{DeleteZone, ZoneChange},
};
use serde_json::{Value, json};

use crate::{
    floor::{fireground, on, to},
    scene::{Verdict::*, *},
};

impl Scene {
    fn with_card(&mut self, callsign: &str, card: Value) -> MemberId {
        let mut member = json!({"callsign": callsign, "discipline": "hazmat"});
        member["card"] = card;
        self.order(read::<AddMember>(member)).0
    }

    fn picked(&self, who: &Value) -> Vec<MemberId> {
        self.seen_by(self.admin)
            .picked_by(&read(who.clone()))
            .unwrap()
    }

    fn members_of(&self, group: TalkgroupId) -> Vec<MemberId> {
        let group = self.seen_by(self.admin).talkgroup(group).unwrap();
        group.members.iter().copied().collect()
    }
}

/// No index helps with `not`, so two of them ask about everybody.
#[test]
fn the_index_of_cards_finds_all_that_asking_everybody_does() {
    let values = json!([
        "Station 5", " STATION  5", "sta\u{200b}tion 5", "ΟΔΟΣ", "οδοσ", "5", "5.0", "5\u{200b}",
        5, 5.0, 0, -0.0, true, "true", ["5", "Rope"], ["rope"], [{"name": "Station 5"}],
    ]);
    let (mut scene, values) = (Scene::new(), values.as_array().unwrap());
    for (n, value) in values.iter().enumerate() {
        let member = scene.with_card(&format!("Unit {n}"), json!({"Home Base": "elsewhere"}));
        scene.write_card(member, json!({"Home Base": value}));
    }

    for value in values {
        let who = json!({"card": {"home  base": value}});
        let by_asking = scene.picked(&json!({"not": {"not": who}}));
        assert!(!by_asking.is_empty());
        assert_eq!(scene.picked(&who), by_asking, "{value}");
    }
}

#[test]
fn each_kind_of_condition_picks_whom_it_says() {
    let mut scene = Scene::new();
    let a = scene.with_card(
        "A",
        json!({"agency": "Öljy  Rescue", "skills": ["Hazmat"], "level": 3}),
    );
    let b = scene.with_card(
        "B",
        json!({"certificates": [{"name": "Rope"}], "Level": "2"}),
    );
    let (admin, group, zone) = (scene.admin, scene.talkgroup([b]), scene.hot_zone(json!({})));
    scene.walk(a, DOCK);
    scene.walk(b, north_m(290.0));

    for (who, picked) in [
        (json!({"all": []}), vec![admin, a, b]),
        (json!({"any": []}), vec![]),
        (json!({"not": {"role": "Responder"}}), vec![admin]),
        (json!({"discipline": "hazmat"}), vec![a, b]),
        (
            json!({"card": {"agency": "öljy rescue", "skills": "HAZMAT"}}),
            vec![a],
        ),
        (json!({"card": {"skills": "haz"}}), vec![]),
        (
            json!({"card": {"certificates": "rope", "level": 2}}),
            vec![b],
        ),
        (json!({"card_at_least": {"level": 2}}), vec![a, b]),
        (json!({"card_at_least": {"level": 2.5}}), vec![a]),
        (
            json!({"any": [{"in_zone": zone}, {"in_talkgroup": group}]}),
            vec![a, b],
        ),
        (json!({"within_m": 200, "of": DOCK}), vec![a]),
        (json!({"within_m": 200, "of": {"zone": zone}}), vec![a, b]),
        (
            json!({"all": [{"members": [a, b]}, {"not": {"in_zone": zone}}]}),
            vec![b],
        ),
        (json!({"severity_at_least": 1}), vec![]),
    ] {
        assert_eq!(
            json!(read::<Selector>(who.clone()))
                .as_object()
                .unwrap()
                .len(),
            who.as_object().unwrap().len()
        );
        assert_eq!(scene.picked(&who), picked, "{who}");
    }
}

#[test]
fn a_fault_in_a_selector_is_named() {
    for (who, words) in [
        (json!({}), "give a condition"),
        (json!({"rol": "admin"}), "unknown field `rol`"),
        (
            json!({"role": "admin", "in_zone": "z1"}),
            "join several with all or any",
        ),
        (json!({"within_m": 5}), "within_m and of go together"),
        (json!("everyone"), "a selector, such as"),
    ] {
        let fault = serde_json::from_value::<Selector>(who)
            .unwrap_err()
            .to_string();
        assert!(fault.contains(words), "{fault}");
    }
    for (who, field) in [
        (
            json!({"all": [{"all": []}, {"not": {"in_zone": "z7"}}]}),
            "who.all[1].not.in_zone",
        ),
        (json!({"within_m": -1, "of": DOCK}), "who.within_m"),
        (
            json!({"within_m": 1, "of": {"lat": 91, "lon": 0}}),
            "who.of.lat",
        ),
        (json!({"within_m": 1, "of": "subject"}), "who.of"),
        (json!({"card": {"skills": " "}}), "who.card"),
        (json!({"members": ["m9"]}), "who.members"),
    ] {
        let refusal = Scene::new()
            .try_zone(json!({"name": "Z", "who": who}))
            .unwrap_err();
        assert_eq!(refusal.field(), Some(field));
    }
}

#[test]
fn a_zone_with_no_shape_follows_cards_and_a_new_member_gets_one_push() {
    let mut scene = Scene::new();
    let police = json!({"card": {"agency": "Police"}});
    let zone =
        scene.zone(json!({"name": "Police", "who": police, "capabilities": {"see_team": true}}));

    let patrol = scene.with_card("Patrol 3", json!({"agency": "Police"}));
    assert_eq!(scene.why(patrol, SeeTeam), Allowed(Cause::Zone { zone }));
    assert_eq!(scene.view(patrol).revision, Some(1));
    scene.walk(patrol, DOCK);
    assert!(scene.is_in(patrol, zone));

    scene.order(ChangeMember(
        patrol,
        read(json!({"card": {"agency": "Fire"}})),
    ));
    assert_eq!(scene.why(patrol, SeeTeam), Denied(Cause::Role));
    assert_eq!(scene.events("zone_left")[0]["cause"], "member_changed");
}

#[test]
fn a_sector_binds_its_talkgroup_inside_and_out_and_no_passer_by() {
    let (mut scene, group, engine, ladder) = fireground();
    let passer_by = scene.responder("Patrol 3");
    let mut sector = circle(DOCK, 100.0);
    sector["outside"] = json!({"take_floor": false});
    assert_eq!(
        scene.try_zone(sector.clone()).unwrap_err().field(),
        Some("outside")
    );
    sector["who"] = json!({"in_talkgroup": group});
    let zone = scene.zone(sector);

    scene.walk(engine, DOCK);
    scene.walk(passer_by, DOCK);
    assert!(scene.is_in(engine, zone) && !scene.is_in(passer_by, zone));
    assert_eq!(scene.why(engine, TakeFloor), Allowed(Cause::Role));
    assert_eq!(
        scene.by(ladder, on(group)).unwrap_err().to_string(),
        "taking the floor (take_floor) is denied while outside Hot zone"
    );

    scene.order(LeaveTalkgroup(group, ladder));
    assert_eq!(scene.why(ladder, TakeFloor), Allowed(Cause::Role));
}

#[test]
fn a_ring_round_another_zone_is_not_entered_on_the_way_into_that_zone() {
    let (mut scene, _, engine, _) = fireground();
    let (ring, core) = (scene.zone(circle(DOCK, 500.0)), scene.hot_zone(json!({})));
    scene.edit(ring, json!({"who": {"not": {"in_zone": core}}}));

    scene.walk(engine, DOCK);
    assert_eq!(scene.events("zone_entered").len(), 1);
    scene.walk(engine, north_m(300.0));
    assert_eq!(scene.view(engine).zones, [ring].into());
}

#[test]
fn a_selector_cannot_depend_on_itself_and_what_it_names_cannot_be_deleted() {
    let mut scene = Scene::new();
    let zone = scene.hot_zone(json!({}));
    let group = scene.order(read::<CreateTalkgroup>(
        json!({"name": "Entry", "who": {"in_zone": zone}}),
    ));

    let change = read::<ZoneChange>(json!({"who": {"not": {"in_talkgroup": group}}}));
    let looped = scene.by(scene.admin, change.prepare(zone, &scene.limits).unwrap());
    assert_eq!(
        looped.unwrap_err().to_string(),
        "who: who is in Hot zone would depend on who is in Hot zone"
    );
    let deleted = scene.by(scene.admin, DeleteZone(zone));
    assert_eq!(
        deleted.unwrap_err().to_string(),
        "Entry chooses its members by Hot zone; change that first"
    );

    scene.order(DeleteTalkgroup(group));
    scene.order(DeleteZone(zone));
}

#[test]
fn a_talkgroup_near_a_moving_circle_forms_itself_and_keeps_out_one_who_was_removed() {
    let (mut scene, _, engine, ladder) = fireground();
    scene.walk(engine, DOCK);
    scene.walk(ladder, north_m(900.0));
    let zone = scene.zone(json!({"name": "Escort", "around": {"member": engine, "radius_m": 50}}));
    let near = json!({"name": "Near", "who": {"within_m": 100, "of": {"zone": zone}}});
    let group = scene.order(read::<CreateTalkgroup>(near));

    let members = [800.0, 0.0, 800.0].map(|distance_m| {
        scene.walk(engine, north_m(distance_m));
        scene.members_of(group)
    });
    assert_eq!(
        members,
        [vec![engine, ladder], vec![engine], vec![engine, ladder]]
    );

    scene.order(LeaveTalkgroup(group, ladder));
    scene.walk(ladder, north_m(810.0));
    assert_eq!(scene.members_of(group), [engine]);
    let listed = scene.by(
        scene.admin,
        ChangeTalkgroup(group, read(json!({"members": [ladder]}))),
    );
    assert_eq!(listed.unwrap_err().field(), Some("members"));
}

#[test]
fn members_of_a_closed_talkgroup_reach_only_each_other_and_the_dispatchers() {
    let (mut scene, closed, engine, ladder) = fireground();
    let medic = scene.responder("Medic 1");
    let (open, desk) = (
        scene.talkgroup([engine, medic]),
        scene.member("Desk", Role::Dispatcher),
    );
    let anyone = json!({"call_individual": true, "share_individual": true});
    scene.zone(json!({"name": "All", "who": {"all": []}, "capabilities": anyone}));
    scene.by(engine, on(open)).unwrap();

    scene.order(ChangeTalkgroup(closed, read(json!({"closed": true}))));
    assert_eq!(scene.endings(), ["revoked"]);
    for (from, Press(target), refusal) in [
        (engine, on(closed), None),
        (engine, to([ladder, desk]), None),
        (desk, to([engine]), None),
        (engine, on(open), Some("closed_group")),
        (engine, to([medic]), Some("closed_group")),
        (medic, to([engine]), Some("forbidden")),
    ] {
        let recipient = match target.clone() {
            Target::Members(members) => Recipient::Members(members),
            group => read(json!(group)),
        };
        let sent = scene.by(from, SendMessage::new(recipient, "Hello")).err();
        let called = scene
            .by(from, Press(target))
            .map(|call| scene.let_go(call))
            .err();
        assert_eq!([sent, called].map(|r| r.map(|r| r.code())), [refusal; 2]);
    }
    let patched = scene.by(desk, MakePatch::new([closed, open]));
    assert_eq!(patched.unwrap_err().code(), "closed_group");
}
