//! The one thread that owns the state. Every door hands it commands and questions, in one order.

mod air;
mod desk;
mod news;
mod player;
mod relay;
mod tally;
mod tape;
mod tones;
mod viewer;
mod viewers;

use std::{collections::BTreeMap, sync::Arc, time::Duration};

use cordon_core::{
    Actor, Command, Limits, MemberId, Refusal, Sight, State, alerts::Alert, floor::EndReason,
};
use futures_util::future::OptionFuture;
use tokio::{
    sync::{broadcast, mpsc, oneshot, watch},
    time::{MissedTickBehavior, interval, sleep_until},
};
use tokio_util::sync::CancellationToken;

pub(crate) use self::{
    desk::{Desk, now},
    relay::{Outbox, Outgoing, Uplink},
    tally::{Fate, Tally},
    viewers::ConnectionId,
};
use crate::{
    journal::{Enclosure, Loaded, Progress, Reader, Store, Writer},
    keys::Keys,
};

const QUEUED_JOBS: usize = 1024;
const TICK: Duration = Duration::from_millis(250);
/// This, and the time that the disk takes, is the most speech that a crash can lose.
const STORE_VOICE_EVERY: Duration = Duration::from_millis(500);

/// New alerts, as each dispatcher sees them.
pub(crate) type Alarm = Arc<BTreeMap<MemberId, Vec<Alert>>>;

type Job = Box<dyn FnOnce(&mut Desk) + Send>;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error("the hub is stopping")]
    Stopped,
}

/// Cheap to clone.
#[derive(Debug, Clone)]
pub(crate) struct Engine {
    jobs: mpsc::Sender<Job>,
    urgent_jobs: mpsc::Sender<Job>,
    alarms: broadcast::Sender<Alarm>,
    progress: watch::Receiver<Progress>,
}

impl Engine {
    /// The engine is the future, which is to be given a thread of its own. It runs until `stop` is
    /// cancelled, and if it ends in any other way it cancels `stop` itself: a hub with no engine
    /// must not look alive.
    pub(crate) fn new(
        (store, loaded): (Store, Loaded),
        reader: Reader,
        keys: Keys,
        limits: Limits,
        stop: CancellationToken,
    ) -> (Self, impl Future<Output = ()> + Send) {
        let (writer, progress) = Writer::spawn(store, loaded.state.seq());
        let (jobs, inbox) = mpsc::channel(QUEUED_JOBS);
        let (urgent_jobs, urgent) = mpsc::channel(QUEUED_JOBS);
        let (mut desk, disk) = (
            Desk::new(loaded, (writer, reader), keys, limits),
            progress.clone(),
        );
        let alarms = desk.alarms();
        let running = async move {
            let _stops_the_hub = stop.drop_guard_ref();
            stop.run_until_cancelled(serve(&mut desk, [urgent, inbox], disk))
                .await;
            desk.close();
        };
        (
            Self {
                jobs,
                urgent_jobs,
                alarms,
                progress,
            },
            running,
        )
    }

    /// The same engine, for what must wait for no more than the job in hand.
    pub(crate) fn ahead_of_the_queue(&self) -> Self {
        Self {
            jobs: self.urgent_jobs.clone(),
            ..self.clone()
        }
    }

    pub(crate) fn alarms(&self) -> broadcast::Receiver<Alarm> {
        self.alarms.subscribe()
    }

    /// Does not wait for the disk.
    pub(crate) async fn run<T: Send + 'static>(
        &self,
        job: impl FnOnce(&mut Desk) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Failure> {
        let (reply, answer) = oneshot::channel();
        let job: Job = Box::new(move |desk| drop(reply.send(job(desk))));
        self.jobs.send(job).await.map_err(|_| Failure::Stopped)?;
        Ok(answer.await.map_err(|_| Failure::Stopped)??)
    }

    /// For a job with no answer. It is not done only when the hub is stopping.
    pub(crate) async fn tell(&self, job: impl FnOnce(&mut Desk) + Send + 'static) {
        let job = |desk: &mut Desk| {
            job(desk);
            Ok(())
        };
        self.run(job).await.ok();
    }

    /// As [`tell`](Self::tell), but it waits only for a place in the queue.
    pub(crate) async fn leave(&self, job: impl FnOnce(&mut Desk) + Send + 'static) {
        self.jobs.send(Box::new(job)).await.ok();
    }

    pub(crate) async fn look<T: Send + 'static>(
        &self,
        viewer: MemberId,
        question: impl FnOnce(Sight<'_>) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Failure> {
        self.run(move |desk| question(desk.state().seen_by(viewer)?))
            .await
    }

    /// Carries out a command, works out the answer from the state that it left, and returns when
    /// its records are on disk, or it is known that they cannot be.
    pub(crate) async fn execute<C: Command + Send + 'static, T: Send + 'static>(
        &self,
        actor: Actor,
        command: C,
        enclosure: Option<Enclosure>,
        answer: impl FnOnce(&State, C::Output) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Failure> {
        self.record(move |desk| {
            let output = desk.execute_with(actor, command, enclosure)?;
            answer(desk.state(), output)
        })
        .await
    }

    /// As [`run`](Self::run), but it waits for the disk as [`execute`](Self::execute) does.
    pub(crate) async fn record<T: Send + 'static>(
        &self,
        job: impl FnOnce(&mut Desk) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Failure> {
        let job = move |desk: &mut Desk| Ok((job(desk)?, desk.state().seq()));
        let (answer, seq) = self.run(job).await?;
        self.written(seq).await?;
        Ok(answer)
    }

    /// Waits until the journal holds all that has happened so far.
    pub(crate) async fn settle(&self) -> Result<(), Failure> {
        let seq = self.run(|desk| Ok(desk.state().seq())).await?;
        self.written(seq).await
    }

    pub(crate) fn is_recording(&self) -> bool {
        self.progress.borrow().recording
    }

    async fn written(&self, seq: u64) -> Result<(), Failure> {
        let mut progress = self.progress.clone();
        let written = progress.wait_for(|disk| disk.written_seq >= seq || !disk.recording);
        written.await.map(drop).map_err(|_| Failure::Stopped)
    }
}

async fn serve(
    desk: &mut Desk,
    [mut urgent, mut inbox]: [mpsc::Receiver<Job>; 2],
    mut disk: watch::Receiver<Progress>,
) {
    let [mut ticks, mut tapes] = [TICK, STORE_VOICE_EVERY].map(|period| {
        let mut timer = interval(period);
        timer.set_missed_tick_behavior(MissedTickBehavior::Delay);
        timer
    });
    loop {
        let news_due = OptionFuture::from(desk.news_due().map(sleep_until));
        tokio::select! {
            Some(job) = urgent.recv() => job(desk),
            Some(job) = inbox.recv() => job(desk),
            _ = ticks.tick() => desk.tick(),
            _ = tapes.tick() => desk.store_voice(),
            Some(sound) = desk.sound_over() => desk.end(sound, EndReason::Released),
            Some(()) = news_due => {}
            written = disk.changed() => match written {
                Ok(()) => desk.set_recording(disk.borrow_and_update().recording),
                Err(_) => return tracing::error!("the journal's writer has failed"),
            },
        }
        loop {
            if let Ok(job) = urgent.try_recv() {
                job(desk);
            }
            if !desk.tell_some_news() {
                break;
            }
        }
    }
}
