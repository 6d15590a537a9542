//! The colours of suits.

use std::fmt;

/// Red, green and blue. It is never an author's own text, so it is safe in any page.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Colour(pub [u8; 3]);

impl Colour {
    pub(super) const BLACK: Self = Self([0x1f, 0x23, 0x28]);
    pub(super) const RED: Self = Self([0xc8, 0x1e, 0x2d]);
    pub(super) const GREY: Self = Self([0x55, 0x5a, 0x64]);

    /// A CSS colour name, or `#rrggbb`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        match text.strip_prefix('#') {
            Some(digits)
                if digits.len() == 6 && digits.bytes().all(|it| it.is_ascii_hexdigit()) =>
            {
                Self::from_css(text)
            }
            _ => Self::named(text),
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        const LONGEST: usize = "lightgoldenrodyellow".len();
        let is_word = name.len() <= LONGEST && name.bytes().all(|it| it.is_ascii_alphabetic());
        is_word.then(|| Self::from_css(&name.to_ascii_lowercase()))?
    }

    fn from_css(text: &str) -> Option<Self> {
        let rgba = color::parse_color(text).ok()?.to_alpha_color::<color::Srgb>().to_rgba8();
        (rgba.a == u8::MAX).then_some(Self([rgba.r, rgba.g, rgba.b]))
    }

    /// Neighbours differ in lightness as well as in hue.
    pub(super) fn from_palette(place: usize) -> Self {
        const PALETTE: [u32; 10] = [
            0x1f6fc5, 0xd9730d, 0x1b8a5a, 0xb5338a, 0x7a4fd0, 0x0f8b99, 0x9a6b00, 0xc0392b,
            0x5c7c1e, 0x6b4a3a,
        ];
        let [_, red, green, blue] = PALETTE[place % PALETTE.len()].to_be_bytes();
        Self([red, green, blue])
    }
}

/// `#rrggbb`
impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}
