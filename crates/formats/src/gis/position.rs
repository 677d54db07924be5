//! What makes two numbers a position on the Earth, and a list of them a ring.

use super::Position;

#[derive(Debug, Clone, thiserror::Error)]
pub(super) enum PositionError {
    #[error("a coordinate is not a finite number")]
    NotFinite,
    #[error(
        "({0}, {1}) is not in degrees, and looks like projected metres or feet, but the file \
         names no projection; give its EPSG code, or export it again in WGS 84"
    )]
    Projected(f64, f64),
    #[error("({0}, {1}) lies outside its projection")]
    OutsideProjection(f64, f64),
    #[error("latitude {0} is beyond the pole, so latitude and longitude look swapped")]
    Swapped(f64),
    #[error("latitude {0} is beyond the pole; it must be between -90 and 90")]
    Latitude(f64),
    #[error("a ring has fewer than three corners")]
    TooFewCorners,
}

/// Closes a ring, if its author did not.
pub(super) fn close(ring: &mut Vec<Position>) -> Result<(), PositionError> {
    if let [first, .., last] = ring[..]
        && first != last
    {
        ring.push(first);
    }
    if ring.len() < 4 {
        return Err(PositionError::TooFewCorners);
    }
    Ok(())
}

/// Longitudes may run to ±360: that is how many programs draw across the antimeridian.
pub(super) fn check([lon, lat]: Position) -> Result<(), PositionError> {
    if !lon.is_finite() || !lat.is_finite() {
        Err(PositionError::NotFinite)
    } else if lon.abs() > 360.0 || lat.abs() > 360.0 {
        Err(PositionError::Projected(lon, lat))
    } else if lat.abs() <= 90.0 {
        Ok(())
    } else if lon.abs() <= 90.0 && lat.abs() <= 180.0 {
        Err(PositionError::Swapped(lat))
    } else {
        Err(PositionError::Latitude(lat))
    }
}
