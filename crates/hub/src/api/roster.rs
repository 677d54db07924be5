//! `/roster`: every member's card as a spreadsheet, in and out.

use std::collections::BTreeMap;

use axum::{Json, body::Body, extract::State, http::StatusCode, response::Response};
use cordon_core::{
    Refusal,
    cards::{Channel, FieldSpec},
    members::{DateOrder, ImportRoster, RosterOutcome, RosterPreview, callsign_key},
};
use cordon_formats::roster::{self, Meaning, Roster};
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};
use utoipa_axum::routes;

use super::{
    Answer, Api, Fault, Routes,
    auth::Dispatcher,
    blocking,
    download::download,
    input::{self, Params},
    openapi::File,
};
use crate::{
    engine::{Failure, now},
    keys::Caller,
};

const ROWS_SHOWN: usize = 50;
const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

pub(super) fn routes() -> Routes {
    Routes::new()
        .routes(routes!(export_roster, import_roster))
        .routes(routes!(preview_roster))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Reading {
    /// Used in errors. The kind of file is told from its content.
    filename: Option<String>,
    /// Meanings by the column's number, as JSON: `{"1": "callsign", "4": "card.rank"}`.
    columns: Option<String>,
    /// How `03/04/2027` is meant.
    #[param(inline)]
    dates: Option<DateOrder>,
    /// The code page, such as `windows-1251`, of a file that is not Unicode.
    encoding: Option<String>,
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Wanted {
    /// CSV by default.
    #[param(inline)]
    format: Option<Format>,
}

#[derive(Clone, Copy, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum Format {
    Csv,
    Xlsx,
}

/// Say how a roster's columns are matched, and what importing it would do. Nothing changes.
#[utoipa::path(
    post,
    path = "/roster/preview",
    params(Reading),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 200, body = RosterPreview))
)]
async fn preview_roster(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(reading): Params<Reading>,
    body: Body,
) -> Answer<Json<RosterPreview>> {
    let (roster, fields) = reading.read(&api, &caller, body).await?;
    let (roster, command) = blocking(move || {
        let command = roster.dry_run();
        Answer::Ok((roster, command))
    })
    .await?;
    let actor = caller.actor();
    let trial = api.engine.run(move |desk| Ok(desk.execute(actor, command)));
    let answer = trial.await?;
    blocking(move || Answer::Ok(Json(roster.preview(answer, &fields, ROWS_SHOWN)))).await
}

/// Import a roster, CSV or xlsx: every row, or none.
#[utoipa::path(
    post,
    path = "/roster",
    params(Reading),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 200, body = RosterOutcome))
)]
async fn import_roster(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(reading): Params<Reading>,
    body: Body,
) -> Answer<Json<RosterOutcome>> {
    let (roster, _) = reading.read(&api, &caller, body).await?;
    if let Some(complaint) = roster::complaint(&roster.faults, roster.fault_count) {
        return Err(Fault::bad_file(reading.filename(), complaint));
    }
    let command = ImportRoster {
        rows: roster.rows,
        dry_run: false,
    };
    api.execute(&caller, command, |_, rows| Ok(RosterOutcome::of(&rows)))
        .await
}

/// Export the roster, with the fields that the caller may see. The read is journalled.
#[utoipa::path(
    get,
    path = "/roster",
    params(Wanted),
    responses((status = 200, body = File, content_type = "application/octet-stream"))
)]
async fn export_roster(
    State(api): State<Api>,
    Dispatcher(caller): Dispatcher,
    Params(Wanted { format }): Params<Wanted>,
) -> Answer<Response> {
    let Json(fields) = api.look(&caller, |sight| Ok(sight.card_fields())).await?;
    let members = api.read_cards(&caller, Channel::Export, None, |sight| {
        Ok(Vec::from_iter(sight.members(None)))
    });
    let Json(members) = members.await?;
    let (format, kind, name) = match format {
        Some(Format::Xlsx) => (roster::Format::Xlsx, XLSX, "roster.xlsx"),
        _ => (roster::Format::Csv, "text/csv; charset=utf-8", "roster.csv"),
    };
    let file = blocking(move || {
        let file = roster::write(&members, &fields, format);
        file.map_err(|error| Fault::new(StatusCode::PAYLOAD_TOO_LARGE, "over_limit", error))
    });
    Ok(download(name, kind, file.await?))
}

impl Reading {
    fn filename(&self) -> &str {
        self.filename.as_deref().unwrap_or("file")
    }

    fn columns(&self) -> Result<BTreeMap<usize, Meaning>, Refusal> {
        let json = self.columns.as_deref().unwrap_or("{}");
        let read = serde_json::from_str::<BTreeMap<usize, String>>(json).ok();
        let read = read
            .filter(|columns| !columns.contains_key(&0))
            .ok_or_else(|| {
                let reason = r#"write it as {"1": "callsign"}, with the columns numbered from 1"#;
                Refusal::invalid("columns", reason)
            })?;
        let known = read.into_iter().map(|(number, meaning)| {
            let meaning = meaning.parse::<Meaning>();
            Ok((
                number,
                meaning.map_err(|e| Refusal::invalid("columns", e.to_string()))?,
            ))
        });
        known.collect()
    }

    async fn read(
        &self,
        api: &Api,
        caller: &Caller,
        body: Body,
    ) -> Answer<(Roster, Vec<FieldSpec>)> {
        let (bytes, filename) = (
            input::read_file(api, body).await?,
            self.filename().to_owned(),
        );
        let mut options = roster::Options::at(now());
        (options.columns, options.dates) = (self.columns()?, self.dates);
        (options.encoding, options.most_members) = (self.encoding.clone(), api.limits.members);
        let options = with_cards(api, caller, options).await?;
        blocking(move || {
            let roster = roster::read(&bytes, &options);
            Answer::Ok((
                roster.map_err(|e| Fault::bad_file(&filename, e))?,
                options.fields,
            ))
        })
        .await
    }
}

/// A few at a time, so that the engine is never long away from the incident.
async fn with_cards(
    api: &Api,
    caller: &Caller,
    mut options: roster::Options,
) -> Result<roster::Options, Failure> {
    const AT_A_TIME: usize = 1000;
    let (engine, viewer, mut after) = (&api.engine, caller.member, None);
    options.fields = engine.look(viewer, |sight| Ok(sight.card_fields())).await?;
    loop {
        let some = engine.look(viewer, move |sight| {
            Ok(Vec::from_iter(sight.members(after).take(AT_A_TIME)))
        });
        let some = some.await?;
        let Some(last) = some.last() else {
            return Ok(options);
        };
        after = Some(last.id);
        let cards = some
            .into_iter()
            .map(|it| (callsign_key(&it.callsign), it.card));
        options.cards.extend(cards);
    }
}
