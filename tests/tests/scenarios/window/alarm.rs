//! The distress alarm, from the real speaker.

use cordon_tests::{in_time, speech};
use serde_json::json;

use super::desk::Desk;

/// Two rounds of the alarm.
const STRETCH: usize = 96_000;
const ALARM_HZ: [f32; 2] = [1400.0, 1050.0];

impl Desk {
    async fn until_ringing_is(&self, wanted: bool) {
        let (mut recording, mut sound) = (self.card.record("spk").await, Vec::new());
        let is_so = |sound: &[f32]| {
            let shares = ALARM_HZ.map(|hz| speech::share_of_note(sound, hz));
            shares
                .iter()
                .all(|&share| if wanted { share > 0.3 } else { share < 0.01 })
        };
        let listening = async {
            while sound.len() < STRETCH || !is_so(&std::mem::take(&mut sound)) {
                sound.extend(recording.recv().await.unwrap().1);
            }
        };
        in_time(&format!("ringing to be {wanted}"), listening).await;
    }
}

#[tokio::test]
async fn it_rings_while_the_hub_is_dead_and_after_it_is_back_until_it_is_acknowledged() {
    let mut desk = Desk::open().await;
    desk.engine.api.post("/distress", json!({})).await;
    desk.window.find("[role=alert]", "Engine 4").await;
    desk.until_ringing_is(true).await;

    desk.hub.process.kill().await;
    desk.until_ringing_is(true).await;
    desk.hub.crash_and_restart().await;
    desk.talk_is("idle", "Fireground").await;
    desk.until_ringing_is(true).await;

    let acknowledge = desk.window.find("button", "Acknowledge").await;
    desk.window.click_at(acknowledge).await;
    desk.until_ringing_is(false).await;
    assert_eq!(desk.hub.get("/alerts/a1").await["state"], "acknowledged");
}
