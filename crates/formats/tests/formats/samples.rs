//! Real files from agencies and mapping programs, against answers worked out independently.
//!
//! They are not ours to publish. `CORDON_SAMPLES` names a folder whose `zones` holds them,
//! with an `expected.tsv` of file, zone count, area in m², west, south, east and north.

use std::path::{Path, PathBuf};
use std::{env, fs};

use cordon_formats::zones::{self, Area};
use geo::{GeodesicArea, LineString, Polygon};

use crate::{assert_refused, names};

fn folder() -> Option<PathBuf> {
    let folder = env::var_os("CORDON_SAMPLES").map(|root| Path::new(&root).join("zones"));
    if folder.is_none() {
        eprintln!("skipped: CORDON_SAMPLES does not name a folder of sample files");
    }
    folder
}

fn area_m2(areas: &[Area]) -> f64 {
    let ring_m2 = |ring: &Vec<[f64; 2]>| {
        let polygon = Polygon::new(LineString::from(ring.clone()), Vec::new());
        polygon.geodesic_area_signed().abs()
    };
    let polygons = areas.iter().flat_map(|area| &area.polygons);
    polygons
        .map(|rings| ring_m2(&rings[0]) - rings[1..].iter().map(ring_m2).sum::<f64>())
        .sum()
}

fn bounds(areas: &[Area]) -> [f64; 4] {
    let rings = areas.iter().flat_map(|area| &area.polygons).flatten();
    let nothing = [f64::MAX, f64::MAX, f64::MIN, f64::MIN];
    rings.flatten().fold(nothing, |[w, s, e, n], &[lon, lat]| {
        [w.min(lon), s.min(lat), e.max(lon), n.max(lat)]
    })
}

#[test]
fn every_sample_gives_its_count_area_and_bounds() {
    let Some(folder) = folder() else { return };
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    for row in table.lines().skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        let file = cells[0];
        let bytes = fs::read(folder.join(file)).unwrap();
        if file.ends_with(".zip") || file.ends_with(".kmz") {
            assert_refused(bytes, "a ZIP archive");
            continue;
        }

        let areas = zones::read(&bytes).expect(file).areas;
        assert_eq!(areas.len().to_string(), cells[1], "{file}");
        let ratio = area_m2(&areas) / cells[2].parse::<f64>().unwrap();
        assert!(
            (ratio - 1.0).abs() < 0.005,
            "{file}: area is {ratio} of the truth"
        );
        // A shape across the antimeridian has no bounds in the table.
        let expected = cells[3..7].iter().flat_map(|cell| cell.parse::<f64>());
        for (expected, found) in expected.zip(bounds(&areas)) {
            assert!(
                (expected - found).abs() < 1e-6,
                "{file}: {found} is not {expected}"
            );
        }
    }
}

#[test]
fn samples_get_names_that_a_dispatcher_understands() {
    let Some(folder) = folder() else { return };
    for (file, first_name) in [
        ("caltopo-search-regions.json", "RegA"),
        ("duval-evacuation.kml", "ZONE A"),
        ("marshall-fire-perimeter.geojson", "Marshall"),
        ("nws-warnings.kml", "KFWD.SV.W.00:33Z"),
        ("nyc-hurricane-zones.geojson", "zone 4"),
    ] {
        assert_eq!(names(fs::read(folder.join(file)).unwrap())[0], first_name);
    }
}
