//! Every route of the OpenAPI document, as each role and as nobody. `access.txt` says who may.

use std::collections::BTreeSet;

use cordon_tests::{Api, HubProcess, http};
use serde_json::json;

const SECRET: &str = "xylophone";
const RANKS: [&str; 6] = [
    "nobody",
    "guest",
    "responder",
    "dispatcher",
    "commander",
    "admin",
];

#[derive(Debug)]
struct Route {
    least: usize,
    method: &'static str,
    path: &'static str,
    /// The query of a `GET`, or else the body.
    input: Option<&'static str>,
}

fn table() -> Vec<Route> {
    let lines = include_str!("access.txt").lines();
    let route = |line: &'static str| {
        let (least, rest) = line.split_once(' ').unwrap();
        let mut parts = rest.trim().splitn(3, ' ');
        Route {
            least: RANKS.iter().position(|&rank| rank == least).unwrap(),
            method: parts.next().unwrap(),
            path: parts.next().unwrap(),
            input: parts.next(),
        }
    };
    lines
        .filter(|line| line.starts_with(char::is_alphabetic))
        .map(route)
        .collect()
}

impl Route {
    fn url(&self, hub: &HubProcess) -> String {
        let id = match self.path.split('/').nth(1).unwrap() {
            "alerts" => "a1",
            "checks" => "k1",
            "clips" => "c1",
            "devices" | "sign-ins" => "d2",
            "disclosure-requests" => "q1",
            "disclosure-rules" => "s1",
            "guest-links" => "l1",
            "guests" => "v1",
            "incidents" => "i1",
            "maps" => "helsinki",
            "markers" => "g1",
            "messages" => "n1",
            "overlays" => "o1",
            "patches" => "p1",
            "presets" => "r1",
            "rules" => "u1",
            "talkgroups" => "t1",
            "transmissions" => "x1",
            "zones" => "z1",
            _ => "m2",
        };
        let path = self.path.replace("{id}", id).replace("{member}", "m2");
        let path = path
            .replace("{z}/{x}/{y}", "0/0/0")
            .replace("{purpose}", "sign_in");
        let query = self.input.filter(|_| self.method == "GET").unwrap_or("");
        format!("{}/api/v1{path}?{query}", hub.url())
    }

    async fn call(&self, hub: &HubProcess, token: Option<&str>) -> (u16, String) {
        let mut request = http().request(self.method.parse().unwrap(), self.url(hub));
        if let Some(token) = token {
            request = request.bearer_auth(token);
        }
        if self.method != "GET" {
            request = request.body(self.input.unwrap_or("{}"));
        }
        let answer = request.send().await.unwrap();
        (answer.status().as_u16(), answer.text().await.unwrap())
    }
}

/// One of nearly everything. It gives a caller for each rank but the first.
async fn furnish(hub: &HubProcess) -> Vec<Api> {
    let bearer = hub
        .add(json!({"callsign": "Engine 4", "card": {"medical": SECRET}}))
        .await;
    let mut callers = Vec::new();
    for role in &RANKS[1..] {
        callers.push(hub.add(json!({"callsign": role, "role": role})).await);
    }
    hub.patch("/disclosure-rules/s0", json!({"except": ["medical"]}))
        .await;
    let group = hub.talkgroup(&[&bearer, &callers[0], &callers[1]]).await;
    let them = json!({"card": {"medical": SECRET}});
    let circle = json!({"lat": 60.17, "lon": 24.94, "radius_m": 100});
    let warn = json!([{"warn": {"text": "Gas", "to": them}}]);
    for (path, body) in [
        (
            "/zones",
            json!({"name": "Hot", "circle": circle, "who": them}),
        ),
        ("/talkgroups", json!({"name": "Chosen", "who": them})),
        (
            "/rules",
            json!({"when": {"sensor": "co_ppm", "above": 200}, "then": warn}),
        ),
        ("/warnings", json!({"text": "Gas", "to": them})),
        ("/checks", json!({"who": them})),
        ("/incidents", json!({"name": "Fire", "severity": 3})),
        (
            "/disclosure-rules",
            json!({"viewer": {"all": []}, "fields": ["medical"], "mode": "confirm"}),
        ),
        (
            "/markers",
            json!({"name": "Hydrant", "figure": {"point": {"lat": 60, "lon": 25}}}),
        ),
    ] {
        hub.post(path, body).await;
    }
    bearer.report(60.17, 24.94).await;
    bearer.post("/distress", json!({})).await;
    let asker = hub.responder("Ladder 2").await;
    asker
        .post("/disclosure-requests", json!({"member": bearer.id}))
        .await;
    let link = hub
        .post("/guest-links", json!({"talkgroup": group, "uses": 2}))
        .await;
    let (_, code) = link["link"].as_str().unwrap().split_once('=').unwrap();
    hub.post("/guests", json!({"code": code, "name": "Visitor"}))
        .await;
    callers
}

#[tokio::test]
async fn the_table_names_every_route_of_the_openapi_document() {
    let document = HubProcess::start().await.get("/openapi.json").await;
    let paths = document["paths"].as_object().unwrap().iter();
    let described: BTreeSet<_> = paths
        .flat_map(|(path, item)| {
            item.as_object()
                .unwrap()
                .keys()
                .map(move |method| (method.to_uppercase(), path.as_str()))
        })
        .collect();
    let listed: BTreeSet<_> = table()
        .iter()
        .map(|route| (route.method.to_owned(), route.path))
        .collect();
    assert_eq!(Vec::from_iter(&described ^ &listed), []);
}

#[tokio::test]
async fn each_route_refuses_all_below_its_rank_lets_the_rest_in_and_tells_none_the_secret() {
    let hub = HubProcess::open_to_phones("").await;
    let callers = furnish(&hub).await;
    let mut routes = table();
    // What takes something away comes last, and its owner last of all.
    routes.sort_by_key(|route| {
        (
            route.method != "GET",
            route.method == "DELETE",
            route.path == "/members/{id}",
        )
    });
    let mut read_to = 0;
    let mut has_acted = async |caller: &Api| {
        let records = hub.get(&format!("/events?after={read_to}")).await["items"].take();
        let records = records.as_array().unwrap();
        read_to = records
            .last()
            .map_or(read_to, |last| last["seq"].as_u64().unwrap());
        records.iter().any(|record| record["by"] == caller.id)
    };
    has_acted(&hub).await;

    let mut faults = Vec::new();
    for route in routes {
        for token in [None, Some("guess")] {
            let (status, _) = route.call(&hub, token).await;
            if (status == 401) != (route.least > 0) || status >= 500 {
                faults.push(format!("nobody: {status} from {route:?}"));
            }
        }
        for (rank, caller) in (1..).zip(&callers) {
            let (status, answer) = route.call(&hub, Some(&caller.token)).await;
            let has_acted = has_acted(caller).await;
            let is_right = match rank < route.least {
                true => [403, 404].contains(&status) && !has_acted,
                false => ![401, 403].contains(&status) && status < 500,
            };
            if !is_right || (RANKS[rank] != "admin" && answer.contains(SECRET)) {
                faults.push(format!(
                    "{}: {status} {answer:.200} from {route:?}",
                    RANKS[rank]
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
