//! JSON from outside: bounded in depth, with errors that name the line.

use serde::Deserialize;

use crate::text::{MAX_DEPTH, TextError, line_at};

/// Reads one value, or several that follow each other. Each comes with the offset of its end.
pub(crate) fn parse_each<'a, T: Deserialize<'a>>(
    text: &'a str,
) -> Result<impl Iterator<Item = Result<(T, usize), TextError>>, TextError> {
    if let Some(offset) = first_too_deep(text) {
        let line = line_at(text, offset);
        return Err(TextError::TooDeep { line });
    }
    let mut values = serde_json::Deserializer::from_str(text).into_iter();
    Ok(std::iter::from_fn(move || {
        let value = values.next()?.map_err(|error| explain(text, &error));
        Some(value.map(|value| (value, values.byte_offset())))
    }))
}

fn explain(text: &str, error: &serde_json::Error) -> TextError {
    let (line, column) = (error.line(), error.column());
    if error.is_eof() {
        return TextError::Truncated { line };
    }
    let message = error.to_string();
    let cause = if is_non_finite_at(text, line, column) {
        "NaN and Infinity are not JSON numbers"
    } else {
        message.trim_end_matches(&format!(" at line {line} column {column}"))
    };
    let cause = format!("{cause:.200} at column {column}");
    TextError::Syntax { line, cause }
}

/// Python writes these words unless told not to, and "expected value" would not explain them.
fn is_non_finite_at(text: &str, line: usize, column: usize) -> bool {
    let line = text.lines().nth(line.saturating_sub(1));
    let rest = line.and_then(|line| line.get(column.saturating_sub(1)..));
    rest.is_some_and(|rest| rest.starts_with("NaN") || rest.starts_with("Infinity"))
}

/// The offset of the first bracket past the limit. `serde_json` has a limit too, but it is
/// fixed, and does not hold inside the values that a reader skips.
fn first_too_deep(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut in_string = false;
    let mut bytes = text.bytes().enumerate();
    while let Some((offset, byte)) = bytes.next() {
        match (byte, in_string) {
            (b'"', _) => in_string = !in_string,
            (b'\\', true) => _ = bytes.next(),
            (b'[' | b'{', false) if depth == MAX_DEPTH => return Some(offset),
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    None
}
