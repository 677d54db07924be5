//! `/transmissions`: what has been said, and its sound.

use std::{collections::BTreeMap, time::Duration};

use axum::{Json, extract::State, response::Response};
use cordon_audio::packet_samples;
use cordon_core::{
    MemberId, Refusal, Sight, TalkgroupId, Timestamp, TransmissionId,
    answers::Page,
    floor::{Logged, Recording},
};
use cordon_formats::ogg_opus;
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes, blocking,
    download::download,
    input::{Id, NoParams, Params},
    openapi::File,
    paging,
};
use crate::{
    journal::{self, Order, Taped},
    keys::Caller,
};

/// How many are read from the journal at a time, and the most for one page.
const BATCH: usize = 200;
const MOST_SEARCHED: usize = 20_000;
/// How far past its limit a busy hub may let a transmission run.
const CUT_WITHIN: Duration = Duration::from_secs(10);

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_transmissions))
        .routes(routes!(get_transmission))
        .routes(routes!(get_audio))
}

#[derive(Clone, Copy, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Search {
    /// Only those that this talkgroup carried.
    talkgroup: Option<TalkgroupId>,
    /// Only those of this talker.
    member: Option<MemberId>,
    /// Only those with this member in their audience.
    heard_by: Option<MemberId>,
    /// Only those that were running at this time, or began after it.
    since: Option<Timestamp>,
    #[param(inline)]
    order: Option<Order>,
    /// The `next` of the page before.
    after: Option<u64>,
    /// From 1 to 10,000; 1,000 by default.
    limit: Option<usize>,
}

impl Search {
    /// It goes by what the viewer may see, so it cannot be used to learn more.
    fn find(&self, sight: Sight<'_>, logged: &Logged) -> Option<Recording> {
        sight.recording(logged).filter(|found| {
            !logged.is_dictation()
                && self
                    .talkgroup
                    .is_none_or(|id| found.talkgroups.contains(&id))
                && self.member.is_none_or(|id| found.member == id)
                && self.heard_by.is_none_or(|id| found.audience.contains(&id))
                && self.since.is_none_or(|time| !logged.ended_before(time))
        })
    }
}

/// List transmissions in the order of their starts. A page of a narrow search may be short: go on
/// until `next` is null.
#[utoipa::path(
    get,
    path = "/transmissions",
    params(Search),
    responses((status = 200, body = Page<Recording>))
)]
async fn list_transmissions(
    State(api): State<Api>,
    caller: Caller,
    Params(search): Params<Search>,
) -> Answer<Json<Page<Recording>>> {
    let (limit, order) = (
        paging::limit(search.limit)?,
        search.order.unwrap_or_default(),
    );
    let longest = Duration::from_secs(api.limits.transmission_s.into()) + CUT_WITHIN;
    let begun_since = search.since.map(|time| time - longest);
    api.engine.settle().await?;
    let (mut found, mut after) = (Vec::new(), search.after);
    for _ in 0..MOST_SEARCHED / BATCH {
        let journal = api.journal.clone();
        let read = move || journal.transmissions(order, after, begun_since, BATCH);
        let batch = blocking(read).await?;
        after = batch.get(BATCH - 1).map(|&(seq, _)| seq);
        let Json::<Vec<_>>(seen) = api
            .look(&caller, move |sight| {
                let find = |(seq, logged)| Some((seq, search.find(sight, &logged)?));
                Ok(batch.into_iter().filter_map(find).collect())
            })
            .await?;
        found.extend(seen);
        if found.len() > limit {
            found.truncate(limit);
            after = found.last().map(|&(seq, _)| seq);
            break;
        }
        if after.is_none() {
            break;
        }
    }
    Ok(Json(Page {
        items: found.into_iter().map(|(_, recording)| recording).collect(),
        next: after.map(|seq| seq.to_string()),
    }))
}

/// Read a transmission.
#[utoipa::path(get, path = "/transmissions/{id}", responses((status = 200, body = Recording)))]
async fn get_transmission(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<TransmissionId>,
    _: Params<NoParams>,
) -> Answer<Json<Recording>> {
    let logged = logged(&api, id).await?;
    api.look(&caller, move |sight| {
        sight.recording(&logged).ok_or_else(|| unknown(id))
    })
    .await
}

/// Read a transmission's sound, as Ogg Opus: the packets that arrived, and fillers for those that
/// did not. A member in the field gets the part that reached them.
#[utoipa::path(
    get,
    path = "/transmissions/{id}/audio",
    responses((status = 200, body = File, content_type = "audio/ogg"))
)]
async fn get_audio(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<TransmissionId>,
) -> Answer<Response> {
    let audio = audio(&api, &caller, id).await?;
    Ok(download(&format!("{id}.opus"), "audio/ogg", audio))
}

pub(super) async fn audio(api: &Api, caller: &Caller, id: TransmissionId) -> Answer<Vec<u8>> {
    let (logged, journal) = (logged(api, id).await?, api.journal.clone());
    let (logged, tape) = blocking(move || {
        // A stretch that is not there has been erased.
        let stretches = logged
            .stretches()
            .iter()
            .filter_map(|&seq| journal.content(seq).transpose());
        let tape = stretches.collect::<Result<Vec<_>, _>>()?.concat();
        Ok::<_, journal::Error>((logged, tape))
    })
    .await?;

    let Json(packets) = api
        .look(caller, move |sight| {
            let recording = sight.recording(&logged).ok_or_else(|| unknown(id))?;
            if recording.duration_ms > 0 && !recording.audible {
                return Err(Refusal::Forbidden("you may not listen to this call"));
            }
            let heard = Taped::read_all(&tape).filter(|p| sight.may_replay(&logged, p.arrived));
            let sound =
                heard.filter_map(|p| Some((p.offset, (packet_samples(p.opus)?, p.opus.to_vec()))));
            Ok(sound.collect::<BTreeMap<_, _>>())
        })
        .await?;
    let mut file = ogg_opus::Writer::new();
    for (offset, (samples, opus)) in packets {
        file.push(offset, samples, opus);
    }
    Ok((file.finish()).ok_or_else(|| Refusal::not_found("sound of transmission", id))?)
}

async fn logged(api: &Api, id: TransmissionId) -> Answer<Logged> {
    api.engine.settle().await?;
    let journal = api.journal.clone();
    let logged = blocking(move || journal.transmission(id)).await?;
    Ok(logged.ok_or_else(|| unknown(id))?)
}

fn unknown(id: TransmissionId) -> Refusal {
    Refusal::not_found("transmission", id)
}
