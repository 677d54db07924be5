//! Large files of each format, and hostile ones.

use std::{
    fmt::Write as _,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use cordon_core::Timestamp;
use cordon_formats::gis::{self, Feature, Shape};
use fastrand::Rng;

const CORNERS: u16 = 200;

/// Each with its format's name, of about so many bytes. Those of a Shapefile are counted unpacked.
pub(super) fn honest(folder: &Path, bytes: usize) -> Vec<(&'static str, PathBuf)> {
    let save = |name: &str, content: &[u8]| {
        let path = folder.join(format!("{bytes}-{name}"));
        fs::write(&path, content).unwrap();
        path
    };
    let (mut geojson, mut kml, mut source) = (Vec::new(), Vec::new(), Vec::new());
    let per_parcel = |per_corner: usize| bytes / per_corner / usize::from(CORNERS);
    gis::write::geojson(parcels(per_parcel(24)), &mut geojson).unwrap();
    gis::write::kml(&parcels(per_parcel(23)), &mut kml).unwrap();
    gis::write::geojson(parcels(per_parcel(17)), &mut source).unwrap();
    let shapefile = folder.join(format!("{bytes}.shp.zip"));
    let mut convert = Command::new("ogr2ogr");
    convert
        .args(["-t_srs", "EPSG:2236"])
        .arg(&shapefile)
        .arg(save("source.geojson", &source));
    assert!(convert.status().unwrap().success());

    let gpx = lines(bytes, |n, [lon, lat]| {
        let time = Timestamp::from_unix_ms(1_780_000_000_000 + 1000 * n as i64);
        format!("<trkpt lat=\"{lat}\" lon=\"{lon}\"><ele>12.5</ele><time>{time}</time></trkpt>")
    });
    let gpx = format!("<gpx version=\"1.1\"><trk><trkseg>\n{gpx}</trkseg></trk></gpx>");
    let csv = lines(bytes, |n, [lon, lat]| {
        format!("Hydrant {n},{lat},{lon},{},Harbour Road", n % 90)
    });
    vec![
        ("GeoJSON", save("parcels.geojson", &geojson)),
        ("KML", save("parcels.kml", &kml)),
        ("Shapefile", shapefile),
        ("GPX", save("track.gpx", gpx.as_bytes())),
        (
            "CSV",
            save(
                "hydrants.csv",
                format!("name,lat,lon,flow,street\n{csv}").as_bytes(),
            ),
        ),
    ]
}

pub(super) fn hostile(folder: &Path) -> Vec<(&'static str, PathBuf)> {
    let script = "head -c 900000000 /dev/zero | gzip > bomb.gz && head -c 900000000 /dev/zero | zip -q bomb.zip -";
    assert!(
        Command::new("sh")
            .args(["-c", script])
            .current_dir(folder)
            .status()
            .unwrap()
            .success()
    );
    let entities =
        (1..10).map(|n| format!("<!ENTITY e{n} \"{}\">", format!("&e{};", n - 1).repeat(10)));
    let texts = [
        (
            "entity expansion",
            format!(
                "<!DOCTYPE kml [<!ENTITY e0 \"ha\">{}]><kml>&e9;</kml>",
                String::from_iter(entities)
            ),
        ),
        ("nested XML, 50 MB", "<Folder>".repeat(6_250_000)),
        ("nested JSON, 50 MB", "{\"a\":".repeat(10_000_000)),
    ];
    let texts = texts.map(|(name, text)| {
        fs::write(folder.join(name), text).unwrap();
        (name, folder.join(name))
    });
    [
        ("zip bomb, 900 MB", folder.join("bomb.zip")),
        ("gzip bomb, 900 MB", folder.join("bomb.gz")),
    ]
    .into_iter()
    .chain(texts)
    .collect()
}

/// In Florida, where the Shapefile's State Plane is at home.
fn place(number: usize) -> [f64; 2] {
    [
        -81.5 + (number % 500) as f64 * 0.002,
        27.0 + (number / 500) as f64 * 0.002,
    ]
}

fn rounded(at: [f64; 2]) -> [f64; 2] {
    at.map(|degrees| (degrees * 1e7).round() / 1e7)
}

fn parcels(count: usize) -> Vec<Feature> {
    let mut luck = Rng::with_seed(1);
    let parcel = |number| {
        let [lon, lat] = place(number);
        let corners = (0..CORNERS).map(|n| {
            let (sin, cos) = (std::f64::consts::TAU * f64::from(n) / f64::from(CORNERS)).sin_cos();
            let radius = 0.0008 + 0.0001 * luck.f64();
            rounded([lon + radius * cos, lat + radius * sin])
        });
        let mut ring = Vec::from_iter(corners);
        ring.push(ring[0]);
        Feature::new(
            &format!("Parcel {number}"),
            Shape::Polygons(vec![vec![ring]]),
        )
    };
    (0..count).map(parcel).collect()
}

fn lines(bytes: usize, line: impl Fn(usize, [f64; 2]) -> String) -> String {
    let (mut text, mut luck) = (String::new(), Rng::with_seed(1));
    for number in 0.. {
        if text.len() >= bytes {
            break;
        }
        let at = rounded(place(number).map(|degrees| degrees + 0.001 * luck.f64()));
        writeln!(text, "{}", line(number, at)).unwrap();
    }
    text
}
