//! How much a hub takes. Each limit is a setting, and going past one is refused by name.

use serde::Deserialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Limits {
    pub json_bytes: usize,
    pub file_bytes: usize,
    /// All that a ZIP or gzip file holds.
    pub unpacked_bytes: usize,
    /// A map file, or an area that is kept offline.
    pub map_bytes: u64,
    /// The tiles of all online maps together. Past it, those longest unseen are dropped.
    pub tile_cache_bytes: u64,
    pub photo_bytes: usize,
    pub zone_vertices: usize,
    /// How far an import may fill all zones together. Each console is sent them whole.
    pub all_zone_vertices: usize,
    pub zones: usize,
    pub members: usize,
    pub fixes_per_batch: usize,
    /// For each device of a responder or guest.
    pub requests_per_s: u32,
    pub request_burst: u32,
    /// Also the longest wait in line.
    pub transmission_s: u32,
    /// How many may wait for one floor.
    pub floor_queue: usize,
    pub attachment_bytes: usize,
    pub clip_bytes: usize,
    pub message_characters: usize,
    pub markers: usize,
    pub overlays: usize,
    /// How long a join code waits to be used.
    pub join_code_s: u32,
    /// One CoT event, Mumble message or tracker's report.
    pub gateway_message_bytes: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            json_bytes: 16 << 20,
            file_bytes: 200_000_000,
            unpacked_bytes: 1_000_000_000,
            map_bytes: 200_000_000_000,
            tile_cache_bytes: 2_000_000_000,
            photo_bytes: 1 << 20,
            zone_vertices: 1_000_000,
            all_zone_vertices: 10_000_000,
            zones: 50_000,
            members: 20_000,
            fixes_per_batch: 10_000,
            requests_per_s: 20,
            request_burst: 500,
            transmission_s: 60,
            floor_queue: 10,
            attachment_bytes: 50_000_000,
            clip_bytes: 16 << 20,
            message_characters: 4000,
            markers: 5000,
            overlays: 200,
            join_code_s: 600,
            gateway_message_bytes: 256 << 10,
        }
    }
}
