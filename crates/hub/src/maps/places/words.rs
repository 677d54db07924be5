//! Names as they are compared: with no case, accents or punctuation.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Only letters, digits and single spaces are left.
pub(super) fn fold(name: &str) -> String {
    let mut folded = String::new();
    let letters = name.nfkd().filter(|&c| !is_combining_mark(c));
    for letter in letters.flat_map(char::to_lowercase) {
        match letter {
            // Unicode does not take these apart, but people type them without their marks.
            'ß' => folded.push_str("ss"),
            'æ' => folded.push_str("ae"),
            'œ' => folded.push_str("oe"),
            'þ' => folded.push_str("th"),
            'ø' => folded.push('o'),
            'ł' => folded.push('l'),
            'đ' | 'ð' => folded.push('d'),
            'ħ' => folded.push('h'),
            'ı' => folded.push('i'),
            'ς' => folded.push('σ'),
            _ if letter.is_alphanumeric() => folded.push(letter),
            _ => folded.push(' '),
        }
    }
    folded.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// How well a name answers what was typed. The better comes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Whole,
    Beginning,
    Within,
}

impl Fit {
    /// Both are folded. `names` holds a place's name in each language, one to a line.
    pub(super) fn of(typed: &str, names: &str) -> Self {
        let fits = names.lines().map(|name| match name.strip_prefix(typed) {
            Some("") => Self::Whole,
            Some(_) => Self::Beginning,
            None => Self::Within,
        });
        fits.min().unwrap_or(Self::Within)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_accents_and_punctuation_make_no_difference() {
        for (written, typed) in [
            ("Töölönlahdenkatu", "toolonlahdenkatu"),
            ("Allée  Saint-Jean d’Été", "allee saint jean d ete"),
            ("GROẞE Straße", "grosse strasse"),
            ("Łódź, Tromsø", "lodz tromso"),
            ("İSTANBUL Kadıköy", "istanbul kadikoy"),
            ("ΟΔΌΣ", "οδοσ"),
            ("\"*\" (a) OR", "a or"),
        ] {
            assert_eq!(fold(written), typed);
        }
    }
}
