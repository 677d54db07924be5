//! Searches, cards and fixes in a full hub, with 200 disclosure rules and with none.

use std::time::Instant;

use cordon_core::{Place, sight::OpenCard};
use cordon_tests::{Api, Device, HubProcess};
use fastrand::Rng;
use futures_util::{StreamExt, stream};
use serde_json::{Value, json};

use super::{Samples, verdict};

const MEMBERS: usize = 20_000;
const RULES: usize = 200;
const ZONES: usize = 20;
const WALKERS: usize = 1000;
/// Phones on the stream, each with a card open.
const WATCHERS: usize = 20;
const ROUNDS: usize = 60;
const TARGET_MS: f64 = 50.0;
const TARGET_RATIO: f64 = 1.2;

const CENTRE: Place = Place {
    lat: 60.17,
    lon: 24.94,
};
const SKILLS: [&str; 5] = [
    "Hazmat technician",
    "Paramedic",
    "Rope rescue",
    "Diving",
    "Drone pilot",
];
const RANKS: [&str; 4] = ["Firefighter", "Lieutenant", "Captain", "Chief"];
const FIELDS: [&str; 6] = [
    "medical",
    "skills",
    "rank",
    "phone",
    "certificates",
    "position",
];
const SEARCHES: [&str; 4] = [
    "nearest+available+hazmat+technician&near=60.17,24.94",
    "&near=60.17,24.94",
    "rank:captain+rope",
    "allergy",
];

pub(super) async fn run() {
    println!("cards: 20,000 members with full cards");
    let mut agencies = [Agency::new(0).await, Agency::new(RULES).await];
    for (who, is_admin) in [("an administrator", true), ("a responder", false)] {
        let searches = SEARCHES.map(|words| format!("/directory?q={words}"));
        for path in searches
            .iter()
            .map(String::as_str)
            .chain(["/members/m500/card"])
        {
            println!("  {path}, as {who}");
            let [bare, ruled] = in_turns(&mut agencies, async |agency| {
                let caller = if is_admin {
                    &*agency.hub
                } else {
                    &agency.responder
                };
                timed(caller.get(path)).await
            })
            .await;
            let [bare, ruled] = [bare, ruled].map(|times| times.percentile(95));
            verdict(
                "both p95 under 50 ms",
                bare.max(ruled) < TARGET_MS,
                ruled / bare,
            );
        }
    }

    println!("  a fix from each of 1,000, until all who watch have been told");
    let [bare, ruled] = in_turns(&mut agencies, Agency::walk).await;
    let ratio = ruled.percentile(50) / bare.percentile(50);
    verdict("under 1.2 times", ratio < TARGET_RATIO, ratio);
}

/// So that whatever else the machine does falls on both alike.
async fn in_turns(
    agencies: &mut [Agency; 2],
    measure: impl AsyncFn(&mut Agency) -> f64,
) -> [Samples; 2] {
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..ROUNDS {
        for (agency, times) in agencies.iter_mut().zip(&mut times) {
            times.push(measure(agency).await);
        }
    }
    let [bare, ruled] = times.map(Samples::new);
    bare.print("baseline: the default rule");
    ruled.print("200 rules");
    [bare, ruled]
}

async fn timed<T>(work: impl Future<Output = T>) -> f64 {
    let began = Instant::now();
    work.await;
    began.elapsed().as_secs_f64() * 1000.0
}

struct Agency {
    hub: HubProcess,
    responder: Api,
    /// The console comes first.
    watchers: Vec<Device>,
    places: Vec<Place>,
    luck: Rng,
}

impl Agency {
    async fn new(rules: usize) -> Self {
        let hub = HubProcess::start_with(&[], "[limits]\nrequests_per_s = 10000").await;
        let mut luck = Rng::with_seed(1);
        let mut somewhere = || CENTRE.travel(360.0 * luck.f64(), 10_000.0 * luck.f64().sqrt());
        for _ in 0..ZONES {
            let Place { lat, lon } = somewhere();
            hub.post(
                "/zones",
                json!({"name": "Sector", "circle": {"lat": lat, "lon": lon, "radius_m": 400}}),
            )
            .await;
        }
        hub.post("/incidents", json!({"name": "Flood", "severity": 3}))
            .await;
        let mut phones = Vec::new();
        for n in 0..WATCHERS {
            phones.push(hub.add(member(n)).await);
        }
        let adding = stream::iter(WATCHERS..MEMBERS - 1).map(|n| hub.post("/members", member(n)));
        adding.buffered(32).for_each(async |_| ()).await;
        hub.talkgroup(&Vec::from_iter(&phones)).await;
        let places: Vec<_> = (0..MEMBERS - 1).map(|_| somewhere()).collect();
        for (n, batch) in places.chunks(WALKERS).enumerate() {
            hub.post("/positions", fixes(n * WALKERS, batch)).await;
        }
        for n in 0..rules {
            hub.post("/disclosure-rules", rule(n)).await;
        }

        let mut watchers = vec![Device::connect(&hub).await];
        for (n, phone) in phones.iter().enumerate() {
            let (device, member) = (
                Device::connect(phone).await,
                format!("m{}", 100 + n).parse().unwrap(),
            );
            device
                .live
                .open_cards(vec![OpenCard { member, r#as: None }]);
            watchers.push(device);
        }
        Self {
            hub,
            responder: phones.swap_remove(0),
            watchers,
            places,
            luck,
        }
    }

    async fn walk(&mut self) -> f64 {
        for place in &mut self.places[..WALKERS] {
            *place = place.travel(360.0 * self.luck.f64(), 2.0);
        }
        let fixes = fixes(0, &self.places[..WALKERS]);
        // A round of news is held back for a moment after the one before.
        tokio::time::sleep(std::time::Duration::from_millis(100)).await;
        let took = timed(async {
            self.hub.post("/positions", fixes).await;
            // The engine takes no request while it is telling a round.
            self.hub.get("/settings").await
        });
        let took = took.await;
        for watcher in &mut self.watchers {
            watcher.catch_up().await;
        }
        took
    }
}

fn member(n: usize) -> Value {
    let card = json!({
        "name": format!("Firstname{} Lastname{n}", n % 300),
        "agency": format!("Agency {}", n % 7),
        "availability": if n.is_multiple_of(3) { "assigned" } else { "available" },
        "rank": RANKS[n % 4],
        "department": format!("Station {}", n % 200),
        "badge_number": n.to_string(),
        "access_level": n % 5,
        "date_of_birth": "1988-04-12",
        "skills": [SKILLS[n % 5], SKILLS[n / 5 % 5]],
        "certificates": [{"name": "Breathing apparatus", "expires": "2099-01-01"}],
        "experience": "Twelve years in the brigade, four of them as a crew leader.",
        "medical": "Allergy to penicillin",
        "phone": format!("+1 202 555 {n:05}"),
        "email": format!("member{n}@example.org"),
    });
    json!({"callsign": format!("Unit {n}"), "card": card})
}

/// Each kind of condition in turn.
fn rule(n: usize) -> Value {
    let (zone, skill) = (
        format!("z{}", 1 + n % ZONES),
        json!({"card": {"skills": SKILLS[n % 5]}}),
    );
    let station = json!({"card": {"department": format!("Station {n}")}});
    let (viewer, subject) = match n % 7 {
        0 => (
            json!({"all": [skill, {"within_m": 100 + n, "of": "subject"}]}),
            Value::Null,
        ),
        1 => (json!({"card": {"rank": RANKS[n % 4]}}), station),
        2 => (json!({"shares_talkgroup_with": "subject"}), skill),
        3 => (
            json!({"within_m": 500, "of": {"zone": zone}}),
            json!({"in_zone": zone}),
        ),
        4 => (
            json!({"severity_at_least": 1 + n % 5}),
            json!({"in_zone": zone}),
        ),
        5 => (json!({"same_card": "agency"}), station),
        _ => (json!({"members": [format!("m{}", 2 + n)]}), skill),
    };
    json!({"viewer": viewer, "subject": subject, "fields": [FIELDS[n % 6]]})
}

fn fixes(first: usize, places: &[Place]) -> Value {
    let fix = |(n, place): (usize, &Place)| {
        let member = format!("m{}", n + 2);
        json!({"member": member, "lat": place.lat, "lon": place.lon})
    };
    (first..).zip(places).map(fix).collect()
}
