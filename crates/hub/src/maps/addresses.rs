//! Looking up addresses with Nominatim, within its usage policy: one request at a time, a second
//! apart, and none twice.

use std::{
    collections::VecDeque,
    sync::{Mutex, PoisonError},
    time::Duration,
};

use axum::http::HeaderMap;
use cordon_core::{
    Place,
    maps::{AddressSearch, NamedPlace},
};
use serde::Deserialize;
use tokio::time::{Instant, timeout};
use url::Url;

use super::{Error, Maps, settings::Server};
use crate::web::{self, Trouble, Web};

const ATTRIBUTION: &str = "Search by Nominatim, data © OpenStreetMap contributors";
const PAUSE: Duration = Duration::from_secs(1);
const LONGEST_WAIT: Duration = Duration::from_secs(10);
const MOST_REMEMBERED: usize = 1000;
const LARGEST_ANSWER_BYTES: u64 = 1 << 20;
/// The server is told no more closely than this where the incident is.
const VIEW_DEGREES: f64 = 0.25;

#[derive(Debug)]
pub(super) struct Nominatim {
    server: Server,
    pace: Pace,
    /// In memory only, since an address may be a caller's. The newest is first.
    answers: Mutex<VecDeque<(Question, Vec<NamedPlace>)>>,
}

#[derive(Debug, PartialEq)]
struct Question {
    text: String,
    viewbox: Option<String>,
}

#[derive(Deserialize)]
struct Found {
    lat: String,
    lon: String,
    display_name: String,
    name: Option<String>,
    #[serde(rename = "type")]
    kind: Option<String>,
    addresstype: Option<String>,
}

impl Maps {
    pub(crate) fn address_search(&self) -> AddressSearch {
        let mut search = AddressSearch::default();
        search.enabled = self.catalogue.read().address_search;
        search.attribution = ATTRIBUTION.to_owned();
        search.server = self.nominatim.server.host().to_owned();
        search
    }

    pub(crate) fn switch_address_search(&self, on: bool) -> Result<(), Error> {
        self.catalogue.change(|kept| kept.address_search = on)
    }

    pub(crate) async fn find_addresses(
        &self,
        text: &str,
        near: Option<Place>,
    ) -> Result<Vec<NamedPlace>, Error> {
        if !self.catalogue.read().address_search {
            return Err(Error::AddressSearchOff);
        }
        let words: Vec<_> = text.split_whitespace().collect();
        if words.is_empty() {
            return Ok(Vec::new());
        }
        let question = Question {
            text: words.join(" ").to_lowercase(),
            viewbox: near.map(viewbox),
        };
        Ok(self.nominatim.answer(question, &self.web).await?)
    }
}

impl Nominatim {
    pub(super) fn new(server: Server) -> Self {
        Self {
            server,
            pace: Pace::default(),
            answers: Mutex::default(),
        }
    }

    async fn answer(&self, question: Question, web: &Web) -> Result<Vec<NamedPlace>, Trouble> {
        if let Some(known) = self.recall(&question) {
            return Ok(known);
        }
        let asking = async {
            // Whoever was ahead in the line may have asked the same.
            if let Some(known) = self.recall(&question) {
                return Ok(known);
            }
            let answer = web.get(self.url(&question), HeaderMap::new(), LARGEST_ANSWER_BYTES);
            let places = places(&web::found(answer.await?)?)?;
            let mut answers = self.answers.lock().unwrap_or_else(PoisonError::into_inner);
            answers.push_front((question, places.clone()));
            answers.truncate(MOST_REMEMBERED);
            Ok(places)
        };
        self.pace.in_turn(asking).await
    }

    fn recall(&self, question: &Question) -> Option<Vec<NamedPlace>> {
        let answers = self.answers.lock().unwrap_or_else(PoisonError::into_inner);
        let (_, places) = answers.iter().find(|(asked, _)| asked == question)?;
        Some(places.clone())
    }

    fn url(&self, Question { text, viewbox }: &Question) -> Url {
        let mut url = self.server.0.clone();
        url.set_path(&format!("{}/search", url.path().trim_end_matches('/')));
        url.query_pairs_mut()
            .extend_pairs([("q", &**text), ("format", "jsonv2"), ("limit", "10")])
            .extend_pairs(viewbox.as_ref().map(|viewbox| ("viewbox", viewbox)));
        url
    }
}

/// When the next request may go.
#[derive(Debug, Default)]
struct Pace(tokio::sync::Mutex<Option<Instant>>);

impl Pace {
    async fn in_turn<T>(
        &self,
        request: impl Future<Output = Result<T, Trouble>>,
    ) -> Result<T, Trouble> {
        let turn = async {
            let next = self.0.lock().await;
            tokio::time::sleep_until(next.unwrap_or_else(Instant::now)).await;
            next
        };
        let turn = timeout(LONGEST_WAIT, turn).await;
        let mut next = turn.map_err(|_| Trouble::Overworked(PAUSE))?;
        // For a caller who hangs up before the answer.
        *next = Some(Instant::now() + 2 * PAUSE);
        let answer = request.await;
        let rest = answer.as_ref().err().map(Trouble::rest).unwrap_or_default();
        *next = Some(Instant::now() + rest.max(PAUSE));
        answer
    }
}

fn viewbox(Place { lat, lon }: Place) -> String {
    let [x, y] = [lon, lat].map(|degrees| (degrees / VIEW_DEGREES).round() * VIEW_DEGREES);
    let [west, east] = [x - VIEW_DEGREES, x + VIEW_DEGREES].map(|x| x.clamp(-180.0, 180.0));
    let [south, north] = [y - VIEW_DEGREES, y + VIEW_DEGREES].map(|y| y.clamp(-90.0, 90.0));
    format!("{west},{south},{east},{north}")
}

fn places(json: &[u8]) -> Result<Vec<NamedPlace>, Trouble> {
    let found: Vec<Found> =
        serde_json::from_slice(json).map_err(|_| Trouble::Unexpected("a list of addresses"))?;
    Ok(found.iter().filter_map(Found::place).collect())
}

impl Found {
    fn place(&self) -> Option<NamedPlace> {
        let place = Place::checked(self.lat.parse().ok()?, self.lon.parse().ok()?).ok()?;
        let whole = &*self.display_name;
        let name = match self.name.as_deref() {
            Some(name) if !name.is_empty() => name,
            // A house has no name but its number and street, which come first.
            _ => (whole.match_indices(", ").nth(1)).map_or(whole, |(end, _)| &whole[..end]),
        };
        let rest = whole.strip_prefix(name).unwrap_or(whole);
        let kind = match self.addresstype.as_deref() {
            Some("road") => "street",
            Some("place" | "building") => "address",
            Some("amenity") | None => self.kind.as_deref().unwrap_or("address"),
            Some(kind) => kind,
        };
        let detail = rest.trim_start_matches([',', ' ']);
        Some(NamedPlace::new(name, kind, place).with_detail(Some(detail)))
    }
}

#[cfg(test)]
mod tests {
    use futures_util::future::join_all;

    use super::*;
    use crate::maps::tests::mangled;

    const HOUSE: &str = r#"[{"lat": "60.17", "lon": "24.94", "name": "", "addresstype": "place",
        "display_name": "1, Kaivokatu, Kluuvi, Helsinki"}]"#;

    #[tokio::test(start_paused = true)]
    async fn requests_go_a_second_apart_and_a_long_line_is_turned_away() {
        let (pace, start) = (Pace::default(), Instant::now());
        let asking = (0..15).map(|_| pace.in_turn(async { Ok(start.elapsed().as_secs()) }));
        let answers = join_all(asking).await;
        let times: Vec<_> = answers.iter().flatten().copied().collect();
        assert_eq!(times[..10], [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
        assert_eq!(answers[14], Err(Trouble::Overworked(PAUSE)));
    }

    #[test]
    fn a_house_is_named_by_its_number_and_street() {
        let [house] = &*places(HOUSE.as_bytes()).unwrap() else {
            panic!("one was sent");
        };
        assert_eq!((&*house.name, &*house.kind), ("1, Kaivokatu", "address"));
        assert_eq!(house.detail.as_deref(), Some("Kluuvi, Helsinki"));
    }

    #[test]
    fn no_answer_makes_the_reader_panic() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..2000 {
            drop(places(&mangled(HOUSE.as_bytes(), &mut random)));
        }
    }
}
