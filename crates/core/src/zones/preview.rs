//! What a change would do. It is carried out on a copy of the state, so it cannot differ from what
//! the change then does.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;
use utoipa::ToSchema;

use super::ChangeZone;
use crate::{Context, MemberId, Refusal, State, capabilities::Capability, members::Member};

type Members = BTreeSet<MemberId>;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS, ToSchema)]
#[non_exhaustive]
pub struct Preview {
    /// All whose devices would be told something new.
    pub affected: BTreeSet<MemberId>,
    pub entering: BTreeSet<MemberId>,
    pub leaving: BTreeSet<MemberId>,
    pub gain: BTreeMap<Capability, BTreeSet<MemberId>>,
    pub lose: BTreeMap<Capability, BTreeSet<MemberId>>,
    pub new_floor_rank: BTreeSet<MemberId>,
    pub new_interval: BTreeSet<MemberId>,
    pub new_features: BTreeSet<MemberId>,
}

impl State {
    /// Takes the state, because it spoils it.
    pub fn preview(mut self, context: Context, change: ChangeZone) -> Result<Preview, Refusal> {
        let zone = change.zone;
        let standing = |member: &Member| (member.policy.clone(), member.zones.contains(&zone));
        let before: Vec<_> = self.members.iter().map(standing).collect();
        self.execute(context, change)?;

        let mut preview = Preview::default();
        for (member, (old, was_inside)) in self.members.iter().zip(before) {
            let (new, is_inside) = (&member.policy, member.zones.contains(&zone));
            let note =
                |members: &mut Members, holds: bool| members.extend(holds.then_some(member.id));
            note(&mut preview.affected, *new != old);
            note(&mut preview.entering, is_inside && !was_inside);
            note(&mut preview.leaving, was_inside && !is_inside);
            note(
                &mut preview.new_floor_rank,
                new.floor_rank != old.floor_rank,
            );
            note(
                &mut preview.new_interval,
                new.report_interval_s != old.report_interval_s,
            );
            note(
                &mut preview.new_features,
                new.disabled_features != old.disabled_features,
            );
            for &capability in Capability::ALL
                .iter()
                .filter(|&&c| new.allows(c) != old.allows(c))
            {
                let side = match new.allows(capability) {
                    true => &mut preview.gain,
                    false => &mut preview.lose,
                };
                side.entry(capability).or_default().insert(member.id);
            }
        }
        Ok(preview)
    }
}
