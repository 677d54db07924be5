//! The hashes of passwords, of guests' links, and of the tokens of guests who wait.

use std::{
    collections::HashMap,
    fmt,
    str::FromStr,
    sync::{Arc, PoisonError, RwLock},
};

use cordon_core::{
    ApplicantId, Event, GuestLinkId, MemberId,
    accounts::{AccountEvent, Purpose},
    guests::GuestEvent,
    members::MemberEvent,
};

use crate::keys;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holder {
    Password(MemberId, Purpose),
    GuestLink(GuestLinkId),
    Applicant(ApplicantId),
}

impl Holder {
    /// Whose credential goes with this event.
    pub(crate) fn begun_by(event: &Event) -> Option<Self> {
        match *event {
            Event::Account(AccountEvent::PasswordSet {
                member, purpose, ..
            }) => Some(Self::Password(member, purpose)),
            Event::Guest(GuestEvent::GuestLinkMade { link, .. }) => Some(Self::GuestLink(link)),
            Event::Guest(GuestEvent::GuestArrived { applicant, .. }) => {
                Some(Self::Applicant(applicant))
            }
            _ => None,
        }
    }

    pub(crate) fn ended_by(event: &Event) -> Vec<Self> {
        match *event {
            Event::Account(AccountEvent::PasswordRemoved {
                member, purpose, ..
            }) => vec![Self::Password(member, purpose)],
            Event::Member(MemberEvent::MemberRemoved { member, .. }) => {
                [Purpose::SignIn, Purpose::CheckIn]
                    .map(|purpose| Self::Password(member, purpose))
                    .into()
            }
            Event::Guest(GuestEvent::GuestLinkEnded { link, .. }) => vec![Self::GuestLink(link)],
            Event::Guest(
                GuestEvent::GuestAdmitted { applicant, .. }
                | GuestEvent::GuestTurnedAway { applicant, .. },
            ) => {
                vec![Self::Applicant(applicant)]
            }
            _ => Vec::new(),
        }
    }
}

/// As the journal stores it.
impl fmt::Display for Holder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Password(member, Purpose::SignIn) => write!(f, "{member}/sign_in"),
            Self::Password(member, _) => write!(f, "{member}/check_in"),
            Self::GuestLink(link) => link.fmt(f),
            Self::Applicant(applicant) => applicant.fmt(f),
        }
    }
}

/// For a secret that is as random as a token.
pub(crate) fn digest(secret: &str) -> String {
    hex::encode(keys::hash(secret))
}

/// Kept outside the engine, as the [keys](keys::Keys) are. Cheap to clone.
#[derive(Clone, Default)]
pub(crate) struct Vault(Arc<RwLock<Shelves>>);

#[derive(Default)]
struct Shelves {
    by_holder: HashMap<String, String>,
    holders: HashMap<String, String>,
}

impl Vault {
    pub(crate) fn get(&self, holder: Holder) -> Option<String> {
        let shelves = self.0.read().unwrap_or_else(PoisonError::into_inner);
        shelves.by_holder.get(&holder.to_string()).cloned()
    }

    /// The link or the applicant whose secret this is.
    pub(crate) fn holder_of<Id: FromStr>(&self, secret: &str) -> Option<Id> {
        let shelves = self.0.read().unwrap_or_else(PoisonError::into_inner);
        shelves.holders.get(&digest(secret))?.parse().ok()
    }

    pub(crate) fn put(&self, holder: String, credential: String) {
        let mut shelves = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(old) = shelves.by_holder.insert(holder.clone(), credential.clone()) {
            shelves.holders.remove(&old);
        }
        shelves.holders.insert(credential, holder);
    }

    pub(crate) fn remove(&self, holder: Holder) {
        let mut shelves = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(old) = shelves.by_holder.remove(&holder.to_string()) {
            shelves.holders.remove(&old);
        }
    }
}

impl fmt::Debug for Vault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Vault").finish_non_exhaustive()
    }
}
