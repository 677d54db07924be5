//! gpsd's JSON protocol.

use std::{convert::Infallible, io};

use cordon_core::{Place, positions::Fix};
use serde::Deserialize;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use crate::lines::Lines;

const WATCH: &[u8] = b"?WATCH={\"enable\":true,\"json\":true};\n";
const MODE_2D: u8 = 2;

/// Of all gpsd's reports, only that of time, position and velocity is read.
#[derive(Deserialize)]
#[serde(tag = "class")]
enum Report {
    #[serde(rename = "TPV")]
    Tpv {
        mode: u8,
        lat: Option<f64>,
        lon: Option<f64>,
        eph: Option<f64>,
        speed: Option<f32>,
        track: Option<f32>,
    },
}

pub(crate) async fn read(
    address: &str,
    mut hear: impl FnMut(Option<Fix>),
) -> io::Result<Infallible> {
    let mut stream = TcpStream::connect(address).await?;
    stream.write_all(WATCH).await?;
    let (mut lines, mut chunk) = (Lines::default(), [0; 4096]);
    loop {
        match stream.read(&mut chunk).await? {
            0 => return Err(io::Error::other("it has closed the connection")),
            length => lines.feed(&chunk[..length], |line| {
                if let Ok(report) = serde_json::from_slice(line) {
                    hear(fix(&report));
                }
            }),
        }
    }
}

fn fix(
    &Report::Tpv {
        mode,
        lat,
        lon,
        eph,
        speed,
        track,
    }: &Report,
) -> Option<Fix> {
    let mut fix = Fix::new(Place::checked(lat?, lon?).ok()?, None);
    (fix.accuracy_m, fix.speed_mps, fix.heading_deg) = (eph, speed, track);
    (mode >= MODE_2D).then_some(fix)
}
