//! CSV and its like, whatever stands between the cells.

use csv::StringRecord;

use super::{Error, MOST_ROWS_ABOVE, Room, Row, best_score};

pub(crate) const DELIMITERS: [u8; 4] = *b",;\t|";

/// Text that is in memory, with rows of any length, has no error to give.
pub(crate) fn records(table: &str, delimiter: u8, trim: csv::Trim) -> csv::Reader<&[u8]> {
    let mut reader = csv::ReaderBuilder::new();
    reader
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(trim);
    reader.from_reader(table.as_bytes())
}

pub(super) fn read(text: &str, score: &dyn Fn(&Row) -> usize) -> Result<Vec<Row>, Error> {
    let fit = |&delimiter: &u8| {
        let mut top = Vec::new();
        // What is wrong with the right delimiter is told by the reading that follows.
        let ending = split(text, delimiter, MOST_ROWS_ABOVE + 1, &mut top);
        let too_wide = usize::from(matches!(ending, Err(Error::OverLimit { .. })));
        let parted = top.iter().filter(|row| row.width > Some(1)).count() + too_wide;
        let cells: usize = top.iter().map(|row| row.cells.len()).sum();
        (best_score(&top, score), parted, cells)
    };
    let delimiter = DELIMITERS.into_iter().rev().max_by_key(fit);
    let mut rows = Vec::new();
    split(text, delimiter.unwrap_or(b','), usize::MAX, &mut rows)?;
    Ok(rows)
}

fn split(text: &str, delimiter: u8, most: usize, rows: &mut Vec<Row>) -> Result<(), Error> {
    let mut reader = records(text, delimiter, csv::Trim::None);
    let (mut record, mut room) = (StringRecord::new(), Room::default());
    let (mut number, mut start) = (0, 0);
    while rows.len() < most && reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        number += 1 + blank_lines_at(text.as_bytes(), start);
        let written = text.as_bytes().get(start..end).unwrap_or_default();
        if record.as_slice().contains(['\r', '\n']) && has_open_quote(written, delimiter) {
            return Err(Error::OpenQuote(number));
        }
        let mut row = Row {
            number,
            width: Some(record.len()),
            cells: Vec::new(),
        };
        for (column, cell) in record.iter().enumerate() {
            room.put(&mut row, column, cell)?;
        }
        rows.extend((!row.cells.is_empty()).then_some(row));
        start = end;
    }
    Ok(())
}

/// The reader passes over them, but a spreadsheet gives each a number.
fn blank_lines_at(text: &[u8], start: usize) -> usize {
    let breaks = (start..text.len()).take_while(|&at| b"\r\n".contains(&text[at]));
    let ends_a_pair = |at: usize| text[..=at].ends_with(b"\r\n");
    breaks.filter(|&at| !ends_a_pair(at)).count()
}

/// A quoted cell that runs over lines must close where it ends, and not at some later cell's quote.
fn has_open_quote(record: &[u8], delimiter: u8) -> bool {
    let is_edge = |byte: u8| byte == delimiter || b"\r\n".contains(&byte);
    let (mut bytes, mut before) = (record.iter().copied().peekable(), delimiter);
    while let Some(byte) = bytes.next() {
        if byte == b'"' && is_edge(before) {
            let mut has_lines = false;
            loop {
                match bytes.next() {
                    None => return true,
                    Some(b'"') if bytes.next_if_eq(&b'"').is_none() => break,
                    Some(inner) => has_lines |= b"\r\n".contains(&inner),
                }
            }
            if has_lines && bytes.peek().is_some_and(|&b| !is_edge(b) && b != b' ') {
                return true;
            }
        }
        before = byte;
    }
    false
}
