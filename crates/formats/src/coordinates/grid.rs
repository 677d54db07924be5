//! The zones and bands that UTM and MGRS share.

use std::ops::Range;

use cordon_core::Place;
use proj_core::Transform;

const BANDS: &str = "CDEFGHJKLMNPQRSTUVWX";
const WGS_84: u32 = 4326;
/// The number that stands for the polar caps, which are projected in another way.
pub(super) const POLAR: u32 = 61;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Zone {
    pub(super) number: u32,
    pub(super) is_north: bool,
}

impl Zone {
    /// Norway and Svalbard have zones of their own widths.
    pub(super) fn of(Place { lat, lon }: Place) -> Self {
        let number = match (lat, lon) {
            (56.0..64.0, 3.0..12.0) => 32,
            (72.0.., 0.0..42.0) => 31 + 2 * ((lon + 3.0) / 12.0) as u32,
            _ => 1 + ((lon + 180.0) / 6.0) as u32 % 60,
        };
        let is_north = lat >= 0.0;
        Self { number, is_north }
    }

    pub(super) fn place(self, easting_m: f64, northing_m: f64) -> Option<Place> {
        let transform = Transform::from_epsg(self.epsg(), WGS_84).ok()?;
        let (lon, lat) = transform.convert((easting_m, northing_m)).ok()?;
        Place::checked(lat, lon).ok()
    }

    /// Easting and northing.
    pub(super) fn metres(self, Place { lat, lon }: Place) -> Option<(f64, f64)> {
        Transform::from_epsg(WGS_84, self.epsg())
            .ok()?
            .convert((lon, lat))
            .ok()
    }

    fn epsg(self) -> u32 {
        self.number + if self.is_north { 32600 } else { 32700 }
    }
}

/// The latitudes of a band.
pub(super) fn band(letter: char) -> Option<Range<f64>> {
    let south = -80.0 + 8.0 * BANDS.find(letter)? as f64;
    Some(south..south + if letter == 'X' { 12.0 } else { 8.0 })
}

/// A square on the band's edge may have its middle outside it.
pub(super) fn is_in_band(place: Place, band: &Range<f64>) -> bool {
    (band.start - 0.6..band.end + 0.6).contains(&place.lat)
}

/// Its runs of letters and its runs of digits, or `None` if it has other signs than those of a
/// grid reference. The notation's own name is left out.
pub(super) fn words(text: &str) -> Option<Vec<&str>> {
    let is_number = |c: char| c.is_ascii_digit() || c == '.';
    let mut words = Vec::new();
    for mut rest in text.split(|c: char| c.is_whitespace() || ",;:/\"".contains(c)) {
        while let Some(first) = rest.chars().next() {
            let is_alike = |c: char| {
                if is_number(first) {
                    is_number(c)
                } else {
                    c.is_ascii_uppercase()
                }
            };
            let word;
            (word, rest) = rest.split_at(rest.find(|c| !is_alike(c)).unwrap_or(rest.len()));
            match word {
                "" => return None,
                "UTM" | "ZONE" | "MGRS" | "USNG" | "GRID" => {}
                _ => words.push(word),
            }
        }
    }
    Some(words)
}
