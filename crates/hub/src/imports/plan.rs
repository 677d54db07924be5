//! Turning the chosen features of a file into one command. This is the slow part, and it is done
//! before the core is asked, so that nothing else waits for it.

use std::ops::ControlFlow;

use bytes::Bytes;
use cordon_core::{
    Limits, Place, Refusal,
    imports::{AreasAs, FeatureKind, Import, ImportChoice, NewOverlay, PointsAs},
    markers::{Figure, MarkerTerms},
    zones::NewZone,
};
use cordon_formats::gis::{self, Feature, Layer, Shape};

use super::preview::{legible_color, name};

/// Markers go to every phone, so more than these are better off in an overlay.
const MOST_MARKERS_UNASKED: usize = 500;
const MOST_FAULTS_NAMED: usize = 5;

#[derive(Debug)]
pub(crate) struct Plan {
    pub(crate) command: Import,
    /// The overlay's features, as GeoJSON.
    pub(crate) overlay: Option<Bytes>,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error(transparent)]
    Choice(#[from] Refusal),
    #[error("{0}")]
    Features(String),
    #[error("the import was cancelled")]
    Cancelled,
}

impl Plan {
    pub(crate) fn new(
        (filename, layer): (&str, &Layer),
        choice: &ImportChoice,
        limits: &Limits,
        watch: impl Fn(f32) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        if layer.features.is_empty() {
            let first = layer
                .skipped
                .first()
                .map(|first| format!("; {}: {}", first.name, first.reason));
            return Err(Error::Features(format!(
                "it has no feature that can come in{}",
                first.unwrap_or_default()
            )));
        }
        let chosen = chosen(layer, choice)?;
        let points = chosen
            .iter()
            .filter(|feature| feature.shape.kind() == FeatureKind::Point);
        let are_few = points
            .flat_map(|feature| feature.shape.positions())
            .nth(MOST_MARKERS_UNASKED)
            .is_none();
        let as_markers = choice
            .points
            .map_or(are_few, |points| points == PointsAs::Markers);

        let (mut command, mut overlay, mut faults) = (Import::default(), Vec::new(), Vec::new());
        for (done, &feature) in chosen.iter().enumerate() {
            if watch(done as f32 / chosen.len() as f32).is_break() {
                return Err(Error::Cancelled);
            }
            let is_point = feature.shape.kind() == FeatureKind::Point;
            let area = (choice.areas != Some(AreasAs::Overlay)).then(|| feature.shape.to_zone());
            if let Some(shape) = area.flatten() {
                let name = name(feature, choice.name_by.as_deref());
                match NewZone::imported_shape(&name, shape, legible_color(feature)).prepare(limits)
                {
                    Ok(zone) => command.zones.push(zone),
                    Err(refusal) => faults.push(format!("{name:?}: {refusal}")),
                }
            } else if is_point && as_markers {
                command
                    .markers
                    .extend(markers(&styled(feature, choice), limits));
            } else {
                overlay.push(feature);
            }
        }
        if !faults.is_empty() {
            let more = faults.drain(MOST_FAULTS_NAMED.min(faults.len())..).count();
            faults.extend((more > 0).then(|| format!("and {more} more")));
            return Err(Error::Features(faults.join("; ")));
        }

        let bounds = Shape::bounds(overlay.iter().map(|feature| &feature.shape));
        let stem = filename.rsplit_once('.').map_or(filename, |(stem, _)| stem);
        command.overlay = bounds.map(|bounds| NewOverlay::new(stem, overlay.len(), bounds));
        let overlay = bounds.map(|_| {
            let mut geojson = Vec::new();
            gis::write::geojson(
                overlay.iter().map(|feature| styled(feature, choice)),
                &mut geojson,
            )
            .expect("memory takes every write");
            geojson.into()
        });
        Ok(Self { command, overlay })
    }
}

fn chosen<'a>(layer: &'a Layer, choice: &ImportChoice) -> Result<Vec<&'a Feature>, Refusal> {
    let all = &layer.features;
    if let Some(key) = &choice.name_by
        && !all
            .iter()
            .any(|feature| feature.attributes.get(key).is_some())
    {
        return Err(Refusal::invalid(
            "name_by",
            format!("no feature has the attribute {key:?}"),
        ));
    }
    let by_number = |&number: &usize| {
        let feature = number.checked_sub(1).and_then(|index| all.get(index));
        feature.ok_or_else(|| Refusal::invalid("only", format!("there is no feature {number}")))
    };
    let chosen = match &choice.only {
        Some(numbers) => numbers.iter().map(by_number).collect::<Result<_, _>>()?,
        None => Vec::from_iter(all),
    };
    match chosen.is_empty() {
        true => Err(Refusal::invalid("only", "there is no feature to bring in")),
        false => Ok(chosen),
    }
}

/// With the name, the colour and the symbol that it is to have on the map.
fn styled(feature: &Feature, choice: &ImportChoice) -> Feature {
    let is_point = feature.shape.kind() == FeatureKind::Point;
    let mut styled = feature.clone();
    styled.name = Some(name(feature, choice.name_by.as_deref()));
    styled.color = legible_color(feature);
    styled.symbol = feature.symbol.or(choice.symbol.filter(|_| is_point));
    styled
}

/// A marker has no attributes, so its note says them.
fn markers(feature: &Feature, limits: &Limits) -> impl Iterator<Item = MarkerTerms> {
    let name = feature.name.as_deref().unwrap_or_default();
    let lines = feature
        .attributes
        .iter()
        .filter(|&(key, value)| value != name && !key.starts_with("marker-"));
    let lines = lines.map(|(key, value)| match key {
        "description" => value.to_owned(),
        _ => format!("{key}: {value}"),
    });
    let note: String = Vec::from_iter(lines)
        .join("\n")
        .chars()
        .take(limits.message_characters)
        .collect();
    feature.shape.positions().map(move |[lon, lat]| {
        let mut terms = MarkerTerms::new(name, Figure::Point(Place { lat, lon }));
        (terms.note, terms.color, terms.symbol) =
            (Some(note.clone()), feature.color.clone(), feature.symbol);
        terms
    })
}
