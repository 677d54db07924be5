use std::fs;

use cordon_tests::{Api, HubProcess, MailServer, SmsProvider, http};
use serde_json::{Value, json};

/// Opens the link that is in this text, as a phone would, and fills in the card.
async fn arrive(hub: &HubProcess, text: &Value) -> Result<String, u16> {
    let mut words = text.as_str().unwrap().split_whitespace();
    let link = words.find(|word| word.starts_with("https://")).unwrap();
    let (origin, code) = link.split_once("/field#guest=").unwrap();
    let request = hub.https().post(format!("{origin}/api/v1/guests"));
    let answer = request
        .json(&json!({"code": code, "name": "Gas company"}))
        .send()
        .await
        .unwrap();
    let answer = answer
        .error_for_status()
        .map_err(|error| error.status().unwrap().as_u16())?;
    Ok(answer.json::<Value>().await.unwrap()["token"]
        .as_str()
        .unwrap()
        .to_owned())
}

async fn knock(hub: &HubProcess, token: &str) -> Value {
    let request = http()
        .get(format!("{}/api/v1/members", hub.url()))
        .bearer_auth(token);
    request.send().await.unwrap().json::<Value>().await.unwrap()["code"].take()
}

#[tokio::test]
async fn a_guest_waits_through_a_restart_and_is_admitted_or_turned_away() {
    let mut hub = HubProcess::open_to_phones("").await;
    let (group, ..) = hub.fireground().await;
    let link = hub
        .post("/guest-links", json!({"talkgroup": group, "uses": 2}))
        .await["link"]
        .take();
    let (welcome, unwelcome) = (
        arrive(&hub, &link).await.unwrap(),
        arrive(&hub, &link).await.unwrap(),
    );
    assert_eq!(arrive(&hub, &link).await, Err(404));

    hub.crash_and_restart().await;
    assert_eq!(knock(&hub, &welcome).await, "awaiting_admission");
    hub.post("/guests/v1/answer", json!({"admit": true})).await;
    hub.post("/guests/v2/answer", json!({"admit": false})).await;
    assert_eq!(knock(&hub, &unwelcome).await, "unauthorized");

    hub.crash_and_restart().await;
    let guest = Api::sign_in(&hub.url(), &welcome).await;
    assert_eq!(guest.get("/me").await["unverified"], true);
    assert_eq!(guest.list("/talkgroups").await[0]["id"], group);

    let (_, code) = link.as_str().unwrap().split_once('=').unwrap();
    for file in ["journal.sqlite", "journal.sqlite-wal"] {
        let stored = fs::read(hub.data().join(file)).unwrap();
        let stored = String::from_utf8_lossy(&stored);
        assert!(!stored.contains(code) && !stored.contains(&welcome));
    }
}

#[tokio::test]
async fn a_link_by_e_mail_works_and_a_talkgroups_name_stays_text() {
    for security in ["plain", "starttls", "tls"] {
        let Some(mut server) = MailServer::start(security).await else {
            return;
        };
        let hub = HubProcess::open_to_phones(&server.config).await;
        let group = hub
            .create(
                "/talkgroups",
                json!({"name": "Öljy Bcc: x@evil.example", "members": []}),
            )
            .await;
        let send = async |to: &str| {
            hub.send(
                "POST",
                "/guest-links",
                json!({"talkgroup": group, "email": to}).to_string(),
            )
            .await
        };
        let refusal = send("a@gas.example\r\nBcc: x@evil.example")
            .await
            .unwrap_err();
        assert_eq!(refusal.field.as_deref(), Some("email"));

        send("duty@gas.example").await.unwrap();
        let message = server.message().await;
        assert_eq!(message["recipients"], json!(["duty@gas.example"]));
        assert_eq!(message["encrypted"], security != "plain");
        assert!(
            message["text"]
                .as_str()
                .unwrap()
                .contains("talk on Öljy Bcc: x@evil.example.")
        );
        arrive(&hub, &message["text"]).await.unwrap();
    }
}

#[tokio::test]
async fn a_link_by_sms_works_and_one_that_was_not_sent_is_withdrawn() {
    let mut provider = SmsProvider::start().await;
    let hub = HubProcess::open_to_phones(&provider.config()).await;
    assert_eq!(
        hub.get("/couriers").await,
        json!({"email": false, "sms": true})
    );
    let group = hub
        .create(
            "/talkgroups",
            json!({"name": "Gas&To=+1555 {to}", "members": []}),
        )
        .await;
    let request = json!({"talkgroup": group, "phone": "+358 40 123-4567"});

    hub.post("/guest-links", request.clone()).await;
    let sms = provider.request().await.fields();
    assert_eq!(sms["To"], "+358401234567");
    assert!(sms["Body"].contains("Gas&To=+1555 {to}"));
    arrive(&hub, &json!(sms["Body"])).await.unwrap();

    provider.answer(503, "{}");
    let refusal = hub
        .send("POST", "/guest-links", request.to_string())
        .await
        .unwrap_err();
    assert_eq!((refusal.status, refusal.code.as_str()), (502, "not_sent"));
    assert_eq!(
        arrive(&hub, &json!(provider.request().await.fields()["Body"])).await,
        Err(404)
    );
}

#[tokio::test]
async fn only_the_desk_may_point_a_link_at_another_host() {
    let hub = HubProcess::open_to_phones("").await;
    let (group, engine, _) = hub.fireground().await;
    let delegate = format!("/talkgroups/{group}/delegates/{}", engine.id);
    hub.send("PUT", &delegate, "").await.unwrap();

    let request = json!({"talkgroup": group, "host": "elsewhere.example"});
    for (maker, start) in [
        (&*hub, "https://elsewhere.example:"),
        (&engine, "https://127.0.0.1:"),
    ] {
        let made = maker.post("/guest-links", request.clone()).await;
        assert!(made["link"].as_str().unwrap().starts_with(start), "{made}");
    }
}

#[tokio::test]
async fn a_demo_sends_nothing_outward() {
    let provider = SmsProvider::start().await;
    let config = format!(
        "[join]\nopen = true\nlisten = '127.0.0.1:0'\n{}",
        provider.config()
    );
    let hub = HubProcess::start_with(&["--demo"], &config).await;
    let request = json!({"talkgroup": "t1", "phone": "+358401234567"}).to_string();
    let refusal = hub.send("POST", "/guest-links", request).await.unwrap_err();
    assert_eq!(refusal.detail, "a demo sends no e-mail or SMS");
    assert!(provider.is_idle());
}
