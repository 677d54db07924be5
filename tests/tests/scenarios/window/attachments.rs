//! Clips in WebKit, and saving them.

use std::fs;

use cordon_tests::eventually;
use serde_json::json;

use super::desk::Desk;

/// Half a second of colour and tone: VP8 and Opus as browsers film, H.264 and AAC as phones do.
const CLIPS: [(&str, &[u8]); 2] = [
    ("clip.webm", include_bytes!("clip.webm")),
    ("clip.mp4", include_bytes!("clip.mp4")),
];

#[tokio::test]
async fn clips_from_a_phone_play_in_the_window_and_can_be_saved() {
    let desk = Desk::open().await;
    for (name, bytes) in CLIPS {
        let path = format!("/attachments?members={}&filename={name}", desk.hub.id);
        desk.engine.api.send("POST", &path, bytes).await.unwrap();
    }
    let window = &desk.window;
    window
        .click_at(window.find("[role=tab]", "Messages").await)
        .await;
    window
        .click_at(window.find("button", "clip.mp4").await)
        .await;

    for (name, bytes) in CLIPS {
        let video = format!("video[aria-label='{name}']");
        window.find(&video, "").await;
        let play = "const video = document.querySelector(arguments[0]);
            video.muted = true;
            if (video.paused && !video.ended) video.play();
            return video.ended && video.videoWidth;";
        let has_played = async || (window.run(play, json!([video])).await == 160).then_some(());
        eventually(&format!("{name} to play to its end"), has_played).await;

        window.click(&format!("[aria-label='Save {name}']")).await;
        window.find("body", &format!("Saved {name}")).await;
        assert_eq!(fs::read(desk.screen.downloads().join(name)).unwrap(), bytes);
    }
}
