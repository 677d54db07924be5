//! What a member types in an app's chat. A few words stand for the buttons that the app lacks.

use cordon_core::{
    Actor, MemberId, Refusal, Sight,
    alerts::RaiseDistress,
    checks::{AnswerCheck, Reply},
    messages::{Mark, MarkMessages, Recipient, SendMessage},
};

use crate::{
    api::Api,
    engine::{Desk, Failure},
    keys::Caller,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Word {
    Ok,
    Help,
}

/// Gives what to tell the member, if there is anything.
pub(super) async fn take(
    api: &Api,
    caller: &Caller,
    to: impl FnOnce(Sight<'_>) -> Result<Recipient, Refusal> + Send + 'static,
    text: String,
) -> Result<Option<String>, Failure> {
    let (member, word) = (caller.member, word(&text));
    if !caller.is_enabled() {
        if word == Some(Word::Help) {
            let raise = move |desk: &mut Desk| {
                desk.execute(Actor::Member(member), RaiseDistress::default())
            };
            api.engine.run(raise).await?;
        }
        return Ok(None);
    }
    let engine = match word {
        Some(Word::Help) => api.engine_for_distress(caller),
        _ if caller.is_within_rate() => api.engine.clone(),
        _ => return Ok(Some("Not sent: too many messages at once.".to_owned())),
    };
    engine
        .run(move |desk| {
            match word {
                Some(Word::Ok) if answer(desk, member, true)? => {
                    return Ok(Some("Noted.".to_owned()));
                }
                Some(Word::Help) => {
                    answer(desk, member, false)?;
                    desk.execute(Actor::Member(member), RaiseDistress::default())?;
                }
                _ => {}
            }
            let sent = to(desk.state().seen_by(member)?)
                .and_then(|to| desk.execute(Actor::Member(member), SendMessage::new(to, text)));
            // "Not sent" must never read as if the call for help had failed.
            let refusal = sent.err().filter(|_| word != Some(Word::Help));
            Ok(refusal.map(|refusal| format!("Not sent: {refusal}.")))
        })
        .await
}

/// "Help me carry this" is no distress, but whatever follows "mayday" is.
fn word(text: &str) -> Option<Word> {
    let text = text.to_lowercase();
    let words = text
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty());
    let words: Vec<_> = words.collect();
    let is_only_a_cry = words
        .iter()
        .all(|word| ["help", "me", "us", "please"].contains(word));
    match *words {
        ["ok" | "okay"] if !text.contains('?') => Some(Word::Ok),
        ["mayday" | "sos", ..] | ["may", "day", ..] | ["s", "o", "s", ..] => Some(Word::Help),
        _ if is_only_a_cry && words.contains(&"help") => Some(Word::Help),
        _ => None,
    }
}

/// Answers every check that waits, and with `ok` every warning. Says whether there was any.
fn answer(desk: &mut Desk, member: MemberId, ok: bool) -> Result<bool, Refusal> {
    let (sight, actor) = (desk.state().seen_by(member)?, Actor::Member(member));
    let checks: Vec<_> = sight
        .checks()
        .filter(|check| check.awaits(member))
        .collect();
    let mut warnings = sight.undelivered();
    warnings.retain(|message| ok && message.warning.is_some());
    for check in &checks {
        desk.execute(actor, AnswerCheck(check.id, Reply::new(ok)))?;
    }
    desk.execute(
        actor,
        MarkMessages::new(warnings.iter().map(|warning| warning.id), Mark::Read),
    )?;
    Ok(checks.len() + warnings.len() > 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_plain_answer_or_a_mayday_is_more_than_a_message() {
        for (text, meant) in [
            ("OK.", Some(Word::Ok)),
            ("help!!", Some(Word::Help)),
            ("Please help me", Some(Word::Help)),
            ("S.O.S.", Some(Word::Help)),
            ("MAYDAY, trapped on the 2nd floor", Some(Word::Help)),
            ("ok?", None),
            ("not ok", None),
            ("ok to enter", None),
            ("help me carry this", None),
            ("that mayday is over", None),
        ] {
            assert_eq!(word(text), meant, "{text}");
        }
    }
}
