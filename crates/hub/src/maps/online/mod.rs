//! Maps on servers: XYZ tiles, WMS, and PMTiles archives. Only the hub talks to those servers.

mod cache;
mod layer;
mod remote;
mod template;

use axum::http::{HeaderMap, StatusCode};
use bytes::Bytes;
use cordon_core::{
    Place, Refusal,
    maps::{MapEntry, MapSource, OnlineMap, TileSchema, WmsLayer},
};
use cordon_formats::wms;
use pmtiles::TileCoord;
use serde::{Deserialize, Serialize};

use self::template::Template;
pub(super) use self::{cache::Cache, layer::Layer, remote::Remote};
use super::{
    Error, Map, Maps, Unreadable, archive::Archive, catalogue::Note, metadata::Metadata, mvt,
    off_the_runtime, random_id, tile,
};
use crate::web::{self, Trouble, web_address};

const LARGEST_CAPABILITIES_BYTES: u64 = 32 << 20;
const TRIED_ZOOMS: [u8; 3] = [9, 13, 16];
const NO_TILES: &str = "the server has no tiles there; check the address, or bring the area that \
                        it covers into view";
const OSM_CREDIT: &str = "© OpenStreetMap contributors";

/// All that is needed to serve a map again after a restart, with no network.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Registration {
    pub(super) address: Template,
    pub(super) entry: MapEntry,
}

impl Maps {
    /// The server is tried, so that a wrong address or key is found out now and not when the
    /// map is needed.
    pub(crate) async fn add_online(&self, map: OnlineMap) -> Result<MapEntry, Error> {
        let map = map.checked()?;
        let (address, source) = Template::parse(&map.url, map.layers.as_deref())?;
        let mut metadata = match source {
            MapSource::RemoteArchive => self.describe_archive(address.clone()).await?,
            _ => self.describe_server(&address, map.near).await?,
        };
        metadata.name = None;
        let mut entry = metadata.entry(&random_id(&map.name)?, &map.name, source)?;
        let url = address.whole()?;
        let is_osm = (url.host_str()).is_some_and(|host| host.ends_with("tile.openstreetmap.org"));
        entry.info.attribution = match (map.attribution, entry.info.attribution) {
            (Some(given), _) => given,
            (None, own) if !own.is_empty() => own,
            _ if is_osm => OSM_CREDIT.to_owned(),
            _ => map.name,
        };
        if source != MapSource::RemoteArchive {
            entry.info.max_zoom = map.max_zoom.unwrap_or(match entry.schema {
                None => 19,
                Some(TileSchema::Protomaps) => 15,
                Some(_) => 14,
            });
        }
        let maps = self.clone();
        off_the_runtime(move || maps.register(Registration { address, entry })).await
    }

    pub(crate) async fn wms_layers(&self, address: &str) -> Result<Vec<WmsLayer>, Error> {
        let url = web_address(address.trim()).map_err(|why| Refusal::invalid("url", why))?;
        let url = template::wms_request(&url, "GetCapabilities");
        let answer = (self.web).get(url, HeaderMap::new(), LARGEST_CAPABILITIES_BYTES);
        let xml = web::found(answer.await?)?;
        let unexpected = Trouble::Unexpected("the capabilities of a WMS");
        off_the_runtime(move || Ok(wms::layers(&xml).ok_or(unexpected)?)).await
    }

    fn register(&self, registration: Registration) -> Result<MapEntry, Error> {
        let (_turn, id) = (self.turn(), registration.entry.info.id.clone());
        let note = Note {
            online: Some(registration.clone()),
            ..Note::default()
        };
        (self.catalogue).change(|kept| drop(kept.maps.insert(id.clone(), note)))?;
        let layer = Layer::new(registration, (&self.web, &self.cache), &self.stop);
        self.put(&id, Some(Map::Online(layer)));
        self.require(&id)
    }

    async fn describe_archive(&self, address: Template) -> Result<Metadata, Error> {
        let (web, stop) = (self.web.clone(), self.stop.clone());
        let described = off_the_runtime(move || Remote::open(&address, &web, &stop)?.metadata());
        described.await.map_err(|error| match error {
            Error::Unreadable(Unreadable::NotAMap) | Error::Server(Trouble::NoRanges) => {
                let reason = "is not a PMTiles archive on a server that answers range requests; \
                              a tile server's address needs {z}, {x} and {y}, and a WMS its layers";
                Refusal::invalid("url", reason).into()
            }
            other => other,
        })
    }

    /// A server of one region may answer for the whole world as it would for a wrong key.
    async fn any_tile(&self, address: &Template, near: Option<Place>) -> Result<Bytes, Error> {
        let nearby = TRIED_ZOOMS.into_iter().filter_map(|zoom| {
            let (x, y) = tile::column_and_row(near?, zoom);
            TileCoord::new(zoom, x as u32, y).ok()
        });
        let mut failure = Refusal::invalid("url", NO_TILES).into();
        for url in [address.whole()]
            .into_iter()
            .chain(nearby.map(|at| address.of(at)))
        {
            let answer = self
                .web
                .get(url?, HeaderMap::new(), tile::LARGEST_BYTES)
                .await;
            match answer.and_then(web::found) {
                Ok(tile) if !tile.is_empty() => {
                    return off_the_runtime(|| tile::unpack(tile)).await;
                }
                Ok(_) | Err(Trouble::Fails(StatusCode::NOT_FOUND)) => {}
                Err(trouble @ (Trouble::Refuses(_) | Trouble::Fails(_))) => {
                    failure = trouble.into();
                }
                Err(trouble) => return Err(trouble.into()),
            }
        }
        Err(failure)
    }

    async fn describe_server(
        &self,
        address: &Template,
        near: Option<Place>,
    ) -> Result<Metadata, Error> {
        let sample = self.any_tile(address, near).await?;
        let is_picture = tile::is_picture(&sample);
        if !is_picture && !mvt::is_tile(&sample) {
            return Err(match wms::complaint(&sample) {
                Some(words) => Refusal::invalid("url", format!("the server says: {words}")).into(),
                None => Trouble::Unexpected("a tile").into(),
            });
        }
        Ok(Metadata {
            name: None,
            attribution: None,
            bounds: None,
            zooms: 0..=0,
            layers: Vec::new(),
            vector_sample: (!is_picture).then_some(sample),
        })
    }
}
