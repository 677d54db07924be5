//! Telling a file's format from its content.

use super::{
    Error,
    archive::{self, Room},
    cap,
    collector::Collector,
    cot, foreign, geojson, gpx, kml, nmea, shapefile, table,
};
use crate::{text, xml::Reader};

/// Reads a file of any format, and gives that format's name.
pub(super) fn read(
    bytes: &[u8],
    room: &mut Room,
    collector: &mut Collector<'_>,
) -> Result<&'static str, Error> {
    match bytes {
        [b'P', b'K', 3 | 5, 4 | 6, ..] => archive::read_zip(bytes, room, collector),
        [0x1f, 0x8b, ..] => archive::read_gzip(bytes, room, collector),
        [0, 0, 0x27, 0x0a, ..] => shapefile::read(&shapefile::Parts::only(bytes), collector),
        _ => foreign::by_signature(bytes).map_or_else(|| read_text(bytes, collector), Err),
    }
}

fn read_text(bytes: &[u8], collector: &mut Collector<'_>) -> Result<&'static str, Error> {
    // A receiver's log may have its binary protocol, or noise, between the sentences.
    if nmea::is_log(bytes) {
        return nmea::read(bytes, collector);
    }
    let (text, guessed) = text::decode(bytes, collector.code_page)?;
    let format = match text.trim_start().chars().next() {
        None => Err(Error::Empty),
        Some('{') => geojson::read(&text, collector),
        // RFC 8142 puts this before each feature.
        Some('\x1e') => geojson::read(&text.replace('\x1e', " "), collector),
        Some('[') => Err(foreign::json()),
        Some('<') => read_xml(&text, collector),
        _ if nmea::is_log(text.as_bytes()) => nmea::read(text.as_bytes(), collector),
        _ => foreign::binary(&text).map_or_else(|| table::read(&text, collector), Err),
    }?;
    collector.note_guess(guessed);
    Ok(format)
}

fn read_xml(text: &str, collector: &mut Collector<'_>) -> Result<&'static str, Error> {
    let root = Reader::new(text)
        .child()?
        .map(|tag| tag.name())
        .unwrap_or_default();
    // Each reads on after the first root, for files that were joined end to end have several.
    let xml = &mut Reader::new(text);
    match root.as_str() {
        "kml" | "document" | "folder" | "placemark" => kml::read(xml, collector).map(|()| "KML"),
        "gpx" => gpx::read(xml, collector).map(|()| "GPX"),
        "event" | "events" => cot::read(xml, collector).map(|()| "CoT"),
        "alert" | "alerts" | "feed" | "edxldistribution" => {
            cap::read(xml, collector).map(|()| "CAP")
        }
        _ => Err(foreign::xml(&root)),
    }
}
