//! Reads a game's file, in whatever encoding it was saved.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use pip_analysis::{Lines, MAX_SOURCE_BYTES};

use crate::plain_text;

pub(crate) struct Source {
    /// As the user would write it.
    pub(crate) name: String,
    pub(crate) lines: Lines,
    /// The encoding, if it had to be guessed.
    pub(crate) guessed: Option<&'static str>,
}

impl Source {
    /// `-` is standard input. The error is one line that names the file.
    pub(crate) fn read(path: &Path) -> Result<Self, String> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".into() } else { path.display().to_string() };
        let bytes = if is_stdin {
            read_capped(io::stdin())
        } else {
            File::open(path).and_then(read_capped)
        };
        let (text, guessed) = bytes
            .map_err(|error| {
                if path.is_dir() { "it is a folder, not a game".into() } else { cause(&error) }
            })
            .and_then(|bytes| decode(&bytes))
            .map_err(|cause| format!("cannot read {name}: {cause}"))?;
        Ok(Self { name, lines: Lines::new(text.into()), guessed })
    }

    pub(crate) fn printable_name(&self) -> String {
        plain_text::one_line(&self.name)
    }
}

/// Enough to tell that a file is past the limit, even in UTF-16, and no more.
fn read_capped(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(2 * MAX_SOURCE_BYTES as u64 + 8).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) fn cause(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".into(),
        io::ErrorKind::PermissionDenied => "permission is denied".into(),
        _ => error.to_string(),
    }
}

fn decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), String> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let certain =
        marked.or_else(|| unmarked_utf16(bytes)).or_else(|| is_utf8(bytes).then_some(UTF_8));
    let encoding = certain.unwrap_or_else(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        detector.guess(None, Utf8Detection::Deny)
    });
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    let oversized = text.len() > MAX_SOURCE_BYTES;
    if text.contains('\0') && (certain != Some(UTF_8) || text.matches('\0').count() > 2) {
        return Err("it is not plain text; save it as UTF-8 text".into());
    }
    if malformed && certain.is_some() && !oversized {
        return Err(format!("it is not valid {}; save it again as UTF-8", encoding.name()));
    }
    Ok((text.into_owned(), certain.is_none().then(|| encoding.name())))
}

/// A character may be cut in two where an oversized file was cut off.
fn is_utf8(bytes: &[u8]) -> bool {
    let valid = Encoding::utf8_valid_up_to(bytes);
    valid == bytes.len() || valid > MAX_SOURCE_BYTES
}

/// Pip is mostly ASCII, so in UTF-16 one byte of most pairs is zero, and the other hardly ever.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let enough = |high: usize, low: usize| high > bytes.len() / 16 && high > 4 * low;
    match (zeros(0), zeros(1)) {
        (even, odd) if enough(odd, even) => Some(UTF_16LE),
        (even, odd) if enough(even, odd) => Some(UTF_16BE),
        _ => None,
    }
}
