//! Workbooks, written part by part.

use serde_json::json;

use super::{faults, members, read, refusal};
use crate::archives::zip;

pub(crate) const SHEET: &str = r#"<sheetData>
<row r="3"><c r="B3" t="s"><v>0</v></c><c t="inlineStr"><is><t>Born</t></is></c>
  <c t="str"><v>Badge</v></c><c t="str"><v>Phone</v></c><c t="str"><v>Agency</v></c></row>
<row><c r="B4" t="s"><v>1</v></c><c s="1"><v>31495</v></c><c s="2"><v>42</v></c>
  <c><v>3.58401234567E11</v></c><c t="str"><f>A1</f><v>Port_x000D_&#10;&amp; Bay</v></c></row>
<row r="9"><c r="B9"><v>12.300000000000001</v></c><c r="XFD9" s="1"/></row>
</sheetData><mergeCells><mergeCell ref="F4:F9"/></mergeCells>"#;

const BOOK: &str = r#"<workbook><workbookPr date1904="1"/><sheets>
<sheet name="Old" state="hidden" r:id="a"/><sheet name="Cover" r:id="b"/><sheet name="Crew" r:id="c"/>
</sheets></workbook>"#;
const RELATIONS: &str = r#"<Relationships><Relationship Id="a" Type="x/worksheet" Target="old.xml"/>
<Relationship Id="b" Type="x/worksheet" Target="cover.xml"/>
<Relationship Id="c" Type="x/worksheet" Target="/xl/crew.xml"/>
<Relationship Id="d" Type="x/styles" Target="styles.xml"/>
<Relationship Id="e" Type="x/sharedStrings" Target="texts.xml"/></Relationships>"#;
const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\-mmm\-yy;@"/>
<numFmt numFmtId="165" formatCode="00000"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="17"/></cellXfs></styleSheet>"#;

pub(crate) fn workbook(sheet: impl AsRef<[u8]>) -> Vec<u8> {
    let only =
        |text| format!("<w><sheetData><row><c t='str'><v>{text}</v></c></row></sheetData></w>");
    let texts = format!(
        "<sst><si><t>Callsign</t></si><si><r><t>Engine </t></r><r><rPr/><t>4</t></r>\
         <rPh><t>enjin</t></rPh></si><si><t>{}</t></si></sst>",
        "x".repeat(30_000)
    );
    zip(&[
        ("[Content_Types].xml", b"<Types/>"),
        ("xl/workbook.xml", BOOK.as_bytes()),
        ("xl/_rels/workbook.xml.rels", RELATIONS.as_bytes()),
        ("xl/styles.xml", STYLES.as_bytes()),
        ("xl/texts.xml", texts.as_bytes()),
        ("xl/old.xml", only("Callsign").as_bytes()),
        ("xl/cover.xml", only("Night shift").as_bytes()),
        (
            "xl/crew.xml",
            &[b"<worksheet>", sheet.as_ref(), b"</worksheet>"].concat(),
        ),
    ])
}

#[test]
fn cells_are_read_as_they_are_shown_from_the_sheet_that_has_the_roster() {
    let engine = json!({
        "date_of_birth": "1990-03-25", "badge_number": "00042", "phone": "358401234567",
        "agency": "Port\n& Bay",
    });
    let expected = json!([["Engine 4", null, engine], ["12.3", null, {"agency": "Port\n& Bay"}]]);
    assert_eq!(members(workbook(SHEET)), expected);
    let roster = read(workbook(SHEET));
    assert_eq!(roster.rows[1].row, 9);
    assert_eq!(
        roster.notes,
        ["Only the sheet \"Crew\" was read, of 2 with cells."]
    );
}

#[test]
fn an_expiry_that_is_shown_as_a_month_holds_to_its_end() {
    let sheet = "<sheetData><row><c t='s'><v>0</v></c><c t='str'><v>Diver expiry</v></c></row>\
                 <row><c t='s'><v>1</v></c><c s='3'><v>44895</v></c></row></sheetData>";
    assert_eq!(
        members(workbook(sheet))[0][2]["qualifications"],
        json!([{"name": "Diver", "expires": "2026-12-31"}])
    );
}

#[test]
fn a_formula_with_no_result_is_a_fault_and_not_an_empty_cell() {
    let sheet = SHEET.replace("<v>3.58401234567E11</v>", "<f>A1</f><v/>");
    assert!(faults(workbook(sheet))[0].starts_with("4: Phone: #CALC! is a formula"));
}

#[test]
fn a_small_workbook_cannot_ask_for_much_memory() {
    let rows = |row: &str, count| workbook(format!("<sheetData>{}</sheetData>", row.repeat(count)));
    let long_text = "<row><c t='s'><v>2</v></c></row>";
    assert!(refusal(rows(long_text, 5000)).contains("bytes of cells"));
    assert!(refusal(rows(" ", 129 << 20)).contains("when unpacked"));
    assert!(refusal(rows("<row><c r='XFD1'><v>1</v></c></row>", 1)).contains("500 columns"));
    let far = SHEET.replace("r=\"9\"", "r=\"1048576\"");
    assert_eq!(read(workbook(far)).rows[1].row, 1_048_576);
}

#[test]
fn a_broken_workbook_says_so() {
    let whole = workbook(SHEET);
    assert!(refusal(&whole[..whole.len() / 2]).contains("damaged"));
    assert!(refusal(workbook(SHEET.replace("<v>1</v>", "<v>7</v>"))).contains("damaged"));
    assert!(refusal(zip(&[("content.xml", b"<a/>")])).contains("not an xlsx workbook"));
}
