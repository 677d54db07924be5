//! Passwords, kept as Argon2id hashes in the PHC form, which names its own parameters.

use std::hint::black_box;

use argon2::{Argon2, PasswordHasher, PasswordVerifier, password_hash};
use cordon_core::{
    Refusal,
    accounts::{Password, Purpose},
};
use unicode_normalization::UnicodeNormalization;

use crate::keys;

const LONGEST: usize = 256;

pub(super) fn require_fit(password: &Password, purpose: Purpose) -> Result<(), Refusal> {
    // One for checking in is typed in gloves, and is of no use without the member's device.
    let shortest = if purpose == Purpose::CheckIn { 4 } else { 8 };
    let reason = match password.0.trim().nfc().take(LONGEST + 1).count() {
        length if length < shortest => format!("must have at least {shortest} characters"),
        length if length > LONGEST => format!("must not have more than {LONGEST} characters"),
        _ => return Ok(()),
    };
    Err(Refusal::invalid("password", reason))
}

pub(super) fn hash(password: &Password) -> password_hash::Result<String> {
    let salt = keys::random::<16>();
    let hash = Argon2::default().hash_password_with_salt(&typed(password), &salt)?;
    Ok(hash.to_string())
}

pub(super) fn matches(password: &Password, kept: Option<&str>) -> bool {
    match kept {
        Some(kept) => (Argon2::default().verify_password(&typed(password), kept)).is_ok(),
        None => {
            drop(black_box(hash(password)));
            false
        }
    }
}

/// Keyboards differ in how they spell an accent, and a phone's puts a space after a word.
fn typed(password: &Password) -> Vec<u8> {
    String::from_iter(password.0.trim().nfkc()).into_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn password(text: &str) -> Password {
        Password(text.to_owned())
    }

    #[test]
    fn a_password_is_salted_and_matches_however_a_keyboard_spells_it() {
        let kept = hash(&password("Sj\u{f6}r\u{e4}ddning")).unwrap();
        assert!(kept.starts_with("$argon2id$v=19$m=19456,t=2,p=1$"));
        assert_ne!(kept, hash(&password("Sj\u{f6}r\u{e4}ddning")).unwrap());
        assert!(matches(
            &password("Sjo\u{308}ra\u{308}ddning "),
            Some(&kept)
        ));
        assert!(!matches(&password("sj\u{f6}r\u{e4}ddning"), Some(&kept)));
        assert!(!matches(&password(""), None));
    }

    #[test]
    fn length_is_counted_in_characters_and_spaces_at_the_ends_are_none() {
        let is_fit = |text: &str, purpose| require_fit(&password(text), purpose).is_ok();
        assert!(is_fit("1234", Purpose::CheckIn));
        assert!(!is_fit("ääääääa", Purpose::SignIn));
        assert!(!is_fit("  1234  ", Purpose::SignIn));
        assert!(is_fit(&"ä".repeat(256), Purpose::SignIn));
        assert!(!is_fit(&"a".repeat(257), Purpose::SignIn));
    }
}
