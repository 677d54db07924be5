use std::{env, fs, io::Cursor, path::Path};

use cordon_tests::{HubProcess, eventually};
use pmtiles::{PmTilesWriter, TileCoord, TileType};
use serde_json::{Value, json};

use super::{entry, files_of, picture, raster_archive, tile};

async fn add(hub: &HubProcess, filename: &str, file: &[u8]) -> (String, Value) {
    let path = format!("/maps?filename={filename}");
    let map = hub.send("POST", &path, file).await.unwrap();
    (map["id"].as_str().unwrap().to_owned(), map)
}

#[tokio::test]
async fn an_archive_is_known_by_its_content_and_stays_until_it_is_removed() {
    let mut hub = HubProcess::start().await;
    let archive = raster_archive(3, "");
    let (id, map) = add(&hub, "Harbour%20photo.zip", &archive).await;
    assert_eq!(
        json!([map["name"], map["format"], map["attribution"], map["bytes"]]),
        json!(["Harbour photo", "raster", "Surveyors", archive.len()])
    );
    assert_eq!(add(&hub, "Harbour%20photo.zip", &archive).await.1, map);
    let path = format!("/maps/{id}");
    let changed = hub
        .patch(&path, json!({"name": "Drone", "overlay_percent": 60}))
        .await;
    hub.patch("/settings", json!({"map": id})).await;

    hub.crash_and_restart().await;
    let engine = hub.responder("Engine 4").await;
    assert_eq!(entry(&engine, &id).await, Some(changed));
    assert_eq!(tile(&engine, &id, "3/5/2").await, Ok(picture("3/5/2")));
    assert_eq!(tile(&engine, &id, "4/0/0").await, Err(204));

    hub.send("DELETE", &path, "").await.unwrap();
    assert_eq!(tile(&engine, &id, "3/5/2").await, Err(404));
    assert_eq!(hub.get("/settings").await["map"], Value::Null);
    assert_eq!(files_of(&hub), [""; 0]);
    let built_in = hub.send("DELETE", "/maps/helsinki", "").await;
    assert_eq!(built_in.unwrap_err().code, "built_in");
}

#[tokio::test]
async fn a_file_that_is_no_good_is_told_why_and_leaves_nothing_behind() {
    let hub = HubProcess::start_with(&[], "[limits]\nmap_bytes = 3_000_000").await;
    let archive = raster_archive(3, "");
    let helsinki = include_bytes!("../../../../assets/maps/helsinki.mbtiles");
    let mut brotli = archive.clone();
    brotli[98] = 3;
    let too_large = [&archive[..], &vec![0; 4_000_000]].concat();
    for (file, words) in [
        (
            &archive[..archive.len() - 1],
            "a: this map is damaged: it has been cut short",
        ),
        (&helsinki[..100_000], "a: this map is damaged"),
        (b"PM\x02\0 of an older day", "only version 3"),
        (&brotli, "only gzip"),
        (b"", "not an MBTiles map or a PMTiles archive"),
        (&too_large, "the limit is 3000000 bytes in a map"),
    ] {
        let problem = hub
            .send("POST", "/maps?filename=a", file)
            .await
            .unwrap_err();
        assert!(problem.detail.contains(words), "{problem:?}");
    }
    assert_eq!((hub.list("/maps").await.len(), files_of(&hub)), (1, vec![]));
}

#[tokio::test]
async fn the_names_of_a_large_map_are_indexed_in_the_background_and_the_nearest_come_first() {
    let mut hub = HubProcess::start().await;
    let station = tile(&hub, "helsinki", "14/9327/4742").await.unwrap();
    let mut file = Cursor::new(Vec::new());
    let writer = PmTilesWriter::new(TileType::Mvt).max_zoom(14);
    let mut writer = writer.create(&mut file).unwrap();
    // Central Helsinki, moved to the equator.
    let on_the_equator = TileCoord::new(14, 8192, 8192).unwrap();
    writer.add_tile(on_the_equator, &station).unwrap();
    writer.finalize().unwrap();
    let large = [file.into_inner(), vec![0; 3 << 20]].concat();
    let (id, _) = add(&hub, "twin", &large).await;

    for _ in ["as it is built", "as it is kept"] {
        let is_indexed = async || (entry(&hub, &id).await?["indexing"] == false).then_some(());
        eventually("the index", is_indexed).await;
        for (near, lat) in [("0,0", 0.0), ("60,25", 60.0)] {
            let found = hub.list(&format!("/places?q=KAIVOKATU&near={near}")).await;
            assert_eq!(
                json!([found[0]["name"], found[0]["kind"]]),
                json!(["Kaivokatu", "street"])
            );
            assert_eq!(found[0]["lat"].as_f64().unwrap().round(), lat);
        }
        assert_eq!(files_of(&hub), ["names", "pmtiles"]);
        hub.crash_and_restart().await;
    }
    hub.send("DELETE", &format!("/maps/{id}"), "")
        .await
        .unwrap();
    assert_eq!(files_of(&hub), [""; 0]);
}

#[tokio::test]
async fn real_maps_of_each_kind_are_read() {
    let Some(samples) = env::var_os("CORDON_SAMPLES") else {
        return;
    };
    let hub = HubProcess::start().await;
    for (file, schema, place) in [
        ("helsinki.mbtiles", json!("openmaptiles"), "14/9327/4742"),
        ("monaco.pmtiles", json!("protomaps"), "15/17059/11948"),
        ("world-toner-raster.pmtiles", Value::Null, "3/4/2"),
    ] {
        let bytes = fs::read(Path::new(&samples).join("basemap").join(file)).unwrap();
        let (id, map) = add(&hub, file, &bytes).await;
        assert_eq!(map["schema"], schema);
        assert!(tile(&hub, &id, place).await.unwrap().len() > 1000);
    }
    let found = hub.list("/places?q=boulevard%20albert").await;
    assert_eq!(found[0]["name"], "Boulevard Albert 1er");
}
