//! A table of text, from CSV or xlsx, in bounded memory.

pub(crate) mod delimited;
mod write;
mod xlsx;

use jiff::{
    Span,
    civil::{Date, date},
};
use unicode_normalization::{UnicodeNormalization, is_nfc};

pub(crate) use self::write::{write_csv, write_xlsx};
use crate::{
    TextError, gis,
    text::{self, CodePage},
};

/// A title or some comments may stand above the header.
pub(crate) const MOST_ROWS_ABOVE: usize = 20;
pub(crate) const MOST_COLUMNS: usize = 500;
const MOST_FILE_BYTES: usize = 32 << 20;
const MOST_CELL_BYTES: usize = 64 << 10;
/// Of all cells, as they are held. A workbook can name one long text a million times.
const MOST_HELD_BYTES: usize = 128 << 20;
const CELL_OVERHEAD_BYTES: usize = 64;

/// Why a file gave no table. The message says what to do about it.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("the file is empty; export it again")]
    Empty,
    #[error("this is {0}; save the table as CSV or xlsx")]
    Unsupported(&'static str),
    #[error(transparent)]
    Text(#[from] TextError),
    #[error("{0:?} is not a code page that Cordon knows; try one such as windows-1252")]
    CodePage(String),
    #[error("this workbook is damaged: {0}; copy or save it again")]
    Damaged(String),
    #[error("row {0}: a quote is not closed, and takes the rows after it along")]
    OpenQuote(usize),
    #[error("the limit is {limit} {what}")]
    OverLimit { what: &'static str, limit: usize },
    #[error("the workbook cannot be written: {0}")]
    Unwritable(String),
}

pub(crate) const CSV: &str = "CSV";

#[derive(Debug)]
pub(crate) struct Sheet {
    pub(crate) format: &'static str,
    /// Those that hold anything.
    pub(crate) rows: Vec<Row>,
    pub(crate) notes: Vec<String>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Row {
    /// As a spreadsheet shows it.
    pub(crate) number: usize,
    /// How many cells it has, with the empty ones. Only delimited text tells.
    pub(crate) width: Option<usize>,
    /// Those that hold anything, by their column from 0, in order.
    pub(crate) cells: Vec<(usize, String)>,
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> &str {
        let found = self.cells.binary_search_by_key(&column, |cell| cell.0);
        found.map_or("", |index| &self.cells[index].1)
    }
}

/// `score` says how much a row looks like the header, which chooses the delimiter or the sheet.
pub(crate) fn read(
    bytes: &[u8],
    encoding: Option<&str>,
    score: &dyn Fn(&Row) -> usize,
) -> Result<Sheet, Error> {
    at_most(bytes.len(), MOST_FILE_BYTES, "bytes in a table")?;
    let named = |name: &str| CodePage::named(name).ok_or_else(|| Error::CodePage(name.to_owned()));
    let code_page = encoding.map(named).transpose()?;
    let sheet = match (bytes, gis::foreign::by_signature(bytes)) {
        ([b'P', b'K', 3 | 5, 4 | 6, ..], _) => xlsx::read(bytes, score)?,
        ([0xd0, 0xcf, ..], Some(_)) => {
            return Err(Error::Unsupported(
                "an old Excel file, or a workbook with a password",
            ));
        }
        (_, Some(gis::Error::Unsupported { kind, .. })) => return Err(Error::Unsupported(kind)),
        _ => read_text(bytes, code_page, score)?,
    };
    match sheet.rows.is_empty() {
        true => Err(Error::Empty),
        false => Ok(sheet),
    }
}

fn read_text(
    bytes: &[u8],
    code_page: Option<CodePage>,
    score: &dyn Fn(&Row) -> usize,
) -> Result<Sheet, Error> {
    let (text, guessed) = text::decode(bytes, code_page)?;
    if gis::foreign::binary(&text).is_some() {
        return Err(Error::Unsupported("a binary file"));
    }
    match text
        .trim_start_matches([',', ';', '|', ' ', '\t', '\r', '\n'])
        .as_bytes()
    {
        [] => return Err(Error::Empty),
        [b'<', ..] => return Err(Error::Unsupported("XML or a web page")),
        [b'{', ..] | [b'[', b'{' | b'\r' | b'\n', ..] => return Err(Error::Unsupported("JSON")),
        _ => {}
    }
    let guess = |page| format!("The file is not Unicode. Its code page was taken to be {page}.");
    Ok(Sheet {
        format: CSV,
        rows: delimited::read(&text, score)?,
        notes: Vec::from_iter(guessed.map(guess)),
    })
}

/// The best of the rows that could be the header.
fn best_score(rows: &[Row], score: &dyn Fn(&Row) -> usize) -> usize {
    let top = rows.iter().take(MOST_ROWS_ABOVE + 1);
    top.map(score).max().unwrap_or(0)
}

/// What the cells of one file may still take.
#[derive(Debug, Default)]
struct Room {
    held_bytes: usize,
}

impl Room {
    fn put(&mut self, row: &mut Row, column: usize, written: &str) -> Result<(), Error> {
        self.take(written.len())?;
        let text = tidy(write::unguarded(written.trim_start_matches(' ')));
        if !text.is_empty() {
            at_most(column + 1, MOST_COLUMNS, "columns in a table")?;
            at_most(text.len(), MOST_CELL_BYTES, "bytes in a cell")?;
            self.take(CELL_OVERHEAD_BYTES)?;
            if let Err(index) = row.cells.binary_search_by_key(&column, |cell| cell.0) {
                row.cells.insert(index, (column, text));
            }
        }
        Ok(())
    }

    fn take(&mut self, bytes: usize) -> Result<(), Error> {
        self.held_bytes += bytes;
        at_most(
            self.held_bytes,
            MOST_HELD_BYTES,
            "bytes of cells in a table",
        )
    }
}

/// Without what cannot be seen, and differs from one program to the next.
pub(crate) fn tidy(text: &str) -> String {
    let is_blank = |c: char| c.is_whitespace() || "\u{feff}\u{200b}\u{1a}\0".contains(c);
    let text = text.trim_matches(is_blank);
    match text.contains(['\r', '\u{a0}']) || !is_nfc(text) {
        true => String::from_iter(text.replace("\r\n", "\n").nfc())
            .replace('\r', "\n")
            .replace('\u{a0}', " "),
        false => text.to_owned(),
    }
}

/// A spreadsheet counts days. Before March 1900 it counts one that never was.
pub(crate) fn day_of_serial(serial: f64) -> Option<Date> {
    let days = Span::new().try_days(serial as i64).ok()?;
    let day = date(1899, 12, 30).checked_add(days).ok();
    day.filter(|_| serial > 60.0)
}

pub(crate) fn at_most(count: usize, limit: usize, what: &'static str) -> Result<(), Error> {
    match count > limit {
        true => Err(Error::OverLimit { what, limit }),
        false => Ok(()),
    }
}
