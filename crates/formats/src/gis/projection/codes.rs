//! EPSG codes, and the places where the library's registry is not to be trusted with them.
//!
//! These were found by comparing every projected system in it with PROJ.

use proj_core::CrsDef;

/// What Web Mercator was called before it had a code of EPSG's.
const WEB_MERCATOR: [u32; 4] = [900_913, 102_100, 102_113, 3785];

/// The registry has the false origin of these 18 km out.
const SWISS: &str = r#"PROJCS["CH1903 LV03",GEOGCS["GCS_CH1903",DATUM["D_CH1903",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],PARAMETER["False_Easting",600000],PARAMETER["False_Northing",200000],PARAMETER["Scale_Factor",1],PARAMETER["Azimuth",90],PARAMETER["Longitude_Of_Center",7.43958333333333],PARAMETER["Latitude_Of_Center",46.9524055555556],UNIT["Meter",1]]"#;
/// Of those that [count from elsewhere](counts_from_elsewhere), the one still in wide use.
const LAMBERT_II: &str = r#"PROJCS["NTF Lambert II",GEOGCS["GCS_NTF",DATUM["D_NTF",SPHEROID["Clarke_1880_IGN",6378249.2,293.466021293627]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",600000],PARAMETER["False_Northing",2200000],PARAMETER["Central_Meridian",2.33722917],PARAMETER["Standard_Parallel_1",46.8],PARAMETER["Scale_Factor",0.99987742],PARAMETER["Latitude_Of_Origin",46.8],UNIT["Meter",1]]"#;

/// A definition that is a code, or ends in one, goes by that code: GDAL's WKT for Web Mercator, for
/// one, says something else without it.
pub(super) fn resolve(definition: &str) -> String {
    let authority = definition
        .strip_suffix("\"]]")
        .and_then(|rest| rest.rsplit_once("AUTHORITY[\"EPSG\",\""));
    let code = authority.map_or_else(|| definition.rsplit(':').next(), |(_, code)| Some(code));
    match code.and_then(|code| code.trim().parse().ok()) {
        Some(21781) => SWISS.to_owned(),
        Some(21782) => SWISS.replace("600000", "0").replace("200000", "0"),
        Some(27572) => LAMBERT_II.to_owned(),
        Some(code) if WEB_MERCATOR.contains(&code) => "EPSG:3857".to_owned(),
        Some(code) if proj_core::lookup_epsg(code).is_some() => format!("EPSG:{code}"),
        _ => definition.to_owned(),
    }
}

/// The registry forgets a prime meridian at Paris, Ferro or Lisbon, and would put the place
/// hundreds of kilometres out.
pub(super) fn counts_from_elsewhere(crs: &CrsDef) -> bool {
    let base = crs.base_geographic_crs_epsg().unwrap_or(crs.epsg());
    crs.epsg() != 0 && matches!(base, 4801..=4821 | 4901..=4904 | 5229 | 8042 | 8043)
}
