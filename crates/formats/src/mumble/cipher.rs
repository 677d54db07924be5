//! Mumble's encryption of UDP: OCB2 with AES-128, and nonces that ride out loss and reordering.
//!
//! OCB2 was withdrawn after a forgery (IACR ePrint 2019/311), so no kept library has it. Clients
//! know nothing else, and both ends guard against that forgery, as is done here.

use std::fmt;

use aes::{
    Aes128,
    cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit},
};

const BLOCK: usize = 16;
const HEADER: usize = 4;
const FURTHEST_LATE: i8 = -29;

/// Of the datagrams that have come.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    pub good: u32,
    pub late: u32,
    pub lost: u32,
    pub resync: u32,
}

/// One end of one connection.
pub struct Cipher {
    ocb: Ocb,
    sending: u128,
    receiving: u128,
    /// For each first byte of a nonce, the second byte that it last came with.
    seen: [Option<u8>; 256],
    counts: Counts,
}

impl Cipher {
    pub fn new(key: [u8; BLOCK], sending: [u8; BLOCK], receiving: [u8; BLOCK]) -> Self {
        Self {
            ocb: Ocb(Aes128::new(&key.into())),
            sending: u128::from_le_bytes(sending),
            receiving: u128::from_le_bytes(receiving),
            seen: [None; 256],
            counts: Counts::default(),
        }
    }

    pub fn counts(&self) -> Counts {
        self.counts
    }

    pub fn sending_nonce(&self) -> [u8; BLOCK] {
        self.sending.to_le_bytes()
    }

    /// The other end has said where its nonce stands.
    pub fn resync(&mut self, receiving: [u8; BLOCK]) {
        self.receiving = u128::from_le_bytes(receiving);
        self.counts.resync = self.counts.resync.saturating_add(1);
    }

    pub fn seal(&mut self, plain: &[u8]) -> Vec<u8> {
        self.sending = self.sending.wrapping_add(1);
        let nonce = self.sending_nonce();
        let mut datagram = [&[nonce[0], 0, 0, 0], plain].concat();
        let tag = self.ocb.encrypt(nonce, &mut datagram[HEADER..]);
        datagram[1..HEADER].copy_from_slice(&tag[..HEADER - 1]);
        datagram
    }

    /// What is forged, repeated or for another connection changes nothing.
    pub fn open(&mut self, datagram: &[u8]) -> Option<Vec<u8>> {
        let (&[first, short_tag @ ..], sealed) = datagram.split_first_chunk::<HEADER>()?;
        let ahead = first.wrapping_sub(self.receiving as u8).cast_signed();
        let nonce = self.receiving.wrapping_add_signed(ahead.into());
        let (bytes, is_late) = (nonce.to_le_bytes(), ahead < 0);
        let seen = &mut self.seen[usize::from(first)];
        if ahead == 0 || ahead < FURTHEST_LATE || (is_late && *seen == Some(bytes[1])) {
            return None;
        }
        let mut plain = sealed.to_vec();
        if !self.ocb.decrypt(bytes, &mut plain)?.starts_with(&short_tag) {
            return None;
        }

        *seen = Some(bytes[1]);
        let Counts {
            good, late, lost, ..
        } = &mut self.counts;
        *good = good.saturating_add(1);
        *late = late.saturating_add(is_late.into());
        *lost = lost.saturating_add_signed(if is_late { -1 } else { i32::from(ahead) - 1 });
        if !is_late {
            self.receiving = nonce;
        }
        Some(plain)
    }
}

impl fmt::Debug for Cipher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cipher")
            .field("counts", &self.counts)
            .finish_non_exhaustive()
    }
}

/// Blocks are big-endian numbers here.
struct Ocb(Aes128);

impl Ocb {
    fn encrypt(&self, nonce: [u8; BLOCK], data: &mut [u8]) -> [u8; BLOCK] {
        let (mut delta, mut sum) = (self.forward(u128::from_be_bytes(nonce)), 0);
        let (blocks, rest) = split(data);
        // The forgery needs such a block, and digital silence has them. One bit does it no harm.
        if let Some(last) = blocks
            .last_mut()
            .filter(|last| last[..BLOCK - 1] == [0; BLOCK - 1])
        {
            last[0] ^= 1;
        }
        for block in blocks {
            let plain = u128::from_be_bytes(*block);
            (delta, sum) = (double(delta), sum ^ plain);
            *block = (delta ^ self.forward(delta ^ plain)).to_be_bytes();
        }
        delta = double(delta);
        let pad = self.pad(delta, rest.len());
        sum ^= padded(rest, pad);
        rest.iter_mut()
            .zip(pad)
            .for_each(|(byte, pad)| *byte ^= pad);
        self.tag(delta, sum)
    }

    fn decrypt(&self, nonce: [u8; BLOCK], data: &mut [u8]) -> Option<[u8; BLOCK]> {
        let (mut delta, mut sum) = (self.forward(u128::from_be_bytes(nonce)), 0);
        let (blocks, rest) = split(data);
        for block in blocks {
            delta = double(delta);
            let plain = delta ^ self.backward(delta ^ u128::from_be_bytes(*block));
            (*block, sum) = (plain.to_be_bytes(), sum ^ plain);
        }
        delta = double(delta);
        let pad = self.pad(delta, rest.len());
        rest.iter_mut()
            .zip(pad)
            .for_each(|(byte, pad)| *byte ^= pad);
        let last = padded(rest, pad);
        let is_forged = last >> 8 == delta >> 8;
        (!is_forged).then(|| self.tag(delta, sum ^ last))
    }

    fn pad(&self, delta: u128, bytes: usize) -> [u8; BLOCK] {
        self.forward(delta ^ (8 * bytes as u128)).to_be_bytes()
    }

    fn tag(&self, delta: u128, sum: u128) -> [u8; BLOCK] {
        self.forward(delta ^ double(delta) ^ sum).to_be_bytes()
    }

    fn forward(&self, block: u128) -> u128 {
        let mut block = block.to_be_bytes().into();
        self.0.encrypt_block(&mut block);
        u128::from_be_bytes(block.into())
    }

    fn backward(&self, block: u128) -> u128 {
        let mut block = block.to_be_bytes().into();
        self.0.decrypt_block(&mut block);
        u128::from_be_bytes(block.into())
    }
}

/// The whole blocks, and the last 1 to 16 bytes, which are treated apart even if they fill one.
fn split(data: &mut [u8]) -> (&mut [[u8; BLOCK]], &mut [u8]) {
    let (whole, rest) = data.split_at_mut(data.len().saturating_sub(1) / BLOCK * BLOCK);
    (whole.as_chunks_mut().0, rest)
}

fn padded(plain: &[u8], mut pad: [u8; BLOCK]) -> u128 {
    pad[..plain.len()].copy_from_slice(plain);
    u128::from_be_bytes(pad)
}

fn double(block: u128) -> u128 {
    (block << 1) ^ ((block >> 127) * 0x87)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_the_published_vectors() {
        let key = std::array::from_fn(|n| n as u8);
        let ocb = Ocb(Aes128::new(&key.into()));
        let tag = |data: &mut [u8]| u128::from_be_bytes(ocb.encrypt(key, data));
        assert_eq!(tag(&mut []), 0xbf3108130773ad5ec70ec69e7875a7b0);

        let mut data: [u8; 40] = std::array::from_fn(|n| n as u8);
        assert_eq!(tag(&mut data), 0x9db0cdf880f73e3e10d4eb3217766688);
        assert_eq!(
            data[..16],
            0xf75d6bc8b4dc8d66b836a2b08b32a636_u128.to_be_bytes()
        );
        assert_eq!(data[32..], 0xc7dfb9d59951ae9c_u64.to_be_bytes());
        assert_eq!(
            Cipher::new(key, key, key).seal(&[0x20, 5]),
            [1, 4, 0x82, 0x67, 0xaa, 0xcc]
        );
    }
}
