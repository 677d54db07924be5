//! What a rule would do. It is fired on a copy of the state, so the answer includes all that it
//! would set off in turn.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::{
    Mishap, Occasion, RuleTerms, Trigger,
    commands::{save, to_be_judged},
    firing::fire_on,
    trigger::Level,
};
use crate::{
    Command, Context, Decision, Event, MemberId, Record, Refusal, RuleId, State, TalkgroupId,
    Timestamp,
    alerts::{AlertEvent, RaiseDistress},
    checks::{CheckEvent, CheckKind},
    members::Member,
    messages::MessageEvent,
    readings::{Reading, units},
    talkgroups::TalkgroupEvent,
};

#[derive(Debug, Clone, Serialize, Deserialize, TS, ToSchema)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct Rehearsal {
    pub rule: RuleTerms,
    /// Who is to set it off. By default, the first who would do so at once.
    pub subject: Option<MemberId>,
    /// The rule that it would replace.
    pub replaces: Option<RuleId>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct DryRun {
    /// Those who are past its threshold already, and would set it off as soon as it is saved.
    pub fires_now: BTreeSet<MemberId>,
    pub subject: Option<MemberId>,
    /// Empty if the rule needs a subject, and there is none or its `who` does not pick them.
    pub effects: Vec<Effect>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[serde(tag = "effect", rename_all = "snake_case")]
#[ts(rename = "RuleEffect")]
#[non_exhaustive]
pub enum Effect {
    Warning {
        text: String,
        members: BTreeSet<MemberId>,
    },
    Distress {
        member: MemberId,
    },
    /// These join it.
    Talkgroup {
        name: String,
        members: BTreeSet<MemberId>,
    },
    Check {
        kind: CheckKind,
        members: BTreeSet<MemberId>,
    },
}

impl State {
    /// Takes the state, because it spoils it. Being free of consequence, it must not tell who is
    /// near a hidden member or whom they are near, so they are left out wherever a rule measures.
    pub fn dry_run(mut self, context: Context, rehearsal: Rehearsal) -> Result<DryRun, Refusal> {
        let measures = matches!(rehearsal.rule.when, Trigger::Nearing { .. });
        let rules = self.rules.iter().map(|rule| &rule.terms);
        let selectors = rules
            .chain([&rehearsal.rule])
            .flat_map(RuleTerms::selectors);
        let selectors: Vec<_> = selectors.collect();
        let withheld = self.members.ids_where(|member| {
            (measures && member.is_hidden()) || selectors.iter().any(|who| who.would_expose(member))
        });
        let withheld = BTreeSet::from_iter(withheld);
        let (mut run, records) = self.execute(context, Rehearse(rehearsal, &withheld))?;
        run.effects = self.effects(&records, &withheld);
        Ok(run)
    }

    fn effects(&self, records: &[Record], withheld: &BTreeSet<MemberId>) -> Vec<Effect> {
        let joined = |record: &Record| match record.event {
            Event::Talkgroup(TalkgroupEvent::TalkgroupJoined { talkgroup, member }) => {
                Some((talkgroup, member))
            }
            _ => None,
        };
        let mut told = BTreeSet::<TalkgroupId>::new();
        let effect = |record: &Record| {
            Some(match &record.event {
                Event::Message(MessageEvent::WarningSent {
                    recipients,
                    wording,
                    ..
                }) => Effect::Warning {
                    text: wording.text.clone(),
                    members: recipients - withheld,
                },
                &Event::Alert(AlertEvent::DistressRaised { member, .. }) => {
                    Effect::Distress { member }
                }
                Event::Check(CheckEvent::CheckAsked { kind, members, .. }) => Effect::Check {
                    kind: *kind,
                    members: members - withheld,
                },
                _ => {
                    let (group, _) = joined(record).filter(|&(group, _)| told.insert(group))?;
                    let all = records.iter().filter_map(joined);
                    let members = all.filter_map(|(to, member)| (to == group).then_some(member));
                    Effect::Talkgroup {
                        name: self.talkgroups.get(group).ok()?.name.clone(),
                        members: &BTreeSet::from_iter(members) - withheld,
                    }
                }
            })
        };
        records.iter().filter_map(effect).collect()
    }
}

struct Rehearse<'a>(Rehearsal, &'a BTreeSet<MemberId>);

impl Command for Rehearse<'_> {
    type Output = DryRun;

    fn decide(self, decision: &mut Decision<'_>) -> Result<DryRun, Refusal> {
        let Self(mut rehearsal, withheld) = self;
        let state = decision.state();
        if let Some(subject) = rehearsal.subject {
            state.members.in_view("subject", subject)?;
        }
        let id = rehearsal.replaces.unwrap_or(state.rules.last.next());
        rehearsal.rule.paused = false;
        save(decision, id, rehearsal.rule)?;

        let (state, now) = (decision.state(), decision.now);
        let rule = state.rules.get(id)?.clone();
        let when = &rule.terms.when;
        let is_past = |member: &&Member| {
            when.level(member, state) == Some(Level::Past)
                && now.since(when.held_since(member, now)) >= when.hold()
                && rule.admits(member, state)
        };
        let past = state
            .members
            .each(to_be_judged(decision, id))
            .filter(is_past);
        let fires_now = &BTreeSet::from_iter(past.map(|member| member.id)) - withheld;
        let subject =
            (rehearsal.subject.or(fires_now.first().copied())).filter(|_| when.has_subject());

        let mut occasion = Occasion::of(&rule, subject, state);
        if !subject.is_some_and(|subject| fires_now.contains(&subject)) {
            occasion.reading = at_threshold(when, now);
        }
        let is_admitted = (occasion.subject(state)).is_some_and(|m| rule.admits(m, state));
        match (subject, when) {
            // Only a real alert has a rescue talkgroup to add to.
            (Some(member), Trigger::Mishap { event })
                if is_admitted && *event == Mishap::Distress =>
            {
                RaiseDistress::of(member).decide(decision)?;
                fire_on(decision, &rule, &occasion);
            }
            _ if is_admitted || !when.has_subject() => fire_on(decision, &rule, &occasion),
            _ => {}
        }
        Ok(DryRun {
            fires_now,
            subject,
            effects: Vec::new(),
        })
    }
}

/// Stands in for the reading that would set the rule off.
fn at_threshold(when: &Trigger, time: Timestamp) -> Option<Reading> {
    let Trigger::Reading {
        sensor,
        above,
        below,
        ..
    } = when
    else {
        return None;
    };
    Some(Reading {
        sensor: sensor.clone(),
        value: above.or(*below)?,
        unit: units::sensor(sensor).ok()?.1.symbol.to_owned(),
        time,
    })
}
