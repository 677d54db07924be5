//! The one transmit key, and who is holding it: the page, or something outside the window.

use std::time::{Duration, Instant};

use cordon_core::floor::Target;
use tokio::sync::watch;

use crate::{notice::ConsoleNotice, page::Page};

/// A desktop that repeats a held shortcut does so more often than this.
const SLOWEST_REPEAT: Duration = Duration::from_secs(1);

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Holder {
    Page,
    Outside,
}

/// What the global key, or the command, does.
#[derive(Debug, Clone, Copy, PartialEq, clap::ValueEnum, serde::Serialize, serde::Deserialize)]
pub(crate) enum Stroke {
    Down,
    Up,
    Toggle,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Press {
    /// Tells it from another press to the same target.
    pub(super) serial: u64,
    pub(super) to: Target,
    pub(super) holder: Holder,
}

#[derive(Debug, PartialEq)]
pub(super) struct NoTarget;

#[derive(Debug)]
pub(super) struct Key {
    press: watch::Sender<Option<Press>>,
    presses: u64,
    /// The press was refused or cut, and waits only to be let go.
    is_spent: bool,
    aim: Option<Target>,
    /// The last `Down`, if there has been no `Up` since.
    down_at: Option<Instant>,
    page: Page,
}

impl Key {
    pub(super) fn new(page: Page) -> Self {
        Self {
            press: watch::Sender::default(),
            presses: 0,
            is_spent: false,
            aim: None,
            down_at: None,
            page,
        }
    }

    pub(super) fn watch(&self) -> watch::Receiver<Option<Press>> {
        self.press.subscribe()
    }

    pub(super) fn aim(&mut self, to: Option<Target>) {
        self.aim = to;
    }

    pub(super) fn is_live(&self) -> bool {
        self.holder().is_some() && !self.is_spent
    }

    pub(super) fn press(&mut self, to: Target, holder: Holder) {
        self.presses += 1;
        let serial = self.presses;
        self.set(Some(Press { serial, to, holder }));
    }

    /// A holder lets go only of their own press.
    pub(super) fn release(&mut self, holder: Holder) {
        if self.holder() == Some(holder) {
            self.set(None);
        }
    }

    pub(super) fn stroke(&mut self, stroke: Stroke, now: Instant) -> Result<(), NoTarget> {
        let down_before =
            std::mem::replace(&mut self.down_at, (stroke == Stroke::Down).then_some(now));
        let is_repeat = down_before.is_some_and(|before| now - before < SLOWEST_REPEAT);
        match stroke {
            Stroke::Up => self.release(Holder::Outside),
            Stroke::Toggle if self.is_live() => self.set(None),
            Stroke::Down if self.is_live() || is_repeat => {}
            Stroke::Down | Stroke::Toggle => {
                self.press(self.aim.clone().ok_or(NoTarget)?, Holder::Outside);
            }
        }
        Ok(())
    }

    /// After a refusal or a cut, only a new press talks again. This is what undoes a latch.
    pub(super) fn spend(&mut self, press: &Press) {
        if self.press.borrow().as_ref() == Some(press) {
            self.is_spent = true;
            if press.holder == Holder::Outside {
                self.page.tell(ConsoleNotice::OutsideKey { to: None });
            }
        }
    }

    fn holder(&self) -> Option<Holder> {
        self.press.borrow().as_ref().map(|press| press.holder)
    }

    fn set(&mut self, press: Option<Press>) {
        let outside = press.as_ref().filter(|p| p.holder == Holder::Outside);
        if outside.is_some() || (self.is_live() && self.holder() == Some(Holder::Outside)) {
            let to = outside.map(|press| press.to.clone());
            self.page.tell(ConsoleNotice::OutsideKey { to });
        }
        self.is_spent = false;
        self.press.send_replace(press);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ALL: Target = Target::Everyone {};

    fn aimed_key() -> Key {
        let mut key = Key::new(Page::spawn());
        key.aim(Some(ALL));
        key
    }

    fn cut(key: &mut Key) {
        let press = key.watch().borrow().clone().unwrap();
        key.spend(&press);
    }

    #[tokio::test]
    async fn neither_holder_lets_go_for_the_other() {
        let (mut key, now) = (aimed_key(), Instant::now());
        key.stroke(Stroke::Down, now).unwrap();
        key.release(Holder::Page);
        assert!(key.is_live());

        key.press(ALL, Holder::Page);
        key.stroke(Stroke::Up, now).unwrap();
        assert!(key.is_live());
        key.release(Holder::Page);
        assert!(!key.is_live());
    }

    #[tokio::test]
    async fn a_key_that_repeats_does_not_talk_again_even_after_a_cut() {
        let (mut key, start) = (aimed_key(), Instant::now());
        let repeat =
            |key: &mut Key, ms| key.stroke(Stroke::Down, start + Duration::from_millis(ms));
        for ms in [0, 600, 1200] {
            repeat(&mut key, ms).unwrap();
        }
        cut(&mut key);
        repeat(&mut key, 1800).unwrap();
        assert_eq!((key.presses, key.is_live()), (1, false));

        // Its coming up was never reported, which must not cost the next press.
        repeat(&mut key, 9000).unwrap();
        assert!(key.is_live());
    }

    #[tokio::test]
    async fn after_a_cut_a_latch_is_open_and_the_next_toggle_talks() {
        let (mut key, now) = (aimed_key(), Instant::now());
        key.stroke(Stroke::Toggle, now).unwrap();
        cut(&mut key);
        for is_live in [true, false] {
            key.stroke(Stroke::Toggle, now).unwrap();
            assert_eq!(key.is_live(), is_live);
        }
    }

    #[tokio::test]
    async fn with_nobody_to_talk_to_it_stays_up() {
        let mut key = Key::new(Page::spawn());
        assert_eq!(key.stroke(Stroke::Toggle, Instant::now()), Err(NoTarget));
        assert!(!key.is_live());
    }
}
