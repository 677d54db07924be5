//! The demo incident. It is not a mock: it is set up through the public API, and its responders
//! are devices that reach the hub through the connector like any other.

mod device;
mod mail;
mod route;
mod scenario;
mod setup;

use std::{collections::HashMap, path::Path, sync::Arc, time::Duration};

use cordon_client::Connector;
use tokio::{sync::Mutex, time::sleep};
use tokio_util::sync::CancellationToken;

pub(crate) use self::scenario::Scenario;
use self::{device::Device, setup::Cast};
use crate::Error;

/// Held by whichever simulated responder is speaking, as good radio manners would have it.
type Air = Arc<Mutex<()>>;

/// Sets the scene unless that was done before, and keeps the responders going until `stop`.
pub(crate) async fn start(
    scenario: Scenario,
    admin: &Connector,
    data: &Path,
    stop: CancellationToken,
) -> Result<(), Error> {
    let cast = Cast::recall_or_set_up(&scenario, admin, &data.join("demo.json")).await?;
    let air = Air::default();
    let mut devices = HashMap::new();
    for responder in &scenario.responders {
        if let Some(token) = cast.tokens.get(&responder.callsign) {
            let connector = Connector::new(admin.address().clone(), token)?.without_datagrams();
            let device = Device::switch_on(responder, connector, &air, &stop);
            devices.extend(device.map(|device| (responder.callsign.clone(), device)));
        }
    }
    tokio::spawn(stop.run_until_cancelled_owned(play_script(scenario, cast, devices)));
    Ok(())
}

async fn play_script(scenario: Scenario, cast: Cast, devices: HashMap<String, Device>) {
    for line in scenario.radio.iter().cycle() {
        sleep(Duration::from_secs_f64(line.pause_s)).await;
        let talkgroup = cast.talkgroups.get(&line.talkgroup);
        if let (Some(device), Some(&talkgroup)) = (devices.get(&line.callsign), talkgroup) {
            match line.speech() {
                Ok(speech) => device.say(talkgroup, &speech).await,
                Err(error) => tracing::warn!(%error),
            }
        }
    }
}

impl From<cordon_client::Error> for Error {
    fn from(error: cordon_client::Error) -> Self {
        Self::Demo(error.to_string())
    }
}
