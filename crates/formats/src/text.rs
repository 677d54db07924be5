//! The one place where bytes become text, and the ways in which a text file can be broken.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// How deeply JSON or XML may nest. The readers recurse, so this also bounds their stack.
pub(crate) const MAX_DEPTH: usize = 64;

/// Why a file could not be read as JSON or XML, whatever it was meant to hold.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TextError {
    #[error("line {line} is not valid {encoding} text; save the file as UTF-8")]
    Encoding { line: usize, encoding: &'static str },
    #[error("line {line}: {cause}; correct it, or export the file again")]
    Syntax { line: usize, cause: String },
    #[error("the file is cut short at line {line}; copy or export it again")]
    Truncated { line: usize },
    #[error("line {line} is nested more than {MAX_DEPTH} levels deep; flatten the file")]
    TooDeep { line: usize },
    #[error("line {line} declares XML entities, which are not safe to expand; remove the DOCTYPE")]
    Entities { line: usize },
}

/// Decodes a file by what it says of itself. A code page is never guessed.
///
/// Leading blank lines stay, so that the line numbers in errors are those of the user's editor.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, TextError> {
    let (encoding, bom_len) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[bom_len..]);
    if malformed {
        let offset = text.find(char::REPLACEMENT_CHARACTER).unwrap_or_default();
        return Err(TextError::Encoding {
            line: line_at(&text, offset),
            encoding: encoding.name(),
        });
    }
    Ok(text)
}

/// The line, counted from 1, that holds the byte at `offset`.
pub(crate) fn line_at(text: &str, offset: usize) -> usize {
    let before = text.bytes().take(offset);
    1 + before.filter(|&byte| byte == b'\n').count()
}

/// The encoding of a file that has no byte-order mark.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        // JSON and XML open with ASCII, half of which is zeros in UTF-16.
        [1..=127, 0, 1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, 0, 1..=127, ..] => UTF_16BE,
        // Editors convert to UTF-8 and leave the old declaration, and no code page
        // makes valid UTF-8 by chance.
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => declared(bytes).map_or(UTF_8, Encoding::output_encoding),
    }
}

/// The encoding that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let rest = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = str::from_utf8(rest.split(|&byte| byte == b'>').next()?).ok()?;
    let (_, value) = declaration.split_once("encoding")?;
    Encoding::for_label(value.split(['"', '\'']).nth(1)?.as_bytes())
}
