//! Placing, changing and removing markers.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{Audience, Figure, Marker, MarkerEvent, Origin, Symbol};
use crate::{
    Command, Decision, MarkerId, MemberId, Refusal, capabilities::Capability, refusal::at_most,
    text,
};

#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct MarkerTerms {
    pub name: String,
    pub figure: Figure,
    pub note: Option<String>,
    /// As `#rrggbb`.
    pub color: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<Symbol>,
    /// Only these, and the dispatchers, are to see it.
    pub to: Option<BTreeSet<MemberId>>,
    #[serde(skip)]
    pub origin: Option<Origin>,
}

impl MarkerTerms {
    /// For a name from another program, which is mended and not refused.
    pub fn new(name: &str, figure: Figure) -> Self {
        Self {
            name: text::salvaged_name(name, "Marker"),
            figure,
            note: None,
            color: None,
            symbol: None,
            to: None,
            origin: None,
        }
    }

    fn checked(self, id: MarkerId, decision: &Decision<'_>) -> Result<Marker, Refusal> {
        let note = self.note.unwrap_or_default().trim().to_owned();
        let limit = decision.limits.message_characters;
        at_most(note.chars().count(), limit, "characters in a note")?;
        text::check_color(self.color.as_deref())?;
        Ok(Marker {
            id,
            by: decision.caller()?.id,
            placed: decision.now,
            name: text::name("name", &self.name)?,
            note,
            color: self.color,
            symbol: self.symbol,
            figure: self.figure.checked().map_err(|r| r.within("figure"))?,
            audience: audience(decision, self.to)?,
            origin: self.origin,
        })
    }
}

/// New markers, with their ids, that nothing can refuse any more.
pub(crate) fn all_checked(
    all: Vec<MarkerTerms>,
    decision: &Decision<'_>,
) -> Result<Vec<Marker>, Refusal> {
    let markers = &decision.state().markers;
    if !all.is_empty() {
        let total = markers.by_id.len() + all.len();
        at_most(total, decision.limits.markers, "markers")?;
    }
    let mut id = markers.last;
    let numbered = all.into_iter().map(|terms| {
        id = id.next();
        terms.checked(id, decision)
    });
    numbered.collect()
}

/// One whose origin has been seen before takes the place of that marker.
#[derive(Debug, Clone)]
pub struct PlaceMarker(pub MarkerTerms);

impl Command for PlaceMarker {
    type Output = MarkerId;

    fn decide(self, decision: &mut Decision<'_>) -> Result<MarkerId, Refusal> {
        let Self(mut terms) = self;
        let markers = &decision.state().markers;
        let known = (terms.origin.as_ref()).and_then(|origin| markers.by_origin.get(&origin.uid));
        if let Some(&id) = known {
            // Sending it to somebody else does not take it from those who have it.
            match (&markers.get(id)?.audience, &mut terms.to) {
                (Audience::Members(old), Some(new)) => {
                    new.extend(
                        decision
                            .state()
                            .members
                            .each(old.iter().copied())
                            .map(|m| m.id),
                    );
                }
                (Audience::Members(_), None) => {}
                (_, to) => *to = None,
            }
            return ReplaceMarker(id, terms).decide(decision).map(|()| id);
        }
        let id = markers.last.next();
        for marker in all_checked(vec![terms], decision)?
            .into_iter()
            .map(Box::new)
        {
            decision.emit(MarkerEvent::MarkerPlaced { marker });
        }
        Ok(id)
    }
}

#[derive(Debug, Clone)]
pub struct ReplaceMarker(pub MarkerId, pub MarkerTerms);

impl Command for ReplaceMarker {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        let Self(id, terms) = self;
        let old = editable(decision, id)?;
        let mut new = terms.checked(id, decision)?;
        // A dispatcher's correction leaves it its author's, and shows it to nobody new.
        if new.by != old.by {
            (new.by, new.audience) = (old.by, old.audience.clone());
        }
        // The app that it came from still knows it by its uid, though no longer by its details.
        new.origin = new.origin.or_else(|| {
            let detail = String::new();
            old.origin.clone().map(|old| Origin { detail, ..old })
        });
        let placed = std::mem::replace(&mut new.placed, old.placed);
        if new != *old {
            if new.audience != old.audience {
                decision.emit(removal(old));
            }
            let marker = Box::new(Marker { placed, ..new });
            decision.emit(MarkerEvent::MarkerPlaced { marker });
        }
        Ok(())
    }
}

#[derive(Debug, Clone, Copy)]
pub struct RemoveMarker(pub MarkerId);

impl Command for RemoveMarker {
    type Output = ();

    fn decide(self, decision: &mut Decision<'_>) -> Result<(), Refusal> {
        decision.emit(removal(editable(decision, self.0)?));
        Ok(())
    }
}

fn removal(marker: &Marker) -> MarkerEvent {
    MarkerEvent::MarkerRemoved {
        marker: marker.id,
        name: marker.name.clone(),
        author: marker.by,
        audience: marker.audience.clone(),
    }
}

fn editable<'a>(decision: &'a Decision<'_>, id: MarkerId) -> Result<&'a Marker, Refusal> {
    let caller = decision.caller()?;
    let marker = decision.state().seen_by(caller.id)?.marker(id)?;
    match marker.by == caller.id || caller.role.dispatches() {
        true => Ok(marker),
        false => Err(Refusal::Forbidden(
            "only its author or a dispatcher can change a marker",
        )),
    }
}

/// A marker is shared as a message is, and goes as far as its author's capabilities let it.
fn audience(decision: &Decision<'_>, to: Option<BTreeSet<MemberId>>) -> Result<Audience, Refusal> {
    let (state, author) = (decision.state(), decision.caller()?);
    let require = |capability| author.policy.require(capability, state);
    require(Capability::ShareDispatcher)?;
    Ok(match to {
        Some(ids) => {
            state.members.check_all("to", &ids)?;
            state.require_open_between(author, &ids)?;
            let groups = state
                .talkgroups
                .of(author.id)
                .filter(|group| group.members.is_subset(&ids));
            let groups: Vec<_> = groups
                .filter(|_| author.policy.allows(Capability::ShareGroup))
                .collect();
            let is_singled_out = |id: &MemberId| {
                *id != author.id
                    && !state.members.dispatches(*id)
                    && !groups.iter().any(|group| group.members.contains(id))
            };
            if ids.iter().any(is_singled_out) {
                require(Capability::ShareIndividual)?;
            }
            Audience::Members(ids)
        }
        None if author.role.dispatches() => Audience::Everyone,
        None if author.policy.allows(Capability::ShareGroup) => Audience::Team,
        None => Audience::Members(BTreeSet::new()),
    })
}
