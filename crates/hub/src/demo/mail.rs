//! How a simulated responder deals with a message: the device has it at once, its owner reads it a
//! little later, and answers if it was for them alone.

use std::time::Duration;

use cordon_client::{Connector, Error};
use cordon_core::{
    MemberId,
    messages::{Mark, MarkMessages, Message, Recipient, SendMessage},
};
use tokio::time::sleep;

use crate::keys::random;

pub(super) async fn receive(
    connector: Connector,
    me: MemberId,
    message: Message,
) -> Result<(), Error> {
    let mark = async |mark| {
        let marks = MarkMessages::new([message.id], mark);
        connector.post::<()>("/me/marks", &marks).await
    };
    mark(Mark::Delivered).await?;
    let [luck] = random();
    sleep(Duration::from_millis(1500 + 15 * u64::from(luck))).await;
    mark(Mark::Read).await?;

    if message.warning.is_none() && message.to == Recipient::Members([me].into()) {
        let answer = SendMessage::new(Recipient::Members([message.from].into()), "Copy that.");
        connector.post::<Message>("/messages", &answer).await?;
    }
    Ok(())
}
