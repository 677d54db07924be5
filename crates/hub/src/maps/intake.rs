//! Taking in a map file piece by piece, for it may be larger than the memory.

use std::io::Write;

use cordon_core::{
    Refusal,
    maps::{MapEntry, MapSource},
};
use sha2::{Digest, Sha256};

use super::{
    Error, Map, MapFile, Maps, Unreadable, archive::Format, catalogue::Note, draft::Draft, id_of,
};

/// A map this small is taken however full the disk is.
const SMALL_BYTES: u64 = 16 << 20;

/// Its methods block. Dropping it leaves nothing behind.
#[derive(Debug)]
pub(crate) struct Intake {
    maps: Maps,
    draft: Draft,
    head: Vec<u8>,
    digest: Sha256,
    bytes: u64,
}

impl Maps {
    pub(crate) fn begin_intake(&self) -> Result<Intake, Error> {
        Ok(Intake {
            maps: self.clone(),
            draft: Draft::within(&self.folder)?,
            head: Vec::new(),
            digest: Sha256::new(),
            bytes: 0,
        })
    }

    pub(super) fn require_within_limit(&self, bytes: u64) -> Result<(), Refusal> {
        if bytes > self.largest_bytes {
            let limit = self.largest_bytes.try_into().unwrap_or(usize::MAX);
            let what = "bytes in a map";
            return Err(Refusal::OverLimit { what, limit });
        }
        Ok(())
    }

    /// Makes a map of a finished file, if it is one. `name` is for one that has none of its own.
    pub(super) fn shelve(
        &self,
        draft: Draft,
        format: Format,
        (id, name): (&str, &str),
        mut note: Note,
    ) -> Result<MapEntry, Error> {
        let metadata = format.open(draft.path())?.metadata()?;
        let described = metadata.entry(id, name, MapSource::File)?;
        note.name.get_or_insert(described.info.name);
        let _turn = self.turn();
        if let Some(known) = self.get(id) {
            return Ok(known);
        }

        let path = self.folder.join(id).with_extension(format.extension());
        (self.catalogue).change(|kept| drop(kept.maps.insert(id.to_owned(), note)))?;
        draft.keep_as(&path)?;
        self.put(
            id,
            Some(Map::File(MapFile::open(id, format, &path, &self.stop)?)),
        );
        self.require(id)
    }
}

impl Intake {
    pub(crate) fn write(&mut self, piece: &[u8]) -> Result<(), Error> {
        let wanted = Format::TELLING_BYTES - self.head.len();
        self.head.extend(piece.iter().take(wanted));
        if self.head.len() == Format::TELLING_BYTES {
            self.format()?;
        }
        self.bytes += piece.len() as u64;
        self.maps.require_within_limit(self.bytes)?;
        if self.bytes > SMALL_BYTES {
            self.draft.require_room(piece.len() as u64)?;
        }
        self.digest.update(piece);
        Ok(self.draft.file().write_all(piece)?)
    }

    /// The id is the file's name made safe, and a digest: adding a map twice adds it once.
    pub(crate) fn finish(self, filename: &str) -> Result<MapEntry, Error> {
        let format = self.format()?;
        let before_any_dot = filename.split('.').next().unwrap_or_default();
        let id = id_of(before_any_dot, &self.digest.finalize()[..6]);
        let name = filename.rsplit(['/', '\\']).next().unwrap_or_default();
        let name = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        (self.maps).shelve(self.draft, format, (&id, name), Note::default())
    }

    fn format(&self) -> Result<Format, Unreadable> {
        Format::of(&self.head).ok_or(Unreadable::NotAMap)
    }
}
