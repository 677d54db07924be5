//! The directories of a PMTiles archive, which say where each tile lies.

use std::ops::Range;

use prost::encoding::decode_varint;

/// Never empty, and in the order of its ids.
#[derive(Debug)]
pub(super) struct Directory(Vec<Entry>);

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Entry {
    pub(super) first_id: u64,
    /// How many tiles in a row have these same bytes. With none, the bytes are a leaf directory.
    pub(super) run: u32,
    offset: u64,
    length: u32,
}

impl Entry {
    pub(super) fn is_leaf(self) -> bool {
        self.run == 0
    }

    /// Where its bytes lie in the archive, unless they run out of their section.
    pub(super) fn within(self, section: &Range<u64>) -> Option<Range<u64>> {
        let start = section.start.checked_add(self.offset)?;
        let end = start.checked_add(self.length.into())?;
        (end <= section.end).then_some(start..end)
    }
}

impl Directory {
    /// It is stored by column: all ids, then all runs, lengths and offsets.
    pub(super) fn parse(mut bytes: &[u8]) -> Option<Self> {
        let most_entries = bytes.len() / 4;
        let mut number = || decode_varint(&mut bytes).ok();
        let count = usize::try_from(number()?).ok()?;
        if !(1..=most_entries).contains(&count) {
            return None;
        }
        let mut entries = vec![Entry::default(); count];

        let mut id = 0_u64;
        for entry in &mut entries {
            id = id.checked_add(number()?)?;
            entry.first_id = id;
        }
        for entry in &mut entries {
            entry.run = number()?.try_into().ok()?;
        }
        for entry in &mut entries {
            entry.length = number()?.try_into().ok()?;
        }
        let mut end_of_last = None;
        for entry in &mut entries {
            entry.offset = number()?.checked_sub(1).or(end_of_last)?;
            end_of_last = entry.offset.checked_add(entry.length.into());
        }
        (entries.is_sorted_by(|a, b| a.first_id < b.first_id)).then_some(Self(entries))
    }

    pub(super) fn entries(&self) -> &[Entry] {
        &self.0
    }

    /// The entry that holds the tile, or the leaf that may.
    pub(super) fn find(&self, id: u64) -> Option<Entry> {
        let begun = self.0.partition_point(|entry| entry.first_id <= id);
        let entry = *self.0[..begun].last()?;
        (entry.is_leaf() || id - entry.first_id < entry.run.into()).then_some(entry)
    }
}
