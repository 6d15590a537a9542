//! A file's bytes to its text and back, in whatever encoding it was saved.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::{Lines, MAX_SOURCE_BYTES};

#[derive(Clone, Copy)]
pub struct SavedAs {
    encoding: &'static Encoding,
    has_mark: bool,
    is_guess: bool,
    /// Whether encoding the text gives the file's bytes again.
    is_reversible: bool,
}

impl SavedAs {
    /// What to tell the user of the file `name`, if its encoding had to be guessed.
    pub fn note(self, name: &str, lines: &Lines) -> Option<String> {
        self.is_guess.then(|| match lines.text().find(char::REPLACEMENT_CHARACTER) {
            Some(at) if self.encoding == UTF_8 => {
                let line = lines.line_number((at as u32).into());
                format!("{name} has a byte on line {line} that is not UTF-8, and was read as `�`")
            }
            _ => format!("{name} is not UTF-8, so it was read as {}", self.encoding.name()),
        })
    }

    /// The error is a line for the user.
    pub fn encode(self, name: &str, text: &str) -> Result<Vec<u8>, String> {
        let Self { encoding, has_mark, is_reversible, .. } = self;
        if !is_reversible {
            let encoding = encoding.name();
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
}

/// The error says what is wrong with the file, which it calls "it".
pub fn decode(bytes: &[u8]) -> Result<(String, SavedAs), String> {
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
