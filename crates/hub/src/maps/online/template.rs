//! The address of an online map, and from it the address of each tile.

use std::fmt;

use cordon_core::{Refusal, maps::MapSource};
use pmtiles::TileCoord;
use serde::{Deserialize, Serialize};
use url::Url;

use crate::{maps::tile, web::web_address};

const LONGEST: usize = 4000;
/// The equator, in Web Mercator.
const WORLD_M: f64 = 40_075_016.685_578_49;
const BBOX: &str = "{bbox-epsg-3857}";
/// What the hub sets in each request to a WMS, whatever a pasted address had.
const WMS_OWN: [&str; 8] = [
    "service", "request", "layers", "bbox", "width", "height", "crs", "srs",
];
const WMS_DEFAULTS: [(&str, &str); 4] = [
    ("VERSION", "1.3.0"),
    ("STYLES", ""),
    ("FORMAT", "image/png"),
    ("TRANSPARENT", "TRUE"),
];

/// It may hold a key, so it does not show in a log.
#[derive(Clone, Serialize, Deserialize)]
pub(in crate::maps) struct Template(String);

impl Template {
    /// Tells the kind of map from its address. `layers` makes it a WMS.
    pub(super) fn parse(text: &str, layers: Option<&str>) -> Result<(Self, MapSource), Refusal> {
        // A browser's address bar encodes the braces.
        let text = (text.trim().replace("%7B", "{")).replace("%7D", "}");
        if text.len() > LONGEST {
            return Err(Refusal::invalid("url", "is too long"));
        }
        let as_written = Self(text);
        let url = as_written.whole()?;
        let named = parameter(&url, "layers");
        let has_wms_word = url.as_str().to_ascii_lowercase().contains("wms");
        let is_tiled = as_written.0.replace(BBOX, "").contains('{');
        match layers.or(named.as_deref()).map(str::trim) {
            _ if is_tiled => Ok((as_written.telling_tiles_apart()?, MapSource::Xyz)),
            Some(layers) if !layers.is_empty() => Ok((Self::wms(&url, layers), MapSource::Wms)),
            _ if as_written.0.contains(BBOX) => Ok((as_written, MapSource::Xyz)),
            _ if has_wms_word && !url.path().ends_with(".pmtiles") => Err(Refusal::invalid(
                "layers",
                "choose those of this WMS to show",
            )),
            _ => Ok((as_written, MapSource::RemoteArchive)),
        }
    }

    /// The address of an archive, or of the one tile that shows the whole world.
    pub(in crate::maps) fn whole(&self) -> Result<Url, Refusal> {
        self.of(TileCoord::new(0, 0, 0).expect("every map has this tile"))
    }

    pub(super) fn of(&self, tile: TileCoord) -> Result<Url, Refusal> {
        let invalid = |reason: &str| Refusal::invalid("url", reason);
        let mut pieces = self.0.split('{');
        let mut url = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (name, rest) = piece.split_once('}').unwrap_or(("", piece));
            let unknown = "only {z}, {x}, {y}, {-y}, {s}, {r} and {quadkey} are filled in; \
                           write out anything else, such as a key";
            url += &fill(name, tile).ok_or_else(|| invalid(unknown))?;
            url += rest;
        }
        web_address(&url).map_err(invalid)
    }

    fn telling_tiles_apart(self) -> Result<Self, Refusal> {
        let tiles = [(3, 1, 1), (3, 2, 1), (3, 1, 2)];
        let tiles = tiles.iter().flat_map(|&(z, x, y)| TileCoord::new(z, x, y));
        let urls: Vec<_> = tiles.map(|tile| self.of(tile)).collect::<Result<_, _>>()?;
        match urls[1..].contains(&urls[0]) {
            true => Err(Refusal::invalid("url", "needs {z}, {x} and {y}")),
            false => Ok(self),
        }
    }

    fn wms(pasted: &Url, layers: &str) -> Self {
        let is_old = parameter(pasted, "version").is_some_and(|version| *version < *"1.3");
        let lacks = |(name, _): &(&str, &str)| parameter(pasted, name).is_none();
        let mut url = wms_request(pasted, "GetMap");
        url.query_pairs_mut()
            .extend_pairs(WMS_DEFAULTS.into_iter().filter(lacks))
            .append_pair(if is_old { "SRS" } else { "CRS" }, "EPSG:3857")
            .extend_pairs([("LAYERS", layers), ("WIDTH", "256"), ("HEIGHT", "256")]);
        Self(format!("{url}&BBOX={BBOX}"))
    }
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Template").finish_non_exhaustive()
    }
}

/// Keeps what is the server's own business, such as a key or the name of a map file.
pub(super) fn wms_request(pasted: &Url, request: &str) -> Url {
    let pairs = pasted.query_pairs();
    let theirs = pairs.filter(|(name, _)| !WMS_OWN.contains(&&*name.to_ascii_lowercase()));
    let mut url = pasted.clone();
    url.set_fragment(None);
    (url.query_pairs_mut().clear().extend_pairs(theirs))
        .extend_pairs([("SERVICE", "WMS"), ("REQUEST", request)]);
    url
}

fn parameter(url: &Url, wanted: &str) -> Option<String> {
    let mut pairs = url.query_pairs();
    let (_, value) = pairs.find(|(name, _)| name.eq_ignore_ascii_case(wanted))?;
    Some(value.into_owned())
}

/// Takes the names of Leaflet, MapLibre and WMTS.
fn fill(placeholder: &str, tile: TileCoord) -> Option<String> {
    let (z, x, y) = (tile.z(), tile.x(), tile.y());
    Some(match &*placeholder.to_ascii_lowercase() {
        "z" | "zoom" | "tilematrix" => z.to_string(),
        "x" | "tilecol" => x.to_string(),
        "y" | "tilerow" => y.to_string(),
        "-y" => tile::row_from_south(tile).to_string(),
        "s" => "a".to_owned(),
        "r" | "ratio" => String::new(),
        "q" | "quadkey" => {
            let quarter = |bit: u8| (x >> bit & 1) + 2 * (y >> bit & 1);
            (0..z).rev().map(|bit| quarter(bit).to_string()).collect()
        }
        "bbox-epsg-3857" => {
            let metres = |tiles: u32| (f64::from(tiles) / tile::across(z) - 0.5) * WORLD_M;
            let row = tile::row_from_south(tile);
            let corners = [x, row, x + 1, row + 1].map(|at| format!("{:.3}", metres(at)));
            corners.join(",")
        }
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::maps::tests::mangled;

    const PASTED: &str =
        "https://example.org/ows?key=k&request=GetMap&Version=1.1.1&bbox=1,2,3,4&layers=fire";

    fn tile_of(address: &str) -> Result<(String, MapSource), Refusal> {
        let (template, source) = Template::parse(address, None)?;
        let url = template.of(TileCoord::new(2, 3, 1).unwrap())?;
        Ok((url.into(), source))
    }

    #[test]
    fn each_spelling_of_a_tile_server_is_filled_in() {
        for (path, filled) in [
            ("{z}/{x}/{y}{r}.png", "2/3/1.png"),
            ("%7Bz%7D/%7Bx%7D/%7B-y%7D?layers=a", "2/3/2?layers=a"),
            ("{TileMatrix}/{TileRow}/{TileCol}", "2/1/3"),
            ("{quadkey}", "13"),
        ] {
            let filled = (format!("https://a.example.org/{filled}"), MapSource::Xyz);
            assert_eq!(
                tile_of(&format!(" https://{{s}}.example.org/{path}\n")),
                Ok(filled)
            );
        }
    }

    #[test]
    fn a_request_that_was_pasted_from_a_wms_keeps_its_key_and_version() {
        let asked = "https://example.org/ows?key=k&Version=1.1.1&SERVICE=WMS&REQUEST=GetMap\
                     &STYLES=&FORMAT=image%2Fpng&TRANSPARENT=TRUE&SRS=EPSG%3A3857&LAYERS=fire\
                     &WIDTH=256&HEIGHT=256&BBOX=10018754.171,0.000,20037508.343,10018754.171";
        assert_eq!(tile_of(PASTED), Ok((asked.to_owned(), MapSource::Wms)));
    }

    #[test]
    fn an_address_that_cannot_work_is_told_why() {
        for (address, words) in [
            ("ftp://example.org/{z}/{x}/{y}", "https://"),
            ("https://example.org/{z}/{x}.png", "needs {z}, {x} and {y}"),
            ("https://example.org/{z}/{x}/{y}?key={apikey}", "write out"),
            ("https://example.org/wms", "layers: choose"),
        ] {
            let refusal = tile_of(address).unwrap_err().to_string();
            assert!(refusal.contains(words), "{address}: {refusal}");
        }
    }

    #[test]
    fn no_address_makes_the_parser_panic() {
        let mut random = fastrand::Rng::with_seed(7);
        for address in [PASTED, "https://{s}.example.org/{z}/{x}/{-y}/{q}"].repeat(1000) {
            let bytes = mangled(address.as_bytes(), &mut random);
            drop(tile_of(&String::from_utf8_lossy(&bytes)));
        }
    }
}
