//! Passwords, sign-ins and PINs.

use std::time::{Duration, Instant};

use cordon_client::Notice;
use cordon_tests::{Api, Device, HubProcess, SmsProvider, eventually, http};
use futures_util::future::join_all;
use serde_json::{Value, json};

const PASSWORD: &str = "harbour light 7";
const PROXY: &str = "[proxy]\nnames = ['cordon.rescue.example']";

/// With no token. Gives the status and the body.
async fn knock(hub: &Api, path: &str, body: Value, headers: &[(&str, &str)]) -> (u16, Value) {
    let mut request = http().post(format!("{}/api/v1{path}", hub.url()));
    for &(name, value) in headers {
        request = request.header(name, value);
    }
    let answer = request.json(&body).send().await.unwrap();
    let status = answer.status().as_u16();
    if status == 429 {
        let wait = answer.headers()["retry-after"].to_str().unwrap();
        assert!((1..=61).contains(&wait.parse().unwrap()), "{wait}");
    }
    (status, answer.json().await.unwrap())
}

async fn attempt(hub: &Api, callsign: &str, password: &str) -> (u16, Value) {
    let body = json!({"callsign": callsign, "password": password});
    knock(hub, "/sign-ins", body, &[]).await
}

async fn sign_in(hub: &Api, callsign: &str, password: &str) -> Api {
    let (status, answer) = attempt(hub, callsign, password).await;
    assert_eq!(status, 201, "{answer}");
    Api::sign_in(&hub.url(), answer["token"].as_str().unwrap()).await
}

/// Gives the refusal's status and detail, if there is one.
async fn set(by: &Api, of: &Api, purpose: &str, body: Value) -> Result<(), (u16, String)> {
    let path = format!("/members/{}/passwords/{purpose}", of.id);
    let answer = by.send("PUT", &path, body.to_string()).await;
    answer.map(drop).map_err(|no| (no.status, no.detail))
}

async fn account(hub: &Api, member: Value) -> Api {
    let added = hub.add(member).await;
    let password = json!({"password": PASSWORD});
    set(hub, &added, "sign_in", password).await.unwrap();
    added
}

async fn dispatcher(hub: &Api) -> Api {
    let card = json!({"phone": "+358 40 123 4567"});
    let member = json!({"callsign": "Desk 1", "role": "dispatcher", "card": card});
    account(hub, member).await
}

async fn until_shut_out(device: &mut Device) {
    let is_refusal = |notice| matches!(notice, Notice::Offline(why) if why.is_unauthorized());
    let refused = device.notice("the refusal", |notice| is_refusal(notice).then_some(()));
    refused.await;
}

async fn works(member: &Api) -> bool {
    member.send("GET", "/me", "").await.is_ok()
}

#[tokio::test]
async fn a_password_signs_in_across_a_crash_and_is_written_nowhere() {
    let mut hub = HubProcess::start().await;
    let desk = dispatcher(&hub).await;
    let (kept, ended) = (
        sign_in(&hub, " desk  1", PASSWORD).await,
        sign_in(&hub, "Desk 1", PASSWORD).await,
    );
    assert_eq!(kept.get("/me/sign-in").await["member"], desk.id);
    assert_eq!(desk.get("/me/sign-in").await, Value::Null);
    ended.send("DELETE", "/me/sign-in", "").await.unwrap();

    hub.crash_and_restart().await;
    assert_eq!([works(&kept).await, works(&ended).await], [true, false]);
    sign_in(&hub, "Desk 1", PASSWORD).await;
    let set = hub.list("/events?type=password_set").await;
    assert_eq!(
        (&set[0]["by"], &set[0]["member"]),
        (&json!(hub.id), &json!(desk.id))
    );

    let events = json!(hub.list("/events").await).to_string();
    assert!(!events.contains("argon2"));
    let files = std::fs::read_dir(hub.data()).unwrap().flatten();
    let bytes = files.flat_map(|file| std::fs::read(file.path()).unwrap_or_default());
    let written = String::from_utf8_lossy(&Vec::from_iter(bytes)).into_owned() + &hub.log();
    assert!(written.contains("$argon2id$"));
    assert!(!written.contains(PASSWORD) && !written.contains(&kept.token));
}

#[tokio::test]
async fn an_unknown_callsign_gets_the_same_answers_as_a_known_one_and_no_sooner() {
    let hub = HubProcess::start().await;
    let desk = dispatcher(&hub).await;
    hub.responder("No password").await;
    let mut runs = [(); 3].map(|()| (Vec::new(), Duration::MAX));
    for _ in 0..5 {
        for (callsign, run) in ["Desk 1", "No password", "Nobody"].iter().zip(&mut runs) {
            let began = Instant::now();
            run.0.push(attempt(&hub, callsign, "a guess").await);
            run.1 = run.1.min(began.elapsed());
        }
    }
    let [known, others @ ..] = runs;
    assert!((known.0.iter()).all(|(status, no)| *status == 401 && no["code"] == "wrong_password"));
    for (answers, quickest) in others {
        assert_eq!(answers, known.0);
        assert!(quickest > known.1 / 2, "{quickest:?}, {:?}", known.1);
    }
    for callsign in ["DESK 1", "no password", "NOBODY"] {
        let (status, refusal) = attempt(&hub, callsign, PASSWORD).await;
        assert_eq!((status, &refusal["code"]), (429, &json!("too_many_tries")));
    }
    let runs = eventually("the record", async || {
        Some(hub.list("/events?type=sign_in_refused").await).filter(|runs| runs.len() == 3)
    });
    assert_eq!(runs.await[0]["member"], desk.id);

    let password = json!({"password": "a new password"});
    set(&hub, &desk, "sign_in", password).await.unwrap();
    sign_in(&hub, "Desk 1", "a new password").await;
}

#[tokio::test]
async fn misses_at_once_are_counted_and_keep_out_only_their_own_address() {
    let hub = HubProcess::start_with(&[], PROXY).await;
    dispatcher(&hub).await;
    let signed_in = sign_in(&hub, "Desk 1", PASSWORD).await;
    let try_from = async |password: &str, headers: &[(&str, &str)]| {
        let body = json!({"callsign": "Desk 1", "password": password});
        knock(&hub, "/sign-ins", body, headers).await.0
    };
    let here = [("x-forwarded-for", "192.0.2.1")];
    let statuses = join_all((0..20).map(|_| try_from("a guess", &here))).await;
    let checked = statuses.iter().filter(|&&status| status == 401).count();
    assert!((5..=6).contains(&checked), "{statuses:?}");

    assert_eq!(try_from(PASSWORD, &here).await, 429);
    assert_eq!(
        try_from(PASSWORD, &[("x-forwarded-for", "192.0.2.2")]).await,
        201
    );
    let bearer = format!("Bearer {}", signed_in.token);
    assert_eq!(
        try_from(PASSWORD, &[here[0], ("authorization", &bearer)]).await,
        201
    );
}

#[tokio::test]
async fn revoking_signing_out_and_a_new_password_each_close_the_live_connection() {
    let hub = HubProcess::start().await;
    let desk = dispatcher(&hub).await;
    let engine = account(&hub, json!({"callsign": "Engine 4"})).await;
    let mut phones = Vec::new();
    for _ in 0..4 {
        let phone = sign_in(&hub, "Engine 4", PASSWORD).await;
        phones.push((Device::connect(&phone).await, phone));
    }
    let [revoked, leaving, outdated, changing] = &mut phones[..] else {
        unreachable!()
    };

    let id = revoked.1.get("/me/sign-in").await["id"].take();
    let path = format!("/sign-ins/{}", id.as_str().unwrap());
    let other = hub.responder("Ladder 2").await;
    assert_eq!(
        other.send("DELETE", &path, "").await.unwrap_err().status,
        403
    );
    desk.send("DELETE", &path, "").await.unwrap();
    assert!(!works(&revoked.1).await);
    until_shut_out(&mut revoked.0).await;

    leaving.1.send("DELETE", "/me/sign-in", "").await.unwrap();
    until_shut_out(&mut leaving.0).await;

    let change = json!({"password": "a new password", "current": PASSWORD});
    set(&changing.1, &engine, "sign_in", change).await.unwrap();
    until_shut_out(&mut outdated.0).await;
    changing.0.catch_up().await;
    assert_eq!(attempt(&hub, "Engine 4", PASSWORD).await.0, 401);

    let path = format!("/members/{}/passwords/sign_in", engine.id);
    hub.send("DELETE", &path, "").await.unwrap();
    until_shut_out(&mut changing.0).await;
    assert_eq!(attempt(&hub, "Engine 4", "a new password").await.0, 401);
    assert!(works(&engine).await);
}

#[tokio::test]
async fn a_sign_in_ends_by_itself() {
    let hub = HubProcess::start().await;
    dispatcher(&hub).await;
    (hub.patch("/settings", json!({"accounts": {"sign_in_s": 4}}))).await;
    let console = sign_in(&hub, "Desk 1", PASSWORD).await;
    until_shut_out(&mut Device::connect(&console).await).await;
    assert_eq!(
        hub.list("/events?type=signed_out").await[0]["expired"],
        true
    );
}

#[tokio::test]
async fn a_password_is_changed_by_knowing_it_or_by_an_administrator() {
    let hub = HubProcess::start().await;
    let desk = dispatcher(&hub).await;
    let engine = account(&hub, json!({"callsign": "Engine 4"})).await;
    let refusal = |status, detail: &str| Err((status, detail.to_owned()));
    let new = json!({"password": "a new password"});
    assert_eq!(
        set(&engine, &engine, "sign_in", new.clone()).await,
        refusal(422, "current: the current password is needed")
    );
    let guess = json!({"password": "a new password", "current": "a guess"});
    assert_eq!(
        set(&engine, &engine, "sign_in", guess).await,
        refusal(422, "current: the current password is wrong")
    );
    let path = format!("/members/{}/passwords/sign_in", engine.id);
    assert_eq!(
        engine.send("DELETE", &path, "").await.unwrap_err().status,
        422
    );
    assert_eq!(
        set(&hub, &engine, "sign_in", json!({"password": "short"})).await,
        refusal(422, "password: must have at least 8 characters")
    );
    assert_eq!(
        set(&desk, &engine, "sign_in", new.clone()).await,
        refusal(403, "only administrators can do this")
    );
    assert_eq!(
        set(&engine, &desk, "check_in", new.clone())
            .await
            .unwrap_err()
            .0,
        403
    );
    assert_eq!(
        set(&hub, &desk, "other", new.clone()).await.unwrap_err().0,
        404
    );
    sign_in(&hub, "Engine 4", PASSWORD).await;

    // An administrator's lasting token needs no old password, but their sign-in does.
    for _ in 0..2 {
        set(&hub, &hub, "sign_in", new.clone()).await.unwrap();
    }
    let admin = sign_in(&hub, "Command post", "a new password").await;
    assert_eq!(set(&admin, &hub, "sign_in", new).await.unwrap_err().0, 422);
}

#[tokio::test]
async fn checking_in_takes_the_check_in_password_and_guessing_is_slowed() {
    let hub = HubProcess::start().await;
    let (desk, engine) = (
        dispatcher(&hub).await,
        account(&hub, json!({"callsign": "Engine 4"})).await,
    );
    let password = json!({"password": "4711"});
    set(&desk, &engine, "check_in", password).await.unwrap();
    let incident = json!({"name": "Dock fire", "severity": 3});
    let incident = format!("/incidents/{}", hub.create("/incidents", incident).await);
    let check_in = async |password: Option<&str>| {
        let (path, body) = (
            format!("{incident}/check-ins"),
            json!({"password": password}),
        );
        let answer = engine.send("POST", &path, body.to_string()).await;
        answer.map_or_else(|no| no.status, |_| 204)
    };
    assert_eq!(
        [check_in(None).await, check_in(Some(PASSWORD)).await],
        [422; 2]
    );
    assert_eq!(hub.list(&format!("{incident}/visits")).await.len(), 0);
    assert_eq!(check_in(Some("4711")).await, 204);
    let visits = hub.list(&format!("{incident}/visits")).await;
    assert!(visits[0].to_string().contains("\"password\""), "{visits:?}");

    for _ in 0..5 {
        assert_eq!(check_in(Some("0000")).await, 422);
    }
    assert_eq!(check_in(Some("4711")).await, 429);
    assert_eq!(attempt(&hub, "Engine 4", "4711").await.0, 401);
    sign_in(&hub, "Engine 4", PASSWORD).await;
}

#[tokio::test]
async fn a_console_needs_the_pin_that_goes_to_its_operators_phone() {
    let mut provider = SmsProvider::start().await;
    let hub = HubProcess::start_with(&[], &provider.config()).await;
    let desk = dispatcher(&hub).await;
    account(&hub, json!({"callsign": "Desk 2", "role": "dispatcher"})).await;
    account(&hub, json!({"callsign": "Engine 4"})).await;
    (hub.patch("/settings", json!({"accounts": {"console_pin": true}}))).await;
    sign_in(&hub, "Engine 4", PASSWORD).await;
    assert_eq!(attempt(&hub, "Desk 1", "a guess").await.0, 401);
    assert_eq!(
        attempt(&hub, "Desk 2", PASSWORD).await.1["code"],
        "no_phone"
    );
    assert!(provider.is_idle());

    let mut ask = async || {
        let (status, mut asked) = attempt(&hub, "Desk 1", PASSWORD).await;
        assert_eq!((status, &asked["phone_ends"]), (202, &json!("67")));
        let sms = provider.request().await.fields();
        assert_eq!(sms["To"], "+358401234567");
        json!({"challenge": asked["challenge"].take(), "pin": sms["Body"][..6]})
    };
    let answer = async |body: &Value| knock(&hub, "/sign-ins/pin", body.clone(), &[]).await.1;
    let right = ask().await;
    let wrong = json!({"challenge": right["challenge"], "pin": "12345"});
    assert_eq!(answer(&wrong).await["code"], "wrong_pin");
    let token = answer(&right).await["token"].take();
    assert_eq!(
        Api::sign_in(&hub.url(), token.as_str().unwrap()).await.id,
        desk.id
    );
    assert_eq!(answer(&right).await["code"], "pin_spent");

    let too_late = ask().await;
    let password = json!({"password": "a new password"});
    set(&hub, &desk, "sign_in", password).await.unwrap();
    assert_eq!(answer(&too_late).await["code"], "wrong_password");

    provider.answer(500, "out of credit");
    let (status, failure) = attempt(&hub, "Desk 1", "a new password").await;
    assert_eq!((status, &failure["code"]), (502, &json!("not_sent")));
}

#[tokio::test]
async fn a_hub_that_cannot_send_a_pin_does_not_begin_to_ask_for_one() {
    let hub = HubProcess::start().await;
    let change = json!({"accounts": {"console_pin": true}}).to_string();
    let refusal = hub.send("PATCH", "/settings", change).await.unwrap_err();
    assert_eq!(refusal.code, "not_set_up");
}

#[tokio::test]
async fn a_sign_in_cannot_make_itself_a_lasting_token() {
    let hub = HubProcess::open_to_phones("").await;
    let lasting = dispatcher(&hub).await;
    let signed_in = sign_in(&hub, "Desk 1", PASSWORD).await;
    for (path, body) in [
        (format!("/members/{}/devices", lasting.id), json!({})),
        (
            "/join-codes".to_owned(),
            json!({"app": "page", "member": lasting.id}),
        ),
    ] {
        let refusal = signed_in.send("POST", &path, body.to_string()).await;
        assert_eq!(refusal.unwrap_err().status, 403, "{path}");
        lasting.post(&path, body).await;
    }
}
