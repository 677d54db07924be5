//! ZIP and gzip files, honest and not.

use std::{
    io::{Cursor, Write},
    ops::ControlFlow,
};

use cordon_formats::gis::{self, Error, Options};
use flate2::{Compression, write::GzEncoder};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use crate::{assert_refused, kml::triangle, names, read};

pub(crate) fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
    for (name, bytes) in files {
        archive.start_file(*name, options).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut stream = GzEncoder::new(Vec::new(), Compression::default());
    stream.write_all(bytes).unwrap();
    stream.finish().unwrap()
}

#[test]
fn every_file_of_an_archive_is_read_by_its_content_and_the_rest_is_mentioned() {
    let layer = read(zip(&[
        ("doc.kml", triangle("Dock").as_bytes()),
        ("files/icon.png", b"\x89PNG\r\n"),
        ("__MACOSX/._doc.kml", b"\0\x05\x16\x07"),
        (
            "more.zip",
            &zip(&[("pier.dat", triangle("Pier").as_bytes())]),
        ),
        ("points.txt", b"lat,lon\n60,25"),
    ]));
    let folders = layer
        .features
        .iter()
        .map(|feature| feature.folder.as_deref());
    assert_eq!(
        Vec::from_iter(folders),
        [None, Some("more.zip"), Some("points.txt")]
    );
    assert!(
        layer
            .notes
            .concat()
            .contains("Passed over 1 file with no features, such as files/icon.png")
    );
    assert_eq!(names(gzip(triangle("Dock").as_bytes())), ["Dock"]);
}

#[test]
fn an_archive_that_gives_nothing_says_why() {
    let kmz = zip(&[("doc.kml", triangle("Dock").as_bytes())]);
    assert_refused(&kmz[..kmz.len() / 2], "ZIP archive is damaged");
    assert_refused(
        zip(&[("notes.txt", b"hello")]),
        "no Shapefile, KML or other map file",
    );
    assert_refused(
        zip(&[("[Content_Types].xml", b"<Types/>")]),
        "save its table as CSV",
    );
    assert_refused(
        zip(&[("a.kml", b"<kml><Placemark>")]),
        "a.kml: the file is cut short",
    );
    assert_refused(
        gzip(&gzip(&kmz)),
        "an archive inside an archive inside another",
    );
}

#[test]
fn a_bomb_is_refused_before_it_is_unpacked() {
    let blanks = vec![b' '; 20 << 20];
    let (half, bomb) = (&blanks[..10 << 20], zip(&[("doc.kml", &blanks)]));
    assert_refused(&bomb, "zip bomb");
    assert_refused(zip(&[("a.kml", half), ("b.kml", half)]), "zip bomb");
    assert_refused(zip(&[("inner.zip", &bomb)]), "zip bomb");
    assert_refused(gzip(&blanks), "zip bomb");

    let (true_size, mut lying) = ((blanks.len() as u32).to_le_bytes(), bomb);
    while let Some(at) = lying.windows(4).position(|bytes| bytes == true_size) {
        lying[at..at + 4].copy_from_slice(&100_u32.to_le_bytes());
    }
    assert_refused(lying, "damaged");
}

#[test]
fn what_is_unpacked_has_a_limit_that_is_a_setting() {
    let mut options = Options::default();
    options.unpacked_bytes = 100;
    let refusal = gis::read(&zip(&[("doc.kml", triangle("Dock").as_bytes())]), &options);
    assert_eq!(refusal, Err(Error::TooLarge { limit: 100 }));
}

#[test]
fn progress_only_rises_and_a_cancel_ends_the_reading_at_once() {
    let kml = triangle("Dock").repeat(10);
    let file = zip(&[("a.kml", kml.as_bytes()), ("b.kml", kml.as_bytes())]);
    let mut told = Vec::new();
    let read = gis::read_watched(&file, &Options::default(), &mut |done| {
        told.push(done);
        if done < 0.75 {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    });
    assert_eq!(read, Err(Error::Cancelled));
    assert!(
        told.is_sorted() && told.len() > 15 && told[told.len() - 2] < 0.75,
        "{told:?}"
    );
}
