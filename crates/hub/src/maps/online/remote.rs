//! A PMTiles archive on a web server, read by range requests.

use std::{ops::Range, sync::OnceLock};

use axum::http::{HeaderMap, HeaderValue, header};
use bytes::Bytes;
use tokio::runtime::Handle;
use tokio_util::sync::CancellationToken;

use super::Template;
use crate::{
    maps::{
        Error,
        archive::{PmTiles, Ranges},
    },
    web::{self, Trouble, Web},
};

#[derive(Debug)]
pub(in crate::maps) struct Remote {
    address: Template,
    web: Web,
    runtime: Handle,
    stop: CancellationToken,
    /// The headers of the first answer. Its directories hold only for that edition of the archive.
    first: OnceLock<HeaderMap>,
}

impl Remote {
    /// For one of the runtime's blocking threads, as is all reading of what it gives.
    pub(in crate::maps) fn open(
        address: &Template,
        web: &Web,
        stop: &CancellationToken,
    ) -> Result<PmTiles<Self>, Error> {
        PmTiles::open(Self {
            address: address.clone(),
            web: web.clone(),
            runtime: Handle::current(),
            stop: stop.clone(),
            first: OnceLock::new(),
        })
    }

    /// What the server says of keeping the archive holds for each of its tiles.
    pub(super) fn headers(&self) -> HeaderMap {
        self.first.get().cloned().unwrap_or_default()
    }
}

impl Ranges for Remote {
    fn read(&self, range: Range<u64>) -> Result<(Bytes, u64), Error> {
        let wanted = format!("bytes={}-{}", range.start, range.end - 1);
        let headers = [(
            header::RANGE,
            HeaderValue::try_from(wanted).expect("it is ASCII"),
        )];
        let (url, length) = (self.address.whole()?, range.end - range.start);
        // An error page may be longer than a short range.
        let request = (self.web).get(url, HeaderMap::from_iter(headers), length.max(1 << 20));
        let answer = self
            .runtime
            .block_on(self.stop.run_until_cancelled(request));
        let answer = answer.ok_or(Error::Cancelled)??;
        let headers = answer.headers().clone();
        let bytes = web::found(answer)?;

        let given = content_range(&headers).filter(|&(start, _)| start == range.start);
        let (_, size) = given.ok_or(Trouble::NoRanges)?;
        if edition(self.first.get_or_init(|| headers.clone())) != edition(&headers) {
            return Err(Trouble::Replaced.into());
        }
        Ok((bytes, size))
    }
}

/// Where the answer starts, and the size of the whole.
fn content_range(headers: &HeaderMap) -> Option<(u64, u64)> {
    let text = headers.get(header::CONTENT_RANGE)?.to_str().ok()?;
    let (range, size) = text.strip_prefix("bytes ")?.split_once('/')?;
    Some((range.split_once('-')?.0.parse().ok()?, size.parse().ok()?))
}

fn edition(headers: &HeaderMap) -> (Option<&HeaderValue>, Option<u64>) {
    let mark = (headers.get(header::ETAG)).or_else(|| headers.get(header::LAST_MODIFIED));
    (mark, content_range(headers).map(|(_, size)| size))
}
