//! The Debug Adapter Protocol, on standard input and output.

mod breakpoints;
mod client;
mod console;
mod inspection;
mod launch;
mod session;

use std::io;
use std::sync::mpsc;
use std::time::Duration;

use crate::framing;
use session::Session;

/// How long the last requests get, for a client that has gone may not read their answers.
const GRACE: Duration = Duration::from_secs(2);

/// Serves until the client disconnects or goes away.
pub(crate) fn serve() -> io::Result<()> {
    let (requests, incoming) = mpsc::channel();
    let (session_ended, ended) = mpsc::channel();
    let input_ended = session_ended.clone();
    std::thread::Builder::new().spawn(move || {
        let mut stdin = io::stdin().lock();
        while framing::read(&mut stdin).is_some_and(|message| requests.send(message).is_ok()) {}
        drop(requests);
        std::thread::sleep(GRACE);
        _ = input_ended.send(Ok(()));
    })?;
    std::thread::Builder::new().spawn(move || {
        let served = std::panic::catch_unwind(move || Session::new().serve(&incoming));
        _ = session_ended.send(served.map_err(|_| io::Error::other("it has met a bug of its own")));
    })?;
    ended.recv().map_err(io::Error::other)?
}
