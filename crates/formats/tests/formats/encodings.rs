//! The same file as different programs save it, and files of other kinds.

use encoding_rs::WINDOWS_1252;

use crate::kml::triangle;
use crate::{assert_refused, names};

fn declaring(encoding: &str) -> String {
    let kml = triangle("Töölö");
    format!("\n\n<?xml version='1.0' encoding='{encoding}'?>\n{kml}").replace('\n', "\r\n")
}

#[test]
fn unicode_reads_the_same_with_or_without_a_byte_order_mark() {
    let geojson = r#"{"type": "Feature", "properties": {"name": "Töölö"},
        "geometry": {"type": "Polygon", "coordinates": [[[25, 60], [26, 60], [26, 61]]]}}"#;
    for file in [geojson, &declaring("UTF-16")] {
        for text in [file, &format!("\u{feff}{file}")] {
            assert_eq!(names(text), ["Töölö"]);
            for byte_order in [u16::to_le_bytes, u16::to_be_bytes] {
                let utf16: Vec<_> = text.encode_utf16().flat_map(byte_order).collect();
                assert_eq!(names(utf16), ["Töölö"]);
            }
        }
    }
}

#[test]
fn a_code_page_is_used_when_declared_and_never_guessed() {
    assert_eq!(
        names(WINDOWS_1252.encode(&declaring("ISO-8859-1")).0),
        ["Töölö"]
    );
    assert_refused(
        WINDOWS_1252.encode(&declaring("UTF-8")).0,
        "line 6 is not valid UTF-8",
    );
}

#[test]
fn another_kind_of_file_is_told_what_it_is() {
    assert_refused(b"PK\x03\x04\x14\0", "unzip a KMZ");
    assert_refused(b"\x89PNG\r\n", "a picture");
    assert_refused(b"\x7fELF\x02\x01", "a binary file");
    assert_refused("<gpx></gpx>", "a GPX file");
    assert_refused("<!DOCTYPE html><html><br>", "a web page");
    assert_refused(r#"{"type": "Topology"}"#, "JSON, but not");
    assert_refused("lat,lon\n60,25", "neither GeoJSON nor KML");
    assert_refused(" \r\n", "empty");
}
