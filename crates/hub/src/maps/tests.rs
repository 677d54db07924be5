use std::fs;

use tempfile::TempDir;

use super::{file::HELSINKI, *};

/// The same bytes, with a few of them changed.
pub(super) fn mangled(bytes: &[u8], random: &mut fastrand::Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..random.usize(1..6) {
        let at = random.usize(..bytes.len());
        bytes[at] = [0, 0xff, random.u8(..)][random.usize(..3)];
    }
    bytes
}

pub(super) fn maps() -> (Maps, TempDir) {
    let (folder, stop) = (TempDir::new().unwrap(), CancellationToken::new());
    let maps = Maps::open(folder.path().to_owned(), &Config::default(), stop);
    (maps, folder)
}

#[test]
fn a_street_is_found_by_its_beginning_whatever_the_case_and_accents() {
    let (maps, _folder) = maps();
    for typed in ["Töölönlahdenkatu", "TOOLONLAHDENK", "  töölönlahdenkatu, "] {
        let found = maps.find_places(typed, None);
        let [street, others @ ..] = &*found else {
            panic!("{typed} was not found");
        };
        assert_eq!(
            (&*street.name, &*street.kind),
            ("Töölönlahdenkatu", "street")
        );
        assert!(
            street.place().distance_m(Place {
                lat: 60.174,
                lon: 24.938
            }) < 400.0
        );
        assert!(others.iter().all(|other| other.kind != "street"));
    }
}

#[test]
fn no_damage_to_an_mbtiles_file_makes_the_hub_panic_or_leaves_a_draft_behind() {
    let ((maps, folder), mut random) = (maps(), fastrand::Rng::with_seed(7));
    let (head, rest) = HELSINKI.split_at(16_384);
    for _ in 0..40 {
        let mut intake = maps.begin_intake().unwrap();
        let written = intake.write(&[&mangled(head, &mut random), rest].concat());
        match written.and_then(|()| intake.finish("town.mbtiles")) {
            Ok(map) => maps.remove(&map.info.id).unwrap(),
            Err(error) => assert!(matches!(error, Error::Unreadable(_)), "{error}"),
        }
    }
    let left = fs::read_dir(folder.path()).unwrap().flatten();
    let left: Vec<_> = left.map(|entry| entry.file_name()).collect();
    assert_eq!(left, ["catalogue.json"]);
}
