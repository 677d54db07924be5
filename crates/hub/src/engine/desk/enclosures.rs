//! What goes beside a record: content, and secrets.

use cordon_core::{
    Event, Record, accounts::AccountEvent, members::MemberEvent, messages::MessageEvent,
    overlays::OverlayEvent, remote::RemoteEvent, warnings::ClipEvent,
};

use super::Desk;
use crate::{
    journal::{Enclosure, Entry},
    vault::Holder,
};

impl Desk {
    /// Puts the enclosure with the record that it belongs to, and keeps the keys in step.
    pub(super) fn entry(&self, record: Record, enclosure: &mut Option<Enclosure>) -> Entry {
        let enclosure = enclosure.take_if(|enclosure| enclosure.goes_with(&record.event));
        self.follow_keys(&record.event, enclosure.as_ref());
        if let Some(Enclosure::Credential(hash)) = &enclosure
            && let Some(holder) = Holder::begun_by(&record.event)
        {
            self.vault.put(holder.to_string(), hash.clone());
        }
        for holder in Holder::ended_by(&record.event) {
            self.vault.remove(holder);
        }
        Entry { record, enclosure }
    }

    fn follow_keys(&self, event: &Event, enclosure: Option<&Enclosure>) {
        match *event {
            Event::Member(MemberEvent::DeviceEnrolled { member, device }) => {
                if let Some(&Enclosure::Token(hash)) = enclosure
                    && let (Ok(owner), Some(device)) =
                        (self.state.seen_by(member), self.state.device(device))
                {
                    self.keys.grant(hash, device, member, owner.me().role);
                }
            }
            Event::Member(MemberEvent::MemberRemoved { member, .. }) => self.keys.revoke(member),
            Event::Account(AccountEvent::SignedOut { device, .. }) => {
                self.keys.revoke_device(device);
            }
            Event::Remote(
                RemoteEvent::DeviceOrdered { device, .. } | RemoteEvent::DeviceTold { device, .. },
            ) => {
                self.state
                    .device(device)
                    .inspect(|&now| self.keys.update(now));
            }
            _ => {}
        }
    }
}

impl Enclosure {
    fn goes_with(&self, event: &Event) -> bool {
        match self {
            Self::Token(_) => matches!(event, Event::Member(MemberEvent::DeviceEnrolled { .. })),
            Self::Credential(_) => Holder::begun_by(event).is_some(),
            Self::Content(_) => matches!(
                event,
                Event::Member(MemberEvent::PhotoChanged { .. })
                    | Event::Message(MessageEvent::FileAttached { .. })
                    | Event::Clip(ClipEvent::ClipSaved { .. })
                    | Event::Overlay(OverlayEvent::OverlayAdded { .. })
                    | Event::Voice(_)
            ),
        }
    }
}
