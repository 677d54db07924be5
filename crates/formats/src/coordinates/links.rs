//! `geo:` URIs, and links to web maps. Nothing is fetched: the place must be in the link itself.

use cordon_core::answers::Location;
use percent_encoding::percent_decode_str;

use super::{Error, Reading, invalid, read_plain};

/// Parameters that hold a pin, the most telling first, and those that only centre the map.
const PINS: [&str; 9] = [
    "coordinate",
    "destination",
    "daddr",
    "q",
    "query",
    "to",
    "marker",
    "pin",
    "pt",
];
const VIEWS: [&str; 4] = ["ll", "center", "cp", "sll"];
const SHORTENERS: [&str; 5] = [
    "goo.gl/",
    "g.co/",
    "osm.org/go/",
    "maps.apple/p/",
    "bit.ly/",
];
const ONLY_A_VIEW: &str = "The link has no pin. This is the middle of the view that it opens.";

pub(super) fn read(text: &str) -> Reading {
    let is_link = |word: &&str| {
        let word = word.to_ascii_lowercase();
        let host = word.split_once('/').map_or("", |(host, _)| host);
        word.contains("://")
            || (host.contains('.')
                && host.ends_with(|c: char| c.is_ascii_alphabetic())
                && host.starts_with(|c: char| c.is_ascii_alphabetic())
                && word.contains(['?', '#', '@', '+']))
    };
    let text = text.trim();
    if text
        .get(..4)
        .is_some_and(|scheme| scheme.eq_ignore_ascii_case("geo:"))
    {
        return Some(read_geo(&text[4..]));
    }
    let link = text.split_whitespace().find(is_link)?;
    Some(read_link(link.trim_matches(['<', '>', '"'])))
}

/// RFC 5870, and Android's `geo:0,0?q=place(label)`.
fn read_geo(uri: &str) -> Result<Location, Error> {
    let (path, query) = uri.split_once('?').unwrap_or((uri, ""));
    if parameter(path, "crs").is_some_and(|crs| !crs.eq_ignore_ascii_case("wgs84")) {
        return Err(invalid("this geo: URI is not in WGS 84"));
    }
    let numbers = path.split(';').next().unwrap_or_default().split(',');
    let own = place(&Vec::from_iter(numbers.take(2)).join(", ")).filter(|own| {
        query.is_empty()
            || !own
                .as_ref()
                .is_ok_and(|own| (own.lat, own.lon) == (0.0, 0.0))
    });
    let found = parameter(query, "q").and_then(place).or(own);
    Ok(Location {
        notation: "geo: URI".to_owned(),
        precision_m: parameter(path, "u")
            .and_then(|u| u.parse().ok())
            .filter(|u: &f64| u.is_normal() && *u > 0.0),
        ..found.ok_or_else(|| invalid("this geo: URI holds no coordinate"))??
    })
}

fn read_link(link: &str) -> Result<Location, Error> {
    let found = match (pin(link), view(link)) {
        (Some(pin), _) => pin?,
        (None, Some(view)) => Location {
            notes: vec![ONLY_A_VIEW.to_owned()],
            ..view?
        },
        _ if SHORTENERS.iter().any(|host| link.contains(host)) => {
            return Err(invalid(
                "a shortened link does not hold its place; open it in a browser, and copy the \
                 long one",
            ));
        }
        _ => return Err(invalid("this link holds no coordinate")),
    };
    Ok(Location {
        notation: "map link".to_owned(),
        ..found
    })
}

fn pin(link: &str) -> Reading {
    let google = || {
        let (lat, rest) = link.rsplit_once("!3d")?.1.split_once("!4d")?;
        pair(lat, rest.split(['!', '?', '&']).next()?)
    };
    let in_path = || {
        let segments = link.split(['?', '#']).next()?.split('/').rev();
        let mut segments = segments.filter(|segment| segment.contains([',', '+', '%']));
        segments.find_map(|segment| place(segment).filter(Result::is_ok))
    };
    google()
        .or_else(|| pair(parameter(link, "mlat")?, parameter(link, "mlon")?))
        .or_else(|| PINS.iter().find_map(|name| named_place(link, name)))
        .or_else(in_path)
}

fn view(link: &str) -> Reading {
    let after = |mark, separator, skipped| {
        let mut numbers = link
            .split_once(mark)?
            .1
            .split([separator, '&'])
            .skip(skipped);
        pair(numbers.next()?, numbers.next()?.split(['/', '?']).next()?)
    };
    let longitude = || ["lon", "lng"].iter().find_map(|name| parameter(link, name));
    after("/@", ',', 0)
        .or_else(|| after("map=", '/', 1))
        .or_else(|| VIEWS.iter().find_map(|name| named_place(link, name)))
        .or_else(|| pair(parameter(link, "lat")?, longitude()?))
}

fn named_place(link: &str, name: &str) -> Reading {
    let value = parameter(link, name)?;
    // These put the longitude first.
    if ["yandex.", "arcgis."]
        .iter()
        .any(|host| link.contains(host))
    {
        let value = percent_decode_str(value).decode_utf8_lossy();
        let mut numbers = value.split(',');
        let lon = numbers.next()?;
        return pair(numbers.next()?, lon);
    }
    place(value)
}

fn parameter<'a>(link: &'a str, name: &str) -> Option<&'a str> {
    let mut pairs = link
        .split(['?', '&', '#', ';'])
        .filter_map(|pair| pair.split_once('='));
    pairs
        .find(|(key, _)| key.eq_ignore_ascii_case(name))
        .map(|(_, value)| value)
}

fn pair(lat: &str, lon: &str) -> Reading {
    place(&format!("{lat}, {lon}"))
}

/// A plus may be a space, a sign, or the plus of a plus code.
fn place(encoded: &str) -> Reading {
    let mut spellings = [encoded.to_owned(), encoded.replace('+', " ")].into_iter();
    spellings.find_map(|spelling| {
        let text = percent_decode_str(&spelling).decode_utf8_lossy();
        let unlabelled = text.trim_start_matches("loc:").split('(').next()?;
        read_plain(unlabelled, None).filter(|read| !matches!(read, Err(Error::NeedsPlace(_))))
    })
}
