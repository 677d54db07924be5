//! UTM, with the zone's band or its hemisphere.

use cordon_core::{Place, answers::Location};

use super::{
    Error, Reading,
    grid::{self, Zone},
    invalid, located,
};

/// So near to the map's view, the less usual meaning of an S is the likelier.
const NEARBY_M: f64 = 1_000_000.0;

pub(super) fn read(text: &str, near: Option<Place>) -> Reading {
    let words = grid::words(text)?;
    let (zone, side, metres) = match words[..] {
        [zone, side, ref metres @ ..] if zone.len() <= 2 && zone.parse::<u32>().is_ok() => {
            (zone, side, metres)
        }
        [ref metres @ .., zone, side] if zone.len() <= 2 => (zone, side, metres),
        _ => return None,
    };
    let (easting, northing) = match *metres {
        ["N", north, "E", east] | [north, "N" | "MN", east, "E" | "ME"] => (east, north),
        [east, north]
        | ["E", east, "N", north]
        | [east, "E" | "ME" | "M", north, "N" | "MN" | "M"]
        | [east, "M", "E", north, "M", "N"] => (east, north),
        _ => return None,
    };
    let (number, easting_m, northing_m) = (
        zone.parse().ok()?,
        easting.parse().ok()?,
        northing.parse().ok()?,
    );
    let is_side =
        ["NORTH", "SOUTH"].contains(&side) || (side.len() == 1 && side.parse::<u8>().is_err());
    (is_side && easting_m >= 10_000.0).then(|| locate(number, side, (easting_m, northing_m), near))
}

fn locate(
    number: u32,
    side: &str,
    (easting_m, northing_m): (f64, f64),
    near: Option<Place>,
) -> Result<Location, Error> {
    if !(1..=60).contains(&number) {
        return Err(invalid(format!(
            "there is no UTM zone {number}; they run from 1 to 60"
        )));
    }
    if !(100_000.0..900_000.0).contains(&easting_m) || !(0.0..=10_000_000.0).contains(&northing_m) {
        return Err(invalid(
            "a UTM easting has six digits and comes first, and a northing has at most seven",
        ));
    }
    let [north, south] = [true, false].map(|is_north| {
        let place = Zone { number, is_north }.place(easting_m, northing_m);
        place.filter(|place| (-80.5..=84.5).contains(&place.lat))
    });
    let band = side.chars().next().and_then(grid::band);
    let in_band = |place: &Place| {
        band.as_ref()
            .is_some_and(|band| grid::is_in_band(*place, band))
    };
    let is_nearby = |place: &Place| near.is_some_and(|near| near.distance_m(*place) < NEARBY_M);
    let (place, note) = match side {
        "N" | "NORTH" => (north, None),
        "SOUTH" => (south, None),
        "S" if north.is_some_and(|north| in_band(&north))
            && !south.is_some_and(|south| is_nearby(&south)) =>
        {
            (
                north,
                Some(format!(
                    "S was read as band S, north of the equator. For the southern hemisphere \
                     write {number} south."
                )),
            )
        }
        "S" => (
            south,
            Some("S was read as the southern hemisphere, and not as band S.".to_owned()),
        ),
        _ => ([north, south].into_iter().flatten().find(in_band), None),
    };
    let place = place.ok_or_else(|| {
        invalid(format!(
            "northing {northing_m} does not lie in zone {number} {side}"
        ))
    })?;
    Ok(Location {
        notes: Vec::from_iter(note),
        ..located(place, "UTM")
    })
}
