//! Names that people type.

use crate::Refusal;

pub(crate) const LONGEST_NAME: usize = 120;

/// A name is one line that shows something. Markup is left alone: it is text like any other.
pub(crate) fn name(field: &str, text: &str) -> Result<String, Refusal> {
    let text = text.trim();
    let fault = if text.is_empty() {
        "must not be empty".to_owned()
    } else if text.chars().count() > LONGEST_NAME {
        format!("must not be longer than {LONGEST_NAME} characters")
    } else if text.chars().any(char::is_control) {
        "must be one line, with no control characters".to_owned()
    } else {
        return Ok(text.to_owned());
    };
    Err(Refusal::invalid(field, fault))
}

/// Names that sound the same on the radio are the same name.
pub(crate) fn spoken(name: &str) -> String {
    let words: Vec<_> = name.split_whitespace().collect();
    words.join(" ").to_lowercase()
}
