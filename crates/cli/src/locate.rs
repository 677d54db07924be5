//! `cordon locate`: where a coordinate is, or what goes by a name on a hub.

use anyhow::{Context, Result, bail};
use cordon_client::Connector;
use cordon_core::{
    Place,
    answers::{Location, ZoneWithMembers},
    maps::NamedPlace,
    markers::Marker,
    sight::MemberView,
};
use cordon_formats::{
    coordinates::{self, Error},
    gis::Shape,
};

use crate::sign_in;

#[derive(Debug, clap::Args)]
pub(crate) struct Locate {
    /// Degrees in any form, UTM, MGRS, USNG, a plus code, a geo: URI or a map link. With a hub,
    /// also a callsign, or the name of a zone, a marker, a street or a place.
    #[arg(required = true, allow_hyphen_values = true)]
    text: Vec<String>,
    /// A short plus code, or a grid reference with no zone, is the one nearest to this coordinate.
    /// It goes before the text.
    #[arg(long, value_name = "COORDINATE", allow_hyphen_values = true)]
    near: Option<String>,
    /// The hub to ask for names. Its token is read from CORDON_TOKEN.
    #[arg(long, value_name = "URL", env = "CORDON_URL", hide_env_values = true)]
    hub: Option<String>,
}

impl Locate {
    pub(crate) async fn run(self) -> Result<()> {
        let text = self.text.join(" ");
        let near = self.near.map(|near| coordinates::read(&near, None));
        let near = near
            .transpose()
            .map_err(|error| anyhow::anyhow!("--near: {error}"))?;
        let near = near.map(|Location { lat, lon, .. }| Place { lat, lon });
        let hub = |url: &str| sign_in::connector(url, std::env::var("CORDON_TOKEN").ok());
        let (Place { lat, lon }, notes) = match (coordinates::read(&text, near), self.hub) {
            (Ok(found), _) => (
                Place {
                    lat: found.lat,
                    lon: found.lon,
                },
                found.notes,
            ),
            (Err(Error::NotACoordinate), Some(url)) => by_name(&hub(&url)?, &text, near).await?,
            (Err(Error::NeedsPlace(_)), Some(url)) if coordinates::town(&text).is_some() => {
                let found: Location = hub(&url)?
                    .get(&route("/locate", "text", &text, near))
                    .await?;
                (
                    Place {
                        lat: found.lat,
                        lon: found.lon,
                    },
                    found.notes,
                )
            }
            (Err(error @ Error::NeedsPlace(_)), _) => bail!("{error}; give one with --near"),
            (Err(error), _) => bail!(error),
        };
        notes.iter().for_each(|note| eprintln!("Note: {note}"));
        println!("{lat:.7} {lon:.7}");
        Ok(())
    }
}

/// The incident's own names come before the map's.
async fn by_name(hub: &Connector, text: &str, near: Option<Place>) -> Result<(Place, Vec<String>)> {
    let is_it = |name: &str| name.to_lowercase() == text.trim().to_lowercase();
    let found = |place, what: String| Ok((place, vec![format!("This is {what}.")]));
    let members = hub.get_all::<MemberView>("/members").await?;
    if let Some(member) = members.iter().find(|member| is_it(&member.callsign)) {
        let at = member
            .position
            .as_ref()
            .with_context(|| format!("{} has no position", member.callsign))?;
        return found(
            Place {
                lat: at.lat,
                lon: at.lon,
            },
            format!("where {} was at {}", member.callsign, at.time),
        );
    }
    let (zones, markers) = (
        hub.get_all::<ZoneWithMembers>("/zones").await?,
        hub.get_all::<Marker>("/markers").await?,
    );
    let zones = zones.iter().map(|found| {
        (
            &found.zone.terms.name,
            Shape::of_zone(found.zone.area.shape()),
        )
    });
    let markers = markers
        .iter()
        .map(|marker| (&marker.name, Shape::of_figure(&marker.figure)));
    let mut drawn = zones.chain(markers).filter(|(name, _)| is_it(name));
    if let Some((name, [west, south, east, north])) =
        drawn.find_map(|(name, shape)| Some((name, Shape::bounds(&shape)?)))
    {
        return found(
            Place::checked(south.midpoint(north), west.midpoint(east))?,
            format!("the middle of {name}"),
        );
    }
    match hub
        .get_all::<NamedPlace>(&route("/places", "q", text, near))
        .await?
        .first()
    {
        Some(place) => found(
            Place {
                lat: place.lat,
                lon: place.lon,
            },
            format!("the {} {:?}", place.kind, place.name),
        ),
        None => bail!(
            "this is not a coordinate, and nothing on the hub or its offline maps has this name"
        ),
    }
}

fn route(path: &str, key: &str, text: &str, near: Option<Place>) -> String {
    let mut query = form_urlencoded::Serializer::new(String::new());
    query
        .append_pair(key, text)
        .extend_pairs(near.map(|Place { lat, lon }| ("near", format!("{lat},{lon}"))));
    format!("{path}?{}", query.finish())
}
