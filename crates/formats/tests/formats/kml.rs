//! KML, well and badly written.

use cordon_formats::zones;

use crate::{TRIANGLE, assert_refused, names, read};

const CORNERS: &str = "25,60 26,60 26,61";

fn ring(coordinates: &str) -> String {
    format!("<LinearRing><coordinates>{coordinates}</coordinates></LinearRing>")
}

fn placemark(head: &str, coordinates: &str) -> String {
    let outline = format!("<outerBoundaryIs>{}</outerBoundaryIs>", ring(coordinates));
    format!("<Placemark>{head}<Polygon>{outline}</Polygon></Placemark>")
}

/// A whole file with one triangle called `name`.
pub(crate) fn triangle(name: &str) -> String {
    let placemark = placemark(&format!("<name>{name}</name>"), CORNERS);
    format!("<kml>\n<Document>\n{placemark}\n</Document>\n</kml>")
}

#[test]
fn white_space_and_comments_may_fall_anywhere_among_coordinates() {
    let loose = "\r\n\t25 , 60, 0\n 26,\n60 <!-- pier --> <![CDATA[26 ,61,5]]> ";
    let file = zones::read(placemark("", loose).as_bytes()).unwrap();
    assert_eq!(file.areas[0].polygons, [[TRIANGLE]]);
}

#[test]
fn prefixes_and_letter_case_do_not_matter() {
    let prefixed = triangle("dock").replace('<', "<k:").replace("<k:/", "</k:");
    assert_eq!(names(prefixed), ["dock"]);
    assert_eq!(names(triangle("dock").to_uppercase()), ["DOCK"]);
}

#[test]
fn the_outline_comes_first_even_when_holes_are_written_before_it() {
    let hole = ring("25.7,60.1 25.9,60.1 25.9,60.3");
    let holes = format!("<Polygon><innerBoundaryIs>{hole}{hole}</innerBoundaryIs>");
    let kml = placemark("", CORNERS).replace("<Polygon>", &holes);
    let polygon = &zones::read(kml.as_bytes()).unwrap().areas[0].polygons[0];
    assert_eq!(polygon.len(), 3);
    assert_eq!(polygon[0], TRIANGLE);
}

#[test]
fn a_name_is_unescaped_and_put_on_one_line() {
    let name = "\n  T&#246;&#xF6;l&#246; &amp;\r\n <![CDATA[<bay>]]> R&D ";
    assert_eq!(names(triangle(name)), ["Töölö & <bay> R&D"]);
}

#[test]
fn extended_data_names_a_placemark_that_has_no_name() {
    for data in [
        r#"<Data name="site"><displayName>Site</displayName><value>North</value></Data>"#,
        r#"<SchemaData><SimpleData name="site">North</SimpleData></SchemaData>"#,
    ] {
        let head = format!("<name/><ExtendedData>{data}</ExtendedData>");
        assert_eq!(names(placemark(&head, CORNERS)), ["North"]);
    }
}

#[test]
fn a_placemark_has_its_folders_and_the_colour_of_a_style_that_may_come_after_it() {
    let kml = format!(
        "<kml><Document><name>Plan</name><Folder><name>North</name><Folder><name>Day 1</name>{}</Folder></Folder>
        <StyleMap id='hot'><Pair><key>normal</key><styleUrl>#red</styleUrl></Pair>
        <Pair><key>highlight</key><styleUrl>#other</styleUrl></Pair></StyleMap>
        <Style id='red'><PolyStyle><color>4d0010FF</color></PolyStyle></Style></Document></kml>",
        placemark("<styleUrl>#hot</styleUrl>", CORNERS)
    );
    let feature = read(kml).features.remove(0);
    assert_eq!(
        (feature.folder.as_deref(), feature.color.as_deref()),
        (Some("North / Day 1"), Some("#ff1000"))
    );
}

#[test]
fn markup_in_a_name_or_a_note_is_still_text_after_an_export() {
    let mut feature = read(triangle("x")).features.remove(0);
    let text = "<script>\"]]> &amp;";
    feature.name = Some(text.to_owned());
    feature.attributes.push("description", text);
    feature.attributes.push(text, text);
    let mut kml = Vec::new();
    cordon_formats::gis::write::kml([&feature], &mut kml).unwrap();
    let back = read(kml).features.remove(0);
    assert_eq!(
        [
            back.name.as_deref(),
            back.attributes.get("description"),
            back.attributes.get(text)
        ],
        [Some(text); 3]
    );
}

#[test]
fn a_network_link_is_listed_and_not_followed() {
    let link = "<NetworkLink><name>Live</name><Link><href>live.kml</href></Link></NetworkLink>";
    let kml = format!(
        "<kml><Folder>{link}{}</Folder></kml>",
        placemark("", CORNERS)
    );
    let skipped = zones::read(kml.as_bytes()).unwrap().skipped;
    assert_eq!(skipped[0].name, "Live");
    assert_eq!(skipped[0].reason, "network links are not followed");
    assert_refused(format!("<kml>{link}{link}</kml>"), "only 2 network links");
}

#[test]
fn bad_coordinates_are_refused_with_the_placemark_and_the_cause() {
    for (coordinates, cause) in [
        ("25,60 east,60", "\"east\" is not a number"),
        ("25,60 NaN,60", "not a finite number"),
        ("25,1,60,1 26,1,60,1", "with decimal points"),
        ("385000,6672000", "projected metres"),
    ] {
        let kml = triangle("Dock").replace(CORNERS, coordinates);
        assert_refused(&kml, "\"Dock\" (line 3)");
        assert_refused(&kml, cause);
    }
}

#[test]
fn a_file_cut_anywhere_says_so() {
    let kml = triangle("Dock");
    for length in 1..kml.len() {
        assert_refused(&kml[..length], "cut short");
    }
}

#[test]
fn a_mismatched_tag_is_refused_with_its_line() {
    assert_refused(triangle("Dock").replace("</name>", "</nam>"), "line 3: ");
}

#[test]
fn entities_and_deep_nesting_are_refused() {
    let doctype = r#"<!DOCTYPE kml [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]>"#;
    assert_refused(format!("{doctype}{}", triangle("&b;")), "XML entities");
    assert_refused("<Folder>".repeat(65), "more than 64 levels");
}
