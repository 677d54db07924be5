//! What a serial port's modem lines mean to the radio: its key, and its squelch.

use anyhow::Result;
use clap::ValueEnum;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum OutputPin {
    Rts,
    Dtr,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum InputPin {
    Cts,
    Dsr,
    Dcd,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Wire<Pin> {
    pub(super) pin: Pin,
    pub(super) is_inverted: bool,
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Wiring {
    pub(super) ptt: Option<Wire<OutputPin>>,
    pub(super) carrier: Option<Wire<InputPin>>,
}

/// A serial port, as far as the bridge uses one.
pub(super) trait Pins {
    fn set(&mut self, pin: OutputPin, is_high: bool) -> Result<()>;
    fn is_high(&mut self, pin: InputPin) -> Result<bool>;
}

/// Dropping it unkeys the transmitter, so every way out of the bridge does, a panic included.
pub(super) struct Lines {
    pins: Option<Box<dyn Pins>>,
    wiring: Wiring,
}

impl Lines {
    /// For a radio that is voice-operated both ways.
    pub(super) fn none() -> Self {
        Self {
            pins: None,
            wiring: Wiring::default(),
        }
    }

    /// Takes a port that has just been opened, which raises both outputs.
    pub(super) fn new(mut pins: Box<dyn Pins>, wiring: Wiring) -> Result<Self> {
        if let Some(ptt) = wiring.ptt {
            pins.set(ptt.pin, ptt.is_inverted)?;
        }
        // Many interfaces key on either line.
        for spare in [OutputPin::Rts, OutputPin::Dtr] {
            if wiring.ptt.is_none_or(|ptt| ptt.pin != spare) {
                pins.set(spare, false)?;
            }
        }
        let pins = Some(pins);
        Ok(Self { pins, wiring })
    }

    pub(super) fn set_keyed(&mut self, is_keyed: bool) -> Result<()> {
        match (&mut self.pins, self.wiring.ptt) {
            (Some(pins), Some(ptt)) => pins.set(ptt.pin, is_keyed != ptt.is_inverted),
            _ => Ok(()),
        }
    }

    /// `None` if that line is not wired.
    pub(super) fn carrier(&mut self) -> Result<Option<bool>> {
        match (&mut self.pins, self.wiring.carrier) {
            (Some(pins), Some(wire)) => Ok(Some(pins.is_high(wire.pin)? != wire.is_inverted)),
            _ => Ok(None),
        }
    }
}

impl Drop for Lines {
    fn drop(&mut self) {
        if let Err(error) = self.set_keyed(false) {
            tracing::error!("the radio may still be transmitting: {error}");
        }
    }
}

#[cfg(test)]
mod tests {
    use std::{cell::RefCell, rc::Rc};

    use super::{
        InputPin::{Cts, Dcd},
        OutputPin::{Dtr, Rts},
        *,
    };

    /// It notes what is set. Of its inputs, DCD is high.
    #[derive(Clone, Default)]
    struct Port(Rc<RefCell<Vec<(OutputPin, bool)>>>);

    impl Pins for Port {
        fn set(&mut self, pin: OutputPin, is_high: bool) -> Result<()> {
            self.0.borrow_mut().push((pin, is_high));
            Ok(())
        }

        fn is_high(&mut self, pin: InputPin) -> Result<bool> {
            Ok(pin == Dcd)
        }
    }

    fn open(ptt: Option<(OutputPin, bool)>, carrier: Option<(InputPin, bool)>) -> (Lines, Port) {
        let wiring = Wiring {
            ptt: ptt.map(|(pin, is_inverted)| Wire { pin, is_inverted }),
            carrier: carrier.map(|(pin, is_inverted)| Wire { pin, is_inverted }),
        };
        let port = Port::default();
        (Lines::new(Box::new(port.clone()), wiring).unwrap(), port)
    }

    #[test]
    fn opening_unkeys_first_and_then_lowers_the_spare_line() {
        for (ptt, set) in [
            (Some((Rts, false)), [(Rts, false), (Dtr, false)]),
            (Some((Dtr, false)), [(Dtr, false), (Rts, false)]),
            (Some((Dtr, true)), [(Dtr, true), (Rts, false)]),
            (None, [(Rts, false), (Dtr, false)]),
        ] {
            let (_lines, port) = open(ptt, None);
            assert_eq!(port.0.take(), set, "{ptt:?}");
        }
    }

    #[test]
    fn a_keyed_transmitter_is_unkeyed_by_dropping_its_lines() {
        for is_inverted in [false, true] {
            let (mut lines, port) = open(Some((Rts, is_inverted)), None);
            port.0.take();
            lines.set_keyed(true).unwrap();
            drop(lines);
            assert_eq!(port.0.take(), [(Rts, !is_inverted), (Rts, is_inverted)]);
        }
    }

    #[test]
    fn the_carrier_is_read_from_its_own_pin_in_its_own_sense() {
        let carrier = |wire| open(None, wire).0.carrier().unwrap();
        assert_eq!(carrier(Some((Dcd, false))), Some(true));
        assert_eq!(carrier(Some((Dcd, true))), Some(false));
        assert_eq!(carrier(Some((Cts, false))), Some(false));
        assert_eq!(carrier(Some((Cts, true))), Some(true));
        assert_eq!(carrier(None), None);
    }
}
