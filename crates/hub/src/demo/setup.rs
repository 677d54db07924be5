//! Setting the scene, once. Afterwards the demo is the user's: what they change stays changed.

use std::{collections::BTreeMap, fs, path::Path};

use cordon_client::{Connector, Method};
use cordon_core::{
    MemberId, TalkgroupId,
    answers::{AddedMember, EnrolledDevice, ZoneWithMembers},
    members::AddMember,
    settings::{ChangeSettings, Settings},
    sight::MemberView,
    talkgroups::{CreateTalkgroup, Talkgroup},
};
use futures_util::future::try_join_all;
use serde::{Deserialize, Serialize};

use super::scenario::{self, Responder, Scenario};
use crate::{Error, write_private};

/// What the simulated devices remember between starts, by the names in the scenario.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Cast {
    pub(super) tokens: BTreeMap<String, String>,
    pub(super) talkgroups: BTreeMap<String, TalkgroupId>,
}

impl Cast {
    pub(super) async fn recall_or_set_up(
        scenario: &Scenario,
        admin: &Connector,
        path: &Path,
    ) -> Result<Self, Error> {
        let kept = fs::read(path).unwrap_or_default();
        if let Ok(cast) = serde_json::from_slice(&kept) {
            return Ok(cast);
        }
        let cast = set_up(scenario, admin).await?;
        let json = serde_json::to_vec_pretty(&cast).map_err(|e| Error::Demo(e.to_string()))?;
        write_private(path, &json)?;
        Ok(cast)
    }
}

/// Adds only what is not there yet, so that a set-up that was killed half-way can be finished.
async fn set_up(scenario: &Scenario, admin: &Connector) -> Result<Cast, Error> {
    let mut settings = ChangeSettings::default();
    settings.agency = Some(scenario.agency.clone());
    settings.map = Some(Some(scenario.map.clone()));
    settings.report_interval_s = Some(scenario.report_interval_s);
    admin.patch::<Settings>("/settings", &settings).await?;

    let zones: Vec<ZoneWithMembers> = admin.get_all("/zones").await?;
    for zone in scenario.zones.iter().skip(zones.len()) {
        admin.post::<ZoneWithMembers>("/zones", zone).await?;
    }

    let present: Vec<MemberView> = admin.get_all("/members").await?;
    let responders = &scenario.responders;
    let enrolled = try_join_all(responders.iter().map(|r| enrol(r, &present, admin))).await?;

    let mut cast = Cast::default();
    let groups: Vec<Talkgroup> = admin.get_all("/talkgroups").await?;
    for name in &scenario.talkgroups {
        let id = match groups.iter().find(|group| group.name == *name) {
            Some(group) => group.id,
            None => {
                let members = (responders.iter().zip(&enrolled))
                    .filter(|(responder, _)| responder.talkgroups.contains(name))
                    .map(|(_, &(id, _))| id);
                let group = CreateTalkgroup::new(name, members);
                admin.post::<Talkgroup>("/talkgroups", &group).await?.id
            }
        };
        cast.talkgroups.insert(name.clone(), id);
    }
    for (responder, (_, token)) in responders.iter().zip(enrolled) {
        cast.tokens.insert(responder.callsign.clone(), token);
    }
    Ok(cast)
}

async fn enrol(
    responder: &Responder,
    present: &[MemberView],
    admin: &Connector,
) -> Result<(MemberId, String), Error> {
    let (id, token) = match present.iter().find(|m| m.callsign == responder.callsign) {
        Some(&MemberView { id, .. }) => {
            let path = format!("/members/{id}/devices");
            (id, admin.post::<EnrolledDevice>(&path, &()).await?.token)
        }
        None => {
            let mut new = AddMember::new(&responder.callsign, responder.role, responder.discipline);
            new.card = responder.card.clone();
            let added: AddedMember = admin.post("/members", &new).await?;
            (added.member.id, added.token)
        }
    };
    let (path, photo) = (
        format!("/members/{id}/photo"),
        scenario::file(&responder.photo)?,
    );
    let answer = admin.raw(Method::PUT, &path, "application/octet-stream", photo);
    answer.await?.json::<MemberView>()?;
    Ok((id, token))
}
