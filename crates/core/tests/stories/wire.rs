//! One viewer's stream: what the hub sends down it, and what a client makes of that.

use cordon_core::{
    MemberId,
    sight::{Lookout, OpenCard, Touched},
    stream::{Changes, Picture, Update},
};
use serde_json::{Value, json};

use crate::scene::*;

pub(crate) struct Wire {
    pub(crate) picture: Picture,
    /// All that it has carried.
    pub(crate) sent: Vec<Value>,
    lookout: Lookout,
    told: usize,
}

impl Wire {
    pub(crate) fn open(scene: &Scene, viewer: MemberId) -> Option<Self> {
        let mut lookout = Lookout::default();
        let picture = lookout.picture(scene.state.seen_by(viewer).ok()?, scene.now);
        Some(Self {
            sent: vec![json!(picture)],
            picture,
            lookout,
            told: scene.journal.len(),
        })
    }

    pub(crate) fn of_everyone(scene: &Scene) -> Vec<Self> {
        let members = scene.seen_by(scene.admin).members(None);
        members
            .filter_map(|member| Self::open(scene, member.id))
            .collect()
    }

    pub(crate) fn open_card(&mut self, scene: &Scene, member: MemberId) {
        let updates = self.lookout.open(
            scene.seen_by(self.picture.me),
            &[OpenCard { member, r#as: None }],
        );
        self.sent.extend(updates.iter().map(|update| json!(update)));
    }

    /// As it was last sent.
    pub(crate) fn card(&self) -> &Value {
        &self
            .sent
            .iter()
            .rfind(|update| update["type"] == "card")
            .unwrap()["view"]
    }

    pub(crate) fn catch_up(&mut self, scene: &Scene) {
        let Ok(sight) = scene.state.seen_by(self.picture.me) else {
            return;
        };
        let mut touched = Touched::default();
        for record in &scene.journal[std::mem::replace(&mut self.told, scene.journal.len())..] {
            touched.note(&record.event);
        }
        let picture = &mut self.picture;
        if self.lookout.needs_picture(sight, &touched) {
            *picture = self.lookout.picture(sight, scene.now);
            self.sent.push(json!(picture));
        } else if let Some(changes) = self.lookout.changes(sight, &touched, scene.now) {
            self.sent.push(json!(changes));
            follow(picture, changes);
        }
        let (alerts, checks) = (sight.alert_news(&touched), sight.check_news(&touched));
        self.sent
            .push(json!([alerts, checks, sight.message_news(&touched)]));
        merge(&mut picture.alerts, alerts, &[], |a| a.id);
        picture.alerts.retain(|alert| alert.cleared.is_none());
        merge(&mut picture.checks, checks, &[], |c| c.id);
        for update in self.lookout.news(sight, &touched) {
            self.sent.push(json!(update));
            if let Update::Agenda(agenda) = update {
                picture.agenda = agenda;
            }
        }
    }
}

fn merge<T, I: Ord>(items: &mut Vec<T>, changed: Vec<T>, gone: &[I], id: impl Fn(&T) -> I) {
    items.retain(|item| !gone.contains(&id(item)) && changed.iter().all(|c| id(c) != id(item)));
    items.extend(changed);
    items.sort_by_key(id);
}

/// What a client does with [`Changes`].
fn follow(picture: &mut Picture, changes: Changes) {
    merge(
        &mut picture.rules,
        changes.rules,
        &changes.removed_rules,
        |r| r.id,
    );
    merge(
        &mut picture.members,
        changes.members,
        &changes.removed_members,
        |m| m.id,
    );
    merge(
        &mut picture.zones,
        changes.zones,
        &changes.removed_zones,
        |z| z.id,
    );
    merge(
        &mut picture.talkgroups,
        changes.talkgroups,
        &changes.removed_talkgroups,
        |t| t.id,
    );
    for moved in changes.moves {
        let member = picture.members.iter_mut().find(|m| m.id == moved.member);
        member.unwrap().position = Some(moved.position);
    }
}
