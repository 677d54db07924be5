//! Membership in real zones, beside what shapely says of the same files.

use std::{env, fs, path::Path, process::Command};

use cordon_tests::HubProcess;
use serde_json::{Value, json};

const POINTS: usize = 300;

type Answer = (f64, f64, Vec<usize>);

fn ask_shapely(python: &Path, file: &Path) -> Vec<Answer> {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("shapely_reference.py");
    let mut command = Command::new(python);
    let said = command
        .arg(script)
        .arg(file)
        .arg(POINTS.to_string())
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&said.stderr), "");
    serde_json::from_slice(&said.stdout).unwrap()
}

#[tokio::test]
async fn members_are_in_the_zones_that_shapely_puts_them_in_whoever_moved() {
    let (Some(samples), Some(python)) =
        (env::var_os("CORDON_SAMPLES"), env::var_os("CORDON_PYTHON"))
    else {
        return eprintln!(
            "skipped: set CORDON_SAMPLES, and CORDON_PYTHON to a Python with shapely"
        );
    };
    let hub = HubProcess::start().await;
    let mut members = Vec::new();
    for n in 0..POINTS {
        members.push(
            hub.create("/members", json!({"callsign": n.to_string()}))
                .await,
        );
    }
    let move_to = async |places: Vec<(f64, f64)>| {
        let fix = |(member, (lon, lat))| json!({"member": member, "lat": lat, "lon": lon});
        hub.post("/positions", members.iter().zip(places).map(fix).collect())
            .await;
    };

    let files = fs::read_dir(Path::new(&samples).join("zones")).unwrap();
    let mut files: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    files.retain(|file| {
        ["geojson", "json", "kml"]
            .iter()
            .any(|e| file.extension().unwrap() == *e)
    });
    assert!(files.len() >= 9);
    for file in files {
        let answers = ask_shapely(python.as_ref(), &file);
        let inside = answers
            .iter()
            .filter(|(.., areas)| !areas.is_empty())
            .count();
        assert!(
            (POINTS / 10..POINTS).contains(&inside),
            "{file:?}: {inside}"
        );
        let places: Vec<_> = answers.iter().map(|&(lon, lat, _)| (lon, lat)).collect();

        move_to(places.clone()).await;
        let imported = hub
            .send("POST", "/imports", fs::read(&file).unwrap())
            .await
            .unwrap();
        let zones: Vec<_> = imported["zones"]
            .as_array()
            .unwrap()
            .iter()
            .map(|z| &z["id"])
            .collect();
        let compare = async || {
            for (member, (lon, lat, areas)) in hub.list("/members").await[1..].iter().zip(&answers)
            {
                let expected: Value = areas.iter().map(|&area| zones[area].clone()).collect();
                assert_eq!(member["zones"], expected, "{file:?} at {lat}, {lon}");
            }
        };
        compare().await;
        move_to(vec![(0.0, 0.0); POINTS]).await;
        move_to(places).await;
        compare().await;

        for zone in &zones {
            let path = format!("/zones/{}", zone.as_str().unwrap());
            hub.send("DELETE", &path, "").await.unwrap();
        }
    }
}
