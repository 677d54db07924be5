//! The `.dbf` file: a dBase table of fixed-width text, with a row for each shape.

use std::{ops::Range, sync::Arc};

use super::damaged;
use crate::{
    gis::{Attributes, Error, collector::Collector},
    text::{CodePage, is_damaged_utf8},
};

const HEADER_BYTES: usize = 32;
const END_OF_FIELDS: u8 = 0x0d;

pub(super) struct Table<'a> {
    /// Each with its type, and its place in a row.
    fields: Vec<(Arc<str>, u8, Range<usize>)>,
    rows: &'a [u8],
    row_bytes: usize,
    code_page: CodePage,
}

impl<'a> Table<'a> {
    pub(super) fn open(
        file: &'a [u8],
        declared: Option<CodePage>,
        collector: &mut Collector<'_>,
    ) -> Result<Self, Error> {
        let cut_short = || damaged("its .dbf is cut short");
        let header: &[u8; HEADER_BYTES] = file.first_chunk().ok_or_else(cut_short)?;
        let count = u32::from_le_bytes([header[4], header[5], header[6], header[7]]) as usize;
        let [start, row_bytes] =
            [8, 10].map(|at| u16::from_le_bytes([header[at], header[at + 1]]).into());
        let descriptors = file.get(HEADER_BYTES..start).ok_or_else(cut_short)?;
        let rows = file[start..]
            .get(..count.saturating_mul(row_bytes))
            .ok_or_else(cut_short)?;

        let declared = declared.or_else(|| language(header[29]));
        // A letter of UTF-8 is often cut in two at the end of its field.
        let code_page = match declared {
            Some(declared) if rows.is_ascii() => declared,
            _ if str::from_utf8(rows).is_ok() || is_damaged_utf8(rows) => CodePage::UTF_8,
            Some(declared) if !declared.is_unicode() => declared,
            _ => {
                let guess = CodePage::guess(rows);
                collector.note_guess(Some(guess));
                guess
            }
        };
        // The first byte of a row says whether it is deleted.
        let mut end = 1;
        let (descriptors, _) = descriptors.as_chunks::<32>();
        let fields = descriptors
            .iter()
            .take_while(|field| field[0] != END_OF_FIELDS)
            .map(|field| {
                let name = field[..11]
                    .split(|&byte| byte == 0)
                    .next()
                    .unwrap_or_default();
                let start = end;
                end += usize::from(field[16]);
                (
                    collector.key(code_page.decode(name).trim()),
                    field[11],
                    start..end,
                )
            });
        Ok(Self {
            fields: fields.collect(),
            rows,
            row_bytes,
            code_page,
        })
    }

    pub(super) fn rows(&self) -> usize {
        self.rows.len().checked_div(self.row_bytes).unwrap_or(0)
    }

    pub(super) fn is_deleted(&self, index: usize) -> bool {
        self.bytes(index).starts_with(b"*")
    }

    pub(super) fn row(&self, index: usize) -> Attributes {
        let mut attributes = Attributes::default();
        for (key, kind, place) in &self.fields {
            let Some(cell) = self.bytes(index).get(place.clone()) else {
                break;
            };
            let text = self.code_page.decode(cell.trim_ascii());
            let value = match kind {
                b'N' | b'F' if text.starts_with('*') => continue,
                b'N' | b'F' if text.contains('.') && !text.contains(['e', 'E']) => {
                    text.trim_end_matches('0').trim_end_matches('.')
                }
                b'C' | b'N' | b'F' | b'D' | b'L' => text.trim_end_matches('\u{fffd}'),
                // Binary, or kept in another file.
                _ => continue,
            };
            attributes.push(Arc::clone(key), value);
        }
        attributes
    }

    fn bytes(&self, index: usize) -> &'a [u8] {
        let row = self.rows.chunks(self.row_bytes.max(1)).nth(index);
        row.unwrap_or_default()
    }
}

/// The code page that the header's language driver stands for.
fn language(driver: u8) -> Option<CodePage> {
    CodePage::numbered(match driver {
        0x01 => 437,
        0x02 => 850,
        0x03 | 0x57..=0x59 => 1252,
        0x13 | 0x7b => 932,
        0x26 | 0x65 => 866,
        0x4d | 0x7a => 936,
        0x4e | 0x79 => 949,
        0x4f | 0x78 => 950,
        0x50 | 0x7c => 874,
        0x64 => 852,
        0x66 => 865,
        0x7d => 1255,
        0x7e => 1256,
        0xc8 => 1250,
        0xc9 => 1251,
        0xca => 1254,
        0xcb => 1253,
        0xcc => 1257,
        _ => return None,
    })
}
