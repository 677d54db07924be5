//! Listening and looking through the device of a member who may not be able to ask for it.
//!
//! An opening is part of the member's policy. So it reaches every device of theirs, which must show
//! it, and the dispatcher sees when one has acknowledged it.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::RemoteEvent;
use crate::{Command, Decision, MemberId, Refusal, State, Timestamp, refusal::in_range};

const USUAL_S: u32 = 30;

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS, ToSchema,
)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Remote {
    /// The device is to press for `open_microphone`.
    Microphone,
    /// The device is to send pictures to the dispatcher who asked.
    Camera,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Opening {
    pub by: MemberId,
    pub until: Timestamp,
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct RemoteRequest {
    pub what: Remote,
    /// 30 by default, and no longer than one transmission.
    pub seconds: Option<u32>,
}

#[derive(Debug, Clone, Copy)]
pub struct OpenRemote(pub MemberId, pub RemoteRequest);

impl Command for OpenRemote {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(member, RemoteRequest { what, seconds }) = self;
        decision.caller()?.role.require_dispatcher()?;
        require_grounds(decision.state(), member, what)?;
        let longest_s = decision.limits.transmission_s;
        let seconds = seconds.unwrap_or(USUAL_S.min(longest_s));
        in_range("seconds", seconds, 1..=longest_s)?;
        decision.emit(RemoteEvent::RemoteOpened {
            member,
            what,
            until: decision.now + Duration::from_secs(seconds.into()),
        });
        decision.doubt_policy(member);
        Ok(())
    }
}

/// Ends all that is open. The member can too.
#[derive(Debug, Clone, Copy)]
pub struct CloseRemote(pub MemberId);

impl Command for CloseRemote {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let (Self(member), caller) = (self, decision.caller()?);
        if caller.id != member {
            caller.role.require_dispatcher()?;
        }
        decision.state().members.get(member)?;
        close_where(decision, |_, whose, _, _| whose == member);
        Ok(())
    }
}

/// An opening lasts no longer than its grounds.
pub(crate) fn close_what_is_over(decision: &mut Decision<'_>) {
    let now = decision.now;
    close_where(decision, |state, member, what, opening| {
        opening.until <= now || require_grounds(state, member, what).is_err()
    });
}

fn close_where(
    decision: &mut Decision<'_>,
    ends: impl Fn(&State, MemberId, Remote, Opening) -> bool,
) {
    let state = decision.state();
    let all = (state.openings.iter())
        .flat_map(|(&member, open)| open.iter().map(move |(&what, &how)| (member, what, how)));
    let over = all.filter(|&(member, what, opening)| ends(state, member, what, opening));
    for (member, what, _) in over.collect::<Vec<_>>() {
        decision.emit(RemoteEvent::RemoteClosed { member, what });
        decision.doubt_policy(member);
    }
}

fn require_grounds(state: &State, id: MemberId, what: Remote) -> Result<(), Refusal> {
    let (member, safety) = (state.members.get(id)?, &state.settings.safety);
    match what {
        Remote::Microphone if !safety.remote_microphone => Err(Refusal::Forbidden(
            "the agency does not allow opening a microphone; an administrator can change that",
        )),
        Remote::Camera if !safety.remote_camera => Err(Refusal::Forbidden(
            "the agency does not allow asking a camera; an administrator can change that",
        )),
        _ if state.alerts.of(id).is_none() && !state.checks.is_overdue(id) => {
            Err(Refusal::Forbidden(
                "this is only for a member who is in distress, or has missed a check",
            ))
        }
        Remote::Microphone => Ok(()),
        Remote::Camera => member.policy.require_camera(state),
    }
}
