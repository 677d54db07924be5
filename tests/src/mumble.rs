//! A bare Mumble client, for what pymumble cannot do: UDP, chosen packets and bad manners.

use std::{net::SocketAddr, sync::Arc};

use cordon_formats::mumble::{
    Cipher, Speech,
    control::{Authenticate, Control, Reject},
};
use rustls::ClientConfig;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpStream, UdpSocket},
};
use tokio_rustls::client::TlsStream;

use crate::{connect_tls, in_time};

const PING: [u8; 2] = [0x20, 5];

#[derive(Debug)]
pub struct MumbleClient {
    pub tls: TlsStream<TcpStream>,
    incoming: Vec<u8>,
    udp: UdpSocket,
    cipher: Option<Cipher>,
}

impl MumbleClient {
    pub async fn sign_in(
        (address, trust): (SocketAddr, Arc<ClientConfig>),
        name: &str,
        token: &str,
    ) -> Result<Self, Reject> {
        let udp = UdpSocket::bind("127.0.0.1:0").await.unwrap();
        udp.connect(address).await.unwrap();
        let tls = connect_tls(address, trust).await;
        let mut client = Self {
            tls,
            incoming: Vec::new(),
            udp,
            cipher: None,
        };
        let (username, password) = (Some(name.to_owned()), Some(token.to_owned()));
        client
            .say(Authenticate {
                username,
                password,
                opus: Some(true),
            })
            .await;
        loop {
            match client.next().await.unwrap() {
                Control::Reject(reject) => return Err(reject),
                Control::ServerSync(_) => return Ok(client),
                Control::CryptSetup(keys) => {
                    let [key, ours, theirs] = [keys.key, keys.client_nonce, keys.server_nonce]
                        .map(|part| part.unwrap().try_into().unwrap());
                    client.cipher = Some(Cipher::new(key, ours, theirs));
                }
                _ => {}
            }
        }
    }

    pub async fn say(&mut self, message: impl Into<Control>) {
        let mut bytes = Vec::new();
        message.into().write(&mut bytes);
        self.tls.write_all(&bytes).await.unwrap();
    }

    /// `None` once the hub has closed the connection.
    pub async fn next(&mut self) -> Option<Control> {
        loop {
            if let Some(message) = Control::pop(&mut self.incoming, usize::MAX).unwrap() {
                return Some(message);
            }
            let read = in_time("a Mumble message", self.tls.read_buf(&mut self.incoming)).await;
            read.ok().filter(|&count| count > 0)?;
        }
    }

    /// Reads on to a text that holds these words.
    pub async fn text(&mut self, words: &str) -> String {
        loop {
            match self
                .next()
                .await
                .expect("the hub has closed the connection")
            {
                Control::TextMessage(text) if text.html.contains(words) => return text.html,
                _ => {}
            }
        }
    }

    /// From then on the hub knows where to send datagrams.
    pub async fn ping_by_udp(&mut self) {
        self.send_datagram(&PING).await;
        assert_eq!(self.datagram().await, PING);
    }

    pub async fn speak(&mut self, sequence: u64, opus: &[u8], is_last: bool) {
        let speech = Speech {
            route: Speech::OWN_CHANNEL,
            sequence,
            opus,
            is_last,
        };
        self.send_datagram(&speech.to_bytes(None)).await;
    }

    pub async fn datagram(&mut self) -> Vec<u8> {
        let mut sealed = Vec::with_capacity(2048);
        in_time("a datagram", self.udp.recv_buf(&mut sealed))
            .await
            .unwrap();
        self.cipher.as_mut().unwrap().open(&sealed).unwrap()
    }

    async fn send_datagram(&mut self, packet: &[u8]) {
        let sealed = self.cipher.as_mut().unwrap().seal(packet);
        self.udp.send(&sealed).await.unwrap();
    }
}
