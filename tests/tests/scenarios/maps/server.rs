//! A web server whose answers a scenario decides, and changes.

use std::sync::{Arc, Mutex};

use axum::{
    Router,
    extract::Request,
    http::{StatusCode, header, request::Parts},
    response::{IntoResponse, Response},
};
use tokio::{net::TcpListener, task::JoinSet};

/// With `None`, the request is left hanging.
type Script = Box<dyn Fn(&Parts) -> Option<Response> + Send>;

pub(super) struct Server {
    pub(super) url: String,
    script: Arc<Mutex<Script>>,
    asked: Arc<Mutex<Vec<Parts>>>,
    _serving: JoinSet<std::io::Result<()>>,
}

impl Server {
    pub(super) async fn start(
        script: impl Fn(&Parts) -> Option<Response> + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let script = Arc::new(Mutex::new(Box::new(script) as Script));
        let asked = Arc::new(Mutex::new(Vec::new()));
        let (answering, noting) = (script.clone(), asked.clone());
        let router = Router::new().fallback(async move |request: Request| {
            let (request, _) = request.into_parts();
            let answer = answering.lock().unwrap()(&request);
            noting.lock().unwrap().push(request);
            match answer {
                Some(answer) => answer,
                None => std::future::pending().await,
            }
        });
        let mut serving = JoinSet::new();
        serving.spawn(axum::serve(listener, router).into_future());
        Self {
            url,
            script,
            asked,
            _serving: serving,
        }
    }

    pub(super) fn answer(&self, script: impl Fn(&Parts) -> Option<Response> + Send + 'static) {
        *self.script.lock().unwrap() = Box::new(script);
    }

    /// The requests since this was last called.
    pub(super) fn asked(&self) -> Vec<Parts> {
        std::mem::take(&mut self.asked.lock().unwrap())
    }
}

/// Serves one file by ranges.
pub(super) fn ranges_of(file: Vec<u8>) -> impl Fn(&Parts) -> Option<Response> + Send + 'static {
    move |request| {
        let range = request.headers[header::RANGE].to_str().unwrap();
        let (start, last) = range["bytes=".len()..].split_once('-').unwrap();
        let (start, last): (usize, usize) = (start.parse().unwrap(), last.parse().unwrap());
        let last = last.min(file.len() - 1);
        let given = [(
            header::CONTENT_RANGE,
            format!("bytes {start}-{last}/{}", file.len()),
        )];
        Some(
            (
                StatusCode::PARTIAL_CONTENT,
                given,
                file[start..=last].to_vec(),
            )
                .into_response(),
        )
    }
}

pub(super) fn failing(status: u16) -> impl Fn(&Parts) -> Option<Response> + Send + 'static {
    move |_| Some(StatusCode::from_u16(status).unwrap().into_response())
}
