//! Which news of messages deserves a sound.

use cordon_core::{MemberId, MessageId, messages::Mark, stream::Update};

#[derive(Debug, Default)]
pub(super) struct Doorbell {
    me: Option<MemberId>,
    /// A message comes again with each change to its marks.
    newest: Option<MessageId>,
}

impl Doorbell {
    /// Whether the update brings this member a message that no device of theirs has had.
    pub(super) fn rings(&mut self, update: &Update) -> bool {
        match (update, self.me) {
            (Update::Snapshot { picture, .. }, _) => {
                (self.me, self.newest) = (Some(picture.me), None);
                false
            }
            (Update::Messages { messages, .. }, Some(me)) => {
                let unseen = messages
                    .iter()
                    .filter(|m| m.marks.get(&me) == Some(&Mark::Sent));
                let newest = unseen.map(|message| message.id).max().max(self.newest);
                std::mem::replace(&mut self.newest, newest) != newest
            }
            _ => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn it_rings_once_for_each_message_to_this_member() {
        let mut bell = Doorbell {
            me: "m1".parse().ok(),
            newest: None,
        };
        let rung = [("n1", "m2"), ("n2", "m1"), ("n2", "m1"), ("n3", "m1")].map(|(id, to)| {
            let message = json!({
                "id": id, "from": "m3", "to": {"members": [to]}, "sent": "2030-01-01T00:00:00Z",
                "text": "Hello", "marks": {to: "sent"},
            });
            bell.rings(&Update::messages(vec![
                serde_json::from_value(message).unwrap(),
            ]))
        });
        assert_eq!(rung, [false, true, false, true]);
    }
}
