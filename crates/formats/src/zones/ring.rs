//! What makes a list of positions a ring on the Earth.

/// Longitude and latitude, in degrees.
pub(super) type Position = [f64; 2];
pub(super) type Ring = Vec<Position>;
/// An outline, then its holes.
pub(super) type Polygon = Vec<Ring>;

#[derive(Debug, thiserror::Error)]
pub(super) enum RingError {
    #[error("a coordinate is not a finite number")]
    NotFinite,
    #[error(
        "({0}, {1}) is not in degrees, and looks like projected metres or feet; \
         export the file again in WGS 84 (EPSG:4326)"
    )]
    Projected(f64, f64),
    #[error(
        "latitude {0} is beyond the pole, so latitude and longitude look swapped; \
         longitude must come first"
    )]
    Swapped(f64),
    #[error("latitude {0} is beyond the pole; it must be between -90 and 90")]
    Latitude(f64),
    #[error("a ring has fewer than three corners")]
    TooFewCorners,
}

/// Checks a ring, and closes it if its author did not.
pub(super) fn close(mut ring: Ring) -> Result<Ring, RingError> {
    ring.iter().copied().try_for_each(check)?;
    if let [first, .., last] = ring[..]
        && first != last
    {
        ring.push(first);
    }
    if ring.len() < 4 {
        return Err(RingError::TooFewCorners);
    }
    Ok(ring)
}

/// Longitudes may run to ±360: that is how many programs draw across the antimeridian.
fn check([lon, lat]: Position) -> Result<(), RingError> {
    if !lon.is_finite() || !lat.is_finite() {
        Err(RingError::NotFinite)
    } else if lon.abs() > 360.0 || lat.abs() > 360.0 {
        Err(RingError::Projected(lon, lat))
    } else if lat.abs() <= 90.0 {
        Ok(())
    } else if lon.abs() <= 90.0 && lat.abs() <= 180.0 {
        Err(RingError::Swapped(lat))
    } else {
        Err(RingError::Latitude(lat))
    }
}
