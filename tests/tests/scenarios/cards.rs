use cordon_core::{sight::OpenCard, stream::Update};
use cordon_tests::{Api, Device, HubProcess};
use serde_json::{Value, json};

async fn medic_and_patient(hub: &HubProcess) -> (Api, Api) {
    let card = json!({"name": "A. Example", "medical": "penicillin"});
    let patient = hub.add(json!({"callsign": "Engine 4", "card": card})).await;
    patient.report(60.17, 24.94).await;
    let rule = json!({"viewer": {"within_m": 200, "of": "subject"}, "fields": ["medical"]});
    hub.post("/disclosure-rules", rule).await;
    (hub.responder("Medic 1").await, patient)
}

async fn next_card(device: &mut Device) -> Value {
    let card = |update| match update {
        Update::Card { view, .. } => Some(json!(view)["card"].take()),
        _ => None,
    };
    device.update("a card", card).await
}

#[tokio::test]
async fn an_open_card_follows_the_rules_and_its_member_sees_who_has_read_it() {
    let mut hub = HubProcess::start().await;
    let (medic, patient) = medic_and_patient(&hub).await;
    let mut device = Device::connect(&medic).await;
    let member = patient.id.parse().unwrap();
    device
        .live
        .open_cards(vec![OpenCard { member, r#as: None }]);
    assert_eq!(next_card(&mut device).await, json!({"name": "A. Example"}));

    medic.report(60.171, 24.94).await;
    assert_eq!(next_card(&mut device).await["medical"], "penicillin");
    for _ in 0..3 {
        medic.get("/directory?q=penicillin").await;
    }
    let seen_as = hub.get(&format!("/members/{member}?as={}", medic.id)).await;
    assert_eq!(seen_as, medic.get(&format!("/members/{member}")).await);
    hub.send("DELETE", "/disclosure-rules/s1", "")
        .await
        .unwrap();
    assert_eq!(next_card(&mut device).await, json!({"name": "A. Example"}));

    hub.crash_and_restart().await;
    let patient = Api::sign_in(&hub.url(), &patient.token).await;
    let reads = patient
        .list(&format!("/members/{member}/reads?limit=2"))
        .await;
    let reads: Value = reads
        .iter()
        .map(|read| json!([read["callsign"], read["through"], read["as"]]))
        .collect();
    assert_eq!(
        reads,
        json!([
            ["Command post", "card", medic.id],
            ["Medic 1", "directory", null],
            ["Medic 1", "card", null]
        ])
    );
}

#[tokio::test]
async fn the_directory_comes_in_pages_nearest_first_and_names_a_bad_place() {
    let hub = HubProcess::start().await;
    for n in [3, 1, 4, 2, 5] {
        let diver = hub
            .add(json!({"callsign": format!("D{n}"), "card": {"skills": ["Diving"]}}))
            .await;
        diver.report(60.0 + f64::from(n) / 1000.0, 25.0).await;
    }
    let found = hub
        .list("/directory?q=nearest+diving&near=60,25&limit=2")
        .await;
    let found: Value = found
        .iter()
        .map(|one| json!([one["member"]["callsign"], one["distance_m"]]))
        .collect();
    assert_eq!(
        found,
        json!([
            ["D1", 111.0],
            ["D2", 223.0],
            ["D3", 334.0],
            ["D4", 446.0],
            ["D5", 557.0]
        ])
    );

    for query in ["near=91,0", "near=NaN,0", "near=dock", "q=nearest"] {
        let refusal = hub
            .send("GET", &format!("/directory?{query}"), "")
            .await
            .unwrap_err();
        assert_eq!(refusal.field.as_deref(), Some("near"), "{query}");
    }
}
