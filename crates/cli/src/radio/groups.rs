//! `cordon radio groups`.

use anyhow::Result;
use cordon_core::talkgroups::Talkgroup;

use super::SignIn;

#[derive(Debug, clap::Args)]
pub(crate) struct Groups {
    #[command(flatten)]
    sign_in: SignIn,
}

impl Groups {
    pub(crate) async fn run(self) -> Result<()> {
        let connector = self.sign_in.connector()?;
        for group in connector.get_all::<Talkgroup>("/me/talkgroups").await? {
            println!("{}\t{}", group.id, group.name);
        }
        Ok(())
    }
}
