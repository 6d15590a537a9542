//! Lines from standard input.

use std::io::{self, BufRead, Read};

/// The next line, trimmed. `missing` says what it was to be, for when the input has ended.
pub(super) fn read_line(missing: &str) -> Result<String, String> {
    const LONGEST: u64 = 4 << 10;
    let mut stdin = io::stdin().lock();
    let mut line = Vec::new();
    let read = (&mut stdin).take(LONGEST).read_until(b'\n', &mut line);
    match read.map_err(|error| format!("cannot read {missing}: {error}"))? {
        0 => Err(format!("the input ended while the game was waiting for {missing}")),
        length if length as u64 == LONGEST => {
            Err(format!("a line of input is too long to be {missing}"))
        }
        _ => Ok(String::from_utf8_lossy(&line).trim_start_matches('\u{feff}').trim().to_owned()),
    }
}
