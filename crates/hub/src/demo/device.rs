//! One simulated responder's device: it walks, obeys what is pushed, and answers a private call
//! by playing back what it heard.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
    time::Duration,
};

use cordon_client::{Connector, Error, Live, Notice, Notices};
use cordon_core::{
    MemberId, TalkgroupId, TransmissionId,
    answers::PositionsTaken,
    capabilities::{Capability, Policy},
    floor::{Target, Transmission},
    messages::Mark,
    positions::Fix,
    sight::MemberView,
    stream::Update,
};
use tokio::{
    sync::{Notify, watch},
    time::{Instant, sleep, sleep_until},
};
use tokio_util::sync::CancellationToken;

use super::{
    Air, mail,
    route::Route,
    scenario::{Responder, Speech},
};
use crate::{engine::now, keys::random};

const ACCURACY_M: f64 = 5.0;
const SAMPLE_RATE_HZ: f64 = 48_000.0;
/// The breath that a person takes before answering.
const ANSWER_AFTER: Duration = Duration::from_millis(500);

#[derive(Debug, Clone)]
pub(super) struct Device {
    connector: Connector,
    live: Live,
    policy: watch::Receiver<Policy>,
    asked_to_report: Arc<Notify>,
    air: Air,
}

impl Device {
    /// Gives `None` for a responder who has fallen silent, whose device is off the air.
    pub(super) fn switch_on(
        responder: &Responder,
        connector: Connector,
        air: &Air,
        stop: &CancellationToken,
    ) -> Option<Self> {
        let route = Route::new(&responder.route)?;
        if let Some(silence) = responder.silent_for_s.map(Duration::from_secs) {
            spawn(stop, report_once(connector, route, silence));
            return None;
        }
        let (live, notices) = connector.connect();
        let (obey, policy) = watch::channel(Policy::default());
        let air = air.clone();
        let device = Self {
            connector,
            live,
            policy,
            asked_to_report: Arc::default(),
            air,
        };
        spawn(stop, walk(device.clone(), route, responder.speed_mps));
        spawn(stop, device.clone().listen(notices, obey, stop.clone()));
        Some(device)
    }

    pub(super) async fn say(&self, talkgroup: TalkgroupId, speech: &Speech) {
        let to = Target::Talkgroup(talkgroup);
        self.transmit(to, Capability::CallGroup, speech).await;
    }

    async fn listen(
        self,
        mut notices: Notices,
        obey: watch::Sender<Policy>,
        stop: CancellationToken,
    ) {
        let mut me = None;
        let mut calls = HashMap::<TransmissionId, (MemberId, Speech)>::new();
        // A message comes again with each change to its marks.
        let mut opened = HashSet::new();
        while let Some(notice) = notices.recv().await {
            match notice {
                Notice::Voice(voice) => {
                    if let Some((_, heard)) = calls.get_mut(&voice.transmission) {
                        heard.push((voice.offset, voice.opus));
                    }
                }
                Notice::Update(update) => match *update {
                    Update::Snapshot { picture, .. } => me = Some(picture.me),
                    Update::Policy(policy) => {
                        spawn(&stop, acknowledge(self.live.clone(), policy.revision));
                        obey.send_replace(policy);
                    }
                    Update::Transmission(call) if me.is_some_and(|me| is_for(me, &call)) => {
                        calls.entry(call.id).or_insert((call.member, Speech::new()));
                    }
                    Update::Locate => self.asked_to_report.notify_one(),
                    Update::Messages { messages, .. } => {
                        for message in messages {
                            let is_unread =
                                |me: &MemberId| message.marks.get(me) == Some(&Mark::Sent);
                            if let Some(me) = me.filter(is_unread)
                                && opened.insert(message.id)
                            {
                                spawn(&stop, mail::receive(self.connector.clone(), me, message));
                            }
                        }
                    }
                    Update::TransmissionEnded { id, .. } => {
                        if let Some((caller, heard)) = calls.remove(&id) {
                            spawn(&stop, self.clone().answer(caller, heard));
                        }
                    }
                    _ => {}
                },
                _ => calls.clear(),
            }
        }
    }

    async fn answer(self, caller: MemberId, heard: Speech) {
        sleep(ANSWER_AFTER).await;
        let to = Target::Members([caller].into());
        self.transmit(to, Capability::CallDispatcher, &heard).await;
    }

    /// A device that has been told not to call does not try.
    async fn transmit(&self, to: Target, needs: Capability, speech: &Speech) {
        let _turn = self.air.lock().await;
        let needs = [needs, Capability::TakeFloor];
        let allowed = needs.iter().all(|&need| self.policy.borrow().allows(need));
        let (true, Some(&(first, _))) = (allowed, speech.first()) else {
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

fn spawn(stop: &CancellationToken, task: impl Future<Output: Send> + Send + 'static) {
    tokio::spawn(stop.clone().run_until_cancelled_owned(task));
}

fn is_for(me: MemberId, call: &Transmission) -> bool {
    let is_private_speech = call.talkgroups.is_empty() && !call.all_call && call.tone.is_none();
    is_private_speech && call.audience.contains(&me)
}

/// Takes up to a second, as it would over a radio network.
async fn acknowledge(live: Live, revision: u32) {
    let [luck] = random();
    sleep(Duration::from_millis(200 + 3 * u64::from(luck))).await;
    live.acknowledge(revision).await;
}

/// Sets off from where the hub last saw this member, so that a restart moves nobody.
async fn walk(device: Device, route: Route, speed_mps: f64) -> Result<(), Error> {
    let (connector, mut policy) = (device.connector, device.policy);
    let me: MemberView = connector.get("/me").await?;
    let start_m = me
        .position
        .map_or(0.0, |last| route.nearest_m(last.place()));
    let began = Instant::now();
    loop {
        let along_m = start_m + speed_mps * began.elapsed().as_secs_f64();
        let mut fix = Fix::new(route.place_at(along_m), Some(now()));
        fix.accuracy_m = Some(ACCURACY_M);
        let interval_s = match connector.post::<PositionsTaken>("/positions", &[fix]).await {
            Ok(taken) => taken.policy.report_interval_s,
            Err(error) if error.is_unauthorized() => return Err(error),
            Err(_) => 1,
        };
        // A new interval takes effect at once, not when the old one has run out.
        policy.mark_unchanged();
        let changed = async {
            while policy.changed().await.is_ok() {
                if policy.borrow().report_interval_s != interval_s {
                    return;
                }
            }
            std::future::pending::<()>().await;
        };
        tokio::select! {
            () = sleep(Duration::from_secs(interval_s.into())) => {}
            () = changed => {}
            () = device.asked_to_report.notified() => {}
        }
    }
}

async fn report_once(connector: Connector, route: Route, ago: Duration) -> Result<(), Error> {
    if connector.get::<MemberView>("/me").await?.position.is_none() {
        let fix = Fix::new(route.place_at(0.0), Some(now() - ago));
        connector
            .post::<PositionsTaken>("/positions", &[fix])
            .await?;
    }
    Ok(())
}
