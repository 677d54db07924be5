//! Phone numbers as people write them, made into what a provider takes.

use std::ops::RangeInclusive;

/// From a short code to the longest that E.164 allows.
const DIGITS: RangeInclusive<usize> = 4..=15;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Number {
    International(String),
    National(String),
}

impl Number {
    pub(super) fn read(text: &str) -> Option<Self> {
        let text = text.trim();
        // As in +44 (0)20, where the zero is dialled only at home.
        let (has_plus, text) = match text.strip_prefix('+') {
            Some(rest) => (true, rest.replace("(0)", "")),
            None => (false, text.to_owned()),
        };
        let digits = text.replace([' ', '\u{a0}', '-', '\u{2011}', '.', '/', '(', ')'], "");
        let (is_international, digits) = match digits.strip_prefix("00") {
            Some(rest) if !has_plus => (true, rest),
            _ => (has_plus, &*digits),
        };
        let is_number =
            DIGITS.contains(&digits.len()) && digits.bytes().all(|b| b.is_ascii_digit());
        is_number.then(|| match is_international {
            true => Self::International(digits.to_owned()),
            false => Self::National(digits.to_owned()),
        })
    }

    /// With no calling code, a national number is left to the provider.
    pub(super) fn dialled(&self, calling_code: Option<u16>) -> String {
        match (self, calling_code) {
            (Self::International(digits), _) => format!("+{digits}"),
            (Self::National(digits), None) => digits.clone(),
            (Self::National(digits), Some(code)) => {
                let trunk = if code == 1 { '1' } else { '0' };
                format!("+{code}{}", digits.strip_prefix(trunk).unwrap_or(digits))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_dialled_the_same_however_they_are_written() {
        for (written, code, dialled) in [
            ("+358 40 123-4567", None, "+358401234567"),
            ("00358 40 1234567", Some(46), "+358401234567"),
            ("040 123 4567", Some(358), "+358401234567"),
            ("040 123 4567", None, "0401234567"),
            ("+44 (0)7700 900123", None, "+447700900123"),
            ("1 (555) 010.0199", Some(1), "+15550100199"),
        ] {
            assert_eq!(Number::read(written).unwrap().dialled(code), dialled);
        }
        for wrong in ["", "+", "12", "040 123&To=1", "0401\r\n234567", "ask Anna"] {
            assert_eq!(Number::read(wrong), None, "{wrong}");
        }
    }
}
