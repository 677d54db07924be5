//! One simulated responder's device: it obeys what is pushed, and answers a private call by playing
//! back what it heard.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
    time::Duration,
};

use cordon_client::{Connector, Live, Notice, Notices};
use cordon_core::{
    CheckId, MemberId, MessageId, TalkgroupId, TransmissionId,
    capabilities::{Capability, Policy},
    checks::{Check, Standing},
    floor::{Target, Transmission},
    messages::{Mark, Message},
    stream::Update,
};
use tokio::{
    sync::{Notify, watch},
    time::{Instant, sleep, sleep_until},
};

use super::{
    Stage, mail,
    route::Route,
    scenario::{Responder, Speech},
    walk::{Evacuation, Walker, report_once},
};
use crate::keys::random;

const SAMPLE_RATE_HZ: f64 = 48_000.0;
/// The breath that a person takes before answering.
const ANSWER_AFTER: Duration = Duration::from_millis(500);

#[derive(Debug, Clone)]
pub(super) struct Device {
    pub(super) connector: Connector,
    pub(super) policy: watch::Receiver<Policy>,
    pub(super) evacuation: watch::Receiver<Evacuation>,
    pub(super) asked_to_report: Arc<Notify>,
    pub(super) stage: Arc<Stage>,
    live: Live,
}

impl Device {
    /// Gives `None` for a responder who has fallen silent, whose device is off the air.
    pub(super) fn switch_on(
        responder: &Responder,
        connector: Connector,
        stage: &Arc<Stage>,
    ) -> Option<Self> {
        let route = Route::new(&responder.route)?;
        if let Some(silence) = responder.silent_for_s.map(Duration::from_secs) {
            stage.spawn(report_once(connector, route.place_at(0.0), silence));
            return None;
        }
        let (live, notices) = connector.connect();
        let ear = Ear::default();
        let device = Self {
            connector,
            policy: ear.policy.subscribe(),
            evacuation: ear.evacuation.subscribe(),
            asked_to_report: Arc::default(),
            stage: Arc::clone(stage),
            live,
        };
        let walker = Walker {
            route,
            speed_mps: responder.speed_mps,
            muster: stage.safety.muster,
        };
        stage.spawn(walker.walk(device.clone()));
        stage.spawn(ear.listen(device.clone(), notices));
        Some(device)
    }

    pub(super) fn is_in_distress(&self) -> bool {
        self.policy.borrow().distress.is_some()
    }

    /// One who is in distress has no routine traffic.
    pub(super) async fn say(&self, talkgroup: TalkgroupId, speech: &Speech) {
        if !self.is_in_distress() {
            let to = Target::Talkgroup(talkgroup);
            self.transmit(to, Capability::CallGroup, speech).await;
        }
    }

    async fn answer(self, caller: MemberId, heard: Speech) {
        sleep(ANSWER_AFTER).await;
        let to = Target::Members([caller].into());
        self.transmit(to, Capability::CallDispatcher, &heard).await;
    }

    /// A device that has been told not to call does not try.
    async fn transmit(&self, to: Target, needs: Capability, speech: &Speech) {
        let _turn = self.stage.air.lock().await;
        let needs = [needs, Capability::TakeFloor];
        let allowed = needs.iter().all(|&need| self.policy.borrow().allows(need));
        if allowed || self.is_in_distress() {
            self.speak(to, speech).await;
        }
    }

    /// At once, whoever else is talking.
    pub(super) async fn speak(&self, to: Target, speech: &Speech) {
        let Some(&(first, _)) = speech.first() else {
            return;
        };
        let Ok(talk) = self.live.press(to).await else {
            return;
        };
        let began = Instant::now();
        for (offset, opus) in speech {
            let offset = offset.saturating_sub(first);
            let due = began + Duration::from_secs_f64(f64::from(offset) / SAMPLE_RATE_HZ);
            tokio::select! {
                () = sleep_until(due) => talk.send(offset, opus),
                _ = talk.cut() => return,
            }
        }
        talk.release().await;
    }
}

/// What a device makes of its stream.
#[derive(Debug, Default)]
struct Ear {
    me: MemberId,
    policy: watch::Sender<Policy>,
    evacuation: watch::Sender<Evacuation>,
    calls: HashMap<TransmissionId, (MemberId, Speech)>,
    /// A message comes again with each change to its marks, and so does a check.
    opened: HashSet<MessageId>,
    answering: HashSet<CheckId>,
}

impl Ear {
    async fn listen(mut self, device: Device, mut notices: Notices) {
        while let Some(notice) = notices.recv().await {
            match notice {
                Notice::Voice(voice) => {
                    if let Some((_, heard)) = self.calls.get_mut(&voice.transmission) {
                        heard.push((voice.offset, voice.opus));
                    }
                }
                Notice::Update(update) => self.follow(&device, *update),
                _ => self.calls.clear(),
            }
        }
    }

    fn follow(&mut self, device: &Device, update: Update) {
        match update {
            Update::Snapshot { picture, .. } => {
                self.me = picture.me;
                self.heed(device, &picture.checks);
            }
            Update::Policy(policy) => self.obey(device, &policy),
            Update::Locate => device.asked_to_report.notify_one(),
            Update::Messages { messages, .. } => self.open(device, messages),
            Update::Checks { checks, .. } => self.heed(device, &checks),
            Update::Transmission(call) if is_for(self.me, &call) => {
                let nothing_yet = (call.member, Speech::new());
                self.calls.entry(call.id).or_insert(nothing_yet);
            }
            Update::TransmissionEnded { id, .. } => {
                if let Some((caller, heard)) = self.calls.remove(&id) {
                    device.stage.spawn(device.clone().answer(caller, heard));
                }
            }
            _ => {}
        }
    }

    fn obey(&self, device: &Device, policy: &Policy) {
        let old = self.policy.send_replace(policy.clone());
        (device.stage).spawn(acknowledge(device.live.clone(), policy.revision));
        for (&what, &opening) in &policy.remote {
            if old.remote.get(&what) != Some(&opening) {
                device.stage.spawn(device.clone().yield_to(what, opening));
            }
        }
    }

    fn open(&mut self, device: &Device, messages: Vec<Message>) {
        for message in messages {
            let is_unread = (message.marks.get(&self.me)).is_some_and(|&mark| mark < Mark::Read);
            if is_unread && self.opened.insert(message.id) {
                (device.stage).spawn(mail::receive(device.connector.clone(), self.me, message));
            }
        }
    }

    fn heed(&mut self, device: &Device, checks: &[Check]) {
        for check in checks {
            let is_open = check.closed.is_none();
            let standing = check.answers.get(&self.me).map(|answer| answer.standing);
            if !is_open || standing != Some(Standing::Waiting) {
                self.answering.remove(&check.id);
            } else if self.answering.insert(check.id) {
                device.stage.spawn(device.clone().answer_check(check.id));
            }
            if check.zone.is_some() {
                self.evacuation.send_replace(match is_open {
                    true if check.inside.contains(&self.me) => Evacuation::Inside,
                    true => Evacuation::Out,
                    false => Evacuation::None,
                });
            }
        }
    }
}

fn is_for(me: MemberId, call: &Transmission) -> bool {
    let is_private_speech = call.talkgroups.is_empty()
        && !call.all_call
        && call.tone.is_none()
        && call.clip.is_none()
        && !call.remote;
    is_private_speech && call.audience.contains(&me)
}

/// Takes up to a second, as it would over a radio network.
async fn acknowledge(live: Live, revision: u32) {
    let [luck] = random();
    sleep(Duration::from_millis(200 + 3 * u64::from(luck))).await;
    live.acknowledge(revision).await;
}
