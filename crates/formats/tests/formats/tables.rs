//! CSV, as spreadsheets of different countries save it.

use cordon_formats::gis::{self, Error, Options};

use crate::{assert_near, assert_refused, read, tracks::fixes};

#[test]
fn the_same_hydrant_is_found_in_every_dialect() {
    for table in [
        "name,lat,lon\nH4,60.5,-24.25",
        "Hydrants 2026\n\nLONGITUDE;Name;LATITUDE\r\n-24,25;H4;60,5\r\n;;\r\n",
        "sep=,\n\"GPS Latitude (deg)\",\"GPS Longitude (deg)\",name\n\"60,5\",\"-24,25\",\"H4\"",
        "X\tY\tname\n-24.25\t60.5\tH4",
        "name|lat|long\nH4|60°30'N|W 24 15",
        "name,LATITUDE,N/S,LONGITUDE,E/W\nH4,60.5,N,24.25,W",
        "name,LATITUDE N/S,LONGITUDE E/W\nH4,6030.000N,02415.000W",
        "name,incident_lat,incident_lon\nH4,60.5,-24.25",
        "WKT,name\n\"POINT Z (-24.25 60.5 0)\",H4",
        "name,Coordinates\nH4,\"60.5, -24.25\"",
        "name,mgrs\nH4,26VPN5103810252",
    ] {
        let layer = read(table);
        assert_eq!(
            (layer.features.len(), layer.skipped_count()),
            (1, 0),
            "{table}"
        );
        assert_eq!(layer.features[0].name.as_deref(), Some("H4"), "{table}");
        assert_near(
            layer.features[0].shape.positions().next().unwrap(),
            [-24.25, 60.5],
            2.0,
            table,
        );
    }
}

#[test]
fn a_bad_row_is_skipped_with_its_line() {
    let layer =
        read("\nname,lat,lon\nA,60,25\nB,north,25\nC,,\nD,60,5,25,5\nE,60,25\nF,25,60\nG,125,60");
    let skipped = layer
        .skipped
        .iter()
        .map(|skipped| format!("{}: {:.24}", skipped.name, skipped.reason));
    assert_eq!(
        Vec::from_iter(skipped),
        [
            "\"B\" (line 4): \"north\" is not a latitud",
            "C: it has no geometry",
            "\"D\" (line 6): the row has more cells t",
            "\"G\" (line 9): latitude 125 is beyond t",
        ]
    );
}

#[test]
fn an_accountants_minus_never_moves_a_point_to_the_other_hemisphere() {
    let layer = read("lat,lon\n(33.8),151.2\n33.8-,151.2");
    assert_eq!((layer.features.len(), layer.skipped.len()), (0, 2));
}

#[test]
fn rows_are_a_track_only_if_nothing_but_measures_and_times_tells_them_apart() {
    let log = "unit,time,lat,lon,speed\nK9,2026-05-01T09:00:00Z,60,25,1.5\nK9,2026-05-01 09:00:05,61,25,2";
    assert_eq!(
        fixes(log),
        ["60 25 2026-05-01T09:00:00Z", "61 25 2026-05-01T09:00:05Z"]
    );
    assert_eq!(
        read(log.replacen("K9", "101", 1).replace("K9", "102"))
            .features
            .len(),
        2
    );
    for log in [
        "date,time,lat,lon,speed\n2026/05/01,09:00:00,60,25,3 km/h\n2026/05/01,09:00:05,61,25,4 km/h",
        "timestamp,lat,lon\n1777626000,60,25\n1777626005000,61,25",
    ] {
        assert_eq!(
            fixes(log),
            ["60 25 2026-05-01T09:00:00Z", "61 25 2026-05-01T09:00:05Z"]
        );
    }
}

#[test]
fn swapped_or_projected_columns_are_refused_until_the_user_says_what_they_are() {
    let (swapped, metres) = ("lat,lon\n-105.2,39.9", "easting,northing\n323480,4306481");
    assert!(matches!(
        gis::read(swapped.as_bytes(), &Options::default()),
        Err(Error::Swapped { .. })
    ));
    assert_refused(metres, "projected metres or feet");

    let first = |table: &str, options| {
        gis::read(table.as_bytes(), options).unwrap().features[0]
            .shape
            .positions()
            .next()
            .unwrap()
    };
    let (mut swap, mut utm) = (Options::default(), Options::default());
    (swap.swap, utm.crs) = (true, Some("32618".into()));
    assert_eq!(first(swapped, &swap), [-105.2, 39.9]);
    assert_near(first(metres, &utm), [-77.035278, 38.889484], 1.0, metres);
}

#[test]
fn what_is_doubtful_in_a_table_is_said() {
    assert!(
        read("utm\n19S 373000 4108000")
            .notes
            .concat()
            .contains("read as band S")
    );
    let layer = read("name,lat,lon\nA,0,0\n\"B,60,25\nC,60,25");
    assert!(layer.skipped[0].reason.contains("no position"));
    assert!(layer.skipped[1].reason.contains("a quote is not closed"));
}
