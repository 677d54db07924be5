//! What is exported comes back as it was, and never runs.

use cordon_core::{
    Actor, Command, Context, Limits, State,
    members::{AddMember, RowOutcome, callsign_key},
    sight::MemberView,
};
use cordon_formats::roster::{self, Format};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};
use serde_json::{Value, json};

use super::{members, options};

fn run<C: Command>(state: &mut State, command: C) -> C::Output {
    let context = Context::new(Actor::Hub, options().now, Limits::default());
    state.execute(context, command).unwrap().0
}

fn hub_with(callsign: &str, card: &Value) -> (State, MemberView) {
    let mut state = State::default();
    let member = json!({"callsign": callsign, "role": "commander", "card": card});
    let (id, _) = run(
        &mut state,
        serde_json::from_value::<AddMember>(member).unwrap(),
    );
    let view = state.seen_by(id).unwrap().me();
    (state, view)
}

fn exported(member: &MemberView, format: Format) -> Vec<u8> {
    roster::write(std::slice::from_ref(member), &options().fields, format).unwrap()
}

#[test]
fn no_cell_begins_a_formula_and_another_hub_gets_the_same_card() {
    let card = json!({
        "name": "=1+1", "phone": "+358 40 123", "rank": "-", "title": "@here", "sex": "'=x",
        "assignment": "=\"007\"", "badge_number": "007", "access_level": -1,
        "=A1": "x", "tel": "1", "role": "Driver", "Pass expiry": "never",
        "medical": "Asthma; \"mild\",\nsince 2020",
        "skills": ["+1", "Rescue, technical", "a; b", "Course (2030-01-01)", "say \"hi\"", "(", ")"],
        "licences": [{"name": "C1, E", "expires": "2031-04-03"}],
    });
    let (_, member) = hub_with("-A1", &card);
    for format in [Format::Csv, Format::Xlsx] {
        assert_eq!(
            members(exported(&member, format)),
            json!([["-A1", "commander", card]])
        );
    }

    let (_, member) = hub_with(
        "-A1",
        &json!({"name": "\t=1", "title": "\r=1", "rank": " =1", "=A1": "@"}),
    );
    let file = exported(&member, Format::Csv);
    let mut file = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(&file[..]);
    let cells = Vec::from_iter(
        file.records()
            .flat_map(|row| Vec::from_iter(row.unwrap().iter().map(str::to_owned))),
    );
    let guarded = Vec::from_iter(
        cells
            .iter()
            .filter(|cell| cell.contains(['=', '@']) || cell.contains("-A1")),
    );
    assert_eq!(guarded, ["'=A1", "'-A1", "'\t=1", "'\r=1", "'=1", "'@"]);
}

fn text() -> impl Strategy<Value = String> {
    let pieces = [
        "a",
        "ä",
        "a\u{308}",
        " ",
        "\u{a0}",
        "\t",
        "\r",
        "\n",
        ",",
        ";",
        "|",
        "\"",
        "'",
        "=",
        "+",
        "-",
        "(",
        ")",
        "#N/A",
        "1E+9",
        "03/04/2031",
        "expires ",
        "_x000D_",
        "\u{1}",
    ];
    prop::collection::vec(select(pieces.to_vec()), 0..6).prop_map(|pieces| pieces.concat())
}

fn value() -> impl Strategy<Value = Value> {
    let entry = (text(), text(), 0..3).prop_map(|(start, end, kind)| {
        match (format!("{start}x{end}"), kind) {
            (name, 0) => json!(name),
            (name, 1) => json!({"name": name}),
            (name, _) => json!({"name": name, "expires": "2031-04-03"}),
        }
    });
    prop_oneof![
        4 => text().prop_map(Value::from),
        1 => any::<i64>().prop_map(Value::from),
        1 => (-9.0..9.0).prop_map(|n: f64| json!(n)),
        1 => any::<bool>().prop_map(Value::from),
        3 => prop::collection::vec(entry, 0..4).prop_map(Value::from),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_card_imports_back_unchanged(
        card in prop::collection::btree_map(
            select(vec!["rank", "Rank", "date_of_birth", "access_level", "licences", "dob", "a  b", "#", "card.x"]),
            value(),
            0..5,
        ),
        format in select(vec![Format::Csv, Format::Xlsx]),
    ) {
        let (mut state, member) = hub_with("Total", &json!(card));
        let mut options = options();
        options.cards.insert(callsign_key(&member.callsign), member.card.clone());
        let roster = roster::read(&exported(&member, format), &options).unwrap();
        prop_assert_eq!(&roster.faults, &[]);
        prop_assert_eq!(run(&mut state, roster.dry_run()), [RowOutcome::Unchanged]);
    }
}
