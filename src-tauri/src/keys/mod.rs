//! Ways to talk while the window is not in front.

pub(crate) mod command;
pub(crate) mod global;
