//! Ogg Opus files, whole and broken.

use cordon_formats::ogg_opus::{self, Error};
use ogg::{PacketWriteEndInfo, PacketWriter};

const MONO_HEAD: &[u8] = b"OpusHead\x01\x01\x38\x01\x80\xbb\0\0\0\0\0";

fn ogg(packets: &[&[u8]]) -> Vec<u8> {
    let mut writer = PacketWriter::new(Vec::new());
    for (number, &packet) in (1..).zip(packets) {
        let end = if number == packets.len() {
            PacketWriteEndInfo::EndStream
        } else {
            PacketWriteEndInfo::EndPage
        };
        writer.write_packet(packet, 7, end, 0).unwrap();
    }
    writer.into_inner()
}

pub(crate) fn clip() -> Vec<u8> {
    ogg(&[MONO_HEAD, b"OpusTags", b"one", b"two"])
}

#[test]
fn the_audio_comes_out_without_the_headers() {
    assert_eq!(ogg_opus::read(&clip()).unwrap(), [b"one", b"two"]);
}

#[test]
fn other_audio_is_refused() {
    assert_eq!(ogg_opus::read(b"RIFF"), Err(Error::NotOpus));
    assert_eq!(ogg_opus::read(&ogg(&[b"\x01vorbis"])), Err(Error::NotOpus));

    let surround = [&MONO_HEAD[..18], &[1]].concat();
    assert_eq!(ogg_opus::read(&ogg(&[&surround])), Err(Error::Multistream));
}

#[test]
fn a_file_cut_anywhere_says_so() {
    let clip = clip();
    for length in 4..clip.len() {
        assert_eq!(
            ogg_opus::read(&clip[..length]),
            Err(Error::Truncated),
            "at {length}"
        );
    }
}

#[test]
fn a_flipped_bit_is_noticed() {
    let mut clip = clip();
    *clip.last_mut().unwrap() ^= 1;
    assert_eq!(ogg_opus::read(&clip), Err(Error::Damaged));
}
