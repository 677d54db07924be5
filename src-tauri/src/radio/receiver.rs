//! Plays what comes in: each talkgroup at its own volume, and on its own speaker.

use std::collections::{BTreeSet, HashMap};

use cordon_audio::{Burst, Link, Tail};
use cordon_client::{Notice, Voice};
use cordon_core::{
    MemberId, TalkgroupId, TransmissionId,
    floor::{AlertTone, EndReason, Target, Transmission},
    stream::Update,
};

use super::{Devices, doorbell::Doorbell};

/// Of other traffic, under a mayday or a recorded warning.
const DUCKED_GAIN: f32 = 0.25;

#[derive(Debug, Default)]
struct Call {
    /// It has none if it must not be missed, and then it cannot be turned down.
    talkgroups: BTreeSet<TalkgroupId>,
    is_marker: bool,
    ducks_others: bool,
    /// A dispatcher is told of a call even while they may not hear it.
    is_in_audience: bool,
    link: Link,
    /// What was still playing, of calls that had ended, when this one began.
    after: Vec<Tail>,
    burst: Option<Burst>,
}

impl Call {
    fn follow(&mut self, transmission: &Transmission, me: MemberId) {
        self.talkgroups = talkgroups_of(transmission);
        self.ducks_others = ducks_others(transmission);
        // Left running, the jitter buffer would take the time away for a stall, and play late.
        let is_in_audience = transmission.audience.contains(&me);
        if std::mem::replace(&mut self.is_in_audience, is_in_audience) != is_in_audience {
            self.burst = None;
        }
    }
}

/// How the dispatcher has set the strip of talkgroups.
#[derive(Debug, Default)]
pub(crate) struct Strip {
    pub(crate) selected: BTreeSet<TalkgroupId>,
    pub(crate) volumes: HashMap<TalkgroupId, f32>,
}

impl Strip {
    fn is_selected(&self, talkgroups: &BTreeSet<TalkgroupId>) -> bool {
        talkgroups.is_empty() || !talkgroups.is_disjoint(&self.selected)
    }

    fn volume(&self, talkgroups: &BTreeSet<TalkgroupId>) -> f32 {
        let volume = |talkgroup| self.volumes.get(talkgroup).copied().unwrap_or(1.0);
        talkgroups
            .iter()
            .map(volume)
            .reduce(f32::max)
            .unwrap_or(1.0)
    }
}

#[derive(Debug)]
pub(crate) struct Receiver {
    pub(crate) strip: Strip,
    devices: Devices,
    me: MemberId,
    calls: HashMap<TransmissionId, Call>,
    /// The way from each talker. The hub's own sounds have none.
    links: HashMap<Option<MemberId>, Link>,
    /// Half of every way is this console's own, so it is the best guess for a new talker.
    latest_link: Link,
    tails: Vec<Tail>,
    doorbell: Doorbell,
}

impl Receiver {
    pub(super) fn new(devices: Devices) -> Self {
        Self {
            strip: Strip::default(),
            devices,
            me: MemberId::default(),
            calls: HashMap::new(),
            links: HashMap::new(),
            latest_link: Link::default(),
            tails: Vec::new(),
            doorbell: Doorbell::default(),
        }
    }

    pub(super) fn hear(&mut self, notice: &Notice) {
        match notice {
            Notice::Voice(voice) => drop(self.play(voice)),
            Notice::Update(update) => match &**update {
                Update::Transmission(transmission) => self.expect(transmission),
                Update::TransmissionEnded { id, reason } => self.end(*id, *reason),
                other => {
                    if let Update::Snapshot { picture, .. } = other {
                        self.me = picture.me;
                    }
                    if let Some(tone) = self.doorbell.ring(other) {
                        self.devices.tone(tone);
                    }
                }
            },
            Notice::Offline(_) => self.fall_silent(),
            _ => {}
        }
    }

    /// What has already arrived still plays to its end.
    pub(super) fn fall_silent(&mut self) {
        self.calls.clear();
    }

    /// Whether someone can be heard talking.
    pub(super) fn is_busy(&self) -> bool {
        let mut playing = self.calls.values().filter(|call| call.burst.is_some());
        playing.any(|call| !call.is_marker && self.strip.volume(&call.talkgroups) > 0.0)
    }

    /// Nobody waits for a call that cannot be heard, or that was broken into.
    fn end(&mut self, id: TransmissionId, reason: EndReason) {
        let call = self.calls.remove(&id);
        let heard = call.filter(|call| self.strip.volume(&call.talkgroups) > 0.0);
        let finished = heard.filter(|_| reason == EndReason::Released);
        self.tails.retain(|tail| !tail.is_over());
        self.tails
            .extend(finished.and_then(|call| call.burst).map(Burst::end));
    }

    fn expect(&mut self, transmission: &Transmission) {
        let is_spoken = transmission.tone.is_none() && transmission.clip.is_none();
        let talker = is_spoken.then_some(transmission.member);
        let link = self.links.entry(talker);
        let call = self.calls.entry(transmission.id).or_insert_with(|| Call {
            is_marker: transmission.tone == Some(AlertTone::Marker),
            link: link.or_insert_with(|| self.latest_link.fork()).clone(),
            after: match is_urgent(transmission) {
                true => Vec::new(),
                false => self.tails.clone(),
            },
            ..Call::default()
        });
        call.follow(transmission, self.me);
    }

    fn play(&mut self, voice: &Voice) -> Option<()> {
        let is_emergency = self.calls.values().any(|call| call.ducks_others);
        let call = self.calls.get_mut(&voice.transmission)?;
        let share = if is_emergency && !call.ducks_others {
            DUCKED_GAIN
        } else {
            1.0
        };
        // With no speaker the burst is dropped, so that it is live again when one comes.
        let burst = call.burst.take();
        let speaker = match self.strip.is_selected(&call.talkgroups) {
            true => self.devices.speaker()?,
            false => self.devices.monitor_speaker()?,
        };
        let burst = call
            .burst
            .insert(burst.or_else(|| Burst::on(&call.link).ok())?);
        burst.wait_for(&std::mem::take(&mut call.after));
        burst.set_gain(share * self.strip.volume(&call.talkgroups));
        burst.push(voice.offset, &voice.opus);
        burst.play_on(&speaker);
        self.latest_link = call.link.clone();
        Some(())
    }
}

fn is_urgent(transmission: &Transmission) -> bool {
    transmission.all_call
        || transmission.tone == Some(AlertTone::Evacuation)
        || ducks_others(transmission)
}

fn ducks_others(transmission: &Transmission) -> bool {
    transmission.distress || transmission.clip.is_some()
}

fn talkgroups_of(transmission: &Transmission) -> BTreeSet<TalkgroupId> {
    if is_urgent(transmission) {
        return BTreeSet::new();
    }
    let mut talkgroups = transmission.talkgroups.clone();
    // An older hub names the talkgroup only here.
    if let Target::Talkgroup(talkgroup) = transmission.to {
        talkgroups.insert(talkgroup);
    }
    talkgroups
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    /// With t1 selected at half volume, t2 muted and t3 low: where a call plays, and how loud.
    fn routed(fields: &Value) -> (bool, f32) {
        let id = |text: &str| text.parse::<TalkgroupId>().unwrap();
        let strip = Strip {
            selected: [id("t1")].into(),
            volumes: [(id("t1"), 0.5), (id("t2"), 0.0), (id("t3"), 0.25)].into(),
        };
        let mut call = json!({
            "id": TransmissionId::default(), "member": "m1", "to": {"talkgroup": "t2"},
            "audience": [], "started": "2026-01-01T00:00:00Z",
        });
        (call.as_object_mut().unwrap()).extend(fields.as_object().unwrap().clone());
        let talkgroups = talkgroups_of(&serde_json::from_value(call).unwrap());
        (strip.is_selected(&talkgroups), strip.volume(&talkgroups))
    }

    #[test]
    fn one_who_leaves_a_calls_audience_or_comes_back_starts_afresh() {
        let (mut call, me) = (Call::default(), "m2".parse().unwrap());
        for (audience, plays_on) in [
            (["m2"], false),
            (["m2"], true),
            (["m3"], false),
            (["m2"], false),
        ] {
            let told = json!({
                "id": "x1", "member": "m1", "to": {"talkgroup": "t1"},
                "audience": audience, "started": "2026-01-01T00:00:00Z",
            });
            call.burst = Burst::on(&call.link).ok();
            call.follow(&serde_json::from_value(told).unwrap(), me);
            assert_eq!(call.burst.is_some(), plays_on, "{audience:?}");
        }
    }

    #[test]
    fn a_call_on_several_talkgroups_gets_the_best_of_them() {
        assert_eq!(routed(&json!({})), (false, 0.0));
        assert_eq!(routed(&json!({"talkgroups": ["t2", "t3"]})), (false, 0.25));
        assert_eq!(routed(&json!({"talkgroups": ["t1", "t2"]})), (true, 0.5));
    }

    #[test]
    fn private_calls_all_calls_warnings_and_maydays_cannot_be_turned_down() {
        for call in [
            json!({"to": {"members": ["m2"]}}),
            json!({"all_call": true}),
            json!({"tone": "evacuation"}),
            json!({"clip": "c1"}),
            json!({"distress": true}),
        ] {
            assert_eq!(routed(&call), (true, 1.0), "{call}");
        }
    }
}
