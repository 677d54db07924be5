//! `cordon gps`: places a machine that has no desktop console, such as one with only a browser.

use anyhow::Result;
use cordon_receiver::{Source, Status};

use crate::sign_in::SignIn;

#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub(crate) struct Gps {
    /// The serial port of an NMEA receiver.
    #[arg(long, value_name = "PORT", group = "source")]
    serial: Option<String>,
    /// That port's speed.
    #[arg(long, default_value_t = 9600, conflicts_with = "gpsd")]
    baud: u32,
    /// Where gpsd listens.
    #[arg(long, value_name = "ADDRESS", group = "source", num_args = 0..=1, default_missing_value = "127.0.0.1:2947")]
    gpsd: Option<String>,
    #[command(flatten)]
    sign_in: SignIn,
}

impl Gps {
    pub(crate) async fn run(self) -> Result<()> {
        let (stop, hub) = (crate::told_to_stop()?, self.sign_in.connector()?);
        hub.get::<cordon_core::sight::MemberView>("/me").await?;
        let source = match self.gpsd {
            Some(address) => Source::Gpsd { address },
            None => Source::Serial {
                port: self.serial.unwrap_or_default(),
                baud: self.baud,
            },
        };
        let mut was_fixed = false;
        let tell = |status| {
            let is_news =
                !std::mem::replace(&mut was_fixed, matches!(status, Status::Fixed { .. }));
            match status {
                Status::Fixed { lat, lon, .. } if is_news => println!("fixed at {lat:.6} {lon:.6}"),
                Status::Searching => println!("searching"),
                Status::Failed { cause } => eprintln!("cordon: {cause}"),
                _ => {}
            }
        };
        tokio::select! {
            never = cordon_receiver::follow(source, || Some(hub.clone()), tell) => match never {},
            () = stop => Ok(()),
        }
    }
}
