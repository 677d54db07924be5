//! Cutting what a receiver sends into lines.

/// gpsd's list of satellites is the longest.
const LONGEST_BYTES: usize = 32 << 10;

#[derive(Debug, Default)]
pub(crate) struct Lines(Vec<u8>);

impl Lines {
    /// At the wrong speed a port gives noise that never ends a line. That is thrown away.
    pub(crate) fn feed(&mut self, bytes: &[u8], mut take: impl FnMut(&[u8])) {
        for &byte in bytes {
            if matches!(byte, b'\n' | b'\r') || self.0.len() == LONGEST_BYTES {
                take(&std::mem::take(&mut self.0));
            } else {
                self.0.push(byte);
            }
        }
    }
}
