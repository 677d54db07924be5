//! `/export`: zones, markers and overlays, as a file that a GIS reads and an import takes back.

use axum::{Json, extract::State, response::Response};
use cordon_core::{Refusal, Sight, markers::Marker, overlays::Overlay, zones::Zone};
use cordon_formats::gis::{self, Feature, Shape};
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes, auth::Dispatcher, blocking, download::download, input::Params,
    openapi::File, overlays,
};

pub(super) fn routes() -> Routes {
    Routes::new().routes(routes!(export_map))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Wanted {
    /// GeoJSON by default.
    #[param(inline)]
    format: Option<Format>,
    /// Ids of zones, markers and overlays, with commas between. By default, all of them.
    only: Option<String>,
}

#[derive(Clone, Copy, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum Format {
    GeoJson,
    Kml,
}

#[derive(Default)]
struct Things {
    zones: Vec<Zone>,
    markers: Vec<Marker>,
    overlays: Vec<Overlay>,
}

/// Export what is drawn on the map. A zone's rules stay behind.
#[utoipa::path(
    get,
    path = "/export",
    params(Wanted),
    responses((status = 200, body = File, content_type = "application/octet-stream"))
)]
async fn export_map(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(Wanted { format, only }): Params<Wanted>,
) -> Answer<Response> {
    let Json(things) = api
        .look(&caller, move |sight| Things::seen(sight, only.as_deref()))
        .await?;
    let mut stored = Vec::new();
    for overlay in &things.overlays {
        stored.push(overlays::features(&api, &caller, overlay.id).await?);
    }
    let (kind, name) = match format {
        Some(Format::Kml) => ("application/vnd.google-earth.kml+xml", "map.kml"),
        _ => ("application/geo+json", "map.geojson"),
    };
    let file = blocking(move || {
        let (features, mut file) = (
            things.features(stored).map_err(Fault::internal)?,
            Vec::new(),
        );
        let written = match format {
            Some(Format::Kml) => gis::write::kml(&features, &mut file),
            _ => gis::write::geojson(&features, &mut file),
        };
        written.map(|()| file).map_err(Fault::internal)
    });
    Ok(download(name, kind, file.await?))
}

impl Things {
    fn seen(sight: Sight<'_>, only: Option<&str>) -> Result<Self, Refusal> {
        let Some(only) = only else {
            return Ok(Self {
                zones: sight.zones().map(|zone| sight.show_zone(zone)).collect(),
                markers: sight.markers().cloned().collect(),
                overlays: sight.overlays().cloned().collect(),
            });
        };
        let mut things = Self::default();
        for id in std::collections::BTreeSet::from_iter(only.split(',')) {
            match (id.parse(), id.parse(), id.parse()) {
                (Ok(zone), _, _) => things.zones.push(sight.show_zone(sight.zone(zone)?)),
                (_, Ok(marker), _) => things.markers.push(sight.marker(marker)?.clone()),
                (_, _, Ok(overlay)) => things.overlays.push(sight.overlay(overlay)?.clone()),
                _ => {
                    return Err(Refusal::invalid(
                        "only",
                        format!("{id:?} is no id of a zone, a marker or an overlay"),
                    ));
                }
            }
        }
        Ok(things)
    }

    /// Takes the stored features of each overlay.
    fn features(self, stored: Vec<Vec<u8>>) -> Result<Vec<Feature>, gis::Error> {
        let zones = self.zones.into_iter().filter_map(|zone| {
            let mut feature = Feature::new(&zone.terms.name, Shape::of_zone(zone.area.shape())?);
            feature.color = zone.terms.color;
            Some(feature)
        });
        let markers = self.markers.into_iter().filter_map(|marker| {
            let mut feature = Feature::new(&marker.name, Shape::of_figure(&marker.figure)?);
            (feature.color, feature.symbol) = (marker.color, marker.symbol);
            feature.attributes.push("description", &marker.note);
            Some(feature)
        });
        let mut features = Vec::from_iter(zones.chain(markers));
        for (overlay, geojson) in self.overlays.into_iter().zip(stored) {
            for mut feature in gis::read(&geojson, &gis::Options::default())?.features {
                feature.color = overlay.color.clone().or(feature.color);
                features.push(feature);
            }
        }
        Ok(features)
    }
}
