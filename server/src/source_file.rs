//! Reads and writes games' files, in whatever encoding they were saved.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use pip_analysis::{Lines, MAX_SOURCE_BYTES};

use crate::{atomic_file, escaping};

pub(crate) struct Source {
    /// As the user would write it.
    pub(crate) name: String,
    pub(crate) lines: Lines,
    pub(crate) path: PathBuf,
    saved_as: SavedAs,
}

#[derive(Clone, Copy)]
struct SavedAs {
    encoding: &'static Encoding,
    has_mark: bool,
    is_guess: bool,
    /// Whether encoding the text gives the file's bytes again.
    is_reversible: bool,
}

impl Source {
    /// `-` is standard input. An error, here and below, is one line that names the file.
    pub(crate) fn read(path: &Path) -> Result<Self, String> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".into() } else { path.display().to_string() };
        let bytes = if is_stdin {
            read_capped(io::stdin())
        } else {
            File::open(path).and_then(read_capped)
        };
        let (text, saved_as) = bytes
            .map_err(|error| {
                if path.is_dir() { "it is a folder, not a file".into() } else { cause(&error) }
            })
            .and_then(|bytes| decode(&bytes))
            .map_err(|cause| format!("cannot read {name}: {cause}"))?;
        Ok(Self { name, lines: Lines::new(text.into()), path: path.into(), saved_as })
    }

    pub(crate) fn is_standard_input(&self) -> bool {
        self.path == Path::new("-")
    }

    /// What to tell the user, if the encoding had to be guessed.
    pub(crate) fn note_on_encoding(&self) -> Option<String> {
        let (name, SavedAs { encoding, is_guess, .. }) = (&self.name, self.saved_as);
        is_guess.then(|| match self.lines.text().find(char::REPLACEMENT_CHARACTER) {
            Some(at) if encoding == UTF_8 => {
                let line = self.lines.line_number((at as u32).into());
                format!("{name} has a byte on line {line} that is not UTF-8, and was read as `�`")
            }
            _ => format!("{name} is not UTF-8, so it was read as {}", encoding.name()),
        })
    }

    /// `text` in the file's own encoding.
    pub(crate) fn encode(&self, text: &str) -> Result<Vec<u8>, String> {
        let SavedAs { encoding, has_mark, is_reversible, .. } = self.saved_as;
        if !is_reversible {
            let (name, encoding) = (&self.name, encoding.name());
            return Err(format!(
                "cannot write {name} in {encoding} without changing its text; save it again as UTF-8"
            ));
        }
        let text = format!("{}{text}", if has_mark { "\u{feff}" } else { "" });
        Ok(match encoding {
            _ if encoding == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ if encoding == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => encoding.encode(&text).0.into_owned(),
        })
    }

    pub(crate) fn save(&self, text: &str) -> Result<(), String> {
        let written = atomic_file::write(&self.path, &self.encode(text)?);
        written.map_err(|error| format!("cannot write {}: {}", self.name, cause(&error)))
    }

    /// With `/` between folders on every system, and no `./`, as CI services want it.
    pub(crate) fn portable_name(&self) -> String {
        self.name.replace(std::path::MAIN_SEPARATOR, "/").trim_start_matches("./").to_owned()
    }

    pub(crate) fn printable_name(&self) -> String {
        escaping::one_line(&self.name)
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

fn decode(bytes: &[u8]) -> Result<(String, SavedAs), String> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let certain =
        marked.or_else(|| unmarked_utf16(bytes)).or_else(|| is_utf8(bytes).then_some(UTF_8));
    let likely = certain.or_else(|| is_mostly_utf8(bytes).then_some(UTF_8));
    let encoding = likely.unwrap_or_else(|| {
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
    let is_reversible = certain.is_some() || *encoding.encode(&text).0 == *bytes;
    Ok((
        text.into_owned(),
        SavedAs {
            encoding,
            has_mark: marked.is_some(),
            is_guess: certain.is_none(),
            is_reversible,
        },
    ))
}

/// A character may be cut in two where an oversized file was cut off.
fn is_utf8(bytes: &[u8]) -> bool {
    let valid = Encoding::utf8_valid_up_to(bytes);
    valid == bytes.len() || valid > MAX_SOURCE_BYTES
}

/// As when a word from an old program was pasted in. A legacy encoding would garble all the rest.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let wide = bytes.utf8_chunks().flat_map(|it| it.valid().chars()).filter(|c| !c.is_ascii());
    wide.count() > 2 * bytes.utf8_chunks().filter(|it| !it.invalid().is_empty()).count()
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

pub(crate) fn is_game(file: &Path) -> bool {
    file.extension().is_some_and(|it| it.eq_ignore_ascii_case("pip")) && !file.is_dir()
}
