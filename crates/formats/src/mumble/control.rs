//! The control channel's messages, with only the fields that Cordon has a use for.

use prost::Message;

use super::Error;

const HEADER_BYTES: usize = 6;
const TUNNEL: u16 = 1;

macro_rules! controls {
    ($($number:literal => $name:ident),+ $(,)?) => {
        #[derive(Debug, Clone, PartialEq)]
        #[non_exhaustive]
        pub enum Control {
            /// A voice packet, for want of UDP.
            Tunnel(Vec<u8>),
            $($name($name),)+
            /// Of a type that is to be passed over.
            Other(u16),
        }

        $(impl From<$name> for Control {
            fn from(message: $name) -> Self {
                Self::$name(message)
            }
        })+

        impl Control {
            fn decode(kind: u16, body: &[u8]) -> Result<Self, prost::DecodeError> {
                Ok(match kind {
                    TUNNEL => Self::Tunnel(body.to_vec()),
                    $($number => Self::$name($name::decode(body)?),)+
                    other => Self::Other(other),
                })
            }

            fn encode(&self) -> (u16, Vec<u8>) {
                match self {
                    Self::Tunnel(packet) => (TUNNEL, packet.clone()),
                    $(Self::$name(message) => ($number, message.encode_to_vec()),)+
                    Self::Other(kind) => (*kind, Vec::new()),
                }
            }
        }
    };
}

controls! {
    0 => Version,
    2 => Authenticate,
    3 => Ping,
    4 => Reject,
    5 => ServerSync,
    6 => ChannelRemove,
    7 => ChannelState,
    8 => UserRemove,
    9 => UserState,
    11 => TextMessage,
    12 => PermissionDenied,
    15 => CryptSetup,
    19 => VoiceTarget,
    20 => PermissionQuery,
    21 => CodecVersion,
    24 => ServerConfig,
    25 => SuggestConfig,
}

impl Control {
    /// Takes the first message out of the buffer, if it is all there.
    pub fn pop(buffer: &mut Vec<u8>, limit_bytes: usize) -> Result<Option<Self>, Error> {
        let Some((&[a, b, length @ ..], rest)) = buffer.split_first_chunk::<HEADER_BYTES>() else {
            return Ok(None);
        };
        let bytes = u32::from_be_bytes(length) as usize;
        if bytes > limit_bytes {
            return Err(Error::Oversized { bytes, limit_bytes });
        }
        let Some(body) = rest.get(..bytes) else {
            return Ok(None);
        };
        let message = Self::decode(u16::from_be_bytes([a, b]), body);
        buffer.drain(..HEADER_BYTES + bytes);
        message
            .map(Some)
            .map_err(|error| Error::Malformed(error.to_string()))
    }

    pub fn write(&self, out: &mut Vec<u8>) {
        let (kind, body) = self.encode();
        out.extend(kind.to_be_bytes());
        out.extend((body.len() as u32).to_be_bytes());
        out.extend(body);
    }
}

/// Each field is `number name: type as encoding`. An absent one differs from zero or `false`.
macro_rules! messages {
    ($($(#[$doc:meta])* $name:ident {
        $($tag:literal $field:ident: $kind:ty as $($how:ident)+),* $(,)?
    })+) => {
        $($(#[$doc])*
        #[derive(Clone, PartialEq, Message)]
        pub struct $name {
            $(#[prost($($how,)+ tag = $tag)] pub $field: $kind,)*
        })+
    };
}

messages! {
    Version {
        "1" version: Option<u32> as uint32 optional,
        "2" release: Option<String> as string optional,
    }
    Authenticate {
        "1" username: Option<String> as string optional,
        "2" password: Option<String> as string optional,
        "5" opus: Option<bool> as bool optional,
    }
    /// The counts are of the datagrams that the sender has decrypted.
    Ping {
        "1" timestamp: Option<u64> as uint64 optional,
        "2" good: Option<u32> as uint32 optional,
        "3" late: Option<u32> as uint32 optional,
        "4" lost: Option<u32> as uint32 optional,
        "5" resync: Option<u32> as uint32 optional,
    }
    Reject {
        "1" kind: Option<u32> as uint32 optional,
        "2" reason: Option<String> as string optional,
    }
    ServerSync {
        "1" session: Option<u32> as uint32 optional,
        "2" max_bandwidth: Option<u32> as uint32 optional,
        "3" welcome_text: Option<String> as string optional,
        "4" permissions: Option<u64> as uint64 optional,
    }
    ChannelRemove {
        "1" channel: u32 as uint32 required,
    }
    ChannelState {
        "1" channel: Option<u32> as uint32 optional,
        "2" parent: Option<u32> as uint32 optional,
        "3" name: Option<String> as string optional,
        "9" position: Option<i32> as int32 optional,
    }
    UserRemove {
        "1" session: u32 as uint32 required,
        "3" reason: Option<String> as string optional,
    }
    UserState {
        "1" session: Option<u32> as uint32 optional,
        "2" actor: Option<u32> as uint32 optional,
        "3" name: Option<String> as string optional,
        "5" channel: Option<u32> as uint32 optional,
        "6" mute: Option<bool> as bool optional,
        "8" suppress: Option<bool> as bool optional,
        "9" self_mute: Option<bool> as bool optional,
        "10" self_deaf: Option<bool> as bool optional,
        "18" priority_speaker: Option<bool> as bool optional,
    }
    TextMessage {
        "1" actor: Option<u32> as uint32 optional,
        "2" sessions: Vec<u32> as uint32 repeated,
        "3" channels: Vec<u32> as uint32 repeated,
        "4" trees: Vec<u32> as uint32 repeated,
        "5" html: String as string required,
    }
    PermissionDenied {
        "4" reason: Option<String> as string optional,
        "5" kind: Option<u32> as uint32 optional,
    }
    CryptSetup {
        "1" key: Option<Vec<u8>> as bytes optional,
        "2" client_nonce: Option<Vec<u8>> as bytes optional,
        "3" server_nonce: Option<Vec<u8>> as bytes optional,
    }
    VoiceTarget {
        "1" id: Option<u32> as uint32 optional,
        "2" targets: Vec<Whispered> as message repeated,
    }
    /// A part of a [`VoiceTarget`].
    Whispered {
        "1" sessions: Vec<u32> as uint32 repeated,
        "2" channel: Option<u32> as uint32 optional,
    }
    PermissionQuery {
        "1" channel: Option<u32> as uint32 optional,
        "2" permissions: Option<u32> as uint32 optional,
    }
    CodecVersion {
        "1" alpha: i32 as int32 required,
        "2" beta: i32 as int32 required,
        "3" prefer_alpha: bool as bool required,
        "4" opus: Option<bool> as bool optional,
    }
    ServerConfig {
        "3" allow_html: Option<bool> as bool optional,
        "4" message_length: Option<u32> as uint32 optional,
        "5" image_message_length: Option<u32> as uint32 optional,
    }
    SuggestConfig {
        "3" push_to_talk: Option<bool> as bool optional,
    }
}

impl Reject {
    pub const WRONG_VERSION: u32 = 1;
    pub const WRONG_NAME: u32 = 2;
    /// The client asks for the password again.
    pub const WRONG_PASSWORD: u32 = 3;
}

impl PermissionQuery {
    /// To go through and into a channel, and to speak, whisper and write there.
    pub const TALKER: u32 = 0x30e;
}

impl CodecVersion {
    /// The first three are of a codec that nobody has any more, but clients want them.
    pub const OPUS: Self = Self {
        alpha: -2_147_483_637,
        beta: 0,
        prefer_alpha: true,
        opus: Some(true),
    };
}
