//! The `.shp` file. Heights and measures follow the positions in a record, and are not read.

use super::{damaged, rings};
use crate::gis::{Error, Position, layer::Sort, sketch::Sketch};

const MAGIC: [u8; 4] = 9994_u32.to_be_bytes();
const HEADER_BYTES: usize = 100;
const BOX_BYTES: usize = 32;

pub(super) struct Records<'a>(Bytes<'a>);

struct Bytes<'a>(&'a [u8]);

impl<'a> Records<'a> {
    pub(super) fn open(file: &'a [u8]) -> Result<Self, Error> {
        let mut header = Bytes(file);
        let length = (header.take(24).filter(|start| start.starts_with(&MAGIC)))
            .and_then(|_| header.words_as_bytes())
            .ok_or_else(|| damaged("its .shp does not begin as one"))?;
        let records = file.get(HEADER_BYTES..length);
        Ok(Self(Bytes(
            records.ok_or_else(|| damaged("its .shp is cut short"))?,
        )))
    }

    pub(super) fn bytes_left(&self) -> usize {
        self.0.0.len()
    }

    pub(super) fn next(&mut self) -> Result<Option<&'a [u8]>, Error> {
        let Self(rest) = self;
        if rest.take(4).is_none() {
            return Ok(None);
        }
        let record = rest.words_as_bytes().and_then(|length| rest.take(length));
        record
            .map(Some)
            .ok_or_else(|| damaged("its .shp is cut short"))
    }
}

pub(super) fn draw(record: &[u8], sketch: &mut Sketch) {
    if try_draw(&mut Bytes(record), sketch).is_none() {
        sketch.fail("its record in the .shp is damaged");
    }
}

fn try_draw(record: &mut Bytes<'_>, sketch: &mut Sketch) -> Option<()> {
    match record.count()? {
        0 => {}
        1 | 11 | 21 => sketch.points = record.positions(1)?,
        8 | 18 | 28 => {
            record.take(BOX_BYTES)?;
            let count = record.count()?;
            sketch.points = record.positions(count)?;
        }
        3 | 13 | 23 => sketch.lines = record.parts()?,
        5 | 15 | 25 => sketch.polygons = rings::polygons(record.parts()?),
        31 => sketch.otherwise = Some((Sort::Picture, "3D surfaces are not imported")),
        _ => return None,
    }
    Some(())
}

impl<'a> Bytes<'a> {
    fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.0.split_off(..length)
    }

    fn count(&mut self) -> Option<usize> {
        usize::try_from(u32::from_le_bytes(*self.take(4)?.first_chunk()?)).ok()
    }

    /// Lengths are big-endian, and count words of two bytes.
    fn words_as_bytes(&mut self) -> Option<usize> {
        let words = u32::from_be_bytes(*self.take(4)?.first_chunk()?);
        usize::try_from(words).ok()?.checked_mul(2)
    }

    fn positions(&mut self, count: usize) -> Option<Vec<Position>> {
        let (numbers, _) = self.take(count.checked_mul(16)?)?.as_chunks();
        let (pairs, _) = numbers.as_chunks::<2>();
        Some(
            pairs
                .iter()
                .map(|pair| pair.map(f64::from_le_bytes))
                .collect(),
        )
    }

    fn parts(&mut self) -> Option<Vec<Vec<Position>>> {
        self.take(BOX_BYTES)?;
        let (parts, total) = (self.count()?, self.count()?);
        let mut starts = (0..parts)
            .map(|_| self.count())
            .collect::<Option<Vec<_>>>()?;
        starts.push(total);
        let part = |[start, end]: &[usize; 2]| self.positions(end.checked_sub(*start)?);
        let mut parts = starts
            .array_windows()
            .map(part)
            .collect::<Option<Vec<_>>>()?;
        parts.retain(|part| !part.is_empty());
        Some(parts)
    }
}
