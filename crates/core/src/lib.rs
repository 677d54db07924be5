//! Every rule of Cordon, with no I/O, clock, threads or randomness of its own.
//!
//! [`State::execute`] takes a [`Command`] and answers with [`Record`]s of what happened.
//! [`State::apply`] folds those records back into the same state. [`Sight`] is the only way to
//! read it, and always on behalf of one viewer.

pub mod accounts;
pub mod alerts;
pub mod answers;
pub mod capabilities;
pub mod cards;
pub mod checks;
pub mod disclosure;
pub mod floor;
pub mod guests;
pub mod imports;
pub mod incidents;
pub mod joining;
pub mod maps;
pub mod markers;
pub mod members;
pub mod messages;
pub mod overlays;
pub mod positions;
pub mod readings;
pub mod remote;
pub mod rules;
pub mod selectors;
pub mod settings;
pub mod sight;
pub mod stream;
pub mod talkgroups;
pub mod upkeep;
pub mod warnings;
pub mod zones;

mod command;
mod event;
mod ids;
mod index;
mod limits;
mod pairs;
mod place;
mod refusal;
mod state;
mod text;
mod time;

pub use command::{Actor, Command, Context, Decision};
pub use event::{Content, Event, Record};
pub use ids::{
    AlertId, ApplicantId, CheckId, ClipId, DeviceId, DisclosureId, GuestLinkId, IncidentId,
    MalformedId, MarkerId, MemberId, MessageId, OverlayId, PatchId, PresetId, RequestId, RuleId,
    TalkgroupId, TransmissionId, ZoneId,
};
pub use limits::Limits;
pub use place::Place;
pub use refusal::Refusal;
pub use sight::Sight;
pub use state::State;
pub use time::Timestamp;
