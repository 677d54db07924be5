//! Cutting degrees, minutes and seconds into their pieces, whatever keyboard they were typed on.

use super::Axis;

const DEGREE_MARKS: &str = "°º˚⁰^*";
const MINUTE_MARKS: &str = "'′’‘´`ʹʼ";
const SECOND_MARKS: &str = "\"″”“„ʺ¨";
const DASHES: &str = "-−–—‐‑";

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Token {
    Number(Number),
    /// A hemisphere, with the sign that it gives.
    Side(Axis, f64),
    Label(Axis),
    Comma,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Number {
    /// Without its sign, which -0° would lose.
    pub(super) value: f64,
    pub(super) is_negative: bool,
    pub(super) whole_digits: usize,
    pub(super) has_fraction: bool,
    /// 0 for degrees, 1 for minutes and 2 for seconds.
    pub(super) unit: Option<usize>,
}

/// Takes upper case and decimal points. `None` if it holds anything that has no place in a
/// coordinate.
pub(super) fn cut(text: &str) -> Option<Vec<Token>> {
    // In 38-53.369N-77-2.117W no dash is a minus.
    let has_sides = text.contains(['N', 'S', 'E', 'W']);
    let (mut tokens, mut rest) = (Vec::new(), text);
    let (mut is_negative, mut awaits_lettered_seconds) = (false, false);
    while let Some(first) = rest.chars().next() {
        let is_alike = |c: char| match first {
            '0'..='9' | '.' => c.is_ascii_digit() || c == '.',
            'A'..='Z' => c.is_ascii_uppercase(),
            _ => MINUTE_MARKS.contains(first) && MINUTE_MARKS.contains(c),
        };
        let length = rest.find(|c| !is_alike(c)).unwrap_or(rest.len());
        let before = &text[..text.len() - rest.len()];
        let piece;
        (piece, rest) = rest.split_at(length.max(first.len_utf8()));

        let unit = match piece {
            "D" | "DEG" | "DEGREES" => Some(0),
            "M" | "MIN" | "MINUTES" => Some(1),
            "SEC" | "SECONDS" => Some(2),
            "S" | "SN" | "SS" | "SE" | "SW"
                if awaits_lettered_seconds && before.ends_with(|c: char| c.is_ascii_digit()) =>
            {
                rest = &text[before.len() + 1..];
                Some(2)
            }
            _ if DEGREE_MARKS.contains(first) => Some(0),
            _ if MINUTE_MARKS.contains(first) => Some(piece.chars().count().min(2)),
            _ => SECOND_MARKS.contains(first).then_some(2),
        };
        if let Some(unit) = unit {
            awaits_lettered_seconds = piece == "M";
            match tokens.last_mut() {
                Some(Token::Number(number)) if number.unit.is_none() => number.unit = Some(unit),
                _ if rest.is_empty() => {}
                _ => return None,
            }
            continue;
        }
        match piece {
            "N" | "NORTH" => tokens.push(Token::Side(Axis::Latitude, 1.0)),
            "S" | "SOUTH" => tokens.push(Token::Side(Axis::Latitude, -1.0)),
            "E" | "EAST" => tokens.push(Token::Side(Axis::Longitude, 1.0)),
            "W" | "WEST" => tokens.push(Token::Side(Axis::Longitude, -1.0)),
            "LAT" | "LATITUDE" => tokens.push(Token::Label(Axis::Latitude)),
            "LON" | "LNG" | "LONG" | "LONGITUDE" => tokens.push(Token::Label(Axis::Longitude)),
            "," | ";" | "/" | "|" | "~" => tokens.push(Token::Comma),
            "." | ":" | "=" | "+" | "(" | ")" | "[" | "]" => {}
            _ if first.is_whitespace() => {}
            _ if DASHES.contains(first) => {
                let parts = match tokens[..] {
                    _ if before.ends_with(char::is_whitespace) => false,
                    [.., Token::Number(last)] => has_sides && !last.has_fraction,
                    [.., Token::Number(_), Token::Side(..)] => {
                        matches!(tokens[0], Token::Number(_))
                    }
                    _ => false,
                };
                is_negative = !parts && rest.starts_with(|c: char| c.is_ascii_digit() || c == '.');
                // A dash that may or may not be a minus could put the place on the wrong side.
                if !is_negative && (!has_sides || tokens.is_empty() || rest.is_empty()) {
                    return None;
                }
            }
            _ if first.is_ascii_digit() || first == '.' => {
                let digits = piece.trim_end_matches('.');
                tokens.push(Token::Number(Number {
                    value: digits.parse().ok()?,
                    is_negative: std::mem::take(&mut is_negative),
                    whole_digits: digits.find('.').unwrap_or(digits.len()),
                    has_fraction: digits.contains('.'),
                    unit: None,
                }));
            }
            _ => return None,
        }
    }
    Some(tokens)
}
