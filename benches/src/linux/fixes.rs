//! What a fix costs the core, as zones and members that are not near it are added.

use std::time::{Duration, Instant};

use cordon_core::{
    Actor, Command, Context, Limits, MemberId, Place, State, Timestamp,
    members::{AddMember, Discipline, Role},
    positions::{Fix, ReportPositions},
    zones::{CreateZones, NewZone},
};
use fastrand::Rng;
use serde_json::json;

use super::{Samples, verdict};

const COLUMNS: usize = 100;
/// The rows of zones among which members walk. All further rows are out of their way.
const WALKED_ROWS: usize = 20;
const SPACING_M: f64 = 300.0;
const WALKERS: usize = 1000;
const ROUNDS: usize = 40;

pub(super) fn run() {
    println!("fixes: 1,000 members walk among 2,000 zones; milliseconds for a fix from each");
    let mut incidents = [(2_000, 0), (20_000, 0), (20_000, 18_000)].map(Incident::new);
    let mut times = [(); 3].map(|()| Vec::new());
    // In turns, so that whatever else the machine does falls on all alike.
    for _ in 0..ROUNDS {
        for (incident, times) in incidents.iter_mut().zip(&mut times) {
            times.push(incident.round().as_secs_f64() * 1000.0);
        }
    }
    let [few, many, crowded] = times.map(Samples::new);
    few.print("baseline: 2,000 zones");
    for (what, times) in [
        ("20,000 zones", many),
        ("20,000 zones and 19,000 members", crowded),
    ] {
        times.print(what);
        let ratio = times.percentile(50) / few.percentile(50);
        verdict("at most twice", ratio <= 2.0, ratio);
    }
}

struct Incident {
    state: State,
    now: Timestamp,
    admin: MemberId,
    walkers: Vec<(MemberId, Place)>,
    luck: Rng,
}

impl Incident {
    fn new((zones, bystanders): (usize, usize)) -> Self {
        let mut incident = Self {
            state: State::default(),
            now: Timestamp::from_unix_ms(0),
            admin: MemberId::default(),
            walkers: Vec::new(),
            luck: Rng::with_seed(1),
        };
        incident.admin = incident.add(0, Role::Admin);
        let walked = WALKED_ROWS * COLUMNS;
        for n in 1..=WALKERS + bystanders {
            let member = incident.add(n, Role::Responder);
            let place = cell(if n <= WALKERS {
                2 * n - 1
            } else {
                walked + n - WALKERS
            });
            incident.report(&[(member, place)]);
            incident
                .walkers
                .extend((n <= WALKERS).then_some((member, place)));
        }
        let drafts = (0..zones).map(|n| {
            let carrier = (n < walked && n % 100 == 3).then(|| incident.walkers[n / 2].0);
            zone(n, carrier).prepare(&Limits::default()).unwrap()
        });
        let drafts = CreateZones(drafts.collect());
        incident.execute(Actor::Hub, drafts);
        incident
    }

    fn round(&mut self) -> Duration {
        self.now = self.now + Duration::from_secs(5);
        for (_, place) in &mut self.walkers {
            *place = place.travel(360.0 * self.luck.f64(), 40.0);
        }
        let (walkers, began) = (self.walkers.clone(), Instant::now());
        self.report(&walkers);
        began.elapsed()
    }

    fn add(&mut self, number: usize, role: Role) -> MemberId {
        let member = AddMember::new(number.to_string(), role, Discipline::Fire);
        self.execute(Actor::Hub, member).0
    }

    fn report(&mut self, places: &[(MemberId, Place)]) {
        let fixes = places.iter().map(|&(member, place)| {
            let mut fix = Fix::new(place, Some(self.now));
            fix.member = Some(member);
            Ok(fix)
        });
        self.execute(Actor::Member(self.admin), ReportPositions(fixes.collect()));
    }

    fn execute<C: Command>(&mut self, actor: Actor, command: C) -> C::Output {
        let context = Context::new(actor, self.now, Limits::default());
        self.state.execute(context, command).unwrap().0
    }
}

fn cell(number: usize) -> Place {
    let (row, column) = ((number / COLUMNS) as f64, (number % COLUMNS) as f64);
    Place {
        lat: 60.0,
        lon: 24.0,
    }
    .travel(0.0, row * SPACING_M)
    .travel(90.0, column * SPACING_M)
}

/// Mostly 32-gons, with some narrowed by a selector, some only a selector, and some that move.
fn zone(number: usize, carrier: Option<MemberId>) -> NewZone {
    let centre = cell(number);
    let mut zone = json!({"name": "Sector", "capabilities": {"call_group": false}});
    let corners = (0..32).map(|n| centre.travel(f64::from(n) * 11.25, 120.0));
    let ring: Vec<_> = corners.map(|corner| [corner.lon, corner.lat]).collect();
    match (carrier, number % 100) {
        (Some(member), _) => zone["around"] = json!({"member": member, "radius_m": 120}),
        (None, 7) => zone["who"] = json!({"within_m": 120, "of": centre}),
        (None, _) => {
            zone["geometry"] = json!({"type": "Polygon", "coordinates": [ring]});
            zone["who"] = json!(
                number
                    .is_multiple_of(10)
                    .then(|| json!({"discipline": "fire"}))
            );
        }
    }
    serde_json::from_value(zone).unwrap()
}
