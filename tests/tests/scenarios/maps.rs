//! Maps from files and from servers. Every server here is a stand-in on loopback.

mod addresses;
mod areas;
mod files;
mod online;
mod server;

use std::{fs, io::Cursor};

use cordon_tests::{Api, HubProcess};
use pmtiles::{PYRAMID_SIZE_BY_ZOOM, PmTilesWriter, TileCoord, TileId, TileType};
use serde_json::Value;

/// Passes for a picture, and says which tile it is.
fn picture(words: &str) -> Vec<u8> {
    [b"\x89PNG", words.as_bytes()].concat()
}

/// The whole world, down to one zoom. Each tile is a [`picture`] of its own place.
fn raster_archive(deepest: u8, edition: &str) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    let writer = PmTilesWriter::new(TileType::Png).max_zoom(deepest);
    let writer = writer.metadata(r#"{"attribution": "<b>Surveyors</b>"}"#);
    let mut writer = writer.create(&mut file).unwrap();
    for id in 0..PYRAMID_SIZE_BY_ZOOM[usize::from(deepest) + 1] {
        let at = TileCoord::from(TileId::new(id).unwrap());
        let words = format!("{edition}{}/{}/{}", at.z(), at.x(), at.y());
        writer.add_tile(at, &picture(&words)).unwrap();
    }
    writer.finalize().unwrap();
    file.into_inner()
}

/// The tile's bytes, or the status that came in their place.
async fn tile(api: &Api, map: &str, place: &str) -> Result<Vec<u8>, u16> {
    let answer = api.download(&format!("/maps/{map}/tiles/{place}")).await;
    match answer.status().as_u16() {
        200 => Ok(answer.bytes().await.unwrap().into()),
        status => Err(status),
    }
}

async fn entry(api: &Api, map: &str) -> Option<Value> {
    let maps = api.list("/maps").await;
    maps.into_iter().find(|entry| entry["id"] == map)
}

/// The extensions of what lies in the folder of maps, but for the catalogue and the cache.
fn files_of(hub: &HubProcess) -> Vec<String> {
    let entries = fs::read_dir(hub.data().join("maps")).into_iter().flatten();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let names = names.filter(|name| !name.starts_with("catalogue.") && !name.starts_with("cache."));
    let mut extensions: Vec<_> = (names.map(|name| name.rsplit('.').take(1).collect())).collect();
    extensions.sort();
    extensions
}
