//! The messages of the live stream, apart from [voice](crate::floor::VoicePacket).
//!
//! Both ends ignore a message of a type that they do not know.

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    MarkerId, MemberId, OverlayId, RuleId, TalkgroupId, Timestamp, TransmissionId, ZoneId,
    alerts::Alert,
    capabilities::Policy,
    checks::Check,
    floor::{EndReason, Target, Transmission},
    markers::Marker,
    messages::Message,
    overlays::Overlay,
    positions::Position,
    rules::Rule,
    settings::Settings,
    sight::{Agenda, CardView, MemberView, OpenCard},
    talkgroups::Talkgroup,
    zones::Zone,
};

/// From the hub to a console or device.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Update {
    /// Replaces all that the client knew. It opens every connection, and may come at any time.
    Snapshot {
        /// Tells this hub from every other. Ids mean something only within one hub.
        hub: String,
        /// New with each start of the hub. Sequence numbers of another epoch may have been lost.
        epoch: String,
        /// False while the journal cannot be written.
        recording: bool,
        #[serde(flatten)]
        picture: Picture,
    },
    Changes(Changes),
    /// Tells a quiet link from a dead one. It comes every five seconds, and every second to a
    /// client that holds the floor.
    Heartbeat {
        time: Timestamp,
    },
    Recording {
        recording: bool,
    },
    /// The viewer's own policy, to be obeyed and acknowledged.
    Policy(Policy),
    /// A transmission has begun, or has reached the viewer, or its audience has changed.
    /// It comes before the first voice packet.
    Transmission(Transmission),
    /// It is over, at least for this viewer. It follows the last voice packet.
    TransmissionEnded {
        id: TransmissionId,
        reason: EndReason,
    },
    FloorGranted {
        request: u32,
        transmission: TransmissionId,
        /// The hub cuts the transmission after this long.
        limit_ms: u64,
    },
    FloorRefused {
        request: u32,
        code: String,
        detail: String,
    },
    /// The answer to `queue` while the floor is busy. It comes again when the position changes,
    /// and a grant or a refusal follows.
    #[non_exhaustive]
    FloorQueued {
        request: u32,
        /// From 1.
        position: u32,
    },
    /// New ones, and those whose marks have changed. Each connection begins with those that no
    /// device has marked as delivered.
    #[non_exhaustive]
    Messages {
        messages: Vec<Message>,
    },
    /// New ones, and those that have changed or been cleared. They may overtake other news.
    #[non_exhaustive]
    Alerts {
        alerts: Vec<Alert>,
    },
    /// New ones, and those that have changed or closed.
    #[non_exhaustive]
    Checks {
        checks: Vec<Check>,
    },
    /// A dispatcher wants a position now. It is told again on each connection until one has come.
    Locate,
    /// The answer to `datagrams`: how to join QUIC, on the stream's own port, to this connection.
    #[non_exhaustive]
    DatagramOffer {
        /// The SHA-256 of the certificate that QUIC will show.
        fingerprint: String,
        /// To be sent, once, as the first unidirectional stream.
        ticket: String,
    },
    /// Replaces the picture's.
    Agenda(Agenda),
    /// One of the open cards, when it is opened and whenever it changes.
    #[non_exhaustive]
    Card {
        member: MemberId,
        r#as: Option<MemberId>,
        /// `null` if the viewer knows of no such member.
        view: Option<CardView>,
    },
}

impl Update {
    pub fn floor_queued(request: u32, position: u32) -> Self {
        Self::FloorQueued { request, position }
    }

    pub fn messages(messages: Vec<Message>) -> Self {
        Self::Messages { messages }
    }

    pub fn alerts(alerts: Vec<Alert>) -> Self {
        Self::Alerts { alerts }
    }

    pub fn checks(checks: Vec<Check>) -> Self {
        Self::Checks { checks }
    }

    pub fn datagram_offer(fingerprint: String, ticket: String) -> Self {
        Self::DatagramOffer {
            fingerprint,
            ticket,
        }
    }
}

/// From a console or device to the hub.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Signal {
    /// Asks for the floor, and lets go of any that this connection holds.
    Press {
        /// Any number; the answer repeats it.
        request: u32,
        to: Target,
    },
    /// As `press`, but waits in line if the floor is busy.
    Queue {
        request: u32,
        to: Target,
    },
    /// Lets go of the floor, or leaves the line.
    Release,
    /// Asks to carry voice as QUIC datagrams. A hub that cannot does not answer.
    Datagrams,
    Acknowledge {
        revision: u32,
    },
    /// Names all the cards that this connection is to follow, eight at most.
    OpenCards {
        cards: Vec<OpenCard>,
    },
}

/// All that one viewer follows live.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Picture {
    pub seq: u64,
    /// The hub's clock, by which the age of a position is told.
    pub time: Timestamp,
    pub me: MemberId,
    pub settings: Settings,
    pub members: Vec<MemberView>,
    /// Who is inside is told by each member's `zones`.
    pub zones: Vec<Zone>,
    pub talkgroups: Vec<Talkgroup>,
    pub transmissions: Vec<Transmission>,
    /// Those that are not cleared, oldest first.
    #[serde(default)]
    pub alerts: Vec<Alert>,
    /// The open ones, and the last few that closed.
    #[serde(default)]
    pub checks: Vec<Check>,
    #[serde(default)]
    pub rules: Vec<Rule>,
    #[serde(default)]
    pub markers: Vec<Marker>,
    #[serde(default)]
    pub overlays: Vec<Overlay>,
    #[serde(default)]
    pub agenda: Agenda,
}

/// Whole objects that replace, or add to, those of the picture.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Changes {
    pub seq: u64,
    pub time: Timestamp,
    pub members: Vec<MemberView>,
    /// Members of whom only the position has changed.
    pub moves: Vec<Move>,
    pub zones: Vec<Zone>,
    pub talkgroups: Vec<Talkgroup>,
    pub removed_members: Vec<MemberId>,
    pub removed_zones: Vec<ZoneId>,
    pub removed_talkgroups: Vec<TalkgroupId>,
    pub settings: Option<Settings>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[ts(optional, as = "Option<Vec<Rule>>")]
    pub rules: Vec<Rule>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[ts(optional, as = "Option<Vec<RuleId>>")]
    pub removed_rules: Vec<RuleId>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[ts(optional, as = "Option<Vec<Marker>>")]
    pub markers: Vec<Marker>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[ts(optional, as = "Option<Vec<MarkerId>>")]
    pub removed_markers: Vec<MarkerId>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[ts(optional, as = "Option<Vec<Overlay>>")]
    pub overlays: Vec<Overlay>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[ts(optional, as = "Option<Vec<OverlayId>>")]
    pub removed_overlays: Vec<OverlayId>,
}

impl Changes {
    pub(crate) fn none(seq: u64, time: Timestamp) -> Self {
        Self {
            seq,
            time,
            members: Vec::new(),
            moves: Vec::new(),
            zones: Vec::new(),
            talkgroups: Vec::new(),
            removed_members: Vec::new(),
            removed_zones: Vec::new(),
            removed_talkgroups: Vec::new(),
            settings: None,
            rules: Vec::new(),
            removed_rules: Vec::new(),
            markers: Vec::new(),
            removed_markers: Vec::new(),
            overlays: Vec::new(),
            removed_overlays: Vec::new(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Move {
    pub member: MemberId,
    pub position: Position,
}
