//! A list in one cell, such as `Rope rescue; Pump operator (expires 2027-03-01)`.

use cordon_core::cards::CardEntry;

use super::dates::is_spelt_as_date;

/// Before a date, the longest first.
const MARKERS: [&str; 11] = [
    "valid through",
    "valid until",
    "expiration",
    "expires on",
    "valid to",
    "expires",
    "expired",
    "expiry",
    "until",
    "exp.",
    "exp",
];
/// As in `3rd of March 2027`.
const DATE_WORDS: usize = 4;
const JOINTS: [char; 6] = [' ', ',', ':', '-', '–', '\n'];

/// Each entry's name, and its expiry date as it is written.
pub(super) fn split(cell: &str) -> Vec<(String, Option<&str>)> {
    let mut pieces = cut(cell, &[';', '\n', '|']);
    if pieces.len() == 1 {
        pieces = cut_at_commas(cell);
    }
    let pieces = pieces.into_iter().map(|(start, end)| &cell[start..end]);
    let pieces = pieces.map(|piece| piece.trim().trim_start_matches("• "));
    pieces.filter(|it| !it.is_empty()).map(entry).collect()
}

/// In a way that [`split`] reads back.
pub(super) fn join(entries: &[CardEntry]) -> String {
    let written = entries.iter().map(|entry| {
        let name = entry.name();
        let is_plain = !name.contains(['"', ','])
            && is_balanced(name)
            && split(name) == [(name.to_owned(), None)];
        let name = match is_plain {
            true => name.to_owned(),
            false => format!("\"{}\"", name.replace('"', "\"\"")),
        };
        match entry.expires() {
            Some(day) => format!("{name} (expires {day})"),
            None => name,
        }
    });
    Vec::from_iter(written).join("; ")
}

/// Where each piece begins and ends. Brackets and quotes hold theirs together.
fn cut(cell: &str, separators: &[char]) -> Vec<(usize, usize)> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    let (mut is_quoted, mut may_quote) = (false, true);
    // A bracket that never closes must not swallow the rest.
    let last_close = cell.rfind([')', ']']).unwrap_or(0);
    for (at, letter) in cell.char_indices() {
        match letter {
            '"' if is_quoted || may_quote => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '(' | '[' if at < last_close => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ if depth == 0 && separators.contains(&letter) => {
                pieces.push((start, at));
                start = at + 1;
            }
            _ => {}
        }
        may_quote = matches!(letter, '"' | ' ') && may_quote || is_quoted || start == at + 1;
    }
    pieces.push((start, cell.len()));
    pieces
}

/// Not at those of `First aid, expires March 3, 2027`.
fn cut_at_commas(cell: &str) -> Vec<(usize, usize)> {
    let mut pieces: Vec<(usize, usize)> = Vec::new();
    for (start, end) in cut(cell, &[',']) {
        let piece = cell[start..end].trim();
        let is_year = piece.len() == 4 && piece.parse::<u16>().is_ok();
        let goes_on = is_year || after_marker(piece).is_some() || is_spelt_as_date(piece);
        match pieces.last_mut() {
            Some(last) if goes_on => last.1 = end,
            _ => pieces.push((start, end)),
        }
    }
    pieces
}

fn entry(piece: &str) -> (String, Option<&str>) {
    let (name, day) = dated(piece).unwrap_or((piece, None));
    let quoted = name.strip_prefix('"').and_then(|it| it.strip_suffix('"'));
    (
        quoted.map_or(name.to_owned(), |inner| inner.replace("\"\"", "\"")),
        day,
    )
}

fn dated(piece: &str) -> Option<(&str, Option<&str>)> {
    if piece.ends_with('"') {
        return None;
    }
    let starts: Vec<usize> = match piece.ends_with([')', ']']) {
        true => piece.rfind(['(', '[']).into_iter().collect(),
        false => (piece
            .rmatch_indices(' ')
            .map(|(at, _)| at)
            .take(DATE_WORDS + 2))
        .collect(),
    };
    let readings = starts.into_iter().rev().map(|at| {
        let tail = piece[at..].trim_matches([' ', '(', ')', '[', ']']);
        (piece[..at].trim_end_matches(JOINTS), tail)
    });
    let mut readings = readings.filter(|(name, _)| !name.is_empty());
    readings.find_map(|(name, tail)| {
        let is_bare_date = || tail.starts_with(char::is_alphanumeric) && is_spelt_as_date(tail);
        let is_a_day = || is_bare_date() || is_over(tail);
        let day = after_marker(tail).or_else(|| is_a_day().then_some(tail))?;
        Some((name, Some(day)))
    })
}

/// It stands in the place of a date.
pub(super) fn is_over(text: &str) -> bool {
    (["expired", "lapsed"].iter()).any(|word| text.eq_ignore_ascii_case(word))
}

fn after_marker(text: &str) -> Option<&str> {
    MARKERS.iter().find_map(|marker| {
        let (head, rest) = text.split_at_checked(marker.len())?;
        let is_whole_word = !rest.starts_with(char::is_alphabetic);
        let is_marked = head.eq_ignore_ascii_case(marker) && is_whole_word;
        (is_marked && rest.contains(char::is_numeric)).then(|| rest.trim_start_matches(JOINTS))
    })
}

fn is_balanced(name: &str) -> bool {
    let depth = name.chars().fold(0_usize, |depth, letter| match letter {
        '(' | '[' => depth + 1,
        ')' | ']' => depth.saturating_sub(1),
        _ => depth,
    });
    depth == 0
}

/// Of two that have the same name, the one with the later date stays.
pub(super) fn add(entries: &mut Vec<CardEntry>, name: String, expires: Option<String>) {
    let new = match expires {
        Some(_) => CardEntry::Dated { name, expires },
        None => CardEntry::Text(name),
    };
    let is_twin = |old: &&mut CardEntry| old.name().eq_ignore_ascii_case(new.name());
    match entries.iter_mut().find(is_twin) {
        Some(old) if new.expires() > old.expires() => *old = new,
        Some(_) => {}
        None => entries.push(new),
    }
}

/// What a card has, with what a row says of some of its entries. A date in the row replaces theirs.
pub(super) fn merged(old: &[CardEntry], said: Vec<CardEntry>, denied: &[String]) -> Vec<CardEntry> {
    let is_denied = |name: &str| denied.iter().any(|it| it.eq_ignore_ascii_case(name));
    let mut entries = Vec::from_iter(old.iter().filter(|it| !is_denied(it.name())).cloned());
    for new in said {
        let twin = (entries.iter_mut()).find(|old| old.name().eq_ignore_ascii_case(new.name()));
        match twin {
            Some(old) if new.expires().is_some() => *old = new,
            Some(_) => {}
            None => entries.push(new),
        }
    }
    entries
}
