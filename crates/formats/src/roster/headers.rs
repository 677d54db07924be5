//! The many words that stand above the same column.

use std::collections::{BTreeMap, BTreeSet};

use cordon_core::cards::{FieldKind, FieldSpec};
use unicode_normalization::UnicodeNormalization;

use super::Meaning;
use crate::sheet::{MOST_ROWS_ABOVE, Row};

/// Beside each field's key and label, as [`plain`] makes them, the most certain first.
const SYNONYMS: &[(&str, &str)] = &[
    (
        "callsign",
        "callsign radiocallsign tacticalcallsign tacticalcall radioname funkrufname rufname \
         rufzeichen indicatif indicativo kutsutunnus kutsu anropssignal roepnaam unitid",
    ),
    ("role", "role userrole cordonrole rolle rol rooli roll"),
    ("discipline", "discipline"),
    (
        "first_name",
        "firstname givenname givennames forename forenames first fname vorname prenom etunimi \
         fornamn voornaam",
    ),
    (
        "last_name",
        "lastname surname familyname last lname nachname familienname nomdefamille apellido \
         apellidos sukunimi efternamn achternaam",
    ),
    (
        "card.name",
        "fullname membername employeename respondername staffname personnelname volunteername \
         officername firefightername personname displayname nom nombre nimi namn naam navn",
    ),
    (
        "card.agency",
        "organisation organization org employer homeagency agencyname organisaatio organisme",
    ),
    ("card.availability", "available"),
    ("card.title", "jobtitle titel titre"),
    (
        "card.job_position",
        "job post function funktion fonction tehtava befattning",
    ),
    ("card.rank", "grade dienstgrad rang rango arvo grad"),
    (
        "card.department",
        "dept abteilung osasto avdelning departamento",
    ),
    (
        "card.task_group",
        "taskforce team crew squad gruppe equipe ryhma",
    ),
    ("card.assignment", "assignedto currentassignment"),
    (
        "card.badge_number",
        "badge badgeno badgenr badgenum badgeid shieldnumber",
    ),
    (
        "card.employee_number",
        "employeeno employeenr employeenum employeeid empno empid staffnumber staffno staffid \
         personnelnumber personalnummer matricule",
    ),
    ("card.access_level", "incidentaccesslevel clearancelevel"),
    (
        "card.date_of_birth",
        "dob birthdate birthday born geburtsdatum datedenaissance fechadenacimiento syntymaaika \
         fodelsedatum geboortedatum",
    ),
    ("card.sex", "gender geschlecht sexe sexo sukupuoli kon"),
    (
        "card.skills",
        "skill specialties specialities specialty speciality competences competencies fahigkeiten \
         taidot habilidades",
    ),
    (
        "card.certificates",
        "certificate certs cert certification certifications equipmentcertificate zertifikate \
         certificats",
    ),
    (
        "card.qualifications",
        "qualification quals training qualifikationen patevyydet",
    ),
    ("card.accreditations", "accreditation credentials"),
    ("card.licences", "licence licenses license"),
    ("card.experience", "erfahrung kokemus experiencia"),
    (
        "card.medical",
        "medicalinfo medicalinformation medicalconditions health",
    ),
    (
        "card.phone",
        "mobile mobilephone mobilenumber mobileno cell cellphone cellnumber phonenumber phoneno \
         telephone telephonenumber tel telno contactnumber telefon telefonnummer handy mobil \
         telefono portable puhelin puhelinnumero telefoon",
    ),
    (
        "card.email",
        "emailaddress mail courriel correo sahkoposti epost",
    ),
    // A running number says nothing, and a secret must not land on a card.
    ("skip", "no nr row password passcode pin token photo"),
];

/// As in `Licence expiry date`.
const EXPIRY_WORDS: [&str; 8] = [
    "expiry",
    "expires",
    "expiration",
    "expire",
    "exp",
    "valid",
    "until",
    "ablauf",
];
const BESIDE_EXPIRY: [&str; 7] = ["date", "of", "on", "to", "through", "thru", "dt"];
const PARTICULARS: &str =
    "issued issue issuer issuing obtained awarded completed from number no nr level class provider";

pub(super) struct Headers<'a> {
    pub(super) fields: &'a [FieldSpec],
    /// With how certain each is: the less, the more.
    known: BTreeMap<String, (Meaning, usize)>,
}

impl<'a> Headers<'a> {
    pub(super) fn new(fields: &'a [FieldSpec]) -> Self {
        let mut known = BTreeMap::new();
        for (meaning, words) in SYNONYMS {
            let meaning = meaning.parse().unwrap_or(Meaning::Skip);
            let ranked = words.split(' ').zip(1..);
            known.extend(ranked.map(|(word, doubt)| (word.to_owned(), (meaning.clone(), doubt))));
        }
        // An agency's own field wins over a synonym, but not over a built-in field.
        for field in fields.iter().rev() {
            for name in [&field.key, &field.label].map(|name| plain(name)) {
                if !["callsign", "role", "discipline", ""].contains(&&*name) {
                    known.insert(name, (Meaning::Field(field.key.clone()), 0));
                }
            }
        }
        Self { fields, known }
    }

    /// With how much doubt there is of it.
    pub(super) fn meaning(&self, header: &str) -> Option<(Meaning, usize)> {
        if let Some(key) = header.strip_prefix("card.").filter(|key| !key.is_empty()) {
            return Some((Meaning::Field(key.to_owned()), 0));
        }
        let exact = self.known.get(&plain(header)).cloned();
        // As in `Born (dd/mm/yyyy)`, `Skill 2` and a form's `Your name`.
        let bare = plain(header.split(['(', '[']).next().unwrap_or(header));
        let bare = bare.strip_prefix("your").unwrap_or(&bare);
        let loose = || self.known.get(bare.trim_end_matches(char::is_numeric));
        exact.or_else(|| loose().map(|(meaning, doubt)| (meaning.clone(), doubt + 100)))
    }

    /// The field that a header such as `Licence expiry` names, or `Expires` does not.
    pub(super) fn expiry_of(header: &str) -> Option<String> {
        let title = header.split(['(', '[']).next().unwrap_or(header);
        let words = Vec::from_iter(title.split([' ', '_', ':']));
        let is_among = |word: &str, list: &[&str]| list.contains(&&*plain(word));
        let rest = words
            .iter()
            .copied()
            .filter(|word| !is_among(word, &EXPIRY_WORDS) && !is_among(word, &BESIDE_EXPIRY));
        let rest = Vec::from_iter(rest).join(" ");
        let speaks_of_it = words.iter().any(|word| is_among(word, &EXPIRY_WORDS));
        let is_only_numbered = !rest.contains(char::is_alphabetic);
        let subject = if is_only_numbered { "" } else { &rest };
        speaks_of_it.then(|| subject.trim_matches([' ', '-', ',']).to_owned())
    }

    /// Whether it can stand between a certificate's column and that of its expiry.
    pub(super) fn is_particular(header: &str) -> bool {
        let mut words = header.split([' ', '_', '.']).map(plain);
        words.any(|word| PARTICULARS.split(' ').any(|known| known == word))
    }

    pub(super) fn kind(&self, key: &str) -> FieldKind {
        let field = self.fields.iter().find(|field| field.key == key);
        field.map_or(FieldKind::Text, |field| field.kind)
    }

    pub(super) fn is_list(&self, key: &str) -> bool {
        matches!(self.kind(key), FieldKind::List | FieldKind::DatedList)
    }

    /// How many things a row names, as a header. One is chance, unless it says who.
    pub(super) fn score(&self, row: &Row) -> usize {
        let named = self.named(row);
        match named.len() > 1 || named.iter().any(Meaning::says_who) {
            true => named.len(),
            false => 0,
        }
    }

    pub(super) fn find(&self, rows: &[Row]) -> Option<usize> {
        let scores = rows
            .iter()
            .take(MOST_ROWS_ABOVE + 1)
            .map(|row| self.score(row));
        let (index, best) = scores.enumerate().rev().max_by_key(|&(_, score)| score)?;
        (best > 0).then_some(index)
    }

    /// Places have names too.
    pub(super) fn are_of_people(&self, header: &Row) -> bool {
        let mut named = self.named(header);
        named.remove(&Meaning::field("job_position"));
        named.contains(&Meaning::Callsign) || named.len() > 1 && named.iter().any(Meaning::says_who)
    }

    fn named(&self, row: &Row) -> BTreeSet<Meaning> {
        let meanings = row.cells.iter().filter_map(|(_, text)| self.meaning(text));
        let meanings = meanings.map(|(meaning, _)| meaning);
        meanings.filter(|it| *it != Meaning::Skip).collect()
    }
}

/// Its letters and digits, in lower case and with no accents.
pub(super) fn plain(text: &str) -> String {
    let letters = text.nfkd().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}
