use std::{env, fs, path::PathBuf};

use cordon_client::Method;
use cordon_tests::HubProcess;
use serde_json::json;

#[tokio::test]
async fn real_files_give_the_zones_and_areas_that_a_gis_finds() {
    let Some(samples) = env::var_os("CORDON_SAMPLES").map(PathBuf::from) else {
        return eprintln!("skipped: CORDON_SAMPLES is not set");
    };
    let hub = HubProcess::start().await;
    let expected = fs::read_to_string(samples.join("zones/expected.tsv")).unwrap();

    let mut checked = 0;
    for row in expected.lines().skip(1) {
        let [file, count, area_m2, ..] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}");
        };
        let bytes = fs::read(samples.join("zones").join(file)).unwrap();
        let imported = hub
            .send("POST", &format!("/imports?filename={file}"), bytes)
            .await
            .unwrap();
        let zones = imported["zones"].as_array().unwrap();
        let total_m2: f64 = zones
            .iter()
            .map(|zone| zone["area_m2"].as_f64().unwrap())
            .sum();
        assert_eq!(zones.len().to_string(), count, "{file}");
        assert!(
            (total_m2 / area_m2.parse::<f64>().unwrap() - 1.0).abs() < 0.005,
            "{file}"
        );
        checked += 1;
    }
    assert!(checked > 0);
}

#[tokio::test]
async fn a_file_with_one_impossible_area_brings_in_none() {
    let hub = HubProcess::start().await;
    let feature = |name, ring| {
        let geometry = json!({"type": "Polygon", "coordinates": [ring]});
        json!({"type": "Feature", "properties": {"name": name}, "geometry": geometry})
    };
    let features = [
        feature("Good", [[0, 0], [1, 0], [1, 1], [0, 0]]),
        feature("Flat", [[0, 0], [1, 0], [2, 0], [0, 0]]),
    ];
    let file = json!({"type": "FeatureCollection", "features": features}).to_string();

    let problem = hub
        .send("POST", "/imports?filename=a.json", file)
        .await
        .unwrap_err();
    assert_eq!(
        problem.detail,
        r#"a.json: "Flat": geometry: encloses no area"#
    );
    assert!(hub.list("/zones").await.is_empty());
}

#[tokio::test]
async fn an_added_map_serves_its_tiles_and_is_missed_when_its_file_is_gone() {
    let mut hub = HubProcess::start().await;
    let file = include_bytes!("../../../assets/maps/helsinki.mbtiles");
    let map = hub
        .send("POST", "/maps?filename=../My%20town.mbtiles", file)
        .await
        .unwrap();
    let id = map["id"].as_str().unwrap();
    hub.crash_and_restart().await;

    let tile = async |place: &str| {
        let path = format!("/maps/{id}/tiles/{place}");
        hub.connector.raw(Method::GET, &path, "", "").await.unwrap()
    };
    let station = tile("14/9327/4742").await.body;
    assert!(String::from_utf8_lossy(&station).contains("Kaivokatu"));
    for nowhere in ["14/0/0", "0/0/9", "255/1/1"] {
        assert_eq!(tile(nowhere).await.status, 204);
    }

    hub.process.kill().await;
    fs::remove_dir_all(hub.data().join("maps")).unwrap();
    hub.crash_and_restart().await;
    assert_eq!(hub.list("/maps").await.len(), 1);
}
