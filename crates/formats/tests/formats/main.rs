//! The readers, tried through their public interface.
#![cfg(test)]

mod archives;
mod coordinates;
mod cot;
mod encodings;
mod geojson;
mod kml;
mod mumble;
mod never_panics;
mod ogg_opus;
mod rosters;
mod samples;
mod shapefile;
mod tables;
mod trackers;
mod tracks;

use cordon_core::Place;
use cordon_formats::{
    gis::{self, Layer, Options, Position},
    zones,
};

const TRIANGLE: [[f64; 2]; 4] = [[25.0, 60.0], [26.0, 60.0], [26.0, 61.0], [25.0, 60.0]];

/// The names of the areas in a file, with "" for an area that has none.
fn names(file: impl AsRef<[u8]>) -> Vec<String> {
    let areas = zones::read(file.as_ref()).unwrap().areas.into_iter();
    areas.map(|area| area.name.unwrap_or_default()).collect()
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, words: &str) {
    let message = zones::read(file.as_ref()).unwrap_err().to_string();
    assert!(message.contains(words), "{message:?} lacks {words:?}");
}

#[track_caller]
fn read(file: impl AsRef<[u8]>) -> Layer {
    gis::read(file.as_ref(), &Options::default()).unwrap()
}

fn notes(file: impl AsRef<[u8]>) -> String {
    read(file).notes.join(" ")
}

#[track_caller]
fn assert_near(found: Position, expected: Position, within_m: f64, what: &str) {
    let [one, other] = [found, expected].map(|[lon, lat]| Place { lat, lon });
    let off_m = one.distance_m(other);
    assert!(off_m <= within_m, "{what}: {found:?} is {off_m} m off");
}
