//! What the rules come to for one viewer. It is worked out once, and then asked about many cards.

use super::{DisclosureRule, Mode, RequestState};
use crate::{
    Decision, MemberId, State,
    cards::Fields,
    members::{Member, Role},
    selectors::Selector,
};

/// A rule that admits the viewer to some cards.
#[derive(Debug, Clone)]
struct Opening<'a> {
    rule: &'a DisclosureRule,
    fields: Fields,
    subjects: Selector,
}

#[derive(Debug, Clone)]
pub(crate) struct Access<'a> {
    state: &'a State,
    viewer: MemberId,
    /// What is open on every card, at least for now.
    everywhere: Fields,
    openings: Vec<Opening<'a>>,
}

impl State {
    /// What is open to a member on every card, whatever happens in the field.
    pub(crate) fn clearance(&self, member: &Member) -> Fields {
        if member.role == Role::Admin {
            return Fields::WHOLE;
        }
        let mut clearance = Fields::default();
        for DisclosureRule { terms, .. } in self.disclosures.rules() {
            if clearance.is_whole() {
                break;
            }
            if terms.is_on() && terms.viewer.picks(member, self) && terms.is_standing() {
                clearance.add(&terms.opens());
            }
        }
        clearance
    }

    pub(crate) fn access(&self, viewer: &Member) -> Access<'_> {
        self.access_by(viewer, self.disclosures.rules())
    }

    /// As [`access`](Self::access), and quicker, but good for this one card only.
    pub(crate) fn access_to(&self, viewer: &Member, subject: &Member) -> Access<'_> {
        let is_about_them = |rule: &&DisclosureRule| {
            (rule.terms.subject.as_ref()).is_none_or(|who| who.picks(subject, self))
        };
        self.access_by(viewer, self.disclosures.rules().filter(is_about_them))
    }

    /// Picks those whose position a rule opens to the viewer.
    pub(crate) fn located_for(&self, viewer: &Member) -> Vec<Selector> {
        let locating = self.disclosures.rules().filter(|rule| rule.terms.locates());
        let openings = self.access_by(viewer, locating).openings.into_iter();
        openings.map(|opening| opening.subjects).collect()
    }

    fn access_by<'a>(
        &'a self,
        viewer: &Member,
        rules: impl Iterator<Item = &'a DisclosureRule>,
    ) -> Access<'a> {
        let mut access = Access {
            state: self,
            viewer: viewer.id,
            everywhere: if viewer.role == Role::Admin {
                Fields::WHOLE
            } else {
                Fields::default()
            },
            openings: Vec::new(),
        };
        for rule in rules {
            if access.everywhere.is_whole() && viewer.role.dispatches() {
                break;
            }
            let Some(mut all) = rule.conditions_for(viewer, self) else {
                continue;
            };
            if rule.terms.mode == Mode::Confirm {
                let theirs = (self.disclosures.requests())
                    .filter(|r| (r.rule, r.viewer) == (rule.id, viewer.id));
                let granted = theirs.filter(|request| request.state == RequestState::Granted);
                let members = granted.map(|request| request.member).collect();
                all.insert(0, Selector::Members { members });
            }
            let (fields, subjects) = (rule.terms.opens(), Selector::All { all });
            if subjects == Selector::EVERYONE {
                access.everywhere.add(&fields);
            }
            access.openings.push(Opening {
                rule,
                fields,
                subjects,
            });
        }
        access
    }
}

impl Decision<'_> {
    /// To the caller, now.
    pub(crate) fn fields_open_on(&self, subject: &Member) -> Fields {
        let open = |caller| self.state().access_to(caller, subject).fields_of(subject);
        self.caller().map_or(Fields::WHOLE, open)
    }
}

impl DisclosureRule {
    /// Whether it holds between these two, confirmed or not.
    pub(crate) fn holds(&self, viewer: &Member, subject: &Member, state: &State) -> bool {
        let all = self.conditions_for(viewer, state);
        all.is_some_and(|all| Selector::All { all }.discloses(subject, state))
    }

    /// What a subject must meet. `None` if it admits this viewer to nobody.
    fn conditions_for(&self, viewer: &Member, state: &State) -> Option<Vec<Selector>> {
        let terms = Some(&self.terms).filter(|terms| terms.is_on())?;
        let between = Some(terms.viewer.subjects_for(viewer, state))
            .filter(|who| *who != Selector::NOBODY)?;
        let all = [between].into_iter().chain(terms.subject.clone());
        Some(all.filter(|who| *who != Selector::EVERYONE).collect())
    }
}

impl Selector {
    /// A card that opened as one came near would give away a position that is hidden.
    pub(crate) fn discloses(&self, subject: &Member, state: &State) -> bool {
        self.picks(subject, state) && !self.would_expose(subject)
    }
}

impl Access<'_> {
    pub(crate) fn fields_of(&self, subject: &Member) -> Fields {
        if subject.id == self.viewer || self.everywhere.is_whole() {
            return Fields::WHOLE;
        }
        let mut open = self.everywhere.clone();
        for opening in &self.openings {
            if opening.subjects.discloses(subject, self.state) {
                open.add(&opening.fields);
            }
        }
        open
    }

    pub(crate) fn locates(&self, subject: &Member) -> bool {
        let mut locating = self
            .openings
            .iter()
            .filter(|opening| opening.rule.terms.locates());
        locating.any(|opening| opening.subjects.discloses(subject, self.state))
    }

    /// A quick test of whose cards have this one field open.
    pub(crate) fn to_field(&self, field: &str) -> impl Fn(&Member) -> bool + use<'_> {
        let is_open = self.everywhere.has(field);
        let openings = self
            .openings
            .iter()
            .filter(|opening| opening.fields.has(field));
        let subjects: Vec<_> = openings.map(|opening| &opening.subjects).collect();
        move |subject| {
            is_open
                || subject.id == self.viewer
                || subjects
                    .iter()
                    .any(|who| who.discloses(subject, self.state))
        }
    }

    /// Those whose position a rule opens.
    pub(crate) fn located(&self) -> impl Iterator<Item = &Member> {
        let locating = self
            .openings
            .iter()
            .filter(|opening| opening.rule.terms.locates());
        locating.flat_map(|opening| opening.subjects.pick_all(self.state))
    }
}
