//! The one place where bytes become text, and the ways in which a text file can be broken.

mod code_page;

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

pub(crate) use self::code_page::CodePage;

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

/// Decodes a file by what it says of itself, or else as `given`. Failing both it guesses the code
/// page, and gives that too.
///
/// Leading blank lines stay, so that the line numbers in errors are those of the user's editor.
pub(crate) fn decode(
    bytes: &[u8],
    given: Option<CodePage>,
) -> Result<(Cow<'_, str>, Option<CodePage>), TextError> {
    let (encoding, bom_len) = match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        // Files open with ASCII, half of which is zeros in UTF-16.
        (_, [1..=127, 0, 1..=127, 0, ..]) => (UTF_16LE, 0),
        (_, [0, 1..=127, 0, 1..=127, ..]) => (UTF_16BE, 0),
        _ => match (str::from_utf8(bytes), given.or_else(|| declared(bytes))) {
            // Editors convert to UTF-8 and leave the old declaration, and no code page makes valid
            // UTF-8 by chance.
            (Ok(text), _) => return Ok((text.into(), None)),
            (_, Some(code_page)) => return Ok((code_page.decode(bytes), None)),
            _ if is_damaged_utf8(bytes) => (UTF_8, 0),
            _ => {
                let guess = CodePage::guess(bytes);
                return Ok((guess.decode(bytes), Some(guess)));
            }
        },
    };
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[bom_len..]);
    if malformed {
        let offset = text.find(char::REPLACEMENT_CHARACTER).unwrap_or_default();
        return Err(TextError::Encoding {
            line: line_at(&text, offset),
            encoding: encoding.name(),
        });
    }
    Ok((text, None))
}

/// The line, counted from 1, that holds the byte at `offset`.
pub(crate) fn line_at(text: &str, offset: usize) -> usize {
    let before = text.bytes().take(offset);
    1 + before.filter(|&byte| byte == b'\n').count()
}

/// Most of what is not ASCII is well-formed, which a code page does not manage by chance.
pub(crate) fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound > broken
}

/// The code page that an XML declaration names. Many say UTF-8 whatever they are in.
fn declared(bytes: &[u8]) -> Option<CodePage> {
    let rest = bytes.trim_ascii_start().strip_prefix(b"<?")?;
    let declaration = str::from_utf8(rest.split(|&byte| byte == b'>').next()?).ok()?;
    let declaration = declaration.to_ascii_lowercase();
    let (_, value) = declaration.split_once("encoding")?;
    CodePage::named(value.split(['"', '\'']).nth(1)?).filter(|named| !named.is_unicode())
}
