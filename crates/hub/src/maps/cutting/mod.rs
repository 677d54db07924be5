//! "Keep this area offline": cutting an area out of a remote PMTiles archive.

mod cut;
mod plan;

use std::sync::{Mutex, MutexGuard, PoisonError};

use cordon_core::{
    Refusal,
    maps::{AreaSize, DownloadState, MapArea, MapDownload, MapSource},
};
use tokio_util::sync::CancellationToken;

use self::{cut::Cut, plan::Plan};
use super::{
    Error, Map, Maps, archive::Format, catalogue::Note, draft::Draft, off_the_runtime,
    online::Remote, random_id,
};

const MOST_RUNNING: usize = 3;

/// Those that run, and those that have ended and that nobody has dismissed.
#[derive(Debug, Default)]
pub(super) struct Downloads(Mutex<Vec<(MapDownload, CancellationToken)>>);

impl Downloads {
    fn lock(&self) -> MutexGuard<'_, Vec<(MapDownload, CancellationToken)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Does nothing to one that has been cancelled, which cannot happen while `change` runs.
    fn change(&self, id: &str, change: impl FnOnce(&mut MapDownload)) {
        if let Some((download, _)) = self.lock().iter_mut().find(|(known, _)| known.id == id) {
            change(download);
        }
    }
}

impl Maps {
    /// What the area would take at each depth of detail that can be had.
    pub(crate) async fn estimate(&self, id: &str, area: MapArea) -> Result<Vec<AreaSize>, Error> {
        Ok(self.plan(id, &area.checked()?).await?.plan.sizes)
    }

    pub(crate) async fn download(&self, id: &str, area: MapArea) -> Result<MapDownload, Error> {
        let (area, source) = (area.checked()?, self.require(id)?.info);
        let cut = self.plan(id, &area).await?;
        let size = cut.plan.require(cut.max_zoom)?;
        self.require_within_limit(size.bytes)?;

        let mut download = MapDownload::default();
        download.name = (area.name).unwrap_or_else(|| format!("Part of {}", source.name));
        download.id = random_id(&download.name)?;
        download.total_bytes = size.bytes;
        let note = Note {
            name: Some(download.name.clone()),
            attribution: Some(source.attribution),
            cut_from: Some(source.id),
            ..Note::default()
        };
        let maps = self.clone();
        off_the_runtime(move || maps.begin(cut, download, note)).await
    }

    pub(crate) fn downloads(&self) -> Vec<MapDownload> {
        let downloads = self.downloads.lock();
        downloads.iter().map(|(known, _)| known.clone()).collect()
    }

    /// Cancels one that runs, and nothing of it is kept. One that has ended is only forgotten.
    pub(crate) fn dismiss_download(&self, id: &str) -> Result<(), Refusal> {
        let mut downloads = self.downloads.lock();
        let at = downloads.iter().position(|(known, _)| known.id == id);
        let (_, stop) = downloads.remove(at.ok_or_else(|| Refusal::not_found("download", id))?);
        stop.cancel();
        Ok(())
    }

    async fn plan(&self, id: &str, area: &MapArea) -> Result<Cut, Error> {
        let Map::Online(layer) = self.map(id)? else {
            return Err(Error::AlreadyOffline);
        };
        if layer.registration.entry.source != MapSource::RemoteArchive {
            return Err(Error::TileServer);
        }
        let (web, stop) = (self.web.clone(), self.stop.child_token());
        let (bounds, max_zoom) = (area.bounds, area.max_zoom.unwrap_or(u8::MAX));
        let unless_abandoned = stop.clone().drop_guard();
        let cut = off_the_runtime(move || {
            let archive = Remote::open(&layer.registration.address, &web, &stop)?;
            let max_zoom = max_zoom.min(*archive.header.zooms.end());
            let plan = Plan::new(&archive, bounds, max_zoom)?;
            Ok(Cut {
                archive,
                plan,
                bounds,
                max_zoom,
                stop,
            })
        });
        let cut = cut.await;
        unless_abandoned.disarm();
        cut
    }

    fn begin(self, cut: Cut, download: MapDownload, note: Note) -> Result<MapDownload, Error> {
        let draft = Draft::within(&self.folder)?;
        draft.require_room(download.total_bytes)?;
        let mut downloads = self.downloads.lock();
        downloads.retain(|(known, _)| known.state == DownloadState::Running);
        if downloads.len() >= MOST_RUNNING {
            let (what, limit) = ("areas being downloaded at once", MOST_RUNNING);
            return Err(Refusal::OverLimit { what, limit }.into());
        }
        downloads.push((download.clone(), cut.stop.clone()));
        drop(downloads);

        let id = download.id.clone();
        tokio::task::spawn_blocking(move || self.run(&cut, draft, &id, note));
        Ok(download)
    }

    fn run(&self, cut: &Cut, draft: Draft, id: &str, note: Note) {
        let progress = |bytes| self.downloads.change(id, |known| known.done_bytes += bytes);
        let written = cut.write(&draft, progress).map(|()| draft);
        self.downloads.change(id, |download| {
            match written.and_then(|draft| self.shelve(draft, Format::PmTiles, (id, id), note)) {
                Ok(_) => download.state = DownloadState::Done,
                Err(error) => {
                    download.state = DownloadState::Failed;
                    download.cause = Some(error.to_string());
                }
            }
        });
    }
}
