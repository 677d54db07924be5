//! The switch, and join codes.

use cordon_tests::{Device, HubProcess, eventually, http, in_time};
use serde_json::{Value, json};
use tokio::{
    io::AsyncReadExt,
    net::{TcpListener, TcpStream},
};

async fn join(hub: &HubProcess, body: Value) -> (u16, Value) {
    let url = format!("https://{}/api/v1/join", hub.door("page").await);
    let answer = hub.https().post(url).json(&body).send().await.unwrap();
    (answer.status().as_u16(), answer.json().await.unwrap())
}

#[tokio::test]
async fn a_code_makes_one_member_in_their_talkgroup_and_then_is_spent() {
    let hub = HubProcess::open_to_phones("").await;
    let (group, ..) = hub.fireground().await;
    let (code, made) = hub
        .join_code(json!({"app": "page", "newcomer": {"talkgroups": [group]}}))
        .await;
    let link = format!(
        "https://{}/field#code={code}&ask=callsign",
        hub.door("page").await
    );
    assert_eq!(made["link"], link);
    assert_eq!(
        http()
            .get(format!("{}/api/v1/me", hub.url()))
            .bearer_auth(&code)
            .send()
            .await
            .unwrap()
            .status(),
        401
    );

    let (status, taken) = join(&hub, json!({"code": code, "callsign": "engine  4"})).await;
    assert_eq!((status, &taken["field"]), (409, &json!("callsign")));
    let tries =
        ["Medic 1", "Medic 2"].map(|name| join(&hub, json!({"code": code, "callsign": name})));
    let mut answers = futures_util::future::join_all(tries).await;
    answers.sort_by_key(|(status, _)| *status);
    assert_eq!((answers[0].0, answers[1].0), (201, 404));

    let phone =
        cordon_tests::Api::sign_in(&hub.url(), answers[0].1["token"].as_str().unwrap()).await;
    assert_eq!(phone.list("/me/talkgroups").await[0]["id"], group);
    let state = hub
        .get(&format!("/join-codes/{}", made["id"].as_str().unwrap()))
        .await;
    assert_eq!(state, json!({"state": "used", "member": phone.id}));
    assert_eq!(hub.list("/members").await.len(), 4);
}

#[tokio::test]
async fn a_code_that_has_expired_was_withdrawn_or_is_for_another_app_lets_nobody_in() {
    let newcomer = |app| json!({"app": app, "newcomer": {"callsign": "Medic 1"}});
    let hasty = HubProcess::open_to_phones("[limits]\njoin_code_s = 0").await;
    let (expired, _) = hasty.join_code(newcomer("page")).await;
    assert_eq!(join(&hasty, json!({"code": expired})).await.0, 404);

    let hub = HubProcess::open_to_phones("").await;
    let (withdrawn, made) = hub.join_code(newcomer("page")).await;
    let path = format!("/join-codes/{}", made["id"].as_str().unwrap());
    hub.send("DELETE", &path, "").await.unwrap();
    let (trackers, _) = hub.join_code(newcomer("traccar")).await;
    for code in [withdrawn, trackers] {
        assert_eq!(join(&hub, json!({"code": code})).await.0, 404);
    }
    assert_eq!(hub.list("/members").await.len(), 1);
}

#[tokio::test]
async fn the_switch_opens_every_port_outlives_a_crash_and_closes_them_with_their_connections() {
    let mut hub = HubProcess::start_with(&[], "[join]\nlisten = '127.0.0.1:0'").await;
    let shut = json!({"page": null, "plain": null, "tak": null, "mumble": null});
    assert_eq!(hub.get("/joining").await["ports"], shut);
    let early = hub
        .send("POST", "/join-codes", r#"{"app": "page", "newcomer": {}}"#)
        .await;
    assert!(early.unwrap_err().detail.contains("let phones join first"));

    hub.patch("/joining", json!({"open": true})).await;
    hub.crash_and_restart().await;
    let joining = hub.get("/joining").await;
    assert_eq!(
        (&joining["open"], &joining["ports"]["plain"]),
        (&json!(true), &Value::Null)
    );
    let engine = hub.responder("Engine 4").await;
    let page = format!(
        "https://{}/#fingerprint={}",
        hub.door("page").await,
        joining["fingerprint"].as_str().unwrap()
    );
    let _phone = Device::connect(&cordon_tests::Api::sign_in(&page, &engine.token).await).await;
    let doors = [
        hub.door("page").await,
        hub.door("tak").await,
        hub.door("mumble").await,
    ];

    assert_eq!(
        hub.patch("/joining", json!({"open": false})).await["ports"],
        shut
    );
    for door in doors {
        assert!(TcpStream::connect(door).await.is_err());
    }
    let is_gone = async || (engine.get("/me").await["devices"][0]["online"] == false).then_some(());
    eventually("the phone to be shut out", is_gone).await;
}

#[tokio::test]
async fn a_port_that_is_taken_is_named_and_the_switch_stays_off() {
    let holder = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let taken = holder.local_addr().unwrap();
    let hub = HubProcess::start_with(&[], &format!("[join]\nlisten = '{taken}'\n[tak]\nlisten = '127.0.0.1:0'\n[mumble]\nlisten = '127.0.0.1:0'")).await;
    let problem = hub
        .send("PATCH", "/joining", r#"{"open": true}"#)
        .await
        .unwrap_err();
    assert!(
        problem
            .detail
            .starts_with(&format!("cannot listen on {taken}")),
        "{problem:?}"
    );
    assert_eq!(hub.get("/settings").await["joining"]["open"], false);
}

#[tokio::test]
async fn a_connection_that_never_speaks_is_dropped_at_every_door() {
    let hub = HubProcess::open_to_phones("plain = true").await;
    let mut silent = Vec::new();
    for door in ["page", "plain", "tak", "mumble"] {
        silent.push(TcpStream::connect(hub.door(door).await).await.unwrap());
    }
    let mut after_handshake =
        cordon_tests::connect_tls(hub.door("mumble").await, hub.trusting()).await;
    assert_eq!(join(&hub, json!({"code": "guess"})).await.0, 404);

    for mut connection in silent {
        in_time(
            "the hub to hang up",
            connection.read_to_end(&mut Vec::new()),
        )
        .await
        .ok();
    }
    in_time(
        "the hub to hang up",
        after_handshake.read_to_end(&mut Vec::new()),
    )
    .await
    .ok();
    let logged =
        async || (hub.log().matches("it said nothing for 20 s").count() == 5).then_some(());
    eventually("a line in the log for each", logged).await;
}
