use std::fs;

use cordon_client::Notice;
use cordon_core::stream::Update;
use cordon_tests::{Api, Device, HubProcess};
use serde_json::{Value, json};

async fn everything(hub: &Api) -> Value {
    let mut all = vec![hub.get("/settings").await];
    // Listing the members is a read of their cards, which the journal notes.
    for list in ["/events", "/members", "/zones", "/talkgroups"] {
        all.push(hub.list(list).await.into());
    }
    all.into()
}

#[tokio::test]
async fn after_a_kill_everything_that_was_acknowledged_is_there() {
    let mut hub = HubProcess::start().await;
    let card = json!({"name": "A. Example", "skills": ["rope"]});
    let engine = hub
        .add(json!({"callsign": "<img src=x>", "card": card}))
        .await;
    let gone = hub.responder("Gone").await;
    let photo = (
        format!("/members/{}/photo", engine.id),
        b"\xff\xd8\xff picture",
    );
    hub.send("PUT", &photo.0, photo.1).await.unwrap();
    hub.send("DELETE", &format!("/members/{}", gone.id), "")
        .await
        .unwrap();
    hub.patch(
        "/settings",
        json!({"agency": "Harbour Rescue", "map": "helsinki"}),
    )
    .await;
    hub.talkgroup(&[&engine]).await;
    let ring = [[24.9, 60.1], [25.0, 60.1], [25.0, 60.2]];
    let geometry = json!({"type": "Polygon", "coordinates": [ring]});
    hub.post(
        "/zones",
        json!({"name": "Hot", "geometry": geometry, "capabilities": {"listen": false}}),
    )
    .await;
    engine.report(60.11, 24.99).await;
    hub.list("/members").await;
    let before = everything(&hub).await;

    hub.crash_and_restart().await;
    assert_eq!(everything(&hub).await, before);
    let picture = hub
        .connector
        .raw(cordon_client::Method::GET, &photo.0, "", "");
    assert_eq!(picture.await.unwrap().body, &photo.1[..]);
    assert_eq!(gone.send("GET", "/me", "").await.unwrap_err().status, 401);
    assert_eq!(
        engine.report(60.19, 24.91).await["capabilities"]["listen"],
        true
    );
}

#[tokio::test]
async fn a_device_comes_back_by_itself_to_a_new_epoch_and_a_free_floor() {
    let mut hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let group = json!({"talkgroup": hub.talkgroup(&[&engine]).await});
    let mut device = Device::connect(&engine).await;
    let talk = device.press(group.clone()).await.unwrap();
    let epoch = |update| match update {
        Update::Snapshot { epoch, .. } => Some(epoch),
        _ => None,
    };
    hub.talkgroup(&[&engine]).await;
    let before = device.update("a snapshot", epoch).await;

    hub.crash_and_restart().await;
    assert_eq!(
        talk.cut().await,
        cordon_core::floor::EndReason::ConnectionLost
    );
    device
        .notice("the link", |n| matches!(n, Notice::Online).then_some(()))
        .await;
    assert_ne!(device.update("a snapshot", epoch).await, before);
    assert!(device.press(group).await.is_ok());
}

#[tokio::test]
async fn tokens_are_stored_as_hashes_and_a_lost_admin_token_is_made_anew() {
    let mut hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    for file in fs::read_dir(hub.data()).unwrap() {
        let file = file.unwrap();
        let bytes = fs::read(file.path()).unwrap_or_default();
        assert!(!String::from_utf8_lossy(&bytes).contains(&engine.token));
        #[cfg(unix)]
        assert_eq!(
            std::os::unix::fs::MetadataExt::mode(&file.metadata().unwrap()) & 0o777,
            0o600
        );
    }

    let (admin, old_token) = (hub.id.clone(), hub.token.clone());
    fs::remove_file(hub.data().join("admin.token")).unwrap();
    hub.crash_and_restart().await;
    assert_eq!(hub.id, admin);
    assert_ne!(hub.token, old_token);
}
