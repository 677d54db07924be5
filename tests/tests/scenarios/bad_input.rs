use cordon_tests::{HubProcess, program};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
    process::Command,
};

#[tokio::test]
async fn a_bad_request_is_told_its_fault_and_changes_nothing() {
    let hub = HubProcess::start_with(&[], "[limits]\njson_bytes = 1000\nfixes_per_batch = 2").await;
    let (long, deep) = (format!("[{}]", " ".repeat(1000)), "[".repeat(65));
    let circle = r#""circle": {"lat": 60, "lon": 24, "radius_m": 50}"#;
    let zone = |rest: &str| format!(r#"{{"name": "A", {circle}, {rest}}}"#);
    let requests = [
        (
            "POST /members",
            r#"{"callsign": "A""#,
            400,
            "not valid JSON",
        ),
        ("POST /members", "", 400, "not valid JSON"),
        ("POST /members", "7", 422, "body: invalid type"),
        ("POST /members", "{}", 422, "callsign: is missing"),
        (
            "POST /members",
            r#"{"callsign": "A", "role": "king"}"#,
            422,
            "role: unknown variant",
        ),
        (
            "POST /members",
            r#"{"callsign": "A", "card": {"x": {}}}"#,
            422,
            "card.x: expected text",
        ),
        (
            "POST /members",
            r#"{"callsign": "command POST"}"#,
            409,
            "already in use",
        ),
        (
            "POST /positions",
            r#"[{"lat": 91, "lon": 0}]"#,
            422,
            "[0].lat: latitude 91",
        ),
        (
            "POST /positions",
            r#"[{"lat": 1e999, "lon": 0}]"#,
            422,
            "[0].lat: number out of range",
        ),
        (
            "POST /positions",
            r#"[{"lat": "north", "lon": 0}]"#,
            422,
            "[0].lat: invalid type",
        ),
        (
            "POST /positions",
            r#"[{"lat": 1}]"#,
            422,
            "[0].lon: is missing",
        ),
        (
            "POST /positions",
            r#"[{"lat": 1, "lon": 1, "time": "noon"}]"#,
            422,
            "[0].time",
        ),
        (
            "POST /positions",
            r#"[{"lat": 1, "lon": 1, "member": "m9"}]"#,
            422,
            "[0].member",
        ),
        ("POST /positions", "[{}, {}, {}]", 413, "2 fixes in a batch"),
        ("POST /positions", &long, 413, "1000 bytes"),
        ("POST /positions", &deep, 413, "64 levels"),
        (
            "POST /zones",
            r#"{"name": "A"}"#,
            422,
            "a geometry or a circle",
        ),
        ("POST /zones", &format!("{{{circle}}}"), 422, "name"),
        (
            "POST /zones",
            &zone(r#""capabilities": {"fly": true}"#),
            422,
            "`fly`",
        ),
        (
            "POST /zones",
            &zone(r#""capabilites": {}"#),
            422,
            "`capabilites`",
        ),
        (
            "POST /zones",
            &zone(r#""color": "red;"#),
            400,
            "not valid JSON",
        ),
        ("POST /zones", &zone(r#""color": "red""#), 422, "color"),
        (
            "POST /talkgroups",
            r#"{"name": "A", "members": ["m9"]}"#,
            422,
            r#"no member "m9""#,
        ),
        (
            "PATCH /settings",
            r#"{"map": "mars"}"#,
            422,
            r#"no map "mars""#,
        ),
        (
            "PUT /members/m1/photo",
            "<svg onload=x>",
            422,
            "JPEG or PNG",
        ),
        (
            "POST /imports?filename=a.kml",
            "<kml><Placemark>",
            422,
            "a.kml: ",
        ),
        (
            "POST /maps?filename=a.mbtiles",
            "tiles",
            422,
            "not an MBTiles map",
        ),
        (
            "POST /maps?filename=b.mbtiles",
            "SQLite format 3\0 cut",
            422,
            "damaged",
        ),
        ("GET /members?limit=0", "", 422, "limit"),
        ("GET /members?after=x", "", 422, "after"),
        ("GET /members?lmit=1", "", 400, "lmit"),
        ("GET /zones/nope", "", 404, r#"no zone "nope""#),
        ("DELETE /zones/z9", "", 404, r#"no zone "z9""#),
        ("GET /nope", "", 404, "no route"),
        ("PUT /zones", "", 405, "PUT"),
        ("GET /stream", "", 400, "WebSocket"),
    ];

    let before = (hub.list("/events").await, hub.list("/maps").await);
    for (request, body, status, words) in requests {
        let (method, path) = request.split_once(' ').unwrap();
        let problem = hub.send(method, path, body).await.unwrap_err();
        assert_eq!(problem.status, status, "{request} {body}: {problem:?}");
        assert!(
            problem.detail.contains(words),
            "{request} {body}: {problem:?}"
        );
    }
    assert_eq!((hub.list("/events").await, hub.list("/maps").await), before);
}

#[tokio::test]
async fn a_client_that_sends_far_too_much_before_it_reads_still_gets_its_answer() {
    let hub = HubProcess::start().await;
    let photo = vec![0; 16 << 20];
    let head = format!(
        "PUT /api/v1/members/m1/photo HTTP/1.0\r\nAuthorization: Bearer {}\r\n\
         Content-Length: {}\r\n\r\n",
        hub.token,
        photo.len()
    );

    let mut socket = TcpStream::connect(hub.url().replace("http://", ""))
        .await
        .unwrap();
    socket
        .write_all(&[head.as_bytes(), &photo].concat())
        .await
        .unwrap();
    let mut answer = String::new();
    socket.read_to_string(&mut answer).await.unwrap();
    assert!(answer.contains("bytes in a photo"), "{answer}");
}

async fn refusal_to_serve(hub: &HubProcess, more: &[&str]) -> String {
    let mut second = Command::new(program("cordon"));
    second
        .args(["serve", "--listen", "127.0.0.1:0", "--data"])
        .arg(hub.data());
    let output = second.args(more).kill_on_drop(true).output().await.unwrap();
    let complaint = String::from_utf8(output.stderr).unwrap();
    assert_eq!(
        (output.status.code(), complaint.lines().count()),
        (Some(1), 1),
        "{complaint}"
    );
    complaint
}

#[tokio::test]
async fn a_second_hub_on_the_same_folder_is_refused_and_the_first_goes_on() {
    let hub = HubProcess::start().await;
    assert!(
        refusal_to_serve(&hub, &[])
            .await
            .contains("another hub is already using")
    );
    hub.responder("Engine 4").await;
}

#[tokio::test]
async fn the_demo_does_not_move_into_a_real_hubs_folder() {
    let mut hub = HubProcess::start().await;
    hub.process.kill().await;
    assert!(
        refusal_to_serve(&hub, &["--demo"])
            .await
            .contains("belongs to a real hub")
    );
}
