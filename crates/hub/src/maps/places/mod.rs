//! Finding streets and places by name, in the offline vector maps.

mod index;
mod names;
mod words;

use cordon_core::{Place, maps::NamedPlace};

pub(super) use self::index::{Index, Source};
use self::{
    names::Named,
    words::{Fit, fold},
};

const MOST_FOUND: usize = 20;
const MOST_WORDS: usize = 8;
const M_PER_DEGREE: f64 = 111_200.0;
/// Two of a name and kind that lie closer than this are taken for one.
const SAME_STREET_M: f64 = 2500.0;
const SAME_SPOT_M: f64 = 150.0;
/// Within this, being nearer counts for little beside fitting better.
const ON_SCENE_M: f64 = 2000.0;

/// The best first.
pub(super) fn find(indexes: &[&Index], text: &str, near: Option<Place>) -> Vec<NamedPlace> {
    let folded = fold(text);
    let words: Vec<_> = folded.split_whitespace().take(MOST_WORDS).collect();
    let typed = words.join(" ");
    if typed.is_empty() {
        return Vec::new();
    }

    let mut candidates = Vec::new();
    for &index in indexes {
        let found = index.candidates(&typed, near);
        let found = found.inspect_err(|error| tracing::warn!(%error, "cannot search a map"));
        let found = found.into_iter().flatten();
        candidates.extend(found.map(|named| (cost(&named, &typed, near), named, index)));
    }
    candidates.sort_by(|(a, ..), (b, ..)| a.total_cmp(b));

    let mut best: Vec<NamedPlace> = Vec::new();
    for (_, named, index) in candidates {
        if best.len() == MOST_FOUND {
            break;
        }
        if !best.iter().any(|known| is_same(known, &named.place)) {
            let detail = whereabouts(&named.place, index);
            best.push(named.place.with_detail(detail.as_deref()));
        }
    }
    best
}

/// One point is worth being ten times as far away.
fn cost(named: &Named, typed: &str, near: Option<Place>) -> f64 {
    let fit = match Fit::of(typed, &named.words) {
        Fit::Whole => 0.0,
        Fit::Beginning => 2.0,
        Fit::Within => 2.5,
    };
    let obscurity = match &*named.place.kind {
        "city" | "town" => 0.0,
        _ if named.is_settlement => 0.6,
        "street" => 0.8,
        _ => 1.3,
    };
    let away_m = near.map_or(0.0, |near| apart_m(near, named.place.place()));
    fit + obscurity + (ON_SCENE_M + away_m).log10()
}

fn is_same(one: &NamedPlace, other: &NamedPlace) -> bool {
    let reach_m = match &*one.kind {
        "street" | "railway" | "ferry" | "river" | "stream" | "canal" | "water" => SAME_STREET_M,
        _ => SAME_SPOT_M,
    };
    (&one.name, &one.kind) == (&other.name, &other.kind)
        && apart_m(one.place(), other.place()) < reach_m
}

/// Tiles do not say which town a thing is in, so this claims only that one is near.
fn whereabouts(place: &NamedPlace, index: &Index) -> Option<String> {
    let away_m = |town: &NamedPlace| apart_m(town.place(), place.place());
    let towns = index.settlements_around(place.place()).ok()?.into_iter();
    let others = (towns.map(|town| town.place)).filter(|town| town.name != place.name);
    let nearest = others.min_by(|a, b| away_m(a).total_cmp(&away_m(b)))?;
    Some(format!("near {}", nearest.name))
}

/// Good enough to rank by, and far quicker than a geodesic.
fn apart_m(one: Place, other: Place) -> f64 {
    let east = (other.lon - one.lon + 180.0).rem_euclid(360.0) - 180.0;
    let narrowing = one.lat.midpoint(other.lat).to_radians().cos();
    M_PER_DEGREE * (east * narrowing).hypot(other.lat - one.lat)
}
