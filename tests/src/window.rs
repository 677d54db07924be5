//! The real console window on a virtual screen, driven through WebKit's WebDriver.

use std::{
    fs,
    net::TcpListener,
    process::Stdio,
    time::{Duration, SystemTime},
};

use serde_json::{Value, json};

use crate::{Process, Screen, eventually, http, process::signal, program};

#[derive(Debug)]
pub struct Window {
    /// Just before the console's process was started.
    pub launched: SystemTime,
    session: String,
    http: reqwest::Client,
    driver: Process,
}

impl Window {
    pub async fn open(screen: &Screen, sound: Option<&str>, arguments: &[&str]) -> Self {
        let address = TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap();
        let mut driver = screen.command("WebKitWebDriver", sound);
        driver.args(["--host=127.0.0.1", &format!("--port={}", address.port())]);
        driver
            .env("TAURI_WEBVIEW_AUTOMATION", "true")
            .stderr(Stdio::null());
        let (driver, http) = (Process::spawn(&mut driver), http());
        let status = format!("http://{address}/status");
        eventually("WebDriver", async || http.get(&status).send().await.ok()).await;

        let mut window = Self {
            launched: SystemTime::now(),
            session: format!("http://{address}/session"),
            http,
            driver,
        };
        let options = json!({"binary": program("cordon-console"), "args": arguments});
        let wanted =
            json!({"capabilities": {"alwaysMatch": {"webkitgtk:browserOptions": options}}});
        let opened = window.post("", wanted).await.unwrap();
        window.session += &format!("/{}", opened["sessionId"].as_str().unwrap());
        window
    }

    /// Runs the body of a function in the page. A promise that it returns is awaited.
    pub async fn run(&self, script: &str, arguments: Value) -> Value {
        let call = json!({"script": script, "args": arguments});
        self.post("/execute/sync", call).await.unwrap()
    }

    /// Waits for an element that matches a CSS selector and holds some text, and gives its centre.
    pub async fn find(&self, selector: &str, text: &str) -> (f64, f64) {
        let script = "const [selector, text] = arguments;
            const found = [...document.querySelectorAll(selector)]
              .find((element) => element.textContent.includes(text) && !element.disabled);
            found?.scrollIntoView({ block: 'nearest' });
            const box = found?.getBoundingClientRect();
            return box && [box.x + box.width / 2, box.y + box.height / 2];";
        eventually(&format!("{selector} with {text:?}"), async || {
            serde_json::from_value(self.run(script, json!([selector, text])).await).ok()
        })
        .await
    }

    pub async fn until_gone(&self, selector: &str) {
        let script = "return document.querySelector(arguments[0]) === null";
        eventually(&format!("{selector} to go"), async || {
            (self.run(script, json!([selector])).await == true).then_some(())
        })
        .await;
    }

    /// Waits until a `select` offers something, and picks it. WebDriver cannot reach its menu.
    pub async fn select(&self, selector: &str, label: &str) {
        let script = "const [selector, label] = arguments;
            const list = document.querySelector(selector);
            const option = [...(list?.options ?? [])].find((option) => option.text === label);
            if (!option) return false;
            option.selected = true;
            return list.dispatchEvent(new Event('change', { bubbles: true }));";
        eventually(&format!("{label:?} in {selector}"), async || {
            (self.run(script, json!([selector, label])).await == true).then_some(())
        })
        .await;
    }

    /// Kills the process that runs the page, as the system does when memory runs out.
    pub fn kill_page(&self) {
        let is_page = |id: &String| {
            fs::read_to_string(format!("/proc/{id}/comm"))
                .is_ok_and(|name| name.contains("WebKitWeb"))
        };
        let consoles = children(&self.driver.id().to_string());
        let page = consoles.iter().flat_map(|id| children(id)).find(is_page);
        signal("KILL", &page.unwrap());
    }

    pub async fn click(&self, selector: &str) {
        self.click_at(self.find(selector, "").await).await;
    }

    pub async fn click_at(&self, (x, y): (f64, f64)) {
        let steps = json!([
            {"type": "pointerMove", "x": x.round() as i64, "y": y.round() as i64},
            {"type": "pointerDown", "button": 0},
            {"type": "pointerUp", "button": 0},
        ]);
        self.act("pointer", steps).await;
    }

    pub async fn key(&self, key: char, down: bool) {
        let kind = if down { "keyDown" } else { "keyUp" };
        self.act("key", json!([{"type": kind, "value": key}])).await;
    }

    /// In the place of what the field holds.
    pub async fn type_in(&self, selector: &str, text: &str) {
        self.click(selector).await;
        self.run("document.activeElement.select()", json!([])).await;
        for key in text.chars() {
            self.key(key, true).await;
            self.key(key, false).await;
        }
    }

    /// Types in the search box, and takes the result that holds some text.
    pub async fn search(&self, text: &str, result: &str) {
        self.type_in("[role=combobox][aria-label=Search]", text)
            .await;
        self.click_at(self.find("[role=option]", result).await)
            .await;
    }

    /// When the map had first been painted, and when the page began to load, counted from launch.
    pub async fn map_drawn(&self) -> (Duration, Duration) {
        let script = "const [mark] = performance.getEntriesByName('map-drawn');
            return mark && [performance.timeOrigin + mark.startTime, performance.timeOrigin];";
        let moments: [f64; 2] = eventually("the map", async || {
            serde_json::from_value(self.run(script, json!([])).await).ok()
        })
        .await;
        let [drawn, loading] = moments.map(|unix_ms| {
            let moment = SystemTime::UNIX_EPOCH + Duration::from_secs_f64(unix_ms / 1000.0);
            moment.duration_since(self.launched).unwrap()
        });
        (drawn, loading)
    }

    /// Where a place is in the window, by the Web Mercator projection of the map's present view.
    pub async fn point_of(&self, lat: f64, lon: f64) -> (f64, f64) {
        let map = "[data-testid=map][data-view]";
        let (centre_x, centre_y) = self.find(map, "").await;
        let script =
            "return document.querySelector(arguments[0]).dataset.view.split(',').map(Number)";
        let [view_lat, view_lon, zoom]: [f64; 3] =
            serde_json::from_value(self.run(script, json!([map])).await).unwrap();
        let pixels_per_radian = 256.0 * zoom.exp2() / std::f64::consts::TAU;
        let northing = |lat: f64| lat.to_radians().tan().asinh();
        (
            centre_x + pixels_per_radian * (lon - view_lon).to_radians(),
            centre_y - pixels_per_radian * (northing(lat) - northing(view_lat)),
        )
    }

    async fn act(&self, device: &str, steps: Value) {
        let actions = json!({"actions": [{"type": device, "id": device, "actions": steps}]});
        self.post("/actions", actions).await.unwrap();
    }

    async fn post(&self, path: &str, body: Value) -> Result<Value, Value> {
        let request = self
            .http
            .post(format!("{}{path}", self.session))
            .json(&body);
        let answer = request.send().await.unwrap();
        let worked = answer.status().is_success();
        let value = answer.json::<Value>().await.unwrap()["value"].take();
        if worked { Ok(value) } else { Err(value) }
    }
}

/// Kills the console, which is the driver's child, with no chance to tidy up.
impl Drop for Window {
    fn drop(&mut self) {
        for console in children(&self.driver.id().to_string()) {
            signal("KILL", &console);
        }
    }
}

fn children(process_id: &str) -> Vec<String> {
    let threads = fs::read_dir(format!("/proc/{process_id}/task"));
    let lists = (threads.into_iter().flatten().flatten())
        .filter_map(|thread| fs::read_to_string(thread.path().join("children")).ok());
    let ids = lists.collect::<Vec<_>>().join(" ");
    ids.split_whitespace().map(str::to_owned).collect()
}
