//! What goes wrong in the demo: instruments that follow their curves, and a mayday.

use std::time::Duration;

use cordon_client::{Connector, Error};
use cordon_core::{
    alerts::{Alert, AlertState, RaiseDistress},
    floor::Target,
    readings::{Reading, ReportReading},
};
use tokio::time::{Instant, sleep};

use super::{
    device::Device,
    scenario::{Instrument, Mayday},
};
use crate::keys::random;

const READ_EVERY: Duration = Duration::from_secs(3);
/// The alarm is heard by itself first.
const SPEAKS_AFTER: Duration = Duration::from_secs(3);
const LISTENS_EVERY: Duration = Duration::from_secs(1);

impl Instrument {
    /// After the end of its curve it stays there.
    fn value_at(&self, seconds: f64) -> f64 {
        let next = self.curve.partition_point(|&[time, _]| time <= seconds);
        match self.curve[next.saturating_sub(1)..] {
            [[from_s, from], [to_s, to], ..] => {
                from + (to - from) * (seconds - from_s) / (to_s - from_s)
            }
            [[_, last]] => last,
            [] => 0.0,
        }
    }

    pub(super) async fn measure(self, connector: Connector) {
        let began = Instant::now();
        loop {
            let [luck] = random();
            let noise = self.noise * (f64::from(luck) / 127.5 - 1.0);
            let value = self.value_at(began.elapsed().as_secs_f64()) + noise;
            let steps = if self.noise < 1.0 { 10.0 } else { 1.0 };
            let reading = ReportReading::new(&self.sensor, (value * steps).round() / steps);
            let sent = connector.post::<Reading>("/readings", &reading).await;
            if sent.is_err_and(|error| error.is_unauthorized()) {
                return;
            }
            sleep(READ_EVERY).await;
        }
    }
}

impl Mayday {
    /// As on the fireground: the button, the call, and the report once somebody has answered.
    pub(super) async fn play_out(self, device: Device) -> Result<(), Error> {
        sleep(Duration::from_secs(self.at_s)).await;
        let button = RaiseDistress::default();
        let mut alert: Alert = device.connector.post("/distress", &button).await?;
        let rescue = Target::Talkgroup(alert.talkgroup);
        sleep(SPEAKS_AFTER).await;
        device.speak(rescue.clone(), &self.call.speech).await;
        while alert.state == AlertState::Active {
            sleep(LISTENS_EVERY).await;
            alert = (device.connector.get(&format!("/alerts/{}", alert.id))).await?;
        }
        device.speak(rescue, &self.report.speech).await;
        Ok(())
    }
}
