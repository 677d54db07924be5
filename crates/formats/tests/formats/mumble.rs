//! Mumble's packets, against bytes that its own server was seen to send.

use cordon_formats::mumble::{
    Cipher, Datagram, Speech,
    control::{CodecVersion, Control, Version},
    html,
};

fn pair() -> (Cipher, Cipher) {
    // The first packets carry the nonce over from its first byte to its second.
    let nonce = [0xfd; 16];
    (
        Cipher::new([1; 16], nonce, [0; 16]),
        Cipher::new([1; 16], [0; 16], nonce),
    )
}

#[test]
fn control_messages_are_as_the_real_server_writes_them() {
    let mut bytes = Vec::new();
    Control::from(CodecVersion::OPUS).write(&mut bytes);
    assert_eq!(
        bytes[6..],
        *b"\x08\x8b\x80\x80\x80\xf8\xff\xff\xff\xff\x01\x10\x00\x18\x01\x20\x01"
    );

    let mut buffer = vec![0, 0, 0, 0, 0, 4, 8, 0x84, 0x86];
    assert_eq!(Control::pop(&mut buffer, 4), Ok(None));
    buffer.extend([4, 0]);
    let version = Version {
        version: Some(0x01_03_04),
        release: None,
    };
    assert_eq!(
        (Control::pop(&mut buffer, 4), buffer),
        (Ok(Some(version.into())), vec![0])
    );
}

#[test]
fn speech_is_relayed_with_its_talkers_session_and_any_sequence_number() {
    let Some(Datagram::Speech(speech)) = Datagram::parse(b"\x9f\x04\xa0\x03\xf8\xff\xfe") else {
        panic!()
    };
    assert_eq!(speech.route, Speech::ECHO);
    assert_eq!(
        Speech { route: 0, ..speech }.to_bytes(Some(2)),
        b"\x80\x02\x04\xa0\x03\xf8\xff\xfe"
    );

    for sequence in (0..64).flat_map(|bits| [1 << bits, (1 << bits) - 1]) {
        let speech = Speech { sequence, ..speech };
        assert_eq!(
            Speech::parse_relayed(&speech.to_bytes(Some(20_000))),
            Some((20_000, speech))
        );
    }
    assert_eq!(Datagram::parse(b"\x80\x04\x05\xf8"), None);
}

#[test]
fn datagrams_open_once_in_any_order_and_a_forged_one_changes_nothing() {
    let (mut client, mut server) = pair();
    let plain = |n: usize| vec![n as u8 + 1; n * 8];
    let sealed: Vec<_> = (0..6).map(|n| client.seal(&plain(n))).collect();
    let mut forged = sealed[5].clone();
    forged[9] ^= 1;
    assert_eq!(server.open(&forged), None);

    for (n, opens) in [
        (0, true),
        (4, true),
        (1, true),
        (1, false),
        (4, false),
        (0, false),
        (5, true),
    ] {
        assert_eq!(server.open(&sealed[n]), opens.then(|| plain(n)), "{n}");
    }
    let counts = server.counts();
    assert_eq!((counts.good, counts.late, counts.lost), (4, 1, 2));
}

#[test]
fn digital_silence_gets_through_the_guard_against_forgery_one_bit_off() {
    let (mut client, mut server) = pair();
    let mut expected = [0; 32];
    expected[0] = 1;
    assert_eq!(server.open(&client.seal(&[0; 32])), Some(expected.into()));
}

#[test]
fn text_stays_text_in_both_directions() {
    let text = "CO < 200 & <b>falling</b>\nsector 2";
    assert_eq!(html::to_text(&html::from_text(text)), text);
    assert_eq!(html::to_text("A & B &lt; C"), "A & B < C");
    assert_eq!(
        html::to_text("<style>p{}</style><p>CO < 200</p><img src=\"data:x\"/>a<b"),
        "CO < 200\na<b"
    );
}
