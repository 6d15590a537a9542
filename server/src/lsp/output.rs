//! The queue of the thread that writes to the client.

use std::io::{self, BufWriter, Write};
use std::sync::{Arc, mpsc};

use futures::{Stream, StreamExt};
use serde::Serialize;
use tokio::sync::{OwnedSemaphorePermit, Semaphore, oneshot};
use tower_lsp::jsonrpc::Request;

use super::uris;
use crate::framing;

/// How many of our own requests and notifications may wait for the client to read them.
const BACKLOG: usize = 16;

#[derive(Clone)]
pub(super) struct Output {
    /// A message's permit is let go once it is written.
    queue: mpsc::Sender<(String, Option<OwnedSemaphorePermit>)>,
    backlog: Arc<Semaphore>,
}

impl Output {
    /// The receiver hears when every `Output` is gone and all is written.
    pub(super) fn start() -> (Self, oneshot::Receiver<()>) {
        let (queue, queued) = mpsc::channel::<(String, _)>();
        let (done, all_written) = oneshot::channel();
        std::thread::spawn(move || {
            let mut stdout = BufWriter::new(io::stdout().lock());
            for (body, _permit) in queued {
                let written = framing::write(&mut stdout, &body);
                if written.and_then(|()| stdout.flush()).is_err() {
                    break;
                }
            }
            _ = done.send(());
        });
        (Self { queue, backlog: Arc::new(Semaphore::new(BACKLOG)) }, all_written)
    }

    /// Never waits, so that a client that is not reading can still be heard.
    pub(super) fn send(&self, message: &impl Serialize) {
        self.enqueue(message, None);
    }

    /// For news that will soon be out of date.
    pub(super) fn send_unless_behind(&self, message: &impl Serialize) {
        if let Ok(permit) = self.backlog.clone().try_acquire_owned() {
            self.enqueue(message, Some(permit));
        }
    }

    /// Passes on what the server says unasked, no faster than the client reads it.
    pub(super) async fn forward(self, mut to_client: impl Stream<Item = Request> + Unpin) {
        while let Some(message) = to_client.next().await {
            let permit = self.backlog.clone().acquire_owned().await.ok();
            self.enqueue(&without_null_params(message), permit);
        }
    }

    fn enqueue(&self, message: &impl Serialize, permit: Option<OwnedSemaphorePermit>) {
        let Ok(mut body) = serde_json::to_string(message) else { return };
        if body.contains(uris::WRAPPER)
            && let Ok(mut message) = serde_json::to_value(message)
        {
            uris::unwrap_all(&mut message);
            body = message.to_string();
        }
        _ = self.queue.send((body, permit));
    }
}

/// tower-lsp gives null to a request without parameters, which JSON-RPC does not allow.
fn without_null_params(message: Request) -> Request {
    match (message.params(), message.id()) {
        (Some(serde_json::Value::Null), Some(id)) => {
            Request::build(message.method().to_owned()).id(id.clone()).finish()
        }
        _ => message,
    }
}
