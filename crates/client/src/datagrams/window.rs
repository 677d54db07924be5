//! Congestion control for a sender that cannot slow down.
//!
//! The usual controllers take a radio link's random loss for congestion, and shrink their window
//! until speech queues behind it. Voice is 5 kB a second for each call, and the hub throttles a
//! talker who sends more, so the window stays as it is.

use std::{any::Any, sync::Arc, time::Instant};

use quinn::congestion::{Controller, ControllerFactory};

const WINDOW_BYTES: u64 = 64 << 10;

#[derive(Debug, Clone, Copy)]
pub(super) struct Fixed;

impl ControllerFactory for Fixed {
    fn build(self: Arc<Self>, _: Instant, _: u16) -> Box<dyn Controller> {
        Box::new(Self)
    }
}

impl Controller for Fixed {
    fn on_congestion_event(&mut self, _: Instant, _: Instant, _: bool, _: u64) {}

    fn on_mtu_update(&mut self, _: u16) {}

    fn window(&self) -> u64 {
        WINDOW_BYTES
    }

    fn initial_window(&self) -> u64 {
        WINDOW_BYTES
    }

    fn clone_box(&self) -> Box<dyn Controller> {
        Box::new(Self)
    }

    fn into_any(self: Box<Self>) -> Box<dyn Any> {
        self
    }
}
