//! The bridge's decisions, a frame at a time in virtual time.

use cordon_audio::FRAME_DURATION;

use super::{
    super::squelch::Settings,
    Action::{AskForFloor, Key, ReleaseFloor, TimeOut, Unkey},
    Release::{Finished, ForUrgentCall, Stuck},
    Urgency::{Routine, Urgent},
    *,
};

const SPEECH: Heard = heard(-20.0, None);
const HISS: Heard = heard(-55.0, None);

const fn heard(level_dbfs: f32, carrier: Option<bool>) -> Heard {
    Heard {
        level_dbfs,
        carrier,
    }
}

struct Scene {
    turns: Turns,
    now: Instant,
    call: Option<Urgency>,
}

impl Scene {
    fn new() -> Self {
        let squelch = Squelch::new(Settings {
            threshold_dbfs: -40.0,
            attack: Duration::from_millis(60),
            hang: Duration::from_millis(800),
            longest: Duration::from_secs(60),
        });
        let keying = Keying {
            lead: Duration::from_millis(300),
            tail: Duration::from_millis(200),
            guard: Duration::from_millis(500),
            longest: Duration::from_secs(120),
        };
        Self {
            turns: Turns::new(squelch, keying),
            now: Instant::now(),
            call: None,
        }
    }

    /// Somebody on the radio has the floor.
    fn receiving() -> Self {
        let mut scene = Self::new();
        assert_eq!(scene.hear(SPEECH, 60), [(60, AskForFloor)]);
        scene.turns.floor_granted();
        scene
    }

    /// A call has just begun to play.
    fn transmitting() -> Self {
        let mut scene = Self::new();
        scene.call = Some(Routine);
        assert_eq!(scene.hear(HISS, 320), [(20, Key)]);
        scene
    }

    /// Gives the actions, each with its milliseconds from the start of this sound.
    fn hear(&mut self, heard: Heard, duration_ms: usize) -> Vec<(usize, Action)> {
        let mut actions = Vec::new();
        for at_ms in (20..=duration_ms).step_by(20) {
            self.now += FRAME_DURATION;
            self.turns.hear(heard);
            while let Some(action) = self.turns.next(self.now, self.call) {
                actions.push((at_ms, action));
            }
        }
        actions
    }

    fn lose_floor(&mut self) {
        self.turns.floor_lost(self.now);
    }
}

#[test]
fn hiss_and_clicks_ask_for_nothing() {
    let mut scene = Scene::new();
    for _ in 0..10 {
        assert_eq!(scene.hear(HISS, 20), []);
        assert_eq!(scene.hear(SPEECH, 40), []);
    }
}

#[test]
fn the_floor_is_held_through_a_pause_and_let_go_after_the_hang_time() {
    let mut scene = Scene::receiving();
    assert_eq!(scene.hear(HISS, 780), []);
    assert_eq!(scene.hear(SPEECH, 20), []);
    assert_eq!(scene.hear(HISS, 2000), [(800, ReleaseFloor(Finished))]);
}

#[test]
fn a_carrier_line_is_believed_over_the_level() {
    let mut scene = Scene::new();
    let (noise, dead_air) = (heard(0.0, Some(false)), heard(-90.0, Some(true)));
    assert_eq!(scene.hear(noise, 1000), []);
    assert_eq!(scene.hear(dead_air, 1000), [(60, AskForFloor)]);
    scene.turns.floor_granted();
    assert_eq!(scene.hear(noise, 1000), [(800, ReleaseFloor(Finished))]);
}

#[test]
fn a_short_word_waits_for_a_slow_grant() {
    let mut scene = Scene::new();
    assert_eq!(scene.hear(SPEECH, 200), [(60, AskForFloor)]);
    assert_eq!(scene.hear(HISS, 3000), []);
    scene.turns.floor_granted();
    assert_eq!(scene.hear(HISS, 20), [(20, ReleaseFloor(Finished))]);
}

#[test]
fn a_talker_who_has_lost_the_floor_must_stop_before_it_is_asked_for_again() {
    let mut scene = Scene::receiving();
    scene.lose_floor();
    assert_eq!(scene.hear(SPEECH, 30_000), []);
    assert_eq!(scene.hear(HISS, 800), []);
    assert_eq!(scene.hear(SPEECH, 100), [(60, AskForFloor)]);
}

#[test]
fn a_refusal_is_followed_by_a_second_of_peace() {
    let mut scene = Scene::new();
    assert_eq!(scene.hear(SPEECH, 60), [(60, AskForFloor)]);
    scene.lose_floor();
    assert_eq!(scene.hear(HISS, 800), []);
    assert_eq!(scene.hear(SPEECH, 1000), [(200, AskForFloor)]);
}

#[test]
fn a_stuck_carrier_loses_the_floor_until_it_clears_and_holds_up_no_call() {
    let mut scene = Scene::receiving();
    assert_eq!(scene.hear(SPEECH, 600_000), [(59_980, ReleaseFloor(Stuck))]);

    scene.call = Some(Routine);
    assert_eq!(scene.hear(SPEECH, 1000), [(20, Key)]);
    scene.call = None;
    assert_eq!(scene.hear(SPEECH, 600_000), [(220, Unkey)]);

    assert_eq!(scene.hear(HISS, 800), []);
    assert_eq!(scene.hear(SPEECH, 100), [(60, AskForFloor)]);
}

#[test]
fn the_transmitter_is_keyed_for_the_lead_time_before_any_sound() {
    let mut scene = Scene::new();
    scene.call = Some(Routine);
    assert_eq!(scene.hear(HISS, 300), [(20, Key)]);
    assert!(!scene.turns.may_play());
    assert_eq!(scene.hear(HISS, 20), []);
    assert!(scene.turns.may_play());
}

#[test]
fn it_hears_neither_itself_nor_its_squelch_tail_but_does_hear_the_answer() {
    let mut scene = Scene::transmitting();
    assert_eq!(scene.hear(SPEECH, 5000), []);
    scene.call = None;
    assert_eq!(scene.hear(SPEECH, 700), [(220, Unkey)]);
    assert!(!scene.turns.is_listening());
    assert_eq!(scene.hear(SPEECH, 1000), [(80, AskForFloor)]);
}

#[test]
fn a_call_in_the_tail_plays_at_once_and_one_in_the_guard_gets_a_new_lead() {
    let mut scene = Scene::transmitting();
    scene.call = None;
    assert_eq!(scene.hear(HISS, 100), []);
    scene.call = Some(Routine);
    assert_eq!(scene.hear(HISS, 20), []);
    assert!(scene.turns.may_play());

    scene.call = None;
    assert_eq!(scene.hear(HISS, 300), [(220, Unkey)]);
    scene.call = Some(Routine);
    assert_eq!(scene.hear(HISS, 300), [(20, Key)]);
    assert!(!scene.turns.may_play());
}

#[test]
fn a_routine_call_waits_for_the_channel_to_clear() {
    let mut scene = Scene::receiving();
    scene.call = Some(Routine);
    assert_eq!(scene.hear(SPEECH, 20_000), []);
    let handover = [(800, ReleaseFloor(Finished)), (800, Key)];
    assert_eq!(scene.hear(HISS, 1000), handover);
}

#[test]
fn a_talker_without_the_floor_holds_a_call_up_for_ten_seconds_at_most() {
    let mut scene = Scene::receiving();
    scene.lose_floor();
    scene.call = Some(Routine);
    assert_eq!(scene.hear(SPEECH, 20_000), [(10_020, Key)]);
}

#[test]
fn an_urgent_call_waits_for_nobody() {
    let mut scene = Scene::receiving();
    scene.call = Some(Urgent);
    let break_in = [(20, ReleaseFloor(ForUrgentCall)), (20, Key)];
    assert_eq!(scene.hear(SPEECH, 1000), break_in);
}

#[test]
fn endless_traffic_times_the_transmitter_out_and_gives_it_a_rest() {
    let mut scene = Scene::transmitting();
    scene.call = Some(Urgent);
    let actions = [(119_700, TimeOut), (124_700, Key)];
    assert_eq!(scene.hear(HISS, 130_000), actions);
}
