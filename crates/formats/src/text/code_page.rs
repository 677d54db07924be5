//! The encodings from before Unicode, by the many names that files give them.

use std::{borrow::Cow, fmt};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;

/// More text than this makes a guess slower, and no better.
const SAMPLE_BYTES: usize = 64 << 10;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum CodePage {
    Web(&'static Encoding),
    /// Still the rule in dBase files, but unknown to the web.
    Dos(u16),
}

impl CodePage {
    pub(crate) const UTF_8: Self = Self::Web(UTF_8);

    /// Takes `windows-1252` as well as a `.cpg` file's `ANSI 1252`, `1252` or `ISO 88591`.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let name = name.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let web = |label: &str| Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Web);
        web(name).or_else(|| {
            let digits: String = name.chars().filter(char::is_ascii_digit).collect();
            match digits.strip_prefix("8859") {
                Some(part) => web(&format!("iso-8859-{part}")),
                None => Self::numbered(digits.parse().ok()?),
            }
        })
    }

    /// By its number on Windows.
    pub(crate) fn numbered(number: u16) -> Option<Self> {
        let label = match number {
            932 => "shift_jis".to_owned(),
            936 => "gbk".to_owned(),
            949 => "euc-kr".to_owned(),
            950 => "big5".to_owned(),
            65001 => "utf-8".to_owned(),
            874 | 1250..=1258 => format!("windows-{number}"),
            28591..=28606 => format!("iso-8859-{}", number - 28590),
            _ => {
                return DECODING_TABLE_CP_MAP
                    .contains_key(&number)
                    .then_some(Self::Dos(number));
            }
        };
        Encoding::for_label(label.as_bytes()).map(Self::Web)
    }

    /// It goes by the words that are not plain ASCII, however far into the file they are.
    pub(crate) fn guess(bytes: &[u8]) -> Self {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        let words = bytes.split(|byte| b" \t\r\n\0\",;<>".contains(byte));
        let sample = words
            .filter(|word| !word.is_ascii())
            .flat_map(|word| word.iter().chain(b" "));
        detector.feed(&Vec::from_iter(sample.copied().take(SAMPLE_BYTES)), false);
        Self::Web(detector.guess(None, Utf8Detection::Deny))
    }

    pub(crate) fn is_unicode(self) -> bool {
        matches!(self, Self::Web(encoding) if encoding.output_encoding() == UTF_8)
    }

    /// What the code page does not have becomes U+FFFD.
    pub(crate) fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match self {
            Self::Web(encoding) => encoding.decode_without_bom_handling(bytes).0,
            Self::Dos(number) => match DECODING_TABLE_CP_MAP.get(&number) {
                Some(table) => table.decode_string_lossy(bytes).into(),
                None => String::from_utf8_lossy(bytes),
            },
        }
    }
}

impl fmt::Display for CodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Web(encoding) => f.write_str(encoding.name()),
            Self::Dos(number) => write!(f, "cp{number}"),
        }
    }
}
