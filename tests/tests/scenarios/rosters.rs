//! Rosters, through the API and `cordon inspect`.

use cordon_tests::{Api, HubProcess, Peer, eventually};
use serde_json::{Value, json};

const CREW: &str = "Callsign;Name;Born;Phone;Medical notes
Engine 4;Päivi Mäkelä;25.3.1990;+358 40 123 4567;Penicillin allergy
Medic 1;=1+1;;;
";

async fn export(by: &Api, format: &str) -> Vec<u8> {
    let answer = by.download(&format!("/roster?format={format}")).await;
    assert_eq!(answer.status(), 200);
    answer.bytes().await.unwrap().into()
}

async fn import(by: &Api, file: impl AsRef<[u8]>) -> [Value; 3] {
    let mut outcome = by.send("POST", "/roster", file).await.unwrap();
    ["added", "changed", "unchanged"].map(|count| outcome[count].take())
}

async fn cards(hub: &Api) -> Vec<Value> {
    let members = hub.list("/members").await.into_iter();
    Vec::from_iter(members.map(|it| json!([it["callsign"], it["role"], it["card"]])))
}

#[tokio::test]
async fn a_roster_is_previewed_and_imported_and_its_export_comes_back_unchanged() {
    let hub = HubProcess::start().await;
    let own = json!([{"key": "boots", "label": "Boot size", "kind": "number"}]);
    hub.patch("/settings", json!({"card_fields": own})).await;
    let card = json!({"rank": "Captain", "boots": 42.5, "diver": true});
    let engine = hub.add(json!({"callsign": "ENGINE 4", "card": card})).await;

    let preview = hub.send("POST", "/roster/preview", CREW).await.unwrap();
    assert_eq!(preview["columns"][2]["meaning"], "card.date_of_birth");
    assert_eq!(
        [
            &preview["rows"][0]["outcome"],
            &preview["rows"][1]["outcome"]
        ],
        ["changed", "added"]
    );
    assert_eq!(cards(&hub).await.len(), 2);

    assert_eq!(import(&hub, CREW).await, [1, 1, 0]);
    assert_eq!(
        import(&hub, "callsign;BOOT SIZE\nEngine 4;43,5").await,
        [0, 1, 0]
    );
    let card = engine.get("/me").await["card"].take();
    assert_eq!(
        [&card["date_of_birth"], &card["rank"], &card["boots"]],
        [&json!("1990-03-25"), &json!("Captain"), &json!(43.5)]
    );
    let text = String::from_utf8(export(&hub, "csv").await).unwrap();
    assert!(text.contains(",'=1+1,") && text.contains(",'+358 40 123 4567,"));
    for format in ["csv", "xlsx"] {
        assert_eq!(import(&hub, export(&hub, format).await).await, [0, 0, 3]);
    }
}

#[tokio::test]
async fn one_bad_row_keeps_every_row_out() {
    let hub = HubProcess::start().await;
    let desk = (hub.add(json!({"callsign": "Desk 1", "role": "dispatcher"}))).await;
    let before = cards(&hub).await;
    for (last, words) in [
        ("a1,,", "duplicate callsign"),
        ("A2,03/04/1990,", "ambiguous"),
        ("A2,,admin", "only administrators"),
        ("\"A\n2\",,", "one line"),
    ] {
        let file = format!("Callsign,Born,Role\nA1,,responder\n\n{last}");
        let refusal = desk.send("POST", "/roster", &file).await.unwrap_err();
        assert_eq!(refusal.status, 422);
        assert!(
            refusal.detail.contains("row 4: ") && refusal.detail.contains(words),
            "{refusal:?}"
        );
        let preview = desk.send("POST", "/roster/preview", &file).await.unwrap();
        assert_eq!(
            (&preview["fault_count"], &preview["faults"][0]["row"]),
            (&json!(1), &json!(4))
        );
    }
    let path = "/roster?columns=%7B%221%22:%22nickname%22%7D";
    let refusal = desk.send("POST", path, CREW).await.unwrap_err();
    assert_eq!(refusal.field.as_deref(), Some("columns"));
    assert_eq!(cards(&hub).await, before);

    let path = "/roster?dates=month_first&columns=%7B%221%22:%22callsign%22%7D";
    desk.send("POST", path, "Who,Born\nA1,03/04/1990")
        .await
        .unwrap();
    assert_eq!(
        cards(&hub).await[2],
        json!(["A1", "responder", {"date_of_birth": "1990-03-04"}])
    );
}

#[tokio::test]
async fn an_export_holds_only_what_its_reader_may_see_and_is_on_the_record() {
    let hub = HubProcess::start().await;
    let desk = (hub.add(json!({"callsign": "Desk 1", "role": "dispatcher"}))).await;
    let card = json!({"rank": "Captain", "medical": "Penicillin", "Informant": "yes"});
    let engine = hub.add(json!({"callsign": "Engine 4", "card": card})).await;
    for rule in hub.list("/disclosure-rules").await {
        let path = format!("/disclosure-rules/{}", rule["id"].as_str().unwrap());
        hub.send("DELETE", &path, "").await.unwrap();
    }
    let rule = json!({"viewer": {"role": "dispatcher"}, "fields": ["rank"]});
    hub.post("/disclosure-rules", rule).await;

    let text = String::from_utf8(export(&desk, "csv").await).unwrap();
    assert!(
        text.contains("Captain") && !text.contains("Penicillin") && !text.contains("Informant")
    );
    let reads = hub.list(&format!("/members/{}/reads", engine.id)).await;
    let read = reads.iter().find(|read| read["by"] == desk.id).unwrap();
    assert_eq!(
        (&read["through"], &read["fields"]),
        (&json!("export"), &json!(["rank"]))
    );

    assert_eq!(import(&desk, &text).await, [0, 0, 3]);
    assert_eq!(engine.get("/me").await["card"], card);
    // A right guess is answered as a wrong one is.
    let mut answers = Vec::new();
    for guess in ["Penicillin", "Asthma"] {
        let file = format!("Callsign,Medical notes\nEngine 4,{guess}");
        let preview = desk.send("POST", "/roster/preview", file).await.unwrap();
        answers.push(preview.to_string().replace(guess, ""));
    }
    assert!(answers[0] == answers[1] && answers[0].contains("not open to you"));
    assert_eq!(engine.download("/roster").await.status(), 403);
}

#[tokio::test]
async fn openpyxl_and_the_hub_read_each_others_workbooks() {
    let Some(mut peer) = Peer::start("xlsx_peer.py", &[]) else {
        return;
    };
    let hub = HubProcess::start().await;
    let path = hub.scratch("roster.xlsx");
    let rows = json!([
        ["Night shift"],
        [],
        ["Callsign", "Born", "Phone", "Access level", "Rank", "Title"],
        [4, [1990, 3, 4], 358_401_234_567_i64, 2.0, "-1", "@Päivi"],
    ]);
    peer.tell(json!({"path": path, "rows": rows})).await;
    peer.until(json!({"done": true})).await;
    assert_eq!(import(&hub, std::fs::read(&path).unwrap()).await, [1, 0, 0]);
    assert_eq!(import(&hub, "Callsign,Name\n4,=1+1").await, [0, 1, 0]);

    std::fs::write(&path, export(&hub, "xlsx").await).unwrap();
    peer.tell(json!({"path": path})).await;
    let texts = [
        "4",
        "responder",
        "other",
        "=1+1",
        "@Päivi",
        "-1",
        "2",
        "1990-03-04",
        "358401234567",
    ];
    let report = peer.until(json!({"done": true})).await;
    assert_eq!(report["rows"][2], json!(texts.map(|text| ["s", text])));
}

#[tokio::test]
async fn a_roster_is_recognised_by_its_content() {
    let hub = HubProcess::start().await;
    let draft = hub.send("POST", "/imports/drafts", export(&hub, "csv").await);
    let path = format!(
        "/imports/drafts/{}",
        draft.await.unwrap()["id"].as_str().unwrap()
    );
    eventually("the verdict", async || {
        (hub.get(&path).await.to_string().contains("is_roster")).then_some(())
    })
    .await;

    let path = hub.scratch("crew.dat");
    let inspect = async |file: &[u8], flags: &[&str]| {
        std::fs::write(&path, file).unwrap();
        let ended = hub.cordon("inspect").arg(&path).args(flags).output();
        let ended = ended.await.unwrap();
        let [out, errors] = [ended.stdout, ended.stderr].map(|it| String::from_utf8(it).unwrap());
        (ended.status.code().unwrap(), out, errors)
    };
    let (code, out, _) = inspect(CREW.as_bytes(), &[]).await;
    assert_eq!(
        (code, out.lines().next()),
        (0, Some("Roster, CSV. Members: 2. Faults: 0."))
    );
    assert!(out.contains("  Engine 4\n    Name: Päivi Mäkelä\n    Date of birth: 1990-03-25\n"));
    let (_, out, _) = inspect(&export(&hub, "xlsx").await, &[]).await;
    assert!(out.starts_with("Roster, xlsx. Members: 1."), "{out}");

    let ambiguous = b"Callsign,Born\nA1,03/04/1990";
    let (code, _, errors) = inspect(ambiguous, &[]).await;
    assert_eq!((code, errors.lines().count()), (1, 1));
    assert!(
        errors.contains("row 2: Born") && errors.contains("--dates"),
        "{errors}"
    );
    let (_, out, _) = inspect(
        ambiguous,
        &["--dates", "day-first", "--column", "1=card.name"],
    )
    .await;
    assert!(
        out.contains("Name: A1\n    Date of birth: 1990-04-03"),
        "{out}"
    );
}
