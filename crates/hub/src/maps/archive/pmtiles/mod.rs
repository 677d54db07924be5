//! Reading a PMTiles archive, on disk or on a server.
//!
//! The `pmtiles` crate numbers tiles and writes archives for us. Its reader is not used: it unpacks
//! without a limit, and keeps to itself where tiles lie, which sizing and cutting an area need.

mod directory;
mod header;
#[cfg(test)]
mod tests;

use std::{
    collections::VecDeque,
    fmt::Debug,
    fs::File,
    io::{Read, Seek, SeekFrom},
    ops::Range,
    sync::{Arc, Mutex, PoisonError},
};

use bytes::Bytes;
use pmtiles::{PYRAMID_SIZE_BY_ZOOM, TileCoord, TileId};
use serde_json::Value;

use self::{
    directory::{Directory, Entry},
    header::{Header, LARGEST_PART_BYTES},
};
use super::Archive;
use crate::maps::{
    Error, Unreadable,
    metadata::{self, Metadata},
    tile,
};

/// The format promises that the header and the root directory lie within these.
const HEAD_BYTES: u64 = 16_384;
const DEEPEST_LEAF: usize = 4;
const MOST_REMEMBERED_ENTRIES: usize = 500_000;

/// Where an archive's bytes come from.
pub(in crate::maps) trait Ranges: Debug + Send + Sync {
    /// The bytes, or as many of them as there are, and the size of the whole.
    fn read(&self, range: Range<u64>) -> Result<(Bytes, u64), Error>;
}

impl Ranges for Mutex<File> {
    fn read(&self, range: Range<u64>) -> Result<(Bytes, u64), Error> {
        let file = &mut *self.lock().unwrap_or_else(PoisonError::into_inner);
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(range.start))?;
        (file.take(range.end - range.start)).read_to_end(&mut bytes)?;
        Ok((bytes.into(), file.metadata()?.len()))
    }
}

#[derive(Debug)]
pub(in crate::maps) struct PmTiles<R> {
    pub(in crate::maps) source: R,
    pub(in crate::maps) header: Header,
    root: Arc<Directory>,
    /// Those last read, newest first.
    leaves: Mutex<VecDeque<(Range<u64>, Arc<Directory>)>>,
}

impl<R: Ranges> PmTiles<R> {
    pub(in crate::maps) fn open(source: R) -> Result<Self, Error> {
        let (head, size) = source.read(0..HEAD_BYTES)?;
        let header = Header::parse(head.clone(), size)?;
        if header.tiles.is_empty() {
            return Err(Unreadable::Empty.into());
        }
        if header.root.end > head.len() as u64 {
            return Err(bad_directory());
        }
        let root =
            header.unpack(head.slice(header.root.start as usize..header.root.end as usize))?;
        Ok(Self {
            source,
            header,
            root: Arc::new(Directory::parse(&root).ok_or_else(bad_directory)?),
            leaves: Mutex::default(),
        })
    }

    /// Where a tile's bytes lie in the archive.
    pub(in crate::maps) fn locate(&self, tile: TileCoord) -> Result<Option<Range<u64>>, Error> {
        let id = TileId::from(tile).value();
        self.descend(|directory| directory.find(id))
    }

    /// Exactly these bytes, as they are stored.
    pub(in crate::maps) fn read(&self, range: Range<u64>, most: u64) -> Result<Bytes, Error> {
        let length = range.end - range.start;
        if length == 0 {
            return Ok(Bytes::new());
        }
        if length > most {
            return Err(Error::damaged("a part of it is far too large"));
        }
        match self.source.read(range)? {
            (bytes, _) if bytes.len() as u64 == length => Ok(bytes),
            _ => Err(Error::damaged("it has been cut short")),
        }
    }

    /// The metadata as it is stored. A map can be drawn without it, so `null` will do.
    pub(in crate::maps) fn json(&self) -> Result<Value, Error> {
        let packed = self.read(self.header.metadata.clone(), LARGEST_PART_BYTES)?;
        let json = self.header.unpack(packed).unwrap_or_default();
        Ok(serde_json::from_slice(&json).unwrap_or_default())
    }

    fn descend(
        &self,
        pick: impl Fn(&Directory) -> Option<Entry>,
    ) -> Result<Option<Range<u64>>, Error> {
        let mut directory = self.root.clone();
        for _ in 0..=DEEPEST_LEAF {
            match pick(&directory) {
                None => return Ok(None),
                Some(leaf) if leaf.is_leaf() => directory = self.leaf(leaf)?,
                Some(tile) => {
                    let range = tile.within(&self.header.tiles);
                    return range.map(Some).ok_or_else(bad_directory);
                }
            }
        }
        Err(bad_directory())
    }

    fn leaf(&self, entry: Entry) -> Result<Arc<Directory>, Error> {
        let range = (entry.within(&self.header.leaves)).ok_or_else(bad_directory)?;
        // Held while it is read, so that tiles which need the same leaf fetch it once.
        let mut leaves = self.leaves.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, known)) = leaves.iter().find(|(at, _)| *at == range) {
            return Ok(known.clone());
        }
        let bytes = (self.header).unpack(self.read(range.clone(), LARGEST_PART_BYTES)?)?;
        let leaf = Arc::new(Directory::parse(&bytes).ok_or_else(bad_directory)?);
        let mut entries = 0;
        leaves.retain(|(_, older)| {
            entries += older.entries().len();
            entries <= MOST_REMEMBERED_ENTRIES
        });
        leaves.push_front((range, leaf.clone()));
        Ok(leaf)
    }

    fn unpacked(&self, range: Range<u64>) -> Result<Bytes, Error> {
        tile::unpack(self.read(range, tile::LARGEST_BYTES)?)
    }
}

impl<R: Ranges> Archive for PmTiles<R> {
    fn metadata(&self) -> Result<Metadata, Error> {
        let json = self.json()?;
        let first = self.descend(|directory| directory.entries().first().copied())?;
        Ok(Metadata {
            name: json["name"].as_str().map(str::to_owned),
            attribution: json["attribution"].as_str().map(str::to_owned),
            bounds: Some(self.header.bounds),
            zooms: self.header.zooms.clone(),
            layers: metadata::layers(&json),
            vector_sample: tile::unless_picture(self.unpacked(first.ok_or(Unreadable::Empty)?)?),
        })
    }

    fn tile(&self, tile: TileCoord) -> Result<Option<Bytes>, Error> {
        let range = self.locate(tile)?;
        range.map(|range| self.unpacked(range)).transpose()
    }

    /// Of a run of tiles that are all the same, such as open sea, only the first is given.
    fn tiles_at(&self, zoom: u8, most: usize) -> Result<Option<Vec<TileCoord>>, Error> {
        let first_of = |zoom| PYRAMID_SIZE_BY_ZOOM.get(zoom).copied().unwrap_or(u64::MAX);
        let wanted = first_of(zoom.into())..first_of(usize::from(zoom) + 1);
        let (mut tiles, mut unread) = (Vec::new(), vec![None]);
        // Leaves count towards `most`, since those of a damaged file may lead in a circle.
        let mut found = 0;
        while let Some(leaf) = unread.pop() {
            let directory = leaf.map_or_else(|| Ok(self.root.clone()), |leaf| self.leaf(leaf))?;
            let entries = directory.entries();
            let ends = entries.iter().skip(1).map(|next| next.first_id);
            for (&entry, end) in entries.iter().zip(ends.chain([u64::MAX])) {
                if entry.is_leaf() && entry.first_id < wanted.end && wanted.start < end {
                    unread.push(Some(entry));
                } else if wanted.contains(&entry.first_id) {
                    tiles.extend(TileId::new(entry.first_id).map(TileCoord::from));
                } else {
                    continue;
                }
                found += 1;
            }
            if found > most {
                return Ok(None);
            }
        }
        Ok(Some(tiles))
    }
}

fn bad_directory() -> Error {
    Error::damaged("its directory of tiles makes no sense")
}
