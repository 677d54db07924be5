//! Generates the page's types from Rust's, and fails when the committed ones have drifted.

use std::{collections::BTreeMap, env, fs, path::Path};

use cordon_core::{
    Record, accounts,
    alerts::RaiseDistress,
    answers,
    capabilities::{Acknowledge, OverrideChange},
    cards,
    checks::{EvacuationOrder, Reply},
    disclosure,
    floor::{DropFromCall, Recording, SoundTone},
    guests,
    imports::{DraftFeature, ImportChoice, ImportDraft},
    incidents,
    joining::{
        AppAbilities, DeviceReport, JoinCode, JoinCodeRequest, JoinCodeState, JoinRequest, Joining,
        JoiningChange,
    },
    maps,
    markers::MarkerTerms,
    members::{AddMember, DateOrder, MemberChange, RosterOutcome, RosterPreview, SetAvailability},
    messages::{MarkMessages, SendMessage},
    overlays::OverlayChange,
    positions::{Fix, PositionsRequested, RequestPositions},
    readings::ReportReading,
    remote::{DeviceOrder, RemoteRequest},
    rules::{DryRun, Rehearsal, RuleChange},
    settings::ChangeSettings,
    sight::Listing,
    stream::Signal,
    talkgroups::{CreateTalkgroup, MakePatch, Patch, TalkgroupChange},
    zones::{NewZone, Preview, ZoneChange, ZonePreset},
};
use ts_rs::{Config, TS, TypeVisitor};

use crate::{
    notice::ConsoleNotice,
    settings::{RadioSettings, SoundTest},
};

const REGENERATE: &str = "UPDATE_TYPES=1 cargo test -p cordon-console typescript";

/// A type that names every type the page sends or receives.
type Roots = (
    (
        ConsoleNotice,
        RadioSettings,
        SoundTest,
        cordon_receiver::Source,
    ),
    (AddMember, MemberChange, Fix, Acknowledge, ChangeSettings),
    (NewZone, ZoneChange, CreateTalkgroup, TalkgroupChange),
    (answers::Problem, answers::MapInfo, MapRoots),
    (
        answers::AddedMember,
        answers::EnrolledDevice,
        answers::Identity,
    ),
    (
        answers::PositionsTaken,
        answers::Imported,
        answers::VoiceCounters,
    ),
    (Recording, SoundTone, Patch, MakePatch),
    (Signal, answers::Page<Record>, SendMessage, MarkMessages),
    (Preview, ZonePreset, OverrideChange, DropFromCall),
    (
        RequestPositions,
        PositionsRequested,
        SafetyRoots,
        JoiningRoots,
        FileRoots,
        CardRoots,
        AccountRoots,
    ),
);

type AccountRoots = (
    (
        accounts::SignInRequest,
        accounts::SignedIn,
        accounts::SignInTerm,
    ),
    (accounts::PinChallenge, accounts::PinAnswer),
    (accounts::NewPassword, accounts::PasswordRemoval),
);

type CardRoots = (
    (cards::CardRead, cards::FieldSpec, Listing, SetAvailability),
    (disclosure::DisclosureRule, disclosure::DisclosureChange),
    (
        incidents::IncidentChange,
        incidents::Checking,
        incidents::Visit,
    ),
    (
        guests::GuestLink,
        guests::GuestLinkRequest,
        guests::NewGuestLink,
    ),
    (guests::GuestCard, guests::GuestTicket, guests::Couriers),
);

type FileRoots = (
    (ImportDraft, DraftFeature, ImportChoice),
    (OverlayChange, answers::Location),
    (RosterPreview, RosterOutcome, DateOrder),
);

type JoiningRoots = (
    (
        Joining,
        JoiningChange,
        JoinCodeRequest,
        JoinCode,
        JoinCodeState,
    ),
    (JoinRequest, DeviceReport, AppAbilities, MarkerTerms),
);

type MapRoots = (
    (
        maps::MapEntry,
        maps::MapChange,
        maps::OnlineMap,
        maps::WmsLayer,
    ),
    (maps::MapArea, maps::AreaSize, maps::MapDownload),
    (
        maps::NamedPlace,
        maps::AddressSearch,
        maps::AddressSearchChange,
    ),
);

type SafetyRoots = (
    (RaiseDistress, ReportReading, RemoteRequest, DeviceOrder),
    (answers::RulePreset, RuleChange, Rehearsal, DryRun),
    (Reply, EvacuationOrder),
);

struct Declarations {
    config: Config,
    by_name: BTreeMap<String, String>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let is_declared = T::output_path().is_some();
        if is_declared {
            let docs = T::docs().unwrap_or_default();
            let text = format!("{docs}export {}\n", T::decl(&self.config));
            if self.by_name.insert(T::ident(&self.config), text).is_some() {
                return;
            }
            T::visit_dependencies(self);
        }
        T::visit_generics(self);
    }
}

fn generate() -> String {
    let mut declarations = Declarations {
        config: Config::new().with_large_int("number"),
        by_name: BTreeMap::new(),
    };
    declarations.visit::<Roots>();
    let types: Vec<_> = declarations.by_name.into_values().collect();
    let text = format!(
        "// Generated from Rust by `{REGENERATE}`.\n\n{}",
        types.join("\n")
    );
    text.replace(" \n", "\n")
}

#[test]
fn the_committed_types_are_those_of_rust() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../ui/src/api/generated/api.ts");
    if env::var_os("UPDATE_TYPES").is_some() {
        fs::write(&path, generate()).unwrap();
    }
    let committed = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(
        committed == generate(),
        "they have drifted: run {REGENERATE}"
    );
}
