//! The cells of one worksheet.

use super::{damaged, numbers::Look};
use crate::{
    sheet::{CELL_OVERHEAD_BYTES, Error, MOST_COLUMNS, Room, Row},
    xml::{Reader, Tag},
};

/// What a formula shows if the program that saved it has not worked it out.
const NO_RESULT: &str = "#CALC!";

/// What the sheets of a workbook share.
pub(super) struct Book {
    pub(super) texts: Vec<String>,
    /// By the number of a cell's style.
    pub(super) looks: Vec<Look>,
    pub(super) from_1904: bool,
}

impl Book {
    pub(super) fn rows(&self, xml: &str, room: &mut Room) -> Result<Vec<Row>, Error> {
        let (xml, mut rows) = (&mut Reader::new(xml), Vec::new());
        child(xml)?;
        while let Some(part) = child(xml)? {
            let (part, mut number) = (part.name(), 0);
            while let Some(tag) = child(xml)? {
                if part == "sheetdata" {
                    let given = tag.attribute("r").and_then(|r| r.parse::<u32>().ok());
                    number = given.map_or(number + 1, |given| given as usize);
                    let row = self.row(number, xml, room)?;
                    rows.extend((!row.cells.is_empty()).then_some(row));
                    continue;
                }
                if let Some(range) = tag.attribute("ref").filter(|_| part == "mergecells") {
                    fill_down(&mut rows, &range, room)?;
                }
                xml.skip().map_err(damaged)?;
            }
        }
        Ok(rows)
    }

    fn row(&self, number: usize, xml: &mut Reader<'_>, room: &mut Room) -> Result<Row, Error> {
        let (mut row, mut next) = (Row::default(), 0);
        row.number = number;
        while let Some(cell) = child(xml)? {
            let given = cell.attribute("r").and_then(|name| place(&name));
            let column = given.map_or(next, |(column, _)| column);
            room.put(&mut row, column, &self.cell(&cell, xml)?)?;
            next = column + 1;
        }
        Ok(row)
    }

    fn cell(&self, cell: &Tag<'_>, xml: &mut Reader<'_>) -> Result<String, Error> {
        let (mut value, mut is_formula) = (String::new(), false);
        while let Some(tag) = child(xml)? {
            match &*tag.name() {
                "v" => value = unescaped(&xml.text().map_err(damaged)?),
                "is" => value = rich_text(xml)?,
                other => {
                    is_formula |= other == "f";
                    xml.skip().map_err(damaged)?;
                }
            }
        }
        let style = cell.attribute("s").and_then(|s| s.parse::<usize>().ok());
        let look = self.looks.get(style.unwrap_or(0)).unwrap_or(&Look::Plain);
        Ok(match cell.attribute("t").as_deref() {
            Some("str" | "inlineStr" | "e") => value,
            _ if value.is_empty() && is_formula => NO_RESULT.to_owned(),
            _ if value.is_empty() => value,
            Some("s") => {
                let text = (value.trim().parse().ok()).and_then(|n: usize| self.texts.get(n));
                (text.ok_or_else(|| damaged("a cell's text is missing"))?).clone()
            }
            Some("b") => (if value == "0" { "FALSE" } else { "TRUE" }).to_owned(),
            Some("d") => value.split("T00:00:00").next().unwrap_or("").to_owned(),
            _ => look.show(&value, self.from_1904).unwrap_or(value),
        })
    }
}

pub(super) fn shared_texts(xml: &str, room: &mut Room) -> Result<Vec<String>, Error> {
    let (xml, mut texts) = (&mut Reader::new(xml), Vec::new());
    child(xml)?;
    while child(xml)?.is_some() {
        let text = rich_text(xml)?;
        room.take(text.len() + CELL_OVERHEAD_BYTES)?;
        texts.push(text);
    }
    Ok(texts)
}

/// Its runs together, without the guide to pronouncing them.
fn rich_text(xml: &mut Reader<'_>) -> Result<String, Error> {
    let mut text = String::new();
    while let Some(tag) = child(xml)? {
        let part = match &*tag.name() {
            "t" => xml.text(),
            "r" => xml.child_text("t"),
            _ => xml.skip().map(|()| String::new()),
        };
        text += &unescaped(&part.map_err(damaged)?);
    }
    Ok(text)
}

/// What XML cannot hold is written as `_x000D_`.
fn unescaped(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once("_x") {
        let code = after.get(..5).and_then(|code| code.strip_suffix('_'));
        text += before;
        match code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?)) {
            Some(character) => {
                text.push(character);
                rest = &after[5..];
            }
            None => {
                text += "_x";
                rest = after;
            }
        }
    }
    text + rest
}

/// A cell that is merged over several rows is meant for each of them.
fn fill_down(rows: &mut [Row], range: &str, room: &mut Room) -> Result<(), Error> {
    let corners = range.split_once(':');
    let Some(((column, first), (_, last))) = corners.and_then(|(a, b)| place(a).zip(place(b)))
    else {
        return Ok(());
    };
    if let Ok(index) = rows.binary_search_by_key(&first, |row| row.number) {
        let text = rows[index].cell(column).to_owned();
        room.take(text.len())?;
        for row in (rows[index + 1..].iter_mut()).take_while(|row| row.number <= last) {
            // Even an empty one, so that ranges which overlap cannot take for ever.
            room.take(1)?;
            room.put(row, column, &text)?;
        }
    }
    Ok(())
}

/// `B7` is column 1 of row 7.
fn place(name: &str) -> Option<(usize, usize)> {
    let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_uppercase())?);
    let column = (letters.bytes()).fold(0, |sum, letter| {
        (sum * 26 + usize::from(letter - b'A') + 1).min(MOST_COLUMNS + 1)
    });
    Some((column.checked_sub(1)?, digits.parse().ok()?))
}

fn child<'a>(xml: &mut Reader<'a>) -> Result<Option<Tag<'a>>, Error> {
    xml.child().map_err(damaged)
}
