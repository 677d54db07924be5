//! Esri's dialect of WKT, in which nearly every `.prj` is written, turned into the standard's.

use std::ops::Range;

use crate::gis::Position;

/// Esri's names for projections and their parameters, and the standard's.
const NAMES: [(&str, &str); 10] = [
    ("Albers", "Albers_Equal_Area"),
    ("Gauss_Kruger", "Transverse_Mercator"),
    (
        "Transverse_Mercator_South_Orientated",
        "Transverse_Mercator",
    ),
    ("Stereographic_North_Pole", "Polar_Stereographic_variant_B"),
    ("Stereographic_South_Pole", "Polar_Stereographic_variant_B"),
    (
        "Hotine_Oblique_Mercator_Azimuth_Center",
        "Hotine_Oblique_Mercator_variant_B",
    ),
    (
        "Hotine_Oblique_Mercator_Azimuth_Natural_Origin",
        "Hotine_Oblique_Mercator_variant_A",
    ),
    (
        "Rectified_Skew_Orthomorphic_Center",
        "Hotine_Oblique_Mercator_variant_B",
    ),
    (
        "Rectified_Skew_Orthomorphic_Natural_Origin",
        "Hotine_Oblique_Mercator_variant_A",
    ),
    ("XY_Plane_Rotation", "Rectified_Grid_Angle"),
];
const LONGITUDES: [&str; 3] = [
    "Central_Meridian",
    "Longitude_Of_Center",
    "Longitude_Of_Origin",
];
const OTHER_ANGLES: [&str; 5] = [
    "Latitude_Of_Origin",
    "Latitude_Of_Center",
    "Standard_Parallel_1",
    "Standard_Parallel_2",
    "Azimuth",
];

/// Which way a system's two coordinates count.
#[derive(Debug, Clone, Copy)]
pub(super) enum Axes {
    EastNorth,
    WestSouth,
    SouthWest,
}

impl Axes {
    pub(super) fn east_north(self, [x, y]: Position) -> Position {
        match self {
            Self::EastNorth => [x, y],
            Self::WestSouth => [-x, -y],
            Self::SouthWest => [-y, -x],
        }
    }
}

pub(super) fn to_standard(definition: String) -> (String, Axes) {
    let mut wkt = Wkt(definition);
    let axes = if wkt.number("Scale_Factor") == Some(-1.0) {
        wkt.change("Scale_Factor", f64::abs);
        Axes::WestSouth
    } else if wkt.find("Transverse_Mercator_South_Orientated").is_some() {
        Axes::WestSouth
    } else if wkt.find("Krovak").is_some() && wkt.number("X_Scale") == Some(1.0) {
        Axes::SouthWest
    } else {
        Axes::EastNorth
    };
    wkt.count_degrees_from_greenwich();
    for (esri, standard) in NAMES {
        wkt.rename(esri, standard);
    }
    if wkt.find("Polar_Stereographic_variant_B").is_some() {
        wkt.rename("Standard_Parallel_1", "Standard_Parallel");
    }
    (wkt.0, axes)
}

struct Wkt(String);

impl Wkt {
    /// Where a name stands between quotes, in any letter case.
    fn find(&self, name: &str) -> Option<Range<usize>> {
        let quoted = format!("[\"{name}\"").to_ascii_lowercase();
        let start = self.0.to_ascii_lowercase().rfind(&quoted)? + 2;
        Some(start..start + name.len())
    }

    fn rename(&mut self, old: &str, new: &str) {
        if let Some(place) = self.find(old) {
            self.0.replace_range(place, new);
        }
    }

    /// Where the number stands that follows the first name after `from`.
    fn number_after(&self, from: usize) -> Option<(Range<usize>, f64)> {
        let start = from + self.0[from..].find("\",")? + 2;
        let end = start + self.0[start..].find([']', ','])?;
        Some((start..end, self.0[start..end].trim().parse().ok()?))
    }

    fn number(&self, name: &str) -> Option<f64> {
        Some(self.number_after(self.find(name)?.start)?.1)
    }

    fn change(&mut self, name: &str, change: impl Fn(f64) -> f64) {
        if let Some((place, old)) = self
            .find(name)
            .and_then(|name| self.number_after(name.start))
        {
            self.0.replace_range(place, &change(old).to_string());
        }
    }

    /// France's old grids count in grads from Paris, and others from Ferro, Oslo or Rome.
    fn count_degrees_from_greenwich(&mut self) -> Option<()> {
        let start = self
            .0
            .find("PRIMEM[")
            .filter(|_| self.0.starts_with("PROJCS"))?;
        let (meridian, prime_deg) = self.number_after(start)?;
        let unit_start = meridian.end + self.0[meridian.end..].find("UNIT[")?;
        let (unit, unit_rad) = self.number_after(unit_start)?;
        let unit_deg = unit_rad.to_degrees();
        if prime_deg == 0.0 && (unit_deg - 1.0).abs() < 1e-9 {
            return None;
        }
        let prime = self.0[start..].split('"').nth(1)?.to_owned();
        let usual = "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433";
        self.0.replace_range(start..unit.end, usual);
        // Counted from Greenwich, the datum goes by its plain name.
        for suffix in [format!("_({prime})\""), format!("_{prime}\"")] {
            self.0 = self.0.replace(&suffix, "\"");
        }
        for name in LONGITUDES {
            self.change(name, |angle| angle * unit_deg + prime_deg);
        }
        for name in OTHER_ANGLES {
            self.change(name, |angle| angle * unit_deg);
        }
        Some(())
    }
}
