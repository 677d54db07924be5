//! Clips: the pictures and recordings that are kept ready for warnings.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use crate::{
    ClipId, Command, Decision, Record, Refusal, floor,
    messages::{Attachment, MediaKind},
    refusal::at_most,
    text,
};

const MOST_CLIPS: usize = 200;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Clip {
    pub id: ClipId,
    pub name: String,
    pub kind: ClipKind,
    pub content_type: String,
    pub bytes: u64,
    /// 0 for a picture.
    pub duration_ms: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ClipKind {
    Picture,
    /// Ogg Opus.
    Voice,
}

impl Clip {
    /// A warning must be over before the next has waited too long.
    pub const LONGEST_S: usize = 30;

    pub fn attachment(&self) -> Attachment {
        let (kind, extension) = match self.kind {
            ClipKind::Picture => (MediaKind::Picture, self.content_type.rsplit('/').next()),
            ClipKind::Voice => (MediaKind::File, Some("opus")),
        };
        Attachment {
            name: text::file_name(&format!("{}.{}", self.name, extension.unwrap_or_default())),
            kind,
            content_type: self.content_type.clone(),
            bytes: self.bytes,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Kept {
    pub(crate) clip: Clip,
    /// The record beside which the journal keeps it.
    pub(crate) file: u64,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Clips {
    by_id: BTreeMap<ClipId, Kept>,
    last: ClipId,
}

impl Clips {
    pub(crate) fn get(&self, id: ClipId) -> Result<&Kept, Refusal> {
        let kept = self.by_id.get(&id);
        kept.ok_or_else(|| Refusal::not_found("clip", id))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Clip> {
        self.by_id.values().map(|kept| &kept.clip)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum ClipEvent {
    /// The journal keeps the file beside this record.
    #[non_exhaustive]
    ClipSaved { clip: Clip },
    #[non_exhaustive]
    ClipDeleted { clip: ClipId, name: String },
}

impl ClipEvent {
    pub(crate) fn apply(&self, clips: &mut Clips, record: &Record) {
        match self {
            Self::ClipSaved { clip } => {
                let (clip, file) = (clip.clone(), record.seq);
                clips.last = clip.id;
                clips.by_id.insert(clip.id, Kept { clip, file });
            }
            Self::ClipDeleted { clip, .. } => drop(clips.by_id.remove(clip)),
        }
    }
}

/// Says what the file is. Its bytes go to the journal, and never through the core.
#[derive(Debug, Clone)]
pub struct SaveClip(Clip);

impl SaveClip {
    pub fn picture(name: &str, content_type: &str, bytes: u64) -> Self {
        Self(Clip {
            id: ClipId::default(),
            name: name.to_owned(),
            kind: ClipKind::Picture,
            content_type: content_type.to_owned(),
            bytes,
            duration_ms: 0,
        })
    }

    pub fn voice(name: &str, duration_ms: u32, bytes: u64) -> Self {
        Self(Clip {
            kind: ClipKind::Voice,
            duration_ms,
            ..Self::picture(name, "audio/ogg", bytes).0
        })
    }
}

impl Command for SaveClip {
    type Output = Clip;

    fn decide(self, decision: &mut Decision<'_>) -> Result<Clip, Refusal> {
        let Self(mut clip) = self;
        decision.role()?.require_dispatcher()?;
        let clips = &decision.state().clips;
        at_most(clips.by_id.len() + 1, MOST_CLIPS, "clips")?;
        let seconds = clip.duration_ms.div_ceil(1000) as usize;
        at_most(seconds, Clip::LONGEST_S, "seconds in a recorded warning")?;
        (clip.id, clip.name) = (clips.last.next(), text::name("name", &clip.name)?);
        decision.emit(ClipEvent::ClipSaved { clip: clip.clone() });
        Ok(clip)
    }
}

/// Warnings that were sent with it keep it.
#[derive(Debug, Clone, Copy)]
pub struct DeleteClip(pub ClipId);

impl Command for DeleteClip {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(clip) = self;
        decision.role()?.require_dispatcher()?;
        let state = decision.state();
        let name = state.clips.get(clip)?.clip.name.clone();
        state
            .rules
            .require_none(&name, |rule| rule.uses_clip(clip))?;
        decision.emit(ClipEvent::ClipDeleted { clip, name });
        Ok(())
    }
}

/// Plays a recording to the dispatcher who asks, and to nobody else.
#[derive(Debug, Clone, Copy)]
pub struct Audition(pub ClipId);

impl Command for Audition {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(clip) = self;
        let caller = decision.caller()?;
        caller.role.require_dispatcher()?;
        if decision.state().clips.get(clip)?.clip.kind != ClipKind::Voice {
            return Err(Refusal::invalid("clip", "is a picture, and has no sound"));
        }
        floor::play_clip(decision, caller.id, clip, [caller.id].into());
        Ok(())
    }
}
