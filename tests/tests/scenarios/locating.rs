//! `/locate` and `cordon locate`.

use cordon_tests::{HubProcess, eventually, program};
use serde_json::json;
use tokio::process::Command;

/// What it prints, or else what it complains of.
async fn run(command: &mut Command) -> Result<String, String> {
    let output = command.output().await.unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    match output.status.code() {
        Some(0) => Ok(out),
        Some(1) if out.is_empty() && err.lines().count() == 1 => Err(err),
        other => panic!("{other:?}: {err}"),
    }
}

#[tokio::test]
async fn a_coordinate_needs_no_hub_and_no_quotes() {
    let locate = async |words: &[&str]| {
        run(Command::new(program("cordon"))
            .arg("locate")
            .args(words)
            .env_remove("CORDON_URL"))
        .await
    };
    for words in [
        &["-33.8568, 151.2153"][..],
        &["-33.8568", "151.2153"],
        &["--", "151,2153E", "33,8568S"],
    ] {
        assert_eq!(locate(words).await.unwrap(), "-33.8568000 151.2153000\n");
    }
    assert!(
        locate(&["--near", "38.9 -77", "VXQ7+QV"])
            .await
            .unwrap()
            .starts_with("38.8894")
    );
    assert!(locate(&["VXQ7+QV"]).await.unwrap_err().contains("--near"));
    assert!(
        locate(&["Engine 4"])
            .await
            .unwrap_err()
            .contains("not a coordinate")
    );
}

#[tokio::test]
async fn with_a_hub_it_finds_members_zones_streets_and_the_town_of_a_plus_code() {
    let hub = HubProcess::start().await;
    hub.responder("Engine 4").await.report(60.17, 24.94).await;
    hub.post(
        "/zones",
        json!({"name": "Hot zone", "circle": {"lat": 61, "lon": 25, "radius_m": 10}}),
    )
    .await;
    let locate = async |text: &str| run(hub.cordon("locate").arg(text)).await;
    assert_eq!(locate("engine 4").await.unwrap(), "60.1700000 24.9400000\n");
    assert_eq!(locate("Hot zone").await.unwrap(), "61.0000000 25.0000000\n");
    let street = eventually("the map's names", async || {
        locate("Mannerheimintie").await.ok()
    })
    .await;
    assert!(
        street.starts_with("60.1") && street.contains(" 24.9"),
        "{street}"
    );
    assert!(
        locate("5WCR+2X Helsinki")
            .await
            .unwrap()
            .starts_with("60.170")
    );
    assert!(
        locate("Atlantis")
            .await
            .unwrap_err()
            .contains("nothing on the hub")
    );

    let unknown = hub.get("/locate?text=5WCR%2B2X+Atlantis&near=60,25").await;
    assert_eq!(
        unknown["notes"][0],
        "Atlantis is not on the offline map, so this may be far from it."
    );
    for (text, code) in [
        ("Engine", "not_a_coordinate"),
        ("95N,10E", "bad_coordinate"),
    ] {
        assert_eq!(
            hub.send("GET", &format!("/locate?text={text}"), "")
                .await
                .unwrap_err()
                .code,
            code
        );
    }
}
