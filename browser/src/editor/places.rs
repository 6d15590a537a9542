//! Between the bytes that Rust counts and the UTF-16 units that a page counts.

const BLOCK: usize = 64;

/// How many units come before each block of a text's bytes.
pub(super) struct Places(Vec<u32>);

/// A character counts where its first byte is.
fn units(bytes: &[u8]) -> u32 {
    let of_byte = |&byte: &u8| match byte {
        0x80..=0xbf => 0,
        0xf0.. => 2,
        _ => 1,
    };
    bytes.iter().map(of_byte).sum()
}

impl Places {
    pub(super) fn new(text: &str) -> Self {
        let totals = text.as_bytes().chunks(BLOCK).scan(0, |total, block| {
            *total += if block.is_ascii() { block.len() as u32 } else { units(block) };
            Some(*total)
        });
        Self(std::iter::once(0).chain(totals).collect())
    }

    pub(super) fn place(&self, text: &str, offset: usize) -> u32 {
        let offset = offset.min(text.len());
        self.0[offset / BLOCK] + units(&text.as_bytes()[offset - offset % BLOCK..offset])
    }

    /// A place inside a character, or past the end, is moved back.
    pub(super) fn offset(&self, text: &str, place: u32) -> usize {
        let block = self.0.partition_point(|&before| before <= place) - 1;
        let (start, mut counted) = (text.len().min(block * BLOCK), self.0[block]);
        let before = text.as_bytes()[start..].iter().take_while(|&&byte| {
            counted += units(&[byte]);
            counted <= place
        });
        text.floor_char_boundary(start + before.count())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_has_the_place_that_a_page_gives_it() {
        let text = "a🂡é♥\n".repeat(100);
        let places = Places::new(&text);
        for (offset, character) in text.char_indices() {
            let place = text[..offset].encode_utf16().count() as u32;
            assert_eq!(places.place(&text, offset), place);
            for inside in place..place + character.len_utf16() as u32 {
                assert_eq!(places.offset(&text, inside), offset);
            }
        }
        assert_eq!(places.offset(&text, u32::MAX), text.len());
        assert_eq!(Places::new("").offset("", 3), 0);
    }
}
