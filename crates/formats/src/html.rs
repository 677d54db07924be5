//! Mumble's messages and KML's descriptions are HTML, and Cordon's are text.

use quick_xml::escape::{partial_escape, resolve_predefined_entity, unescape_with};

pub fn from_text(text: &str) -> String {
    partial_escape(text).replace('\n', "<br>")
}

/// Pictures, which come inside their tags, are left out.
pub fn to_text(html: &str) -> String {
    let (mut text, mut rest) = (String::new(), html);
    while let Some((before, tag)) = rest.split_once('<') {
        text.push_str(before);
        // A client that escapes nothing may well say "CO < 200".
        let is_tag = tag.starts_with(|c: char| c.is_ascii_alphabetic() || "/!".contains(c));
        let Some((tag, after)) = is_tag.then(|| tag.split_once('>')).flatten() else {
            text.push('<');
            rest = if is_tag {
                text.push_str(tag);
                ""
            } else {
                tag
            };
            continue;
        };
        let name = tag
            .split_whitespace()
            .next()
            .unwrap_or_default()
            .to_ascii_lowercase();
        rest = after;
        match name.trim_end_matches('/') {
            "br" | "/p" | "/div" | "/li" => text.push('\n'),
            "style" => rest = after.split_once("</style>").map_or("", |(_, after)| after),
            _ => {}
        }
    }
    text.push_str(rest);
    let entity = |name: &str| resolve_predefined_entity(name).or((name == "nbsp").then_some(" "));
    // Piece by piece, so that one bare ampersand leaves the others' entities readable.
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces.map(|piece| format!("&{piece}")) {
        plain.push_str(unescape_with(&piece, entity).as_deref().unwrap_or(&piece));
    }
    plain.trim().to_owned()
}
