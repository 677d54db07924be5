use super::*;

/// Plays a script of one frame a word: the digits of a word are the packets that arrive before it,
/// and `!` is one with an absurd offset. Returns what was heard, with `.` for concealment and `+`
/// for a packet rebuilt from the next.
fn play(script: &str) -> String {
    let mut buffer = JitterBuffer::on(Link::default());
    let (mut heard, mut now) = (String::new(), 0);
    for (arrivals, frame_end) in script.split(' ').zip((1..).map(|n| n * FRAME)) {
        for label in arrivals.chars().filter(|&label| label != '-') {
            let offset = label.to_digit(10).map_or(u32::MAX, |n| n * FRAME as u32);
            buffer.push(now, offset.into(), packet(label));
        }
        let mut sound = '.';
        while now < frame_end {
            let samples;
            (sound, samples) = match buffer.step(now, frame_end - now) {
                Step::Play(packet) => (packet.data[0].into(), FRAME),
                Step::Recover(_) => ('+', FRAME),
                Step::Conceal(samples) => ('.', samples),
                Step::End => return heard,
            };
            now += samples;
        }
        heard.push(sound);
    }
    heard
}

fn packet(label: char) -> Packet {
    Packet {
        data: vec![label as u8],
        samples: FRAME,
    }
}

#[test]
fn a_good_link_is_delayed_by_one_frame() {
    assert_eq!(play("- - 0 1 2 -"), "...012");
}

#[test]
fn late_entry_starts_at_once_where_the_talker_is() {
    assert_eq!(play("7 8 9 -"), "789.");
}

#[test]
fn swapped_and_repeated_packets_play_once_and_in_order() {
    assert_eq!(play("1 0 3 22 40 - - -").trim_matches('.'), "01234");
}

#[test]
fn a_lost_packet_is_rebuilt_from_the_next_even_if_it_is_the_first() {
    assert_eq!(play("1 2 - 4 5 - - - -").trim_matches('.'), "+12+45");
}

#[test]
fn of_several_lost_packets_only_the_last_can_be_rebuilt() {
    assert_eq!(play("1 2 - - 5 6 - - - -").trim_matches('.'), "+12.+56");
}

#[test]
fn a_stall_and_then_a_bunch_loses_nothing() {
    assert_eq!(play("0 1 - - - - 23456 7 - - - -"), ".01...234567");
}

#[test]
fn a_backlog_whose_end_comes_first_is_still_played_from_its_start() {
    let heard = play("9 - 3712 06458 - - - - - - - - - - - -");
    assert!(heard.contains("012345678"), "{heard}");
}

#[test]
fn a_stray_offset_does_not_take_the_speech_with_it() {
    assert_eq!(play("0 1 2! - - - 34 -"), ".012..34");
    assert_eq!(play("! - 0 1 2 -"), "!..012");
}

#[test]
fn a_flood_keeps_the_earliest_packets_and_no_more() {
    let mut buffer = JitterBuffer::on(Link::default());
    let limit = MAX_PACKETS as i64;
    for index in (0..2 * limit).rev() {
        buffer.push(0, index * FRAME, packet('x'));
    }
    assert_eq!(buffer.packets.len(), MAX_PACKETS);
    assert_eq!(buffer.packets.keys().last(), Some(&((limit - 1) * FRAME)));
}
