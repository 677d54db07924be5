//! A key that works in every window. A foot switch is such a key.

use std::{
    cell::RefCell,
    env,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use global_hotkey::{
    Error, GlobalHotKeyEvent, GlobalHotKeyManager, HotKeyState,
    hotkey::{Code, HotKey, Modifiers},
};

use crate::{
    notice::GlobalKeyStatus,
    radio::{Radio, Stroke},
    settings::RadioSettings,
};

thread_local! {
    /// Windows and macOS serve a global key only on the thread of the event loop.
    static BOUND: RefCell<Option<Binding>> = const { RefCell::new(None) };
}

#[derive(Debug)]
pub(crate) struct GlobalKey {
    radio: Arc<Radio>,
    latches: Arc<AtomicBool>,
}

impl GlobalKey {
    pub(crate) fn new(radio: Arc<Radio>) -> Self {
        let latches = Arc::new(AtomicBool::new(false));
        let (keyed, is_latch) = (Arc::clone(&radio), Arc::clone(&latches));
        // A held key's repeats are not reported.
        GlobalHotKeyEvent::set_event_handler(Some(move |event: GlobalHotKeyEvent| {
            let stroke = match (event.state, is_latch.load(Ordering::Relaxed)) {
                (HotKeyState::Pressed, false) => Stroke::Down,
                (HotKeyState::Released, false) => Stroke::Up,
                (HotKeyState::Pressed, true) => Stroke::Toggle,
                (HotKeyState::Released, true) => return,
            };
            // The radio tells the talker itself.
            keyed.stroke(stroke).ok();
        }));
        Self { radio, latches }
    }

    /// Must be called on the main thread.
    pub(crate) fn configure(&self, settings: &RadioSettings) -> GlobalKeyStatus {
        let wanted = settings.global_key.as_ref();
        let was_latch = self.latches.swap(settings.latch, Ordering::Relaxed);
        BOUND.with_borrow_mut(|bound| {
            let unbound = bound
                .take_if(|binding| Some(&binding.name) != wanted)
                .map(drop);
            // If the key is down now, its coming up would go unheard.
            if unbound.is_some() || was_latch != settings.latch {
                self.radio.stroke(Stroke::Up).ok();
            }
            let Some(key) = wanted.cloned() else {
                return GlobalKeyStatus::Off;
            };
            match bound.take().map_or_else(|| Binding::new(&key), Ok) {
                Ok(binding) => {
                    *bound = Some(binding);
                    GlobalKeyStatus::Bound { key }
                }
                Err(detail) => GlobalKeyStatus::Unavailable { detail },
            }
        })
    }
}

/// Dropping it gives the key back to the desktop.
struct Binding {
    name: String,
    key: HotKey,
    manager: GlobalHotKeyManager,
}

impl Binding {
    fn new(name: &str) -> Result<Self, String> {
        let key = parse(name)?;
        if is_wayland() {
            return Err("Wayland gives no program a global key; \
                bind the command in the desktop's shortcut settings"
                .to_owned());
        }
        let bound = GlobalHotKeyManager::new().and_then(|manager| {
            manager.register(key)?;
            let name = name.to_owned();
            Ok(Self { name, key, manager })
        });
        bound.map_err(|error| match error {
            Error::AlreadyRegistered(_) => {
                format!("another program has {name}; choose another key")
            }
            other => format!("{name} cannot be bound ({other}); choose another key"),
        })
    }
}

impl Drop for Binding {
    fn drop(&mut self) {
        if let Err(error) = self.manager.unregister(self.key) {
            tracing::warn!(%error, "the global key could not be given back");
        }
    }
}

/// There a key can be bound through XWayland, but is seen only while an X window is in front.
fn is_wayland() -> bool {
    env::var_os("WAYLAND_DISPLAY").is_some_and(|display| !display.is_empty())
        || env::var_os("XDG_SESSION_TYPE").is_some_and(|session| session == "wayland")
}

fn parse(name: &str) -> Result<HotKey, String> {
    let key: HotKey =
        (name.parse()).map_err(|_| format!("{name} cannot be a global key; choose another"))?;
    let is_chord = (key.mods).intersects(Modifiers::CONTROL | Modifiers::ALT | Modifiers::META);
    match is_chord || is_spare(key.key) {
        true => Ok(key),
        false => Err(format!(
            "typing {name} would transmit; choose a function key, or add Control or Alt"
        )),
    }
}

/// Whether nobody presses this key to write.
fn is_spare(code: Code) -> bool {
    let name = code.to_string();
    let is_function = (name.strip_prefix('F')).is_some_and(|number| number.parse::<u8>().is_ok());
    is_function
        || name.starts_with("Media")
        || name.starts_with("AudioVolume")
        || matches!(
            code,
            Code::Pause | Code::ScrollLock | Code::Insert | Code::PrintScreen
        )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_that_is_used_in_typing_is_refused() {
        for name in [
            "Space",
            "KeyF",
            "Digit1",
            "Shift+KeyT",
            "Enter",
            "Numpad0",
            "Comma",
        ] {
            assert!(parse(name).unwrap_err().contains("typing"), "{name}");
        }
    }

    #[test]
    fn spare_keys_and_chords_are_taken_and_nonsense_is_not() {
        for name in [
            "F9",
            "F24",
            "Pause",
            "Control+Space",
            "Control+Shift+KeyT",
            "Meta+KeyT",
        ] {
            assert!(parse(name).is_ok(), "{name}");
        }
        for name in ["", "Control+", "Control+Shift", "Pedal"] {
            assert!(parse(name).is_err(), "{name}");
        }
    }
}
