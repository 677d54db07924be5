//! What silence leads to. Each step is timed from the one before, so a hub that was down never
//! takes two at once, and a device has time to come back and answer.

use std::{collections::BTreeSet, time::Duration};

use super::{
    Check, CheckKind, Standing,
    commands::{close_if_complete, mark},
};
use crate::{
    CheckId, Decision, MemberId, Timestamp,
    alerts::{self, Reason},
    floor::{self, AlertTone},
    rules::{self, Cue, Mishap},
};

pub(crate) fn chase(decision: &mut Decision<'_>) {
    let (state, now) = (decision.state(), decision.now);
    let call_s = state.settings.safety.call_s;
    let late = state.checks.open().map(|check| {
        let unanswered = check.longer_than(Standing::Waiting, check.answer_s, now);
        let unreached = check.longer_than(Standing::Called, call_s, now);
        (check.id, check.kind, check.by, unanswered, unreached)
    });
    for (check, kind, by, unanswered, unreached) in late.collect::<Vec<_>>() {
        if kind == CheckKind::Welfare {
            call(decision, check, by, &unanswered);
            give_up_on(decision, check, unreached);
        } else {
            for member in unanswered {
                mark(decision, check, member, Standing::Missing);
            }
        }
    }
}

impl Check {
    fn longer_than(&self, standing: Standing, seconds: u32, now: Timestamp) -> BTreeSet<MemberId> {
        let late = self.answers.iter().filter(|(_, answer)| {
            answer.standing == standing
                && now.since(answer.since) >= Duration::from_secs(seconds.into())
        });
        late.map(|(&member, _)| member).collect()
    }
}

/// The tone reaches even a radio that knows nothing of checks.
fn call(decision: &mut Decision<'_>, check: CheckId, by: MemberId, members: &BTreeSet<MemberId>) {
    for &member in members {
        mark(decision, check, member, Standing::Called);
    }
    floor::sound_to(decision, by, AlertTone::Pulsed, members.clone());
    for &member in members {
        rules::react(decision, member, &Cue::Mishap(Mishap::CheckMissed));
    }
}

fn give_up_on(decision: &mut Decision<'_>, check: CheckId, members: BTreeSet<MemberId>) {
    for member in members {
        mark(decision, check, member, Standing::Missing);
        alerts::raise(decision, member, Reason::MissedCheck { check }).ok();
    }
    close_if_complete(decision, check);
}
