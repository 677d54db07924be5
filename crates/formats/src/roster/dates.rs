//! Dates in their many spellings. One that can be read in two ways is never settled by chance.

use cordon_core::members::{DateOrder, RosterFaultKind};
use jiff::civil::Date;

use super::{Options, headers::plain, values::Flaw};
use crate::sheet::day_of_serial;

/// Each can be cut short, to three letters or more.
const MONTHS: [&str; 12] = [
    "january januar janvier enero januari tammikuuta",
    "february februar fevrier febrero februari helmikuuta",
    "march marz mrz mars marzo maart maaliskuuta",
    "april avril abril huhtikuuta",
    "may mai mayo maj mei toukokuuta",
    "june juni juin junio kesakuuta",
    "july juli juillet julio heinakuuta",
    "august aout agosto augusti elokuuta",
    "september septembre septiembre syyskuuta",
    "october oktober octobre octubre lokakuuta",
    "november novembre noviembre marraskuuta",
    "december dezember decembre diciembre joulukuuta",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";
const FILLER: [&str; 6] = ["st", "nd", "rd", "th", "of", "de"];
const YEAR_MS: i64 = 31_556_952_000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Sense {
    /// It cannot lie ahead.
    Birth,
    /// A month by itself holds to its end.
    Expiry,
    Other,
}

/// What the dates of one file have shown, of those with dots or of the rest.
#[derive(Debug, Default, Clone, Copy)]
struct Habit {
    day_first: bool,
    month_first: bool,
    was_needed: bool,
    /// What is gone by.
    order: Option<DateOrder>,
}

#[derive(Debug)]
pub(super) struct Calendar {
    this_year: i16,
    given: Option<DateOrder>,
    dotted: Habit,
    others: Habit,
    met_short_year: bool,
}

impl Calendar {
    pub(super) fn new(options: &Options) -> Self {
        Self {
            this_year: (1970 + options.now.unix_ms() / YEAR_MS).clamp(1970, 9000) as i16,
            given: options.dates,
            dotted: Habit::default(),
            others: Habit::default(),
            met_short_year: false,
        }
    }

    /// A header such as `Born (dd/mm/yyyy)` shows the order as well as a date does.
    pub(super) fn heed(&mut self, header: &str) {
        let header = plain(header);
        for habit in [&mut self.dotted, &mut self.others] {
            habit.day_first |= header.contains("ddmmyy");
            habit.month_first |= header.contains("mmddyy");
        }
    }

    /// After the whole file. Gives whether dates that were ambiguous can now be read.
    pub(super) fn learn(&mut self) -> bool {
        // Those who write dots put the day first.
        self.dotted.day_first |= !self.dotted.month_first && !self.others.month_first;
        let learnt = [&mut self.dotted, &mut self.others].map(|habit| {
            habit.order = match (habit.day_first, habit.month_first) {
                (true, false) => Some(DateOrder::DayFirst),
                (false, true) => Some(DateOrder::MonthFirst),
                _ => None,
            };
            habit.was_needed && habit.order.is_some()
        });
        learnt.contains(&true)
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let habits = [(self.dotted, "03.04"), (self.others, "03/04")].into_iter();
        let orders = habits.filter_map(|(habit, sample)| {
            let meant = match habit.order.filter(|_| habit.was_needed)? {
                DateOrder::DayFirst => "day first: as 3 April",
                DateOrder::MonthFirst => "month first: as March 4",
            };
            Some(format!("Dates such as {sample} were read {meant}."))
        });
        let years = "A year of two digits was taken as the nearest, and for a birth as a past one.";
        (orders.chain(self.met_short_year.then(|| years.to_owned()))).collect()
    }

    pub(super) fn read(&mut self, text: &str, sense: Sense) -> Result<Date, Flaw> {
        let no_date = || {
            Flaw::bad(format!(
                "\"{text:.60}\" is not a date; write it as YYYY-MM-DD"
            ))
        };
        let day = without_time(text);
        if let Some(date) = as_one_number(day) {
            return Ok(date);
        }
        let (numbers, month) = parts(day).ok_or_else(no_date)?;
        let date = match (&numbers[..], month) {
            (&[year, day], Some(month)) if year.len() == 4 => self.date(year, month, day, sense),
            (&[day, year], Some(month)) => self.date(year, month, day, sense),
            (&[year], Some(month)) => self.end_of_month(year, Some(month), sense),
            (&[year, month], None) | (&[month, year], None) if year.len() == 4 => {
                self.end_of_month(year, month.parse().ok(), sense)
            }
            (&[year, month, day], None) if year.len() == 4 => {
                (month.parse().ok()).and_then(|month| self.date(year, month, day, sense))
            }
            (&[one, other, year], None) => {
                let readings = [(one, other), (other, one)]
                    .map(|(day, month)| self.date(year, month.parse().ok()?, day, sense));
                self.choose(day, readings)?
            }
            _ => None,
        };
        date.ok_or_else(no_date)
    }

    fn choose(&mut self, text: &str, readings: [Option<Date>; 2]) -> Result<Option<Date>, Flaw> {
        let habit = match text.contains('.') {
            true => &mut self.dotted,
            false => &mut self.others,
        };
        let by = |order| match order {
            DateOrder::DayFirst => (readings[0], "day"),
            DateOrder::MonthFirst => (readings[1], "month"),
        };
        match (readings, self.given.map(by)) {
            ([None, None], _) => Ok(None),
            (_, Some((None, first))) => Err(Flaw::bad(format!(
                "\"{text:.60}\" is not a date with the {first} first"
            ))),
            (_, Some((date, _))) => Ok(date),
            ([Some(one), Some(other)], _) if one != other => {
                habit.was_needed = true;
                let [one, other] = [one, other].map(|date| date.strftime("%-d %B %Y"));
                habit.order.map(|order| by(order).0).ok_or_else(|| Flaw {
                    kind: RosterFaultKind::AmbiguousDate,
                    detail: format!(
                        "\"{text:.60}\" is ambiguous: {one}, or {other}; \
                         write it as YYYY-MM-DD, or say whether the day or the month is first"
                    ),
                })
            }
            ([day_first, month_first], _) => {
                habit.day_first |= month_first.is_none();
                habit.month_first |= day_first.is_none();
                Ok(day_first.or(month_first))
            }
        }
    }

    fn date(&mut self, year: &str, month: i8, day: &str, sense: Sense) -> Option<Date> {
        let number: i16 = year.parse().ok()?;
        let latest = self.this_year + if sense == Sense::Birth { 0 } else { 50 };
        let whole_year = match year.len() {
            2 => latest - (latest - number) % 100,
            4 if number >= 1900 => number,
            _ => return None,
        };
        let date = Date::new(whole_year, month, day.parse().ok()?).ok()?;
        self.met_short_year |= year.len() == 2;
        Some(date)
    }

    fn end_of_month(&mut self, year: &str, month: Option<i8>, sense: Sense) -> Option<Date> {
        let month = month.filter(|_| sense == Sense::Expiry && year.len() == 4)?;
        Some(self.date(year, month, "1", sense)?.last_of_month())
    }
}

/// Whether it is written like a whole date, be it a possible one or not.
pub(super) fn is_spelt_as_date(text: &str) -> bool {
    parts(without_time(text)).is_some_and(|(numbers, month)| {
        let lengths = Vec::from_iter(numbers.iter().map(|number| number.len()));
        matches!(
            (&lengths[..], month),
            ([4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 2 | 4], None)
                | ([1 | 2, 2 | 4] | [4, 1 | 2], Some(_))
        )
    })
}

fn without_time(text: &str) -> &str {
    let before = text.split_once(':').map(|(before, _)| before);
    before.map_or(text, |it| {
        it.trim_end_matches(char::is_numeric)
            .trim_end_matches([' ', 'T', ','])
    })
}

/// `19900325`, or the count of days that a spreadsheet shows for a date that has lost its format.
fn as_one_number(text: &str) -> Option<Date> {
    let number: f64 = text.replace(',', ".").parse().ok()?;
    match number {
        10_000.0..80_000.0 => day_of_serial(number),
        19e6..22e6 => text.parse().ok(),
        _ => None,
    }
}

/// Its numbers, and the month if that is named. `None` if it has any other word.
fn parts(text: &str) -> Option<(Vec<&str>, Option<i8>)> {
    let numbers = text.split(|c: char| !c.is_ascii_digit());
    let numbers = Vec::from_iter(numbers.filter(|it| !it.is_empty()).take(4));
    let mut month = None;
    for word in text.split(|c: char| !c.is_alphabetic()).map(plain) {
        let begins = |names: &str| word.len() > 2 && names.split(' ').any(|n| n.starts_with(&word));
        let mut named = (1..).zip(MONTHS).filter(|(_, names)| begins(names));
        match named.next() {
            Some((number, _)) if month.is_none() && word != "jui" => month = Some(number),
            None if word.is_empty() || FILLER.contains(&&*word) || begins(WEEKDAYS) => {}
            _ => return None,
        }
    }
    Some((numbers, month))
}
