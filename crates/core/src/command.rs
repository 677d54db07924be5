//! The one way to change anything: a command, from somebody, at some time.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Event, Limits, MemberId, Record, Refusal, RuleId, State, Timestamp,
    capabilities::{self, Doubt},
    floor, incidents,
    members::{Member, Role},
    rules::{self, Cue},
    selectors::{self, Fact},
};

/// Who asks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Actor {
    /// The hub itself: its start, its timers and its connections.
    Hub,
    Member(MemberId),
}

/// All that the core is told about the world outside.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Context {
    pub actor: Actor,
    pub now: Timestamp,
    pub limits: Limits,
}

impl Context {
    pub fn new(actor: Actor, now: Timestamp, limits: Limits) -> Self {
        Self { actor, now, limits }
    }
}

/// Something that can be asked for. Each feature defines its own.
pub trait Command {
    type Output;

    /// Checks everything first and emits afterwards, so that a refusal changes nothing.
    fn decide(self, decision: &mut Decision<'_>) -> Result<Self::Output, Refusal>;
}

/// A command being decided. It reads the state freely, but changes it only by emitting events.
#[derive(Debug)]
pub struct Decision<'a> {
    state: &'a mut State,
    actor: Actor,
    pub(crate) now: Timestamp,
    pub(crate) limits: Limits,
    records: Vec<Record>,
    /// How many of the records selectors and rules have seen.
    settled: usize,
    /// Members whose policy may no longer be what is due.
    doubts: BTreeMap<MemberId, Doubt>,
    /// Members who may have come to be, or ceased to be, where they lack the access level.
    suspects: BTreeSet<MemberId>,
    /// The rules that have fired, and for whom. None does so twice, so they cannot loop.
    pub(crate) fired: BTreeSet<(RuleId, Option<MemberId>)>,
}

impl State {
    /// Carries out a command, and returns its answer with the records to append to the journal.
    pub fn execute<C: Command>(
        &mut self,
        context: Context,
        command: C,
    ) -> Result<(C::Output, Vec<Record>), Refusal> {
        if let Actor::Member(id) = context.actor {
            self.members.get(id).map_err(|_| Refusal::UnknownViewer)?;
        }
        let mut decision = Decision {
            state: self,
            actor: context.actor,
            now: context.now,
            limits: context.limits,
            records: Vec::new(),
            settled: 0,
            doubts: BTreeMap::new(),
            suspects: BTreeSet::new(),
            fired: BTreeSet::new(),
        };
        let output = command.decide(&mut decision).inspect_err(|refusal| {
            debug_assert!(decision.records.is_empty(), "emitted before: {refusal}");
        })?;
        decision.settle();
        if decision.records.iter().any(|r| floor::bears_on(&r.event)) {
            floor::review(&mut decision);
        }
        if !decision.records.is_empty() {
            floor::serve_line(&mut decision);
        }
        Ok((output, decision.records))
    }
}

impl Decision<'_> {
    pub(crate) fn state(&self) -> &State {
        self.state
    }

    /// Takes effect at once, so the rest of the decision sees it.
    pub(crate) fn emit(&mut self, event: impl Into<Event>) {
        let record = Record {
            seq: self.state.seq() + 1,
            time: self.now,
            by: match self.actor {
                Actor::Member(id) => Some(id),
                Actor::Hub => None,
            },
            event: event.into(),
        };
        self.state.apply(&record);
        self.records.push(record);
    }

    pub(crate) fn doubt_policy(&mut self, member: MemberId) {
        self.doubts.insert(member, Doubt::Policy);
    }

    pub(crate) fn doubt_interval(&mut self, member: MemberId) {
        self.doubts.entry(member).or_insert(Doubt::Interval);
    }

    pub(crate) fn doubt_access(&mut self, member: MemberId) {
        self.suspects.insert(member);
    }

    /// Lets selectors and rules see what has happened, and only then tells devices, so that none
    /// hears of a state that lasted no time. It ends because no selector depends on itself.
    pub(crate) fn settle(&mut self) {
        while self.settled < self.records.len()
            || !self.doubts.is_empty()
            || !self.suspects.is_empty()
        {
            while let Some(record) = self.records.get(self.settled) {
                self.settled += 1;
                let cue = Cue::given_by(&record.event);
                if let Some((member, fact)) = Fact::changed_by(&record.event) {
                    selectors::react(self, member, fact);
                    if self.state.incidents.severity().is_some() {
                        self.doubt_access(member);
                    }
                }
                if let Some((member, cue)) = cue {
                    if let Cue::Entered(zone) = cue {
                        incidents::pass_staging(self, member, zone);
                    }
                    rules::react(self, member, &cue);
                }
            }
            let suspects = std::mem::take(&mut self.suspects);
            incidents::review_breaches(self, suspects);
            for (member, doubt) in std::mem::take(&mut self.doubts) {
                capabilities::push(self, member, doubt);
            }
        }
    }

    /// The member who asks.
    pub(crate) fn caller(&self) -> Result<&Member, Refusal> {
        match self.actor {
            Actor::Member(id) => self.state.members.get(id),
            Actor::Hub => Err(Refusal::Forbidden("only a member can do this")),
        }
    }

    /// The hub has an administrator's rights.
    pub(crate) fn role(&self) -> Result<Role, Refusal> {
        match self.actor {
            Actor::Member(_) => Ok(self.caller()?.role),
            Actor::Hub => Ok(Role::Admin),
        }
    }

    pub(crate) fn require_hub(&self) -> Result<(), Refusal> {
        match self.actor {
            Actor::Hub => Ok(()),
            Actor::Member(_) => Err(Refusal::Forbidden("only the hub itself can do this")),
        }
    }
}
