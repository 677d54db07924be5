//! Warnings: messages that nothing withholds, and that stand until a person acknowledges them.

mod clips;

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub(crate) use self::clips::Clips;
pub use self::clips::{Audition, Clip, ClipEvent, ClipKind, DeleteClip, SaveClip};
use crate::{
    ClipId, Command, Decision, MemberId, MessageId, Refusal, RuleId, ZoneId, floor,
    messages::{MessageEvent, Wording},
    refusal::at_most,
    rules::Occasion,
    selectors::{self, Author, Selector},
    text,
};

/// What makes a message a warning. Its `read` mark is the acknowledgement, so a device sends that
/// only when its owner presses for it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Warning {
    pub rule: Option<RuleId>,
    /// Who set it off.
    pub subject: Option<MemberId>,
    pub clip: Option<ClipId>,
    /// The area that somebody is in without its access level. Such a warning is the hub's own,
    /// whoever it is sent as.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub breach: Option<ZoneId>,
}

/// A warning, as a rule or a dispatcher gives it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct Warn {
    /// In a rule, `{callsign}`, `{zone}` and `{value}` stand for what set it off.
    #[serde(default)]
    pub text: String,
    /// In a rule, by default the member who set it off.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<Selector>,
    /// A picture, or a recording that plays over other traffic.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clip: Option<ClipId>,
}

impl Warn {
    pub(crate) fn check(
        &self,
        has_subject: bool,
        decision: &Decision<'_>,
        author: Author<'_>,
    ) -> Result<(), Refusal> {
        let (state, limit) = (decision.state(), decision.limits.message_characters);
        at_most(self.text.chars().count(), limit, "characters in a message")?;
        match self.clip {
            Some(clip) => drop(state.clips.get(clip).map_err(|r| r.as_fault_of("clip"))?),
            None if text::is_blank(&self.text) => {
                return Err(Refusal::invalid("text", "must not be empty"));
            }
            None => {}
        }
        selectors::check_audience("to", self.to.as_ref(), has_subject, author)
    }

    /// Gives `None` if there is nobody to warn.
    pub(crate) fn send(
        &self,
        decision: &mut Decision<'_>,
        occasion: &Occasion,
    ) -> Option<MessageId> {
        let state = decision.state();
        let people = occasion.people(self.to.as_ref(), state);
        let recipients = people.into_iter().map(|member| member.id).collect();
        let text = occasion.fill_in(self.text.trim(), state);
        send(decision, occasion, recipients, text, self.clip)
    }
}

impl Command for Warn {
    type Output = MessageId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<MessageId, Refusal> {
        let occasion = Occasion::by_hand(decision)?;
        self.check(false, decision, decision.author())?;
        let sent = self.send(decision, &occasion);
        sent.ok_or_else(|| Refusal::invalid("to", "nobody is there to receive it"))
    }
}

pub(crate) fn send(
    decision: &mut Decision<'_>,
    occasion: &Occasion,
    recipients: BTreeSet<MemberId>,
    text: String,
    clip: Option<ClipId>,
) -> Option<MessageId> {
    if recipients.is_empty() {
        return None;
    }
    let state = decision.state();
    let (message, member) = (state.messages.next_id(), occasion.by);
    let kept = clip.and_then(|id| state.clips.get(id).ok());
    let recording = clip.filter(|_| kept.is_some_and(|kept| kept.clip.kind == ClipKind::Voice));
    let attachment = kept.map(|kept| kept.clip.attachment());
    decision.emit(MessageEvent::WarningSent {
        message,
        member,
        recipients: recipients.clone(),
        warning: Warning {
            rule: occasion.rule.as_ref().map(|&(id, _)| id),
            subject: occasion.subject,
            breach: occasion.breach,
            clip,
        },
        file: kept.map(|kept| kept.file),
        wording: Wording { text, attachment },
    });
    if let Some(clip) = recording {
        floor::play_clip(decision, member, clip, recipients);
    }
    Some(message)
}
