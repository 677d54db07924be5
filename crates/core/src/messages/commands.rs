//! Sending a message, and saying that it has arrived.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Attachment, Mark, MediaKind, MessageEvent, Recipient, Wording};
use crate::{
    Command, Decision, MemberId, MessageId, Refusal, State, capabilities::Capability,
    members::Member, refusal::at_most, remote::Remote, text,
};

#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SendMessage {
    pub to: Recipient,
    pub text: String,
    #[serde(skip)]
    attachment: Option<Attachment>,
}

impl SendMessage {
    pub fn new(to: Recipient, text: impl Into<String>) -> Self {
        Self {
            to,
            text: text.into(),
            attachment: None,
        }
    }

    /// Says what the file is. Its bytes go to the journal, and never through the core.
    pub fn with_file(mut self, name: &str, content_type: &str, bytes: u64) -> Self {
        self.attachment = Some(Attachment {
            name: text::file_name(name),
            kind: match content_type.split_once('/') {
                Some(("image", _)) => MediaKind::Picture,
                Some(("video", _)) => MediaKind::Video,
                _ => MediaKind::File,
            },
            content_type: content_type.to_owned(),
            bytes,
        });
        self
    }
}

impl Command for SendMessage {
    type Output = MessageId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<MessageId, Refusal> {
        let Self {
            to,
            text,
            attachment,
        } = self;
        let (state, sender) = (decision.state(), decision.caller()?);
        let recipients = recipients(state, sender, &to)?;
        if attachment
            .as_ref()
            .is_some_and(|file| file.kind != MediaKind::File)
        {
            sender.policy.require_camera(state)?;
        }
        let text = text.trim().to_owned();
        let limit = decision.limits.message_characters;
        at_most(text.chars().count(), limit, "characters in a message")?;
        if text::is_blank(&text) && attachment.is_none() {
            return Err(Refusal::invalid("text", "must not be empty"));
        }

        let (message, member) = (state.messages.next_id(), sender.id);
        let has_file = attachment.is_some();
        decision.emit(MessageEvent::MessageSent {
            message,
            member,
            to,
            recipients,
            wording: Wording { text, attachment },
        });
        if has_file {
            decision.emit(MessageEvent::FileAttached { message, member });
        }
        Ok(message)
    }
}

/// Whom the message reaches, if the sender may send it.
fn recipients(
    state: &State,
    sender: &Member,
    to: &Recipient,
) -> Result<BTreeSet<MemberId>, Refusal> {
    let require = |capability| sender.policy.require(capability, state);
    let mut recipients = match to {
        Recipient::Members(ids) => {
            state.members.check_all("members", ids)?;
            let named = state.members.others(sender.id, ids)?;
            state.require_open_between(sender, ids)?;
            if named.dispatchers && !sender.policy.remote.contains_key(&Remote::Camera) {
                require(Capability::ShareDispatcher)?;
            }
            if named.field {
                require(Capability::ShareIndividual)?;
            }
            ids.clone()
        }
        Recipient::Talkgroup(id) => {
            state.require_place_in(state.talkgroups.get(*id)?, sender)?;
            require(Capability::ShareGroup)?;
            state.on_talkgroups(&[*id].into())
        }
        Recipient::Zone(id) => {
            sender.role.require_dispatcher()?;
            state.zones.get(*id)?;
            require(Capability::ShareGroup)?;
            state.index.occupants(*id).collect()
        }
    };
    recipients.remove(&sender.id);
    if recipients.is_empty() {
        return Err(Refusal::invalid("to", "nobody else is there to receive it"));
    }
    Ok(recipients)
}

/// A device says that it has these messages, or that its member has read them. A mark that has
/// been passed, or is for a message to somebody else, changes nothing.
#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct MarkMessages {
    pub messages: BTreeSet<MessageId>,
    pub mark: Mark,
}

impl MarkMessages {
    pub fn new(messages: impl IntoIterator<Item = MessageId>, mark: Mark) -> Self {
        let messages = messages.into_iter().collect();
        Self { messages, mark }
    }
}

impl Command for MarkMessages {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self { mut messages, mark } = self;
        if mark < Mark::Delivered {
            return Err(Refusal::invalid("mark", "must be delivered or read"));
        }
        let (state, member) = (decision.state(), decision.caller()?.id);
        let sight = state.seen_by(member)?;
        messages.retain(|&id| sight.own_mark(id).is_some_and(|own| own < mark));
        for message in messages {
            decision.emit(MessageEvent::MessageMarked {
                message,
                member,
                mark,
            });
        }
        Ok(())
    }
}
