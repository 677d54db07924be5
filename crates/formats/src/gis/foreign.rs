//! Files that hold no features that Cordon can read: what each is, and what to do with it.

use super::Error;

const EXPORT: &str = "export it from a GIS as GeoJSON, KML or a zipped Shapefile";
const CHOOSE: &str =
    "choose a GeoJSON, KML, KMZ, GPX, NMEA, CSV, CoT or CAP file, or a zipped Shapefile";

/// The refusal for a file that tells its kind in its first bytes.
pub(crate) fn by_signature(bytes: &[u8]) -> Option<Error> {
    let (kind, advice) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => ("UTF-32 text", "save it as UTF-8"),
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => ("a picture", CHOOSE),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => return Some(office()),
        [b'7', b'z', 0xbc, 0xaf, ..] | [b'R', b'a', b'r', b'!', ..] => {
            ("a 7z or RAR archive", "unpack it, or pack it again as ZIP")
        }
        _ if bytes.starts_with(b"%PDF") => ("a PDF document", CHOOSE),
        _ if bytes.starts_with(b"PMTiles") => ("a PMTiles map", "add it as a map"),
        _ if bytes.starts_with(b"SQLite format") => (
            "a GeoPackage or MBTiles database",
            "add MBTiles as a map, and export a GeoPackage as GeoJSON",
        ),
        _ => return None,
    };
    Some(Error::Unsupported { kind, advice })
}

/// Text opens with no control character but white space.
pub(crate) fn binary(text: &str) -> Option<Error> {
    let mut opening = text.bytes().take(16);
    let is_binary = opening.any(|byte| matches!(byte, 0..=8 | 14..=31));
    is_binary.then_some(Error::Unsupported {
        kind: "a binary file",
        advice: CHOOSE,
    })
}

/// The refusal for XML with the given root element.
pub(super) fn xml(root: &str) -> Error {
    let (kind, advice) = match root {
        "html" => ("a web page", "download the file itself"),
        _ => ("XML, but not KML, GPX, CoT or CAP", EXPORT),
    };
    Error::Unsupported { kind, advice }
}

pub(super) fn json() -> Error {
    Error::Unsupported {
        kind: "JSON, but not a GeoJSON collection, feature or geometry",
        advice: EXPORT,
    }
}

pub(super) fn plain_text() -> Error {
    Error::Unsupported {
        kind: "text with no coordinates that Cordon can find",
        advice: "the first line of a table must name its columns, such as lat and lon, or mgrs",
    }
}

pub(super) fn office() -> Error {
    Error::Unsupported {
        kind: "a spreadsheet or another office document",
        advice: "save its table as CSV",
    }
}

pub(super) fn archive() -> Error {
    Error::Unsupported {
        kind: "a ZIP archive with no Shapefile, KML or other map file in it",
        advice: EXPORT,
    }
}

pub(super) fn locked_archive() -> Error {
    Error::Unsupported {
        kind: "a ZIP archive with a password, or packed in an unusual way",
        advice: "unpack it, and pack it again as a plain ZIP",
    }
}

pub(super) fn nested_archive() -> Error {
    Error::Unsupported {
        kind: "an archive inside an archive inside another",
        advice: "unpack it first",
    }
}
