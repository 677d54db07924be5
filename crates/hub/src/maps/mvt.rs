//! As much of a Mapbox Vector Tile as it takes to read its names. A layer or a feature is decoded
//! only when it is asked for, since most of a tile is buildings.

use bytes::Bytes;
use prost::{DecodeError, Message};

const DEFAULT_EXTENT: u32 = 4096;
const POLYGON: i32 = 3;
const CLOSE_PATH: u32 = 7;

#[derive(Message)]
struct Tile {
    #[prost(bytes = "bytes", repeated, tag = "3")]
    layers: Vec<Bytes>,
}

#[derive(Message)]
struct Heading {
    #[prost(string, tag = "1")]
    name: String,
}

#[derive(Message)]
pub(super) struct Layer {
    #[prost(bytes = "bytes", repeated, tag = "2")]
    features: Vec<Bytes>,
    #[prost(string, repeated, tag = "3")]
    keys: Vec<String>,
    #[prost(message, repeated, tag = "4")]
    values: Vec<Value>,
    #[prost(uint32, optional, tag = "5")]
    extent: Option<u32>,
}

#[derive(Message)]
struct Value {
    #[prost(string, optional, tag = "1")]
    text: Option<String>,
}

#[derive(Message)]
pub(super) struct Feature {
    #[prost(uint32, repeated, tag = "2")]
    tags: Vec<u32>,
    #[prost(int32, tag = "3")]
    shape: i32,
    #[prost(uint32, repeated, tag = "4")]
    geometry: Vec<u32>,
}

/// Each layer's name, and the bytes for [`Layer::decode`].
pub(super) fn layers(tile: Bytes) -> Result<Vec<(String, Bytes)>, DecodeError> {
    let layers = Tile::decode(tile)?.layers.into_iter();
    let named = layers.map(|layer| Ok((Heading::decode(layer.clone())?.name, layer)));
    named.collect()
}

/// Protocol buffers make something of almost any bytes, so there must be layers, or nothing.
pub(super) fn is_tile(bytes: &Bytes) -> bool {
    bytes.is_empty() || layers(bytes.clone()).is_ok_and(|layers| !layers.is_empty())
}

impl Layer {
    /// Those that are damaged are passed over.
    pub(super) fn features(&self) -> impl Iterator<Item = Feature> {
        (self.features.iter()).filter_map(|feature| Feature::decode(&**feature).ok())
    }

    /// The attributes whose values are text.
    pub(super) fn texts(&self, feature: &Feature) -> Vec<(&str, &str)> {
        let (pairs, _) = feature.tags.as_chunks();
        let text = |&[key, value]: &[u32; 2]| {
            let (key, value) = (
                self.keys.get(key as usize)?,
                self.values.get(value as usize)?,
            );
            Some((key.as_str(), value.text.as_deref()?))
        };
        pairs.iter().filter_map(text).collect()
    }

    /// A point on the feature, in fractions of the tile. An outline has none that stands for it,
    /// and what lies in the margin belongs to the next tile.
    pub(super) fn anchor(&self, feature: &Feature) -> Option<[f64; 2]> {
        if feature.shape == POLYGON {
            return None;
        }
        let extent = f64::from(self.extent.unwrap_or(DEFAULT_EXTENT));
        let mut inside = vertices(&feature.geometry);
        inside.retain(|vertex| vertex.iter().all(|at| (0.0..extent).contains(at)));
        Some(inside.get(inside.len() / 2)?.map(|at| at / extent))
    }
}

fn vertices(mut commands: &[u32]) -> Vec<[f64; 2]> {
    let unzigzag = |step: u32| f64::from((step >> 1).cast_signed() ^ -(step & 1).cast_signed());
    let (mut vertices, mut x, mut y) = (Vec::new(), 0.0, 0.0);
    while let [command, rest @ ..] = commands {
        let count = match command & 7 {
            CLOSE_PATH => 0,
            _ => (command >> 3) as usize,
        };
        let Some((steps, rest)) = rest.split_at_checked(2 * count) else {
            break;
        };
        for &[right, down] in steps.as_chunks().0 {
            (x, y) = (x + unzigzag(right), y + unzigzag(down));
            vertices.push([x, y]);
        }
        commands = rest;
    }
    vertices
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_add_up_across_the_parts_of_a_line() {
        let two_lines = [9, 4, 4, 18, 0, 16, 16, 0, 9, 17, 17, 10, 4, 8];
        assert_eq!(
            vertices(&two_lines),
            [[2., 2.], [2., 10.], [10., 10.], [1., 1.], [3., 5.]]
        );
    }
}
