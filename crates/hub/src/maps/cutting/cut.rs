//! Writing the planned tiles of a remote archive into a file of their own.

use std::{io, ops::Range, time::Duration};

use bytes::Bytes;
use pmtiles::{PmTilesWriter, PmtError};
use tokio::{runtime::Handle, time::timeout};
use tokio_util::sync::CancellationToken;

use super::plan::{self, Plan};
use crate::{
    maps::{Error, archive::PmTiles, draft::Draft, online::Remote, tile},
    web::Trouble,
};

/// A link in the field drops now and then, and a long download should outlive that.
const PAUSES_S: [u64; 4] = [1, 2, 5, 15];

#[derive(Debug)]
pub(super) struct Cut {
    pub(super) archive: PmTiles<Remote>,
    pub(super) plan: Plan,
    pub(super) bounds: [f64; 4],
    pub(super) max_zoom: u8,
    pub(super) stop: CancellationToken,
}

impl Cut {
    /// Blocks. `progress` is told of each further number of bytes.
    pub(super) fn write(&self, draft: &Draft, progress: impl Fn(u64)) -> Result<(), Error> {
        let mut file = self.writer()?.create(draft.file()).map_err(unwritten)?;
        for batch in self.plan.batches() {
            let requests = plan::requests(batch).into_iter();
            let fetched = requests.map(|range| Ok((range.start, self.fetch(&range)?)));
            let fetched: Vec<(u64, Bytes)> = fetched.collect::<Result<_, Error>>()?;
            draft.require_room(0)?;
            for wanted in batch {
                let Range { start, end } = wanted.stored;
                let (from, bytes) = &fetched[fetched.partition_point(|&(at, _)| at <= start) - 1];
                let bytes = &bytes[(start - from) as usize..(end - from) as usize];
                file.add_tile(wanted.tile, bytes).map_err(unwritten)?;
            }
            progress(batch.iter().map(plan::Wanted::bytes).sum());
        }
        file.finalize().map_err(unwritten)?;
        Ok(draft.file().sync_all()?)
    }

    fn writer(&self) -> Result<PmTilesWriter, Error> {
        let header = &self.archive.header;
        let [west, south, east, north] = self.bounds;
        // A header cannot say that its bounds cross the antimeridian.
        let (west, east) = if east > 180.0 {
            (-180.0, 180.0)
        } else {
            (west, east)
        };
        let json = self.archive.json()?;
        Ok(PmTilesWriter::new(header.tile_type)
            .precompressed(header.tile_compression)
            .min_zoom(*header.zooms.start())
            .max_zoom(self.max_zoom)
            .bounds(west, south, east, north)
            .center(west.midpoint(east), south.midpoint(north))
            .center_zoom(self.max_zoom)
            .metadata(if json.is_object() {
                json.to_string()
            } else {
                "{}".to_owned()
            }))
    }

    fn fetch(&self, range: &Range<u64>) -> Result<Bytes, Error> {
        let mut pauses = PAUSES_S.map(Duration::from_secs).into_iter();
        loop {
            let read = self.archive.read(range.clone(), 2 * tile::LARGEST_BYTES);
            let pause = match (&read, pauses.next()) {
                (Err(Error::Server(trouble)), Some(pause)) if may_pass(trouble) => {
                    pause.max(trouble.rest())
                }
                _ => return read,
            };
            let resting = async { timeout(pause, self.stop.cancelled()).await };
            Handle::current().block_on(resting).ok();
        }
    }
}

fn may_pass(trouble: &Trouble) -> bool {
    match trouble {
        Trouble::Unreachable | Trouble::Silent | Trouble::Overworked(_) => true,
        Trouble::Fails(status) => status.is_server_error(),
        _ => false,
    }
}

fn unwritten(error: PmtError) -> Error {
    io::Error::other(error).into()
}
