//! Capture from a PulseAudio source, through ALSA's plugin.
//!
//! cpal's own PulseAudio input lets the server queue just one period, so the server drops sound
//! whenever it delivers in other sizes: 4 to 20% of it, in our trials. The plugin drops nothing,
//! but cpal can point it only at the default source.

use alsa::pcm::{Access, Format, HwParams, PCM, State};
use alsa::{Direction, ValueOr};
use cpal::traits::DeviceTrait;
use cpal::{Device, HostId};

use super::Cause;
use super::microphone::Input;
use super::worker::Signal;
use crate::{FRAME_SAMPLES, SAMPLE_RATE_HZ};

/// 5 ms. It is the period that is delay: the buffer only fills when the reader is held up.
const PERIOD: alsa::pcm::Frames = 240;
const BUFFER: alsa::pcm::Frames = 100 * PERIOD;
const WAIT_MS: u32 = 100;

pub(super) struct PulseInput {
    pcm: PCM,
    worker: Signal,
}

impl PulseInput {
    /// The server converts from whatever rate and channels the source has.
    pub(super) fn open(device: &Device, worker: &Signal) -> Result<Self, Cause> {
        let id = device.id()?;
        if id.host() != HostId::PulseAudio {
            return Err("it is not a PulseAudio source".into());
        }
        let name = format!("pulse:DEVICE={:?}", id.id());
        let pcm = PCM::new(&name, Direction::Capture, true)?;
        {
            let wanted = HwParams::any(&pcm)?;
            wanted.set_access(Access::RWInterleaved)?;
            wanted.set_format(Format::float())?;
            wanted.set_channels(1)?;
            wanted.set_rate(SAMPLE_RATE_HZ, ValueOr::Nearest)?;
            wanted.set_period_size_near(PERIOD, ValueOr::Nearest)?;
            wanted.set_buffer_size_near(BUFFER)?;
            pcm.hw_params(&wanted)?;
        }
        pcm.start()?;
        let worker = worker.clone();
        Ok(Self { pcm, worker })
    }

    fn try_read(&self, sound: &mut Vec<f32>) -> alsa::Result<()> {
        if self.pcm.state() == State::Prepared {
            self.pcm.start()?;
        }
        if self.pcm.wait(Some(WAIT_MS))? {
            let mut piece = [0.0; FRAME_SAMPLES];
            let available = (self.pcm.avail_update()? as usize).min(FRAME_SAMPLES);
            let read = self.pcm.io_f32()?.readi(&mut piece[..available])?;
            sound.extend_from_slice(&piece[..read]);
        }
        Ok(())
    }
}

impl Input for PulseInput {
    fn read(&mut self, sound: &mut Vec<f32>) {
        let read = self.try_read(sound);
        match read.or_else(|error| self.pcm.try_recover(error, true)) {
            // There is no callback to do it, and the waiting is done here.
            Ok(()) => self.worker.wake(),
            Err(_) => self.worker.stop(),
        }
    }
}
