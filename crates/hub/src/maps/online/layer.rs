//! Serving one online map: from the cache while that is fresh, then from the server, and from the
//! cache again, however old, when the server fails.

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant, SystemTime},
};

use axum::http::{HeaderMap, Request, Response, StatusCode};
use bytes::Bytes;
use cordon_core::maps::{MapEntry, MapSource};
use http_cache_semantics::{AfterResponse, BeforeRequest, CacheOptions, CachePolicy};
use pmtiles::TileCoord;
use tokio::{sync::Semaphore, time::timeout};
use tokio_util::sync::CancellationToken;

use super::{Cache, Registration, Remote, cache::Kept};
use crate::{
    maps::{
        Error,
        archive::{Archive, PmTiles},
        mvt, off_the_runtime, tile,
    },
    web::{Trouble, Web},
};

/// However many consoles and phones look at the map.
const MOST_AT_ONCE: usize = 4;
const LONGEST_WAIT: Duration = Duration::from_secs(20);
/// With an old tile to fall back on. The new one is still fetched, for the next to ask.
const SHORT_WAIT: Duration = Duration::from_secs(2);

#[derive(Debug)]
pub(in crate::maps) struct Layer {
    pub(in crate::maps) registration: Registration,
    web: Web,
    cache: Arc<Cache>,
    stop: CancellationToken,
    turns: Semaphore,
    /// The last failure, and until when the server is left alone.
    trouble: Mutex<Option<(Trouble, Instant)>>,
    archive: Mutex<Option<Arc<PmTiles<Remote>>>>,
}

impl Layer {
    pub(in crate::maps) fn new(
        registration: Registration,
        (web, cache): (&Web, &Arc<Cache>),
        stop: &CancellationToken,
    ) -> Arc<Self> {
        Arc::new(Self {
            registration,
            web: web.clone(),
            cache: cache.clone(),
            stop: stop.child_token(),
            turns: Semaphore::new(MOST_AT_ONCE),
            trouble: Mutex::default(),
            archive: Mutex::default(),
        })
    }

    pub(in crate::maps) fn entry(&self) -> MapEntry {
        let mut entry = self.registration.entry.clone();
        entry.trouble = (self.trouble().as_ref()).map(|(trouble, _)| trouble.to_string());
        entry
    }

    /// Blocks.
    pub(in crate::maps) fn retire(&self) {
        self.stop.cancel();
        self.cache.forget(self.id());
    }

    pub(in crate::maps) async fn tile(
        self: Arc<Self>,
        at: TileCoord,
    ) -> Result<Option<Bytes>, Error> {
        let info = &self.registration.entry.info;
        if !(info.min_zoom..=info.max_zoom).contains(&at.z()) {
            return Ok(None);
        }
        let kept = self.recall(at).await?;
        let patience = match &kept {
            Some(kept) if !kept.policy.is_stale(SystemTime::now()) => return unpacked(kept).await,
            Some(_) if self.trouble().is_some() => Duration::ZERO,
            Some(_) => SHORT_WAIT,
            None => LONGEST_WAIT,
        };
        let stop = self.stop.clone();
        let renewing = tokio::spawn(stop.run_until_cancelled_owned(self.renew(at)));
        let renewed = match timeout(patience, renewing).await {
            Ok(Ok(Some(renewed))) => renewed,
            Ok(_) => Err(Error::Cancelled),
            Err(_) => Err(Trouble::Silent.into()),
        };
        unpacked(&renewed.or_else(|error| kept.ok_or(error))?).await
    }

    async fn recall(self: &Arc<Self>, at: TileCoord) -> Result<Option<Kept>, Error> {
        let layer = self.clone();
        off_the_runtime(move || Ok(layer.cache.get(layer.id(), at))).await
    }

    async fn renew(self: Arc<Self>, at: TileCoord) -> Result<Kept, Error> {
        let turn = timeout(LONGEST_WAIT, self.turns.acquire()).await;
        let _turn = turn.map_err(|_| Trouble::Silent)?;
        if let Some((trouble, until)) = &*self.trouble()
            && Instant::now() < *until
        {
            return Err(trouble.clone().into());
        }
        // Whoever was ahead in the line may have fetched it.
        let kept = self.recall(at).await?;
        let check = |kept: &Kept| kept.policy.before_request(&request(), SystemTime::now());
        let conditions = match (kept.as_ref().map(check), &kept) {
            (Some(BeforeRequest::Fresh(_)), Some(fresh)) => return Ok(fresh.clone()),
            (Some(BeforeRequest::Stale { request, .. }), _) => request.headers,
            _ => HeaderMap::new(),
        };

        let layer = self.clone();
        let renewed = match self.ask(at, conditions).await {
            Ok(answer) => off_the_runtime(move || layer.keep(at, answer, kept)).await,
            Err(error) => Err(error),
        };
        let trouble = renewed.as_ref().err().map(|error| match error {
            Error::Server(trouble) => trouble.clone(),
            _ => Trouble::Unexpected("a tile of this map"),
        });
        *self.trouble() = trouble.map(|trouble| (trouble.clone(), Instant::now() + trouble.rest()));
        renewed
    }

    async fn ask(
        self: &Arc<Self>,
        at: TileCoord,
        conditions: HeaderMap,
    ) -> Result<Response<Bytes>, Error> {
        if self.registration.entry.source != MapSource::RemoteArchive {
            let url = self.registration.address.of(at)?;
            return Ok(self.web.get(url, conditions, tile::LARGEST_BYTES).await?);
        }
        let layer = self.clone();
        off_the_runtime(move || match layer.read_archive(at, false) {
            Err(Error::Server(Trouble::Replaced)) => layer.read_archive(at, true),
            read => read,
        })
        .await
    }

    fn read_archive(&self, at: TileCoord, afresh: bool) -> Result<Response<Bytes>, Error> {
        let mut opened = self.archive.lock().unwrap_or_else(PoisonError::into_inner);
        let archive = match opened.take().filter(|_| !afresh) {
            Some(archive) => archive,
            None => Remote::open(&self.registration.address, &self.web, &self.stop)?.into(),
        };
        *opened = Some(archive.clone());
        drop(opened);
        let mut answer = Response::new(archive.tile(at)?.unwrap_or_default());
        *answer.headers_mut() = archive.source.headers();
        Ok(answer)
    }

    fn keep(
        &self,
        at: TileCoord,
        answer: Response<Bytes>,
        old: Option<Kept>,
    ) -> Result<Kept, Error> {
        let now = SystemTime::now();
        let kept = match (answer.status(), old) {
            (StatusCode::NOT_MODIFIED, Some(old)) => {
                match old.policy.after_response(&request(), &answer, now) {
                    AfterResponse::NotModified(policy, _) => Kept { policy, ..old },
                    AfterResponse::Modified(..) => old,
                }
            }
            (status, _) => {
                // The hub fetches for one agency, with that agency's key.
                let private = CacheOptions {
                    shared: false,
                    ..CacheOptions::default()
                };
                let policy = CachePolicy::new_options(&request(), &answer, now, private);
                let body = match status {
                    StatusCode::NOT_FOUND => Bytes::new(),
                    _ => self.checked(answer.into_body())?,
                };
                Kept { body, policy }
            }
        };
        if !self.stop.is_cancelled() {
            self.cache.put(self.id(), at, &kept);
        }
        Ok(kept)
    }

    /// A hotel's sign-in page or a server's apology must not take the place of a good tile.
    fn checked(&self, body: Bytes) -> Result<Bytes, Error> {
        let tile = tile::unpack(body.clone())?;
        let is_tile = match self.registration.entry.schema {
            None => tile.is_empty() || tile::is_picture(&tile),
            Some(_) => mvt::is_tile(&tile),
        };
        Ok((is_tile.then_some(body)).ok_or(Trouble::Unexpected("a tile of this map"))?)
    }

    fn id(&self) -> &str {
        &self.registration.entry.info.id
    }

    fn trouble(&self) -> MutexGuard<'_, Option<(Trouble, Instant)>> {
        self.trouble.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Stands in for every request, so that no key is stored beside a tile.
fn request() -> Request<()> {
    Request::new(())
}

async fn unpacked(kept: &Kept) -> Result<Option<Bytes>, Error> {
    let body = kept.body.clone();
    let tile = off_the_runtime(|| tile::unpack(body)).await?;
    Ok(Some(tile).filter(|tile| !tile.is_empty()))
}
