//! Messages and their files, through the API and the stream.

use cordon_core::{messages::Message, stream::Update};
use cordon_tests::{Device, HubProcess};
use serde_json::json;

const PNG: &[u8] = b"\x89PNG\r\n\x1a\n and so on";
const WEBM: &[u8] = b"\x1a\x45\xdf\xa3\x9f\x42\x86\x81\x01\x42\x82\x84webm";

async fn next_message(device: &mut Device) -> Message {
    let first = |update| match update {
        Update::Messages { messages, .. } => messages.into_iter().next(),
        _ => None,
    };
    device.update("a message", first).await
}

#[tokio::test]
async fn a_message_outlives_a_crash_to_reach_a_device_that_was_off_and_its_marks_come_back() {
    let mut hub = HubProcess::start().await;
    let (group, engine, ladder) = hub.fireground().await;
    let path = format!("/attachments?talkgroup={group}&filename=plan.png&text=North%20side");
    hub.send("POST", &path, PNG).await.unwrap();
    hub.crash_and_restart().await;

    let (mut console, mut radio) = (Device::connect(&hub).await, Device::connect(&engine).await);
    let message = next_message(&mut radio).await;
    assert_eq!(message.text, "North side");
    let file = engine
        .download(&format!("/messages/{}/attachment", message.id))
        .await;
    assert_eq!(file.bytes().await.unwrap(), PNG);

    engine
        .post(
            "/me/marks",
            json!({"messages": [message.id], "mark": "read"}),
        )
        .await;
    let marks = json!(next_message(&mut console).await.marks);
    assert_eq!(marks, json!({&engine.id: "read", &ladder.id: "sent"}));

    assert_eq!(ladder.list("/me/messages").await[0]["text"], "North side");
    let marks = json!(next_message(&mut console).await.marks);
    assert_eq!(marks, json!({&engine.id: "read", &ladder.id: "delivered"}));
}

#[tokio::test]
async fn an_attachment_is_never_served_as_a_page() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    let bytes = "application/octet-stream";
    for (file, kind, content_type) in [
        (
            &b"<!doctype html><script>alert(1)</script>"[..],
            "file",
            bytes,
        ),
        (
            br#"<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>"#,
            "file",
            bytes,
        ),
        (b"%PDF-1.7", "file", bytes),
        (PNG, "picture", "image/png"),
        (WEBM, "video", "video/webm"),
        (b"\0\0\0\x18ftypisom\0\0\0\0isomiso2", "video", "video/mp4"),
    ] {
        let path = format!(
            "/attachments?members={}&filename=%C3%A4%22%0D%0Aa:%201.html",
            hub.id
        );
        let sent = engine
            .send("POST", &path, [file, &[b' '; 300]].concat())
            .await
            .unwrap();
        assert_eq!(sent["attachment"]["kind"], kind);

        let id = sent["id"].as_str().unwrap();
        let answer = hub.download(&format!("/messages/{id}/attachment")).await;
        for (header, value) in [
            ("content-type", content_type),
            (
                "content-disposition",
                "attachment; filename*=UTF-8''%C3%A4%22a%3A%201.html",
            ),
            ("content-security-policy", "sandbox; default-src 'none'"),
            ("x-content-type-options", "nosniff"),
        ] {
            assert_eq!(answer.headers()[header], value);
        }
    }
}

#[tokio::test]
async fn a_file_that_cannot_go_is_refused_by_name_and_a_stranger_cannot_fetch_one() {
    let hub = HubProcess::start_with(&[], "[limits]\nattachment_bytes = 4").await;
    let (_, engine, ladder) = hub.fireground().await;
    for (query, file, words) in [
        (
            "members=m1",
            "12345",
            "the limit is 4 bytes in an attachment",
        ),
        ("members=m1", "", "the file is empty"),
        ("members=m1,x", "1", "there is no member \"x\""),
        (
            "members=m1&talkgroup=t1",
            "1",
            "give one of members, talkgroup and zone",
        ),
        (
            "members=m3",
            "1",
            "(share_individual) is denied to this role",
        ),
    ] {
        let path = format!("/attachments?{query}");
        let problem = engine.send("POST", &path, file).await.unwrap_err();
        assert!(problem.detail.contains(words), "{problem:?}");
    }

    engine
        .send("POST", "/attachments?members=m1", "1234")
        .await
        .unwrap();
    assert_eq!(hub.list("/messages").await.len(), 1);
    assert_eq!(
        ladder.download("/messages/n1/attachment").await.status(),
        404
    );
}

#[tokio::test]
async fn messages_come_in_pages_from_either_end() {
    let hub = HubProcess::start().await;
    let engine = hub.responder("Engine 4").await;
    for n in 0..11 {
        let message = json!({"to": {"members": [engine.id]}, "text": n.to_string()});
        hub.post("/messages", message).await;
    }
    let oldest = engine.list("/me/messages?limit=4").await;
    let mut newest = engine.list("/messages?limit=4&order=newest").await;
    newest.reverse();
    assert_eq!((oldest.len(), &oldest), (11, &newest));
}
