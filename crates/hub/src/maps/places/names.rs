//! The named things in one vector tile, of either schema.

use bytes::Bytes;
use cordon_core::maps::NamedPlace;
use pmtiles::TileCoord;
use prost::Message;

use super::words::fold;
use crate::maps::{
    mvt::{self, Layer},
    tile,
};

/// Several times the densest city's. Decoding takes many times a tile's size in memory.
const LARGEST_TILE_BYTES: usize = 4 << 20;
const LONGEST_NAME_BYTES: usize = 300;
/// As the map's own labels choose.
const SHOWN_KEYS: [&str; 4] = ["name:latin", "name", "name:en", "ref"];

#[derive(Debug)]
pub(super) struct Named {
    pub(super) place: NamedPlace,
    /// Its name in each language, folded, one to a line.
    pub(super) words: String,
    /// A town or a part of one, by which other things can be placed.
    pub(super) is_settlement: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Settlements,
    Ways,
    Waters,
    Spots,
}

impl Subject {
    /// OpenMapTiles' names for the layers come first, then Protomaps'.
    fn of(layer: &str) -> Option<Self> {
        Some(match layer {
            "place" | "places" => Self::Settlements,
            "transportation_name" | "roads" => Self::Ways,
            "water_name" | "waterway" | "water" | "physical_line" => Self::Waters,
            "poi" | "mountain_peak" | "aerodrome_label" | "park" => Self::Spots,
            "pois" | "physical_point" => Self::Spots,
            _ => return None,
        })
    }

    fn kind<'a>(self, text: impl Fn(&str) -> Option<&'a str>) -> &'a str {
        let broad = ["class", "kind", "pmap:kind"].into_iter().find_map(&text);
        let narrow = (["subclass", "kind_detail", "pmap:kind_detail"].into_iter()).find_map(&text);
        match (self, broad) {
            (Self::Ways, Some("rail" | "transit")) => "railway",
            (Self::Ways, Some("ferry")) => "ferry",
            (Self::Ways, _) => "street",
            (Self::Waters, _) => broad.unwrap_or("water"),
            (Self::Settlements, _) => narrow.or(broad).unwrap_or("place"),
            // Protomaps' narrower kind of a restaurant is its cuisine.
            (Self::Spots, _) => text("subclass").or(broad).unwrap_or("place"),
        }
    }
}

/// What is damaged is passed over.
pub(super) fn in_tile(at: TileCoord, tile: Bytes) -> Vec<Named> {
    if tile.len() > LARGEST_TILE_BYTES {
        return Vec::new();
    }
    let layers = mvt::layers(tile).unwrap_or_default().into_iter();
    let layers =
        layers.filter_map(|(name, bytes)| Some((Subject::of(&name)?, Layer::decode(bytes).ok()?)));
    let mut found = Vec::new();
    for (subject, layer) in layers {
        let features = layer.features();
        found.extend(features.filter_map(|feature| named(at, subject, &layer, &feature)));
    }
    found
}

fn named(at: TileCoord, subject: Subject, layer: &Layer, feature: &mvt::Feature) -> Option<Named> {
    let mut texts = layer.texts(feature);
    texts.retain(|(_, text)| (1..=LONGEST_NAME_BYTES).contains(&text.len()));
    texts.sort_unstable();
    texts.dedup_by_key(|&mut (key, _)| key);
    let text = |wanted: &str| Some(texts.iter().find(|&&(key, _)| key == wanted)?.1);
    let name = SHOWN_KEYS.into_iter().find_map(text)?;
    let [east, south] = layer.anchor(feature)?;

    let is_name = |key: &str| ["name", "ref"].contains(&key) || key.starts_with("name:");
    let names = texts.iter().filter(|(key, _)| is_name(key));
    let mut words: Vec<_> = names.map(|(_, name)| fold(name)).collect();
    words.sort_unstable();
    words.dedup();
    Some(Named {
        place: NamedPlace::new(name, subject.kind(text), tile::place_in(at, east, south)),
        words: words.join("\n"),
        is_settlement: subject == Subject::Settlements,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::maps::{
        archive::{Archive, MbTiles},
        file::HELSINKI,
        tests::mangled,
    };

    #[test]
    fn no_damage_makes_the_reader_panic() {
        let at = TileCoord::new(12, 2331, 1185).unwrap();
        let map = MbTiles::embedded(HELSINKI).unwrap();
        let tile = map.tile(at).unwrap().unwrap();
        assert!(!in_tile(at, tile.clone()).is_empty());

        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..300 {
            for named in in_tile(at, mangled(&tile, &mut random).into()) {
                assert!(named.place.lat.is_finite() && named.place.lon.is_finite());
            }
        }
    }
}
