//! ZIP and gzip: a KMZ, a zipped Shapefile, a TAK data package, or any files packed together.

use std::{
    collections::BTreeMap,
    io::{Cursor, Read},
};

use flate2::bufread::MultiGzDecoder;
use zip::{ZipArchive, result::ZipError};

use super::{
    Error, Options,
    collector::{Collector, counted},
    foreign, recognise, shapefile,
};

/// Map files pack to a tenth or so, and tables of blank columns to a hundredth. A bomb packs to a
/// thousandth.
const MOST_TIMES: usize = 200;
/// So much is unpacked whatever the ratio.
const HARMLESS_BYTES: usize = 16 << 20;
const DEEPEST: usize = 2;
const GZIP_STEP_BYTES: u64 = 1 << 20;

/// What may still be unpacked. Archives inside archives share it.
#[derive(Debug)]
pub(super) struct Room {
    limit: usize,
    depth: usize,
    /// Of the outermost archive.
    packed: usize,
    unpacked: usize,
}

impl Room {
    pub(super) fn within(options: &Options) -> Self {
        Self {
            limit: options.unpacked_bytes,
            depth: 0,
            packed: 0,
            unpacked: 0,
        }
    }

    fn take(&mut self, packed: usize, unpacked: usize) -> Result<(), Error> {
        if self.depth == 0 {
            self.packed += packed;
        }
        self.unpacked = self.unpacked.saturating_add(unpacked);
        if self.depth == DEEPEST {
            Err(foreign::nested_archive())
        } else if self.unpacked > HARMLESS_BYTES.max(self.packed.saturating_mul(MOST_TIMES)) {
            Err(Error::Bomb { times: MOST_TIMES })
        } else if self.unpacked > self.limit {
            Err(Error::TooLarge { limit: self.limit })
        } else {
            Ok(())
        }
    }

    fn read_inner(
        &mut self,
        bytes: &[u8],
        collector: &mut Collector<'_>,
    ) -> Result<&'static str, Error> {
        self.depth += 1;
        let format = recognise::read(bytes, self, collector);
        self.depth -= 1;
        format
    }
}

/// Its size cannot be known ahead, so the ratio is watched while it is unpacked.
pub(super) fn read_gzip(
    bytes: &[u8],
    room: &mut Room,
    collector: &mut Collector<'_>,
) -> Result<&'static str, Error> {
    let (mut stream, mut file) = (MultiGzDecoder::new(bytes), Vec::new());
    loop {
        let before = stream.get_ref().len();
        let step = (&mut stream).take(GZIP_STEP_BYTES).read_to_end(&mut file);
        match step.map_err(|error| damaged("gzip file", &error))? {
            0 => return room.read_inner(&file, collector),
            unpacked => room.take(before - stream.get_ref().len(), unpacked)?,
        }
        collector.progress(0, 1)?;
    }
}

struct Zip<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// By its name in lower case.
    files: BTreeMap<String, Entry>,
}

struct Entry {
    name: String,
    index: usize,
    bytes: usize,
}

pub(super) fn read_zip(
    bytes: &[u8],
    room: &mut Room,
    collector: &mut Collector<'_>,
) -> Result<&'static str, Error> {
    let Zip { mut archive, files } = Zip::open(bytes)?;
    if files.contains_key("[content_types].xml") || files.contains_key("mimetype") {
        return Err(foreign::office());
    }
    // Each has passed by itself. Many may share the same packed bytes.
    let total = files
        .values()
        .fold(0, |sum: usize, file| sum.saturating_add(file.bytes));
    room.take(bytes.len(), total)?;

    let is_sidecar = |key: &str| {
        let stem = key.trim_end_matches(".xml").rsplit_once('.');
        stem.is_some_and(|(stem, _)| {
            let shp = format!("{stem}.shp");
            key != shp && files.contains_key(&shp) && shapefile::is_sidecar(key)
        })
    };
    let wanted: Vec<_> = files.iter().filter(|(key, _)| !is_sidecar(key)).collect();
    let (outer_span, outer_member) = (collector.span.clone(), collector.member.clone());
    let share = (outer_span.end - outer_span.start) / wanted.len() as f32;
    let (mut formats, mut passed_over) = (Vec::new(), Vec::new());
    for (n, &(key, file)) in wanted.iter().enumerate() {
        let start = outer_span.start + share * n as f32;
        collector.span = start..start + share;
        collector.progress(0, 1)?;
        if wanted.len() > 1 && key != "doc.kml" {
            collector.member = Some(file.name.as_str().into());
        }
        let content = unpack(&mut archive, file)?;
        let format = match key.strip_suffix(".shp") {
            Some(stem) => {
                let [dbf, prj, cpg] = ["dbf", "prj", "cpg"].map(|extension| {
                    let sidecar = files.get(&format!("{stem}.{extension}"));
                    sidecar.map(|file| unpack(&mut archive, file)).transpose()
                });
                let (dbf, prj, cpg) = (dbf?, prj?, cpg?);
                let parts = shapefile::Parts {
                    shp: &content,
                    dbf: dbf.as_deref(),
                    prj: prj.as_deref(),
                    cpg: cpg.as_deref(),
                };
                shapefile::read(&parts, collector)
            }
            None => room.read_inner(&content, collector),
        };
        collector.end_file();
        collector.member.clone_from(&outer_member);
        match format {
            Ok(format) => formats.push(format),
            Err(Error::Unsupported { .. } | Error::Empty) => passed_over.push(&*file.name),
            Err(whole @ (Error::Cancelled | Error::Bomb { .. })) => return Err(whole),
            Err(cause) => {
                let (name, cause) = (file.name.clone(), Box::new(cause));
                return Err(Error::InArchive { name, cause });
            }
        }
    }
    collector.span = outer_span;
    if let [first, ..] = passed_over[..] {
        let files = counted(passed_over.len(), "file");
        collector.note(format!(
            "Passed over {files} with no features, such as {first:.120}."
        ));
    }
    formats.dedup();
    match formats[..] {
        [] => Err(foreign::archive()),
        ["KML"] => Ok("KMZ"),
        [format] => Ok(format),
        _ => Ok("ZIP archive"),
    }
}

impl<'a> Zip<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(refusal)?;
        let mut files = BTreeMap::new();
        for index in 0..archive.len() {
            let file = archive.by_index_raw(index).map_err(refusal)?;
            let name = String::from_utf8_lossy(file.name_raw()).replace('\\', "/");
            let bytes = usize::try_from(file.size()).unwrap_or(usize::MAX);
            if bytes > HARMLESS_BYTES && file.size() / MOST_TIMES as u64 > file.compressed_size() {
                return Err(Error::Bomb { times: MOST_TIMES });
            }
            // A Mac adds a hidden twin of each file.
            let is_hidden = name
                .rsplit('/')
                .next()
                .is_some_and(|last| last.starts_with('.'));
            if !name.ends_with('/') && !is_hidden {
                files.insert(name.to_lowercase(), Entry { name, index, bytes });
            }
        }
        Ok(Self { archive, files })
    }
}

/// It never reads past the size that the archive has promised.
fn unpack(archive: &mut ZipArchive<Cursor<&[u8]>>, file: &Entry) -> Result<Vec<u8>, Error> {
    let stream = archive.by_index(file.index).map_err(refusal)?;
    let mut content = Vec::with_capacity(file.bytes);
    let read = stream.take(file.bytes as u64 + 1).read_to_end(&mut content);
    match read.map_err(|error| damaged("ZIP archive", &error))? {
        length if length == file.bytes => Ok(content),
        _ => Err(damaged(
            "ZIP archive",
            &"a file is not of the size that it claims",
        )),
    }
}

fn refusal(error: ZipError) -> Error {
    match error {
        ZipError::InvalidArchive(cause) => damaged("ZIP archive", &cause),
        ZipError::Io(cause) => damaged("ZIP archive", &cause),
        _ => foreign::locked_archive(),
    }
}

fn damaged(kind: &'static str, cause: &dyn std::fmt::Display) -> Error {
    let cause = cause.to_string();
    Error::Damaged { kind, cause }
}
