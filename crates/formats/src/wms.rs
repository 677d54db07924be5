//! What a Web Map Service says in XML: the layers that it offers, or why it sends no picture.

use cordon_core::maps::WmsLayer;

use crate::{
    text::{self, TextError},
    xml::Reader,
};

const MOST_LAYERS: usize = 5000;
const LONGEST_COMPLAINT: usize = 300;

/// The layers that can be asked for, from the answer to `GetCapabilities` of any version.
pub fn layers(capabilities: &[u8]) -> Option<Vec<WmsLayer>> {
    let text = decode(capabilities);
    let mut reader = Reader::new(&text);
    let root = reader.child().ok()??;
    if !root.name().ends_with("ms_capabilities") {
        return None;
    }
    let mut layers = Vec::new();
    gather(&mut reader, &mut layers).ok()?;
    layers.truncate(MOST_LAYERS);
    Some(layers)
}

/// The words of a service exception.
pub fn complaint(answer: &[u8]) -> Option<String> {
    let text = decode(answer);
    let mut reader = Reader::new(&text);
    if !reader.child().ok()??.name().ends_with("exceptionreport") {
        return None;
    }
    let words = reader.text().ok()?;
    let words = words.split_whitespace().collect::<Vec<_>>().join(" ");
    Some(words.chars().take(LONGEST_COMPLAINT).collect())
}

/// Servers often misstate their encoding, and one odd letter should not hide every layer.
fn decode(bytes: &[u8]) -> String {
    let text =
        text::decode(bytes, None).map_or_else(|_| String::from_utf8_lossy(bytes), |(text, _)| text);
    text.into_owned()
}

/// Leaves the current element, and gives its own name and title. A layer with no name only
/// groups others.
fn gather(reader: &mut Reader<'_>, layers: &mut Vec<WmsLayer>) -> Result<WmsLayer, TextError> {
    let mut own = WmsLayer::default();
    while let Some(tag) = reader.child()? {
        match &*tag.name() {
            "name" => own.name = reader.text()?.trim().to_owned(),
            "title" => own.title = reader.text()?.trim().to_owned(),
            "capability" | "layer" => {
                let before_its_children = layers.len();
                let layer = gather(reader, layers)?;
                if !layer.name.is_empty() && before_its_children < MOST_LAYERS {
                    layers.insert(before_its_children, layer);
                }
            }
            _ => reader.skip()?,
        }
    }
    Ok(own)
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    const CAPABILITIES: &str = r#"<?xml version="1.0"?>
        <!DOCTYPE WMT_MS_Capabilities SYSTEM "c.dtd" [<!ELEMENT VendorSpecificCapabilities EMPTY>]>
        <WMT_MS_Capabilities><Service><Name>WMS</Name></Service><Capability>
          <Layer><Title>All</Title>
            <Layer><Name> fire </Name><Title>Fire &amp; smoke</Title>
              <Style><Name>red</Name></Style>
              <Layer><Name>fire:today</Name></Layer>
            </Layer>
          </Layer>
        </Capability></WMT_MS_Capabilities>"#;

    #[test]
    fn layers_are_listed_in_order_and_styles_and_mere_groups_are_not() {
        let found = layers(CAPABILITIES.as_bytes()).unwrap();
        let found: Vec<_> = found.iter().map(|l| (&*l.name, &*l.title)).collect();
        assert_eq!(found, [("fire", "Fire & smoke"), ("fire:today", "")]);
        assert_eq!(layers(b"<html><name>Sign in</name></html>"), None);
    }

    #[test]
    fn an_exception_gives_its_words() {
        let xml = b"<ServiceExceptionReport><ServiceException>\n No such\n layer\
                    </ServiceException></ServiceExceptionReport>";
        assert_eq!(complaint(xml).as_deref(), Some("No such layer"));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), ..Default::default() })]

        #[test]
        fn no_answer_makes_it_panic(at in 0..CAPABILITIES.len(), junk: Vec<u8>, is_cut: bool) {
            let (before, after) = CAPABILITIES.as_bytes().split_at(at);
            let bytes = [before, &junk, if is_cut { &[] } else { after }].concat();
            drop((layers(&bytes), complaint(&bytes)));
        }
    }
}
