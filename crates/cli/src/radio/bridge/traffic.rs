//! Which of the calls that reach the bridge go on the air, where anybody can hear them.

use cordon_core::{
    TalkgroupId,
    floor::{AlertTone, Target, Transmission},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Urgency {
    Routine,
    /// It goes out even while somebody is talking on the radio.
    Urgent,
}

/// `None` for a call that stays off the air.
pub(super) fn urgency(call: &Transmission, bridged: TalkgroupId) -> Option<Urgency> {
    let is_warning = call.clip.is_some() || call.tone == Some(AlertTone::Evacuation);
    match call.to {
        _ if call.remote => None,
        _ if is_warning || call.all_call => Some(Urgency::Urgent),
        // Each beep would deafen the bridge, on the very channel that is held for an emergency.
        _ if call.tone == Some(AlertTone::Marker) => None,
        Target::Talkgroup(_) if call.distress => Some(Urgency::Urgent),
        Target::Talkgroup(id) if id == bridged || call.talkgroups.contains(&bridged) => {
            Some(Urgency::Routine)
        }
        _ => None,
    }
}

#[cfg(test)]
pub(super) mod tests {
    use serde_json::{Value, json};

    use super::*;

    /// Speech on t1, but for these fields.
    pub(crate) fn call(fields: &Value) -> Transmission {
        let mut call = json!({
            "id": "x1", "member": "m1", "to": {"talkgroup": "t1"},
            "audience": ["m2"], "started": "2030-01-01T00:00:00Z",
        });
        (call.as_object_mut().unwrap()).extend(fields.as_object().unwrap().clone());
        serde_json::from_value(call).unwrap()
    }

    #[track_caller]
    fn assert_all(calls: &[Value], expected: Option<Urgency>) {
        for fields in calls {
            let found = urgency(&call(fields), "t1".parse().unwrap());
            assert_eq!(found, expected, "{fields}");
        }
    }

    #[test]
    fn the_talkgroups_calls_go_out_however_they_come_to_it() {
        let patched = json!({"to": {"talkgroup": "t2"}, "talkgroups": ["t1", "t2"]});
        let calls = [json!({}), json!({"tone": "hi_lo"}), patched];
        assert_all(&calls, Some(Urgency::Routine));
    }

    #[test]
    fn maydays_warnings_and_all_calls_are_urgent() {
        let calls = [
            json!({"to": {"talkgroup": "t2"}, "distress": true}),
            json!({"to": {"members": ["m2"]}, "clip": "c1"}),
            json!({"to": {"members": ["m2"]}, "tone": "evacuation"}),
            json!({"to": {"members": ["m2"]}, "all_call": true}),
        ];
        assert_all(&calls, Some(Urgency::Urgent));
    }

    #[test]
    fn private_calls_open_microphones_other_talkgroups_and_markers_stay_off_the_air() {
        let calls = [
            json!({"to": {"members": ["m2"]}}),
            json!({"to": {"members": ["m2"]}, "distress": true}),
            json!({"to": {"members": ["m2"]}, "tone": "pulsed"}),
            json!({"remote": true, "distress": true}),
            json!({"to": {"talkgroup": "t2"}, "talkgroups": ["t2"]}),
            json!({"tone": "marker"}),
        ];
        assert_all(&calls, None);
    }
}
