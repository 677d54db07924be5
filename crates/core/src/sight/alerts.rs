//! Which alerts reach a viewer, and what they are told of them.

use super::{Sight, Touched};
use crate::{
    AlertId, Refusal,
    alerts::{Alert, AlertKind, AlertState, Distress, Rescuer},
    members::Member,
    positions::Position,
};

impl Sight<'_> {
    pub fn alert(self, id: AlertId) -> Result<Alert, Refusal> {
        match self.state.alerts.get(id) {
            Ok(alert) if self.is_alerted_by(alert) => Ok(self.show_alert(alert)),
            _ => Err(Refusal::not_found("alert", id)),
        }
    }

    /// Cleared ones too, oldest first.
    pub fn alerts(self) -> impl Iterator<Item = Alert> {
        self.shown(self.state.alerts.iter())
    }

    /// Oldest first.
    pub fn open_alerts(self) -> Vec<Alert> {
        let mut open: Vec<_> = self.shown(self.state.alerts.open()).collect();
        open.sort_by_key(|alert| alert.id);
        open
    }

    /// Those that have changed, or whose member or rescuers have.
    pub fn alert_news(self, touched: &Touched) -> Vec<Alert> {
        let state = self.state;
        let has_changed = |id, is_located: bool| {
            touched.members.contains(&id) || (is_located && touched.moved.contains(&id))
        };
        let has_shifted = |alert: &&Distress| {
            let mut rescuers = alert.rescuers(state).map(|member| member.id);
            !touched.alerts.contains(&alert.id)
                && (has_changed(alert.member, true)
                    || touched.talkgroups.contains(&alert.talkgroup)
                    || rescuers.any(|id| has_changed(id, self.oversees(id))))
        };
        let changed = (touched.alerts.iter()).filter_map(|&id| state.alerts.get(id).ok());
        let shifted = state.alerts.open().filter(has_shifted);
        self.shown(changed.chain(shifted)).collect()
    }

    fn shown<'b>(self, alerts: impl Iterator<Item = &'b Distress>) -> impl Iterator<Item = Alert> {
        let reaching = alerts.filter(move |alert| self.is_alerted_by(alert));
        reaching.map(move |alert| self.show_alert(alert))
    }

    fn is_alerted_by(self, alert: &Distress) -> bool {
        self.oversees(alert.member)
            || alert.alerted.contains(&self.viewer.id)
            || self.talkgroup(alert.talkgroup).is_ok()
    }

    fn show_alert(self, alert: &Distress) -> Alert {
        let (me, state) = (self.viewer.id, alert.state());
        let victim = self.state.members.get(alert.member).ok();
        let position = victim.and_then(|member| member.track.latest());
        let position = position.filter(|_| state != AlertState::Cleared);
        let rescuers = alert.rescuers(self.state);
        let mut rescuers: Vec<_> = rescuers.map(|m| self.rescuer(m, position)).collect();
        let how_far = |rescuer: &Rescuer| rescuer.distance_m.unwrap_or(f64::INFINITY);
        rescuers.sort_by(|a, b| how_far(a).total_cmp(&how_far(b)));

        // A quick dispatcher must not stop the alarm of a rescuer who has not noticed it yet.
        let is_for_me = match state {
            AlertState::Active => me != alert.member,
            AlertState::Acknowledged => rescuers.iter().any(|rescuer| rescuer.member == me),
            AlertState::Cleared => false,
        };
        let reasons = self.oversees(alert.member).then(|| alert.reasons.clone());
        Alert {
            id: alert.id,
            kind: AlertKind::Distress,
            member: alert.member,
            callsign: victim.map_or(&alert.callsign, |m| &m.callsign).clone(),
            state,
            talkgroup: alert.talkgroup,
            raised: alert.raised,
            repeated: alert.repeated,
            reasons: reasons.unwrap_or_default(),
            ringing: is_for_me && !alert.silenced_by.contains(&me),
            escalation: alert.escalation,
            acknowledged: alert.acknowledged,
            cleared: alert.cleared,
            position,
            rescuers,
        }
    }

    fn rescuer(self, member: &Member, to: Option<Position>) -> Rescuer {
        let from = self
            .position_of(member)
            .filter(|_| self.oversees(member.id));
        let way = from.zip(to).map(|(from, to)| (from.place(), to.place()));
        Rescuer {
            member: member.id,
            callsign: member.callsign.clone(),
            distance_m: way.map(|(from, to)| from.distance_m(to).round()),
            bearing_deg: way.map(|(from, to)| from.bearing_deg(to).round() % 360.0),
        }
    }
}
