//! Taking in a batch of fixes.

use std::time::Duration;

use serde::{Deserialize, Deserializer, Serialize, de::IgnoredAny};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Position, PositionEvent, track::is_inaccurate};
use crate::{
    Command, Decision, MemberId, Place, Refusal, State, Timestamp,
    capabilities::{self, Capability, Cause, Reporting, would_hide},
    members::{Member, MemberEvent},
    refusal::at_most,
    zones::{self, Step},
};

/// A clock further ahead than this would make every later fix look late, and freeze the member.
const FURTHEST_AHEAD: Duration = Duration::from_secs(120);
const FASTEST_MPS: f32 = 1000.0;

/// A position as a device sends it. Other fields are ignored.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, TS, ToSchema)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct Fix {
    pub lat: f64,
    pub lon: f64,
    /// When it was taken; by default, when it arrives.
    pub time: Option<Timestamp>,
    pub accuracy_m: Option<f64>,
    /// This and the heading are left out if they make no sense, and the fix is kept.
    #[serde(
        default,
        deserialize_with = "lenient",
        skip_serializing_if = "Option::is_none"
    )]
    pub speed_mps: Option<f32>,
    #[serde(
        default,
        deserialize_with = "lenient",
        skip_serializing_if = "Option::is_none"
    )]
    pub heading_deg: Option<f32>,
    /// Whose it is, if not the sender's. For administrators only.
    pub member: Option<MemberId>,
}

impl Fix {
    pub fn new(Place { lat, lon }: Place, time: Option<Timestamp>) -> Self {
        Self {
            lat,
            lon,
            time,
            accuracy_m: None,
            speed_mps: None,
            heading_deg: None,
            member: None,
        }
    }
}

fn lenient<'de, D: Deserializer<'de>>(field: D) -> Result<Option<f32>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Written {
        Number(f32),
        Other(IgnoredAny),
    }
    Ok(match Written::deserialize(field)? {
        Written::Number(number) => Some(number),
        Written::Other(_) => None,
    })
}

/// A fix that was left out of its batch.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct RejectedFix {
    /// Its place in the batch, from 0.
    pub index: usize,
    pub detail: String,
}

/// One bad fix does not lose the rest. A batch with no good one is refused.
///
/// An entry is an `Err` where the door that it came through could not read it as a fix at all.
#[derive(Debug, Clone)]
pub struct ReportPositions(pub Vec<Result<Fix, Refusal>>);

impl Command for ReportPositions {
    type Output = Vec<RejectedFix>;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let rejected = RelayPositions(self.0).decide(decision)?;
        // The answer carries the sender's policy.
        capabilities::note_delivery(decision, None)?;
        Ok(rejected)
    }
}

/// As [`ReportPositions`], from an app that is not answered with its policy.
#[derive(Debug, Clone)]
pub struct RelayPositions(pub Vec<Result<Fix, Refusal>>);

impl Command for RelayPositions {
    type Output = Vec<RejectedFix>;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal> {
        let Self(batch) = self;
        let limit = decision.limits.fixes_per_batch;
        at_most(batch.len(), limit, "fixes in a batch")?;
        let caller = decision.caller()?;
        let mut owners = batch.iter().flatten().filter_map(|fix| fix.member);
        if owners.any(|member| member != caller.id) {
            caller.role.require_admin()?;
        }

        let (mut arrivals, mut faults) = (Vec::new(), Vec::new());
        for (index, fix) in batch.into_iter().enumerate() {
            match fix.and_then(|fix| Arrival::checked(fix, caller.id, decision)) {
                Ok(arrival) => arrivals.push(arrival),
                Err(fault) => faults.push((index, fault)),
            }
        }
        if let (true, Some((index, fault))) = (arrivals.is_empty(), faults.first()) {
            return Err(fault.clone().within(format_args!("[{index}]")));
        }

        // A device that was offline may empty its buffer in any order.
        arrivals.sort_by_key(|arrival| arrival.position.time);
        for arrival in arrivals {
            arrival.take_in(decision);
        }
        let rejected = faults.into_iter().map(|(index, fault)| RejectedFix {
            index,
            detail: fault.to_string(),
        });
        Ok(rejected.collect())
    }
}

struct Arrival {
    member: MemberId,
    position: Position,
    /// A fix with no time of its own may have waited anywhere, so it implies no speed.
    timed: bool,
}

impl Arrival {
    fn checked(fix: Fix, sender: MemberId, decision: &Decision<'_>) -> Result<Self, Refusal> {
        let Place { lat, lon } = Place::checked(fix.lat, fix.lon)?;
        if fix.accuracy_m.is_some_and(|m| !m.is_finite() || m < 0.0) {
            return Err(Refusal::invalid("accuracy_m", "must be 0 or more"));
        }
        decision.state().members.check_all("member", &fix.member)?;
        let credible = |time: &Timestamp| time.since(decision.now) <= FURTHEST_AHEAD;
        let mut position = Position {
            lat,
            lon,
            time: fix.time.filter(credible).unwrap_or(decision.now),
            accuracy_m: fix.accuracy_m,
            speed_mps: fix
                .speed_mps
                .filter(|speed| (0.0..=FASTEST_MPS).contains(speed)),
            heading_deg: fix
                .heading_deg
                .filter(|heading| (0.0..=360.0).contains(heading)),
            doubtful: false,
        };
        position.doubtful = is_inaccurate(&position);
        Ok(Self {
            member: fix.member.unwrap_or(sender),
            position,
            timed: fix.time.is_some(),
        })
    }

    fn take_in(self, decision: &mut Decision<'_>) {
        let state = decision.state();
        let Ok(member) = state.members.get(self.member) else {
            return;
        };
        let mut position = self.position;
        let latest_time = member.track.latest().map(|latest| latest.time);
        if !self.timed {
            // It is the newest, even if the device's clock runs fast or the hub's has stepped back.
            position.time = position.time.max(latest_time.unwrap_or(position.time));
        }
        if Some(position.time) < latest_time {
            let hidden = was_hidden_at(state, member, position.place());
            return decision.emit(PositionEvent::PositionBackfilled {
                member: self.member,
                position,
                hidden,
            });
        }

        position.doubtful |= self.timed && member.track.is_unconfirmed_jump(&position);
        if !position.doubtful && !member.is_hidden() {
            // First, or a member who outran their own circle would leave it and enter it again.
            zones::carry_along(decision, self.member, position.place());
        }
        advance(decision, self.member, position);
        decision.settle();
    }
}

fn advance(decision: &mut Decision<'_>, id: MemberId, position: Position) {
    let state = decision.state();
    let Ok(member) = state.members.get(id) else {
        return;
    };
    let step = Step::judge(state, member, &position);
    let (was_at, was_asked) = (
        member.track.trusted().map(|fix| fix.place()),
        member.position_requested.is_some(),
    );
    let was_lost = member.policy.cause(Capability::CallDispatcher) == Cause::NoFix;
    let goes_by_distance = (state.zones.each(&member.zones))
        .any(|zone| zone.terms.reporting.and_then(Reporting::landmark).is_some());

    let is_hidden = step.hidden;
    decision.emit(PositionEvent::PositionReported {
        member: id,
        position,
        hidden: step.hidden,
        leaving: step.leaving.clone(),
    });
    step.emit(decision, id);
    if !position.doubtful {
        // Selectors must know that this fix has hidden the member before they look at it.
        if is_hidden {
            decision.settle();
        }
        zones::pass_landmarks(decision, id, [was_at, Some(position.place())]);
        zones::remeasure_from(decision, id);
    }
    if was_asked {
        decision.emit(MemberEvent::PositionRequestAnswered { member: id });
    }
    if was_lost {
        decision.doubt_policy(id);
    } else if goes_by_distance {
        decision.doubt_interval(id);
    }
}

/// A late fix is judged by the zones as they are now.
fn was_hidden_at(state: &State, member: &Member, place: Place) -> bool {
    let under = state.zones.at(place);
    let under = state
        .zones
        .each(&under)
        .filter(|zone| zone.is_for(member, state));
    let everywhere = state
        .zones
        .each(&member.zones)
        .filter(|zone| zone.area.is_shapeless());
    would_hide(
        state,
        member,
        &under.chain(everywhere).map(|zone| zone.id).collect(),
    )
}
