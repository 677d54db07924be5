//! From a file's own coordinate system to WGS 84.

mod codes;
mod esri;

use proj_core::{
    AreaOfInterest, Coord, CoordinateOperation, CrsDef, OperationDomain, OperationMethod,
    SelectionOptions, Transform,
};

use self::esri::Axes;
use super::{Error, Position, position::PositionError};

const WGS_84: &str = "EPSG:4326";
/// The parser recurses, and a real definition has a few dozen.
const MOST_BRACKETS: usize = 200;
/// A step is a millimetre. More digits would only make every copy of a shape larger.
const STEPS_PER_DEGREE: f64 = 1e8;
/// A datum shift that is no better than this is worth a warning.
const GOOD_ENOUGH_M: f64 = 3.0;
const UNKNOWN_DATUM: &str =
    " Its datum is unknown and was not shifted: an old one may be hundreds of metres off.";

pub(super) struct Projection {
    definition: String,
    name: String,
    /// The definition as the library takes it.
    standard: String,
    crs: CrsDef,
    axes: Axes,
    way: Way,
    note: Option<String>,
}

enum Way {
    /// The best shift between datums depends on the place, so it waits for the first position.
    Undecided,
    Through(Box<Transform>),
    /// The file claims a projection, and is in degrees all the same.
    AsWritten,
}

impl Projection {
    /// Takes an EPSG code, WKT or a PROJ string.
    pub(super) fn new(definition: &str) -> Result<Self, Error> {
        let quoted = definition.split('"').nth(1);
        let name = format!(
            "{:.120}",
            quoted
                .unwrap_or(definition)
                .trim()
                .replace(['_', '\n'], " ")
        );
        let (standard, axes) = esri::to_standard(codes::resolve(definition.trim()));
        let crs = (standard.matches(['[', '(', '{']).count() <= MOST_BRACKETS)
            .then(|| proj_wkt::parse_crs(&standard).ok()?.horizontal_crs())
            .flatten()
            .filter(|crs| crs.is_projected() || crs.is_geographic())
            .filter(|crs| !codes::counts_from_elsewhere(crs));
        let Some(crs) = crs else {
            return Err(Error::Crs { name });
        };
        Ok(Self {
            name: match (quoted, crs.name()) {
                (None, known) if !known.is_empty() => format!("{known} ({name})"),
                _ => name,
            },
            definition: definition.to_owned(),
            standard,
            crs,
            axes,
            way: Way::Undecided,
            note: None,
        })
    }

    pub(super) fn definition(&self) -> &str {
        &self.definition
    }

    /// What the user should know of the conversion. It is given once.
    pub(super) fn take_note(&mut self) -> Option<String> {
        self.note.take()
    }

    pub(super) fn convert<'a>(
        &mut self,
        positions: impl Iterator<Item = &'a mut Position>,
    ) -> Result<(), PositionError> {
        for at in positions {
            let (outside, [x, y]) = (
                PositionError::OutsideProjection(at[0], at[1]),
                self.axes.east_north(*at),
            );
            if matches!(self.way, Way::Undecided) {
                self.way = self.decide(Coord::new(x, y)).ok_or(outside.clone())?;
            }
            if let Way::Through(transform) = &self.way {
                let (lon, lat) = transform.convert((x, y)).map_err(|_| outside)?;
                *at = [lon, lat]
                    .map(|degrees| (degrees * STEPS_PER_DEGREE).round() / STEPS_PER_DEGREE);
            }
        }
        Ok(())
    }

    fn decide(&mut self, first: Coord) -> Option<Way> {
        let (name, is_small) = (&self.name, first.x.abs() <= 180.0 && first.y.abs() <= 90.0);
        if self.crs.is_projected() && is_small && (first.x, first.y) != (0.0, 0.0) {
            self.note = Some(format!(
                "The coordinates are said to be in {name}, but look like degrees, and were taken \
                 as WGS 84: check them on the map."
            ));
            return Some(Way::AsWritten);
        }
        // The checks that follow tell best what is wrong with these.
        if self.crs.is_geographic()
            && (!is_small || self.crs.datum().epsg() == proj_core::datum::WGS84.epsg())
        {
            return Some(Way::AsWritten);
        }
        let here =
            SelectionOptions::new().with_area_of_interest(AreaOfInterest::source_crs_point(first));
        let transform = |options| {
            proj_wkt::transform_from_crs_strings_horizontal_with_selection_options(
                &self.standard,
                WGS_84,
                options,
            )
            .ok()
        };
        let (transform, doubt) = match transform(here) {
            Some(shifted) => {
                let accuracy = shifted.selected_operation().accuracy.map(|a| a.meters);
                let rough = accuracy.filter(|&metres| metres > GOOD_ENOUGH_M);
                let doubt = |metres| format!(" Its datum is shifted to within about {metres} m.");
                (shifted, rough.map(doubt))
            }
            None => (
                transform(SelectionOptions::new().with_coordinate_operation(no_shift(&self.crs)))?,
                Some(UNKNOWN_DATUM.into()),
            ),
        };
        self.note = Some(format!(
            "Converted from {name}.{}",
            doubt.unwrap_or_default()
        ));
        Some(Way::Through(Box::new(transform)))
    }
}

fn no_shift(crs: &CrsDef) -> CoordinateOperation {
    CoordinateOperation {
        id: None,
        name: "No shift".into(),
        source_crs_epsg: crs.base_geographic_crs_epsg(),
        target_crs_epsg: Some(4326),
        source_datum_epsg: None,
        target_datum_epsg: None,
        accuracy: None,
        areas_of_use: Default::default(),
        deprecated: false,
        preferred: true,
        approximate: true,
        superseded: false,
        domain: OperationDomain::HorizontalOnly,
        method: OperationMethod::Identity,
    }
}
