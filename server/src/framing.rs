//! JSON messages with a length before each, as both protocols send them. Reading forgives what real
//! clients get wrong.

use std::io::{self, BufRead, Read, Write};

use serde_json::Value;

pub(crate) fn write(output: &mut impl Write, body: &str) -> io::Result<()> {
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())
}

/// `None` when the input has ended, and `Some(None)` for a message without a length or not in JSON.
pub(crate) fn read(input: &mut impl BufRead) -> Option<Option<Value>> {
    let Some(length) = read_header(input)? else { return Some(None) };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|&read| read as u64 == length)?;
    let body = String::from_utf8_lossy(&body);
    Some(
        serde_json::from_str(&body).or_else(|_| serde_json::from_str(&mend_surrogates(&body))).ok(),
    )
}

/// The content length, if the header has one.
fn read_header(input: &mut impl BufRead) -> Option<Option<u64>> {
    const LONGEST_LINE: u64 = 8 << 10;
    let (mut length, mut started) = (None, false);
    loop {
        let mut line = Vec::new();
        input.take(LONGEST_LINE).read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        let line = String::from_utf8_lossy(&line).trim().to_ascii_lowercase();
        if line.is_empty() && started {
            return Some(length);
        }
        started |= !line.is_empty();
        // After a body that was longer than its header said, the rest of it comes first.
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse().ok();
        }
    }
}

/// Puts U+FFFD for each `\uXXXX` that is half of a surrogate pair without the other half.
fn mend_surrogates(mut json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut mended = String::with_capacity(json.len());
    while let Some(backslash) = json.find('\\') {
        let (before, escape) = json.split_at(backslash);
        let (length, replacement) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xd800..=0xdbff), Some(0xdc00..=0xdfff)) => (12, None),
            (Some(0xd800..=0xdfff), _) => (6, Some("\\ufffd")),
            _ => (if escape.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        mended.extend([before, replacement.unwrap_or(&escape[..length])]);
        json = &escape[length..];
    }
    mended + json
}
