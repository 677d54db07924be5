//! Cards: their fields, the directory, and the record of who has read them.

use axum::{Json, extract::State, http::StatusCode};
use cordon_core::{
    Command, MemberId, Place, Refusal, Sight,
    answers::Page,
    cards::{Card, CardRead, Channel, FieldSpec, NoteRead},
    members::SetAvailability,
    sight::{Agenda, CardView, Inquiry, Listing, MemberView},
};
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

use super::{
    Answer, Api, Routes, blocking,
    input::{Id, Input, NoParams, Params},
    paging,
};
use crate::{journal::Enclosure, keys::Caller};

const USUAL_LISTINGS: usize = 50;
const USUAL_READS: usize = 200;

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_fields))
        .routes(routes!(get_card))
        .routes(routes!(list_reads))
        .routes(routes!(search_directory))
        .routes(routes!(set_availability))
        .routes(routes!(get_agenda))
}

/// An answer with cards in it.
pub(super) trait Cards: Send + 'static {
    fn cards(&self) -> impl Iterator<Item = (MemberId, &Card)>;
}

impl Cards for MemberView {
    fn cards(&self) -> impl Iterator<Item = (MemberId, &Card)> {
        [(self.id, &self.card)].into_iter()
    }
}

impl Cards for (MemberId, CardView) {
    fn cards(&self) -> impl Iterator<Item = (MemberId, &Card)> {
        [(self.0, &self.1.card)].into_iter()
    }
}

impl Cards for Listing {
    fn cards(&self) -> impl Iterator<Item = (MemberId, &Card)> {
        self.member.cards()
    }
}

impl<T: Cards> Cards for Vec<T> {
    fn cards(&self) -> impl Iterator<Item = (MemberId, &Card)> {
        self.iter().flat_map(T::cards)
    }
}

impl<T: Cards> Cards for Page<T> {
    fn cards(&self) -> impl Iterator<Item = (MemberId, &Card)> {
        self.items.cards()
    }
}

impl Api {
    /// As [`look`](Self::look), and it notes the read. An administrator may look as another.
    pub(super) async fn read_cards<T: Cards>(
        &self,
        caller: &Caller,
        through: Channel,
        r#as: Option<MemberId>,
        question: impl FnOnce(Sight<'_>) -> Result<T, Refusal> + Send + 'static,
    ) -> Answer<Json<T>> {
        let reader = caller.member;
        let read = self.engine.run(move |desk| {
            let answer = question(desk.state().seen_by(reader)?.viewing_as(r#as)?)?;
            desk.note_read(reader, NoteRead::of(answer.cards(), through, r#as));
            Ok(answer)
        });
        Ok(Json(read.await?))
    }

    /// Carries out a command, and answers with the member whom it was about.
    pub(super) async fn execute_on_member<C: Command + Send + 'static>(
        &self,
        caller: &Caller,
        command: C,
        enclosure: Option<Enclosure>,
        member: impl FnOnce(C::Output) -> MemberId + Send + 'static,
    ) -> Answer<Json<MemberView>> {
        let (actor, reader) = (caller.actor(), caller.member);
        let done = self.engine.record(move |desk| {
            let member = member(desk.execute_with(actor, command, enclosure)?);
            let view = desk.state().seen_by(reader)?.member(member)?;
            desk.note_read(reader, NoteRead::of(view.cards(), Channel::Card, None));
            Ok(view)
        });
        Ok(Json(done.await?))
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub(super) struct Eyes {
    /// For administrators: answer as this member would be answered.
    pub(super) r#as: Option<MemberId>,
}

/// List the fields that a card's editor offers.
#[utoipa::path(get, path = "/card-fields", responses((status = 200, body = Page<FieldSpec>)))]
async fn list_fields(State(api): State<Api>, caller: Caller) -> Answer<Json<Page<FieldSpec>>> {
    api.look(&caller, |sight| Ok(paging::whole(sight.card_fields())))
        .await
}

/// Read a card as the disclosure rules have it now, with what more could be asked for.
#[utoipa::path(
    get,
    path = "/members/{id}/card",
    params(Eyes),
    responses((status = 200, body = CardView))
)]
async fn get_card(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
    Params(eyes): Params<Eyes>,
) -> Answer<Json<CardView>> {
    let read = api.read_cards(&caller, Channel::Card, eyes.r#as, move |sight| {
        Ok((id, sight.card(id)?))
    });
    let Json((_, view)) = read.await?;
    Ok(Json(view))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct ReadsQuery {
    /// The `next` of the page before.
    after: Option<u64>,
    /// From 1 to 10,000; 200 by default.
    limit: Option<usize>,
}

/// List who has been shown protected fields of a card, newest first.
#[utoipa::path(
    get,
    path = "/members/{id}/reads",
    params(ReadsQuery),
    responses((status = 200, body = Page<CardRead>))
)]
async fn list_reads(
    State(api): State<Api>,
    caller: Caller,
    Id(id): Id<MemberId>,
    Params(query): Params<ReadsQuery>,
) -> Answer<Json<Page<CardRead>>> {
    let limit = paging::limit(query.limit.or(Some(USUAL_READS)))?;
    // Whoever may not know is refused before the journal is searched.
    drop(
        api.look(&caller, move |sight| sight.reads_of(id, &[]))
            .await?,
    );
    api.engine.settle().await?;
    let journal = api.journal.clone();
    let records = blocking(move || journal.reads(id, query.after, limit + 1)).await?;
    let Page { items, next } =
        paging::first(records.into_iter(), Some(limit), |record| record.seq)?;
    api.look(&caller, move |sight| {
        Ok(Page {
            items: sight.reads_of(id, &items)?,
            next,
        })
    })
    .await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct DirectoryQuery {
    /// Such as `nearest available hazmat technician`, or `rank:captain`.
    #[serde(default)]
    q: String,
    /// `LAT,LON`. The nearest come first.
    near: Option<String>,
    /// For administrators: answer as this member would be answered.
    r#as: Option<MemberId>,
    /// The `next` of the page before.
    after: Option<u32>,
    /// From 1 to 10,000; 50 by default.
    limit: Option<usize>,
}

/// Find members by any field that the caller may see.
#[utoipa::path(
    get,
    path = "/directory",
    params(DirectoryQuery),
    responses((status = 200, body = Page<Listing>))
)]
async fn search_directory(
    State(api): State<Api>,
    caller: Caller,
    Params(query): Params<DirectoryQuery>,
) -> Answer<Json<Page<Listing>>> {
    let limit = paging::limit(query.limit.or(Some(USUAL_LISTINGS)))?;
    let inquiry = Inquiry::new(query.q, query.near.as_deref().map(place).transpose()?);
    let skip = query.after.unwrap_or(0) as usize;
    api.read_cards(&caller, Channel::Directory, query.r#as, move |sight| {
        sight.directory(&inquiry, skip, limit)
    })
    .await
}

fn place(near: &str) -> Result<Place, Refusal> {
    let degrees =
        |text: &str, most: f64| text.trim().parse().ok().filter(|n: &f64| n.abs() <= most);
    let place = (near.split_once(',')).and_then(|(lat, lon)| {
        Some(Place {
            lat: degrees(lat, 90.0)?,
            lon: degrees(lon, 360.0)?,
        })
    });
    place.ok_or_else(|| Refusal::invalid("near", "write it as LAT,LON in decimal degrees"))
}

/// Say whether the caller is available.
#[utoipa::path(
    put,
    path = "/me/availability",
    request_body = SetAvailability,
    responses((status = 204))
)]
async fn set_availability(
    State(api): State<Api>,
    caller: Caller,
    Input(command): Input<SetAvailability>,
) -> Answer<StatusCode> {
    api.perform(&caller, command).await
}

/// Read what waits for the caller to answer it.
#[utoipa::path(get, path = "/me/agenda", responses((status = 200, body = Agenda)))]
async fn get_agenda(
    State(api): State<Api>,
    caller: Caller,
    _: Params<NoParams>,
) -> Answer<Json<Agenda>> {
    api.look(&caller, |sight| Ok(sight.agenda())).await
}
