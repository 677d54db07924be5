//! NMEA on a serial port.

use std::{convert::Infallible, io, time::Duration};

use cordon_core::positions::Fix;
use cordon_formats::nmea;
use tokio::task::spawn_blocking;

use crate::lines::Lines;

/// How long the port stays open after it is no longer wanted.
const READ_TIMEOUT: Duration = Duration::from_millis(200);

/// The names of this machine's serial ports. It blocks.
pub fn ports() -> Vec<String> {
    let ports = serialport::available_ports().unwrap_or_default();
    ports.into_iter().map(|port| port.port_name).collect()
}

pub(crate) async fn read(
    path: &str,
    baud: u32,
    mut hear: impl FnMut(Option<Fix>),
) -> io::Result<Infallible> {
    let closed = serialport::new(path, baud).timeout(READ_TIMEOUT);
    let mut port = spawn_blocking(|| closed.open()).await??;
    let (mut lines, mut last) = (Lines::default(), None);
    loop {
        let (chunk, read);
        (port, chunk, read) = spawn_blocking(move || {
            let mut chunk = [0; 512];
            let read = port.read(&mut chunk);
            (port, chunk, read)
        })
        .await?;
        match read {
            Ok(0) => return Err(io::ErrorKind::UnexpectedEof.into()),
            Ok(length) => lines.feed(&chunk[..length], |line| {
                if let Ok(Some(sentence)) =
                    nmea::read(line).map(|read| read.filter(|s| s.tells_of_fix))
                {
                    last = updated(last, &sentence);
                    hear(last);
                }
            }),
            Err(error)
                if matches!(
                    error.kind(),
                    io::ErrorKind::TimedOut | io::ErrorKind::Interrupted
                ) => {}
            Err(error) => return Err(error),
        }
    }
}

/// One kind of sentence has the accuracy, and another the speed.
fn updated(last: Option<Fix>, sentence: &nmea::Sentence) -> Option<Fix> {
    let mut fix = Fix::new(sentence.place?, None);
    let last = last.unwrap_or(fix);
    fix.accuracy_m = sentence.accuracy_m.or(last.accuracy_m);
    (fix.speed_mps, fix.heading_deg) = match sentence.speed_mps {
        Some(speed_mps) => (Some(speed_mps), sentence.heading_deg),
        None => (last.speed_mps, last.heading_deg),
    };
    Some(fix)
}
