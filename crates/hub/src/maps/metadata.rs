//! What a map says of itself, which is often missing or wrong.

use std::ops::RangeInclusive;

use bytes::Bytes;
use cordon_core::{
    answers::{MapInfo, TileFormat},
    maps::{MapEntry, MapSource, TileSchema},
};
use serde_json::Value;

use super::{Error, Unreadable, mvt};

const WHOLE_WORLD: [f64; 4] = [-180.0, -85.0, 180.0, 85.0];
const LONGEST_ATTRIBUTION: usize = 400;
/// Every build and cut of it has this name, which thus tells none from another.
const PROTOMAPS_NAME: &str = "Protomaps Basemap";
const OPEN_MAP_TILES: [&str; 8] = [
    "boundary",
    "building",
    "landcover",
    "landuse",
    "park",
    "place",
    "water",
    "waterway",
];

#[derive(Debug, Clone)]
pub(super) struct Metadata {
    pub(super) name: Option<String>,
    pub(super) attribution: Option<String>,
    pub(super) bounds: Option<[f64; 4]>,
    pub(super) zooms: RangeInclusive<u8>,
    /// The names of its vector layers.
    pub(super) layers: Vec<String>,
    /// Any one of its tiles, unpacked, unless they are pictures.
    pub(super) vector_sample: Option<Bytes>,
}

impl Metadata {
    /// `name` is for a map that has none of its own.
    pub(super) fn entry(self, id: &str, name: &str, source: MapSource) -> Result<MapEntry, Error> {
        let schema = self.vector_sample.as_ref().map(|tile| self.schema(tile));
        let schema = schema.transpose()?;
        let own_name = (self.name.as_deref()).filter(|&own| !["", PROTOMAPS_NAME].contains(&own));
        let info = MapInfo {
            id: id.to_owned(),
            name: own_name.unwrap_or(name).to_owned(),
            format: schema.map_or(TileFormat::Raster, |_| TileFormat::Vector),
            bounds: self.bounds.filter(is_sensible).unwrap_or(WHOLE_WORLD),
            min_zoom: *self.zooms.start(),
            max_zoom: *self.zooms.end(),
            attribution: plain_text(&self.attribution.unwrap_or_default()),
        };
        Ok(MapEntry::new(info, source, schema))
    }

    fn schema(&self, sample: &Bytes) -> Result<TileSchema, Unreadable> {
        if !self.layers.is_empty() {
            return schema_of(&self.layers).ok_or(Unreadable::OtherSchema);
        }
        let layers = mvt::layers(sample.clone()).map_err(|_| Unreadable::OtherTiles)?;
        let names: Vec<_> = layers.into_iter().map(|(name, _)| name).collect();
        // One tile, perhaps of the whole world or of open sea, may well have no roads.
        let may_fit =
            names.is_empty() || names.iter().any(|name| OPEN_MAP_TILES.contains(&&**name));
        let likeliest = may_fit.then_some(TileSchema::OpenMapTiles);
        (schema_of(&names).or(likeliest)).ok_or(Unreadable::OtherSchema)
    }
}

fn schema_of(layers: &[String]) -> Option<TileSchema> {
    let has = |name: &str| layers.iter().any(|layer| layer == name);
    if has("transportation") {
        Some(TileSchema::OpenMapTiles)
    } else {
        (has("earth") || has("roads") && has("places")).then_some(TileSchema::Protomaps)
    }
}

/// The layers that TileJSON lists.
pub(super) fn layers(json: &Value) -> Vec<String> {
    let listed = json["vector_layers"].as_array().into_iter().flatten();
    let names = listed.filter_map(|layer| layer["id"].as_str());
    names.map(str::to_owned).collect()
}

fn is_sensible(&[west, south, east, north]: &[f64; 4]) -> bool {
    [-180.0, west, east, 180.0].is_sorted()
        && [-90.0, south, north, 90.0].is_sorted()
        && west < east
        && south < north
}

/// Attributions are usually written as links. The console shows text only.
fn plain_text(html: &str) -> String {
    let mut pieces = html.split('<');
    let before = pieces.next().unwrap_or_default();
    let between = pieces.map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
    let text: String = [before].into_iter().chain(between).collect();
    let text = (text.replace("&copy;", "©").replace("&nbsp;", " ")).replace("&amp;", "&");
    text.trim().chars().take(LONGEST_ATTRIBUTION).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_attribution_keeps_its_words_and_loses_its_markup() {
        let html = r#"<a href="https://example.org">&copy; Mappers</a> &amp; <b>friends</b>"#;
        assert_eq!(plain_text(html), "© Mappers & friends");
    }

    #[test]
    fn bounds_that_make_no_sense_are_not_used() {
        assert!(is_sensible(&[24.9, 60.1, 25.0, 60.2]));
        for nonsense in [[0.0; 4], [f64::NAN, 0.0, 1.0, 1.0], [0.0, 0.0, 1.0, 500.0]] {
            assert!(!is_sensible(&nonsense), "{nonsense:?}");
        }
    }
}
