//! The demo incident. It is not a mock: it is set up through the public API, and its responders
//! are devices that reach the hub through the connector like any other.

mod dangers;
mod device;
mod duties;
mod mail;
mod route;
mod scenario;
mod setup;
mod walk;

use std::{collections::HashMap, path::Path, sync::Arc, time::Duration};

use cordon_client::Connector;
use tokio::{sync::Mutex, time::sleep};
use tokio_util::sync::CancellationToken;

pub(crate) use self::scenario::Scenario;
use self::{device::Device, scenario::Safety, setup::Cast};
use crate::Error;

/// What the simulated devices share.
#[derive(Debug)]
struct Stage {
    safety: Safety,
    /// Held by whoever is speaking, as good radio manners would have it.
    air: Mutex<()>,
    stop: CancellationToken,
}

impl Stage {
    fn spawn(&self, task: impl Future<Output: Send> + Send + 'static) {
        tokio::spawn(self.stop.clone().run_until_cancelled_owned(task));
    }
}

/// Sets the scene unless that was done before, and keeps the responders going until `stop`.
pub(crate) async fn start(
    scenario: Scenario,
    admin: &Connector,
    data: &Path,
    stop: CancellationToken,
) -> Result<(), Error> {
    let (safety, air) = (Safety::built_in()?, Mutex::default());
    let cast = Cast::recall_or_set_up(&scenario, &safety, admin, &data.join("demo.json")).await?;
    let stage = Arc::new(Stage { safety, air, stop });
    let mut devices = HashMap::new();
    for responder in &scenario.responders {
        if let Some(connector) = cast.connector(&responder.callsign, admin)? {
            let device = Device::switch_on(responder, connector, &stage);
            devices.extend(device.map(|device| (responder.callsign.clone(), device)));
        }
    }
    for instrument in &stage.safety.instruments {
        if let Some(connector) = cast.connector(&instrument.callsign, admin)? {
            stage.spawn(instrument.clone().measure(connector));
        }
    }
    if let Some(victim) = devices.get(&stage.safety.mayday.callsign) {
        stage.spawn(stage.safety.mayday.clone().play_out(victim.clone()));
    }
    stage.spawn(play_script(scenario, cast, devices));
    Ok(())
}

async fn play_script(scenario: Scenario, cast: Cast, devices: HashMap<String, Device>) {
    for line in scenario.radio.iter().cycle() {
        sleep(Duration::from_secs_f64(line.pause_s)).await;
        let talkgroup = cast.talkgroups.get(&line.talkgroup);
        if let (Some(device), Some(&talkgroup)) = (devices.get(&line.callsign), talkgroup) {
            device.say(talkgroup, &line.spoken.speech).await;
        }
    }
}

impl From<cordon_client::Error> for Error {
    fn from(error: cordon_client::Error) -> Self {
        Self::Demo(error.to_string())
    }
}
