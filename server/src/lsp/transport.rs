//! Connects tower-lsp's service to standard input and output, in place of its own `Server`.
//!
//! Handlers start in the order of their messages, any number may wait, a panic fails one request
//! alone, and the end of the input ends the server whatever is still under way.

use std::io;
use std::panic::AssertUnwindSafe;
use std::time::Duration;

use futures::{FutureExt, SinkExt};
use tokio::sync::{mpsc, oneshot};
use tokio::task::JoinSet;
use tokio::time::timeout;
use tower::{Service, ServiceExt};
use tower_lsp::jsonrpc::{Error, Request, Response};
use tower_lsp::{ClientSocket, LspService};

use super::backend::Backend;
use super::message_repair::{self, Incoming};
use super::output::Output;

/// How long the last answers get to be worked out, and then to be read.
const GRACE: Duration = Duration::from_secs(1);

/// How many of the client's messages are read before their turn.
const READ_AHEAD: usize = 16;

/// Returns whether the client asked for `shutdown` before it left.
pub(super) async fn run(
    mut service: LspService<Backend>,
    socket: ClientSocket,
    output: Output,
    all_written: oneshot::Receiver<()>,
) -> bool {
    let (to_client, mut replies) = socket.split();
    let forwarder = tokio::spawn(output.clone().forward(to_client));
    let mut messages = read_on_thread();
    let mut handlers = JoinSet::new();
    let mut was_shut_down = false;
    while let Some(message) = messages.recv().await {
        match message {
            Incoming::Malformed(error) => output.send(&error),
            Incoming::Reply(reply) => _ = replies.send(reply).await,
            Incoming::Call(call) if call.method() == "exit" => break,
            Incoming::Call(call) => {
                was_shut_down |= call.method() == "shutdown";
                if service.ready().await.is_err() {
                    break;
                }
                // Polled here first, a handler runs up to its first await before the next starts.
                let mut handler = Box::pin(handle(&mut service, call, output.clone()));
                if (&mut handler).now_or_never().is_none() {
                    handlers.spawn(handler);
                }
                while handlers.try_join_next().is_some() {}
            }
        }
    }
    service.inner().stop_playing();
    _ = timeout(GRACE, handlers.join_all()).await;
    forwarder.abort();
    drop((output, service));
    _ = timeout(GRACE, all_written).await;
    was_shut_down
}

fn handle(
    service: &mut LspService<Backend>,
    call: Request,
    output: Output,
) -> impl Future<Output = ()> + use<> {
    let id = call.id().cloned();
    let handler = AssertUnwindSafe(service.call(call)).catch_unwind();
    async move {
        let error = match handler.await {
            Ok(Ok(Some(response))) => return output.send(&response),
            // tower-lsp leaves a request unanswered if its method starts with `$/`.
            Ok(_) => Error::method_not_found(),
            Err(_panic) => Error::internal_error(),
        };
        if let Some(id) = id {
            output.send(&Response::from_error(id, error));
        }
    }
}

fn read_on_thread() -> mpsc::Receiver<Incoming> {
    let (sender, receiver) = mpsc::channel(READ_AHEAD);
    std::thread::spawn(move || {
        let mut stdin = io::stdin().lock();
        while message_repair::read(&mut stdin)
            .is_some_and(|message| sender.blocking_send(message).is_ok())
        {}
    });
    receiver
}
