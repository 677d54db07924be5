//! The modem lines of a real serial port.

use anyhow::{Result, anyhow};
use serialport::SerialPort;

use super::lines::{InputPin, Lines, OutputPin, Pins, Wiring};

/// Any will do, for no data is sent.
const BAUD: u32 = 9600;

pub(super) fn open(path: &str, wiring: Wiring) -> Result<Lines> {
    let cannot_open = |error| anyhow!("cannot open the serial port {path}: {error}");
    let port = serialport::new(path, BAUD).open_native();
    let port = port.map_err(cannot_open)?;
    #[cfg(unix)]
    lower_lines_on_close(&port, wiring.ptt.is_none_or(|ptt| !ptt.is_inverted))
        .map_err(|error| cannot_open(error.into()))?;
    let (port, path) = (Box::new(port), path.to_owned());
    Lines::new(Box::new(Port { port, path }), wiring)
}

/// This has the kernel unkey the radio even if the bridge is killed. On an inverted line it would
/// do the opposite, at every exit.
#[cfg(unix)]
fn lower_lines_on_close(port: &impl std::os::fd::AsRawFd, lowers: bool) -> std::io::Result<()> {
    use nix::sys::termios::{ControlFlags, SetArg, tcgetattr, tcsetattr};

    let mut settings = tcgetattr(port.as_raw_fd())?;
    settings.control_flags.set(ControlFlags::HUPCL, lowers);
    Ok(tcsetattr(port.as_raw_fd(), SetArg::TCSANOW, &settings)?)
}

struct Port {
    port: Box<dyn SerialPort>,
    path: String,
}

impl Port {
    fn fault(&self, error: &serialport::Error) -> anyhow::Error {
        anyhow!("cannot work the modem lines of {}: {error}", self.path)
    }
}

impl Pins for Port {
    fn set(&mut self, pin: OutputPin, is_high: bool) -> Result<()> {
        let outcome = match pin {
            OutputPin::Rts => self.port.write_request_to_send(is_high),
            OutputPin::Dtr => self.port.write_data_terminal_ready(is_high),
        };
        outcome.map_err(|error| self.fault(&error))
    }

    fn is_high(&mut self, pin: InputPin) -> Result<bool> {
        let outcome = match pin {
            InputPin::Cts => self.port.read_clear_to_send(),
            InputPin::Dsr => self.port.read_data_set_ready(),
            InputPin::Dcd => self.port.read_carrier_detect(),
        };
        outcome.map_err(|error| self.fault(&error))
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::os::fd::AsRawFd;

    use nix::sys::termios::{ControlFlags, tcgetattr};
    use serialport::TTYPort;

    use super::{super::lines::Wire, *};

    #[test]
    fn closing_the_port_is_set_to_leave_the_radio_unkeyed() {
        for is_inverted in [false, true] {
            let (_master, terminal) = TTYPort::pair().unwrap();
            lower_lines_on_close(&terminal, is_inverted).unwrap();
            let pin = OutputPin::Rts;
            let wiring = Wiring {
                ptt: Some(Wire { pin, is_inverted }),
                carrier: None,
            };

            // A pseudo-terminal keeps its settings, but has no lines.
            let refusal = open(&terminal.name().unwrap(), wiring).err().unwrap();
            assert!(refusal.to_string().contains("modem lines"), "{refusal}");
            let flags = tcgetattr(terminal.as_raw_fd()).unwrap().control_flags;
            assert_eq!(flags.contains(ControlFlags::HUPCL), !is_inverted);
        }
    }
}
