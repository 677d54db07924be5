//! What a QR code holds for each app, and what to type where it cannot be scanned.

use std::time::Duration;

use cordon_core::{
    Refusal,
    joining::{App, Entry, Join, JoinCode, JoinCodeRequest, Joiner, Vouch},
};
use cordon_formats::trackers::owntracks;

use super::{codes::Code, doors::Door, tak};
use crate::{
    api::Api,
    engine::{Failure, now},
    keys::{self, Caller},
};

/// An app may give this for a user name in place of the callsign, which can change under it.
pub(super) const ANY_USER: &str = "cordon";

pub(crate) async fn invite(
    api: &Api,
    issuer: &Caller,
    request: JoinCodeRequest,
) -> Result<JoinCode, Failure> {
    let (app, join, host) = (request.app, request.join()?, request.host.as_deref());
    let (actor, vouch) = (issuer.actor(), Vouch(join.clone()));
    let vouched = api.engine.run(move |desk| {
        desk.execute(actor, vouch)?;
        Ok(desk.state().settings().report_interval_s)
    });
    let interval_s = vouched.await?;
    let (door, scheme) = match app {
        App::Tak if api.doors.tak_is_plain() => {
            return Err(
                Refusal::Forbidden("the TAK port is plain, and takes guests with no code").into(),
            );
        }
        App::Tak => (Door::Tak, "https"),
        App::Mumble => (Door::Mumble, "mumble"),
        _ if request.plain == Some(true) => (Door::Plain, "http"),
        _ => (Door::Page, "https"),
    };
    let (host, port) = api.doors.way_to(door, host).await?;
    let origin = match (
        app,
        api.doors.way_to(Door::Page, request.host.as_deref()).await,
    ) {
        (App::Tak, Ok((host, port))) => format!("{scheme}://{host}:{port}"),
        (App::Tak, Err(_)) => api.doors.front().to_owned(),
        _ => format!("{scheme}://{host}:{port}"),
    };

    let is_nameless = matches!(&join, Join(Joiner::Newcomer(new), _) if new.callsign.is_none());
    let id = hex::encode(keys::random::<6>());
    let expires = now() + Duration::from_secs(api.limits.join_code_s.into());
    let secret = api.codes.issue(Code {
        id: id.clone(),
        issuer: issuer.member,
        join,
        way: (host.clone(), port),
        expires,
        used_by: None,
    });
    let signed_in = |place: &[(&'static str, String)]| {
        [
            place,
            &[
                ("User name", ANY_USER.to_owned()),
                ("Password", secret.clone()),
            ],
        ]
        .concat()
    };
    let (link, by_hand) = match app {
        App::Traccar => {
            let url = format!("{origin}/osmand");
            let template = "lat={0}&lon={1}&timestamp={2}&accuracy={3}&speed_mps={5}&bearing={6}";
            // With the app's own settings, a phone at rest would fall silent.
            let settings =
                format!("accuracy=high&interval={interval_s}&distance=0&stop_detection=false");
            let by_hand = vec![
                ("Server URL", url.clone()),
                ("Device identifier", secret.clone()),
                (
                    "OsmAnd's web address",
                    format!("{url}?id={secret}&{template}"),
                ),
            ];
            (format!("{url}?id={secret}&{settings}"), by_hand)
        }
        App::Owntracks => {
            let url = format!("{origin}/owntracks");
            (
                owntracks::set_up_link(&url, ANY_USER, &secret),
                signed_in(&[("URL", url)]),
            )
        }
        App::Mumble => (
            format!("mumble://{ANY_USER}:{secret}@{host}:{port}/?title=Cordon&version=1.2.0"),
            signed_in(&[("Address", host), ("Port", port.to_string())]),
        ),
        _ => {
            let link = match app {
                App::Tak => format!("{origin}/api/v1/join/{secret}"),
                _ if is_nameless => format!("{origin}/field#code={secret}&ask=callsign"),
                _ => format!("{origin}/field#code={secret}"),
            };
            (link.clone(), vec![("Link", link)])
        }
    };
    let entry = |(label, value): (&str, _)| Entry {
        label: label.to_owned(),
        value,
    };
    Ok(JoinCode {
        id,
        app,
        expires,
        link,
        by_hand: by_hand.into_iter().map(entry).collect(),
        downloads: if app == App::Tak {
            tak::downloads(&secret)
        } else {
            Vec::new()
        },
    })
}
