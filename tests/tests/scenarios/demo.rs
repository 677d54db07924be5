use cordon_audio::Encoder;
use cordon_core::{floor::Target, stream::Update};
use cordon_tests::{Device, HubProcess, eventually, speech};
use serde_json::{Value, json};

async fn located(hub: &HubProcess) -> Vec<Value> {
    eventually("everyone's first fix", async || {
        let members = hub.list("/members").await.into_iter();
        let located: Vec<_> = members.filter(|m| !m["position"].is_null()).collect();
        (located.len() == 31).then_some(located)
    })
    .await
}

#[tokio::test]
async fn responders_move_talk_acknowledge_and_play_a_private_call_back() {
    let hub = HubProcess::start_with(&["--demo"], "").await;
    let mut console = Device::connect(&hub).await;
    assert_eq!(hub.get("/settings").await["demo"]["title"], "Station fire");
    let members = located(&hub).await;
    let hazmat = members
        .iter()
        .find(|m| m["callsign"] == "Hazmat 1")
        .unwrap();
    let path = format!("/members/{}", hazmat["id"].as_str().unwrap());

    console.first_packet().await;
    hub.patch("/zones/z1", json!({"capabilities": {"call_group": false}}))
        .await;
    eventually("a move and an acknowledgement", async || {
        let now = hub.get(&path).await;
        let obeys = now["capabilities"]["call_group"] == false
            && now["acknowledged_revision"] == now["revision"];
        (obeys && now["position"]["lat"] != hazmat["position"]["lat"]).then_some(())
    })
    .await;

    let said = speech::speak("Hazmat one, radio check.", &hub.scratch("said.wav"));
    let talk = console
        .press(json!({"members": [hazmat["id"]]}))
        .await
        .unwrap();
    let mut encoder = Encoder::new().unwrap();
    for (offset, frame) in (0..).step_by(960).zip(said.as_chunks().0) {
        talk.send(offset, &encoder.encode(frame).unwrap());
    }
    talk.release().await;

    let is_answer = |update| match update {
        Update::Transmission(call) if json!(call.member) == hazmat["id"] => {
            matches!(call.to, Target::Members(_)).then_some(call.id)
        }
        _ => None,
    };
    let answer = console.update("the answer", is_answer).await;
    while console.end_of_transmission().await != answer {}
    assert!(speech::share_found(&said, &console.heard()[&answer]) > 0.8);
}

#[tokio::test]
async fn a_responder_reads_a_message_and_answers_it_once() {
    let hub = HubProcess::start_with(&["--demo"], "").await;
    let commander = &hub.list("/members").await[1]["id"];
    let message = json!({"to": {"members": [commander]}, "text": "Report to staging"});
    hub.post("/messages", message).await;

    let answered = async || Some(hub.list("/messages").await).filter(|all| all.len() > 1);
    let all = eventually("the answer", answered).await;
    assert_eq!(all[0]["marks"][commander.as_str().unwrap()], "read");
    assert_eq!((all.len(), &all[1]["from"]), (2, commander));
}

#[tokio::test]
async fn a_restart_keeps_what_the_user_changed_and_adds_nothing_twice() {
    let mut hub = HubProcess::start_with(&["--demo"], "").await;
    located(&hub).await;
    hub.send("DELETE", "/zones/z2", "").await.unwrap();

    hub.crash_and_restart().await;
    assert_eq!(located(&hub).await.len(), 31);
    assert_eq!(hub.list("/zones").await.len(), 2);
    assert_eq!(hub.list("/talkgroups").await.len(), 4);
    assert_eq!(hub.list("/incidents/i1/visits").await.len(), 30);
    let all_back = async || {
        let members = hub.list("/members").await;
        (members.iter().filter(|m| m["connected"] == true).count() == 29).then_some(())
    };
    eventually("all but the silent one to reconnect", all_back).await;
}

#[tokio::test]
async fn a_gas_warning_and_then_a_mayday_are_heard_at_the_console() {
    let hub = HubProcess::start_with(&["--demo"], "").await;
    let mut console = Device::connect(&hub).await;
    let mut emergencies = Vec::new();
    // The routine traffic in between keeps each wait short. All of it lasts 140 s.
    for _ in 0..20 {
        let on_air = |update| match update {
            Update::Transmission(call) => Some(call),
            _ => None,
        };
        let call = console.update("a call", on_air).await;
        if call.clip.is_some() || call.distress {
            while console.end_of_transmission().await != call.id {}
            emergencies.push((
                call.distress,
                speech::span(&console.heard()[&call.id]) / 48_000,
            ));
        }
        if call.distress {
            break;
        }
    }
    assert!(
        matches!(emergencies[..], [(false, 3..), (true, 3..)]),
        "{emergencies:?}"
    );

    let marks = hub.list("/messages").await[0]["marks"].to_string();
    assert!(marks.matches("read").count() > 5, "{marks}");
    let alert = hub.get("/alerts/a1").await;
    assert_eq!(
        (&alert["callsign"], alert["rescuers"][2].is_object()),
        (&json!("Engine 4"), true)
    );
}
