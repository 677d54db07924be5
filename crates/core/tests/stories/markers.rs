//! Markers, and who sees them.

use cordon_core::{
    MarkerId, MemberId,
    markers::{Figure, MarkerTerms, Origin, PlaceMarker, RemoveMarker, ReplaceMarker},
    members::Role,
    sight::Touched,
};
use serde_json::json;

use crate::scene::{DOCK, Scene, north_m};

fn hydrant() -> MarkerTerms {
    MarkerTerms::new("Hydrant", Figure::Point(DOCK))
}

fn from_tak(figure: Figure) -> PlaceMarker {
    let mut terms = MarkerTerms::new("Hydrant", figure);
    let [uid, kind, detail] = ["H1", "b-m-p-s-m", "<detail/>"].map(str::to_owned);
    terms.origin = Some(Origin { uid, kind, detail });
    PlaceMarker(terms)
}

fn seen<const N: usize>(scene: &Scene, marker: MarkerId, viewers: [MemberId; N]) -> [bool; N] {
    viewers.map(|viewer| scene.seen_by(viewer).marker(marker).is_ok())
}

#[test]
fn a_marker_goes_as_far_as_its_authors_messages_could() {
    let mut scene = Scene::new();
    let [engine, ladder, medic] =
        ["Engine 4", "Ladder 2", "Medic 1"].map(|name| scene.responder_at(name, DOCK));
    let guest = scene.member("Passer-by", Role::Guest);
    scene.talkgroup([engine, ladder]);
    let viewers = [scene.admin, ladder, medic, guest];

    let staging = scene.order(PlaceMarker(hydrant()));
    assert_eq!(seen(&scene, staging, viewers), [true, true, true, false]);
    let for_the_crew = scene.by(engine, PlaceMarker(hydrant())).unwrap();
    assert_eq!(
        seen(&scene, for_the_crew, viewers),
        [true, true, false, false]
    );
    let mut for_the_medic = hydrant();
    for_the_medic.to = Some([medic].into());
    assert_eq!(
        scene
            .by(engine, PlaceMarker(for_the_medic))
            .unwrap_err()
            .code(),
        "capability_denied"
    );

    scene.hot_zone(json!({"share_group": false}));
    let from_the_zone = scene.by(engine, PlaceMarker(hydrant())).unwrap();
    assert_eq!(
        seen(&scene, from_the_zone, viewers),
        [true, false, false, false]
    );
}

#[test]
fn one_that_tak_sends_again_is_moved_and_only_by_its_author_or_a_dispatcher() {
    let mut scene = Scene::new();
    let [engine, ladder] = ["Engine 4", "Ladder 2"].map(|name| scene.responder(name));
    scene.talkgroup([engine, ladder]);
    let moved = Figure::Point(north_m(50.0));
    let marker = scene.by(engine, from_tak(Figure::Point(DOCK))).unwrap();

    assert_eq!(
        scene
            .by(ladder, from_tak(moved.clone()))
            .unwrap_err()
            .code(),
        "forbidden"
    );
    for _again in 0..2 {
        scene.wait_s(5);
        assert_eq!(scene.by(engine, from_tak(moved.clone())), Ok(marker));
    }
    assert_eq!(scene.events("marker_placed").len(), 2);

    scene.order(ReplaceMarker(marker, hydrant()));
    scene.restart_after_s(1);
    let corrected = scene.seen_by(ladder).marker(marker).unwrap();
    assert_eq!(
        (corrected.by, &*corrected.origin.as_ref().unwrap().uid),
        (engine, "H1")
    );
}

#[test]
fn only_those_who_saw_a_marker_hear_that_it_has_gone() {
    let mut scene = Scene::new();
    let [engine, ladder, medic] =
        ["Engine 4", "Ladder 2", "Medic 1"].map(|name| scene.responder(name));
    scene.talkgroup([engine, ladder]);
    let before = scene.journal.len();
    let marker = scene.by(engine, PlaceMarker(hydrant())).unwrap();
    scene.order(RemoveMarker(marker));

    let mut touched = Touched::default();
    scene.journal[before..]
        .iter()
        .for_each(|record| touched.note(&record.event));
    let news = |viewer| {
        scene
            .seen_by(viewer)
            .changes(&touched, scene.now)
            .map(|news| news.removed_markers)
    };
    assert_eq!((news(ladder), news(medic)), (Some(vec![marker]), None));
}

#[test]
fn a_zone_of_any_size_is_sketched_in_few_corners_with_its_holes() {
    let mut scene = Scene::new();
    let ring = |radius_m: f64, corners: u32| {
        let all =
            (0..corners).map(|n| DOCK.travel(f64::from(n) * 360.0 / f64::from(corners), radius_m));
        Vec::from_iter(all.map(|place| [place.lon, place.lat]))
    };
    let geometry =
        json!({"type": "Polygon", "coordinates": [ring(50_000.0, 5000), ring(100.0, 4)]});
    let zone = scene.zone(json!({"name": "Flood", "geometry": geometry}));

    let sketch = scene.seen_by(scene.admin).zone(zone).unwrap().area.sketch();
    let [Figure::Area(outer), Figure::Area(hole)] = [&sketch[0].figure, &sketch[1].figure] else {
        panic!()
    };
    assert!((200..=1000).contains(&outer.len()), "{}", outer.len());
    assert_eq!((hole.len(), sketch[1].is_hole), (4, true));
}

#[test]
fn one_that_is_sent_to_a_whole_talkgroup_and_then_to_a_dispatcher_stays_with_both() {
    let mut scene = Scene::new();
    let [engine, ladder] = ["Engine 4", "Ladder 2"].map(|name| scene.responder(name));
    scene.talkgroup([engine, ladder]);
    for to in [vec![engine, ladder], vec![scene.admin]] {
        let mut sent = from_tak(Figure::Point(DOCK));
        sent.0.to = Some(to.into_iter().collect());
        let marker = scene.by(engine, sent).unwrap();
        assert_eq!(seen(&scene, marker, [scene.admin, ladder]), [true, true]);
    }
}
