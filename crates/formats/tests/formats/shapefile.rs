//! Zipped Shapefiles: their rings, projections and code pages.

use cordon_formats::gis::{self, Options, Position, Shape};
use encoding_rs::{WINDOWS_1251, WINDOWS_1252};

use crate::{archives::zip, assert_near, assert_refused, names, notes, read};

/// Clockwise, as an outline is.
fn square(west: f64, south: f64, side: f64) -> Vec<Position> {
    let (east, north) = (west + side, south + side);
    vec![
        [west, south],
        [west, north],
        [east, north],
        [east, south],
        [west, south],
    ]
}

fn reversed(ring: &[Position]) -> Vec<Position> {
    ring.iter().rev().copied().collect()
}

/// One polygon record for each list of rings.
pub(crate) fn shp(records: &[&[Vec<Position>]]) -> Vec<u8> {
    let words = |bytes: &[u8]| (bytes.len() as u32 / 2).to_be_bytes();
    let mut file = [&9994_u32.to_be_bytes()[..], &[0; 96]].concat();
    for rings in records {
        let ends = rings.iter().scan(0, |end, ring| {
            Some(std::mem::replace(end, *end + ring.len()))
        });
        let counts = [rings.len(), rings.concat().len()].into_iter().chain(ends);
        let mut record = [&5_u32.to_le_bytes()[..], &[0; 32]].concat();
        record.extend(counts.flat_map(|count| (count as u32).to_le_bytes()));
        record.extend(
            rings
                .concat()
                .concat()
                .into_iter()
                .flat_map(f64::to_le_bytes),
        );
        file.extend([&[0; 4][..], &words(&record), &record].concat());
    }
    let length = words(&file);
    file[24..28].copy_from_slice(&length);
    file
}

/// One column, NAME. Each row begins with its mark of deletion.
pub(crate) fn dbf(language: u8, rows: &[&[u8]]) -> Vec<u8> {
    let mut file = vec![0; 65];
    (file[4], file[8], file[10], file[29]) = (rows.len() as u8, 65, 41, language);
    file[32..36].copy_from_slice(b"NAME");
    (file[43], file[48], file[64]) = (b'C', 40, 0x0d);
    file.extend(
        rows.iter()
            .flat_map(|row| row.iter().chain(&[b' '; 41]).take(41)),
    );
    file
}

fn polygons(rings: &[Vec<Position>]) -> Vec<Vec<Vec<Position>>> {
    match read(shp(&[rings])).features.remove(0).shape {
        Shape::Polygons(polygons) => polygons,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_hole_goes_to_the_smallest_outline_around_it_whatever_the_order_and_the_winding() {
    let (land, lake) = (square(0.0, 0.0, 9.0), reversed(&square(1.0, 1.0, 7.0)));
    let (island, pond) = (square(2.0, 2.0, 5.0), reversed(&square(3.0, 3.0, 1.0)));
    let far = reversed(&square(20.0, 0.0, 1.0));
    let rings = [&pond, &island, &lake, &far, &land].map(Vec::clone);
    assert_eq!(
        polygons(&rings),
        [vec![island, pond], vec![land, lake], vec![far]]
    );

    let backwards = polygons(&rings.map(|ring| reversed(&ring)));
    assert_eq!(Vec::from_iter(backwards.iter().map(Vec::len)), [2, 2, 1]);
}

/// The table was made with PROJ.
#[test]
fn common_projections_land_within_three_metres_by_their_prj_and_by_their_code() {
    for row in include_str!("projections.tsv").lines().skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        let [x, y, lon, lat] = [1, 2, 3, 4].map(|at| cells[at].parse::<f64>().unwrap());
        let shp = shp(&[&[square(x, y, 0.01)]]);
        let layer = read(zip(&[("A.SHP", &shp), ("a.prj", cells[5].as_bytes())]));
        assert!(layer.notes.concat().contains("Converted from"), "{row}");
        assert_near(
            layer.features[0].shape.positions().next().unwrap(),
            [lon, lat],
            3.0,
            row,
        );
    }
    let by_code = |crs: &str, [x, y]: Position| {
        let mut options = Options::default();
        options.crs = Some(crs.into());
        let layer = gis::read(&shp(&[&[square(x, y, 1.0)]]), &options)?;
        Ok(layer.features[0].shape.positions().next().unwrap())
    };
    let tagged = r#"PROJCS["Pseudo-Mercator",PROJECTION["Mercator_1SP"],AUTHORITY["EPSG","3857"]]"#;
    for (crs, at, expected) in [
        ("EPSG:3067", [385_611.3, 6_672_118.4], [24.9384, 60.1699]),
        ("epsg:21781", [600_000.0, 200_000.0], [7.43863, 46.95108]),
        ("27572", [550_590.8, 2_192_984.4], [1.69, 46.735]),
        (tagged, [2_782_987.27, 8_399_737.89], [25.0, 60.0]),
    ] {
        assert_near(by_code(crs, at).unwrap(), expected, 3.0, crs);
    }
    for counts_from_elsewhere in ["EPSG:20790", "EPSG:31251", "EPSG:4807"] {
        assert!(matches!(
            by_code(counts_from_elsewhere, [9e4, 9e4]),
            Err(gis::Error::Crs { .. })
        ));
    }
}

#[test]
fn metres_with_no_prj_or_an_unknown_one_are_refused_and_degrees_get_a_note() {
    let metres = shp(&[&[square(385_000.0, 6_672_000.0, 10.0)]]);
    assert_refused(zip(&[("a.shp", &metres)]), "names no projection");
    let prj = br#"PROJCS["Mars_2000",PROJECTION["Unheard_Of"]]"#;
    assert_refused(
        zip(&[("a.shp", &metres), ("a.prj", prj)]),
        "a.shp: the coordinates are in Mars 2000",
    );
    assert!(notes(shp(&[&[square(24.0, 60.0, 1.0)]])).contains("no .prj"));
}

#[test]
fn names_are_read_in_the_code_page_of_the_cpg_or_of_the_header_and_a_guess_is_told() {
    let shp = shp(&[&[square(24.0, 60.0, 1.0)]]);
    let (western, cyrillic) = (
        WINDOWS_1252.encode(" Töölö").0,
        WINDOWS_1251.encode(" Северный район").0,
    );
    for (row, language, cpg, name, is_guess) in [
        (&*western, 0, "ISO 88591", "Töölö", false),
        (&*cyrillic, 0x57, "ANSI 1251\r\n", "Северный район", false),
        (&*cyrillic, 0xc9, "", "Северный район", false),
        (b" T\x94\x94l\x94", 0x02, "", "Töölö", false),
        (" Töölö".as_bytes(), 0x57, "", "Töölö", false),
        (b" T\xc3\xb6\xc3\xb6l\xc3", 0, "UTF-8", "Tööl", false),
        (&*cyrillic, 0, "", "Северный район", true),
    ] {
        let file = zip(&[
            ("x/a.shp", &shp),
            ("x/a.DBF", &dbf(language, &[row])),
            ("x/a.cpg", cpg.as_bytes()),
        ]);
        assert_eq!(names(&file), [name]);
        assert_eq!(notes(&file).contains("code page"), is_guess, "{name}");
    }
}

#[test]
fn a_deleted_row_stays_out_and_a_damaged_record_costs_only_itself() {
    let ring = &[square(24.0, 60.0, 1.0)][..];
    let mut shp = shp(&[ring, ring, ring]);
    // The first record's count of points.
    shp[148..152].copy_from_slice(&u32::MAX.to_le_bytes());
    let layer = read(zip(&[
        ("a.shp", &shp),
        ("a.dbf", &dbf(0, &[b" Torn", b"*Gone", b" Kept"])),
    ]));
    assert_eq!(layer.features.len(), 1);
    assert_eq!(layer.features[0].name.as_deref(), Some("Kept"));
    assert_eq!(layer.skipped[0].name, "\"Torn\" (feature 1)");
    assert_refused(&shp[..shp.len() - 1], "its .shp is cut short");
}
