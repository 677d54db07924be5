//! What a simulated responder does when asked: answers a check, and yields to remote control.

use std::time::Duration;

use cordon_client::{Error, Method};
use cordon_core::{
    CheckId,
    checks::Reply,
    floor::Target,
    messages::Message,
    remote::{Opening, Remote},
};
use tokio::time::sleep;

use super::device::Device;
use crate::keys::random;

const PICTURE_EVERY: Duration = Duration::from_secs(10);

impl Device {
    /// It takes a person some seconds, and one in distress has their hands full.
    pub(super) async fn answer_check(self, check: CheckId) -> Result<(), Error> {
        let [luck] = random();
        sleep(Duration::from_millis(2000 + 40 * u64::from(luck))).await;
        if self.is_in_distress() {
            return Ok(());
        }
        let path = format!("/checks/{check}/answers");
        self.connector.post(&path, &Reply::new(true)).await
    }

    /// Returns when that opening is no longer in the policy.
    pub(super) async fn yield_to(self, what: Remote, opening: Opening) {
        let mut policy = self.policy.clone();
        tokio::select! {
            _ = policy.wait_for(|policy| policy.remote.get(&what) != Some(&opening)) => {}
            _ = self.overhear(), if what == Remote::Microphone => {}
            _ = self.take_pictures(opening), if what == Remote::Camera => {}
        }
    }

    async fn overhear(&self) {
        loop {
            let sound = &self.stage.safety.overheard.speech;
            self.speak(Target::OpenMicrophone {}, sound).await;
            sleep(Duration::from_secs(1)).await;
        }
    }

    async fn take_pictures(&self, Opening { by, .. }: Opening) -> Result<(), Error> {
        let path = format!("/attachments?members={by}&filename=camera.jpg");
        loop {
            let picture = self.stage.safety.picture.0;
            let sent = (self.connector).raw(Method::POST, &path, "image/jpeg", picture);
            sent.await?.json::<Message>()?;
            sleep(PICTURE_EVERY).await;
        }
    }
}
