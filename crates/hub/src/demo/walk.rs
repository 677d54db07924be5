//! How a simulated responder moves, and how their device reports it.

use std::time::Duration;

use cordon_client::{Connector, Error};
use cordon_core::{Place, answers::PositionsTaken, positions::Fix, sight::MemberView};
use tokio::time::{Instant, sleep};

use super::{device::Device, route::Route};
use crate::engine::now;

const ACCURACY_M: f64 = 5.0;
const RETREAT_MPS: f64 = 4.0;

/// Where a responder stands with an evacuation.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Evacuation {
    #[default]
    None,
    Inside,
    Out,
}

#[derive(Debug)]
pub(super) struct Walker {
    pub(super) route: Route,
    pub(super) speed_mps: f64,
    /// Where they head when they are ordered out.
    pub(super) muster: Place,
}

impl Walker {
    /// Sets off from where the hub last saw this member, so that a restart moves nobody.
    pub(super) async fn walk(self, device: Device) -> Result<(), Error> {
        let me: MemberView = device.connector.get("/me").await?;
        let mut along_m = (me.position).map_or(0.0, |last| self.route.nearest_m(last.place()));
        let (mut retreat_m, mut stepped) = (0.0, Instant::now());
        loop {
            let seconds = std::mem::replace(&mut stepped, Instant::now())
                .elapsed()
                .as_secs_f64();
            let evacuation = *device.evacuation.borrow();
            match evacuation {
                _ if device.is_in_distress() => {}
                Evacuation::Inside => retreat_m += RETREAT_MPS * seconds,
                Evacuation::Out => {}
                Evacuation::None if retreat_m > 0.0 => retreat_m -= self.speed_mps * seconds,
                Evacuation::None => along_m += self.speed_mps * seconds,
            }
            let post = self.route.place_at(along_m);
            let place = post.travel(post.bearing_deg(self.muster), retreat_m.max(0.0));
            report(&device, place).await?;
        }
    }
}

/// Returns when the next report is due.
async fn report(device: &Device, place: Place) -> Result<(), Error> {
    let mut fix = Fix::new(place, Some(now()));
    fix.accuracy_m = Some(ACCURACY_M);
    let interval_s = match (device
        .connector
        .post::<PositionsTaken>("/positions", &[fix]))
    .await
    {
        Ok(taken) => taken.policy.report_interval_s,
        Err(error) if error.is_unauthorized() => return Err(error),
        Err(_) => 1,
    };
    // A new interval takes effect at once, not when the old one has run out.
    let mut policy = device.policy.clone();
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
    Ok(())
}

/// For one who never moves: only if the hub has no position of theirs.
pub(super) async fn report_once(
    connector: Connector,
    place: Place,
    ago: Duration,
) -> Result<(), Error> {
    if connector.get::<MemberView>("/me").await?.position.is_none() {
        let fix = Fix::new(place, Some(now() - ago));
        connector
            .post::<PositionsTaken>("/positions", &[fix])
            .await?;
    }
    Ok(())
}
