//! Names that people type.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::Refusal;

pub(crate) const LONGEST_NAME: usize = 120;

/// A name is one line that shows something. Markup is left alone: it is text like any other.
pub(crate) fn name(field: &str, text: &str) -> Result<String, Refusal> {
    let text = text.trim();
    let fault = if is_blank(text) {
        "must not be empty".to_owned()
    } else if text.chars().count() > LONGEST_NAME {
        format!("must not be longer than {LONGEST_NAME} characters")
    } else if text.chars().any(garbles) {
        "must be one line, with no control characters".to_owned()
    } else {
        return Ok(text.to_owned());
    };
    Err(Refusal::invalid(field, fault))
}

/// A name from another program, made fit to be one, with room for a number after it.
pub(crate) fn salvaged_name(text: &str, otherwise: &str) -> String {
    let line = text.replace(garbles, " ");
    let name: String = line.trim().chars().take(LONGEST_NAME - 10).collect();
    match is_blank(&name) {
        true => otherwise.to_owned(),
        false => name.trim_end().to_owned(),
    }
}

pub(crate) fn check_color(color: Option<&str>) -> Result<(), Refusal> {
    let is_hex = |digits: &str| digits.len() == 6 && digits.chars().all(|c| c.is_ascii_hexdigit());
    match color.is_none_or(|color| color.strip_prefix('#').is_some_and(is_hex)) {
        true => Ok(()),
        false => Err(Refusal::invalid("color", "write it as #rrggbb")),
    }
}

pub(crate) fn is_blank(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || is_invisible(c))
}

/// A sender's name for a file, made harmless and never refused. Its end is kept, with the
/// extension.
pub(crate) fn file_name(path: &str) -> String {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let shown: Vec<char> = name.chars().filter(|&c| !garbles(c)).collect();
    let name = String::from_iter(&shown[shown.len().saturating_sub(LONGEST_NAME)..]);
    match name.trim_matches(|c: char| c == '.' || c.is_whitespace()) {
        blank if is_blank(blank) => "file".to_owned(),
        name => name.to_owned(),
    }
}

/// Breaks the line, or makes what follows read backwards.
pub(crate) fn garbles(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Some scripts need these inside a word, but they show nothing by themselves.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

/// Names that sound the same on the radio are the same name.
pub(crate) fn spoken(name: &str) -> String {
    let name = name.replace(is_invisible, "");
    let words: Vec<_> = name.split_whitespace().collect();
    words.join(" ").to_lowercase()
}

/// As [`spoken`], for the name of a field, which nearly always is so already.
pub(crate) fn key(name: &str) -> Cow<'_, str> {
    let is_plain = |byte: u8| byte.is_ascii_graphic() && !byte.is_ascii_uppercase();
    match name.bytes().all(is_plain) {
        true => Cow::Borrowed(name),
        false => Cow::Owned(spoken(name)),
    }
}

/// Its words in lower case and with no accents, each after a space, to be searched.
pub(crate) fn folded(text: &str) -> String {
    let letters = text
        .nfkd()
        .filter(|&c| !is_combining_mark(c) && !is_invisible(c));
    let letters: String = letters.flat_map(char::to_lowercase).collect();
    let words = letters
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty());
    words.flat_map(|word| [" ", word]).collect()
}

/// Whether they have the same [`letters`].
pub(crate) fn is_same(one: &str, other: &str) -> bool {
    let is_plain = |text: &str| {
        let is_tidy = !text.starts_with(' ') && !text.ends_with(' ');
        let mut pairs = text.as_bytes().windows(2);
        is_tidy && text.bytes().all(|byte| matches!(byte, b' '..=b'~')) && pairs.all(|p| p != b"  ")
    };
    match is_plain(one) && is_plain(other) {
        true => one.eq_ignore_ascii_case(other),
        false => letters(one).eq(letters(other)),
    }
}

/// What is left when case and spacing do not count.
pub(crate) fn letters(text: &str) -> impl Iterator<Item = char> {
    let words = text
        .split_whitespace()
        .flat_map(|word| word.chars().chain([' ']));
    words
        .filter(|&c| !is_invisible(c))
        .flat_map(char::to_lowercase)
}
