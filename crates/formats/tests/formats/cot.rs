//! Cursor on Target. The real events are in the `cot` folder of `CORDON_SAMPLES`.

use std::{env, fs, path::Path};

use cordon_core::{Place, Timestamp, markers::Figure};
use cordon_formats::cot::{
    self, Error, Event, Frames,
    write::{Contact, Outgoing},
};

const NOW: &str = "2030-05-01T12:00:00Z";

fn now() -> Timestamp {
    NOW.parse().unwrap()
}

fn gist(event: Event) -> String {
    let at = |place: Option<(f64, f64)>| {
        place.map_or("nowhere".into(), |(lat, lon)| format!("{lat:.3} {lon:.3}"))
    };
    match event {
        Event::Unit(unit) => {
            format!(
                "unit {} at {}",
                unit.sender.callsign.unwrap(),
                at(unit.fix.map(|fix| (fix.lat, fix.lon)))
            )
        }
        Event::Emergency(alert) => format!(
            "{} of {} ({})",
            alert.text,
            alert.sender.callsign.unwrap(),
            alert.sender.uid
        ),
        Event::Chat(chat) => format!(
            "{:?} to {:?}",
            chat.text,
            chat.to.and_then(|to| to.callsign)
        ),
        Event::Drawing(drawing) => match drawing.terms.figure {
            Figure::Point(place) => format!(
                "{} at {}",
                drawing.terms.name,
                at(Some((place.lat, place.lon)))
            ),
            Figure::Line(places) => format!("line of {}", places.len()),
            Figure::Area(places) => format!("area of {}", places.len()),
            Figure::Circle { radius_m, .. } => format!("circle of {radius_m:.2}"),
            other => panic!("{other:?}"),
        },
        other => format!("{other:?}"),
    }
}

#[test]
fn real_events_mean_what_their_apps_meant_however_the_stream_is_cut() {
    let Some(samples) = env::var_os("CORDON_SAMPLES") else {
        return eprintln!("skipped: CORDON_SAMPLES does not name a folder of sample files");
    };
    let meanings = [
        ("position-atak", "unit JENNY at 1.235 -3.142"),
        ("position-atak-no-fix", "unit ALPHA1 at nowhere"),
        ("position-itak", "unit ENGINE7 at 39.743 -104.994"),
        ("position-wintak", "unit BASE at 44.641 -63.572"),
        (
            "emergency-911",
            "911 Alert: CALL 911 NOW of BRAVO2 (ANDROID-00000000000000a2)",
        ),
        (
            "emergency-911-cancel",
            r#"Cancel { uid: "ANDROID-00000000000000a2-9-1-1" }"#,
        ),
        (
            "emergency-ring-the-bell",
            "Ring The Bell of ALPHA1 (ANDROID-00000000000000a1)",
        ),
        (
            "emergency-watch",
            "Manual Alert: Gunshot of SP-Dev (WEAROS_00000000000000c1)",
        ),
        ("chat-direct-atak", r#""test" to Some("JOKER MAN")"#),
        (
            "chat-team-wintak",
            r#""Test message from wintak in team" to None"#,
        ),
        ("polygon-atak", "area of 10"),
        ("rectangle-atak", "area of 4"),
        ("circle-geofence-atak", "circle of 297.72"),
        ("circle-wintak", "circle of 1176.08"),
        ("marker-spot-atak", "R 1 at 38.856 -77.056"),
        ("marker-itak", "Marker 1 at 54.329 10.135"),
        ("route-atak", "line of 13"),
        ("delete", r#"Delete { uid: "gvs_QARack1_1" }"#),
    ];
    let file = |name| fs::read(Path::new(&samples).join(format!("cot/{name}.xml"))).unwrap();
    let sign_in = br#"<?xml version="1.0"?><auth><cot username="u" password="p"/></auth>"#.to_vec();
    let stream = [sign_in, meanings.map(|(name, _)| file(name)).concat()].concat();

    for piece in [1, 5, 1000, stream.len()] {
        let (mut frames, mut read) = (Frames::new(16 << 10), Vec::new());
        for bytes in stream.chunks(piece) {
            frames.feed(bytes);
            while let Some(frame) = frames.pop().unwrap() {
                read.push(gist(cot::read(&frame).unwrap()));
            }
        }
        assert_eq!(read, meanings.map(|(_, meaning)| meaning));
    }
}

#[test]
fn a_drawing_is_read_back_as_it_was_written_whatever_its_name() {
    let ring = [(60.0, 179.5), (60.5, -179.5), (61.0, 179.5)].map(|(lat, lon)| Place { lat, lon });
    let title = Contact {
        uid: "u\"1",
        callsign: "</event> & <b>\u{7}",
    };
    let written = Outgoing::drawing(
        title,
        &Figure::Area(ring.into()),
        (Some("#00ff80"), "a\nb"),
        now(),
    )
    .to_string();
    assert_eq!(written.matches("</event>").count(), 1);
    assert!(
        written.contains(r#"time="2030-05-01T12:00:00.000Z""#)
            && written.contains(r#"lon="179.83"#)
    );

    let Event::Drawing(drawing) = cot::read(written.as_bytes()).unwrap() else {
        panic!()
    };
    let terms = drawing.terms;
    assert_eq!(terms.figure, Figure::Area([&ring[..], &ring[..1]].concat()));
    assert_eq!(
        (&*terms.name, terms.note.as_deref()),
        ("</event> & <b>", Some("a\nb"))
    );
    assert_eq!(
        (terms.color.as_deref(), &*terms.origin.unwrap().uid),
        (Some("#00ff80"), "u\"1")
    );
}

#[test]
fn a_unit_that_is_passed_on_cannot_pose_as_a_contact() {
    let unit = r#"<event uid="u" type="a-f-G"><point lat="1" lon="2"/><detail><__group name="Red"/>
        <contact callsign="Dispatch" endpoint="*:-1:stcp"/><x:y z="1"/><track speed="3"/></detail></event>"#;
    let Event::Unit(unit) = cot::read(unit.as_bytes()).unwrap() else {
        panic!()
    };
    let detail = unit.as_drawing.unwrap().terms.origin.unwrap().detail;
    assert_eq!(
        detail,
        r#"<detail><contact callsign="Dispatch"/><track speed="3"/></detail>"#
    );
}

#[test]
fn an_event_over_the_limit_is_refused_before_it_ends() {
    let mut frames = Frames::new(100);
    frames.feed(&[b' '; 101]);
    assert_eq!(frames.pop(), Err(Error::Oversized { limit_bytes: 100 }));
}

#[test]
fn an_emergency_rings_however_badly_the_rest_of_it_is_written() {
    for rest in [
        "<detail/></event\n>",
        "<detail><remarks><![CDATA[<event now]]></remarks></detail></event>",
        "<detail><remarks>air < 50 bar</remarks></detail></event>",
    ] {
        let mut frames = Frames::new(1000);
        frames.feed(format!(r#"<event uid="U1-9-1-1" type="b-a-o-tbl">{rest}"#).as_bytes());
        let event = cot::read(&frames.pop().unwrap().unwrap());
        assert!(
            matches!(&event, Ok(Event::Emergency(alert)) if alert.sender.uid == "U1"),
            "{event:?}"
        );
    }
}
