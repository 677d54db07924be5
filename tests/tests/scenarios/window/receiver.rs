//! The console's own receiver.

use super::desk::Desk;
use crate::receiver::{Receiver, placed_at};

#[tokio::test]
async fn a_serial_receiver_chosen_in_the_settings_places_the_console() {
    let (desk, receiver) = (Desk::open().await, Receiver::plug_in());
    let window = &desk.window;
    window.search("receiver", "GPS receiver").await;
    window
        .click_at(window.find("[role=radio]", "Serial port").await)
        .await;
    window
        .type_in("input[placeholder=Port]", &receiver.port)
        .await;
    window
        .click_at(window.find("dialog button", "Connect").await)
        .await;
    window.find("dialog", "Waiting for a fix").await;

    receiver.lat.send_replace(Some("6010.200"));
    window.find("dialog", "This console is at 60.17").await;
    placed_at(&desk.hub, 60.17).await;

    drop(receiver);
    window.find("dialog", "Cannot read /dev/").await;
}
