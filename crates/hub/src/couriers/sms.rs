//! The `[sms]` section: the HTTP request that makes a provider send a text.

use std::collections::BTreeMap;

use axum::http::{HeaderMap, HeaderName, HeaderValue, header};
use reqwest::{Client, RequestBuilder, redirect};
use serde::Deserialize;
use serde_json::Value;
use tokio::{sync::OnceCell, task::spawn_blocking};
use url::{Url, form_urlencoded};

use super::{Secret, phone::Number};
use crate::web::{self, Trouble, web_address};

const LONGEST_ANSWER_BYTES: usize = 64 << 10;

type Pairs = BTreeMap<String, String>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    url: String,
    user: Option<String>,
    #[serde(default)]
    password: String,
    #[serde(default)]
    headers: Pairs,
    form: Option<Pairs>,
    json: Option<Value>,
    query: Option<Pairs>,
    success: Option<String>,
    calling_code: Option<u16>,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(try_from = "Written")]
pub(crate) struct Settings {
    url: Secret<Url>,
    basic: Secret<Option<(String, String)>>,
    headers: Secret<HeaderMap>,
    template: Secret<Template>,
    /// For a provider that answers 200 to a failure too: what only a success holds.
    success: Option<String>,
    calling_code: Option<u16>,
}

/// Each value is filled in before it is encoded, so no text can add or change a field.
#[derive(Debug, Clone, PartialEq)]
enum Template {
    Form(Pairs),
    Json(Value),
    Query(Pairs),
}

impl TryFrom<Written> for Settings {
    type Error = String;

    fn try_from(written: Written) -> Result<Self, String> {
        let template = match (written.form, written.json, written.query) {
            (Some(form), None, None) => Template::Form(form),
            (None, Some(json), None) => Template::Json(json),
            (None, None, Some(query)) => Template::Query(query),
            _ => return Err("give one of form, json and query".to_owned()),
        };
        let whole = format!("{template:?}");
        if !whole.contains("{text}") || !(whole.contains("{to}") || whole.contains("{digits}")) {
            return Err("the request needs {text}, and {to} or {digits}, in its values".to_owned());
        }
        let headers = written.headers.iter().map(|(name, value)| {
            let header = (HeaderName::try_from(name).ok()).zip(HeaderValue::try_from(value).ok());
            header.ok_or_else(|| format!("the header {name:?} must be one line of ASCII"))
        });
        Ok(Self {
            url: Secret(web_address(&written.url)?),
            basic: Secret(written.user.map(|user| (user, written.password))),
            headers: Secret(headers.collect::<Result<_, _>>()?),
            template: Secret(template),
            success: written.success,
            calling_code: written.calling_code,
        })
    }
}

#[derive(Debug)]
pub(super) struct Texter {
    settings: Settings,
    client: OnceCell<Client>,
}

impl Texter {
    pub(super) fn new(settings: Settings) -> Self {
        let client = OnceCell::new();
        Self { settings, client }
    }

    pub(super) async fn send(&self, to: &Number, text: &str) -> Result<(), String> {
        let to = &to.dialled(self.settings.calling_code);
        let said = |error| Trouble::from(error).to_string();
        let request = self.request(self.client().await?, Blanks { to, text });
        let mut answer = request.send().await.map_err(said)?;
        // Its words may repeat the text, which can be a PIN.
        match answer.status() {
            status if status.is_success() => {}
            status if matches!(status.as_u16(), 401 | 403) => {
                return Err(format!(
                    "the provider refuses ({status}); check its credentials"
                ));
            }
            status => return Err(format!("the provider answers {status}")),
        }
        let Some(success) = &self.settings.success else {
            return Ok(());
        };
        let mut body = Vec::new();
        while body.len() < LONGEST_ANSWER_BYTES
            && let Some(chunk) = answer.chunk().await.map_err(said)?
        {
            body.extend_from_slice(&chunk);
        }
        let tight = |text: &str| text.replace(char::is_whitespace, "");
        match tight(&String::from_utf8_lossy(&body)).contains(&tight(success)) {
            true => Ok(()),
            false => Err(format!("the provider's answer does not hold {success}")),
        }
    }

    fn request(&self, client: &Client, blanks: Blanks<'_>) -> RequestBuilder {
        let Secret(mut url) = self.settings.url.clone();
        let request = match &self.settings.template.0 {
            Template::Json(json) => client.post(url).json(&blanks.in_json(json)),
            Template::Form(form) => {
                let mut body = form_urlencoded::Serializer::new(String::new());
                (client.post(url))
                    .header(header::CONTENT_TYPE, "application/x-www-form-urlencoded")
                    .body(body.extend_pairs(blanks.in_pairs(form)).finish())
            }
            Template::Query(query) => {
                url.query_pairs_mut().extend_pairs(blanks.in_pairs(query));
                client.get(url)
            }
        };
        let request = request.headers(self.settings.headers.0.clone());
        match &self.settings.basic.0 {
            Some((user, password)) => request.basic_auth(user, Some(password)),
            None => request,
        }
    }

    async fn client(&self) -> Result<&Client, String> {
        let is_local = web::is_local(&self.settings.url.0);
        // A redirect would take the provider's key along.
        let build = move || {
            let client = web::builder(is_local)?.redirect(redirect::Policy::none());
            let client = client.user_agent(concat!("Cordon/", env!("CARGO_PKG_VERSION")));
            client.build().ok()
        };
        let building = async || spawn_blocking(build).await.ok().flatten().ok_or(());
        let client = self.client.get_or_try_init(building).await;
        client.map_err(|()| Trouble::Unreachable.to_string())
    }
}

#[derive(Clone, Copy)]
struct Blanks<'a> {
    to: &'a str,
    text: &'a str,
}

impl Blanks<'_> {
    /// The text goes in last, so that it stays as it is whatever it holds.
    fn fill(self, value: &str) -> String {
        (value.replace("{to}", self.to))
            .replace("{digits}", self.to.trim_start_matches('+'))
            .replace("{text}", self.text)
    }

    fn in_pairs(self, pairs: &Pairs) -> impl Iterator<Item = (&String, String)> {
        (pairs.iter()).map(move |(name, value)| (name, self.fill(value)))
    }

    fn in_json(self, json: &Value) -> Value {
        match json {
            Value::String(value) => self.fill(value).into(),
            Value::Array(items) => items.iter().map(|item| self.in_json(item)).collect(),
            Value::Object(fields) => (fields.iter())
                .map(|(name, value)| (name.clone(), self.in_json(value)))
                .collect(),
            other => other.clone(),
        }
    }
}
