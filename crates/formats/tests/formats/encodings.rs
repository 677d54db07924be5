//! The same file as different programs save it, and files of other kinds.

use cordon_formats::gis::{self, Options};
use encoding_rs::{WINDOWS_1252, WINDOWS_1253};

use crate::kml::triangle;
use crate::{assert_refused, names, notes};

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
fn a_code_page_is_used_when_declared_and_a_guess_is_told() {
    for (declared, is_guess) in [("ISO-8859-1", false), ("UTF-8", true)] {
        let file = WINDOWS_1252.encode(&declaring(declared)).0.into_owned();
        assert_eq!(names(&file), ["Töölö"]);
        assert_eq!(notes(&file).contains("which is a guess"), is_guess);
    }
}

#[test]
fn western_names_in_an_unnamed_code_page_come_out_as_they_were_written() {
    for name in [
        "Töölö",
        "Zone évacuée",
        "São João",
        "Cañón",
        "Straße",
        "Århus Ø",
        "Côte d’Azur",
        "Peña",
        "Zone è",
        "Ærø",
    ] {
        assert_eq!(names(WINDOWS_1252.encode(&triangle(name)).0), [name]);
    }
}

#[test]
fn the_users_code_page_goes_before_a_guess() {
    let (file, mut options) = (
        WINDOWS_1253.encode(&triangle("Ω")).0.into_owned(),
        Options::default(),
    );
    options.encoding = Some("cp1253".into());
    assert_eq!(
        gis::read(&file, &options).unwrap().features[0]
            .name
            .as_deref(),
        Some("Ω")
    );
    options.encoding = Some("klingon".into());
    assert_eq!(
        gis::read(&file, &options),
        Err(gis::Error::CodePage("klingon".into()))
    );
}

#[test]
fn utf_8_with_one_broken_letter_is_not_taken_for_a_code_page() {
    let mut file = triangle("Töölö").into_bytes();
    file.remove(file.iter().position(|&byte| byte == 0xb6).unwrap());
    assert_refused(file, "line 3 is not valid UTF-8");
}

#[test]
fn another_kind_of_file_is_told_what_it_is() {
    assert_refused(b"\x89PNG\r\n", "a picture");
    assert_refused(b"\x7fELF\x02\x01", "a binary file");
    assert_refused("<svg></svg>", "XML, but not");
    assert_refused("<!DOCTYPE html><html><br>", "a web page");
    assert_refused(r#"{"type": "Topology"}"#, "JSON, but not");
    assert_refused("60,25\n61,25", "must name its columns");
    assert_refused(" \r\n", "empty");
}
