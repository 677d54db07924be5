//! The journal against a real SQLite file: what survives, and what is noticed.

use std::{fs, path::PathBuf};

use cordon_core::{Actor, Context, Limits, State, accounts::Purpose, members::AddMember};
use rusqlite::Connection;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{Entry, Error, Loaded, Order, Reader, Store, Taped, Writer};
use crate::{engine::now, vault::Holder};

const VERSION_1: &str = include_str!("fixtures/version-1.sql");
const VERSION_2: &str = include_str!("fixtures/version-2.sql");
const VERSION_3: &str = include_str!("fixtures/version-3.sql");
const VERSION_4: &str = include_str!("fixtures/version-4.sql");
const VERSION_5: &str = include_str!("fixtures/version-5.sql");
const VERSION_6: &str = include_str!("fixtures/version-6.sql");

struct Journal {
    path: PathBuf,
    state: State,
    _folder: TempDir,
}

impl Journal {
    fn new() -> (Self, Store) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("journal.sqlite");
        let (store, Loaded { state, .. }) = Store::open(&path).unwrap();
        let journal = Self {
            path,
            state,
            _folder: folder,
        };
        (journal, store)
    }

    fn of(fixture: &str) -> Self {
        let (journal, store) = Self::new();
        drop(store);
        fs::remove_file(&journal.path).unwrap();
        journal.tamper(fixture);
        journal
    }

    /// Three members, of four records each.
    fn filled() -> (Self, Store) {
        let (mut journal, mut store) = Self::new();
        for _ in 0..3 {
            store.append(&journal.add_member("penicillin")).unwrap();
        }
        (journal, store)
    }

    fn add_member(&mut self, medical: &str) -> Vec<Entry> {
        let callsign = format!("Unit {}", self.state.seq());
        let member = json!({"callsign": callsign, "card": {"medical": medical}});
        let member: AddMember = serde_json::from_value(member).unwrap();
        let context = Context::new(Actor::Hub, now(), Limits::default());
        let (_, records) = self.state.execute(context, member).unwrap();
        let entry = |record| Entry {
            record,
            enclosure: None,
        };
        records.into_iter().map(entry).collect()
    }

    fn tamper(&self, sql: &str) {
        let db = Connection::open(&self.path).unwrap();
        db.execute_batch(sql).unwrap();
    }

    fn reopen(&self) -> Result<Loaded, Error> {
        Store::open(&self.path).map(|(_, loaded)| loaded)
    }

    /// The snapshot of an earlier release may be passed over, which must cost only time.
    fn reopen_both_ways(&self) -> Loaded {
        let from_snapshot = self.reopen().unwrap();
        self.tamper("DELETE FROM snapshots");
        assert_eq!(self.reopen().unwrap().state, from_snapshot.state);
        from_snapshot
    }

    fn format_version(&self) -> i32 {
        let db = Connection::open(&self.path).unwrap();
        db.pragma_query_value(None, "user_version", |r| r.get(0))
            .unwrap()
    }

    /// As the first administrator sees them.
    fn recordings(&self, state: &State) -> Value {
        let sight = state.seen_by(state.first_admin().unwrap()).unwrap();
        let all = Reader::open(&self.path)
            .unwrap()
            .transmissions(Order::Oldest, None, None, 100);
        json!(Vec::from_iter(
            all.unwrap()
                .iter()
                .map(|(_, logged)| sight.recording(logged))
        ))
    }
}

#[test]
fn a_journal_of_version_1_opens_whole_from_its_snapshot_and_from_its_records() {
    let journal = Journal::of(VERSION_1);
    let Loaded {
        state,
        token_hashes,
        ..
    } = journal.reopen_both_ways();

    let sight = state.seen_by(state.first_admin().unwrap()).unwrap();
    let picture = json!(sight.picture(now()));
    let expected = [
        ("/seq", json!(45)),
        ("/settings/agency", json!("Harbour Rescue")),
        ("/members/1/callsign", json!("Engine 4")),
        (
            "/members/1/card/certificates/0/expires",
            json!("2031-01-01"),
        ),
        ("/members/1/position/lat", json!(60.1706)),
        ("/members/1/causes/call_group/zone", json!("z1")),
        ("/zones/0/circle/radius_m", json!(60.0)),
        ("/zones/1/geometry/type", json!("MultiPolygon")),
        ("/talkgroups/0/members", json!(["m2"])),
    ];
    for (pointer, value) in expected {
        assert_eq!(picture.pointer(pointer), Some(&value), "{pointer}");
    }
    assert!(
        state
            .devices()
            .all(|(device, ..)| token_hashes.contains_key(&device))
    );
}

#[test]
fn a_journal_of_version_1_is_brought_up_to_date_unless_it_is_damaged() {
    let journal = Journal::of(VERSION_1);
    let calls = journal.recordings(&journal.reopen().unwrap().state);
    assert_eq!(journal.format_version(), 6);
    assert_eq!(
        json!([calls[0]["id"], calls[0]["audible"]]),
        json!(["x1", false])
    );

    let damaged = Journal::of(VERSION_1);
    damaged.tamper("DELETE FROM snapshots; DELETE FROM records WHERE seq = 7");
    assert!(damaged.reopen().is_err());
    assert_eq!(damaged.format_version(), 1);
}

#[test]
fn a_journal_of_version_2_opens_with_its_calls_and_messages() {
    let journal = Journal::of(VERSION_2);
    let state = journal.reopen_both_ways().state;
    let sight = state.seen_by(state.first_admin().unwrap()).unwrap();
    let all = json!({
        "picture": sight.picture(now()),
        "messages": Vec::from_iter(sight.message_ids().map(|id| sight.message(id).unwrap())),
        "calls": journal.recordings(&state),
    });
    for (pointer, value) in [
        ("/picture/members/1/floor_rank", json!(3)),
        ("/picture/talkgroups/1/patch", json!("p2")),
        ("/picture/talkgroups/0/marker", json!("m1")),
        ("/messages/0/text", json!("Gas main on the north side")),
        ("/messages/0/marks/m2", json!("read")),
        ("/messages/1/attachment/name", json!("plan.txt")),
        ("/calls/0/talkgroups", json!(["t1", "t2"])),
        ("/calls/0/place/lat", json!(60.17)),
        ("/calls/0/duration_ms", json!(620)),
        ("/calls/2/tone", json!("steady")),
        ("/calls/2/ended", json!("cut")),
        ("/picture/zones/1/follows/member", json!("m2")),
        ("/picture/zones/1/circle/lat", json!(60.1702)),
        ("/picture/zones/1/reporting/near", json!("centre")),
        ("/picture/zones/2/who/any/1/not/in_zone", json!("z1")),
        ("/picture/members/2/outside", json!(["z2"])),
        ("/picture/members/2/causes/see_team/kind", json!("override")),
        ("/picture/talkgroups/2/closed", json!(true)),
    ] {
        assert_eq!(all.pointer(pointer), Some(&value), "{pointer}");
    }

    let reader = Reader::open(&journal.path).unwrap();
    let content = |seq| reader.content(seq).unwrap().unwrap();
    assert_eq!(
        content(sight.file_of("n2".parse().unwrap()).unwrap()),
        b"the plan"
    );
    let call = reader.transmission("x1".parse().unwrap()).unwrap().unwrap();
    let tape: Vec<_> = call
        .stretches()
        .iter()
        .flat_map(|&seq| content(seq))
        .collect();
    assert!(
        Taped::read_all(&tape)
            .map(|packet| packet.offset)
            .eq((0..31).map(|n| n * 960))
    );
}

#[test]
fn a_journal_of_version_3_opens_with_its_alerts_rules_and_checks() {
    let journal = Journal::of(VERSION_3);
    let state = journal.reopen_both_ways().state;
    let sight = state.seen_by(state.first_admin().unwrap()).unwrap();
    let (reader, gas) = (Reader::open(&journal.path).unwrap(), "m4".parse().unwrap());
    let all = json!({
        "picture": sight.picture(now()),
        "warning": sight.message("n1".parse().unwrap()).unwrap(),
        "readings": sight.readings(gas, &reader.readings(gas, None, 10).unwrap()).unwrap(),
    });
    for (pointer, value) in [
        ("/picture/alerts/0/id", json!("a2")),
        ("/picture/alerts/0/state", json!("acknowledged")),
        ("/picture/alerts/0/reasons/1/kind", json!("reported")),
        ("/picture/alerts/0/rescuers/0/distance_m", json!(111.0)),
        ("/picture/rules/0/when/for_s", json!(1200)),
        ("/picture/checks/0/answers/m3/standing", json!("ok")),
        ("/picture/checks/1/inside", json!(["m2"])),
        ("/picture/members/1/remote/camera/by", json!("m1")),
        ("/picture/members/2/devices/0/state", json!("wiped")),
        ("/picture/members/3/sensor", json!(true)),
        ("/picture/settings/safety/escalate_after_s", json!(1)),
        ("/warning/text", json!("Gas: 250 ppm")),
        ("/warning/marks/m2", json!("read")),
        ("/readings/0/value", json!(250.0)),
    ] {
        assert_eq!(all.pointer(pointer), Some(&value), "{pointer}");
    }
    let clip = reader.content(state.clip_file("c1".parse().unwrap()).unwrap());
    assert!(clip.unwrap().unwrap().starts_with(b"OggS"));
}

#[test]
fn a_journal_of_version_4_opens_with_its_devices_and_markers() {
    let state = Journal::of(VERSION_4).reopen_both_ways().state;
    let picture = json!(
        state
            .seen_by(state.first_admin().unwrap())
            .unwrap()
            .picture(now())
    );
    for (pointer, value) in [
        ("/settings/joining", json!({"open": true, "plain": false})),
        ("/members/1/devices/0/app", json!("traccar")),
        ("/members/1/devices/0/positions_only", json!(true)),
        ("/members/1/devices/0/battery_percent", json!(87)),
        ("/members/1/position/speed_mps", json!(1.5)),
        ("/members/2/role", json!("guest")),
        ("/members/2/devices/0/online", json!(false)),
        ("/markers/0/figure/circle/radius_m", json!(50.0)),
        ("/markers/1/origin/uid", json!("H1")),
        ("/markers/1/audience", json!("team")),
        ("/alerts/0/reasons/0/kind", json!("signal")),
    ] {
        assert_eq!(picture.pointer(pointer), Some(&value), "{pointer}");
    }
    assert_eq!(picture.pointer("/markers/2"), None);
}

#[test]
fn a_journal_of_version_5_opens_with_its_overlays_and_their_features() {
    let journal = Journal::of(VERSION_5);
    let state = journal.reopen_both_ways().state;
    let sight = state.seen_by(state.first_admin().unwrap()).unwrap();
    let record = sight.overlay_record("o2".parse().unwrap()).unwrap();
    let features = Reader::open(&journal.path)
        .unwrap()
        .content(record)
        .unwrap()
        .unwrap();
    let all = json!({
        "picture": sight.picture(now()),
        "stored": serde_json::from_slice::<Value>(&features).unwrap(),
    });
    for (pointer, value) in [
        ("/picture/markers/0/symbol", json!("hydrant")),
        ("/picture/overlays/0/name", json!("Search dog")),
        ("/picture/overlays/0/color", json!("#ff8800")),
        (
            "/stored/features/0/properties/times/1",
            json!("2026-05-01T09:00:05Z"),
        ),
    ] {
        assert_eq!(all.pointer(pointer), Some(&value), "{pointer}");
    }
    assert_eq!(all.pointer("/picture/overlays/1"), None);
}

#[test]
fn a_journal_of_version_6_opens_with_its_incidents_guests_rules_and_passwords() {
    let Loaded { state, vault, .. } = Journal::of(VERSION_6).reopen_both_ways();
    let [hazmat, engine] = ["m2", "m3"].map(|id| id.parse().unwrap());
    let sight = state.seen_by(state.first_admin().unwrap()).unwrap();
    let all = json!({
        "picture": sight.picture(now()),
        "visits": sight.visits("i2".parse().unwrap()).unwrap(),
        "disclosed": state.seen_by(engine).unwrap().card(hazmat).unwrap().card,
    });
    for (pointer, value) in [
        ("/picture/settings/card_fields/0/key", json!("blood_group")),
        ("/picture/settings/accounts/sign_in_s", json!(3600)),
        ("/picture/agenda/incidents/0/severity", json!(4)),
        ("/picture/agenda/incidents/0/areas/0/access_level", json!(2)),
        ("/picture/agenda/guests/0/card/name", json!("Vet")),
        ("/picture/agenda/switches/0/on", json!(true)),
        ("/picture/talkgroups/0/area/within_m", json!(500.0)),
        ("/picture/talkgroups/0/members", json!(["m2", "m4", "m5"])),
        ("/picture/talkgroups/0/delegates", json!(["m2"])),
        ("/picture/members/3/card/name", json!("Gas company")),
        ("/picture/members/4/unverified", json!(true)),
        ("/visits/0/arrived_by", json!("password")),
        ("/visits/2/left_by", json!("walked_off")),
        (
            "/disclosed",
            json!({"blood_group": "O-", "medical": "Asthma"}),
        ),
    ] {
        assert_eq!(all.pointer(pointer), Some(&value), "{pointer}");
    }
    let has = |member, purpose| vault.get(Holder::Password(member, purpose)).is_some();
    assert!(has(hazmat, Purpose::CheckIn) && has(engine, Purpose::SignIn));
    assert!(!has(engine, Purpose::CheckIn));
}

#[test]
fn a_start_folds_only_what_came_after_the_snapshot() {
    let (mut journal, mut store) = Journal::filled();
    store.save_snapshot(&journal.state).unwrap();
    store.append(&journal.add_member("none")).unwrap();

    let loaded = journal.reopen().unwrap();
    assert_eq!((loaded.snapshot_seq, loaded.state), (12, journal.state));
}

#[test]
fn a_damaged_snapshot_costs_only_time() {
    let (journal, mut store) = Journal::filled();
    store.save_snapshot(&journal.state).unwrap();
    journal.tamper("UPDATE snapshots SET state = replace(state, 'Unit', 'Fake')");

    let loaded = journal.reopen().unwrap();
    assert_eq!((loaded.snapshot_seq, loaded.state), (0, journal.state));
}

#[test]
fn the_first_altered_or_missing_record_is_named() {
    let faults = [
        (
            "UPDATE records SET body = replace(body, 'Unit 4', 'Unit X')",
            5,
        ),
        ("DELETE FROM records WHERE seq = 7", 7),
        (
            "UPDATE contents SET bytes = CAST('{}' AS BLOB) WHERE seq = 6",
            6,
        ),
    ];
    for (sql, first) in faults {
        let (journal, _) = Journal::filled();
        journal.tamper(sql);
        let error = journal.reopen().unwrap_err();
        assert!(
            matches!(error, Error::Damaged { seq, .. } if seq == first),
            "{error}"
        );
    }
}

#[test]
fn personal_content_can_be_erased_with_the_chain_still_whole() {
    let (journal, _) = Journal::filled();
    let state = || json!(journal.reopen().unwrap().state).to_string();
    assert!(state().contains("penicillin"));

    journal.tamper("DELETE FROM contents");
    assert!(state().contains("Unit 8") && !state().contains("penicillin"));
}

#[test]
fn a_file_that_is_not_ours_to_open_is_refused_and_left_as_it_is() {
    let (journal, store) = Journal::filled();
    drop(store);
    let refusal = || {
        let before = fs::read(&journal.path).unwrap();
        let error = journal.reopen().unwrap_err();
        assert_eq!(fs::read(&journal.path).unwrap(), before);
        error.to_string()
    };

    journal.tamper("PRAGMA user_version = 99");
    assert!(refusal().contains("version 99, from a newer Cordon"));
    journal.tamper("PRAGMA application_id = 7");
    assert!(refusal().contains("some other program"));
    fs::write(&journal.path, "Dear diary, ".repeat(100)).unwrap();
    assert!(refusal().contains("not a database"));
}

#[tokio::test]
async fn when_writes_fail_it_says_so_and_catches_up_afterwards() {
    let (mut journal, store) = Journal::new();
    journal.tamper(
        "CREATE TRIGGER full BEFORE INSERT ON records BEGIN SELECT RAISE(FAIL, 'disk full'); END",
    );
    let (writer, mut progress) = Writer::spawn(store, 0);

    writer.append(journal.add_member("first"));
    progress.wait_for(|disk| !disk.recording).await.unwrap();
    writer.append(journal.add_member("second"));

    journal.tamper("DROP TRIGGER full");
    let caught_up = progress.wait_for(|disk| disk.recording && disk.written_seq == 8);
    drop(caught_up.await.unwrap());
    writer.close();
    assert_eq!(journal.reopen().unwrap().state, journal.state);
}
