//! Tables for a spreadsheet, in which no cell is ever a formula.

use std::borrow::Cow;

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::Error;

const COLUMN_WIDTH: f64 = 20.0;

/// A spreadsheet would run it.
fn is_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@'])
}

/// Reading takes an apostrophe off it.
fn looks_guarded(text: &str) -> bool {
    text.starts_with('\'') && is_formula(text.trim_start_matches('\''))
}

/// Without the apostrophe, or the `="…"`, that kept it text.
pub(super) fn unguarded(text: &str) -> &str {
    let literal = text.strip_prefix("=\"").and_then(|t| t.strip_suffix('"'));
    match literal.filter(|inner| !inner.contains('"')) {
        Some(inner) => inner,
        None if looks_guarded(text) => &text[1..],
        None => text,
    }
}

/// For what reading would change, and for what `also` picks.
fn guarded(text: &str, also: fn(&str) -> bool) -> Cow<'_, str> {
    let text = text.trim_start_matches(' ');
    match also(text) || unguarded(text) != text {
        true => format!("'{text}").into(),
        false => text.into(),
    }
}

/// With a byte order mark, or Excel would not take it for UTF-8.
pub(crate) fn write_csv(rows: impl Iterator<Item = Vec<String>>) -> Vec<u8> {
    let mut file = String::from('\u{feff}');
    for row in rows {
        let cells = row.iter().map(|cell| match guarded(cell, is_formula) {
            // Where the list separator is another, that must not begin a new cell either.
            cell if cell.contains([',', ';', '\t', '"', '\r', '\n']) => {
                format!("\"{}\"", cell.replace('"', "\"\"")).into()
            }
            cell => cell,
        });
        file += &Vec::from_iter(cells).join(",");
        file += "\r\n";
    }
    file.into_bytes()
}

/// The first row is the header.
pub(crate) fn write_xlsx(
    name: &str,
    rows: impl Iterator<Item = Vec<String>>,
) -> Result<Vec<u8>, Error> {
    workbook(name, rows).map_err(|error| Error::Unwritable(error.to_string()))
}

fn workbook(name: &str, rows: impl Iterator<Item = Vec<String>>) -> Result<Vec<u8>, XlsxError> {
    // What is typed in later stays text too, with its leading zeros.
    let text = Format::new().set_num_format("@");
    let (bold, prefixed) = (text.clone().set_bold(), text.clone().set_quote_prefix());
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.set_name(name)?.set_freeze_panes(1, 1)?;
    for (number, row) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(&row).filter(|(_, cell)| !cell.is_empty()) {
            let format = match number {
                0 => {
                    sheet.set_column_format(column, &text)?;
                    sheet.set_column_width(column, COLUMN_WIDTH)?;
                    &bold
                }
                _ if is_formula(cell) => &prefixed,
                _ => &text,
            };
            sheet.write_string_with_format(number, column, guarded(cell, |_| false), format)?;
        }
    }
    workbook.save_to_buffer()
}
