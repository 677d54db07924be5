//! `cordon gps`, on a pseudo-terminal and behind the real gpsd.

use std::{io::Write, process::Stdio, time::Duration};

use cordon_tests::{Api, HubProcess, Process, eventually};
use serde_json::{Value, json};
use serialport::{SerialPort, TTYPort};
use tokio::{net::TcpListener, process::Command, sync::watch, task::JoinHandle};

/// A receiver on a serial port. It says `lat` five times a second, and with `None` that it has no
/// fix.
pub(crate) struct Receiver {
    pub(crate) port: String,
    pub(crate) lat: watch::Sender<Option<&'static str>>,
    speaking: JoinHandle<()>,
}

impl Receiver {
    pub(crate) fn plug_in() -> Self {
        let (mut far, mut near) = TTYPort::pair().unwrap();
        near.set_exclusive(false).unwrap();
        let (port, (lat, told)) = (near.name().unwrap(), watch::channel(None));
        drop(near);
        let speaking = tokio::spawn(async move {
            let mut ticks = tokio::time::interval(Duration::from_millis(200));
            for tick in 0.. {
                ticks.tick().await;
                // Nobody may have the port open yet.
                far.write_all(sentences(tick, *told.borrow()).as_bytes())
                    .ok();
            }
        });
        Self {
            port,
            lat,
            speaking,
        }
    }
}

impl Drop for Receiver {
    fn drop(&mut self) {
        self.speaking.abort();
    }
}

fn sentences(tick: u32, lat: Option<&str>) -> String {
    let time = format!("12{:02}{:02}.{}0", tick / 300, tick / 5 % 60, tick % 5 * 2);
    let (status, quality, lat) = lat.map_or(('V', 0, "6000.000"), |lat| ('A', 1, lat));
    let bodies = [
        format!("GPGGA,{time},{lat},N,02456.400,E,{quality},08,1.2,5.0,M,18.0,M,,"),
        format!("GPRMC,{time},{status},{lat},N,02456.400,E,2.0,90.0,010526,,"),
    ];
    bodies
        .map(|body| {
            format!(
                "${body}*{:02X}\r\n",
                body.bytes().fold(0, |sum, byte| sum ^ byte)
            )
        })
        .concat()
}

pub(crate) async fn placed_at(member: &Api, lat: f64) -> Value {
    let is_there = |at: &Value| {
        at["lat"]
            .as_f64()
            .is_some_and(|found| (found - lat).abs() < 1e-6)
    };
    eventually("the receiver's fix", async || {
        Some(member.get("/me").await["position"].take()).filter(is_there)
    })
    .await
}

#[tokio::test]
async fn a_serial_receiver_places_its_member_once_it_has_a_fix_and_follows_them() {
    let hub = HubProcess::start().await;
    hub.patch("/settings", json!({"report_interval_s": 1}))
        .await;
    let receiver = Receiver::plug_in();
    let mut gps = Process::spawn(hub.cordon("gps").args(["--serial", &receiver.port]));
    assert_eq!(gps.line().await, "searching");
    assert_eq!(hub.get("/me").await["position"], Value::Null);

    receiver.lat.send_replace(Some("6010.200"));
    assert_eq!(gps.line().await, "fixed at 60.170000 24.940000");
    assert_eq!(placed_at(&hub, 60.17).await["accuracy_m"], 6.0);
    receiver.lat.send_replace(Some("6010.206"));
    placed_at(&hub, 60.1701).await;
    receiver.lat.send_replace(None);
    assert_eq!(gps.line().await, "searching");
}

#[tokio::test]
async fn gpsd_places_its_member_though_it_starts_later() {
    let hub = HubProcess::start().await;
    let receiver = Receiver::plug_in();
    receiver.lat.send_replace(Some("6010.200"));
    let port = TcpListener::bind("127.0.0.1:0")
        .await
        .unwrap()
        .local_addr()
        .unwrap()
        .port();
    let mut gps = Process::spawn(
        hub.cordon("gps")
            .args(["--gpsd", &format!("127.0.0.1:{port}")]),
    );
    assert_eq!(gps.line().await, "searching");

    // Debian 12's gpsd mistakes the long form of -S.
    let mut gpsd = Command::new("/usr/sbin/gpsd");
    gpsd.args([
        "--foreground",
        "--nowait",
        "--readonly",
        "-S",
        &port.to_string(),
        &receiver.port,
    ]);
    let _gpsd = Process::spawn(gpsd.stderr(Stdio::null()));
    placed_at(&hub, 60.17).await;
}
