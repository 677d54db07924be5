//! What a file brings, and overlays.

use cordon_core::{
    Limits, Refusal,
    imports::{Import, NewOverlay},
    markers::{Figure, MarkerTerms},
    overlays::{ChangeOverlay, RemoveOverlay},
    zones::NewZone,
};
use serde_json::json;

use crate::scene::{DOCK, Scene, circle, read};

fn plan() -> Import {
    let zone: NewZone = read(json!({"name": "Sector A", "circle": circle(DOCK, 100.0)["circle"]}));
    let mut import = Import::default();
    import.zones = vec![zone.prepare(&Limits::default()).unwrap()];
    import.markers = vec![MarkerTerms::new("Hydrant", Figure::Point(DOCK)); 2];
    import.overlay = Some(NewOverlay::new("Hose\nlines", 3, [24.0, 60.0, 25.0, 61.0]));
    import
}

#[test]
fn zones_markers_and_an_overlay_come_in_together_or_not_at_all() {
    let mut scene = Scene::new();
    let engine = scene.responder_at("Engine 4", DOCK);
    let mut faulty = plan();
    faulty.markers[1].color = Some("red".into());
    assert!(scene.by(scene.admin, faulty).is_err());
    assert!(matches!(
        scene.by(engine, plan()),
        Err(Refusal::Forbidden(_))
    ));
    assert_eq!(
        scene.events("zone_created").len() + scene.events("marker_placed").len(),
        0
    );

    let outcome = scene.order(plan());
    assert_eq!(
        json!(outcome),
        json!({"zones": ["z1"], "markers": ["g1", "g2"], "overlay": "o1"})
    );
    assert!(scene.is_in(engine, outcome.zones[0]));
}

#[test]
fn an_overlay_is_the_dispatchers_alone_and_its_id_is_never_used_again() {
    let mut scene = Scene::new();
    let engine = scene.responder("Engine 4");
    let id = scene.order(plan()).overlay.unwrap();
    assert_eq!(scene.seen_by(engine).overlays().count(), 0);
    assert!(scene.seen_by(engine).overlay_record(id).is_err());
    assert!(scene.by(engine, RemoveOverlay(id)).is_err());

    scene.order(ChangeOverlay(id, read(json!({"color": "#ff0000"}))));
    let overlay = scene.seen_by(scene.admin).overlay(id).unwrap();
    assert_eq!(
        (&*overlay.name, overlay.color.as_deref()),
        ("Hose lines", Some("#ff0000"))
    );

    scene.order(RemoveOverlay(id));
    assert_ne!(scene.order(plan()).overlay, Some(id));
}
