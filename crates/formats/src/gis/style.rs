//! The colour and the symbol that a feature's attributes ask for.

use cordon_core::markers::Symbol;

use super::Attributes;

/// As GeoJSON's simplestyle has them, the most telling first.
const COLOR_KEYS: [&str; 3] = ["stroke", "marker-color", "fill"];
pub(super) const SYMBOL_KEY: &str = "marker-symbol";

/// Cordon's own word for each comes first. The others are CalTopo's, Garmin's and Maki's.
const SYMBOLS: [(Symbol, &[&str]); 9] = [
    (
        Symbol::Hydrant,
        &["hydrant", "fire_hydrant", "water_hydrant"],
    ),
    (Symbol::CommandPost, &["command_post", "cp", "icp"]),
    (Symbol::Staging, &["staging", "staging_area"]),
    (Symbol::Hazard, &["hazard", "danger", "danger_area"]),
    (Symbol::Helispot, &["helispot", "heliport", "helipad"]),
    (
        Symbol::Medical,
        &[
            "medical",
            "first_aid",
            "firstaid",
            "hospital",
            "medical_facility",
        ],
    ),
    (Symbol::Water, &["water", "water_source", "drinking_water"]),
    (Symbol::Roadblock, &["roadblock", "road_block"]),
    (Symbol::Shelter, &["shelter"]),
];

/// As `#rrggbb`. Attributes that are colours are taken out, for they say nothing else.
pub(super) fn take_color(attributes: &mut Attributes) -> Option<String> {
    let colors = COLOR_KEYS.map(|key| {
        let color = hex_color(attributes.get(key)?)?;
        attributes.remove(key);
        Some(color)
    });
    colors.into_iter().flatten().next()
}

pub(super) fn hex_color(text: &str) -> Option<String> {
    let digits = text.trim_start_matches('#').to_ascii_lowercase();
    match digits.len() {
        _ if !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) => None,
        3 => Some(
            std::iter::once('#')
                .chain(digits.chars().flat_map(|c| [c, c]))
                .collect(),
        ),
        6 => Some(format!("#{digits}")),
        _ => None,
    }
}

pub(super) fn symbol(attributes: &Attributes) -> Option<Symbol> {
    let named = [SYMBOL_KEY, "sym", "symbol"]
        .iter()
        .find_map(|key| attributes.get(key))?;
    let word = named.to_ascii_lowercase().replace([' ', '-'], "_");
    let (symbol, _) = SYMBOLS.iter().find(|(_, words)| words.contains(&&*word))?;
    Some(*symbol)
}

pub(super) fn word_for(symbol: Symbol) -> Option<&'static str> {
    let (_, words) = SYMBOLS.iter().find(|(known, _)| *known == symbol)?;
    words.first().copied()
}
