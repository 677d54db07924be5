//! Setting the scene, once. Afterwards the demo is the user's: what they change stays changed.

use std::{collections::BTreeMap, fs, path::Path, time::Duration};

use cordon_client::{Connector, Method};
use cordon_core::{
    MemberId, TalkgroupId,
    answers::{AddedMember, EnrolledDevice, ZoneWithMembers},
    disclosure::DisclosureRule,
    incidents::Incident,
    members::{AddMember, Discipline, Role},
    rules::Rule,
    settings::{ChangeSettings, Settings},
    sight::MemberView,
    talkgroups::{CreateTalkgroup, Talkgroup},
    warnings::Clip,
};
use futures_util::future::try_join_all;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::json;

use super::{
    scenario::{Asset, CommandPost, Responder, Safety, Scenario},
    walk::report_once,
};
use crate::{Error, write_private};

/// What the simulated devices remember between starts, by the names in the scenario.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Cast {
    pub(super) tokens: BTreeMap<String, String>,
    pub(super) talkgroups: BTreeMap<String, TalkgroupId>,
    /// A folder from before there were dangers gets them at its next start.
    #[serde(default)]
    has_dangers: bool,
}

impl Cast {
    pub(super) async fn recall_or_set_up(
        scenario: &Scenario,
        safety: &Safety,
        admin: &Connector,
        path: &Path,
    ) -> Result<Self, Error> {
        let kept = fs::read(path).unwrap_or_default();
        let mut cast = match serde_json::from_slice::<Self>(&kept) {
            Ok(cast) if cast.has_dangers => return Ok(cast),
            Ok(cast) => cast,
            Err(_) => set_up(scenario, admin).await?,
        };
        cast.add_dangers(safety, admin).await?;
        let json = serde_json::to_vec_pretty(&cast).map_err(|e| Error::Demo(e.to_string()))?;
        write_private(path, &json)?;
        Ok(cast)
    }

    pub(super) fn connector(
        &self,
        callsign: &str,
        admin: &Connector,
    ) -> Result<Option<Connector>, Error> {
        let connect = |token: &String| Connector::new(admin.address().clone(), token);
        let connector = self.tokens.get(callsign).map(connect).transpose()?;
        Ok(connector.map(Connector::without_datagrams))
    }

    /// As [`set_up`].
    async fn add_dangers(&mut self, safety: &Safety, admin: &Connector) -> Result<(), Error> {
        let mut settings = ChangeSettings::default();
        settings.safety = Some(safety.settings.clone());
        admin.patch::<Settings>("/settings", &settings).await?;

        let present: Vec<MemberView> = admin.get_all("/members").await?;
        for sensor in &safety.sensors {
            let mut new = AddMember::new(&sensor.callsign, Role::Responder, Discipline::Hazmat);
            (new.sensor, new.card) = (Some(true), sensor.card.clone());
            let (_, token) = add_unless_present(&new, &present, admin).await?;
            let connector = Connector::new(admin.address().clone(), &token)?;
            report_once(connector, sensor.place, Duration::ZERO).await?;
            self.tokens.insert(new.callsign, token);
        }
        let clips: Vec<Clip> = admin.get_all("/clips").await?;
        for warning in safety.warnings.iter().skip(clips.len()) {
            let name = utf8_percent_encode(&warning.name, NON_ALPHANUMERIC);
            upload::<Clip>(
                admin,
                Method::POST,
                &format!("/clips?name={name}"),
                warning.clip,
            )
            .await?;
        }
        let rules: Vec<Rule> = admin.get_all("/rules").await?;
        for rule in safety.rules.iter().skip(rules.len()) {
            admin.post::<Rule>("/rules", rule).await?;
        }
        self.has_dangers = true;
        Ok(())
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
    take_command(enrolled.iter().map(|&(id, _)| id), admin).await?;
    for (responder, (_, token)) in responders.iter().zip(enrolled) {
        cast.tokens.insert(responder.callsign.clone(), token);
    }
    Ok(cast)
}

/// As [`set_up`]. The crew has shown its badges at the command post.
async fn take_command(
    crew: impl Iterator<Item = MemberId>,
    admin: &Connector,
) -> Result<(), Error> {
    let plan = CommandPost::built_in()?;
    let incident = match admin.get_all::<Incident>("/incidents").await?.pop() {
        Some(open) => open.id,
        None => {
            admin
                .post::<Incident>("/incidents", &plan.incident)
                .await?
                .id
        }
    };
    let path = format!("/incidents/{incident}/check-ins");
    let check_in = async |member| {
        admin
            .post::<()>(&path, &json!({"member": member, "badge": true}))
            .await
    };
    try_join_all(crew.map(check_in)).await?;

    let rules: Vec<DisclosureRule> = admin.get_all("/disclosure-rules").await?;
    for terms in &plan.disclosure {
        if rules.iter().all(|rule| rule.terms.name != terms.name) {
            admin
                .post::<DisclosureRule>("/disclosure-rules", terms)
                .await?;
        }
    }
    Ok(())
}

async fn enrol(
    responder: &Responder,
    present: &[MemberView],
    admin: &Connector,
) -> Result<(MemberId, String), Error> {
    let mut new = AddMember::new(&responder.callsign, responder.role, responder.discipline);
    new.card = responder.card.clone();
    let (id, token) = add_unless_present(&new, present, admin).await?;
    let path = format!("/members/{id}/photo");
    upload::<MemberView>(admin, Method::PUT, &path, responder.photo).await?;
    Ok((id, token))
}

/// Either way, it gives a new token.
async fn add_unless_present(
    new: &AddMember,
    present: &[MemberView],
    admin: &Connector,
) -> Result<(MemberId, String), Error> {
    Ok(match present.iter().find(|m| m.callsign == new.callsign) {
        Some(&MemberView { id, .. }) => {
            let path = format!("/members/{id}/devices");
            (id, admin.post::<EnrolledDevice>(&path, &()).await?.token)
        }
        None => {
            let added: AddedMember = admin.post("/members", new).await?;
            (added.member.id, added.token)
        }
    })
}

async fn upload<T: DeserializeOwned>(
    admin: &Connector,
    method: Method,
    path: &str,
    Asset(file): Asset,
) -> Result<T, Error> {
    let answer = admin.raw(method, path, "application/octet-stream", file);
    Ok(answer.await?.json()?)
}
