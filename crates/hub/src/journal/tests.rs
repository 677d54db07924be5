//! The journal against a real SQLite file: what survives, and what is noticed.

use std::{fs, path::PathBuf};

use cordon_core::{Actor, Context, Limits, State, members::AddMember};
use rusqlite::Connection;
use serde_json::json;
use tempfile::TempDir;

use super::{Entry, Error, Loaded, Store, Writer};
use crate::engine::now;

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
}

#[test]
fn a_journal_of_version_1_opens_whole_from_its_snapshot_and_from_its_records() {
    let (journal, store) = Journal::new();
    drop(store);
    fs::remove_file(&journal.path).unwrap();
    journal.tamper(include_str!("fixtures/version-1.sql"));
    let from_snapshot = journal.reopen().unwrap().state;
    journal.tamper("DELETE FROM snapshots");
    let Loaded {
        state,
        token_hashes,
        ..
    } = journal.reopen().unwrap();
    assert_eq!(state, from_snapshot);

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
