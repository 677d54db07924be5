//! A date, a time and `00123` are all numbers in a workbook. Only a cell's style tells which.

use std::collections::BTreeMap;

use super::each;
use crate::sheet::{Error, day_of_serial};

const MINUTES_A_DAY: f64 = 24.0 * 60.0;
/// From the usual first day of a workbook to that of an old Mac's.
const DAYS_TO_1904: f64 = 1462.0;
const MOST_ZEROS: usize = 20;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Look {
    Plain,
    Date,
    /// A date that shows no day, such as `Dec-26`.
    Month,
    Time,
    /// With zeros before it, to so many digits.
    Padded(u8),
}

/// Of each style that a cell can have.
pub(super) fn looks(styles: &str) -> Result<Vec<Look>, Error> {
    let (mut own, mut looks) = (BTreeMap::new(), Vec::new());
    each(styles, &mut |parent, tag| {
        let id = || (tag.attribute("numFmtId")?).parse::<u32>().ok();
        match parent {
            "numfmts" => own.extend(id().zip(tag.attribute("formatCode").map(|c| Look::of(&c)))),
            "cellxfs" => {
                let id = id().unwrap_or(0);
                looks.push(own.get(&id).copied().unwrap_or(Look::built_in(id)));
            }
            _ => {}
        }
    })?;
    Ok(looks)
}

impl Look {
    fn built_in(id: u32) -> Self {
        match id {
            17 => Self::Month,
            14..=16 | 22 | 27..=31 | 34..=36 | 50..=58 => Self::Date,
            18..=21 | 32 | 33 | 45..=47 => Self::Time,
            _ => Self::Plain,
        }
    }

    /// By a code such as `[$-409]d\-mmm\-yy;@`.
    fn of(code: &str) -> Self {
        let (mut letters, mut signs) = (code.chars(), String::new());
        while let Some(letter) = letters.next() {
            match letter {
                ';' => break,
                '"' => drop(letters.find(|&c| c == '"')),
                '[' => drop(letters.find(|&c| c == ']')),
                '\\' | '_' | '*' => drop(letters.next()),
                _ => signs.push(letter.to_ascii_lowercase()),
            }
        }
        match signs.len() {
            _ if signs.contains('y') && !signs.contains('d') => Self::Month,
            _ if signs.contains('d') => Self::Date,
            _ if signs.contains(['h', 'm', 's']) => Self::Time,
            digits @ 2..=MOST_ZEROS if signs.bytes().all(|sign| sign == b'0') => {
                Self::Padded(digits as u8)
            }
            _ => Self::Plain,
        }
    }

    pub(super) fn show(self, value: &str, from_1904: bool) -> Option<String> {
        let number: f64 = value.trim().parse().ok()?;
        // A spreadsheet shows fifteen digits, and what it stores beyond them is noise.
        let number: f64 = format!("{number:.14e}").parse().ok()?;
        let clock = |days: f64| {
            let minutes = (days * MINUTES_A_DAY).round() as u64;
            format!("{:02}:{:02}", minutes / 60, minutes % 60)
        };
        Some(match self {
            _ if !(0.0..1e15).contains(&number.abs()) => format!("{number:E}").replace('E', "E+"),
            Self::Date | Self::Month => {
                let day = day_of_serial(number + if from_1904 { DAYS_TO_1904 } else { 0.0 })?;
                match number.fract() > 0.0 {
                    true => format!("{day} {}", clock(number.fract())),
                    false if self == Self::Month && day.day() == 1 => {
                        day.strftime("%Y-%m").to_string()
                    }
                    false => day.to_string(),
                }
            }
            Self::Time => clock(number),
            Self::Padded(digits) => format!("{number:0width$}", width = digits.into()),
            Self::Plain => number.to_string(),
        })
    }
}
