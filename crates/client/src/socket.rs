//! Opening a WebSocket to the hub.

use reqwest::header::AUTHORIZATION;
use rustls::pki_types::ServerName;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
    time::timeout,
};
use tokio_rustls::TlsConnector;
use tokio_tungstenite::{
    WebSocketStream, client_async_with_config,
    tungstenite::{self, client::IntoClientRequest, protocol::WebSocketConfig},
};

use crate::{Connector, Error, connector::CONNECT_TIMEOUT, datagrams::dial::Ends};

/// A dispatcher's picture holds every zone whole.
const LARGEST_MESSAGE_BYTES: usize = 1 << 30;
const READ_BUFFER_BYTES: usize = 16 << 10;

pub(crate) trait Wire: AsyncRead + AsyncWrite + Send + Unpin {}

impl<T: AsyncRead + AsyncWrite + Send + Unpin> Wire for T {}

pub(crate) type Socket = WebSocketStream<Box<dyn Wire>>;

pub(crate) async fn open(connector: &Connector, route: &str) -> Result<(Socket, Ends), Error> {
    let origin = connector.address.origin();
    match timeout(CONNECT_TIMEOUT, handshake(connector, route)).await {
        Ok(Ok(opened)) => Ok(opened),
        // The body of a refused upgrade may be cut short, so a plain request asks what is wrong.
        Ok(Err(error @ tungstenite::Error::Http(_))) => {
            connector.get::<serde::de::IgnoredAny>("/me").await?;
            Err(Error::unreachable(&origin, &error))
        }
        Ok(Err(error)) => Err(Error::unreachable(&origin, &error)),
        Err(elapsed) => Err(Error::unreachable(&origin, &elapsed)),
    }
}

async fn handshake(
    connector: &Connector,
    route: &str,
) -> Result<(Socket, Ends), tungstenite::Error> {
    let address = &connector.address;
    let tcp = TcpStream::connect((address.host.as_str(), address.port)).await?;
    tcp.set_nodelay(true)?;
    let ends = Ends {
        here: tcp.local_addr()?,
        hub: tcp.peer_addr()?,
    };
    let wire: Box<dyn Wire> = if address.secure {
        let name = ServerName::try_from(address.host.clone()).map_err(std::io::Error::other)?;
        let tls = TlsConnector::from(connector.tls.clone());
        Box::new(tls.connect(name, tcp).await?)
    } else {
        Box::new(tcp)
    };

    let url = address.route(route).replacen("http", "ws", 1);
    let mut request = url.into_client_request()?;
    let authorization = connector.authorization.clone();
    request.headers_mut().insert(AUTHORIZATION, authorization);
    let config = WebSocketConfig::default()
        .read_buffer_size(READ_BUFFER_BYTES)
        .max_message_size(Some(LARGEST_MESSAGE_BYTES))
        .max_frame_size(Some(LARGEST_MESSAGE_BYTES));
    let (socket, _) = client_async_with_config(request, wire, Some(config)).await?;
    Ok((socket, ends))
}
