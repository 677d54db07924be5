//! How loud a stretch of sound is.

/// The quietest sound that moves a meter.
const FLOOR_DBFS: f32 = -60.0;

/// The RMS level in decibels from full scale. That of silence is minus infinity.
pub fn dbfs(samples: &[f32]) -> f32 {
    let power = samples.iter().map(|s| s * s).sum::<f32>() / samples.len() as f32;
    10.0 * power.log10()
}

/// Loudness for a meter: 0 at -60 dBFS RMS and below, rising evenly in decibels to 1 at full scale.
pub fn level(samples: &[f32]) -> f32 {
    let dbfs = dbfs(samples);
    if dbfs.is_nan() {
        return 0.0;
    }
    (1.0 - dbfs / FLOOR_DBFS).clamp(0.0, 1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_twenty_decibels_move_the_meter_a_third() {
        for (amplitude, thirds) in [(0.001, 0.0), (0.01, 1.0), (-0.1, 2.0), (1.0, 3.0)] {
            assert!((level(&[amplitude; 8]) - thirds / 3.0).abs() < 1e-4);
        }
    }

    #[test]
    fn nothing_moves_the_meter_off_its_scale() {
        assert_eq!(level(&[]), 0.0);
        assert_eq!(level(&[0.0]), 0.0);
        assert_eq!(level(&[f32::NAN]), 0.0);
        assert_eq!(level(&[40.0]), 1.0);
    }
}
