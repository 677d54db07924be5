//! Maps, and the names on them, as the API tells of them. They are no part of the state: the hub
//! keeps them in files of their own.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{Place, Refusal, answers::MapInfo, refusal::in_range, text};

/// No map is drawn closer than this.
const DEEPEST_ZOOM: u8 = 24;

/// A map, with where it comes from and how it fares.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct MapEntry {
    #[serde(flatten)]
    pub info: MapInfo,
    pub source: MapSource,
    /// A raster map has none.
    pub schema: Option<TileSchema>,
    /// The size of its file. An online map has none.
    pub bytes: Option<u64>,
    /// How opaque it lies over the chosen map. At 0 it does not.
    pub overlay_percent: u8,
    /// Its names are still being read, and cannot be found yet.
    pub indexing: bool,
    /// Why its server last failed. Until that passes, its tiles may be old or missing.
    pub trouble: Option<String>,
}

impl MapEntry {
    pub fn new(mut info: MapInfo, source: MapSource, schema: Option<TileSchema>) -> Self {
        info.name = text::salvaged_name(&info.name, &info.id);
        Self {
            info,
            source,
            schema,
            bytes: None,
            overlay_percent: 0,
            indexing: false,
            trouble: None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum MapSource {
    BuiltIn,
    File,
    Xyz,
    Wms,
    /// A PMTiles archive on a web server: the one kind from which an area can be kept offline.
    RemoteArchive,
}

/// What the layers and attributes of a vector map are called.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TileSchema {
    OpenMapTiles,
    /// Versions 3 and 4 of its basemap.
    Protomaps,
}

/// Changes what it names, for every console and phone.
#[derive(Debug, Clone, Default, Serialize, Deserialize, TS, ToSchema)]
#[serde(default, deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct MapChange {
    pub name: Option<String>,
    /// Only a raster map can lie over another.
    pub overlay_percent: Option<u8>,
}

impl MapChange {
    pub fn checked(mut self) -> Result<Self, Refusal> {
        self.name = checked_name("name", self.name.as_deref())?;
        let percent = self.overlay_percent.unwrap_or(0);
        in_range("overlay_percent", percent, 0..=100)?;
        Ok(self)
    }
}

/// A map on a server. Its kind is told from its address.
#[derive(Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct OnlineMap {
    /// A template with `{z}`, `{x}` and `{y}`, a WMS, or a PMTiles archive. It may hold a key, so
    /// the hub never gives it out again.
    pub url: String,
    pub name: String,
    /// Those of a WMS, parted by commas, unless the address names them.
    pub layers: Option<String>,
    pub attribution: Option<String>,
    /// The closest zoom that a tile server has.
    pub max_zoom: Option<u8>,
    /// Somewhere that it covers, for trying a server that has no tile of the whole world.
    pub near: Option<Place>,
}

impl OnlineMap {
    pub fn checked(mut self) -> Result<Self, Refusal> {
        self.name = text::name("name", &self.name)?;
        self.attribution = checked_name("attribution", self.attribution.as_deref())?;
        in_range("max_zoom", self.max_zoom.unwrap_or(0), 0..=DEEPEST_ZOOM)?;
        let near = self.near.map(|Place { lat, lon }| Place::checked(lat, lon));
        self.near = near.transpose().map_err(|e| e.within("near"))?;
        Ok(self)
    }
}

impl std::fmt::Debug for OnlineMap {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("OnlineMap");
        fields.field("name", &self.name).finish_non_exhaustive()
    }
}

/// One of the layers that a WMS offers.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct WmsLayer {
    /// What goes in `layers`.
    pub name: String,
    pub title: String,
}

/// The part of a remote archive to keep offline.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct MapArea {
    /// West, south, east, north. East may pass 180.
    #[schema(value_type = Vec<f64>)]
    pub bounds: [f64; 4],
    /// By default, all the detail that the archive has.
    pub max_zoom: Option<u8>,
    pub name: Option<String>,
}

impl MapArea {
    /// Brings west within ±180, and east within one turn after it.
    pub fn checked(mut self) -> Result<Self, Refusal> {
        let [west, south, east, north] = self.bounds;
        let corner = |lat, lon| Place::checked(lat, lon).map_err(|e| e.within("bounds"));
        let (south_west, _) = (corner(south, west)?, corner(north, east)?);
        let width = match east - west {
            across_the_antimeridian @ ..0.0 => across_the_antimeridian.rem_euclid(360.0),
            width => width,
        };
        if width == 0.0 || south >= north {
            return Err(Refusal::invalid("bounds", "encloses no area"));
        }
        let west = south_west.lon;
        self.bounds = [west, south, west + width.min(360.0), north];
        self.name = checked_name("name", self.name.as_deref())?;
        Ok(self)
    }
}

/// What an area takes, with all its tiles down to one zoom.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct AreaSize {
    pub max_zoom: u8,
    pub tiles: u64,
    pub bytes: u64,
}

/// An area on its way to becoming an offline map.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct MapDownload {
    /// Also the id of the map, once it is done.
    pub id: String,
    pub name: String,
    pub state: DownloadState,
    pub done_bytes: u64,
    pub total_bytes: u64,
    /// Why it failed.
    pub cause: Option<String>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DownloadState {
    #[default]
    Running,
    Done,
    Failed,
}

/// A street, a town or an address that was found by its name.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct NamedPlace {
    pub name: String,
    /// In words, such as "street", "town" or "fire station".
    pub kind: String,
    /// What tells it from others of its name.
    pub detail: Option<String>,
    pub lat: f64,
    pub lon: f64,
}

impl NamedPlace {
    /// Its words come from a map or a server, and are made fit to show.
    pub fn new(name: &str, kind: &str, Place { lat, lon }: Place) -> Self {
        Self {
            name: text::salvaged_name(name, "Unnamed"),
            kind: text::salvaged_name(&kind.replace('_', " "), "place"),
            detail: None,
            lat,
            lon,
        }
    }

    pub fn with_detail(self, detail: Option<&str>) -> Self {
        let detail = detail.map(|detail| text::salvaged_name(detail, ""));
        let detail = detail.filter(|detail| !detail.is_empty());
        Self { detail, ..self }
    }

    pub fn place(&self) -> Place {
        let Self { lat, lon, .. } = *self;
        Place { lat, lon }
    }
}

/// Whether addresses may be looked up on the internet.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct AddressSearch {
    pub enabled: bool,
    /// To be shown beside what it finds.
    pub attribution: String,
    /// The host to which each search is sent.
    pub server: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AddressSearchChange {
    pub enabled: bool,
}

fn checked_name(field: &str, name: Option<&str>) -> Result<Option<String>, Refusal> {
    name.map(|name| text::name(field, name)).transpose()
}
