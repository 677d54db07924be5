//! MGRS and USNG: a zone, a square of 100 km, and as many digits east as north.

use cordon_core::{Place, answers::Location};

use super::{
    Error, Reading,
    grid::{self, POLAR, Zone},
    invalid, located,
};

const SQUARE_M: f64 = 100_000.0;
/// Three zones in a row have columns of their own.
const COLUMNS: [&str; 3] = ["ABCDEFGH", "JKLMNPQR", "STUVWXYZ"];
/// They come round every 2,000 km, and in even zones begin five further on.
const ROWS: &str = "ABCDEFGHJKLMNPQRSTUV";
const ROUND_M: f64 = 20.0 * SQUARE_M;
/// Each half of each polar cap: its letter, its columns, and the number of the first.
const CAPS: [(char, &str, usize); 4] = [
    ('A', "JKLPQRSTUXYZ", 8),
    ('B', "ABCFGHJKLPQR", 20),
    ('Y', "RSTUXYZ", 13),
    ('Z', "ABCFGHJ", 20),
];
const CAP_ROWS: &str = "ABCDEFGHJKLMNPQRSTUVWXYZ";

/// The middle of a reference's own little square, from the corner of the large one.
#[derive(Debug, Clone, Copy)]
struct Offset {
    east_m: f64,
    north_m: f64,
    side_m: f64,
}

pub(super) fn read(text: &str, near: Option<Place>) -> Reading {
    let words = grid::words(text)?;
    let is_digits = |word: &&&str| word.bytes().all(|byte| byte.is_ascii_digit());
    let (head, groups) =
        words.split_at(words.len() - words.iter().rev().take_while(is_digits).count());
    let zone = head
        .first()
        .filter(|word| word.len() <= 2)
        .and_then(|word| word.parse::<u32>().ok());
    let letters = Vec::from_iter(head[usize::from(zone.is_some())..].concat().chars());
    if groups.len() > 2 || !letters.iter().all(char::is_ascii_uppercase) {
        return None;
    }
    let offset = Offset::of(groups);
    // With less to go by than a zone, only what is well-formed and fine enough counts as a
    // reference.
    let fine = offset.clone().ok().filter(|offset| offset.side_m <= 100.0);
    Some(match (zone, &letters[..]) {
        (Some(_), &[band, _, _]) if grid::band(band).is_none() => return None,
        // "12 Elm" is an address.
        (Some(_), [_, _, _]) if groups.is_empty() && head.len() == 2 && text.contains(' ') => {
            return None;
        }
        (Some(number), &[band, column, row]) => {
            offset.and_then(|at| Ok(at.located(in_zone(number, band, [column, row], at)?)))
        }
        (None, &[cap, column, row]) => Ok(fine?.located(on_cap(cap, [column, row], fine?)?)),
        (None, &[column, row]) => shortened(Some([column, row]), fine?, near)?,
        (None, []) if near.is_some() => shortened(None, fine?, near)?,
        _ => return None,
    })
}

impl Offset {
    fn located(self, place: Place) -> Location {
        Location {
            precision_m: Some(self.side_m),
            ..located(place, "MGRS / USNG")
        }
    }

    fn of(groups: &[&str]) -> Result<Self, Error> {
        let digits = groups.concat();
        let (east, north) = digits.split_at(digits.len() / 2);
        if east.len() != north.len()
            || east.len() > 5
            || groups.get(1).is_some_and(|&second| second != north)
        {
            return Err(invalid(
                "a grid reference has as many digits east as north, and at most five of each",
            ));
        }
        let side_m = SQUARE_M / 10_f64.powi(east.len() as i32);
        let middle_m = |digits: &str| (digits.parse().unwrap_or(0.0) + 0.5) * side_m;
        Ok(Self {
            east_m: middle_m(east),
            north_m: middle_m(north),
            side_m,
        })
    }
}

/// The square's corner. Its northing is the first of those that come round.
fn corner(number: u32, [column, row]: [char; 2]) -> Option<(f64, f64)> {
    let column = COLUMNS[(number as usize + 2) % 3].find(column)? + 1;
    let row = (ROWS.find(row)? + if number.is_multiple_of(2) { 15 } else { 0 }) % 20;
    Some((column as f64 * SQUARE_M, row as f64 * SQUARE_M))
}

fn in_zone(number: u32, band: char, square: [char; 2], at: Offset) -> Result<Place, Error> {
    let found = grid::band(band)
        .filter(|_| (1..=60).contains(&number))
        .and_then(|latitudes| {
            let (zone, (east_m, north_m)) = (
                Zone {
                    number,
                    is_north: latitudes.start >= 0.0,
                },
                corner(number, square)?,
            );
            let rounds = (0..5).map(|round| f64::from(round) * ROUND_M + north_m + at.north_m);
            let mut places = rounds.filter_map(|north_m| zone.place(east_m + at.east_m, north_m));
            places.find(|&place| grid::is_in_band(place, &latitudes))
        });
    let [column, row] = square;
    found.ok_or_else(|| {
        invalid(format!(
            "there is no square {column}{row} in zone {number}{band}"
        ))
    })
}

fn on_cap(cap: char, [column, row]: [char; 2], at: Offset) -> Option<Place> {
    let &(_, columns, first_column) = CAPS.iter().find(|(letter, ..)| *letter == cap)?;
    let is_north = cap >= 'Y';
    let column = first_column + columns.find(column)?;
    let row = CAP_ROWS.find(row)? + if is_north { 13 } else { 8 };
    let zone = Zone {
        number: POLAR,
        is_north,
    };
    zone.place(
        column as f64 * SQUARE_M + at.east_m,
        row as f64 * SQUARE_M + at.north_m,
    )
}

/// By voice people leave out the zone, and often the square too.
fn shortened(square: Option<[char; 2]>, at: Offset, near: Option<Place>) -> Reading {
    let Some(near) = near else {
        return Some(Err(Error::NeedsPlace("a grid reference without its zone")));
    };
    let nearest =
        |wanted: f64, every: f64, near: f64| wanted + every * ((near - wanted) / every).round();
    let own = Zone::of(near);
    let place = match square {
        Some(square) => [0, 1, 59].into_iter().find_map(|step| {
            let zone = Zone {
                number: (own.number - 1 + step) % 60 + 1,
                ..own
            };
            let (east_m, north_m) = corner(zone.number, square)?;
            zone.place(
                east_m + at.east_m,
                nearest(north_m + at.north_m, ROUND_M, zone.metres(near)?.1),
            )
        }),
        None => own.metres(near).and_then(|(east_m, north_m)| {
            own.place(
                nearest(at.east_m, SQUARE_M, east_m),
                nearest(at.north_m, SQUARE_M, north_m),
            )
        }),
    }?;
    let note = "It names no zone, so the nearest place with this reference was taken. Check it.";
    Some(Ok(Location {
        notes: vec![note.to_owned()],
        ..at.located(place)
    }))
}
