//! The binary as a server of either protocol. Every message is kept until a test asks for it.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, sync_channel};
use std::time::{Duration, Instant};

use serde_json::Value;

use crate::support::BINARY;

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Peer {
    server: Child,
    input: Option<ChildStdin>,
    output: Receiver<Value>,
    unclaimed: VecDeque<Value>,
}

impl Peer {
    pub(crate) fn spawn(arguments: &[&str]) -> Self {
        let mut command = Command::new(BINARY);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        let mut stdout = BufReader::new(server.stdout.take().unwrap());
        // Without a buffer, a test that does not look is a client that does not read.
        let (sender, output) = sync_channel(0);
        std::thread::spawn(
            move || while read(&mut stdout).is_some_and(|it| sender.send(it).is_ok()) {},
        );
        let input = server.stdin.take();
        Self { server, input, output, unclaimed: VecDeque::new() }
    }

    /// `VmRSS` is the memory that it holds, and `VmHWM` the most that it has held. Only Linux tells.
    pub(crate) fn memory_kib(&self, measure: &str) -> Option<u64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.server.id())).ok()?;
        let line = status.lines().find(|line| line.starts_with(measure))?;
        line.split_whitespace().nth(1)?.parse().ok()
    }

    pub(crate) fn write(&mut self, bytes: &[u8]) {
        self.input.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub(crate) fn send_body(&mut self, body: &[u8]) {
        self.write(&[format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat());
    }

    /// The earliest message that is `wanted` and has not been asked for yet.
    pub(crate) fn next(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        if let Some(place) = self.unclaimed.iter().position(&wanted) {
            return self.unclaimed.remove(place).unwrap();
        }
        loop {
            let message = self.output.recv_timeout(PATIENCE).expect("the server fell silent");
            if wanted(&message) {
                return message;
            }
            self.unclaimed.push_back(message);
        }
    }

    pub(crate) fn unclaimed(&mut self) -> Vec<Value> {
        self.unclaimed.drain(..).collect()
    }

    pub(crate) fn close_input(&mut self) {
        self.input = None;
    }

    pub(crate) fn exit_status(&mut self) -> i32 {
        let start = Instant::now();
        loop {
            if let Some(status) = self.server.try_wait().unwrap() {
                return status.code().unwrap();
            }
            assert!(start.elapsed() < PATIENCE, "the server is still running");
            std::thread::sleep(Duration::from_millis(5));
        }
    }
}

impl Drop for Peer {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

fn read(stdout: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    stdout.read_line(&mut header).ok()?;
    stdout.read_line(&mut String::new()).ok()?;
    let length = header.strip_prefix("Content-Length: ")?.trim().parse().unwrap();
    serde_json::from_reader(stdout.take(length)).ok()
}
