//! Files that are neither GeoJSON nor KML: what each is, and what to do with it.

use super::Error;

const EXPORT: &str = "export its areas from a GIS as GeoJSON or KML";
const CHOOSE: &str = "choose a GeoJSON or KML file";

/// The refusal for a file that is not text at all.
pub(super) fn by_signature(bytes: &[u8]) -> Option<Error> {
    let (kind, advice) = match bytes {
        [b'P', b'K', 3 | 5, 4 | 6, ..] => (
            "a ZIP archive, such as a KMZ or a zipped Shapefile",
            "unzip a KMZ and use the .kml inside, or export a Shapefile as GeoJSON",
        ),
        [0x1f, 0x8b, ..] => ("a gzip archive", "unpack it and use the file inside"),
        [0, 0, 0x27, 0x0a, ..] => ("a Shapefile", EXPORT),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => ("UTF-32 text", "save it as UTF-8"),
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => ("a picture", CHOOSE),
        _ if bytes.starts_with(b"%PDF") => ("a PDF document", CHOOSE),
        _ if bytes.starts_with(b"SQLite format") => ("a GeoPackage or MBTiles database", EXPORT),
        _ if is_binary(bytes) => ("a binary file", CHOOSE),
        _ => return None,
    };
    Some(Error::Unsupported { kind, advice })
}

/// The refusal for XML with the given root element.
pub(super) fn xml(root: &str) -> Error {
    let (kind, advice) = match root {
        "gpx" => ("a GPX file, which holds tracks and points", CHOOSE),
        "alert" => ("a CAP alert", EXPORT),
        "html" => ("a web page", "download the GeoJSON or KML file itself"),
        _ => ("XML, but not KML", EXPORT),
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
        kind: "text, but neither GeoJSON nor KML",
        advice: EXPORT,
    }
}

/// Text opens with no control character but white space, and the zeros of UTF-16.
fn is_binary(bytes: &[u8]) -> bool {
    let mut opening = bytes.iter().take(16);
    opening.any(|byte| matches!(byte, 1..=8 | 14..=31))
}
