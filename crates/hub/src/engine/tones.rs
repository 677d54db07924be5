//! How the alert tones sound.

use cordon_audio::melody;
use cordon_core::floor::AlertTone;

const REST: f32 = 0.0;

/// The notes in hertz and milliseconds, how often they are played, and how loud. The first three
/// and the marker have the pitch and rhythm that radio consoles use.
fn score(tone: AlertTone) -> (&'static [(f32, u32)], usize, f32) {
    match tone {
        AlertTone::HiLo => (&[(1500.0, 250), (800.0, 250)], 7, 0.3),
        AlertTone::Pulsed => (&[(1004.0, 250), (REST, 250)], 8, 0.3),
        // Short blasts for ten seconds, as air horns give the signal. Each rises, so that it is
        // never taken for another tone.
        AlertTone::Evacuation => (
            &[(900.0, 130), (1300.0, 130), (1800.0, 140), (REST, 100)],
            20,
            0.5,
        ),
        AlertTone::Marker => (&[(700.0, 500)], 1, 0.15),
        _ => (&[(1004.0, 3000)], 1, 0.3),
    }
}

pub(super) fn sound(tone: AlertTone) -> impl Iterator<Item = f32> {
    let (notes, times, amplitude) = score(tone);
    let mut notes = notes.repeat(times);
    notes.pop_if(|&mut (hz, _)| hz == REST);
    melody(notes).map(move |sample| sample * amplitude)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tones_last_as_long_as_those_of_a_radio_console() {
        use AlertTone::*;
        let ms = [Steady, HiLo, Pulsed, Evacuation, Marker].map(|tone| sound(tone).count() / 48);
        assert_eq!(ms, [3000, 3500, 3750, 9900, 500]);
    }
}
