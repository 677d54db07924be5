//! Which news of messages and checks deserves a sound.

use std::collections::BTreeSet;

use cordon_audio::Tone;
use cordon_core::{
    CheckId, MemberId, MessageId,
    checks::{Check, Standing},
    messages::{Mark, Message},
    stream::Update,
};

/// A message or a check comes again with each change to it, and must ring only once.
#[derive(Debug, Default)]
pub(super) struct Doorbell {
    me: MemberId,
    newest: Option<MessageId>,
    asked: BTreeSet<CheckId>,
}

impl Doorbell {
    pub(super) fn ring(&mut self, update: &Update) -> Option<Tone> {
        match update {
            Update::Snapshot { picture, .. } => {
                (self.me, self.newest) = (picture.me, None);
                self.for_checks(&picture.checks)
            }
            Update::Messages { messages, .. } => self.for_messages(messages),
            Update::Checks { checks, .. } => self.for_checks(checks),
            _ => None,
        }
    }

    /// For those to this member that no device of theirs has had.
    fn for_messages(&mut self, messages: &[Message]) -> Option<Tone> {
        let is_new =
            |m: &&Message| m.marks.get(&self.me) == Some(&Mark::Sent) && Some(m.id) > self.newest;
        let new: Vec<_> = messages.iter().filter(is_new).collect();
        self.newest = Some(new.iter().map(|message| message.id).max()?);
        match new.iter().any(|message| message.warning.is_some()) {
            true => Some(Tone::Caution),
            false => Some(Tone::Message),
        }
    }

    fn for_checks(&mut self, checks: &[Check]) -> Option<Tone> {
        let awaits_me = |check: &&Check| {
            let standing = check.answers.get(&self.me).map(|answer| answer.standing);
            check.closed.is_none() && standing == Some(Standing::Waiting)
        };
        let before = self.asked.len();
        (self.asked).extend(checks.iter().filter(awaits_me).map(|check| check.id));
        (self.asked.len() > before).then_some(Tone::Caution)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    const TIME: &str = "2030-01-01T00:00:00Z";

    fn rung<const N: usize>(updates: [Value; N]) -> [Option<Tone>; N] {
        let mut bell = Doorbell {
            me: "m1".parse().unwrap(),
            ..Doorbell::default()
        };
        updates.map(|update| bell.ring(&serde_json::from_value(update).unwrap()))
    }

    #[test]
    fn it_rings_once_for_each_message_to_this_member_and_otherwise_for_a_warning() {
        let (plain, warning) = (Value::Null, json!({}));
        let mail = [
            ("n1", "m2", &plain),
            ("n2", "m1", &plain),
            ("n2", "m1", &plain),
            ("n3", "m1", &warning),
        ];
        let rung = rung(mail.map(|(id, to, warning)| {
            json!({"type": "messages", "messages": [{
                "id": id, "from": "m3", "to": {"members": [to]}, "sent": TIME,
                "text": "Hello", "marks": {to: "sent"}, "warning": warning,
            }]})
        }));
        assert_eq!(rung, [None, Some(Tone::Message), None, Some(Tone::Caution)]);
    }

    #[test]
    fn it_rings_once_for_each_check_that_awaits_this_member() {
        let rung = rung([("k1", "m2"), ("k2", "m1"), ("k2", "m1")].map(|(id, asked)| {
            json!({"type": "checks", "checks": [{
                "id": id, "kind": "welfare", "text": "All right?", "by": "m3", "asked": TIME,
                "answer_s": 60, "inside": [], "answers": {asked: {"standing": "waiting", "since": TIME}},
            }]})
        }));
        assert_eq!(rung, [None, Some(Tone::Caution), None]);
    }
}
