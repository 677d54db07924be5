//! Which messages a viewer may read.

use super::{Sight, Touched};
use crate::{
    MemberId, MessageId, Refusal,
    capabilities::Capability,
    members::Role,
    messages::{Kept, Mark, Message, Recipient},
};

impl<'a> Sight<'a> {
    pub fn message(self, id: MessageId) -> Result<Message, Refusal> {
        let kept = self.readable(id)?;
        let sees_all_marks = self.oversees(kept.from);
        let marks = (kept.marks.iter())
            .filter(|&(&member, _)| sees_all_marks || member == self.viewer.id)
            .map(|(&member, &mark)| (member, self.standing(kept, member, mark)));
        Ok(Message {
            id,
            from: kept.from,
            // Who else was warned would tell the field who is near.
            to: match kept.warning.is_some() && !sees_all_marks {
                true => Recipient::Members([self.viewer.id].into()),
                false => kept.to.clone(),
            },
            sent: kept.sent,
            text: kept.wording.text.clone(),
            attachment: kept.wording.attachment.clone(),
            marks: marks.collect(),
            warning: kept.warning,
        })
    }

    /// Of all that the viewer may read, oldest first.
    pub fn message_ids(self) -> impl DoubleEndedIterator<Item = MessageId> {
        let ids = self.state.messages.ids();
        ids.filter(move |&id| self.readable(id).is_ok())
    }

    /// How far a message has got with the viewer, if it is for them and is not being held.
    pub fn own_mark(self, id: MessageId) -> Option<Mark> {
        let (me, kept) = (self.viewer.id, self.state.messages.get(id).ok()?);
        Some(self.standing(kept, me, *kept.marks.get(&me)?)).filter(|&mark| mark != Mark::Held)
    }

    /// The record beside which the journal keeps a message's file.
    pub fn file_of(self, id: MessageId) -> Result<u64, Refusal> {
        let file = self.readable(id)?.file;
        file.ok_or_else(|| Refusal::not_found("attachment to message", id))
    }

    /// What is waiting for a device of the viewer's.
    pub fn undelivered(self) -> Vec<Message> {
        let ids = self.state.messages.undelivered_to(self.viewer.id);
        ids.filter_map(|id| self.message(id).ok()).collect()
    }

    /// The messages that are new to the viewer, or whose marks have changed.
    pub fn message_news(self, touched: &Touched) -> Vec<Message> {
        let me = self.viewer.id;
        let messages = &self.state.messages;
        let is_news = |&&(id, marked_by): &&(MessageId, Option<MemberId>)| {
            marked_by.is_none_or(|member| member == me)
                || messages.get(id).is_ok_and(|kept| self.oversees(kept.from))
        };
        let mut ids: Vec<_> = touched
            .messages
            .iter()
            .filter(is_news)
            .map(|&(id, _)| id)
            .collect();

        // A push may have begun or ended the holding of what waits for that member.
        if self.dispatches() {
            ids.extend(
                touched
                    .pushed
                    .iter()
                    .flat_map(|&member| messages.undelivered_to(member)),
            );
        } else if !touched.pushed.is_empty() {
            let is_held_up =
                |(to, mark): (&MemberId, &Mark)| *mark == Mark::Sent && touched.pushed.contains(to);
            let own = messages.sent_by(me);
            ids.extend(own.filter(|&id| {
                messages
                    .get(id)
                    .is_ok_and(|kept| kept.marks.iter().any(is_held_up))
            }));
            ids.extend(
                messages
                    .undelivered_to(me)
                    .filter(|_| touched.pushed.contains(&me)),
            );
        }
        ids.sort_unstable();
        ids.dedup();
        ids.into_iter()
            .filter_map(|id| self.message(id).ok())
            .collect()
    }

    /// As with voice, what is private is for its parties and for the administrators.
    fn readable(self, id: MessageId) -> Result<&'a Kept, Refusal> {
        let kept = self.state.messages.get(id)?;
        let is_private = matches!(kept.to, Recipient::Members(_)) && kept.warning.is_none();
        let may_read = kept.from == self.viewer.id
            || self.own_mark(id).is_some()
            || self.viewer.role == Role::Admin
            || (self.dispatches() && !is_private);
        (may_read.then_some(kept)).ok_or_else(|| Refusal::not_found("message", id))
    }

    fn standing(self, kept: &Kept, recipient: MemberId, mark: Mark) -> Mark {
        let member = self.state.members.get(recipient);
        let is_denied = member.is_ok_and(|m| !m.policy.allows(Capability::ReceiveMedia));
        match mark {
            Mark::Sent if is_denied && kept.warning.is_none() => Mark::Held,
            mark => mark,
        }
    }
}
