//! A workbook, as the text that its cells show.
//!
//! It is read with the crate's own XML cursor and not a spreadsheet library, for those keep every
//! style and text that a file declares, with no bound.

mod cells;
mod numbers;

use std::{
    collections::BTreeMap,
    io::{Cursor, Read},
};

use zip::ZipArchive;

use self::cells::Book;
use super::{Error, Room, Row, Sheet, at_most, best_score};
use crate::{
    TextError, text,
    xml::{Reader, Tag},
};

const MOST_UNPACKED_BYTES: usize = 128 << 20;
/// Of the parts that hold no cells.
const MOST_LIST_BYTES: usize = 16 << 20;
/// The header is looked for on so many.
const MOST_SHEETS: usize = 20;

pub(super) fn read(bytes: &[u8], score: &dyn Fn(&Row) -> usize) -> Result<Sheet, Error> {
    let archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut package, mut room) = (Package(archive, 0), Room::default());
    let not_a_workbook = Error::Unsupported("an archive or a document, but not an xlsx workbook");
    let workbook = package.part("xl/workbook.xml", MOST_LIST_BYTES)?;
    let (mut sheets, mut from_1904) = (Vec::new(), false);
    each(
        &workbook.ok_or(not_a_workbook)?,
        &mut |_, tag| match &*tag.name() {
            "workbookpr" => {
                from_1904 = matches!(tag.attribute("date1904").as_deref(), Some("1" | "true"));
            }
            "sheet"
                if tag
                    .attribute("state")
                    .is_none_or(|state| state == "visible") =>
            {
                sheets.extend(tag.attribute("name").zip(tag.attribute("id")));
            }
            _ => {}
        },
    )?;

    let paths = package.relations()?;
    let mut related = |kind: &str, limit| match paths.get(kind) {
        Some(path) => package.part(path, limit).map(Option::unwrap_or_default),
        None => Ok(String::new()),
    };
    let book = Book {
        texts: cells::shared_texts(&related("sharedStrings", MOST_UNPACKED_BYTES)?, &mut room)?,
        looks: numbers::looks(&related("styles", MOST_LIST_BYTES)?)?,
        from_1904,
    };
    let mut filled = Vec::new();
    for (name, id) in sheets.into_iter().take(MOST_SHEETS) {
        let rows = book.rows(&related(&id, MOST_UNPACKED_BYTES)?, &mut room)?;
        filled.extend((!rows.is_empty()).then_some((name, rows)));
    }

    let others = filled.len().saturating_sub(1);
    let best = (filled.into_iter().rev()).max_by_key(|(_, rows)| best_score(rows, score));
    let (name, rows) = best.ok_or(Error::Empty)?;
    let note = format!(
        "Only the sheet \"{name:.60}\" was read, of {} with cells.",
        others + 1
    );
    Ok(Sheet {
        format: "xlsx",
        rows,
        notes: Vec::from_iter((others > 0).then_some(note)),
    })
}

/// With how much has been unpacked.
struct Package<'a>(ZipArchive<Cursor<&'a [u8]>>, usize);

impl Package<'_> {
    /// The sizes that the archive claims are not believed.
    fn part(&mut self, path: &str, limit: usize) -> Result<Option<String>, Error> {
        let Self(archive, unpacked) = self;
        let spellings = [path.to_owned(), path.replace('/', "\\")];
        let Some(index) = spellings.iter().find_map(|it| archive.index_for_name(it)) else {
            return Ok(None);
        };
        let (file, mut bytes) = (archive.by_index(index).map_err(damaged)?, Vec::new());
        let most = limit.min(MOST_UNPACKED_BYTES - *unpacked);
        *unpacked += (file.take(most as u64 + 1).read_to_end(&mut bytes)).map_err(damaged)?;
        at_most(
            *unpacked,
            MOST_UNPACKED_BYTES,
            "bytes in a workbook when unpacked",
        )?;
        at_most(bytes.len(), limit, "bytes in a workbook's styles or lists")?;
        String::from_utf8(bytes)
            .or_else(|other| Ok(text::decode(other.as_bytes(), None)?.0.into_owned()))
            .map(Some)
            .map_err(damaged::<TextError>)
    }

    /// The paths of the workbook's parts, both by their id and by their kind.
    fn relations(&mut self) -> Result<BTreeMap<String, String>, Error> {
        let list = self.part("xl/_rels/workbook.xml.rels", MOST_LIST_BYTES)?;
        let mut paths = BTreeMap::new();
        each(&list.unwrap_or_default(), &mut |_, tag| {
            let [id, kind, target] = ["id", "type", "target"].map(|name| tag.attribute(name));
            if let (Some(id), Some(kind), Some(target)) = (id, kind, target) {
                let path = (target.strip_prefix('/')).map_or(format!("xl/{target}"), str::to_owned);
                paths.insert(
                    kind.rsplit('/').next().unwrap_or("").to_owned(),
                    path.clone(),
                );
                paths.insert(id, path);
            }
        })?;
        Ok(paths)
    }
}

/// Visits every element, with the name of its parent.
fn each(xml: &str, visit: &mut dyn FnMut(&str, &Tag<'_>)) -> Result<(), Error> {
    let (mut reader, mut open) = (Reader::new(xml), Vec::<String>::new());
    loop {
        match reader.child().map_err(damaged)? {
            Some(tag) => {
                visit(open.last().map_or("", String::as_str), &tag);
                open.push(tag.name());
            }
            None if open.pop().is_none() => return Ok(()),
            None => {}
        }
    }
}

/// The advice of a cause is for a file that somebody edits by hand.
#[expect(clippy::needless_pass_by_value, reason = "it is for map_err")]
fn damaged<E: ToString>(cause: E) -> Error {
    let cause = cause.to_string();
    Error::Damaged(format!("{:.200}", cause.split("; ").next().unwrap_or("")))
}
