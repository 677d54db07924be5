//! Messages: text, pictures, clips and files, kept until each recipient's device has them.

mod commands;

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

pub use self::commands::{MarkMessages, SendMessage};
use crate::{
    MemberId, MessageId, Record, Refusal, TalkgroupId, Timestamp, ZoneId, pairs::Pairs,
    warnings::Warning,
};

/// Whom a message is for. Who that is, is settled when it is sent.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Recipient {
    Members(BTreeSet<MemberId>),
    /// Its members, and the dispatchers.
    Talkgroup(TalkgroupId),
    /// Those who are inside.
    Zone(ZoneId),
}

/// How far a message has got with one recipient. It only moves forward.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS, ToSchema,
)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Mark {
    /// Sent, but kept back for as long as `receive_media` is denied.
    Held,
    Sent,
    Delivered,
    Read,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum MediaKind {
    Picture,
    Video,
    File,
}

/// The file at `/messages/{id}/attachment`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Attachment {
    /// As the sender had it, with no folder.
    pub name: String,
    pub kind: MediaKind,
    /// Told from the bytes, never from the sender's word.
    pub content_type: String,
    pub bytes: u64,
}

/// A message, as one viewer may see it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Message {
    pub id: MessageId,
    pub from: MemberId,
    pub to: Recipient,
    pub sent: Timestamp,
    pub text: String,
    pub attachment: Option<Attachment>,
    /// A recipient in the field sees only their own.
    pub marks: BTreeMap<MemberId, Mark>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub warning: Option<Warning>,
}

/// What a message says. It is personal content: see [`Event::content`](crate::Event::content).
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Wording {
    pub(crate) text: String,
    pub(crate) attachment: Option<Attachment>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Kept {
    pub(crate) from: MemberId,
    pub(crate) to: Recipient,
    pub(crate) sent: Timestamp,
    /// Shared, so that a snapshot does not copy every text.
    pub(crate) wording: Arc<Wording>,
    /// The record beside which the journal keeps the file.
    pub(crate) file: Option<u64>,
    pub(crate) marks: BTreeMap<MemberId, Mark>,
    pub(crate) warning: Option<Warning>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Messages {
    by_id: BTreeMap<MessageId, Kept>,
    undelivered: BTreeSet<(MemberId, MessageId)>,
    by_sender: BTreeSet<(MemberId, MessageId)>,
    last: MessageId,
}

impl Messages {
    pub(crate) fn next_id(&self) -> MessageId {
        self.last.next()
    }

    pub(crate) fn get(&self, id: MessageId) -> Result<&Kept, Refusal> {
        let message = self.by_id.get(&id);
        message.ok_or_else(|| Refusal::not_found("message", id))
    }

    pub(crate) fn ids(&self) -> impl DoubleEndedIterator<Item = MessageId> {
        self.by_id.keys().copied()
    }

    pub(crate) fn undelivered_to(&self, member: MemberId) -> impl Iterator<Item = MessageId> {
        self.undelivered.of(member)
    }

    pub(crate) fn sent_by(&self, member: MemberId) -> impl Iterator<Item = MessageId> {
        self.by_sender.of(member)
    }

    fn insert(&mut self, id: MessageId, kept: Kept) {
        (self.undelivered).extend(kept.marks.keys().map(|&to| (to, id)));
        self.by_sender.insert((kept.from, id));
        self.by_id.insert(id, kept);
        self.last = id;
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum MessageEvent {
    #[non_exhaustive]
    MessageSent {
        message: MessageId,
        member: MemberId,
        to: Recipient,
        recipients: BTreeSet<MemberId>,
        #[serde(skip)]
        wording: Wording,
    },
    /// `member` is the dispatcher in whose name it goes.
    #[non_exhaustive]
    WarningSent {
        message: MessageId,
        member: MemberId,
        recipients: BTreeSet<MemberId>,
        warning: Warning,
        /// The record beside which the journal keeps its clip.
        file: Option<u64>,
        #[serde(skip)]
        wording: Wording,
    },
    /// The journal keeps the file beside this record.
    #[non_exhaustive]
    FileAttached {
        message: MessageId,
        member: MemberId,
    },
    #[non_exhaustive]
    MessageMarked {
        message: MessageId,
        member: MemberId,
        mark: Mark,
    },
}

impl MessageEvent {
    pub fn message(&self) -> MessageId {
        let (Self::MessageSent { message, .. }
        | Self::WarningSent { message, .. }
        | Self::FileAttached { message, .. }
        | Self::MessageMarked { message, .. }) = self;
        *message
    }

    pub(crate) fn member(&self) -> MemberId {
        let (Self::MessageSent { member, .. }
        | Self::WarningSent { member, .. }
        | Self::FileAttached { member, .. }
        | Self::MessageMarked { member, .. }) = self;
        *member
    }

    pub(crate) fn apply(&self, messages: &mut Messages, record: &Record) {
        let (id, member) = (self.message(), self.member());
        let sent = |to, recipients: &BTreeSet<MemberId>, wording: &Wording| Kept {
            from: member,
            to,
            sent: record.time,
            wording: Arc::new(wording.clone()),
            file: None,
            marks: recipients.iter().map(|&to| (to, Mark::Sent)).collect(),
            warning: None,
        };
        match (self, messages.by_id.get_mut(&id)) {
            (
                Self::MessageSent {
                    to,
                    recipients,
                    wording,
                    ..
                },
                _,
            ) => {
                messages.insert(id, sent(to.clone(), recipients, wording));
            }
            (
                Self::WarningSent {
                    recipients,
                    warning,
                    file,
                    wording,
                    ..
                },
                _,
            ) => {
                let kept = Kept {
                    file: *file,
                    warning: Some(*warning),
                    ..sent(Recipient::Members(recipients.clone()), recipients, wording)
                };
                messages.insert(id, kept);
            }
            (Self::FileAttached { .. }, Some(kept)) => kept.file = Some(record.seq),
            (Self::MessageMarked { mark, .. }, Some(kept)) => {
                kept.marks.insert(member, *mark);
                // A warning greets each new connection until a person has acknowledged it.
                if kept.warning.is_none() || *mark == Mark::Read {
                    messages.undelivered.remove(&(member, id));
                }
            }
            (_, None) => {}
        }
    }
}
